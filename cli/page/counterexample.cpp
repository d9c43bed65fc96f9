#include "arithmetic/numbers.hpp"
#include "page/curve.hpp"
#include "page/markup.hpp"
#include "page/page.hpp"
#include "page/plane_figures.hpp"
#include "sentence.hpp"
#include "solvers/reply_reader.hpp"

namespace vincent::cli {
namespace {

using harness::Finding;

constexpr Seconds time_for_plots{20};
constexpr std::size_t most_roots_listed = 24;

// Empty if there was no reply, or it was unreadable or too long for a stored report to keep whole.
checks::Claim claim_in(const Finding& finding, const harness::Request& request,
                       const harness::JudgeFlags& judge) {
  const std::string reply = abridged(finding.reply.value_or("..."), 2000);
  if (reply.ends_with("...") || finding.failure.kind == harness::failure_kind::bad_reply) {
    return {};
  }
  return harness::ReplyReader(harness::Protocol::plain, judge)
      .read(request, reply)
      .claim.value_or(checks::Claim{});
}

// The middle of the witness, if that is a box.
std::optional<checks::ComplexValue> place_in_plane(const std::optional<checks::Fault>& fault) {
  if (!fault || !fault->imaginary_witness) {
    return std::nullopt;
  }
  const Range& re = fault->witness;
  const Range& im = *fault->imaginary_witness;
  if (!re.lo || !re.hi || !im.lo || !im.hi) {
    return std::nullopt;
  }
  return checks::ComplexValue{midpoint(*re.lo, *re.hi), midpoint(*im.lo, *im.hi)};
}

// The first release kept no input, but its replay command tells the protocol.
std::string input_of(const Finding& finding, const harness::Request& request) {
  const bool is_plain = finding.replay.find(" --protocol plain ") != std::string::npos;
  return finding.input.empty()
             ? request_line(is_plain ? harness::Protocol::plain : harness::Protocol::json, false,
                            request)
             : finding.input;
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
struct Drawing {
  std::string figures;
  std::string rows;
};

Drawing drawing_of(const Finding& finding, const harness::JudgeFlags& judge) {
  Drawing drawing;
  try {
    const TimeLimit limit(time_for_plots);
    const harness::Request request{checks::Case::of(finding.problem, "shrunk"),
                                   std::to_string(finding.index)};
    const checks::Case& subject = request.subject;
    if (!finding.failure.kind.empty()) {
      drawing.rows = described("input", input_of(finding, request), "dd class=\"copy\"");
    }
    const checks::Claim claim = claim_in(finding, request, judge);
    const std::vector<RealRoot> roots = isolate(subject.polynomial).roots;
    if (!finding.evidence.true_roots) {
      drawing.rows =
          described("real roots", listed_roots(roots, subject.problem.range), "dd class=\"code\"") +
          drawing.rows;
    }
    const std::optional<checks::Fault>& fault =
        finding.evidence.gravest ? finding.evidence.gravest : finding.failure.fault;
    const std::optional<checks::ComplexValue> in_plane = place_in_plane(fault);
    const Range witness = fault && !in_plane ? fault->witness : Range{};
    drawing.figures =
        curve_figures(subject.problem, roots, claim, {witness.lo, witness.hi, true, true});
    if (claim.complex_values) {
      drawing.figures += plane_figures(subject.polynomial, *claim.complex_values, in_plane);
    }
    if (claim.is_empty()) {
      drawing.rows += described("plot", "no claim is drawn, as the report has no whole one");
    }
  } catch (const std::exception& error) {  // even a fault of our own must not cost the page
    drawing.rows += described("plot", fmt::format("left out: {}", error.what()));
  }
  return drawing;
}

}  // namespace

std::string example_article(const Finding& finding, const std::string& title,
                            const std::string& remark, const harness::JudgeFlags& judge) {
  const Drawing drawing = drawing_of(finding, judge);
  const checks::Evidence& evidence = finding.evidence;
  std::string sentences =
      evidence.explanation.empty() ? "" : text_element("p", evidence.explanation);
  if (const std::string& message = finding.failure.message;
      !message.empty() && !(evidence.gravest && evidence.gravest->message == message)) {
    sentences += text_element(sentences.empty() ? "p" : "p class=\"quiet\"", message);
  }
  std::string rows;
  std::string last_rows;
  for (const auto& [name, text] : harness::rows_of(finding)) {
    if (name == "replay") {
      last_rows += described("repeat", text, "dd class=\"copy\"");
    } else if (name == "hint" || name == "note") {
      last_rows += described(name, text);
    } else if (name != "grade") {
      rows += described(name, text, "dd class=\"code\"");
    }
  }
  const std::string origin = fmt::format("{}found in case {}, of the family {}", remark,
                                         finding.index, finding.original.family);
  return element("article",
                 element("h3", harness::xml_text(title) + " " + text_element("small", origin)) +
                     text_element("p class=\"problem\"", harness::problem_line(finding)) +
                     sentences + element("div class=\"columns\"", drawing.figures) +
                     element("dl", rows + drawing.rows + last_rows));
}

}  // namespace vincent::cli
