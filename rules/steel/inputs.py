"""The model's keys for steel members."""

from checker.plugin import *

from ..section.catalogue import spelled
from .lengths import SOURCES
from .materials import material_name


def _stress(name: str, doc: str, alias: str) -> Input:
    return Input(
        name,
        Stress,
        doc,
        minimum="15 ksi",
        maximum="150 ksi",
        hint="check the unit",
        aliases=[alias],
    )


def _factor(axis: str, alias: str) -> Input:
    doc = f"Effective length factor for buckling about {axis}"
    return Input(f"members.K{axis}", Number, doc, default=1, above=0, maximum=20, aliases=[alias])


INPUTS = [
    Input(
        "steel.method",
        Text,
        "Design method; under the 1989 specification the default is asd",
        default="lrfd",
        choices=("lrfd", "asd"),
    ),
    Input(
        "steel.slender_walls",
        Text,
        "Effective widths: simplified, as in AISC's examples, or exact, as in its tables",
        default="simplified",
        choices=("simplified", "exact"),
    ),
    InputTable(
        "members", "member", "Steel beams, columns and braces", key="name", known_by="section"
    ),
    Input(
        "members.name",
        Text,
        "The member's name",
        required=True,
        aliases=("member", "mark", "id"),
        example="C1",
    ),
    Input(
        "members.section",
        Text,
        "An AISC shape, or the name of a row of sections",
        parse=spelled,
        aliases=("shape", "size", "profile"),
        example="W14X99",
    ),
    Input(
        "members.material",
        Text,
        "An ASTM grade, such as A992 or A500 Gr. C",
        parse=material_name,
        aliases=("grade", "steel"),
        example="A992",
    ),
    _stress("members.Fy", "Yield stress; by default, the material's", "yield stress"),
    _stress("members.Fu", "Tensile strength; by default, the material's", "tensile strength"),
    Input(
        "members.length",
        Length,
        "Length",
        above="0 ft",
        aliases=("L",),
        example="14 ft",
        symbol="L",
    ),
    Input("members.Lx", Length, "Unbraced length for buckling about x", minimum="0 ft"),
    Input("members.Ly", Length, "Unbraced length for buckling about y", minimum="0 ft"),
    Input("members.Lz", Length, "Effective length for twisting; by default, Ky·Ly", minimum="0 ft"),
    Input(
        "members.brace_offset",
        Size,
        "Where Lz is above Ky·Ly: how far from an I shape's center the braces for y hold it",
        minimum="0 in",
    ),
    Input("members.Lb", Length, "Unbraced length of the compression flange", minimum="0 ft"),
    Input(
        "members.under_slab",
        Flag,
        "A slab braces its top flange. Unless Lb is given, Lb is zero while Mx is never negative",
        default=False,
        obvious=True,
    ),
    *(
        each
        for key in ("Lx", "Ly", "Lb")
        for each in (
            Input(
                f"members.framed_{key}",
                Length,
                f"{key} as the analysis model has it. It serves where {key} is not given",
                minimum="0 ft",
            ),
            Input(
                f"members.{key}_from",
                Text,
                f"What in the analysis model gives that {key}. A reader of exports sets it",
                choices=tuple(SOURCES),
            ),
        )
    ),
    Input(
        "members.free_end",
        Flag,
        "Nothing holds one of its ends. Unless K is given, a pass must stand with K = 2",
        default=False,
        obvious=True,
    ),
    Input(
        "members.role",
        Text,
        "What it is in the frame",
        choices=("beam", "column", "brace", "link", "collector"),
    ),
    Input(
        "members.composite",
        Flag,
        "It is designed to act with its slab, so that it does not fail as bare steel",
        default=False,
        obvious=True,
    ),
    Input("members.Lv", Length, "For a round tube, from greatest to zero shear", above="0 ft"),
    _factor("x", "K major"),
    _factor("y", "K minor"),
    Input(
        "members.Cb",
        Number,
        "Lateral-torsional buckling modification factor",
        default=1,
        above=0,
        maximum=5,
        hint="no moment diagram gives more",
    ),
    Input("members.An", SectionArea, "Net area; by default, the gross area", above="0 in^2"),
    Input(
        "members.Afn",
        SectionArea,
        "Net area of a flange where Mx acts; by default, each flange has half of An's holes",
        above="0 in^2",
    ),
    Input("members.U", Number, "Shear lag factor", default=1, above=0, maximum=1),
    Input(
        "members.stem",
        Text,
        "What Mx does to the stem of a tee or double angle; by default, whichever is weaker",
        choices=("tension", "compression"),
    ),
    Input(
        "members.connector_spacing",
        Size,
        "Between the connectors of a double angle; by default, the most that is allowed",
        above="0 in",
    ),
    Input(
        "members.connectors",
        Text,
        "How a double angle's connectors are fastened",
        default="snug",
        choices=("snug", "pretensioned", "welded"),
    ),
]
