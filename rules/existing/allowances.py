"""Whether an element has an allowance at all."""

from functools import reduce
from operator import or_

from checker.plugin import *

from ..shared import Category, HasSeismic
from . import CHECK, before

Lateral = Annotated[Flag, Ref(f"{CHECK}.lateral")]
_TYPES = {
    "extreme-torsional": "extreme_torsional",
    "extreme-soft-story": "extreme_soft_story",
    "extreme-weak-story": "extremely_weak",
    "weak-story": "weak",
}


def _is_new(name: str, flag: str) -> object:
    now_, then_ = Ref(f"irregularity.{flag}"), before(f"irregularity.{flag}")

    @step(f"existing.newly_{flag}", (), clause="")
    def is_new(
        now: Annotated[Flag, now_],
        then: Annotated[Flag, then_],
        category: Category,
        prohibited: Annotated[Table, Ref("irregularity.prohibited")],
        too_tall: Flag,
    ) -> Flag:
        """Whether the alteration brings this irregularity, and it is prohibited."""
        barred = prohibited.flag(category, name)
        return (barred | too_tall if flag == "extremely_weak" else barred) & now & ~surely(then)

    return is_new


IRREGULARITIES = [_is_new(name, flag) for name, flag in _TYPES.items()]


@step("existing.too_tall", (), clause="")
def too_tall(ratio: Annotated[Number, Ref("irregularity.weak_story")]) -> Flag:
    """Whether the building is too tall for the extremely weak story that it has."""
    return surely(ratio > 1)


@step("existing.irregular", (), clause="")
def irregular(
    seismic: HasSeismic,
    newly_extreme_torsional: Flag,
    newly_extreme_soft_story: Flag,
    newly_extremely_weak: Flag,
    newly_weak: Flag,
) -> Flag:
    """Whether the alteration makes an irregularity that is prohibited."""
    found = (newly_extreme_torsional, newly_extreme_soft_story, newly_extremely_weak, newly_weak)
    return seismic & reduce(or_, found)


@step("existing.risk_raised", CHECK, clause="")
def risk_raised(risk_category: Text, risk_before: Text) -> Flag:
    """Whether the risk category is higher than it was."""
    now, then = (
        choose((x == "I", 1), (x == "II", 2), (x == "III", 3), (x == "IV", 4), otherwise=0)
        for x in (risk_category, risk_before)
    )
    return surely(now > then) & (then > 0)


@step("existing.barred", CHECK, clause="")
def barred(
    new: Text,
    lateral: Lateral,
    snow: Flag,
    weakened: Flag,
    risk_raised: Flag,
    risk_category: Text,
    risk_before: Text,
    irregular: Flag,
) -> Text:
    """Why it has no allowance; blank where it has one."""
    unsaid = given(risk_category) & (risk_before == "")
    return choose(
        (new != "", new),
        (weakened, "it has lost capacity"),
        (risk_raised & (lateral | snow), "the risk category is higher than it was"),
        (unsaid & (lateral | snow), "the original building states no risk category"),
        (lateral & irregular, "the alteration makes a prohibited irregularity"),
        otherwise="",
    )
