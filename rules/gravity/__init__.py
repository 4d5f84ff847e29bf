"""Floor and roof loads: live loads and their reduction, seismic weight, and column takedowns."""

from checker.plugin import *

TOPIC = Topic("gravity", "asce7", reads=("area_loads", "levels"), place=10)

DeadLoad = Annotated[Pressure, Ref("area_loads.dead")]


Tributary = Annotated[Area, Ref("column_areas.area")]
HasPointLoads = Annotated[Flag, Ref("point_loads")]
ReducedAs = Annotated[Text, Ref("gravity.reduced_as")]
