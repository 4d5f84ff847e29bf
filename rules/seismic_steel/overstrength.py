"""A member's axial force with and without overstrength, and the columns' check under it."""

from math import inf

import numpy as np

from checker.plugin import *

from ..combinations.serving import ROUNDING
from ..combinations.stated import Factors, written_out
from ..shared import ActsAs, CaseDirection, LoadFactor, by_method
from ..steel.members.checks import where_loaded
from ..steel.members.demands import COMBINED, Source, Stated
from . import of_frame, only_if_whole

Em = Annotated[Flag, Ref("combination.overstrength")]
Declared = Annotated[Flag, Ref("cases.overstrength")]
MarkedForEm = Annotated[Flag, Ref("steel.overstrength")]


def greatest(x: Term, counts: Term, combination: str = "combination") -> Term:
    """A member's greatest value where it is known, and zero if that is more."""
    found = x.unless(~surely(counts) | ~known(x), absent())
    return maximum(largest(found, ("point", combination), by="member", empty=0), 0)


@step("seismic_steel.column", "member", clause="")
def column(resisting: Flag, role: Text) -> Flag:
    """Whether the member is a column of the seismic system."""
    return resisting & surely(role == "column")


@step("seismic_steel.needs_Em", "member", clause="")
def needs_Em(whole_member: MarkedForEm, marked: Flag, column: Flag, in_ordinary_V: Flag) -> Flag:
    """Whether some rule needs the member's forces with overstrength."""
    return whole_member | (marked & (column | in_ordinary_V))


@step("seismic_steel.by_load_cases", "member", clause="")
def by_load_cases(
    rows_in_case: Number, acts_as: ActsAs, along: CaseDirection, direction: Text, acts: Flag
) -> Flag:
    """Whether the member has forces in a seismic case along each direction that it resists."""
    shakes = (acts_as == "seismic") & (along.otherwise(direction) == direction)
    return count(acts & (count(shakes & (rows_in_case > 0), "case") == 0), "direction") == 0


@rows("Em_term", "seismic_steel", factor=Number, source=Text)
def terms(lookup: Lookup, declared: Declared, factors: Factors) -> Rows:
    """Each load case in the factors of each case that is marked as holding overstrength."""
    found: list[tuple[int, str, float]] = []
    if lookup.any(declared):
        cases, texts = lookup.labels("case"), lookup.values(factors.otherwise(""), "case").tolist()
        sums = written_out(cases, texts)[0]
        for n in np.flatnonzero(lookup.values(declared, "case")).tolist():
            found += [
                (n, name, abs(x)) for own in sums.get(cases[n], ()) for name, x in own.items()
            ]
    case, source, factor = zip(*found, strict=True) if found else ((),) * 3
    columns = {"source": np.array(source, str), "factor": np.array(factor, float)}
    return Rows(len(found), keys={"case": np.array(case, np.intp)}, columns=columns)


@step("seismic_steel.holds_Em", ("case", "direction"), clause="")
def holds_Em(
    declared: Declared,
    factors: Factors,
    source: Annotated[Text, Ref("Em_term.source")],
    factor: Annotated[Number, Ref("Em_term.factor")],
    acts_as: ActsAs,
    along: CaseDirection,
    direction: Text,
    load_factor: LoadFactor,
    Omega0: Annotated[Number, Ref("seismic.case_Omega0")],
    method: Text,
) -> Flag:
    """Whether a case is marked as holding overstrength, and its factors do not belie that."""
    shakes = (acts_as == "seismic") & (along.otherwise(direction) == direction)
    needed = where(shakes, where(method == "asd", 0.7, 1) * Omega0 / load_factor, inf)
    enough = surely(factor + ROUNDING >= at(needed, case=source))
    return declared & (~given(factors) | (count(enough, "Em_term", by="case") > 0))


@step("seismic_steel.by_declared_cases", "member", clause="")
def by_declared_cases(rows_in_case: Number, holds_Em: Flag, acts: Flag) -> Flag:
    """Whether the member has forces with overstrength along each direction that it resists."""
    bare = acts & (count(holds_Em & (rows_in_case > 0), "case") == 0)
    return count(bare, "direction") == 0


@step("seismic_steel.under_Em", COMBINED, clause="")
def under_Em(
    em: Em,
    stated: Stated,
    source: Source,
    declared: Declared,
    loaded: Flag,
    takes_load_cases: Flag,
    formed: Flag,
) -> Flag:
    """Whether this point has forces in this combination, and it holds overstrength."""
    ours = where(em, where(takes_load_cases, formed, False), False)
    return where(stated, at(declared, action=source) & loaded, ours)


@step("seismic_steel.forces_whole", "member", clause="")
def forces_whole(
    whole: Flag,
    loaded: Flag,
    P_greatest: Force,
    by_load_cases: Flag,
    rows_in_case: Number,
    acts_as: ActsAs,
) -> Flag:
    """Whether the member's axial force is known in all the ordinary combinations."""
    found = count(loaded & (P_greatest > 0), COMBINED, by="member")
    combined = count((acts_as == "combination") & (rows_in_case > 0), "case") > 0
    unshaken = missing("forces in a seismic case along each direction that the member resists")
    return (whole & (found >= 0)).unless(~by_load_cases & ~combined, unshaken)


