"""The slim-floor girder. Its printed values are in test_published."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import failing, size

import deckcalc as dc


def test_appendix_a_fails_only_where_the_thesis_slipped():
    result = dc.calculate("slim-floor")
    assert failing(result) == {"Stirrup spacing", "Longitudinal shear"}
    assert "provisional research" in result.warnings[0]
    assert size(result, "V_ln", "kip") == pytest.approx(0.8 * 2 * 180)  # 800 psi on 2 in. by 15 ft


def test_closer_stirrups_and_a_deeper_plane_mend_it():
    mended = {"stirrup_spacing": "3.5 in", "shear_plane_depth": "7 in", "transverse_steel": "0.8 in2/ft"}
    assert dc.calculate("slim-floor", **mended).ok


def test_longitudinal_shear_from_the_printed_values():
    demand = dc.equation("5.74", "Kennedy")
    value = demand(V_u="118412 lb", L_v="15 ft", d_e="11.21 in", f_c="4000 psi", a="6.68 in", b_w="15.5 in").value
    assert value.to("lb").magnitude == pytest.approx(774_658, rel=0.001)


@given(st.integers(1, 10), st.floats(3000, 8000), st.floats(30, 110), st.floats(1.5, 4))
@settings(max_examples=30, deadline=None)
@pytest.mark.slow
def test_forces_balance_wherever_the_axis_falls(bars, f_c, width, topping):
    result = dc.calculate(
        "slim-floor",
        bottom_bar_count=bars,
        concrete_strength=f"{f_c:.1f} psi",
        effective_width=f"{width:.2f} in",
        topping_thickness=f"{topping:.2f} in",
    )
    for tag, steel in (("", ("st", "sb", "pr", "pw", "pf")), ("_fire", ("st", "sb"))):
        pushed = sum(size(result, f"C_{strip}{tag}", "kip") for strip in (1, 2, 3))
        assert sum(size(result, f"F_{layer}{tag}", "kip") for layer in steel) == pytest.approx(pushed, rel=1e-6)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("bottom_bar_depth", "16.5 in"),
        ("top_bar_depth", "0.25 in"),
        ("plank_bearing", "0 in"),
        ("plank_bearing", "4 in"),
        ("plate_return", "0.5 in"),
        ("bottom_bar_count", 20),
        ("shear_plane_depth", "11 in"),
    ],
)
def test_what_cannot_be_built_is_refused(field, value):
    with pytest.raises(dc.InputError) as caught:
        dc.calculate("slim-floor", **{field: value})
    assert caught.value.field == field


def test_the_table_of_layers_is_in_the_report(tmp_path):
    dc.report(dc.calculate("slim-floor"), tmp_path / "girder.html")
    assert "Steel, + in tension" in (tmp_path / "girder.html").read_text(encoding="utf-8")
