"""Story and overall drift under wind and earthquake."""

from checker.plugin import Annotated as Annotated
from checker.plugin import Flag as Flag
from checker.plugin import Number as Number
from checker.plugin import Ref as Ref
from checker.plugin import Text as Text
from checker.plugin import Topic

TOPIC = Topic("drift", "asce7", reads=("criteria", "building", "levels"), place=40)
