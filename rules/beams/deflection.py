"""Deflection under service loads.

Each point load adds its own greatest deflection, wherever that falls. The sum is never under the
true greatest, and at most 2.7% over, since no load's greatest is more than that over its midspan's.
"""

from checker.plugin import *

from . import Span
from .points import summed

Share = Annotated[Number, Ref("snow.service_share")]

INPUTS = [
    Input(
        "area_loads.ceiling",
        Text,
        "What hangs below a roof, which sets its deflection limits",
        choices=("plaster", "other", "none"),
        default="plaster",
    ),
    *(
        Input(
            f"criteria.{stage}_deflection",
            Ratio,
            f"A beam's deflection limit {when}",
            above=0,
            maximum=0.05,
            hint="write it like L/360",
        )
        for stage, when in (
            ("live", "under live load or snow"),
            ("total", "under dead and live load, less camber"),
            ("construction", "under the wet slab, less camber"),
        )
    ),
]


@step("beams.inertia", "beam", clause="", symbol="I")
def service_inertia(composite: Flag, I_LB: Inertia, Ix: Inertia) -> Inertia:
    """Moment of inertia in service."""
    return where(composite, I_LB, Ix)


@step(
    "beams.sag",
    "beam",
    clause="",
    label="Deflection under point loads, over that under a uniform load",
)
def relative_sag(bays: Number) -> Number:
    """Deflection under a floor's load as it arrives, over that of the same load spread evenly."""
    even = bays == 2 * floor(bays / 2)
    return choose(
        (bays == 1, 1), (even, 1 - 0.8 / bays**2), otherwise=(1 - 1 / bays**2) * (1 + 0.2 / bays**2)
    )


def _uniform(w: Term, L: Term, E: Term, inertia: Term) -> Term:
    return 5 * w * L**4 / (384 * E * inertia)


def _floors(w: Term, concentrated: Term, sag: Term, L: Term, E: Term, inertia: Term) -> Term:
    """Under a floor's uniform load, or else its concentrated one."""
    return maximum(sag * _uniform(w, L, E, inertia), concentrated * L**3 / (48 * E * inertia))


@step("beams.b", "span_load", clause="", symbol="b")
def to_nearer_support(a: Length, L: Span) -> Length:
    """Distance from a point load to the nearer support."""
    return minimum(a, L - a)


def _under_points(load: str, words: str) -> object:
    def formula(P: Term, b: Length, L: Span, E: Stress, inertia: Inertia, pointed: Flag) -> Size:
        return summed(P * b * (L**2 - b**2) ** 1.5 / (9 * sqrt(3) * E * inertia * L), pointed)

    formula.__doc__ = f"Deflection under the point loads' {words}."
    formula.__annotations__["P"] = Annotated[Force, Ref(f"beams.{load}")]
    return step(f"beams.delta_{load}", "beam", clause="", symbol=f"Δ{load}")(formula)


STEPS = [
    _under_points("PD", "dead load"),
    _under_points("PL", "live load"),
    _under_points("PLr", "roof live load"),
    _under_points("PS", "snow load"),
]


@step("beams.delta_pointed", "beam", clause="", symbol="ΔL", label="Live-load deflection")
def with_point_loads(
    wL: LineLoad,
    wP: LineLoad,
    wS: LineLoad,
    concentrated: Force,
    service_share: Share,
    sag: Number,
    L: Span,
    E: Stress,
    inertia: Inertia,
    delta_PL: Size,
    delta_PLr: Size,
    delta_PS: Size,
) -> Size:
    """Deflection under live load or snow. A point load's live load acts with either."""
    live = let("Δlive", _floors(wL + wP, concentrated, sag, L, E, inertia) + delta_PLr, Size)
    snow = let("Δsnow", service_share * (sag * _uniform(wS, L, E, inertia) + delta_PS), Size)
    return maximum(live, snow) + delta_PL


@provision("beams.delta_live", "beam", clause="", symbol="ΔL", label="Live-load deflection")
def under_live_load(
    wL: LineLoad,
    wP: LineLoad,
    wS: LineLoad,
    concentrated: Force,
    service_share: Share,
    sag: Number,
    L: Span,
    E: Stress,
    inertia: Inertia,
    pointed: Flag,
    delta_pointed: Size,
) -> Size:
    """Deflection under live load or snow, whichever is greater."""
    w = let("w", maximum(wL + wP, service_share * wS), LineLoad)
    return where(pointed, delta_pointed, _floors(w, concentrated, sag, L, E, inertia))


