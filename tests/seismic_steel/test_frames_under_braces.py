"""The statics of braced bays, and the checks of their beams and columns on each limit."""

from math import pi

import pytest
from pytest import approx

import checker
from tests.seismic_steel.framed import bench, forces, judged, member, model, said
from tests.seismic_steel.test_expected_brace_forces import BRACE, LOADS, STIFF, bay, levels

T, C = 500, 300
STRENGTHS = {"bay_T": f"{T} kip", "bay_C": f"{C} kip"}
SIN, COS = 0.8, 0.6
ROWS = forces("C", D=100, L=50, EX=10)


def frame(bays, stories=None, system="SCBF", rows=ROWS, column=None, beam=None, **options):
    members = [
        BRACE,
        member("C", "column", "W14X132", Kx=1, **(column or {})),
        member("G", "beam", "W30X261", 30, **STIFF | (beam or {})),
    ]
    framing = {"levels": levels(stories or len(bays)), "braced_bays": bays} if bays else {}
    return model(system, members, rows, **framing, **options)


def on_column(bays, stories=None):
    found = bench(frame(bays, stories), STRENGTHS)
    return [
        found.value(f"seismic_steel.Ecl_{x}", "kip", member="C") / SIN
        for x in ("compression", "tension")
    ]


@pytest.mark.parametrize(
    ("patterns", "side", "pressed", "pulled"),
    [
        (["up-right", "up-right"], "left", C, T),
        (["up-left", "up-left"], "right", C, T),
        (["up-left", "up-left"], "left", 2 * T, 2 * C),
    ],
)
def test_single_diagonals_press_a_column_one_way_and_pull_it_the_other(
    patterns, side, pressed, pulled
):
    low, high = (bay(n, x, width=15) for n, x in enumerate(patterns, 1))
    assert on_column([low | {f"column_{side}": "C"}, high]) == approx([pressed, pulled])


def test_a_column_takes_nothing_from_the_story_under_it():
    low, high = bay(1, "x", width=15), bay(2, "x", width=15, column_left="C")
    assert on_column([low, high]) == approx([T, C])


def test_a_bay_off_its_beam_does_not_concern_the_columns_above_that_beam():
    bays = [bay(1, "inverted-v", width=40), bay(2, "inverted-v", column_left="C")]
    assert judged(frame(bays), "column_under_braces").status == "pass"


@pytest.mark.parametrize("positions", [(0, 0.1), (7.3, 7.2), (0, 0.06, 0.12)])
def test_a_column_line_that_creeps_by_a_tenth_of_a_foot_keeps_all_its_braces(positions):
    bays = [bay(n, "x", width=15, position=f"{x} ft") for n, x in enumerate(positions, 1)]
    bays[0] |= {"column_left": "C"}
    stories = len(bays)
    assert on_column(bays)[0] == approx(stories * T + (stories - 1) * C)


@pytest.mark.parametrize(("position", "width"), [(0.102, 29.898), (0, 29.898), (-5, 30)])
def test_a_bay_further_off_the_line_stands_within_the_beams_span(position, width):
    low = bay(1, "inverted-v", column_left="C", **LOADS)
    built = frame([low, bay(2, "x", width=width, position=f"{position} ft")])
    for rule in ("column_under_braces", "beam_under_braces"):
        found = judged(built, rule)
        assert (found.status, "within the span" in said(found)) == ("not_checked", True)


@pytest.mark.parametrize(
    ("pattern", "position", "met"),
    [("v", 0, True), ("x", 0, False), ("v", 30, False), ("v", -30, False)],
)
def test_only_a_V_that_stands_on_a_beam_meets_it_in_its_span(pattern, position, met):
    built = frame([bay(1, "x", **LOADS), bay(2, pattern, position=f"{position} ft")])
    assert bench(built).value("seismic_steel.in_V", member="G") == met


def test_a_bay_needs_a_story_under_it():
    built = frame([bay(1, "x")]) | {"levels": [{"name": "1", "elevation": "0 ft"}]}
    with pytest.raises(checker.InputError, match="has no story under it"):
        checker.audit(built)


def test_a_frame_line_may_have_half_a_million_pairs_of_bays():
    bays = [bay(1, "x", position=f"{30 * n} ft", name=str(n)) for n in range(708)]
    with pytest.raises(checker.InputError, match="pairs of bays"):
        judged(frame([bays[0] | LOADS, *bays[1:]], 1), "beam_under_braces")


SWAYED = {"member": "G", "braced_bay": "A1, swaying right", "brace_state": "buckling"}


def in_beam(found, name, unit):
    """Under 1.4D + L, which is 2 kip/ft."""
    return found.value(f"seismic_steel.{name}", unit, **SWAYED, combination="1.2D + Ev + L + Ecl")


