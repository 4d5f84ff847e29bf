"""Irregularities, as the model states them or its results show them, and what follows."""

from checker.plugin import *

TOPIC = Topic("irregularity", "asce7", reads=("seismic", "building", "levels"), place=35)
