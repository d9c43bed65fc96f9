// The worked example of Wikipedia's "Vincent's theorem", and Table 1 of the bisection paper.
#include "published/table1.hpp"
#include "support.hpp"

namespace vincent {
namespace {

std::vector<std::string> positive_trace(Method method, Bound bound) {
  const IsolateOptions options{
      .method = method, .bound = bound, .range = Range::above(0), .trace = Trace::with_notes};
  std::vector<std::string> lines;
  for (const TraceStep& step : isolate(poly("x^3 - 7x + 7"), options).trace) {
    lines.push_back(sentence(step.interval, " var ", step.variations));
    for (const TraceNote& note : step.notes) {
      lines.back() += sentence("; ", note.name, " = ", note.value);
    }
  }
  return lines;
}

}  // namespace

// Misprints corrected: m is 2 in iteration 1, and M01 is (2x + 3)/(x + 2) in iteration 2.
// Cauchy's bound gives the ideal lower bounds that the article uses.
TEST(WorkedExample, VasRecursive) {
  EXPECT_THAT(
      positive_trace(Method::vas_recursive, Bound::cauchy),
      ElementsAre("(0, inf) var 2; p = x^3 - 7x + 7; M = x; lb = 1; p(x+lb) = x^3 + 3x^2 - 4x + 1; "
                  "M(x+lb) = x + 1; m = 2",
                  "(1, 2) var 2; p = x^3 - x^2 - 2x + 1; M = (x + 2)/(x + 1); lb = 0; m = 3/2",
                  "(3/2, 2) var 1; p = x^3 + x^2 - 2x - 1; M = (2x + 3)/(x + 2)",
                  "(1, 3/2) var 1; p = x^3 + 2x^2 - x - 1; M = (x + 3)/(x + 2)",
                  "(2, inf) var 0; p = x^3 + 6x^2 + 5x + 1; M = x + 2"));
}

// Misprint corrected: the right half in iteration 4 has the constant -64.
TEST(WorkedExample, Vca) {
  EXPECT_THAT(
      positive_trace(Method::vca, Bound::lmq),
      ElementsAre(
          "(0, 4) var 2; p = 64x^3 - 28x + 7; tested = 7x^3 - 7x^2 - 35x + 43; m = 2",
          "(0, 2) var 2; p = 64x^3 - 112x + 56; tested = 56x^3 + 56x^2 - 56x + 8; m = 1",
          "(0, 1) var 0; p = 64x^3 - 448x + 448; tested = 448x^3 + 896x^2 + 448x + 64",
          "(1, 2) var 2; p = 64x^3 + 192x^2 - 256x + 64; tested = 64x^3 - 64x^2 - 128x + 64; m = "
          "3/2",
          "(1, 3/2) var 1; p = 64x^3 + 384x^2 - 1024x + 512; tested = 512x^3 + 512x^2 - 128x - 64",
          "(3/2, 2) var 1; p = 64x^3 + 576x^2 - 64x - 64; tested = -64x^3 - 256x^2 + 256x + 512",
          "(2, 4) var 0; p = 64x^3 + 192x^2 + 80x + 8; tested = 8x^3 + 104x^2 + 376x + 344"));
}

// Misprint corrected: the polynomial of iteration 5 is negated. That of iteration 7 is printed
// times 8.
TEST(WorkedExample, Vag) {
  EXPECT_THAT(positive_trace(Method::vag, Bound::lmq),
              ElementsAre("(0, 4) var 2; tested = 43x^3 - 35x^2 - 7x + 7; m = 2",
                          "(0, 2) var 2; tested = x^3 - 7x^2 + 7x + 7; m = 1",
                          "(0, 1) var 0; tested = x^3 + 7x^2 + 14x + 7",
                          "(1, 2) var 2; tested = x^3 - 2x^2 - x + 1; m = 3/2",
                          "(1, 3/2) var 1; tested = -x^3 - 2x^2 + 8x + 8",
                          "(3/2, 2) var 1; tested = 8x^3 + 4x^2 - 4x - 1",
                          "(2, 4) var 0; tested = 43x^3 + 47x^2 + 13x + 1"));
}

// Worked out from the definitions: the article has no example of these two.
TEST(WorkedExample, VasAndMediant) {
  EXPECT_THAT(
      positive_trace(Method::vas, Bound::cauchy),
      ElementsAre(
          "(0, inf) var 2", "(0, inf) var 2; p = x^3 - 7x + 7; M = x; alpha = 1; s1 = 0; s2 = 2",
          "(1, 2) var 2; p = x^3 - x^2 - 2x + 1; M = (x + 2)/(x + 1); alpha = 0; s1 = 1; s2 = 1"));
  EXPECT_THAT(positive_trace(Method::mediant, Bound::cauchy),
              ElementsAre("(0, 3) var 2; m = 3/2", "(0, 3/2) var 1", "(3/2, 3) var 1"));
}

// Vincent looks into (0, 1) only where Budan's count drops, and Uspensky looks at every step.
TEST(WorkedExample, VincentSkipsWhatUspenskyExamines) {
  const auto intervals = [](Method method) {
    std::string text;
    for (const std::string& line : positive_trace(method, Bound::lmq)) {
      text += line.substr(0, line.find(" var"));
    }
    return text;
  };
  EXPECT_EQ(intervals(Method::vincent), "(0, inf)(1, inf)(1, 2)(3/2, 2)(1, 3/2)(2, inf)");
  EXPECT_EQ(intervals(Method::uspensky), "(0, inf)(0, 1)(1, inf)(2, inf)(1, 2)(3/2, 2)(1, 3/2)");
}

TEST(Table1, AllCellsOfBAndCAndVasMatch) {
  for (const checks::Table1Row& row : checks::table1) {
    SCOPED_TRACE(sentence(row.name, "-", row.degree));
    const Isolation vas = isolate_as_in_table1(row, Method::vas);
    EXPECT_EQ(vas.roots.size(), row.roots);
    EXPECT_EQ(vas.intervals_examined, row.vas);
    EXPECT_EQ(isolate_as_in_table1(row, Method::vag).intervals_examined, row.vag);
    EXPECT_EQ(isolate_as_in_table1(row, Method::mediant).intervals_examined, row.mediant);
  }
}

}  // namespace vincent
