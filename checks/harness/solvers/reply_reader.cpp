#include "solvers/reply_reader.hpp"

#include "records/near_keys.hpp"

namespace vincent::harness {
namespace {

constexpr Seconds longest_second_reading{2};

std::string_view bare_part_under(const JudgeFlags& flags) {
  if (flags.contains("returns")) {
    return returned_part_named(flags.at("returns")).name;
  }
  return flags.contains("grade") || judge_options(flags).tolerance.is_set() ? "values" : "roots";
}

Reply read_as(const ReplyFormat& format, const Request& request, const std::string& line) {
  Reply reply{.text = line.substr(0, line.size() - (line.ends_with('\n') ? 1 : 0))};
  Json fields;
  try {
    fields = reply_fields(line, format, request.subject.problem.precision);
    reply.claim = claim_of_reply(fields, request);
  } catch (const InputError& error) {
    reply.failure = {failure_kind::bad_reply, error.what()};
  }
  reply.warnings = near_keys_in(fields);
  return reply;
}

}  // namespace

ReplyReader::ReplyReader(Protocol protocol, const JudgeFlags& flags)
    : format_{protocol, bare_part_under(flags)},
      is_guessing_(protocol == Protocol::plain && format_.bare_part == "roots" &&
                   !flags.contains("returns") && !flags.contains("require")),
      judge_(judge_options(flags)) {
  judge_.timeout = longest_second_reading;
}

Reply ReplyReader::read(const Request& request, const std::string& line) const {
  Reply reply = read_as(format_, request, line);
  if (reply.claim && request.subject.problem.precision == Precision::binary32) {
    const auto in_doubles = [&] {
      return claim_of_reply(reply_fields(line, format_, Precision::binary64), request).value();
    };
    allow_printed_doubles(*reply.claim, in_doubles,
                          on_range_of(*reply.claim, request.subject.problem), judge_);
  }
  return reply;
}

std::optional<checks::Grade> ReplyReader::grade_as_values(const Request& request,
                                                          const std::string& line) const {
  const checks::Problem& problem = request.subject.problem;
  const std::size_t first = line.find_first_not_of(" \t\r\n");
  const bool is_bare =
      first != std::string::npos &&
      std::string_view("+-.0123456789").find(line[first]) != std::string_view::npos;
  if (!is_guessing_ || !is_bare || problem.precision == Precision::exact) {
    return std::nullopt;
  }
  const Reply reply = read_as({Protocol::plain, "values"}, request, line);
  if (!reply.claim) {
    return std::nullopt;
  }
  const checks::Grading found = grade(problem, *reply.claim, judge_);
  const bool is_graded = found.verdict.status == checks::Verdict::Status::correct ||
                         found.verdict.status == checks::Verdict::Status::wrong;
  return is_graded ? std::optional(found.grade) : std::nullopt;
}

bool ReplyReader::may_be_values(const Request& request, const std::string& line) const {
  return grade_as_values(request, line).value_or(checks::Grade::gross) != checks::Grade::gross;
}

bool ReplyReader::can_only_be_intervals(const Request& request, const Reply& reply) const {
  return reply.claim && grade_as_values(request, reply.text.value()) == checks::Grade::gross &&
         judge(request.subject.problem, *reply.claim, judge_).status ==
             checks::Verdict::Status::correct;
}

// Each hint is tried on the reply first, so none is offered for a real fault.
std::string ReplyReader::hint_for(const Outcome& failed, const Request& request,
                                  const checks::Referee& referee) const {
  const std::string& line = failed.reply.value();
  const auto passes = [&](const Reply& reply) {
    return referee.outcome_of(request, reply).status == Outcome::Status::passed;
  };
  if (failed.kind() == failure_kind::bad_reply) {
    const bool is_blank = line.find_first_not_of(" \t\r\n") == std::string::npos;
    if (format_.protocol == Protocol::json &&
        !read_as({Protocol::plain, "values"}, request, line).failure) {
      return is_blank ? "an empty line is a reply only under --protocol plain"
                      : "this reads as bare numbers; add --protocol plain";
    }
    return is_json_record(line)
               ? ""
               : "standard output is for replies alone; write banners and logs to standard error";
  }
  if (failed.kind() == name_of(checks::FaultKind::not_a_number)) {
    Reply unpadded{failed.claim};
    unpadded.claim->not_numbers.clear();
    return !unpadded.claim->is_empty() && passes(unpadded)
               ? "the rest is right; if NaN or null is padding, leave it out of the reply, or add "
                 "--padding nan"
               : "";
  }
  const ReplyFormat exact{format_.protocol, format_.bare_part, LongDecimals::exact};
  const Precision precision = request.subject.problem.precision;
  if (reply_fields(line, exact, precision) != reply_fields(line, format_, precision) &&
      passes(read_as(exact, request, line))) {
    return R"(a bare decimal is rounded to a double, or in binary32 a short one to a float, )"
           R"(and this reply is right with all its digits; )"
           R"(send fractions, or JSON strings as in {"values": ["1.25"]})";
  }
  return "";
}

}  // namespace vincent::harness
