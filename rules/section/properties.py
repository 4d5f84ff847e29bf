"""The `sections` table: cross-sections that a model describes by their plates or properties."""

from checker.plugin import *

from .catalogue import spelled
from .families import BUILT_UP_I, CHANNEL, I_SHAPES, OTHER, RECTANGULAR, ROUND, TUBES
from .plates import GEOMETRY

_DIMENSIONS = {
    "d": ("Overall depth, or a round tube's outside diameter", "depth", "diameter"),
    "bf": ("Flange width, or a rectangular tube's outside width", "width", "flange width"),
    "tf": ("Flange thickness", "flange thickness"),
    "tw": ("Thickness of the web or stem", "web thickness"),
    "t": ("A tube's design wall thickness", "wall"),
    "k": ("From a rolled flange's outer face to the toe of its fillet; by default, tf", "kdes"),
}
PROPERTIES: dict[str, tuple[object, str]] = {
    "A": (SectionArea, "Gross area"),
    "Ix": (Inertia, "Moment of inertia about x"),
    "Iy": (Inertia, "Moment of inertia about y"),
    "Sx": (Modulus, "Least elastic section modulus about x"),
    "Sy": (Modulus, "Least elastic section modulus about y"),
    "Zx": (Modulus, "Plastic section modulus about x"),
    "Zy": (Modulus, "Plastic section modulus about y"),
    "J": (Inertia, "Torsional constant"),
    "Cw": (Warping, "Warping constant"),
}

INPUTS = [
    InputTable("sections", "section", "Steel sections that the catalogue lacks", key="name"),
    Input("sections.name", Text, "The section's name", required=True, parse=spelled),
    Input("sections.shape", Text, "Its family", choices=(*GEOMETRY, OTHER), aliases=("type",)),
    *(
        Input(f"sections.{key}", Size, doc, above="0 in", aliases=aliases)
        for key, (doc, *aliases) in _DIMENSIONS.items()
    ),
    *(
        Input(f"sections.{key}", kind, f"{doc}; by default, from the plates", above=0)
        for key, (kind, doc) in PROPERTIES.items()
        if key != "Cw"
    ),
    Input("sections.Cw", Warping, "Warping constant; by default, from the plates", minimum=0),
    Input("sections.xo", Size, "From the centroid to the shear center, along x"),
    Input("sections.yo", Size, "From the centroid to the shear center, along y"),
    Input("sections.Av", SectionArea, "For the shape other: V over its peak stress", above=0),
    Input("sections.Avy", SectionArea, "The same for V_minor", above=0),
    Input("sections.compact", Flag, "For the shape other: no element of it can buckle locally"),
]

Shape = Annotated[Text, Ref("sections.shape")]
Depth = Annotated[Size, Ref("sections.d")]
FlangeWidth = Annotated[Size, Ref("section.bf")]
Flange = Annotated[Size, Ref("section.tf")]
Web = Annotated[Size, Ref("section.tw")]


@step("section.bf", "section", clause="")
def width(bf: Size, d: Size, shape: Text) -> Size:
    """Overall width."""
    return where(shape == ROUND, d, bf)


@step("section.tf", "section", clause="")
def flange_thickness(tf: Size, t: Size, shape: Text) -> Size:
    """Flange or wall thickness."""
    return where(shape.isin(*TUBES), t, tf)


@step("section.tw", "section", clause="")
def web_thickness(tw: Size, t: Size, shape: Text) -> Size:
    """Web or wall thickness."""
    return where(shape.isin(*TUBES), t, tw)


@step("section.k", "section", clause="")
def fillet_toe(k: Size, tf: Size, shape: Text) -> Size:
    """From the flange's outer face to the flat of the web."""
    return where(shape == BUILT_UP_I, tf, k.otherwise(tf))


def _of_plates(key: str, shape: Term, *dimensions: Term) -> Term:
    found = {family: geometry(*dimensions) for family, geometry in GEOMETRY.items()}
    branches = [(shape == family, each[key]) for family, each in found.items() if key in each]
    return choose(*branches, otherwise=missing(f"sections.{key}"))


def _stated_or_found(key: str, kind: object, title: str) -> object:
    def formula(stated: Term, shape: Shape, d: Depth, bf: FlangeWidth, tf: Flange, tw: Web) -> Term:
        return stated.otherwise(_of_plates(key, shape, d, bf, tf, tw))

    formula.__doc__ = title
    formula.__annotations__ |= {"stated": Annotated[kind, Ref(f"sections.{key}")], "return": kind}
    return step(f"section.{key}", "section", clause="")(formula)


