"""Earthquake, by the equivalent lateral force procedure."""

from functools import partial
from typing import NamedTuple

from benchmarks.slips.longhand.sheet import Sheet, interpolate

# R, Ω0, Cd, Ct and x.
SYSTEMS = {
    "steel-special-moment-frame": (8, 3, 5.5, 0.028, 0.8),
    "steel-intermediate-moment-frame": (4.5, 3, 4, 0.028, 0.8),
    "steel-ordinary-concentric-braces": (3.25, 2, 3.25, 0.02, 0.75),
    "steel-special-concentric-braces": (6, 2, 5, 0.02, 0.75),
    "steel-buckling-restrained-braces": (8, 2.5, 5, 0.03, 0.75),
}
SS, S1 = (0.25, 0.5, 0.75, 1.0, 1.25), (0.1, 0.2, 0.3, 0.4, 0.5)
FA = {"C": (1.2, 1.2, 1.1, 1.0, 1.0), "D": (1.6, 1.4, 1.2, 1.1, 1.0)}
FV = {"C": (1.7, 1.6, 1.5, 1.4, 1.3), "D": (2.4, 2.0, 1.8, 1.6, 1.5)}
FA_16, FV_16 = {"C": (1.3, 1.3, 1.2, 1.2, 1.2)}, {"C": (1.5, 1.5, 1.5, 1.5, 1.5)}


class Quake(NamedTuple):
    """One direction's loads, without ρ."""

    forces: list[float]
    shears: list[float]
    Ie: float
    Cd: float
    rho: float


def _site(s: Sheet) -> tuple[float, float]:
    site = s.given["seismic"]
    SMS, SM1 = site.get("SMS"), site.get("SM1")
    if s.edition < 22:
        soil = s.pick(site["site_class"], site_class_C="C")
        Fa, Fv = s.pick((FA_16, FV_16) if s.edition == 16 else (FA, FV), old_site_tables=(FA, FV))
        Fa = s.put("seismic.Fa", s.pick(interpolate(site["Ss"], SS, Fa[soil]), Fa_next_column=1.4))
        Fv = s.put("seismic.Fv", interpolate(site["S1"], S1, Fv[soil]))
        SMS = s.put("seismic.SMS", Fa * site["Ss"])
        SM1 = s.put("seismic.SM1", Fv * site["S1"])
    share = s.pick(2 / 3, no_two_thirds=1)
    return s.put("seismic.SDS", share * SMS, "", True), s.put("seismic.SD1", share * SM1)


def loads(s: Sheet) -> dict[str, Quake]:
    SDS, SD1 = _site(s)
    Ie = {"II": 1.0, "III": 1.25}[s.given["risk_category"]]
    Ie = s.put("seismic.Ie", Ie)
    weights = [level["weight"] for level in s.levels]
    live = sum(level["live_load"] for level in s.levels)
    W = sum(weights)
    W = s.pick(W, no_roof_weight=W - weights[-1], live_in_W=W + live)
    W = s.put("seismic.W", W, "kip")
    Cu = interpolate(SD1, (0.1, 0.15, 0.2, 0.3), (1.7, 1.6, 1.5, 1.4))
    Cu = s.put("seismic.Cu", s.pick(Cu, Cu_of_14=1.4))
    return {d: _direction(s, d, SDS, SD1, Ie, W, Cu) for d in "xy"}


def _direction(s: Sheet, d: str, SDS: float, SD1: float, Ie: float, W: float, Cu: float) -> Quake:
    put, site = partial(s.put, direction=d), s.given["seismic"]
    R, _, Cd, Ct, x = SYSTEMS[site["system"][d]]
    if d == "x":
        Ct, x = s.pick((Ct, x), Ct_of_other_systems=(0.02, 0.75), metric_Ct=(0.0724, x))
    else:
        R = s.pick(R, R_of_special_braces=6, R_of_other_direction=SYSTEMS[site["system"]["x"]][0])
    R, Cd = put("seismic.R", R), put("seismic.Cd", Cd)
    Ta = put("seismic.Ta", Ct * s.levels[-1]["elevation"] ** x, "s")
    computed = site.get("period", {}).get(d, Ta)
    T = put("seismic.T", s.pick(min(computed, Cu * Ta), no_period_cap=computed, T_of_Ta=Ta), "s")
    R_over_I = R / s.pick(Ie, no_Ie=1)
    basic = put("seismic.Cs_basic", SDS / R_over_I)
    most = put("seismic.Cs_max", s.pick(SD1, SDS_for_SD1=SDS) / (T * R_over_I))
    least = put("seismic.Cs_min", max(0.044 * SDS * s.pick(Ie, no_Ie=1), 0.01))
    Cs = max(min(basic, most), least)
    Cs = put("seismic.Cs", s.pick(Cs, no_Cs_cap=basic, no_Cs_floor=most, no_plateau=most))
    rho = 1.3 if SDS >= 0.5 else 1.0
    stated = s.pick(1, E_with_rho=rho)
    V = put("seismic.base_shear", stated * s.pick(1, E_at_07=0.7) * Cs * W, "kip", True)
    k = interpolate(T, (0.5, 2.5), (1, 2))
    k = put("seismic.k", s.pick(k, k_of_1=1, k_of_2=2))
    moments = [level["weight"] * level["elevation"] ** k for level in s.levels]
    forces, shears, M = [], [], 0.0
    for level, moment in zip(s.levels, moments, strict=True):
        at = partial(put, level=level["name"])
        Cvx = at("seismic.Cvx", moment / sum(moments))
        forces.append(at("seismic.force", Cvx * V, "kip", level is s.levels[-1]))
        M += forces[-1] * level["elevation"]
    for i, level in enumerate(s.levels):
        shears.append(put("seismic.story_shear", sum(forces[i:]), "kip", level=level["name"]))
    put("seismic.overturning", M, "kip-ft", True)
    quake = Quake([F / stated for F in forces], [V / stated for V in shears], Ie, Cd, rho)
    if d == "y" and "collectors" in s.given:
        _diaphragms(s, quake, SDS)
    return quake


def _diaphragms(s: Sheet, quake: Quake, SDS: float) -> None:
    """Fpx, and the collector on the roof's middle line of frames."""
    put, plan = partial(s.put, direction="y"), s.given["plan"]
    for i, level in enumerate(s.levels):
        wpx, least = level["weight"], 0.2 * SDS * quake.Ie * level["weight"]
        Fpx = quake.shears[i] / sum(above["weight"] for above in s.levels[i:]) * wpx
        Fpx = min(max(Fpx, s.pick(least, no_Fpx_floor=0)), 2 * least)
        Fpx = put("seismic.diaphragm_force", Fpx, "kip", i == 0, level=level["name"])
    Omega0 = SYSTEMS[s.given["seismic"]["system"]["y"]][1] - s.pick(0.5, whole_Omega0=0)
    Omega0 = s.pick(put("seismic.Omega0", Omega0), no_Omega0=1)
    drag = s.given["collectors"][0]
    force = max(Omega0 * quake.forces[-1], least) / 2 * drag["length"] / plan["y"]
    s.put("diaphragms.collector_force", force, "kip", True, collector=drag["name"], load="seismic")
