"""Calculations in plain floats, from the standards. They cover only the benchmark's buildings.

Wherever an engineer might go another way, `sheet.pick(right, name=other)` holds both ways.
"""

from benchmarks.slips.longhand import gravity, lateral, seismic, snow, steel, wind
from benchmarks.slips.longhand.sheet import Figure, Sheet


def calculate(sheet: Sheet) -> list[Figure]:
    sheet.figures = []
    wind.loads(sheet)
    quake = seismic.loads(sheet)
    lateral.drifts(sheet, quake["x"])
    lateral.frames(sheet, quake["y"])
    roof_snow = snow.loads(sheet)
    for beam in sheet.given["beams"]:
        gravity.beam(sheet, beam, roof_snow)
    gravity.column(sheet, roof_snow)
    steel.beam_column(sheet, "C2")
    return sheet.figures
