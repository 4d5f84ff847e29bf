"""Wind and seismic loads of ASCE 7-02 to 7-22 in plain scalar Python.

A second derivation, which shares no code or data with the product. Units are ft, kip, mph, psf
and s. `year` is 2002, 2005, 2010, 2016 or 2022. Lists run from the lowest level above grade up.
"""

from itertools import pairwise
from math import exp, log, sqrt


def interpolate(x, xs, ys):
    if x <= xs[0]:
        return ys[0]
    for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=False)):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return ys[-1]


def story_shears(forces):
    return [sum(forces[i:]) for i in range(len(forces))]


def moment(forces, heights):
    return sum(f * z for f, z in zip(forces, heights, strict=True))


# Wind

TERRAIN = {  # alpha, zg, mean exponent, mean factor, c, l, epsilon, zmin
    "B": (7.0, 1200, 1 / 4, 0.45, 0.30, 320, 1 / 3, 30),
    "C": (9.5, 900, 1 / 6.5, 0.65, 0.20, 500, 1 / 5, 15),
    "D": (11.5, 700, 1 / 9, 0.80, 0.15, 650, 1 / 8, 7),
}
TERRAIN_2022 = {
    "B": (7.5, 3280, 1 / 4.5, 0.47, 0.30, 320, 1 / 3, 30),
    "C": (9.8, 2460, 1 / 6.4, 0.66, 0.20, 500, 1 / 5, 15),
    "D": (11.5, 1935, 1 / 8, 0.78, 0.15, 650, 1 / 8, 7),
}
HILLS = {  # K1 / (H / Lh) by exposure, gamma, mu downwind
    "ridge": ({"B": 1.30, "C": 1.45, "D": 1.55}, 3, 1.5),
    "escarpment": ({"B": 0.75, "C": 0.85, "D": 0.95}, 2.5, 4),
    "hill": ({"B": 0.95, "C": 1.05, "D": 1.15}, 4, 1.5),
}


def terrain(year, exposure):
    return (TERRAIN_2022 if year == 2022 else TERRAIN)[exposure]


def exposure_coefficient(year, exposure, z):
    alpha, zg, *_ = terrain(year, exposure)
    return (2.41 if year == 2022 else 2.01) * (max(z, 15) / zg) ** (2 / alpha)


def topographic_factor(exposure, z, shape, H, Lh, x, downwind):
    if H / Lh < 0.2 or (60 if exposure == "B" else 15) > H:
        return 1.0
    k, gamma, mu = HILLS[shape]
    Lh = max(Lh, 2 * H)
    K2 = max(0, 1 - x / ((mu if downwind else 1.5) * Lh))
    return (1 + k[exposure] * H / Lh * K2 * exp(-gamma * z / Lh)) ** 2


def gust(year, exposure, V, h, B, L, n1, damping):
    """The gust-effect factor, and the eccentricity of the torsion cases as a function of eR."""
    _, _, a, b, c, ell, epsilon, zmin = terrain(year, exposure)
    z = max(0.6 * h, zmin)
    Iz, Lz = c * (33 / z) ** (1 / 6), ell * (z / 33) ** epsilon
    background = 3.4 * sqrt(1 / (1 + 0.63 * ((B + h) / Lz) ** 0.63))
    resonant = 0
    if n1 < 1:
        Vz = b * (z / 33) ** a * V * 88 / 60
        N1 = n1 * Lz / Vz
        Rn = 7.47 * N1 / (1 + 10.3 * N1) ** (5 / 3)
        etas = (4.6 * n1 * h / Vz, 4.6 * n1 * B / Vz, 15.4 * n1 * L / Vz)
        Rh, RB, RL = (1 / eta - (1 - exp(-2 * eta)) / (2 * eta**2) for eta in etas)
        root = sqrt(2 * log(3600 * n1))
        resonant = (root + 0.577 / root) * sqrt(Rn * Rh * RB * (0.53 + 0.47 * RL) / damping)
    peak = 1 + 1.7 * Iz * sqrt(background**2 + resonant**2)

    def eccentricity(eR):
        eQ = 0.15 * B
        return (eQ + 1.7 * Iz * sqrt((background * eQ) ** 2 + (resonant * eR) ** 2)) / peak

    return 0.925 * peak / (1 + 1.7 * 3.4 * Iz), eccentricity