@provision(
    "beams.delta_wet", "beam", clause="", symbol="Δwet", label="Deflection under the wet slab"
)
def under_wet_slab(
    unshored: Flag, wet: LineLoad, own: LineLoad, sag: Number, L: Span, E: Stress, Ix: Inertia
) -> Size:
    """Deflection of the bare steel under the wet slab."""
    return _uniform(sag * wet + own, L, E, Ix).unless(~unshored, absent())


@step("beams.delta_dead", "beam", clause="", symbol="ΔD")
def under_dead_load(
    wD: LineLoad,
    own: LineLoad,
    line_load: LineLoad,
    unshored: Flag,
    wet: LineLoad,
    delta_wet: Size,
    sag: Number,
    L: Span,
    E: Stress,
    inertia: Inertia,
    delta_PD: Size,
) -> Size:
    """Deflection under dead load, without creep or shrinkage."""
    staged = delta_wet + _uniform(sag * (wD - wet) + line_load, L, E, inertia)
    return where(unshored, staged, _uniform(sag * wD + own + line_load, L, E, inertia)) + delta_PD


@step("beams.finish", "beam", clause="")
def finish(use: Text, ceiling: Text) -> Text:
    """The row of the table of deflection limits."""
    return where(use == "roof", ceiling, "floor")


@step("beams.code_limit", "beam", symbol="Δcode")
def building_codes_limit(code_ratios: Table, finish: Text, L: Span) -> Size:
    """The building code's limit on deflection under live load or snow."""
    return L / code_ratios[finish]


@check(
    "beams.live_deflection",
    "beam",
    authority="guidance",
    label="Live-load deflection of a beam",
    sides=("ΔL", "Δa"),
)
def live_deflection(
    delta_live: Size,
    code_limit: Size,
    customary: Table,
    finish: Text,
    project: Annotated[Ratio, Ref("criteria.live_deflection")],
    L: Span,
) -> Limit:
    """Deflection under live load or snow is within the code's limit and the project's."""
    own = criterion(project * L, "criteria.live_deflection")
    by_code = where(given(project), minimum(cite(code_limit), own), cite(code_limit))
    without_code = where(given(project), own, L / customary[finish, "live"])
    return Limit(demand=delta_live, limit=where(known(code_limit), by_code, without_code))


@check(
    "beams.total_deflection",
    "beam",
    authority="guidance",
    label="Total deflection of a beam",
    sides=("ΔD+L", "Δa"),
)
def total_deflection(
    delta_dead: Size,
    delta_live: Size,
    camber: Size,
    customary: Table,
    finish: Text,
    project: Annotated[Ratio, Ref("criteria.total_deflection")],
    L: Span,
) -> Limit:
    """Deflection under dead and live load, less camber, is within the limit."""
    usual = (L / customary[finish, "total"]).note(
        "the D + L limit of IBC Table 1604.3 is applied as guidance, since the table "
        "leaves out steel's dead load"
    )
    limit = where(given(project), criterion(project * L, "criteria.total_deflection"), usual)
    return Limit(demand=maximum(delta_dead - camber, 0) + delta_live, limit=limit)


@provision(
    "beams.I_construction",
    "beam",
    clause="",
    symbol="Imin",
    label="Least inertia under the wet slab",
)
def least_inertia(
    delta_wet: Size,
    Ix: Inertia,
    camber: Size,
    project: Annotated[Ratio, Ref("criteria.construction_deflection")],
    L: Span,
) -> Inertia:
    """Least moment of inertia that meets the project's limit under the wet slab."""
    return (Ix * delta_wet / (project * L + camber)).unless(~given(project), absent())


WetLimit = Annotated[Ratio, Ref("criteria.construction_deflection")]


@check(
    "beams.construction_deflection",
    "beam",
    authority="project",
    label="Deflection under the wet slab",
    sides=("Δ", "Δa"),
)
def construction_deflection(delta_wet: Size, camber: Size, project: WetLimit, L: Span) -> Limit:
    """Deflection under the wet slab, less camber, is within the project's limit."""
    limit = criterion(project * L, "criteria.construction_deflection")
    rule = Limit(demand=maximum(delta_wet - camber, 0), limit=limit)
    return rule.unless(~given(project), not_audited("criteria.construction_deflection"))
