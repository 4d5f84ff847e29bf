"""Limits on the width-to-thickness ratios of members that must yield without buckling locally."""

from checker.plugin import *

from ..section.families import CHANNEL, I_SHAPES, OTHER, RECTANGULAR, ROUND, uncovered
from ..steel.method import available
from . import IN_FRAME, only_if_whole

_ASKING = ("SMF", "IMF", "SCBF", "OCBF", "EBF", "BRBF")


@step("seismic_steel.ductility", IN_FRAME, label="Ductility that its frame asks")
def ductility(frame: Text, role: Text, classes: Table) -> Text:
    """The class of ductility that the member's frame asks of its role."""
    asked = classes.text(frame, role)
    cited = choose(*((frame == x, cite(asked, x)) for x in _ASKING), otherwise="none")
    unsaid = frame.isin("OMF", "other") & ~given(role)
    stray = (frame.isin("SMF", "IMF", "OMF") & (role == "brace")) | (
        frame.isin("OMF", *_ASKING) & (frame != "EBF") & (role == "link")
    )
    misplaced = not_checked(
        "this frame ({frame}) has no {role}; correct its role, or give members.system",
        frame=frame,
        role=role,
    )
    return choose((unsaid, missing("members.role")), (stray, misplaced), otherwise=cited)


@step("seismic_steel.Pr", "member", clause="", label="Required axial strength")
def required_compression(P_column: Force, has_Ecl: Flag, P_braces: Force) -> Force:
    """Greatest compression, for the limit on the web."""
    return where(has_Ecl, maximum(P_column, P_braces), P_column)


@step("seismic_steel.Ca", "member")
def axial_share(Pr: Force, Fy_limits: Stress, A: SectionArea, method: Text) -> Number:
    """Required axial strength over the available yield strength."""
    return Pr / available(Fy_limits * A, method, 0.90, 1.67)


@step("seismic_steel.Ca", "member", variant="2022")
def axial_share_2022(Pr: Force, Fy_limits: Stress, A: SectionArea, alpha_s: Number) -> Number:
    """Required axial strength over the expected yield strength."""
    return alpha_s * Pr / (Fy_limits * A)


def _if_asked(limit: Term, role: Term, ductility: Term) -> Term:
    """Where the class is unknown, that is the only reason given."""
    return choose(
        (ductility == "none", absent()), (role == "brace", cite(limit, "brace")), otherwise=limit
    )


@step(
    "seismic_steel.flange_limit",
    IN_FRAME,
    symbol="λf,max",
    limit_state="the flange, leg or wall",
)
def flange_limit(
    shape: Text, role: Text, ductility: Text, elements: Table, E: Stress, Fy_limits: Stress
) -> Number:
    """Limit on the flange, or on each leg, stem or wall."""
    tube = where(role == "brace", "tube_brace", "tube")
    pipe = where(role == "brace", "round_brace", "round")
    limit = choose(
        (shape == OTHER, uncovered("ductility", shape)),
        (shape == ROUND, elements[ductility, pipe] * E / Fy_limits),
        (shape == RECTANGULAR, elements[ductility, tube] * sqrt(E / Fy_limits)),
        otherwise=elements[ductility, "flange"] * sqrt(E / Fy_limits),
    )
    return _if_asked(limit, role, ductility)


def _two_lines(webs: Term, ductility: Term, Ca: Term, heavy: Term) -> Term:
    light = webs[ductility, "a"] * (1 - webs[ductility, "b"] * Ca)
    return where(Ca <= webs[ductility, "up_to"], light, maximum(heavy, webs[ductility, "least"]))


@step("seismic_steel.web_factor", IN_FRAME, symbol="kw", label="Factor in the web's limit")
def web_factor(webs: Table, ductility: Text, Ca: Number) -> Number:
    """The web's limit over the square root of E/Fy, under flexure and axial force."""
    return _two_lines(webs, ductility, Ca, webs[ductility, "c"] * (webs[ductility, "d"] - Ca))


@step("seismic_steel.web_factor", IN_FRAME, variant="2005")
def web_factor_2005(webs: Table, ductility: Text, Ca: Number, frame: Text, role: Text) -> Number:
    """The web's limit over the square root of E/Fy, under flexure and axial force."""
    k = _two_lines(webs, ductility, Ca, webs[ductility, "c"] * (webs[ductility, "d"] - Ca))
    special = (frame == "SMF") & (role == "beam")
    compact = webs[ductility, "least"]
    return choose((ductility == "compact", compact), (special, minimum(2.45, k)), otherwise=k)


