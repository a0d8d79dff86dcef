#pragma once

#include <string>

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// report.html, for the run's own folder: it links to the pictures there, and to nothing else.
std::string to_html(const RunRecord& run);

}  // namespace dotproof::reports
