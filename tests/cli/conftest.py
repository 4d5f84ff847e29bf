import json
from pathlib import Path

import pytest

MORE = {"reported": [{"name": "wind.qh", "value": "22 psf"}], "bases": {"a": {}, "b": {}}}


@pytest.fixture
def run(cli, office, tmp_path, monkeypatch):
    """Runs a line in a folder that holds two passing models, m.json and n.json."""
    monkeypatch.chdir(tmp_path)
    for name in ("m.json", "n.json"):
        Path(name).write_text(json.dumps(office | MORE))
    return lambda line: cli(*line.split())
