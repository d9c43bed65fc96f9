// Each label has a string, which gives the number of indices passed over before each of its cases.
// A number is in base 26, with small letters for its leading digits and a capital for the last. So
// "CAbA" is the cases 2, 3 and 30.
#include "reports/case_labels.hpp"

#include <fmt/core.h>

#include "vincent/error.hpp"

namespace vincent::harness {
namespace {

constexpr std::size_t letters = 26;
constexpr std::size_t highest_listed_index = std::size_t{1} << 56U;

[[noreturn]] void refuse_list() { throw InputError("a list of cases is damaged"); }

}  // namespace

CaseLabels::CaseLabels(const std::map<std::size_t, std::string>& labels) {
  for (const auto& [index, label] : labels) {
    add(index, label);
  }
}

void CaseLabels::add(std::size_t index, const std::string& label) {
  List& list = lists_[label];
  std::size_t gap = index - list.next;
  std::string digits(1, static_cast<char>('A' + gap % letters));
  while ((gap /= letters) > 0) {
    digits += static_cast<char>('a' + gap % letters);
  }
  list.gaps.append(digits.rbegin(), digits.rend());
  list.next = index + 1;
  ++size_;
}

void CaseLabels::include(const CaseLabels& other) {
  std::map<std::size_t, std::string> ours = by_case();
  std::map<std::size_t, std::string> theirs = other.by_case();
  ours.merge(theirs);
  if (!theirs.empty()) {
    throw InputError(fmt::format("case {} is in two shards", theirs.begin()->first));
  }
  *this = CaseLabels(ours);
}

std::map<std::size_t, std::string> CaseLabels::by_case() const {
  std::map<std::size_t, std::string> labels;
  for (const auto& [label, list] : lists_) {
    std::size_t next = 0;
    std::size_t gap = 0;
    for (const char digit : list.gaps) {
      const bool is_last = digit >= 'A' && digit <= 'Z';
      if ((!is_last && (digit < 'a' || digit > 'z')) || next + gap > highest_listed_index) {
        refuse_list();
      }
      gap = gap * letters + static_cast<std::size_t>(digit - (is_last ? 'A' : 'a'));
      if (is_last) {
        if (!labels.emplace(next + gap, label).second) {
          refuse_list();
        }
        next += gap + 1;
        gap = 0;
      }
    }
  }
  return labels;
}

Json CaseLabels::json() const {
  Json gaps = Json::object();
  for (const auto& [label, list] : lists_) {
    gaps[label] = list.gaps;
  }
  return gaps;
}

CaseLabels CaseLabels::from(const Json& fields) {
  CaseLabels stored;
  for (const auto& list : fields.items()) {
    stored.lists_[list.key()].gaps = list.value().get<std::string>();
  }
  return CaseLabels(stored.by_case());
}

}  // namespace vincent::harness
