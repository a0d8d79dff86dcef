#pragma once

#include "harness/inspect/symbols/readout.hpp"

namespace dotproof::inspect {

/// Reads it with its family's reader, and spells what was decoded as the reference does.
Readout read_symbol(const SeenSymbol& seen, const Element& element);

Box box_on_sheet(const SeenSymbol& seen, const Symbol& symbol);

/// For the record, of a symbol that was decoded or has the reference's modules.
reports::Reading reading_of(const SeenSymbol& seen, const Readout& readout, const Symbol& symbol,
                            const Rectified& view);

}  // namespace dotproof::inspect
