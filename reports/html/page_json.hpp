#pragma once

#include "reports/record/json_value.hpp"
#include "reports/record/markup.hpp"

namespace dotproof::reports {

/// With each byte that is no text spelled out, where results.json would lose it.
inline std::string page_json(Json json) {
  const std::function<void(Json&)> spell_out = [&spell_out](Json& part) {
    if (part.is_string()) part = legible(part.get_ref<const std::string&>());
    if (part.is_structured()) std::for_each(part.begin(), part.end(), spell_out);
  };
  spell_out(json);
  return dump(json);
}

}  // namespace dotproof::reports
