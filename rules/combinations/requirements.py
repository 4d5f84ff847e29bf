"""What the codes ask about the combinations that an analysis made for itself."""

from checker.plugin import *

from ..shared import ActsAs, CaseDirection, CaseType, HasSeismic, HasWind
from .stated import Factors


@requirement("combinations.analysis", "combinations.complete")
def analysis(
    kind: ActsAs,
    type: CaseType,
    factors: Factors,
    along: CaseDirection,
    wind: HasWind,
    seismic: HasSeismic,
    pg: Annotated[Pressure, Ref("snow.ground")],
) -> Applies:
    """The analysis's load combinations are the code's."""
    stated = kind == "combination"
    some = count(stated & given(factors), "case") > 0
    why = where(some, "are made by the analysis", "are used as they come, and are unverified")
    found = Applies(
        count(stated, "case") > 0,
        "the combinations in {cases} {why}",
        cases=names(stated, "case"),
        why=why,
    ).open("cases.factors, for a check that none of the code's is left out or too light", ~some)
    for load, acts in (("wind", wind), ("seismic", seismic)):
        for axis in "xy":
            cases = count((kind == load) & (along.otherwise(axis) == axis), "case")
            lacks = some & (cases == 0) & (acts | (count(type == load, "case") > 0))
            found = found.omits(
                f"a {load} case for strength along {axis}, and its combinations", lacks
            )
    snowless = surely(pg > 0) & (count(kind == "snow", "case") == 0)
    found = found.omits("a snow case, and its combinations", some & snowless)
    unloaded = count(kind.isin("live", "roof_live", "snow"), "case") == 0
    return found.omits("a live, roof live or snow case", some & unloaded).omits(
        "the combinations with the loads of {cases}, which has the type other",
        some & (count(type == "other", "case") > 0),
        cases=names(type == "other", "case"),
    )
