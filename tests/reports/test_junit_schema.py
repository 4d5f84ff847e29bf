"""Jenkins's xUnit plugin refuses a file that breaks its schema, junit-10.xsd.

For each element that is written, this holds what that schema requires, allows and lets it contain.
"""

from xml.etree import ElementTree

import pytest

import checker

OUTCOME = (set(), {"type", "message"}, set())
ALLOWED = {
    "testsuites": (set(), {"name", "tests", "failures", "errors"}, {"testsuite"}),
    "testsuite": ({"name", "tests", "failures", "errors"}, {"skipped"}, {"testcase", "system-out"}),
    "testcase": ({"name"}, {"classname"}, {"failure", "error", "skipped", "system-out"}),
    **dict.fromkeys(("failure", "error", "skipped"), OUTCOME),
    "system-out": (set(), set(), set()),
}
COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def hold(text):
    root = ElementTree.fromstring(text)
    assert root.tag == "testsuites"
    for element in root.iter():
        required, optional, children = ALLOWED[element.tag]
        assert required <= element.attrib.keys() <= required | optional, element.tag
        assert {child.tag for child in element} <= children
        if children:
            assert not "".join(x or "" for x in (element.text, *(c.tail for c in element))).strip()
        for key in COUNTS.keys() & element.attrib.keys():
            assert int(element.get(key)) == len(list(element.iter(COUNTS[key])))


@pytest.mark.parametrize("kind", ["ledger", "comparison", "review"])
def test_each_kind_of_report(write, kind, request):
    hold(write(request.getfixturevalue(kind), "junit"))


@pytest.mark.parametrize("kind", ["audit", "compare", "review"])
def test_awkward_names(write, awkward, kind):
    hold(write(awkward[1][kind], "junit"))


def test_a_model_with_no_rows(write):
    hold(write(checker.audit({"codes": ["asce7-16"]}), "junit"))


def test_many_models_under_strict(cli, building, tmp_path):
    cli("audit", building, building, "--strict", "--format", "junit", "-o", tmp_path)
    for number in (1, 2):
        hold((tmp_path / f"building-{number}.xml").read_bytes())
