"""Large seeded models for the benchmarks. Forces are in kip and feet."""

from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
import yaml

SECTIONS = ("W14X90", "W14X132", "W14X211", "W12X96", "W18X119", "W24X146", "W27X178", "W33X201")
LOAD_CASES = [
    *({"name": f"D{i}", "type": "dead"} for i in (1, 2)),
    {"name": "L", "type": "live"},
    {"name": "S", "type": "snow"},
    *(
        {"name": f"{kind[0].upper()}{along}{i}", "type": kind, "direction": along}
        for kind in ("wind", "seismic")
        for along in "xy"
        for i in (1, 2)
    ),
]


def factored(count: int) -> list[dict[str, str]]:
    return [{"name": f"U{i}", "type": "combination"} for i in range(count)]


def tower(members: int, cases: list[dict[str, str]], scale: float = 1.0) -> dict[str, Any]:
    """W shapes of 10 to 20 ft, with a row of random forces for each case."""
    rng = np.random.default_rng(0)
    names, size = np.array([f"M{i}" for i in range(members)]), members * len(cases)
    ranges = {"P (kip)": (0, 300), "Mx (kip-ft)": (-150, 150), "My (kip-ft)": (-30, 30)}
    ranges["V (kip)"] = (-40, 40)
    return {
        "codes": ["ibc-2024"],
        "risk_category": "II",
        "seismic": {"SDS": 0.3, "SD1": 0.1, "S1": 0.06, "system": "steel-not-detailed"},
        "cases": cases,
        "members": {
            "name": names,
            "section": rng.choice(SECTIONS, members),
            "material": np.full(members, "A992"),
            "length (ft)": rng.uniform(10, 20, members).round(2),
        },
        "forces": {
            "member": np.repeat(names, len(cases)),
            "case": np.tile([case["name"] for case in cases], members),
            **{key: (scale * rng.uniform(*span, size)).round(3) for key, span in ranges.items()},
        },
    }


def shaken(members: int) -> dict[str, Any]:
    """Twenty seismic cases each way, each combined with 30% of every one across it."""
    seismic = [
        {"name": f"E{x}{i}", "type": "seismic", "direction": x} for x in "xy" for i in range(20)
    ]
    return tower(members, [*LOAD_CASES[:4], *seismic], 0.2) | {"combinations": {"orthogonal": True}}


def framed(levels: int, frames: int) -> dict[str, Any]:
    """A building under wind and earthquake, with drifts at every level and frames each way."""
    names = np.array([f"L{i}" for i in range(levels)])
    cases = [case for case in LOAD_CASES if case["name"] in ("Wx1", "Wy1", "Sx1", "Sy1")]
    site = {"Ss": 0.3, "S1": 0.08, "site_class": "C", "TL": "6 s"}
    return {
        "codes": ["ibc-2018"],
        "risk_category": "II",
        "plan": {"x": "300 ft", "y": "200 ft"},
        "wind": {"speed": "115 mph", "exposure": "C", "gust": 0.85, "frequency": "1.1 Hz"},
        "seismic": {**site, "system": "steel-not-detailed"},
        "cases": cases,
        "levels": {
            "name": names,
            "elevation (ft)": np.linspace(0, 600, levels + 1)[1:],
            "weight (kip)": np.full(levels, 200_000 / levels),
        },
        "drifts": {
            "level": np.repeat(names, len(cases)),
            "case": np.tile([case["name"] for case in cases], levels),
            "drift_ratio": np.full(levels * len(cases), 0.001),
        },
        "frames": {
            "name": np.array([f"F{i}" for i in range(frames)]),
            "direction": np.resize(["x", "y"], frames),
            "position (ft)": np.linspace(0, 200, frames),
            "stiffness (kip/in)": np.random.default_rng(0).uniform(100, 900, frames),
        },
    }


def saved(model: dict[str, Any], folder: Path) -> Path:
    """The model as YAML, with each table of columns as a CSV file beside it."""
    folder.mkdir(exist_ok=True)
    keys = dict(model)
    for name, table in model.items():
        if isinstance(table, dict) and isinstance(next(iter(table.values())), np.ndarray):
            pl.DataFrame(table).write_csv(folder / f"{name}.csv")
            keys[name] = f"{name}.csv"
    (folder / "model.yaml").write_text(yaml.safe_dump(keys))
    return folder / "model.yaml"
