"""Simple beams, and a column's takedown."""

from functools import partial
from math import sqrt

from benchmarks.slips.longhand import steel
from benchmarks.slips.longhand.sheet import Row, Sheet


def _reduction(s: Sheet, influence_area: float, least: float) -> float:
    share = min(max(0.25 + 15 / sqrt(influence_area), s.pick(least, no_reduction_floor=0)), 1)
    return float(s.pick(share, live_not_reduced=1.0))


def _roof_live(s: Sheet, area: float) -> float:
    return float(s.pick(20 * min(max(1.2 - 0.001 * area, 0.6), 1), live_not_reduced=20))


def beam(s: Sheet, row: Row, snow: float) -> None:
    name, floor = row["member"], s.named("area_loads", row["load"])
    put, member, shape = partial(s.put, member=name), s.named("members", name), steel.shape(s, name)
    span, width = member["length"], row["spacing"]
    area = put("beams.AT", span * width, "ft^2")
    D = put("beams.wD", floor["dead"] * width / 1000, "kip/ft")
    D += s.pick(shape.weight / 1000, no_self_weight=0) + row.get("line_load", 0)
    L = Lr = S = 0.0
    if floor["use"] == "roof":
        Lr = put("gravity.beam_Lr", _roof_live(s, area), "psf") * width / 1000
        S = put("beams.wS", snow * width / 1000, "kip/ft")
    else:
        share = _reduction(s, s.pick(2, beam_KLL_of_4=4) * area, 0.5)
        share = share if floor["live"] <= 100 or s.change == "storage_reduced" else 1.0
        share = put("gravity.beam_reduction", share)
        L = put("beams.wL", share * floor["live"] * width / 1000, "kip/ft")
        L += s.pick(floor.get("partitions", 0), no_partitions=0) * width / 1000
    w = steel.combine(s, D, L, Lr, S)
    w = s.pick(w, service_beam=D + L + max(Lr, S), factored_beam=1.2 * D + 1.6 * (L + max(Lr, S)))
    Mr = put("beams.flexure:demand", w * span**2 / s.pick(8, fixed_ends=12), "kip-ft", True)
    Mc = put("beams.flexure:limit", steel.major_flexure(s, name), "kip-ft", True)
    put("beams.flexure:ratio", Mr / Mc)
    put("beams.shear:demand", w * span / 2, "kip")
    Vn = 0.6 * steel.FY * shape.d * shape.tw
    phi, omega = (1.0, 1.5) if shape.h_tw <= 2.24 * sqrt(steel.E / steel.FY) else (0.9, 1.67)
    put("beams.shear:limit", Vn / omega if s.asd else phi * Vn, "kip")
    w = max(L, Lr, S * (0.7 if s.edition == 22 else 1))
    w = s.pick(w, factored_deflection=1.6 * w, total_deflection=D + w)
    sag = 5 * w * span**4 * 1728 / (384 * steel.E * shape.Ix)
    put("beams.delta_live", sag, "in", True)
    if floor["use"] != "roof":
        put("beams.live_deflection:limit", 12 * span / s.pick(360, span_over_240=240), "in")


def column(s: Sheet, snow: float) -> None:
    row = s.given["columns"][0]
    name, (*floors, roof) = row["member"], s.given["column_areas"]
    put, floor = partial(s.put, unit="kip", member=name), s.named("area_loads", "Floor")
    z = [0, *(level["elevation"] for level in s.levels)]
    area = sum(each["area"] for each in floors)
    D = floor["dead"] * area + s.named("area_loads", "Roof")["dead"] * roof["area"]
    D = put(
        "takedown.dead", (D + steel.shape(s, name).weight * (z[-1] - z[-2 - len(floors)])) / 1e3
    )
    share = 1.0
    if floor["live"] <= 100:
        influence = s.pick(4, column_KLL_of_2=2) * s.pick(area, area_of_one_floor=floors[0]["area"])
        share = _reduction(s, influence, 0.4)
        share = put("gravity.column_reduction", share, unit="", level=row["top"])
    L = put("takedown.live", (share * floor["live"] + floor.get("partitions", 0)) * area / 1000)
    Lr = put("takedown.roof_live", _roof_live(s, roof["area"]) * roof["area"] / 1000)
    S = put("takedown.snow", snow * roof["area"] / 1000)
    Pr = steel.combine(s, D, L, Lr, S)
    put("steel.interaction:ratio", Pr / steel.compression(s, name), unit="", result=True)
