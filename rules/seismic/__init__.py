"""Earthquake loads by the equivalent lateral force procedure."""

from checker.plugin import *

TOPIC = Topic("seismic", "asce7", reads=("building", "levels"), place=30)

StatedClass = Annotated[Text, Ref("seismic.site_class", stated=True)]
ExtremeTorsion = Annotated[Flag, Ref("irregularity.extreme_torsional")]
