"""Wind on the main system, by the directional procedure."""

from functools import partial
from math import exp, log, sqrt

from benchmarks.slips.longhand.sheet import Sheet, interpolate, other

# α and zg; then c, l, ε, zmin, and the mean speed's b and α, for the gust-effect factor.
POWER_LAW = {"B": (7.0, 1200), "C": (9.5, 900)}
POWER_LAW_22 = {"B": (7.5, 3280), "C": (9.8, 2460)}
TURBULENCE = {
    "B": (0.30, 320, 1 / 3, 30, 0.45, 1 / 4),
    "C": (0.20, 500, 1 / 5, 15, 0.65, 1 / 6.5),
}
HEIGHTS = (15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180)
KZ = {
    "B": (0.57, 0.62, 0.66, 0.70, 0.76, 0.81, 0.85, 0.89, 0.93, 0.96, 0.99, 1.04, 1.09, 1.13, 1.17),
    "C": (0.85, 0.90, 0.94, 0.98, 1.04, 1.09, 1.13, 1.17, 1.21, 1.24, 1.26, 1.31, 1.36, 1.39, 1.43),
}


def _exposure(s: Sheet) -> str:
    return str(s.pick(s.given["wind"]["exposure"], exposure_B="B"))


def _Kz(s: Sheet, z: float) -> float:
    if s.change == "Kz_from_table":
        return interpolate(z, HEIGHTS, KZ[_exposure(s)])
    alpha, zg = (POWER_LAW_22 if s.edition == 22 else POWER_LAW)[_exposure(s)]
    z = max(z, s.pick(15, no_Kz_floor=0))
    return float((2.41 if s.edition == 22 else 2.01) * (z / zg) ** (2 / alpha))


def _Kzt(s: Sheet, z: float) -> float:
    """Downwind of an escarpment."""
    if not (hill := s.given["wind"].get("topography")):
        return 1.0
    K1 = {"B": 0.75, "C": 0.85}[_exposure(s)] * hill["H"] / hill["Lh"]
    K2 = 1 - hill["x"] / (4 * hill["Lh"])
    return float((1 + K1 * K2 * exp(-2.5 * z / hill["Lh"])) ** 2)


def _gust(s: Sheet, d: str, h: float, B: float, L: float) -> float:
    put, wind = partial(s.put, direction=d), s.given["wind"]
    if s.change == "G_of_085":
        return put("wind.G", 0.85)
    c, length, epsilon, z_min, b, alpha = TURBULENCE[_exposure(s)]
    z = max(0.6 * h, z_min)
    Iz, Lz = c * (33 / z) ** (1 / 6), length * (z / 33) ** epsilon
    Q = put("wind.Q", sqrt(1 / (1 + 0.63 * ((B + h) / Lz) ** 0.63)))
    n1, peak = wind.get("frequency", {}).get(s.pick(d, other_frequency=other(d)), 1), 3.4 * Q
    if n1 < 1:
        Vz = b * (z / 33) ** alpha * wind["speed"] * 88 / 60
        N1 = n1 * Lz / Vz
        Rn = put("wind.Rn", 7.47 * N1 / (1 + 10.3 * N1) ** (5 / 3))
        Rh, RB, RL = (
            put(f"wind.{name}", 1 / eta - (1 - exp(-2 * eta)) / (2 * eta**2))
            for name, size in (("Rh", 4.6 * h), ("RB", 4.6 * B), ("RL", 15.4 * L))
            for eta in [size * n1 / Vz]
        )
        R = put("wind.R", sqrt(Rn * Rh * RB * (0.53 + 0.47 * RL) / wind["damping"]))
        root = sqrt(2 * log(3600 * n1))
        peak = sqrt(peak**2 + ((root + 0.577 / root) * R) ** 2)
    return put("wind.G", 0.925 * (1 + 1.7 * Iz * peak) / (1 + 1.7 * 3.4 * Iz))


