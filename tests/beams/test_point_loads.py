"""Point loads on beams and girders, against the beam formulas and a numerical integration."""

import csv

import numpy as np
import pytest
import xlsxwriter
import yaml

import checker
from checker.errors import InputError
from tests.beams.bays import bay, member, row, sides
from tests.beams.test_simple_spans import ROOF, sag, snow
from tests.fixtures.test_folded_working import read, redo

approx = pytest.approx
EI = 29000 * 843 / 144  # A W21X44, in kip-ft².
COMPOSITE = {"slab": "S", "studs": 32}


def point(at, on="B", **loads):
    return {"member": on, "at": f"{at} ft", **{k: f"{v} kip" for k, v in loads.items()}}


def loaded(*points, codes="ibc-2018", **options):
    return bay(codes, point_loads=list(points), **options)


def greatest_sag(P, b, span=32):
    """AISC Manual Table 3-23, case 8, in inches."""
    a = span - b
    return 12 * P * a * b * (a + 2 * b) * (3 * a * (a + 2 * b)) ** 0.5 / (27 * EI * span)


def test_a_load_at_midspan():
    bench = loaded(point(16, dead=3, live=2))
    Pu = 1.2 * 3 + 1.6 * 2
    assert sides(bench, "flexure")[0] == approx(2.8 * 32**2 / 8 + Pu * 32 / 4)
    assert row(bench, "flexure").at == {"station": "1/2 span"}
    assert sides(bench, "shear")[0] == approx(2.8 * 16 + Pu / 2)
    per_kip = 12 * 32**3 / (48 * EI)
    assert sides(bench, "live_deflection")[0] == approx(sag(1) + 2 * per_kip, rel=1e-5)
    assert sides(bench, "total_deflection")[0] == approx(sag(2) + 5 * per_kip, rel=1e-5)


@pytest.mark.parametrize(("at", "station"), [(8, "0.467 span"), (24, "0.533 span")])
def test_the_peak_lies_between_a_light_load_and_midspan(at, station):
    bench = loaded(point(at, dead=10))
    far = 2.8 * 16 + 12 / 4
    assert sides(bench, "flexure")[0] == approx(far**2 / (2 * 2.8), rel=1e-5)
    assert row(bench, "flexure").at == {"station": station}
    assert sides(bench, "shear")[0] == approx(2.8 * 16 + 12 * 3 / 4)
    assert sides(bench, "total_deflection")[0] == approx(sag(2) + greatest_sag(10, 8), rel=1e-5)


def test_the_peak_lies_under_a_heavy_load():
    found = row(loaded(point(8, dead=200)), "flexure")
    assert found.demand.value == approx(1.4 * (8 * 24 / 2 + 200 * 8 * 24 / 32))
    assert (found.combination, found.at) == ("1.4D", {"station": "0.25 span"})


@pytest.mark.parametrize("at", [0, 32])
def test_a_load_over_a_support_adds_shear_alone(at):
    bench = loaded(point(at, dead=10))
    assert (sides(bench, "flexure")[0], sides(bench, "shear")[0]) == approx((358.4, 44.8 + 12))


@pytest.mark.parametrize(("dead", "status"), [(18.6, "pass"), (18.7, "fail")])
def test_a_unit_overloads_a_roof_beam(dead, status):
    """φMp is 357.75 kip-ft, and the roof takes 179.1 of it."""
    bench = loaded(point(16, dead=dead), load=ROOF, **snow(103.5))
    w = 1.2 * 0.2 + 1.6 * 0.7 * 1.035
    assert sides(bench, "flexure")[0] == approx(w * 128 + 1.2 * dead * 8)
    assert row(bench, "flexure").status == status


def test_the_concentrated_load_stands_where_it_does_most():
    bench = loaded(point(1.5, dead=1), span=6, beam={"spacing": "2 ft"})
    w = 1.2 * 0.2 + 1.6 * 2 * 2 / 6
    assert sides(bench, "flexure")[0] == approx((3 * w + 1.2 / 4) ** 2 / (2 * w), rel=1e-5)
    assert sides(bench, "shear")[0] == approx(1.2 * (0.6 + 0.75) + 1.6 * 2)


