"""Which of an analysis's combinations serves for one of the code's, and what is said if none."""

import pytest

import checker
from tests.combinations.test_complete import GRAVITY, SITE, complete, lacking, model, quake, wind

ASD = {"steel": {"method": "asd"}}
BOTH_WAYS = {"combinations": {"orthogonal": True}}
SPECTRA = {name: {"spectrum": True} for name in ("EX", "EY")}
QUAKE = {"D": 1.4, "L": 1, "EX": 1.3}
FIRST = "1.4D + L + 1.3E(EX)"


@pytest.mark.parametrize("SDS", [0.25, 0.5, 0.65, 1.0, 1.1, 1.2])
def test_allowable_stress_design_needs_the_vertical_effect_on_the_whole_dead_load(SDS):
    """ASCE 7-16 §2.4.5: D + 0.7Ev + 0.7Eh, and D + 0.525Ev + 0.525Eh + 0.75L."""

    def status(on_D, with_L):
        rows = ({"D": on_D}, 0.7), ({"D": with_L, "L": 0.75}, 0.525), ({"D": 0.6 - 0.14 * SDS}, 0.7)
        sums = [x | {"EX": sign * on_E} for x, on_E in rows for sign in (1, -1)]
        site = {"SDS": SDS, "SD1": 0.4, "S1": 0.3, "rho": 1}
        return complete([{"D": 1}, {"D": 1, "L": 1}, *sums], seismic=site, **ASD).status

    full = 1 + 0.14 * SDS, 1 + 0.105 * SDS
    assert [status(*x) for x in (full, (1.3, 1.3))] == ["pass", "pass"]
    assert [status(*x) for x in ((1, full[1]), (full[0], 1))] == ["fail", "fail"]


def fault(wanted, *sums, **keys):
    """What is said of one of the code's combinations, or None if something serves for it."""
    notes = (x.removeprefix("The analysis lacks ") for x in complete(sums, **keys).notes)
    found = (x.removesuffix(".").partition(": ") for x in notes)
    return next((why for label, _, why in found if label == wanted), None)


@pytest.mark.parametrize(
    ("wanted", "factors", "case", "within", "beyond", "keys"),
    [
        ("1.2D + 1.6L", GRAVITY[1], "L", 1.5949, 1.5948, {}),
        ("0.9D + W(WX)", {"WX": 1}, "D", 0.9051, 0.9052, {}),
        ("0.9D + W(WX)", {"D": 0.9}, "WX", 0.9949, 0.9948, {}),
        (f"{FIRST} + 0.39E(y)", QUAKE, "EY", 0.3849, 0.3848, BOTH_WAYS),
    ],
)
def test_a_factor_may_be_rounded_to_two_decimals(wanted, factors, case, within, beyond, keys):
    """That is 0.005, with 0.0001 to spare."""
    assert fault(wanted, factors | {case: within}, **keys) is None
    assert f"has {beyond:.4g} on {case}" in fault(wanted, factors | {case: beyond}, **keys)


