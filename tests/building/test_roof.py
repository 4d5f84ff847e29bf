"""The roof's shape and the stories' plans, and the geometry that is refused."""

import pytest
import xlsxwriter
from pytest import approx

import checker
from checker.errors import InputError
from checker.testing import Bench

RIDGED = {"shape": "gable", "ridge": "x"}
GABLE = RIDGED | {"slope": "6:12"}


def building(roof=None, low=None, top=None, **more):
    """100 ft by 60 ft, with its top level at 24 ft."""
    levels = [
        {"name": "2", "elevation": "12 ft", **(low or {})},
        {"name": "R", "elevation": "24 ft", **(top or {})},
    ]
    plan = {"x": "100 ft", "y": "60 ft"}
    return {"codes": ["asce7-16"], "plan": plan, "levels": levels, "roof": roof, **more}


def values(model, *names, **subject):
    bench = Bench(model=model)
    return [bench.value(f"building.{name}", **subject) for name in names]


@pytest.mark.parametrize(
    ("roof", "run", "rise", "h"),
    [
        (GABLE, 30, 15, 31.5),
        (GABLE | {"ridge": "y"}, 50, 25, 36.5),
        (GABLE | {"shape": "monoslope"}, 60, 30, 39),
        ({"shape": "hip", "slope": "6:12"}, 30, 15, 31.5),
        (RIDGED | {"ridge_height": "39 ft"}, 30, 15, 31.5),
        (GABLE | {"ridge_height": "39.4 ft"}, 30, 15, 31.5),
        (GABLE | {"eave": "26 ft", "overhang": "2 ft"}, 30, 15, 33.5),
        (GABLE | {"slope": "10 deg"}, 30, 5.2898, 24),
        (GABLE | {"slope": "10.1 deg"}, 30, 5.3438, 24 + 5.3438 / 2),
    ],
)
def test_run_rise_and_mean_height(roof, run, rise, h):
    assert values(building(roof), "run", "rise", "h") == approx([run, rise, h], rel=1e-4)


def test_the_angle_and_a_hips_ridge():
    hip = building({"shape": "hip", "slope": "12:12"}, top={"plan_x": "40 ft"})
    assert values(hip, "roof_angle", "ridge", "run") == [approx(45), "y", approx(20)]


@pytest.mark.parametrize("roof", [None, {"shape": "flat"}, {"shape": "flat", "slope": "1/2:12"}])
def test_a_flat_roof_is_at_the_top_level_or_at_roof_height(roof):
    assert values(building(roof), "pitched", "rise", "h") == [False, 0, approx(24)]
    assert values(building(roof, roof_height="12 ft"), "h", "roof_level") == approx([12, 12])


def test_roof_height_may_repeat_the_mean_height_or_a_low_slopes_eave():
    assert values(building(GABLE, roof_height="31.9 ft"), "h") == approx([31.9])
    assert values(building(GABLE, roof_height="31.1 ft"), "h") == approx([31.5])
    low = GABLE | {"slope": "2:12"}
    assert [values(building(low, roof_height=f"{h} ft"), "h")[0] for h in (24, 26.5)] == approx(
        [24, 26.5]
    )


def test_a_story_has_its_own_plan_or_the_buildings():
    model = building(top={"plan_y": "40 ft", "origin_y": "20 ft"})
    names = ("story_plan", "story_origin", "story_width")
    assert values(model, *names, level="R", direction="y") == approx([40, 20, 100])
    assert values(model, *names, level="2", direction="y") == approx([60, 0, 100])
    assert values(model, "roof_plan", direction="y") == approx([40])
    assert (values(model, "stepped"), values(building(), "stepped")) == ([True], [False])


def test_an_interior_level_lies_within_the_walls_of_the_story():
    model = building(low={"interior": True, "plan_x": "20 ft"})
    assert values(model, "story_plan", level="2", direction="x") == approx([100])
    assert values(model, "stepped") == [False]


