"""Times us and the peers in one run, and checks that they agree. See docs/development/speed.md.

python benchmarks/speed.py [PART ...]
"""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from functools import partial
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from typing import Any

import numpy as np
from towers import LOAD_CASES, factored, framed, saved, shaken, tower

import checker

CHECKER = (sys.executable, "-m", "checker")
FORCES = ("P (kip)", "Mx (kip-ft)", "My (kip-ft)")
Cost = tuple[float, float]


def timed(run: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    """The best of several runs, in seconds, and the result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = run()
        times.append(time.perf_counter() - start)
    return min(times), result


def process(*command: object) -> Cost:
    """A whole process's seconds, and its peak memory in GB."""
    # A small launcher measures it, since a child starts with its parent's peak.
    launcher = (
        "import os, sys, time; start = time.perf_counter(); "
        "_, status, use = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0); "
        "print(time.perf_counter() - start, use.ru_maxrss / 2**20, status >> 8, file=sys.stderr)"
    )
    words = [sys.executable, "-S", "-c", launcher, *map(str, command)]
    env = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    said = subprocess.run(words, stdout=subprocess.DEVNULL, stderr=-1, env=env, text=True).stderr
    *errors, seconds, memory, status = said.split()
    assert not errors and status != "2", said
    return float(seconds), float(memory)


def in_turn(commands: Sequence[Sequence[object]], repeats: int) -> list[Cost]:
    """The best of each. They alternate, so that a busy spell falls on all alike."""
    runs = [[process(*command) for command in commands] for _ in range(repeats)]
    return [min(costs) for costs in zip(*runs, strict=True)]


def audit_of(model: Path) -> tuple[object, ...]:
    return (*CHECKER, "audit", model, "-o", model.with_name("ledger.json"))


def strengths(model: Any) -> dict[str, list[float]]:
    found: dict[str, list[float]] = {}
    for name in ("steel.Pc", "steel.Mcx", "steel.Mcy"):
        for v in checker.audit(model, only=name).values:
            if v.name == name:
                found.setdefault(v.subject["member"], []).append(float(v.value))
    return found


def with_numpy(P: Any, Mx: Any, My: Any, Pc: Any, Mcx: Any, Mcy: Any) -> Any:
    axial, flexure = np.abs(P) / Pc, np.abs(Mx) / Mcx + np.abs(My) / Mcy
    return np.where(axial >= 0.2, axial + 8 / 9 * flexure, axial / 2 + flexure)


def with_pyaisc360(members: dict[str, Any], forces: Sequence[Any]) -> list[float]:
    """It has no section table, so it is given steelsnakes's. Its units are kip and inch."""
    from pyaisc360 import chapter_b as b
    from pyaisc360 import chapter_e as e
    from pyaisc360 import chapter_f as f
    from pyaisc360.chapter_h import combined_axial_flexure
    from pyaisc360.core.enums import Axis
    from pyaisc360.materials import A992

    table = json.loads((files("steelsnakes") / "US" / "data" / "W.json").read_text())
    worst = []
    for name, feet, *rows in zip(members["section"], members["length (ft)"], *forces, strict=True):
        s, L = SimpleNamespace(name=name, Ag=table[name]["A"], **table[name]), 12 * float(feet)
        web = e.SlenderElement("web", b.AxialElement.I_WEB, s.h_tw * s.tw, s.tw, 1, s.h_tw)
        Pc = e.compressive_strength(e.CompressionMember(s, A992, Lcx=L, Lcy=L, elements=[web]))
        kind, lam_pf, lam_rf = b.classify_flexural(
            b.FlexuralElement.ROLLED_I_FLANGE, s.bf_2tf, 29000, 50
        )
        plates = {"flange_class": kind, "lam": s.bf_2tf, "lam_pf": lam_pf, "lam_rf": lam_rf}
        compact = b.classify_flexural(b.FlexuralElement.I_WEB, s.h_tw, 29000, 50)[0]
        Mcx, Mcy = (
            f.flexural_strength(
                f.FlexuralMember(s, A992, f.ShapeType.ROLLED_I, Lb=L, Cb=1.0, axis=axis),
                **plates,
                **more,
            ).available
            / 12
            for axis, more in (
                (Axis.MAJOR, {"web_class": compact, "h_over_tw": s.h_tw}),
                (Axis.MINOR, {}),
            )
        )
        checks = zip(*(np.abs(row).tolist() for row in rows), strict=True)
        results = (combined_axial_flexure(P, Pc.available, x, Mcx, y, Mcy) for P, x, y in checks)
        worst.append(max(result.ratio for result in results))
    return worst


def interaction() -> None:
    given = tower(2000, factored(500))
    model, names = checker.load(given), given["members"]["name"]
    forces = [given["forces"][key].reshape(len(names), -1) for key in FORCES]
    by_member = strengths(model)
    capacities = np.array([by_member[name] for name in names]).T[..., None].copy()
    ours, ledger = timed(lambda: checker.audit(model, only="steel.interaction"), 15)
    floor, ratios = timed(lambda: with_numpy(*forces, *capacities), 15)
    peer, theirs = timed(lambda: with_pyaisc360(given["members"], forces), 2)
    found = {row.subject["member"]: row.ratio for row in ledger.results}
    np.testing.assert_allclose([found[name] for name in names], ratios.max(axis=1), rtol=1e-8)
    np.testing.assert_allclose([found[name] for name in names], theirs, rtol=5e-3)
    print(f"H1-1, 2,000 x 500 in memory: {ours * 1e3:.0f} ms; all three agree")
    print(f"  pyaisc360 {peer:.2f} s: we are {peer / ours:.0f} times as fast (target 150)")
    print(f"  numpy {floor * 1e3:.1f} ms: we take {ours / floor:.1f} times as long (target 3)")


def whole_tower() -> None:
    with TemporaryDirectory() as name:
        given = tower(20_000, factored(200))
        combined = saved(given, folder := Path(name, "combined"))
        (folder / "strengths.json").write_text(json.dumps(strengths({**given, "forces": []})))
        cases = saved(tower(20_000, LOAD_CASES, scale=0.2), Path(name, "cases"))
        script = (sys.executable, Path(__file__).with_name("bare_csv.py"), folder)
        ours, bare, own = in_turn([audit_of(combined), script, audit_of(cases)], 3)
        rows = json.loads((folder / "ledger.json").read_text())["results"]
        theirs = json.loads((folder / "bare.json").read_text())
    rows = [row for row in rows if row["rule"] == "steel.interaction"]
    assert len(rows) == len(theirs)
    for row in rows:
        ratio, case = theirs[row["subject"]["member"]]
        assert abs(row["ratio"] / ratio - 1) < 1e-8 and row["combination"] == case
    print(f"Tower, 20,000 x 200 from CSV to JSON: {ours[0]:.2f} s, {ours[1]:.2f} GB; both agree")
    print(
        f"  csv script {bare[0]:.2f} s: we are {bare[0] / ours[0]:.2f} times as fast (target 2.5)"
    )
    print(f"  from 12 load cases: {own[0]:.2f} s, {own[1]:.2f} GB (target: no slower)")


def orthogonal() -> None:
    for members in (2000, 8000):
        with TemporaryDirectory() as name:
            seconds, memory = process(*audit_of(saved(shaken(members), Path(name))))
        print(f"{members:,} members, 100/30 rule: {seconds:.1f} s, {memory:.2f} GB (target 1)")


def everything() -> None:
    towers = {"12 load cases": (LOAD_CASES, 0.2), "200 combinations": (factored(200), 1.0)}
    for title, (cases, scale) in towers.items():
        with TemporaryDirectory() as name:
            model = saved(tower(20_000, cases, scale) | {"snow": {"ground": "25 psf"}}, Path(name))
            for command, flag in (("audit", "--all"), ("compare", "--all-editions")):
                seconds, memory = process(*CHECKER, command, model, flag, "--format", "json")
                print(
                    f"20,000 members, {title}, {flag}: {seconds:.0f} s, {memory:.2f} GB (target 3)"
                )


def statements() -> None:
    given = tower(2000, factored(20))
    rows = checker.audit(given).rows("steel.interaction")
    said = [{"rule": row.rule, **row.subject, "text": "Accepted"} for row in rows]
    works = {
        "audit": ("audit", {}),
        "2,000 dispositions (target 2)": ("audit", {"dispositions": said}),
    }
    errors = {
        "all right": np.ones(200),
        "all 10% low": np.full(200, 0.9),
        "each wrong at random": np.random.default_rng(1).uniform(0.5, 1.5, 200),
    }
    for title, factors in errors.items():
        stated = [
            {"rule": row.rule, **row.subject, "value": f"{row.ratio * factor:.3f}"}
            for row, factor in zip(rows[::10], factors, strict=True)
        ]
        works[f"review of 200 ratios, {title} (target 6)"] = ("review", {"reported": stated})
    with TemporaryDirectory() as name:
        commands = [
            (*CHECKER, command, saved(given | more, Path(name, str(i))))
            for i, (command, more) in enumerate(works.values())
        ]
        whole = [seconds for seconds, _ in in_turn(commands, 3)]
        loaded = [
            timed(partial(getattr(checker, command), checker.load(model)), 3)[0]
            for *_, command, model in commands
        ]
    for title, a, b in zip(works, whole, loaded, strict=True):
        print(f"2,000 members, {title}: {a:.2f} s, {a / whole[0]:.1f} audits")
        print(f"  once loaded: {b:.2f} s, {b / loaded[0]:.1f} audits")


def scaling() -> None:
    sizes: dict[str, Callable[[int], dict[str, Any]]] = {
        "2,000 to 20,000 members": lambda n: tower(2000 * n, factored(200)),
        "100 to 1,000 levels": lambda n: framed(100 * n, 20),
        "40 to 400 frames": lambda n: framed(50, 40 * n),
    }
    for title, make in sizes.items():
        with TemporaryDirectory() as name:
            models = [saved(make(n), Path(name, str(n))) for n in (1, 10)]
            small, large = in_turn(list(map(audit_of, models)), 2)
        times, memory = np.divide(large, small)
        print(f"{title}: {times:.1f} times the time, {memory:.1f} times the memory (target 11)")


def fixtures() -> None:
    models = sorted(Path(str(files("checker.fixtures"))).glob("*.yaml"))
    imports = (sys.executable, "-c", "import numpy, pint, pydantic, pluggy")
    for model in (model for model in models if "designer" in checker.load(model).bases):
        commands = [imports, (*CHECKER, "audit", model)]
        commands.append((*CHECKER, "compare", model, "designer", "thesis"))
        (floor, _), (audit, _), (compare, _) = in_turn(commands, 7)
        print(
            f"{model.stem}: audit {audit:.2f} s, {audit / floor:.2f} times the imports' "
            f"{floor:.2f} s (target 2); compare {compare / audit:.2f} times that (target 3)"
        )
        loaded = checker.load(model)
        audit = timed(partial(checker.audit, loaded), 5)[0]
        compare = timed(partial(checker.compare, loaded, "designer", "thesis"), 5)[0]
        print(f"  once loaded: audit {audit:.2f} s; compare {compare / audit:.1f} times that")


PARTS = {
    "interaction": interaction,
    "tower": whole_tower,
    "fixtures": fixtures,
    "orthogonal": orthogonal,
    "everything": everything,
    "statements": statements,
    "scaling": scaling,
}

if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