@pytest.mark.parametrize(
    ("kind", "combination", "factor", "deflects"),
    [
        ("live", "1.2D + L + 1.6S", 1.0, sag(0.35) + greatest_sag(1, 16)),
        ("snow", "1.2D + 1.6S", 1.6, sag(0.35) + greatest_sag(1, 16)),
        ("roof_live", "1.2D + 1.6S", 0, sag(0.35)),
    ],
)
def test_each_kind_of_load_on_a_roof_takes_its_own_factor(kind, combination, factor, deflects):
    bench = loaded(point(16, **{kind: 1}), load=ROOF, **snow(50))
    assert row(bench, "flexure").combination == combination
    assert sides(bench, "flexure")[0] == approx((0.24 + 1.6 * 0.35) * 128 + factor * 8)
    assert sides(bench, "live_deflection")[0] == approx(deflects, rel=1e-5)


@pytest.mark.parametrize("kind", ["roof_live", "snow"])
def test_a_post_brings_a_roofs_load_to_a_floor_beam(kind):
    assert sides(loaded(point(16, **{kind: 4})), "flexure")[0] == approx(358.4 + 0.5 * 4 * 8)


@pytest.mark.parametrize(("girder", "ends"), [({}, 2), ({"edge": "0 ft"}, 1)])
def test_each_of_a_girders_beams_brings_the_greater_reaction(girder, ends):
    bench = loaded(point(4, dead=2), point(24, dead=8), girder=girder)
    each = ends * (2.8 * 16 + 1.2 * (2 * 4 + 8 * 24) / 32)
    assert sides(bench, "flexure", "G")[0] == approx(each * 10)
    assert sides(bench, "shear", "G")[0] == approx(each)
    for rule in ("flexure", "shear", "total_deflection"):
        assert "taken to carry the point loads of the one" in " ".join(row(bench, rule, "G").notes)


def with_another_beam(*points, **options):
    members = [member("B", "W21X44", 32), member("B2", "W21X44", 32), member("G", "W24X62", 30)]
    beams = [{"member": name, "load": "F", "spacing": "10 ft"} for name in ("B", "B2")]
    beams.append({"member": "G", "load": "F", "supports": "B"})
    return loaded(*points, members=members, beams=beams, **options)


def test_a_girder_says_whose_loads_it_leaves_out():
    bench = with_another_beam(point(8, "B2", dead=5))
    for rule in ("flexure", "shear", "live_deflection", "total_deflection"):
        assert "beams with point loads (B2)" in " ".join(row(bench, rule, "G").notes)
    for only in (point(8, dead=5), point(8, "G", dead=5)):
        notes = row(with_another_beam(only), "flexure", "G").notes
        assert "beams with point loads" not in " ".join(notes)


def test_a_beam_without_point_loads_is_as_it_was():
    before, after = with_another_beam(), with_another_beam(point(8, "B2", dead=5))
    for rule in ("flexure", "shear", "live_deflection", "total_deflection"):
        assert row(before, rule) == row(after, rule)
        assert sides(before, rule, "G") == sides(after, rule, "G")
        assert row(before, rule, "G").at == row(after, rule, "G").at


def test_the_takedown_the_seismic_weight_and_the_scope_say_that_they_lack_the_loads():
    def said(*points):
        ledger = loaded(
            *points,
            members=[member("B", "W21X44", 32), member("C", "W10X49", 12)],
            levels=[{"name": "2", "elevation": "12 ft", "weight": "500 kip"}],
            floor_areas=[{"level": "2", "load": "F", "area": "900 ft^2"}],
            columns=[{"member": "C", "line": "A", "top": "2"}],
            column_areas=[{"line": "A", "level": "2", "load": "F", "area": "300 ft^2"}],
        ).ledger()
        rows = [*ledger.rows("steel.interaction"), *ledger.rows("gravity.seismic_weight")]
        texts = [" ".join(r.notes) for r in rows] + [" ".join(ledger.assumptions)]
        scope = next(x for x in ledger.scope if x.id == "building.gravity_system")
        return ["leaves out point_loads" in x for x in texts] + ["bracing of B" in scope.text]

    assert (said(point(8, dead=5)), said()) == ([True] * 4, [False] * 4)


@pytest.mark.parametrize(("Cb", "noted"), [(1, False), (1.14, True)])
def test_a_stated_gradient_is_questioned(Cb, noted):
    bench = loaded(point(8, dead=5), members=[member("B", "W21X44", 32, Lb="32 ft", Cb=Cb)])
    assert ("confirm" in " ".join(row(bench, "flexure").notes)) == noted


