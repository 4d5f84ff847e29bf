"""Story and overall drift under wind and earthquake."""

from checker.plugin import *

TOPIC = Topic("drift", "asce7", reads=("criteria", "building", "levels"), place=40)
