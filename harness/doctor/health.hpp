#pragma once

#include "harness/run/runner.hpp"

namespace dotproof::doctor {

/// One line of a station's test.
struct Point {
  std::string name;  ///< "link", "printer", "resolution", "focus", "head", "feed", "density" or "print".
  reports::Verdict verdict;
  std::string text;
};

/// Prints one sheet with a solid band across the whole head, as a run of its own in `folder`, and reads the
/// station's state from that. Throws as execute() does.
std::vector<Point> test_station(const run::Station& station, const run::Surroundings& surroundings,
                                const std::filesystem::path& folder);

}  // namespace dotproof::doctor
