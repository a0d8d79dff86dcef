#include "harness/run/evidence.hpp"
#include "harness/run/script.hpp"
#include "harness/suite/notation.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"

using namespace dotproof;

namespace {

std::string spelt(std::string_view text) {
  return to_hex(suite::escpos_bytes(text), " ");
}

std::vector<suite::Case> cases(const std::string& text, const std::string& language = "slcs") {
  return suite::parse_suite("format: 1\nsuite: s\nlanguage: " + language + "\ncases:\n" + text, "s.yaml");
}

std::string rig_error(const std::string& stations) {
  const TemporaryFolder folder;
  write_file(folder / "rig.yaml", "format: 1\nstations:\n" + stations);
  return error_of([&] { run::load_rig(folder / "rig.yaml"); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(suite_test)

BOOST_AUTO_TEST_CASE(escpos_is_written_as_its_manual_spells_it) {
  BOOST_TEST(spelt(R"(ESC a 1 "Total" LF)") == "1b 61 01 54 6f 74 61 6c 0a");
  BOOST_TEST(spelt("ESC 3 3  ESC 2") == "1b 33 03 1b 32");
  BOOST_TEST(spelt("GS v 0 0 1 0 GS V 0 ESC c 5 1") == "1d 76 30 00 01 00 1d 56 00 1b 63 35 01");
  BOOST_TEST(spelt("DLE EOT 1 ESC SP 2 ESC * 33 GS k 2") == "10 04 01 1b 20 02 1b 2a 21 1d 6b 02");
  BOOST_TEST(spelt(R"(0xA0ff*2 "\"\x80"*2 // comment)") == "a0 ff a0 ff 22 80 22 80");
  BOOST_TEST(error_of([] { spelt("LF\nESC a 256"); }) == "line 2 of the job: 256 does not fit into a byte");
  CHECK_CONTAINS(error_of([] { spelt("Total"); }), "text needs double quotes");
}

BOOST_AUTO_TEST_CASE(a_case_needs_only_an_id_and_a_job) {
  const suite::Case each = cases("  - id: a\n    job: |\n      CB\n      P1\n").at(0);
  BOOST_TEST(each.id == "s/a");
  BOOST_TEST(each.job == "CB\r\nP1\r\n");
  BOOST_TEST(cases("  - {id: a, job: [CB, {hex: 4c44}]}\n").at(0).job == "CB\r\nLD");
}

BOOST_AUTO_TEST_CASE(a_matrix_gives_a_case_for_each_combination) {
  const auto all = cases(
      "  - {id: a, title: 'By ${n}', matrix: {n: [1, 2, 3], mode: [O, E]}, job: 'BD0,0,${n},${n},${mode}',\n"
      "     expect: {sheets: '${n}'}}\n");
  BOOST_TEST(all.size() == 6);
  BOOST_TEST(all.at(1).id == "s/a[n=1,mode=E]");
  BOOST_TEST(all.at(4).job == "BD0,0,3,3,O\r\n");
  BOOST_TEST(all.at(4).title == "By 3");
  BOOST_TEST(all.at(4).stated.sheets.value_or(0) == 3);
  BOOST_TEST(cases("  - {id: a, job: 'P${n}'}\n").at(0).job == "P${n}\r\n");
}

BOOST_AUTO_TEST_CASE(a_bad_matrix_is_refused) {
  const auto refusal = [](const std::string& matrix, const std::string& job) {
    return error_of([&] { cases("  - {id: a, matrix: " + matrix + ", job: '" + job + "'}\n"); });
  };
  CHECK_CONTAINS(refusal("{font: [1]}", "${fnot}"), "the matrix has no \"fnot\"");
  CHECK_CONTAINS(refusal("{font: [1]}", "P1"), "never uses ${font}");
  CHECK_CONTAINS(refusal("{font: [1]}", "${font"), "no closing");
  CHECK_CONTAINS(refusal("{font: []}", "${font}"), "has no values");
  CHECK_CONTAINS(refusal("{font: [1, 1]}", "${font}"), "already defined");
  CHECK_CONTAINS(refusal("{a: &x [1, 2, 3, 4, 5, 6], b: *x, c: *x, d: *x}", "P1"), "more than 1000 combinations");
}

BOOST_AUTO_TEST_CASE(tags_pick_cases) {
  const auto all =
      cases("  - {id: a, job: P1, tags: smoke}\n  - {id: b, job: P1}\n  - {id: c, job: P1, tags: [x, y]}\n");
  BOOST_TEST(suite::with_tags(all, {"y"}).at(0).id == "s/c");
  BOOST_TEST(suite::with_tags(all, {"y", "smoke"}).size() == 2);
  BOOST_TEST(error_of([&] { suite::with_tags(all, {"smok"}); }) ==
             "no case has the tag \"smok\" (did you mean \"smoke\"?)");
}

BOOST_AUTO_TEST_CASE(the_slcs_smoke_set_takes_at_most_25_labels) {
  std::size_t labels = 0;
  for (const suite::Case& each : suite::with_tags(suite::built_in_suites(), {"smoke"})) {
    if (each.language == Language::slcs)
      labels += run::write_script(each, load_model("bixolon-xt5-40"), {}).sheets.size();
  }
  BOOST_TEST((labels > 0 && labels <= 25), labels);
}

BOOST_AUTO_TEST_CASE(a_bad_suite_names_the_place) {
  BOOST_TEST(error_of([] { cases("  - id: a\n    cover: [T]\n"); }) ==
             "s.yaml:6:5: unknown key \"cover\" (did you mean \"covers\"?)");
  BOOST_TEST(error_of([] { cases("  - id: a\n"); }) == "s.yaml:5:5: key \"job\" is missing");
  BOOST_TEST(error_of([] { cases("  - {id: a, job: P1}\n  - {id: a, job: P1}\n"); }) ==
             "s.yaml:6:5: case \"s/a\" is already defined at s.yaml:5:5");
  CHECK_CONTAINS(error_of([] { cases("  - {id: a, job: P1}\n", "zpl"); }), "s.yaml:3:11: unknown language \"zpl\"");
}

BOOST_AUTO_TEST_CASE(what_a_case_states_must_hold_for_the_reference) {
  const auto script_error = [](const std::string& text) {
    return error_of([&] { run::write_script(cases(text).at(0), load_model("sato-pv4"), {}); });
  };
  CHECK_CONTAINS(script_error("  - {id: a, job: ^cp, expect: {reply: '80 00'}}\n"),
                 "s.yaml:5:5: the case expects the reply \"80 00\"");
  CHECK_CONTAINS(script_error("  - {id: a, job: P2, expect: {sheets: 1}}\n"), "expects 1 sheets");
  const std::string label =
      "  - {id: a, job: [\"T9,9,1,1,1,0,0,N,N,'Hi'\", \"B19,50,8,2,2,9,0,0,'9638507'\", P1], expect: ";
  CHECK_CONTAINS(script_error(label + "{text: Ho}}\n"), "the text \"Ho\", but the reference for sato-pv4 gives \"Hi\"");
  CHECK_CONTAINS(script_error(label + "{text: Hi, barcodes: []}}\n"), "gives \"96385074\"");
  CHECK_CONTAINS(script_error("  - {id: a, job: [{hex: 4c4400}]}\n"), "byte 0 of the job: LD is cut short");
}

BOOST_AUTO_TEST_CASE(a_frame_changes_nothing_that_a_case_draws) {
  for (const suite::Case& each : suite::built_in_suites()) {
    const Model model = load_model(each.language == Language::slcs ? "bixolon-xt5-40" : "epson-tm-t88v");
    suite::Case bare = each;
    bare.framed = false;
    const run::Script framed = run::write_script(each, model, {});
    const run::Script plain = run::write_script(bare, model, {});
    BOOST_TEST(!framed.doubt, each.id);
    BOOST_REQUIRE(framed.sheets.size() == plain.sheets.size());
    for (std::size_t i = 0; i < plain.sheets.size(); ++i) {
      const Sheet& with = framed.sheets[i].expectation.sheet;
      const Sheet& without = plain.sheets[i].expectation.sheet;
      const Point band{0, each.language == Language::slcs ? 0 : with.elements.front().box.height};
      for (const Element& element : without.elements) {
        BOOST_TEST((with.bitmap.cropped(element.box.moved(band)) == without.bitmap.cropped(element.box)), each.id);
      }
      BOOST_TEST(framed.sheets[i].tag_box.has_value() == each.framed, each.id);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_tag_reads_back_and_shows_damage) {
  const run::Tag tag{0xabc, 1234, 5};
  Bitmap dots = run::draw_tag(tag);
  BOOST_TEST((run::read_tag(inspect::Layer::of(dots.rotated(Rotation::half), {9, 9}), {9, 9}, Rotation::half) == tag));
  dots.fill({10, 0, 6, 5}, Paint::toggle);
  BOOST_TEST(!run::read_tag(inspect::Layer::of(dots), {}, Rotation::none));
}

BOOST_AUTO_TEST_CASE(a_bad_rig_names_the_place) {
  CHECK_CONTAINS(rig_error("  - {name: a, model: nope, printer: 'virtual://'}\n"),
                 "rig.yaml:3:22: unknown model \"nope\"");
  CHECK_CONTAINS(rig_error("  - {name: a, model: sato-pv4, printer: 'virtual://?fault=x'}\n"),
                 "rig.yaml:3:41: unknown fault \"x\"");
  CHECK_CONTAINS(rig_error("  - {name: a, model: sato-pv4, printer: 'tcp://:1', capture: 'virtual://'}\n"),
                 "sees only the paper of a virtual");
}

BOOST_AUTO_TEST_CASE(a_name_cannot_leave_the_output_folder) {
  BOOST_TEST(run::file_name_for("../../etc/x") == "______etc_x");
  BOOST_TEST(run::file_name_for("") == "_");
}

BOOST_AUTO_TEST_SUITE_END()
