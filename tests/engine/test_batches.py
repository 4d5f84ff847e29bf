"""A model that is worked a few members at a time gives what it gives when worked whole."""

import json
from dataclasses import asdict
from pathlib import Path
from types import ModuleType

import numpy as np
import pytest

import checker
from checker.engine.arrays.windows import Deferred
from checker.engine.evaluation import evaluation
from checker.plugin import (
    Annotated,
    Force,
    Limit,
    Ref,
    at,
    check,
    compute,
    largest,
    provision,
    total,
    unit,
)

FIXTURES = Path(__file__).parents[2] / "fixtures"
Pr = Annotated[Force, Ref("steel.Pr")]


def frame(count=9):
    """Members with one, two or three stations, one with no forces, and some that fail."""
    rng = np.random.default_rng(3)
    cases = [{"name": "D", "type": "dead"}, {"name": "L", "type": "live"}]
    cases += [{"name": f"E{a}", "type": "seismic", "direction": a.lower()} for a in "XY"]
    forces = [
        {"member": f"M{i}", "case": case["name"], "station": f"{6 * station} ft"}
        | {"P": f"{rng.uniform(-60, 160):.1f} kip", "V": f"{rng.uniform(-9, 9):.1f} kip"}
        | {"Mx": f"{rng.uniform(-70, 70):.1f} kip-ft"}
        for i in range(count)
        for station in range(1 + i % 3)
        for case in cases
        if i != 4
    ]
    sections = ("W14X90", "W12X40", "HSS8X8X1/2")
    return {
        "codes": ["ibc-2018"],
        "risk_category": "II",
        "seismic": {"SDS": 0.3, "SD1": 0.1, "S1": 0.06, "system": "steel-not-detailed"},
        "combinations": {"orthogonal": True},
        "cases": cases,
        "members": [
            {"name": f"M{i}", "section": sections[i // 2 % 3], "length": "12 ft", "Fy": "50 ksi"}
            | {"Fu": "65 ksi"}
            for i in range(count)
        ],
        "forces": forces,
    }


@pytest.fixture
def both(monkeypatch):
    """What a function gives when all is worked whole, and then in batches of so many elements."""

    def run(function, size=40):
        whole = function()
        monkeypatch.setattr(evaluation, "BATCH", size)
        monkeypatch.setattr(evaluation, "FEWEST_BATCHED", 2)
        return whole, function()

    return run


def deferred(ledger):
    return [cell for cell in ledger.explainer.ev.cells.values() if isinstance(cell, Deferred)]


def is_held(cell):
    try:
        object.__getattribute__(cell, "data")
    except AttributeError:
        return False
    return True


@pytest.mark.parametrize("size", [1, 150])
@pytest.mark.parametrize("all_rows", [False, True])
def test_the_ledger_is_the_same(both, size, all_rows):
    whole, batched = both(lambda: checker.audit(frame(), all_rows=all_rows), size)
    assert {"pass", "fail", "not_checked"} <= {row.status for row in whole.results}
    assert any(row.remedy for row in whole.results)
    assert deferred(batched) and not deferred(whole)
    for row in (*whole.results, *batched.results):  # Shown only beside rows that were judged.
        row.limit = None if row.status == "not_checked" else row.limit
    assert json.loads(batched.to_json()) == json.loads(whole.to_json())


@pytest.mark.parametrize(("name", "size"), [("aisc-iii-1", 10), ("umcp-dorm", 1)])
def test_a_bundled_building_is_the_same(both, name, size):
    whole, batched = both(lambda: checker.audit(FIXTURES / f"{name}.yaml"), size)
    assert deferred(batched)
    assert json.loads(batched.to_json()) == json.loads(whole.to_json())


@pytest.mark.parametrize(
    ("name", "subject"),
    [
        ("steel.interaction", {}),
        ("steel.interaction", {"member": "M5"}),
        ("steel.shear", {"member": "M8", "station": "6 ft"}),
        ("steel.Pr", {"member": "M7"}),
        ("steel.realistic_ratio", {"member": "M2"}),
    ],
)
def test_the_working_is_the_same_and_needs_no_whole_array(both, name, subject):
    whole, batched = both(lambda: checker.audit(frame()))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(evaluation, "BATCH", 10**6)
        expected = str(whole.explain(name, **subject))
    assert str(batched.explain(name, **subject)) == expected
    assert not any(map(is_held, deferred(batched)))


def test_an_unknown_member_is_still_refused(both):
    _, batched = both(lambda: checker.audit(frame()))
    with pytest.raises(checker.InputError, match="has no member 'M55'; did you mean 'M5'"):
        batched.explain("steel.interaction", member="M55")


def test_a_rule_that_looks_across_members_sees_them_all(both):
    @provision("mine.greatest", "member", clause="1")
    def greatest(P: Pr) -> Force:
        """Greatest axial force."""
        return largest(P.otherwise(0), ("point", "combination"), by="member")

    @check("mine.share", "member", clause="2")
    def share(P: Pr) -> Limit:
        """No point carries a third of all the load."""
        return Limit(abs(P), total(abs(P.otherwise(0)), "point") / 3)

    @check("mine.beside_the_first", "member", clause="3")
    def beside(P: Pr) -> Limit:
        """No member carries much more than M0."""
        own = largest(P, "point", by="member")
        return Limit(own, abs(at(own, member="M0")) + 100 * unit("kip"))

    plugin = ModuleType("mine")
    plugin.RULES = [greatest, share, beside]
    whole, batched = both(lambda: checker.audit(frame(), plugins=[plugin], only="mine"))
    assert len({row.ratio for row in whole.results}) > 12
    assert json.loads(batched.to_json()) == json.loads(whole.to_json())
    assert "M0" in str(batched.explain("mine.beside_the_first", member="M7"))


def test_a_plugins_python_is_given_every_member(both):
    """Nine members of 100 kip put 900 kip on a mat, though no batch of them holds over 500."""

    @check("mat.total", "member", clause="1")
    def on_the_mat(P: Pr) -> Limit:
        """The members together are within the mat's capacity."""
        together = compute("sum", lambda x: 0 * x + x.sum(axis=0), P, kind=Force)
        return Limit(together, 500 * unit("kip"))

    plugin = ModuleType("mat")
    plugin.RULES = [on_the_mat]
    model = {
        "codes": ["aisc360-16"],
        "cases": [{"name": "U", "type": "combination"}],
        "members": frame()["members"],
        "forces": [{"member": f"M{i}", "case": "U", "P": "100 kip"} for i in range(9)],
    }
    for ledger in both(lambda: checker.audit(model, plugins=[plugin], only="mat"), 2):
        assert [(row.status, row.ratio) for row in ledger.results] == [("fail", 1.8)] * 9


def test_a_comparison_finds_the_same_causes(both):
    model = frame() | {"bases": {"later": {"seismic": {"rho": 1.3}, "steel": {"method": "asd"}}}}
    whole, batched = both(lambda: checker.compare(model, "as-written", "later"), 150)
    assert any(len(entry.causes) > 1 for entry in whole.results)
    assert json.loads(batched.to_json()) == json.loads(whole.to_json())


def test_a_review_finds_the_same(both):
    rows = checker.audit(frame()).rows("steel.interaction")[:3]
    reported = [
        {"name": row.rule, **row.subject, "value": f"{row.ratio * error:.3f}"}
        for row, error in zip(rows, (1, 0.1, 1), strict=True)
    ]
    whole, batched = both(lambda: checker.review(frame() | {"reported": reported}).findings, 150)
    assert [finding.status for finding in whole] == ["agrees", "differs", "agrees"]
    assert list(map(asdict, batched)) == list(map(asdict, whole))


def test_an_alteration_is_judged_the_same(both):
    after = frame()
    lighter = [row | {"Mx": "5 kip-ft"} if row["case"] == "L" else row for row in after["forces"]]
    model = after | {
        "codes": ["ibc-2018", "iebc-2018"],
        "existing": {"basis": "built"},
        "bases": {"built": {"forces": lighter}},
    }
    whole, batched = both(lambda: checker.audit(model), 150)
    assert {"pass", "fail"} <= {row.status for row in whole.rows("existing")}
    assert json.loads(batched.to_json()) == json.loads(whole.to_json())
