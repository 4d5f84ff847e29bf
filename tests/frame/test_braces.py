"""Brace forces by statics. The story's seismic shear is 100 kip, and frames A and B are alike."""

from math import cos, pi, radians

import pytest

import checker

approx = pytest.approx
LAYOUT = [("A", "y", 0, 100), ("B", "y", 100, 100), ("C", "x", 0, 100), ("D", "x", 50, 100)]
TUBE = {"name": "T", "section": "HSS4X4X1/4", "material": "A500 Gr. B", "length": "14 ft"}


@pytest.fixture
def braced(framed):
    def audit(tube=(), layout=LAYOUT, stories=1, more=(), **brace):
        row = {"name": "K", "level": "1", "angle": "60 deg", **brace}
        tables = {"braces": [row], "members": [TUBE | dict(tube)], **dict(more)}
        tables["codes"] = ["asce7-10", "aisc360-10"]
        return checker.audit(framed(layout, stories, **tables), only="frame")

    return audit


def force(ledger):
    return ledger.value("frame.brace_force", load="seismic").value


def test_a_share_of_the_storys_shear(braced):
    ledger = braced(direction="x", share="1/4", count=2, angle="43.18 deg")
    assert force(ledger) == approx(25 / 2 / cos(radians(43.18)))
    assert "no torsion" in " ".join(ledger.value("frame.brace_force", load="seismic").notes)


def test_the_direction_and_story_are_the_braces_own(braced):
    ledger = braced(stories=2, level="2", direction="y")
    assert force(ledger) == approx(200 * 2 / 3 / 0.5)
    x, y = (
        braced(direction=axis).value("frame.bay_shear", load="wind").value for axis in ("x", "y")
    )
    assert y / x == approx(2 * (0.8 + 0.5) / (0.8 + 0.3))


def test_a_frames_shear_brings_its_torsion(braced):
    J = 2 * 100 * 50**2 + 2 * 100 * 25**2
    assert force(braced(frame="A")) == approx((50 + 100 * 5 * 100 * 50 / J) / 0.5)
    assert force(braced(frame="C")) == approx((50 + 100 * 2.5 * 100 * 25 / J) / 0.5)


@pytest.mark.parametrize(("share", "status"), [(0.28, "pass"), (0.29, "fail")])
def test_strength_in_compression(braced, share, status):
    Fe = pi**2 * 29000 / (168 / 1.52) ** 2
    Pc = 0.9 * 3.37 * 46 * 0.658 ** (46 / Fe)
    ledger = braced(direction="x", share=share, angle="62.5 deg", member="T")
    [row] = ledger.rows("frame.brace_strength", load="seismic")
    assert row.ratio == approx(100 * share / cos(radians(62.5)) / Pc)
    assert (row.status, row.clause) == (status, "E3, Eq. E3-2")
    assert any("gravity load" in entry.needs for entry in ledger.not_audited)


def test_a_net_section_can_govern(braced):
    ledger = braced({"An": "1 in^2"}, direction="x", member="T")
    assert ledger.rows("frame.brace_strength")[0].limit.value == approx(0.75 * 58 * 1)


def test_wind_is_factored(braced):
    ledger = braced(direction="y", member="T", more={"steel": {"method": "asd"}})
    [row] = ledger.rows("frame.brace_strength", load="wind")
    assert row.demand.value == approx(0.6 * ledger.value("frame.brace_force", load="wind").value)


def test_without_a_member_the_strength_is_not_audited(braced):
    ledger = braced(direction="x")
    assert not ledger.rows("frame.brace_strength")
    assert "braces.member" in [entry.needs for entry in ledger.not_audited]


def test_a_brace_where_its_frame_has_stopped_is_not_checked(braced):
    ledger = braced(layout=[*LAYOUT, ("E", "y", 50, 0)], frame="E", member="T")
    assert {row.status for row in ledger.rows("frame.brace_strength")} == {"not_checked"}


@pytest.mark.parametrize(
    ("brace", "words"),
    [
        ({}, "either frame or direction"),
        ({"frame": "A", "direction": "y"}, "either frame or direction"),
        ({"frame": "Z"}, "names no row of frames"),
        ({"frame": "A", "layout": []}, "names no row of frames"),
        ({"frame": "A", "angle": "90 deg"}, "out of range"),
        ({"frame": "A", "share": 1.1}, "out of range"),
        ({"frame": "A", "count": 1.5}, "whole number"),
        (
            {"direction": "x", "layout": [], "more": {"levels": [{"name": 1, "elevation": "0 m"}]}},
            "not above the base",
        ),
    ],
)
def test_impossible_braces_are_refused(braced, brace, words):
    with pytest.raises(checker.InputError, match=words):
        braced(**brace)