def test_the_unfactored_loads():
    points = point(16, dead=3, live=1, roof_live=0.5, snow=2), point(8, "G", dead=4)
    bench = loaded(*points, load=ROOF, girder={}, beam={"line_load": "0.1 kip/ft"}, **snow(50))

    def found(member):
        names = ("dead_total", "live_total", "snow_total", "service_moment", "service_shear")
        return [bench.value(f"beams.{name}", member=member) for name in names]

    D, S = 0.3 * 32 + 3, 0.35 * 32 + 2
    assert found("B") == approx([D, 0.176 * 32 + 1.5, S, 0.65 * 128 + 6 * 8, (D + S + 1) / 2])
    each = D + S + 1
    assert found("G") == approx(
        [2 * D + 4, 0.12 * 64 + 3, 2 * S, each * 10 + 4 * 8 * 20 / 30, each + 4 * 22 / 30]
    )
    bench = bay(load={"live": None})
    assert found("B") == approx([32, 0.65 * 32, 0, 1.65 * 128, 1.65 * 16])


@pytest.mark.parametrize("at", [4, 28])
def test_only_the_studs_up_to_the_nearer_support_count_at_a_load(at):
    """Four studs of 17.23 kip leave the neutral axis in the web of a W21X44."""
    bench = loaded(point(at, dead=70), beam=COMPOSITE)
    C = 4 * 0.6 * 0.4418 * 65
    web = ((650 - C) / 100 - 6.5 * 0.45) / 0.35
    about_top = 6.5 * 0.45**2 / 2 + 0.35 * web * (0.45 + web / 2)
    Mn = C * (7.5 - C / (0.85 * 4 * 96) / 2) + 650 * 20.7 / 2 - 100 * about_top
    station = {"station": f"{at / 32} span"}
    assert bench.value("beams.Mc", **station) == approx(0.9 * Mn / 12, rel=1e-4)
    heavy = loaded(point(at, dead=500), beam=COMPOSITE)
    assert (row(heavy, "flexure").at, sides(heavy, "flexure")[1]) == (
        station,
        approx(0.9 * Mn / 12, rel=1e-4),
    )
    assert heavy.value("beams.interaction") == approx(C / 650, rel=1e-4)


def test_a_point_load_comes_after_the_slab_hardens():
    before, after = bay("ibc-2018", beam=COMPOSITE), loaded(point(16, dead=5), beam=COMPOSITE)
    assert sides(after, "construction") == approx(sides(before, "construction"))
    more = sides(after, "total_deflection")[0] - sides(before, "total_deflection")[0]
    assert more == approx(5 * 384**3 / (48 * 29000 * before.value("beams.I_LB")), rel=1e-3)


@pytest.mark.parametrize("codes", ["ibc-2003", "ibc-2018"])
@pytest.mark.parametrize("girder", [{"span": 30}, {"span": 30, "middle_studs": 2}, {"span": 20}])
def test_a_load_of_nothing_changes_no_ratio(codes, girder):
    options = {"beam": COMPOSITE, "girder": COMPOSITE | girder, "gravity": {}}
    benches = bay(codes, **options), loaded(point(1, dead=0), codes=codes, **options)
    before, after = (
        {(r.rule, r.subject["member"]): r.ratio or 0 for r in bench.ledger("beams").results}
        for bench in benches
    )
    assert after == approx(before, rel=1e-5)


@pytest.mark.parametrize("dead", [5, 20, 30, 60])
def test_the_stresses_of_1989_are_no_less_than_anywhere_on_the_span(dead):
    bench = loaded(point(8, dead=dead), codes="ibc-2003", beam=COMPOSITE)
    x = np.linspace(0, 32, 3201)
    wet = 0.75 * x * (32 - x) / 2 * 12
    M = (x * (32 - x) + dead * np.minimum(x * 24, 8 * (32 - x)) / 32) * 12
    y, n, Itr, share = (bench.value(f"beams.{name}") for name in ("y", "n", "Itr", "interaction"))
    Seff = 81.6 + share**0.5 * (Itr / (7.5 + 20.7 - y) - 81.6)
    steel, concrete = (wet / 81.6 + (M - wet) / Seff).max(), (M - wet).max() * y / (n * Itr)
    assert steel * 0.9999 <= sides(bench, "unshored_stress")[0] <= steel * 1.06
    assert concrete <= sides(bench, "concrete_stress")[0] <= concrete * 1.15
    assert bench.value("beams.service_moment") == approx(M.max() / 12, rel=1e-5)
    assert row(bench, "flexure").ratio >= M.max() / (0.66 * 50 * Seff) * 0.9999


