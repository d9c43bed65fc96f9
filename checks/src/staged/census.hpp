#pragma once

#include "staged/integers.hpp"
#include "staged/question.hpp"

// Counts the roots near each value exactly. README.md, "The exact stage".
namespace vincent::checks::staged {

// Values that stand for the same roots.
struct Group {
  Point<Wide> value;  // the first of them
  Ball<Wide> window;  // about where those roots are
  std::size_t values;
  std::size_t roots;  // at least; real ones are counted once, and complex ones by multiplicity
};

class Census {
 public:
  // The question must be one that may be right.
  explicit Census(const Question& question);

  ExactPolynomial& polynomial;
  Few<Group> groups;       // no two have a root in common
  std::size_t roots = 0;   // that are asked for
  std::size_t served = 0;  // of those, how many surely have a value of their own
  std::size_t housed = 0;  // values that surely have a root, within its multiplicity

  [[nodiscard]] bool proves_right() const {
    return served == roots && housed == question_.values.size();
  }

 private:
  void count_on_line();
  void count_in_plane();
  bool add_on_line(Wide value, std::size_t values, Wide lo, Wide hi);
  void add(const Group& group);

  const Question& question_;
};

}  // namespace vincent::checks::staged
