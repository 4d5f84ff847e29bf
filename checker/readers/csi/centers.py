"""Masses, and the centers of mass and rigidity."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.engine.arrays import Array
from checker.errors import Fault, InputError
from checker.readers.csi import layouts
from checker.readers.csi.columns import numbers
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.units import LENGTH, Kind

NO_CORNER = "no joint shows where the plan's corner is; export Point Object Connectivity too"
_MASS = Kind("mass", "lbf*s^2/ft", "kg")


def masses(sheet: Sheet, heading: str) -> Array:
    """In kg. In a column of masses, these programs' `ton` is the metric one."""
    column = sheet.column(heading)
    if column.unit.lower() in ("ton", "tonne"):
        in_kg = replace(column, header=heading, units_row="kg")
        return 1000 * replace(sheet, columns=[in_kg]).numbers(_MASS, heading)
    return sheet.numbers(_MASS, heading)


def extent(sheets: Sequence[Sheet]) -> dict[str, tuple[float, float]]:
    """The joints' least and greatest coordinate along each axis, if they span a plan."""
    for sheet in layouts.POINTS.among(sheets)[:1]:
        along = {a: numbers(sheet, LENGTH, f"Global{a}", a, f"{a}orR") for a in "xy"}
        if all(np.isfinite(x).all() and np.ptp(x) > 0 for x in along.values()):
            return {axis: (float(x.min()), float(x.max())) for axis, x in along.items()}
    return {}


def center_of_mass(sheet: Sheet, around: Surroundings) -> Converted:
    """That of all the diaphragms together, from the joints' corner."""
    if not (box := extent(around.sheets)):
        raise InputError(Fault(NO_CORNER, sheet.place))
    mass = masses(sheet, "Mass X")
    shares = mass / (mass.sum() or np.nan)
    centers = [shares @ numbers(sheet, LENGTH, f"{axis}CM") - box[axis][0] for axis in "xy"]
    return Converted(
        {"direction": ["x", "y"], "value": np.round(centers, 6)},
        sheet.lines[[0, 0]],
        headers={"value": "XCM or YCM, over all rows, from the joints' corner"},
    )


def eccentricities(sheet: Sheet, _: Surroundings) -> Converted:
    """Across each direction, the largest distance between a diaphragm's two centers."""
    apart = np.array(
        [abs(numbers(sheet, LENGTH, f"{a}CM") - numbers(sheet, LENGTH, f"{a}CR")) for a in "YX"]
    )
    return Converted(
        {"direction": ["x", "y"], "value": np.round(apart.max(axis=1), 6)},
        sheet.lines[apart.argmax(axis=1)],
        headers={"value": "YCM less YCR, or XCM less XCR"},
    )


READERS = [
    Reader(
        "etabs.center_of_mass",
        "center_of_mass",
        layouts.CENTERS.fits,
        center_of_mass,
        consults=layouts.POINTS.fits,
    ),
    Reader("etabs.eccentricity", "wind.eR", layouts.CENTERS.fits, eccentricities),
]
