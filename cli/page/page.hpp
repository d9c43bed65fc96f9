#pragma once

#include <string>

#include "records/judge_flags.hpp"
#include "reports/report.hpp"

// A report as one HTML page, with no script and no request. It is made from the report alone, so
// `merge` can give it as well.
namespace vincent::cli {

std::string page_of(const harness::Report& report);

// Its parts.
std::string histogram_figure(const std::string& measure, const harness::Histogram& histogram,
                             const std::optional<double>& tolerance);
std::string example_article(const harness::Finding& finding, const std::string& title,
                            const std::string& remark, const harness::JudgeFlags& judge);

}  // namespace vincent::cli
