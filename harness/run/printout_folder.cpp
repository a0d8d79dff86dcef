#include "harness/run/printout_folder.hpp"

#include <nlohmann/json.hpp>

#include "harness/inspect/judgement.hpp"
#include "harness/run/evidence.hpp"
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

Json describe(const Sheet& sheet) {
  Json elements = Json::array();
  for (const Element& element : sheet.elements) elements.push_back(describe(element));
  return {{"file", ""}, {"width", sheet.bitmap.width()}, {"height", sheet.bitmap.height()}, {"elements", elements}};
}

void remove_earlier_rendering(const fs::path& folder) {
  const fs::path index = folder / "printout.json";
  std::error_code ignored;
  if (!fs::is_regular_file(index, ignored) || fs::exists(folder / "results.json", ignored)) return;
  const Json earlier = Json::parse(read_file(index), nullptr, false);
  if (!earlier.is_object() || !earlier.contains("virtual") || earlier["virtual"] != false ||
      !earlier.contains("sheets"))
    return;
  for (std::size_t number = 1; number <= earlier["sheets"].size(); ++number)
    fs::remove(folder / (sheet_name(number) + ".png"), ignored);
  fs::remove(index, ignored);
}

}  // namespace

struct PrintoutFolder::Contents {
  explicit Contents(Json start) : json(std::move(start)) {}

  Json json;
};

PrintoutFolder::PrintoutFolder(fs::path folder, const std::string& model, Origin origin) : folder_(std::move(folder)) {
  if (origin == Origin::reference) remove_earlier_rendering(folder_);
  prepare_output(folder_);
  contents_ = std::make_unique<Contents>(Json{{"format", 1},
                                              {"model", model},
                                              {"virtual", origin == Origin::virtual_printer},
                                              {"sheets", Json::array()},
                                              {"events", Json::array()},
                                              {"replies", ""},
                                              {"diagnostics", Json::array()}});
}

PrintoutFolder::~PrintoutFolder() = default;

std::vector<fs::path> PrintoutFolder::add(const Printout& printout) {
  Json& json = contents_->json;
  std::vector<fs::path> paths;
  const Sheet* previous = nullptr;
  std::string png;
  for (const std::shared_ptr<const Sheet>& sheet : printout.sheets) {
    const bool is_copy = sheet.get() == previous;
    if (!is_copy) png = rig::encode_png(sheet->bitmap);
    previous = sheet.get();
    const std::string file = sheet_name(json["sheets"].size() + 1) + ".png";
    write_file(paths.emplace_back(folder_ / file), png);
    json["sheets"].push_back(is_copy ? Json(json["sheets"].back()) : describe(*sheet));
    json["sheets"].back()["file"] = file;
  }
  for (const Event& event : printout.events) {
    Json entry{{"kind", event.kind}, {"command", event.source.command}, {"offset", event.source.offset}};
    if (!event.source.function.empty()) entry["function"] = event.source.function;
    for (const auto& [name, value] : event.details) entry[name] = value;
    json["events"].push_back(entry);
  }
  json["replies"].get_ref<std::string&>() += to_hex(printout.replies);
  for (const Diagnostic& diagnostic : printout.diagnostics) {
    json["diagnostics"].push_back({{"offset", diagnostic.offset},
                                   {"severity", diagnostic.severity == Severity::error ? "error" : "warning"},
                                   {"code", diagnostic.code},
                                   {"message", diagnostic.message}});
  }
  return paths;
}

void PrintoutFolder::save() const {
  write_file(folder_ / "printout.json", contents_->json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n");
}

}  // namespace dotproof::run
