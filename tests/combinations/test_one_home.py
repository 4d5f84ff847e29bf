"""Members, frames, braces and overturning take their load factors from the same combinations."""

import pytest

import checker

MORE_WIND = """amends = "asce7-16"
[tables."combinations.strength"]
wind = [{ D = 1.2 }, { W = 1.5 }, { f1L = 1.0 }, { Lr = 0.5, S = 0.5 }]
wind_uplift = [{ D = 0.9 }, { W = 1.5 }]
"""
FRAME = {
    "stiffness": "500 kip/in",
    "capacity": "400 kip",
    "length": "30 ft",
    "dead_load": "500 kip",
}
MODEL = {
    "risk_category": "II",
    "plan": {"x": "120 ft", "y": "80 ft"},
    "levels": [{"name": "Roof", "elevation": "20 ft", "weight": "1500 kip"}],
    "wind": {"speed": "110 mph", "exposure": "C"},
    "seismic": {"SDS": 0.5, "SD1": 0.2, "S1": 0.1, "rho": 1.0, "system": "steel-not-detailed"},
    "frames": [
        {"name": name, "direction": along, "position": at, **FRAME}
        for name, along, at in [
            ("A", "x", "0 ft"),
            ("B", "x", "80 ft"),
            ("1", "y", "0 ft"),
            ("2", "y", "120 ft"),
        ]
    ],
    "braces": [
        {
            "name": "Bay",
            "frame": "A",
            "level": "Roof",
            "angle": "45 deg",
            "count": 1,
            "member": "BR",
        }
    ],
    "members": [
        {"name": "BR", "section": "HSS8X8X1/2", "material": "A500 Gr. C", "length": "28 ft"}
    ],
}
RULES = ["frame.strength", "frame.brace_strength", "stability.overturning", "stability.uplift"]


def audit(*codes, **more):
    return checker.audit({**MODEL, "codes": list(codes), **more}, all_rows=True)


def row(ledger, rule, load="wind"):
    return next(r for r in ledger.rows(rule) if (r.subject | r.at).get("load") == load)


def factor(ledger, plain, rule, load="wind", side="demand"):
    return (
        getattr(row(ledger, rule, load), side).value / getattr(row(plain, rule, load), side).value
    )


@pytest.fixture
def amended(tmp_path):
    def under(text, **more):
        (path := tmp_path / "city.toml").write_text(text)
        return audit("ibc-2018", str(path), **more)

    return under


@pytest.mark.parametrize("rule", RULES)
def test_an_amended_wind_factor_reaches_each_rule_and_leaves_the_earthquake(amended, rule):
    ledger, plain = amended(MORE_WIND), audit("ibc-2018")
    assert factor(ledger, plain, rule) == pytest.approx(1.5)
    assert factor(ledger, plain, rule, "seismic") == pytest.approx(1)
    assert any("amended by city" in note for note in row(ledger, rule).notes)


def test_it_reaches_the_base_shear_at_strength_level(amended):
    ledger = amended(MORE_WIND)
    V, W = (ledger.value(f"wind.{x}", direction="x") for x in ("base_shear", "strength_base_shear"))
    assert W.value == pytest.approx(1.5 * V.value)


def test_it_is_no_change_in_the_wind_that_the_analysis_applied(tmp_path):
    (path := tmp_path / "city.toml").write_text(MORE_WIND)
    case = {"name": "WX", "type": "wind", "direction": "x", "base_shear": "50 kip"}
    model = {**MODEL, "codes": ["ibc-2018"], "cases": [case]}
    a, b = (checker.audit(model, codes=c).rows("loads.wind_applied")[0] for c in ([], [path]))
    assert b.limit.value == a.limit.value == 50


def test_an_amended_dead_factor_resists_less(amended):
    text = 'amends = "asce7-16"\n[tables."combinations.strength"]\n'
    ledger = amended(text + "wind_uplift = [{ D = 0.8 }, { W = 1.0 }]")
    assert factor(ledger, audit("ibc-2018"), RULES[2], side="limit") == pytest.approx(0.8 / 0.9)


