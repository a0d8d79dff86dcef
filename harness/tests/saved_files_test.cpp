#include <fmt/core.h>

#include "harness/run/station/rig_file.hpp"
#include "harness/run/waiver_file.hpp"
#include "harness/suite/notation.hpp"
#include "harness/suite/suite.hpp"
#include "harness/tests/shell.hpp"
#include "reference/input/strings.hpp"
#include "reference/tests/saved_forms.hpp"

using namespace dotproof;

namespace {

std::string times(std::size_t count, const std::string& piece) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += piece;
  return text;
}

/// "[0, 1, ...]"
std::string counting(int count) {
  std::string text = "[0";
  for (int i = 1; i < count; ++i) text += ", " + std::to_string(i);
  return text + "]";
}

struct SavedFiles : Shell {
  [[nodiscard]] suite::Case only_case(const std::string& text, const std::string& language = "slcs") const {
    write_suite("  - " + text + "\n", language);
    return suite::load_suites({path("s.yaml")}).at(0);
  }

  void write_waiver(const std::string& fields) const {
    write_file(path("w.yaml"), "format: 1\nwaivers:\n  - {reason: Known, firmware: ANY, " + fields + "}\n");
  }

  /// With at most 1 GB of address space and 10 seconds of CPU time.
  void require_refusal(const std::string& arguments, const std::string& cause) const {
    BOOST_TEST(
        exits(system("ulimit -v 1048576; ulimit -t 10; exec " DOTPROOF_PROGRAM " run --dry-run " + arguments), 2));
    CHECK_CONTAINS(text("stderr").substr(0, 500), cause);
  }

  void require_refused_cases(const std::string& cases, const std::string& cause) const {
    write_suite(cases + "\n", "escpos");
    require_refusal("s.yaml --model epson-tm-t88v", cause);
  }

