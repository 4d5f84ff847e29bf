"""What the HTML holds, without a browser."""

import io
import re
from html import unescape
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import checker
from checker.engine.working.expressions import Expr
from checker.reports.criteria import criteria
from checker.reports.document import book, rows
from checker.reports.document.mathematics import laid_out, mathml, symbol
from checker.terminal.text import typeset_units

FIXTURES = ("global-village", "bridgeside-point", "umcp-dorm", "kettler-iceplex", "crossroads")


def words(html):
    return " ".join(unescape(re.sub("<[^>]+>", " ", html)).split())


def pages(html):
    return re.findall(r"<article.*?<h3>Member (\w+)", html)


def assert_whole(html):
    """Every link has one target, nothing comes from outside, and each plot is XML."""
    anchors = re.findall(r"<[^>]* id=(\w+)", html)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="([^"]*)"', html)) <= {"data:,", *(f"#{a}" for a in anchors)}
    assert not re.search(r"<[^>]* src=|url\(|@import", html)
    for plot in re.findall("<svg.*?</svg>", html, re.S):
        ElementTree.fromstring(plot)


def test_each_row_leads_to_its_working(page, ledger):
    assert_whole(page)
    listed = re.findall("<tr data-k=.*", page)
    assert ["<a href" in row for row in listed] == [True] * len(ledger.results)
    text = words(page)
    assert "0.0025 × 13 ft = 0.39 in" in text
    assert (
        "FAIL 1.077 Story drift under wind level 3, case WY, along y Δ = 0.42 in > Δa = 0.39 in"
        in text
    )
    assert "Disposition: The cl" in text


def test_the_order_of_the_package(write, crossroads):
    titles = re.findall("<h2>(.*?)</h2>", write(crossroads, "html"))
    wanted = "Summary, Scope, Building, Design criteria, Wind, Seismic, Drift, Stability, Frames"
    wanted = [*wanted.split(", "), "Members", "Assumptions", "Inputs", "Record"]
    assert [title for title in titles if title in wanted] == wanted


def test_the_cover(write, model):
    model["project"] = {"number": "24-118", "address": "1 Main St", "firm": "Example Engineers"}
    ledger = checker.audit(model)
    grades = {}
    for x in (*ledger.results, *ledger.values, *ledger.scope):
        if x.clause and x.code not in ("", "project"):
            grades.setdefault((x.code, x.clause), set()).add(x.evidence)
    recalled = sum("recalled" in found for found in grades.values())
    pdf = PdfReader(io.BytesIO(write(ledger, "pdf"))).pages[0].extract_text()
    for cover in (" ".join(pdf.split()), words(write(ledger, "html").partition("</header>")[0])):
        for said in (
            *model["project"].values(),
            "ASCE/SEI 7-05",
            "FAIL: 2 failed",
            "Seal",
            "Language models wrote",
        ):
            assert said in cover
        assert f"cites {len(grades)} clauses" in cover
        assert f"and {recalled} recalled" in cover
        assert f"nothing of the {ledger.open_requirements} left open" in cover


def test_a_table_by_level_has_its_plot_beside_it(write, crossroads):
    pairs = re.findall(r'<div class="beside">.*?</figure>', write(crossroads, "html"), re.S)
    drift = words(next(pair for pair in pairs if "Story drift under wind along y" in pair))
    assert "4 13.25 0.424 0.3975 1.067 FAIL" in drift
    assert sum("<table" in pair for pair in pairs) == 7


def test_the_package_is_short_and_the_appendix_has_every_step(cli, tmp_path, write, crossroads):
    assert len(PdfReader(io.BytesIO(write(crossroads, "pdf"))).pages) <= 24
    cli("example", "crossroads", "-o", model := tmp_path / "m.yaml")
    html = cli("audit", model, "--format", "html", "--appendix")[1]
    assert_whole(html)
    appendix = html.partition("<section id=appendix>")[2].replace("<wbr>", "")
    steps = crossroads.explain("steel.shear", member="Beam").steps
    assert [step.name for step in steps if step.role != "axis" and step.name not in appendix] == []
    status, _, err = cli("audit", model, "--appendix")
    assert (status, "-o FILE.pdf" in err) == (2, True)


