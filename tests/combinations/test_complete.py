"""An analysis's combinations against the code's. Each wanted set is written out from the code."""

from itertools import product

import pytest

import checker

# SDS = 2/3 x 1.2 x 1.25 = 1, so that 0.2 SDS D is 0.2D, and rho is 1.3 in category D.
SITE = {"Ss": 1.25, "S1": 0.4, "site_class": "C", "system": "steel-special-moment-frame"}
TYPES = {
    "D": "dead",
    "L": "live",
    "R": "roof_live",
    "S": "snow",
    "W": "wind",
    "E": "seismic",
    "N": "notional",
}
GRAVITY = [{"D": 1.4}, {"D": 1.2, "L": 1.6}]


def wind(on_W=1.0, cases=("WX", "WY")):
    bare = ({"D": 1.2, "L": 1}, {"D": 0.9})
    return [each | {case: sign * on_W} for each in bare for case in cases for sign in (1, -1)]


def quake(on_E=1.3, Ev=0.2, across=(0,), signs=(1, -1)):
    bare = ({"D": 1.2 + Ev, "L": 1}, {"D": 0.9 - Ev})
    every = product(bare, (("EX", "EY"), ("EY", "EX")), signs, across)
    return [each | {a: sign * on_E, b: share * on_E} for each, (a, b), sign, share in every]


def model(sums, code="asce7-16", cases=None, **keys):
    names = {name: {} for each in sums for name in each} | (cases or {})
    loads = [
        {
            "name": n,
            "type": TYPES[n[0]],
            **({"direction": n[1].lower()} if n[1:2] in ("X", "Y") else {}),
            **own,
        }
        for n, own in names.items()
    ]
    combinations = [
        {"name": f"U{n}", "type": "combination", "factors": x} for n, x in enumerate(sums)
    ]
    return {
        "codes": [code],
        "risk_category": "II",
        "seismic": SITE,
        "cases": loads + combinations,
        **keys,
    }


def complete(*args, **keys):
    (row,) = checker.audit(model(*args, **keys), only=["combinations"]).rows(
        "combinations.complete"
    )
    return row


def lacking(*args, **keys):
    notes = (
        note for note in complete(*args, **keys).notes if note.startswith("The analysis lacks")
    )
    return {note[19:].partition(":")[0].rstrip(".") for note in notes}


WHOLE = GRAVITY + wind() + quake()


def test_the_whole_set_passes():
    row = complete(WHOLE)
    assert (row.status, row.citation, row.ratio) == ("pass", "ASCE 7-16 §2.3", None)


@pytest.mark.parametrize("n", range(len(WHOLE)))
def test_each_one_is_missed(n):
    assert len(lacking(WHOLE[:n] + WHOLE[n + 1 :])) == 1


def test_a_heavier_dead_load_does_not_serve_against_uplift():
    row = complete([*GRAVITY, *(each | {"D": 1.2} for each in wind(cases=["WX"]))])
    assert (
        "lacks 0.9D + W(WX): the nearest, U4, has 1.2 on D, where the code allows at most 0.9."
        in " ".join(row.notes)
    )


@pytest.mark.parametrize(("D", "status"), [(0.8, "pass"), (0.904, "pass"), (0.91, "fail")])
def test_the_limit_on_dead_load_that_resists(D, status):
    assert complete(GRAVITY + [x if "L" in x else x | {"D": D} for x in wind()]).status == status


@pytest.mark.parametrize(("L", "status"), [(1.7, "pass"), (1.596, "pass"), (1.59, "fail")])
def test_the_limit_on_a_load_that_adds(L, status):
    assert complete([{"D": 1.4}, {"D": 1.2, "L": L}]).status == status


