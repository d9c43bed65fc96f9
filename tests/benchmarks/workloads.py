"""The benchmark's polynomials, as expressions for PARI/GP to expand."""

import random
import re

STANDARD = [
    "chebyshev1-1000",
    "chebyshev2-1000",
    "laguerre-500",
    "wilkinson-1000",
    "mignotte-600",
    "random-2000-10",
    "random-2000-1000",
    "monic-2000-10",
    "monic-1000-1000",
    "x20products-1000-20",
    "x20products-500-1000",
    "integerroots-500-10",
    "integerroots-100-1000",
]

# Kinds from outside the papers' families.
HARD = [
    "exponential-1000",
    "bessel-1000",
    "twins-4",
    "partition-6400",
    "resultant-400",
    "characteristic-200",
    "clusters-60",
    "cosine-1000",
    "wilkinson-complex-600",
    "mandelbrot-1023",
    "bernoulli-700",
    "hermite-1000",
    "mignotte-129-1024",
]

HARD_MOVED = ["shifted", "reversed", "perturbed"]

# Copies that no recogniser of families would know.
MOVED = [
    "chebyshev1-1000 shifted",
    "chebyshev1-1000 perturbed",
    "laguerre-500 scaled",
    "wilkinson-1000 scaled",
    "wilkinson-1000 perturbed",
    "mignotte-600 shifted",
    "random-2000-10 shifted",
    "random-2000-10 scaled",
    "x20products-1000-20 shifted",
    "integerroots-500-10 perturbed",
]

# p(x + 1/3), p(3x/7), p(1/x) and 3p(x) + x, without denominators.
MOVES = {
    "": "{}",
    "shifted": "subst(polrecip(subst(polrecip({}), x, 3*x)), x, 3*x + 1)",
    "scaled": "subst(polrecip(subst(polrecip({}), x, 7*x)), x, 3*x)",
    "reversed": "polrecip({})",
    "perturbed": "3*{} + x",
}

CURVE = "sum(i = 0, sqrtint(n), sum(j = 0, sqrtint(n) - i, (random(201) - 100)*x^i*y^j))"

# In terms of the degree n. Those that call `random` start from the seed 1.
FORMULAS = {
    "chebyshev1": "polchebyshev(n, 1)",
    "chebyshev2": "polchebyshev(n, 2)",
    "laguerre": "n! * pollaguerre(n)",
    "wilkinson": "vecprod([x - k | k <- [1..n]])",
    "mignotte": "x^n - 2*(5*x - 1)^2",
    "exponential": "Pol([n!/(n - k)! | k <- [0..n]])",
    "bessel": "Polrev([(n + k)!/(k! * (n - k)! * 2^k) | k <- [0..n]])",
    "cosine": "Polrev([real(I^k) * n!/k! | k <- [0..n]])",
    "hermite": "polhermite(n)",
    "bernoulli": "bernpol(n)",
    "mandelbrot": "fold((p, k) -> x*p^2 + 1, [1..logint(n + 1, 2) + 1])",
    "partition": "Pol([numbpart(k) | k <- [0..n - 1]])",
    "characteristic": "charpoly(matrix(n, n, i, j, random(21) - 10))",
    "resultant": f"polresultant({CURVE}, {CURVE}, y)",
    "wilkinson-complex": "vecprod([(x - k)^3 + x - k | k <- [1..n/3]]) + 1",
    "clusters": "vecprod([x^12 - 2*(2^200*(x - 3) + k*(x - 7))^2 | k <- [1..n/12]])",
    "twins": "2^20000*(x^2 - x - 1)^2 - (x^2 - x - 1)",
}


def expression(name: str) -> str:
    """The name is FAMILY-DEGREE or FAMILY-DEGREE-BITS, and then perhaps a move."""
    base, _, move = name.partition(" ")
    family, degree, *bits = re.split(r"-(?=\d)", base)
    n = int(degree)
    source = random.Random(f"{base}/1")

    def signed() -> int:
        sign = source.choice((-1, 1))
        return sign * source.randrange(1, 1 << int(bits[0]))

    def product(power: int) -> str:
        constants: set[int] = set()
        while len(constants) * power < n:
            constants.add(signed() if power == 1 else abs(signed()))
        return f"vecprod([x^{power} - r | r <- {sorted(constants)}])"

    if family in ("random", "monic"):
        text = f"Polrev({[signed() if k < n or family == 'random' else 1 for k in range(n + 1)]})"
    elif family in ("integerroots", "x20products"):
        text = product(1 if family == "integerroots" else 20)
    elif family == "mignotte" and bits:
        text = f"x^{n} - ((2^{bits[0]} - 1)*x - 1)^2"
    else:
        text = f"(n -> setrand(1); my(p = {FORMULAS[family]}); p / content(p))({n})"
    return MOVES[move].format(f"({text})")
