"""Steps, parapets and rooftop units call for drifts."""

import pytest

from checker.testing import Bench
from tests.snow.sloped import model, scope


def drifts(low=None, top=None, mezzanine=None, **more):
    levels = [
        {"name": "Podium", "elevation": "15 ft", **(low or {})},
        {"name": "Mezz", "elevation": "22 ft", "interior": True, **(mezzanine or {})},
        {"name": "Top", "elevation": "30 ft", **(top or {})},
    ]
    bench = Bench("asce7-16", model=model(0) | {"roof": None, "levels": levels} | more)
    return scope(bench).get("snow.drifts")


def row(name, kind, **more):
    sizes = {"height": "15 ft", "length": "50 ft", "surcharge": "150 psf"}
    upper = {"upper_length": "300 ft"} if kind == "step" else {}
    return {"name": name, "type": kind, **sizes, **upper, **more}


def placed(*rows):
    loads = [{"name": r["name"], "use": "roof", "drift": r["name"]} for r in rows]
    return {"snow_drifts": list(rows), "area_loads": loads}


@pytest.mark.parametrize(
    "top", [{"plan_x": "300 ft"}, {"plan_y": "40 ft", "origin_y": "20 ft"}], ids=["end", "start"]
)
def test_a_setback_names_its_level(top):
    entry = drifts(top=top)
    assert (entry.status, "the step above Podium," in entry.text) == ("open", True)


def test_a_mezzanine_and_an_overhanging_story_make_no_step():
    assert drifts(mezzanine={"plan_x": "50 ft"}) is None
    assert drifts(low={"plan_x": "300 ft"}) is None


def test_each_wall_needs_its_own_row():
    shape = {"low": {"parapet": "3 ft"}, "top": {"plan_x": "300 ft"}}
    step, parapet = (row(kind, kind, lower_roof="Podium") for kind in ("step", "parapet"))
    some = drifts(**shape, **placed(step))
    assert (some.status, "the parapet at Podium" in some.text) == ("partly_checked", True)
    assert "the step" not in some.text
    assert "the step above Podium" in drifts(**shape, **placed(parapet)).text
    assert drifts(**shape, **placed(step, parapet)).status == "checked"
    main = drifts(**shape, **placed(step, parapet), wind={"parapet": "3 ft"})
    assert main.status == "partly_checked"


def test_a_rooftop_unit_gathers_snow_from_15_ft():
    def unit(length):
        return [{"name": "RTU-1", "size_x": "8 ft", "size_y": length, "height": "6 ft"}]

    assert drifts(rooftop=unit("14.9 ft")) is None
    assert "beside RTU-1" in drifts(rooftop=unit("15 ft")).text
    listed = placed(row("D", "parapet", rooftop="RTU-1"))
    assert drifts(rooftop=unit("15 ft"), **listed).status == "checked"


def test_no_snow_calls_for_no_drift():
    assert drifts(top={"plan_x": "300 ft"}, snow={"ground": "0 psf"}) is None
