#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "harness/suite/case.hpp"
#include "reference/interpreter/mutation.hpp"

namespace dotproof::mutation {

/// Why no case can catch some mutants. docs/mutation.md describes the file.
struct Reason {
  std::string kind;
  std::string text;
  std::string place;
  std::vector<Language> languages;
  suite::Requirements requirements;
  std::vector<Mutation> mutants;

  [[nodiscard]] bool holds_for(const Model& model) const;
  [[nodiscard]] bool names(const Mutation& mutant) const;
};

const std::vector<std::string>& reason_kinds();

/// `file` names the text in messages. Throws InputError.
std::vector<Reason> parse_reasons(std::string_view text, const std::string& file);
std::vector<Reason> built_in_reasons();

}  // namespace dotproof::mutation
