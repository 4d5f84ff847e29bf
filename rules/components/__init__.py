"""Earthquake on nonstructural components, and on their anchorage."""

from checker.plugin import *

TOPIC = Topic("components", "asce7", reads=("building",), place=53)
