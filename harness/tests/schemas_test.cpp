#include <functional>
#include <set>

#include "harness/run/station/rig_file.hpp"
#include "harness/run/waiver_file.hpp"
#include "harness/suite/suite.hpp"
#include "harness/tests/shell.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"

using namespace dotproof;

namespace {

using Json = nlohmann::json;

std::string schema_file(const std::string& kind) {
  return DOTPROOF_SOURCE "/docs/schemas/" + kind + ".schema.json";
}

/// As an editor sees it, which takes what looks like a number or a truth value for one.
Json as_json(const Yaml& node) {
  Json json = node.is_list() ? Json::array() : Json::object();
  if (node.is_list()) {
    for (const Yaml& item : node.items()) json.push_back(as_json(item));
  } else if (node.is_map()) {
    for (const Yaml& entry : node.entries()) json[entry.key()] = as_json(entry);
  } else {
    json = Json::parse(node.text(), nullptr, false);
    if (!json.is_number_integer() && !json.is_boolean() &&
        (!json.is_number() || node.text().find('.') == std::string::npos))
      json = node.text();
  }
  return json;
}

/// A file of each kind with every table that it can have.
Json full_file(const std::string& kind) {
  static const std::map<std::string, std::string> texts{
      {"suite",
       "suite: s\nlanguage: slcs\nrequires: {allow: flash}\ncases:\n  - id: a\n    steps:\n      - operator: jam\n"
       "      - {job: {hex: 4c}, expect: {grade: A, events: [cut]}}\n"},
      {"rig",
       "stations:\n  - {name: a, model: sato-pv4, printer: 'virtual://', allow: flash, restore: {hex: 4c},\n"
       "     paper-budget: 2.5}\n"},
      {"model",
       "name: m\nextends: epson-tm-t88v\nlanguage: escpos\ndialect: yj\nfonts: {A: {cell: [4, 4]}}\nreplies: {}\n"
       "settled: {}\nlearned: {}\nglyphs: {A: {exact: true, plain: {U+0041: 60 90 f0 90}}}\n"},
      {"waivers", "waivers:\n  - {cases: a, reason: b, model: sato-pv4, firmware: {to: 1.04}, expires: 2027-03-31}\n"}};
  return as_json(Yaml::parse("format: 1\n" + texts.at(kind), kind));
}

Json with_value(Json file, const std::string& pointer, const Json& value) {
  file[Json::json_pointer(pointer)] = value;
  return file;
}

/// Where a file has what a part of its schema describes.
struct Spot {
  std::string kind;
  std::string in_schema;
  std::string in_file;
};

const std::vector<Spot>& spots() {
  static const std::vector<Spot> all{{"suite", "", ""},
                                     {"suite", "/properties/language", "/language"},
                                     {"suite", "/definitions/requires", "/requires"},
                                     {"suite", "/definitions/permission", "/requires/allow"},
                                     {"suite", "/definitions/case", "/cases/0"},
                                     {"suite", "/definitions/action", "/cases/0/steps/0/operator"},
                                     {"suite", "/definitions/step", "/cases/0/steps/1"},
                                     {"suite", "/definitions/part_table", "/cases/0/steps/1/job"},
                                     {"suite", "/definitions/expect", "/cases/0/steps/1/expect"},
                                     {"suite", "/definitions/event_kind", "/cases/0/steps/1/expect/events/0"},
                                     {"rig", "", ""},
                                     {"rig", "/definitions/station", "/stations/0"},
                                     {"rig", "/definitions/permission", "/stations/0/allow"},
                                     {"rig", "/definitions/part_table", "/stations/0/restore"},
                                     {"model", "", ""},
                                     {"model", "/properties/language", "/language"},
                                     {"model", "/properties/dialect", "/dialect"},
                                     {"model", "/definitions/font", "/fonts/A"},
                                     {"model", "/definitions/replies", "/replies"},
                                     {"model", "/definitions/settled", "/settled"},
                                     {"model", "/definitions/learned", "/learned"},
                                     {"model", "/definitions/glyphs", "/glyphs/A"},
                                     {"waivers", "", ""},
                                     {"waivers", "/definitions/waiver", "/waivers/0"},
                                     {"waivers", "/definitions/waiver/properties/kind", "/waivers/0/kind"},
                                     {"waivers", "/definitions/range", "/waivers/0/firmware"}};
  return all;
}

struct Schemas : Shell {
  /// What the program says against the file; empty if it is content.
  [[nodiscard]] std::string objection(const std::string& kind, const Json& file) const {
    write_file(path("f.yaml"), file.dump());
    std::vector<std::string> warnings;
    const std::string error = error_of([&] {
      if (kind == "suite") suite::load_suites({path("f.yaml")});
      if (kind == "rig") run::load_rig(path("f.yaml"));
      if (kind == "model") load_model(path("f.yaml"));
      if (kind != "waivers") return;
      std::vector<reports::Waiver> waivers = run::parse_waivers(file.dump(), "f.yaml", "2026-01-01");
      warnings = run::fit_waivers(waivers, {});
    });
    return error == "(no error)" ? join(warnings) : error;
  }

