"""The benchmark's calculations: clean ones, and those with one slip or blunder seeded."""

import random
import tomllib
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from benchmarks.slips.longhand import calculate
from benchmarks.slips.longhand.sheet import ROUNDINGS, Figure, Sheet, model
from benchmarks.slips.scoring import Case

KINDS = tomllib.loads(Path(__file__).with_name("slips.toml").read_text(encoding="utf-8"))
PERMITTED = KINDS.pop("permitted")
BUILDINGS = ("clinic", "depot", "school", "tower")
LISTINGS = ("full", "sparse")
HALVES = ("development", "held-out")
SEED = 2027
OUT = (
    r"left (out|off)|leav\w+ (out|off)|omit|without|\bno\b|ignor|missing|drop|neglect|forg[oe]t"
    r"|lack|\bnot (applied|included|counted|added|taken|held)|alone|\bonly\b"
    r"|(?<![\d.])[01](\.0+)?( \w+)? (in place|instead|for)\b|(=|\bas|\bof|→) [01](\.0+)?(?!\.?\d)"
)


def halves() -> dict[str, list[str]]:
    """Each kind is shuffled, and its slips are dealt to the two halves in turn."""
    order = [
        name
        for kind, slips in KINDS.items()
        for name in sorted(slips, key=lambda name: random.Random(f"{SEED} {kind} {name}").random())
    ]
    return {half: order[i::2] for i, half in enumerate(HALVES)}


def _listed(sheet: Sheet, listing: str) -> list[Figure]:
    return [figure for figure in calculate(sheet) if listing == "full" or figure.result]


def _moves(sheet: Sheet, listing: str, rounding: str) -> bool:
    """Whether a figure is over 3% off the clean one, and further than its last digit can hide."""
    clean = _listed(Sheet(sheet.building, rounding), listing)
    return any(
        abs(wrong.value - right.value) > max(0.03 * abs(right.value), 1.5 * wrong.last_digit)
        for wrong, right in zip(_listed(sheet, listing), clean, strict=True)
    )


def _fair(building: str, rounding: str, listing: str) -> bool:
    """Rounding that is carried through unlisted steps must not pass for a slip."""
    if listing == "full":
        return True
    return rounding != "two" and not _moves(Sheet(building, rounding), listing, "four")


def _case(name: str, kind: str, half: str, listing: str, sheet: Sheet, pattern: str = "") -> Case:
    reported = [figure.row for figure in _listed(sheet, listing)]
    return Case(name, kind, half, listing, pattern, model(sheet.building) | {"reported": reported})


def clean() -> Iterator[Case]:
    for listing, building in product(LISTINGS, BUILDINGS):
        for rounding in ROUNDINGS:
            if _fair(building, rounding, listing):
                sheet = Sheet(building, rounding)
                yield _case(f"{building}_{rounding}", "clean", "clean", listing, sheet)
        for name, buildings in PERMITTED.items():
            if building in buildings:
                sheet = Sheet(building, "three", name)
                yield _case(f"{building}_{name}", "permitted", "clean", listing, sheet)


def seeded() -> Iterator[Case]:
    """Each slip, in each listing that it moves, both as rounded alike and from the exact figure."""
    half_of = {name: half for half, names in halves().items() for name in names}
    for (kind, slips), listing in product(KINDS.items(), LISTINGS):
        for i, (name, (building, *rest)) in enumerate(slips.items()):
            rounding = ("three", "hand", "four")[i % 3]
            rounding = rounding if _fair(building, rounding, listing) else "three"
            if kind == "blunder":
                sheet, pattern = Sheet(building, rounding, *rest), ""
            else:
                sheet = Sheet(building, rounding, name)
                pattern = "".join(f"(?=.*(?:{says.replace('OUT', OUT)}))" for says in rest)
            if _moves(sheet, listing, rounding) and _moves(sheet, listing, "four"):
                yield _case(name, kind, half_of[name], listing, sheet, pattern)
