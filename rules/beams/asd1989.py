"""Composite beams by the 1989 specification: elastic stresses on the transformed section."""

from checker.plugin import *

from ..steel.asd1989 import allowable
from . import Free
from .composite import full_force
from .studs import PerRib, concrete_modulus

EffectiveWidth = Annotated[Length, Ref("beams.effective_width")]


@step("beams.solid_q", "beam", symbol="q")
def solid_slab_load(
    stud_loads: Table,
    lightweight: Table,
    stud_diameter: Size,
    Hs: Size,
    fc: Stress,
    density: UnitWeight,
) -> Force:
    """Allowable shear on a stud in a solid slab. A size between two listed takes the smaller's."""
    q = [interpolate(fc / ksi, stud_loads["fc"], stud_loads[f"{n}/8"]) * kip for n in (7, 6, 5, 4)]
    by_size = choose(
        *((stud_diameter >= n / 8 * inch, x) for n, x in zip((7, 6, 5, 4), q, strict=True)),
        otherwise=not_checked("the table of stud loads starts at 1/2 in; use a larger stud"),
    )
    light = interpolate(density / pcf, lightweight["density"], lightweight["coefficient"])
    short = not_checked("a stud must be at least four diameters long")
    return where(density < 135 * pcf, light * by_size, by_size).unless(
        Hs < 4 * stud_diameter, short
    )


@step("beams.Hs", "beam")
def stud_length(stud_height: Size, stud_diameter: Size, rib_height: Size, thickness: Size) -> Size:
    """Length of a stud."""
    above_deck = where(rib_height > 0, rib_height + 1.5 * inch, 0)
    least = maximum(above_deck, 4 * stud_diameter)
    Hs = stud_height.otherwise(
        least.assume("beams.stud_height is not given, so it is taken as the least")
    )
    return Hs.unless(Hs < above_deck, not_checked("a stud must rise 1.5 in above the deck")).unless(
        Hs >= thickness,
        not_checked("the slab is too thin for a stud {Hs} long", Hs=let("Hs", Hs, Size)),
    )


@provision("beams.Qn", "beam", variant="1989")
def stud_load(
    solid_q: Force, Hs: Size, ribs: Text, rib_width: Size, rib_height: Size, n: PerRib
) -> Force:
    """Allowable shear on one stud: the mean, where cross ribs hold different numbers."""
    rib = let("rib", rib_width / rib_height * (minimum(Hs, rib_height + 3 * inch) / rib_height - 1))

    def in_a_rib(studs: Term) -> Term:
        counted = minimum(studs, 3)
        return counted * minimum(0.85 / sqrt(counted) * rib, 1)

    fewer = let("Nr", floor(n))
    across = ((fewer + 1 - n) * in_a_rib(fewer) + (n - fewer) * in_a_rib(fewer + 1)) / n
    return solid_q * choose(
        (ribs == "across", cite(across, "across")),
        ((ribs == "along") & (rib_width < 1.5 * rib_height), cite(minimum(0.6 * rib, 1), "along")),
        otherwise=1,
    )


@step("beams.Cf", "beam", variant="1989")
def full_shear(
    fc_credited: Stress, b: EffectiveWidth, cover: Size, Fy: Stress, A: SectionArea, shape: Text
) -> Force:
    """Horizontal shear at full interaction, Vh."""
    whole: Term = full_force.function(fc_credited, b, cover, Fy, A, shape)
    return whole / 2


def _axis(b_n: Term, cover: Term, A: Term, depth: Term) -> Term:
    """Depth of the neutral axis, for a slab of transformed width b_n and steel at `depth`."""
    whole = (b_n * cover**2 / 2 + A * depth) / (b_n * cover + A)
    return where(whole >= cover, whole, A / b_n * (sqrt(1 + 2 * b_n * depth / A) - 1))


def _inertia(y: Term, b_n: Term, cover: Term, A: Term, depth: Term, Ix: Term) -> Term:
    """Concrete below the neutral axis is ignored."""
    return Ix + A * (depth - y) ** 2 + b_n * (y**3 - maximum(y - cover, 0) ** 3) / 3


@step("beams.n", "beam")
def modular_ratio(E: Stress, fc_credited: Stress) -> Number:
    """Modular ratio for stresses, which is that of normal-weight concrete in any slab."""
    Ec: Term = concrete_modulus.function(145 * pcf, fc_credited)
    return E / let("Ec", Ec, Stress)


@step("beams.steel_depth", "beam", clause="")
def steel_depth(thickness: Size, d: Size) -> Size:
    """Depth of the steel's centroid below the top of the slab."""
    return thickness + d / 2


