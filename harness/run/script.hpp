#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/inspect/expectation.hpp"
#include "harness/run/tag.hpp"
#include "harness/suite/suite.hpp"

namespace dotproof::run {

struct ExpectedSheet {
  inspect::Expectation expectation;
  Tag tag;
  std::optional<Box> tag_box;  ///< Nothing if the sheet has no frame, or no room for a tag.
  std::vector<std::string> unverified;
};

/// All that is sent for one case, and all that should come of it.
struct Script {
  /// A reset, then the case's job with a frame on each sheet.
  std::string bytes;
  std::vector<ExpectedSheet> sheets;
  std::string replies;
  std::vector<Event> events;
  /// Why the reference cannot say what this case should print, if it cannot.
  std::optional<std::string> doubt;
};

/// Throws InputError if the case states something that the reference contradicts.
Script write_script(const suite::Case& each, const Model& model, Tag tag);

/// A query that a printer answers with one byte once it has worked through all that came before. 0 means all is well.
std::string status_query(Language language);

}  // namespace dotproof::run
