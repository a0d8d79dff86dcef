#include "reference/model/model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <optional>
#include <span>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/named_file.hpp"
#include "reference/input/saved_text.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/values.hpp"
#include "reference/input/yaml.hpp"
#include "reference/interpreter/action.hpp"
#include "reference/model/command_names.hpp"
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
  Yaml root;
  std::string text;  ///< In UTF-8, as it is kept in JSON and sent to other hosts.
  fs::path path{};   ///< Empty for a built-in model.

  ModelFile(std::string_view bytes, const std::string& name)
      : root(Yaml::parse(bytes, name)), text(saved_text(bytes, name)) {
    if (!is_utf8(text)) text = from_windows_1252(text);
  }
};

std::optional<ModelFile> find_model_file(const std::string& name, const fs::path& folder) {
  const std::optional<std::size_t> index = find_name(name, built_in_models());
  const auto built_in = [&index] {
    const EmbeddedFile& file = embedded_models()[index.value_or(0)];
    return ModelFile(file.bytes, std::string(file.path));
  };
  if (index && built_in_models()[*index] == lower_case(name)) return built_in();
  if (stripped(name).empty()) return std::nullopt;
  const fs::path path = find_file(folder, name);
  const std::string extension = folded(path.extension().string());
  std::error_code ignored;
  const bool is_path = name.find_first_of("/\\") != std::string::npos || extension == ".yaml" || extension == ".yml" ||
                       fs::exists(folder / name, ignored);
  if (!is_path) return index ? std::optional(built_in()) : std::nullopt;
  ModelFile file(read_file_within(path, Yaml::max_megabytes), path.string());
  file.path = path;
  return file;
}

std::string unknown_model(const std::string& name) {
  return fmt::format("unknown model \"{}\"{}; \"dotproof models\" lists them", shown(name),
                     suggestion(folded(name), built_in_models()));
}

Range read_pair(const Yaml& node, int min, int max) {
  if (node.items().size() != 2) node.fail("expected two numbers, such as [12, 24]");
  return {node.items()[0].integer(min, max), node.items()[1].integer(min, max)};
}

Font read_font(const Yaml& node, const std::string& name) {
  node.allow_keys({"cell", "baseline", "cap_height", "wide", "encoding"});
  const auto [width, height] = read_pair(node.at("cell"), 4, max_cell);
  Font font = Font::of_cell(name, {width, height});
  if (const Yaml* wide = node.find("wide")) {
    const auto [wide_width, wide_height] = read_pair(*wide, 4, max_cell);
    font.wide = {wide_width, wide_height};
    font.encoding = stripped(node.at("encoding").text());
  }
  if (const Yaml* baseline = node.find("baseline")) font.baseline = baseline->integer(2, height);
  font.cap_height = std::min(font.baseline, font.cap_height);
  if (const Yaml* cap_height = node.find("cap_height")) font.cap_height = cap_height->integer(2, font.baseline);
  return font;
}

int page_number(const Yaml& page) {
  const std::optional<int> number = parse_whole_number(page.key());
  if (!number) page.fail_at_key(fmt::format("code pages are listed by number, not by \"{}\"", shown(page.key())));
  return *number;
}

/// The command, and the parameter after it.
std::pair<std::string, std::string> ranged_parameter(const Yaml& range, const std::vector<std::string>& commands) {
  const std::string key = spelt_command(range.key());
  for (std::size_t end = key.rfind(' '); end != std::string::npos && end > 0; end = key.rfind(' ', end - 1)) {
    if (std::ranges::count(commands, std::string_view(key).substr(0, end)) > 0)
      return {key.substr(0, end), key.substr(end)};
  }
  const std::string hint = suggestion(key.substr(0, key.rfind(' ')), commands);
  range.fail_at_key(fmt::format("\"{}\" is not a command followed by one of its parameters{}", shown(range.key()),
                                hint.starts_with(" (did") ? hint : ""));
}

/// A mistyped command would leave the model with one that its printer does not have.
std::vector<std::string> read_lacks(const Yaml& node, const std::vector<std::string>& commands) {
  std::vector<std::string> lacks = read_commands(node);
  for (const std::string& lack : lacks) {
    const auto begins_it = [&lack](const std::string& command) { return (lack + " ").starts_with(command + " "); };
    if (std::ranges::any_of(commands, begins_it)) continue;
    const std::string hint = suggestion(lack, commands);
    node.fail(fmt::format("\"{}\" does not begin with a command of this language{}", shown(lack),
                          hint.starts_with(" (did") ? hint : ""));
  }
  return lacks;
}

std::vector<std::string> reply_names() {
  std::vector<std::string> names{"model id", "firmware"};
  for (const std::string& trouble : std::span(action_names()).subspan(static_cast<std::size_t>(Action::paper_out)))
    names.insert(names.end(), {"status " + trouble, "event " + trouble});
  return names;
}

/// `read` takes an entry into the model, and returns the key that it has there.
void read_table(const Yaml& root, std::string_view key, const std::function<std::string(const Yaml&)>& read) {
  if (const Yaml* table = root.find(key)) table->require_distinct(read);
}

void read_tables(const Yaml& root, Model& model) {
  read_table(root, "fonts", [&model](const Yaml& font) {
    // To SLCS, a capital is a font that was downloaded.
    std::string name = model.language == Language::slcs ? font.key() : upper_case(font.key());
    model.fonts[name] = read_font(font, name);
    return name;
  });
  read_table(root, "ranges", [&model, commands = command_names(model.language)](const Yaml& range) {
    const auto [command, parameter] = ranged_parameter(range, commands);
    // Most parameters are named in lower case, and a few are not.
    model.ranges[command + parameter] = model.ranges[command + lower_case(parameter)] =
        read_pair(range, -1'000'000, 1'000'000);
    return command + lower_case(parameter);
  });
  read_table(root, "code_pages", [&model](const Yaml& page) {
    model.code_pages[page_number(page)] = upper_case(plain_typed(page.text()));
    return std::to_string(page_number(page));
  });
  read_table(root, "replies", [&model, names = reply_names()](const Yaml& reply) {
    std::string name = reply.key_of("reply", names);
    model.replies[name] = reply.hex();
    return name;
  });
  read_table(root, "settled", [&model](const Yaml& answer) {
    std::vector<std::string> points;
    for (const auto& point : open_points()) points.push_back(point.first);
    std::string point = answer.key_of("open point", points);
    model.settled[point] = answer.one_of("answer", open_points().at(point));
    return point;
  });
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
  model.name = root.at("name").name();
  model.title = root.text_or("title", model.name);
  model.usb_id = folded(root.text_or("usb_id", ""));
  model.family = stripped(root.text_or("family", model.family));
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
  if (const Yaml* lacks = root.find("lacks")) model.lacks = read_lacks(*lacks, command_names(model.language));
  read_tables(root, model);
  read_font_pack(root, model);
}

void read_model(const ModelFile& file, int ancestors, Model& model) {
  if (const Yaml* parent = file.root.find("extends")) {
    if (ancestors == max_ancestors) parent->fail("the models extend each other in a circle");
    const std::optional<ModelFile> extended = find_model_file(parent->text(), file.path.parent_path());
    if (!extended) parent->fail(unknown_model(parent->text()));
    read_model(*extended, ancestors + 1, model);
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
  read_model(*file, 0, model);
  require_complete(model, file->root);
  model.path = file->path.string();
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
