#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"
#include "reference/tests/support.hpp"

using namespace dotproof;

namespace {

std::string yaml_error(const std::string& text) {
  return error_of([&] { Yaml::parse(text, "f.yaml").allow_keys({"format", "covers"}); });
}

std::string model_error(const std::string& text) {
  const TemporaryFolder folder;
  write_file(folder / "m.yaml", text);
  return error_of([&] { load_model(folder / "m.yaml"); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(input_test)

BOOST_AUTO_TEST_CASE(yaml_errors_name_the_line_the_column_and_the_cause) {
  BOOST_TEST(yaml_error("format: 1\ncover: x\n") == "f.yaml:2:1: unknown key \"cover\" (did you mean \"covers\"?)");
  BOOST_TEST(yaml_error("format: 1\ncovers: a\ncovers: b\n") ==
             "f.yaml:3:1: key \"covers\" appears twice; remove this one or that on line 2");
  CHECK_CONTAINS(yaml_error("format: 1\ncovers: [a, b\n"), "f.yaml:3:1: not valid YAML");
  CHECK_CONTAINS(yaml_error("format: 2\n"), "f.yaml:1:9: format 2 is unknown");
  CHECK_CONTAINS(yaml_error(""), "f.yaml:1:1: expected keys and values");
  CHECK_CONTAINS(yaml_error("format: 1\n---\nformat: 1\n"), "a second YAML document");
}

BOOST_AUTO_TEST_CASE(aliases_cannot_blow_up_or_loop) {
  std::string bomb = "format: 1\na0: &a0 [x, x, x, x, x, x, x, x]\n";
  for (int i = 1; i < 12; ++i) {
    const std::string earlier = "*a" + std::to_string(i - 1) + " ";
    bomb += "a" + std::to_string(i) + ": &a" + std::to_string(i) + " [" + join(std::vector(8, earlier)) + "]\n";
  }
  CHECK_CONTAINS(yaml_error(bomb), "too large or too deeply nested");
  CHECK_CONTAINS(yaml_error("format: 1\ncovers: &a [*a]\n"), "too large or too deeply nested");
}

BOOST_AUTO_TEST_CASE(hex_is_read_in_either_case_and_only_in_whole_bytes) {
  BOOST_TEST(from_hex(" 1b FF\n00").value_or("?") == std::string("\x1b\xff\0", 3));
  BOOST_TEST(!from_hex("1b f"));
  BOOST_TEST(!from_hex("1 b"));
  BOOST_TEST(!from_hex("-1"));
}

BOOST_AUTO_TEST_CASE(every_built_in_model_loads_under_its_own_name) {
  for (const std::string& name : built_in_models()) BOOST_TEST(load_model(name).name == name);
  BOOST_TEST(load_model("epson-tm-t88v").width == 512);
  BOOST_TEST(load_model("epson-tm-t20iii").width == 576);
  BOOST_TEST(load_model("sato-pv3").fonts.at("6").cell == (Size{48, 76}));
}

BOOST_AUTO_TEST_CASE(a_model_file_extends_another_and_settles_an_open_point) {
  const TemporaryFolder folder;
  write_file(folder / "mine.yaml",
             "format: 1\nname: mine\nextends: sato-pv4\nwidth: 4\nsettled: {block-end: inclusive}\n");
  const Sheet sheet = *label_job("SL3\r\nBD1,0,2,1,O\r\nP1\r\n", folder / "mine.yaml").sheets.at(0);
  BOOST_TEST(picture(sheet.bitmap) == ".##.\n.##.\n....\n");
  BOOST_TEST(sheet.elements.at(0).open_areas.empty());
}

BOOST_AUTO_TEST_CASE(bad_models_are_refused) {
  CHECK_CONTAINS(error_of([] { load_model("epson-tm-t88"); }), "did you mean \"epson-tm-t88v\"?");
  CHECK_CONTAINS(model_error("format: 1\nname: m\nlanguage: slcs\ndpi: 203\n"), "\"width\" is missing");
  CHECK_CONTAINS(model_error("format: 1\nname: m\nextends: m.yaml\n"),
                 "m.yaml:3:10: the models extend each other in a circle");
  CHECK_CONTAINS(model_error("format: 1\nname: m\nextends: sato-pv4\nwidth: 0\n"),
                 "m.yaml:4:8: expected a whole number from 1");
}

BOOST_AUTO_TEST_SUITE_END()
