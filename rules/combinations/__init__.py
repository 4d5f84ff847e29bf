"""Load combinations: an edition's sets written out, and the factor on each load case."""

from checker.plugin import *

TOPIC = Topic("combinations", "asce7", reads=("basic_combination", "cases"), place=55)

INPUTS = [
    Input(
        "combinations.half_live",
        Flag,
        "Take 0.5L beside roof, wind and seismic loads in strength design. Not for garages,"
        " places of assembly or live loads over 100 psf",
        default=False,
        obvious=True,
    ),
    Input(
        "combinations.roof_holds_snow",
        Flag,
        "The roof, such as a sawtooth, does not shed snow: the IBC's larger f2 applies",
        default=False,
        obvious=True,
    ),
    Input(
        "combinations.alternative",
        Flag,
        "Use the IBC's alternative allowable stress combinations",
        default=False,
        obvious=True,
    ),
    Input(
        "combinations.orthogonal",
        Flag,
        "Combine each seismic case with 30% of each one at right angles to it",
        default=False,
        obvious=True,
    ),
]
