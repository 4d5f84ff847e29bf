"""Arrays along named axes, and the interpreter that evaluates a formula over them."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Positions = NDArray[np.intp]
Scalar = float | str | bool
