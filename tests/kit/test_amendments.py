import pytest

import checker
from checker.auditing.bounds import COUNTERPARTS
from checker.engine.rulebook.registry import load_registry


def test_an_amendment_of_an_amendment(office, tmp_path):
    for name, amends, constant in (
        ("state", "asce7-05", '"criteria.wind_drift" = "h/500"'),
        ("city", "state.toml", '"wind.minimum_pressure" = "40 psf"'),
    ):
        (tmp_path / f"{name}.toml").write_text(f'amends = "{amends}"\n[constants]\n{constant}')
    ledger = checker.audit(office, codes=tmp_path / "city.toml")
    assert ledger.codes == ("asce7-05", "state", "city")
    assert ledger.rows("drift.wind_story", level="2")[0].limit.value == 240 / 500
    shear = ledger.value("wind.base_shear", direction="y").value
    assert shear == pytest.approx(0.040 * 200 * (50 - 10))
    assert checker.audit(office, codes=[tmp_path / "city.toml", "asce7-10"]).codes == ("asce7-10",)


def test_a_misspelt_constant_is_not_its_own_remedy(office, tmp_path):
    (file := tmp_path / "city.toml").write_text('[constants]\n"wind.minimum_presure" = "9 psf"')
    with pytest.raises(checker.InputError, match=r"did you mean 'wind\.minimum_pressure'"):
        checker.audit(office, codes=file)


SITE = {
    "codes": ["ibc-2018"],
    "risk_category": "II",
    "plan": {"x": "120 ft", "y": "80 ft"},
    "levels": [{"name": "Roof", "elevation": "20 ft", "weight": "1000 kip"}],
    "wind": {"speed": "110 mph", "exposure": "B"},
    "seismic": {
        "SDS": 1.0,
        "SD1": 0.5,
        "S1": 0.4,
        "site_class": "C",
        "system": "steel-special-moment-frame",
    },
}
WRAPPER = '''from checker.plugin import *

@provision("seismic.Cs", "direction", variant="city")
def raised(Cs: Number) -> Number:
    """Seismic response coefficient, raised by a fifth."""
    return 1.2 * Cs
'''
CHOSEN = '[provisions]\n"seismic.Cs" = { clause = "16.1", variant = "city" }'


@pytest.fixture
def under(tmp_path):
    """Audits the site under edition files of these texts, and a plugin."""

    def audit(*texts, plugin=None, **model):
        files = [tmp_path / f"city{i or ''}.toml" for i in range(len(texts))]
        for file, text in zip(files, texts, strict=True):
            file.write_text(text)
        (tmp_path / "mine.py").write_text(plugin or "")
        loaded = checker.load(SITE | model, plugins=[tmp_path / "mine.py"] if plugin else [])
        return checker.audit(loaded, codes=files)

    return audit


def bound(name, keys):
    return f'amends = "asce7-16"\n[provisions]\n"{name}" = {{ clause = "16.9", {keys} }}'


def shear(ledger, load="seismic"):
    return ledger.value(f"{load}.base_shear", direction="x")


def test_a_least_Cs_governs_where_it_is_higher_and_is_cited(under):
    ledger = under(bound("seismic.Cs", "at_least = 0.20"))
    Cs = ledger.value("seismic.Cs", direction="x")
    assert (Cs.value, Cs.code, Cs.clause, ledger.warnings) == (0.20, "city", "16.9", [])
    assert shear(ledger).value == pytest.approx(200)
    assert "seismic.Cs is raised from 0.125 to 0.2 by city 16.9." in shear(ledger).notes
    working = str(ledger.explain("seismic.Cs", direction="x"))
    assert "max(0.125, 0.2)" in working
    assert "12.8-2" in working


def test_a_least_Cs_that_is_lower_leaves_the_standards_value_and_clause(under):
    ours, plain = under(bound("seismic.Cs", "at_least = 0.12")), under()
    assert ours.value("seismic.Cs", direction="x") == plain.value("seismic.Cs", direction="x")


@pytest.mark.parametrize(
    ("keys", "speed"),
    [
        ('at_least = "130 mph"', 130),
        ('at_least = "100 mph"', 110),
        ('at_most = "100 mph"', 100),
        ('at_least = { II = "125 mph", III = "135 mph" }', 125),
    ],
)
def test_an_input_is_bounded_too(under, keys, speed):
    ratio = under(bound("wind.speed", keys)).value("wind.qh").value
    assert ratio / under().value("wind.qh").value == pytest.approx((speed / 110) ** 2)


def test_a_text_is_bounded_by_the_alphabet(under):
    exposed = under(wind=SITE["wind"] | {"exposure": "C"})
    assert shear(under(bound("wind.exposure", 'at_least = "C"')), "wind").value == pytest.approx(
        shear(exposed, "wind").value
    )


