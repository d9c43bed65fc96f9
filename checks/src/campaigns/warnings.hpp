#pragma once

#include <set>
#include <string>

namespace vincent::checks {

// Keeps the first few in alphabetical order, so that the order of adding does not matter.
class Warnings {
 public:
  void add(const std::string& text) {
    texts_.insert(text);
    if (texts_.size() > most) {
      texts_.erase(std::prev(texts_.end()));
    }
  }
  void include(const Warnings& other) {
    for (const std::string& text : other.texts_) {
      add(text);
    }
  }
  [[nodiscard]] const std::set<std::string>& texts() const { return texts_; }

 private:
  static constexpr std::size_t most = 10;

  std::set<std::string> texts_;
};

}  // namespace vincent::checks