def test_factors_from_two_combinations_are_said_to_be_so(amended):
    ledger = amended(MORE_WIND.partition("wind_uplift")[0])
    assert factor(ledger, audit("ibc-2018"), RULES[2]) == pytest.approx(1.5)
    assert any("different combinations" in note for note in row(ledger, RULES[2]).notes)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(("code", "wind"), [("ibc-2009", 1.3), ("ibc-2018", 0.6 / 0.6)])
def test_the_alternative_combinations_reach_each_rule(rule, code, wind):
    asd = {"steel": {"method": "asd"}}
    ledger, plain = audit(code, combinations={"alternative": True}, **asd), audit(code, **asd)
    assert factor(ledger, plain, rule) == pytest.approx(wind)
    assert factor(ledger, plain, rule, "seismic") == pytest.approx(1 / 1.4 / 0.7)


def test_the_alternative_combinations_resist_with_their_own_dead_load_and_clause():
    ledger = audit("ibc-2018", combinations={"alternative": True}, steel={"method": "asd"})
    wind, seismic = (row(ledger, "stability.overturning", load) for load in ("wind", "seismic"))
    assert wind.limit.value == pytest.approx(2 / 3 * 1500 * 60)
    assert seismic.limit.value == pytest.approx((0.9 - 0.2 * 0.5 / 1.4) * 1500 * 60)
    assert (wind.code, wind.clause) == ("ibc-2018", "1605.3.2")


@pytest.mark.parametrize("rule", RULES)
def test_nothing_passes_by_alternative_combinations_that_the_edition_lacks(rule):
    ledger = audit(
        "asce7-16", "aisc360-16", combinations={"alternative": True}, steel={"method": "asd"}
    )
    assert all(r.status != "pass" for r in ledger.rows(rule))


def test_a_file_that_states_the_factors_is_honoured_and_told_their_reach(amended):
    table = '[tables."stability.factors"]\nlrfd = { dead = 0.85, wind = 1.2, seismic = 1.1 }'
    ledger, plain = amended(table), audit("ibc-2018")
    assert [factor(ledger, plain, rule) for rule in RULES] == pytest.approx([1.2] * 4)
    limit = row(ledger, "stability.overturning", "seismic").limit.value
    assert limit == pytest.approx((0.85 - 1.1 * 0.2 * 0.5) * 1500 * 60)
    assert any("combinations.strength" in w and "members" in w for w in ledger.warnings)


def test_a_file_that_states_the_wind_factor_is_honoured(amended):
    ledger = amended('[constants]\n"wind.strength_factor" = 1.25')
    V, W = (ledger.value(f"wind.{x}", direction="x") for x in ("base_shear", "strength_base_shear"))
    assert W.value == pytest.approx(1.25 * V.value)


def test_boca_overturns_by_its_own_rule_and_loads_frames_by_its_combinations():
    site = {"wind": {"speed": "80 mph", "exposure": "C"}}
    lrfd, asd = (
        audit("boca-1996", "aisc360-05", steel={"method": m}, **site) for m in ("lrfd", "asd")
    )
    assert factor(lrfd, asd, "frame.strength") == pytest.approx(1.3)
    assert row(lrfd, RULES[2]).ratio == pytest.approx(row(asd, RULES[2]).ratio)


@pytest.mark.parametrize(("stated", "expected"), [(1.0, 1.3), (1.5, 1.5)])
def test_a_stated_asd_row_never_lightens_the_alternative_combinations(tmp_path, stated, expected):
    table = f'[tables."stability.factors"]\nasd = {{ dead = 0.7, wind = {stated}, seismic = 0.7 }}'
    (path := tmp_path / "city.toml").write_text(table)
    asd = {"steel": {"method": "asd"}}
    ledger = audit("ibc-2009", str(path), combinations={"alternative": True}, **asd)
    assert factor(ledger, audit("ibc-2009", **asd), "frame.strength") == pytest.approx(expected)
    assert row(ledger, "stability.overturning").limit.value == pytest.approx(2 / 3 * 1500 * 60)
