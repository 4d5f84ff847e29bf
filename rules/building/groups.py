"""One line that sets a property for many members or walls. Loading the model applies it."""

from checker.plugin import *

INPUTS = [
    InputTable(
        "groups",
        "group",
        "Each sets columns for the members or walls that it chooses",
        most_rows=1_000,
    ),
    Input(
        "groups.set", Text, "What it sets, like {Lb: 5 ft}", required=True, prose=True, keyed=True
    ),
    Input(
        "groups.table",
        Text,
        "Where it chooses",
        choices=("members", "walls"),
        default="members",
        obvious=True,
    ),
    *(
        Input(f"groups.{key}", Texts, f"Only those with one of these {key}s{more}", prose=True)
        for key, more in {
            "name": ", in which * stands for any characters and ? for one",
            "role": "",
            "level": "",
            "section": ", such as W14*",
        }.items()
    ),
    Input(
        "groups.replace",
        Flag,
        "It also replaces a value that a row has of its own",
        default=False,
        obvious=True,
    ),
]
