#pragma once

#include <vector>

#include "harness/inspect/text/run_image.hpp"

namespace dotproof::inspect {

/// A cell, by the index of its run and its own.
struct Twin {
  std::size_t run;
  std::size_t cell;
  Box box;
};

/// The legible cells that should have the very same dots, in sets of two or more.
std::vector<std::vector<Twin>> twin_sets(const std::vector<RunImage>& runs);

}  // namespace dotproof::inspect