@step("seismic_steel.web_factor", IN_FRAME, variant="2022")
def web_factor_2022(webs: Table, ductility: Text, Ca: Number, frame: Text) -> Number:
    """The web's limit over the square root of E/RyFy, under flexure and axial force."""
    k = _two_lines(webs, ductility, Ca, webs[ductility, "c"] * (1 - webs[ductility, "d"] * Ca))
    swaying = webs[ductility, "moment_frame"] * maximum(1 - Ca, 0) ** 2.3
    return where(frame.isin("SMF", "IMF"), swaying, k)


@step("seismic_steel.web_by_Ca", IN_FRAME, clause="")
def web_by_Ca(shape: Text, role: Text, ductility: Text, elements: Table) -> Flag:
    """Whether the web's limit falls with the axial force."""
    fixed = (role == "brace") & known(elements[ductility, "web_brace"])
    return shape.isin(*I_SHAPES, CHANNEL) & ~fixed


@step("seismic_steel.web_limit", IN_FRAME, symbol="λw,max", limit_state="the web")
def web_limit(
    web_by_Ca: Flag,
    web_factor: Number,
    role: Text,
    ductility: Text,
    elements: Table,
    E: Stress,
    Fy_limits: Stress,
) -> Number:
    """Limit on the web of an I shape or a channel."""
    factor = where(web_by_Ca, web_factor, elements[ductility, "web_brace"])
    return _if_asked(factor * sqrt(E / Fy_limits), role, ductility)


def _limited(marked: Flag, ductility: Text) -> Flag:
    return marked & (ductility != "none")


@check(
    "seismic_steel.width_thickness",
    "member",
    only=_limited,
    label="Width-to-thickness ratio for ductility",
    sides=("λ", "λmax"),
)
def width_thickness(
    shape: Text, lambda_f: Number, lambda_w: Number, flange_limit: Number, web_limit: Number
) -> Limit:
    """Each element of the section is stocky enough for the ductility that its frame asks."""
    webbed = shape.isin(*I_SHAPES, CHANNEL)
    web = webbed & (ratio(lambda_w, web_limit) > lambda_f / flange_limit)
    stockiness = choose((web, lambda_w), (webbed, lambda_f), otherwise=maximum(lambda_f, lambda_w))
    return Limit(stockiness, where(web, cite(web_limit), cite(flange_limit)))


@caveat("seismic_steel.width_thickness")
def axial_force_in_doubt(
    rule: Limit,
    web_by_Ca: Flag,
    lambda_w: Number,
    webs: Table,
    ductility: Text,
    frame: Text,
    E: Stress,
    Fy_limits: Stress,
    P_column_whole: Flag,
    Ecl_whole: Flag,
) -> Limit:
    """A web that would fail under enough axial force passes only where that force is known."""
    no_floor = frame.isin("SMF", "IMF") & known(webs[ductility, "moment_frame"])
    floor = where(no_floor, 0, webs[ductility, "least"] * sqrt(E / Fy_limits))
    return only_if_whole(rule, P_column_whole & Ecl_whole, surely(web_by_Ca & (lambda_w > floor)))


@caveat("seismic_steel.width_thickness")
def tubes_disputed(rule: Limit, shape: Text, role: Text, tube_braces_disputed: Flag) -> Limit:
    """Where accounts of an edition differ, a pass that rests on the milder one says so."""
    text = (
        "this edition's limit for a tube brace is recalled, and one source gives a limit up to 30%"
        " lower; confirm it in the table"
    )
    brace = tube_braces_disputed & surely((role == "brace") & shape.isin(RECTANGULAR, ROUND))
    return rule.note(text, brace & surely(rule.passes & (rule.demand > 0.7 * rule.limit)))


@caveat("seismic_steel.width_thickness")
def class_asked(
    rule: Limit, ductility: Text, frame: Text, role: Text, KL_r: Number, tension_only_exempt: Flag
) -> Limit:
    """The row names the class, and an ordinary frame's slender ties may be exempt from it."""
    tie = (frame == "OCBF") & (role == "brace") & tension_only_exempt & surely(KL_r > 200)
    gap = not_checked(
        "it is not {ductility}, which only a brace of a tension-only frame is spared at this"
        " slenderness; confirm that the frame is one",
        ductility=ductility,
    )
    text = "in this frame ({frame}) a {role} must be {ductility}"
    return rule.note(text, known(ductility), role=role, frame=frame, ductility=ductility).unless(
        surely(tie & ~rule.passes), gap
    )
