"""Whether the results of the analysis hold accidental torsion, and its amplification."""

from checker.plugin import *

from ..shared import (
    PER_CASE,
    ActsAs,
    CaseDirection,
    CaseType,
    Category,
    Purpose,
    Sideways,
    Torsional,
    each_way,
    either_way,
    has_force_rows,
    meant_for,
    serving,
)
from . import ExtremeTorsion

Included = Annotated[Flag, Ref("cases.accidental_torsion")]


@step("seismic.rigid", (), clause="")
def rigid(flexible: Annotated[Flag, Ref("frame.flexible")]) -> Flag:
    """Whether some diaphragm is not flexible."""
    return (count(~flexible, "level") > 0) | (count(flexible, "level") == 0)


@step("seismic.acts", PER_CASE, clause="")
def acts(kind: CaseType, along: CaseDirection, direction: Text) -> Flag:
    """Whether a case is a seismic one in this direction."""
    return (kind == "seismic") & (along.otherwise(direction) == direction)


@step("seismic.gives_forces", PER_CASE, clause="")
def gives_forces(acts: Flag, kind: ActsAs) -> Flag:
    """Whether the design forces rest on a case. If none has rows of forces, each one may."""
    loaded = has_force_rows()
    strength = acts & (kind == "seismic")
    return strength & (loaded | (count(strength & loaded, "case") == 0))


@step("seismic.gives_drifts", PER_CASE, clause="")
def gives_drifts(acts: Flag, purpose: Purpose, sideways: Sideways) -> Flag:
    """Whether the drifts in this direction rest on a case."""
    moved = count(~sideways, "response", by=PER_CASE) > 0
    return acts & moved & ~meant_for(purpose, "strength")


def _left_out(gives: Term, holds: Term, portion: Term) -> Term:
    """Cases are alternatives, so one that holds it is enough for each portion that it serves."""
    upper, lower = (gives & own for own in serving(portion))
    return (upper & (count(upper & holds, "case") == 0)) | (
        lower & (count(lower & holds, "case") == 0)
    )


@step("seismic.without_torsion", PER_CASE, clause="")
def without_torsion(
    gives_forces: Flag, gives_drifts: Flag, included: Included, portion: Text
) -> Flag:
    """Whether forces or drifts rest on this case, and on none that has accidental torsion."""
    holds = included.otherwise(False)
    return _left_out(gives_forces, holds, portion) | _left_out(gives_drifts, holds, portion)


@step("seismic.untwisted", "direction", clause="", label="Cases that lack accidental torsion")
def untwisted(without_torsion: Flag) -> Number:
    """How many cases give forces or drifts with no accidental torsion."""
    return count(without_torsion, "case")


def _analysed(designed_for: Flag, rigid: Flag, acts: Flag) -> Flag:
    return (count(acts, "case") > 0) & rigid & designed_for


@check(
    "seismic.accidental_torsion",
    "direction",
    only=_analysed,
    label="Accidental torsion in the analysis",
)
def accidental_torsion(untwisted: Number, without_torsion: Flag) -> Require:
    """The forces and the drifts of the analysis include accidental torsion."""
    text = "it is left out of {cases}; move each level's mass by 5% of the plan's width, either way"
    return Require(untwisted == 0, text, cases=names(without_torsion, "case")).note(
        "this is as cases.accidental_torsion states", when=untwisted == 0
    )


@step("seismic.torsion_counts", "direction", clause="")
def torsion_counts(torsional: Torsional, extreme: ExtremeTorsion, category: Category) -> Flag:
    """Whether the building is irregular enough to need accidental torsion in its forces."""
    return torsional & (may_be(category != "B") | extreme)


@step("seismic.torsion_spared", (), clause="")
def spared_by(category: Category) -> Text:
    """What an analysis must show, for the forces to need no accidental torsion."""
    return where(
        surely(category == "B"),
        "no extreme torsional irregularity",
        "no torsional irregularity",
    )


@caveat("seismic.accidental_torsion")
def unsaid_or_waived(
    rule: Require,
    without_torsion: Flag,
    included: Included,
    torsion_counts: Flag,
    torsion_spared: Text,
    torsion_only_if_irregular: Flag,
) -> Require:
    """A case may not say, and the later editions spare a building that is shown to be regular."""
    unsaid = without_torsion & ~given(included)
    needs = not_audited("cases.accidental_torsion on each seismic case")
    waived = not_checked(
        "accidental torsion is left out of {cases}; this edition allows that only if an analysis"
        " that includes it shows {regular}, so give that analysis's drifts",
        regular=torsion_spared,
        cases=names(without_torsion, "case"),
    )
    spared = ~rule.passes & surely(torsion_only_if_irregular & ~torsion_counts)
    return rule.unless(spared, waived).unless(count(unsaid, "case") > 0, needs)


@caveat("seismic.accidental_torsion")
def shown_regular(
    rule: Require,
    gives_drifts: Flag,
    included: Included,
    torsion_counts: Flag,
    torsion_spared: Text,
    tested: Annotated[Flag, Ref("irregularity.torsion_tested")],
    torsion_only_if_irregular: Flag,
) -> Require:
    """Drifts with accidental torsion may show that the forces need none."""
    both = each_way(count(gives_drifts & included.otherwise(False), "case") > 0)
    free = not_applicable(
        "the drifts include accidental torsion and show {regular}, so this edition does not ask"
        " for it in the forces",
        regular=torsion_spared,
    )
    spared = torsion_only_if_irregular & both & tested & ~torsion_counts & may_be(~rule.passes)
    return rule.unless(surely(spared), free)


@caveat("seismic.accidental_torsion")
def unamplified(
    rule: Require,
    gives_forces: Flag,
    gives_drifts: Flag,
    included: Included,
    torsional: Torsional,
    Ax: Annotated[Number, Ref("irregularity.Ax")],
    of_frames: Annotated[Number, Ref("frame.Ax")],
    portion: Text,
    own: Annotated[Number, Ref("cases.Ax")],
) -> Require:
    """In a torsionally irregular building, the accidental torsion is multiplied by Ax."""
    found = where(known(Ax), Ax, where(known(of_frames), of_frames, absent()))
    most = largest(found, "level", empty=1)
    holds = included.otherwise(False) & (own >= 0.99 * most)
    short = _left_out(gives_forces, holds, portion) | _left_out(gives_drifts, holds, portion)
    lacking = not_checked(
        "accidental torsion must be multiplied by Ax, which reaches {Ax}; analyze {cases} so, and"
        " state cases.Ax",
        Ax=most,
        cases=names(short, "case"),
    )
    unknown = missing("drifts.edge_drift, for the Ax of a torsionally irregular building")
    return rule.unless(rule.passes & (count(short, "case") > 0), lacking).unless(
        rule.passes & (count(known(found), "level") == 0) & either_way(torsional), unknown
    )
