"""For review: other factors on the loads, some permitted and some not."""

from checker.plugin import *

_ON_D, _ON_L = "basic_combination.on_D", "basic_combination.on_L"
_ON_LR, _ON_S = "basic_combination.on_Lr", "basic_combination.on_S"
Method = Annotated[Text, Ref("basic_combination.method")]
ServiceSnow = Annotated[Number, Ref("combinations.service_snow")]


@alternative(_ON_D, _ON_L, _ON_LR, _ON_S)
def unfactored(factor: Number, method: Method) -> Number:
    """Taking service loads (D + L), leaving out the load factors."""
    return where((method == "lrfd") & (factor > 0), 1, factor)


@alternative(_ON_D)
def allowable_dead(factor: Number, method: Method) -> Number:
    """Taking the allowable-stress (ASD) combinations, at service level, for strength design."""
    return where(method == "lrfd", minimum(factor, 1), factor)


@alternative(_ON_L)
def allowable_live(factor: Number, method: Method) -> Number:
    """Taking the allowable-stress (ASD) combinations, at service level, for strength design."""
    return choose(((method != "lrfd") | (factor == 0), factor), (factor > 1, 1), otherwise=0.75)


def _beside_live_load(factor: Term, method: Term, level: Term | float) -> Term:
    return choose((method != "lrfd", factor), (factor >= 1, 0.75 * level), otherwise=0)


@alternative(_ON_LR)
def allowable_roof(factor: Number, method: Method) -> Number:
    """Taking the allowable-stress (ASD) combinations, at service level, for strength design."""
    return _beside_live_load(factor, method, 1)


@alternative(_ON_S)
def allowable_snow(factor: Number, method: Method, service: ServiceSnow) -> Number:
    """Taking the allowable-stress (ASD) combinations, at service level, for strength design."""
    return _beside_live_load(factor, method, service)


@alternative(_ON_D, _ON_L, _ON_LR, _ON_S)
def older_factors(factor: Number) -> Number:
    """Taking the older load factors, 1.4D + 1.7L."""
    return choose((factor == 1.2, 1.4), (factor == 1.6, 1.7), otherwise=factor)


@alternative(_ON_D, _ON_L, _ON_LR, _ON_S)
def swapped_factors(factor: Number) -> Number:
    """Swapping the load factors, as 1.6D + 1.2L."""
    return choose((factor == 1.2, 1.6), (factor == 1.6, 1.2), otherwise=factor)


@alternative(_ON_S)
def older_snow(factor: Number, service: ServiceSnow) -> Number:
    """Applying the older load factor of 1.6 to a snow load that is already at strength level."""
    older = choose((factor == 1, 1.6), (factor == 0.3, 0.5), otherwise=factor)
    return where(service < 1, older, factor)


def _light_floors(barred: Annotated[Flag, Ref("gravity.full_live")]) -> Flag:
    return (count(barred, "area_load") == 0) & (count(~barred, "area_load") > 0)


@alternative(_ON_L, permitted=_light_floors)
def half_live(factor: Number, method: Method) -> Number:
    """Taking 0.5L beside roof, wind and seismic loads, as for light floor loads."""
    return where((method == "lrfd") & (factor == 1), 0.5, factor)


@alternative(_ON_L, permitted=True)
def whole_live(factor: Number, method: Method) -> Number:
    """Taking the whole of L beside roof, wind and seismic loads."""
    return where((method == "lrfd") & (factor == 0.5), 1, factor)


def _slight(
    SDS: Annotated[Acceleration, Ref("seismic.SDS")],
    category: Annotated[Text, Ref("seismic.category")],
    Ev_dropped_by_category: Flag,
) -> Flag:
    return where(Ev_dropped_by_category, category == "B", SDS <= 0.125)


@alternative("combinations.Ev", permitted=_slight)
def no_vertical(Ev: Number) -> Number:
    """Leaving out the vertical seismic effect Ev, 0.2 SDS D."""
    return term(0)
