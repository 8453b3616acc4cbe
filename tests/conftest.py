import compileall
import os

import numpy as np
import pytest
from helpers import ROOT
from hypothesis import HealthCheck, settings

from phasecalc.cli.main import execute, tune_memory

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=25, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ["OPENBLAS_NUM_THREADS"] = "1"
tune_memory()


def pytest_configure(config):
    """Compile once, as pip would. Where Python may not write bytecode, each command of the tests would do it anew."""
    if not hasattr(config, "workerinput"):
        compileall.compile_dir(ROOT / "phasecalc", quiet=2)


@pytest.fixture(autouse=True)
def isolated(tmp_path, monkeypatch):
    """Run each test in its own folder, with no cards of the user's, and with NumPy as quiet as the commands keep it."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PHASECALC_PATH", raising=False)
    with np.errstate(all="ignore"):
        yield


@pytest.fixture
def cli(capsys):
    """Run a command line, and return its exit status, output and messages."""

    def run(line: str):
        import shlex

        code = execute(shlex.split(line))
        return (code, *capsys.readouterr())

    return run
