"""A member passes only on all of its results. Shear shows the demand as it is."""

import pytest

from checker.testing import Bench
from tests.members.test_demands import QUAKE, SHEAR, shears

OTHER = {"X": {"type": "other"}}
FOR_DRIFT = {"WX": {"purpose": "drift"}}


def of_B(**by_case):
    return [row | {"member": "B"} for row in shears(**by_case)]


@pytest.mark.parametrize(
    ("rows", "cases", "lacks"),
    [
        (shears(D=1), {"L": {}}, "forces in L, which cases lists"),
        (shears(D=1), {"WX": {}}, "forces in WX, which cases lists"),
        (shears(D=1), {"WX": {"base_shear": "9 kip"}}, None),
        (shears(D=1), {"U": {}}, None),
        (shears(D=1), OTHER, None),
        (shears(U=1), {"D": {}, "WX": {}}, None),
        (shears(U=1, D=1), {"U2": {}}, None),
        (shears(L=1), {}, "forces in a dead case"),
        (shears(WX=1), {}, None),
        (shears(D=1, X=1), OTHER, "takes the forces of X"),
        (shears(D=1, X=0), OTHER, None),
        (shears(U=1, X=1), OTHER, None),
        (shears(D=1, WX=1), FOR_DRIFT, "takes the forces of WX"),
        (shears(D=1, WX=1, WY=1), FOR_DRIFT, "takes the forces of WX"),
        (shears(D=1, WX=1), FOR_DRIFT | {"WX2": {"type": "wind", "base_shear": "9 kip"}}, "of WX"),
        (shears(D=1, WX=1, WX2=1), FOR_DRIFT | {"WX2": {"type": "wind"}}, None),
        (shears(D=1), FOR_DRIFT, None),
        (shears(D=1, X=1), {"X": {"type": "wind", "purpose": "drift"}}, "takes the forces of X"),
        (shears(D=1), {"X": {"type": "wind", "base_shear_x": "9 kip"}}, None),
        (shears(U=1) + of_B(U=1, U2=1), {"U3": {"base_shear": "9 kip"}}, "forces in U2, which"),
        (shears(U=1) + of_B(D=1, U=1, U2=1), {}, "forces in U2, which other members have"),
        (shears(U=1) + of_B(U2=1), {}, None),
        (shears(U=1) + of_B(U=1, U2=1), {}, "forces in U2, which other members have"),
        (shears(D=1) + of_B(U=1), {}, None),
        (shears(D=0, L=0), {}, "force is zero in D and L"),
        (shears(D=0, X=1, U=0) + of_B(U=1), OTHER, "force is zero in D and U"),
        (shears(U=1, U2=0) + of_B(U=1, U2=1), {}, None),
    ],
)
def test_what_the_results_lack(judge, rows, cases, lacks):
    found = judge(*rows, cases=cases, members=("B", "C"), **SHEAR)
    assert found.status == ("not_checked" if lacks else "pass")
    assert (lacks or "") in " ".join(found.notes)


@pytest.mark.parametrize(
    ("case", "ends", "noted"), [("U", (1, 0), True), ("L", (1, 0), False), ("L", (0, 0), True)]
)
def test_zeros_are_noted_at_any_station_of_a_combination_or_all_of_a_load_case(
    judge, case, ends, noted
):
    rows = [{"case": "D", "V": 1, "station": x} for x in (0, 14)]
    rows += [{"case": case, "V": V, "station": x} for x, V in zip((0, 14), ends, strict=True)]
    assert (f"nothing but zeros in {case}" in str(judge(*rows, **SHEAR).notes)) == noted


@pytest.mark.parametrize(
    ("rows", "warned"),
    [(shears(D=1, L=0), True), (shears(D=0, WX=1), False), (shears(D=1, WX=0), False)],
)
def test_only_a_gravity_case_of_zeros_beside_another_is_warned_of(model, rows, warned):
    warnings = Bench(model=model(*rows)).ledger("steel.shear").warnings
    assert ("applied that load" in str(warnings)) == warned


@pytest.mark.parametrize(
    ("steps", "whole"), [(["Max"], False), (["Min"], False), (["Max", "Min"], True)]
)
def test_an_envelope_needs_both_of_its_bounds(judge, steps, whole):
    rows = ({"V": 1, "step": step} for step in steps)
    assert judge(*rows, **SHEAR).status == ("pass" if whole else "not_checked")


@pytest.mark.parametrize(
    ("level", "cases", "others", "lacks"),
    [
        ("P", "EU", "EU EL", "upper portion's cases"),
        ("P", "EL", "EU EL", None),
        ("P", "EL EU", "EU EL", None),
        ("P", "", "EL", "forces in case EL"),
        ("P", "", "", None),
        ("R", "EL", "EU EL", "the podium's cases"),
        ("R", "EU", "EU EL", None),
        ("R", "", "EU", "forces in case EU"),
    ],
)
def test_beside_a_podium_a_member_needs_the_cases_of_its_own_portion(
    judge, level, cases, others, lacks
):
    portions = {"EU": "upper", "EL": "lower"}
    listed = {
        name: {"type": "seismic", "direction": "x", "portion": x} for name, x in portions.items()
    }
    podium = {"level": "P", "system": "bearing-concrete-special-wall", "two_stage": True}
    found = judge(
        *shears(D=1, **dict.fromkeys(cases.split(), 1)),
        *of_B(D=1, **dict.fromkeys(others.split(), 1)),
        members=("B", "C"),
        member={"level": level},
        cases={name: listed[name] for name in others.split()},
        levels=[
            {"name": x, "elevation": f"{z} ft", "weight": "900 kip"}
            for x, z in (("P", 14), ("R", 28))
        ],
        risk_category="II",
        seismic=QUAKE["seismic"] | {"podium": podium},
        **SHEAR,
    )
    assert found.status == ("not_checked" if lacks else "pass")
    assert (lacks or "") in " ".join(found.notes)
