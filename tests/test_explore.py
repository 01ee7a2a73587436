import csv
import itertools
import math

import numpy as np
import openpyxl
import pytest
from pypdf import PdfReader
from support import TYPES, size

import deckcalc as dc
from deckcalc.calculations.trial_floors import trial_floors
from deckcalc.explore import sweep as sweeps
from deckcalc.result import outcome_of
from deckcalc.widgets.exploring import choices, explore

approx = pytest.approx
every = pytest.mark.parametrize("kind", TYPES)


def outside(result):
    return any(check.limit and not check.ok for check in result.checks)


class TestSweep:
    @every
    def test_it_agrees_with_calculate(self, kind):
        base = dc.calculate(kind)
        names = [
            name
            for name in outcome_of(base).plan.inputs
            if base[name].m and not outcome_of(base).calculation.inputs[name].whole
        ][:2]
        ranges = {name: [k * base[name] for k in (0.75, 1, 1.4)] for name in names}
        if "method" in base.inputs:
            ranges["method"] = ["ASD", "LRFD"]
        grid = dc.sweep(kind, ranges)
        values = {name: grid[name] for name in outcome_of(base).plan.results}
        for place in np.ndindex(grid.shape):
            try:
                one = dc.calculate(kind, **{n: ranges[n][i] for n, i in zip(ranges, place, strict=True)})
            except dc.InputError:
                one = None
            assert grid.masked[place] == (one is None or outside(one))
            assert grid.ok[place] == (one is not None and one.ok)
            for name, array in values.items():
                expected = math.nan if grid.masked[place] or name not in one else one[name].m
                assert array[place].m == approx(expected, rel=1e-8, nan_ok=True)
            if not grid.masked[place]:
                worst = math.nan if one.governing.ratio is None else one.governing.ratio
                assert (grid.ratio[place], grid.governing[place]) == (approx(worst, nan_ok=True), one.governing.name)

    def test_chunks_change_nothing(self, monkeypatch):
        ranges = {
            "span": dc.between("6 ft", "12 ft", 7),
            "deck": ["2VLI20", "W3-18"],
            "slab_depth": dc.between("4 in", "8 in", 5),
        }
        whole = dc.sweep("deck-form", ranges)["L_unshored"].m
        monkeypatch.setattr(sweeps, "CHUNK", 3)
        assert dc.sweep("deck-form", ranges)["L_unshored"].m == approx(whole, nan_ok=True)

    def test_axes_frames_and_files(self, tmp_path):
        depths = np.array([4, 6.25]) * dc.quantity("1 in")
        grid = dc.sweep("diaphragm", {"slab_depth": depths, "fiber_dosage": ["20 pcy", "35 pcy", "70 pcy"]})
        assert grid["S_n"][1, 1].to("kip/ft").m == approx(13.844, rel=1e-4)
        assert (grid.shape, grid.masked_count, list(grid.axes["slab_depth"].m)) == ((2, 3), 4, [4, 6.25])
        assert grid.to_frame("S_n").loc[4, ["fiber_dosage (pcy)", "S_n (kip/ft)"]].tolist() == approx(
            [35, 13.844], rel=1e-4
        )
        grid.to_csv(tmp_path / "a.csv")
        assert len((tmp_path / "a.csv").read_text(encoding="utf-8").splitlines()) == 7

    @pytest.mark.parametrize(
        ("ranges", "message"),
        [
            ({"slab_dept": ["6 in"]}, "Did you mean “slab_depth”"),
            ({"slab_depth": ["6 psi"]}, "slab_depth: .* must be a length"),
            ({"slab_depth": np.ones(3) * dc.quantity("1 psi")}, "slab_depth: .* must be a length"),
            ({"slab_depth": np.ones(3)}, "slab_depth: .* needs a unit"),
            ({"slab_depth": np.array([6, np.nan]) * dc.quantity("1 in")}, "slab_depth: .* finite"),
            ({"slab_depth": []}, "slab_depth: .* empty"),
            ({"slab_depth": dc.between("8 in", "5 in")}, "slab_depth: .* empty"),
            ({"slab_depth": "6 in"}, "slab_depth: give a list"),
            ({"deck_depth": ["2 in"]}, "deck_depth: .* no effect"),
            ({}, "at least one"),
            ({n: dc.between("5 in", "6 in", 10**6) for n in ("slab_depth", "deck_depth")}, "1,000,000,000,000 cases"),
        ],
    )
    def test_mistakes(self, ranges, message):
        with pytest.raises(dc.InputError, match=message):
            dc.sweep("diaphragm", ranges)

    def test_an_interrupt_stops_it(self, monkeypatch):
        done = []

        def interrupted(jobs, *_):
            yield from itertools.islice(jobs, 3)
            raise KeyboardInterrupt

        grid = dc.sweep("diaphragm", {"slab_depth": dc.between("5 in", "8 in", 1000)})
        monkeypatch.setattr(sweeps, "CHUNK", 10)
        monkeypatch.setattr(sweeps, "progress", interrupted)
        with pytest.raises(KeyboardInterrupt):
            grid._fill(lambda place, _: done.append(place))
        assert len(done) == 3


