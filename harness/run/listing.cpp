#include "harness/run/listing.hpp"

#include <fmt/format.h>

#include "reference/escpos/commands.hpp"
#include "reference/input/strings.hpp"
#include "reports/record/json_value.hpp"

namespace dotproof::run {
namespace {

// job.bin has the rest.
constexpr std::size_t most_lines = 2000;
constexpr std::size_t most_characters = 160;
constexpr std::size_t most_parameters = 16;
constexpr std::size_t most_notes = 3;
constexpr std::size_t shortest_string = 5;

/// As the manuals spell it: the name, and then numbers and strings.
std::string escpos_text(const Source& source, std::string_view bytes) {
  if (source.command == escpos::text_command) return fmt::format("\"{}\"", printable(bytes, most_characters));
  std::string text = source.command;
  bytes.remove_prefix(std::min(bytes.size(), split(source.command, ' ').size()));
  for (std::size_t count = 0; !bytes.empty(); ++count) {
    if (count == most_parameters) return fmt::format("{} ... ({} bytes)", text, source.length);
    const auto letters = static_cast<std::size_t>(
        std::ranges::find_if(bytes, [](char byte) { return byte < ' ' || byte > '~'; }) - bytes.begin());
    const bool is_string = letters >= shortest_string;
    text += is_string ? fmt::format(" \"{}\"", printable(bytes.substr(0, letters), most_characters))
                      : fmt::format(" {}", static_cast<unsigned char>(bytes.front()));
    bytes.remove_prefix(is_string ? letters : 1);
  }
  return text;
}

std::string slcs_text(std::string_view bytes) {
  return printable(bytes.substr(0, bytes.find_last_not_of("\r\n") + 1), most_characters);
}

}  // namespace

Listing::Listing(std::string_view job, const Model& model, std::vector<Stretch> added) {
  Splitter splitter(model);
  splitter.push(job);
  while (const std::optional<Command> command = splitter.next(true)) {
    const Source& source = command->source;
    if (command->kind == Extent::Kind::filler) continue;
    const bool is_added = std::ranges::any_of(added, [&source](Stretch stretch) {
      return source.offset >= stretch.offset && source.offset < stretch.offset + stretch.length;
    });
    if (source.command == escpos::text_command && !lines_.empty() && lines_.back().source.command == source.command) {
      lines_.back().source.length += source.length;
    } else if (lines_.size() < most_lines) {
      lines_.push_back({source, "", is_added});
    } else {
      lines_.push_back({{"", source.offset, job.size() - source.offset}, ""});
      break;
    }
  }
  for (Line& line : lines_) {
    const std::string_view bytes = job.substr(line.source.offset, line.source.length);
    line.text = model.language == Language::slcs ? slcs_text(bytes) : escpos_text(line.source, bytes);
  }
  if (lines_.size() > most_lines)
    lines_.back().text = fmt::format("... and {} more bytes", lines_.back().source.length);
}

Listing::Listing(const Script& script, const Model& model) : Listing(script.bytes(), model, script.added) {
  for (const ExpectedSheet& sheet : script.sheets) annotate(sheet.expectation.sheet);
  for (const Exchange& exchange : script.exchanges) annotate(exchange.events);
  for (const Unspecified& each : script.unspecified)
    note(each.source.offset, "no manual says what it does with these values");
}

void Listing::note(std::size_t offset, const std::string& what) {
  const auto after = std::ranges::upper_bound(lines_, offset, {}, [](const Line& line) { return line.source.offset; });
  if (after == lines_.begin()) return;
  Line& line = *(after - 1);
  if (!line.is_added && line.notes.size() < most_notes) note_once(line.notes, what);
}

void Listing::annotate(const Sheet& sheet) {
  for (const Element& element : sheet.elements) {
    const Box box = element.box;
    note(element.source.offset, fmt::format("draws {} by {} dots at {}, {} ({})", box.width, box.height, box.x, box.y,
                                            name_of(element.certainty)));
  }
}

void Listing::annotate(const std::vector<Event>& events) {
  for (const Event& event : events) {
    if (event.source.command.empty()) continue;
    std::string what = event.kind;
    for (const auto& [name, value] : event.details)
      what += fmt::format(", {} {}", name, printable(value, most_characters));
    note(event.source.offset, what);
  }
}

std::vector<std::string> Listing::functions_of(const std::vector<std::string>& commands) const {
  std::vector<std::string> functions;
  for (const Line& line : lines_) {
    if (!line.is_added && !line.source.function.empty() && std::ranges::count(commands, line.source.command) > 0)
      note_once(functions, line.source.full_name());
  }
  return functions;
}

std::string Listing::json() const {
  std::vector<std::string> rows;
  rows.reserve(lines_.size());
  for (const Line& line : lines_) {
    rows.push_back(reports::dump({{"offset", line.source.offset},
                                  {"length", line.source.length},
                                  {"command", line.source.command},
                                  {"text", line.text},
                                  {"note", join(line.notes, "; ")},
                                  {"added", line.is_added}}));
  }
  return fmt::format("[\n{}\n]\n", fmt::join(rows, ",\n"));
}

}  // namespace dotproof::run
