#include "harness/run/printout_folder.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "harness/inspect/judgement.hpp"
#include "harness/run/evidence.hpp"
#include "harness/run/spool.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

Json describe(const Element& element) {
  Json json{{"command", element.source.command},
            {"offset", element.source.offset},
            {"length", element.source.length},
            {"box", inspect::to_array(element.box)},
            {"certainty", name_of(element.certainty)}};
  if (element.text) json["text"] = element.text->text();
  if (element.symbol) {
    json["symbology"] = name_of(element.symbol->symbology);
    json["data"] = printable(element.symbol->data, std::string::npos);
  }
  for (const OpenArea& open : element.open_areas)
    json["open"].push_back({{"box", inspect::to_array(open.box)}, {"reason", open.reason}});
  return json;
}

/// The text of a value that stands so many levels deep in printout.json.
std::string text_of(const Json& json, std::size_t depth) {
  std::string text(depth, ' ');
  for (const char character : json.dump(1, ' ', false, Json::error_handler_t::replace)) {
    text += character;
    if (character == '\n') text.append(depth, ' ');
  }
  return text;
}

/// All that follows the name of its file, and so is the same for each copy.
std::string text_of(const Sheet& sheet) {
  std::string text = fmt::format("   \"width\": {},\n   \"height\": {},\n   \"elements\": [", sheet.bitmap.width(),
                                 sheet.bitmap.height());
  for (const Element& element : sheet.elements)
    text.append(&element == sheet.elements.data() ? "\n" : ",\n").append(text_of(describe(element), 4));
  return text.append(sheet.elements.empty() ? "]\n  }" : "\n   ]\n  }");
}

void add_item(Spool& list, std::string_view text) {
  list.append(list.size() == 0 ? "\n" : ",\n");
  list.append(text);
}

void write_list(std::ostream& stream, std::string_view key, Spool& list) {
  stream << " \"" << key << "\": [";
  list.copy_to(stream);
  stream << (list.size() == 0 ? "]" : "\n ]");
}

void remove_earlier_rendering(const fs::path& folder) {
  const fs::path index = folder / "printout.json";
  std::error_code ignored;
  if (!fs::is_regular_file(index, ignored) || fs::exists(folder / "results.json", ignored)) return;
  std::ifstream stream(index);
  const auto without_details = [](int depth, nlohmann::json::parse_event_t, const nlohmann::json&) {
    return depth <= 2;
  };
  const nlohmann::json earlier = nlohmann::json::parse(stream, without_details, false);
  if (!earlier.is_object() || !earlier.contains("virtual") || earlier["virtual"] != false ||
      !earlier.contains("sheets"))
    return;
  for (std::size_t number = 1; number <= earlier["sheets"].size(); ++number)
    fs::remove(folder / (sheet_name(number) + ".png"), ignored);
  fs::remove(index, ignored);
}

}  // namespace

/// The parts of printout.json, which for many labels is larger than the printout itself.
struct PrintoutFolder::Contents {
  Contents(const fs::path& folder, std::string start)
      : head(std::move(start)), sheets(folder), events(folder), replies(folder), diagnostics(folder) {}

  [[nodiscard]] long long size() const { return sheets.size() + events.size() + replies.size() + diagnostics.size(); }

  std::string head;
  Spool sheets;
  Spool events;
  Spool replies;
  Spool diagnostics;
  std::size_t sheet_count = 0;
  long long picture_bytes = 0;
  long long saved_size = -1;
};

PrintoutFolder::PrintoutFolder(fs::path folder, const std::string& model, Origin origin, Limits limits)
    : folder_(std::move(folder)), limits_(limits) {
  if (origin == Origin::reference) remove_earlier_rendering(folder_);
  prepare_output(folder_);
  contents_ =
      std::make_unique<Contents>(folder_, fmt::format("{{\n \"format\": 1,\n \"model\": {},\n \"virtual\": {},\n",
                                                      text_of(Json(model), 0), origin == Origin::virtual_printer));
}

PrintoutFolder::~PrintoutFolder() = default;

