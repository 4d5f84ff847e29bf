"""Rectangular reinforced concrete shear walls, loaded in their own plane."""

from checker.plugin import *

TOPIC = Topic("concrete", "aci", reads=("walls",), place=70)

WallLength = Annotated[Length, Ref("walls.length")]
WallHeight = Annotated[Length, Ref("walls.height")]
Thickness = Annotated[Size, Ref("walls.thickness")]
