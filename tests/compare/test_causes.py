"""The causes of a change: their names, their factors, and that they multiply to it."""

import json
from math import prod

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pytest import approx

import checker
from checker.comparing import causes


def factors(comparison, name, **subject):
    entries = [e for e in comparison.values if e.name == name]
    entries += [e for e in comparison.results if e.rule == name]
    (entry,) = (e for e in entries if subject.items() <= e.subject.items())
    return {(cause.name, cause.kind): cause.factor for cause in entry.causes}


def test_wind_splits_into_the_speed_and_the_dropped_importance_factor(office):
    found = checker.compare(office, "asce7-05", "asce7-10")
    expected = {("wind.speed", "input"): (120 / 90) ** 2, ("wind.I", "provision"): 1 / 1.15}
    assert factors(found, "wind.base_shear", direction="y") == approx(expected)


def test_a_renumbered_clause_is_no_cause(office):
    found = checker.compare(office, "asce7-05", "asce7-10")
    (kz,) = (e for e in found.values if e.name == "wind.Kz" and e.subject["level"] == "3")
    assert kz.sides[0].clause != kz.sides[1].clause
    assert (kz.factor, kz.causes) == (1, [])


def test_a_factor_that_only_moves_changes_the_step_but_not_the_load(office):
    found = checker.compare(office, "asce7-16", "asce7-22")
    assert factors(found, "wind.qh")["wind.Kd", "provision"] == approx(1 / 0.85)
    assert ("wind.Kd", "provision") not in factors(found, "wind.base_shear", direction="y")


def test_causes_that_offset_each_other_both_show(office):
    office["bases"] = {"b": {"wind": {"speed": "100 mph", "gust": 0.85 * 0.81}}}
    found = checker.compare(office, "as-written", "b")
    assert factors(found, "wind.base_shear", direction="y") == approx(
        {("wind.speed", "input"): 1 / 0.81, ("wind.gust", "input"): 0.81}
    )


def test_a_changed_verdict_has_its_cause_and_comes_first(office, cli, tmp_path):
    office["bases"] = {"designer": {}, "strict": {"criteria": {"wind_drift": "h/500"}}}
    (path := tmp_path / "m.yaml").write_text(yaml.safe_dump(office))
    found = checker.compare(path, "designer", "strict")
    assert [side.verdict for side in found.sides] == ["pass", "fail"]
    assert factors(found, "drift.wind_story", level="2") == {
        ("criteria.wind_drift", "input"): approx(500 / 400)
    }
    status, out, _ = cli("compare", path, "designer", "strict")
    assert status == 0
    assert out.index("Changed verdicts") < out.index("FAIL 1.042") < out.index("wind.base_shear")
    assert max(map(len, out.splitlines())) <= 80


def test_other_levels_are_one_cause(office):
    taller = [*office["levels"], {"name": "Top", "elevation": "65 ft", "weight": "100 kip"}]
    office["bases"] = {"b": {"levels": taller, "wind": {"speed": "99 mph"}}}
    found = factors(checker.compare(office, "as-written", "b"), "wind.base_shear", direction="y")
    assert set(found) == {("wind.speed", "input"), ("levels", "input")}
    assert found["wind.speed", "input"] == approx(1.21)


def test_a_side_that_lacks_an_input_names_it_and_the_rest_goes_on(office):
    office["wind"]["speed"] = "90 mph"
    found = checker.compare(office, "asce7-05", "asce7-10")
    shear = next(e for e in found.values if e.name == "wind.base_shear")
    assert (shear.sides[1], shear.causes) == (None, [])
    assert "wind.speed" in shear.gaps[1]
    assert all(e.sides[1].status == "pass" for e in found.results if e.rule == "drift.wind_story")


@pytest.mark.parametrize("form", ["json", "csv", "markdown", "text"])
def test_every_edition_is_a_side(office, cli, tmp_path, form):
    (path := tmp_path / "m.yaml").write_text(yaml.safe_dump(office))
    status, out, _ = cli("compare", path, "--all-editions", "--format", form)
    assert status == 0
    assert all(f"asce7-{year}" in out for year in ("98", "02", "05", "10", "16", "22"))
    if form == "json":
        document = json.loads(out)
        assert {len(entry["sides"]) for entry in document["values"]} == {len(document["sides"])}


@pytest.mark.parametrize(
    ("sides", "words"),
    [(["asce7-05"], "two or more"), (["asce7-05", "asce7-1"], "neither a basis nor a code")],
)
def test_bad_sides_are_refused(office, sides, words):
    with pytest.raises(checker.InputError, match=words):
        checker.compare(office, *sides)


@settings(
    derandomize=True,
    max_examples=8,
    deadline=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    speed=st.integers(100, 180),
    exposure=st.sampled_from("BCD"),
    width=st.integers(40, 400),
    code=st.sampled_from(["asce7-10", "asce7-16", "asce7-22"]),
)
def test_factors_multiply_to_the_change_in_any_order(office, speed, exposure, width, code):
    wind = {"speed": f"{speed} mph", "exposure": exposure, "parapet": "3 ft"}
    office["bases"] = {"b": {"codes": [code], "wind": wind, "plan": {"x": f"{width} ft"}}}
    model = checker.load(office)
    ahead, back = (
        checker.compare(model, "as-written", "b"),
        checker.compare(model, "b", "as-written"),
    )
    with pytest.MonkeyPatch.context() as patch:
        usual = causes.differences
        patch.setattr(causes, "differences", lambda a, b: usual(a, b)[::-1])
        reordered = checker.compare(model, "as-written", "b")
    for entry in (e for e in ahead.values if e.factor):
        found = factors(ahead, entry.name, **entry.subject)
        assert prod(found.values()) == approx(entry.factor)
        assert factors(reordered, entry.name, **entry.subject) == approx(found)
        inverse = {cause: 1 / x for cause, x in factors(back, entry.name, **entry.subject).items()}
        assert inverse == approx(found)


def test_codes_diff_lists_formulas_constants_and_clauses(cli):
    status, out, _ = cli("codes", "diff", "asce7-05", "asce7-10", "--format", "json")
    found = {
        (d["kind"], d["name"]): (d["first"], d["second"]) for d in json.loads(out)["differences"]
    }
    assert status == 0
    assert found["constant", "wind.minimum_pressure"] == ("10 psf", "16 psf")
    assert [" I " in text for text in found["formula", "wind.qz"]] == [True, False]
    assert ["6-15" in text for text in found["clause", "wind.qz"]] == [True, False]
    assert ("formula", "wind.Kz") not in found
    assert "0 differences" in cli("codes", "diff", "asce7-05", "ASCE 7-05")[1]
