import gc
import os

import pytest
from hypothesis import HealthCheck, settings
from lab import find_browser, jupyterlab

from deckcalc.core.calculation import CALCULATIONS

# The cached plans are millions of objects, which the collector would walk again and again.
gc.set_threshold(100_000, 50, 100)
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    for item in items:
        if {"lab", "app"} & set(getattr(item, "fixturenames", ())):
            item.add_marker("slow")


def pytest_sessionfinish():
    gc.freeze()  # or the last collections would outlast the patience of xdist


@pytest.fixture(scope="module", autouse=True)
def _forget_new_types():
    """Keep the types that one file's tests declare from the next file, where their inputs would be known headings."""
    before = dict(CALCULATIONS)
    yield
    CALCULATIONS.clear()
    CALCULATIONS.update(before)


def need(program, what):
    """Skip a test whose program is missing, except in CI, where that is a failure."""
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")
    return program


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    need(find_browser(), "Browser tests skipped: Chromium, Chrome or Edge")
    # Behind a prefix, as on JupyterHub or Binder.
    with jupyterlab(tmp_path_factory.mktemp("lab"), "--ServerApp.base_url=/user/student/") as running:
        yield running


@pytest.fixture
def command(capsys):
    """Runs the command line in this process. Gives its status, output and error output."""
    from deckcalc.cli import main

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run