def integrated(span, w, points, inertia):
    """The moments along a simple span, its greater end shear and its greatest deflection."""
    x, dx = np.linspace(0, span, 60 * int(span) * 10 + 1, retstep=True)
    middles = (x[1:] + x[:-1]) / 2

    def twice(slope_falls):
        y = np.r_[0, np.cumsum(-slope_falls * dx)]
        return y - y[-1] * x / span

    passed = w * middles + sum(P * (middles > a) for a, P in points)
    M = twice(passed)
    start = M[1] / dx + w * dx / 2
    shear = max(start, w * span + sum(P for _, P in points) - start)
    return M, shear, twice(np.cumsum(M[:-1]) * dx).max() * 1728 / (29000 * inertia)


@pytest.mark.parametrize("seed", range(24))
def test_random_loads_against_a_numerical_integration(seed):
    random = np.random.default_rng(seed)
    span, bays, spacing = (int(random.integers(*r)) for r in ((6, 40), (2, 7), (3, 11)))
    spans, line = {"B": span, "G": bays * spacing}, random.uniform(0, 1)
    own = {
        name: [
            (random.integers(1, 10 * L) / 10, *random.exponential(3 ** (seed % 4) / 2, 2))
            for _ in range(random.integers(name == "B", 5))
        ]
        for name, L in spans.items()
    }
    bench = loaded(
        *(point(a, name, dead=D, live=L) for name in own for a, D, L in own[name]),
        span=span,
        beam={"spacing": f"{spacing} ft"},
        girder={"span": spans["G"], "line_load": f"{line} kip/ft"},
    )
    a, *kinds = np.array(own["B"]).T
    RD, RL = (2 * max(P @ a / span, P @ (span - a) / span) for P in kinds)

    def effects(name, on_D, on_L, floor_live=1):
        floor = 0.1 * spacing * (on_D + on_L * floor_live)
        points = [(a, on_D * D + on_L * L) for a, D, L in own[name]]
        if name == "B":
            return integrated(span, floor, points, 843)
        points += [(i * spacing, floor * span + on_D * RD + on_L * RL) for i in range(1, bays)]
        return integrated(spans["G"], on_D * line, points, 1550)

    for name, L in spans.items():
        cases = [effects(name, 1.4, 0), effects(name, 1.2, 1.6)]
        M, V, _ = effects(name, 1.2, 1.6, floor_live=0)
        x = np.linspace(0, L, len(M))
        cases.append((M + 1.6 * 2 * x * (L - x) / L, V + 1.6 * 2))
        assert sides(bench, "flexure", name)[0] == approx(max(c[0].max() for c in cases), rel=2e-5)
        assert sides(bench, "shear", name)[0] == approx(max(c[1] for c in cases), rel=2e-5)
        M, V, total = effects(name, 1, 1)
        assert bench.value("beams.service_moment", member=name) == approx(M.max(), rel=2e-5)
        assert bench.value("beams.service_shear", member=name) == approx(V, rel=2e-5)
        if 0.1 * spacing * span > 4:  # The uniform live load deflects more than the concentrated.
            for rule, true in (("live", effects(name, 0, 1)[2]), ("total", total)):
                assert 0.9999 <= sides(bench, f"{rule}_deflection", name)[0] / true <= 1.027


@pytest.mark.parametrize(
    ("options", "name", "words"),
    [
        ({"codes": "aisc360-16"}, "B", "asce7"),
        ({"load": {"dead": None}}, "B", "area_loads.dead"),
        ({"load": ROOF}, "B", "snow.ground"),
        ({"girder": {"span": 30.4}}, "G", "equal parts"),
        ({"members": [member("B", "W21X44", 32, length=None)]}, "B", "members.length"),
    ],
)
def test_what_is_lacking_is_named(options, name, words):
    bench = loaded(point(8, dead=3), **options)
    for rule in ("flexure", "shear", "total_deflection"):
        found = row(bench, rule, name)
        assert (found.status, words in " ".join(found.notes)) == ("not_checked", True)


