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
  BOOST_TEST(each.steps.at(0).job == "CB\r\nP1\r\n");
  BOOST_TEST(cases("  - {id: a, job: [CB, {hex: 4c44}]}\n").at(0).steps.at(0).job == "CB\r\nLD");
}

BOOST_AUTO_TEST_CASE(a_matrix_gives_a_case_for_each_combination) {
  const auto all = cases(
      "  - {id: a, title: 'By ${n}', matrix: {n: [1, 2, 3], mode: [O, E]}, job: 'BD0,0,${n},${n},${mode}',\n"
      "     expect: {sheets: '${n}'}}\n");
  BOOST_TEST(all.size() == 6);
  BOOST_TEST(all.at(1).id == "s/a[n=1,mode=E]");
  BOOST_TEST(all.at(4).steps.at(0).job == "BD0,0,3,3,O\r\n");
  BOOST_TEST(all.at(4).title == "By 3");
  BOOST_TEST(all.at(4).steps.at(0).stated.sheets.value_or(0) == 3);
  BOOST_TEST(cases("  - {id: a, job: 'P${n}'}\n").at(0).steps.at(0).job == "P${n}\r\n");
}

BOOST_AUTO_TEST_CASE(a_list_of_matrices_keeps_values_together) {
  const auto all = cases("  - {id: a, matrix: [{x: 1, y: [2, 3]}, {x: 4, y: 5}], job: 'SM${x},${y}'}\n");
  BOOST_TEST(all.size() == 3);
  BOOST_TEST(all.at(2).steps.at(0).job == "SM4,5\r\n");
}

BOOST_AUTO_TEST_CASE(a_job_may_hold_files_and_encoded_text) {
  const TemporaryFolder folder;
  write_file(folder / "data.bin", std::string("\0\xff", 2));
  write_file(folder / "s.yaml",
             "{format: 1, suite: s, language: slcs, cases: [{id: a, job: [{text: IS}, {file: data.bin},"
             " {lines: 한, encoding: EUC-KR}]}]}");
  BOOST_TEST(to_hex(suite::load_suites({folder / "s.yaml"}).at(0).steps.at(0).job) == "495300ffc7d10d0a");
  CHECK_CONTAINS(error_of([] { cases("  - {id: a, job: {file: nowhere.pcx}}\n"); }), "s.yaml:5:25: nowhere.pcx");
  CHECK_CONTAINS(error_of([] { cases("  - {id: a, job: {lines: 한, encoding: CP437}}\n"); }), "that CP437 lacks");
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

BOOST_AUTO_TEST_CASE(brackets_count_their_bytes) {
  BOOST_TEST(spelt("GS ( k p16[49 80 48\n\"ab\"]") == "1d 28 6b 05 00 31 50 30 61 62");
  BOOST_TEST(spelt("GS 8 L p32[0xff*258]").substr(0, 23) == "1d 38 4c 02 01 00 00 ff");
  BOOST_TEST(error_of([] { spelt("LF\np16[1"); }) == "line 2 of the job: a bracket is not closed");
  CHECK_CONTAINS(error_of([] { spelt("p16[0xffff*40000]"); }), "more bytes in the brackets");
}

BOOST_AUTO_TEST_CASE(a_case_must_leave_the_printer_able_to_take_the_next) {
  for (const std::string job : {"ESC = 0", "'GS :'", "'GS ( E p16[1 \"IN\"]'"}) {
    CHECK_CONTAINS(error_of([&] {
                     run::write_script(cases("  - {id: a, job: " + job + "}\n", "escpos").at(0),
                                       load_model("epson-tm-t88v"), {});
                   }),
                   "would not take the next");
  }
}

BOOST_AUTO_TEST_SUITE_END()
