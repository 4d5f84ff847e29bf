"""Each table has a limit, and so has what its rows multiply into."""

import re
import tracemalloc
from dataclasses import replace
from pathlib import Path
from types import ModuleType

import pytest
import yaml

import checker
from checker.engine.arrays.derived_axes import Lookup
from checker.engine.rulebook.registry import load_registry
from checker.plugin import Input, InputTable, Number, Rows, SizeLimit, Text, provision, rows

TABLES = load_registry().tables
PAGES = Path(__file__).parents[2] / "docs" / "reference"
POSTS = [
    InputTable("posts", "post", "Posts", key="name", most_rows=3),
    Input("posts.name", Text, "Name", required=True),
]


def test_each_new_table_has_a_limit_and_those_of_release_1_keep_theirs():
    general = {name for name, table in TABLES.items() if table.most_rows == 20_000_000}
    assert general == set(filter(load_registry().later.is_released, TABLES))
    assert max(TABLES[name].most_rows for name in TABLES.keys() - general) <= 50_000


@pytest.mark.parametrize("name", [name for name, t in TABLES.items() if t.most_rows <= 20_000])
def test_one_row_too_many_is_refused_before_any_cell_is_read(tmp_path, name):
    most = TABLES[name].most_rows
    (tmp_path / "t.csv").write_text("name,level\n" + "x,y\n" * (most + 1))
    (tmp_path / "m.yaml").write_text(f"{name}: t.csv")
    with pytest.raises(checker.InputError) as caught:
        checker.load(tmp_path / "m.yaml")
    assert str(caught.value) == (
        f"t.csv:{most + 2}: {name}: there are over {most:,} rows;"
        " keep those that govern, or split the model"
    )


def test_a_plugins_table_is_held_in_all_its_files_together(load, faults, registry_with):
    files = {"using": registry_with(*POSTS), "a_csv": "name\nA\nB\n", "b_csv": "name\nC\n"}
    assert len(load("posts: [a.csv, b.csv]", **files).inputs[None].tables["posts"].lines) == 3
    (fault,) = faults("posts: [a.csv, b.csv]", **files | {"b_csv": "name\nC\nD\n"})
    assert fault.startswith("b.csv:3: posts: there are over 3 rows")


def test_rows_that_are_written_in_a_basis(faults, registry_with):
    text = "bases:\n  b:\n    posts:\n" + "".join(f"      - name: {x}\n" for x in "ABCD")
    (fault,) = faults(text, using=registry_with(*POSTS))
    assert fault.startswith("m.yaml:7: posts: there are over 3 rows")


def test_rows_of_an_export(tmp_path, monkeypatch):
    (tmp_path / "t.csv").write_text(
        "TABLE:  Modal Participating Mass Ratios\nCase,Mode,Period,UX,UY,SumUX,SumUY\n,,sec,,,,\n"
        + "".join(f"Modal,{n + 1},0.5,0,0,0,0\n" for n in range(TABLES["modes"].most_rows + 1))
    )
    monkeypatch.chdir(tmp_path)
    with pytest.raises(checker.InputError, match=r"t\.csv.*modes: there are over 10,000 rows"):
        checker.load({"modes": "t.csv"})


def test_a_plugin_limits_what_its_rows_multiply_into():
    limit = SizeLimit(4, "pairs of posts", "keep fewer")

    @rows("pair", "fence")
    def pairs(lookup: Lookup) -> Rows:
        lookup.hold(limit, "post", count := lookup.size("post") ** 2)
        return Rows(count, labels=list(map(str, range(count))))

    @provision("fence.one", "pair", clause="Office")
    def one() -> Number:
        """One for each pair."""
        return 1

    plugin = ModuleType("fence")
    plugin.DECLARED = [replace(POSTS[0], size_limits=[limit]), POSTS[1], pairs, one]
    posts = [{"name": name} for name in "ABC"]
    ledger = checker.audit({"posts": posts[:2]}, plugins=[plugin])
    assert sum(each.name == "fence.one" for each in ledger.values) == 4
    with pytest.raises(
        checker.InputError, match="posts: there are over 4 pairs of posts; keep fewer"
    ):
        checker.audit({"posts": posts}, plugins=[plugin])


def test_pairs_of_two_tables_rows(load, faults, registry_with):
    limit = SizeLimit(6, "posts times members", "keep fewer", times="members")
    using = registry_with(replace(POSTS[0], size_limits=[limit]), POSTS[1])
    text = "members: [{name: A}, {name: B}, {name: C}]\nposts:\n- name: A\n- name: B\n"
    assert load(text, using=using).inputs[None].tables.keys() == {"members", "posts"}
    assert faults(f"{text}- name: C", using=using) == [
        "m.yaml:5: posts: there are over 6 posts times members; keep fewer"
    ]


