#include <fmt/core.h>

#include "problems/bases.hpp"
#include "records/records.hpp"

namespace vincent::harness {
namespace {

// Reads the string under `key`, and says so in any error.
template <typename Parse>
auto parse_field(const Json& fields, const char* key, Parse parse) {
  if (!fields.at(key).is_string()) {
    throw InputError(fmt::format("\"{}\" must be a string", key));
  }
  try {
    return parse(fields.at(key).get<std::string>());
  } catch (const InputError& error) {
    throw InputError(fmt::format("in \"{}\", {}", key, error.what()));
  }
}

bool has_key(const Json& fields, const char* key) {
  return fields.contains(key) && !fields[key].is_null();
}

checks::Domain domain_from(const Json& ends, const InputLimits& limits) {
  if (!ends.is_array() || ends.size() != 2) {
    throw InputError(R"("domain" must be a pair, such as ["0", "1"])");
  }
  const auto end = [&](std::size_t k) {
    return parse_number(number_text(ends[k], "an end of the domain"), {.limits = limits});
  };
  return {end(0), end(1)};
}

template <typename Value, typename Read>
std::optional<Value> agreed(const Json& fields, const char* key, const std::optional<Value>& flag,
                            Read read) {
  const std::optional<Value> own = has_key(fields, key) ? std::optional(read()) : std::nullopt;
  if (own && flag && *own != *flag) {
    throw InputError(fmt::format("the record's \"{0}\" is not that of --{0}", key));
  }
  return own ? own : flag;
}

// The problem without its coefficients.
checks::Problem form_of(const Json& fields, const ProblemFlags& flags, const InputLimits& limits) {
  const auto basis = [&] { return parse_field(fields, "basis", checks::basis_named); };
  const auto domain = [&] { return domain_from(fields["domain"], limits); };
  const auto precision = [&] { return parse_field(fields, "precision", checks::precision_named); };
  return {{},
          agreed(fields, "basis", flags.basis, basis).value_or(checks::Basis::monomial),
          agreed(fields, "domain", flags.domain, domain),
          agreed(fields, "precision", flags.precision, precision).value_or(Precision::exact),
          flags.range ? *flags.range : range_from(fields, limits)};
}

ParseOptions options_for(const checks::Problem& form, ParseOptions options) {
  if (options.binary64 && form.precision == Precision::binary32) {
    throw InputError("--binary64 and the precision binary32 contradict each other");
  }
  options.precision = form.precision;
  options.keep_leading_zeros = options.keep_leading_zeros || form.precision != Precision::exact ||
                               form.basis == checks::Basis::bernstein;
  return options;
}

// Whether it can be read with no order given, as no bare list can.
bool is_in_powers(std::string_view text, ParseOptions options) try {
  options.order.reset();
  options.warnings = nullptr;
  return parse_coefficients(text, options).size() > 1;
} catch (const InputError&) {
  return false;
}

std::vector<Rational> coefficients_of_text(std::string_view text, const checks::Problem& form,
                                           const ParseOptions& options) {
  if (form.basis != checks::Basis::monomial && is_in_powers(text, options)) {
    throw InputError(fmt::format(
        "this is written in powers of the variable, but the basis {} needs a list of coefficients",
        name_of(form.basis)));
  }
  return parse_coefficients(text, options);
}

Record record_of(checks::Problem problem, Json fields) {
  if (problem.precision != Precision::exact) {
    problem = problem.rounded();
  }
  Polynomial polynomial = problem.polynomial();
  if (polynomial.is_zero()) {
    throw InputError(
        fmt::format("in {}, every coefficient rounds to 0", checks::name_of(problem.precision)));
  }
  return {std::move(problem), std::move(polynomial), std::move(fields)};
}

}  // namespace

std::string number_text(const Json& value, const std::string& place) {
  if (value.is_string()) {
    return value.get<std::string>();
  }
  if (!value.is_number()) {
    throw InputError(
        fmt::format("{} must be a number or a string, not {}", place, value.type_name()));
  }
  return value.is_number_float() ? Rational(value.get<double>()).get_str() : value.dump();
}

const Json& as_array(const Json& value, std::string_view key) {
  if (!value.is_array()) {
    throw InputError(fmt::format("\"{}\" must be an array", key));
  }
  return value;
}

std::size_t count_at(const Json& fields, const std::string& key) {
  if (!fields.at(key).is_number_unsigned()) {
    throw InputError(fmt::format("\"{}\" is not a count", key));
  }
  return fields[key].get<std::size_t>();
}

// "{1, 0, -2}" is a list of coefficients.
bool is_json_record(std::string_view text) {
  const std::size_t brace = text.find_first_not_of(" \t\r\n");
  const std::size_t next = text.find_first_not_of(" \t\r\n", brace + 1);
  return brace < text.size() && text[brace] == '{' &&
         (next >= text.size() || text[next] == '"' || text[next] == '}');
}

Json parse_record(std::string_view text, const ProblemFlags& flags) {
  Json fields = parse_json(text);
  const bool has_floats = has_key(fields, "precision") ? fields["precision"] == "binary32"
                                                       : flags.precision == Precision::binary32;
  return has_floats ? parse_json(text, LongDecimals::rounded, Precision::binary32) : fields;
}

Record record_from(Json fields, ParseOptions options, const ProblemFlags& flags) {
  if (fields.contains("binary64") && !fields["binary64"].is_boolean()) {
    throw InputError("\"binary64\" must be true or false");
  }
  options.binary64 =
      options.binary64 || (fields.contains("binary64") && fields["binary64"] == true);
  options.format = Format::text;
  checks::Problem problem = form_of(fields, flags, options.limits);
  // Version 1 of a vector stands for its polynomial, and later ones for the list that was sent.
  options.keep_leading_zeros = fields.contains("version") && fields["version"] != 1;
  options = options_for(problem, options);
  if (fields.contains("coefficients")) {
    std::vector<std::string> numbers;
    for (const Json& coefficient : as_array(fields["coefficients"], "coefficients")) {
      if (coefficient.is_structured() && coefficient.size() == 2) {
        throw InputError(
            "a coefficient must be one real number; complex coefficients are not read");
      }
      numbers.push_back(number_text(coefficient, "a coefficient"));
    }
    ParseOptions once = options;  // a fraction is rounded as a whole
    once.precision = Precision::exact;
    once.binary64 = options.binary64 && problem.precision == Precision::exact;
    problem.coefficients = parse_coefficients({numbers.begin(), numbers.end()}, once);
  }
  if (fields.contains("polynomial")) {
    checks::Problem written = problem;
    written.coefficients = parse_field(fields, "polynomial", [&](const std::string& text) {
      return coefficients_of_text(text, problem, options);
    });
    if (problem.coefficients.empty()) {
      problem = std::move(written);
    } else if (expanded(problem.rounded()).coefficients() !=
               expanded(written.rounded()).coefficients()) {
      throw InputError(R"("coefficients" and "polynomial" differ)");
    }
  }
  if (problem.coefficients.empty()) {
    throw InputError(R"(the record has neither "coefficients" nor "polynomial")");
  }
  if (fields.contains("id")) {
    fields["id"] = value_of_id(fields["id"]);
  }
  return record_of(std::move(problem), std::move(fields));
}

Record read_record(std::string_view text, const ParseOptions& options, const ProblemFlags& flags) {
  if (is_json_record(text)) {
    return record_from(parse_record(text, flags), options, flags);
  }
  checks::Problem problem = form_of(Json::object(), flags, options.limits);
  problem.coefficients = coefficients_of_text(text, problem, options_for(problem, options));
  return record_of(std::move(problem), Json::object());
}

checks::Domain parse_domain(std::string_view text) {
  if (text.starts_with('[') && text.ends_with(']')) {
    text = text.substr(1, text.size() - 2);
  }
  const std::size_t comma = text.find(',');
  if (comma == std::string_view::npos) {
    throw InputError("a domain is written A,B, such as 0,1");
  }
  return {parse_number(text.substr(0, comma)), parse_number(text.substr(comma + 1))};
}

bool has_range(const Json& fields) { return has_key(fields, "range"); }

Range range_from(const Json& fields, const InputLimits& limits) {
  if (!has_range(fields)) {
    return {};
  }
  if (!fields["range"].is_string()) {
    throw InputError(R"x("range" must be a string, such as "[0, 1)")x");
  }
  return parse_field(fields, "range", [&](const std::string& text) {
    return parse_range(text, {.limits = limits});
  });
}

}  // namespace vincent::harness
