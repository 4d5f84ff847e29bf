"""The modes, and the fundamental period and frequency in each direction."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.engine.arrays import Array
from checker.errors import Fault, InputError
from checker.readers.csi import layouts
from checker.readers.csi.columns import numbers, texts
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import some
from checker.units import NUMBER, TIME

LEAST_SHARE = 0.1
"""A mode that moves less of the mass along an axis is not its fundamental one for earthquake."""
SWAYS, SLIGHT = 0.05, 0.01
"""A mode sways along an axis with the first share of the mass; or the second, if less across."""

Found = dict[str, tuple[float, int]]
"""In each direction, a mode's period and row."""


def _shares(sheet: Sheet) -> dict[str, Array]:
    """Version 9 gives percentages."""
    shares = {axis: numbers(sheet, NUMBER, f"U{axis}") for axis in "xy"}
    percent = any((share > 1.001).any() for share in shares.values())
    return {axis: np.clip(share / (100 if percent else 1), 0, 1) for axis, share in shares.items()}


def heaviest(sheet: Sheet) -> Found:
    """The mode that moves most mass, which sets the base shear."""
    period, found = sheet.numbers(TIME, "Period", unit="s"), {}
    for axis, share in _shares(sheet).items():
        if share[row := int(np.nan_to_num(share).argmax())] > LEAST_SHARE and period[row] > 0:
            found[axis] = float(period[row]), row
    return found


def lowest(sheet: Sheet) -> Found:
    """The longest mode that sways that way, which gusts excite however little mass it moves."""
    period, shares, found = sheet.numbers(TIME, "Period", unit="s"), _shares(sheet), {}
    for axis, across in ("xy", "yx"):
        share = shares[axis]
        sways = (share >= SWAYS) | ((share >= SLIGHT) & ~(shares[across] > share))
        if (sways := sways & (period > 0)).any():
            row = int(np.where(sways, period, 0).argmax())
            found[axis] = float(period[row]), row
    return found


def _periods(sheet: Sheet, choose: Callable[[Sheet], Found]) -> Converted:
    if not (found := choose(sheet)):
        message = (
            "the table shows no mode that sways along x or y, and mode 1 may be either; "
            "export Modal Participating Mass Ratios, with enough modes"
        )
        raise InputError(Fault(message, sheet.place))
    values, rows = zip(*found.values(), strict=True)
    columns = {"direction": list(found), "value": np.array(values)}
    return Converted(columns, sheet.lines[list(rows)], headers={"value": "Period"})  # type: ignore[arg-type]


def periods(sheet: Sheet, _: Surroundings) -> Converted:
    return _periods(sheet, heaviest)


def frequencies(sheet: Sheet, _: Surroundings) -> Converted:
    found = _periods(sheet, lowest)
    columns = {**found.columns, "value": 1 / np.asarray(found.columns["value"])}
    return replace(found, columns=columns, headers={"value": "Period, inverted"})


def convert(sheet: Sheet, _: Surroundings) -> Converted:
    """The modes of the first modal case."""
    cases = texts(sheet, "Case", "Output Case")
    others, shares = cases.distinct[1:], _shares(sheet)
    period = sheet.numbers(TIME, "Period", unit="s")
    kept = (cases.codes == 0) & (period > 0)
    numbered = numbers(sheet, NUMBER, "Mode", "StepNum")
    return Converted(
        {
            "mode": np.where(np.isnan(numbered), np.arange(len(sheet)) + 1, numbered)[kept],
            "period": period[kept],
            **{f"mass_{axis}": share[kept] for axis, share in shares.items()},
        },
        sheet.lines[kept],
        headers={"period": "Period", "mass_x": "UX", "mass_y": "UY"},
        assumptions=[f"{sheet.place}: the modes of {some(others)} are left out"] * bool(others),
    )


READERS = [
    Reader("csi.modes", "modes", layouts.MODAL_MASSES.fits, convert),
    *(
        Reader(f"csi.{key}.{rank}", key, layout.fits, read, rank=rank)
        for key, read in (("seismic.period", periods), ("wind.frequency", frequencies))
        for rank, layout in enumerate((layouts.MODAL_MASSES, layouts.MODAL_PERIODS))
    ),
]