  /// The numbers of the files that the schema refuses.
  [[nodiscard]] std::set<int> refused(const std::string& kind, const std::vector<Json>& files) const {
    std::string line = "/usr/bin/python3 -W ignore -m jsonschema -F '{file_name}: {error.message:.200}\n'";
    for (std::size_t i = 0; i < files.size(); ++i) {
      write_file(path(std::to_string(i)), files[i].dump());
      line += " -i " + std::to_string(i);
    }
    BOOST_REQUIRE(system(line + " '" + schema_file(kind) + "'") <= 1);
    std::set<int> numbers;
    const std::string output = text("stderr");
    for (const std::string_view each : split(trimmed(output), '\n')) {
      if (!each.empty()) numbers.insert(parse_integer(each.substr(0, each.find(':'))).value_or(-1));
    }
    return numbers;
  }

  /// `wrong` are changes to the full file, which both the schema and the program must refuse.
  void check(const std::string& kind, std::vector<Json> files, const std::vector<std::pair<std::string, Json>>& wrong) {
    BOOST_TEST(objection(kind, full_file(kind)) == "");
    files.push_back(full_file(kind));
    std::set<int> expected;
    for (const auto& [pointer, value] : wrong) {
      expected.insert(static_cast<int>(files.size()));
      files.push_back(with_value(full_file(kind), pointer, value));
      BOOST_TEST(objection(kind, files.back()) != "", pointer);
    }
    const std::set<int> found = refused(kind, files);
    BOOST_TEST((found == expected), "wrong are those from " << *expected.begin() << " on:\n" << text("stderr"));
  }
};

/// The files of a folder, and the manual's examples that have the key.
std::vector<Json> own_files(const std::string& folder, const std::string& key) {
  std::vector<Json> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(DOTPROOF_SOURCE "/" + folder)) {
    if (entry.path().extension() != ".yaml") continue;
    if (const Yaml root = Yaml::load(entry.path()); root.find(key) != nullptr) files.push_back(as_json(root));
  }
  const std::size_t before = files.size();
  for (const auto& entry : std::filesystem::directory_iterator(DOTPROOF_SOURCE "/docs")) {
    const std::string page = entry.path().extension() == ".md" ? read_file(entry.path()) : "";
    for (std::size_t at = page.find("\nformat: 1\n"); at != std::string::npos;
         at = page.find("\nformat: 1\n", at + 1)) {
      const Yaml root = Yaml::parse(page.substr(at, page.find("```", at) - at), entry.path().string());
      if (root.find(key) != nullptr) files.push_back(as_json(root));
    }
  }
  BOOST_TEST(files.size() > before, "the manual has no example with " << key);
  return files;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(schemas_test, Schemas)

BOOST_AUTO_TEST_CASE(our_suites_pass_and_wrong_ones_fail) {
  check("suite", own_files("suites", "suite"),
        {{"/format", 2},
         {"/language", "zpl"},
         {"/cases", Json::array()},
         {"/cases/0", {{"id", "a"}}},
         {"/cases/0/cover", "T"},
         {"/cases/0/job", "P1"},
         {"/cases/0/frame", "maybe"},
         {"/cases/0/steps/1/job/hex", "4g"},
         {"/cases/0/steps/1/job/encoding", "CP437"},
         {"/cases/0/steps/1/expect/sheets", -1},
         {"/cases/0/steps/1/expect/grade", "F"}});
}

BOOST_AUTO_TEST_CASE(our_rigs_pass_and_wrong_ones_fail) {
  check("rig", own_files("fixtures/rigs", "stations"),
        {{"/stations/0", {{"name", "a"}}},
         {"/stations/0/printer", "COM1"},
         {"/stations/0/capture", "twain://"},
         {"/stations/0/patience", 0},
         {"/stations/0/paper-budget", 0},
         {"/stations/0/colour", "red"}});
}

BOOST_AUTO_TEST_CASE(our_models_pass_and_wrong_ones_fail) {
  check("model", own_files("fixtures/models", "name"),
        {{"", {{"format", 1}, {"name", "m"}}},
         {"/width", 4097},
         {"/fonts/A/cell", {12}},
         {"/fonts/A/wide", {24, 24}},
         {"/code_pages/latin", "CP437"},
         {"/settled/tab", "eight"},
         {"/glyphs/A/plain/A", "60 90 f0 90"}});
}

BOOST_AUTO_TEST_CASE(our_waivers_pass_and_wrong_ones_fail) {
  check("waivers", own_files("fixtures/rigs", "waivers"),
        {{"/waivers/0", {{"cases", "a"}}},
         {"/waivers/0/expires", "01/02/2027"},
         {"/waivers/0/firmware", ">=1.2"},
         {"/waivers/0/firmware", Json::object()},
         {"/waivers/0/kind", "smudge"}});
}

// The program lists what it knows when it is given a word that is like none of it.
BOOST_AUTO_TEST_CASE(the_schemas_have_the_keys_and_the_keywords_that_the_program_has) {
  const std::string strange = "##########";
  std::vector<Spot> all = spots();
  for (const auto& point : open_points())
    all.push_back({"model", "/definitions/settled/properties/" + point.first, "/settled/" + point.first});
  for (const Spot& spot : all) {
    const Json part = Json::parse(read_file(schema_file(spot.kind))).at(Json::json_pointer(spot.in_schema));
    const bool is_table = part.contains("properties");
    std::set<std::string> in_schema = is_table ? std::set<std::string>() : part.at("enum").get<std::set<std::string>>();
    if (is_table) {
      for (const auto& property : part.at("properties").items()) in_schema.insert(property.key());
    }
    const std::string message =
        objection(spot.kind, with_value(full_file(spot.kind), spot.in_file + (is_table ? "/" + strange : ""), strange));
    const std::size_t list = message.find("(known:");
    BOOST_REQUIRE_MESSAGE(list != std::string::npos, spot.in_file << ": " << message);
    const std::string names = message.substr(list + 7, message.size() - list - 8);
    std::set<std::string> in_program;
    for (const std::string_view name : split(names, ',')) in_program.emplace(trimmed(name));
    BOOST_TEST((in_program == in_schema), spot.kind << spot.in_schema << ": " << message);
  }
}

BOOST_AUTO_TEST_CASE(no_table_of_a_schema_escapes_that_comparison) {
  for (const std::string kind : {"suite", "rig", "model", "waivers"}) {
    const Json flat = Json::parse(read_file(schema_file(kind))).flatten();
    for (const auto& leaf : flat.items()) {
      if (!leaf.key().ends_with("/additionalProperties")) continue;
      const std::string table = leaf.key().substr(0, leaf.key().rfind('/'));
      const auto is_it = [&](const Spot& spot) { return spot.kind == kind && spot.in_schema == table; };
      BOOST_TEST(std::ranges::any_of(spots(), is_it), kind << table);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_waiver_may_name_each_kind_of_finding_in_the_manual) {
  const std::string page = read_file(DOTPROOF_SOURCE "/docs/results.md");
  const std::size_t start = page.find("\n| `missing`");
  const std::string table = page.substr(start + 1, page.find("\n\n", start) - start - 1);
  std::set<std::string> in_manual;
  for (const std::string_view row : split(table, '\n')) {
    const std::vector<std::string_view> parts = split(split(row, '|').at(1), '`');
    for (std::size_t i = 1; i < parts.size(); i += 2) in_manual.emplace(parts[i]);
  }
  const Json kinds = Json::parse(read_file(schema_file("waivers")))["definitions"]["waiver"]["properties"]["kind"];
  BOOST_TEST((kinds.at("enum").get<std::set<std::string>>() == in_manual));
}

BOOST_AUTO_TEST_SUITE_END()
