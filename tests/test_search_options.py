"""A type with two members, written outside the package, declares its own search."""

import itertools
import pickle

import pytest

import deckcalc as dc
from deckcalc import searches
from deckcalc.authoring import Choice, Const, Number, Source, Standing, calculation
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.result import outcome_of
from deckcalc.searches import search_options
from deckcalc.widgets.exploring import Explorer

NOTE = Source("Office note 2", "Timber floors", "2026", Standing.RECALLED).at("1")
# Each size's section modulus in in³, and its weight in lb/ft.
JOISTS = {"2x6": (7.56, 2.0), "2x8": (13.14, 2.6), "2x10": (21.39, 3.4), "2x12": (31.64, 4.1)}
BEARERS = {"4x8": (30.66, 6.2), "4x12": (73.83, 9.6), "6x12": (121.2, 15.4), "6x16": (220.2, 20.7)}
SPACINGS = ["12 in", "16 in", "24 in"]
INPUTS = [
    Choice("joist", "Joist", {name: name for name in JOISTS}, default="2x8"),
    Choice("bearer", "Bearer", {name: name for name in BEARERS}, default="4x12"),
    Choice("blocked", "Blocked", {False: "No", True: "Yes"}, default=False),
    Number("blocking", "Weight of the blocking", "w_b", "psf", (0, 2, 0.1), default="0.5 psf"),
    Number("spacing", "Joist spacing", "s", "in", (12, 24, 4), default="16 in"),
    Number("side", "Side of the bay", "L", "ft", (6, 20, 1), default="10 ft"),
    Number("load", "Floor load", "q", "psf", (10, 200, 5), default="60 psf"),
]


def timber_floor(s):
    """Joists on a bearer, in a square bay."""
    weight = s["blocking"] if s.choice("blocked") else Const(0, "psf")
    for member, sizes, width in (("joist", JOISTS, s["spacing"]), ("bearer", BEARERS, s["side"])):
        modulus, own_weight = sizes[s.choice(member)]
        moment = s.step(s["load"] * width * s["side"] ** 2 / 8, f"M_{member}", "kip*ft", f"Moment, {member}", NOTE)
        s.check(f"Bending, {member}", moment, Const(1000, "psi") * Const(modulus, "in^3"), NOTE)
        weight = weight + Const(own_weight, "lb/ft") / width
    s.step(weight * s["side"] ** 2, "weight", "lb", "Timber in the bay", NOTE)


@pytest.fixture(autouse=True)
def timber(monkeypatch):
    monkeypatch.setattr(searches, "_DECLARED", dict(searches._DECLARED))
    declared = calculation("timber-floor", "A timber floor", INPUTS)(timber_floor)
    search_options("timber-floor", {"joist": JOISTS, "bearer": BEARERS, "spacing": SPACINGS}, rank="weight")
    yield declared
    del CALCULATIONS["timber-floor"]


def lightest(**held):
    names = ("joist", "bearer", "spacing")
    options = [dict(zip(names, each, strict=True)) | held for each in itertools.product(JOISTS, BEARERS, SPACINGS)]
    results = [dc.calculate("timber-floor", **option) for option in options]
    return min(result["weight"].m for result in results if result.ok)


@pytest.mark.parametrize("held", [{}, {"load": "100 psf"}, {"joist": "2x12"}, {"spacing": "12 in"}])
def test_it_finds_what_trying_every_option_finds(held):
    found = dc.design("timber-floor", **held)
    assert found.best.ok
    assert found.best["weight"].m == pytest.approx(lightest(**held))


def test_the_table_and_the_chart_use_the_authors_words():
    found = dc.design("timber-floor")
    header, rows = found.grid()
    assert header == ["Joist", "Bearer", "Joist spacing", "Timber in the bay", "Governs"]
    assert rows[0][:4] == ["2x10", "6x12", "24 in", "324\N{NO-BREAK SPACE}lb"]
    assert not found.next_lighter.result.ok
    assert "Timber in the bay" in found._repr_mimebundle_()["text/markdown"]
    axes = found.plot().figure.axes[0]
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("Governing ratio", "Timber in the bay (lb)")
    assert repr(pickle.loads(pickle.dumps(found))) == repr(found)


def test_the_user_may_list_other_values_and_rank_by_another_result():
    found = dc.design("timber-floor", {"joist": ["2x12"]}, rank="M_joist")
    assert (found.front[0].inputs["joist"], found.front[0].inputs["spacing"]) == ("2x12", "12 in")


def test_the_explore_view_and_the_command_use_the_authors_rank(timber, command):
    search_options(timber, {"joist": JOISTS, "spacing": dc.between("12 in", "24 in", 4)}, rank="M_joist")
    explorer = Explorer()
    explorer.request = {"view": "design", "rank": "weight"}
    shown = explorer.parts(outcome_of(dc.calculate("timber-floor", bearer="6x12")))["chart"]
    assert "The best by M_joist" in shown
    assert "<img" in shown
    status, output, _ = command("design", "timber-floor", "--set", "bearer=6x12", "--vary", "joist=2x10,2x12")
    assert (status, output.splitlines()[0]) == (0, "8 of 8 options pass. The best by M_joist comes first.")


def test_an_option_is_searched_only_where_it_has_an_effect():
    options = {"blocked": [False, True], "blocking": ["0.3 psf", "0.6 psf"], "bearer": BEARERS}
    search_options("timber-floor", options, rank="weight")
    assert dc.design("timber-floor").searched == 16
    assert dc.design("timber-floor", blocked=False).searched == 4


@pytest.mark.parametrize(
    ("kind", "options", "field"),
    [
        ("floor", {"span": ["8 ft"]}, "type"),
        ("timber-flor", {"joist": JOISTS}, "type"),
        ("timber-floor", {}, "options"),
        ("timber-floor", {"joists": JOISTS}, "joists"),
        ("timber-floor", {"joist": "2x8"}, "joist"),
        ("timber-floor", {"joist": []}, "joist"),
        ("timber-floor", {"joist": ["2x9"]}, "joist"),
        ("timber-floor", {"joist": dc.between("2x6", "2x12")}, "joist"),
        ("timber-floor", {"spacing": dc.between("1 psf", "2 psf")}, "spacing"),
    ],
)
def test_a_mistake_is_reported_where_it_is_declared(kind, options, field):
    with pytest.raises(dc.InputError) as error:
        search_options(kind, options, rank="weight")
    assert error.value.field == field
