"""The table of cladding."""

import re

from checker.plugin import *

from ..cladding import SURFACES, ZONES


def _zone(text: str) -> str:
    """As drawings and word processors spell it: Zone 4, 2E, or 1 with any kind of prime."""
    bare = re.sub(r"^(zone|z)|[\s-]|\.0$", "", text.strip().casefold())
    zone = re.sub("([\u2032\u2019\u2018\u02b9\u00b4`]|prime)$", "'", bare)
    if zone not in ZONES:
        raise ValueError(f"'{text[:40]}' is not a zone; use one of {', '.join(ZONES)}")
    return zone


def _method(text: str) -> str:
    words = {"allowable": "asd", "allowable stress": "asd", "0.6w": "asd", "strength": "lrfd"}
    return words.get(text.casefold(), text)


INPUTS = [
    InputTable(
        "cladding", "cladding", "Components and cladding under wind", key="name", most_rows=20_000
    ),
    Input("cladding.name", Text, "The component's name", required=True, aliases=("mark",)),
    Input("cladding.surface", Text, "Surface of the building", required=True, choices=SURFACES),
    Input(
        "cladding.zone",
        Text,
        "Zone: that of the edition's figure, such as 4, 1' or 2e. A parapet has the wall's",
        required=True,
        parse=_zone,
    ),
    Input(
        "cladding.area",
        Area,
        "Effective wind area; for a fastener, its tributary area",
        above="0 ft^2",
        aliases=("effective area", "effective wind area"),
        symbol="A",
    ),
    Input("cladding.span", Length, "Its span, in place of area", above="0 ft", symbol="L"),
    Input(
        "cladding.width",
        Length,
        "Its tributary width, with span",
        above="0 ft",
        aliases=("tributary width", "spacing"),
        symbol="b",
    ),
    Input(
        "cladding.elevation",
        Length,
        "Height of its top above the base; by default, the main roof's",
        minimum="0 ft",
        symbol="z",
    ),
    Input(
        "cladding.sealed",
        Flag,
        "The building's internal pressure cannot reach into this overhang",
        default=False,
        obvious=True,
    ),
    Input(
        "cladding.design_positive",
        Pressure,
        "The pressure toward the surface that it is designed for",
        minimum="0 psf",
        hint="a suction goes under design_negative",
        symbol="pd,pos",
    ),
    Input(
        "cladding.design_negative",
        Pressure,
        "The suction that it is designed for, with either sign",
        symbol="pd,neg",
    ),
    Input(
        "cladding.method",
        Text,
        "The design pressures include this method's load factor, as 0.6W; by default, none",
        choices=("lrfd", "asd"),
        parse=_method,
    ),
]


@validation("cladding.area")
def area_or_span(area: Area, span: Length, width: Length) -> Require:
    both = given(area) & (given(span) | given(width))
    why = where(
        both, "is given beside span or width; keep one", "is needed, or else span and width"
    )
    return Require(~both & (given(area) | (given(span) & given(width))), "{why}", why=why)


@validation("cladding.sealed")
def only_overhangs_are_sealed(sealed: Flag, surface: Text) -> Require:
    return Require(~sealed | (surface == "overhang"), "concerns overhangs only; remove it")
