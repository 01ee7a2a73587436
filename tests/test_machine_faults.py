"""A fault of the machine is one line and status 3, never the 1 of a failed check."""

import errno
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl
import pytest
from support import DATA

import deckcalc as dc
from deckcalc.project.attachment import MOST_PDF_BYTES

VERCO = DATA / "format-1" / "verco.toml"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux's limits")


def one_line(status, errors, words, wanted=3):
    assert (status, len(errors.splitlines())) == (wanted, 1), errors
    assert words in errors


def apart(*arguments, limit=None, **options):
    def limited():
        import resource

        resource.setrlimit(getattr(resource, limit[0]), (limit[1], limit[1]))

    options = {"stdout": subprocess.PIPE, "env": os.environ | {"OPENBLAS_NUM_THREADS": "1"}} | options
    command = [sys.executable, "-m", "deckcalc", *map(str, arguments)]
    return subprocess.run(command, stderr=subprocess.PIPE, preexec_fn=limited if limit else None, **options)


def full(*_, **__):
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


@pytest.mark.parametrize("ending", ["pdf", "docx", "xlsx", "html"])
def test_a_full_disk_leaves_the_old_report(ending, command, tmp_path, monkeypatch):
    report = tmp_path / f"old.{ending}"
    report.write_text("sealed")
    monkeypatch.setattr(os, "fsync", full)
    status, _, errors = command("report", VERCO, "-o", report)
    one_line(status, errors.splitlines()[-1], "the disk is full")
    assert (report.read_text(), list(tmp_path.iterdir())) == ("sealed", [report])


def test_a_full_temporary_folder(command, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "mkdtemp", full)
    status, _, errors = command("report", VERCO, "-o", tmp_path / "job.pdf")
    one_line(status, errors.splitlines()[-1], "The temporary folder")


@on_linux
def test_a_full_output():
    with Path("/dev/full").open("w") as output:
        done = apart("check", VERCO, stdout=output)
    one_line(done.returncode, done.stderr.decode(), "the disk is full")


@pytest.mark.parametrize("ending", ["pdf", "docx"])
def test_no_pandoc(ending, command, tmp_path, monkeypatch):
    monkeypatch.setattr("shutil.which", lambda *_, **__: None)
    monkeypatch.delenv("PYPANDOC_PANDOC", raising=False)
    status, _, errors = command("report", VERCO, "-o", tmp_path / f"job.{ending}")
    one_line(status, errors.splitlines()[-1], "need pandoc")


def test_no_memory(command, monkeypatch):
    def exhausted(*_, **__):
        raise MemoryError

    monkeypatch.setattr("deckcalc.project.read_bytes", exhausted)
    status, _, errors = command("check", VERCO)
    one_line(status, errors, "not enough memory")


@on_linux
def test_a_pdf_past_the_limit_is_refused_unread(tmp_path):
    path = tmp_path / "huge.pdf"
    with path.open("wb") as file:
        file.truncate(4 * MOST_PDF_BYTES)
    done = apart("check", path, limit=("RLIMIT_AS", 10**9))
    one_line(done.returncode, done.stderr.decode(), "larger than the limit", wanted=2)


def test_a_minus_sign_survives_windows_1252():
    done = apart("verify", env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert done.returncode == 0
    assert b"?" not in done.stdout
    assert b"-0." in done.stdout


def test_a_worksheet_name_is_counted_as_excel_counts(tmp_path):
    path = dc.report({"🏗" * 40: dc.calculate("diaphragm")}, tmp_path / "job.xlsx")
    name = openpyxl.load_workbook(path).sheetnames[1]
    assert "🏗" in name
    assert len(name.encode("utf-16-le")) // 2 <= 31