def wind(year, risk, V, exposure, heights, B, L, n1, damping, parapet=0, ground=0, hill=None):
    """Wind on a face of width B, outside hurricane regions."""
    h = heights[-1]
    importance = {"I": 0.87, "II": 1, "III": 1.15, "IV": 1.15}[risk] if year <= 2005 else 1
    Ke = exp(-0.0000362 * ground) if year >= 2016 else 1

    def q(z):  # with Kd, wherever the edition puts it
        Kzt = topographic_factor(exposure, z, *hill) if hill else 1
        Kz = exposure_coefficient(year, exposure, z)
        return 0.00256 * Kz * Kzt * 0.85 * Ke * V**2 * importance

    G, eccentricity = gust(year, exposure, V, h, B, L, n1, damping)
    leeward = interpolate(L / B, (1, 2, 4), (0.5, 0.3, 0.2))
    edges = [0, *heights, h]
    strips = [(edges[i + 2] - edges[i]) / 2 * B / 1000 for i in range(len(heights))]
    forces = [G * (0.8 * q(z) + leeward * q(h)) * a for z, a in zip(heights, strips, strict=True)]
    on_parapets = (2.9 if year == 2002 else 2.5) * q(h + parapet) * parapet * B / 1000
    forces[-1] += on_parapets
    strips[-1] += parapet * B / 1000
    return {
        "qh": q(h) / (0.85 if year == 2022 else 1),
        "G": G,
        "roof": (G * q(h), 0.18 * q(h)),
        "parapet_moment": on_parapets * parapet / 2,
        "eccentricity": eccentricity,
        "Cp_leeward": -leeward,
        "forces": forces,
        "minimum": [(10 if year <= 2005 else 16) * a for a in strips],
    }


def roof_moment(qG, inside, h, B, L):
    """Moment about the leeward edge of the suction on a flat roof, and the pressure under it."""
    zones = ((0, 0.5, 0.9, 1.3), (0.5, 1, 0.9, 0.7), (1, 2, 0.5, 0.7), (2, L / h, 0.3, 0.7))
    total = 0
    for start, end, *Cp in zones:
        a, b = (max(L - x * h, 0) for x in (start, max(start, end)))
        total += interpolate(h / L, (0.5, 1), Cp) * (a**2 - b**2) / 2
    return B * (qG * total + inside * L**2 / 2) / 1000


# Seismic

FA = {
    "A": [0.8] * 5,
    "B": [1.0] * 5,
    "C": [1.2, 1.2, 1.1, 1.0, 1.0],
    "D": [1.6, 1.4, 1.2, 1.1, 1.0],
    "E": [2.5, 1.7, 1.2, 0.9, 0.9],
}
FV = {
    "A": [0.8] * 5,
    "B": [1.0] * 5,
    "C": [1.7, 1.6, 1.5, 1.4, 1.3],
    "D": [2.4, 2.0, 1.8, 1.6, 1.5],
    "E": [3.5, 3.2, 2.8, 2.4, 2.4],
}
FA_2016 = {**FA, "B": [0.9], "C": [1.3, 1.3, 1.2], "E": [2.4, 1.7, 1.3]}
FV_2016 = {**FV, "B": [0.8], "C": [1.5] * 5 + [1.4], "D": [2.4, 2.2, 2, 1.9, 1.8, 1.7], "E": [4.2]}
SYSTEMS = {  # R, Cd, Ct, exponent, moment frames alone; from 7-05
    "steel-special-moment-frame": (8, 5.5, 0.028, 0.8, True),
    "steel-intermediate-moment-frame": (4.5, 4, 0.028, 0.8, True),
    "steel-ordinary-moment-frame": (3.5, 3, 0.028, 0.8, True),
    "concrete-special-moment-frame": (8, 5.5, 0.016, 0.9, True),
    "concrete-ordinary-moment-frame": (3, 2.5, 0.016, 0.9, True),
    "steel-special-concentric-braces": (6, 5, 0.02, 0.75, False),
    "steel-not-detailed": (3, 3, 0.02, 0.75, False),
}
IMPORTANCE = {"I": 1, "II": 1, "III": 1.25, "IV": 1.5}


