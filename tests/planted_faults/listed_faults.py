"""Faults written one by one: for each area and file, a text on one line and what replaces it.
Tests to try first may follow, written as in areas.py."""

Listed = dict[str, dict[str, list[tuple[str, ...]]]]

IN_LIBRARIES: Listed = {
    # The traps in the papers.
    "methods": {
        "reference/src/methods/shared_steps.cpp": [("search.add_root(ub);", ";")],
        "reference/src/methods/vas_recursive.cpp": [
            ("search.add_root(f.map.at(0));", ";"),
            ("if (lb >= 1)", "if (lb > 1)"),
        ],
        "reference/src/methods/vas.cpp": [("data.s - first.s - r", "data.s - first.s + 0 * r")],
    },
    "bounds": {
        "reference/src/bounds/lmq.cpp": [("++chosen.halvings;", ";")],
    },
    "driver": {
        "reference/src/driver/isolate.cpp": [("separate(brackets_);", ";")],
    },
    # Unsound margins, wherever an enclosure decides.
    "arithmetic": {
        "reference/src/arithmetic/evaluator.cpp": [
            ("* 8 * (polynomial_->degree() + 2)", ""),
            ("radius_exponent - 2", "radius_exponent + 2"),
            ("radius_exponent - 2", "radius_exponent - 1"),
            ("unit)).hi", "unit)).lo"),
            ("log_x / unit + 1", "log_x / unit"),
            ("terms_.size() * 8 *", "terms_.size() * 4 *"),
            ("exponents[k] <= negligible", "exponents[k] <= negligible + 3"),
            ("if (good >= bits)", "if (good >= bits - 1)"),
            ("(*this, 1, MPFR_RNDU)", "(*this, 1, MPFR_RNDN)"),
            ("(*this, -1, MPFR_RNDD)", "(*this, -1, MPFR_RNDN)"),
            ("ball.centre.get(), mode)", "ball.centre.get(), MPFR_RNDN)"),
        ],
        "reference/src/arithmetic/log2.cpp": [
            ("mantissa + 1, true) + 1", "mantissa + 1, true)"),
            ("mantissa + 1, true)", "mantissa, true)"),
            ("mantissa + 1, true)", "mantissa + 1, false)"),
            ("(mantissa, false)", "(mantissa, true)"),
        ],
        "reference/src/arithmetic/log2.hpp": [("lo / positive - 1", "lo / positive")],
        "reference/src/arithmetic/interval_polynomial.cpp": [
            ("precision, MPFR_RNDU)", "precision, MPFR_RNDN)"),
            ("lo_[j + 1].get(), MPFR_RNDD", "lo_[j + 1].get(), MPFR_RNDN"),
            ("hi_[j + 1].get(), MPFR_RNDU", "lo_[j + 1].get(), MPFR_RNDU"),
        ],
        "reference/src/arithmetic/variation_range.cpp": [("if (sign.hi > 0)", "if (sign.lo > 0)")],
        "reference/src/arithmetic/de_casteljau.cpp": [
            ("(degree / saved_halvings) + 1", "(degree / saved_halvings / 4) + 1"),
            ("row(n + 1, height + 1)", "row(n + 1, height - 1)"),
        ],
        "reference/src/arithmetic/bernstein_enclosure.cpp": [
            ("q.error + 1}", "q.error}"),
            ("q.error = static_cast<long>(c.size())", "q.error = 1"),
            ("q.error += static_cast<long>(c.size()) + 1", "q.error += 1"),
            ("grown = error() + de", "grown = de"),
            ("get_si() + 2", "get_si() + 1"),
            ("multiple > error()", "multiple >= error()"),
        ],
        "reference/src/arithmetic/taylor_shift.cpp": [
            ("i + done < sums.size()", "i < sums.size()"),
        ],
    },
    # Each would blind the properties.
    "properties": {
        "checks/src/properties/subject.cpp": [
            ("found.size() == truth", "found.size() <= truth"),
            ("Range::closed(root.lo, root.hi)", "root.range()"),
            ("found[i - 1].hi <= root.lo &&", ""),
        ],
        "checks/src/properties/properties.cpp": [("row->check(s);", ";")],
    },
    # Each lets the kernel accept a false certificate.
    "kernel": {
        "checks/src/certificate/kernel.cpp": [
            ("k == order ? hi : middle", "middle"),
            ("k == order ? hi : middle", "k == order ? lo : middle"),
            ("{ return abs(a); }", "{ return a; }"),
            ("weight * abs(value_at(", "weight * (value_at("),
            ("margin -= weight *", "margin -= (k == 3 ? 0 : 1) * weight *"),
            ("k <= order; ++k", "k < order; ++k"),
            ("(hi - middle) / k;", "(hi - middle) / (k + k / order);"),
            ("hi ? mpq_class(1 / *hi) : 0", "hi ? mpq_class(1 / *hi) : 1 / (1024 * lo)"),
            ("most_by_taylor(reversed(g),", "most_by_taylor(g,"),
            ("last = coefficient == 0 ? last : sgn", "last = sgn"),
            ("g, lo, *hi - lo, pause_", "g, lo, (*hi - lo) * 99 / 100, pause_"),
            ("sign_at(derivative(g), end) != 0", "sign_at(g, end) == 0"),
            ("substituted(h, 0, -1, pause_)", "h"),
            ("sign_at(factor.f, hi) < 0", "sign_at(factor.f, hi) <= 0"),
            ("last.lo < last.hi && lo < hi", "lo < hi"),
            ("last.lo < last.hi && lo < hi", "last.lo < last.hi"),
        ],
    },
    # Unsound margins, and wrong conclusions from an enclosure.
    "fast judge": {
        "reference/src/fast/taylor_test.cpp": [
            ("radius.get_mpq_t(), MPFR_RNDD", "radius.get_mpq_t(), MPFR_RNDN"),
            ("k).get_mpq_t(), MPFR_RNDU", "k).get_mpq_t(), MPFR_RNDN"),
            ("value.get(), t_k.get(), MPFR_RNDD", "value.get(), t_k.get(), MPFR_RNDN"),
            ("t_k.get(), k, MPFR_RNDU", "t_k.get(), k, MPFR_RNDN"),
            ("slope.get(), t_k.get(), MPFR_RNDD", "slope.get(), t_k.get(), MPFR_RNDN"),
            ("k < taylor_order ? middle : hi", "middle"),
            ("absolute(coefficient)", "coefficient"),
            ("t[0].size_at_least()", "t[0].size_at_most()"),
            ("t[1].size_at_least()", "t[1].size_at_most()"),
            ("t[k].size_at_most()", "t[k].size_at_least()"),
        ],
        "reference/src/fast/descartes_search.cpp": [
            (
                "record(node.lo, node.hi, node.count.most)",
                "record(node.lo, node.hi, node.count.least)",
            ),
            (".least >= node.count.most", ".least + 2 >= node.count.most"),
        ],
        "reference/src/fast/ledger.cpp": [
            ("return shown == most ||", "return shown + 2 >= most ||"),
            ("interval.hi > window_.lo", "interval.lo > window_.lo"),
        ],
    },
    # Each weakens the proof of a disc.
    "complex roots": {
        "reference/src/complex/inclusion.cpp": [
            ("radius.get(), f.degree(), MPFR_RNDU", "radius.get(), 1, MPFR_RNDU"),
        ],
        "reference/src/complex/horner.cpp": [("3 - precision", "-6 - precision")],
        "reference/src/complex/root_discs.cpp": [
            ("is_far_below(disc.radius, room, clearance_bits)", "true"),
            ("gcd(f, mirrored(f))", "{1}"),
        ],
    },
    # W is taken at the centre of the disc, not over it.
    "verdicts": {
        "checks/src/verdicts/backward_scale.cpp": [
            ("abs(x - point) + r,", "abs(x - point),", "test_examples BackwardVerdict.*"),
        ],
    },
    # Each lets through values that should fail.
    "complex verdicts": {
        "checks/src/verdicts/complex_forward.cpp": [
            ("left_over(surely_near_)", "left_over(maybe_near_)"),
        ],
        "checks/src/verdicts/complex_backward.cpp": [
            ("!find_crowding(trial, set, FaultKind::missed_root)", "true"),
        ],
        "checks/src/verdicts/complex_crowding.cpp": [
            ("is_clear_in_square(circle, 0, 0, 0)", "true"),
        ],
        "checks/src/verdicts/matching.cpp": [("next < queue.size()", "next < 1")],
    },
    # Unsound margins, and excuses that the plain verdict does not give.
    "staged verdict": {
        "checks/src/staged/glance.hpp": [
            ("allowed / (2 << N)", "allowed"),
            (" - (4 * N + 1) * unit<double>", ""),
        ],
        "checks/src/staged/twin.hpp": [
            ("static_cast<Real>(3 * n + 2) * unit<Real>", "0"),
            ("static_cast<Real>(1U << n) * up", "up"),
            ("< (allowed - distance) *", "< (allowed + distance) *"),
            ("{z, holds ? radius :", "{z, holds ? radius / 4 :"),
        ],
        "checks/src/staged/filter.hpp": [
            ("length(v - x.centre) + x.radius + dust", "length(v - x.centre) + dust"),
            ("? 0x1p-24 : 0x1p-53", "? 0x1p-24 : 0x1p-52"),
        ],
    },
}
