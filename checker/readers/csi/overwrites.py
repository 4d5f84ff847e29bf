"""What the designer has overwritten for single members in the program's steel design."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker.readers.cells import fold, text_of
from checker.readers.csi import layouts
from checker.readers.csi.columns import names_in
from checker.readers.sheet import Sheet
from checker.units import NUMBER, STRESS

USED = {
    "Lx": r"x?l(ratio)?major|unbracedlengthratiomajor",
    "Ly": r"x?l(ratio)?minor|unbracedlengthratiominor",
    "Lb": r"x?l(ratio)?ltb|unbracedlengthratioltb",
    "Kx": r"(effectivelengthfactor)?x?k2?major",
    "Ky": r"(effectivelengthfactor)?x?k2?minor",
    "K1": r"(effectivelengthfactor)?k1m(aj|in)or|km(aj|in)orbraced",
    "B1": r"(nonswaymomentfactor)?b1m(aj|in)or",
    "K_ltb": r"(effectivelengthfactor)?kltb",
    "Cb": r"(bendingcoefficient)?cb",
    "Cmx": r"(momentcoefficient)?cmmajor",
    "Cmy": r"(momentcoefficient)?cmminor",
    "B2": r"(swaymomentfactor)?b2m(aj|in)or",
    "net_area": r"(net)?area(tototalarea)?ratio",
    "Fy": r"(yieldstress)?fy|yieldstress",
}
HARMLESS = re.compile(
    # Names, and what the audit finds for itself or leaves in the scope.
    r"story|label|frame|uniquename|guid|designtype|fram(e|ing)type|connectiontype|relhinge.*|relyc.*"
    r"|(r?llrf|rllf|liveloadreductionfactor)|omega0?|ry|.*bc?cr|hss.*|reducehss.*"
    r"|.*(defl|camber).*|(dl|sdlandll|ll|total|net)(rat|abs)|(abs|rel)(dl|ll|sl|tl)|.*limit.*"
    # A composite beam's braces and studs, on which bare steel does not rely.
    r"|(point|unif)brace|rel(loc|start|end)|abs(loc|start|end)|.*stud.*"
)
_UNSET = ("", "0", "programdetermined", "none", "default", "no")


def is_set(text: str) -> bool:
    """Whether a setting says more than that it is left to the program."""
    return fold(text) not in _UNSET


def field_name(heading: str) -> str:
    """A setting's heading in nothing but small letters and digits."""
    return re.sub(r"[^a-z0-9]", "", fold(heading))


@dataclass
class Overwrites:
    values: dict[str, float] = field(default_factory=dict)
    """By the keys of `USED`. A length is a share of the member's."""
    section: str = ""
    """The section that it is designed with."""
    others: list[str] = field(default_factory=list)
    """What is overwritten and is not understood, each with its value."""


def overwrites_in(sheets: Sequence[Sheet]) -> dict[str, Overwrites]:
    found: dict[str, Overwrites] = defaultdict(Overwrites)
    for sheet in (
        *layouts.STEEL_OVERWRITES.among(sheets),
        *layouts.COMPOSITE_OVERWRITES.among(sheets),
    ):
        names = names_in(sheet)
        for column in sheet.columns:
            word = field_name(column.header)
            rows = np.flatnonzero(column.typed.where(lambda cell: is_set(text_of(cell))))
            key = next(
                (
                    key
                    for key, words in USED.items()
                    if re.fullmatch(words, word) or re.fullmatch(words, fold(column.name))
                ),
                "",
            )
            if key and len(rows) and (column.unit or key != "Fy"):
                bare = column if key == "Fy" else replace(column, header=word, units_row="")
                part = replace(sheet, columns=[bare]).take(rows)
                values = part.numbers(STRESS if key == "Fy" else NUMBER, bare.name)
                for row, value in zip(rows.tolist(), values.tolist(), strict=True):
                    own = found[names[row]].values
                    if value > 0:
                        own[key] = max(value, own.get(key, 0))
            elif re.fullmatch("(current)?(design)?sect(ion)?", word):
                for row in rows.tolist():
                    found[names[row]].section = text_of(column.typed[row])
            elif not HARMLESS.fullmatch(word):
                for row in rows.tolist():
                    found[names[row]].others.append(f"{column.name} = {text_of(column.typed[row])}")
    return dict(found)
