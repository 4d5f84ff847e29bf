"""Headed studs: their strength, their number between zero and peak moment, and their fit."""

from math import pi

from checker.plugin import *

from . import Free, Place, Span

INPUTS = [
    Input("beams.studs", Number, "Number of studs on the whole span", minimum=2),
    Input(
        "beams.middle_studs",
        Number,
        "How many lie between a girder's two middle beams; by default, studs are evenly spaced",
        minimum=0,
    ),
    Input("beams.studs_per_rib", Number, "By default, as few as fit", minimum=1),
    Input(
        "beams.stud_diameter",
        Size,
        "Diameter of a stud",
        default="0.75 in",
        above="0 in",
        maximum="1 in",
        symbol="dsa",
    ),
    Input(
        "beams.stud_height",
        Size,
        "A stud's length after welding; by default, the least allowed",
        above="0 in",
    ),
    Input(
        "beams.stud_Fu",
        Stress,
        "A stud's tensile strength",
        default="65 ksi",
        above="0 ksi",
        maximum="80 ksi",
        symbol="Fu",
    ),
    Input(
        "beams.strong_position",
        Flag,
        "Studs in cross ribs have 2 in of concrete ahead",
        default=False,
    ),
    Input("beams.studs_over_web", Flag, "Every stud stands directly over the web", default=False),
    Input(
        "beams.deck",
        Text,
        "How the ribs run; by default, across a beam and along a girder",
        choices=("across", "along"),
    ),
]


PerRib = Annotated[Number, Ref("beams.per_rib")]


@validation("beams.studs")
def studs_need_a_slab(studs: Number, slab: Text) -> Require:
    counted = given(slab) & (studs == floor(studs))
    return Require(~given(studs) | counted, "must be a whole number, on a beam that names its slab")


@validation("beams.middle_studs")
def middle_studs_need_a_middle(middle_studs: Number, studs: Number, bays: Number) -> Require:
    odd = (bays > 1) & (bays != 2 * floor(bays / 2))
    return Require(
        ~given(middle_studs) | odd & (middle_studs < studs),
        "must be fewer than studs, on a girder with an even number of beams",
    )


@validation("beams.stud_height")
def studs_lie_within_the_slab(
    stud_height: Size, thickness: Annotated[Size, Ref("beams.thickness")]
) -> Require:
    return Require(stud_height < thickness, "must be less than the slab's thickness")


@step("beams.least_stud", "beam", clause="")
def least_stud_length(stud_diameter: Size, rib_height: Size) -> Size:
    """Least length of a stud: four diameters, and 1.5 in above a deck."""
    return maximum(4 * stud_diameter, where(rib_height > 0, rib_height + 1.5 * inch, 0))


def _length_stated(stud_height: Size, composite: Flag) -> Flag:
    return composite & given(stud_height)


@check(
    "beams.stud_length",
    "beam",
    only=_length_stated,
    label="Length of the studs",
    sides=("required", "provided"),
)
def stud_length(least_stud: Size, stud_height: Size) -> Limit:
    """The studs are four diameters long, and reach 1.5 in above a deck."""
    return Limit(demand=least_stud, limit=stud_height)


@check(
    "beams.stud_cover",
    "beam",
    only=_length_stated,
    label="Slab depth for cover over the studs",
    sides=("required", "provided"),
)
def stud_cover(stud_height: Size, thickness: Size, rib_height: Size) -> Limit:
    """The studs in a slab on deck have half an inch of concrete above them."""
    return Limit(stud_height + 0.5 * inch, thickness).unless(rib_height == 0, absent())


@step("beams.stud_fits", "beam", clause="")
def stud_fits(stud_height: Size, least_stud: Size, thickness: Size) -> Flag:
    """Whether the studs are long enough to give composite action."""
    least = least_stud.assume("beams.stud_height is not given, so it is taken as the least")
    return (stud_height.otherwise(least) >= least_stud) & (least_stud < thickness)


@step("beams.ribs", "beam", clause="")
def ribs(deck: Text, supports: Text, rib_height: Size) -> Text:
    """How the deck's ribs run."""
    usual = where(given(supports), "along", "across")
    assumed = usual.assume(
        "beams.deck is not given, so the ribs are taken to run across beams and along girders"
    )
    return where(rib_height == 0, "none", deck.otherwise(assumed))


@step("beams.stud_pitch", "beam", clause="")
def length_per_stud(
    L: Span, studs: Number, middle_studs: Number, bays: Number, composite: Flag
) -> Size:
    """Length of span for each stud, between a support and the peak moment."""
    pitch = where(given(middle_studs), L * (1 - 1 / bays) / (studs - middle_studs), L / studs)
    return pitch.unless(~composite, absent())


