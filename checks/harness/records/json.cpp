#include "records/json.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <set>
#include <vector>

#include "vincent/error.hpp"

namespace vincent::harness {
namespace {

// Copying and printing a value are recursive.
constexpr long deepest_json = 200;

[[noreturn]] void fail_at(std::string_view text, std::size_t byte, const std::string& cause) {
  const std::string_view before = text.substr(0, byte);
  throw InputError(cause,
                   1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')),
                   before.size() - (before.rfind('\n') + 1) + 1);
}

bool needs_quotes(std::string_view word) {
  const std::string_view size = word.substr(word.starts_with('-') ? 1 : 0);
  if (size == "NaN" || size == "Infinity") {
    return true;
  }
  std::int64_t value = 0;
  return size.find_first_not_of("0123456789") == std::string_view::npos && !size.starts_with('0') &&
         std::from_chars(word.begin(), word.end(), value).ec == std::errc::result_out_of_range;
}

long significant_digits(std::string_view word) {
  std::string_view digits = word.substr(0, word.find_first_of("eE"));
  digits.remove_prefix(std::min(digits.find_first_not_of("+-0."), digits.size()));
  return std::count_if(digits.begin(), digits.end(), [](char c) { return c != '.'; });
}

// Of any size: runs of digits are cut short, as the library refuses what overflows a double.
bool is_json_number(std::string_view word) {
  std::string shortened;
  std::size_t run = 0;
  for (const char c : word) {
    run = c >= '0' && c <= '9' ? run + 1 : 0;
    shortened.append(run <= 2 ? 1 : 0, c);
  }
  return word.find_first_of("-0123456789") == 0 && Json::accept(shortened);
}

// Follows the keys of the outermost object, and collects the text of its "id".
class OuterKeys {
 public:
  // `before` is the text up to the word, and `nesting` the state there.
  void follow(std::string_view before, std::string_view word, const JsonNesting& nesting) {
    const bool is_outermost = nesting.depth() == 1 && !nesting.in_string();
    is_inside_ = is_inside_ && !(is_outermost && (word == "," || word == "}"));
    if (is_inside_ && nesting.in_string()) {
      text_ += word;
    } else if (is_inside_ && word.find_first_of(" \t\r\n") != 0) {
      const bool is_number = is_json_number(word);
      text_ += !is_number && needs_quotes(word) ? json_line(word) : std::string(word);
      would_change_ = would_change_ || (is_number && !is_small_integer(word));
    } else if (is_outermost && word == ":") {
      const std::string_view open = before.substr(0, before.rfind('"'));
      key_ = open.substr(open.rfind('"') + 1);
      is_inside_ = key_ == "id" && !open.ends_with(R"(\"id)");
    }
  }

  [[nodiscard]] std::string_view key() const { return key_; }
  [[nodiscard]] bool is_inside_id() const { return is_inside_; }

  void restore_id_in(Json& record) const {
    if (would_change_) {
      record["id"] = Json::binary(std::vector<std::uint8_t>(text_.begin(), text_.end()));
    }
  }

 private:
  static bool is_small_integer(std::string_view number) {
    return number.find_first_of(".eE") == std::string_view::npos && number != "-0" &&
           !needs_quotes(number);
  }

