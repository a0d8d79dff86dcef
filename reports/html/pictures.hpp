#pragma once

#include "reports/html/report.hpp"

namespace dotproof::reports {

/// A PNG file as a data: URL.
std::string png_url(std::string_view png);

/// Gives the sheets of a record that does not say what its pictures show the size of their expected picture.
void fill_in_areas(CaseRecord& record, const KeptFiles& files);

}  // namespace dotproof::reports
