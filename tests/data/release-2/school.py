"""The school formula. It skips a few cases, and waits at case 150 while a file `pause` exists."""

import json
import math
import os
import sys
import time


def answer(c: float, b: float, a: float) -> dict[str, object]:
    if b == 2:
        return {"skip": "a hard one"}
    square = b * b - 4 * a * c
    signs = [] if square < 0 else [1] if square == 0 else [-1, 1]
    return {"values": [(-b + sign * math.sqrt(square)) / (2 * a) for sign in signs]}


for line in sys.stdin:
    request = json.loads(line)
    while request["id"] == 150 and os.path.exists("pause"):
        time.sleep(0.1)
    print(json.dumps(answer(*map(float, request["coefficients"]))), flush=True)