def loads(s: Sheet) -> None:
    wind, h = s.given["wind"], s.levels[-1]["elevation"]
    Kd = s.pick(0.85, no_Kd=1.0)
    q = 0.00256 * s.pick(wind["speed"], nominal_speed=90) ** 2
    q *= Kd if s.edition < 22 or s.change == "Kd_twice" else 1
    if s.edition == 5:
        q *= s.pick(s.put("wind.I", 1.15), no_wind_I=1)
    if "ground_elevation" in wind:
        q *= s.put("wind.Ke", s.pick(exp(-0.0000362 * wind["ground_elevation"]), Ke_of_1=1.0))
    qz = []
    for level in s.levels:
        put, z = partial(s.put, level=level["name"]), level["elevation"]
        Kz = put("wind.Kz", _Kz(s, z))
        Kzt = put("wind.Kzt", _Kzt(s, z)) if "topography" in wind else 1
        qz.append(put("wind.qz", q * Kz * s.pick(Kzt, no_Kzt=1), "psf"))
    s.put("wind.qh", qz[-1], "psf", True)
    qp, Kd = 0.0, Kd if s.edition == 22 else 1
    if top := wind.get("parapet"):
        qp = s.put("wind.qp", q * _Kz(s, h + top) * s.pick(_Kzt(s, h + top), no_Kzt=1), "psf")
    for d in "xy":
        _forces(s, d, [Kd * each for each in qz], Kd * qp)


def _on_roof(s: Sheet, d: str, B: float, qh: float, qp: float) -> tuple[float, float]:
    """The force on the parapets and on a small unit, and the unit's moment about the roof."""
    put, force, moment = partial(s.put, direction=d, unit="kip"), 0.0, 0.0
    if qp:
        GCpn = 1.5 + 1.0
        parapets = put("wind.parapet_force", qp * GCpn * s.given["wind"]["parapet"] * B / 1000)
        force += s.pick(parapets, no_parapet=0)
    for unit in s.given.get("rooftop", []):
        face = unit[f"size_{s.pick(other(d), unit_face=d)}"] * unit["height"]
        Fh = qh * s.pick(1.9, uplift_GCr=1.5) * face / 1000
        Fh = put("wind.rooftop_force", Fh, result=True, rooftop_unit=unit["name"])
        Fh = s.pick(Fh, no_unit=0)
        force, moment = force + Fh, moment + Fh * unit["height"] / 2
    return force, moment


def _forces(s: Sheet, d: str, qz: list[float], qp: float) -> None:
    put, qh = partial(s.put, direction=d), qz[-1]
    z = [level["elevation"] for level in s.levels]
    B, L = s.given["plan"][other(d)], s.given["plan"][d]
    G = _gust(s, d, z[-1], B, L)
    Cp = interpolate(s.pick(L / B, B_over_L=B / L), (1, 2, 4), (-0.5, -0.3, -0.2))
    Cp = put("wind.Cp_leeward", s.pick(Cp, side_wall_Cp=-0.7))
    pressures, areas, width = [], [], s.pick(B, wrong_face=L)
    for i, level in enumerate(s.levels):
        at = partial(put, unit="psf", level=level["name"])
        pw = at("wind.windward_pressure", s.pick(qz[i], windward_qh=qh) * G * 0.8)
        pl = at("wind.leeward_pressure", s.pick(qh, leeward_qz=qz[i]) * G * Cp)
        net = s.pick(pw - pl, no_leeward=pw, leeward_sign=pw + pl, internal=pw - pl + 0.18 * qh)
        pressures.append(at("wind.net_pressure", net))
        below, above = z[i] - [0, *z][i], [*z, z[-1]][i + 1] - z[i]
        areas.append(width * s.pick((below + above) / 2, whole_story=below) / 1000)
    forces = [p * area for p, area in zip(pressures, areas, strict=True)]
    on_roof, M = _on_roof(s, d, width, qh, qp)
    forces[-1] += on_roof
    least = s.pick(10 if s.edition == 5 else 16, no_wind_minimum=0)
    if least * sum(areas) > sum(forces):
        forces = [least * area for area in areas]
    forces = [
        put("wind.force", force * s.pick(1, wind_at_06=0.6), "kip", level=at["name"])
        for force, at in zip(forces, s.levels, strict=True)
    ]
    lowest = s.pick(0, lowest_half_story=pressures[0] * width * z[0] / 2000)
    V = put("wind.base_shear", sum(forces) + lowest, "kip", True)
    M += sum(force * height for force, height in zip(forces, z, strict=True))
    put("wind.overturning", M, "kip-ft", True)
    factor = s.pick(1.6 if s.edition == 5 else 1.0, old_wind_factor=1.6)
    put("wind.strength_base_shear", factor * V, "kip")
