#pragma once

#include <string>
#include <vector>

#include "harness/run/script.hpp"
#include "reference/interpreter/splitter.hpp"

namespace dotproof::run {

/// The bytes of a job, command by command, with what the reference makes of each.
class Listing {
 public:
  /// `added` are the stretches of bytes that are the rig's own.
  Listing(std::string_view job, const Model& model, std::vector<Stretch> added = {});
  Listing(const Script& script, const Model& model);

  void annotate(const Sheet& sheet);
  void annotate(const std::vector<Event>& events);

  /// The functions that the job sends of these commands, such as "GS k 73" of "GS k".
  [[nodiscard]] std::vector<std::string> functions_of(const std::vector<std::string>& commands) const;
  /// listing.json.
  [[nodiscard]] std::string json() const;

 private:
  struct Line {
    Source source;
    std::string text;
    bool is_added = false;
    std::vector<std::string> notes{};
  };

  void note(std::size_t offset, const std::string& what);

  std::vector<Line> lines_;
};

}  // namespace dotproof::run