def test_a_bound_that_lacks_the_risk_category_gives_no_value(under):
    ledger = under(bound("wind.speed", 'at_least = { III = "135 mph" }'))
    assert not [v for v in ledger.values if v.name == "wind.base_shear"]
    assert "no least wind.speed for risk_category II" in str(ledger.explain("wind.speed"))


def test_a_bound_survives_a_later_file_and_shows_in_a_comparison(under, tmp_path):
    ledger = under(bound("seismic.Cs", "at_least = 0.20"), CHOSEN, plugin=WRAPPER)
    assert shear(ledger).value == pytest.approx(200)
    compared = checker.compare(SITE, "ibc-2018", f"ibc-2018,{tmp_path / 'city.toml'}")
    entry = next(e for e in compared.values if e.name == "seismic.base_shear")
    assert [cause.name for cause in entry.causes] == ["seismic.Cs"]


@pytest.mark.parametrize(
    ("name", "keys", "said"),
    [
        ("wind.speed", "at_least = 130", "unit"),
        ("wind.speed", 'at_least = "130 ft"', "speed"),
        ("wind.exposure", 'at_least = "Z"', "one of"),
        ("wind.sped", 'at_least = "130 mph"', "wind.speed"),
        ("drift.wind_story", "at_most = 0.9", "is a rule"),
        ("seismic.Cs", "at_least = 0.3, at_most = 0.2", "above at_most"),
        ("wind.speed", 'at_least = { II = "120 mph" }, by = "risk"', "risk_category"),
    ],
)
def test_a_bound_that_cannot_hold_is_refused_with_its_file_and_key(under, name, keys, said):
    with pytest.raises(checker.InputError, match=rf"(?s)city\.toml.*{name}.*{said}"):
        under(bound(name, keys))


@pytest.mark.parametrize(
    "plugin",
    [
        WRAPPER,
        WRAPPER.replace("Cs: Number", 'Cs: Annotated[Number, Ref("seismic.Cs", unamended=True)]'),
    ],
)
def test_a_variant_wraps_the_formula_that_it_replaces(under, plugin):
    ledger = under(CHOSEN, plugin=plugin)
    assert shear(ledger).value == pytest.approx(1.2 * 1000 / 8)
    assert "12.8-2" in str(ledger.explain("seismic.Cs", direction="x"))
    assert "seismic.Cs" in ledger.summary


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            '[constants]\n"seismic.Cs_min" = 0.20',
            '"seismic.Cs_min" = { clause = "...", at_least = 0.2 }',
        ),
        ('[constants]\n"seismic.Cs" = 0.20', "at_least = 0.2"),
        ('[constants]\n"wind.speed" = "130 mph"', 'at_least = "130 mph"'),
        ('[constants]\n"wind.minimum_pressure" = "16 psf"', "already"),
        ('[tables."wind.importance"]\nII = { inland = 1.1 }', "no formula"),
        ('[tables."seismic.importance"]\nii = 1.5', "write II"),
        ('[provisions]\n"seismic.Cs" = {}', "already"),
        ('[provisions]\n"seismic.Cs" = "0.2"', "at_least = 0.2"),
        ('title = "Empty"', "[constants]"),
    ],
)
def test_an_amendment_that_changes_nothing_says_so_and_how_to_write_it(under, text, said):
    ledger = under(f'amends = "asce7-16"\n{text}')
    (warning,) = ledger.warnings
    assert warning.startswith("city.toml: ")
    assert "changes nothing" in warning
    assert said in warning
    assert shear(ledger).value == shear(under()).value


def test_a_variant_that_no_edition_chooses_says_how_to_choose_it(under):
    (warning,) = under(plugin=WRAPPER).warnings
    assert '"seismic.Cs" = { clause = "...", variant = "city" }' in warning
    assert under(CHOSEN, plugin=WRAPPER).warnings == []


OWN = """from checker.plugin import *

@provision("mine.x", (), clause="1")
def x(limits: Table, margin: Number, risk_category: Text) -> Number:
    return margin * limits[risk_category]
"""


def test_a_plugin_takes_its_tables_and_constants_from_the_users_file(under):
    text = '[constants]\n"mine.margin" = 2\n[tables."mine.limits"]\nII = 3'
    with pytest.raises(checker.InputError, match=r'give \[tables."mine.limits"\] in an edition'):
        under(plugin=OWN)
    ledger = under(text, plugin=OWN)
    assert (ledger.value("mine.x").value, ledger.warnings) == (6, [])


