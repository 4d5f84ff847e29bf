from contextlib import suppress
from pathlib import Path

import pytest

from checker.cli import main


@pytest.fixture
def cli(capsys):
    """Runs the command, and gives its status, standard output and standard error."""

    def run(*args):
        status = main([str(arg) for arg in args])
        return (status, *capsys.readouterr())

    return run


@pytest.fixture
def office():
    """A small building under wind, whose drifts pass."""
    return {
        "name": "Office",
        "codes": ["asce7-05"],
        "risk_category": "III",
        "plan": {"x": "200 ft", "y": "80 ft"},
        "levels": [
            {"name": "2", "elevation": "20 ft", "weight": "1500 kip"},
            {"name": "3", "elevation": "35 ft", "weight": "1400 kip"},
            {"name": "Roof", "elevation": "50 ft", "weight": "1100 kip"},
        ],
        "wind": {
            "speed": {"asce7-05": "90 mph", "asce7-10": "120 mph"},
            "exposure": "C",
            "gust": 0.85,
        },
        "cases": [{"name": "WY", "type": "wind", "direction": "y"}],
        "drifts": [
            {"level": "2", "case": "WY", "drift": "0.5 in"},
            {"level": "3", "case": "WY", "drift": "0.4 in"},
            {"level": "Roof", "case": "WY", "drift": "0.3 in"},
        ],
    }


@pytest.fixture
def link():
    """Makes a symbolic link, which Windows allows only to some users."""

    def make(name, target):
        with suppress(OSError):
            Path(name).symlink_to(target)
        if not Path(name).is_symlink():
            pytest.skip("needs symbolic links")

    return make
