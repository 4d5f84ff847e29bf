"""The settings of an analysis are used or asked about, and its cases taken for what they are."""

from pathlib import Path

import pytest
from pytest import approx

import checker
from tests.exports.text_models import (
    SITE,
    by_name,
    combo,
    e2k,
    forces,
    imported,
    interaction,
    loads,
    s2k,
)

POST = 'POINT "a" 0 0\nLINE "A" COLUMN "a" "a" 1\nLINEASSIGN "A" "M" SECTION "W10X49"\n'
LOADS = loads(D="Dead", L="Live", E="Seismic")
AISC = 'STEELPREFERENCE CODE "AISC 360-16"'


def seismic(more, stories="R 14"):
    return imported(e2k(f'{LOADS}SEISMIC "E" "ASCE 7-16" DIR "X" {SITE} {more}', stories), drift())


def drift(ratio=0.0034):
    Path("d.csv").write_text(
        f"Story,Output Case,Case Type,Direction,Drift\nR,E,LinStatic,X,{ratio}"
    )
    return "d.csv"


def story_drift(model):
    return checker.audit(model).rows("drift.seismic_story", level="R")[0]


def test_asd_is_taken_from_the_preferences():
    # W10X49 at 12 ft: Pn = 512.3/0.9, and Pn/1.67 = 340.9 kip.
    body = f'{POST}{LOADS}{combo("A", D=1.21, E=0.7)}{AISC} PROVISION "ASD"'
    model = imported(e2k(body), forces("M,A,A,Combination,0,-400,0"))
    assert interaction(model, "M/A").ratio == approx(400 / 340.9, rel=1e-3)


@pytest.mark.parametrize(
    ("design", "p_delta", "analysis", "blocked"),
    [
        ('"DIRECT ANALYSIS"', 'PDELTA METHOD "ITERATIVE"', "direct", False),
        ('"EFFECTIVE LENGTH"', 'PDELTA METHOD "NONITERATIVE"', "effective_length", False),
        ('"DIRECT ANALYSIS"', 'PDELTA METHOD "NONE"', "first_order", False),
        ('"DIRECT ANALYSIS" SECONDORDERMETHOD "AMPLIFIED 1ST ORDER"', "", "first_order", False),
        ('"DIRECT ANALYSIS"', "", "direct", True),
    ],
)
def test_forces_are_of_second_order_only_if_the_analysis_was(design, p_delta, analysis, blocked):
    body = f"{POST}{LOADS}{combo('U', D=1.4)}{p_delta}\n{AISC} ANALYSISMETHOD {design}"
    model = imported(e2k(body), forces("M,A,U,Combination,0,-100,20"))
    assert (model["steel"]["analysis"], "to_confirm" in model) == (analysis, blocked)


def test_a_preference_that_is_not_understood_blocks_the_members():
    body = f"{POST}{LOADS}{combo('U', D=1.4)}{AISC} PHIBAISC05 0.9 SRLIMIT 0.95 NOVEL 2"
    row = interaction(imported(e2k(body), forces("M,A,U,Combination,0,-100,0")), "M/A")
    assert (row.status, "NOVEL = 2" in row.notes[1], "PHIB" in row.notes[1]) == (
        "not_checked",
        True,
        False,
    )


def test_the_period_type_says_whether_the_system_is_a_moment_frame():
    # 5 x 0.0034 / 1.25 against 0.015, which a moment frame divides by rho = 1.3.
    assert story_drift(seismic("CTTYPE 3")).ratio == approx(0.0136 / 0.015)
    assert story_drift(seismic("CTTYPE 0")).ratio == approx(1.3 * 0.0136 / 0.015)
    assert seismic("CTTYPE 3 R 8 OMEGA 3 CD 5.5")["seismic"]["system"]["moment_frame"] is True


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ('TOPSTORY "R"', "P rightly takes no load"),
        ("NOVEL 1", "NOVEL = 1"),
        ('PERIODTYPE "USER" USERT 0.4', "typed"),
    ],
)
def test_an_automatic_load_in_doubt_blocks_its_drifts(more, said):
    model = seismic(more, "P 10, R 14")
    row = story_drift(model | {"seismic": model["seismic"] | {"rho": 1}})
    assert (row.status, said in " ".join(row.notes)) == ("not_checked", True)
    assert row.notes[0] == "This passes at 0.907 only if what follows is true."


def test_a_load_over_the_whole_height_blocks_nothing():
    assert story_drift(seismic('TOPSTORY "R" BOTTOMSTORY "B" CTTYPE 3 FA 1.2')).status == "pass"


@pytest.mark.parametrize(
    ("along", "expected"),
    [('"X X+ECC" ECC 0.05', True), ('"X X+ECC" ECC 0.02', False), ('"X" ECC 0.05', False)],
)
def test_accidental_torsion(along, expected):
    assert by_name(seismic(f"DIR {along}")["cases"])["E"]["accidental_torsion"] is expected