def test_each_pair_names_a_table_and_is_far_above_a_tower():
    pairs = [limit for table in TABLES.values() for limit in table.size_limits if limit.times]
    assert {limit.times for limit in pairs} == {"members"}
    assert min(limit.most for limit in pairs) >= 5 * 20_000 * 500


@pytest.mark.parametrize(("most", "sought"), [(10**6, 4), (100, 2), (4, 0)])
def test_the_search_for_a_lighter_shape_gives_way_to_a_limit(monkeypatch, most, sought):
    """It judges a copy of a member for each of 30 to 50 shapes. The model has only 4 stations."""
    monkeypatch.setattr("checker.rules.combinations.arranging._DEMANDS", SizeLimit(most, "", ""))
    shape = {"section": "W14X61", "material": "A992", "length": "12 ft"}
    ledger = checker.audit(
        {
            "codes": ["aisc360-16"],
            "cases": [{"name": "U", "type": "combination"}],
            "members": [{"name": f"C{n}", **shape} for n in range(4)],
            "forces": [{"member": f"C{n}", "case": "U", "P": f"{990 - n} kip"} for n in range(4)],
        }
    )
    found = [(row.status, bool(row.remedy)) for row in ledger.rows("steel.interaction")]
    assert found == [("fail", n < sought) for n in range(4)]
    assert (f"the worst {sought} of 4" in str(ledger.assumptions)) == (sought < 4)


def example(page, table, position):
    blocks = re.findall(
        r"```yaml\n(.*?)```", (PAGES / "provisions" / page).read_text("utf-8"), re.S
    )
    return [model for model in map(yaml.safe_load, blocks) if table in model][position]


@pytest.mark.parametrize(
    ("page", "table", "position"),
    [
        ("gravity.md", "point_loads", 0),
        ("diaphragms-and-components.md", "diaphragms", 0),
        ("diaphragms-and-components.md", "diaphragms", -1),
        ("diaphragms-and-components.md", "collectors", 0),
        ("seismic-steel.md", "braced_bays", 0),
        ("members.md", "forces", 0),
        ("members.md", "forces", -1),
        ("concrete.md", "wall_forces", 0),
        ("concrete.md", "wall_forces", -1),
    ],
)
def test_each_stated_limit_refuses(monkeypatch, page, table, position):
    """The limit is lowered to nothing, so that the manual's small example is past it."""
    stated, hold = TABLES[table].size_limits[position], Lookup.hold

    def lowered(lookup, limit, axis, count):
        hold(lookup, replace(limit, most=0) if limit is stated else limit, axis, count)

    monkeypatch.setattr(Lookup, "hold", lowered)
    with pytest.raises(checker.InputError) as caught:
        checker.audit(example(page, table, position))
    (fault,) = caught.value.faults
    assert (fault.key, fault.message) == (table, f"there are over 0 {stated.what}; {stated.remedy}")
    assert fault.place


def test_the_100_30_rule_is_counted_before_its_combinations_are_formed(monkeypatch):
    """2 × 250 × 250 combinations at least, times 500 cases, is 62,500,000."""
    monkeypatch.setattr("checker.rules.combinations.arranging.form", None)
    cases = [{"name": f"E{n}", "type": "seismic", "direction": "xy"[n % 2]} for n in range(500)]
    model = {
        "codes": ["ibc-2018"],
        "combinations": {"orthogonal": True},
        "cases": cases,
        "members": [{"name": "C", "section": "W14X99", "material": "A992", "length": "14 ft"}],
        "forces": [{"member": "C", "case": case["name"], "P": "1 kip"} for case in cases],
    }
    with pytest.raises(checker.InputError, match="over 50,000,000 load combinations times cases"):
        checker.audit(model)


def test_a_point_load_meets_only_the_stations_of_its_own_span():
    """300 loads, at the 600 stations of all spans, under 80 combinations would be 115 MB."""
    names = [f"B{n}" for n in range(300)]
    shape = {"section": "W16X26", "material": "A992", "length": "30 ft", "Lb": "0 ft"}
    model = checker.load(
        {
            "codes": ["ibc-2021"],
            "risk_category": "II",
            "snow": {"ground": "20 psf", "Ce": 1, "Ct": 1},
            "area_loads": [{"name": "Roof", "use": "roof", "dead": "20 psf", "live": "20 psf"}],
            "members": [{"name": name, **shape} for name in names],
            "beams": [{"member": name, "load": "Roof", "spacing": "6 ft"} for name in names],
            "point_loads": [{"member": name, "at": "6 ft", "dead": "1 kip"} for name in names],
        }
    )
    tracemalloc.start()
    try:
        ledger = checker.audit(model, only="beams.flexure")
        assert tracemalloc.get_traced_memory()[1] < 100e6
    finally:
        tracemalloc.stop()
    assert [row.status for row in ledger.rows("beams.flexure")] == ["pass"] * 300