@pytest.mark.parametrize(
    ("patterns", "width", "P"),
    [
        (["x"], 15, (T - C) * COS / 2),
        (["x", "x"], 15, (T - C) * COS),
        (["up-right", "up-right"], 15, T * COS),
        (["up-left", "up-left"], 15, -C * COS),
        (["inverted-v"], 30, (T + C) * COS / 2),
    ],
)
def test_a_beams_axial_force_by_statics(patterns, width, P):
    bays = [bay(n, x, width=width) for n, x in enumerate(patterns, 1)]
    found = bench(frame([bays[0] | LOADS, *bays[1:]]), STRENGTHS)
    assert in_beam(found, "beam_P", "kip") == approx(P)


CHEVRON = frame([bay(1, "inverted-v", **LOADS)])


def kips(**forces):
    return {x.replace("steel_", "steel."): f"{y} kip" for x, y in forces.items()}


@pytest.mark.parametrize(("Pt", "P"), [(1001, 100), (1000, 100), (999, -200)])
def test_the_half_of_a_beam_nearer_its_strength_governs_and_compression_in_a_tie(Pt, P):
    values = kips(squeeze=-100, push=-300, steel_Pc=500, steel_Pt=Pt)
    assert in_beam(bench(CHEVRON, values), "beam_P", "kip") == approx(P)


@pytest.mark.parametrize(
    ("Q", "M", "V"),
    [
        (20, 225 + 150, 30 + 10),
        (-10, 25**2 / 4, 25),  # Where the shear is zero, 12.5 ft from each end.
        (-50, 375 - 225, 25),
        (-100, 750 - 225, 50),
    ],
)
def test_moment_and_shear_of_a_simple_span_pressed_or_lifted_at_its_middle(Q, M, V):
    found = bench(CHEVRON, kips(downward=Q, beam_P=-100))
    assert [in_beam(found, "beam_M", "kip-ft"), in_beam(found, "beam_V", "kip")] == approx([M, V])


def test_compression_amplifies_the_beams_moment():
    built = frame([bay(1, "inverted-v", **LOADS)], beam={"Lx": "30 ft"})
    Pe1 = pi**2 * 29000 * 13100 / 360**2
    found = bench(built, kips(downward=0, beam_P=2000))
    assert in_beam(found, "beam_M", "kip-ft") == approx(225 / (1 - 2000 / Pe1))


LOADED = kips(steel_Pc=1000, steel_Pt=2000, beam_V=0) | {"steel.Mcx": "900 kip-ft"}


@pytest.mark.parametrize(("P", "share"), [(400, 0.4), (-600, 0.3)])
def test_a_beam_is_held_to_its_strength_in_compression_or_in_tension(P, share):
    values = LOADED | kips(beam_P=P) | {"beam_M": "450 kip-ft"}
    assert judged(CHEVRON, "beam_under_braces", values).ratio == approx(share + 8 / 9 * 0.5)


@pytest.mark.parametrize(("realistic", "status"), [(250, "pass"), (249, "not_checked")])
def test_a_beam_must_also_pass_if_it_is_free_to_twist(realistic, status):
    """150 kip is 0.15 of its strength, by Eq. H1-1b, and 0.6 of 250 kip, by Eq. H1-1a."""
    values = LOADED | kips(beam_P=150, steel_Pc_realistic=realistic) | {"beam_M": "405 kip-ft"}
    found = judged(CHEVRON, "beam_under_braces", values)
    assert (found.status, "free to twist" in said(found)) == (status, status != "pass")


@pytest.mark.parametrize(
    ("Q", "Lb", "status"), [(-1, 0, "not_checked"), (0, 0, "pass"), (-1, 5, "pass")]
)
def test_only_a_lifted_beam_needs_braces_on_its_bottom_flange(Q, Lb, status):
    built = frame([bay(1, "inverted-v", **LOADS)], beam={"Lb": f"{Lb} ft"})
    assert judged(built, "beam_under_braces", kips(downward=Q)).status == status


@pytest.mark.parametrize("load", ["dead", "live"])
def test_a_beam_needs_both_its_dead_and_its_live_load(load):
    built = frame([bay(1, "inverted-v", beam="G", **{load: "1 kip/ft"})])
    assert "braced_bays.dead and live" in said(judged(built, "beam_under_braces"))


def test_an_ordinary_frames_braces_are_taken_as_buckled():
    built = frame([bay(1, "inverted-v", **LOADS)], system="OCBF")
    assert judged(built, "beam_under_braces").at["brace_state"] == "post-buckling"


def test_a_beams_web_takes_its_greatest_thrust():
    for pattern, width in (("inverted-v", 30), ("up-right", 15)):
        bays = [bay(1, pattern, width=width, **LOADS), bay(2, pattern, width=width)]
        found = bench(frame(bays), STRENGTHS).value("seismic_steel.Pr", "kip", member="G")
        assert found == approx(T * COS)


def ordinary(rows, **options):
    built = frame([bay(1, "inverted-v", **LOADS)], system="OCBF", rows=rows, **options)
    return bench(built).value("seismic_steel.brace_pull", "kip", member="B")


