"""The solveCubic of fontTools, over the plain protocol:
vincent campaign --protocol plain --precision binary64 --degree 3 --abs 1e-6 \\
    -- python3 fonttools_adapter.py
"""

import sys

from fontTools.misc.bezierTools import solveCubic

for line in sys.stdin:
    d, c, b, a = map(float, line.split()[1:])
    print(" ".join(["values", *(float(root).hex() for root in solveCubic(a, b, c, d))]), flush=True)
