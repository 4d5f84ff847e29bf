"""The axial force in a collector: its part of the force that reaches its line of frames."""

from checker.plugin import *

from ..frame import Load
from ..seismic.systems import Second
from ..shared import (
    BY_STORY,
    Category,
    Flexible,
    FloorPlan,
    FloorWidth,
    Importance,
    InPodium,
    SeismicForce,
    each_way,
)
from .forces import increased, unless_precast
from .inputs import CollectorDepth, CollectorFrame, CollectorLength, CollectorWidth, Tributary
from .reactions import StoryShear, beyond_rounding
from .transfer import larger

BY_COLLECTOR = ("collector", "load")
Above = Annotated[Flag, Ref("collector_frame.above")]
OnLine = Annotated[Flag, Ref("collector_frame.on_line")]
StatedTransfer = Annotated[Force, Ref("collectors.transfer")]


def _summed(x: Term, condition: Term) -> Term:
    return total(x.unless(~condition, absent()), "collector_frame", by="collector")


def _on_the_line(x: Term, condition: Term) -> Term:
    return largest(abs(_summed(x, condition)), "mass_shift")


@step(
    "diaphragms.gathered",
    "collector",
    clause="",
    symbol="cL",
    label="Part of the line's force that is gathered",
)
def gathered(length: CollectorLength, depth: CollectorDepth, plan: FloorPlan) -> Number:
    """The part of its line's force that a collector gathers, the shear being even along it."""
    text = "a collector with no stated depth lies on a line where the diaphragm fills the plan"
    return length / depth.otherwise(plan.assume(text))


@step("diaphragms.collector_share", BY_COLLECTOR, clause="", symbol="c", label="Collector's share")
def collector_share(
    share: Number,
    above: Above,
    on_line: OnLine,
    frame: CollectorFrame,
    b: Tributary,
    width: CollectorWidth,
    B: FloorWidth,
    gathered: Number,
    flexible: Flexible,
) -> Number:
    """A collector's share of the force on its level."""
    text = "collectors.tributary_width allows for the stiffness and twist of a rigid diaphragm"
    strip = (b / width.otherwise(B)).assume(text, ~flexible)
    return (
        let("rline", where(given(frame), _on_the_line(share, on_line & ~above), strip)) * gathered
    )


@step("diaphragms.collector_traced", "collector", clause="")
def collector_traced(frame: CollectorFrame, framed_above: Flag) -> Flag:
    """Whether the frames give a collector's transfer force."""
    return given(frame) & framed_above


@step("diaphragms.collector_transfer", BY_COLLECTOR, clause="", symbol="PT")
def collector_transfer(
    carried: Force,
    delivered: Force,
    above: Above,
    on_line: OnLine,
    lever: Annotated[Number, Ref("collector_frame.lever")],
    flexible: Flexible,
    gathered: Number,
    collector_traced: Flag,
    stated: StatedTransfer,
    V: StoryShear,
    load: Load,
) -> Force:
    """Force that a collector carries from one frame to another."""
    net = _summed(carried, on_line & ~above) - _summed(delivered, on_line & above)
    rigid = largest(abs(net), "mass_shift")
    line = beyond_rounding(where(flexible, _on_the_line(lever * delivered, above), rigid), V)
    found = let("Tline", line, Force) * gathered
    return larger(found, collector_traced, stated, given(stated) & (load == "seismic"))


@step("diaphragms.light_frame", "level", clause="")
def light_frame(
    system: Annotated[Text, Ref("seismic.story_system")],
    second: Second,
    in_podium: InPodium,
    light_frames: Table,
) -> Flag:
    """Whether light-frame shear walls alone brace a level, so that its collectors take no Ω0."""
    alone = ~given(second) | in_podium | light_frames.flag(second, "exempt")
    return each_way(surely(light_frames.flag(system, "exempt") & alone))


@step("diaphragms.unbounded_Fpx", BY_STORY, symbol="Fpx,eq", label="Fpx before its bounds")
def unbounded_force(Fpx: Annotated[Force, Ref("seismic.inertial_Fpx")]) -> Force:
    """Inertial force on a diaphragm, before its bounds."""
    return Fpx


@step("diaphragms.plain_collector", "collector", symbol="PE", label="Collector force without Ω0")
def plain_collector(
    collector_share: Number,
    seismic_force: Force,
    collector_transfer: Force,
    increase: Number,
    rho: Number,
    transfer_factor: Number,
) -> Force:
    """Seismic force in a collector that needs no overstrength."""
    c, PT = (at(x, load="seismic") for x in (collector_share, collector_transfer))
    return increased(c * seismic_force, PT, increase, rho, transfer_factor)


def _by_category(amplified: Term, plain: Term, category: Term, light_frame: Term) -> Term:
    spared = cite(plain, "light_frame").note("light-frame shear walls spare a collector Ω0")
    return choose((category < "C", cite(plain)), (light_frame, spared), otherwise=amplified)


@step("diaphragms.seismic_collector", "collector", symbol="PE", label="Seismic collector force")
def with_overstrength(
    collector_share: Number,
    collector_transfer: Force,
    seismic_force: Force,
    Omega0: Number,
    plain_collector: Force,
    category: Category,
    light_frame: Flag,
) -> Force:
    """Seismic force in a collector: from category C on, Ω0 times the diaphragm's design force."""
    c, PT = (at(x, load="seismic") for x in (collector_share, collector_transfer))
    return _by_category(Omega0 * (c * seismic_force + PT), plain_collector, category, light_frame)


@step("diaphragms.seismic_collector", "collector", variant="greatest_of_three")
def greatest_of_three(
    collector_share: Number,
    collector_transfer: Force,
    Fx: SeismicForce,
    unbounded_Fpx: Force,
    SDS: Annotated[Acceleration, Ref("seismic.SDS")],
    Ie: Importance,
    wpx: Annotated[Force, Ref("seismic.wpx")],
    least_factor: Annotated[Number, Ref("seismic.least_diaphragm_factor")],
    Omega0: Number,
    increase: Number,
    rho: Number,
    transfer_factor: Number,
    plain_collector: Force,
    category: Category,
    light_frame: Flag,
) -> Force:
    """Seismic force in a collector: from category C on, the greatest of three."""
    c, PT = (at(x, load="seismic") for x in (collector_share, collector_transfer))
    least = let("Fpx,min", least_factor * SDS * Ie * wpx, Force)
    greatest = maximum(
        let("P1", Omega0 * (c * Fx + PT), Force),
        let("P2", Omega0 * (c * unbounded_Fpx + PT), Force),
        let("P3", increased(c * least, PT, increase, rho, transfer_factor), Force),
    )
    return _by_category(greatest, plain_collector, category, light_frame)


@provision(
    "diaphragms.collector_force",
    BY_COLLECTOR,
    clause="",
    only="stability.loaded",
    symbol="P",
    label="Collector force",
)
def collector_force(
    seismic_collector: Force,
    collector_share: Number,
    wind_force: Force,
    collector_transfer: Force,
    load: Load,
    precast: Annotated[Flag, Ref("collectors.precast")],
    precast_apart: Flag,
) -> Force:
    """Axial force in a collector, with any overstrength, before the load factor."""
    seismic = unless_precast(cite(seismic_collector), precast, precast_apart)
    return where(load == "wind", collector_share * wind_force + collector_transfer, seismic)
