"""What every topic shares: levels, plan, load cases and the geometry that follows from them."""

from checker.plugin import *

TOPIC = Topic("building", reads=("levels",), place=0)
DIRECTION = FixedAxis("direction", ("x", "y"))
