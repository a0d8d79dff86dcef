#pragma once

#include "harness/run/script.hpp"

namespace dotproof::run {

/// Puts a pause after each command that restarts the printer, or that changes the serial port which we are on.
/// `port` is nothing on another kind of link.
void mark_pauses(Script& script, const Model& model, const std::optional<rig::PortSettings>& port);

/// The settings that the script, with its pauses marked, takes the port through.
std::vector<rig::PortSettings> ports_of(const Script& script);

/// The commands that set the printer's port. Nothing if its language has none for these settings.
std::optional<std::string> commands_for(const rig::PortSettings& port, const Model& model);

}  // namespace dotproof::run
