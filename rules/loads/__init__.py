"""The lateral loads held against the analysis, and against each other."""

from checker.plugin import Annotated as Annotated
from checker.plugin import Force as Force
from checker.plugin import Ref as Ref
from checker.plugin import Topic

TOPIC = Topic("loads", "asce7", reads=("cases",), place=30)
