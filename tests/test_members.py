"""Slabs, beams and girders as functions: several on one sheet, within one another, and their reactions."""

import ast
import re

import pytest
from pypdf import PdfReader
from support import ROOT

import deckcalc as dc
from deckcalc.authoring import Const, Source, calculation
from deckcalc.calculations.bay import bay
from deckcalc.calculations.declaring import sample
from deckcalc.calculations.floor import floor
from deckcalc.calculations.floor.slab import Framing, read_slab, slab
from deckcalc.calculations.framing import composite_beam, composite_girder
from deckcalc.calculations.framing.beam import beam
from deckcalc.calculations.framing.girder import girder
from deckcalc.calculations.framing.reading import read_beam, read_criteria, read_floor, read_girder
from deckcalc.calculations.framing.shapes import read_shape
from deckcalc.core.plan import Heading
from deckcalc.errors import FormulaError
from deckcalc.result import outcome_of

NOTE = Source("Note", "A note", "1").at("1")


def ratios(result, member=""):
    """The ratios of one member's checks, by their names without its title."""
    outcome = outcome_of(result)
    found = {
        re.sub(rf"^{member}: ", "", check.name).lower(): ratio
        for check, ratio in outcome.ratios.items()
        if check.member == member and not check.limit
    }
    assert len(found) > 3
    return found


def size(result, name, unit):
    return result[name].to(unit).magnitude


def write_reactions(s, reactions, unit):
    for number, reaction in enumerate(reactions):
        for case, load in reaction._asdict().items():
            s.step(load, f"R_{number}_{case}", unit, "Reaction")


