#include <fmt/core.h>

#include <algorithm>

#include "reference/input/strings.hpp"
#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/downloaded_fonts.hpp"
#include "reference/slcs/run_lengths.hpp"

namespace dotproof::slcs {
namespace {

using Kind = Extent::Kind;

constexpr std::string_view line_ends = "\r\n";
constexpr std::size_t max_header_bytes = 48;
constexpr std::size_t shown_name_bytes = 16;

// Each of these gives how many bytes follow a binary command's name. While it cannot tell, it asks for more than
// have arrived. For a malformed header it gives `as_line`.
constexpr std::size_t as_line = 0;

/// x, y, bytes a row and rows, as two bytes each.
std::size_t raster_length(std::string_view bytes) {
  constexpr std::size_t header = 8;
  return bytes.size() < header
             ? header
             : header + static_cast<std::size_t>(word_at(bytes, 4)) * static_cast<std::size_t>(word_at(bytes, 6));
}

std::size_t packed_raster_length(std::string_view bytes, Unpacked& done) {
  constexpr std::size_t header = 10;
  if (bytes.size() < header) return header;
  const std::size_t wanted = raster_length(bytes.substr(2)) - 8;
  if (wanted > max_command_bytes) return wanted;
  const Unpacked more =
      unpack_runs(bytes.substr(header + done.consumed), wanted - std::min(done.produced, wanted), nullptr);
  done = {done.consumed + more.consumed, done.produced + more.produced};
  return done.produced < wanted ? bytes.size() + 1 : header + done.consumed;
}

std::size_t stored_image_length(std::string_view bytes) {
  const std::optional<std::size_t> header = stored_image_header(bytes);
  if (!header)
    return bytes.size() < max_header_bytes && bytes.find_first_of(line_ends) == std::string_view::npos
               ? bytes.size() + 1
               : as_line;
  const int size = parse_integer(trimmed(bytes.substr(0, bytes.find_first_of(",'")))).value_or(0);
  return size > 0 ? *header + static_cast<std::size_t>(size) : as_line;
}

/// A line, then a file that gives its size after its two-byte signature.
std::size_t bmp_length(std::string_view bytes) {
  constexpr std::size_t up_to_size = 6;
  const std::size_t line_end = bytes.substr(0, max_header_bytes).find_first_of(line_ends);
  if (line_end == std::string_view::npos) return bytes.size() < max_header_bytes ? bytes.size() + 1 : as_line;
  const std::size_t file = line_end + (bytes.substr(line_end).starts_with(line_ends) ? 2 : 1);
  if (!std::string_view("BM").starts_with(bytes.substr(file, 2))) return as_line;
  return file + (bytes.size() < file + up_to_size ? up_to_size : std::max(double_word_at(bytes, file + 2), up_to_size));
}

std::size_t font_length(std::string_view bytes) {
  const std::optional<FontDownload> font = read_font_download(bytes);
  return font ? font->length : bytes.size() + 1;
}

std::size_t binary_length(Framing framing, std::string_view bytes, Unpacked& unpacked) {
  switch (framing) {
    case Framing::raster:
      return raster_length(bytes);
    case Framing::packed_raster:
      return packed_raster_length(bytes, unpacked);
    case Framing::stored_image:
      return stored_image_length(bytes);
    case Framing::bmp:
      return bmp_length(bytes);
    case Framing::font:
      return font_length(bytes);
    default:
      return as_line;
  }
}

/// Where to start looking for the line end: after the quote that closes the data.
std::size_t after_quotes(std::string_view bytes) {
  const std::size_t opening = bytes.find('\'');
  if (opening >= std::min(bytes.find_first_of(line_ends), bytes.find("//"))) return 0;
  for (std::size_t i = opening + 1; i < bytes.size(); ++i) {
    if (bytes[i] == '\'') return i;
    if (bytes[i] == '\\') ++i;
  }
  return std::string_view::npos;
}

/// The line in `bytes`, whose end is sought from `from`.
Extent line_from(std::string_view bytes, std::size_t from, std::string name) {
  const std::size_t length = std::min(bytes.substr(0, max_line_bytes + 1).find_first_of(line_ends, from), bytes.size());
  if (length > max_line_bytes) return {Kind::overlong, std::move(name), max_line_bytes};
  if (length < bytes.size()) return {Kind::command, std::move(name), length};
  return {from == std::string_view::npos ? Kind::truncated : Kind::unterminated, std::move(name), length};
}

}  // namespace

std::optional<std::size_t> stored_image_header(std::string_view bytes) {
  bytes = bytes.substr(0, max_header_bytes);
  bytes = bytes.substr(0, bytes.find_first_of(line_ends));
  const std::size_t opening = bytes.find('\'');
  const std::size_t closing = opening == std::string_view::npos ? opening : bytes.find('\'', opening + 1);
  return closing == std::string_view::npos ? std::nullopt : std::optional(closing + 1);
}

Extent measure(std::string_view bytes) {
  Unpacked unpacked;
  return measure_on(bytes, unpacked);
}

Extent measure_on(std::string_view bytes, Unpacked& unpacked) {
  if (std::string_view("\r\n \t").find(bytes.front()) != std::string_view::npos) return {Kind::filler, "", 1};
  const CommandEntry* entry = find_command(bytes);
  if (entry == nullptr) {
    Extent line = line_from(bytes, 0, "");
    line.name = fmt::format("\"{}\"", printable(bytes.substr(0, line.length), shown_name_bytes));
    line.kind = line.kind == Kind::unterminated ? Kind::truncated : Kind::unknown;
    return line;
  }
  const std::string name(entry->name);
  if (entry->framing == Framing::bare) return {Kind::command, name, name.size()};
  if (const std::size_t rest = binary_length(entry->framing, bytes.substr(name.size()), unpacked); rest != as_line) {
    if (rest > max_command_bytes) return {Kind::oversized, name, bytes.size()};
    const std::size_t length = name.size() + rest;
    return {length <= bytes.size() ? Kind::command : Kind::truncated, name, std::min(length, bytes.size())};
  }
  return line_from(bytes, entry->framing == Framing::open_quote ? after_quotes(bytes.substr(0, max_line_bytes)) : 0,
                   name);
}

Extent measure_value(std::string_view bytes) {
  const std::size_t start = bytes.starts_with(line_ends) ? 2 : 1;
  if (bytes.size() <= start) return {Kind::truncated, "?", bytes.size()};
  return line_from(bytes, start, "?");
}

}  // namespace dotproof::slcs
