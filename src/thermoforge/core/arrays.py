"""The types of arrays and of tables."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]


Columns = dict[str, Any]
"""A table by column name: equally long lists or arrays, of numbers or of text."""