@pytest.mark.parametrize(
    "options", [{"cases": {"EX": {"spectrum": True}}}, {"steel": {"method": "asd"}}]
)
def test_an_ordinary_Vs_tension_is_its_seismic_force_times_Omega0(options):
    assert ordinary(forces("B", D=5, EX=60), **options) == approx(2 * 60)


def test_combination_cases_do_not_lower_or_raise_an_ordinary_Vs_tension():
    marked = {"cases": {"U": {"overstrength": True}}}
    assert ordinary(forces("B", U=200), **marked) == approx(65 * 9.74)
    assert ordinary(forces("B", D=5, EX=60, U=200), **marked) == approx(2 * 60)


@pytest.mark.parametrize(
    ("system", "pattern", "edition", "limited"),
    [
        ("OCBF", "v", "16", ["B"]),
        ("OCBF", "x", "16", []),
        ("OCBF", "v", "05", []),
        ("SCBF", "v", "16", []),
    ],
)
def test_overstrength_is_worked_for_columns_and_an_ordinary_Vs_braces(
    system, pattern, edition, limited
):
    found = bench(frame([bay(1, pattern, **LOADS)], system=system, edition=edition))
    assert [x for x in "BCG" if found.value("seismic_steel.needs_Em", member=x)] == [*limited, "C"]


@pytest.mark.parametrize(
    ("system", "listed"),
    [("SCBF", ["tension", "compression"]), ("OCBF", ["tension"]), ("EBF", [])],
)
def test_only_a_concentric_frames_braces_have_expected_strengths(system, listed):
    values = bench(frame(None, system=system)).ledger("seismic_steel.expected").values
    found = {(x.name, x.subject["member"]) for x in values}
    assert found == {(f"seismic_steel.expected_{x}", "B") for x in listed}


def stated(Ecl, values=None, rule="column_under_braces", **options):
    return judged(frame(None, column={"Ecl": f"{Ecl} kip"}, **options), rule, values, member="C")


def test_the_braces_act_only_in_the_seismic_combinations():
    assert stated(10, rows=forces("C", D=100, L=500, EX=1)).demand.value == approx(140 + 500 + 10)


def test_a_takedowns_load_adds_to_the_braces():
    values = {"steel.taken_down": True} | kips(steel_P_takedown=300)
    assert stated(100, values, rows=forces("C", D=10, EX=10)).demand.value == approx(14 + 300 + 100)


@pytest.mark.parametrize(("Pt", "limit"), [(1000, 1000), (999, 999)])
def test_a_column_is_shown_in_compression_unless_tension_is_worse(Pt, limit):
    found = stated(100, kips(P_gravity=0, steel_Pc=1000, steel_Pt=Pt))
    assert found.limit.value == approx(limit)
    assert ("in tension" in said(found)) == (Pt < 1000)


def test_a_column_with_no_force_is_not_in_tension():
    found = stated(0, kips(P_limited=0))
    assert (found.limit.value, "in tension" in said(found)) == (approx(1510, 3e-3), False)


def test_only_a_failure_under_the_bays_own_force_is_told_of_members_Ecl():
    bays = frame([bay(1, "inverted-v", column_left="C")])
    rows = [judged(bays, "column_under_braces", kips(steel_Pc=Pc)) for Pc in (100, 1000)]
    rows += [stated(2000), stated(100)]
    assert [x.status for x in rows] == ["fail", "pass"] * 2
    assert ["give one as members.Ecl" in said(x) for x in rows] == [True, False, False, False]


@pytest.mark.parametrize(
    ("name", "system", "edition", "idle"),
    [
        ("column", "SCBF", "16", False),
        ("column", "SCBF", "05", True),
        ("column", "OCBF", "16", True),
        ("beam", "SCBF", "16", True),
    ],
)
def test_a_stated_force_that_no_rule_uses_is_warned_of(name, system, edition, idle):
    own = {name: {"Ecl": "100 kip"}}
    built = frame([bay(1, "inverted-v", **LOADS)], system=system, edition=edition, **own)
    warnings = bench(built).ledger("seismic_steel.Ry").warnings
    assert any("is not used for" in x for x in warnings) == idle


SLENDER_WEB = {"steel.lambda_w": 40, "steel.lambda_f": 5}


def test_a_columns_web_passes_only_with_all_its_braces_and_its_gravity_load():
    def status(bays, stories=1, **options):
        built = frame(bays, stories, **options)
        return judged(built, "width_thickness", SLENDER_WEB, member="C").status

    low, Ecl = bay(1, "inverted-v", column_left="C"), {"Ecl": "0 kip"}
    assert [status([low]), status([low], 2)] == ["pass", "not_checked"]
    assert status([low], 2, column=Ecl) == "pass"
    assert status(None, column=Ecl, rows=forces("C", D=-10, EX=1)) == "pass"
    marked = {"rows": forces("C", U=100), "cases": {"U": {"overstrength": True}}}
    assert status([low], **marked) == "not_checked"
