import re

import pytest

from checker.errors import InputError

PLAN = {"plan": {"x": "100 ft", "y": "100 ft"}}
MAPPED = {"SDS": None, "SD1": None, "site_class": "B"}
TRUSS = {"name": "steel-special-truss-moment-frame", "Ct": 0.029}


def warned(bench):
    return [text.partition(":")[0] for text in bench.ledger("seismic.Ie").warnings]


@pytest.mark.parametrize(
    ("key", "sound", "doubtful"),
    [
        ("S1", {**MAPPED, "Ss": 0.154, "S1": 0.051}, {"S1": 0.0051}),
        ("S1", {**MAPPED, "Ss": 1, "S1": 0.1}, {"S1": 0.099}),
        ("S1", {**MAPPED, "Ss": 0.5, "S1": 0.6}, {"S1": 0.601}),
        ("SD1", {"SDS": 2, "SD1": 0.2}, {"SD1": 0.199}),
        ("SD1", {"SDS": 0.2, "SD1": 0.8}, {"SD1": 0.801}),
        ("SDS", {"Ss": 1.5, "site_class": "B", "SDS": 0.98}, {"SDS": 0.97}),
        ("SD1", {"S1": 0.3, "site_class": "B", "SD1": 0.196}, {"SD1": 0.195}),
        ("system.Ct", {"system": {"R": 3, "Ct": 0.035}}, {"system": {"R": 3, "Ct": 0.036}}),
        ("SD1", {"SD1": 0.4}, {"site_class": "D"}),
        ("system.Ct", {"system": {"name": "steel-not-detailed", "Ct": 0.028}}, {"system": TRUSS}),
        ("category", {"category": "D"}, {"category": "C"}),
        ("period", {"period": "0.25 s", "values": {"seismic.Ta": "1 s"}}, {"period": "0.24 s"}),
        ("period", {"period": "5 s", "values": {"seismic.Ta": "1 s"}}, {"period": "5.1 s"}),
    ],
)
def test_an_unlikely_value_is_warned_of(building, key, sound, doubtful):
    assert warned(building("asce7-05", **sound)) == []
    assert warned(building("asce7-05", **sound | doubtful)) == [f"seismic.{key}"]


@pytest.mark.parametrize(
    ("keys", "found"),
    [({"Ss": 1.2, "SDS": 0.5}, "0.8"), ({"S1": 0.45, "SD1": 0.2}, "0.3")],
)
def test_a_low_design_value_is_told_two_thirds_of_the_map_unless_studied(building, keys, found):
    (text,) = building("asce7-05", site_class="B", **keys).ledger("seismic").warnings
    assert re.search(r"the site values give ([\d.]+)", text)[1].rstrip("0") == found
    assert warned(building("asce7-05", site_class="B", site_study=True, **keys)) == []


def test_a_slipped_S1_is_not_silently_fixed(site):
    assert site("asce7-05", 0.154, 0.0051, "D").value("seismic.category") == "A"


@pytest.mark.parametrize(("weight", "doubtful"), [(19, 1), (20, 0), (6000, 0), (6010, 1)])
def test_weight_over_the_plan(building, weight, doubtful):
    assert warned(building("asce7-05", (10,), (weight,), top=PLAN)) == ["levels.weight"] * doubtful


def test_a_screen_above_the_roof_may_weigh_nothing(building):
    b = building("asce7-05", (10, 18), (900, 0), top=PLAN | {"roof_height": "10 ft"})
    assert warned(b) == []


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ({"Ss": 21}, "percent of g"),
        ({"SDS": 0}, "above 0"),
        ({"site_study": True, "SD1": None}, "the study's values"),
        ({"rho": 0.9}, "at least 1"),
        ({"period": 1.2}, "unit"),
        ({"system": {"R": 80}}, "at most"),
        ({"system": "steel-special-moment-frames"}, "steel-special-moment-frame'"),
        ({"irregularities": ["1a"]}, "H1a or V1a"),
    ],
)
def test_impossible_input_is_refused(building, keys, remedy):
    with pytest.raises(InputError, match=remedy):
        building("asce7-10", **keys)


@pytest.mark.parametrize(("Ct", "doubtful"), [(0.02, 0), (0.021, 1)])
def test_a_period_coefficient_above_the_named_systems(building, Ct, doubtful):
    system = {"name": "concrete-special-wall", "Ct": Ct}
    assert len(warned(building("asce7-05", system=system))) == doubtful


@pytest.mark.parametrize(
    ("keys", "doubtful"), [({}, 1), ({"site_class": "C"}, 0), ({"site_study": True}, 0)]
)
def test_an_SD1_like_that_of_soft_soil_needs_its_class(building, keys, doubtful):
    b = building("asce7-16", S1=0.2, SD1=0.3, **keys)
    assert warned(b) == ["seismic.site_class"] * doubtful


@pytest.mark.parametrize(
    ("weights", "interior", "doubtful"),
    [((1000, 20), False, 0), ((1000, 19.9), False, 1), ((19.9, 1000), True, 0)],
)
def test_a_floor_under_2_percent_of_the_heaviest(building, model, weights, interior, doubtful):
    levels = model((10, 20), weights)["levels"]
    levels[0]["interior"] = interior
    assert warned(building("asce7-05", top={"levels": levels})) == ["levels.weight"] * doubtful


GABLE = {"shape": "gable", "ridge": "x", "eave": "10 ft", "ridge_height": "30 ft"}


@pytest.mark.parametrize(
    ("top", "weight", "keys"),
    [
        ({"roof_height": "10 ft"}, 300, []),
        ({"roof_height": "10 ft"}, 301, ["roof_height"]),
        ({"roof": {"shape": "flat", "eave": "10 ft"}}, 301, ["roof.eave"]),
        ({"roof": GABLE, "roof_height": "20 ft"}, 900, []),
    ],
)
def test_a_quarter_of_the_weight_may_stand_above_a_flat_roof(building, top, weight, keys):
    assert warned(building("asce7-05", (10, 22), (900, weight), top=PLAN | top)) == keys


@pytest.mark.parametrize(
    ("key", "sound", "read", "bad", "remedy"),
    [("Ss", 6, 6, 6.1, "percent of g"), ("irregularities", "H1a", "torsional", "1a", "H1a or V1a")],
)
def test_the_nearest_input_that_is_read_and_refused(building, key, sound, read, bad, remedy):
    assert building("asce7-10", **{key: sound}).value(f"seismic.{key}") == read
    with pytest.raises(InputError, match=remedy):
        building("asce7-10", **{key: bad})