BASEMENT = {
    "Story Definitions": "T1|R|12\nT1|G|12",
    "Tower and Base Story Definitions": "Tower|BSName|BSElev\n||ft\nT1|Base|-12",
    "Load Pattern Definitions": "E|No|Seismic",
    "Story Forces": "R|E|LinStatic|||Bottom|0|-60|0\nG|E|LinStatic|||Bottom|0|-100|0",
}


@pytest.mark.parametrize(
    ("flags", "roof", "shear", "asked"),
    [
        ((), "12 ft", "60 kip", True),
        (("--ground", "g"), "12 ft", "60 kip", False),
        (("--ground", "base"), "24 ft", "100 kip", False),
    ],
)
def test_a_basement_asks_where_the_ground_is(export, flags, roof, shear, asked):
    model = imported(export(BASEMENT), *flags)
    assert (model["levels"][0]["elevation"], model["cases"][0]["base_shear"]) == (roof, shear)
    assert ("to_confirm" in model) is asked


def test_a_basement_in_a_named_export_is_not_passed_over(export, run):
    name = export(BASEMENT)
    assert "G at or below Z = 0" in checker.audit({"levels": name}).rows("model.levels")[0].notes[0]
    assert "no level 'Grond'" in run("import", name, "-o", "m.yaml", "--ground", "Grond")[1]


def test_the_ground_is_where_the_loads_start():
    model = seismic('BOTTOMSTORY "G"', "R 14, G 10")
    assert [row["elevation"] for row in model["levels"]] == ["14 ft", "0 ft"]
    assert "ground is at G" in model["to_confirm"]["levels"]


def test_weights_may_come_from_the_dead_load(export):
    shears = "R|Dead|LinStatic|||Bottom|300|0|0\n2|Dead|LinStatic|||Bottom|800|0|0"
    model = imported(export({"Story Definitions": "T1|R|12\nT1|2|12", "Story Forces": shears}))
    assert [row["weight"] for row in model["levels"]] == ["300 kip", "500 kip"]
    assert "dead loads of Dead" in model["to_confirm"]["levels"]


def test_wind_takes_the_lowest_mode_and_earthquake_the_heaviest(export):
    modes = "Modal|1|2.5|0.03|0|0\nModal|2|2|0.02|0.7|0\nModal|3|0.2|0.6|0|0"
    model = imported(export({"Modal Participating Mass Ratios": modes}))
    assert model["modes"][2] == {"mode": 3, "period": "0.2 s", "mass_x": 0.6, "mass_y": 0}
    text = Path("m.yaml").read_text()
    assert "frequency: {x: 0.4 Hz, y: 0.5 Hz}" in text
    assert "period: {x: 0.2 s, y: 2 s}" in text


def test_nested_combinations_are_resolved():
    body = LOADS + combo("G", D=1, L=0.5) + combo("A", G=1.2, D=0.2, E=-1)
    body += combo("B", D=1.4) + combo("V", "Envelope", A=1, B=1) + combo("S", "SRSS", D=1, L=1)
    cases = by_name(imported(e2k(body))["cases"])
    assert cases["A"]["factors"] == {"D": 1.4, "L": 0.6, "E": -1}
    assert cases["V"]["factors"] == [cases["A"]["factors"], {"D": 1.4}]
    assert "factors" not in cases["S"]


def test_a_service_combination_is_not_judged_for_strength():
    body = POST + LOADS + combo("U", D=1.4) + combo("S", D=1, L=1)
    model = imported(e2k(body), forces("M,A,U,Combination,0,-100,0", "M,A,S,Combination,0,-300,0"))
    assert interaction(model, "M/A").combination == "U"
    assert checker.audit(model, codes="asce7-16").rows("combinations.complete")[0].status == "fail"


def test_drift_notional_and_other_cases():
    spectra = "".join(
        f'LOADCASE "{name}" TYPE "Response Spectrum"\n'
        f'LOADCASE "{name}" ACCEL "U1" FUNC "F" SF {scale}\n'
        for name, scale in (("RF", 60), ("RD", 48))
    )
    body = loads(D="Dead", ED="Seismic (Drift)", N="Notional", T="Temperature") + spectra
    cases = by_name(imported(e2k(body + combo("U", D=1.4, N=1.4, T=1)))["cases"])
    assert {name for name, case in cases.items() if case.get("purpose")} == {"ED", "RD"}
    assert (cases["N"]["type"], cases["T"]["type"]) == ("notional", "other")


def nonlinear(name, more="", **factors):
    terms = "".join(f'LOADCASE "{name}" LOADPAT "{load}" SF {x}\n' for load, x in factors.items())
    return f'LOADCASE "{name}" TYPE "Nonlinear Static" NLGEOMTYPE "PDelta" {more}\n{terms}'


