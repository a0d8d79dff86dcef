#pragma once

#include <functional>
#include <string>

#include "reference/input/yaml.hpp"

namespace dotproof::suite {

/// Visits a case once for each combination in its `matrix`, with every `${name}` filled in and the end of its id,
/// such as "[font=2,bold=B]". A case without a matrix is visited once, as it stands. Throws InputError.
void for_each_variant(const Yaml& node, const std::function<void(const Yaml&, const std::string& id_suffix)>& visit);

/// What a case comes to with its matrix multiplied out.
struct Expansion {
  std::size_t cases = 0;
  std::size_t values = 0;
  std::size_t bytes = 0;  ///< Of its texts, with each `${name}` taken for the longest value of the matrix.
};

/// It is worked out without making any of the cases. Throws InputError.
Expansion expansion_of(const Yaml& node);

}  // namespace dotproof::suite
