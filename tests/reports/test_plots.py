"""Each plot draws the ledger's own figures."""

import re

import pytest

import checker
from checker.reports.document import charts, plots
from checker.reports.document.charts import COLOURS
from checker.reports.document.plots import plots_of


@pytest.fixture
def drawn(monkeypatch):
    """The points of each named series, by the start of its plot's caption."""

    def draw(caption, *sides):
        found = {}
        original = charts.Chart.svg
        monkeypatch.setattr(charts.Chart, "svg", lambda c, t: original(found.setdefault(t, c), t))
        plots.plots_of(sides)
        (chart,) = (chart for title, chart in found.items() if title.startswith(caption))
        return {each.name: list(each.points) for each in chart.series}

    return draw


def test_story_shears_step_down_to_the_base_shear(drawn, ledger):
    series = drawn("Story shear along y", ("", ledger))
    for load in ("wind", "seismic"):
        V = ledger.value(f"{load}.base_shear", direction="y").value
        assert series[load][:2] == [(V, 0), (V, 15)]
        assert series[load][-1] == (
            ledger.value(f"{load}.force", direction="y", level="Roof").value,
            54,
        )


def test_net_pressure_is_windward_less_leeward(drawn, ledger):
    series = drawn("Wind pressure along x", ("", ledger))
    net = [w - lee for (w, _), (lee, _) in zip(series["windward"], series["leeward"], strict=True)]
    assert [p for p, _ in series["net"]] == pytest.approx(net)
    assert [z for _, z in series["net"]] == [15, 28, 41, 54]


def test_spectrum(drawn, ledger):
    series = drawn("Design spectrum", ("", ledger))
    SDS, SD1 = 2 / 3 * 1.52 * 0.35, 2 / 3 * 2.4 * 0.09
    corners = [(0, 0.4 * SDS), (0.2 * SD1 / SDS, SDS), (SD1 / SDS, SDS), (2, SD1 / 2)]
    curve = series["design spectrum"]
    assert [*curve[:3], curve[-1]] == [pytest.approx(corner) for corner in corners]
    assert series[""][0][0] == pytest.approx(0.028 * 54**0.8)


def test_drift_and_its_limit(drawn, ledger):
    series = drawn("Story drift under wind along y", ("", ledger))
    assert series["WY"][2:4] == [(0.42, 15), (0.42, 28)]
    assert series["limit"][2:4] == [(0.39, 15), (0.39, 28)]  # 13 ft / 400
    assert series["fails"] == [(0.42, 21.5)]


def test_members_lie_where_their_ratio_says(drawn, ledger):
    series = drawn("Members on the H1-1", ("", ledger))
    ((flexure, axial),) = series["fails"]
    assert axial + 8 / 9 * flexure == pytest.approx(
        ledger.rows("steel.interaction", member="C2")[0].ratio
    )
    assert len(series["passes"]) == 2


def test_plan_has_frames_and_both_centers(drawn, model):
    lines = [("1", "x", 10, 100), ("2", "x", 70, 100), ("A", "y", 0, 300), ("B", "y", 120, 100)]
    model["frames"] = [
        {"name": n, "direction": d, "position": f"{p} ft", "stiffness": f"{k} kip/in"}
        for n, d, p, k in lines
    ]
    series = drawn("Plan", ("", checker.audit(model)))
    assert series["center of mass (75, 45)"] == [(75, 45)]
    assert series["center of rigidity (30, 40)"] == [(30, 40)]  # 100 × 120 / 400
    assert [x for x, _ in series["line of frames"]] == [120, 120]  # The last drawn is B.


def test_sides_are_overlaid(drawn, comparison):
    series = drawn("Wind story shear along x", *zip("ab", comparison.ledgers, strict=True))
    shears = [each.value("wind.base_shear", direction="x").value for each in comparison.ledgers]
    assert [series[side][0][0] for side in "ab"] == shears
    assert shears[0] > shears[1]


def test_a_side_keeps_its_colour_where_another_has_no_line_or_the_same(monkeypatch, office):
    shaken = {"Ss": 0.5, "S1": 0.2, "TL": "8 s", "site_class": "C", "system": "steel-not-detailed"}
    office["bases"] = {"calm": {}, "shaken": {"seismic": shaken}}
    ledgers = checker.compare(office, "calm", "shaken").ledgers
    found, original = {}, charts.Chart.svg
    monkeypatch.setattr(charts.Chart, "svg", lambda c, t: original(found.setdefault(t, c), t))
    plots_of(list(zip(("calm", "shaken"), ledgers, strict=True)))
    colours = {
        title: {each.name.partition(",")[0]: each.colour for each in chart.series}
        for title, chart in found.items()
    }
    assert colours["Seismic story shear along x, before load factors"] == {"shaken": COLOURS[1]}
    wind = colours["Wind story shear along x, before load factors"]
    assert wind == {"calm": COLOURS[0], "shaken": COLOURS[1]}
    for side, colour in wind.items():
        assert {each[side] for each in colours.values() if side in each} == {colour}


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [(0, 284, [0, 50, 100, 150, 200, 250, 300]), (-6, 19, [-10, -5, 0, 5, 10, 15, 20])],
)
def test_ticks_take_in_both_ends(low, high, expected):
    assert charts.ticks(low, high) == expected


def test_a_side_keeps_its_colour_in_every_plot(model):
    """The first two sides have the same wind, and so share a line in some plots."""
    taller = checker.audit(model | {"wind": model["wind"] | {"speed": "120 mph"}})
    sides = [
        ("a", checker.audit(model)),
        ("b", checker.audit(model, codes="asce7-02")),
        ("c", taller),
    ]
    found = {re.search(r'stroke="(#\w+)"[^>]*/><text[^>]*>c<', p.svg) for p in plots_of(sides)}
    assert {match[1] for match in found if match} == {COLOURS[2]}