@pytest.mark.parametrize("reverse", [False, True])
def test_a_least_wind_speed_is_the_cause_in_a_comparison(tmp_path, reverse):
    (file := tmp_path / "city.toml").write_text(bound("wind.speed", 'at_least = "165 mph"'))
    sides = sorted(["ibc-2018", f"ibc-2018,{file}"], reverse=reverse)
    entry = next(e for e in checker.compare(SITE, *sides).values if e.name == "wind.qh")
    (cause,) = entry.causes
    assert (cause.name, cause.factor) == (
        "wind.speed",
        pytest.approx(1 / 2.25 if reverse else 2.25),
    )
    assert "165 mph" in cause.change


def test_a_bound_on_a_total_names_the_rules_that_it_does_not_reach(under):
    (warning,) = under(bound("wind.base_shear", 'at_least = "400 kip"')).warnings
    assert "does not reach stability.overturning" in warning


@pytest.mark.parametrize(("least", "warned"), [(16.3, False), (16.5, True)])
def test_a_least_qz_warns_where_the_pressure_at_the_roof_stays_under_it(under, least, warned):
    """qh = 0.00256 × 2.01 (20 / 1,200)^(2/7) × 0.85 × 110² = 16.43 psf."""
    warnings = under(bound("wind.qz", f'at_least = "{least} psf"')).warnings
    said = "the bound on wind.qz does not reach wind.qh and cladding.qh."
    assert [said in text for text in warnings] == [True] * warned


def test_the_same_bound_on_qh_reaches_the_cladding_and_ends_the_warning(under):
    ledger = under(*(bound(name, 'at_least = "30 psf"') for name in ("wind.qz", "wind.qh")))
    assert (ledger.value("cladding.qh").value, ledger.warnings) == (pytest.approx(30), [])


GABLE = {"roof": {"shape": "gable", "ridge": "x", "slope": "4:12"}}
DRIFT_CASE = {"name": "E", "type": "seismic", "direction": "x", "purpose": "drift"}


@pytest.mark.parametrize(
    ("name", "least", "model", "missed"),
    [
        ("wind.Kz", 0.85, {}, None),
        ("wind.Kz", 0.85, GABLE, "wind.Kh"),
        ("wind.Kzt", 1.3, {}, None),
        ("wind.Kzt", 1.3, GABLE, "wind.Kht"),
        (
            "seismic.Cs",
            0.2,
            {"cases": [DRIFT_CASE | {"base_shear": "130 kip"}]},
            "seismic.Cs_drift",
        ),
    ],
)
def test_a_bound_names_the_like_values_that_escape_it(under, name, least, model, missed):
    warnings = under(bound(name, f"at_least = {least}"), **model).warnings
    assert [f"does not reach {missed}." in text for text in warnings] == [True] * bool(missed)


def test_each_counterpart_is_a_provision():
    registry = load_registry()
    table = registry.catalogues[COUNTERPARTS].load()
    named = {*table, *(name for others in table.values() for name in others)}
    assert named - set(registry.provisions) == set()


def test_the_least_Kz_for_cladding_does_not_lower_a_higher_one(under):
    """ASCE 7-10 holds Kz at 0.70 for cladding in exposure B. The amendment asks for 0.85."""
    text = bound("wind.Kh", "at_least = 0.85").replace("asce7-16", "asce7-10")
    qh = under(text, codes=["asce7-10"]).value("cladding.qh").value
    assert qh == pytest.approx(0.00256 * 0.85 * 0.85 * 110**2)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("wind = [{ D = 1.2 }, { w = 1.5 }]", "no load 'w'"),
        ("wind = [{ D = 1.2, W = 1.5 }]", "list of terms"),
        ('wind = "1.2D + 1.5W"', "list of terms"),
        ('wind = [{ D = 1.2 }, { W = "1.5" }]', "list of terms"),
        ('[provisions]\n"seismic.Cs" = 0.2', "at_least"),
        ('[provisions]\n"seismic.Cs" = { clause = "1", minimum = 0.2 }', "at_least"),
    ],
)
def test_an_amendment_in_the_wrong_form_is_refused_with_the_right_one(under, text, said):
    with pytest.raises(checker.InputError, match=rf"city\.toml.*{said}"):
        under(f'amends = "asce7-16"\n[tables."combinations.strength"]\n{text}')


def test_a_variant_of_an_input_is_chosen_by_a_file_named_at_the_audit(under):
    plugin = WRAPPER.replace('"seismic.Cs", "direction"', '"wind.speed", ()')
    plugin = plugin.replace("Number", "Speed").replace("Cs", "speed")
    ledger = under(CHOSEN.replace("seismic.Cs", "wind.speed"), plugin=plugin)
    assert ledger.value("wind.qh").value == pytest.approx(1.44 * under().value("wind.qh").value)
