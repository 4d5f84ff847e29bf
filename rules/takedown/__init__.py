"""A column's load takedown: everything on its line from its top upward."""

from checker.plugin import *

TOPIC = Topic("takedown", "asce7", reads=("gravity", "area_loads"), place=14)