@pytest.mark.parametrize(
    ("sums", "code", "said"),
    [
        (quake(on_E=1), "asce7-16", "asks 1.3 with ρ = 1.3"),
        (quake(Ev=0), "asce7-16", "asks 1.4, with 0.2D for the vertical effect"),
        (quake(Ev=0), "asce7-16", "allows at most 0.7, less 0.2D"),
        (wind(1.0), "asce7-05", "asks 1.6 at this edition's level of wind"),
        (wind(0.6), "ibc-2021", "asks 1 at this edition's level of wind"),
        ([x | {"L": 0.5} if "L" in x else x for x in wind()], "asce7-16", "half_live"),
        ([{"D2": 1.4}], "asce7-16", "leaves out D2"),
    ],
)
def test_each_wrong_factor_is_named(sums, code, said):
    row = complete(GRAVITY + sums, code)
    assert (row.status, said in " ".join(row.notes)) == ("fail", True)


def test_what_the_model_says_changes_what_is_asked():
    assert complete(GRAVITY + wind(1.6), "asce7-05").status == "pass"
    assert complete(GRAVITY + quake(on_E=1), seismic=SITE | {"rho": 1}).status == "pass"
    carried = {name: {"load_factor": 1.3} for name in ("EX", "EY")}
    assert complete(GRAVITY + quake(on_E=1), cases=carried).status == "pass"
    half = [x | {"L": 0.5} if "L" in x else x for x in wind()]
    assert complete(GRAVITY + half, combinations={"half_live": True}).status == "pass"


def test_a_direction_that_is_never_combined():
    found = lacking(GRAVITY + wind(cases=["WX"]), cases={"WY": {}})
    assert found == {f"{bare} {sign} W(WY)" for bare in ("1.2D + L", "0.9D") for sign in "+-"}


@pytest.mark.parametrize(
    ("across", "asked", "status"),
    [
        ((0.3, -0.3), True, "pass"),
        ((0.3,), True, "fail"),
        ((0.25, -0.25), True, "fail"),
        ((0,), True, "fail"),
        ((0.3, -0.3), False, "pass"),
        ((0.3,), False, "fail"),
    ],
)
def test_the_100_30_rule(across, asked, status):
    assert (
        complete(GRAVITY + quake(across=across), combinations={"orthogonal": asked}).status
        == status
    )


def test_nonparallel_systems_call_for_the_100_30_rule():
    assert (
        complete(GRAVITY + quake(), seismic=SITE | {"irregularities": ["nonparallel"]}).status
        == "fail"
    )


def test_a_spectrum_has_no_sign_and_a_static_case_beside_it_is_for_scaling():
    cases = {"EX": {"spectrum": True}, "EY": {"spectrum": True}, "EXS": {}}
    assert complete(GRAVITY + quake(signs=(1,)), cases=cases).status == "pass"
    assert complete(GRAVITY + quake(signs=(1,))).status == "fail"


def test_a_case_for_drift_vouches_for_nothing():
    assert len(lacking(GRAVITY + quake(), cases={"EX": {"purpose": "drift"}, "EX2": {}})) >= 4


@pytest.mark.parametrize(("shear", "status"), [("-50 kip", "pass"), ("50 kip", "fail")])
def test_two_cases_may_be_the_two_signs(shear, status):
    sums = [x for x in wind(cases=("WXP", "WXN")) if min(x.values()) > 0]
    cases = {"WXP": {"base_shear": "50 kip"}, "WXN": {"base_shear": shear}}
    assert complete(GRAVITY + sums, cases=cases).status == status


def test_roof_loads_are_alternatives():
    assert lacking([{"D": 1.4}], cases={"L": {}, "R": {}, "S": {}, "W": {"spectrum": False}}) >= {
        *("1.2D + 1.6L + 0.5Lr", "1.2D + 1.6L + 0.5S", "1.2D + L + 1.6Lr", "1.2D + L + 1.6S"),
        *("1.2D + 1.6S - 0.5W(W)", "1.2D + L + 0.5Lr + W(W)"),
    }
    assert lacking([{"D": 1.4}], cases={"S": {}, "W": {}}) == {
        "1.2D + 1.6S",
        *(
            f"{bare} {sign} {W}(W)"
            for sign in "+-"
            for bare, W in (("1.2D + 1.6S", "0.5W"), ("1.2D + 0.5S", "W"), ("0.9D", "W"))
        ),
    }


