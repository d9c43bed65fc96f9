// The corpus vectors that open a stream. Baselines depend on them, so they are fixed here, apart
// from the files: a new vector joins under a new version of the stream, or not at all.
#include <algorithm>
#include <array>

#include "vincent/checks/case_stream.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::checks {
namespace {

struct CorpusRow {
  std::size_t since;  // the first version of the stream that has it
  const char* polynomial;
  bool binary64 = false;
};

constexpr std::array corpus_rows{
    CorpusRow{1, "x^3 - 7*x + 7"},
    CorpusRow{1, "x^3 + 3*x^2 - 2*x - 4"},
    CorpusRow{1,
              "524288*x^20 - 2621440*x^18 + 5570560*x^16 - 6553600*x^14 + 4659200*x^12 - "
              "2050048*x^10 + 549120*x^8 - 84480*x^6 + 6600*x^4 - 200*x^2 + 1"},
    CorpusRow{1, "64*x^7 - 112*x^5 + 56*x^3 - 7*x"},
    CorpusRow{1, "2048*x^11 - 5120*x^9 + 4608*x^7 - 1792*x^5 + 280*x^3 - 12*x"},
    CorpusRow{1,
              "x^20 - 400*x^19 + 72200*x^18 - 7797600*x^17 + 563376600*x^16 - 28844881920*x^15 + "
              "1081683072000*x^14 - 30287126016000*x^13 + 639815537088000*x^12 - "
              "10237048593408000*x^11 + 123868287980236800*x^10 - 1126075345274880000*x^9 + "
              "7601008580605440000*x^8 - 37420349935288320000*x^7 + 130971224773509120000*x^6 - "
              "314330939456421888000*x^5 + 491142092900659200000*x^4 - 462251381553561600000*x^3 + "
              "231125690776780800000*x^2 - 48658040163532800000*x + 2432902008176640000"},
    CorpusRow{
        1,
        "(x - 1)*(x - 2)*(x - 3)*(x - 4)*(x - 5)*(x - 6)*(x - 7)*(x - 8)*(x - 9)*(x - 10)*(x - "
        "11)*(x - 12)*(x - 13)*(x - 14)*(x - 15)*(x - 16)*(x - 17)*(x - 18)*(x - 19)*(x - 20)"},
    CorpusRow{1, "x^20 - 2*(5*x - 1)^2"},
    CorpusRow{1, "x^50 - 2*(5*x - 1)^2"},
    CorpusRow{1,
              "-377*x^8 + 912*x^7 + 45*x^6 - 1003*x^5 + 268*x^4 + 731*x^3 - 590*x^2 - 86*x + 149"},
    CorpusRow{1,
              "x^4 - 18446744073709551557*x^3 + 9223372036854775783*x^2 + 4611686018427387847*x - "
              "2305843009213693951"},
    CorpusRow{1, "(x^20 - 524287)*(x^20 - 524288)"},
    CorpusRow{1, "(x - 2^100)*(x - 2^100 - 1)*(x + 2^99)*(x - 3)"},
    CorpusRow{1, "(x - 10^300)*(x - 3*10^300)*(x^2 - 2)"},
    CorpusRow{1,
              "x^4 - 46768052394588893382517914646921056628989841373244*x^3 + "
              "190828884694299923110753297314502511136699817538163*x^2 + 852626322469880"},
    CorpusRow{1, "3*(x - 1)*(x - 2)*(x - 3)*(x - 4)*(x - 5)*10^40 + x"},
    CorpusRow{1, "-2*(x*(x-1))"},
    CorpusRow{1, "4*x^3 + 2*x^2 - 3*x - 1"},
    CorpusRow{1, "(x + 1)^3*(3*x + 1)"},
    CorpusRow{1, "x + 9671406556917067856609794"},
    CorpusRow{1, "((x - 1)^2 + 1)*((x - 1)^2 + 2)*(x - 1)"},
    CorpusRow{1, "x^14 - 0.01", true},
    CorpusRow{1, "x^3 - 6*x^2 + 11.25*x - 6.25", true},
    CorpusRow{1, "x^2 + 1"},
    CorpusRow{1, "126*x^3 + 28*x^2 - 147*x - 64", true},
    CorpusRow{1, "x^2 - 60*x + 1"},
    CorpusRow{1, "x^2 - 2"},
    CorpusRow{1, "x^4-8*x^3+24*x^2-32*x+16"},
    CorpusRow{1, "1 + x^199 - x^217 + x^224 + x^246 - x^253 + x^271 + x^470"},
    CorpusRow{1, "x^4 - 15"},
    CorpusRow{1, "384*x^5 - 960*x^4 + 960*x^3 - 36.6926*x^2 + 179677*x + 98925.7", true},
    CorpusRow{1,
              "1.1248467624839498*x^4 - 4.8721513473605924*x^3 + 7.9323705711747614*x^2 - "
              "5.7774307699949397*x + 1.5971379368787519",
              true},
    CorpusRow{1, "x^4 + x^3 + x^2 + x - 4", true},
    CorpusRow{1, "x^3 + 10000*x^2 + 200*x + 1", true},
    CorpusRow{1, "1e-20*x^3 + x^2 - 3*x + 2", true},
    CorpusRow{1, "x^21 - 86400*x + 86399", true},
    CorpusRow{1,
              "-100*x^14 + 3*x^13 + 3*x^12 + 3*x^11 + 3*x^10 + 3*x^9 + 3*x^8 + 3*x^7 + 3*x^6 + "
              "3*x^5 + 3*x^4 + 3*x^3 + 3*x^2 + 3*x + 103",
              true},
    CorpusRow{1, "1.7273219441449328e-6 + 2*128.92220928475646*x + 3*37.05858015691982*x^2"},
    CorpusRow{1, "x^3 - 9*x^2 + 27*x - 27", true},
    CorpusRow{1, "1"},
    CorpusRow{1, "x"},
    CorpusRow{1, "x - 1"},
    CorpusRow{1, "x^2 - 4"},
    CorpusRow{1, "x^2 - 5*x + 6"},
    CorpusRow{1, "x^3 - 2*x^2 + 9*x - 18"},
    CorpusRow{1, "(x - 17)*(x^2 + 1)"},
    CorpusRow{1, "(x - 1)*(x - 3)*(2*x - 1)"},
    CorpusRow{1, "(x - 1)*(x - 2)*(x - 3)"},
    CorpusRow{1, "x^3*(x - 1)^2*(x + 2)"},
    CorpusRow{1, "x*(x^2 - 2)*(x - 1)"},
    CorpusRow{1, "(x^2 - 2)^2*(70*x - 99)*(x^2 - 3)^3"},
    CorpusRow{1, "(x - 1)*(2^3000*x - 2^3000 - 1)*(3*x - 1)"},
    CorpusRow{1, "(x - 10^400)*(10^400*x - 1)"},
    CorpusRow{1, "10^30*(3*x - 1)^2 + 1"},
    CorpusRow{1, "(x - 1)*(x - 2147483648)*(x - 1073741828)*(x - 5)^2"},
    CorpusRow{1, "(2147483647*x - 1)^2*(x + 1)"},
    CorpusRow{1, "-x^5 + x - 1"},
};

}  // namespace

std::vector<Problem> corpus_problems() { return corpus_problems(CaseStream::latest_version); }

std::vector<Problem> corpus_problems(std::size_t stream_version) {
  std::vector<Case> cases;  // each is expanded once, and not in every comparison
  for (const CorpusRow& row : corpus_rows) {
    if (row.since <= stream_version) {
      cases.push_back(Case::of({parse_coefficients(row.polynomial, {.binary64 = row.binary64})}));
    }
  }
  std::stable_sort(cases.begin(), cases.end(), [](const Case& a, const Case& b) {
    return is_simpler(a.polynomial, b.polynomial);
  });
  std::vector<Problem> problems;
  problems.reserve(cases.size());
  for (Case& sorted : cases) {
    problems.push_back(std::move(sorted.problem));
  }
  return problems;
}

}  // namespace vincent::checks
