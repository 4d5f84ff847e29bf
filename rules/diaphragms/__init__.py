"""Floors and roofs as beams in plan: their shear, chords, connections and collectors."""

from checker.plugin import *

TOPIC = Topic("diaphragms", "asce7", reads=("building", "levels"), place=51)

BY_CASE = ("load", "mass_shift")
Shift = Annotated[Text, Ref("mass_shift")]
