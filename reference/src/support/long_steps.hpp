#pragma once

namespace vincent {

// One operation of GMP cannot be interrupted, so it must not be started if it would outlast this
// thread's TimeLimit. Both are TimeLimit::check for sizes that take no time to speak of.

// Before making a number that may then be reduced, divided or written in decimal.
void check_time_for_number(double bits);
// Before one multiplication, with the size of its result.
void check_time_for_product(double bits);

}  // namespace vincent
