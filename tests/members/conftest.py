import pytest

import checker
from checker.testing import Bench

UNITS = {"P": "kip", "V": "kip", "V_minor": "kip", "station": "ft"}
UNITS |= dict.fromkeys(("Mx", "My", "T"), "kip-ft")
TYPES = {
    "D": "dead",
    "SDL": "dead",
    "L": "live",
    "Lr": "roof_live",
    "S": "snow",
    "WX": "wind",
    "WY": "wind",
    "EX": "seismic",
    "EY": "seismic",
}
W14X99 = {"section": "W14X99", "material": "A992", "length": "14 ft"}


def _model(*forces, codes="ibc-2018", member=None, members=("C",), cases=None, **sections):
    """Rows in kip and feet, of member C in case U unless they say. A case's name gives its type."""
    rows = [
        {"member": "C", "case": "U"}
        | {key: f"{x} {UNITS[key]}" if key in UNITS else x for key, x in row.items()}
        for row in forces
    ]
    options = cases or {}
    listed = [
        {"name": name, "type": TYPES.get(name, "combination")}
        | ({"direction": name[1].lower()} if name[0] in "WE" else {})
        | options.get(name, {})
        for name in dict.fromkeys([*(row["case"] for row in rows), *options])
    ]
    shape = {key: x for key, x in (W14X99 | (member or {})).items() if x is not None}
    return {
        "codes": [codes] if isinstance(codes, str) else codes,
        "members": [{"name": name, **shape} for name in members],
        **({"cases": listed, "forces": rows} if rows else {}),
        **sections,
    }


@pytest.fixture(scope="session")
def model():
    return _model


@pytest.fixture(scope="session")
def bench():
    """A bench of a model that `model` builds. A value's name is under `steel` unless it says."""

    def make(*forces, values=None, **options):
        stated = {(k if "." in k else f"steel.{k}"): x for k, x in (values or {}).items()}
        built = _model(*forces, **options)
        return Bench(built.pop("codes"), stated, model=built)

    return make


@pytest.fixture(scope="session")
def judge():
    """The row of one rule for member C, in a model that `model` builds."""

    def row(*forces, rule="steel.interaction", under=(), basis=None, **options):
        ledger = checker.audit(_model(*forces, **options), only=rule, codes=under, basis=basis)
        found = ledger.rows(rule, member="C")
        assert len(found) <= 1
        return found[0] if found else None

    return row


@pytest.fixture(scope="session")
def strengths():
    """Pc, Pt, Mcx, Mcy and Vc of member C, in kip and feet. Their own tests are under steel."""

    def values(**options):
        names = [f"steel.{name}" for name in ("Pc", "Pt", "Mcx", "Mcy", "Vc")]
        ledger = checker.audit(_model(**options), only=names)
        return {v.name[6:]: v.value for v in ledger.values if v.subject == {"member": "C"}}

    return values
