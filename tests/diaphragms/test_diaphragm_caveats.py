"""The factors on a diaphragm's and a collector's forces, and what their rows and the scope say."""

import pytest
from pytest import approx

from checker.errors import InputError
from checker.plugin import SizeLimit
from checker.testing import Bench
from tests.diaphragms import test_collectors as collectors
from tests.diaphragms.buildings import FACTORS, box
from tests.diaphragms.test_diaphragm_forces import OFFSET, WIND, bench, forces
from tests.irregularity.test_irregularity import building as with_drifts

DECK = {"name": "D", "level": "1", "direction": "y"}
RATED = {"shear_capacity": "9 klf"}
TWO = {"weights": (1000, 1000)}
STRIP = {"frame": None, "tributary_width": "30 ft"}
QUAKE = {"load": "seismic"}


def needs(b):
    return " ".join(entry.text for entry in b.ledger("diaphragms").scope)


def assumed(b):
    return " ".join(b.ledger("diaphragms").assumptions)


def without(model, *keys):
    return Bench(model={key: x for key, x in model.items() if key not in keys})


@pytest.mark.parametrize(("upper", "own"), [(1.3, 1), (1, 1.3)])
def test_a_podium_transfers_with_the_larger_rho(upper, own):
    b = bench(values={"seismic.rho": upper, "seismic.story_rho": own})
    assert b.value("diaphragms.transfer_factor", direction="y") == 1.3


@pytest.mark.parametrize(("rho", "said"), [(1, False), (1.01, True), (1.3, True)])
def test_where_rho_acts_is_said_when_it_is_over_1(rho, said):
    assert ("not its own inertial" in assumed(bench(values={"diaphragms.rho": rho}))) == said


def test_torsion_in_one_direction_raises_the_connections_in_both():
    b = with_drifts(weights=(1000,), y=[(1, 1.3)], irregularities=[])
    assert b.value("diaphragms.increase", direction="x") == 1.25


def test_a_diaphragm_with_nothing_to_transfer_needs_no_overstrength_factor():
    system = {key: x for key, x in FACTORS.items() if key != "Omega0"}
    b = bench(seismic={"system": system, "irregularities": ["H4"]})
    assert forces(b) == approx([100, 2500])
    assert b.value("diaphragms.connection_shear", **QUAKE) == approx(125 / 50)


def test_the_increase_is_for_earthquake_alone_and_acts_on_the_net_depth():
    b = bench(deck={"opening": "10 ft"}, seismic={"irregularities": ["H3"]}, wind=WIND)
    F = b.value("wind.force", direction="y")
    found = [b.value("diaphragms.connection_shear", load=x) for x in ("seismic", "wind")]
    assert found == approx([125 / 40, F / 2 / 40])


@pytest.mark.parametrize(("stated", "clause"), [([], "12.10.1"), (["H1a"], "12.3.3.4")])
def test_a_connection_cites_the_increase_only_if_it_takes_it(stated, clause):
    b = bench(seismic={"irregularities": stated})
    assert b.clause("diaphragms.connection_shear", **QUAKE) == clause


@pytest.mark.parametrize("code", ["asce7-05", "asce7-16"])
def test_a_collectors_transfer_force_adds_to_the_levels_own_force(code):
    found = collectors.force(code, row={"transfer": "10 kip"}, values={"seismic.wpx": "600 kip"})
    assert found == approx(2.5 * (0.2 * 200 + 10))


def test_a_collectors_least_force_has_the_importance_factor():
    found = collectors.force(values={"seismic.Cs": 0.05}, risk_category="IV")
    assert found == approx(0.2 * 0.2 * 1.5 * 1000)


def test_a_collector_may_gather_the_whole_depth_but_not_lie_at_the_base():
    assert collectors.force(row={"length": "50 ft"}) == approx(2.5 * 100)
    model = box(collectors=[collectors.ROW | STRIP | {"level": "G"}])
    del model["collectors"][0]["frame"]
    model["levels"].append({"name": "G", "elevation": "0 ft"})
    with pytest.raises(InputError, match="not above the base"):
        Bench(model=model)


