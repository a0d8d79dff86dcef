#pragma once

#include <functional>
#include <string>

#include "reference/input/yaml.hpp"

namespace dotproof::suite {

/// Visits a case once for each combination in its `matrix`, with every `${name}` filled in and the end of its id,
/// such as "[font=2,bold=B]". A case without a matrix is visited once, as it stands. Throws InputError.
void for_each_variant(const Yaml& node, const std::function<void(const Yaml&, const std::string& id_suffix)>& visit);

}  // namespace dotproof::suite
