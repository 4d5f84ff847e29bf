"""Overturning, uplift, P-delta effects and the separation of structures."""

from checker.plugin import *

TOPIC = Topic("stability", "asce7", reads=("building", "levels"), place=50)