class TestSensitivity:
    @pytest.mark.parametrize(
        ("kind", "inputs"),
        [
            *((kind, {}) for kind in TYPES),
            ("floor", trial_floors("floor").combinations[0]),
            ("deck-form", {"deck": "custom"}),
        ],
    )
    def test_against_finite_differences(self, kind, inputs):
        base, compared = dc.calculate(kind, **inputs), 0
        for of in [name for name in outcome_of(base).plan.results if name in base and base[name].m]:
            found = dc.sensitivity(base, of)
            for name, elasticity in found.elasticities.items():
                if elasticity is not None:
                    low, high = (
                        dc.calculate(kind, **inputs | {name: k * base[name]})[of].m for k in (1 - 1e-5, 1 + 1e-5)
                    )
                    assert elasticity == approx((high - low) / 2e-5 / base[of].m, rel=1e-3, abs=1e-4), (of, name)
                    compared += 1
        assert compared

    def test_exact_values(self):
        found = dc.sensitivity("diaphragm", fiber_dosage="40 pcy").elasticities
        assert found["shear_demand"] == approx(1, abs=1e-12)
        assert dc.sensitivity("composite-slab", "Live load deflection").elasticities["span"] == approx(3, abs=1e-12)

    @pytest.mark.parametrize(
        ("kind", "of", "inputs", "name", "slope", "words"),
        [
            ("diaphragm", "S_n", {}, "fiber_dosage", None, "Eq. C-3) jumps at 35"),
            (
                "diaphragm",
                "S_n",
                {"concrete_density": "130 pcf"},
                "concrete_density",
                None,
                "Lightweight concrete factor",
            ),
            ("diaphragm", "S_n", {"fiber_dosage": "20 pcy"}, "fiber_dosage", 0, "Eq. C-3) is at a cap"),
            ("point-load", "b_e_bending", {}, "span", 0, "Eq. 2.4.11) is at a cap"),
            ("point-load", "b_e_bending", {"span": "89.072 in"}, "span", None, "Eq. 2.4.11) turns a corner"),
        ],
    )
    def test_a_jump_or_a_cap_is_named(self, kind, of, inputs, name, slope, words):
        found = dc.sensitivity(kind, of, **inputs)
        assert found.elasticities[name] == slope
        assert words in found.notes[name]

    def test_the_derivative_in_symbols(self):
        chain = dc.sensitivity("point-load", "b_m").derivative("slab_depth")
        assert [line.rhs for line in chain] == [1, 2 * chain[0].lhs]


class TestScatter:
    def test_a_known_share_fails(self):
        inputs = {"shear_demand": dc.calculate("diaphragm")["phi_S_n"] / 1.1}
        for spread, share in (("± 20 %", 0.25), ("normal 10 %", 0.1587), ("lognormal 10%", 0.1574)):
            found = dc.scatter("diaphragm", {"shear_demand": spread}, count=200_000, **inputs)
            assert found.share_failing == approx(share, abs=0.003)  # three standard errors
        assert "no code reliability analysis" in repr(found)

    def test_it_is_seeded_and_never_passes_what_is_outside_the_limits(self):
        first, again, other = (dc.scatter("floor", {"slab_depth": "± 2 in"}, seed=seed) for seed in (1, 1, 2))
        assert repr(first) == repr(again) != repr(other)
        assert first.share_failing >= first.share_outside == approx(0.1875, abs=0.02)

    @pytest.mark.parametrize("spread", ["lots", "± 3 psi", "± 3", "normal -1 in", 5])
    def test_mistakes(self, spread):
        with pytest.raises(dc.InputError, match="slab_depth"):
            dc.scatter("floor", {"slab_depth": spread})


class TestSeek:
    def test_it_rounds_to_the_safe_side(self):
        exact = size(dc.calculate("fiber-dosage", slab_depth="5 in"), "D_least", "pcy")
        assert exact <= dc.seek("fiber-dosage", "fiber_dosage", slab_depth="5 in").value.m <= exact + 0.01
        exact = size(dc.calculate("deck-form"), "L_unshored", "in")
        goal = dc.seek("deck-form", "span", step="1 in")
        assert (goal.value.to("in").m, goal.result.ok) == (approx(math.floor(exact)), True)

    def test_a_jump(self):
        assert dc.seek("diaphragm", "fiber_dosage", shear_demand="9 klf").value.m == 35

    def test_past_the_usual_range(self):
        exact = size(dc.calculate("composite-slab", span="5 ft"), "w_L_max", "psf")
        assert dc.seek("composite-slab", "live_load", span="5 ft").value.m == math.floor(exact)

    def test_none_in_range(self):
        goal = dc.seek("diaphragm", "fiber_dosage", shear_demand="20 klf")
        assert goal.value is None
        assert "No value" in repr(goal)
        assert "end of the range" in repr(dc.seek("deck-form", "span", between=("4 ft", "6 ft")))


