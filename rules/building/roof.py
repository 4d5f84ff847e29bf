"""The roof's shape: its slope, its eave and ridge, and its mean height."""

from checker.plugin import *

from ..shared import Eave, Elevation, Interior, Overhang, Pitched, RoofAngle, RoofSlope, crosswise

_STEEPEST = 5


def _axis_of_ridge(text: str) -> str:
    if text[:1].isdigit():
        raise ValueError(
            "this is the axis that the ridge runs along, x or y; give its height as ridge_height"
        )
    return text


INPUTS = [
    Input(
        "roof.shape",
        Text,
        "The shape of the roof over the top story",
        choices=("flat", "gable", "hip", "monoslope"),
    ),
    Input(
        "roof.slope",
        Slope,
        "Its slope, as 8:12, 8/12 or 33.7 deg",
        maximum=f"{12 * _STEEPEST}:12",
        hint="a steeper face is a wall. The rise comes first, as in 8:12",
    ),
    Input(
        "roof.ridge",
        Text,
        "The axis that the ridge, or a monoslope's high edge, runs along",
        choices=("x", "y"),
        parse=_axis_of_ridge,
    ),
    Input(
        "roof.high_side",
        Text,
        "Whether a monoslope's high edge is the near one, at the plan's corner, or the far one",
        choices=("near", "far"),
        default="far",
    ),
    Input(
        "roof.eave",
        Length,
        "Height of the eave, or of a monoslope's low edge; by default, the top level's",
        above="0 ft",
        symbol="he",
    ),
    Input("roof.ridge_height", Length, "Height of the ridge, in place of slope", above="0 ft"),
    Input(
        "roof.overhang",
        Length,
        "How far the roof reaches beyond the walls, in plan",
        default="0 ft",
        obvious=True,
        minimum="0 ft",
    ),
]

StatedShape = Annotated[Text, Ref("roof.shape")]
StatedSlope = Annotated[Slope, Ref("roof.slope")]
StatedRidge = Annotated[Text, Ref("roof.ridge")]
StatedEave = Annotated[Length, Ref("roof.eave")]
RidgeHeight = Annotated[Length, Ref("roof.ridge_height")]
Rise = Annotated[Length, Ref("building.rise")]

ShapeOfSlope = Annotated[Text, Ref("roof.shape", beside="roof.slope")]
LOW_SLOPE = 10 * deg
_ROUNDING = 0.5 * ft


def top_level(z: Term) -> Term:
    return largest(z.unless(z <= 0, absent()), "level", empty=missing("levels"))


@step("building.roof_shape", (), clause="")
def roof_shape(shape: StatedShape) -> Text:
    """The roof's shape. One that is not described is flat."""
    return shape.otherwise("flat")


@step("building.pitched", (), clause="")
def pitched(roof_shape: Text) -> Flag:
    """Whether the model describes a gable, hip or monoslope roof."""
    return roof_shape != "flat"


def _flattened(shape: Term, shape_then: Term) -> Term:
    """Whether a key was written for a sloped roof, which this basis makes flat."""
    return surely((shape == "flat") & (shape_then != "flat"))


@step("building.has_eave", (), clause="")
def has_eave(pitched: Flag, eave: StatedEave) -> Flag:
    """Whether the roof's own keys give its height."""
    return pitched | given(eave)


@step("building.top_plan", "direction", clause="")
def top_plan(story_plan: Length, z: Elevation) -> Length:
    """Dimension of the top story along a direction."""
    return largest(z, "level", take=story_plan, empty=missing("levels"))


@step("building.ridge", (), clause="")
def ridge(stated: StatedRidge, top_plan: Length, roof_shape: Text) -> Text:
    """The axis that the ridge runs along. A hip's follows the longer side."""
    longer = where(at(top_plan, direction="x") >= at(top_plan, direction="y"), "x", "y")
    return where(roof_shape == "hip", longer, stated)


@step("building.run", (), clause="", symbol="run", label="Distance from wall to ridge")
def run(top_plan: Length, ridge: Text, roof_shape: Text) -> Length:
    """Distance in plan from the wall under the eave to the ridge."""
    span = let("span", crosswise(top_plan, ridge), Length)
    return where(roof_shape == "monoslope", span, span / 2)


@step("building.eave", (), clause="", symbol="he", label="Eave height")
def eave(
    stated: StatedEave, pitched: Flag, roof_height: Length, z: Elevation, interior: Interior
) -> Length:
    """Height of the eave, or of a flat roof."""
    top = top_level(z.unless(interior, absent()))
    return stated.otherwise(where(pitched, top, roof_height.otherwise(top)))


@step("building.roof_slope", (), clause="", symbol="tan θ", label="Roof slope")
def roof_slope(
    pitched: Flag,
    slope: StatedSlope,
    ridge_height: RidgeHeight,
    eave: Length,
    run: Length,
    shape: StatedShape,
    shape_then: ShapeOfSlope,
) -> Slope:
    """The roof's rise over its run."""
    sloped = where(given(slope), slope, (ridge_height - eave) / run)
    flat = where(given(slope) & ~_flattened(shape, shape_then), slope, 0)
    return where(pitched, sloped, flat)


@step("building.roof_angle", (), clause="", symbol="θ", label="Roof angle")
def roof_angle(roof_slope: Slope) -> Angle:
    """Angle of the roof from the horizontal."""
    return atan(roof_slope)


@step("building.rise", (), clause="", symbol="hr", label="Rise of the roof")
def rise(pitched: Flag, roof_slope: Slope, run: Length) -> Length:
    """Height of the ridge above the eave."""
    return where(pitched, roof_slope * run, 0)