@step("beams.per_rib", "beam", clause="")
def studs_in_a_rib(rib_spacing: Size, stud_pitch: Size, studs_per_rib: Number) -> Number:
    """Mean number of studs in a cross rib that has any."""
    return maximum(rib_spacing / stud_pitch, studs_per_rib.otherwise(1))


@step("beams.Asa", "beam", clause="")
def stud_area(stud_diameter: Size) -> SectionArea:
    """Area of a stud's shank."""
    return pi / 4 * stud_diameter**2


@step("beams.Ec", "beam")
def concrete_modulus(density: UnitWeight, fc_credited: Stress) -> Stress:
    """Modulus of elasticity of the concrete."""
    return (density / pcf) ** 1.5 * sqrt(fc_credited / ksi) * ksi


@step("beams.Rp", "beam")
def position_factor(ribs: Text, strong_position: Flag, solid_Rp: Number) -> Number:
    """Position effect factor."""
    across = where(strong_position, 0.75, 0.6)
    return choose((ribs == "none", solid_Rp), (ribs == "along", 0.75), otherwise=across)


@provision("beams.Qn", "beam", label="Strength of one stud")
def stud_strength(
    Asa: SectionArea,
    fc_credited: Stress,
    Ec: Stress,
    Rp: Number,
    stud_Fu: Stress,
    ribs: Text,
    rib_width: Size,
    rib_height: Size,
    n: PerRib,
    stud_fits: Flag,
) -> Force:
    """Strength of one stud: the mean, where cross ribs hold different numbers."""
    crushing = let("Q_concrete", 0.5 * Asa * sqrt(fc_credited * Ec), Force)
    shank = let("Q_steel", Rp * Asa * stud_Fu, Force)

    def Q(Rg: Term | float) -> Term:
        return minimum(crushing, Rg * shank)

    single, triple = let("single", maximum(2 / n - 1, 0)), let("triple", clip(3 - 6 / n, 0, 1))
    mixed = single * Q(1) + (1 - single - triple) * Q(0.85) + triple * Q(0.7)
    narrow = (ribs == "along") & (rib_width / rib_height < 1.5)
    short = not_checked("studs that are too short for the slab give no composite action")
    return where(ribs == "across", mixed, Q(where(narrow, 0.85, 1))).unless(~stud_fits, short)


@step("beams.sum_Qn", "load_point", symbol="ΣQn")
def shear_connection(
    Qn: Force, x: Place, free: Free, reach: Number, L: Span, stud_pitch: Size
) -> Force:
    """Strength of the studs between the support and this point."""
    return let("n", floor(where(free, reach, x) * L / stud_pitch)) * Qn


@check("beams.stud_spacing", "beam", label="Greatest spacing of the studs", sides=("s", "smax"))
def stud_spacing(
    stud_pitch: Size,
    studs_per_rib: Number,
    middle_studs: Number,
    bays: Number,
    L: Span,
    thickness: Size,
    ribs: Text,
    rib_spacing: Size,
) -> Limit:
    """The studs are close enough. In cross ribs, they stand a whole number of ribs apart."""
    middle = where(given(middle_studs), L / bays / (middle_studs + 1), 0)
    widest = maximum(stud_pitch * studs_per_rib.otherwise(1), middle)
    widest = where(ribs == "across", -floor(1e-6 - widest / rib_spacing) * rib_spacing, widest)
    return Limit(demand=widest, limit=minimum(8 * thickness, 36 * inch))


@check(
    "beams.stud_room", "beam", label="Least spacing of the studs", sides=("required", "provided")
)
def stud_room(
    stud_pitch: Size,
    stud_diameter: Size,
    studs_over_web: Flag,
    bf: Size,
    ribs: Text,
    rib_width: Size,
    rib_spacing: Size,
    rib_height: Size,
) -> Limit:
    """The studs fit at their least spacing: 6 diameters along, and 4 across or within a rib."""

    def within(room: Term) -> Term:
        return maximum(floor((room - stud_diameter) / (4 * stud_diameter)), 0) + 1

    haunched = (ribs == "along") & (rib_height >= 1.5 * inch)
    room = where(haunched, minimum(bf, rib_width - 2 * inch + stud_diameter), bf)
    lines = let("lines", where(studs_over_web, 1, within(room)))
    along = where(ribs == "across", rib_spacing / within(rib_width), 6 * stud_diameter)
    return Limit(demand=along / lines, limit=stud_pitch)


@check(
    "beams.stud_size",
    "beam",
    only="composite",
    label="Diameter of the studs",
    sides=("dsa", "dmax"),
)
def stud_size(stud_diameter: Size, studs_over_web: Flag, tf: Size, ribs: Text) -> Limit:
    """The studs are not too thick for the flange, or for a deck."""
    by_deck = where(ribs == "none", 1 * inch, cite(0.75 * inch, "deck"))
    limit = where(studs_over_web, by_deck, minimum(2.5 * tf, by_deck))
    return Limit(demand=stud_diameter, limit=limit)