@pytest.mark.parametrize(
    ("model", "key", "message"),
    [
        (
            building(RIDGED | {"ridge_height": "20 ft"}),
            "roof.ridge_height",
            "eave, at 24 ft, above",
        ),
        (building(GABLE | {"ridge_height": "20 ft"}), "roof.ridge_height", "above the ridge"),
        (building(RIDGED | {"ridge_height": "400 ft"}), "roof.ridge_height", "150.4 in 12"),
        (building(GABLE | {"ridge_height": "39.6 ft"}), "roof.slope", "ridge at 39 ft, but"),
        (building(RIDGED), "roof.slope", "is needed for this shape"),
        (building(GABLE | {"slope": "80 deg"}), "roof.slope", "a steeper face is a wall"),
        (building({"shape": "gable", "slope": "6:12"}), "roof.ridge", "is needed"),
        (building({"shape": "monoslope", "slope": "6:12"}), "roof.ridge", "is needed"),
        (building(GABLE | {"ridge": "9 m"}), "roof.ridge", "give its height as ridge_height"),
        (building(GABLE | {"ridge": "39 ft"}), "roof.ridge", "give its height as ridge_height"),
        (building(GABLE | {"shape": "hip", "ridge": "y"}), "roof.ridge", "the shorter side"),
        (building({"slope": "6:12"}), "roof.shape", "must be gable, hip or monoslope"),
        (building({"ridge": "x"}), "roof.shape", "must be gable"),
        (building({"shape": "flat", "slope": "0.6:12"}), "roof.shape", "must be gable"),
        (building({"shape": "flat", "ridge_height": "30 ft"}), "roof.shape", "must be gable"),
        (building(GABLE | {"shape": "mansard"}), "roof.shape", "use one of flat, gable"),
        (building(GABLE | {"eave": "5 ft"}), "roof.eave", "ridge at 20 ft, below R"),
        (building(GABLE | {"overhang": "-1 ft"}), "roof.overhang", "at least 0 ft"),
        (building(GABLE, roof_height="24 ft"), "roof_height", "mean height of 31.5 ft"),
        (building(GABLE, roof_height="32.1 ft"), "roof_height", "remove roof_height"),
        (building({"eave": "24 ft"}, roof_height="30 ft"), "roof_height", "eave at 24 ft"),
        (building(top={"plan_x": "0 ft"}), "levels.plan_x", "a story must have a width"),
        (building(top={"plan_y": "-5 ft"}), "levels.plan_y", "a story must have a width"),
        (building(top={"origin_x": "-1 ft"}), "levels.origin_x", "from the corner"),
        (building(top={"interior": True}), "levels.interior", "no level above it takes the wind"),
    ],
)
def test_bad_geometry_gets_one_error_that_names_it(model, key, message):
    with pytest.raises(InputError) as error:
        checker.load(model)
    (fault,) = error.value.faults
    assert (fault.key, message in fault.message) == (key, True)


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (building(GABLE | {"eave": "240 ft"}), "more than a story above the top level"),
        (building(top={"plan_y": "90 ft"}), "story below R reaches beyond it"),
        (building(top={"plan_x": "50 ft", "origin_x": "60 ft"}), "story below R reaches beyond it"),
    ],
)
def test_unlikely_geometry_is_warned_of(model, message):
    (warning,) = checker.audit(model).warnings
    assert message in warning


def workbook(folder, heading="Remark", **sheets):
    levels = [("name", "elevation (ft)", heading), ("2", 12, "offices"), ("R", 24, "see A-101")]
    sheets = {"model": [("key", "value"), ("codes", "asce7-16")], "levels": levels, **sheets}
    with xlsxwriter.Workbook(folder / "m.xlsx") as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for n, row in enumerate(rows):
                sheet.write_row(n, 0, row)
    return folder / "m.xlsx"


@pytest.mark.parametrize(
    "heading", ["Interior", "Parapet", "Plan X", "origin_y (ft)", "Plan", "Exterior", "Parapets"]
)
def test_a_column_of_remarks_that_release_1_skipped_still_opens(tmp_path, heading):
    (warning,) = checker.audit(workbook(tmp_path, heading)).warnings
    assert f"column {heading}: the" in warning


@pytest.mark.parametrize(
    ("title", "heading"),
    [("Roof", "Remark"), ("Rooftop", "Remark"), ("Rooftops", "Remark"), ("Finishes", "Interior")],
)
def test_a_sheet_of_remarks_that_release_1_skipped_still_opens(tmp_path, title, heading):
    sheets = {title: [("Name", heading), ("Membrane", "by others")]}
    (warning,) = checker.audit(workbook(tmp_path, **sheets)).warnings
    assert f"sheet {title}: the sheet is not read" in warning


def test_remarks_under_a_heading_that_now_names_a_row_still_open(tmp_path):
    drifts = [
        ("name", "type", "height (ft)", "length (ft)", "Rooftop"),
        ("D", "parapet", 3, 9, "A"),
    ]
    (warning,) = checker.audit(workbook(tmp_path, snow_drifts=drifts)).warnings
    assert "left unread" in warning


def test_a_column_of_lengths_with_a_slip_is_still_refused(tmp_path):
    levels = [("name", "elevation (ft)", "plan_x"), ("2", 12, "60 ft"), ("R", 24, "50 fet")]
    with pytest.raises(InputError, match="not a known unit"):
        checker.load(workbook(tmp_path, levels=levels))


@pytest.mark.parametrize("roof", [GABLE, RIDGED | {"ridge_height": "39 ft"}])
def test_a_basis_that_makes_the_roof_flat_leaves_its_slope_behind(roof):
    """The gable rises 15 ft, so h is 24 + 7.5 ft; flat, it is 24 ft."""
    site = {"wind": {"speed": "115 mph", "exposure": "C"}, "risk_category": "II"}
    model = building(roof, bases={"flat": {"roof": {"shape": "flat"}}}, **site)
    for basis, h in ((None, 31.5), ("flat", 24)):
        ledger = checker.audit(model, basis=basis)
        assert ledger.value("wind.Kh").value == approx(2.01 * (h / 900) ** (2 / 9.5))
    assert ledger.values == checker.audit(building({"shape": "flat"}, **site)).values


def test_a_flat_basis_with_a_slope_of_its_own_is_refused():
    model = building(GABLE, bases={"flat": {"roof": {"shape": "flat", "slope": "3:12"}}})
    with pytest.raises(InputError, match="must be gable, hip or monoslope"):
        checker.load(model)
