"""The mutation runner reaches into the engine, so a change there must not leave it blind."""

from importlib import import_module
from pathlib import Path

import pytest
from pytest import approx

from checker.testing import Bench

pytest.importorskip("cosmic_ray")


@pytest.fixture
def runner(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[1])
    return lambda name: import_module(f"benchmarks.mutation.{name}")


def snow_mutant(runner, *words):
    mutants = runner("topics").TOPICS["snow"].mutants()
    return next(m for m in mutants if all(word in str(m) for word in words))


def flat_roof(category="III"):
    snow = {"ground": "50 psf", "Ce": 1, "Ct": 1}
    return Bench("asce7-16", model={"risk_category": category, "snow": snow}).value("snow.flat")


@pytest.mark.parametrize("words", [("flat_roof:", "«0.7»"), ("snow.importance: III",)])
def test_a_mutant_is_traced_applied_and_undone(runner, words):
    mutant, tracing = snow_mutant(runner, *words), runner("trace")
    trace = tracing.Trace()
    with trace.recording("roof"):
        flat_roof()
    calls = trace.reaching(mutant.reach())["roof"]
    assert not any(map(tracing.Probe(mutant.reach()).changes, calls))
    with mutant.applied():
        assert any(map(tracing.Probe(mutant.reach()).changes, calls))
        assert flat_roof() == approx(1.05 * 0.7 * 1.1 * 50)
    assert flat_roof() == approx(0.7 * 1.1 * 50)


def test_a_mutant_of_the_wrong_dimension_is_refused_and_undone(runner):
    mutant = snow_mutant(runner, "flat_roof:", "Is «*» pg")
    with pytest.raises(runner("mutant").Refused), mutant.applied():
        pass
    assert flat_roof() == approx(0.7 * 1.1 * 50)


@pytest.mark.parametrize(
    "words", [("overturning:", "«+» anchorage"), ("roof_suction:", "«>» rule.limit")]
)
def test_a_mutant_of_a_check_or_its_caveat_reaches_the_registered_rule(runner, words):
    mutants = runner("topics").TOPICS["stability"].mutants()
    mutant = next(m for m in mutants if all(word in str(m) for word in words))
    (rule,) = mutant.reach().provisions

    def operations():
        return [t.op for t in rule.formula.walk()]

    before = operations()
    with mutant.applied():
        assert operations() != before
    assert operations() == before


def test_every_number_of_every_edition_file_belongs_to_a_topic(runner):
    every = {
        str(m)
        for f in Path(runner("mutant").ROOT).glob("codes/**/*.toml")
        for m in runner("editions").edition_mutants(f)
    }
    topics = runner("topics").TOPICS.values()
    assert every - {str(m) for topic in topics for m in topic.edition_mutants()} == set()
