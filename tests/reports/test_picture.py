"""The picture shows the building that the ledger states, to scale."""

import io
import json
import re
from functools import cache
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import checker
from checker.reports.document.drafting import spread
from checker.reports.document.massing import massing_of
from checker.reports.document.picture import picture_of
from checker.reports.reading import Reading
from checker.testing import Bench
from tests.reports.shapes import SHAPES, building, level

RELEASE_1 = Path(__file__).parents[1] / "compatibility" / "format-1" / "ledger.json"


@cache
def audited(name, units="us"):
    return checker.audit(SHAPES[name], units=units)


class View:
    def __init__(self, plots):
        nodes = list(ElementTree.fromstring(plots.plots[0].svg).iter())
        self.words = [x.text for x in nodes if x.tag.endswith("text")]
        self.paths = [
            (x.attrib, [tuple(map(float, p.split())) for p in x.get("d")[1:].split("L")])
            for x in nodes
            if x.tag.endswith("path")
        ]

    def shapes(self, width):
        """The corners of each filled shape, in the units in which the widest is so wide."""
        found = [points[:-2] for look, points in self.paths if look["fill"] != "none"]
        xs = [x for points in found for x, _ in points]
        scale = (max(xs) - min(xs)) / width
        return [{(round((x - min(xs)) / scale), round(-y / scale)) for x, y in p} for p in found]


def views(ledger):
    """The two elevations, the plan and the table."""
    elevations, rest = picture_of(ledger)
    return *map(View, (*elevations.main, *elevations.aside, *rest.main)), *rest.aside


def box(left, low, right, high):
    return {(left, low), (right, low), (right, high), (left, high)}


def test_each_part_is_drawn_to_scale_in_each_view():
    x, y, plan, _ = views(audited("stepped"))
    podium, tower, penthouse = box(0, 0, 200, 34), box(20, 34, 110, 99), box(45, 99, 85, 112)
    parapets = box(0, 34, 200, 39), box(20, 99, 110, 102)
    for shape in (podium, tower, penthouse, *parapets, box(0, -22, 200, 0), box(150, 34, 180, 43)):
        assert shape in x.shapes(200)
    for shape in (box(40, 34, 110, 99), box(60, 99, 90, 112), box(20, 34, 32, 43)):
        assert shape in y.shapes(120)
    for shape in (box(0, 0, 200, 120), box(20, 40, 110, 110), box(150, 20, 180, 32)):
        assert shape in plan.shapes(200)
    assert {"200 ft", "120 ft", "90 ft", "70 ft", "40 ft", "30 ft"} <= set(plan.words)


def test_the_table_has_each_parts_size():
    assert views(audited("stepped"))[3].rows == [
        ["A: Below the base", "200 × 120", "0, 0", "−22 to 0"],
        ["B: Walls up to 3", "200 × 120", "0, 0", "0 to 34"],
        ["C: Walls up to 8", "90 × 70", "20, 40", "34 to 99"],
        ["D: Walls up to PH", "40 × 30", "45, 60", "99 to 112"],
        ["E: Chiller", "30 × 12", "150, 20", "34 to 43"],
        ["F: Fan", "5 × 5", "62.5, 72.5", "112 to 116"],
    ]


def test_levels_are_named_and_only_an_interior_one_is_dashed():
    x = views(audited("stepped"))[0]
    assert "|10 ft|Mezz|0 ft|base|−11 ft|B1|−22 ft|B2|" in "|".join(x.words)
    assert "99 ft|8 (h)" in "|".join(x.words)
    assert sum("stroke-dasharray" in look for look, _ in x.paths) == 1


@pytest.mark.parametrize("units", ["us", "si"])
def test_the_forces_are_the_ledgers(units):
    ledger = audited("stepped", units)
    for view, d in zip(views(ledger), "xy", strict=False):
        forces = [v for v in ledger.values if v.name == "wind.force" and v.value]
        wanted = [f"{v.value:.4g} {v.unit}" for v in forces if v.subject["direction"] == d]
        assert view.words[-len(wanted) :] == wanted[::-1]
        shear = ledger.value("wind.base_shear", direction=d)
        assert f"Wind base shear {shear.value:.4g} {shear.unit}" in view.words


def test_a_gable_has_its_slope_heights_and_overhang():
    """8:12 over 30 ft rises 20 ft, and the 3 ft overhang falls 2 ft."""
    x, y, _, table = views(audited("gable"))
    assert "36 ft|ridge|26 ft|h|16 ft|Roof (eave)" in "|".join(y.words)
    assert "8:12 (33.7°)" in y.words
    assert {(0, 16), (60, 16), (30, 36)} in y.shapes(60)
    assert box(0, 14, 206, 36) in x.shapes(206)
    assert "ridge along x. The roof overhangs the walls by 3 ft." in table.note


def test_a_hips_ridge_is_the_length_less_the_width():
    model = building(60, 100, level("Roof", 16), roof={"shape": "hip", "slope": "6:12"})
    x, y, *_ = views(checker.audit(model))
    assert {(0, 16), (60, 16), (30, 31)} in x.shapes(60)
    assert {(0, 16), (100, 16), (70, 31), (30, 31)} in y.shapes(100)