@step("beams.y", "beam", clause="")
def neutral_axis(
    b: EffectiveWidth, n: Number, cover: Size, A: SectionArea, steel_depth: Size
) -> Size:
    """Depth of the elastic neutral axis below the top of the slab."""
    return _axis(b / n, cover, A, steel_depth)


@step("beams.Itr", "beam", clause="")
def transformed_inertia(
    y: Size,
    b: EffectiveWidth,
    n: Number,
    cover: Size,
    A: SectionArea,
    steel_depth: Size,
    Ix: Inertia,
) -> Inertia:
    """Moment of inertia of the transformed section."""
    return _inertia(y, b / n, cover, A, steel_depth, Ix)


@step("beams.Seff", "load_point")
def effective_modulus(
    Itr: Inertia,
    y: Size,
    thickness: Size,
    d: Size,
    Sx: Modulus,
    interaction: Number,
    C: Force,
    Cf: Force,
    free: Free,
) -> Modulus:
    """Section modulus at the bottom flange. Away from the peak moment, the slab's part of it goes
    with the studs up to the point."""
    Str = let("Str", Itr / (thickness + d - y), Modulus)
    share = where(free & (C / Cf >= interaction), 1, C / Cf / interaction)
    return Sx + where(C > 0, sqrt(interaction) * (Str - Sx) * share, 0)


@provision(
    "beams.Mc",
    "load_point",
    variant="1989",
    symbol="Mallow",
    label="Allowable moment of the composite beam",
)
def allowable_moment(
    Seff: Modulus, Fy: Stress, d: Size, tw: Size, method: Text, composite: Flag
) -> Moment:
    """Allowable moment of a composite beam."""
    compact = (d / tw <= 640 / sqrt(Fy / ksi)) & (Fy <= 65 * ksi)
    beyond = not_checked("a composite beam needs a compact web, and Fy of at most 65 ksi")
    return allowable(0.66 * Fy * Seff, method).unless(~compact, beyond).unless(~composite, absent())


@provision("beams.I_LB", "beam", variant="1989", symbol="Ieff", label="Effective moment of inertia")
def effective_inertia(
    b: EffectiveWidth,
    E: Stress,
    Ec: Stress,
    cover: Size,
    A: SectionArea,
    steel_depth: Size,
    Ix: Inertia,
    interaction: Number,
    composite: Flag,
) -> Inertia:
    """Effective moment of inertia, with the modulus of the slab's own concrete."""
    section = (let("b_n", b * Ec / E, Size), cover, A, steel_depth)
    Itr = let("Itr", _inertia(let("y", _axis(*section), Size), *section, Ix), Inertia)
    return (Ix + sqrt(interaction) * (Itr - Ix)).unless(~composite, absent())


@step("beams.M_kept", "load_point", clause="", symbol="Mwet")
def kept_by_the_steel(M_wet: Moment, pointed: Flag) -> Moment:
    """Moment from the wet slab. With point loads the stress may peak between two stations, so each
    takes the span's greatest."""
    return where(pointed, largest(M_wet, "load_point", by="beam"), M_wet)


@step("beams.M_beyond", ("load_point", "basic_combination"), clause="", symbol="ΔMP")
def up_to_the_greatest(M_points: Moment, pointed: Flag) -> Moment:
    """What brings the point loads' moment up to its greatest, as the slab's stress may peak between
    two stations."""
    return where(pointed, largest(M_points, "load_point", by="beam") - M_points, 0)


@check(
    "beams.unshored_stress",
    "beam",
    only="unshored",
    label="Steel stress in an unshored composite beam",
    sides=("fs", "Fb"),
)
def unshored_stress(
    Mr: Moment, M_kept: Moment, Sx: Modulus, Seff: Modulus, Fy: Stress, method: Text
) -> Limit:
    """Without shores, the steel's stresses before and after the slab hardens stay below yield."""
    stress = let("fs", M_kept / Sx + (Mr - M_kept) / Seff, Stress)
    return Limit(demand=stress, limit=allowable(0.9 * Fy, method))


@check(
    "beams.concrete_stress",
    "beam",
    only="composite",
    label="Concrete stress in a composite beam",
    sides=("fc", "Fc"),
)
def concrete_stress(
    Mr: Moment,
    M_wet: Moment,
    M_beyond: Moment,
    y: Size,
    n: Number,
    Itr: Inertia,
    fc: Stress,
    method: Text,
) -> Limit:
    """The stress at the top of the slab, from the loads on it once hard, is allowable."""
    stress = let("f_top", (Mr - M_wet + M_beyond) * y / (n * Itr), Stress)
    return Limit(demand=stress, limit=allowable(0.45 * fc, method))