def _agrees_with_plates(key: str, kind: object) -> object:
    """Fillets add little to any property but J."""
    allowance = 3 if key == "J" else 1.5

    def formula(
        stated: Term, shape: Shape, d: Depth, bf: FlangeWidth, tf: Flange, tw: Web
    ) -> Require:
        plates = _of_plates(key, shape, d, bf, tf, tw)
        reason = "{stated} is far above the {plates} that the plates give; check both"
        return Require(
            ~given(stated) | (stated <= allowance * plates), reason, stated=stated, plates=plates
        )

    formula.__annotations__["stated"] = Annotated[kind, Ref(f"sections.{key}")]
    return plausibility(f"sections.{key}")(formula)


STEPS = [
    *(_stated_or_found(key, kind, title) for key, (kind, title) in PROPERTIES.items()),
    _stated_or_found("xo", Size, "Offset of the shear center along x"),
    _stated_or_found("yo", Size, "Offset of the shear center along y"),
    *(_agrees_with_plates(key, kind) for key, (kind, _) in PROPERTIES.items()),
]


@step("section.Sx_flange", "section", clause="")
def flange_modulus(shape: Text, d: Size, bf: Size, tf: Size, tw: Size) -> Modulus:
    """Elastic section modulus to a tee's flange."""
    return _of_plates("Sx_flange", shape, d, bf, tf, tw)


@step("section.C", "section", clause="")
def torsional_modulus(shape: Text, d: Size, bf: Size, tf: Size, tw: Size) -> Modulus:
    """Torsional shear constant of a tube."""
    return _of_plates("C", shape, d, bf, tf, tw)


@step("section.rx", "section", clause="")
def radius_x(Ix: Inertia, A: SectionArea) -> Size:
    """Radius of gyration about x."""
    return sqrt(Ix / A)


@step("section.ry", "section", clause="")
def radius_y(Iy: Inertia, A: SectionArea) -> Size:
    """Radius of gyration about y."""
    return sqrt(Iy / A)


@step("section.ro", "section", clause="")
def polar_radius(xo: Size, yo: Size, rx: Size, ry: Size) -> Size:
    """Polar radius of gyration about the shear center."""
    return sqrt(xo**2 + yo**2 + rx**2 + ry**2)


@step("section.H", "section", clause="")
def flexural_constant(xo: Size, yo: Size, ro: Size) -> Number:
    """Flexural constant."""
    return 1 - (xo**2 + yo**2) / ro**2


@step("section.rts", "section", clause="")
def effective_radius(Iy: Inertia, Cw: Warping, Sx: Modulus) -> Size:
    """Effective radius of gyration for lateral-torsional buckling."""
    return sqrt(sqrt(Iy * Cw) / Sx)


@step("section.ho", "section", clause="")
def flange_spacing(d: Size, tf: Size) -> Size:
    """Distance between the flanges' centroids."""
    return d - tf


@step("section.weight", "section", clause="")
def weight(A: SectionArea) -> LineLoad:
    """Weight per length."""
    return 490 * pcf * A


@validation("sections.d")
def has_a_web(shape: Shape, d: Depth, tf: Flange, k: Size) -> Require:
    flanges = choose(
        (shape.isin(*I_SHAPES, CHANNEL, ROUND), 2), (shape == RECTANGULAR, 4), otherwise=1
    )
    solid = flanges * maximum(tf, k.otherwise(0))
    return Require(d > solid, "leaves no web: it must be above {solid}; check it", solid=solid)


@validation("sections.bf")
def has_a_flange(shape: Shape, bf: Size, tw: Web) -> Require:
    solid = where(shape == RECTANGULAR, 4, 1) * tw
    return Require(bf > solid, "leaves no flange: it must be above {solid}; check it", solid=solid)


@validation("sections.t")
def only_tubes_have_a_wall(shape: Shape, t: Size, tf: Size, tw: Size, k: Size) -> Require:
    stray = where(shape.isin(*TUBES), given(tf) | given(tw) | given(k), given(t))
    return Require(~stray, "a tube takes t, and an open shape takes tf and tw; remove the other")


@validation("sections.compact")
def only_other_is_declared_compact(
    shape: Shape, compact: Flag, Av: SectionArea, Avy: SectionArea
) -> Require:
    stray = (shape != OTHER) & (given(compact) | given(Av) | given(Avy))
    return Require(~stray, "compact, Av and Avy concern the shape other only; remove them")


@validation("sections.Zx")
def plastic_above_elastic_x(
    Zx: Annotated[Modulus, Ref("section.Zx")], Sx: Annotated[Modulus, Ref("section.Sx")]
) -> Require:
    return Require(Zx >= Sx, "is below Sx, {Sx}; are the two swapped?", Sx=Sx)


@validation("sections.Zy")
def plastic_above_elastic_y(
    Zy: Annotated[Modulus, Ref("section.Zy")], Sy: Annotated[Modulus, Ref("section.Sy")]
) -> Require:
    return Require(Zy >= Sy, "is below Sy, {Sy}; are the two swapped?", Sy=Sy)