def design_accelerations(year, Ss, S1, site):
    fa, fv = (FA_2016, FV_2016) if year >= 2016 else (FA, FV)
    Fa = interpolate(Ss, (0.25, 0.5, 0.75, 1, 1.25, 1.5), fa[site])
    Fv = interpolate(S1, (0.1, 0.2, 0.3, 0.4, 0.5, 0.6), fv[site])
    return 2 / 3 * Fa * Ss, 2 / 3 * Fv * S1


def category(risk, SDS, SD1, S1, Ss=None):
    if S1 >= 0.75:
        return "F" if risk == "IV" else "E"
    if Ss is not None and Ss <= 0.15 and S1 <= 0.04:
        return "A"
    short = sum(edge <= SDS for edge in (0.167, 0.33, 0.5))
    long = sum(edge <= SD1 for edge in (0.067, 0.133, 0.2))
    return ("ACDD" if risk == "IV" else "ABCD")[max(short, long)]


def seismic(
    year, risk, letter, SDS, SD1, S1, TL, system, period, heights, weights, soft=False, other=None
):
    """The equivalent lateral force procedure. `soft`: exception 2 of 7-16 section 11.4.8."""
    R, _, Ct, x, _ = SYSTEMS[system]
    if year == 2002 and other and SYSTEMS[other][0] < 5:  # The system of the other direction.
        R = min(R, SYSTEMS[other][0])
    Ie = IMPORTANCE[risk]
    Ta = Ct * heights[-1] ** x
    Cu = interpolate(SD1, (0.1, 0.15, 0.2, 0.3), (1.7, 1.6, 1.5, 1.4))
    T = min(period, Cu * Ta) if period else Ta
    if letter == "A":
        return {"forces": [0.01 * w for w in weights]}
    Sa = SD1 / T if year == 2002 or T <= TL else SD1 * TL / T**2
    if soft:
        Sa = SDS if T <= 1.5 * SD1 / SDS else 1.5 * Sa
    Cs = max(min(SDS, Sa) * Ie / R, 0.044 * SDS * Ie, 0.01 if year >= 2005 else 0)
    if letter in "EF" if year == 2002 else S1 >= 0.6:
        Cs = max(Cs, 0.5 * S1 * Ie / R)
    k = interpolate(T, (0.5, 2.5), (1, 2))
    shares = [w * z**k for w, z in zip(weights, heights, strict=True)]
    forces = [Cs * sum(weights) * share / sum(shares) for share in shares]
    return {"Ta": Ta, "T": T, "Cs": Cs, "k": k, "forces": forces}


def seismic_drift_ratio(year, risk, letter, system, elastic, story):
    """Design drift over the allowable drift of all other structures, with the default rho."""
    _, Cd, _, _, moment_frame = SYSTEMS[system]
    allowed = {"I": 0.020, "II": 0.020, "III": 0.015, "IV": 0.010}[risk] * story
    if year >= 2005 and moment_frame and letter in "DEF":
        allowed /= 1.3
    return Cd * elastic / IMPORTANCE[risk] / allowed


def stability_coefficient(year, risk, system, load, shear, elastic, story):
    """Theta and its limit, with beta = 1. Before 7-10 the printed equation has no Ie."""
    Cd = SYSTEMS[system][1]
    theta = load * elastic / (shear * story) / (IMPORTANCE[risk] if year <= 2005 else 1)
    return theta, max(min(0.5 / Cd, 0.25), 0.1 if year == 2022 else 0)


# Rigid diaphragm


def center_of_rigidity(frames, direction):
    """Where the frames that resist `direction` are centred. Frames: direction, position, k."""
    along = [(position, k) for d, position, k in frames if d == direction]
    return sum(position * k for position, k in along) / sum(k for _, k in along)


def frame_shears(frames, loads):
    """Each frame's shear under loads of (direction, force, position of the line of action)."""
    centre = {d: center_of_rigidity(frames, d) for d in "xy"}
    sense = {"x": -1, "y": 1}
    J = sum(k * (position - centre[d]) ** 2 for d, position, k in frames)
    twist = sum(sense[d] * force * (line - centre[d]) for d, force, line in loads) / J
    sway = {
        d: sum(force for e, force, _ in loads if e == d) / sum(k for e, _, k in frames if e == d)
        for d in "xy"
    }
    return [k * (sway[d] + sense[d] * twist * (position - centre[d])) for d, position, k in frames]
