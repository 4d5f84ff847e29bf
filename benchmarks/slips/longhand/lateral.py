"""Story drift and θ along x, and the frames' shares of the lowest story's shear along y."""

from functools import partial

from benchmarks.slips.longhand.seismic import Quake
from benchmarks.slips.longhand.sheet import Sheet


def drifts(s: Sheet, quake: Quake) -> None:
    """Every building has moment frames along x."""
    moved = [0, *(row["displacement"] for row in s.given["drifts"])]
    z = [0, *(level["elevation"] for level in s.levels)]
    allowed = s.pick({"II": 0.02, "III": 0.015}[s.given["risk_category"]], drift_row_of_II=0.02)
    for i, level in enumerate(s.levels[:4]):
        put = partial(s.put, result=i == 1, level=level["name"])
        elastic, hsx = moved[i + 1] - s.pick(moved[i], displacement=0), 12 * (z[i + 1] - z[i])
        Cd = s.pick(quake.Cd, no_Cd=1, drift_with_rho=quake.Cd * quake.rho)
        drift = Cd * elastic / quake.Ie
        drift = put("drift.seismic_story:demand", drift, "in", case="EX")
        limit = allowed * hsx
        put(
            "drift.seismic_story:limit",
            limit / s.pick(quake.rho, no_rho_in_limit=1),
            "in",
            case="EX",
        )
        D, L = (sum(above[key] for above in s.levels[i:]) for key in ("weight", "live_load"))
        P = s.pick(D + L, no_live_in_P=D)
        P = put("stability.P", P, "kip", result=False)
        V = s.pick(quake.shears[i], force_for_shear=quake.forces[i])
        Ie = quake.Ie if s.edition > 5 else 1
        theta = P * s.pick(drift, elastic_theta=elastic) * Ie / (V * hsx * quake.Cd)
        put("seismic.theta", theta, direction="x")


def frames(s: Sheet, quake: Quake) -> None:
    if "frames" not in s.given:
        return
    level, width = s.levels[0]["name"], s.given["plan"]["x"]
    V = quake.shears[0] * s.pick(1, E_with_rho=quake.rho, frames_with_rho=quake.rho)
    along = {d: [f for f in s.given["frames"] if f["direction"] == d] for d in "xy"}
    K = {d: sum(f["stiffness"] for f in along[d]) for d in "xy"}
    center = {d: sum(f["stiffness"] * f["position"] for f in along[d]) / K[d] for d in "xy"}
    lines = [0, *(frame["position"] for frame in along["y"]), width]
    rigid = s.given.get("diaphragm") != "flexible"
    if rigid:
        center["y"] = s.put(
            "frame.center_of_rigidity", center["y"], "ft", direction="x", level=level
        )
        e = s.given["center_of_mass"]["x"] - center["y"]
        arm = 0.05 * s.pick(width, arm_of_depth=s.given["plan"]["y"])
        arm = s.put("frame.accidental_arm", arm, "ft", direction="y")
        J = sum(f["stiffness"] * (f["position"] - center[d]) ** 2 for d in "xy" for f in along[d])
    for i, frame in enumerate(along["y"]):
        put = partial(s.put, unit="kip", frame=frame["name"], level=level, load="seismic")
        by_stiffness, by_width = frame["stiffness"] / K["y"], (lines[i + 2] - lines[i]) / 2 / width
        share = by_stiffness if rigid else by_width
        share = s.pick(share, shared_by_stiffness=by_stiffness)
        shear = put("frame.direct_shear", V * share)
        if rigid:
            per_foot = V * frame["stiffness"] * (frame["position"] - center["y"]) / J
            twist = put("frame.torsional_shear", per_foot * s.pick(e, torsion_reversed=-e))
            accidental = abs(per_foot) * arm
            shear += s.pick(twist + accidental, no_accidental=twist)
        put("frame.shear", shear, result=True)