def test_a_monoslope_rises_over_the_whole_width():
    x, *_ = views(audited("monoslope"))
    assert {(0, 16), (100, 16), (100, 33)} in x.shapes(100)
    assert "32.67 ft|high edge|16 ft|Roof (eave, h)" in "|".join(x.words)


def test_a_monoslope_may_rise_toward_the_corner():
    model = SHAPES["monoslope"]
    x, *_ = views(checker.audit(model | {"roof": model["roof"] | {"high_side": "near"}}))
    assert {(0, 16), (100, 16), (0, 33)} in x.shapes(100)


def test_a_flat_roof_lists_no_new_value():
    assert [v.name for v in audited("stepped").values if v.name.startswith("building.")] == []


def test_a_roof_that_the_ledger_leaves_out_is_said_to_be():
    note = views(checker.audit(SHAPES["gable"], only=["snow"]))[3].note
    assert "The gable roof is not drawn" in note
    assert "no wind forces" in note


def test_a_tower_names_its_ends_and_its_setback():
    x, *_, table = views(audited("tower"))
    assert {"Level 1", "Level 7", "Level 100 (h)"} <= set(x.words)
    assert "All 100 levels are drawn" in table.note


def test_no_plan_is_no_picture(write):
    ledger = checker.audit({k: x for k, x in SHAPES["calm"].items() if k != "plan"})
    assert picture_of(ledger) == []
    assert "id=building" not in write(ledger, "html")


@pytest.mark.parametrize("name", SHAPES)
def test_a_saved_ledger_gives_the_same_picture(write, name):
    saved = checker.Ledger.from_json(write(audited(name), "json"))
    assert picture_of(saved) == picture_of(audited(name)) != []


@pytest.mark.parametrize("name", ["stepped", "hip", "monoslope", "attic", "shed", "unlevelled"])
def test_the_massing_has_the_rules_heights_and_plans(name):
    """A ledger does not list these steps, so the picture works them out again from the inputs."""
    model = SHAPES[name]
    bench, massing = Bench(model["codes"], model=model), massing_of(Reading(checker.audit(model)))
    assert massing.roof.h == pytest.approx(bench.value("building.h"))
    assert massing.roof.eave == pytest.approx(bench.value("building.eave"))
    for each in (each for each in massing.levels if each.z <= massing.roof.ridge):
        for direction, span in each.plan.items():
            steps = ("building.story_origin", "building.story_plan")
            ours = [bench.value(step, direction=direction, level=each.name) for step in steps]
            assert span == pytest.approx(ours)


def test_a_ledger_of_release_1_is_drawn():
    assert "200 ft" in views(checker.Ledger.from_json(RELEASE_1.read_text("utf-8")))[0].words


@pytest.mark.parametrize("odd", [0.0, -5.0, 1e-300, 1e300, "wide", True])
@pytest.mark.parametrize("name", ["stepped", "hip"])
def test_an_odd_figure_in_a_saved_ledger_raises_nothing(write, name, odd):
    saved = json.loads(write(audited(name), "json"))
    saved["values"] = [v for v in saved["values"] if re.search("building|force|base", v["name"])]
    places = [(x, "value") for x in (*saved["inputs"], *saved["values"][:8])]
    for holder, key in [*places, *((c["values"], -1) for c in saved["columns"])]:
        holder[key], before = odd, holder[key]
        picture_of(checker.Ledger.from_json(json.dumps(saved)))
        holder[key] = before


def test_crowded_words_move_apart_about_their_middle():
    assert spread([0, 100, 101, 102, 200]) == [0, 87, 101, 115, 200]


def test_the_pdf_has_it_before_the_design_criteria(write):
    pages = PdfReader(io.BytesIO(write(audited("gable"), "pdf"))).pages[1:]
    text = " ".join(page.extract_text() for page in pages)
    assert re.search("Elevation along x.*8:12.*Ridge height.*Risk category", text, re.S)


@pytest.mark.parametrize("font", ["inherit", "DejaVu Sans"])
@pytest.mark.parametrize("units", ["us", "si"])
def test_in_a_browser_no_words_overlap_or_leave_the_sheet(browser, units, font):
    tab = browser.new_page(viewport={"width": 420, "height": 700})
    for name in SHAPES:
        elevations, rest = picture_of(audited(name, units))
        for plots in (*elevations.main, *elevations.aside, *rest.main):
            style = f"body {{margin: 0; font-family: system-ui}} svg {{font-family: {font}}}"
            tab.set_content(f"<style>{style}</style>{plots.plots[0].svg}")
            sheet, *boxes = tab.locator("svg, text").evaluate_all(
                """parts => parts.map(x => x.getBoundingClientRect())
                    .map(b => [b.left, b.top, b.right, b.bottom])"""
            )
            for left, top, right, bottom in boxes:
                assert min(left, top, sheet[2] - right, sheet[3] - bottom) >= 0, name
            for a, b in combinations(boxes, 2):
                assert min(a[2] - b[0], b[2] - a[0], a[3] - b[1], b[3] - a[1]) <= 1, name
    tab.close()
