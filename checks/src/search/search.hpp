#pragma once

#include <cstdint>
#include <vector>

#include "campaigns/solver.hpp"
#include "search/drawer.hpp"

namespace vincent::checks {

// Beside plain drawing.
struct Strategies {
  bool climbs = true;
  bool bisects = true;
};

// Chooses a hunt's problems, by what the solver answered to the earlier ones.
class Search {
 public:
  Search(const Constraints& constraints, std::string_view family, std::uint64_t seed,
         Strategies strategies);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;

  // The problems last until the next call.
  void fill(Batch& batch, std::size_t count);
  // For a problem of that batch whose answer is not gross. Nothing is to be gained beside the
  // others.
  void learn(std::size_t index, const FloatAnswer& answer, double harm);

 private:
  // The most harmful problem so far with one pattern and scale of roots.
  struct Elite {
    Draft draft;
    double harm = -1;
    double value = 0;  // one of its answer
    std::uint32_t shape = 0;
  };
  // Two problems whose answers differ in shape, closing in on where the solver changes branch.
  struct Bisection {
    Draft low;
    Draft high;
    std::uint32_t low_shape = 0;
    int steps_left = 0;
    int probes_left = 0;      // about the place, once it is found
    bool is_waiting = false;  // for the answer to its last problem
  };
  struct Origin {
    const Elite* parent = nullptr;
    Bisection* bisection = nullptr;
  };

  bool mutate(const Elite& parent, Draft& draft);
  bool advance(Bisection& bisection, Draft& draft);
  void jiggle(Draft& draft, double size);
  void start_bisection(const Draft& low, std::uint32_t low_shape, const Draft& high);

  DraftForm form_;
  Dice dice_;
  Drawer drawer_;
  Strategies strategies_;
  std::vector<Draft> drafts_;
  std::vector<Origin> origins_;

  std::vector<Elite> pool_;
  std::vector<const Elite*> occupied_;
  std::vector<Bisection> bisections_;
  std::vector<Bisection*> idle_;
};

}  // namespace vincent::checks
