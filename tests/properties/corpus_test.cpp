#include <gmock/gmock.h>

#include <filesystem>
#include <fstream>

#include "properties/tally.hpp"
#include "records/records.hpp"
#include "vincent/checks/case_stream.hpp"

namespace vincent::checks {
namespace {

std::vector<harness::Record> stored_vectors() {
  std::vector<harness::Record> vectors;
  for (const auto& entry : std::filesystem::directory_iterator(VINCENT_CORPUS)) {
    std::ifstream file(entry.path());
    for (std::string line; std::getline(file, line);) {
      vectors.push_back(harness::read_record(line, {}));
    }
  }
  return vectors;
}

}  // namespace

TEST(Corpus, TheBuiltInProblemsAreAmongThoseOfTheFiles) {
  std::vector<Problem> stored;
  for (const harness::Record& vector : stored_vectors()) {
    stored.push_back(vector.problem);
  }
  ASSERT_FALSE(corpus_problems().empty());
  EXPECT_THAT(corpus_problems(), testing::IsSubsetOf(stored));
}

TEST(Corpus, EveryMethodGivesTheListedRoots) {
  for (const harness::Record& vector : stored_vectors()) {
    const harness::Json& listed = vector.fields["roots"];
    for (const Method method : all_methods()) {
      if (is_exponential(method)) {
        continue;  // they are run, with a budget, as part of the properties
      }
      SCOPED_TRACE(sentence(vector.fields["id"], " by ", name_of(method)));
      const std::vector<RealRoot> roots = isolate(vector.polynomial, {method}).roots;
      ASSERT_EQ(roots.size(), listed.size());
      for (std::size_t i = 0; i < roots.size(); ++i) {
        EXPECT_EQ(listed[i]["multiplicity"], roots[i].multiplicity());
        EXPECT_GE(compare(roots[i], number(listed[i]["lo"])), 0);
        EXPECT_LE(compare(roots[i], number(listed[i]["hi"])), 0);
        if (listed[i].contains("decimal")) {
          EXPECT_EQ(number(roots[i].to_decimal(40)), number(listed[i]["decimal"]));
        }
      }
    }
  }
}

TEST(Corpus, EveryVectorHasEveryProperty) {
  for (const harness::Record& vector : stored_vectors()) {
    if (effort() >= 1 || vector.polynomial.degree() < 100) {
      ASSERT_EQ(Tally().check({vector.polynomial}), "");
    }
  }
}

}  // namespace vincent::checks
