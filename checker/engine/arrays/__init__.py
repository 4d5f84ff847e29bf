"""Arrays along named axes, and the interpreter that evaluates a formula over them."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Positions = NDArray[np.intp]
Scalar = float | str | bool


def some(flags: Array) -> bool:
    """`any`. Most arrays are tiny, and for those this takes a fifth of the time."""
    size = flags.size
    return bool(flags if size == 1 else np.count_nonzero(flags) if size < 5000 else flags.any())


def every(flags: Array) -> bool:
    """`all`, likewise."""
    size = flags.size
    return bool(
        flags if size == 1 else np.count_nonzero(flags) == size if size < 5000 else flags.all()
    )
