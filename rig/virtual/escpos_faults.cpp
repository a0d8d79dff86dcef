#include <algorithm>

#include "reference/input/bytes.hpp"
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

using Misread = std::function<std::string(const std::string&, std::string)>;

/// A fault that spans several commands.
Fault lasting_fault(std::string name, std::string command, std::string description, Misread misread) {
  return {std::move(name), Language::escpos, std::move(command), std::move(description), std::move(misread)};
}

Misread raster_stays_left() {
  const std::string align_left{'\x1b', 'a', '\0'};
  return [align_left, alignment = align_left](const std::string& command, const std::string& bytes) mutable {
    if (command == "ESC a") alignment = bytes;
    if (command == "ESC @") alignment = align_left;
    return command == "GS v 0" ? align_left + bytes + alignment : bytes;
  };
}

/// Drops the commands after a raster image that `is_hit` picks, for as long as `is_lost` picks them.
Misread loses_after_raster(std::function<bool(const std::string&)> is_hit,
                           std::function<bool(const std::string&, int)> is_lost) {
  return [is_hit = std::move(is_hit), is_lost = std::move(is_lost), lost = -1](const std::string& command,
                                                                               std::string bytes) mutable {
    if (lost >= 0 && is_lost(command, lost)) {
      ++lost;
      return std::string();
    }
    lost = command == "GS v 0" && is_hit(bytes) ? 0 : -1;
    return bytes;
  };
}

Misread strips_leave_bands() {
  return [has_strip = false](const std::string& command, const std::string& bytes) mutable {
    const bool ends_strip = command == "LF" && has_strip;
    if (command == "ESC *" || command == "LF") has_strip = command == "ESC *";
    return ends_strip ? bytes + "\033J\014" : bytes;
  };
}

Misread ean13_as_text() {
  return [is_set_up = false](const std::string& command, const std::string& bytes) mutable {
    is_set_up = command != "ESC @" && (is_set_up || command == "GS h" || command == "GS w");
    const bool is_ean13 = command == "GS k" && (bytes.at(2) == 2 || bytes.at(2) == 'C');
    return is_set_up && is_ean13 ? bytes.substr(bytes.at(2) == 2 ? 3 : 4) : bytes;
  };
}

Misread position_ignored_after_text() {
  return [has_text = false](const std::string& command, const std::string& bytes) mutable {
    has_text = command == "text" || (has_text && command != "LF");
    return command == "ESC $" && has_text ? std::string() : bytes;
  };
}

bool stores_qr(const std::string& command) {
  return command.size() > 7 && command.compare(5, 2, "1P") == 0;
}

std::string repeat_end_of_qr(std::string command) {
  constexpr std::size_t repeated = 3;
  if (!stores_qr(command) || command.size() < 12 || command.size() > 250) return command;
  command[3] = static_cast<char>(static_cast<unsigned char>(command[3]) + repeated);
  return command + command.substr(command.size() - repeated);
}

/// Each column of 8 dots becomes one of 24 with only the top 8 in use.
std::string unstretched(const std::string& command) {
  constexpr std::size_t header = 5;
  if (command.at(2) > 1) return command;
  std::string tall = command.substr(0, header);
  tall[2] = static_cast<char>(tall[2] + 32);
  for (const char column : command.substr(header)) tall += {column, '\0', '\0'};
  return tall;
}

std::string switch_on(std::string command) {
  command.back() = 1;
  return command;
}

/// Those that users have reported of real printers.
std::vector<Fault> reported_faults() {
  constexpr int lost_characters = 8;
  return {
      fault("image-height-low-byte", "GS v 0",
            "The high byte of the height is ignored, and the other rows print as text", drop_high_byte_of_height),
      lasting_fault("lost-after-48-rows", "GS v 0", "Text is lost after an image whose height is a multiple of 48",
                    loses_after_raster([](const std::string& image) { return word_at(image, 6) % 48 == 0; },
                                       [](const std::string& command, int lost) {
                                         return command == "text" && lost < lost_characters;
                                       })),
      fault("selector-as-data", "GS k", "The \"{B\" of Code 128 is encoded as data", encode_selector),
      lasting_fault("image-stays-left", "GS v 0", "A raster image ignores ESC a", raster_stays_left()),
      fault("kanji-font-as-text", "FS ( A", "The parameters print as text",
            [](const std::string& bytes) { return bytes.substr(2); }),
      fault("kanji-code-as-text", "FS C", "The parameter prints as text",
            [](const std::string& bytes) { return bytes.substr(2); }),
      lasting_fault("bands-between-strips", "ESC *", "A line feed after a strip leaves a white band",
                    strips_leave_bands()),
      fault("spacing-in-whole-dots", "ESC 3", "Line spacing counts in dots where half dots are due", double_parameter),
      fault("long-qr-lost", "GS ( k", "A QR code of more than 255 bytes does not print",
            [](const std::string& bytes) { return stores_qr(bytes) && bytes.at(4) != 0 ? std::string() : bytes; }),
      lasting_fault("ean13-as-text", "GS k", "After GS h or GS w, an EAN-13 prints as text", ean13_as_text()),
      fault("reverse-off-is-on", "GS B", "Switching reverse printing off switches it on", switch_on),
      fault("underline-off-is-on", "ESC -", "Switching underlining off switches it on", switch_on),
      fault("qr-end-repeats", "GS ( k", "The last characters of a QR code's data are there twice", repeat_end_of_qr),
      fault("feed-ignored", "ESC J", "It prints the line, but feeds no further",
            [](const std::string&) {
              return std::string{'\x1b', 'J', '\0'};
            }),
      fault("backward-move-ignored", "ESC \\", "A negative distance has no effect",
            [](const std::string& bytes) { return word_at(bytes, 2) >= 0x8000 ? std::string() : bytes; }),
      lasting_fault("position-ignored-after-text", "ESC $", "It works only at the start of a line",
                    position_ignored_after_text()),
      fault("cut-without-feed", "GS V", "The distance of GS V 66 is not fed",
            [](const std::string& bytes) { return bytes.at(2) == 'B' ? bytes.substr(0, 3) + '\0' : bytes; }),
      lasting_fault(
          "line-feed-swallowed", "GS v 0", "One LF after an image is lost",
          loses_after_raster([](const std::string&) { return true; },
                             [](const std::string& command, int lost) { return command == "LF" && lost == 0; })),
      fault("strips-not-stretched", "ESC *", "The rows of an 8-dot strip are one dot high", unstretched),
      fault("barcode-settings-reset", "GS k", "The height and width are forgotten after a barcode that ends in NUL",
            [](const std::string& bytes) { return bytes.at(2) <= 6 ? bytes + "\035h\242\035w\003" : bytes; }),
      fault("drawer-ignored", "ESC p", "No pulse is given", ignore),
      hang_fault("hangs-on-page-mode", Language::escpos, "ESC L"),
  };
}

}  // namespace

std::vector<Fault> escpos_faults() {
  std::vector<Fault> faults = reported_faults();
  faults.insert(faults.end(), {
                                  fault("alignment-ignored", "ESC a", "Everything prints at the left", ignore),
                                  fault("underline-ignored", "ESC -", "Text is never underlined", ignore),
                                  fault("bold-ignored", "ESC E", "Text is never emphasised", ignore),
                                  fault("turn-ignored", "ESC V", "Characters are never turned", ignore),
                                  fault("size-swapped", "GS !", "Width and height change places", swap_nibbles),

                              });
  return faults;
}

}  // namespace dotproof::rig
