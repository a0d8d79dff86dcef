#include <algorithm>

#include "reference/input/strings.hpp"
#include "rig/virtual/faults.hpp"

namespace dotproof::rig {
namespace {

using Fields = std::vector<std::string>;

Fault slcs_fault(std::string name, std::string command, std::string description,
                 std::function<std::string(std::string)> change) {
  return command_fault(std::move(name), Language::slcs, std::move(command), std::move(description), std::move(change));
}

/// Edits a line's comma-separated fields, the first of which still has the command's name, if it has `count` of them.
std::function<std::string(std::string)> edit_fields(std::size_t count, std::function<void(Fields&)> edit) {
  return [count, edit = std::move(edit)](const std::string& line) {
    const std::vector<std::string_view> parts = split(line, ',');
    Fields fields(parts.begin(), parts.end());
    if (fields.size() >= count) edit(fields);
    return join(fields, ",");
  };
}

void change_number(std::string& field, const std::function<int(int)>& change) {
  if (const std::optional<int> value = parse_integer(trimmed(field))) field = std::to_string(change(*value));
}

std::string skip_line(const std::string& /*bytes*/) {
  return {};
}

std::string drop_last_character(std::string line) {
  const std::size_t quote = line.rfind('\'');
  if (quote != std::string::npos && quote > line.find('\'') + 1) line.erase(quote - 1, 1);
  return line;
}

std::string mirror_bytes(std::string command) {
  constexpr std::size_t header = 10;
  for (std::size_t i = header; i < command.size(); ++i) {
    unsigned mirrored = 0;
    for (unsigned bit = 0; bit < 8; ++bit)
      mirrored |= ((static_cast<unsigned char>(command[i]) >> bit) & 1U) << (7 - bit);
    command[i] = static_cast<char>(mirrored);
  }
  return command;
}

}  // namespace

std::vector<Fault> slcs_faults() {
  return {
      slcs_fault("xor-as-or", "BD", "An exclusive-OR block is drawn as a plain one",
                 edit_fields(5,
                             [](Fields& fields) {
                               if (trimmed(fields[4]) == "E") fields[4] = "O";
                             })),
      slcs_fault("margin-ignored", "SM", "The margin has no effect", skip_line),
      slcs_fault("orientation-ignored", "SO", "Labels always print from top to bottom", skip_line),
      slcs_fault("multiplier-ignored", "T", "Text is never enlarged",
                 edit_fields(5, [](Fields& fields) { fields[3] = fields[4] = "1"; })),
      slcs_fault("rotation-reversed", "T", "Text turns anticlockwise",
                 edit_fields(7,
                             [](Fields& fields) {
                               change_number(fields[6], [](int rotation) { return (4 - rotation % 4) % 4; });
                             })),
      slcs_fault("reverse-ignored", "T", "Reverse text prints black on white",
                 edit_fields(8, [](Fields& fields) { fields[7] = "N"; })),
      slcs_fault("narrow-bar-too-wide", "B1", "The narrow bar is one dot wider than asked",
                 edit_fields(4,
                             [](Fields& fields) {
                               change_number(fields[3], [](int dots) { return std::clamp(dots, 0, 98) + 1; });
                             })),
      slcs_fault("barcode-loses-character", "B1", "The last character of the data is lost", drop_last_character),
      slcs_fault("qr-level-ignored", "B2", "QR codes always have error correction level L",
                 edit_fields(5,
                             [](Fields& fields) {
                               if (trimmed(fields[2]) == "Q") fields[4] = "L";
                             })),
      slcs_fault("image-bit-order", "LD", "Each byte of an image is read from its lowest bit", mirror_bytes),
      slcs_fault("copies-ignored", "P", "Each label is printed once, whatever the number of copies",
                 edit_fields(2, [](Fields& fields) { fields.resize(1); })),
      slcs_fault("short-status", "^cp", "The status has one byte instead of two",
                 [](const std::string&) { return "^cu"; }),
      slcs_fault("cutter-ignored", "CUT", "No label is cut", [](const std::string&) { return ""; }),
      hang_fault("hangs-on-circle", Language::slcs, "CD"),
  };
}

}  // namespace dotproof::rig
