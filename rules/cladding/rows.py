"""The pressures on the model's rows of cladding, and the design pressures that those state."""

from checker.plugin import *

from ..cladding import ROUNDING, Height, Rebased, Sense, Surface, Zone
from ..shared import (
    Elevation,
    HasWind,
    Overhang,
    Parapet,
    RoofPlan,
    RoofSlope,
    rounded_up,
    wind_conversion,
)
from .figures import lacking, off_the_roof
from .pressures import pressures
from .schedule import ABOVE, LOWER, has_zone

BOTH = ("cladding", "sense")
Required = Annotated[Pressure, Ref("cladding.required")]
Stated = Annotated[Pressure, Ref("cladding.stated")]


@step("cladding.effective_area", "cladding", symbol="A", label="Effective wind area")
def effective_area(area: Area, span: Length, width: Length) -> Area:
    """Effective wind area."""
    return where(given(area), area, span * maximum(width, span / 3))


STEPS = pressures(
    "cladding.",
    ("cladding",),
    surface="cladding.surface",
    zone="cladding.zone",
    area="cladding.effective_area",
    qz="cladding.q",
    sealed="cladding.sealed",
)


@step("cladding.foreign", "cladding", clause="")
def foreign(
    surface: Surface, zone: Zone, roof_figure: Text, curves: Table, summed_overhang: Flag
) -> Flag:
    """Whether the edition's figure lacks the row's zone."""
    carried = (surface == "parapet") | ~lacking(surface, roof_figure, curves, summed_overhang)
    return carried & ~has_zone(surface, zone, roof_figure, curves)


@step("cladding.zones", "cladding", clause="")
def zones(surface: Surface, roof_figure: Text, curves: Table) -> Text:
    """The zones that the figure gives the row's surface."""
    charted = (surface == "overhang") & curves.flag(roof_figure, "charted")
    of_the_roof = curves.text(roof_figure, "zones", where(charted, "overhang", "negative"))
    return where(surface.isin("wall", "parapet"), "4, 5", of_the_roof)


_FOREIGN = "this edition has no zone {zone} on this building's {surface}; its zones are {zones}"


@validation("cladding.zone")
def zone_exists(
    foreign: Flag, zone: Zone, surface: Surface, zones: Text, rebased: Rebased
) -> Require:
    return Require(rebased | ~foreign, _FOREIGN, zone=zone, surface=surface, zones=zones)


@step("cladding.top", (), clause="")
def top(eave: Length, rise: Length, h: Length, undescribed: Flag, z: Elevation) -> Length:
    """The highest that the main roof and its walls may reach."""
    mirrored = 2 * h - minimum(largest(z, "level"), h)
    return maximum(eave + rise, where(undescribed, mirrored, h)) + ROUNDING


@step("cladding.covered", "cladding", clause="")
def covered(
    surface: Surface,
    z: Height,
    top: Length,
    eave: Length,
    roof_slope: RoofSlope,
    overhang: Overhang,
    parapet: Parapet,
    lower_roofs: Flag,
    undescribed: Flag,
) -> Flag:
    """Whether the row lies on the main roof or its walls. Elsewhere it is a gap."""
    roofed = (surface != "wall") & ~undescribed
    low = roofed & surely(z < eave - roof_slope * overhang - ROUNDING)
    high = surely(z > top + where(surface == "parapet", parapet, 0))
    return (
        term(True)
        .unless(roofed & lower_roofs & ~given(z), missing("cladding.elevation, to tell its roof"))
        .unless(low, not_checked("cladding.elevation is below the main roof; " + LOWER))
        .unless(high, not_checked("cladding.elevation is above the main roof; " + ABOVE))
    )


@step("cladding.required", BOTH, clause="", symbol="p", label="Design wind pressure")
def required(
    p: Pressure,
    covered: Flag,
    foreign: Flag,
    zone: Zone,
    surface: Surface,
    zones: Text,
    moved: Flag,
) -> Pressure:
    """Design wind pressure on a row that the figures cover."""
    gap = not_checked(_FOREIGN, zone=zone, surface=surface, zones=zones)
    found = choose((foreign, gap), (covered, cite(p)), otherwise=absent())
    text = "this is zone {zone} of this edition, which lies elsewhere than the model's own"
    return found.note(text, moved & ~foreign, zone=zone)


@step("cladding.moved", "cladding", clause="")
def moved(
    surface: Surface,
    rebased: Rebased,
    layout: Text,
    then: Annotated[Text, Ref("cladding.layout", beside="cladding")],
) -> Flag:
    """Whether the roof's zones lie elsewhere than in the edition that the row was written for."""
    return rebased & surface.isin("roof", "overhang") & known(layout) & may_be(layout != then)


