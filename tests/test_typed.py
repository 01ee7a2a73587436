import math

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import rows, size

import deckcalc as dc

MORE = [
    ("9'6", 114, "in"),
    ("9' - 6 1/2\"", 114.5, "in"),
    ("6''", 6, "in"),
    ("9 feet 6 inches", 114, "in"),
    ("½ in", 0.5, "in"),
    ("9′-6″", 114, "in"),
    ("-9'-6\"", -114, "in"),
    (".75in", 0.75, "in"),
    ("0,750 m", 750, "mm"),
    ("1.234,5 mm", 1234.5, "mm"),
    ("3 000 psi", 3, "ksi"),
    ("3\xa0000\xa0psi", 3, "ksi"),
    ("2000#", 2, "kip"),
    ("0.9 in4/ft", 0.9, "in^4/ft"),
    ("92.77 cm⁴/m", 927700, "mm^4/m"),
    ("9.3 kNm/m", 9.3, "kN*m/m"),
    ("9.3 kN·m/m", 9.3, "kN*m/m"),
    ("7.31 k-ft/ft", 7310, "lb-ft/ft"),
    ("35 lb per cu yd", 35, "pcy"),
    ("50 lb/sq ft", 50, "psf"),
    ("25 mpa", 25, "MPa"),
    ("1.5e3 lb", 1.5, "kip"),
    ("63°", 63, "deg"),
    ("2 in.-lb", 2, "lb*in"),
    ("10² in", "refused", ""),
    ("9-6", "refused", ""),
    ("6 5/4 in", "refused", ""),
    ("9'-14\"", "refused", ""),
    ("1,2,3 in", "refused", ""),
    ("inf ft", "refused", ""),
    ("__import__('os')", "refused", ""),
    ("1" * 500, "refused", ""),
    ("3 ft^9", "refused", ""),
]


@pytest.mark.parametrize(("text", "value", "unit"), [*(r.values() for r in rows("typed-inputs.csv")), *MORE])
def test_as_engineers_type_it(text, value, unit):
    if value == "refused":
        with pytest.raises(dc.InputError):
            dc.quantity(text)
    else:
        assert dc.quantity(text).to(unit).magnitude == pytest.approx(float(value), rel=2e-5)


@settings(max_examples=500)
@given(st.text() | st.text("0123456789 ,.-/'\"^*¼²eftinklbmN#°()"))
def test_any_text_is_a_finite_quantity_or_an_input_error(text):
    try:
        quantity = dc.quantity(text)
    except dc.InputError:
        return
    assert math.isfinite(quantity.magnitude)


@given(st.integers(0, 99), st.integers(0, 11), st.integers(1, 15), st.sampled_from(["-", " ", " - "]))
def test_feet_inches_and_sixteenths(feet, inches, sixteenths, joint):
    text = f"{feet}'{joint}{inches} {sixteenths}/16\""
    assert dc.quantity(text).to("in").magnitude == 12 * feet + inches + sixteenths / 16


def test_quantities_from_the_users_own_pint_registry():
    units = pint.UnitRegistry()
    result = dc.calculate(
        "diaphragm",
        slab_depth=158.75 * units.mm,
        concrete_strength=3 * units.ksi,
        concrete_density=110 * units("lb/ft**3"),
        fiber_dosage=dc.quantity("35 pcy"),
    )
    assert size(result, "S_n", "kip/ft") == pytest.approx(13.844, rel=1e-4)
    with pytest.raises(dc.InputError, match="slab_depth"):
        dc.calculate("diaphragm", slab_depth=3 * units.second)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"span": "-9 ft"}, "span: .* more than zero"),
        ({"span": 9}, "span: .* needs a unit, as in “9 ft”"),
        ({"span": "9 psi"}, "span: .* must be a length"),
        ({"span": True}, "span: "),
        ({"span": None}, "span: "),
        ({"span": float("nan")}, "span: "),
        ({"span": "1e9 ft"}, "span: .* far outside"),
        ({"live_load": "-1 psf"}, "live_load: .* not be negative"),
        ({"moment_strength": "7310 lb"}, "moment_strength: .* per unit of width"),
        ({"position": "10 ft"}, "position: .* beyond the span"),
        ({"slab_depth": "3 in"}, "slab_depth: .* total depth"),
        ({"spam": "9 ft"}, "spam: .* Did you mean “span”"),
        ({"deck": "W3-21"}, "deck: .* not in the catalogue"),
        ({"units": "cubits"}, "units: "),
    ],
)
def test_nonsense_names_its_field(inputs, message):
    with pytest.raises(dc.InputError, match=message):
        dc.calculate("point-load", **inputs)
