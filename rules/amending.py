"""The values that a user who bounds one of them would expect the bound to reach."""

from checker.plugin import *

_SCALED_FROM_THE_ROOF = ("cladding.qz", "wind.lower_parapet_force")
_COUNTERPARTS = {
    "wind.qz": ("wind.qh", "wind.qp", "cladding.qh", *_SCALED_FROM_THE_ROOF),
    "wind.Kz": ("wind.Kh", "wind.Kp", *_SCALED_FROM_THE_ROOF),
    "wind.Kzt": ("wind.Kht", "wind.Kpt"),
    "wind.Cp_leeward": ("wind.Cp_story",),
    "wind.eccentricity": ("wind.story_eccentricity",),
    "seismic.Cs": ("seismic.podium_Cs", "seismic.Cs_drift"),
    **{
        f"seismic.{x}": (f"seismic.podium_{x}",)
        for x in ("R", "Cd", "Omega0", "rho", "T", "theta_max")
    },
    "drift.allowable": ("drift.podium_allowable",),
    "irregularity.Ax": ("frame.Ax",),
    "frame.Ax": ("irregularity.Ax",),
    "gravity.beam_reduction": ("gravity.column_reduction",),
    "gravity.column_reduction": ("gravity.beam_reduction",),
    "gravity.beam_Lr": ("gravity.column_Lr",),
    "gravity.column_Lr": ("gravity.beam_Lr",),
    "steel.Cb": ("steel.Cb_moments",),
}

COUNTERPARTS = Catalogue(
    "counterparts",
    "For a value, those that find the same quantity elsewhere by a formula of their own",
    _COUNTERPARTS.copy,
)