@provision("cladding.positive", "cladding", clause="", symbol="ppos")
def positive(p: Required) -> Pressure:
    """Pressure toward the surface."""
    return at(cite(p), sense="positive")


@provision("cladding.negative", "cladding", clause="", symbol="pneg")
def negative(p: Required) -> Pressure:
    """Pressure away from the surface."""
    return at(cite(p), sense="negative")


@step("cladding.stated", BOTH, clause="", symbol="pd,stated", label="Stated design pressure")
def stated(design_positive: Pressure, design_negative: Pressure, sense: Sense) -> Pressure:
    """The design pressure that a row states, without its sign."""
    return where(sense == "positive", design_positive, abs(design_negative))


CONVERSION = wind_conversion("cladding.conversion", "cladding", "the design pressures are")


@step("cladding.design", BOTH, clause="", symbol="pd", label="Design pressure, unfactored")
def design(
    stated: Stated,
    method: Text,
    factors: Annotated[Table, Ref("stability.factors", beside="cladding", unamended=True)],
    conversion: Number,
) -> Pressure:
    """A stated design pressure, without a load factor, as the wind of this edition."""
    factor = let("γW", factors[method, "wind"])
    text = "the design pressures are taken as {factor}W, as cladding.method says"
    bare = where(given(method), (stated / factor).note(text, factor=factor), stated)
    return where(conversion == 1, bare, bare * conversion)


@step("cladding.listed", (), clause="")
def listed() -> Flag:
    """Whether the model has rows of cladding."""
    return count(True, "cladding") > 0


def _judged(stated: Stated, p: Required) -> Flag:
    """A row whose pressure cannot be found says why, whatever it states."""
    return given(stated) | ~known(p)


@check(
    "cladding.design_pressure",
    "cladding",
    judges="cladding.listed",
    only=_judged,
    label="Design wind pressure on cladding",
    sides=("required", "designed for"),
)
def design_pressure(p: Required, design: Pressure, stated: Stated) -> Limit:
    """The cladding is designed for at least the required wind pressure."""
    demand = abs(cite(p))
    return Limit(demand, where(given(stated), rounded_up(design, demand), demand))


@caveat("cladding.design_pressure")
def where_it_lies(
    rule: Limit,
    moved: Flag,
    zone: Zone,
    band: Length,
    roof: RoofPlan,
    level: Elevation,
    top: Length,
    z: Height,
) -> Limit:
    """A pass stands only in a zone that the building has, where the row was meant to be."""
    narrow = not_checked(
        "the roof is too narrow to have a zone {zone}; give the zone that it lies in", zone=zone
    )
    elsewhere = not_checked(
        "the zone lies elsewhere in this edition than in the model's own; give the row again, in a"
        " basis that has this edition"
    )
    penthouse = ~given(z) & (count(level > top, "level") > 0)
    return (
        rule.unless(surely(rule.passes) & off_the_roof(zone, band, roof), narrow)
        .unless(surely(rule.passes) & moved, elsewhere)
        .note("it is taken to be on the main roof or its walls, and not above them", penthouse)
    )


@caveat("cladding.design_pressure")
def one_way(rule: Limit, stated: Stated) -> Limit:
    """Wind both pushes and pulls."""
    alone = count(given(stated), "sense") == 1
    return rule.note("only one of design_positive and design_negative is given to check", alone)


@caveat("cladding.design_pressure")
def allowable_stress(
    rule: Limit,
    method: Text,
    factors: Annotated[Table, Ref("stability.factors", beside="cladding", unamended=True)],
) -> Limit:
    """Drawings often state allowable-stress pressures."""
    factor = factors["asd", "wind"]
    would = surely(~rule.passes & (factor * rule.demand <= rule.limit / 0.995)) & ~given(method)
    text = "if the design pressures are for allowable stress, at {factor}W, say method: asd"
    return rule.note(text, would, factor=factor)


@requirement("wind.cladding", "cladding.design_pressure")
def cladding(wind: HasWind, stated: Stated, qh: Annotated[Pressure, Ref("cladding.qh")]) -> Applies:
    """Wind on components and cladding."""
    listed, bare = count(True, "cladding") > 0, count(~given(stated), "sense") > 0
    rows = "cladding, with each component's zone, area and design pressures"
    return (
        Applies(True, "wind acts on every building")
        .omits("the site's wind", ~wind)
        .omits("its pressures, which cannot be found for this model and edition", wind & ~known(qh))
        .omits(rows, ~listed)
        .omits(
            "both design pressures for {names}",
            count(bare, "cladding") > 0,
            names=names(bare, "cladding"),
        )
        .omits(
            "a check that the listed components are all of them, lie in the zones stated, and"
            " can carry their design pressures",
            listed,
        )
    )
