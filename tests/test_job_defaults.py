"""A job's defaults reach its schedules, and a job-wide load is never lost without a word."""

import json

import pytest
from pypdf import PdfReader
from support import ROOT, TYPES

import deckcalc as dc
from deckcalc.cautions import warnings_of
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.project import load, parse
from deckcalc.project.stating import project_text
from deckcalc.project.toml_file import parse_project

SCHEDULE, JOB = ROOT / "examples" / "level-3" / "beams.csv", ROOT / "examples" / "level-3" / "job.toml"
FLOORS = [kind for kind in TYPES if "live_load" in CALCULATIONS[kind].inputs and kind != "roof-deck"]


def job(defaults, *kinds):
    calcs = "".join(f'[[calc]]\ntype = "{kind}"\n' for kind in kinds)
    return parse(f"[defaults]\n{defaults}\n{calcs}".encode(), "job.toml", None)


@pytest.mark.parametrize("name", ["partition_load", "stored_load", "construction_load", "dead_load"])
@pytest.mark.parametrize("kind", FLOORS)
def test_a_job_wide_floor_load_is_carried_or_the_floor_is_not_ok(kind, name):
    project = job(f'{name} = "45 psf"', kind, "floor")
    for each in (project, parse(project_text(project).encode(), "again.toml", None)):
        outcome = each.cases[0].outcome()
        assert outcome.plan.reads(name) or (not outcome.ok and name in " ".join(warnings_of(outcome)))


@pytest.mark.parametrize(
    ("defaults", "kinds"),
    [
        ('partition_load = "15 psf"', ["roof-deck", "deck-form", "diaphragm", "floor-vibration"]),
        ('partition_load = "0 psf"', ["floor-csa"]),
        ('uplift = "30 psf"', ["composite-slab"]),
        ('point_live_load = "1000 lb"', ["composite-slab", "point-load"]),
        ('beam_line_dead_load = "100 plf"', ["composite-slab"]),
    ],
)
def test_a_load_with_no_bearing_fails_nothing(defaults, kinds):
    assert [case.foreign for case in job(defaults, *kinds).cases] == [[]] * len(kinds)


def test_a_load_that_no_calculation_can_take_fails_those_that_it_would_bear_on():
    beam, diaphragm = job('line_dead_load = "900 plf"', "composite-beam", "diaphragm").cases
    assert (beam.outcome().ok, beam.foreign, diaphragm.foreign) == (False, ["line_dead_load"], [])


def test_a_default_that_nothing_uses_draws_a_notice():
    notices = job('top_bar_spacing = "8 in"\nbeam_camber = "1 in"\nspan = "9 ft"', "composite-slab").notices
    assert ["top_bar_spacing" in notices[0], "beam_camber" in notices[1], len(notices)] == [True, True, 2]
    assert parse_project('[defaults]\nspan = "9 ft"', None, may_be_empty=True).notices == []


def test_a_rows_own_value_wins_and_a_blank_follows_the_job(tmp_path):
    (tmp_path / "job.toml").write_text('[defaults]\nlive_load = "125 psf"')
    (tmp_path / "a.csv").write_text("type,LL (psf)\nslab,80\nslab,\nslab,default")
    project = load(tmp_path / "a.csv", defaults=tmp_path / "job.toml")
    built_in = CALCULATIONS["composite-slab"].inputs["live_load"].default
    for each in (project, parse(project_text(project).encode(), "again.toml", None)):
        loads = [case.entries["live_load"] for case in each.cases]
        assert [(entry.text, entry.shared) for entry in loads] == [
            ("80 psf", False),
            ("125 psf", True),
            (built_in, False),
        ]


def test_a_beam_schedule_goes_from_its_file_to_a_pdf(command, tmp_path):
    options = ("--defaults", JOB, "--strict")
    assert command("report", SCHEDULE, *options, "-o", tmp_path / "a.pdf")[0] == 0
    status, output, _ = command("check", SCHEDULE, *options, "--json")
    calcs = json.loads(output)["calcs"]
    assert (status, [calc["unused"] for calc in calcs]) == (0, [[]] * 7)
    assert json.loads(command("check", tmp_path / "a.pdf", "--json")[1])["calcs"] == calcs

    project = load(SCHEDULE, defaults=JOB)
    outcomes = [outcome for _, outcome in project.outcomes()]
    assert all(any(outcome.plan.reads(name) for outcome in outcomes) for name in project.defaults)
    by_keywords = dc.calculate(
        "composite-beam",
        **{**project.defaults, "deck": project.decks["Example 3 in. 18 ga"]},
        beam_shape="W18X35",
        beam_span="30 ft",
        span="10 ft",
        beam_stud_count=28,
        beam_camber="0 in",
        beam_line_dead_load="250 plf",
    )
    assert not dc.diff({"B4": by_keywords}, {"B4": dc.Result(outcomes[3])})

    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages[:3]).split())
    for words in ("Example office, Level 3", "Example 3 in. 18 ga", "Wall (plf)", "“Remarks”", "it is a total"):
        assert words in text
