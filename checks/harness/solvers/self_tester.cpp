#include "solvers/tester.hpp"
#include "vincent/checks/properties.hpp"

namespace vincent::harness {
namespace {

class SelfTester : public Tester {
 public:
  SelfTester(const Target& target, const StopFlag& stop)
      : timeout_(target.timeout.value_or(Seconds(120))), stop_(&stop) {}

  Outcome test(const Request& request) override {
    return check(request.subject, checks::property_names());
  }
  bool fails_alike(const Request& request, const std::string& kind) override {
    return check(request.subject, {kind}).kind() == kind;
  }

 private:
  Outcome check(const checks::Case& subject, const std::vector<std::string_view>& properties) try {
    if (*stop_) {
      throw Interrupted{};
    }
    const TimeLimit limit(timeout_);
    const std::optional<checks::Violation> found = check_properties(subject, properties).violation;
    Outcome outcome = found ? Outcome::failure(found->property, found->message) : Outcome{};
    outcome.coverage = Coverage::of_properties(subject);
    return outcome;
  } catch (const LimitReached& limit) {
    return {Outcome::Status::undecided, {{"message", limit.what()}}};
  }

  Seconds timeout_;
  const StopFlag* stop_;
};

}  // namespace

std::unique_ptr<Tester> make_self_tester(const Target& target, const StopFlag& stop) {
  return std::make_unique<SelfTester>(target, stop);
}

}  // namespace vincent::harness
