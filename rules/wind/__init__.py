"""Wind on a building's main force-resisting system, by the directional procedure."""

from checker.plugin import *

TOPIC = Topic("wind", "asce7", reads=("building", "levels"), place=10)

BasicSpeed = Annotated[Speed, Ref("wind.speed")]
Depth = Annotated[Length, Ref("plan")]


def if_stated(wind: Term, x: Term) -> Term:
    """Keeps a value that needs no wind input out of the ledger of a model without wind."""
    return x.unless(~wind, missing("wind.speed"))