@pytest.mark.parametrize(("diaphragm", "said"), [("rigid", True), ("flexible", False)])
def test_a_tributary_width_is_an_assumption_under_a_rigid_diaphragm(diaphragm, said):
    b = collectors.bench(row=STRIP, diaphragm=diaphragm)
    assert ("allows for the stiffness" in assumed(b)) == said


@pytest.mark.parametrize(("transfer", "said"), [(0, False), (1, True)])
def test_where_a_stated_transfer_force_acts_is_an_assumption(transfer, said):
    assert ("middle of a span" in assumed(bench(deck={"transfer": f"{transfer} kip"}))) == said


@pytest.mark.parametrize(
    ("deck", "wind", "unknown", "winds_left"),
    [
        ({}, WIND, False, False),
        ({"level": "2"}, WIND, False, False),
        ({"span": "100 ft"}, WIND, True, False),
        ({"span": "100 ft", "transfer": "0 kip"}, WIND, False, False),
        ({"span": "100 ft", "transfer": "5 kip"}, WIND, False, True),
        ({"span": "100 ft", "transfer": "5 kip"}, None, False, False),
        ({"transfer": "5 kip"}, WIND, False, False),
    ],
)
def test_a_transfer_force_that_the_frames_cannot_show(deck, wind, unknown, winds_left):
    ledger = bench(deck=RATED | deck, **TWO, **({"wind": wind} if wind else {})).ledger(
        "diaphragms"
    )
    (row,), text = ledger.rows("diaphragms.shear", **QUAKE), str(ledger.scope)
    assert ("no transfer force is included" in str(row.notes).lower()) == unknown
    assert ("transfer below the top level" in text) == unknown
    assert ("wind's transfer forces" in text) == winds_left


def test_the_roof_of_a_building_with_an_offset_transfers_nothing():
    b = bench(deck=RATED | {"level": "2"}, seismic={"irregularities": ["H4"]}, **TWO)
    assert b.status("diaphragms.shear") == "pass"


@pytest.mark.parametrize(
    ("row", "stated", "status"),
    [
        (STRIP, ["H4"], "not_checked"),
        ({}, ["H4"], "pass"),
        (STRIP, [], "pass"),
        ({"level": "2"}, ["in-plane-offset"], "pass"),
    ],
)
def test_a_collector_under_an_offset_needs_its_transfer_force(row, stated, status):
    seismic = {"irregularities": stated}
    b = collectors.bench(row=row | {"capacity": "500 kip"}, seismic=seismic, **TWO)
    assert b.status("diaphragms.collector") == status


@pytest.mark.parametrize(
    ("light", "capacity", "said"), [(True, 51.9, True), (True, 52, False), (False, 101, False)]
)
def test_rho_on_Fx_is_in_question_only_for_a_collector_with_no_overstrength(light, capacity, said):
    """With ρ, its 40 kip would be 52 kip."""
    values = {"diaphragms.light_frame": light}
    b = collectors.bench(row={"capacity": f"{capacity} kip"}, values=values)
    (row,) = b.ledger("diaphragms").results
    assert (row.status, "if ρ is taken" in str(row.notes)) == ("pass", said)


@pytest.mark.parametrize(
    ("peak", "capacity", "status"),
    [(None, 100, "pass"), (1.5, 150, "pass"), (1.5, 149, "not_checked")],
)
def test_a_pass_must_hold_under_the_peak_of_the_wind(peak, capacity, status):
    values = {"diaphragms.wind_force": "10 kip"} | ({"diaphragms.wind_peak": peak} if peak else {})
    b = bench(deck={"shear_capacity": f"{capacity} plf"}, wind=WIND, values=values)
    assert b.status("diaphragms.shear", load="wind") == status


@pytest.mark.parametrize("dropped", [[], ["plan"]])
def test_the_wind_has_no_peak_without_a_setback(dropped):
    b = without(box(lines=(), wind=WIND), *dropped)
    assert b.value("diaphragms.wind_peak", direction="y") == 1


UNIT = {"name": "U", "size_x": "8 ft", "size_y": "8 ft", "height": "6 ft"}


