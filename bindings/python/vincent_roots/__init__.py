"""Exact roots of polynomials, and an oracle to test other solvers against.

Every list of coefficients comes with its `order`: "descending" as for numpy.roots, or "ascending"
as for numpy.polynomial. The Hypothesis strategy is in vincent_roots.strategies.
"""

from ._batch import grade_batch, judge_batch
from ._campaign import campaign, hunt
from ._cases import Constraints, generate, shrink
from ._claim import Claim, Part
from ._library import InputError, Undecided, version
from ._numbers import Number
from ._problem import Order, Problem, Range
from ._report import CampaignFailed, Finding, Report
from ._roots import ComplexRoot, Root, complex_roots, roots
from ._solver import Skip
from ._verdict import Fault, Grading, Rules, Verdict, assert_correct, grade, judge

__version__ = version()
__all__ = [
    "CampaignFailed",
    "Claim",
    "ComplexRoot",
    "Constraints",
    "Fault",
    "Finding",
    "Grading",
    "InputError",
    "Number",
    "Order",
    "Part",
    "Problem",
    "Range",
    "Report",
    "Root",
    "Rules",
    "Skip",
    "Undecided",
    "Verdict",
    "assert_correct",
    "campaign",
    "complex_roots",
    "generate",
    "grade",
    "grade_batch",
    "hunt",
    "judge",
    "judge_batch",
    "roots",
    "shrink",
]
