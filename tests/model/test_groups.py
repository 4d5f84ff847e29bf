"""One line sets a property for many members; and a column that release 1 skipped."""

import pytest
from pytest import approx

import checker

MEMBERS = [
    {"name": "L2/B1", "section": "W16X26", "role": "beam"},
    {"name": "L2/C1", "section": "W14X90", "role": "column"},
    {"name": "L3/B1", "section": "W18X35", "role": "beam"},
    {"name": "L3/B[2]", "section": "W16X31", "role": "beam", "Lb": "9 ft"},
]


def Lb(*groups):
    ledger = checker.audit({"members": MEMBERS, "groups": list(groups)})
    return next(c.values for c in ledger.columns if c.name == "members.Lb"), ledger


@pytest.mark.parametrize(
    ("choice", "expected"),
    [
        ({}, [5, 5, 5, 9]),
        ({"role": "Beam"}, [5, None, 5, 9]),
        ({"level": "l2"}, [5, 5, None, 9]),
        ({"section": "w16x26, W18*"}, [5, None, 5, 9]),
        ({"name": ["*/C?", "L3/B[2]"], "replace": True}, [None, 5, None, 5]),
        ({"role": "beam", "level": "L3"}, [None, None, 5, 9]),
    ],
)
def test_a_group_chooses(choice, expected):
    assert Lb(choice | {"set": {"Lb": "5 ft"}})[0] == approx(expected)


def test_a_later_group_overrides_and_the_ledger_says_what_each_did():
    values, ledger = Lb({"set": "Lb: 5 ft, Cb = 1.1"}, {"role": "column", "set": {"Lb": "12 ft"}})
    assert values == approx([5, 12, 5, 9])
    assert any("Lb to 5 ft for 3 and Cb to 1.1 for 4" in text for text in ledger.assumptions)
    assert any("1 of the group's members keep their own Lb" in text for text in ledger.warnings)


@pytest.mark.parametrize(
    ("group", "said"),
    [
        ({"role": "beem", "set": {"Lb": "5 ft"}}, "did you mean 'beam'"),
        ({"role": "column", "level": "L3", "set": {"Lb": "5 ft"}}, "meets all its conditions"),
        ({"set": {"Lbb": "5 ft"}}, "did you mean 'Lb'"),
        ({"set": {"Lb": 5}}, "Lb: .*unit"),
        ({"set": {"Cb": 9}}, "out of range"),
        ({"set": {"name": "A"}}, "cannot set 'name'"),
        ({"set": {"level": "L2"}}, "there is no level 'L2'"),
        ({"set": "5 ft"}, "like {Lb: 5 ft}"),
        ({"table": "walls", "set": {"fc": "4 ksi"}}, "has no walls"),
        ({"role": "beam", "Lb": "5 ft"}, "unknown key"),
    ],
)
def test_a_bad_group_is_refused(group, said):
    with pytest.raises(checker.InputError, match=said):
        Lb(group)


def test_a_basis_has_its_own_groups():
    groups = [{"set": {"Lb": "5 ft"}}]
    model = checker.load({"members": MEMBERS[:1], "bases": {"braced": {"groups": groups}}})
    assert ["Lb" in model.inputs[b].tables["members"].columns for b in (None, "braced")] == [
        False,
        True,
    ]


def test_a_column_of_remarks_under_a_later_heading_is_left_unread(tmp_path):
    (path := tmp_path / "members.csv").write_text("name,Role\nB1,beam\nB2,holds the stair\n")
    ledger = checker.audit({"members": str(path)})
    assert "the whole column is left unread" in ledger.warnings[0]
    with pytest.raises(checker.InputError, match="holds the stair"):
        checker.load({"members": [{"name": "B2", "role": "holds the stair"}]})