def test_allowable_stress_design():
    lateral = ({"D": 1, "WX": 0.6}, {"D": 1, "L": 0.75, "WX": 0.45}, {"D": 0.6, "WX": 0.6})
    sums = [
        {"D": 1},
        {"D": 1, "L": 1},
        *(x | {"WX": s * x["WX"]} for x in lateral for s in (1, -1)),
    ]
    row = complete(sums, "ibc-2018", steel={"method": "asd"})
    assert (row.status, row.clause) == ("pass", "1605.3.1")
    assert complete(sums, "ibc-2018").status == "fail"


def test_notional_loads_may_join_and_other_loads_may_not():
    assert complete([x | {"NX": 1.2} for x in GRAVITY]).status == "pass"
    assert len(lacking([x | {"NX": 1.2} for x in GRAVITY], cases={"NX": {"type": "other"}})) == 2


def edited(change, sums=GRAVITY):
    found = model(sums)
    found["cases"][-1] |= change
    return found


@pytest.mark.parametrize(
    "factors",
    [
        "D: 1.2, L: 1.6",
        "d=1,2; l=1,6",
        "1.2D + 1.6 L",
        [{"D": 1}, {"D": 1.2, "L": 1.6}],
        "D: 1 | D: 1.2, L: 1.6",
        {"U0": 0.5, "D": 0.5, "L": 1.6},
    ],
)
def test_factors_as_they_are_typed(factors):
    assert (
        checker.audit(edited({"factors": factors})).rows("combinations.complete")[0].status
        == "pass"
    )


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"factors": {"Dd": 1}}, "there is no case 'Dd'"),
        ({"factors": {"U1": 1}}, "holds itself"),
        ({"factors": {"D": "much"}}, "is not a number"),
        ({"factors": "see sheet 4?"}, "is not understood"),
        ({"type": "dead"}, "concerns combination cases only"),
    ],
)
def test_bad_factors_are_refused(change, said):
    with pytest.raises(checker.InputError, match=said):
        checker.load(edited(change))


def test_what_cannot_be_told_is_not_checked():
    unknown = edited({})
    del unknown["cases"][-1]["factors"]
    assert checker.audit(unknown).rows("combinations.complete")[0].status == "not_checked"
    assert complete(GRAVITY + quake(), seismic={}).status == "not_checked"
    assert complete(GRAVITY + quake()[1:], seismic={}).status == "fail"


def test_a_combination_with_no_forces_does_not_count():
    found = model(
        GRAVITY, members=[{"name": "C"}], forces=[{"member": "C", "case": "U0", "P": "1 kip"}]
    )
    assert checker.audit(found).rows("combinations.complete")[0].status == "fail"


@pytest.mark.parametrize(
    ("sums", "status"), [(WHOLE, "checked"), (GRAVITY + wind(), "partly_checked")]
)
def test_the_scope_names_a_load_with_no_case(sums, status):
    scope = {each.id: each.status for each in checker.audit(model(sums)).scope}
    assert scope["combinations.analysis"] == status


def test_a_dead_case_may_be_left_out_only_where_it_resists():
    sums = [x | {"D2": x["D"]} if x["D"] > 1 else x for x in GRAVITY + wind()]
    assert complete(sums).status == "pass"


def test_a_direction_with_only_a_case_for_drift_is_not_checked():
    assert complete(GRAVITY + quake(), cases={"EY": {"purpose": "drift"}}).status == "not_checked"


def test_one_negative_case_does_not_answer_for_two():
    sums = [x for x in wind(cases=("WXA", "WXB", "WXN")) if min(x.values()) > 0]
    cases = {name: {"base_shear": f"{V} kip"} for name, V in (("WXA", 9), ("WXB", 9), ("WXN", -9))}
    assert complete(GRAVITY + sums, cases=cases).status == "fail"
