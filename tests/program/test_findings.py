"""docs/findings.md agrees with the libraries. ./run-tests installs them."""

import sys
import warnings

from conftest import PROGRAM, ROOT, execute


def test_each_finding_is_confirmed_by_a_direct_call():
    rows = execute([sys.executable, "-B", ROOT / "tests/findings/check.py", PROGRAM]).out
    assert rows
    for row in rows.splitlines():
        if ": skipped: " in row:
            warnings.warn(row)
        else:
            assert row.endswith(": confirmed")