def test_comparison_and_review_are_whole(write, comparison, review):
    html = write(comparison, "html")
    assert_whole(html)
    assert "Causes of the change in wind.base_shear" in html
    assert "sheltered: Wind" in html
    html = write(review, "html")
    assert_whole(html)
    chain = next(s for s in re.findall("<svg.*?</svg>", html) if "Root error: Approximate" in s)
    assert re.findall(r">Seismic [\w ]+\((\w+)\)", chain) == ["Cs", "V", "Fx"]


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


def test_the_criteria_name_the_procedure_that_the_design_used(model):
    model["cases"] += [{"name": "RSY", "type": "seismic", "direction": "y", "spectrum": True}]
    model["seismic"]["irregularities"] = ["reentrant-corner"]
    found = {c.words: c.text for c in criteria(checker.audit(model))}
    assert found["Analysis procedure of the design"].endswith("modal response spectrum (RSY)")
    assert found["Irregularities"].startswith("reentrant corner")
    assert {
        "Overstrength factor, Ω0",
        "Redundancy factor, ρ",
        "Fundamental period, T",
    } <= found.keys()


def test_criteria_follow_the_edition(building):
    found = {c.words: c.text for c in criteria(checker.audit(building, codes="asce7-10"))}
    assert found["Basic wind speed, V"] == "115 mph"


def test_each_failure_and_each_sections_worst_has_a_page(write, crowd):
    html = write(checker.audit(crowd(90, 45)), "html")
    assert_whole(html)
    assert pages(html) == ["M45", "M0", "M88", "M89"]  # Both failures are W14X61.
    assert html.count("data-k=") == 270


def test_failures_without_room_are_listed_and_counted(write, crowd, monkeypatch):
    monkeypatch.setitem(book.MOST_STEPS, "screen", 300)
    html = write(checker.audit(crowd(40, 1)), "html")
    assert f"{40 - len(pages(html))} lesser failures" in html
    assert len(re.findall("<tr data-k=[^>]*><td><b class=fail", html)) == 40


def test_five_thousand_members_stay_under_ten_megabytes(write, crowd):
    html = write(checker.audit(crowd(5000, 20)), "html")
    assert html.count("data-k=") == 15000
    assert len(html.encode()) < 10_000_000


def test_every_combination_has_its_row_and_the_worst_is_worked(write, model):
    model["members"], model["forces"] = model["members"][:1], model["forces"][:4]
    ledger = checker.audit(model, only="steel.interaction", all_rows=True)
    html = write(ledger, "html")
    listed = re.findall("<tr data-k=.*", html)
    assert len(listed) == len(ledger.results) > 5
    assert all(r.finding in unescape(x) for x, r in zip(listed, ledger.results, strict=True))
    assert f"= {ledger.governing()[0].ratio:.4g} " in words(html.partition("<article")[2])


def test_many_sides_with_one_figure_share_a_row_and_a_line(write, office):
    sides = ("asce7-98", "asce7-02", "asce7-05", "asce7-10", "asce7-16")
    html = write(checker.compare(office, *sides, only="wind"), "html")
    assert_whole(html)
    assert "<td>asce7-98, asce7-02, asce7-05<" in html
    assert ">asce7-98, asce7-02, asce7-05</text>" in html


def test_a_long_table_keeps_each_member_and_all_that_does_not_pass(write, crowd, monkeypatch):
    monkeypatch.setattr(rows, "MOST_ROWS", 10)
    model = crowd(30, 10)
    del model["forces"][-1]
    html = write(checker.audit(model), "html")
    listed = re.findall(r"data-k=\S+?>.*?<b class=(\w+).*?<small>(M\d+)", html)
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
    assert words(set_out("/", "1", Expr("/", (total, total)))) == "1 ( 1 + 2 ) / ( 1 + 2 )"
    assert set_out("^", total, "0.5").startswith("<msqrt>")
    long = Expr("+", (Expr("number", text="1000"),) * 20)
    assert re.fullmatch(r"\( 1000 .* 1000 \) / 3", words(set_out("/", long, "3")))


def test_symbols_and_units():
    symbols = ("Kzt", "φMnx", "Mn/Ω", "story height", "dead", "z[Roof]", "f'c", "SDC")
    assert [words(mathml(symbol(s))) for s in symbols] == [
        *("K zt", "φ M nx", "M n / Ω", "story height", "dead", "z [Roof]", "f ′ c", "SDC")
    ]
    assert typeset_units("5 kip*ft, 2 kN*m and 9 in^4.") == "5 kip-ft, 2 kN·m and 9 in⁴."
