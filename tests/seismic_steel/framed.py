"""Small steel frames, in kip and feet. SDS is 1, so the dead load's factors are 1.4 and 0.7."""

import checker
from checker.testing import Bench

IBC = {"05": "ibc-2009", "10": "ibc-2015", "16": "ibc-2021", "22": "ibc-2024"}
SYSTEMS = {
    "SMF": "steel-special-moment-frame",
    "IMF": "steel-intermediate-moment-frame",
    "OMF": "steel-ordinary-moment-frame",
    "SCBF": "steel-special-concentric-braces",
    "OCBF": "steel-ordinary-concentric-braces",
    "EBF": "steel-eccentric-braces",
    "BRBF": "steel-buckling-restrained-braces",
}
CASES = {
    "D": {"type": "dead"},
    "L": {"type": "live"},
    "EX": {"type": "seismic", "direction": "x"},
    "EY": {"type": "seismic", "direction": "y"},
}


def member(name, role, section, length=14, **more):
    tube = section.startswith("HSS")
    row = {"name": name, "role": role, "resists": "x", "section": section}
    row |= {"material": "A500 Gr. C" if tube else "A992", "length": f"{length} ft", **more}
    return {key: x for key, x in row.items() if x is not None}


def forces(name, column="P", **by_case):
    return [{"member": name, "case": case, column: f"{x} kip"} for case, x in by_case.items()]


def model(system, members, rows=(), edition="16", cases=None, seismic=None, **more):
    named = SYSTEMS.get(system, system) if isinstance(system, str) else system
    used = dict.fromkeys(row["case"] for row in rows)
    listed = [
        {"name": x} | CASES.get(x, {"type": "combination"}) | (cases or {}).get(x, {}) for x in used
    ]
    site = {"SDS": 1.0, "SD1": 0.6, "S1": 0.6, "rho": 1.3, "system": named}
    return {
        "codes": [IBC[edition]],
        "risk_category": "II",
        "seismic": site | (seismic or {}),
        "members": members,
        **({"cases": listed, "forces": list(rows)} if rows else {}),
        **more,
    }


def row(built, rule, **subject):
    """The rule's one row, or None."""
    name = f"seismic_steel.{rule}"
    found = checker.audit(built, only=name).rows(name, **subject)
    assert len(found) <= 1
    return found[0] if found else None


def said(result):
    return " ".join(result.notes)


def value(built, name, member):
    found = checker.audit(built, only=name).values
    return next((x.value for x in found if x.name == name and x.subject["member"] == member), None)


def scope(built):
    return {each.id: each for each in checker.audit(built).scope}


def bench(built, values=None):
    """A name with no topic is of seismic_steel."""
    own = {x if "." in x else f"seismic_steel.{x}": y for x, y in (values or {}).items()}
    return Bench(values=own, model=built)


def judged(built, rule, values=None, **subject):
    """The rule's one row with these values set, or None."""
    name = f"seismic_steel.{rule}"
    (found,) = bench(built, values).ledger(name).rows(name, **subject) or [None]
    return found
