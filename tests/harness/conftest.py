from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def library():
    return Path(__file__).with_name("Benches.mo")


@pytest.fixture
def lag(library, tmp_path):
    """The arguments that name the model Lag on a command line, with the output folder `tmp_path/out`."""
    return ["Benches.Lag", "--library", library, "--out", tmp_path / "out"]
