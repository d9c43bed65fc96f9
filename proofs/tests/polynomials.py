"""The inputs on which the methods are compared, as coefficients from the constant up."""

from math import comb, factorial
from typing import NamedTuple

Polynomial = list[int]


def product(p: Polynomial, q: Polynomial) -> Polynomial:
    result = [0] * (len(p) + len(q) - 1)
    for i, a in enumerate(p):
        for j, b in enumerate(q):
            result[i + j] += a * b
    return result


def both_sides(p: Polynomial) -> list[Polynomial]:
    """p(x) and p(-x), as the methods find only positive roots."""
    return [p, [-a if i % 2 else a for i, a in enumerate(p)]]


def admissible_part(certificate: str) -> Polynomial:
    """The product of a certificate's factors, which is square-free, without the root 0."""
    part = [1]
    for line in certificate.splitlines():
        if line.startswith("factor "):
            part = product(part, [int(word) for word in line.split()[2:]])
    return part if part[0] else part[1:]


def chebyshev(n: int) -> Polynomial:
    p = [0] * (n + 1)
    for k in range(n // 2 + 1):
        p[n - 2 * k] = (-1) ** k * (n * comb(n - k, k) << (n - 2 * k)) // (2 * (n - k))
    return p


def laguerre(n: int) -> Polynomial:
    return [(-1) ** k * comb(n, k) * factorial(n) // factorial(k) for k in range(n + 1)]


def wilkinson(n: int) -> Polynomial:
    return product(wilkinson(n - 1), [-n, 1]) if n else [1]


def mignotte(n: int) -> Polynomial:
    """x^n - 2(5x - 1)^2"""
    return [-2, 20, -50] + [0] * (n - 3) + [1]


class Row(NamedTuple):
    name: str
    polynomial: Polynomial
    b: int
    vas: int


# The intervals examined, in columns B and VAS of Table 1 of Akritas, Strzeboński and Vigklas, "On
# the various bisection methods derived from Vincent's theorem" (2008).
TABLE_1 = [
    Row("chebyshev1-20", chebyshev(20), 50, 38),
    Row("chebyshev1-50", chebyshev(50), 106, 90),
    Row("chebyshev1-100", chebyshev(100), 222, 176),
    Row("laguerre-20", laguerre(20), 48, 35),
    Row("laguerre-50", laguerre(50), 112, 92),
    Row("wilkinson-20", wilkinson(20), 46, 21),
    Row("wilkinson-50", wilkinson(50), 110, 51),
    Row("wilkinson-100", wilkinson(100), 218, 101),
    Row("mignotte-20", mignotte(20), 52, 5),
    Row("mignotte-50", mignotte(50), 124, 5),
    Row("mignotte-100", mignotte(100), 240, 5),
]
