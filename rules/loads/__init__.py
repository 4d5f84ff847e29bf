"""The lateral loads held against the analysis, and against each other."""

from checker.plugin import *

TOPIC = Topic("loads", "asce7", reads=("cases",), place=30)
