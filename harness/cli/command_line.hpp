#pragma once

namespace dotproof::cli {

/// Runs the command that the arguments of `main` select. Returns the exit status, or throws InputError.
int run_command_line(int count, char** arguments);

}  // namespace dotproof::cli