@pytest.mark.parametrize(
    ("wanted", "factors", "keys", "said"),
    [
        ("1.4D", {"D": 1.2}, {}, "has 1.2 on D, where the code asks 1.4"),
        ("1.2D + 1.6L", {"D": 1.2, "L": 0.8}, {}, "has 0.8 on L, where the code asks 1.6"),
        ("D + L", {"D": 1, "L": 0.5}, ASD, "has 0.5 on L, where the code asks 1"),
        ("D + L", {"D": 0.9, "L": 1}, ASD, "has 0.9 on D, where the code asks 1"),
        (FIRST, QUAKE | {"L": 0.6}, {}, "has 0.6 on L, where the code asks 1"),
        (FIRST, QUAKE | {"L": 0.5}, {}, "asks 1 unless combinations.half_live applies"),
        ("1.2D + S", {"D": 1.2, "S": 0.5}, {"code": "asce7-22"}, "on S, where the code asks 1"),
        ("1.4D + L + E(EX)", QUAKE | {"EX": 0.7}, {"seismic": SITE | {"rho": 1}}, "code asks 1"),
        (
            "0.6667D + L + 0.6W(WX)",
            {"D": 0.6, "L": 0.8, "WX": 0.6},
            {"code": "ibc-2018", "combinations": {"alternative": True}, **ASD},
            "has 0.8 on L, where the code asks 1",
        ),
        (
            f"{FIRST} + 0.39E(y)",
            QUAKE | {"EY": 0},
            BOTH_WAYS,
            "along y, which the 100/30 rule asks",
        ),
        (
            f"{FIRST} + 0.39E(y)",
            QUAKE | {"EY": -0.39},
            BOTH_WAYS,
            "sign, which the 100/30 rule asks",
        ),
        (
            "1.4D + L ± 1.3E(EX) ± 0.39E(y)",
            QUAKE | {"EY": -0.3},
            BOTH_WAYS | {"cases": SPECTRA},
            "has 0.3 on EY, where the code asks 0.39 by the 100/30 rule",
        ),
    ],
)
def test_the_reason_that_is_given_for_a_wrong_factor(wanted, factors, keys, said):
    assert fault(wanted, factors, **keys).endswith(said)


def test_a_combination_with_nothing_like_it_is_only_named():
    notes = complete([{"D": 1.4}, {"D": 1.2, "L": 1.6, "WX": 1}]).notes
    assert "The analysis lacks 1.2D + 1.6L." in notes
    assert not any("lacks 1.4D" in x or "it has all" in x.lower() for x in notes)


def test_the_analysis_names_what_serves_and_counts_them():
    def found(sums):
        ledger = checker.audit(model(sums, cases={"L": {}}), only="combinations")
        served = [v.value for v in ledger.values if v.name == "combinations.served_by"]
        return served, "has all 2 of the code's" in str(ledger.results[0].notes)

    assert found(GRAVITY[::-1]) == (["U1", "U0"], True)
    assert found(GRAVITY[:1]) == (["U0", "none"], False)


RIGHT = QUAKE | {"EY": 0.39}


@pytest.mark.parametrize(
    ("far", "near"),
    [
        ({"D": 1.2}, {"L": 0.9}),
        ({"L": 0.8}, {"EX": 1.2}),
        ({"L": 0.8}, {"EY": 0.3}),
        ({"EX": 0.9}, {"L": 0.9}),
        ({"EY": 0}, {"L": 0.02}),
        ({"D": 0.9, "L": 0.48}, {"EY": 0}),
        ({"L": 0.99}, {"N": 1}),
    ],
)
def test_the_nearest_is_the_one_whose_factors_are_least_wrong(far, near):
    """A missing earthquake at right angles counts as a factor of 1, and a stray case as none."""
    keys = BOTH_WAYS | {"cases": {"N": {"type": "other"}}}
    for sums, name in (((far, near), "U1"), ((near, far), "U0")):
        assert f"nearest, {name}," in fault(
            f"{FIRST} + 0.39E(y)", *(RIGHT | x for x in sums), **keys
        )


def test_of_two_that_are_as_near_the_first_by_name_is_taken():
    assert "nearest, U0," in fault("1.2D + 1.6L", {"D": 1.2, "L": 1.1}, {"D": 1.3, "L": 1.1})


def test_four_faults_and_four_cases_are_named_at_most():
    alike = {f"D{n}": 1.2 for n in range(5)}
    assert "1.2 on D0, D1, D2, D3, where" in fault("1.4D", alike)
    assert fault("1.4D", {f"D{n}": 1 + n / 100 for n in range(5)}).count("where the code") == 4


def test_two_hundred_that_are_lacking_are_named_at_most():
    row = complete([{"D": 1.4}], cases={f"W{n}": {} for n in range(51)})
    assert sum("analysis lacks" in note for note in row.notes) == 200
    assert "204 must be added" in str(row.notes)


