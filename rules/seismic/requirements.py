"""What the codes ask about earthquake, by design category and by system."""

from checker.plugin import *

from ..shared import (
    ActsAs,
    CaseDirection,
    CaseType,
    Elevation,
    HasFrames,
    HasPodium,
    HasSeismic,
    Irregularities,
    Orthogonal,
    Spectrum,
    above_base,
    either_way,
    has_force_rows,
    serving,
)
from .redundancy import SPECIAL_FRAMES, StatedRho
from .system_limits import UNCHECKED_EXCEPTION

_CATEGORY = "the design category is {category}"


@step("seismic.described", (), clause="")
def described(seismic: HasSeismic, kind: CaseType) -> Flag:
    """Whether the model describes the earthquake, or has a seismic case."""
    return seismic | (count(kind == "seismic", "case") > 0)


@step("seismic.designed_for", (), clause="")
def designed_for(described: Flag, category: Text) -> Flag:
    """Whether the building is designed for earthquake, beyond category A."""
    return described & may_be(category != "A")


@requirement("seismic.base_shear", ("loads.seismic_applied", "seismic.forces_found"))
def base_shear(
    seismic: HasSeismic, type: CaseType, kind: ActsAs, acts: Flag, podium: HasPodium, portion: Text
) -> Applies:
    """Earthquake: the base shear that the design used."""
    strong = (kind == "seismic") & acts
    strength = count(strong, "case")
    upper, lower = (count(strong & own, "case") for own in serving(portion))
    for_drift = count((type == "seismic") & (kind == "none"), "case")
    return (
        Applies(True, "every building is designed for some earthquake force")
        .omits(
            "a seismic case for strength in each direction",
            (for_drift > 0) & either_way(strength == 0),
        )
        .omits(
            "a seismic case for each portion, upper and lower, in each direction",
            podium & either_way((upper == 0) | (lower == 0)),
        )
        .omits(
            "the site and the system under seismic; without them, no seismic design is checked",
            ~seismic,
        )
    )


@requirement("seismic.site", "seismic.site_exception")
def site(seismic: HasSeismic) -> Applies:
    """The site class and mapped accelerations; liquefaction, faults and other geologic hazards."""
    return Applies(seismic, "the site's values are taken as stated")


@requirement("seismic.system", "seismic.system_permitted")
def system(seismic: HasSeismic, height_exception: Flag, tabulated: Flag) -> Applies:
    """The design category, and the system's factors and height limit."""
    return Applies(seismic, "the building is designed for earthquake").omits(
        UNCHECKED_EXCEPTION, when=either_way(height_exception & ~tabulated)
    )


@requirement("seismic.procedure", "seismic.procedure_permitted")
def procedure(designed_for: Flag, category_by_SDS: Flag) -> Applies:
    """The procedure of analysis is one that is permitted."""
    return Applies(designed_for, "the building is designed for earthquake").omits(
        "a check of the diaphragms that seismic.category_by_SDS declares", when=category_by_SDS
    )


@requirement("seismic.weight", "gravity.seismic_weight")
def weight(
    seismic: HasSeismic,
    weight: Force,
    taken_off: Annotated[Force, Ref("gravity.level_weight")],
    elevation: Elevation,
) -> Applies:
    """The effective seismic weight, against a takeoff."""
    stated = given(weight) & above_base(elevation)
    bare = stated & ~known(taken_off)
    return Applies(seismic & (count(stated, "level") > 0), "the levels' weights are stated").omits(
        "floor_areas at {levels}", when=count(bare, "level") > 0, levels=names(bare, "level")
    )


@requirement("seismic.modal_mass", "seismic.modal_mass")
def modal_mass(by_spectrum: Flag) -> Applies:
    """The modes of a spectrum analysis move enough of the mass."""
    return Applies(by_spectrum, "the design uses a response spectrum")


@requirement("seismic.spectrum", "loads.seismic_applied")
def spectrum(kind: CaseType, spectrum: Spectrum) -> Applies:
    """Modal analysis: the spectrum, how the modes are combined, and the results' scaling."""
    modal = (kind == "seismic") & spectrum
    why = "the design uses a response spectrum, in {cases}"
    return Applies(count(modal, "case") > 0, why, cases=names(modal, "case")).omits(
        "a check of the spectrum's shape in the analysis, and of how it combines the modes"
    )


