"""Quantities and results outside deckcalc: in format strings, in handcalcs, and in other processes."""

import copy
import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
import pytest
from handcalcs.handcalcs import LatexRenderer
from support import TYPES

import deckcalc as dc

MOMENT = dc.quantity("3141.59 lb-ft/ft")


def again(thing):
    return pickle.loads(pickle.dumps(thing))


@pytest.mark.parametrize(
    ("spec", "text"),
    [
        ("", "3,142 lb-ft/ft"),
        (".1f", "3141.6 lb-ft/ft"),
        ("+,.0f", "+3,142 lb-ft/ft"),
        (".2e", "3.14e+03 lb-ft/ft"),
        ("d", "3142 lb-ft/ft"),
        ("08.1f", "003141.6 lb-ft/ft"),
        (">16", "  3,142 lb-ft/ft"),
        ("*<17.1f", "3141.6 lb-ft/ft**"),
        ("~P", "3,142 lb-ft/ft"),
        (".1f~P", "3141.6 lb-ft/ft"),
        ("~.1f", "3141.6 lb-ft/ft"),
        (".1fL", r"3141.6\ \text{lb-ft/ft}"),
        (".1e~L", r"3.1\times 10^{3}\ \text{lb-ft/ft}"),
    ],
)
def test_any_format_spec(spec, text):
    assert format(MOMENT, spec) == text


def test_other_shapes_of_quantity():
    assert f"{dc.quantity('0.25 in2/ft'):.2fL}" == r"0.25\ \text{in}^{2}\text{/ft}"
    assert f"{dc.quantity('40 %'):.1%} {dc.quantity('40 %')} {1 / dc.quantity('5 in')}" == "40.0% 40 % 0.2 in⁻¹"
    assert f"{np.array([1, 2]) * MOMENT:.0f}" == "[3142 6283] lb-ft/ft"


def test_a_result_in_handcalcs():
    values = {"M": MOMENT, "y": 2 * MOMENT}
    latex = LatexRenderer("y = 2 * M", values, {"precision": 1, "sci_not": False, "override": ""}).render()
    assert r"6283.2\ \text{lb-ft/ft}" in latex


@pytest.mark.parametrize("text", ["2000 lb", "50 psf", "3 kip-ft/ft", "2400 kg/m3", "40 %", "7"])
def test_a_quantity_survives_pickling(text):
    quantity = dc.quantity(text)
    for twin in (again(quantity), copy.deepcopy(quantity), quantity.magnitude * again(quantity.units)):
        assert (twin, repr(twin), twin + quantity) == (quantity, repr(quantity), 2 * quantity)


@pytest.mark.parametrize("kind", TYPES)
def test_a_result_survives_pickling(kind):
    result = dc.calculate(kind, units="SI")
    assert (repr(again(result)), again(result.checks)) == (repr(result), result.checks)


def test_so_do_own_decks_errors_and_answers():
    sizes = {"depth": "2 in", "pitch": "12 in", "rib_top": "7 in", "rib_bottom": "5 in", "thickness": "0.04 in"}
    base = dc.calculate("composite-slab", deck=sizes | {"yield_strength": "50 ksi"}, span="7 ft", k5="9 lb/in")
    spans = {"span": ["6 ft", "7 ft"]}
    for answer in (
        base,
        dc.equation("C-4").solve("t_e", G_prime="1500 kip/in", f_c="3000 psi"),
        dc.sweep(base, spans),
        dc.seek(base, "span"),
        dc.sensitivity(base),
        dc.scatter(base, {"span": "± 2 in"}, count=50),
        dc.load_table(base, columns=spans),
        dc.design("diaphragm", {"deck": ["W3-20", "W3-18"]}),
    ):
        assert repr(again(answer)) == repr(answer)
    error = again(dc.InputError("it is wrong.", "span"))
    assert (error.field, str(error)) == ("span", "span: it is wrong.")


def test_a_pool_of_new_processes():
    span = dc.quantity("11 ft")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert repr(pool.submit(partial(dc.calculate, "floor", span=span)).result()) == repr(
            dc.calculate("floor", span=span)
        )
        with pytest.raises(dc.InputError, match="span"):
            pool.submit(partial(dc.calculate, "floor", span=-span)).result()


def test_a_result_shows_only_its_documented_face():
    public = {name for name in dir(dc.calculate("diaphragm")) if not name.startswith("_")}
    assert public == set(
        "type units ok checks governing warnings findings assumptions not_covered samples inputs defaults "
        "keys having summary steps".split()
    )