def test_nonlinear_results_are_never_added():
    body = LOADS + nonlinear("ND", D=1) + nonlinear("NL", L=1) + nonlinear("NU", D=1.2, L=1.6)
    body += nonlinear("Push", 'LOADCONTROL "Displacement"', E=1)
    body += nonlinear("Next", 'INITCOND "ND"', D=1.2, L=1.6)
    body += combo("Sum", ND=1.2, NL=1.6) + combo("Twice", NU=2) + combo("Same", NU=1)
    cases = by_name(imported(e2k(body))["cases"])
    assert set(cases) == {"D", "L", "E", "NU", "Same"}
    assert cases["NU"]["factors"] == cases["Same"]["factors"] == {"D": 1.2, "L": 1.6}


def test_nonlinear_forces_that_are_typed_as_load_cases_do_not_pass():
    model = imported(e2k(POST), forces("M,A,D,NonStatic,0,-100,0"))
    ledger = checker.audit(
        model | {"codes": ["ibc-2018"], "cases": [{"name": "D", "type": "dead"}]}
    )
    assert (ledger.verdict, "nonlinear" in ledger.rows("model.forces")[0].notes[0]) == (
        "incomplete",
        True,
    )


@pytest.mark.parametrize(
    ("kind", "names", "steps"),
    [
        ("live", ("X", "X 2"), 1),
        ("live", ("X 1", "X 2"), 0),
        ("wind", ("X", "X 2"), 1),
        ("wind", ("X 1", "X 2"), 2),
    ],
)
def test_a_number_in_a_name_is_a_step_only_where_it_can_be(table, kind, names, steps):
    head = "Story,Column,Load Case/Combo,Station (ft),P (kip),V2 (kip),M3 (kip-ft)\n"
    Path("f.csv").write_text(head + "".join(f"M,A,{name},0,-1,0,0\n" for name in names))
    model = {
        "cases": [{"name": "X", "type": kind}],
        "members": [{"name": "M/A"}],
        "forces": "f.csv",
    }
    rows = table("forces", model)
    assert (len(rows.lines), bool(rows.unchecked)) == (steps, steps < 2)


def test_sap_joint_reactions_give_a_base_shear_with_its_sense():
    reactions = (
        f"Joint={n} OutputCase={case} CaseType=LinStatic F1={F} F2=0"
        for n in (1, 2)
        for case, F in (("WP", -10), ("WN", 12))
    )
    name = s2k(
        **{
            "LOAD PATTERN DEFINITIONS": "LoadPat=WP DesignType=Wind\nLoadPat=WN DesignType=Wind",
            "JOINT REACTIONS": "\n".join(reactions),
        }
    )
    assert [(c["direction"], c["base_shear"]) for c in imported(name)["cases"]] == [
        ("x", "20 kip"),
        ("x", "-24 kip"),
    ]


@pytest.mark.parametrize(
    ("forgotten", "said"),
    [
        ('LOADPATTERN "S" TYPE "Super Dead"\n', "leaves out S"),
        (loads(S="Super Dead").replace("SF 1", "SF 1.1"), "leaves out S pattern"),
        (loads(W="Wind").replace("SF 1", "SF 0.6"), "0.9D + W(W pattern)"),
    ],
)
def test_a_load_that_the_combinations_forget_is_missed(forgotten, said):
    body = POST + loads(D="Dead") + forgotten + combo("U", D=1.4)
    model = imported(e2k(body), forces("M,A,U,Combination,0,-100,0"))
    (row,) = checker.audit(model, codes="asce7-16").rows("combinations.complete")
    assert (row.status, said in " ".join(row.notes)) == ("fail", True)


def test_an_unused_nonlinear_case_does_not_make_the_forces_second_order():
    body = POST + LOADS + combo("U", D=1.4) + nonlinear("NU", D=1.4) + 'PDELTA METHOD "NONE"\n'
    body += f'{AISC} ANALYSISMETHOD "DIRECT ANALYSIS"'
    for case, analysis in (("U,Combination", "first_order"), ("NU,NonStatic", "direct")):
        assert imported(e2k(body), forces(f"M,A,{case},0,-100,9"))["steel"]["analysis"] == analysis


def test_a_base_shear_from_below_the_ground_is_asked_about(export):
    reactions = {
        "Base Reactions": "Output Case|FX|FY|FZ\n|kip|kip|kip\nE|-100|0|0",
        "Story Forces": "",
    }
    model = imported(export(BASEMENT | reactions), "--ground", "G")
    assert "from below the ground" in model["cases"][0]["to_confirm"]


def test_the_larger_mass_is_the_weight(export):
    tables = {"Story Definitions": "T1|R|12", "Mass Summary by Story": "R|1000|2000|0"}
    assert float(imported(export(tables))["levels"][0]["weight"][:-4]) == approx(64.348, rel=1e-4)
