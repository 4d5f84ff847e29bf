"""Structural walls out of their plane, and their anchors to the floors and roofs."""

from checker.plugin import *

TOPIC = Topic("anchorage", "asce7", reads=("wall_anchors", "building"), place=52)
