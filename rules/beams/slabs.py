"""The slab that a composite beam acts with, and the range that the specification covers."""

from checker.plugin import *

from ..gravity import DeadLoad
from . import Span

INPUTS = [
    InputTable("slabs", "slab", "Concrete slabs that beams are composite with", key="name"),
    Input("slabs.name", Text, "The slab's name", required=True),
    Input("slabs.thickness", Size, "Overall depth, with the ribs", required=True, above="0 in"),
    Input(
        "slabs.rib_height",
        Size,
        "Depth of the deck; 0 for a solid slab",
        required=True,
        minimum="0 in",
    ),
    Input("slabs.rib_width", Size, "Mean width of a concrete rib", default="6 in", above="0 in"),
    Input("slabs.rib_spacing", Size, "Pitch of the ribs", default="12 in", above="0 in"),
    Input(
        "slabs.fc", Stress, "Concrete strength, f'c", required=True, above="0 ksi", maximum="20 ksi"
    ),
    Input(
        "slabs.density",
        UnitWeight,
        "Unit weight of the concrete",
        default="145 pcf",
        minimum="90 pcf",
        maximum="155 pcf",
        symbol="wc",
    ),
    Input("slabs.weight", Pressure, "Weight of the wet slab and its deck", above="0 psf"),
    Input(
        "slabs.construction_live",
        Pressure,
        "Live load as it is placed",
        default="20 psf",
        minimum="0 psf",
    ),
    Input("beams.slab", Text, "The row of slabs that it is composite with", refers="slab"),
    Input("beams.shored", Flag, "It is shored until the slab hardens", default=False),
]

SlabWeight = Annotated[Pressure, Ref("slabs.weight")]


@validation("slabs.rib_height")
def ribs_lie_within_the_slab(rib_height: Size, thickness: Size) -> Require:
    return Require(rib_height < thickness, "must be less than thickness, which includes the ribs")


@validation("slabs.rib_width")
def ribs_fit_their_pitch(rib_width: Size, rib_spacing: Size) -> Require:
    return Require(rib_width < rib_spacing, "must be less than rib_spacing")


@validation("beams.slab")
def dead_load_includes_the_slab(slab: Text, wet: SlabWeight, D: DeadLoad) -> Require:
    reason = "weighs more than the beam's dead load, {D}, which must include it"
    return Require(at(wet, slab=slab) <= D, reason, D=D)


@step("beams.composite", "beam", clause="")
def composite(slab: Text) -> Flag:
    """Whether the beam acts with a slab."""
    return given(slab)


@step("beams.unshored", "beam", clause="")
def unshored(composite: Flag, shored: Flag) -> Flag:
    """Whether the bare steel carries the wet slab."""
    return composite & ~shored


def _of_slab(key: str, kind: object, title: str) -> object:
    def formula(slab: Text, value: Term) -> Term:
        return where(given(slab), at(value, slab=slab), absent())

    formula.__doc__ = title
    formula.__annotations__ |= {"value": Annotated[kind, Ref(f"slabs.{key}")], "return": kind}
    return step(f"beams.{key}", "beam", clause="")(formula)


STEPS = [
    _of_slab("thickness", Size, "Overall depth of the slab."),
    _of_slab("rib_height", Size, "Depth of the deck."),
    _of_slab("rib_width", Size, "Mean width of a rib."),
    _of_slab("rib_spacing", Size, "Pitch of the ribs."),
    _of_slab("fc", Stress, "Strength of the slab's concrete."),
    _of_slab("density", UnitWeight, "Unit weight of the slab's concrete."),
    _of_slab("construction_live", Pressure, "Live load while the slab is placed."),
]


@step("beams.wet", "beam", clause="", symbol="wwet")
def wet_load(slab: Text, weight: SlabWeight, width: Length, framing: LineLoad) -> LineLoad:
    """Dead load from the floor before the slab hardens."""
    return at(weight, slab=slab) * width + framing


@step("beams.cover", "beam")
def concrete_above_deck(thickness: Size, rib_height: Size, rib_width: Size) -> Size:
    """Depth of concrete above the deck. That in the ribs is ignored."""
    cover = thickness - rib_height
    outside = (rib_height > 3 * inch) | (rib_width < 2 * inch) | (cover < 2 * inch)
    reason = "composite action needs ribs at most 3 in deep, and 2 in of rib width and of cover"
    return cover.unless((rib_height > 0) & outside, not_checked(reason))


@step("beams.fc_credited", "beam", symbol="f'c")
def credited_strength(fc: Stress, density: UnitWeight) -> Stress:
    """Concrete strength that a composite member may be credited with."""
    weak = not_checked("composite action needs concrete of 3 ksi or more")
    return minimum(fc, where(density < 135 * pcf, 6 * ksi, 10 * ksi)).unless(fc < 3 * ksi, weak)


@provision("beams.effective_width", "beam", symbol="beff")
def effective_width(composite: Flag, L: Span, spacing: Length, edge: Length) -> Length:
    """Effective width of the slab."""
    side = minimum(L / 8, spacing / 2)
    return (side + where(given(edge), minimum(L / 8, edge), side)).unless(~composite, absent())
