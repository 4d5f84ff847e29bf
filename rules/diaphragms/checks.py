"""Diaphragms, chords, connections and collectors against their stated capacities."""

from checker.plugin import *

from ..anchorage.checks import factored
from ..frame import Load
from ..frame.outside import Misplaced, Outside, unless_misplaced
from ..shared import BY_STORY, Elevation, Flexible, FloorWidth, Irregularities, SeismicForce
from ..stability.capacities import other_method
from ..stability.factors import Method
from .collectors import BY_COLLECTOR, StatedTransfer
from .demands import BY_DECK
from .inputs import CollectorDepth, CollectorWidth, StatedDepth

DECK_RULES = ("diaphragms.shear", "diaphragms.chord", "diaphragms.connection")
Factor = Annotated[Number, Ref("anchorage.load_factor")]
ShearCapacity = Annotated[LineLoad, Ref("diaphragms.shear_capacity")]
ChordCapacity = Annotated[Force, Ref("diaphragms.chord_capacity")]
ConnectionCapacity = Annotated[LineLoad, Ref("diaphragms.connection_capacity")]
CollectorCapacity = Annotated[Force, Ref("collectors.capacity")]


def _deck_rated(capacity: ShearCapacity) -> Flag:
    return given(capacity)


def _chord_rated(capacity: ChordCapacity) -> Flag:
    return given(capacity)


def _connection_rated(capacity: ConnectionCapacity) -> Flag:
    return given(capacity)


def _collector_rated(capacity: CollectorCapacity) -> Flag:
    return given(capacity)


@check(
    "diaphragms.shear",
    BY_DECK,
    judges="diaphragms",
    decisive=True,
    only=(_deck_rated, "stability.loaded"),
    label="Shear in a diaphragm",
    sides=("factored shear", "capacity"),
)
def shear(factor: Factor, load: Load, unit_shear: LineLoad, capacity: ShearCapacity) -> Limit:
    """A diaphragm's unit shear is within its stated capacity."""
    return Limit(factored(factor, load, unit_shear, unit_shear), capacity)


@check(
    "diaphragms.chord",
    BY_DECK,
    decisive=True,
    only=(_chord_rated, "stability.loaded"),
    label="Chord of a diaphragm",
    sides=("factored force", "capacity"),
)
def chord(factor: Factor, load: Load, chord_force: Force, capacity: ChordCapacity) -> Limit:
    """The force in a diaphragm's chord is within its stated capacity."""
    return Limit(factored(factor, load, chord_force, chord_force), capacity)


@check(
    "diaphragms.connection",
    BY_DECK,
    decisive=True,
    only=(_connection_rated, "stability.loaded"),
    label="Connection of a diaphragm to its frames",
    sides=("factored shear", "capacity"),
)
def connection(
    factor: Factor, load: Load, connection_shear: LineLoad, capacity: ConnectionCapacity
) -> Limit:
    """The shear between a diaphragm and its frames is within the connection's stated capacity."""
    return Limit(factored(factor, load, connection_shear, connection_shear), capacity)


@check(
    "diaphragms.collector",
    BY_COLLECTOR,
    judges="collectors",
    decisive=True,
    only=(_collector_rated, "stability.loaded"),
    label="Collector",
    sides=("factored force", "capacity"),
)
def collector(
    factor: Factor, load: Load, collector_force: Force, capacity: CollectorCapacity
) -> Limit:
    """The axial force in a collector is within its stated capacity."""
    return Limit(factored(factor, load, collector_force, collector_force), capacity)


def _untraced(
    rule: Limit, table: str, traced: Term, stated: Term, offset: Term, z: Term, load: Term
) -> Limit:
    """Below the top level, a force from the story above may cross the diaphragm."""
    unseen = ~traced & (z < largest(z, "level"))
    lacking = missing(f"{table}.transfer, or 0 kip, since a frame of this building is offset")
    text = f"no transfer force is included; give {table}.transfer, or 0 kip if there is none"
    return (
        rule.unless(surely(offset & rule.passes) & ~given(stated) & (load == "seismic"), lacking)
        .note(text, unseen & ~given(stated))
        .omits(f"{table}.transfer below the top level", unseen & ~given(stated))
        .omits(
            "a check of the wind's transfer forces", unseen & surely(stated > 0) & (load == "wind")
        )
    )


@caveat(*DECK_RULES)
def deck_transfer(
    rule: Limit, traced: Flag, transfer: Force, offset: Flag, z: Elevation, load: Load
) -> Limit:
    """A transfer force that the frames do not give must be stated."""
    unseen = offset & ~traced & (z < largest(z, "level"))
    return _untraced(rule, "diaphragms", traced, transfer, unseen, z, load)


@caveat("diaphragms.collector")
def line_transfer(
    rule: Limit,
    collector_traced: Flag,
    transfer: StatedTransfer,
    offset: Flag,
    stated: Irregularities,
    z: Elevation,
    load: Load,
) -> Limit:
    """The frames cannot show a force that is carried along their own line."""
    unseen = (offset & ~collector_traced) | stated.has("in-plane-offset")
    unseen = unseen & (z < largest(z, "level"))
    return _untraced(rule, "collectors", collector_traced, transfer, unseen, z, load)


def _rho_on_Fx(rule: Limit, applies: Term, rho: Term, Fx: Term, FE: Term) -> Limit:
    close = surely(applies & rule.passes & (rule.demand * rho * Fx / FE > rule.limit))
    text = "it may not pass if ρ is taken to multiply Fx too, which gives {F} in place of {FE}"
    needs = "a decision on whether ρ multiplies Fx in a diaphragm, since a pass turns on it"
    return rule.note(text, close, F=rho * Fx, FE=FE).omits(needs, close)


