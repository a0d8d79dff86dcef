#pragma once

#include "harness/suite/suite.hpp"
#include "reference/printout/printout.hpp"

namespace dotproof::run {

/// Holds the reference to what the case states; the printer is then held to the reference. Throws InputError.
void require_stated(const suite::Case& each, const Printout& printout, const Model& model);

}  // namespace dotproof::run
