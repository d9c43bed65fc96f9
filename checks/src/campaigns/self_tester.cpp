#include "campaigns/tester.hpp"
#include "vincent/checks/properties.hpp"

namespace vincent::checks {
namespace {

class SelfTester : public Tester {
 public:
  SelfTester(Seconds timeout, const StopFlag& stop) : timeout_(timeout), stop_(&stop) {}

  Outcome test(const Request& request) override { return check(request.subject, property_names()); }
  bool fails_like(const Finding& model, const Request& request) override {
    return check(request.subject, {model.failure.kind}).kind() == model.failure.kind;
  }

 private:
  Outcome check(const Case& subject, const std::vector<std::string_view>& properties) try {
    if (*stop_) {
      throw Interrupted{};
    }
    const TimeLimit limit(timeout_);
    const std::optional<Violation> found = check_properties(subject, properties).violation;
    Outcome outcome = found ? Outcome::failed(found->property, found->message) : Outcome{};
    outcome.coverage = Coverage::of_properties(subject);
    return outcome;
  } catch (const LimitReached& limit) {
    return Outcome::undecided(limit.what());
  }

  Seconds timeout_;
  const StopFlag* stop_;
};

}  // namespace

std::unique_ptr<Tester> make_self_tester(Seconds timeout, const StopFlag& stop) {
  return std::make_unique<SelfTester>(timeout, stop);
}

}  // namespace vincent::checks
