"""What every lesson must have, and that each design exercise can be done."""

import pytest
from lessons import NOTEBOOKS, lesson

from deckcalc.cli.lab import copy_notebooks, older_copies
from deckcalc.widgets.exercise import Challenge, Exercise
from deckcalc.widgets.piece import Piece
from deckcalc.widgets.view import View

NUMBERS = [path.name[:2] for path in NOTEBOOKS]
WORKED = [number for number in NUMBERS if number not in ("00", "61")]


@pytest.mark.parametrize("number", NUMBERS)
@pytest.mark.slow
def test_each_control_and_step_is_there(number):
    for piece in lesson(number).of(Piece):
        frame = piece.frame(None)
        assert frame["trouble"] == ""
        if isinstance(piece, View):
            assert frame["inputs"] == piece.inputs
            assert frame["absent"] == ""
            if "inner_bearing" in piece.inputs:
                assert piece.sketch != "web-crippling"
            assert sum(map(bool, frame["steps"].values())) == len(piece.steps)
            assert len(frame["sketches"]) == 1
            assert len(piece.inputs) <= 4


@pytest.mark.parametrize("number", WORKED)
def test_its_design_starts_wrong_and_can_be_put_right(number):
    (design,) = lesson(number).of(Challenge)
    sheet = lesson(number).names["sheet"]
    design.start()
    assert not design.check().right
    sheet.set(**{name: design.brief.best.entries[name].text for name in design.inputs})
    assert design.check().right
    assert sheet.result.ok
    sheet.reset()


@pytest.mark.parametrize("number", [number for number in WORKED if number[0] != "3"])
def test_its_answer_is_not_on_the_page(number):
    (exercise,) = lesson(number).of(Exercise)
    on_the_page = lesson(number).names["sheet"].result[exercise._find]
    assert not exercise.check(str(on_the_page)).right
    assert exercise.check(
        exercise.outcome().printed(exercise._find, exercise.opening.variable(exercise._find).unit)
    ).right


def test_the_roof_is_designed_in_real_gages():
    (design,) = lesson("14").of(Challenge)
    assert design.brief.options["deck_thickness"]["0.0474 in"] == "18 gage"
    assert design.brief.best.entries["deck_thickness"].text in ("0.0295 in", "0.0358 in", "0.0474 in", "0.0598 in")


@pytest.mark.parametrize(("number", "given"), [("13", ["0.75"]), ("40", ["#4", "0.4\xa0in²"])])
def test_an_exercise_gives_what_it_needs(number, given):
    (exercise,) = lesson(number).of(Exercise)
    assert all(each in exercise.question for each in given)


def test_an_older_copy_is_told_of_and_left_alone(tmp_path):
    copy_notebooks(tmp_path)
    worked_in, older = tmp_path / NOTEBOOKS[1].name, tmp_path / NOTEBOOKS[2].name
    worked_in.write_text(worked_in.read_text("utf-8").replace("Your turn", "My notes"), "utf-8")
    assert older_copies(tmp_path) == ""
    older.write_text('{"cells": [], "metadata": {}}')
    copy_notebooks(tmp_path)
    assert older.name in older_copies(tmp_path)
    assert "deckcalc lab workbook-2" in older_copies(tmp_path)
    assert older.read_text() == '{"cells": [], "metadata": {}}'
