"""Snow on a flat roof, and its drifts."""

from functools import partial
from math import sqrt

from benchmarks.slips.longhand.sheet import Sheet

CE = {("B", "full"): 0.9, ("B", "sheltered"): 1.2, ("C", "full"): 0.9}
CT = {"heated": 1.0, "cold": 1.1}


def loads(s: Sheet) -> float:
    snow, important = s.given["snow"], s.given["risk_category"] == "III"
    pg = snow["ground"]
    Ce = snow.get("Ce") or s.pick(CE[snow["terrain"], snow["exposure"]], partly_exposed=1.0)
    Ct = snow.get("Ct") or s.pick(CT[snow["thermal"]], unheated=1.2)
    Ce, Ct = s.put("snow.Ce", Ce), s.put("snow.Ct", Ct)
    Is = s.put("snow.Is", 1.1 if important else 1.0) if s.edition < 22 else 1.0
    flat = s.pick(0.7, no_07=1) * Ce * Ct * Is * pg
    flat = s.put("snow.flat", flat, "psf")
    least = Is * min(pg, 20) if s.edition < 22 else min(pg, 35)
    pf = s.put("snow.pf", max(flat, s.pick(least, no_snow_minimum=0)), "psf")
    uniform = s.put("snow.uniform", max(pf, flat + s.pick(5, no_rain=0) * (pg <= 20)), "psf", True)
    for drift in s.given.get("snow_drifts", []):
        put = partial(s.put, snow_drift=drift["name"])
        density = s.put("snow.density", min(0.13 * pg + 14, 30), "pcf")
        hc = put("snow.hc", drift["height"] - flat / density, "ft")
        if s.edition == 22:  # against a parapet
            hd = 0.75 * 1.5 * sqrt(pg**0.74 * drift["length"] ** 0.7 * snow["W2"] ** 1.7 / density)
        else:  # leeward of a step
            lu = s.pick(drift["upper_length"], lower_roof_fetch=drift["length"])
            hd = 0.43 * lu ** (1 / 3) * (pg + 10) ** 0.25 - 1.5
        hd = put("snow.hd", hd, "ft")
        put("snow.drift_surcharge", density * s.pick(min(hd, hc), no_drift_cap=hd), "psf", True)
    return float(s.pick(uniform, ground_snow_on_roof=pg))
