import json

import numpy as np
import pytest
from support import size

import deckcalc as dc
from deckcalc.catalog.decks import OUTLINE, PROPERTIES, catalogue

approx = pytest.approx
LISTED = catalogue()["3VLI20"]
TYPED = {name: f"{value} {PROPERTIES[name].unit}" for name, value in LISTED.values}
TABLE = "".join(f'{name} = "{value}"\n' for name, value in TYPED.items())


def ratios(result):
    return {check.name: check.ratio for check in result.checks if not check.limit}


def test_typed_properties_give_the_catalogues_answer():
    typed = dc.calculate("floor", deck="custom", **{f"deck_{name}": value for name, value in TYPED.items()})
    assert ratios(typed) == approx(ratios(dc.calculate("floor", deck="3VLI20")))


def test_a_file_of_decks(tmp_path, command):
    (tmp_path / "decks.toml").write_text(f'["My deck"]\n{TABLE}')
    expected = ratios(dc.calculate("floor", deck="3VLI20"))
    assert ratios(dc.calculate("floor", deck=dc.load_decks(tmp_path / "decks.toml")["My deck"])) == approx(expected)
    for decks in ('decks = "decks.toml"\n', f'[decks."My deck"]\n{TABLE}'):
        (tmp_path / "job.toml").write_text(f'{decks}[[calc]]\ntype = "floor"\ndeck = "my deck"')
        (calc,) = json.loads(command("check", tmp_path / "job.toml", "--json")[1])["calcs"]
        assert {c["name"]: c["ratio"] for c in calc["checks"] if not c["limit"]} == approx(expected)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"dept": "3 in"}, "Did you mean “depth”"),
        ({"pitch": 12}, "pitch: .*needs a unit"),
        ({"rib_top": "13 in"}, "does not fit"),
    ],
)
def test_a_mistake_in_a_deck(change, message):
    with pytest.raises(dc.InputError, match=f"deck: .*{message}"):
        dc.calculate("floor", deck=TYPED | change)


def outline_of(deck):
    sizes = {f"deck_{name}": f"{deck.get(name)} in" for name in (*OUTLINE, "thickness")}
    return dc.calculate("floor", deck="custom", **sizes)


def test_a_stocky_outline_is_fully_effective():
    result = dc.calculate("roof-deck", deck_thickness="0.075 in")
    corners = np.array([(0, 1.425), (1.75, 1.425), (2.125, 0), (3.875, 0), (4.25, 1.425), (6, 1.425)])
    lengths = np.hypot(*np.diff(corners, axis=0).T)
    middles, rises = (corners[1:, 1] + corners[:-1, 1]) / 2, np.diff(corners[:, 1])
    y = np.average(middles, weights=lengths)
    inertia = 2 * 0.075 * (lengths * ((middles - y) ** 2 + rises**2 / 12)).sum()
    assert size(result, "I_e_neg", "in^4/ft") == approx(inertia)
    assert size(result, "S_e_neg", "in^3/ft") == approx(inertia / y)


@pytest.mark.parametrize("deck", catalogue().values(), ids=str)
def test_outlines_against_the_catalogue(deck):
    """Stiffeners make real wide flanges work, so a plain outline falls short. See docs/outlines.md."""
    result = outline_of(deck)
    modulus = size(result, "S_e_pos", "in^3/ft") / deck.get("modulus_positive")
    assert size(result, "I_d_pos", "in^4/ft") < deck.get("inertia_positive")
    assert (modulus < 1) == (deck.get("pitch") == 12)
    assert any("7 % above" in assumption for assumption in result.assumptions)


def test_generic_decks_say_so_and_a_plate_stiffens():
    open_, cellular = (
        dc.calculate("roof-deck", deck=f"generic-{k}-6", deck_thickness="0.06 in") for k in ("deep", "cellular")
    )
    assert "generic outline" in open_.warnings[0]
    assert cellular["I_d_pos"] > open_["I_d_pos"]