@pytest.mark.parametrize(
    ("others", "serves"),
    [
        ({"EY": 1.3}, True),
        ({"EY": 1.31}, False),
        ({"EY": 0.39, "EY2": 0.39}, True),
        ({"EY": 0.39, "EY2": 0.39, "EY3": 0.39}, False),
        ({"EX2": 0.39}, True),
        ({"WY": 0.5}, False),
    ],
)
def test_two_spectra_that_are_no_heavier_may_join_a_static_case(others, serves):
    cases = {name: {"spectrum": True} for name in others if name != "WY"}
    assert fault(FIRST, QUAKE | others, cases=cases) == (None if serves else "")


@pytest.mark.parametrize(("other", "lead"), [("EX2", "EX"), ("WY", "WX"), ("EY", "WX")])
def test_two_alternatives_in_one_sum_serve_for_neither(other, lead):
    wanted, D = (FIRST, 1.4) if lead == "EX" else ("1.2D + L + W(WX)", 1.2)
    assert fault(wanted, *({"D": D, "L": 1, lead: 1.3, other: x} for x in (0.3, -0.3))) == ""


def test_a_static_case_at_right_angles_must_act_each_way():
    assert fault(FIRST, QUAKE | {"EY": 0.39}) == "U0 adds EY with one sign only"
    assert fault(FIRST, QUAKE | {"EY": 0.39}, QUAKE | {"EY": -0.39}) is None


def test_the_heavier_of_two_cases_at_right_angles_is_the_companion():
    assert fault(f"{FIRST} + 0.39E(y)", RIGHT | {"EY2": 0.1}, **BOTH_WAYS) is None


def test_the_100_30_rule_is_for_earthquakes_and_takes_each_directions_rho():
    assert complete(GRAVITY + wind(), **BOTH_WAYS).status == "pass"
    site = {"seismic": SITE | {"rho": {"x": 1.3, "y": 1}}}
    found = lacking(GRAVITY, cases={"EX": {}, "EY": {"spectrum": True}}, **site, **BOTH_WAYS)
    assert {x.removeprefix("0.7D ") for x in found if x.startswith("0.7D")} == {
        *(f"{sign} 1.3E(EX) ± 0.3E(y)" for sign in "+-"),
        *(f"± E(EY) {sign} 0.39E(x)" for sign in "+-"),
    }


@pytest.mark.parametrize(("SDS", "status"), [(0.32, "pass"), (0.33, "fail")])
def test_nonparallel_systems_need_the_100_30_rule_from_category_C(SDS, status):
    """ASCE 7-16 §12.5.3, and Table 11.6-1."""
    site = {"SDS": SDS, "SD1": 0.1, "S1": 0.06, "irregularities": ["nonparallel"]}
    assert complete(GRAVITY + quake(1, 0.2 * SDS), seismic=site).status == status


def test_the_100_30_rule_needs_each_cases_direction():
    sums = GRAVITY + [
        x | {"E": sign * 1.3} for x in ({"D": 1.4, "L": 1}, {"D": 0.7}) for sign in (1, -1)
    ]
    assert complete(sums).status == "pass"
    assert "a direction on each seismic case" in str(complete(sums, **BOTH_WAYS).notes)
    assert complete(sums[:-1], **BOTH_WAYS).status == "fail"


@pytest.mark.parametrize(
    ("shears", "status"), [((0.5, -0.5), "pass"), ((9, -9, 0), "fail"), ((0, 0), "fail")]
)
def test_only_cases_that_state_opposite_shears_are_a_pair(shears, status):
    cases = {f"WX{n}": {"base_shear": f"{V} kip"} if V else {} for n, V in enumerate(shears)}
    sums = [x for x in wind(cases=cases) if min(x.values()) > 0]
    assert complete(GRAVITY + sums, cases=cases).status == status
    assert fault("0.9D - W(WX0)", *sums, cases=cases) == (None if any(shears) else "")