  std::string xor_job = "[SW240, 'SL120,0', 'BD50,40,190,70,O', 'BD100,30,130,85,E', P1]";
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(saved_files_test, SavedFiles)

BOOST_AUTO_TEST_CASE(a_suite_is_the_same_however_it_is_spelt_and_saved) {
  write_file(path("Образцы/logo.bin"), "LOGO");
  write_file(path("._s.yaml"), std::string("\0\5\26\7", 4));
  const std::string text =
      "format: 1\nSuite: 'набор '\nLanguage: SLCS\nrequires: {Model: SATO-PV4, dpi: 203.0}\ncases:\n"
      "  - ID: 서울\u00a0\n    Covers: [bd, ' t']\n    frame: N\n    Matrix: {N: 2}\n    expect: {Grade: b, Reply: "
      "0x80}\n"
      "    job:\n      - |\n        CB\n        P${ n }\n      - {lines: 한, encoding: euc-kr}\n"
      "      - file: образцы\\Logo.BIN\n    Same As: P1\n";
  for (const auto& [form, bytes] : saved_forms(text)) {
    write_file(path("s.yaml"), bytes);
    const suite::Case each = suite::load_suites({path("")}).at(0);
    BOOST_TEST(each.id == "набор/서울[N=2]", form);
    BOOST_TEST(join(each.covers) == "BD, T", form);
    BOOST_TEST(each.steps.at(0).job == "CB\r\nP2\r\n\xc7\xd1\r\nLOGO", form);
    BOOST_TEST((each.steps.at(0).stated.grade == "B" && each.steps.at(0).stated.reply == "\x80"), form);
    BOOST_TEST((!each.framed && each.steps.at(1).relation == suite::Relation::same_as), form);
    BOOST_TEST(!unmet_requirement(each, load_model("sato-pv4")), form);
  }
}

BOOST_AUTO_TEST_CASE(a_job_in_a_legacy_code_page_is_sent_as_it_stands_and_never_guessed_at) {
  const suite::Case each = only_case("{id: caf\xe9, matrix: {e: \xe9}, job: {text: '\xc7\xd1${e}'}}");
  BOOST_TEST(each.id == "s/café[e=é]");
  BOOST_TEST(each.steps.at(0).job == "\xc7\xd1\xe9");
  CHECK_CONTAINS(error_of([&] { return only_case("{id: a, job: {text: caf\xe9, encoding: CP437}}"); }),
                 "s.yaml:5:25: this text is not UTF-8, so it cannot be encoded");
}

BOOST_AUTO_TEST_CASE(the_notation_takes_what_is_pasted_from_a_document) {
  BOOST_TEST(to_hex(suite::escpos_bytes("esc\u00a0a 1 “T\"é”*2 Lf 0X1b P16[esc 3 3]", "CP437"), " ") ==
             "1b 61 01 54 22 82 54 22 82 0a 1b 03 00 1b 33 03");
  BOOST_TEST(suite::escpos_bytes("\"abc\"*1000") == times(1000, "abc"));
  CHECK_CONTAINS(error_of([] { suite::escpos_bytes("LF\nLF\n\"한\"", "CP437"); }), "line 3 of the job has a character");
}

BOOST_AUTO_TEST_CASE(an_event_is_stated_in_any_letter_case_and_with_its_own_keys) {
  CHECK_CONTAINS(error_of([&] { return only_case("{id: a, job: LF, expect: {events: {kind: cut, typ: full}}}"); }),
                 "s.yaml:5:51: unknown key \"typ\" (did you mean \"type\"?)");
  for (const auto& [type, status] : {std::pair{"Partial", 0}, {"Full", 2}}) {
    write_suite(fmt::format("  - {{id: a, job: LF GS V 1, expect: {{events: {{Kind: CUT, Type: {}}}}}}}\n", type),
                "ESC/POS");
    BOOST_TEST(exits(run({"run", "s.yaml", "--model", "epson-tm-t88v", "--dry-run"}), status));
  }
}

BOOST_AUTO_TEST_CASE(a_rig_is_the_same_however_it_is_spelt_and_saved) {
  write_file(path("модели/my.yml"), "format: 1\nname: mine\nextends: sato-pv4\n");
  const std::string text =
      "format: 1\nStations:\n  - name: Стенд 1\u00a0\n    model: Модели\\My.yml\n"
      "    printer: ' TCP://127.0.0.1:9?Replies=False '\n    capture: None\n    operator: NONE\n    patience: 10.0\n"
      "    allow: [Settings]\n    paper_budget: 2,5\n"
      "  - {name: b, model: sato-pv4, printer: 'Virtual://?Fault=XOR-as-OR', operator: Terminal}\n";
  for (const auto& [form, bytes] : saved_forms(text)) {
    write_file(path("rig.yaml"), bytes);
    const run::Station station = run::load_rig(path("rig.yaml"), "стенд  1").at(0);
    BOOST_TEST((station.name == "Стенд 1" && station.model.name == "mine"), form);
    BOOST_TEST((!station.address.value().replies && !station.capture && !station.asks_person), form);
    BOOST_TEST((station.patience == std::chrono::seconds(10) && station.paper_metres == 2.5), form);
    BOOST_TEST(station.allowed.contains(Lasting::settings), form);
  }
  BOOST_TEST(run::load_rig(path("rig.yaml"), "B").at(0).faults.at(0).name == "xor-as-or");
}

BOOST_AUTO_TEST_CASE(names_are_forgiven_on_the_command_line_and_in_waivers_and_a_mistyped_one_is_told) {
  write_suite("  - {id: xor, tags: Quick, job: " + xor_job + "}\n  - {id: idle, job: ^cp}\n");
  write_waiver("cases: S/X*, model: Sato PV4, kind: Extra, command: bd, expires: 31.12.2999");
  BOOST_TEST(exits(run({"run", "s.yaml", "--model", "SATO_pv4 ", "--fault", "xor-as-or", "--tag", " QUICK", "--case",
                        "S/Xor", "--waivers", "w.yaml", "--out", "r"}),
                   0));
  BOOST_TEST(verdicts("r") == "waived ");
  BOOST_TEST(text("stderr") == "");
  write_waiver("cases: s/xor, model: sato-pv44, expires: 2999-12-31");
  BOOST_TEST(exits(run({"report", "r", "--waivers", "w.yaml"}), 1));
  CHECK_CONTAINS(text("stderr"),
                 "w.yaml:3:5: the waiver's model \"sato-pv44\" is neither built in nor in this run "
                 "(did you mean \"sato-pv4\"?)");
  write_waiver("cases: [s/xoor, other/a], model: epson-tm-t88v, kind: extar, expires: 2999-12-31");
  BOOST_TEST(exits(run({"run", "s.yaml", "--model", "sato-pv4", "--waivers", "w.yaml", "--dry-run"}), 0));
  CHECK_CONTAINS(text("stderr"), "case \"s/xoor\" is not in its suite (did you mean \"s/xor\"?)");
  CHECK_CONTAINS(text("stderr"), "kind \"extar\" is no kind of finding (did you mean \"extra\"?)");
  BOOST_TEST(std::ranges::count(text("stderr"), '\n') == 2);
}

BOOST_AUTO_TEST_CASE(a_pattern_never_spreads_to_a_case_that_differs_only_in_letter_case) {
  const std::vector<std::string> ids{"s/a[font=b]", "s/a[font=B]", "s/Bold", "s/Box"};
  BOOST_TEST(join(run::fitting_patterns("s/a[font=B] ", ids)) == "s/a[font=B]");
  BOOST_TEST(join(run::fitting_patterns("S/A*", ids)) == "s/a*");
  BOOST_TEST(join(run::fitting_patterns("s/bo*", ids)) == "s/Bold, s/Box");
  BOOST_TEST(run::fitting_patterns("S/a[font=B]", ids).empty());
}

BOOST_AUTO_TEST_CASE(a_file_that_explodes_is_refused_whatever_it_is_given_as) {
  std::string bomb = "format: 1\na0: &a0 [x, x, x, x, x, x, x, x]\n";
  for (int i = 1; i < 20; ++i) bomb += fmt::format("a{0}: &a{0} [{1}]\n", i, times(8, fmt::format("*a{} ,", i - 1)));
  write_file(path("f.yaml"), bomb);
  write_suite("  - {id: a, job: ^cp}\n");
  for (const char* arguments :
       {"f.yaml --model sato-pv4", "--model f.yaml", "--rig f.yaml", "s.yaml --model sato-pv4 --waivers f.yaml"})
    require_refusal(arguments, "the limits are 500000 values, 256 MB and 32 levels");
  for (const std::string& value :
       {times(3'000'000, "["), "[[" + times(3'000'000, "a: "), times(40, "[") + times(40, "]"),
        "\n" + times(100'000, "- ") + "x", "[[" + times(3'000'000, "x,") + "]]",
        "&x " + times(100'000, "x") + "\nb: [" + times(3000, "*x ,") + "]"}) {
    write_file(path("f.yaml"), "format: 1\na: " + value + "\n");
    require_refusal("--rig f.yaml", "too large or too deeply nested");
  }
  write_file(path("f.yaml"), "format: 1\nstations: [&s {name: a}, " + times(1000, "*s ,") + "]\n");
  require_refusal("--rig f.yaml", "f.yaml:2:11: the rig has more than 1000 stations");
  std::filesystem::resize_file(path("f.yaml"), 257U << 20U);
  require_refusal("--rig f.yaml", "f.yaml: is larger than the limit of 256 MB");
}

BOOST_AUTO_TEST_CASE(matrices_that_explode_are_refused) {
  const std::string too_large = "s.yaml:5:5: with its matrices multiplied out, the suite has more than 100000 cases";
  const std::string thousand = "matrix: {n: " + counting(1000) + "}";
  require_refused_cases(
      "  - {id: a, job: '${n}', matrix: [&m {n: " + counting(1000) + "}, " + times(100, "*m ,") + "]}", too_large);
  require_refused_cases("  - {id: a, job: '${n}', " + thousand + ", title: " + times(300'000, "x") + "}", too_large);
  require_refused_cases("  - {id: a, job: '${n}', " + thousand + ", tags: " + counting(6000) + "}", too_large);
  require_refused_cases("  - {id: a, job: '\"" + times(900, "x") + "${n}\"*65535', " + thousand + "}", too_large);
}

BOOST_AUTO_TEST_CASE(jobs_that_explode_are_refused) {
  const std::string large = "'\"" + times(1000, "x") + "\"*65535'";
  require_refused_cases("  - {id: a, job: 0xff*65536}", "a count from 1 to 65535");
  require_refused_cases("  - {id: a, job: '\"" + times(100'000, "x") + "\"*65535'}", "the job is larger than 64 MB");
  require_refused_cases("  - {id: a, job: " + times(100'000, "0*65535 ") + "}", "the job is larger than 64 MB");
  require_refused_cases("  - {id: a, job: '" + times(100'000, "\"\"*65535 ") + "'}", "the job is empty");
  require_refused_cases("  - {id: a, job: {file: /dev/zero}}", "is larger than the limit of 64 MB");
  require_refused_cases("  - {id: a, steps: [&s {job: " + large + "}, " + times(63, "*s ,") + "]}",
                        "the case has more than 256 MB of jobs");
}

BOOST_AUTO_TEST_CASE(no_name_leads_out_of_the_output_folder_or_into_the_files_of_another) {
  const std::vector<std::string> ids{
      "..", "../../../../../x", "a/b", "a_b", "가", "나", "\\0", times(5000, "x") + "1", times(5000, "x") + "2"};
  std::string cases = "format: 1\nsuite: ../..\nlanguage: slcs\ncases:\n";
  for (std::size_t i = 0; i < ids.size(); ++i)
    cases += fmt::format("  - {{id: \"{}\", job: [SW{}, ^cp]}}\n", ids[i], 100 + i);
  write_file(path("s.yaml"), cases);
  const std::vector<std::string> stations{"..", "../../..", path("escaped").string(), "가", "나", times(5000, "x")};
  std::string rig = "format: 1\nstations:\n";
  for (const std::string& name : stations)
    rig += "  - {name: '" + name + "', model: sato-pv4, printer: 'virtual://'}\n";
  write_file(path("rig.yaml"), rig);
  BOOST_TEST(exits(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", "1/2/3/4/5/out"}), 0));
  const std::set<std::string> ours{"s.yaml", "rig.yaml", "stdout", "stderr", "sane/dll.conf"};
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path(""))) {
    const std::string name = entry.path().lexically_relative(path("")).string();
    BOOST_TEST((entry.is_directory() || ours.contains(name) || name.starts_with("1/2/3/4/5/out/")), name);
  }
  const nlohmann::json records = json("1/2/3/4/5/out/results.json")["cases"];
  BOOST_REQUIRE(records.size() == ids.size() * stations.size());
  std::set<std::string> jobs;
  for (std::size_t i = 0; i < records.size(); ++i) {
    const std::string job = records[i].at("job_file");
    BOOST_TEST((job.starts_with("evidence/") && job.find("..") == std::string::npos && jobs.insert(job).second), job);
    CHECK_CONTAINS(text("1/2/3/4/5/out/" + job), fmt::format("SW{}\r\n^cp", 100 + i % ids.size()));
  }
}

BOOST_AUTO_TEST_SUITE_END()
