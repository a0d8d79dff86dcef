#pragma once

#include "harness/suite/case.hpp"

// The reference is held to what a case states; the printer is then held to the reference. Both throw InputError.
namespace dotproof::run {

void require_stated(const suite::Stated& stated, const Printout& printout, const std::string& place,
                    const Model& model);

void require_related(suite::Relation relation, const Printout& first, const Printout& second, const std::string& place,
                     const Model& model);

}  // namespace dotproof::run