class TestTwoOfAKind:
    """Each must come out as it does on a sheet of its own."""

    @pytest.mark.parametrize(
        "shared",
        [
            {},
            {"method": "ASD", "framing_shored": True, "live_load_reduction": True},
            {"beam_point_live_load": "6 kip", "check_concentrated_load": True, "stored_load": "20 psf"},
            {"beam_position": "edge", "edge_load": "300 plf", "stud_position": "strong"},
        ],
        ids=str,
    )
    def test_the_manual_s_two_beams(self, shared):
        (source,) = [
            block
            for block in re.findall(r"```py\n(.*?)```", (ROOT / "docs" / "architecture.md").read_text("utf-8"), re.S)
            if "two_beams" in block
        ]
        exec(source, {"__package__": "deckcalc.calculations.framing", "__name__": "manual"})  # noqa: S102
        own = {"span": "22 ft", "shape": "W16X26 [14] c=1/2", "line_dead_load": "200 plf"}
        both = dc.calculate("two-beams", **{f"header_{name}": value for name, value in own.items()}, **shared)
        typical = dc.calculate("composite-beam", **shared)
        of_both = {name: value for name, value in shared.items() if not name.startswith(("beam_", "edge_"))}
        header = dc.calculate("composite-beam", **{f"beam_{name}": value for name, value in own.items()}, **of_both)
        assert ratios(both, "Beam") == pytest.approx(ratios(typical), rel=1e-12)
        assert ratios(both, "Header") == pytest.approx(ratios(header), rel=1e-12)
        assert both["header_N_total"] == header["N_total"] != typical["N_total"]
        assert both.ok == (typical.ok and header.ok)

    def test_a_second_beam_may_have_other_studs_and_their_limits_count(self):
        @calculation(
            "pair", "Pair", [*composite_beam.INPUTS, sample("other", "Other stud", "d", (0.5, 1, 0.125), "1 in")]
        )
        def pair(s):
            geometry, materials, loads = read_beam(s, read_shape(s, "beam"), read_floor(s))
            with s.member("First", "first_"):
                beam(s, geometry, materials, loads, read_criteria(s))
            with s.member("Second", "second_"):
                studs = materials.studs._replace(diameter=s["other"])
                beam(s, geometry, materials._replace(studs=studs), loads, read_criteria(s))

        both = dc.calculate("pair", other="5/8 in")
        assert ratios(both, "First") == pytest.approx(ratios(dc.calculate("composite-beam")))
        assert ratios(both, "Second") == pytest.approx(ratios(dc.calculate("composite-beam", stud_diameter="5/8 in")))
        assert both.ok
        too_thick = dc.calculate("pair", other="7/8 in")
        assert not too_thick.ok
        assert too_thick.governing.name == "Second: stud diameter, most"

    def test_two_girders(self):
        @calculation(
            "pair", "Pair", [*composite_girder.INPUTS, sample("other", "Other span", "L", (10, 60, 1), "40 ft")]
        )
        def pair(s):
            geometry, materials, loads = read_girder(s, read_floor(s))
            for title, span in (("First", geometry.span), ("Second", s["other"])):
                with s.member(title, f"{title.lower()}_"):
                    girder(s, geometry._replace(span=span), materials, loads, read_criteria(s))

        both = dc.calculate("pair")
        assert ratios(both, "First") == pytest.approx(ratios(dc.calculate("composite-girder")))
        assert ratios(both, "Second") == pytest.approx(ratios(dc.calculate("composite-girder", girder_span="40 ft")))
        assert both["second_n_s"].magnitude == 4

    @pytest.mark.parametrize(
        "shared",
        [
            {},
            {"span_count": 3, "continuity": "continuous", "check_concentrated_load": True, "occupancy": "office"},
            {"shores": 1, "ponding": "solved", "cantilever": "2 ft", "deck": "custom"},
        ],
        ids=str,
    )
    def test_two_slabs(self, shared):
        more = [
            sample("other_span", "Other span", "L", (3, 20, 1), "8 ft"),
            sample("other_depth", "Other depth", "h", (4, 12, 1), "7.5 in"),
        ]

        @calculation("pair", "Pair", [*floor.INPUTS, *more])
        def pair(s):
            geometry, materials, loads = read_slab(s)
            with s.member("First", "first_"):
                slab(s, geometry, materials, loads)
            with s.member("Second", "second_"):
                spans = (s["other_span"],) * len(geometry.spans)
                slab(s, geometry._replace(spans=spans, depth=s["other_depth"]), materials, loads)

        both = dc.calculate("pair", **shared)
        assert ratios(both, "First") == pytest.approx(ratios(dc.calculate("floor", **shared)))
        other = dc.calculate("floor", span="8 ft", slab_depth="7.5 in", **shared)
        assert ratios(both, "Second") == pytest.approx(ratios(other))
        with pytest.raises(dc.InputError, match=r"^other_depth: .*must exceed the deck's"):
            dc.calculate("pair", other_depth="2 in", **shared)


def test_a_beam_carries_the_span_and_the_loads_of_the_slab_that_it_is_given():
    more = [
        sample("plant_load", "Live load in the plant room", "w", (0, 400, 5), "300 psf"),
        sample("plant_span", "Span there", "S", (3, 20, 1), "7 ft"),
    ]

    @calculation("plant", "Plant", [*bay.INPUTS, *more])
    def plant(s):
        s.without("cantilever", "span_2", "span_3")
        s.take(end_bearing=s["slab_edge"], inner_bearing=s["slab_edge"])
        geometry, materials, loads = read_slab(s)
        with s.member("Slab", "room_"):
            geometry = geometry._replace(spans=(s["plant_span"],) * 3)
            room = slab(s, geometry, materials, loads._replace(live=s["plant_load"]), Framing())
        with s.member("Beam", "beam_"):
            beam(s, *read_beam(s, read_shape(s, "beam"), room), read_criteria(s))

    alone = dc.calculate("composite-beam", live_load="300 psf", span="7 ft")
    assert ratios(dc.calculate("plant"), "Beam") == pytest.approx(ratios(alone))
    assert not alone.ok


