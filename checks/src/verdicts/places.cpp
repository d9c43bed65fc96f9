// Each value needs a place, no place may have more values than its capacity, and each that is owed
// a value needs one of its own. One matching that places every value and another that serves every
// such place imply a single one that does both (Mendelsohn and Dulmage).
#include "verdicts/places.hpp"

#include <algorithm>
#include <numeric>

#include "verdicts/matching.hpp"

namespace vincent::checks {
namespace {

Stray why_stray(const Candidate& value) {
  if (!value.places.empty()) {
    return Stray::surplus;
  }
  return value.is_accurate ? Stray::out_of_range : Stray::inaccurate;
}

Unmatched match_every_place(const std::vector<Candidate>& values, const std::vector<Place>& places,
                            std::size_t most_values, bool may_share) {
  std::vector<std::vector<std::size_t>> choices;
  std::vector<std::vector<std::size_t>> servers(places.size());
  for (std::size_t value = 0; value < values.size(); ++value) {
    choices.push_back(values[value].places);
    for (const std::size_t place : choices.back()) {
      if (places[place].is_owed) {
        servers[place].push_back(value);
      }
    }
  }
  std::vector<std::size_t> capacities(places.size());
  std::transform(places.begin(), places.end(), capacities.begin(),
                 [](const Place& place) { return place.capacity; });
  const LeftOver placed = largest_matching(choices, capacities);
  const LeftOver served = largest_matching(
      servers, std::vector<std::size_t>(values.size(), may_share ? places.size() : 1));
  const auto is_left = [](const LeftOver& left, std::size_t index) {
    return std::binary_search(left.values.begin(), left.values.end(), index);
  };

  Unmatched unmatched;
  for (std::size_t value = 0; value < values.size(); ++value) {
    if (is_left(placed, value) || value - unmatched.values.size() >= most_values) {
      unmatched.values.emplace_back(value, why_stray(values[value]));
    }
  }
  for (std::size_t k = 0; k < places.size(); ++k) {
    const Place& place = places[k];
    if (place.is_owed && is_left(served, k)) {
      unmatched.roots.push_back(place.root);
    } else {
      const std::size_t taken =
          std::max<std::size_t>(place.capacity - placed.places[k], place.is_owed ? 1 : 0);
      unmatched.excused_roots += place.excusable - std::min(place.excusable, taken);
    }
  }
  return unmatched;
}

// The values must all go to one place: the first that is owed one, or any before it.
Unmatched match_first_place(const std::vector<Candidate>& values, const std::vector<Place>& places,
                            std::size_t most_values, Selection selection) {
  std::vector<std::size_t> order(places.size());
  std::iota(order.begin(), order.end(), 0);
  if (selection == Selection::largest) {
    std::reverse(order.begin(), order.end());
  }
  const auto may_take = [](const Candidate& value, std::size_t place) {
    return std::find(value.places.begin(), value.places.end(), place) != value.places.end();
  };

  Unmatched unmatched;
  std::size_t chosen = places.size();
  std::size_t room = 0;
  for (const std::size_t place : order) {
    const auto suitors = static_cast<std::size_t>(std::count_if(
        values.begin(), values.end(), [&](const Candidate& v) { return may_take(v, place); }));
    if (const std::size_t taken = std::min({suitors, places[place].capacity, most_values});
        taken > room) {
      chosen = place;
      room = taken;
    }
    if (places[place].is_owed) {
      if (room == 0) {
        unmatched.roots.push_back(places[place].root);
      }
      break;
    }
    unmatched.excused_roots += room == 0 ? places[place].excusable : 0;
  }
  for (std::size_t value = 0; value < values.size(); ++value) {
    const bool fits = may_take(values[value], chosen);
    if (fits && room > 0) {
      --room;
    } else {
      const Stray why = why_stray(values[value]);
      unmatched.values.emplace_back(value,
                                    why == Stray::surplus && !fits ? Stray::not_selected : why);
    }
  }
  return unmatched;
}

}  // namespace

Unmatched match_places(const std::vector<Candidate>& values, const std::vector<Place>& places,
                       std::size_t most_values, const Contract& contract) {
  return contract.select == Selection::all
             ? match_every_place(values, places, most_values, contract.distinct)
             : match_first_place(values, places, most_values, contract.select);
}

}  // namespace vincent::checks
