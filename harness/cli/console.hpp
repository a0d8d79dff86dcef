#pragma once

#include <string_view>
#include <vector>

#include "reference/printout/printout.hpp"
#include "reports/record/record.hpp"

namespace dotproof::cli {

/// One line on standard output or standard error, at once. Control codes in it cannot reach the terminal.
void say(std::string_view line);
void complain(std::string_view line);

/// On standard error, as "job.slcs, byte 212: warning: ...".
void show_diagnostics(std::string_view source, const std::vector<Diagnostic>& diagnostics);

/// The first few, indented.
void show_findings(const std::vector<reports::Finding>& findings, std::size_t most);

int exit_status(reports::Verdict verdict);

}  // namespace dotproof::cli
