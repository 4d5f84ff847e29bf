"""The design criteria that IBC Section 1603 has drawings state, as a ledger holds them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.auditing.entries import Given, Value
from checker.auditing.ledger import Ledger
from checker.auditing.wording import amount
from checker.reports.reading import Reading
from checker.reports.words import clause_of
from checker.terminal.text import place_text

# Each is its words, the names that may hold it, and whether to say so where none does.
_CRITERIA: dict[str, list[tuple[str, str, bool]]] = {
    "General": [
        ("Risk category", "risk_category", True),
        ("Steel design method", "steel.method", False),
    ],
    "Snow": [
        ("Ground snow load, pg", "snow.ground", True),
        ("Flat-roof snow load, pf", "snow.pf", True),
        ("Exposure factor, Ce", "snow.Ce", False),
        ("Terrain", "snow.terrain", False),
        ("Roof exposure", "snow.exposure", False),
        ("Thermal factor, Ct", "snow.Ct snow.thermal", False),
        ("Importance factor, Is", "snow.Is", False),
        ("Slope factor, Cs", "snow.Cs", False),
        ("Sloped-roof snow load, ps", "snow.ps", False),
        ("Unbalanced snow load, windward", "snow.unbalanced_windward", False),
        ("Unbalanced snow load, leeward peak", "snow.unbalanced", False),
        ("Width of that peak, from the ridge", "snow.unbalanced_width", False),
        ("Drift surcharge, pd", "snow.drift_surcharge", False),
        ("Drift width, w", "snow.drift_width", False),
    ],
    "Wind": [
        ("Basic wind speed, V", "wind.speed", True),
        ("Allowable-stress wind speed, Vasd", "wind.V_asd", False),
        ("Importance factor, I", "wind.I wind.Iw", False),
        ("Exposure", "wind.exposure", True),
        ("Enclosure", "wind.enclosure", False),
        ("Internal pressure coefficient, GCpi", "wind.GCpi", True),
        ("Base shear", "wind.base_shear", False),
        ("Components and cladding: velocity pressure, qh", "cladding.qh", True),
        ("Components and cladding: zone width, a", "cladding.a", False),
    ],
    "Earthquake": [
        ("Importance factor, Ie", "seismic.Ie", True),
        ("Mapped acceleration, Ss (g)", "seismic.Ss", False),
        ("MCE acceleration, SMS (g)", "seismic.SMS", False),
        ("Mapped acceleration, S1 (g)", "seismic.S1", True),
        ("Site class", "seismic.site_class", True),
        ("Design acceleration, SDS (g)", "seismic.SDS", True),
        ("Design acceleration, SD1 (g)", "seismic.SD1", True),
        ("Seismic design category", "seismic.category", True),
        ("Force-resisting system", "seismic.system seismic.system.name", True),
        ("Response modification coefficient, R", "seismic.R", True),
        ("Deflection amplification factor, Cd", "seismic.Cd", True),
        ("Overstrength factor, Ω0", "seismic.Omega0", True),
        ("Redundancy factor, ρ", "seismic.rho", True),
        ("Fundamental period, T", "seismic.T", True),
        ("Response coefficient, Cs", "seismic.Cs", True),
        ("Design base shear, V", "seismic.base_shear", True),
        ("Second system", "seismic.second_system", False),
        ("Podium, up to level", "seismic.podium.level", False),
        ("System of the podium", "seismic.podium.system seismic.podium.system.name", False),
        ("R of the podium", "seismic.podium_R", False),
        ("Cs of the podium", "seismic.podium_Cs", False),
        ("Shear at the base of the podium", "seismic.podium_shear", False),
    ],
}
ABSENT = "not in this audit"
LEFT_OUT = (
    "IBC Section 1603 also has drawings state what this audit does not cover: soil bearing values, "
    "and flood, rain and special loads."
)


@dataclass(frozen=True)
class Criterion:
    group: str
    words: str
    text: str
    source: Value | Given | None = None

    @property
    def origin(self) -> str:
        source = self.source
        if isinstance(source, Value):
            return clause_of(source)
        if source is None:
            return "" if self.text == ABSENT else "this audit"
        return "a default" if source.default else "the model"


def _where(x: Value | Given) -> str:
    return (
        place_text(x.subject) if "direction" in x.subject else f"({', '.join(x.subject.values())})"
    )


def _text(found: Sequence[Value | Given]) -> str:
    texts = [amount(x) for x in found]
    if "system" in found[0].name:
        texts = [text.replace("-", " ") for text in texts]
    if found[0].name == "steel.method":
        texts = [text.upper() for text in texts]
    if {*texts} == {texts[0].removeprefix("-"), f"-{texts[0].removeprefix('-')}"}:
        return f"±{texts[0].removeprefix('-')}"
    if len(set(texts)) > 1:
        texts = [f"{t} {_where(x)}" for x, t in zip(found, texts, strict=True)]
    return "; ".join(dict.fromkeys(texts))


def _irregularities(r: Reading) -> Criterion:
    """Those that the model states, and those that its weights and drifts show."""
    stated = r.stated("seismic.irregularities")
    names = [
        x.replace("-", " ")
        for g in stated
        for x in str(g.value).split(", ")
        if x not in ("", "none")
    ]
    shown = (v for v in r.ledger.values if v.name.startswith("irregularity.") and v.value is True)
    names += [v.name.partition(".")[2].replace("_", " ") for v in shown]
    none = (
        "none, as stated"
        if stated and not getattr(stated[0], "default", False)
        else "none is stated, and none was found"
    )
    return Criterion(
        "Earthquake",
        "Irregularities",
        ", ".join(dict.fromkeys(names)) or none,
        stated[0] if stated else None,
    )


def _procedures(r: Reading) -> Iterator[Criterion]:
    least = any(v.value == "A" for v in r.stated("seismic.category"))
    static = "least lateral force, for category A" if least else "equivalent lateral force"
    used: dict[str, list[str]] = {}
    for case in (c for c in r.table("cases", name=str, type=str) if c["type"] == "seismic"):
        used.setdefault("modal response spectrum" if case.get("spectrum") else static, []).append(
            case["name"]
        )
    text = "; ".join(f"{words} ({', '.join(cases)})" for words, cases in used.items())
    source = Given("cases", {}, text, "") if used else None
    yield Criterion(
        "Earthquake",
        "Analysis procedure of the design",
        text or "not known: the model has no seismic case",
        source,
    )
    if r.values("seismic.base_shear"):
        yield Criterion("Earthquake", "Procedure for V in this audit", static)


def _live_loads(r: Reading) -> Iterator[Criterion]:
    units = {c.name: c.unit for c in r.ledger.columns}
    rows = r.table("area_loads", name=str, live=float)
    for row in rows:
        load = Given("area_loads.live", {}, row["live"], units["area_loads.live"])
        text = amount(load)
        if more := row.get("partitions"):
            name = "area_loads.partitions"
            text += f", and {amount(Given(name, {}, more, units[name]))} for partitions"
        yield Criterion("Live load", row["name"], text, load)
    if not rows:
        yield Criterion("Live load", "Floors and roofs", ABSENT)


def criteria(ledger: Ledger) -> Iterator[Criterion]:
    r = Reading(ledger)
    for group, wanted in _CRITERIA.items():
        found = [next(filter(None, map(r.stated, names.split())), None) for _, names, _ in wanted]
        if not any(found):
            yield Criterion(group, "All criteria", ABSENT)
        for (words, _, required), each in zip(wanted, found, strict=True):
            if each:
                stated = [g for g in ledger.inputs if g.name == each[0].name and not g.default]
                as_stated = stated and _text(stated) == _text(each)
                yield Criterion(group, words, _text(each), (stated if as_stated else each)[0])
            elif required and any(found):
                yield Criterion(group, words, ABSENT)
        if group == "General":
            yield from _live_loads(r)
    if r.stated("seismic.category"):
        yield _irregularities(r)
        yield from _procedures(r)
