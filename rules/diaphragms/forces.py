"""The force on a level's diaphragm, and the factors that the system and its irregularities set."""

from checker.plugin import *

from ..frame import Load
from ..shared import BY_STORY, Category, Irregularities, Redundancy, SeismicForce, Torsional

Fpx = Annotated[Force, Ref("seismic.diaphragm_force")]


@step("diaphragms.rho", BY_STORY, clause="", symbol="ρ")
def redundancy(rho: Redundancy, own: Annotated[Number, Ref("seismic.story_rho")]) -> Number:
    """Redundancy factor at a level. What a podium transfers keeps the upper portion's."""
    return where(own < rho, rho, own)


@step("diaphragms.Omega0", BY_STORY, clause="", symbol="Ω0")
def overstrength(
    upper: Annotated[Number, Ref("seismic.Omega0")],
    own: Annotated[Number, Ref("seismic.story_Omega0")],
) -> Number:
    """Overstrength factor at a level. In a podium, it is the larger of the two systems'."""
    return where(own < upper, upper, own)


@step("diaphragms.seismic_force", BY_STORY, symbol="FE", label="Seismic force on a diaphragm")
def seismic_force(Fpx: Fpx, Fx: SeismicForce, category: Category, rho: Number) -> Force:
    """Inertial force on a diaphragm: the larger of Fpx and the level's force in the analysis."""
    text = "ρ multiplies the forces that a diaphragm transfers, and not its own inertial force"
    return where(category == "A", cite(Fx), maximum(Fpx, Fx).assume(text, surely(rho > 1)))


@step("diaphragms.wind_force", BY_STORY, clause="", symbol="FW", label="Wind force on a diaphragm")
def wind_force(
    governing: Annotated[Force, Ref("wind.force")],
    design: Annotated[Force, Ref("wind.design_force")],
    least: Annotated[Force, Ref("wind.minimum_force")],
) -> Force:
    """Wind force on a level, from the design pressures or the minimum load."""
    other = maximum(design, least)
    return where(surely(other > governing), other, governing)


@step("diaphragms.force", (*BY_STORY, "load"), clause="", symbol="F")
def force(wind_force: Force, seismic_force: Force, load: Load) -> Force:
    """Force on a level's diaphragm."""
    return where(load == "wind", wind_force, cite(seismic_force))


@step("diaphragms.offset", BY_STORY, clause="")
def offset(stated: Irregularities) -> Flag:
    """Whether a frame is offset out of its plane: as the model states, or as its frames show."""
    shown = count(True, "offset_frame", by=BY_STORY) > 0
    text = "a frame stands on this level with none below it, which is an out-of-plane offset"
    return shown.note(text, shown) | stated.has("out-of-plane-offset")


@step("diaphragms.transfer_factor", BY_STORY, symbol="γt", label="Factor on transfer forces")
def transfer_factor(rho: Number) -> Number:
    """Factor on the seismic forces that a diaphragm transfers."""
    return rho


@step("diaphragms.transfer_factor", BY_STORY, variant="overstrength")
def transfer_factor_at_an_offset(
    rho: Number, Omega0: Number, offset: Flag, category: Category
) -> Number:
    """Factor on the seismic forces that a diaphragm transfers: Ω0 at an out-of-plane offset."""
    return where(offset & (category != "A"), Omega0, rho)


@step("diaphragms.increase", BY_STORY, symbol="ki", label="Increase for irregularity")
def increase(
    stated: Irregularities,
    torsional: Torsional,
    offset: Flag,
    category: Category,
    twists: Annotated[Flag, Ref("frame.twists")],
) -> Number:
    """Factor on collectors and connections in an irregular building of category D to F."""
    listed = stated.has("reentrant-corner", "diaphragm-discontinuity", "in-plane-offset")
    irregular = listed | offset | (count(torsional, "direction") > 0) | surely(twists)
    return where((category >= "D") & irregular, 1.25, 1)


def increased(inertial: Term, transfer: Term, increase: Term, rho: Term, factor: Term) -> Term:
    """A force with the increase for irregularity, which is not put on top of Ω0."""
    both = increase * inertial + maximum(increase * rho, factor) * transfer
    return where(transfer > 0, both, increase * inertial)


@step("diaphragms.precast_apart", (), clause="")
def precast_apart(alternative_for_precast: Flag, category: Category) -> Flag:
    """Whether a precast diaphragm has design forces of its own."""
    return alternative_for_precast & (category >= "C")


def unless_precast(x: Term, precast: Term, apart: Term) -> Term:
    gap = not_checked(
        "from category C on, a precast diaphragm takes the alternative design forces of 12.10.3,"
        " which are not built in"
    )
    return where(surely(apart), where(precast, gap, x), x)
