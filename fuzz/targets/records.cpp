// Files of records, solvers' replies and reports: each is read or refused, and nothing else.
#include <sstream>

#include "files/entries.hpp"
#include "files/escape.hpp"
#include "records/corpus.hpp"
#include "records/near_keys.hpp"
#include "reports/report.hpp"
#include "solvers/protocol.hpp"
#include "targets.hpp"

namespace {

template <typename Read>
void read_or_refuse(Read read) try {
  read();
} catch (const vincent::InputError& error) {
  vincent::fuzz::require(!vincent::harness::xml_text(error.cause()).empty(),
                         "a refusal has no cause");
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace vincent;
  using namespace vincent::harness;
  std::istringstream file(fuzz::text_of(data, size));
  EntryReader entries(file);
  while (const std::optional<Entry> entry = entries.next()) {
    const std::string& text = entry->text;
    read_or_refuse([&] {
      const Record record = read_record(text, {.limits = fuzz::text_sizes});
      const std::string written = json_line(json_of(record.problem));
      fuzz::require(read_record(written, {}).polynomial == record.polynomial,
                    "does not read back: " + text);
      claim_from(record.fields, fuzz::text_sizes);
      judge_flags_of(record);
      require_known_version(record);
    });
    read_or_refuse([&] {
      const Json fields = reply_fields(text, {Protocol::plain, size % 2 == 0 ? "values" : "roots"},
                                       size % 3 == 0 ? Precision::binary32 : Precision::exact);
      near_keys_in(fields);
      claim_of_reply(fields, {{Polynomial{1}}, "0"}, fuzz::text_sizes);
    });
    read_or_refuse([&] { junit_of(merged({report_from(parse_json(text))})); });
  }
  return 0;
}
