"""The modes of the analysis."""

from checker.plugin import *

_SHARE = "write a share of the total mass, such as 0.81 or 81%"

INPUTS = [
    InputTable("modes", "mode", "The modes of the analysis", unique=("mode",)),
    Input("modes.mode", Number, "The mode's number", required=True, minimum=1),
    Input("modes.period", Time, "Its period", required=True, above="0 s", aliases=("T",)),
    *(
        Input(
            f"modes.mass_{axis}",
            Ratio,
            f"The share of the total mass that it moves along {axis}",
            minimum=0,
            maximum=1,
            hint=_SHARE,
        )
        for axis in "xy"
    ),
]


def _within_the_whole(axis: str) -> object:
    shares = Ref(f"modes.mass_{axis}")

    @validation(f"modes.mass_{axis}")
    def at_most_all(share: Annotated[Ratio, shares]) -> Require:
        together = total(share.otherwise(0), "mode")
        text = "the shares add to {x}, which is over 1; give each mode's own, not a running sum"
        return Require(together <= 1.02, text, x=together)

    return at_most_all


VALIDATIONS = [_within_the_whole(axis) for axis in "xy"]
