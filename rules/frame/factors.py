"""The load factor on frames and braces."""

from checker.plugin import *

from . import Load

Overturning = Annotated[Number, Ref("stability.load_factor")]


@step("frame.load_factor", ("direction", "load"), clause="")
def frame_factor(factor: Overturning) -> Number:
    """Factor on a frame's or a brace's share of the wind or the earthquake."""
    return cite(factor)


@step("frame.load_factor", ("direction", "load"), variant="by_combinations")
def frame_factor_apart(
    factor: Overturning,
    factors: Annotated[Table, Ref("stability.factors")],
    method: Annotated[Text, Ref("steel.method")],
    load: Load,
) -> Number:
    """Factor on a frame's or a brace's share, where overturning has a rule of its own."""
    return where(load == "wind", maximum(cite(factor), factors[method, "frames"]), cite(factor))