@step("building.mean_height", (), clause="")
def mean_height(eave: Length, rise: Length, roof_angle: Angle) -> Length:
    """Mean roof height. Up to 10°, it is the eave's."""
    return where(roof_angle <= LOW_SLOPE, eave, eave + rise / 2)


@validation("roof.shape")
def shape_is_stated(
    shape: StatedShape,
    slope: StatedSlope,
    ridge: StatedRidge,
    ridge_height: RidgeHeight,
    of_slope: ShapeOfSlope,
    of_height: Annotated[Text, Ref("roof.shape", beside="roof.ridge_height")],
) -> Require:
    steep = surely(slope > 1 / 24) & ~_flattened(shape, of_slope)
    ridged = given(ridge_height) & ~_flattened(shape, of_height)
    sloped = steep | ridged | (~given(shape) & given(ridge))
    return Require(
        surely(shape != "flat") | ~sloped,
        "must be gable, hip or monoslope for a roof with a ridge, or steeper than 1/2 in 12",
    )


@validation("roof.slope")
def slope_is_stated(pitched: Pitched, slope: StatedSlope, ridge_height: RidgeHeight) -> Require:
    lacking = pitched & ~given(slope) & ~given(ridge_height)
    return Require(~lacking, "is needed for this shape; give it, or ridge_height")


@validation("roof.slope")
def slope_reaches_the_ridge(
    pitched: Pitched, ridge_height: RidgeHeight, eave: Eave, rise: Rise
) -> Require:
    return Require(
        ~pitched | (ridge_height < eave) | (abs(eave + rise - ridge_height) <= _ROUNDING),
        "puts the ridge at {ridge}, but ridge_height is {stated}; correct one, or remove one",
        ridge=let("ridge", eave + rise, Length),
        stated=ridge_height,
    )


@validation("roof.ridge")
def ridge_is_stated(
    shape: StatedShape, ridge: StatedRidge, plan: Annotated[Length, Ref("building.top_plan")]
) -> Require:
    lacking = shape.isin("gable", "monoslope") & ~given(ridge)
    short = surely((shape == "hip") & (at(plan, direction=ridge) < crosswise(plan, ridge)))
    why = where(
        lacking,
        "is needed: give the axis that the ridge or the high edge runs along, x or y",
        "is the shorter side, but a hip's ridge runs along the longer; correct it, or remove it",
    )
    return Require(~(lacking | short), "{why}", why=why)


@validation("roof.ridge_height")
def ridge_above_the_eave(ridge_height: RidgeHeight, eave: Eave) -> Require:
    return Require(
        ridge_height >= eave,
        "is {ridge}, which puts the eave, at {eave}, above the ridge; measure both from the base",
        ridge=ridge_height,
        eave=eave,
    )


@validation("roof.ridge_height")
def ridge_is_no_spire(ridge_height: RidgeHeight, slope: RoofSlope) -> Require:
    return Require(
        slope <= _STEEPEST,
        "is {ridge}, which gives a slope of {rise} in 12, as a wall has; check it and its unit",
        ridge=ridge_height,
        rise=12 * slope,
    )


@plausibility("roof.eave")
def eave_near_the_top_level(eave: StatedEave, z: Elevation) -> Require:
    return Require(
        eave <= top_level(z) + 15 * ft,
        "is {eave}, more than a story above the top level at {top}; check it, or add the level",
        eave=eave,
        top=top_level(z),
    )


@validation("roof.eave")
def levels_under_the_ridge(pitched: Pitched, eave: Eave, rise: Rise, z: Elevation) -> Require:
    above = pitched & (rise >= 0) & (z > eave + rise + _ROUNDING)
    return Require(
        count(above, "level") == 0,
        "puts the ridge at {ridge}, below {levels}; correct it, or list under rooftop what stands"
        " on the roof",
        ridge=let("ridge", eave + rise, Length),
        levels=names(above, "level"),
    )


@validation("roof_height")
def one_roof_height(
    roof_height: Length,
    has_eave: Annotated[Flag, Ref("building.has_eave")],
    eave: Eave,
    rise: Rise,
    angle: RoofAngle,
) -> Require:
    mean = let("mean", eave + rise / 2, Length)
    at_eave = (angle <= LOW_SLOPE) & (abs(roof_height - eave) <= _ROUNDING)
    return Require(
        ~has_eave | at_eave | (abs(roof_height - mean) <= _ROUNDING),
        "is {h}, but the section roof gives a mean height of {mean}, from an eave at {eave} and a"
        " rise of {rise}; correct one, or remove roof_height",
        h=roof_height,
        eave=eave,
        rise=rise,
        mean=mean,
    )


@validation("levels.name")
def one_plan_under_the_roof(
    pitched: Pitched,
    eave: Eave,
    z: Elevation,
    interior: Interior,
    plan: Annotated[Length, Ref("building.story_plan")],
    level: Text,
) -> Require:
    in_the_roof = shift(z, "level", -1, 0, past=interior) >= eave - _ROUNDING
    differs = count(plan != shift(plan, "level", -1, plan), "direction") > 0
    return Require(
        ~(pitched & in_the_roof & differs),
        "{level} lies in the roof, whose plan is that of the story at the eave; give it the same"
        " plan, or mark it interior if its plan is that of a loft",
        level=level,
    )


@plausibility("roof.overhang")
def usual_overhang(overhang: Overhang) -> Require:
    return Require(overhang <= 12 * ft, "is {x}, more than an eave has; check its unit", x=overhang)