@pytest.mark.parametrize(
    ("points", "words"),
    [
        ([point(32.1, dead=1)], "beyond the end of B, which spans 32 ft"),
        ([point(-1, dead=1)], "point_loads.at"),
        ([point(8, dead=-1)], "acts downward"),
        ([point(8)], "has no load"),
        ([{"member": "B", "dead": "1 kip"}], "point_loads.*at"),
        ([point(80, "C", dead=1)], "C is not a row of beams"),
        ([point(8, "Z", dead=1)], "point_loads.member"),
        ([point(8, dead=1)] * 101, "over 100 point loads"),
    ],
)
def test_an_impossible_load_is_refused(points, words):
    with pytest.raises(InputError, match=words) as refusal:
        loaded(*points, members=[member(name, "W21X44", 32) for name in "BC"])
    assert len(refusal.value.faults) == 1


MODEL = {
    "codes": ["ibc-2018"],
    "area_loads": [{"name": "F", "use": "office", "dead": "100 psf"}],
    "slabs": [
        {"name": "S", "thickness": "6 in", "rib_height": "3 in", "fc": "4 ksi", "weight": "57 psf"}
    ],
    "members": [member("B", "W21X44", 32), member("G", "W24X62", 30)],
    "beams": [
        {"member": "B", "load": "F", "spacing": "10 ft", **COMPOSITE},
        {"member": "G", "load": "F", "supports": "B", **COMPOSITE},
    ],
}
POINTS = [point(8, dead=9, live=2) | {"name": "RTU-1"}, point(22, dead=1), point(24, "G", dead=6)]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_a_basis_reads_the_table_from_a_file(tmp_path, form):
    cells = [
        ["Member", "Name", "At (ft)", "Dead (lb)", "Live (kip)"],
        *(["B", "RTU-1", 8, 9000, 2], ["B", "", 22, 1000, 0], ["G", "", 24, 6000, 0]),
    ]
    file = tmp_path / f"units.{form}"
    if form == "csv":
        with file.open("w", newline="") as opened:
            csv.writer(opened).writerows(cells)
    else:
        with xlsxwriter.Workbook(file) as book:
            sheet = book.add_worksheet("Point loads")
            for i, values in enumerate(cells):
                sheet.write_row(i, 0, values)
    path = tmp_path / "model.yaml"
    path.write_text(yaml.safe_dump(MODEL | {"bases": {"altered": {"point_loads": file.name}}}))

    def ratios(model, **options):
        return [r.ratio for r in checker.audit(model, only="beams", **options).results]

    assert ratios(path, basis="altered") == ratios(MODEL | {"point_loads": POINTS}) != ratios(path)


@pytest.mark.parametrize("code", ["ibc-2003", "ibc-2018"])
def test_the_working_can_be_read_and_redone(code):
    ledger = checker.audit(MODEL | {"codes": [code], "point_loads": POINTS}, only="beams")
    read(ledger)
    redo(ledger)
    assert "RTU-1 at 8 ft" in str(ledger.explain("beams.flexure", member="B"))


def test_the_lightest_shape_carries_the_point_loads():
    """Mu is (1.2 × 1.06 + 1.6 × 0.57) × 128 + 1.2 × 33 × 8 = 596 kip-ft, and a W21X68 has 600."""
    model = MODEL | {"beams": [{"member": "B", "load": "F", "spacing": "10 ft"}]}
    model |= {"point_loads": [point(16, dead=33)], "criteria": {"total_deflection": "L/100"}}
    assert checker.audit(model).rows("beams.flexure")[0].remedy == "W21X68"


def test_a_review_follows_the_peak_as_a_reported_load_moves_it():
    model = MODEL | {"point_loads": POINTS}
    lighter = [MODEL["area_loads"][0] | {"dead": "60 psf"}]
    found = checker.audit(model | {"area_loads": lighter}).rows("beams.flexure", member="B")[0]
    reported = [
        {"name": "beams.wD", "member": "B", "value": "0.6 kip/ft"},
        {"name": "beams.flexure", "member": "B", "part": "demand", "value": "200 kip*ft"},
    ]
    findings = checker.review(model | {"reported": reported}).findings
    assert findings[1].from_reported == approx(found.demand.value, rel=1e-4)