@pytest.mark.slow
@pytest.mark.parametrize(
    ("given", "check"),
    [
        ({"stud_diameter": "7/8 in"}, "Beam: stud diameter, most"),
        ({"stud_length": "4 in"}, "Beam: stud length, least"),
        ({"fastened": False}, "Beam: anchorage of the deck"),
        ({"framing_yield_strength": "80 ksi"}, "Yield stress of the framing, most"),
    ],
    ids=str,
)
def test_a_member_s_page_is_not_ok_where_it_shares_a_broken_limit(given, check, tmp_path):
    assert not dc.calculate("composite-girder", **given).ok
    pages = PdfReader(dc.report(dc.calculate("bay", **given), tmp_path / "bay.pdf", detail="summary")).pages
    texts = [" ".join(page.extract_text().split()) for page in pages]
    (of_girder,) = [text for text in texts if "and fire: girder" in text]
    (of_slab,) = [text for text in texts if "and fire: slab" in text]
    assert re.search(f"girder NOT OK. (Governing: )?{check}", of_girder)
    assert check not in of_slab


class TestAnAuthorsSlips:
    def worked(self, body):
        calculation("mine", "Mine", [sample("load", "Load", "P", (0, 50, 1), "10 kip")])(body)
        return dc.calculate("mine")

    @pytest.mark.parametrize(
        ("members", "message"),
        [
            ([("Arm", ""), ("Rod", "")], "“Arm” and “Rod” both have it"),
            ([("Arm", "a_"), ("Rod", "a_")], "“Arm” and “Rod” both have it"),
            ([("Arm", "a_"), ("Arm", "b_")], "Two members have the title “Arm”"),
        ],
    )
    def test_members_that_clash_are_named(self, members, message):
        def body(s):
            for title, prefix in members:
                with s.member(title, prefix):
                    s.step(2 * s["load"], "T", "kip", "Tension")

        with pytest.raises(FormulaError, match=message):
            self.worked(body)

    def test_a_member_needs_its_with(self):
        def body(s):
            s.member("Arm", "arm_")
            s.step(2 * s["load"], "T", "kip", "Tension")

        with pytest.raises(FormulaError, match='Put "with" before'):
            self.worked(body)

    def test_a_member_with_no_section_gets_a_heading(self):
        def body(s):
            with s.member("Arm", "arm_"):
                s.section("Bending")
                s.step(2 * s["load"], "T", "kip", "Tension")
            with s.member("Rod", "rod_"):
                s.step(2 * s["load"], "T", "kip", "Tension")

        assert [item.text for item in outcome_of(self.worked(body)).plan.of(Heading)] == ["Arm: bending", "Rod"]


def test_members_nest():
    @calculation("nest", "Nest", [sample("load", "Load", "P", (0, 50, 1), "10 kip")])
    def nest(s):
        for bay_name, factor in (("A", 1), ("B", 3)):
            with s.member(f"Bay {bay_name}", f"{bay_name}_"):
                total = s.step(factor * s["load"], "P", "kip", "Load on the bay")
                with s.member("Beam", "beam_"):
                    reaction = s.step(s.worked("P") / 2, "R", "kip", "Reaction")
                    s.check("Shear", reaction, Const(10, "kip"), NOTE)
                s.check("Column", total, Const(40, "kip"), NOTE)

    result = dc.calculate("nest")
    assert {check.name: check.ratio for check in result.checks} == {
        "Bay A, beam: shear": 0.5,
        "Bay A: column": 0.25,
        "Bay B, beam: shear": 1.5,
        "Bay B: column": 0.75,
    }
    assert size(result, "B_beam_R", "kip") == pytest.approx(15)


def test_a_whole_bay_can_stand_within_a_member():
    @calculation("level", "Level", bay.INPUTS)
    def level(s):
        with s.member("Level 2", "two_"):
            bay.bay._body(s)

    inside = dc.calculate("level", beam_span="40 ft")
    alone = dc.calculate("bay", beam_span="40 ft")
    assert [check.ratio for check in inside.checks] == [check.ratio for check in alone.checks]
    assert inside["two_girder_Delta_c"] == alone["girder_Delta_c"]


