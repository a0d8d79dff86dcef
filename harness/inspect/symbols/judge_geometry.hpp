#pragma once

#include "harness/inspect/dots.hpp"
#include "harness/inspect/symbols/readout.hpp"

// Each gives the kind, the message and the aspects of a difference, if there is one.
namespace dotproof::inspect {

/// Of its modules, its wide bars, its rows and its outline, as far as the manuals fix them.
std::optional<Difference> wrong_size(const Element& element, const SeenSymbol& seen, const Readout& readout,
                                     const Sensitivity& sensitivity);

std::optional<Difference> wrong_place(const Element& element, const SeenSymbol& seen, const Sensitivity& sensitivity);

}  // namespace dotproof::inspect
