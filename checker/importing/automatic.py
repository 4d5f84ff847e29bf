"""What the automatic wind and seismic loads state, where they follow ASCE 7 or the IBC."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from checker.importing.draft import Draft, quoted
from checker.readers.csi.columns import NAME, numbers, words
from checker.readers.csi.layouts import Layout
from checker.readers.sheet import Sheet
from checker.readers.words import some
from checker.units import SPEED, TEXT, TIME, Kind

AMERICAN = re.compile(r"ASCE ?7[- ]\d\d|IBC ?\d{4}", re.IGNORECASE)
Keys = Mapping[str, tuple[Kind, *tuple[str, ...]]]
"""By our key: its kind, and its headings."""


def stated_loads(
    draft: Draft, layout: Layout, sheets: Sequence[Sheet], keys: Keys
) -> dict[str, dict[str, str]]:
    """By key, what each load pattern that follows ASCE 7 or the IBC says."""
    said: dict[str, dict[str, str]] = defaultdict(dict)
    for sheet in layout.among(sheets):
        for key, (kind, *headings) in keys.items() if AMERICAN.search(sheet.title) else ():
            if kind is TEXT:
                values = [quoted(text) if text else "" for text in words(sheet, *headings)]
            else:
                unit = {TIME: "s", SPEED: "mph"}.get(kind, "")
                sizes = numbers(sheet, kind, *headings, unit=unit).tolist()
                values = [draft.amount(x, kind, 7) if 0 < x < math.inf else "" for x in sizes]
            said[key] |= {n: x for n, x in zip(words(sheet, *NAME), values, strict=True) if x}
    return said


def agreed(draft: Draft, said: Mapping[str, Mapping[str, str]], section: str) -> dict[str, str]:
    found = {}
    for key, values in said.items():
        if len(distinct := list(dict.fromkeys(values.values()))) == 1:
            found[key] = distinct[0]
        elif distinct:
            draft.to_give.append(f"{section}.{key}: the load patterns differ ({some(distinct)})")
    return found