class TestReactions:
    """The expected values are by statics."""

    def test_a_beam_with_a_point_load(self):
        @calculation("mine", "Mine", composite_beam.INPUTS)
        def mine(s):
            arguments = read_beam(s, read_shape(s, "beam"), read_floor(s))
            write_reactions(s, beam(s, *arguments, read_criteria(s)).reactions, "lb")

        result = dc.calculate(
            "mine",
            beam_span="32 ft",
            span="9 ft",
            beam_shape="W18X40",
            dead_load="20 psf",
            live_load="100 psf",
            live_load_reduction=True,
            beam_line_dead_load="150 plf",
            beam_point_dead_load="2 kip",
            beam_point_live_load="4 kip",
            beam_point_position="24 ft",
        )
        own = (size(result, "w_cured", "psf") * 9 + 40) * 16
        for end, share in enumerate((0.25, 0.75)):
            assert size(result, f"R_{end}_self_weight", "lb") == pytest.approx(own)
            assert size(result, f"R_{end}_dead", "lb") == pytest.approx(own + (180 + 150) * 16 + 2000 * share)
            assert size(result, f"R_{end}_live", "lb") == pytest.approx(900 * 16 + 4000 * share)

    def test_a_girder_carries_the_beams_between_its_columns(self):
        @calculation("mine", "Mine", composite_girder.INPUTS)
        def mine(s):
            write_reactions(s, girder(s, *read_girder(s, read_floor(s)), read_criteria(s)).reactions, "lb")

        floor_plan = {"girder_span": "40 ft", "beam_span": "30 ft", "span": "10 ft", "girder_shape": "W27X84"}
        result = dc.calculate("mine", dead_load="20 psf", live_load="80 psf", live_load_reduction=True, **floor_plan)
        area = 1.5 * 10 * 30  # Each end takes half of three beams.
        own = size(result, "w_cured", "psf") * area + 1.5 * 35 * 30 + 84 * 20
        for end in (0, 1):
            assert size(result, f"R_{end}_self_weight", "lb") == pytest.approx(own)
            assert size(result, f"R_{end}_dead", "lb") == pytest.approx(own + 20 * area)
            assert size(result, f"R_{end}_live", "lb") == pytest.approx(80 * area)

    def test_a_slab_with_a_cantilever(self):
        @calculation("mine", "Mine", floor.INPUTS)
        def mine(s):
            write_reactions(s, slab(s, *read_slab(s)).reactions, "plf")

        layout = {"span": "10 ft", "span_2": "8 ft", "span_count": 2, "cantilever": "2 ft"}
        result = dc.calculate("mine", dead_load="20 psf", live_load="50 psf", edge_load="100 plf", **layout)
        # Moments about the second support give the first 12 × 6 / 10 ft of floor, and 12/10 of the load at the tip.
        weight = size(result, "w_cured", "psf")
        for support, (width, from_tip) in enumerate([(7.2, 120), (4.8 + 4, -20), (4, 0)]):
            assert size(result, f"R_{support}_self_weight", "plf") == pytest.approx(weight * width)
            assert size(result, f"R_{support}_dead", "plf") == pytest.approx((weight + 20) * width + from_tip)
            assert size(result, f"R_{support}_live", "plf") == pytest.approx(50 * width)


def test_no_step_asks_which_inputs_its_caller_has():
    asking = []
    for path in (ROOT / "deckcalc" / "calculations").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Compare) and isinstance(node.ops[0], ast.In | ast.NotIn):
                is_guess = re.fullmatch(r"(self\._?)?s", ast.unparse(node.comparators[0]))
            else:
                is_guess = isinstance(node, ast.Attribute) and re.fullmatch(r"(self\._?)?s\.inputs", ast.unparse(node))
            if is_guess:
                asking.append(f"{path.name}:{node.lineno}")
    assert asking == []


def test_a_beam_and_a_girder_read_no_input():
    steps = "beam camber composite construction drawings facade girder girder_loads layouts loads member plastic web"
    for module in steps.split():
        source = (ROOT / "deckcalc" / "calculations" / "framing" / f"{module}.py").read_text("utf-8")
        assert re.findall(r"\b_?s(?:\[|\.(?:choice|optional|word|is_\w+)\()", source) == [], module
