"""A topic's tests, collected once and run as often as the mutants need."""

import gc
import inspect
import signal
import sys
import warnings
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from time import process_time
from typing import Any

import pytest
from _pytest.runner import runtestprotocol

from benchmarks.mutation.mutant import Mutant, Reach, Refused
from benchmarks.mutation.trace import Probe, Trace

# Snapshots notice change but prove no number, and a property test takes seconds.
_SNAPSHOTS = {"data_regression", "file_regression", "num_regression"}
_OPTIONS = ("-m", "not hypothesis", "--assert=plain", "-qq", "--no-summary")
_HANG = 30
_source = cache(inspect.getsource)


@dataclass(frozen=True)
class Result:
    fate: str
    """`caught`, `refused`, or for a survivor `unchanged`, `unnoticed` or `given up`."""
    test: str = ""


def _passes(item: pytest.Item) -> bool:
    """Every fixture is torn down afterwards, so that no result outlives its mutant."""
    signal.setitimer(signal.ITIMER_VIRTUAL, _HANG)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", RuntimeWarning)
            return not any(report.failed for report in runtestprotocol(item, log=False))
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def _hung(*_: object) -> None:
    pytest.fail("it does not end")


class Suite:
    def __init__(self, items: Sequence[pytest.Function]) -> None:
        self.items = {i.nodeid: i for i in items if _SNAPSHOTS.isdisjoint(i.fixturenames)}
        self.files = {test.partition("::")[0] for test in self.items}
        self._trace = Trace()
        self._seconds: dict[str, float] = {}
        self._tried: Counter[tuple[str, Any]] = Counter()
        self._caught: Counter[tuple[str, Any]] = Counter()

    def record(self) -> None:
        """Run each test once. One that fails already would seem to catch every mutant."""
        signal.signal(signal.SIGVTALRM, _hung)
        gc.disable()
        for test, item in list(self.items.items()):
            # Laying out a traceback takes longer than most tests.
            vars(item).update(
                dict.fromkeys(("repr_failure", "_repr_failure_py"), lambda *_, **__: "")
            )
            with self._trace.recording(test):
                start = process_time()
                if not _passes(item):
                    print(f"{test} fails with no mutant, and is left out", file=sys.stderr)
                    del self.items[test]
                self._seconds[test] = process_time() - start
        gc.freeze()
        gc.enable()

    def require(self, test: str) -> None:
        if not _passes(self.items[test]):
            pytest.exit(f"{test} still fails once the mutants are gone", 2)

    def _price(self, test: str, site: str, reach: Reach) -> float:
        """Its time over the odds that it catches a mutant here."""
        function = self.items[test].function
        odds = 4.0 if any(f'{p.name}"' in _source(function) for p in reach.provisions) else 1.0
        for each in (test, function):
            odds *= (0.3 + self._caught[site, each]) / (1 + self._tried[site, each])
        return self._seconds[test] / odds

    def judge(self, mutant: Mutant, budget: float, last: str = "") -> Result:
        """Run the test that last caught it, then those whose values it changes, until one fails."""
        reach = mutant.reach()
        try:
            with mutant.applied():
                if last in self.items and not _passes(self.items[last]):
                    return Result("caught", last)
                return self._hunt(mutant.site, reach, budget)
        except Refused:
            return Result("refused")

    def _hunt(self, site: str, reach: Reach, budget: float) -> Result:
        waiting, probe, fate = self._trace.reaching(reach), Probe(reach), "unchanged"
        waiting = {test: calls for test, calls in waiting.items() if test in self.items}
        slow = False
        while waiting:
            for test in sorted(waiting, key=lambda test: self._price(test, site, reach)):
                calls = waiting.pop(test)
                if not calls or any(map(probe.changes, calls)):
                    break
            else:
                break
            if budget < self._seconds[test]:
                slow = True
                waiting = {x: calls for x, calls in waiting.items() if self._seconds[x] <= budget}
                continue
            budget -= self._seconds[test]
            fate, item = "unnoticed", self.items[test]
            keys = [(site, test), (site, item.function)]
            self._tried.update(keys)
            if not _passes(item):
                self._caught.update(keys)
                return Result("caught", test)
        return Result("given up" if slow else fate)


def with_suite(paths: Sequence[Path | str], work: Callable[[Suite], None]) -> int:
    """Do the work in place of pytest's own loop over these tests."""

    class Plugin:
        @pytest.hookimpl(tryfirst=True)
        def pytest_runtestloop(self, session: Any) -> bool:
            if not session.testsfailed:
                work(Suite(session.items))
            return True

    options = [*_OPTIONS, "--capture=no", "-p", "no:logging"]
    return pytest.main([*map(str, paths), *options], plugins=[Plugin()])
