// Rules of hunts and of shrinking that no real solver can be made to show.
#include "campaigns/hunter.hpp"
#include "campaigns/settle.hpp"
#include "support.hpp"

namespace vincent::checks {
namespace {

constexpr std::array root_at_one{-1.0, 1.0};

struct SolverByCase : BatchSolver {
  std::function<Reply(int)> reply_to;

  explicit SolverByCase(std::function<Reply(int)> replies) : reply_to(std::move(replies)) {}
  Reply ask(const Request& request, bool /*is_hasty*/) override {
    return reply_to(std::stoi(request.id));
  }
};

void hunt_with_a_blind_screen(int first_wrong_case) {
  const auto answer = [&](int id) {
    return Reply{Claim{.values = std::vector<Rational>{id < first_wrong_case ? 1 : 2}}};
  };
  const Constraints constraints;
  Hunter hunter(constraints, {}, std::make_unique<SolverByCase>(answer),
                [](const FloatProblem&, const FloatAnswer&, const Contract&) {
                  return Screening{.is_not_gross = true};
                });
  Batch batch;
  batch.problems.assign(60, {root_at_one});
  batch.families.assign(60, "small");
  hunter.test(batch, nullptr);
}

TEST(Engine, AHuntKeepsAuditingTheStagedVerdict) {
  EXPECT_NO_THROW(hunt_with_a_blind_screen(60));
  EXPECT_THAT(error_of<std::logic_error>([] { hunt_with_a_blind_screen(30); }),
              HasSubstr("that the plain one finds gross"));
}

TEST(Engine, AHuntWithAnUndecidedCaseIsNoPass) {
  const auto answer = [](int id) {
    return id == 0 ? Reply{Claim{.values = std::vector<Rational>{1}}}
                   : Reply{.failure = Failure{"", "the solver did not start in time"}};
  };
  const Constraints constraints;
  Hunter hunter(constraints, {}, std::make_unique<SolverByCase>(answer));
  const Case subject = Case::of(FloatProblem{root_at_one}.exact(), "small");
  hunter.test(subject, 0);
  EXPECT_EQ(hunter.results().doubt(false), "");
  hunter.test(subject, 1);
  EXPECT_THAT(hunter.results().doubt(false), HasSubstr("undecided"));
}

// These values are no doubles, so the staged verdict does not turn them away first.
TEST(Engine, ShrinkingKeepsTheGradeAndMostOfTheHarm) {
  const Request request{Case::of(FloatProblem{root_at_one}.exact(), "small"), "0"};
  const auto off_by = [](const std::string& error) {
    return Reply{Claim{.values = std::vector<Rational>{1 + number(error)}}};
  };
  Rules rules;
  rules.judge.tolerance.ulps = 1;
  const Referee referee(rules);
  const Finding model =
      Finding::of(0, request.subject, referee.outcome_of(request, off_by("0.3")), "");
  EXPECT_TRUE(referee.fails_like(model, request, off_by("0.29")));
  EXPECT_FALSE(referee.fails_like(model, request, off_by("0.03")));  // still gross
  EXPECT_FALSE(referee.fails_like(model, request, off_by("1e-9")));
}

// While it is shrunk every case looks gross, but on a fresh process only the first one is.
struct MilderWhenFresh : Tester {
  Outcome test(const Request& request) override {
    Outcome outcome = Outcome::failed("inaccurate-value", "it is off");
    outcome.failure.severity.grade =
        request.subject.family == "shrunk" ? Grade::inaccurate : Grade::gross;
    return outcome;
  }
  bool fails_like(const Finding& /*model*/, const Request& /*request*/) override { return true; }
};

TEST(Engine, ASmallerCaseThatIsMilderOnItsOwnIsNotShown) {
  const Case drawn = Case::of(Problem::of_doubles({-1000, 7}), "small");
  MilderWhenFresh tester;
  Finding finding = Finding::of(0, drawn, tester.test({drawn, "0"}), "");
  Recorder recorder;
  settle(finding, tester, {}, recorder);
  EXPECT_TRUE(finding.is_gross());
  EXPECT_EQ(finding.problem, drawn.problem);
  EXPECT_THAT(finding.note, HasSubstr("not on a fresh process"));
}

}  // namespace
}  // namespace vincent::checks