class TestLoadTable:
    @pytest.mark.parametrize(("kind", "units", "step"), [("composite-slab", "US", 1), ("floor", "SI", 0.05)])
    def test_each_load_passes_and_the_next_does_not(self, kind, units, step):
        table = dc.load_table(kind, {"deck": ["2VLI20", "3VLI16"], "slab_depth": ["4.5 in", "6 in"]}, units=units)
        for row, column in np.ndindex(4, len(table.columns)):
            cell = table.cells[row][column]
            assert table.result(row, column).ok == (cell.load is not None)
            if cell.load is not None:
                more = dc.calculate(
                    kind, dead_load="0 psf", **cell.inputs | {"live_load": f"{cell.load + step} {table.unit}"}
                )
                assert (more.ok, more.governing.name) == (False, cell.governs)
        assert table.cells[2][0].governs == "Concrete cover, least"

    def test_a_makers_k_gives_the_makers_moment(self):
        own = size(dc.calculate("composite-slab", method="ASD"), "M_available", "kip-ft/ft")
        table = dc.load_table(columns={"span": ["12 ft"]}, method="ASD", bond_factor=5.45 / own)
        assert table.cells[0][0].load == math.floor(8 * 5450 / 144 - 62.5)

    def test_the_command(self, command, tmp_path):
        options = ["table", "--deck", "3VLI20,3VLI18", "--depths", "5 in; 6.5 in", "--spans", "8 ft to 12 ft by 2 ft"]
        load = str(math.floor(size(dc.calculate("composite-slab", dead_load="0 psf"), "w_L_max", "psf")))
        for ending in ("csv", "xlsx", "pdf"):
            assert command(*options, "-o", tmp_path / f"a.{ending}")[0] == 0
        rows = list(csv.reader((tmp_path / "a.csv").read_text(encoding="utf-8-sig").splitlines()))
        assert rows[5][-3:-1] == [load, "Positive moment"]
        assert openpyxl.load_workbook(tmp_path / "a.xlsx")["Loads"]["E5"].value == int(load)
        assert all(words in PdfReader(tmp_path / "a.pdf").pages[0].extract_text() for words in (load, "K = 1"))
        assert "K = 1" not in command(*options, "-K", "1.1")[1]
        assert command("table", "--set", "spam=1")[0] == 2


class TestDesign:
    DECKS = ("2VLI22", "2VLI18", "3VLI22", "3VLI20")

    @pytest.mark.parametrize("rank", ["weight", "depth", "cost"])
    def test_against_trying_every_option(self, rank):
        options = {"deck": self.DECKS, "slab_depth": ["4 in", "5 in", "6 in"], "shores": [0, 1]}
        fixed = {"concrete_strength": "3000 psi", "concrete_density": "145 pcf", "live_load": "150 psf"}

        def measure(result):
            cost = 2 * result["W_dd"].m + 200 * result["W_dc"].m / 145 / 27 + 1.5 * int(result.inputs["shores"])
            return {"weight": result["w_slab"].m, "depth": result["slab_depth"].m, "cost": cost}[rank]

        every_option = [
            dc.calculate("floor", **fixed, **dict(zip(options, each, strict=True)))
            for each in itertools.product(*options.values())
        ]
        found = dc.design("floor", options, rank=rank, costs={"steel": 2, "concrete": 200, "shoring": 1.5}, **fixed)
        assert measure(found.best) == approx(min(measure(result) for result in every_option if result.ok))
        assert all(option.result.ok for option in found.front)
        ahead = [measure(result) for result in every_option if measure(result) < measure(found.best) - 1e-9]
        if ahead:
            assert not found.next_lighter.result.ok
            assert measure(found.next_lighter.result) == approx(max(ahead))

    def test_the_command(self, command):
        options = ["design", "--vary", "deck=2VLI22;3VLI18", "--set", "shores=0", "--max-depth", "6 in"]
        status, output, _ = command(*options)
        assert (status, "3VLI18" in output, "The next lighter option" in output) == (0, True, True)
        assert command(*options, "--set", "span=20 ft")[0] == 1
        assert command(*options, "--rank", "cost")[0] == 2


@every
def test_every_sheet_can_be_explored(kind):
    result = outcome_of(dc.calculate(kind))
    (x, _), (y, _) = choices(result)["inputs"][:2]
    for view in ("line", "map", "sensitivity", "scatter"):
        chart = explore(result, {"view": view, "x": x, "y": y, "x_spread": "± 5 %", "y_spread": ""})[0]
        assert chart.figure.axes[0].get_xlabel()


def test_charts_go_into_every_format(tmp_path):
    chart = dc.sweep("diaphragm", {"slab_depth": dc.between("5 in", "8 in", 9), "deck": ["W3-20", "W3-16"]}).plot()
    assert chart.figure.axes[0].get_xlabel() == "Total slab depth (in)"
    for ending in ("pdf", "docx", "xlsx", "html"):
        plain, charted = (
            dc.report(dc.calculate("diaphragm"), tmp_path / f"a.{ending}", figures=figures).stat().st_size
            for figures in ([], [chart])
        )
        assert charted > plain + 5000
