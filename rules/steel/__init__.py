"""Steel sections, materials and the available strengths of members."""

from checker.plugin import *

TOPIC = Topic("steel", "aisc", reads=("members", "forces"), place=60)
