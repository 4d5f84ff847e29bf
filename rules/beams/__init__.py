"""Simple-span steel beams and girders under floor and roof loads, bare or composite."""

from checker.plugin import *

TOPIC = Topic("beams", "aisc", reads=("steel", "gravity", "area_loads"), place=65)

Span = Annotated[Length, Ref("members.length")]
Place = Annotated[Number, Ref("load_point.x")]
Free = Annotated[Flag, Ref("load_point.free")]
At = Annotated[Length, Ref("point_loads.at")]
