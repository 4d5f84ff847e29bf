"""What each row says of the element's change."""

from math import inf

from checker.plugin import *

from . import CHECK, KEY
from .allowances import Lateral
from .checks import shown

_RATIOS = "its ratio was {before}{a} and is {after}{b}"


@step("existing.outcome", CHECK, clause="")
def outcome(
    lateral: Lateral, DCR: Number, within: Flag, close: Text, barred: Text, gravity_barred: Text
) -> Text:
    """How it stands against its allowance, and as new work."""
    meets = DCR <= 1
    return choose(
        (surely(where(lateral, barred, gravity_barred) != ""), "no allowance: judged as new work"),
        (~known(within), "change not known: judged as new work"),
        (within & meets & (close != ""), "within the allowance"),
        (within & meets, "within the allowance, and strong enough as new work"),
        (within, "within the allowance: overstressed, but may stay"),
        (meets, "beyond the allowance, but strong enough as new work"),
        otherwise="beyond the allowance, and too weak as new work",
    )


def _percent(growth: Term) -> dict[str, Term]:
    return {"way": where(growth < 1, "down", "up"), "by": shown(100 * abs(growth - 1), 2)}


def _as_new_work(rule: Limit, barred: Term, is_known: Term) -> Limit:
    closed = surely(barred != "")
    return rule.note(
        "it has no allowance, since {why}; it is judged as new work", closed, why=barred
    ).note("its change is not known, so it is judged as new work", ~is_known & ~closed)


def _in_brackets(texts: list[str]) -> list[str]:
    return [text and f" ({text})" for text in texts]


def _ratios(before: Term, after: Term, *figures: Term) -> dict[str, Term]:
    a, b = (compute("brackets", _in_brackets, x, kind=Text) for x in figures)
    return {"before": shown(before), "after": shown(after), "a": a, "b": b}


@caveat("existing.lateral")
def change_of_ratio(
    rule: Limit,
    DCR: Number,
    DCR_before: Number,
    allowed: Number,
    barred: Text,
    outcome: Text,
    figures_before: Text,
    figures_after: Text,
) -> Limit:
    """The row shows the ratio before and after."""
    both = known(DCR) & surely(DCR_before > 0)
    values = _ratios(DCR_before, DCR, figures_before, figures_after)
    values |= _percent(where(both, DCR / DCR_before, 1))
    said = _RATIOS + ", {way} {by}%"
    return (
        _as_new_work(rule, barred, known(allowed))
        .note(said + ". It is {outcome}", both & known(allowed), outcome=outcome, **values)
        .note(said, both & ~known(allowed), **values)
        .assume("the earthquake on an existing element is taken in full, and not reduced to 75%")
    )


@caveat("existing.gravity")
def change_of_load(
    rule: Limit,
    growth: Number,
    effect: Text,
    is_moment: Flag,
    Pbefore: Force,
    Pafter: Force,
    Mbefore: Moment,
    Mafter: Moment,
    outcome: Text,
    gravity_barred: Text,
) -> Limit:
    """The row shows the load before and after."""
    has_one, loaded = gravity_barred == "", surely(growth < inf)
    said = "its {effect} was {then} and is {now}, {way} {by}%"
    rule = _as_new_work(rule, gravity_barred, known(growth))
    for kind, then, now in ((is_moment, Mbefore, Mafter), (~is_moment, Pbefore, Pafter)):
        values = {"effect": effect, "then": then, "now": now, **_percent(where(loaded, growth, 1))}
        rule = rule.note(
            said + ". It is {outcome}", kind & loaded & has_one, outcome=outcome, **values
        )
        rule = rule.note(said, kind & loaded & ~has_one, **values)
    unloaded = known(growth) & ~loaded & has_one
    return rule.note("it had no {effect} as first built", unloaded, effect=effect)


@caveat("existing.gravity")
def ratios_and_loads(
    rule: Limit,
    DCR: Number,
    DCR_before: Number,
    figures_before: Text,
    figures_after: Text,
    new: Text,
    each: Text,
    most: Number,
    gravity_allowance: Number,
) -> Limit:
    """The row shows both ratios, and each load's own change."""
    singly = (most > gravity_allowance) & surely(DCR > 1) & surely(rule.passes)
    ratios, text = (
        _ratios(DCR_before, DCR, figures_before, figures_after),
        "the loads change by: {each}",
    )
    doubt = ". The sum is tested here; if the clause is read load by load, it has no allowance"
    return (
        rule.note(_RATIOS, known(DCR_before), **ratios)
        .note(text, (each != "") & (new == "") & ~singly, each=each)
        .note(text + doubt, singly, each=each)
    )


@plausibility(KEY)
def nothing_removed(
    gone: Annotated[Text, Ref(f"{CHECK}.gone")], element: Annotated[Number, Ref(f"{CHECK}.element")]
) -> Require:
    named = largest(element, CHECK, take=gone, empty="")  # Every check has the same list.
    text = "the alteration removes {named}; check that what each carried has another path"
    return Require(named == "", text, named=named)


@plausibility(KEY)
def something_differs(
    before: Annotated[Number, Ref(f"{CHECK}.before")],
    after: Annotated[Number, Ref(f"{CHECK}.after")],
) -> Require:
    changed = count(may_be(before != after), CHECK) > 0
    text = (
        "no element's ratio differs from the original's; check that the basis describes it as"
        " first built"
    )
    return Require(changed | (count(known(after), CHECK) == 0), text)


@caveat("existing.lateral", "existing.gravity")
def strengthened(rule: Limit, stronger: Flag) -> Limit:
    """The allowance is for an element that stays."""
    text = "it is taken as strengthened, and not as replaced; give a new element a new name"
    return rule.note(text, when=stronger & surely(rule.passes))
