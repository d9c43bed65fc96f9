#include "arithmetic/numbers.hpp"
#include "page/curve.hpp"
#include "page/markup.hpp"
#include "page/page.hpp"
#include "page/plane_figures.hpp"
#include "sentence.hpp"
#include "solvers/protocol.hpp"

namespace vincent::cli {
namespace {

using harness::Json;

constexpr Seconds time_for_plots{20};
constexpr std::size_t most_roots_listed = 24;

// Empty if there was no reply, or it was unreadable or too long for the report to keep whole.
checks::Claim claim_in(const Json& example, const harness::Request& request,
                       const harness::JudgeFlags& judge) try {
  const std::string reply = example.value("reply", "...");
  if (reply.ends_with("...") || example["kind"] == harness::failure_kind::bad_reply) {
    return {};
  }
  const checks::Tolerance tolerance = harness::judge_options(judge).tolerance;
  const Json fields = harness::reply_fields(reply, {harness::Protocol::plain, tolerance.is_set()},
                                            request.subject.problem.precision);
  return claim_of_reply(fields, request).value_or(checks::Claim{});
} catch (const InputError&) {
  return {};
}

Range witness_in(const Json& example, const char* lo = "lo", const char* hi = "hi") {
  const Json witness = example.value("witness", Json::object());
  const auto end = [&](const char* key) {
    const std::string text = witness.value(key, "inf");
    return text.ends_with("inf") ? std::nullopt : std::optional(parse_number(text));
  };
  return {end(lo), end(hi), true, true};
}

// The middle of the witness, if that is a box.
std::optional<checks::ComplexValue> place_in_plane(const Json& example) {
  const Range re = witness_in(example);
  const Range im = witness_in(example, "im_lo", "im_hi");
  if (!re.lo || !re.hi || !im.lo || !im.hi) {
    return std::nullopt;
  }
  return checks::ComplexValue{midpoint(*re.lo, *re.hi), midpoint(*im.lo, *im.hi)};
}

// The first release kept no input, but its replay command tells the protocol.
std::string input_of(const Json& example, const harness::Request& request) {
  const bool is_plain = example.value("replay", "").find(" --protocol plain ") != std::string::npos;
  return example.value(
      "input",
      request_line(is_plain ? harness::Protocol::plain : harness::Protocol::json, false, request));
}

std::string listed_roots(const std::vector<RealRoot>& roots, const Range& range) {
  std::string text;
  std::size_t count = 0;
  for (const RealRoot& root : roots) {
    const bool is_inside = (!range.lo || compare(root, *range.lo) >= (range.lo_closed ? 0 : 1)) &&
                           (!range.hi || compare(root, *range.hi) <= (range.hi_closed ? 0 : -1));
    if (is_inside && ++count <= most_roots_listed) {
      text += (text.empty() ? "" : ",  ") + root.to_decimal(17) +
              (root.multiplicity() > 1 ? fmt::format(" (×{})", root.multiplicity()) : "");
    }
  }
  return count == 0 ? "none" : text + (count > most_roots_listed ? ", ..." : "");
}

// What takes computing, and so may fail.
struct Evidence {
  std::string figures;
  std::string rows;
};

Evidence evidence_for(const Json& example, const harness::JudgeFlags& judge) {
  Evidence evidence;
  try {
    const TimeLimit limit(time_for_plots);
    const harness::Request request{checks::Case::of(harness::problem_of_example(example), "shrunk"),
                                   example.at("case")};
    const checks::Case& subject = request.subject;
    evidence.rows = described("input", input_of(example, request), "dd class=\"copy\"");
    checks::Claim claim = claim_in(example, request, judge);
    const std::vector<RealRoot> roots = isolate(subject.polynomial).roots;
    evidence.rows =
        described("real roots", listed_roots(roots, subject.problem.range), "dd class=\"code\"") +
        evidence.rows;
    const std::optional<checks::ComplexValue> in_plane = place_in_plane(example);
    evidence.figures =
        curve_figures(subject.problem, roots, claim, in_plane ? Range{} : witness_in(example));
    if (claim.complex_values) {
      evidence.figures += plane_figures(subject.polynomial, *claim.complex_values, in_plane);
    }
    if (claim.is_empty()) {
      evidence.rows += described("plot", "no claim is drawn, as the report has no whole one");
    }
  } catch (const std::exception& error) {  // even a fault of our own must not cost the page
    evidence.rows += described("plot", fmt::format("left out: {}", error.what()));
  }
  return evidence;
}

}  // namespace

std::string counterexample_article(const Json& example, const harness::JudgeFlags& judge) {
  const auto row = [&](const char* term, const char* key, const char* opening) {
    return example.contains(key) ? described(term, example[key].get<std::string>(), opening) : "";
  };
  const std::string origin =
      fmt::format("{}; found in case {}, of the family {}",
                  counted(harness::count_at(example, "count"), "case"),
                  harness::count_at(example, "case"), example.value("family", "?"));
  const Evidence evidence = evidence_for(example, judge);
  return element("article",
                 element("h3", harness::xml_text(example.at("kind").get<std::string>()) + " " +
                                   text_element("small", origin)) +
                     text_element("p class=\"problem\"", harness::problem_line(example)) +
                     text_element("p", example.at("message").get<std::string>()) +
                     element("div class=\"columns\"", evidence.figures) +
                     element("dl", row("reply", "reply", "dd class=\"code\"") + evidence.rows +
                                       row("repeat", "replay", "dd class=\"copy\"") +
                                       row("hint", "hint", "dd") + row("note", "note", "dd")));
}

}  // namespace vincent::cli
