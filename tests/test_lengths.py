"""Lengths as a drawing writes them."""

import pytest

import deckcalc as dc
from deckcalc.quantities.lengths import written


@pytest.mark.parametrize(
    ("inches", "label", "form", "text"),
    [
        (120, "ft", "", "10'-0\""),
        (9.33333 * 12, "ft", "", "9'-4\""),
        (114.5, "ft", "", "9'-6½\""),
        (108.25, "ft", "", "9'-0¼\""),
        (143.7, "ft", "", "11.975 ft"),
        (143.7, "in", "longest", "11'-11\""),
        (143.99, "ft", "longest", "11'-11\""),
        (100, "mm", "longest", "2.54 m"),
        (0.75, "in", "fraction", "¾ in"),
        (4.1875, "in", "fraction", "4 3/16 in"),
        (0.7, "in", "fraction", "0.7 in"),
        (0.75, "mm", "fraction", "19.05 mm"),
        (6.25, "in", "", "6.25 in"),
    ],
)
def test_what_is_written_can_be_typed_again_and_is_never_longer(inches, label, form, text):
    assert written(inches, label, form).replace("\xa0", " ") == text
    assert inches - 1 < dc.quantity(text).to("in").magnitude < inches + 1e-3
