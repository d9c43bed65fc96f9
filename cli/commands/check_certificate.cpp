#include <fmt/core.h>

#include "files/entries.hpp"
#include "files/escape.hpp"
#include "files/files.hpp"
#include "flags.hpp"
#include "progress.hpp"
#include "sentence.hpp"
#include "vincent/checks/kernel.hpp"

namespace vincent::cli {
namespace {

struct CheckCertificateCommand {
  std::string path;
  std::optional<Seconds> timeout;
  bool json = false;

  void add_to(CLI::App& command) {
    command.add_option("FILE", path, "What 'certify' wrote; '-' is standard input")
        ->required()
        ->type_name("");
    add_seconds_flag(command, "--timeout", timeout, "Give up after this long");
    add_json_flag(command, json);
  }

  void show(const kernel::Theorem& theorem) const {
    const Polynomial p(theorem.polynomial);
    Json roots = Json::array();
    std::string text = fmt::format("correct: {} has exactly {}", abridged(to_string(p)),
                                   counted(theorem.roots.size(), "real root"));
    for (const kernel::Root& root : theorem.roots) {
      const RootInterval interval{root.lo, root.hi, root.multiplicity};
      roots.push_back(harness::json_of(interval));
      text += "\n  " + text_of(interval);
    }
    json ? print_json({{"verdict", "correct"},
                       {"coefficients", harness::json_of(checks::Problem::of(p))["coefficients"]},
                       {"roots", roots}})
         : print(text);
  }

  [[nodiscard]] Status refuse(Status status, const char* verdict,
                              const std::exception& error) const {
    const std::string message =
        fmt::format("{}, {}", path == "-" ? "standard input" : path, error.what());
    if (json) {
      print_json({{"verdict", verdict}, {"error", message}});
    }
    complain(fmt::format("{}: {}", verdict, message));
    return status;
  }

  [[nodiscard]] Status run(const Invocation& /*invocation*/) const {
    harness::InputFile file(path);
    const TimeLimit limit(timeout);
    try {
      const std::string text = harness::EntryReader(file.stream()).whole().text;
      show([&] {
        const WorkProgress progress;
        return kernel::verify(text, TimeLimit::check);
      }());
      return Status::done;
    } catch (const kernel::Unproven& error) {
      return refuse(Status::wrong, "wrong", error);
    } catch (const kernel::Malformed& error) {
      return refuse(Status::bad_input, "invalid", error);
    } catch (const LimitReached& error) {
      return refuse(Status::undecided, "undecided", error);
    }
  }
};

}  // namespace

void add_check_certificate(CLI::App& app, Invocation& invocation) {
  add_command<CheckCertificateCommand>(
      app, invocation, "check-certificate", "Verify such a proof",
      "vincent certify 'x^3 - 7x + 7' | vincent check-certificate -");
}

}  // namespace vincent::cli
