"""Does `checker review` find and name everyday slips? `python -m benchmarks.slips`."""

import sys

from benchmarks.slips import cases, scoring

if __name__ == "__main__":
    sys.exit(scoring.main([*cases.clean(), *cases.seeded()], "python -m benchmarks.slips"))
