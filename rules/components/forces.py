"""The seismic forces on a component, and on its anchors."""

from checker.plugin import *

from ..shared import ShortPeriod


def _bounded(Fp: Term, SDS: Term, Ip: Term, Wp: Term) -> Term:
    least = let("Fp,min", 0.3 * SDS * Ip * Wp, Force)
    most = let("Fp,max", 1.6 * SDS * Ip * Wp, Force)
    return clip(Fp, cite(least, "least"), cite(most, "most"))


def _by_ap(ap: Term, Rp: Term, SDS: Term, Ip: Term, Wp: Term, height_ratio: Term) -> Term:
    return 0.4 * ap * SDS * Wp * (1 + 2 * height_ratio) / (Rp / Ip)


def _with_lower_Rp(
    force: Term, ap: Term, Rp: float, SDS: Term, Ip: Term, Wp: Term, height_ratio: Term
) -> Term:
    raised = minimum(_by_ap(ap, term(Rp), SDS, Ip, Wp, height_ratio), 1.6 * SDS * Ip * Wp)
    return let("Fp,a", maximum(raised, force), Force).note(f"Rp is limited to {Rp} for the anchors")


@provision("components.force", "component", symbol="Fp", label="Seismic force on a component")
def force(
    ap: Number, Rp: Number, SDS: ShortPeriod, Ip: Number, Wp: Force, height_ratio: Number
) -> Force:
    """Horizontal seismic force on a component, at strength level."""
    return _bounded(_by_ap(ap, Rp, SDS, Ip, Wp, height_ratio), SDS, Ip, Wp)


@provision("components.force", "component", variant="resonance")
def force_by_resonance(
    SDS: ShortPeriod, Ip: Number, Wp: Force, Hf: Number, Rmu: Number, CAR: Number, Rpo: Number
) -> Force:
    """Horizontal seismic force on a component, at strength level."""
    return _bounded(0.4 * SDS * Ip * Wp * (Hf / Rmu) * (CAR / Rpo), SDS, Ip, Wp)


@provision(
    "components.vertical_force", "component", symbol="Fpv", label="Vertical force on a component"
)
def vertical_force(SDS: ShortPeriod, Wp: Force) -> Force:
    """Vertical seismic force on a component, up or down, which acts with Fp."""
    return 0.2 * SDS * Wp


@step("components.embedded", "component", clause="")
def embedded(anchored_in: Text) -> Flag:
    """Whether the model says that the anchors are set in concrete or masonry."""
    return surely(anchored_in.isin("concrete", "masonry"))


@step("components.impact", "component", label="Impact on the snubbers")
def impact(snubber_gap: Size, type: Text) -> Flag:
    """Whether a component on isolators has room to strike its restraints."""
    isolated = surely(type.isin("neoprene-isolated", "spring-isolated"))
    text = "where components.snubber_gap is not given, it is taken as over 1/4 in"
    return where(given(snubber_gap), snubber_gap > 0.25 * inch, isolated.assume(text, isolated))


def _with_impact(F: Term, impact: Term) -> Term:
    return where(impact, (2 * F).note("the force is doubled, for impact on the snubbers"), F)


@step("components.anchor_force", "component", symbol="Fa", label="Force on the anchorage")
def anchor_force_by_increase(
    force: Force,
    embedded: Flag,
    ductile: Flag,
    impact: Flag,
    ap: Number,
    Rp: Number,
    SDS: ShortPeriod,
    Ip: Number,
    Wp: Force,
    height_ratio: Number,
) -> Force:
    """Force on the anchorage: 1.3 times as much in concrete or masonry, with Rp up to 1.5."""
    brittle = _with_lower_Rp(force, ap, 1.5, SDS, Ip, Wp, height_ratio)
    Fp = where(ductile | (Rp <= 1.5), force, brittle)
    return _with_impact(where(embedded, cite(1.3 * Fp, "embedded"), cite(force)), impact)


@step("components.anchor_force", "component", variant="overstrength")
def anchor_force_by_overstrength(
    force: Force,
    embedded: Flag,
    ductile: Flag,
    impact: Flag,
    Omega0p: Number,
    ap: Number,
    Rp: Number,
    SDS: ShortPeriod,
    Ip: Number,
    Wp: Force,
    height_ratio: Number,
) -> Force:
    """Force on the anchorage: with Rp up to 6, and overstrength in concrete or masonry."""
    limited = _with_lower_Rp(force, ap, 6, SDS, Ip, Wp, height_ratio)
    Fp = where(Rp > 6, limited, cite(force))
    return _with_impact(where(embedded & ~ductile, cite(Omega0p * Fp, "embedded"), Fp), impact)


@step("components.anchor_force", "component", variant="resonance")
def anchor_force(
    force: Force, embedded: Flag, ductile: Flag, impact: Flag, Omega0p: Number
) -> Force:
    """Force on the anchorage: with overstrength in concrete or masonry."""
    F = where(embedded & ~ductile, cite(Omega0p * force, "embedded"), cite(force))
    return _with_impact(F, impact)