std::vector<fs::path> PrintoutFolder::add(const Printout& printout) {
  for (const Event& event : printout.events) {
    Json entry{{"kind", event.kind}, {"command", event.source.command}, {"offset", event.source.offset}};
    if (!event.source.function.empty()) entry["function"] = event.source.function;
    for (const auto& [name, value] : event.details) entry[name] = value;
    add_item(contents_->events, text_of(entry, 2));
  }
  contents_->replies.append(to_hex(printout.replies));
  for (const Diagnostic& diagnostic : printout.diagnostics) add(diagnostic);
  std::vector<fs::path> paths;
  std::string png;
  for (auto first = printout.sheets.begin(); first != printout.sheets.end() && !refusal_;) {
    const auto last = std::find_if(first, printout.sheets.end(), [&](const auto& sheet) { return sheet != *first; });
    // Sheets that are no copies may look alike all the same, as those of an endless feed do.
    if (first == printout.sheets.begin() || first[0]->bitmap != first[-1]->bitmap)
      png = rig::encode_png(first[0]->bitmap);
    add_copies(**first, png, last - first, paths);
    first = last;
  }
  return paths;
}

void PrintoutFolder::add_copies(const Sheet& sheet, const std::string& png, long long copies,
                                std::vector<fs::path>& paths) {
  constexpr long long disk_block = 4096;
  const long long png_bytes = (std::ssize(png) / disk_block + 1) * disk_block;
  const std::string text = text_of(sheet);
  if (bytes() - bytes_before_job_ + copies * (png_bytes + std::ssize(text)) > limits_.job_megabytes << 20) {
    refusal_ = {sheet.ended_by.offset, Severity::error, "limit",
                fmt::format("the files of the job would go beyond the limit of {} MB; no more sheets are written",
                            limits_.job_megabytes)};
    return add(*refusal_);
  }
  for (; copies > 0; --copies) {
    const std::string file = sheet_name(++contents_->sheet_count) + ".png";
    write_file(paths.emplace_back(folder_ / file), png);
    contents_->picture_bytes += png_bytes;
    add_item(contents_->sheets, fmt::format("  {{\n   \"file\": \"{}\",\n", file));
    contents_->sheets.append(text);
  }
}

void PrintoutFolder::add(const Diagnostic& diagnostic) {
  const Json entry{{"offset", diagnostic.offset},
                   {"severity", diagnostic.severity == Severity::error ? "error" : "warning"},
                   {"code", diagnostic.code},
                   {"message", diagnostic.message}};
  add_item(contents_->diagnostics, text_of(entry, 2));
}

long long PrintoutFolder::bytes() const {
  return contents_->picture_bytes + contents_->size();
}

void PrintoutFolder::end_job() {
  refusal_.reset();
  bytes_before_job_ = bytes();
  if (bytes() <= limits_.folder_megabytes << 20) return;
  throw InputError(fmt::format("{}: has reached the limit of {} MB; start again with a new --out", folder_.string(),
                               limits_.folder_megabytes));
}

void PrintoutFolder::save() const {
  if (contents_->saved_size == contents_->size()) return;
  const fs::path path = folder_ / "printout.json";
  const fs::path partial = path.string() + ".partial";
  std::ofstream stream(partial, std::ios::binary);
  write_list(stream << contents_->head, "sheets", contents_->sheets);
  write_list(stream << ",\n", "events", contents_->events);
  contents_->replies.copy_to(stream << ",\n \"replies\": \"");
  write_list(stream << "\",\n", "diagnostics", contents_->diagnostics);
  stream << "\n}\n";
  stream.close();
  std::error_code error(stream ? 0 : errno, std::generic_category());
  if (stream) fs::rename(partial, path, error);
  if (!stream || error) {
    const std::string cause = error.message();
    fs::remove(partial, error);
    throw InputError(fmt::format("{}: cannot be written: {}", path.string(), cause));
  }
  contents_->saved_size = contents_->size();
}

void PrintoutFolder::save_progress() const {
  constexpr long long cheap_bytes = 1 << 20;
  if (contents_->size() < cheap_bytes || contents_->size() > contents_->saved_size * 3 / 2) save();
}

}  // namespace dotproof::run
