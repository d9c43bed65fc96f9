#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "vincent/error.hpp"

// Look-ups in a table whose rows have a `name` and, for the last two functions, a `key`.
namespace vincent {

// The row of a table that only gives names.
template <typename Key>
struct NamedKey {
  std::string_view name;
  Key key;
};

template <typename Table>
std::string names_in(const Table& table) {
  std::string names;
  for (const auto& row : table) {
    names += (names.empty() ? "" : ", ") + std::string(row.name);
  }
  return names;
}

template <typename Table>
const auto& row_named(const Table& table, std::string_view name, const std::string& what) {
  for (const auto& row : table) {
    if (row.name == name) {
      return row;
    }
  }
  throw InputError("no " + what + " is named '" + std::string(name) +
                   "'; the choices are: " + names_in(table));
}

template <typename Table, typename Key>
const auto& row_with_key(const Table& table, Key key) {
  const auto position =
      std::find_if(table.begin(), table.end(), [key](const auto& row) { return row.key == key; });
  return table.at(static_cast<std::size_t>(position - table.begin()));
}

template <typename Table>
auto keys_in(const Table& table) {
  std::vector<decltype(table.front().key)> keys;
  keys.reserve(table.size());
  for (const auto& row : table) {
    keys.push_back(row.key);
  }
  return keys;
}

}  // namespace vincent
