#pragma once

#include "harness/bench/print.hpp"

namespace dotproof::bench {

/// A printer whose model has a font pack, learned from 600 dpi scans of its own charts. Learning takes a while, so a
/// few hundred seeds share one. Thread-safe.
const Printer& printer_with_pack(unsigned seed);

}  // namespace dotproof::bench
