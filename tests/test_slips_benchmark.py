"""The benchmark of review is independent of the product, and each of its slips can be seen."""

import ast
import re
import sys
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LONGHAND = sorted((ROOT / "benchmarks/slips/longhand").glob("*.py"))


@pytest.fixture
def cases(monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    return import_module("benchmarks.slips.cases")


def _slips(cases):
    return sorted(name for slips in cases.KINDS.values() for name in slips)


def _nodes():
    return [node for path in LONGHAND for node in ast.walk(ast.parse(path.read_text("utf-8")))]


def test_the_longhand_imports_nothing_of_the_product():
    modules = {node.module for node in _nodes() if isinstance(node, ast.ImportFrom)}
    modules |= {a.name for node in _nodes() if isinstance(node, ast.Import) for a in node.names}
    outside = {name for name in modules if not name.startswith("benchmarks.slips.longhand")}
    assert {name.split(".")[0] for name in outside} - sys.stdlib_module_names == {"yaml"}


def test_each_slip_is_in_one_half_and_each_kind_is_split_evenly(cases):
    development, held_out = cases.halves().values()
    assert sorted(development + held_out) == sorted(set(_slips(cases)))
    for slips in cases.KINDS.values():
        assert abs(len(slips.keys() & development) - len(slips.keys() & held_out)) <= 1


def test_every_slip_moves_a_listed_figure_and_only_a_blunder_has_no_name(cases):
    seeded = list(cases.seeded())
    assert sorted(case.name for case in seeded if case.listing == "full") == _slips(cases)
    for case in seeded:
        assert bool(case.pattern) == (case.kind != "blunder")
        assert not case.pattern or not re.match(case.pattern, "reproduced by brackets", re.I)


def test_every_permission_changes_its_calculation(cases):
    figures = {c.name: c.model["reported"] for c in cases.clean() if c.listing == "full"}
    for name, buildings in cases.PERMITTED.items():
        for building in buildings:
            assert figures[f"{building}_{name}"] != figures[f"{building}_three"]


def test_a_sample_of_slips_is_found_once_each_and_named(cases):
    score = import_module("benchmarks.slips.scoring").score
    sample = ("no_leeward", "span_over_240", "no_buckling", "H1_1b_above", "whole_story", "no_Kzt")
    scores = [score(case) for case in cases.seeded() if case.name in sample]
    assert len(scores) == 2 * len(sample) - 1  # A sparse listing has no deflection limit.
    assert [s.findings for s in scores if not s.one_finding or not s.named or s.false_hint] == []


def test_a_sample_of_right_calculations_has_no_finding(cases):
    score = import_module("benchmarks.slips.scoring").score
    sample = list(cases.clean())[::5]
    assert len(sample) > 10
    assert [finding for case in sample for finding in score(case).findings] == []
