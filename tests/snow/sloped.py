"""A one-story building under snow, whose roof is W from eave to ridge."""

from checker.testing import Bench


def model(slope, W=30, pg=30, shape="gable", category="II", overhang=0, **snow):
    span = W if shape == "monoslope" else 2 * W
    return {
        "risk_category": category,
        "plan": {"x": "400 ft", "y": f"{span} ft"},
        "levels": [{"name": "Eave", "elevation": "20 ft"}],
        "roof": {"shape": shape, "slope": slope, "ridge": "x", "overhang": f"{overhang} ft"},
        "snow": {"ground": f"{pg} psf", "Ce": 1.0, "Ct": 1.0, **snow},
    }


def roof(code, *args, more=None, values=None, **keys):
    return Bench(code, values, model=model(*args, **keys) | (more or {}))


def scope(bench):
    return {entry.id: entry for entry in bench.ledger("snow").scope}
