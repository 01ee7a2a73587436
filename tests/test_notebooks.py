"""nbval itself runs on `notebooks/`. These tests hold that it has something to compare."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from support import ROOT


@pytest.mark.parametrize("path", sorted((ROOT / "notebooks").glob("*.ipynb")), ids=lambda p: p.stem)
def test_saved_outputs_need_no_kernel(path):
    text = path.read_text(encoding="utf-8")
    assert "vnd.jupyter.widget" not in text
    assert "NBVAL" not in text
    cells = [cell for cell in json.loads(text)["cells"] if cell["cell_type"] == "code"]
    assert all(cell["execution_count"] for cell in cells)
    for cell in cells:
        if re.search(r'\.view\(\s*"|^(sheet|storage)$', "".join(cell["source"]), re.MULTILINE):
            assert r"\displaystyle" in "".join(cell["outputs"][-1]["data"]["text/markdown"])
        if "sketch=" in "".join(cell["source"]):
            assert "<img" in "".join(cell["outputs"][-1]["data"]["text/markdown"])


@pytest.mark.slow
def test_a_changed_coefficient_fails_nbval(tmp_path):
    shutil.copytree(ROOT / "deckcalc", tmp_path / "deckcalc")
    shutil.copy(ROOT / "notebooks" / "00-start.ipynb", tmp_path)
    module = tmp_path / "deckcalc" / "codes" / "iapmo_er2018.py"
    module.write_text(module.read_text("utf-8").replace("0.0032", "0.0033"), "utf-8")
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "-x", "00-start.ipynb"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, env=os.environ | {"PYTHONPATH": str(tmp_path)})
    assert done.returncode == 1
    assert b"Cell outputs differ" in done.stdout
