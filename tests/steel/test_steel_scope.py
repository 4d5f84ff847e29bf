"""What the scope says is left to the engineer in a steel building."""

import pytest

from checker.testing import Bench

BEAM = {"section": "W18X50", "material": "A992", "length": 240}
OTHER = {"name": "own", "shape": "other", "A": 10}
RULES = {"members": "steel.slenderness", "composite_beams": "beams.stud_size"}
FLOOR = {
    "area_loads": [{"name": "F", "use": "office", "dead": "60 psf"}],
    "slabs": [{"name": "S", "thickness": "6 in", "rib_height": "3 in", "fc": "4 ksi"}],
}


@pytest.fixture
def entry(model):
    """One requirement's entry in the scope of a model of one member, M0."""

    def find(name, row=None, sections=(), code="aisc360-16", values=None, **more):
        built = model([BEAM | (row or {})], sections) | more
        scope = Bench(code, values, model=built).ledger(RULES.get(name, f"steel.{name}")).scope
        return next((each for each in scope if each.id == f"steel.{name}"), None)

    return find


def applies(entry):
    return entry is not None and entry.status != "not_applicable"


@pytest.mark.parametrize(
    ("shape", "tf", "row", "asked"),
    [
        ("built-up-i", 4.1, {}, True),
        ("built-up-i", 4, {}, False),
        ("built-up-i", 4.1, {"Fy": 42}, False),
        ("rolled-i", 4.1, {}, False),
    ],
)
def test_a_plate_over_4_in_needs_its_own_yield_stress(entry, shape, tf, row, asked):
    plates = {"name": "own", "shape": shape, "d": 30, "bf": 18, "tf": tf, "tw": 2}
    assert ("members.Fy" in entry("members", {"section": "own"} | row, [plates]).text) == asked


@pytest.mark.parametrize("declared", [{"compact": True}, {"compact": False}, {}])
def test_a_section_that_is_declared_compact_is_not_verified(entry, declared):
    text = entry("members", {"section": "own"}, [OTHER | declared]).text
    assert ("declared compact" in text) == declared.get("compact", False)


@pytest.mark.parametrize(
    ("code", "analysis", "left"),
    [
        ("aisc360-16", "direct", (1, 1, 0)),
        ("aisc360-16", "effective_length", (1, 0, 1)),
        ("aisc-asd-1989", "direct", (0, 0, 1)),
        ("aisc-asd-1989", "first_order", (0, 0, 1)),
    ],
)
def test_what_each_method_of_analysis_leaves_unverified(entry, code, analysis, left):
    text = entry("stability", code=code, steel={"analysis": analysis}).text
    assert tuple(map(text.count, ("notional loads", "reduced stiffness", "K follows"))) == left


@pytest.mark.parametrize(
    ("row", "reverses", "braced", "both"),
    [
        ({"Lb": 240}, True, False, False),
        ({"Ly": 120, "Lb": 240}, True, True, False),
        ({"Lx": 120}, True, True, False),
        ({"Lb": 120}, False, True, False),
        ({"Lb": 120}, True, True, True),
        ({"framed_Lb": 120, "Lb_from": "overwrite"}, True, True, True),
        ({"framed_Lb": 120, "Lb_from": "framing"}, True, True, False),
    ],
)
def test_braces_are_to_be_checked_and_on_both_flanges_if_Mx_reverses(
    entry, row, reverses, braced, both
):
    found = entry("bracing", row, values={"steel.reverses": reverses})
    assert applies(found) == braced
    assert (braced and "both flanges" in found.text) == both


@pytest.mark.parametrize(("section", "joined"), [("2L4X4X1/4", True), ("W18X50", False)])
def test_a_double_angle_is_built_up(entry, section, joined):
    assert applies(entry("built_up", {"section": section})) == joined


@pytest.mark.parametrize(("use", "worked"), [("heavy-manufacturing", True), ("office", False)])
def test_fatigue_concerns_a_factory_floor(entry, use, worked):
    assert applies(entry("fatigue", area_loads=[{"name": "F", "use": use}])) == worked


@pytest.mark.parametrize(
    ("designed", "beam", "composite", "left"),
    [
        (False, {}, False, ()),
        (True, {}, True, ("M0 as composite",)),
        (True, {"slab": "S"}, True, ("stud_height",)),
        (False, {"slab": "S", "stud_height": "5 in"}, True, ()),
    ],
)
def test_a_composite_beam_needs_its_slab_and_its_studs(entry, designed, beam, composite, left):
    beams = [{"member": "M0", "load": "F", "spacing": "10 ft"} | beam]
    found = entry("composite_beams", {"composite": designed}, beams=beams, **FLOOR)
    assert applies(found) == composite
    text = found.text if composite else ""
    assert tuple(x for x in ("M0 as composite", "stud_height") if x in text) == left
    assert ("as composite" in text) == ("M0 as composite" in left)
