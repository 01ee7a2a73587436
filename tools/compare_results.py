"""Show that a change to the code moves no result.

    python tools/compare_results.py record FOLDER     before the change
    python tools/compare_results.py compare FOLDER    after it

Every type is worked on seeded inputs. All that a user can see of each result is kept: its values, checks,
sentences and typeset sheet. Name some types after the folder to work only those.
"""

import argparse
import difflib
import gc
import gzip
import json
import random
import sys
from pathlib import Path
from typing import Any

import deckcalc as dc
from deckcalc.core.calculation import CALCULATIONS
from deckcalc.core.inputs import Number
from deckcalc.result import outcome_of

sys.path.append(str(Path(__file__).parents[1] / "tests"))

Inputs = dict[str, Any]
MIXED_CASES = 60
TYPESET_ONE_IN = 3  # Typesetting a sheet takes far longer than working it.
LINES_SHOWN = 12


def seeded_inputs(kind: str) -> list[Inputs]:
    """The test floors of a type, and mixtures of several of them with some numbers drawn from the sliders."""
    from support import scenarios

    chance = random.Random(kind)
    plain = [inputs for inputs in scenarios(kind) if not inputs.get("layered_analysis")]
    numbers = [each for each in CALCULATIONS[kind].inputs.values() if isinstance(each, Number) and each.default]
    mixed = []
    for _ in range(MIXED_CASES):
        inputs: Inputs = {"units": chance.choice(["US", "SI"])}
        for floor in chance.choices(plain, k=6):
            inputs |= floor
        for number in chance.sample(numbers, min(3, len(numbers))):
            size = chance.uniform(*number.slider[:2])
            if not number.name.startswith("deck_"):
                inputs[number.name] = max(round(size), 1) if number.whole else f"{size:.6g} {number.unit}"
        mixed.append(inputs)
    return plain + mixed


def visible_lines(kind: str, inputs: Inputs, typeset: bool) -> list[str]:
    """All that a user can see of one result, as lines of text. With `typeset`, that includes the whole sheet."""
    try:
        result = dc.calculate(kind, **inputs)
    except dc.InputError as error:
        return [f"error: {error}"]
    outcome = outcome_of(result)
    lines = [f"ok: {result.ok}", f"governing: {result.governing}", f"headline: {outcome.headline}"]
    lines += sorted(f"value: {name} = {result[name]:.12g}" for name in result)
    lines += [f"check: {check}: {check.demand} against {check.capacity}" for check in result.checks]
    for subject in ("warnings", "findings", "assumptions", "not_covered", "samples", "defaults"):
        lines += [f"{subject}: {text}" for text in getattr(result, subject)]
    lines += [f"input: {name} = {text}" for name, text in result.inputs.items()]
    lines += [f"chosen: {text}" for text in outcome.chosen]
    for member in outcome.plan.members:
        lines += [f"{member} has: {check.name}" for check in outcome.ratios if check.member == member]
    if typeset:
        try:
            lines += result._repr_markdown_().splitlines()
        except Exception as error:  # noqa: BLE001 - a fault is a result too, and mending it should show
            lines.append(f"the sheet cannot be typeset: {error!r}")
    return lines


def record(kind: str, path: Path) -> bool:
    """Work the seeded inputs of a type, and keep the results in the file at `path`."""
    cases = [
        (inputs, visible_lines(kind, inputs, place % TYPESET_ONE_IN == 0))
        for place, inputs in enumerate(seeded_inputs(kind))
    ]
    path.write_bytes(gzip.compress(json.dumps(cases).encode(), 1))
    print(f"{kind}: {len(cases)} cases recorded")
    return True


def compare(kind: str, path: Path) -> bool:
    """Work the inputs in the file at `path` again, and print what differs. Returns whether nothing does."""
    cases = json.loads(gzip.decompress(path.read_bytes()))
    changed = 0
    reported: set[str] = set()
    for place, (inputs, before) in enumerate(cases):
        after = visible_lines(kind, inputs, place % TYPESET_ONE_IN == 0)
        if after == before:
            continue
        changed += 1
        difference = list(difflib.unified_diff(before, after, n=0, lineterm=""))[2:]
        fresh = [line[:240] for line in difference if line[0] in "+-" and line[:40] not in reported]
        if fresh and len(reported) < 5 * LINES_SHOWN:
            print(kind, inputs, *fresh[:LINES_SHOWN], sep="\n  ")
            reported.update(line[:40] for line in fresh[:LINES_SHOWN])
    print(f"{kind}: {changed} of {len(cases)} cases differ")
    return changed == 0


def main() -> int:
    """Run the command, and return 1 if any result differs."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("action", choices=["record", "compare"])
    parser.add_argument("folder", type=Path)
    parser.add_argument("types", nargs="*", default=list(CALCULATIONS))
    arguments = parser.parse_args()
    gc.set_threshold(100_000, 50, 100)  # The cached plans are millions of objects, and none is garbage.
    arguments.folder.mkdir(parents=True, exist_ok=True)
    action = record if arguments.action == "record" else compare
    same = [action(kind, arguments.folder / f"{kind}.json.gz") for kind in arguments.types]
    return 0 if all(same) else 1


if __name__ == "__main__":
    sys.exit(main())
