"""W shapes of A992 steel, by AISC 360, with properties from the AISC Shapes Database v16.0."""

import csv
from functools import partial
from math import pi, sqrt
from types import SimpleNamespace

from benchmarks.slips.longhand.sheet import BUILDINGS, Sheet

E, FY = 29000.0, 50.0
SHAPES = {
    row.pop("section"): SimpleNamespace(**{key: float(value) for key, value in row.items()})
    for row in csv.DictReader((BUILDINGS / "shapes.csv").read_text(encoding="utf-8").splitlines())
}


def shape(s: Sheet, member: str) -> SimpleNamespace:
    section = s.named("members", member)["section"]
    return SHAPES[s.pick(section, next_shape="W21X50") if section == "W21X44" else section]


def combine(s: Sheet, D: float, L: float, Lr: float = 0, S: float = 0) -> float:
    """The governing gravity combination."""
    if s.asd:
        return max(D + L, D + max(Lr, S), D + 0.75 * (L + max(Lr, S)))
    on_D, on_L = (1.2, 1.6)
    lead, beside = (1.0, 0.3) if s.edition == 22 and s.change != "old_snow_factor" else (on_L, 0.5)
    floor, roof = on_L * L + max(0.5 * Lr, beside * S), L + max(on_L * Lr, lead * S)
    return float(max(1.4 * D, on_D * D + max(floor, roof)))


def _available(s: Sheet) -> float:
    return 1 / 1.67 if s.asd else 0.9


def compression(s: Sheet, name: str) -> float:
    put, member, W = partial(s.put, member=name), s.named("members", name), shape(s, name)
    Lx = member["length"] * s.pick(member.get("Kx", 1), no_K=1)
    Ly = s.pick(member.get("Ly", member["length"]), Lx_for_Ly=Lx)
    KL_r = put("steel.KL_r", 12 * max(Lx / W.rx, Ly / s.pick(W.ry, rx_for_ry=W.rx)))
    Fe, Fy = put("steel.Fe", pi**2 * E / KL_r**2, "ksi"), s.pick(FY, Fy_of_36=36)
    elastic = Fy / Fe > 2.25 or s.change == "elastic_buckling"
    Fcr = put("steel.Fcr", 0.877 * Fe if elastic else 0.658 ** (Fy / Fe) * Fy, "ksi")
    factor = s.pick(_available(s), no_phi=1, old_phi=0.85, phi_in_asd=0.9)
    return put("steel.Pc", factor * Fcr * W.A, "kip", True)


def _flange(W: SimpleNamespace, Fy: float, Mp: float, Mr: float) -> float:
    compact, slender = 0.38 * sqrt(E / Fy), sqrt(E / Fy)
    return float(Mp - (Mp - Mr) * max(W.b_t - compact, 0) / (slender - compact))


def major_flexure(s: Sheet, name: str) -> float:
    """No member is unbraced beyond Lr."""
    member, W, Fy = s.named("members", name), shape(s, name), s.pick(FY, Fy_of_36=36)
    Mp = s.put("steel.Mp", Fy * s.pick(W.Zx, Sx_for_Zx=W.Sx) / 12, "kip-ft", member=name)
    Mr, Lb, ratio = (
        0.7 * Fy * W.Sx / 12,
        12 * ({"Lb": member["length"]} | member)["Lb"],
        W.J / W.Sx / W.ho,
    )
    Lp = 1.76 * W.ry * sqrt(E / Fy)
    Lr = 1.95 * W.rts * E / (0.7 * Fy) * sqrt(ratio + sqrt(ratio**2 + 6.76 * (0.7 * Fy / E) ** 2))
    buckling = member.get("Cb", 1) * (Mp - (Mp - Mr) * max(Lb - Lp, 0) / (Lr - Lp))
    Mn = s.pick(min(buckling, _flange(W, Fy, Mp, Mr)), no_Mp_cap=buckling, no_buckling=Mp)
    return float(Mn * _available(s))


def beam_column(s: Sheet, name: str) -> None:
    put, W, Fy = partial(s.put, member=name), shape(s, name), s.pick(FY, Fy_of_36=36)
    dead, live = s.given["forces"]
    Pr, Mrx, Mry = (combine(s, dead[key], live[key]) for key in ("P", "Mx", "My"))
    Pc, Mcx = compression(s, name), put("steel.Mcx", major_flexure(s, name), "kip-ft")
    Mp = Fy * min(s.pick(W.Zy, Sy_for_Zy=W.Sy), 1.6 * W.Sy)
    Mcy = _flange(W, Fy, Mp, 0.7 * Fy * W.Sy) / 12 * _available(s)
    Mcy = put("steel.Mcy", Mcy, "kip-ft")
    bending = Mrx / Mcx + s.pick(Mry / Mcy, no_minor_axis=0, Mcx_for_Mcy=Mry / Mcx)
    H1_1a, H1_1b = Pr / Pc + 8 / 9 * bending, Pr / Pc / 2 + bending
    ratio = s.pick(H1_1a if Pr / Pc >= 0.2 else H1_1b, H1_1b_above=H1_1b)
    put("steel.interaction:ratio", ratio, "", True)
