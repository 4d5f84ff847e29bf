"""What a wall's vertical bars carry at a given neutral axis, by strain compatibility.

The bars are spread evenly over three bands: each end, and the web between them. Steel is
elastic and then plastic, and displaces the concrete of the stress block. Units are kip and inch.
"""

from typing import Any

import numpy as np

CRUSHING_STRAIN = 0.003
STEEL_MODULUS = 29000


def _integral(power: int, x: Any, c: Any, a: Any, fy: Any, fc: Any) -> Any:
    """∫ stress · t^(power - 1) dt from the compressed end to x. Compression is positive."""
    at_face = STEEL_MODULUS * CRUSHING_STRAIN
    first, last = np.maximum(c * (1 - fy / at_face), 0), c * (1 + fy / at_face)

    def between(start: Any, end: Any, p: int = power) -> Any:
        return (np.clip(x, start, end) ** p - start**p) / p

    elastic = at_face * (between(first, last) - between(first, last, power + 1) / c)
    yielded = fy * (between(0, first) - between(last, np.inf))
    return elastic + yielded - 0.85 * fc * between(0, a)


def _over_bands(
    power: int, c: Any, a: Any, lw: Any, end: Any, end_steel: Any, web: Any, fy: Any, fc: Any
) -> Any:
    c, a, lw, end, web = (length.m_as("in") for length in (c, a, lw, end, web))
    at_ends = np.where(end > 0, end_steel.m_as("in^2") / end, 0)
    fy, fc = fy.m_as("ksi"), fc.m_as("ksi")
    near, far, whole = (_integral(power, x, c, a, fy, fc) for x in (end, lw - end, lw))
    return at_ends * (near + whole - far) + web * (far - near)


def steel_force(c: Any, *section: Any) -> Any:
    """The bars' net compression."""
    return type(c)(_over_bands(1, c, *section), "kip")


def steel_moment(c: Any, *section: Any) -> Any:
    """The moment of the bars' forces about the compressed end."""
    return type(c)(_over_bands(2, c, *section), "kip*in")
