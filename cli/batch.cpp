#include "batch.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <utility>

#include "files/escape.hpp"
#include "files/files.hpp"
#include "files/long_records.hpp"
#include "files/tables.hpp"
#include "flags.hpp"
#include "problem_flags.hpp"
#include "problems/problem_text.hpp"
#include "progress.hpp"
#include "records/near_keys.hpp"
#include "support/table.hpp"
#include "text/characters.hpp"

namespace vincent::cli {
namespace {

struct FormatRow {
  std::string_view name;
  std::string_view ending;
  Format key;
};

constexpr std::array format_table{
    FormatRow{"text", ".txt", Format::text}, FormatRow{"flint", ".flint", Format::flint},
    FormatRow{"msolve", ".ms", Format::msolve}, FormatRow{"mpsolve", ".pol", Format::mpsolve}};

Format format_by_ending(const std::string& path) {
  for (const FormatRow& row : format_table) {
    if (lower_case(path).ends_with(row.ending)) {
      return row.key;
    }
  }
  return Format::text;
}

Answer refusal(Status status, const std::string& message) {
  const char* const verdict = status == Status::bad_input ? "invalid" : "undecided";
  return {{{"verdict", verdict}, {"faults", Json::array()}, {"error", message}},
          harness::printable(fmt::format("{}: {}", verdict, message)),
          status};
}

}  // namespace

void Batch::add_to(CLI::App& command) {
  add_formula(command, "POLY", argument_, "A polynomial, such as 'x^3 - 7x + 7', or a JSON record");
  add_text_flag(
      command, "-f,--file", "FILE", [this](const std::string& path) { file_ = path; },
      "Read one a line from a file; '-' is standard input");
  add_text_flag(
      command, "--format", "NAME",
      [this](const std::string& name) { format_ = row_named(format_table, name, "format").key; },
      "One of: " + names_in(format_table) + " (default: by the file's ending)");
  add_form_flags(command, form);
  reading_.add_to(command);
}

Status Batch::run(const Work& work) const {
  if (argument_.has_value() == file_.has_value()) {
    throw InputError("give one polynomial, in quotes, or -f FILE");
  }
  reading_.apply();
  if (file_) {
    return run_file(*file_, work);
  }
  ParseOptions parse = reading_.parse;
  parse.format = format_.value_or(Format::text);
  parse.warnings = &warnings_;
  return run_entry({argument_.value()}, "", parse, work);
}

Status Batch::run_file(const std::string& path, const Work& work) const {
  ParseOptions parse = reading_.parse;
  parse.format = format_.value_or(format_by_ending(path));
  parse.warnings = &warnings_;
  harness::InputFile file(path);
  harness::EntryReader entries(file.stream());
  const std::string name = path == "-" ? "standard input" : path;
  if (parse.format == Format::msolve || parse.format == Format::mpsolve) {
    return run_entry(entries.whole(), name, parse, work);
  }
  std::optional<Status> status;
  harness::TableReader table(entries, parse);
  while (std::optional<harness::Entry> entry =
             parse.format == Format::text ? table.next() : entries.next()) {
    status = worse(status.value_or(Status::done), run_entry(std::move(*entry), name, parse, work));
  }
  if (!status) {
    throw InputError(name + " holds no polynomial");
  }
  return *status;
}

Status Batch::run_entry(harness::Entry entry, const std::string& path, const ParseOptions& parse,
                        const Work& work) const {
  Json record = Json::object();
  Answer answer;
  const std::string file = path.empty() ? "" : path + ", ";
  try {
    if (!entry.refusal.empty()) {
      throw InputError(entry.refusal);
    }
    const TimeLimit limit(reading_.timeout);
    const WorkProgress progress(path.empty() ? "" : fmt::format("line {}: ", entry.line));
    const bool is_json = harness::is_json_record(entry.text);
    if (is_json) {
      harness::cut_excess_coefficients(entry.text, parse.limits);
    }
    Json fields = is_json ? harness::parse_record(entry.text, form) : Json();
    if (fields.contains("id")) {
      record["id"] = fields["id"];
    }
    if (parse.order == Order::descending && fields.contains("coefficients")) {
      warnings_.emplace_back(
          "--order descending has no effect on the \"coefficients\" of a JSON record, "
          "which always start with the constant");
    }
    const harness::Warnings near_keys = harness::near_keys_in(fields);
    warnings_.insert(warnings_.end(), near_keys.texts().begin(), near_keys.texts().end());
    const harness::ProblemFlags flags =
        vectors_keep_their_form && fields.contains("version") ? harness::ProblemFlags{} : form;
    harness::Record read = is_json ? harness::record_from(std::move(fields), parse, flags)
                                   : harness::read_record(entry.text, parse, flags);
    read.text = entry.text;
    answer = work(read);
  } catch (const InputError& error) {
    const InputError placed = entry.place(error);
    answer = refusal(Status::bad_input,
                     path.empty() ? error.what()
                                  : fmt::format("{}line {}, column {}: {}", file, placed.line(),
                                                placed.column(), placed.cause()));
    answer.fields.update({{"line", placed.line()}, {"column", placed.column()}});
  } catch (const LimitReached& limit) {
    const std::string place = path.empty() ? "" : fmt::format("{}line {}: ", file, entry.line);
    answer = refusal(Status::undecided, place + limit.what());
  }
  log_.write(std::exchange(warnings_, {}), path.empty() ? "" : path + ": ");
  const bool refused = answer.fields.contains("error");
  const bool has_line = json || !refused || !path.empty();
  if (json) {
    record.update(answer.fields);
    print_json(record);
  } else if (has_line) {
    print(answer.text);
  }
  if (refused && (!has_line || isatty(STDOUT_FILENO) == 0)) {
    complain(answer.text);
  }
  return answer.status;
}

std::string heading_of(const harness::Record& record) {
  // A huge coefficient takes long to write out, so none is written that would be cut anyway.
  const Polynomial& p = record.polynomial;
  const bool is_huge = record.problem.precision == Precision::exact &&
                       std::any_of(p.coefficients().begin(), p.coefficients().end(),
                                   [](const Integer& c) { return mpz_size(c.get_mpz_t()) > 16; });
  std::string name = is_huge ? fmt::format("a polynomial of degree {}", p.degree())
                             : abridged(formula_of(record.problem), 120);
  if (!record.fields.contains("id")) {
    return name;
  }
  const Json& id = record.fields["id"];
  return harness::printable(
      fmt::format("[{}] {}", id.is_string() ? id.get<std::string>() : id.dump(), name));
}

}  // namespace vincent::cli