@pytest.mark.parametrize(
    ("change", "dropped", "left"),
    [
        ({}, ["seismic"], set()),
        ({"diaphragm": "rigid"}, ["seismic"], {"with torsion"}),
        ({"diaphragm": "rigid"}, ["wind"], set()),
        ({"rooftop": [UNIT]}, ["seismic"], {"rooftop structure"}),
    ],
)
def test_what_the_scope_keeps_open_under_wind(change, dropped, left):
    text = needs(without(box(diaphragms=[DECK | RATED], wind=WIND) | change, *dropped))
    assert {words for words in ("with torsion", "rooftop structure") if words in text} == left


NEEDS = (
    *("a row for each level", "seldom as rigid", "the site's wind", "system under seismic"),
    *("wherever a frame is shorter", "all of them", "both directions at", "openings of"),
    *("shear_capacity", "chord_capacity", "connection_capacity", "collectors.capacity"),
)
WHOLE = RATED | {"chord_capacity": "99 kip", "connection_capacity": "9 klf"}
DECKS = [DECK | WHOLE, DECK | WHOLE | {"name": "E", "direction": "x"}]
WOOD = box(seismic={"system": "bearing-light-frame-wood-panels"})["seismic"]


@pytest.mark.parametrize(
    ("change", "dropped", "lacking"),
    [
        ({}, ["collectors"], {"wherever a frame is shorter"}),
        ({}, ["collectors", "diaphragms", "wind", "seismic"], {"a row for each level"}),
        ({}, ["wind", "diaphragm"], {"the site's wind", "all of them"}),
        ({}, ["seismic"], {"system under seismic", "all of them"}),
        ({"seismic": WOOD}, [], {"all of them"}),
        ({"seismic": WOOD}, ["diaphragm"], {"seldom as rigid", "all of them"}),
        ({"collectors": [collectors.ROW]}, [], {"collectors.capacity", "all of them"}),
        (
            {"diaphragms": [DECK]},
            [],
            {"both directions at", "all of them"} | {key for key in NEEDS if "_capacity" in key},
        ),
    ],
)
def test_the_scope_asks_for_what_is_lacking(change, dropped, lacking):
    rated = [collectors.ROW | {"capacity": "500 kip"}]
    model = box(diaphragms=DECKS, collectors=rated, wind=WIND) | change
    model["levels"].append({"name": "G", "elevation": "0 ft"})
    text = needs(without(model, *dropped))
    assert {words for words in NEEDS if words in text} == lacking


def test_a_rated_collector_alone_does_not_answer_the_increase():
    b = collectors.bench(row={"capacity": "500 kip"}, seismic={"irregularities": ["H1a"]})
    assert b.ledger("irregularity.collectors").not_audited[0].rule == "irregularity.collectors"


@pytest.mark.parametrize(("share", "kept"), [(1e-9, False), (1.01e-9, True)])
def test_a_transfer_force_of_a_billionth_of_the_story_shear_is_rounding(share, kept):
    values = {"frame.V": "1000 kip", "diaphragms.delivered": f"{1000 * share:.8f} kip"}
    b = collectors.bench(row={"frame": "Y2"}, values=values, **OFFSET)
    assert (b.value("diaphragms.collector_transfer", **QUAKE) > 0) == kept


@pytest.mark.parametrize(
    ("limit", "count"), [("SPAN_FRAMES", 2 * 4), ("DECK_STORIES", 2 * 8), ("COLLECTOR_FRAMES", 4)]
)
def test_a_layout_is_refused_only_over_its_size_limit(monkeypatch, limit, count):
    """Two decks and a collector each meet four of the eight stories of frames."""

    def audit(most):
        small = SizeLimit(most, "of these", "keep fewer")
        monkeypatch.setattr(f"checker.rules.diaphragms.layout.{limit}", small)
        model = box(diaphragms=DECKS, collectors=[collectors.ROW], **TWO)
        return Bench(model=model).ledger("diaphragms")

    assert audit(count).rows("diaphragms.shear")
    with pytest.raises(InputError, match=f"over {count - 1} of these"):
        audit(count - 1)
