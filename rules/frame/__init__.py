"""How the story shears of wind and earthquake are shared among frames and walls."""

from checker.plugin import *

TOPIC = Topic("frame", "asce7", reads=("building", "levels"), place=45)

Load = Annotated[Text, Ref("load")]
HandedDown = Annotated[Force, Ref("seismic.handed_down")]


def from_above(x: Term) -> Term:
    """The sum over each level and all those above it."""
    return total_onward(x, "level")