  std::string_view key_;
  std::string text_;
  bool is_inside_ = false;
  bool would_change_ = false;
};

// The text, with each number in a form that the library reads as it is meant.
struct Respelled {
  std::string text;
  std::vector<std::size_t> added;  // the positions of the new quotes
  OuterKeys keys;
};

// One character, or a run of digits, of which only the first can change the nesting.
std::size_t length_of_step(std::string_view text) {
  const auto other =
      std::find_if(text.begin(), text.end(), [](char c) { return c < '0' || c > '9'; });
  return std::max<std::size_t>(static_cast<std::size_t>(other - text.begin()), 1);
}

Respelled respelled(std::string_view text, LongDecimals decimals, bool has_floats) {
  Respelled result;
  JsonNesting nesting;
  for (std::size_t i = 0; i < text.size();) {
    const std::size_t end = nesting.in_string() ? i : text.find_first_of(" \t\r\n,:[]{}\"", i);
    const std::string_view word =
        text.substr(i, end > i ? end - i : length_of_step(text.substr(i)));
    result.keys.follow(text.substr(0, i), word, nesting);
    if (end == i) {
      nesting.advance(text[i]);
    }
    if (nesting.depth() > deepest_json || word.find('\0') != std::string_view::npos) {
      fail_at(text, i, "the JSON is nested too deeply, or holds a NUL");
    }
    // A decimal in an id is restored afterwards, and must not overflow meanwhile.
    const bool is_kept_whole =
        (result.keys.is_inside_id() && word.find_first_of(".eE") != std::string_view::npos) ||
        (decimals == LongDecimals::exact && is_long_decimal(word));
    const std::optional<double> as_float = has_floats && end != i && !result.keys.is_inside_id()
                                               ? printed_float(word, result.keys.key())
                                               : std::nullopt;
    if (as_float && is_json_number(word)) {
      result.text += Json(*as_float).dump();
    } else if (end != i && (needs_quotes(word) || (is_kept_whole && is_json_number(word)))) {
      result.added.insert(result.added.end(),
                          {result.text.size(), result.text.size() + word.size() + 1});
      result.text.append("\"").append(word).append("\"");
    } else {
      result.text += word;
    }
    i += word.size();
  }
  return result;
}

// The library's message, without its code, place and echo of the input.
std::string cause_of(const Json::exception& error) {
  std::string text = error.what();
  const std::size_t dash = text.find(" - ");
  text.erase(0, dash != std::string::npos ? dash + 3 : text.find("] ") + 2);
  return "bad JSON: " + text.substr(0, std::min<std::size_t>(text.find("; last read"), 120));
}

}  // namespace

void JsonNesting::advance(char c) {
  if (in_string_) {
    in_string_ = (escaped_ || c != '"') && c != '\n';
    escaped_ = !escaped_ && c == '\\';
  } else {
    in_string_ = c == '"';
    depth_ += (c == '{' || c == '[' ? 1 : 0) - (c == '}' || c == ']' ? 1 : 0);
  }
}

bool is_long_decimal(std::string_view word) {
  return significant_digits(word) > std::numeric_limits<double>::max_digits10 &&
         word.find_first_of(".eE") != std::string_view::npos &&
         word.find_first_not_of("+-0123456789.eE") == std::string_view::npos;
}

std::optional<double> printed_float(std::string_view word, std::string_view key) {
  const bool is_integer = word.find_first_of(".eE") == std::string_view::npos;
  if (word.find_first_not_of("+-0123456789.eE") != std::string_view::npos ||
      (is_integer && !key.ends_with("values"))) {
    return std::nullopt;
  }
  // Zeros that only lead up to the point, as in 1234567900.0, say nothing of the precision.
  std::string_view digits = word.substr(0, word.find_first_of("eE"));
  if (digits.ends_with(".0") || digits.ends_with('.') || digits.find('.') == std::string::npos) {
    digits = digits.substr(0, digits.find_last_not_of("0.") + 1);
  }
  const std::string text(word);
  char* end = nullptr;
  const float nearest = std::strtof(text.c_str(), &end);  // by way of a double it would round twice
  return significant_digits(digits) <= std::numeric_limits<float>::max_digits10 && *end == '\0' &&
                 std::isfinite(nearest)
             ? std::optional<double>(nearest)
             : std::nullopt;
}

Json parse_json(std::string_view text, LongDecimals decimals, Precision precision) {
  const bool has_floats = precision == Precision::binary32 && decimals == LongDecimals::rounded;
  const Respelled quoted = respelled(text, decimals, has_floats);
  std::vector<std::set<std::string>> keys;  // of each open object
  const auto refuse_repeats = [&keys](int /*depth*/, Json::parse_event_t event, Json& value) {
    if (event == Json::parse_event_t::object_start) {
      keys.emplace_back();
    } else if (event == Json::parse_event_t::object_end) {
      keys.pop_back();
    } else if (event == Json::parse_event_t::key &&
               !keys.back().insert(value.get<std::string>()).second) {
      throw InputError("the key " + json_line(value) + " is given twice");
    }
    return true;
  };
  try {
    Json value = Json::parse(quoted.text, refuse_repeats);
    quoted.keys.restore_id_in(value);
    return value;
  } catch (const Json::parse_error& error) {
    if (has_floats) {
      return parse_json(text);  // fails too, and at a place that no respelled float has moved
    }
    const std::size_t byte = std::max<std::size_t>(error.byte, 1) - 1;
    const auto added = std::lower_bound(quoted.added.begin(), quoted.added.end(), byte);
    fail_at(text, byte - static_cast<std::size_t>(added - quoted.added.begin()), cause_of(error));
  } catch (const Json::exception& error) {
    throw InputError(cause_of(error));
  }
}

Json value_of_id(const Json& id) {
  if (!id.is_binary()) {
    return id;
  }
  const std::string text = json_line(id);
  try {
    return parse_json("[" + text + "]").at(0);
  } catch (const InputError&) {
    return text;  // a number beyond the doubles
  }
}

std::string json_line(const Json& value) {
  if (value.is_binary()) {
    return {value.get_binary().begin(), value.get_binary().end()};
  }
  if (value.contains("id") && value["id"].is_binary()) {
    std::string line;
    for (const auto& member : value.items()) {
      line +=
          (line.empty() ? "{" : ",") + json_line(member.key()) + ":" + json_line(member.value());
    }
    return line + "}";
  }
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace vincent::harness