@requirement("seismic.torsion", ("frame.strength", "seismic.accidental_torsion"))
def torsion(
    designed_for: Flag,
    rigid: Flag,
    frames: HasFrames,
    kind: CaseType,
    spectrum: Spectrum,
    included: Annotated[Flag, Ref("cases.accidental_torsion")],
) -> Applies:
    """The spread of force over the height, with accidental torsion and its amplification Ax."""
    analysed = count(kind.isin("seismic", "combination"), "case") > 0
    said = count((kind == "seismic") & given(included), "case") > 0
    static = (kind == "seismic") & ~spectrum
    return (
        Applies(designed_for & rigid, "the diaphragms are not flexible")
        .open("a check that the analysis has them", when=(analysed | ~frames) & ~said)
        .omits(
            "a check that {cases} spread their force over the height as the code does",
            said & (count(static, "case") > 0),
            cases=names(static, "case"),
        )
    )


@requirement("seismic.redundancy", ("seismic.rho_limit", "seismic.redundancy"))
def redundancy(
    designed_for: Flag,
    category: Text,
    rho: Number,
    largest_rho: Number,
    stated: StatedRho,
    system: Text,
    rho_from_shares: Flag,
    claims_one: Flag,
    frames: HasFrames,
) -> Applies:
    """Redundancy: the layout that allows the stated ρ."""
    capped = surely(rho_from_shares) & either_way(system.isin(*SPECIAL_FRAMES))
    lower = either_way(given(stated)) & (count(rho < largest_rho, "direction") > 0)
    lower |= count(claims_one, ("direction", "level")) > 0
    return (
        Applies(
            designed_for & (category >= "D") & (lower | capped),
            _CATEGORY + ", where ρ depends on the layout",
            category=category,
        )
        .omits("a check of ρ against the layout; it is taken as stated", may_be(rho_from_shares))
        .omits(
            "frames, with their capacity, to test the layout; ρ is taken as stated",
            surely(~rho_from_shares & ~frames),
        )
    )


@requirement(
    "seismic.orthogonal", ("steel.interaction", "concrete.flexure"), omitted_by="steel.interaction"
)
def orthogonal(
    designed_for: Flag,
    category: Text,
    irregularities: Irregularities,
    orthogonal: Orthogonal,
    kind: ActsAs,
    along: CaseDirection,
) -> Applies:
    """Earthquake along both axes at once, by the 100/30 rule."""
    skewed = (category == "C") & irregularities.has("nonparallel")
    loaded = has_force_rows()
    both = [
        count((kind == "seismic") & loaded & surely(along == axis), "case") > 0 for axis in "xy"
    ]
    return Applies(designed_for & ((category >= "D") | skewed), _CATEGORY, category=category).open(
        "seismic cases and combinations.orthogonal, for the 100/30 rule",
        when=~(orthogonal & both[0] & both[1]),
    )


@requirement(
    "seismic.overstrength",
    ("steel.interaction", "diaphragms.collector"),
    omitted_by="steel.interaction",
)
def overstrength(
    designed_for: Flag,
    category: Text,
    irregularities: Irregularities,
    marked: Annotated[Flag, Ref("steel.overstrength")],
    collector: Annotated[Force, Ref("collectors.capacity")],
    kind: ActsAs,
) -> Applies:
    """Overstrength in collectors, and in what supports a discontinuous wall or frame."""
    offset = irregularities.has("out-of-plane-offset", "in-plane-offset")
    loaded = (kind == "seismic") & (count(True, "force_row", by="case") > 0)
    made = (count(marked, "member") > 0) & (count(loaded, "case") > 0)
    made |= count(given(collector), "collector") > 0
    why = where(
        surely(offset), "a wall or frame is offset", "its collectors need it from category C on"
    )
    return (
        Applies(designed_for & ((category != "B") | offset), "{why}", why=why)
        .open(
            "a check of each such element with Ω0, as collectors and members.overstrength give",
            ~made,
        )
        .omits(
            "a check that every such element is listed in collectors, or marked with"
            " members.overstrength",
            made,
        )
    )


@requirement("seismic.compatibility")
def compatibility(designed_for: Flag, category: Text) -> Applies:
    """Deformation compatibility: gravity framing, slab punching and stairs at the design drift."""
    return Applies(designed_for & (category >= "D"), _CATEGORY, category=category)
