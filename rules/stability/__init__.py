"""Overturning, uplift, P-delta effects and the separation of structures."""

from checker.plugin import Annotated as Annotated
from checker.plugin import Force as Force
from checker.plugin import Ref as Ref
from checker.plugin import Topic

TOPIC = Topic("stability", "asce7", reads=("building", "levels"), place=50)
