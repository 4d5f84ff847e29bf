"""Whether a model can use a name or a number from an analysis as it is."""

import math

import numpy as np

from checker.engine.rulebook.registry import Registry
from checker.model.values import bounds_broken


def is_grade(material: str, known: Registry) -> bool:
    parse = known.inputs["members.material"].parse
    try:
        return bool(parse(material) if parse else material)
    except ValueError:
        return False


def in_range(key: str, value: float, known: Registry) -> float:
    """The value, or NaN for one that the key would refuse, such as a rigid link's strength."""
    broken = bounds_broken(known.inputs[key], np.array([value]))
    return math.nan if any(outside.any() for outside, _ in broken) else value
