#include "page/page.hpp"

#include "arithmetic/float.hpp"
#include "page/markup.hpp"
#include "reports/settings.hpp"

namespace vincent::cli {
namespace {

using harness::Report;

constexpr std::size_t rates_in_view = 7;

// The policy forbids any script or request, whatever a solver may have said.
constexpr const char* page_head = R"(<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body{font:14px/1.45 system-ui,sans-serif;color:#1c2430;background:#f3f5f8;max-width:1140px;margin:0 auto;padding:16px}
header,section,article{background:#fff;border:1px solid #d5dae1;border-radius:6px;padding:12px 16px;margin-bottom:12px;min-width:0}
header{border-left:6px solid var(--tone)}header b{color:var(--tone)}
.passed{--tone:#14703a}.failed{--tone:#c2311f}.undecided{--tone:#9a6700}
h1{font-size:20px;margin:0;overflow-wrap:anywhere}h2{font-size:16px;margin:0 0 8px}h3{font-size:16px;margin:0;color:#c2311f}
p{margin:4px 0;white-space:pre-wrap;overflow-wrap:anywhere}
small,figcaption,dt,summary,th,.quiet{color:#5b6675;font-size:12.5px;font-weight:normal}
.columns{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(400px,100%),1fr));gap:0 12px}
.thirds{display:grid;grid-template-columns:repeat(auto-fit,minmax(280px,1fr));gap:0 32px}
figure{margin:8px 0}svg{display:block;width:100%;height:auto}
dl{display:grid;grid-template-columns:max-content minmax(0,1fr);gap:4px 12px;margin:4px 0;align-items:baseline}
dd{margin:0;white-space:pre-wrap;overflow-wrap:anywhere;max-height:12em;overflow:auto}
.code,.copy,.problem{font:13px/1.45 ui-monospace,monospace}.problem{font-size:15px}
.copy{background:#f3f5f8;border-radius:4px;padding:3px 6px;user-select:all}
table{width:100%;table-layout:fixed;border-collapse:collapse;font-size:13px}
td,th{padding:1px 0;text-align:right;white-space:nowrap}td:first-child,th:first-child{text-align:left;width:36%}
.meter{height:9px;background:#e6eaef}.meter div{height:9px;background:#c2311f}summary{cursor:pointer}
text{font:12px sans-serif;fill:#1c2430}.centred{text-anchor:middle}.faint{fill:#5b6675}
.grid{stroke:#d5dae1;fill:none}.axis{stroke:#1c2430}.outside{fill:#e6eaef}
.curve{stroke:#1f5fbf;stroke-width:2;fill:none;stroke-linejoin:round}.real{fill:#14703a}
.claimed{stroke:#c2311f;stroke-width:2;fill:none}.limit{stroke:#c2311f;stroke-dasharray:4 3}
.bar{fill:#6f9bd8}.beyond{fill:#c2311f}
</style>
)";

std::string section_of(std::string_view title, const std::string& markup) {
  return element("section", text_element("h2", title) + markup);
}

std::string paragraph_of(const std::string& text, std::string_view opening = "p") {
  return text.empty() ? "" : text_element(opening, text);
}

std::string header_of(const Report& report) {
  const std::string doubt = report.doubt();
  const std::string verdict =
      report.has_failures() ? "failed" : (doubt.empty() ? "passed" : "undecided");
  std::string markup =
      element("h1", harness::xml_text(report.settings.at("solver").get<std::string>()) + " " +
                        text_element("b", verdict)) +
      paragraph_of(text_of_counts(report)) + paragraph_of(doubt);
  for (const std::string& warning : report.warnings.texts()) {
    markup += paragraph_of("warning: " + warning);
  }
  if (report.comparison) {
    markup += paragraph_of(text_of(*report.comparison, report.failed));
  }
  if (report.hunt) {
    markup += paragraph_of(text_of(*report.hunt, report.has_failures()), "p class=\"code\"");
  }
  return element("header class=\"" + verdict + "\"", markup);
}

std::string coverage_section(const Report& report) {
  std::map<std::string, std::string> flags = harness::flags_in(report.settings);
  flags.erase("--solver");
  std::string settings;
  for (const auto& [flag, value] : flags) {
    settings +=
        (settings.empty() ? "" : ", ") + flag.substr(2) + (value == "on" ? "" : " " + value);
  }
  std::string rows = described("settings", settings);
  if (report.shards != std::vector<std::string>{"1/1"}) {
    rows += described("shards", harness::shell_command(report.shards));
  }
  if (report.distribution && !report.distribution->by_degree.empty()) {
    const harness::Distribution& spread = *report.distribution;
    const std::string& least = spread.by_degree.begin()->first;
    const std::string& most = spread.by_degree.rbegin()->first;
    rows += described("degrees", least == most ? least : least + " to " + most);
    std::string families;
    for (const auto& family : spread.by_family) {
      families += (families.empty() ? "" : ", ") + family.first;
    }
    rows += described("families", families, "dd class=\"quiet\"");
  }
  return section_of("What was covered",
                    paragraph_of(harness::text_of(report.coverage)) + element("dl", rows));
}

std::string errors_section(const Report& report, const harness::JudgeFlags& judge) {
  const std::string worst = harness::text_of(report.worst_error);
  if (!report.distribution) {
    return section_of(
        "Errors", paragraph_of(worst) +
                      paragraph_of("A report of release 1 has no histogram and no failure rates.",
                                   "p class=\"quiet\""));
  }
  std::string markup;
  for (const auto& [measure, histogram] : report.distribution->errors) {
    const auto flag = judge.find(measure);
    markup += histogram_figure(
        measure, histogram,
        flag == judge.end() ? std::nullopt : std::optional(to_double(parse_number(flag->second))));
  }
  return section_of(
      "Errors",
      markup + paragraph_of(worst.empty() ? "No approximate value was judged."
                                          : harness::text_of_quantiles(*report.distribution,
                                                                       report.worst_error) +
                                                worst));
}

std::string rate_row(const std::string& name, const harness::Rate& rate) {
  const std::string bar =
      element(fmt::format("div style=\"width:{:.1f}%\"", 100 * rate.share()), "");
  return element("tr", text_element("td", name) +
                           element("td", element("div class=\"meter\"", bar)) +
                           text_element("td style=\"width:15%\"", harness::text_of(rate)) +
                           text_element("td class=\"quiet\" style=\"width:27%\"",
                                        fmt::format("{} of {}", rate.failed, rate.cases)));
}

// Families have no order of their own, so they go by their rates, and only the worst are in view.
std::string rate_table(const harness::Grouping& grouping, const harness::Rates& rates) {
  const bool is_ranked = grouping.rates == &harness::Distribution::by_family;
  const auto rows = is_ranked ? harness::worst_first(rates)
                              : decltype(harness::worst_first(rates))(rates.begin(), rates.end());
  const std::size_t in_view = is_ranked ? rates_in_view : 4 * rates_in_view;
  std::string shown;
  std::string folded;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    (i < in_view ? shown : folded) += rate_row(rows[i].first + grouping.unit, rows[i].second);
  }
  return element(
      "div",
      paragraph_of(fmt::format("by {}", grouping.name), "p class=\"quiet\"") +
          element("table", shown) +
          (folded.empty()
               ? ""
               : element("details",
                         text_element("summary", fmt::format("{} more", rows.size() - in_view)) +
                             element("table", folded))));
}

std::string rates_section(const harness::Distribution& distribution) {
  std::string tables;
  for (const harness::Grouping& grouping : harness::groupings()) {
    tables += rate_table(grouping, distribution.*grouping.rates);
  }
  return section_of("Failure rates", element("div class=\"thirds\"", tables));
}

std::string counterexamples_of(const Report& report, const harness::JudgeFlags& judge) {
  std::string articles;
  for (const harness::Finding& finding : report.findings.distinct()) {
    const std::string grade =
        finding.severity ? sentence(name_of(finding.failure.severity.grade), "; ") : "";
    articles +=
        example_article(finding, finding.failure.kind,
                        grade + (report.hunt ? "" : counted(finding.count, "case") + "; "), judge);
  }
  return articles.empty()
             ? ""
             : element(
                   "h2",
                   (report.comparison ? "New counterexamples " : "Counterexamples ") +
                       text_element(
                           "small",
                           "Green dots are the true roots, and what the solver claimed is red. "
                           "Grey lies outside the range. A click selects an input or a command.")) +
                   articles;
}

}  // namespace

std::string page_of(const Report& report) try {
  const auto judge = report.settings.value("judge", harness::JudgeFlags{});
  const std::string title = "Vincent: " + report.settings.at("solver").get<std::string>();
  const std::string body =
      header_of(report) + counterexamples_of(report, judge) +
      element("div class=\"columns\"", errors_section(report, judge) + coverage_section(report)) +
      (report.distribution && !report.hunt ? rates_section(*report.distribution) : "") +
      (report.worst_example ? example_article(*report.worst_example, "The worst error",
                                              harness::text_of(report.worst_error) + "; ", judge)
                            : "");
  return "<!DOCTYPE html>\n" +
         element("html lang=\"en\"",
                 element("head", page_head + text_element("title", title)) + element("body", body));
} catch (const harness::Json::exception& error) {
  throw InputError(fmt::format("--html: the report is damaged: {}", error.what()));
}

}  // namespace vincent::cli
