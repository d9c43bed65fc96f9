#include "boundary.hpp"
#include "constraints.hpp"
#include "parcel.hpp"
#include "problem.hpp"
#include "vincent/checks/case_stream.hpp"
#include "vincent/checks/shrink.hpp"

struct vincent_stream {
  vincent::checks::CaseStream* cases;
};

namespace vincent::c {
namespace {

checks::Problem shrunk(const checks::Problem& problem, const checks::Constraints& constraints,
                       vincent_test fails, void* context) {
  struct Stopped {};
  checks::Problem last_failure = problem;
  const auto test = [&](const checks::Problem& candidate) {
    const std::unique_ptr<vincent_case, void (*)(void*)> lent(hand_over_case(candidate),
                                                              Parcel::release);
    const int answer = fails(lent.get(), context);
    if (answer < 0) {
      throw Stopped{};
    }
    if (answer > 0) {
      last_failure = candidate;
    }
    return answer > 0;
  };
  try {
    return checks::shrink(problem, test, constraints);
  } catch (const Stopped&) {
    return last_failure;
  }
}

}  // namespace
}  // namespace vincent::c

using namespace vincent;
using namespace vincent::c;

vincent_status vincent_stream_new(const vincent_constraints* constraints, uint64_t seed,
                                  const char* family, vincent_stream** stream, char** message) {
  return produce(stream, message, [&] {
    Parcel parcel;
    const vincent_stream opened{parcel.keep(
        checks::CaseStream(constraints_from(constraints), seed, family != nullptr ? family : ""))};
    return std::move(parcel).hand_over(opened);
  });
}

vincent_status vincent_stream_next(vincent_stream* stream, vincent_case** next, char** message) {
  return produce(next, message, [&] {
    const checks::Case subject = required(stream, "the stream").cases->next();
    return hand_over_case(subject.problem, subject.family);
  });
}

vincent_status vincent_case_from_bytes(const vincent_constraints* constraints, const uint8_t* bytes,
                                       size_t count, vincent_case** drawn, char** message) {
  return produce(drawn, message, [&] {
    if (count > 0) {
      required(bytes, "`bytes`");
    }
    const checks::Case subject =
        checks::case_from_bytes({bytes, count}, constraints_from(constraints));
    return hand_over_case(subject.problem, subject.family);
  });
}

vincent_status vincent_shrink(const vincent_problem* problem,
                              const vincent_constraints* constraints, vincent_test fails,
                              void* context, vincent_case** smallest, char** message) {
  return produce(smallest, message, [&] {
    return hand_over_case(shrunk(problem_from(problem), constraints_from(constraints),
                                 required(fails, "the test"), context));
  });
}
