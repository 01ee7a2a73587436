"""run.py, on a stand-in project that needs no package index."""

import os
import runpy
import shutil
import subprocess
import sys

import pytest
from support import ROOT

# The least that builds an editable wheel.
BACKEND = """
import os, zipfile

def build_editable(folder, *_, **__):
    name = "deckcalc-1-py3-none-any.whl"
    with zipfile.ZipFile(os.path.join(folder, name), "w") as wheel:
        wheel.writestr("deckcalc.pth", os.getcwd())
        wheel.writestr("deckcalc-1.dist-info/METADATA", "Metadata-Version: 2.1\\nName: deckcalc\\nVersion: 1\\n")
        wheel.writestr("deckcalc-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\n")
        wheel.writestr("deckcalc-1.dist-info/RECORD", "")
    return name
"""
PROJECT = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
cause = runpy.run_path(str(ROOT / "run.py"))["cause"]


def started(folder):
    environment = {k: v for k, v in os.environ.items() if k not in ("DECKCALC_VENV", "PYTHONPATH")}
    return subprocess.run(
        [sys.executable, folder / "run.py", "app"],
        cwd=folder.parent,
        env=environment | {"PIP_NO_INDEX": "1"},
        capture_output=True,
        text=True,
    )


@pytest.mark.slow
def test_it_sets_up_again_after_a_move_and_only_then(tmp_path):
    first, second = tmp_path / "first", tmp_path / "the job"
    (first / "deckcalc").mkdir(parents=True)
    (first / "deckcalc" / "__main__.py").write_text("print(__file__)")
    (first / "backend.py").write_text(BACKEND)
    (first / "pyproject.toml").write_text(PROJECT)
    shutil.copy(ROOT / "run.py", first)
    assert started(first).stdout.startswith(str(first))
    assert started(first).stderr == ""
    first.rename(second)
    assert started(second).stdout.startswith(str(second))

    (second / "pyproject.toml").write_text(PROJECT.replace("[]", '["typst"]'))
    done = started(second)
    assert done.returncode == 3
    assert "no ready-made typst" in done.stderr.splitlines()[-1]


@pytest.mark.parametrize(
    ("said", "words"),
    [
        ("ERROR: Could not install packages due to an OSError: [Errno 28] No space left on device", "is full"),
        ("OSError: [Errno 2] No such file\nHINT: this system does not have Windows Long Path support", "too long"),
        ("OSError: [WinError 5] Access is denied: 'x.pyd'", "cannot be written"),
        ("/usr/bin/python3: No module named ensurepip", "python3-venv"),
        ("connection broken by 'NewConnectionError(...)'\nNo matching distribution found for hatchling", "internet"),
        ("connection broken by 'SSLError(CERTIFICATE_VERIFY_FAILED)'", "certificate"),
        ("ERROR: No matching distribution found for pypandoc-binary>=1.15", "no ready-made pypandoc-binary"),
        ("ERROR: Failed building wheel for typst", "no ready-made typst"),
        ("something else", "messages above"),
    ],
)
def test_the_true_cause_is_named(said, words):
    assert words in cause(said)
    assert ("internet" in cause(said)) == (words == "internet")
