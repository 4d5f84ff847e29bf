"""Seeded random models. `LONGHAND_SCALE=50 pytest tests/independent` draws fifty times as many."""

import os
import re

from tests.independent.longhand_steel import shapes

SCALE = int(os.environ.get("LONGHAND_SCALE", "1"))


def named(name, family):
    """A steelpy name as an engineer writes it."""
    if family in ("W", "C", "MC", "WT", "HSS_R"):
        return name.replace("_", ".")
    return re.sub(r"(\d+)_(\d+)_(\d+)", r"\1-\2/\3", name.replace("DBL_L", "2L")).replace("_", "/")


def draw_shape(random, *families, where=lambda s: True):
    family = random.choice(families)
    name, s = random.choice([(name, s) for name, s in shapes(family).items() if where(s)])
    return named(name, family), s


def values(ledger, name):
    """By the subject's first label."""
    return {next(iter(v.subject.values()), ""): v.value for v in ledger.values if v.name == name}


def rows(ledger, rule):
    return {next(iter(r.subject.values())): r for r in ledger.results if r.rule == rule}
