#pragma once

#include <nlohmann/json.hpp>

#include "reports/record/record.hpp"

// The parts of results.json, for the files, pages and messages that hold them.
namespace dotproof::reports {

using Json = nlohmann::ordered_json;

/// On one line, unless it is `indented`. Bytes that are not UTF-8 become U+FFFD.
std::string dump(const Json& json, bool indented = false);

Json json_of(const CaseRecord& record);
Json json_of(const StationRecord& station);
Json json_of(const RunHeader& header);

// These throw std::exception.
CaseRecord case_of(const Json& json);
StationRecord station_of(const Json& json);
RunHeader header_of(const Json& json);

}  // namespace dotproof::reports