@caveat(*DECK_RULES)
def deck_redundancy(
    rule: Limit, rho: Number, Fx: SeismicForce, seismic_force: Force, load: Load
) -> Limit:
    """The standard spares Fpx the redundancy factor by name, and engineers differ on Fx."""
    return _rho_on_Fx(rule, load == "seismic", rho, Fx, seismic_force)


@caveat("diaphragms.collector")
def line_redundancy(
    rule: Limit, rho: Number, Fx: SeismicForce, seismic_force: Force, load: Load, light_frame: Flag
) -> Limit:
    """The same holds for a collector that takes no overstrength."""
    return _rho_on_Fx(rule, (load == "seismic") & light_frame, rho, Fx, seismic_force)


@step("diaphragms.unfilled", "level", clause="")
def unfilled(stated: Irregularities, stepped: Flag, notched: Flag) -> Flag:
    """Whether a floor may not fill its rectangle. The stories' plans describe a stated setback."""
    return notched | surely(stated.has("reentrant-corner") | (stated.has("geometric") & ~stepped))


def _unless_unfilled(rule: Limit, key: str, depth: Term, unfilled: Term) -> Limit:
    doubtful = unfilled & surely(rule.passes) & ~given(depth)
    return rule.unless(doubtful, missing(f"{key}, since the floors do not all fill the plan"))


@caveat(*DECK_RULES)
def deck_outline(
    rule: Limit, depth: StatedDepth, opening: Length, stated: Irregularities, unfilled: Flag
) -> Limit:
    """The plan's depth does not serve a floor with corners or large openings."""
    pierced = surely(stated.has("diaphragm-discontinuity") & rule.passes) & ~given(opening)
    lacking = missing("diaphragms.opening, or 0 ft, since a diaphragm is discontinuous")
    return _unless_unfilled(rule, "diaphragms.depth", depth, unfilled).unless(pierced, lacking)


@caveat("diaphragms.collector")
def line_outline(rule: Limit, depth: CollectorDepth, unfilled: Flag) -> Limit:
    """The plan's depth does not serve a floor with corners."""
    return _unless_unfilled(rule, "collectors.depth", depth, unfilled)


@caveat(*DECK_RULES, "diaphragms.collector")
def frames_misplaced(rule: Limit, misplaced: Misplaced, outside: Outside) -> Limit:
    """A frame that is not there, below the level or above it, changes what crosses the floor."""
    above = shift(count(outside, "frame_story", by="level"), "level", 1, 0) > 0
    return unless_misplaced(rule, misplaced | above, outside)


@step("diaphragms.wind_peak", BY_STORY, clause="")
def wind_peak(
    share: Annotated[Number, Ref("frame.patch_wind")],
    b: Annotated[Length, Ref("frame.patch_width")],
    B: FloorWidth,
) -> Number:
    """The wind's load where both of a level's stories stand, over its average on the floor."""
    return where(share > 0, 1 - share + share * B / b, 1)


def _unless_wind_peaks(rule: Limit, keys: str, width: Term, peak: Term, load: Term) -> Limit:
    close = surely((load == "wind") & rule.passes & (rule.demand * peak > rule.limit))
    gap = not_checked(
        "the wind on this level is spread over its floor, but is {peak} times that average where"
        " both stories stand, which may not pass; give {keys} for each part",
        peak=peak,
        keys=term(keys),
    )
    return rule.unless(close & ~given(width), gap)


@caveat(*DECK_RULES)
def deck_at_a_step(rule: Limit, width: Length, wind_peak: Number, load: Load) -> Limit:
    """At a setback or an overhang, the wind is heavier on part of the floor."""
    return _unless_wind_peaks(rule, "diaphragms.span and width", width, wind_peak, load)


@caveat("diaphragms.collector")
def line_at_a_step(rule: Limit, width: CollectorWidth, wind_peak: Number, load: Load) -> Limit:
    """The same holds for the part that loads a collector."""
    return _unless_wind_peaks(rule, "collectors.tributary_width and width", width, wind_peak, load)


@caveat(*DECK_RULES, "diaphragms.collector")
def twisting_wind(rule: Limit, flexible: Flexible, load: Load) -> Limit:
    """The wind is taken on the whole face, along one axis."""
    needs = "a check of rigid diaphragms in the wind's load cases with torsion"
    return rule.omits(needs, (load == "wind") & ~flexible)


@caveat(*DECK_RULES, "diaphragms.collector")
def under_a_rooftop_structure(
    rule: Limit, on_units: Annotated[Force, Ref("wind.on_units")], load: Load
) -> Limit:
    """A level's force is spread over its floor."""
    needs = "a check of the roof's diaphragm with each rooftop structure's force where it stands"
    return rule.omits(needs, (load == "wind") & surely(on_units > 0))


@caveat(*DECK_RULES)
def deck_method(
    rule: Limit, method: Method, then: Annotated[Text, Ref("steel.method", beside="diaphragms")]
) -> Limit:
    """A design strength is not an allowable one."""
    return other_method(rule, "the capacity in diaphragms", term(True), method, then)


@caveat("diaphragms.collector")
def collector_method(
    rule: Limit, method: Method, then: Annotated[Text, Ref("steel.method", beside="collectors")]
) -> Limit:
    """A design strength is not an allowable one."""
    return other_method(rule, "collectors.capacity", term(True), method, then)
