#include <array>

#include "properties/subject.hpp"
#include "vincent/checks/certificate.hpp"

namespace vincent::checks {
namespace {

std::vector<RootInterval> intervals_of(const kernel::Theorem& theorem) {
  std::vector<RootInterval> intervals;
  for (const kernel::Root& root : theorem.roots) {
    intervals.push_back({root.lo, root.hi, root.multiplicity});
  }
  return intervals;
}

// Changes a word, or drops or repeats a line.
std::string altered(const std::string& certificate, Choices& choices) {
  const std::size_t place = choices.between(0, certificate.size() - 2);
  const char* const separators = choices.one_in(3) ? "\n" : " \n";
  const std::size_t begin = certificate.find_last_of(separators, place) + 1;
  const std::size_t end = certificate.find_first_of(separators, begin);
  std::string part = certificate.substr(begin, end - begin);
  constexpr std::array rules{"descartes", "root-free", "monotone", "inverted-root-free",
                             "inverted-monotone"};
  if (separators[0] == '\n') {
    part = choices.one_in(4) ? part + "\n" + part : "";
  } else if (Rational number; number.set_str(part, 10) == 0) {
    const Rational change = choices.one_in(2) ? choices.sign() : choices.rational(3);
    part = Rational(choices.one_in(2) ? Rational(number + change) : number * change).get_str();
  } else {
    part = rules.at(choices.between(0, rules.size() - 1));
  }
  return certificate.substr(0, begin) + part + certificate.substr(end);
}

}  // namespace

void certificates_prove_only_truth(Subject& s) {
  const std::string certificate = certify(s.p);
  const kernel::Theorem theorem = kernel::verify(certificate);
  expect(theorem.polynomial == s.p.coefficients(), "the certificate is for another polynomial");
  s.expect_isolated(intervals_of(theorem), {}, "the certificate");
  for (int k = 0; k < 4; ++k) {
    const std::string changed = altered(certificate, s.choices);
    try {
      const kernel::Theorem claimed = kernel::verify(changed);
      const Polynomial q(claimed.polynomial);
      const SturmOracle of_q(q);
      Subject{s.drawn, q, of_q, {}, s.choices, s.reached}.expect_isolated(
          intervals_of(claimed), {}, "the altered certificate\n" + changed);
      s.reach("an altered certificate still proves a truth", changed != certificate);
    } catch (const kernel::Unproven&) {
      s.reach("an altered certificate breaks a rule");
    } catch (const kernel::Malformed&) {
      s.reach("an altered certificate breaks the grammar");
    }
  }
}

}  // namespace vincent::checks
