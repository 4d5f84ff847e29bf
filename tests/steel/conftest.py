"""Helpers that run many members through one audit. Units are kip and inch."""

from functools import cache
from types import SimpleNamespace

import pytest

import checker
from checker.testing import Bench

UNITS = {
    **dict.fromkeys(("d", "bf", "tf", "tw", "t", "k", "rx", "ry", "rz", "rts", "ho", "ro"), "in"),
    **dict.fromkeys(
        ("length", "Lx", "Ly", "Lz", "Lb", "Lv", "connector_spacing", "xo", "yo"), "in"
    ),
    **dict.fromkeys(("brace_offset", "framed_Ly", "framed_Lb"), "in"),
    **dict.fromkeys(("A", "An", "Afn", "Av", "Avy"), "in^2"),
    **dict.fromkeys(("Sx", "Sy", "Zx", "Zy", "Sx_flange", "C"), "in^3"),
    **dict.fromkeys(("Ix", "Iy", "J"), "in^4"),
    **dict.fromkeys(("Fy", "Fu"), "ksi"),
    "Cw": "in^6",
}
PROPERTIES = (
    *("shape", "d", "bf", "tf", "tw", "k", "A", "Ix", "Iy", "Sx", "Sy", "Zx", "Zy", "J", "Cw"),
    *("rx", "ry", "rz", "rts", "ho", "ro", "H", "Sx_flange", "C"),
)


def with_units(row):
    return {
        key: f"{x!r} {UNITS[key]}" if key in UNITS and not isinstance(x, str) else x
        for key, x in row.items()
    }


def model_of(members, sections=(), **steel):
    model = {"members": [{"name": f"M{n}"} | with_units(row) for n, row in enumerate(members)]}
    if sections:
        model["sections"] = [with_units(row) for row in sections]
    return model | ({"steel": steel} if steel else {})


@pytest.fixture(scope="session")
def model():
    """A model of members named M0, M1..., whose bare numbers are in kip and inch."""
    return model_of


@pytest.fixture(scope="session")
def strengths():
    """For each member, its ledger values as {name: (value, clause)}."""

    def run(code, members, sections=(), **steel):
        ledger = checker.audit(model_of(members, sections, **steel), codes=code, only="steel.")
        found = [{} for _ in members]
        for v in ledger.values:
            inches = 12 if v.unit == "kip*ft" else 1
            found[int(v.subject["member"][1:])][v.name[6:]] = (v.value * inches, v.clause)
        return found

    return run


@pytest.fixture(scope="session")
def member():
    """A bench that holds one member."""

    def make(code="aisc360-16", steel=None, plates=None, values=None, **row):
        sections = [{"name": "own"} | plates] if plates is not None else ()
        row = {"section": "own", "Fy": 50, "Fu": 65, "length": 120} | row
        stated = {key: x for key, x in row.items() if x is not None}
        return Bench(code, values, model=model_of([stated], sections, **(steel or {})))

    return make


@pytest.fixture(scope="session")
def properties():
    """Section properties by name, which test_sections.py holds against AISC's tables."""

    @cache
    def read(names, sections):
        rows = [dict(items) for items in sections]
        bench = Bench(model=model_of([{"section": name} for name in names], rows))
        return {
            name: SimpleNamespace(
                **{
                    key: bench.value(f"steel.{key}", UNITS.get(key, ""), member=f"M{n}")
                    for key in PROPERTIES
                    if bench.gap(f"steel.{key}", member=f"M{n}") is None
                }
            )
            for n, name in enumerate(names)
        }

    def run(names, sections=()):
        return read(tuple(dict.fromkeys(names)), tuple(tuple(s.items()) for s in sections))

    return run
