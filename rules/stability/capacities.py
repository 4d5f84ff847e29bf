"""An available strength belongs to the design method that it is written beside."""

from checker.plugin import *

from .factors import Method


def other_method(rule: Limit, key: str, stated: Term, method: Term, then: Term) -> Limit:
    """A verdict stands if it would hold with the right strength too."""
    gap = not_checked(
        f"{key} is written for {{then}}, and this audit is by {{method}}; give it for {{method}}",
        then=then,
        method=method,
    )
    return rule.unless(surely((method != then) & stated) & (rule.passes == (then == "lrfd")), gap)


FramesMethod = Annotated[Text, Ref("steel.method", beside="frames")]


@caveat("frame.strength")
def capacity(rule: Limit, method: Method, then: FramesMethod) -> Limit:
    """A design strength is not an allowable one."""
    return other_method(rule, "frames.capacity", term(True), method, then)


@caveat("stability.uplift")
def hold_downs(
    rule: Limit, method: Method, then: FramesMethod, T: Annotated[Force, Ref("frames.anchorage")]
) -> Limit:
    """A design strength is not an allowable one."""
    anchored = count(T > 0, "frame_row", by="frame") > 0
    return other_method(rule, "frames.anchorage", anchored, method, then)


@caveat("stability.overturning")
def piles(
    rule: Limit,
    method: Method,
    then: Annotated[Text, Ref("steel.method", beside="stability.anchorage")],
    anchorage: Moment,
) -> Limit:
    """A design strength is not an allowable one."""
    return other_method(rule, "stability.anchorage", anchorage > 0, method, then)


def _share_of(part: str, words: str, *rules: str) -> object:
    along_x, along_y = (Ref(f"levels.{part}_capacity_{axis}") for axis in "xy")
    # Beside the column, and not the table, so that a comparison still tells its columns apart.
    written = Ref("steel.method", beside=along_x.name)

    @caveat(*rules)
    def by_method(
        rule: Limit,
        x: Annotated[Force, along_x],
        y: Annotated[Force, along_y],
        direction: Text,
        method: Method,
        of_frames: FramesMethod,
        of_levels: Annotated[Text, written],
    ) -> Limit:
        """A design strength is not an allowable one."""
        stated = given(where(direction == "x", x, y))
        text = f"levels.{part}_capacity_{{along}} is taken as an available strength for {{method}}"
        rule = rule.note(text, stated & (method == of_levels), along=direction, method=method)
        rule = other_method(rule, f"the {words} capacity in levels", stated, method, of_levels)
        return other_method(rule, "frames.capacity", ~stated, method, of_frames)

    return by_method


CAVEATS = [
    _share_of(
        "moment_frame", "moment frames'", "seismic.dual_frames", "seismic.interactive_frames"
    ),
    _share_of("wall", "walls'", "seismic.interactive_walls"),
]
