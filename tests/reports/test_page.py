"""What the HTML holds, without a browser."""

import re
from html import unescape
from xml.etree import ElementTree

import pytest

import checker
from checker.engine.working.expressions import Expr
from checker.reports.criteria import criteria
from checker.reports.document import audit, working
from checker.reports.document.mathematics import laid_out, mathml, symbol, typeset_units

FIXTURES = ("global-village", "bridgeside-point", "umcp-dorm", "kettler-iceplex", "crossroads")


def words(html):
    return " ".join(unescape(re.sub("<[^>]+>", " ", html)).split())


def worked_rows(html):
    return [words(row) for row in re.findall(r"<details class=row.*?</summary>", html, re.S)]


def assert_whole(html):
    """Every link has one target, nothing comes from outside, and each plot is XML."""
    anchors = re.findall(r"<[^>]* id=(\w+)", html)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="([^"]*)"', html)) <= {"data:,", *(f"#{a}" for a in anchors)}
    assert not re.search(r"<[^>]* src=|url\(|@import", html)
    for plot in re.findall("<svg.*?</svg>", html, re.S):
        ElementTree.fromstring(plot)


def test_each_row_has_its_working(page, ledger):
    assert_whole(page)
    assert len(worked_rows(page)) == len(ledger.results)
    text = words(page)
    assert "0.0025 × 13 ft = 0.39 in" in text
    assert "Eq. H1-1a (confirmed)" in text
    assert "FAIL 1.077 drift.wind_story level 3, case WY, direction y Disposition: The cl" in text


def test_comparison_and_review_are_whole(write, comparison, review):
    html = write(comparison, "html")
    assert_whole(html)
    assert "Causes of the change in wind.base_shear" in html
    assert "sheltered: Wind" in html
    html = write(review, "html")
    assert_whole(html)
    chain = next(s for s in re.findall("<svg.*?</svg>", html) if "Root error: seismic.Ta" in s)
    assert re.findall(r">(seismic\.\w+)", chain) == [
        "seismic.Cs",
        "seismic.base_shear",
        "seismic.force",
    ]


@pytest.mark.parametrize("name", FIXTURES)
def test_bundled_buildings_in_si(cli, tmp_path, name):
    cli("example", name, "-o", tmp_path / "m.yaml")
    status, html, _ = cli("audit", tmp_path / "m.yaml", "--units", "si", "--format", "html")
    assert status in (0, 1, 3)
    assert_whole(html)
    assert "Story shear (kN)" in html
    assert "Elevation (m)" in html


def test_the_same_ledger_gives_the_same_page(page, write, ledger):
    ledger.explain("wind.G", direction="y")
    assert write(ledger, "html") == page


def test_design_criteria(ledger):
    found = {(c.group, c.words): c.text for c in criteria(ledger)}
    assert found["Wind", "Basic wind speed, V"] == "90 mph"
    assert found["Snow", "Flat-roof snow load, pf"] == "21 psf"  # 0.7 × 30
    assert found["Earthquake", "Design acceleration, SD1 (g)"] == "0.144"  # 2/3 × 2.4 × 0.09
    assert found["Live load", "Floors and roofs"] == "not in this audit"


def test_criteria_follow_the_edition(building):
    found = {c.words: c.text for c in criteria(checker.audit(building, codes="asce7-10"))}
    assert found["Basic wind speed, V"] == "115 mph"


def test_a_large_model_works_failures_and_each_sections_leader(write, crowd, monkeypatch):
    monkeypatch.setitem(working.MOST_STEPS, "screen", 600)
    html = write(checker.audit(crowd(90, 45)), "html")
    assert_whole(html)
    members = {re.search(r"member (M\d+)", row)[1] for row in worked_rows(html)}
    assert {"M0", "M45", "M88", "M89"} <= members  # Both failures are W14X61.
    assert len(members) < 30
    assert html.count("data-k=") == 270


def test_failures_without_room_are_listed_and_counted(write, crowd, monkeypatch):
    monkeypatch.setitem(working.MOST_STEPS, "screen", 300)
    html = write(checker.audit(crowd(40, 1)), "html")
    worked = sum(row.startswith("FAIL") for row in worked_rows(html))
    assert f"{40 - worked} lesser failures" in html
    assert len(re.findall("<tr data-k=[^>]*><td><b class=fail", html)) == 40 - worked


def test_five_thousand_members_stay_under_ten_megabytes(write, crowd):
    html = write(checker.audit(crowd(5000, 20)), "html")
    assert html.count("data-k=") == 15000
    assert len(html.encode()) < 10_000_000


def test_every_combination_has_its_own_working(write, model):
    model["members"], model["forces"] = model["members"][:1], model["forces"][:4]
    ledger = checker.audit(model, only="steel.interaction", all_rows=True)
    rows = re.findall(r"<details class=row.*?</details>", write(ledger, "html"), re.S)
    assert len(rows) == len(ledger.results) > 5
    for html, row in zip(rows, ledger.results, strict=True):
        demand = re.search(r"= ([\d.]+) limit", words(html))[1]
        assert float(demand) == pytest.approx(row.ratio, rel=1e-3)


def test_many_sides_with_one_figure_share_a_row_and_a_line(write, office):
    sides = ("asce7-98", "asce7-02", "asce7-05", "asce7-10", "asce7-16")
    html = write(checker.compare(office, *sides, only="wind"), "html")
    assert_whole(html)
    assert "<td>asce7-98, asce7-02, asce7-05<" in html
    assert ">asce7-98, asce7-02, asce7-05</text>" in html


def test_a_long_table_keeps_each_member_and_all_that_does_not_pass(write, crowd, monkeypatch):
    monkeypatch.setitem(working.MOST_STEPS, "screen", 1)
    monkeypatch.setitem(audit.MOST_OTHERS, "screen", 10)
    model = crowd(30, 10)
    del model["forces"][-1]
    html = write(checker.audit(model), "html")
    listed = re.findall(r"data-k=\S+?>.*?<b class=(\w+).*?member (M\d+)", html)
    assert {name for _, name in listed} == {f"M{i}" for i in range(30)}
    assert [name for status, name in listed if status == "not_checked"] == ["M29", "M29"]
    assert {name for status, name in listed if status == "fail"} == {"M0", "M10", "M20"}
    assert len(listed) < 40


def set_out(op, *args):
    parts = (a if isinstance(a, Expr) else Expr("number", text=a) for a in args)
    return "".join(map(mathml, laid_out(Expr(op, tuple(parts)), True, str, True)))


def test_brackets_keep_the_meaning():
    total = Expr("+", (Expr("number", text="1"), Expr("number", text="2")))
    assert words(set_out("-", "5", total)) == "5 − ( 1 + 2 )"
    assert words(set_out("^", "3 ft", "2")) == "( 3 ft ) 2"
    assert words(set_out("*", "4", "-2")) == "4 × ( −2 )"
    assert words(set_out("^", Expr("symbol", text="story_height"), "2")) == "( story height ) 2"
    assert set_out("/", total, "3").startswith("<mfrac>")
    assert set_out("^", total, "0.5").startswith("<msqrt>")
    long = Expr("+", (Expr("number", text="1000"),) * 20)
    assert re.fullmatch(r"\( 1000 .* 1000 \) / 3", words(set_out("/", long, "3")))


def test_symbols_and_units():
    assert [words(mathml(symbol(s))) for s in ("Kzt", "phi_b", "story_height", "dead")] == [
        *("K zt", "ϕ b", "story height", "dead")
    ]
    assert typeset_units("5 kip*ft and 9 in^4") == "5 kip·ft and 9 in⁴"
