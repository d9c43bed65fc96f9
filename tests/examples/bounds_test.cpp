#include "bounds/integer_bounds.hpp"
#include "support.hpp"

namespace vincent {
namespace {

std::string upper_text(const std::string& polynomial, const std::string& bound) {
  const std::optional<RootBound> found = upper_bound(poly(polynomial), bound_named(bound));
  return found ? sentence(found->value.radicand, "^1/", found->value.index) : "none";
}

std::string pairing_text(const std::string& polynomial, Bound bound) {
  const RootBound found = upper_bound(poly(polynomial), bound).value();
  std::string text;
  for (const Pair& pair : found.pairing) {
    text += sentence(text.empty() ? "" : " ", pair.negative, ":", pair.positive, "/", pair.divisor);
  }
  return text;
}

}  // namespace

// Worked out from the definitions.
TEST(Bounds, MatchTheWorkedValues) {
  const std::vector<std::array<const char*, 3>> rows{
      {"cauchy", "7^1/2", "4^1/2"},        {"kioustelidis", "28^1/2", "32^1/3"},
      {"stefanescu", "7^1/2", "none"},     {"fl", "7^1/2", "2^1/2"},
      {"lm", "14^1/2", "16/3^1/2"},        {"min-fl-lm", "7^1/2", "2^1/2"},
      {"kq", "28^1/2", "16/3^1/2"},        {"lmq", "14^1/2", "8^1/3"},
      {"lmq-every", "14^1/2", "16/3^1/2"}, {"flq", "7^1/2", "4^1/3"}};
  ASSERT_EQ(rows.size(), all_bounds().size());
  for (const auto& [name, first, second] : rows) {
    EXPECT_EQ(upper_text("x^3 - 7x + 7", name), first) << name;
    EXPECT_EQ(upper_text("x^3 + 3x^2 - 2x - 4", name), second) << name;
    EXPECT_EQ(upper_text("-x^3 - 3x^2 + 2x + 4", name), second) << name;
    EXPECT_EQ(upper_text("x^2 + 3x + 1", name), "none") << name;
  }
}

// Each entry is negative degree : positive degree / divisor.
TEST(Bounds, PairAsDefined) {
  const std::string p = "x^7 + 8x^6 - x^5 - 9x^4 - 2x^3 + 8x^2 + 9x - 5";
  EXPECT_EQ(pairing_text(p, Bound::cauchy), "5:7/4 4:7/4 3:7/4 0:7/4");
  EXPECT_EQ(pairing_text(p, Bound::kioustelidis), "5:7/4 4:7/8 3:7/16 0:7/128");
  EXPECT_EQ(pairing_text(p, Bound::fl), "5:7/1 4:6/2 3:6/2 0:2/1");
  EXPECT_EQ(pairing_text(p, Bound::lm), "5:6/2 4:6/4 3:6/8 0:1/2");
  EXPECT_EQ(pairing_text(p, Bound::flq), "5:6/2 4:6/2 3:7/1 0:1/1");
  EXPECT_EQ(pairing_text(p, Bound::lmq), "5:6/2 4:6/4 3:6/8 0:1/2");
  EXPECT_EQ(pairing_text(p, Bound::lmq_every), "5:6/2 4:6/4 3:6/8 0:1/2");
  EXPECT_EQ(pairing_text("x^5 + x^4 - x^2 + 3x - 1", Bound::stefanescu), "2:4/1 0:1/1");
  EXPECT_EQ(pairing_text("x^5 + x^4 + x^3 - x^2 + x - 1", Bound::fl), "2:5/1 0:4/1");
}

TEST(Bounds, TakeTheHigherTermOnATie) {
  EXPECT_EQ(pairing_text("2x^2 + 2x - 1", Bound::lm), "0:2/2");
  EXPECT_EQ(pairing_text("2x^2 + 2x - 1", Bound::lmq), "0:2/2");
  EXPECT_EQ(pairing_text("x^2 + x - 1", Bound::kq), "0:2/4");
}

TEST(Bounds, TellNearTiesApartExactly) {
  EXPECT_EQ(pairing_text("2^81 x^2 + (2^81 + 1) x - 2^80", Bound::lmq), "0:1/2");
  EXPECT_EQ(pairing_text("2^81 x^2 + (2^81 - 1) x - 2^80", Bound::lmq), "0:2/2");
}

TEST(Bounds, CanBeARoot) {
  for (const char* const name : {"cauchy", "stefanescu", "fl", "flq"}) {
    EXPECT_EQ(upper_text("x - 1", name), "1^1/1");
  }
}

TEST(Bounds, ALowerBoundIsTheReciprocalOfTheReverse) {
  const Radical lower = lower_bound(poly("7x^4 - 7x^3 + x"), Bound::cauchy).value().value;
  EXPECT_EQ(compare(lower, {number("1/7"), 2}), 0);
}

TEST(Bounds, MethodsFallBackOnCauchyWhereStefanescuDoesNotApply) {
  EXPECT_EQ(integer_upper_bound(poly("x^2 - 10x - 1"), Bound::stefanescu), 20);
  EXPECT_EQ(integer_lower_bound(poly("x^2 + x - 200"), Bound::stefanescu), 10);
}

TEST(Bounds, AnUnknownNameListsTheChoices) {
  EXPECT_THAT(error_of([] { bound_named("hong"); }), HasSubstr("lmq, lmq-every, cauchy"));
  EXPECT_THAT(error_of([] { method_named("newton"); }), HasSubstr("auto, vas, vas-recursive"));
}

// Budan's special cases are printed for (0, 1), but hold for (0, 1].
TEST(Variations, BudanCountsTheRightEnd) {
  EXPECT_EQ(budan_variations(poly("x - 1"), 0, 1), 1U);
  EXPECT_EQ(fourier_variations(poly("x - 1"), 0, 1), 1U);
  EXPECT_EQ(uspensky_variations(poly("x - 1")), 0U);
  EXPECT_EQ(budan_variations(poly("x - 1"), 1, 1), 0U);
  EXPECT_THROW(budan_variations(poly("x - 1"), 1, 0), InputError);
  EXPECT_THROW(fourier_variations(poly("x - 1"), 1, 0), InputError);
  EXPECT_THROW(vincent_variations(poly("x - 1"), 1, 1), InputError);
}

}  // namespace vincent
