"""ETABS's piers as walls: one for each pier in each story."""

from collections.abc import Sequence

import numpy as np

from checker.engine.arrays import Array
from checker.readers.cells import Coded, loose
from checker.readers.csi import layouts
from checker.readers.csi.columns import (
    Results,
    listed,
    member_name,
    no_rows,
    numbers,
    of_results,
    paired,
    texts,
    words,
)
from checker.readers.csi.forces import added_nonlinear, refuse_signed_spectra
from checker.readers.csi.layouts import STORY
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS


def wall_names(sheet: Sheet) -> Coded[str]:
    return paired(sheet.texts(*STORY), sheet.texts("Pier"), member_name)


def of_several_parts(sheet: Sheet) -> list[str]:
    """The piers that are drawn from more than one object, and so may have flanges or openings."""
    areas = numbers(sheet, NUMBER, "NumAreaObj", "# Area Objects")
    lines = numbers(sheet, NUMBER, "NumLineObj", "# Line Objects")
    return list(wall_names(sheet).take((areas > 1) | (lines > 0)).distinct)


def walls(sheet: Sheet, around: Surroundings) -> Converted:
    """Each takes the lesser of its sizes at top and bottom, and the height of its whole pier."""
    if not len(sheet):
        return no_rows(sheet)

    def lesser(*ends: Sequence[str]) -> Array:
        return np.fmin(*(numbers(sheet, LENGTH, *headings) for headings in ends))

    pier = sheet.texts("Pier")
    top, bottom = np.full((2, len(pier.distinct)), np.nan)
    np.fmax.at(top, pier.codes, numbers(sheet, LENGTH, "CG Top Z"))
    np.fmin.at(bottom, pier.codes, numbers(sheet, LENGTH, "CG Bottom Z", "CGBotZ"))
    concretes = {
        name: (fc, light.lower() == "yes")
        for each in layouts.CONCRETES.among(around.sheets)
        for name, fc, light in zip(
            words(each, "Material"),
            numbers(each, STRESS, "Fc").tolist(),
            words(each, "LtWtConc", "Lightweight?"),
            strict=True,
        )
    }
    own = [concretes.get(name, (np.nan, False)) for name in words(sheet, "Material")]
    return Converted(
        {
            "name": wall_names(sheet),
            "length": lesser(("Width Bottom", "WidthBot"), ("Width Top",)),
            "thickness": lesser(("Thickness Bottom", "ThickBot"), ("Thickness Top", "ThickTop")),
            "height": (top - bottom)[pier.codes],
            "fc": np.array([fc for fc, _ in own]),
            "lightweight_factor": np.array([0.75 if light else np.nan for _, light in own]),
        },
        sheet.lines,
        headers={"name": "Pier", "length": "Width", "thickness": "Thickness"},
        assumptions=[f"{sheet.place}: each pier is taken as one rectangular wall in each story"],
    )


@of_results
def forces(results: Results, around: Surroundings) -> Converted:
    """A model may list a pier by story, as `L2/P1`, or once for its whole height."""
    sheet = results.sheet
    refuse_signed_spectra(results, around)
    known, names = set(listed(around.tables, "walls")), wall_names(sheet)

    def whole(name: str) -> bool:
        return loose(name) not in known and loose(name.rpartition("/")[2]) in known

    def station(name: str, end: str) -> str:
        return f"{name.rpartition('/')[0]} {end.lower()}" if whole(name) else end.lower()

    signs = (
        f"{sheet.place}: P is negative in compression there; V2 and M3 act in the wall's plane,"
        " and V3, M2 and T are not read"
    )
    return Converted(
        {
            "wall": names.map(lambda name: name.rpartition("/")[2] if whole(name) else name),
            "case": results.case,
            "station": paired(names, texts(sheet, "Location", "Loc"), station),
            "step": results.step,
            "P": 0.0 - sheet.numbers(FORCE, "P"),
            "V": sheet.numbers(FORCE, "V2"),
            "M": sheet.numbers(MOMENT, "M3"),
        },
        sheet.lines,
        headers={"wall": "Pier", "P": "P", "V": "V2", "M": "M3"},
        assumptions=["; ".join([signs, *results.left_out])],
        unchecked=added_nonlinear(results, around),
        partial=("case", "wall"),
    )


READERS = [
    Reader(
        "etabs.piers", "walls", layouts.PIER_SECTIONS.fits, walls, consults=layouts.CONCRETES.fits
    ),
    Reader("etabs.pier_forces", "wall_forces", layouts.PIER_FORCES.fits, forces),
]
