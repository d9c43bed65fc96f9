#include "staged/integers.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "problems/bases.hpp"

namespace vincent::checks::staged {
namespace {

static_assert(std::numeric_limits<long>::digits >= 53, "GMP takes a mantissa as a long");

constexpr long no_exponent = std::numeric_limits<long>::max();

// Writes x as an odd integer times a power of two, and returns the exponent.
long split(double x, Integer& odd) {
  const auto bits = std::bit_cast<std::uint64_t>(x);
  const auto biased = static_cast<long>(bits >> 52U & 0x7FFU);
  const std::uint64_t digits = (bits << 12U >> 12U) | (biased == 0 ? 0 : std::uint64_t{1} << 52U);
  if (digits == 0) {
    odd = 0;
    return no_exponent;
  }
  const int zeros = std::countr_zero(digits);
  odd = static_cast<long>(digits >> zeros) * (x < 0 ? -1 : 1);
  return std::max(biased, 1L) - 1075 + zeros;
}

// The same, but the integer may be even.
long split(Wide x, Integer& whole) {
  if (static_cast<double>(x) == x) {
    return split(static_cast<double>(x), whole);
  }
  constexpr int chunk_bits = 32;
  int exponent = 0;
  whole = 0;
  for (Wide rest = std::frexp(x, &exponent); rest != 0; exponent -= chunk_bits) {
    rest *= 0x1p32;
    const auto chunk = static_cast<long>(static_cast<double>(rest));
    rest -= static_cast<Wide>(chunk);
    whole <<= chunk_bits;
    whole += chunk;
  }
  return exponent;
}

void shift_up(Integer& odd, long exponent, long least) {
  if (exponent != no_exponent) {
    odd <<= static_cast<mp_bitcnt_t>(exponent - least);
  }
}

// z 2^exponent, or NaN if that is not 0 and is too large or too small to be squared.
Wide scaled(const Integer& z, long exponent) {
  long bits = 0;
  const Wide fraction = mpz_get_d_2exp(&bits, z.get_mpz_t());
  return fraction == 0 ? 0
         : std::abs(bits + exponent) < std::numeric_limits<Wide>::max_exponent / 4
             ? fraction * wide_power_of_two(bits + exponent)
             : std::numeric_limits<Wide>::quiet_NaN();
}

void add_product(Integer& sum, const Integer& a, const Integer& b) {
  mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}
void subtract_product(Integer& sum, const Integer& a, const Integer& b) {
  mpz_submul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}

void copy(const ShortPolynomial& from, ShortPolynomial& to) {
  to.degree = from.degree;
  std::copy_n(from.c.begin(), from.degree + 1, to.c.begin());
}

}  // namespace

ExactPolynomial& ExactPolynomial::of(const FloatProblem& problem) {
  thread_local ExactPolynomial polynomial;
  polynomial.assign(problem);
  return polynomial;
}

void ExactPolynomial::assign(const FloatProblem& problem) {
  levels_made_ = 0;
  if (problem.basis != Basis::monomial) {
    const Quotient quotient = expanded(problem.exact());
    p_.degree = quotient.top.degree();
    std::copy_n(quotient.top.coefficients().begin(), p_.degree + 1, p_.c.begin());
    exponent_ = -static_cast<long>(mpz_sizeinbase(quotient.bottom.get_mpz_t(), 2));
    bottom_ = scaled(quotient.bottom, exponent_);
    return;
  }
  p_.degree = problem.coefficients.size() - 1;
  std::array<long, most_degree + 1> exponents{};
  exponent_ = no_exponent;
  bottom_ = 1;
  for (std::size_t i = 0; i <= p_.degree; ++i) {
    exponents[i] = split(problem.coefficients[i], p_.c[i]);
    exponent_ = std::min(exponent_, exponents[i]);
  }
  for (std::size_t i = 0; i <= p_.degree; ++i) {
    shift_up(p_.c[i], exponents[i], exponent_);
  }
}

void ExactPolynomial::move_to(Point<Wide> z) {
  const long re = split(z.re, re_);
  const long im = split(z.im, im_);
  const long least = std::min({re, im, 0L});
  shift_up(re_, re, least);
  shift_up(im_, im, least);
  shift_ = static_cast<unsigned long>(-least);
}

// The terms become 2^(n shift) p(y / 2^shift), to be expanded at the integer re + im i.
void ExactPolynomial::start_expansion(const ShortPolynomial& p) {
  for (std::size_t i = 0; i <= p.degree; ++i) {
    terms_re_.c[i] = p.c[i] << shift_ * (p.degree - i);
    if (im_ != 0) {
      terms_im_.c[i] = 0;
    }
  }
}

// One pass of Horner's rule. After those for 0 to `order`, that term is a Taylor coefficient.
void ExactPolynomial::expand(const ShortPolynomial& p, std::size_t order) {
  auto& re = terms_re_.c;
  auto& im = terms_im_.c;
  for (std::size_t i = p.degree; i-- > order;) {
    add_product(re[i], re[i + 1], re_);
    if (im_ != 0) {
      subtract_product(re[i], im[i + 1], im_);
      add_product(im[i], im[i + 1], re_);
      add_product(im[i], re[i + 1], im_);
    }
  }
}

Few<Point<Wide>> ExactPolynomial::taylor(Point<Wide> z, std::size_t count) {
  move_to(z);
  start_expansion(p_);
  Few<Point<Wide>> terms;
  for (std::size_t i = 0; i < count && i <= p_.degree; ++i) {
    expand(p_, i);
    const long exponent = exponent_ - static_cast<long>(shift_ * (p_.degree - i));
    terms.push_back({scaled(terms_re_.c[i], exponent) / bottom_,
                     im_ == 0 ? 0 : scaled(terms_im_.c[i], exponent) / bottom_});
  }
  return terms;
}

// At the present point, or just to that side of it.
int ExactPolynomial::sign_beside(const ShortPolynomial& p, int side) {
  start_expansion(p);
  int sign = 0;
  for (std::size_t order = 0; sign == 0 && (order == 0 || side != 0); ++order) {
    expand(p, order);
    sign = sgn(terms_re_.c[order]) * (order % 2 == 0 ? 1 : side);
  }
  return sign;
}

int ExactPolynomial::sign_at(Wide x) {
  move_to({x, 0});
  return sign_beside(p_, 0);
}

// Of p for level 0, and otherwise of the last member of the level before, which is the common
// factor of that polynomial and its derivative. The remainders are Collins's reduced ones: each
// can be divided by what the one before was multiplied by.
const ExactPolynomial::Level& ExactPolynomial::sturm_chain(std::size_t level) {
  levels_.resize(std::max(levels_.size(), level + 1));
  for (; levels_made_ <= level; ++levels_made_) {
    auto& [chain, length] = levels_[levels_made_];
    const Level* const before = levels_made_ == 0 ? nullptr : &levels_[levels_made_ - 1];
    copy(before == nullptr ? p_ : before->chain[before->length - 1], chain[0]);
    length = 1;
    if (chain[0].degree == 0) {
      continue;
    }
    chain[length++].degree = chain[0].degree - 1;
    for (std::size_t i = 1; i <= chain[0].degree; ++i) {
      chain[1].c[i - 1] = chain[0].c[i] * i;
    }
    for (divisor_ = 1; chain[length - 1].degree > 0; ++length) {
      const ShortPolynomial& b = chain[length - 1];
      ShortPolynomial& rest = chain[length];
      copy(chain[length - 2], rest);
      for (multiplier_ = 1; rest.degree >= b.degree; --rest.degree) {
        for (std::size_t i = 0; i < rest.degree; ++i) {
          rest.c[i] *= b.c[b.degree];
          if (i + b.degree >= rest.degree) {
            subtract_product(rest.c[i], rest.c[rest.degree], b.c[i + b.degree - rest.degree]);
          }
        }
        multiplier_ *= b.c[b.degree];
      }
      for (; rest.degree > 0 && rest.c[rest.degree] == 0; --rest.degree) {
      }
      if (rest.c[rest.degree] == 0) {
        break;
      }
      if (sgn(divisor_) == sgn(multiplier_)) {  // Sturm takes minus the remainder
        divisor_ = -divisor_;
      }
      for (std::size_t i = 0; i <= rest.degree; ++i) {
        mpz_divexact(rest.c[i].get_mpz_t(), rest.c[i].get_mpz_t(), divisor_.get_mpz_t());
      }
      swap(divisor_, multiplier_);
    }
  }
  return levels_[level];
}

std::size_t ExactPolynomial::sign_changes(const Level& level, Wide x, int side) {
  const bool is_finite = std::isfinite(x);
  move_to({is_finite ? x : 0, 0});
  std::size_t changes = 0;
  int last = 0;
  for (std::size_t k = 0; k < level.length; ++k) {
    const ShortPolynomial& p = level.chain[k];
    const int sign = is_finite && p.degree > 0
                         ? sign_beside(p, side)
                         : sgn(p.c[p.degree]) * (x < 0 && p.degree % 2 == 1 ? -1 : 1);
    changes += sign == -last ? 1 : 0;
    last = sign;
  }
  return changes;
}

std::size_t ExactPolynomial::count(Wide lo, bool lo_closed, Wide hi, bool hi_closed,
                                   std::size_t level) {
  if (lo > hi || (lo == hi && !(lo_closed && hi_closed))) {
    return 0;
  }
  const Level& chain = sturm_chain(level);
  return sign_changes(chain, lo, lo_closed ? -1 : 1) - sign_changes(chain, hi, hi_closed ? 1 : -1);
}

}  // namespace vincent::checks::staged