@step("seismic_steel.Em_whole", "member", clause="")
def Em_whole(
    forces_whole: Flag,
    under_Em: Flag,
    P_greatest: Force,
    by_load_cases: Flag,
    by_declared_cases: Flag,
) -> Flag:
    """Whether the member's axial force is known with overstrength too."""
    found = count(under_Em & (P_greatest > 0), COMBINED, by="member")
    lacking = missing(
        "a column's load cases, or combination cases that are marked cases.overstrength and hold"
        " Ω0 on a case for strength along the column's frame"
    )
    return (forces_whole & (found >= 0)).unless(
        known(forces_whole) & ~by_load_cases & ~by_declared_cases, lacking
    )


@step("seismic_steel.P_ordinary", "member", clause="", symbol=by_method("Pu", "Pa"))
def ordinary_compression(P_greatest: Force, loaded: Flag, under_Em: Flag) -> Force:
    """Greatest compression without overstrength."""
    return greatest(P_greatest, loaded & ~under_Em)


@step("seismic_steel.P_column", "member", clause="", symbol="Pr")
def column_compression(
    P_greatest: Force, loaded: Flag, under_Em: Flag, column: Flag, Em_in_Pr: Flag
) -> Force:
    """Greatest compression, with overstrength where the edition asks it of a column."""
    return greatest(P_greatest, where(under_Em, Em_in_Pr & column, loaded))


@step("seismic_steel.P_column_whole", "member", clause="")
def column_compression_whole(
    forces_whole: Flag, Em_whole: Flag, column: Flag, Em_in_Pr: Flag
) -> Flag:
    """Whether that compression is the greatest that there is."""
    return where(Em_in_Pr & column, Em_whole, forces_whole)


@check(
    "seismic_steel.column_axial",
    "member",
    only=("marked", "column"),
    label="Column's axial force with overstrength",
    sides=(by_method("Pu", "Pa"), ""),
)
def column_axial(
    Pr: Annotated[Force, Ref("steel.Pr")],
    Pc: Force,
    Pt: Force,
    under_Em: Flag,
    loaded: Flag,
    by_load_cases: Flag,
    by_declared_cases: Flag,
) -> Limit:
    """A column carries its axial force under the seismic load with overstrength."""
    counts = where(by_load_cases | by_declared_cases, under_Em, loaded)
    return Limit(where_loaded(abs(Pr), counts), where(Pr >= 0, Pc, Pt))


@caveat("seismic_steel.column_axial")
def lightly_loaded(
    rule: Limit, P_ordinary: Force, Pc: Force, forces_whole: Flag, Em_whole: Flag, Em_above: Number
) -> Limit:
    """One edition spares a column that has strength to spare without overstrength."""
    spared = (Em_above > 0) & known(forces_whole) & surely(P_ordinary <= Em_above * Pc)
    why = not_applicable(
        "without overstrength it carries {share} of its strength, which is not over {most}",
        share=P_ordinary / Pc,
        most=Em_above,
    )
    return only_if_whole(rule, Em_whole, ~spared).unless(spared & known(rule.demand), why)


def passes_with_realistic_strength(rule: Limit, P: Term, added: Term, Pc: Term, Pt: Term) -> Limit:
    """`added` is what sway may add to P, and the strengths are those with realistic defaults."""
    r = (abs(P) + added) / where(P >= 0, Pc, Pt)
    over = rule.passes & surely(r > 1)
    gap = not_checked(
        "with a realistic K, Lz and U, and with sway, its ratio is {r}; give those that apply, or"
        " steel.analysis: first_order",
        r=where(surely(over), r, 0),
    )
    return rule.unless(over, gap)


@caveat("seismic_steel.column_axial")
def doubts(
    rule: Limit,
    Pr: Annotated[Force, Ref("steel.Pr")],
    Pr_added: Force,
    Pc_realistic: Force,
    Pt_realistic: Force,
    lacks_Ecl: Flag,
    kind: Text,
    stated: Stated,
) -> Limit:
    """A pass must stand with realistic defaults, and says what else the column must carry."""
    return (
        passes_with_realistic_strength(rule, Pr, Pr_added, Pc_realistic, Pt_realistic)
        .note("it is in tension", when=Pr < 0)
        .note(
            "the column must also carry its braces' expected strengths, which is not checked;"
            " give braced_bays, or members.Ecl",
            when=lacks_Ecl & of_frame(kind, "SCBF"),
        )
        .note(
            "the column must also carry the strength of its links or braces, which is not checked",
            when=of_frame(kind, "EBF", "BRBF"),
        )
        .note("the combination case is taken to hold Ω0, as it is marked", stated & rule.passes)
    )
