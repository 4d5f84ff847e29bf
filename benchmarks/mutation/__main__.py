"""Would the tests notice a wrong formula or number? `python -m benchmarks.mutation wind`."""

import argparse
import subprocess
import sys
from dataclasses import asdict
from functools import partial
from time import process_time

from benchmarks.mutation import results
from benchmarks.mutation.mutant import ROOT
from benchmarks.mutation.suite import Suite, with_suite
from benchmarks.mutation.topics import TOPICS


def _is_settled(entry: dict[str, str], suite: Suite) -> bool:
    """Refused, or caught by a test that is not known to be gone."""
    if entry.get("fate") != "caught":
        return entry.get("fate") == "refused"
    file = entry["test"].partition("::")[0]
    return entry["test"] in suite.items if file in suite.files else (ROOT / file).exists()


def _judge(topic: str, args: argparse.Namespace, suite: Suite) -> None:
    mutants = {str(mutant): mutant for mutant in TOPICS[topic].mutants()}
    earlier, resume = results.read(topic), args.resume or args.tests
    entries = {name: earlier[name] for name in mutants if name in earlier}
    suite.record()
    print(f"{topic}: {len(suite.items)} tests recorded in {process_time():.0f} s", file=sys.stderr)
    killers = set()
    try:
        for count, (name, mutant) in enumerate(mutants.items(), 1):
            entry = entries.get(name, {})
            if args.match in name and not (resume and _is_settled(entry, suite)):
                result = suite.judge(mutant, args.budget, entry.get("test", ""))
                # A few tests that miss a mutant say nothing new of it.
                if not args.tests or result.test or entry.get("fate") in (None, "caught"):
                    entries[name] = {"kind": mutant.kind, **asdict(result)}
                killers.add(result.test)
            if count % 250 == 0 or count == len(mutants):
                print(
                    f"{topic}: {count} of {len(mutants)}, {process_time():.0f} s", file=sys.stderr
                )
    finally:
        # A catch counts only if its test passes again once the mutants are gone.
        for test in killers - {""}:
            suite.require(test)
        results.write(topic, {name: entries[name] for name in mutants if name in entries})


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.mutation", description=__doc__)
    parser.add_argument("topics", nargs="*", help=f"any of {', '.join(TOPICS)}; by default all")
    parser.add_argument("--match", default="", help="only mutants whose name holds this text")
    parser.add_argument("--resume", action="store_true", help="keep the last run's catches")
    parser.add_argument("--tests", nargs="+", help="resume, and try only these files of tests")
    parser.add_argument("--budget", type=float, default=4, help="CPU seconds for each mutant")
    parser.add_argument("--report", action="store_true", help="print the last results, and stop")
    args = parser.parse_args()
    if unknown := [topic for topic in args.topics if topic not in TOPICS]:
        parser.error(f"unknown topic {unknown[0]}; use {', '.join(TOPICS)}")
    if any("::" in path for path in args.tests or ()):
        parser.error("--tests takes whole files or folders")
    topics = args.topics or list(TOPICS)
    if not args.report and len(topics) == 1:
        tests = args.tests or TOPICS[topics[0]].tests()
        if status := with_suite(tests, partial(_judge, topics[0], args)):
            print(f"the tests of {topics[0]} must pass first: run pytest", file=sys.stderr)
            return status
    elif not args.report:
        # A topic's recorded evaluations are large, so each has a process of its own.
        flags = [f"--match={args.match}", f"--budget={args.budget}", *["--resume"] * args.resume]
        flags += ["--tests", *args.tests] if args.tests else []
        for topic in topics:
            command = [sys.executable, "-m", __package__, topic, *flags]
            if status := subprocess.run(command, stdout=subprocess.DEVNULL).returncode:
                return status
    for topic in topics:
        print(*results.survivors(topic), sep="\n")
    print(f"\n{results.tables(topics)}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
