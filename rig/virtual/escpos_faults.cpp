#include <algorithm>

#include "rig/virtual/faults.hpp"

namespace dotproof::rig {
namespace {

Fault fault(std::string name, std::string command, std::string description,
            std::function<std::string(std::string)> change) {
  return command_fault(std::move(name), Language::escpos, std::move(command), std::move(description),
                       std::move(change));
}

std::string ignore(const std::string& /*bytes*/) {
  return {};
}

std::string double_parameter(std::string command) {
  command.back() = static_cast<char>(std::min(2 * static_cast<unsigned char>(command.back()), 255));
  return command;
}

std::string swap_nibbles(std::string command) {
  const unsigned size = static_cast<unsigned char>(command.back());
  command.back() = static_cast<char>((size << 4U) | (size >> 4U));
  return command;
}

std::string drop_high_byte_of_height(std::string command) {
  constexpr std::size_t high_byte_at = 7;
  command.at(high_byte_at) = 0;
  return command;
}

/// GS k 73 n "{B..." becomes GS k 73 n+3 "{B{{B...".
std::string encode_selector(std::string command) {
  constexpr std::size_t data_at = 4;
  const bool selects_b = command.size() < 250 && command.at(2) == 'I' && command.substr(data_at).starts_with("{B");
  if (!selects_b) return command;
  command.insert(data_at + 2, "{{B");
  command[data_at - 1] = static_cast<char>(command.size() - data_at);
  return command;
}

Fault raster_stays_left() {
  const std::string align_left{'\x1b', 'a', '\0'};
  return {"image-stays-left", Language::escpos, "GS v 0", "A raster image ignores ESC a",
          [align_left, alignment = align_left](const std::string& command, const std::string& bytes) mutable {
            if (command == "ESC a") alignment = bytes;
            if (command == "ESC @") alignment = align_left;
            return command == "GS v 0" ? align_left + bytes + alignment : bytes;
          }};
}

}  // namespace

std::vector<Fault> escpos_faults() {
  return {
      fault("spacing-in-whole-dots", "ESC 3", "Line spacing counts in dots where half dots are due", double_parameter),
      fault("alignment-ignored", "ESC a", "Everything prints at the left", ignore),
      fault("underline-ignored", "ESC -", "Text is never underlined", ignore),
      fault("bold-ignored", "ESC E", "Text is never emphasised", ignore),
      fault("turn-ignored", "ESC V", "Characters are never turned", ignore),
      fault("size-swapped", "GS !", "Width and height change places", swap_nibbles),
      raster_stays_left(),
      fault("image-height-low-byte", "GS v 0",
            "The high byte of the height is ignored, and the other rows print as text", drop_high_byte_of_height),
      fault("selector-as-data", "GS k", "The \"{B\" of Code 128 is encoded as data", encode_selector),
  };
}

}  // namespace dotproof::rig
