"""Times the reports of a building with many members: python benchmarks/reports.py [MEMBERS]"""

import shutil
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import yaml

import checker
from checker.engine.rulebook.registry import load_registry
from checker.reports.report import Report

BUILDING = Path(__file__).parents[1] / "tests/reports/building.yaml"
SECTIONS = [f"W14X{w}" for w in (48, 53, 61, 68, 74, 82, 90, 99, 109, 120, 132, 145, 159, 176)]


def large_model(folder, count):
    """Columns of 14 sections under four cases at three stations. A few in a hundred fail."""
    random = np.random.default_rng(1)
    members, forces = (
        ["name,section,material,length (ft)"],
        ["member,case,station (ft),P (kip),Mx (kip-ft),V (kip)"],
    )
    for i in range(count):
        section = SECTIONS[i % len(SECTIONS)]
        size = int(section[4:]) * random.uniform(0.3, 1.05)
        members.append(f"C{i},{section},A992,13")
        for case, P, M in (("D", 2.6, 0.4), ("L", 1.3, 0.3), ("WY", 0.3, 0.6), ("EX", 0.4, 1.2)):
            P, M = size * P * random.uniform(0.3, 1.3), size * M * random.uniform(0.2, 1.6)
            forces += (
                f"C{i},{case},{x},{P:.1f},{M * (1 - x / 9):.1f},{M / 9:.1f}" for x in (0, 6.5, 13)
            )
    (folder / "members.csv").write_text("\n".join(members))
    (folder / "forces.csv").write_text("\n".join(forces))
    model = yaml.safe_load(BUILDING.read_text()) | {
        "members": "members.csv",
        "forces": "forces.csv",
    }
    (folder / "large.yaml").write_text(yaml.safe_dump(model))
    return folder / "large.yaml"


def opening(page):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        session = tab.context.new_cdp_session(tab)
        session.send("Performance.enable")
        start = time.perf_counter()
        tab.goto(page.as_uri())
        tab.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
        elapsed = time.perf_counter() - start
        metrics = {m["name"]: m["value"] for m in session.send("Performance.getMetrics")["metrics"]}
        return f"{elapsed:.1f} s, with {metrics['ProcessTime']:.1f} s of processor time"


def main(count):
    with tempfile.TemporaryDirectory() as name:
        ledger = checker.audit(large_model(Path(name), count))
        failed = sum(row.status == "fail" for row in ledger.results)
        print(f"{count} members, {len(ledger.results)} rows, {failed} failures; processor time:")
        for report in load_registry(()).of(Report, of="audit"):
            if report.variant == "audit":
                start, content = time.process_time(), report.write(ledger)
                data = content.encode() if isinstance(content, str) else content
                Path(name, f"report.{report.name}").write_bytes(data)
                seconds = time.process_time() - start
                print(f"{report.name:9}{seconds:6.1f} s {len(data) / 1e6:6.1f} MB", flush=True)
        if shutil.which("chromium"):
            print(f"the page opens in {opening(Path(name, 'report.html'))}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 5000)
