"""A member's section properties: the catalogue's, or those of its row of `sections`."""

from typing import Any

import numpy as np

from checker.plugin import *

from ..section.catalogue import Shapes, find, listed, nearest
from ..section.properties import PROPERTIES

Weight = Annotated[Term, Kind("load per length", "lbf/ft", "kN/m")]
Own = Annotated[Text, Ref("sections.name")]

_PROPERTIES: dict[str, tuple[object, str]] = {
    "d": (Size, "Overall depth"),
    "bf": (Size, "Width of the flange, the tube or one outstanding leg"),
    "tf": (Size, "Flange or wall thickness"),
    "tw": (Size, "Web or wall thickness"),
    "k": (Size, "From the flange's outer face to the flat of the web"),
    **PROPERTIES,
    "Sx_flange": (Modulus, "Elastic section modulus to the flange of a tee or double angle"),
    "C": (Modulus, "Torsional shear constant of a tube"),
    "rx": (Size, "Radius of gyration about x"),
    "ry": (Size, "Radius of gyration about y"),
    "ro": (Size, "Polar radius of gyration about the shear center"),
    "H": (Number, "Flexural constant"),
    "rts": (Size, "Effective radius of gyration for lateral-torsional buckling"),
    "ho": (Size, "Distance between the flanges' centroids"),
    "weight": (Weight, "Weight per length"),
}


@step("steel.described", "member", clause="")
def described(section: Text, name: Own) -> Flag:
    """Whether the section is a row of the model's sections."""
    return known(at(name, section=section))


def _property(key: str, kind: object, title: str) -> object:
    def formula(section: Text, described: Flag, shapes: Shapes, own: Term) -> Term:
        return where(described, at(own, section=section), listed(shapes, section, key))

    source = "sections.d" if key == "d" else f"section.{key}"
    formula.__doc__ = title
    formula.__annotations__ |= {"own": Annotated[kind, Ref(source)], "return": kind}
    return step(f"steel.{key}", "member", clause="")(formula)


STEPS = [_property(key, kind, title) for key, (kind, title) in _PROPERTIES.items()]


@step("steel.shape", "member", clause="")
def family(
    section: Text, described: Flag, shapes: Shapes, own: Annotated[Text, Ref("sections.shape")]
) -> Text:
    """Family of the cross-section."""
    return where(described, at(own, section=section), shapes.text(section, "shape"))


@step("steel.series", "member", clause="")
def series(section: Text, described: Flag, shapes: Shapes) -> Text:
    """The shapes that differ from this one in weight alone."""
    return where(described, section, shapes.text(section, "series"))


@step("steel.rz", "member", clause="")
def least_radius(section: Text, shapes: Shapes) -> Size:
    """Least radius of gyration of one angle."""
    return listed(shapes, section, "rz")


def _each(function: Any, names: Any) -> Any:
    distinct, positions = np.unique(names, return_inverse=True)
    return np.array([function(str(name)) for name in distinct])[positions]


def _remedy(name: str) -> str:
    return "" if find(name) else nearest(name)


@validation("members.section")
def section_exists(section: Text, name: Own, shapes: Shapes) -> Require:
    exists = known(at(name, section=section)) | known(shapes.text(section, "shape"))
    remedy = compute("remedy", lambda names: _each(_remedy, names), section, kind=Text)
    reason = "unknown section '{name}', in neither the catalogue nor sections; {remedy}"
    return Require(exists | ~known(section), reason, name=section, remedy=remedy)


@validation("members.An")
def net_within_gross(An: SectionArea, A: Annotated[SectionArea, Ref("steel.A")]) -> Require:
    return Require(An <= A, "is above the gross area, {A}; correct it", A=A)


@plausibility("sections.name")
def hides_no_shape(name: Text, shapes: Shapes) -> Require:
    hides = known(shapes.text(name, "shape"))
    return Require(~hides, "{name} is used in place of the catalogue's shape", name=name)