def test_where_no_combination_has_either_kind_the_spectrum_is_asked_for():
    found = lacking([{"D": 1.4}], cases={"EX": {"spectrum": True}, "EXS": {}})
    assert found == {"1.4D ± 1.3E(EX)", "0.7D ± 1.3E(EX)"}


@pytest.mark.parametrize(
    ("code", "methods", "alternative", "clause"),
    [
        ("asce7-16", ("asd", "asd"), False, "2.4"),
        ("asce7-16", ("lrfd", "asd"), False, "2.3 and 2.4"),
        ("ibc-2018", ("asd", "asd"), True, "1605.3.2"),
    ],
)
def test_the_clause_is_that_of_the_cases_design_methods(code, methods, alternative, clause):
    stated = model([{"D": 1.4}] * 2, code, combinations={"alternative": alternative})
    for case, method in zip(stated["cases"][1:], methods, strict=True):
        case["method"] = method
    assert checker.audit(stated, only="combinations").results[0].clause == clause


@pytest.mark.parametrize(("loaded", "status"), [(("U0", "D"), "pass"), (("U0", "U1"), "pass")])
def test_beside_load_cases_with_forces_every_combination_counts(loaded, status):
    forces = [{"member": "C", "case": case, "P": "1 kip"} for case in loaded]
    assert complete(GRAVITY, members=[{"name": "C"}], forces=forces).status == status


def test_a_combination_with_no_factors_takes_no_pass_away():
    stated = model(GRAVITY)
    stated["cases"].append({"name": "U9", "type": "combination"})
    assert checker.audit(stated, only="combinations").results[0].status == "pass"


def test_a_case_for_drift_alone_takes_no_failure_away():
    assert complete(GRAVITY[:1], cases={"L": {}, "WX": {"purpose": "drift"}}).status == "fail"


def test_an_amended_combination_need_have_no_dead_load(tmp_path):
    text = 'amends = "asce7-16"\n[tables."combinations.strength"]\nbare = [{ W = 1.0 }]'
    (path := tmp_path / "city.toml").write_text(text)
    bare = [{"D": 0.001, "WX": sign} for sign in (1, -1)]
    keys = {"codes": ["asce7-16", str(path)]}
    assert complete(GRAVITY + wind(cases=["WX"]), **keys).status == "fail"
    assert complete(GRAVITY + wind(cases=["WX"]) + bare, **keys).status == "pass"


def test_allowable_stress_design_takes_30_percent_of_its_own_factor():
    wanted, factors = "1.14D + 0.91E(EX) + 0.273E(y)", {"D": 1.14, "EX": 0.91}
    assert fault(wanted, factors | {"EY": 0.273}, **ASD, **BOTH_WAYS) is None
    assert "asks 0.273" in fault(wanted, factors | {"EY": 0.26}, **ASD, **BOTH_WAYS)


def test_a_wind_and_an_earthquake_of_opposite_shears_are_no_pair():
    cases = {"WX": {"base_shear": "9 kip"}, "EX": {"base_shear": "-9 kip"}}
    assert "0.9D - W(WX)" in lacking(GRAVITY, cases=cases)


def test_a_static_torsion_beside_a_spectrum_must_act_each_way():
    wanted = "1.4D + L ± 1.3E(EX) ± 0.39E(y)"
    found = fault(wanted, RIGHT | {"EXT": 1.3}, cases=SPECTRA, **BOTH_WAYS)
    assert found == "U0 adds EXT with one sign only"


def test_the_direction_that_has_only_a_case_for_drift_is_named():
    row = complete(GRAVITY + wind(cases=["WX"]), cases={"WY": {"purpose": "drift"}})
    assert "a wind case for strength along y" in str(row.notes)


def test_combinations_with_no_factors_get_no_row():
    stated = model([], cases={"D": {}})
    stated["cases"].append({"name": "U", "type": "combination"})
    assert checker.audit(stated, only="combinations").results == []
