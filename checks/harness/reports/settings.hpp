#pragma once

#include <map>
#include <string>

#include "reports/session.hpp"

namespace vincent::harness {

// All that decides the cases and verdicts, but the shard.
Json settings_of(const Session& session);

// The version of the stream. Settings that name none are from when there was only the first.
std::size_t stream_in(const Json& settings);

// Those that are in force, by the flag that sets each. A switch has the value "on".
std::map<std::string, std::string> flags_in(const Json& settings);

// Names each flag that differs. Empty if none does.
std::string differences_between(const Json& there, const Json& here);

}  // namespace vincent::harness
