#include "reference/input/spelling.hpp"

#include <random>

#include "reference/input/file.hpp"
#include "reference/input/named_file.hpp"
#include "reference/input/saved_text.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/values.hpp"
#include "reference/input/yaml.hpp"
#include "reference/model/command_names.hpp"
#include "reference/tests/saved_forms.hpp"
#include "reference/tests/support.hpp"

using namespace dotproof;

namespace {

Yaml file_of(const std::string& lines) {
  return Yaml::parse("format: 1\n" + lines, "f.yaml");
}

Model model_of(const std::string& bytes) {
  const TemporaryFolder folder;
  write_file(folder / "m.yaml", bytes);
  return load_model(folder / "m.yaml");
}

std::string refusal_of(const std::string& lines) {
  return error_of([&] { model_of("format: 1\nname: m\nextends: sato-pv4\n" + lines + "\n"); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(spelling_test)

BOOST_AUTO_TEST_CASE(every_saved_form_has_the_same_values_at_the_same_places) {
  for (const auto& [form, bytes] :
       saved_forms("format: 1\nlist:\n  - job: |\n      A:\u00a0서울\n\n      B 🖨\n  - x\n")) {
    const Yaml root = Yaml::parse(bytes, "f");
    BOOST_TEST(root.at("list").items().at(0).at("job").text() == "A:\u00a0서울\n\nB 🖨\n", form);
    BOOST_TEST(root.at("list").items().at(1).place() == (form == "document marks" ? "f:8:5" : "f:7:5"), form);
  }
  BOOST_TEST(file_of("a:\n  -\u00a0b:\u00a0c\u00a0d\n").at("a").items().at(0).at("b").text() == "c\u00a0d");
}

BOOST_AUTO_TEST_CASE(what_is_not_text_is_named) {
  using namespace std::string_literals;
  CHECK_CONTAINS(error_of([] { file_of("a: b\0c\n"s); }), "f.yaml:2:5: the byte 00 cannot stand");
  CHECK_CONTAINS(error_of([] {
                   file_of(
                       "a: b\n\x04"
                       "c: d\n");
                 }),
                 "f.yaml:3:1: the byte 04");
  CHECK_CONTAINS(error_of([] { Yaml::parse("\xff\xfex\0\n\0y"s, "f"); }),
                 "f:2:1: the file is in UTF-16, and is damaged");
  CHECK_CONTAINS(error_of([] { file_of("a:\n\t- b\n"); }), "f.yaml:3:1: not valid YAML: indent with spaces");
  CHECK_CONTAINS(error_of([] { file_of("a: \"c:\\logo.pcx\"\n"); }), "backslashes in single quotes");
  CHECK_CONTAINS(error_of([] { file_of("a: Note: this\n"); }), "quote a text that has a colon");
  CHECK_CONTAINS(error_of([] { file_of("a:b: 1\n").allow_keys({"format", "a"}); }), "a plain colon and a plain space");
  CHECK_CONTAINS(error_of([] { Yaml::parse(",", "f"); }), "f:1:1: not valid YAML");
}

BOOST_AUTO_TEST_CASE(western_text_is_read_and_other_code_pages_are_refused_unless_in_a_comment) {
  const std::string western = "Größe – “crème” à 5 €";
  BOOST_TEST(file_of(encode_text("a: " + western, "CP1252")).at("a").text() == western);
  for (const auto& [text, encoding] : {std::pair{"Этикетка 1", "CP1251"},
                                       {"서울 공장", "CP949"},
                                       {"ラベル", "SHIFT_JIS"},
                                       {"标签", "GBK"},
                                       {"Prüfung", "CP850"}}) {
    const std::string bytes = encode_text(text, encoding);
    const Yaml root = file_of(join({"a: ", bytes, "\nb: c # ", bytes}, ""));
    CHECK_CONTAINS(error_of([&] { return root.at("a").text(); }), "f.yaml:2:4: this text is not UTF-8");
    BOOST_TEST(root.at("a").bytes() == bytes);
    BOOST_TEST(root.at("b").text() == "c");
  }
  std::string assigned;
  for (int code = 0x80; code <= 0xff; ++code) {
    if (code != 0x81 && code != 0x8d && code != 0x8f && code != 0x90 && code != 0x9d)
      assigned += static_cast<char>(code);
  }
  BOOST_TEST(encode_text(from_windows_1252(assigned), "CP1252") == assigned);
}

BOOST_AUTO_TEST_CASE(numbers_are_read_as_people_write_them_unless_that_is_ambiguous) {
  for (const char* text : {"32000", "+32000", "032000", " 32000\u00a0", "32_000", "32 000", "32\u202f000", "32'000",
                           "32000.0", "32000,0", "3.2E4", "0x7D00", "３２０００"})
    BOOST_TEST(parse_whole_number(text).value_or(0) == 32000, text);
  BOOST_TEST(parse_whole_number("\u221270").value_or(0) == -70);
  BOOST_TEST(parse_whole_number("1,000,000").value_or(0) == 1'000'000);
  BOOST_TEST(parse_whole_number("1.000.000").value_or(0) == 1'000'000);
  for (const char* text : {"", "-", "--1", "2.5", "3 2", "1,2,3", "12 dots", "1e10", "inf", "nan", "32,000", "32.000"})
    BOOST_TEST(!parse_whole_number(text), text);
  BOOST_TEST(parse_number("2,5").value_or(0) == 2.5);
  BOOST_TEST(parse_number("2.500").value_or(0) == 2.5);
  BOOST_TEST(parse_number("0,125").value_or(0) == 0.125);
  BOOST_TEST(!parse_number("2,500"));
  CHECK_CONTAINS(refusal_of("max_length: 32.000"), "m.yaml:4:13: expected a whole number");
  CHECK_CONTAINS(refusal_of("max_length: 32,000"), "is ambiguous");
}

BOOST_AUTO_TEST_CASE(days_are_read_as_people_write_them_unless_that_is_ambiguous) {
  for (const char* text : {"2027-03-31", "2027/3/31", "2027. 3. 31.", "20270331", "31.03.2027", "3/31/2027",
                           "31 March 2027", "31-MAR-2027", "Wed, March 31st, 2027", "2027-03-31T00:00:00Z",
                           "2027-03-31 23:59", "2027\u201303\u201331", "2027年3月31日", "2027년 3월 31일"})
    BOOST_TEST(parse_day(text) == "2027-03-31", text);
  BOOST_TEST(parse_day("05/05/2027") == "2027-05-05");
  BOOST_TEST(error_of([] { parse_day("01/02/2027"); }) ==
             "\"01/02/2027\" is ambiguous; write either 2027-01-02 or 2027-02-01");
  for (const char* text : {"", "31/03/27", "2027-31-03", "2027-02-29", "March 2027", "46477", "before 2027-03-31",
                           "2027-259-01", "1 May June 2027"})
    CHECK_CONTAINS(error_of([&] { parse_day(text); }), "is not a day");
}

BOOST_AUTO_TEST_CASE(answers_and_bytes_are_read_as_people_write_them) {
  for (const char* text : {"TRUE", "Yes ", "on", "Y", "1"}) BOOST_TEST(parse_yes_or_no(text).value_or(false), text);
  for (const char* text : {"False", "NO", "\u00a0off", "n", "0"})
    BOOST_TEST(!parse_yes_or_no(text).value_or(true), text);
  BOOST_TEST(!parse_yes_or_no("-1").has_value());
  for (const char* text : {"1b40", "1B-40", "1b:40", "0x1b, 0X40", "\\x1b\\x40", "1Bh 40H", "1b\u00a040"})
    BOOST_TEST(parse_hex_bytes(text).value_or("") == "\x1b@", text);
  for (const char* text : {"0x1", "0x", "-1b", "1b 4", "10x10"}) BOOST_TEST(!parse_hex_bytes(text), text);
}

BOOST_AUTO_TEST_CASE(a_name_is_found_in_another_spelling_only_if_one_fits) {
  const std::vector<std::string> names{"Стенд-1", "font a", "font A", "οδός"};
  BOOST_TEST(find_name("\u00a0СТЕНД\u20111\u200b", names).value_or(9) == 0);
  BOOST_TEST(find_name("font  A ", names).value_or(9) == 2);
  BOOST_TEST(find_name("ΟΔΌΣ", names).value_or(9) == 3);
  BOOST_TEST(!find_name("FONT A", names));
  BOOST_TEST(shown("Стенд\u00a0\x1b\xff") == "Стенд\\xc2\\xa0\\x1b\\xff");
  for (const auto& [written, spelt] :
       {std::pair{"bd", "BD"}, {"^CP", "^cp"}, {" esc  a", "ESC a"}, {"ESC A", "ESC A"}, {"dle eot", "DLE EOT"}})
    BOOST_TEST(spelt_command(written) == spelt);
}

BOOST_AUTO_TEST_CASE(a_path_is_found_as_windows_would_find_it) {
  const TemporaryFolder folder;
  for (const char* name : {"Логотипы/logo.pcx", "twin.pcx", "Twin.pcx"}) write_file(folder / name, "");
  BOOST_TEST(find_file(folder / "", "логотипы\\LOGO.PCX ") == folder / "Логотипы/logo.pcx");
  BOOST_TEST(find_file(folder / "", "Twin.pcx") == folder / "Twin.pcx");
  BOOST_TEST(!exists(find_file(folder / "", "TWIN.pcx")));
}

BOOST_AUTO_TEST_CASE(a_model_is_the_same_however_it_is_spelt_and_saved) {
  const std::string text =
      "Format: 1.0\nNAME: ' Büro '\nextends: SATO PV4\nMax Length: 32 000\nlabelLength: 0x100\nlacks:\n  - cut\n"
      "ranges: {ss Speed: [0, +2]}\nSettled: {Block_End: Inclusive}\nreplies: {Model ID: 0x41}\n";
  std::map<std::string, std::string> forms = saved_forms(text);
  forms["Windows-1252"] = encode_text(text, "CP1252");
  for (const auto& [form, bytes] : forms) {
    const Model saved = model_of(bytes);
    for (const std::string& kept : saved.texts) BOOST_TEST(is_utf8(kept), form);
    for (const Model& model : {saved, model_from_texts(saved.texts, "kept")}) {
      BOOST_TEST((model.name == "Büro" && model.max_length == 32000 && model.label_length == 256), form);
      BOOST_TEST((!model.has("CUT") && model.ranges.at("SS speed").max == 2), form);
      BOOST_TEST((model.answer("block-end") == "inclusive" && model.replies.at("model id") == "A"), form);
    }
  }
  BOOST_TEST(load_model(" Epson TM\u2011T88V").name == "epson-tm-t88v");
  BOOST_TEST(load_model(" Epson TM\u2011T88V").path == "");
}

BOOST_AUTO_TEST_CASE(every_table_of_a_model_refuses_unknown_and_repeated_keys) {
  for (const auto& [lines, message] : std::map<std::string, std::string>{
           {"Name: n", "4:1: key \"Name\" appears twice; remove this one or that on line 2"},
           {"settled: {blok-end: x}", "4:11: unknown open point \"blok-end\" (did you mean \"block-end\"?)"},
           {"replies: {firmwar: '31'}", "4:11: unknown reply \"firmwar\" (did you mean \"firmware\"?)"},
           {"ranges: {CUTT period: [0, 1]}", "4:10: \"CUTT period\" is not a command followed by"},
           {"lacks: [CUT, CUTT]",
            "4:8: \"CUTT\" does not begin with a command of this language (did you mean \"CUT\"?)"},
           {"ranges: {SS speed: [0, 1], ss Speed: [0, 2]}", "4:28: key \"ss Speed\" appears twice"},
           {"code_pages: {1: CP437, 01: CP850}", "4:24: key \"01\" appears twice"},
           {"glyphs: {z: {exact: no}}", "4:10: m has no font \"z\" (known: 0, 1"},
           {"glyphs: {0: {exact: no, bold: {U+41: '', u+0041: ''}}}", "4:42: key \"u+0041\" appears twice"}})
    CHECK_CONTAINS(refusal_of(lines), "m.yaml:" + message);
  CHECK_CONTAINS(error_of([] { Yaml::parse("name: m\nfromat: 1\n", "f"); }), "f:2:1: unknown key \"fromat\" (did you");
}

BOOST_AUTO_TEST_CASE(a_merge_key_gives_what_a_table_has_not_got) {
  const Yaml root = file_of("a: &base {x: 1, y: 2}\nb: {y: 3, <<: *base}\n");
  BOOST_TEST(root.at("b").entries().size() == 2);
  BOOST_TEST(root.at("b").at("x").text() + root.at("b").at("y").text() == "13");
}

BOOST_AUTO_TEST_CASE(the_commas_of_a_text_are_not_counted_as_values) {
  const std::string commas(1'100'000, ',');
  const Yaml root = file_of("a: [it's, \"\\\"" + commas + "\"]\nb: |\n  [" + commas + "\n");
  BOOST_TEST(root.at("a").items().at(1).text().size() == commas.size() + 1);
  BOOST_TEST(root.at("b").text().size() == commas.size() + 2);
}

BOOST_AUTO_TEST_CASE(a_damaged_file_is_read_or_refused_with_its_place) {
  const std::string text = "format: 1\na: &x [1, {b: 'ü'}]\nc:\n  - *x\n  - d: |\n      é\n    <<: {e: \"\\x41\"}\n";
  const std::string marks = "[]{},:&*!|>'\"%?-#\n\t \xa0\xc2\xff";
  std::mt19937 random(9);
  for (const auto& form : saved_forms(text)) {
    for (int trial = 0; trial < 200; ++trial) {
      std::string bytes = form.second;
      for (int i = 0; i < 3; ++i) bytes[random() % bytes.size()] = marks[random() % marks.size()];
      const std::string error = error_of([&] { Yaml::parse(bytes, "f"); });
      BOOST_TEST((error == "(no error)" || (error.starts_with("f:") && is_utf8(error))), error);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
