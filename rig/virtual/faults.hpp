#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "reference/model/model.hpp"
#include "reference/raster/bitmap.hpp"

namespace dotproof::rig {

/// A way in which the virtual printer can be wrong. The reference knows nothing of it: a firmware fault is a
/// command misread as another, before the interpreter sees it.
struct Fault {
  std::string name;
  std::optional<Language> language;  ///< Empty for a fault of the hardware.
  std::string command;               ///< The one that goes wrong.
  std::string description;
  /// Takes a command's name and bytes, and gives the bytes that the firmware acts on. It may keep state.
  std::function<std::string(const std::string&, std::string)> misread{};
  std::function<void(Bitmap&)> misprint{};
  bool hangs = false;  ///< On the command, until its client goes or its power does.
  double heat = 1;     ///< Against a sound head's.
};

std::vector<Fault> all_faults();
std::vector<Fault> slcs_faults();
std::vector<Fault> escpos_faults();

/// Throws InputError if there is no such fault, or if it belongs to another language than the model's.
Fault find_fault(const std::string& name, const Model& model);

Fault hang_fault(std::string name, Language language, std::string command);

/// A fault that changes every use of one command, and nothing else.
Fault command_fault(std::string name, Language language, std::string command, std::string description,
                    std::function<std::string(std::string)> change);

}  // namespace dotproof::rig
