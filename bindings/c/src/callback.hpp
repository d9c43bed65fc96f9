#pragma once

#include <memory>

#include "campaigns/solver.hpp"
#include "parcel.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

// Thrown when a solver answers no row. Unlike Interrupted, it leaves no work to finish.
struct Abandoned {};

// Throws InputError.
vincent_solver solver_from(const vincent_solver* given);
std::unique_ptr<checks::BatchSolver> make_callback_solver(const vincent_solver& solver);

// An answer of such a solver, as it was given.
vincent_claim answer_in(Parcel& parcel, const checks::Claim& claim,
                        const std::optional<std::string>& reply);

}  // namespace vincent::c
