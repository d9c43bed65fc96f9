#include "in_doubles.hpp"

#include <charconv>
#include <cstring>
#include <type_traits>

#include "boundary.hpp"
#include "problem.hpp"
#include "rules.hpp"

namespace vincent::c {
namespace {

// The bytes of some fields. Two keys are equal only if all their fields are.
class FieldKey {
 public:
  void add_text(const char* text) {
    add_value(text != nullptr);
    if (text != nullptr) {
      add_bytes(text, std::strlen(text) + 1);
    }
  }
  template <typename Value>
  void add_value(Value value) {
    add_bytes(&value, sizeof(value));
  }
  [[nodiscard]] bool matches(const FieldKey& other) const {
    return size_ == other.size_ && size_ <= bytes_.size() &&
           std::memcmp(bytes_.data(), other.bytes_.data(), size_) == 0;
  }

 private:
  void add_bytes(const void* bytes, std::size_t count) {
    if (size_ + count <= bytes_.size()) {
      std::memcpy(bytes_.data() + size_, bytes, count);
    }
    size_ += count;
  }

  std::array<char, 256> bytes_{};
  std::size_t size_ = 0;
};

// Parsing costs far more than a staged verdict, and callers repeat their strings. So each thread
// keeps what each reader last gave. It has no destructor, as calls may come while a thread ends.
template <typename Reader>
auto remembered(const FieldKey& key, Reader read) {
  struct Memory {
    FieldKey key;
    std::optional<decltype(read())> value;
  };
  static_assert(std::is_trivially_destructible_v<Memory>);
  thread_local Memory last;
  Memory& memory = last;
  if (!memory.value || !memory.key.matches(key)) {
    memory.value = read();
    memory.key = key;
  }
  return *memory.value;
}

// A plain decimal, rounded once, as a stated precision rounds it.
template <typename Real>
bool read_decimal(const char* text, double& number) {
  if (text == nullptr) {
    return false;
  }
  const char* const end = text + std::strlen(text);
  Real nearest = 0;
  const auto [stop, error] = std::from_chars(text, end, nearest);
  number = nearest;
  return error == std::errc() && stop == end;
}

}  // namespace

std::optional<checks::FloatProblem> setting_in_doubles(const vincent_problem& fields) {
  const vincent_numbers& domain = fields.domain;
  const bool has_domain =
      domain.count == 2 && (domain.strings != nullptr || domain.doubles != nullptr);
  if (domain.count > 0 && !has_domain) {
    return std::nullopt;
  }
  FieldKey key;
  for (const char* const text : {fields.precision, fields.basis, fields.range}) {
    key.add_text(text);
  }
  for (std::size_t i = 0; i < domain.count; ++i) {
    key.add_value(domain.strings != nullptr);
    if (domain.strings != nullptr) {
      key.add_text(domain.strings[i]);
    } else {
      key.add_value(domain.doubles[i]);
    }
  }
  return remembered(key, [&] {
    std::vector<double> coefficients;
    std::optional<checks::FloatProblem> setting =
        checks::FloatProblem::of(constant_in_setting_of(fields), coefficients);
    if (setting) {
      setting->coefficients = {};
    }
    return setting;
  });
}

std::optional<checks::FloatProblem> problem_in_doubles(checks::FloatProblem setting,
                                                       const vincent_problem& fields,
                                                       CoefficientStore& store) {
  const auto& [count, doubles, strings] = fields.ascending;
  const bool is_single = setting.precision == Precision::binary32;
  const bool is_rounded =
      fields.precision != nullptr && std::strcmp(fields.precision, "exact") != 0;
  if (fields.formula != nullptr || count > store.size() ||
      (strings != nullptr ? !is_rounded : doubles == nullptr)) {
    return std::nullopt;
  }
  for (std::size_t i = 0; i < count; ++i) {
    if (strings == nullptr) {
      store[i] = is_single ? static_cast<float>(doubles[i]) : doubles[i];
    } else if (!(is_single ? read_decimal<float> : read_decimal<double>)(strings[i], store[i])) {
      return std::nullopt;
    }
  }
  setting.coefficients = std::span(store).first(count);
  return setting;
}

std::optional<checks::FloatAnswer> answer_in_doubles(const vincent_claim& fields) {
  const bool is_complex = fields.complex_values != nullptr;
  const vincent_numbers* const numbers = is_complex ? fields.complex_values : fields.values;
  const bool has_more = (is_complex && fields.values != nullptr) || fields.roots != nullptr ||
                        fields.multiplicities != nullptr || fields.count != nullptr ||
                        fields.upper_bound != nullptr || fields.lower_bound != nullptr;
  if (numbers == nullptr || has_more || numbers->strings != nullptr ||
      (numbers->doubles == nullptr && numbers->count > 0)) {
    return std::nullopt;
  }
  return checks::FloatAnswer{{numbers->doubles, numbers->count}, is_complex};
}

checks::StagedJudge staged_judge_for(const vincent_rules& rules) {
  static_assert(offsetof(vincent_rules, padding) + sizeof(rules.padding) == sizeof(rules),
                "a new field belongs in the key");
  FieldKey key;
  for (const char* const text : {rules.ulps, rules.abs, rules.rel, rules.backward, rules.intervals,
                                 rules.oracle, rules.select, rules.padding}) {
    key.add_text(text);
  }
  key.add_value(std::array{rules.strict, rules.distinct, rules.clusters});
  key.add_value(rules.timeout);
  return remembered(key, [&] {
    vincent_rules whole = rules;
    whole.size = sizeof(whole);
    return checks::StagedJudge(options_from(&whole));
  });
}

}  // namespace vincent::c
