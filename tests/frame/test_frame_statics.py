"""Frame shears return the applied loads, and agree with a three-dimensional analysis."""

import numpy as np
import pytest
from pytest import approx

from checker.testing import Bench

CASES = ("1 x", "1 y", "2 x+t", "2 y-t", "3 x-y", "4 x+y+t", "4 x-y-t")


def random_building(framed, seed):
    """Three stories, each with its own frames' stiffness and its own center of mass."""
    random = np.random.default_rng(seed)
    layout = [
        (f"{axis}{n}", axis, round(random.uniform(0, side), 2), 1)
        for axis, side in (("x", 50), ("y", 100))
        for n in range(random.integers(2, 6))
    ]
    model, stiffness = framed(layout, stories=3), {}
    rows, model["frames"] = model["frames"], []
    masses = random.uniform((0, 0), (100, 50), (3, 2)).round(2)
    for level, (x, y) in zip(model["levels"], masses, strict=True):
        level |= {"center_of_mass_x": f"{x} ft", "center_of_mass_y": f"{y} ft"}
        for row in rows:
            k = stiffness[row["name"], level["name"]] = int(random.integers(10, 1000))
            model["frames"].append(row | {"level": level["name"], "stiffness": f"{k} kip/in"})
    return Bench(model=model), layout, stiffness, masses


def resultant(forces):
    """Force along x and y, and moment about the origin, of (direction, position, force)."""
    return np.sum([(f, 0, -f * at) if d == "x" else (0, f, f * at) for d, at, f in forces], axis=0)


def seismic_shear(bench, frame, along, level, load_along):
    subject = {"frame": frame, "level": level, "load": "seismic"}
    parts = ("direct", "torsional") if along == load_along else ("cross",)
    return sum(bench.value(f"frame.{part}_shear", **subject) for part in parts)


def wind_load(bench, case, level):
    """A level's forces, and its torque about the middle of the plan."""
    subject = {"wind_case": case, "level": level}
    forces = (bench.value("wind.case_force", direction=axis, **subject) for axis in "xy")
    return *forces, bench.value("wind.case_torsion", **subject)


@pytest.mark.parametrize("seed", range(12))
def test_frames_return_the_force_and_moment_above_each_story(framed, seed):
    bench, layout, _, masses = random_building(framed, seed)
    for story, level in enumerate("123"):
        above = "123"[story:]
        for axis, across in (("x", 1), ("y", 0)):
            applied = [
                (
                    axis,
                    masses[int(n) - 1, across],
                    bench.value("seismic.force", direction=axis, level=n),
                )
                for n in above
            ]
            resisted = [(d, at, seismic_shear(bench, f, d, level, axis)) for f, d, at, _ in layout]
            assert resultant(resisted) == approx(resultant(applied), abs=1e-6)
        for case in CASES:
            Fx, Fy, T = np.sum([wind_load(bench, case, n) for n in above], axis=0)
            resisted = [
                (d, at, bench.value("frame.case_shear", frame=f, level=level, wind_case=case))
                for f, d, at, _ in layout
            ]
            assert resultant(resisted) == approx([Fx, Fy, T + 50 * Fy - 25 * Fx], abs=1e-6)


def space_frame(layout, stiffness, masses):
    """Each frame is a column held against rotation at the floors, and stiff only in its plane.

    Stiff beams tie the columns of a floor to its center of mass. Units are kip and ft; Y is up.
    """
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    model.add_section("floor", 1e12, 1e14, 1e14, 1)
    for n in range(4):
        floor = {f"{f}@{n}": (-5, at) if d == "x" else (at, -5) for f, d, at, _ in layout}
        floor |= {f"mass@{n}": masses[n - 1]} if n else {}
        for node, (x, y) in floor.items():
            model.add_node(node, x, 10 * n, -y)
            model.def_support(node, n == 0, True, n == 0, True, n == 0, True)
        for frame, along, _, _ in layout if n else ():
            name, inertia = f"{frame}@{n}", 12 * stiffness[frame, str(n)] * 10**3 / 12
            model.add_section(
                name, 1, *((1e-6, inertia) if along == "x" else (inertia, 1e-6)), 1e-6
            )
            model.add_member(name, f"{frame}@{n - 1}", name, "unit", name)
            model.add_member(f"tie {name}", f"mass@{n}", name, "unit", "floor")
    return model


@pytest.mark.parametrize("seed", [100, 101])
def test_a_three_dimensional_model_agrees(framed, seed):
    bench, layout, stiffness, masses = random_building(framed, seed)
    model = space_frame(layout, stiffness, masses)
    shifted = {f"{axis}{sign:+}": (axis, sign) for axis in "xy" for sign in (1, -1)}
    for level, (x, y) in zip("123", masses, strict=True):
        loads = {}
        for name, (axis, sign) in shifted.items():
            F = bench.value("seismic.force", direction=axis, level=level)
            loads[name] = (F, 0, sign * F * 2.5) if axis == "x" else (0, F, sign * F * 5)
        for case in CASES:
            Fx, Fy, T = wind_load(bench, case, level)
            loads[case] = (Fx, Fy, T + (50 - x) * Fy - (25 - y) * Fx)
        for name, (Fx, Fy, T) in loads.items():
            for component, size in (("FX", Fx), ("FZ", -Fy), ("MY", T)):
                model.add_node_load(f"mass@{level}", component, size, name)
    for name in loads:
        model.add_load_combo(name, {name: 1})
    model.analyze_linear(check_stability=False, sparse=False)

    for frame, along, _, _ in layout:
        for level in "123":
            column = model.members[f"{frame}@{level}"]
            top = {name: column.F(name)[6:9, 0] for name in loads}
            shear = {name: F[0] if along == "x" else -F[2] for name, F in top.items()}
            subject = {"frame": frame, "level": level}
            worst = max(abs(shear[name]) for name in shifted)
            assert bench.value("frame.shear", load="seismic", **subject) == approx(worst, rel=1e-3)
            for case in CASES:
                ours = bench.value("frame.case_shear", wind_case=case, **subject)
                assert ours == approx(shear[case], abs=0.005)
