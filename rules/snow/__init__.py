"""Snow on flat and low-slope roofs, and drifts against steps and parapets."""

from checker.plugin import *

TOPIC = Topic("snow", "asce7", reads=("snow_drifts",), place=12)

GroundSnow = Annotated[Pressure, Ref("snow.ground")]
