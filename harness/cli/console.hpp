#pragma once

#include <string_view>
#include <vector>

#include "reference/printout/printout.hpp"
#include "reports/record/record.hpp"

namespace dotproof::cli {

/// One line on standard output or standard error, at once. Control codes in it cannot reach the terminal.
/// These, and those for activities, are thread-safe.
void say(std::string_view line);
void complain(std::string_view line);

// At a terminal, a line for each station stays below all else that is said. Elsewhere these show nothing.
void show_activity(const std::string& station, const std::string& activity);
void count_for_station(const std::string& station, reports::Verdict verdict);
/// While a person types.
void hide_activities(bool is_hidden);
void end_activities();

/// On standard error, as "job.slcs, byte 212: warning: ...".
void show_diagnostics(std::string_view source, const std::vector<Diagnostic>& diagnostics);

/// The first few, indented.
void show_findings(const std::vector<reports::Finding>& findings, std::size_t most);

int exit_status(reports::Verdict verdict);

}  // namespace dotproof::cli
