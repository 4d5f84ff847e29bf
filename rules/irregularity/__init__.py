"""Irregularities, as the model states them or its results show them, and what follows."""

from checker.plugin import Annotated as Annotated
from checker.plugin import Flag as Flag
from checker.plugin import Ref as Ref
from checker.plugin import Topic

TOPIC = Topic("irregularity", "asce7", reads=("seismic", "building", "levels"), place=35)
