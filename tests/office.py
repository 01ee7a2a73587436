"""LibreOffice, to work out a workbook's formulas."""

import shutil
import subprocess

import openpyxl
from conftest import need


def recalculated(book, folder):
    office = need(shutil.which("soffice"), "Recalculation tests skipped: LibreOffice")
    book.save(folder / "a.xlsx")  # openpyxl drops the saved values, so all must be worked out again
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "a.xlsx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=200)
    return openpyxl.load_workbook(folder / "out" / "a.xlsx", data_only=True)
