"""A starter or an imported model cannot pass until somebody has looked it over."""

from functools import reduce
from operator import or_

from checker.plugin import *

_PARTS = {
    "levels": ("levels.",),
    "wind": ("wind.",),
    "seismic": ("seismic.",),
    "steel": ("steel.method", "steel.analysis"),
    "combinations": ("forces.", "wall_forces.", "cases.factors"),
    "members": ("members.",),
    "walls": ("walls.",),
}
INPUTS = [
    Input(
        "to_confirm",
        Text,
        "What is still open. While this key has a value, the model cannot pass",
        example="the starter's example values are replaced or deleted",
    ),
    *(
        Input(
            f"to_confirm.{part}",
            Text,
            f"What is still open about the {part}. No row that rests on that can pass",
            doubts=keys,
        )
        for part, keys in _PARTS.items()
    ),
    *(
        Input(
            f"{table}s.to_confirm",
            Text,
            f"What is still open about the {table}. No row that rests on it can pass",
            prose=True,
            doubts=(f"{table}s.",),
        )
        for table in ("case", "member")
    ),
]


def _open(key: str) -> object:
    stated = Ref(key)

    @caveat("building.confirmed")
    def item(rule: Require, text: Annotated[Text, stated]) -> Require:
        """Each item that is open is named."""
        gap = not_checked(f"confirm that {{text}}; then remove {key}", text=text.otherwise(""))
        return rule.unless(given(text), gap)

    return item


ITEMS = [_open(key) for key in ("to_confirm", *(f"to_confirm.{part}" for part in _PARTS))]


@step("building.unconfirmed", (), clause="")
def unconfirmed(
    text: Annotated[Text, Ref("to_confirm")],
    levels: Annotated[Text, Ref("to_confirm.levels")],
    wind: Annotated[Text, Ref("to_confirm.wind")],
    seismic: Annotated[Text, Ref("to_confirm.seismic")],
    steel: Annotated[Text, Ref("to_confirm.steel")],
    combinations: Annotated[Text, Ref("to_confirm.combinations")],
    members: Annotated[Text, Ref("to_confirm.members")],
    walls: Annotated[Text, Ref("to_confirm.walls")],
) -> Flag:
    """Whether the model has to_confirm, in either form."""
    parts = (text, levels, wind, seismic, steel, combinations, members, walls)
    return reduce(or_, map(given, parts))


@check(
    "building.confirmed",
    (),
    clause="to_confirm",
    authority="project",
    only="unconfirmed",
    label="Items of the model that await confirmation",
)
def confirmed(unconfirmed: Flag) -> Require:
    """The model leaves nothing to be confirmed."""
    return Require(~unconfirmed, "is open")
