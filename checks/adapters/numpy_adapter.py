"""NumPy's roots:
vincent campaign --precision binary64 --backward 1e-8 -- python3 numpy_adapter.py
"""

import json
import sys

import numpy


def solve(coefficients: list[float]) -> list[tuple[str, str]]:
    """The coefficients come lowest degree first. In hexadecimal, no double is taken for a float."""
    return [(float(z.real).hex(), float(z.imag).hex()) for z in numpy.roots(coefficients[::-1])]


for line in sys.stdin:
    request = [float(c) for c in json.loads(line)["coefficients"]]
    try:
        reply: object = {"complex_values": solve(request)}
    except numpy.linalg.LinAlgError as error:
        reply = {"skip": f"NumPy reports: {error}"}
    print(json.dumps(reply), flush=True)
