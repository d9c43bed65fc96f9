"""Listed faults in what runs a solver and reports on it. Most would let a faulty solver pass."""

from listed_faults import Listed

REFEREE = "test_examples Referee.*"
ENGINE = "test_examples Engine.*"
SETTINGS = "test_baseline.py is_a_setting"

IN_RUNS: Listed = {
    "campaigns": {
        "checks/src/campaigns/referee.cpp": [
            ("return Outcome::undecided(verdict.reason);", "return {};", REFEREE),
            (
                "problem.range = claim.range;",
                "if (claim.range != Range{}) problem.range = claim.range;",
                REFEREE,
            ),
        ],
        # The audit of the staged verdict, and a hunt's status.
        "checks/src/campaigns/hunter.cpp": [
            (
                "outcome.has_failed() && outcome.failure.severity.grade == Grade::gross",
                "false",
                ENGINE,
            ),
            ("proved_++ == next_audit_", "proved_++ == 0", ENGINE),
            ("results_.failed += is_gross ? 1U : 0U", "", "test_hunt.py a_lost_root"),
            (
                "failed += is_gross ?",
                "failed += outcome.has_failed() ?",
                "test_hunt.py lost_digits",
            ),
            ("results_.undecided += outcome", "results_.undecided += false && outcome", ENGINE),
        ],
        # Shrinking lowers the grade, or loses the harm.
        "checks/src/campaigns/outcome.cpp": [
            ("? grade > other.grade :", "? true :", ENGINE),
            ("1.5 * harm >= other.harm", "true", ENGINE),
        ],
        "checks/src/campaigns/settle.cpp": [
            ("again.failure.severity.grade >= model_.failure.severity.grade", "true", ENGINE),
        ],
    },
    "reports": {
        "checks/harness/reports/settings.cpp": [
            ('{"ranges", constraints.ranges},', "", SETTINGS),
            ("if (constraints.max_exponent)", "if (false)", SETTINGS),
        ],
        # An answer that claims less than the baseline's counts as a full one.
        "checks/harness/reports/answers.cpp": [
            ('before == "some" && ', "", "test_baseline.py only_some_roots"),
            ("own.roots_inside >= *roots_within", "true", "test_baseline.py narrower_still"),
            (
                "return outcome.status == Outcome::Status::passed;",
                "return true;",
                "test_baseline.py a_new_skip",
            ),
        ],
        "checks/harness/reports/baseline.cpp": [
            (
                "passed && is_full_answer(index, outcome)",
                "passed",
                "test_baseline.py stops_sending",
            ),
            (
                "form_at(*forms_, index)",
                "form_at(*forms_, 0)",
                "test_baseline.py only_some_answers",
            ),
            (
                " || is_graver(index, outcome.failure.severity.grade)",
                "",
                "test_baseline.py worse_grade",
            ),
        ],
        # A saved failure takes the name of another.
        "checks/harness/reports/saved_failures.cpp": [
            ("json_line(json_of(finding.problem))", "0", "test_hunt.py never_replaced"),
            ("shell_command(session.target.arguments()));", "0);", "test_hunt.py never_replaced"),
        ],
    },
    "program": {
        "cli/report_flags.cpp": [
            ("report.doubt().empty() ?", "true ?", "test_hunt.py judges_nothing"),
            ("= report.has_failures()", "= !report.findings.empty()", "test_hunt.py lost_digits"),
        ],
        "cli/commands/check.cpp": [
            (
                "grade == checks::Grade::gross",
                "grade != checks::Grade::sound",
                "test_grades.py status_0",
            ),
        ],
    },
    # The relative error is filled with the absolute one.
    "C interface": {
        "bindings/c/src/judge.cpp": [
            ("worst_error.relative", "worst_error.absolute", "test_python.py its_own_measure"),
        ],
        "bindings/c/src/report.cpp": [
            ("worst_error.relative", "worst_error.absolute", "test_python.py its_own_measure"),
        ],
    },
    "Python package": {
        "bindings/python/vincent_roots/_report.py": [
            ("return self.is_pass", "return not self.failed", "test_python.py not_judged"),
        ],
        "bindings/python/vincent_roots/_verdict.py": [
            ('self.grade != "gross"', 'self.grade == "sound"', "test_python.py a_grade"),
        ],
        "bindings/python/vincent_roots/_clock.py": [
            ("if due < math.inf:", "if False:", "test_python.py timer_of_the_caller"),
        ],
    },
}
