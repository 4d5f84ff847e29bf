"""What a console, a pipe and Excel each get."""

import codecs
import io
import sys
from pathlib import Path

import pytest

from checker.cli import main
from checker.terminal.encoding import prepare_streams

ROOT = Path(__file__).parents[2]
NARROW = ["ascii", "cp437", "cp1252"]


class Console(io.BytesIO):
    def isatty(self):
        return True


@pytest.fixture
def streams(monkeypatch):
    """Stands in for both streams, as Python opens them: strict about their encoding."""

    def opened(encoding, kind=Console):
        stream = io.TextIOWrapper(kind(), encoding, newline="\n", write_through=True)
        monkeypatch.setattr(sys, "stdout", stream)
        monkeypatch.setattr(sys, "stderr", stream)
        return stream.buffer

    return opened


@pytest.mark.parametrize(
    ("encoding", "text", "shown"),
    [
        ("ascii", "φMn ≥ Ω0·ρ × 1.2", "phiMn >= Omega0*rho x 1.2"),
        ("ascii", "λ ≤ 0.38√(E/Fy)", "lambda <= 0.38sqrt(E/Fy)"),
        ("ascii", "§12.8: Δ = −4½ in, ±30°", "Sec. 12.8: Delta = -4 1/2 in, +/-30 deg"),
        ("ascii", "f′c, 10⁻³ in⁴ → Café", "f'c, 10^-3 in^4 -> Cafe"),
        ("ascii", "柱1 \udce9", "\\u67f11 ?"),
        ("cp1252", "§12.8 θ × 5 ft² in⁴", "§12.8 theta × 5 ft² in^4"),
        ("cp437", "φ ≤ Ω ρ", "φ ≤ Ω rho"),
        ("utf-8", "φ ≤ Ω \udce9", "φ ≤ Ω ?"),
    ],
    ids=range(8),
)
def test_a_console_gets_what_it_cannot_show_spelled_out(streams, encoding, text, shown):
    written = streams(encoding)
    prepare_streams()
    sys.stdout.write(text)
    assert written.getvalue().decode(encoding) == shown


def test_every_sign_in_the_rules_and_editions_has_a_spelling(streams):
    sources = [*ROOT.glob("rules/**/*.py"), *ROOT.glob("codes/**/*.toml")]
    signs = {x for file in sources for x in file.read_text("utf-8") if not x.isascii()}
    written = streams("ascii")
    prepare_streams()
    sys.stdout.write("".join(signs))
    assert len(signs) > 20
    assert not set(written.getvalue()) & set(b"?\\")


@pytest.mark.parametrize("encoding", NARROW)
@pytest.mark.parametrize(
    ("line", "status", "said"),
    [
        ("audit m.json", 0, "ASCE 7-05"),
        ("explain m.json wind.qh", 0, "psf"),
        ("compare m.json a asce7-10", 0, "->"),
        ("audit ρ.json", 2, "error: rho.json"),
        ("audit m.json --ρ", 2, "--rho"),
        ("audit --help", 0, "--excel"),
    ],
)
def test_no_console_ends_in_a_traceback(run, streams, encoding, line, status, said):
    written = streams(encoding)
    try:
        found = main(line.split())
    except SystemExit as ended:
        found = ended.code
    assert found == status
    assert said in written.getvalue().decode(encoding)


@pytest.mark.parametrize("encoding", NARROW)
def test_a_file_or_a_pipe_gets_utf_8(run, streams, encoding):
    run("audit m.json -o ledger.txt")
    written = streams(encoding, io.BytesIO)
    assert main(["audit", "m.json"]) == 0
    assert "§".encode() in written.getvalue() == Path("ledger.txt").read_bytes()


@pytest.mark.parametrize(
    "command",
    [
        "audit m.json",
        "explain m.json wind.qh",
        "compare m.json a b",
        "review m.json",
        "report l.json",
    ],
)
def test_excel_gets_the_same_csv_after_a_mark(run, command):
    run("audit m.json -o l.json")
    run(f"{command} -o plain.csv")
    run(f"{command} -o marked.csv --excel")
    plain = Path("plain.csv").read_bytes()
    assert plain[:1].isalpha()
    assert Path("marked.csv").read_bytes() == codecs.BOM_UTF8 + plain


def test_excel_reaches_each_of_many_reports(run):
    run("audit m.json n.json --format csv --excel -o out")
    assert [file.read_bytes()[:3] for file in Path("out").iterdir()] == [codecs.BOM_UTF8] * 2


@pytest.mark.parametrize("line", ["audit m.json", "audit m.json -o a.xlsx", "audit m.json n.json"])
def test_excel_is_for_csv_alone(run, line):
    status, out, err = run(f"{line} --excel")
    assert (status, out, "--excel" in err) == (2, "", True)


def test_a_report_that_excel_holds_open_is_left_whole(run, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Access is denied")

    Path("r.csv").write_text("old")
    before = sorted(Path().iterdir())
    monkeypatch.setattr(Path, "replace", locked)
    status, _, err = run("audit m.json -o r.csv")
    assert (status, Path("r.csv").read_text(), sorted(Path().iterdir())) == (2, "old", before)
    assert "r.csv: cannot be written (Access is denied); close it" in err
