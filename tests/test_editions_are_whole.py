"""What the engine checks in a user's plugin at load is checked here for all that is built in."""

import pytest

from checker.engine.declarations.provisions import Provision
from checker.engine.rulebook.names import Names
from checker.engine.rulebook.registry import load_registry
from checker.engine.rulebook.verify import edition_faults, provision_faults

REGISTRY = load_registry()


@pytest.mark.parametrize("code", REGISTRY.edition_files)
def test_edition_loads_and_names_only_what_exists(code):
    names = Names(REGISTRY, REGISTRY.select([code]))
    faults = [*edition_faults(names, REGISTRY.edition(code))]
    faults += provision_faults(names, REGISTRY.of(Provision))
    assert [str(fault) for fault in faults] == []


def test_every_formula_can_be_traced():
    formulas = [p.formula for p in REGISTRY.of(Provision) if p.role != "rows"]
    assert all(formula.op for formula in formulas)
