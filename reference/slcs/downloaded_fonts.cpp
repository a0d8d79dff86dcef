#include "reference/slcs/downloaded_fonts.hpp"

#include <span>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {
namespace {

struct Header {
  int count = 0;
  int height = 0;
  std::size_t length = 0;  // Up to the quote before the name; 0 if malformed.
};

std::optional<Header> read_header(std::string_view bytes) {
  constexpr std::size_t longest = 10;
  if (bytes.size() < 3) return std::nullopt;
  if (bytes[2] == '\'') return Header{static_cast<unsigned char>(bytes[0]), static_cast<unsigned char>(bytes[1]), 2};
  const std::size_t end = bytes.substr(0, longest).find_first_not_of("0123456789, ");
  if (end == std::string_view::npos) return bytes.size() < longest ? std::nullopt : std::optional(Header{});
  const std::vector<std::string_view> fields = split(bytes.substr(0, end), ',');
  const auto number = [&fields](std::size_t index) {
    return index < fields.size() ? parse_integer(trimmed(fields[index])).value_or(256) : 256;
  };
  return bytes[end] == '\'' && number(0) < 256 && number(1) < 256 ? Header{number(0), number(1), end} : Header{};
}

}  // namespace

std::optional<FontDownload> read_font_download(std::string_view bytes) {
  const std::optional<Header> header = read_header(bytes);
  if (header && header->length == 0) return FontDownload{};
  if (!header || bytes.size() < header->length + 3) return std::nullopt;
  FontDownload font{bytes[header->length + 1], header->height, {}, header->length + 3};
  for (int i = 0; i < header->count; ++i) {
    if (bytes.size() < font.length + 2) return std::nullopt;
    const int width = static_cast<unsigned char>(bytes[font.length + 1]);
    const auto size = static_cast<std::size_t>((width + 7) / 8) * static_cast<std::size_t>(font.height);
    if (bytes.size() < font.length + 2 + size) return std::nullopt;
    font.glyphs.push_back({bytes[font.length], width, bytes.substr(font.length + 2, size)});
    font.length += 2 + size;
  }
  return font;
}

// SLCS 2-7-1.
void download_font(Printer& printer, Arguments& args) {
  const FontDownload download = read_font_download(args.bytes()).value_or(FontDownload{});
  printer.will_write({download.name});
  if (download.name < 'A' || download.name > 'Z')
    throw Rejection("bad-parameter", "needs a count, a height and a name from 'A' to 'Z'");
  const Context& context = printer.context();
  const int sent = static_cast<int>(download.glyphs.size());
  const auto count = static_cast<std::size_t>(context.as_read("count", sent, Range{0, sent}));
  const char name = context.as_read("name", download.name, Range{'A', 'Z'});
  DownloadedFont font{context.as_read("height", download.height, Range{0, 255}), {}};
  for (const FontDownload::Glyph& glyph : std::span(download.glyphs).first(count))
    font.glyphs[glyph.code] = Bitmap::from_rows({glyph.width, font.height}, glyph.rows);
  printer.context().use("count", std::to_string(download.glyphs.size()), {"0", "255"});
  printer.context().use("height", std::to_string(download.height), {"0", "255"});
  printer.context().use("name", {&download.name, 1}, {"A", "Z"});
  printer.store(printer.memory().fonts, {name}, std::move(font), download.length);
}

// SLCS 2-7-2.
void delete_font(Printer& printer, Arguments& args) {
  printer.remove(printer.memory().fonts, args.name_or_all());
}

}  // namespace dotproof::slcs
