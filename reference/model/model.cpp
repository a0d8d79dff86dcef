#include "reference/model/model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <optional>
#include <span>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"
#include "reference/model/font_pack.hpp"

namespace dotproof {

std::span<const EmbeddedFile> embedded_models();

namespace {

namespace fs = std::filesystem;

constexpr int max_width = 4096;
constexpr int max_sheet_length = 100'000;
constexpr int max_cell = 255;
constexpr int max_ancestors = 8;

struct ModelFile {
  std::string text;
  Yaml root;

  ModelFile(std::string_view bytes, const std::string& name) : text(bytes), root(Yaml::parse(bytes, name)) {}
};

std::optional<ModelFile> find_model_file(const std::string& name, const fs::path& folder) {
  for (const EmbeddedFile& file : embedded_models()) {
    if (fs::path(file.path).stem() == lower_case(name)) return ModelFile(file.bytes, std::string(file.path));
  }
  const fs::path path = folder / name;
  std::error_code ignored;
  const bool is_path = fs::path(name).has_parent_path() || path.extension() == ".yaml" || fs::exists(path, ignored);
  if (name.empty() || !is_path) return std::nullopt;
  return ModelFile(read_file(path), path.string());
}

std::string unknown_model(const std::string& name) {
  return fmt::format("unknown model \"{}\"{}; \"dotproof models\" lists them", name,
                     suggestion(name, built_in_models()));
}

Range read_pair(const Yaml& node, int min, int max) {
  if (node.items().size() != 2) node.fail("expected two numbers, such as [12, 24]");
  return {node.items()[0].integer(min, max), node.items()[1].integer(min, max)};
}

Font read_font(const Yaml& node) {
  node.allow_keys({"cell", "baseline", "cap_height", "wide", "encoding"});
  const auto [width, height] = read_pair(node.at("cell"), 4, max_cell);
  Font font = Font::of_cell(node.key(), {width, height});
  if (const Yaml* wide = node.find("wide")) {
    const auto [wide_width, wide_height] = read_pair(*wide, 4, max_cell);
    font.wide = {wide_width, wide_height};
    font.encoding = node.at("encoding").text();
  }
  if (const Yaml* baseline = node.find("baseline")) font.baseline = baseline->integer(2, height);
  font.cap_height = std::min(font.baseline, font.cap_height);
  if (const Yaml* cap_height = node.find("cap_height")) font.cap_height = cap_height->integer(2, font.baseline);
  return font;
}

void read_tables(const Yaml& root, Model& model) {
  const auto entries = [&root](std::string_view key) {
    const Yaml* table = root.find(key);
    return table == nullptr ? std::span<const Yaml>() : table->entries();
  };
  for (const Yaml& font : entries("fonts")) model.fonts[font.key()] = read_font(font);
  for (const Yaml& range : entries("ranges")) model.ranges[range.key()] = read_pair(range, -1'000'000, 1'000'000);
  for (const Yaml& page : entries("code_pages")) {
    const std::optional<int> number = parse_integer(page.key());
    if (!number) page.fail(fmt::format("code pages are listed by number, not by \"{}\"", page.key()));
    model.code_pages[*number] = page.text();
  }
  for (const Yaml& reply : entries("replies")) {
    const std::optional<std::string> bytes = from_hex(reply.text());
    if (!bytes) reply.fail("expected pairs of hex digits, such as \"41\"");
    model.replies[reply.key()] = *bytes;
  }
  for (const Yaml& answer : entries("settled")) {
    const auto point = open_points().find(answer.key());
    if (point == open_points().end()) answer.fail(fmt::format("unknown open point \"{}\"", answer.key()));
    model.settled[answer.key()] = answer.one_of("answer", point->second);
  }
}

void read_language(const Yaml& root, Model& model) {
  if (root.find("extends") == nullptr || root.find("language") != nullptr) {
    const Language language = language_named(root.at("language").one_of("language", language_names()));
    if (language != model.language) model.dialect = language == Language::escpos ? Dialect::epson : Dialect::citizen;
    if (language == Language::slcs) model.dialect = Dialect::slcs;
    model.language = language;
  }
  const Yaml* dialect = root.find("dialect");
  if (dialect == nullptr) return;
  if (model.language != Language::escpos) dialect->fail("only the language escpos has dialects");
  model.dialect = dialect->one_of("dialect", {"epson", "yj"}) == "yj" ? Dialect::yj : Dialect::epson;
}

void read_own_keys(const ModelFile& file, Model& model) {
  const Yaml& root = file.root;
  root.allow_keys({"format",      "name",         "title",      "family",       "extends",      "language",
                   "dpi",         "width",        "max_length", "label_length", "line_spacing", "motion_units",
                   "fonts",       "code_pages",   "ranges",     "lacks",        "settled",      "dialect",
                   "page_length", "narrow_width", "replies",    "usb_id",       "glyphs",       "learned"});
  model.texts.push_back(file.text);
  read_language(root, model);
  model.name = root.at("name").text();
  model.title = root.text_or("title", model.name);
  model.usb_id = lower_case(root.text_or("usb_id", ""));
  model.family = root.text_or("family", model.family);
  const auto number = [&root](std::string_view key, int& value, int max) {
    if (const Yaml* node = root.find(key)) value = node->integer(1, max);
  };
  number("dpi", model.dpi, 1200);
  number("width", model.width, max_width);
  number("max_length", model.max_length, max_sheet_length);
  number("label_length", model.label_length, max_sheet_length);
  number("line_spacing", model.line_spacing, max_cell);
  number("page_length", model.page_length, max_sheet_length);
  number("narrow_width", model.narrow_width, max_width);
  if (const Yaml* units = root.find("motion_units")) {
    const auto [across, along] = read_pair(*units, 1, 2400);
    model.motion_units = {across, along};
  }
  if (const Yaml* lacks = root.find("lacks")) model.lacks = lacks->texts();
  read_tables(root, model);
  read_font_pack(root, model);
}

void read_model(const ModelFile& file, const fs::path& folder, int ancestors, Model& model) {
  if (const Yaml* parent = file.root.find("extends")) {
    if (ancestors == max_ancestors) parent->fail("the models extend each other in a circle");
    const std::optional<ModelFile> extended = find_model_file(parent->text(), folder);
    if (!extended) parent->fail(unknown_model(parent->text()));
    read_model(*extended, (folder / parent->text()).parent_path(), ancestors + 1, model);
  }
  read_own_keys(file, model);
}

void require_complete(const Model& model, const Yaml& root) {
  const auto require = [&root](bool present, std::string_view key) {
    if (!present) root.fail(fmt::format("\"{}\" is missing here and in any model that this one extends", key));
  };
  require(model.dpi > 0, "dpi");
  require(model.width > 0, "width");
  require(model.max_length > 0, "max_length");
  if (model.language == Language::slcs) {
    require(model.label_length > 0, "label_length");
  } else {
    require(model.line_spacing > 0 || model.dialect != Dialect::epson, "line_spacing");
    require(model.motion_units.width > 0, "motion_units");
    require(model.fonts.contains("A"), "fonts: A");
  }
}

}  // namespace

const std::map<std::string, std::vector<std::string>>& open_points() {
  static const std::map<std::string, std::vector<std::string>> points{
      {"block-end", {"exclusive", "inclusive"}}, {"pcx-polarity", {"positive", "negative"}},
      {"information", {"bixolon", "sato"}},      {"caption-1", {"above", "below"}},
      {"esc-bel", {"status", "pulse"}},          {"tab", {"stops", "nine"}}};
  return points;
}

const std::vector<std::string>& language_names() {
  static const std::vector<std::string> names{"slcs", "escpos", "citizen"};
  return names;
}

std::string_view name_of(Language language) {
  return language_names().at(static_cast<std::size_t>(language));
}

Language language_named(std::string_view name) {
  return static_cast<Language>(std::ranges::find(language_names(), name) - language_names().begin());
}

bool Model::has(std::string_view command) const {
  return std::ranges::find(lacks, command) == lacks.end();
}

std::string Model::answer(const std::string& open_point) const {
  const auto found = settled.find(open_point);
  return found == settled.end() ? "" : found->second;
}

Model load_model(const std::string& name_or_path) {
  const std::optional<ModelFile> file = find_model_file(name_or_path, {});
  if (!file) throw InputError(unknown_model(name_or_path));
  Model model;
  read_model(*file, fs::path(name_or_path).parent_path(), 0, model);
  require_complete(model, file->root);
  if (std::ranges::count(built_in_models(), lower_case(name_or_path)) == 0) model.path = name_or_path;
  return model;
}

Model model_from_texts(const std::vector<std::string>& texts, const std::string& name) {
  if (texts.empty()) throw InputError(fmt::format("{}: has no model", name));
  Model model;
  for (const std::string& text : texts) read_own_keys({text, name}, model);
  require_complete(model, Yaml::parse(texts.back(), name));
  return model;
}

std::vector<std::string> built_in_models() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embedded_models()) names.push_back(fs::path(file.path).stem().string());
  return names;
}

}  // namespace dotproof
