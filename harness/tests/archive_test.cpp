#include <fstream>

#include "harness/run/waiver_file.hpp"
#include "harness/tests/shell.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(archive_test)

struct Archive : Shell {
  Archive() {
    write_suite(
        "  - {id: xor, covers: [BD], job: [SW400, 'SL200,16,C', 'BD40,80,360,120,O', 'BD180,20,220,180,E', P1]}\n"
        "  - {id: bars, job: [SW400, 'SL200,16,C', \"B160,50,0,2,5,60,0,0,'AB'\", P1]}\n"
        "  - {id: idle, job: ^cp}\n");
  }

  [[nodiscard]] int faulty_run(const std::string& out, std::vector<std::string> more = {}) const {
    more.insert(more.begin(), {"run", "s.yaml", "--model", "bixolon-xt5-40", "--fault", "xor-as-or", "--out", out});
    return run(more);
  }

  void write_waiver(const std::string& cases, const std::string& expires) const {
    write_file(path("w.yaml"),
               "format: 1\nwaivers:\n  - {cases: '" + cases +
                   "', reason: Known, model: bixolon-xt5-40, firmware: {to: 1.04}, expires: " + expires + "}\n");
  }
};

BOOST_FIXTURE_TEST_CASE(verify_names_each_file_that_is_changed_missing_or_added, Archive) {
  BOOST_TEST(exits(faulty_run("r"), 1));
  BOOST_TEST(text("r/inputs/suites/s.yaml") == text("s.yaml"));
  BOOST_TEST(json("r/inputs/cases.json")["cases"].size() == 3U);
  BOOST_TEST(exits(run({"verify", "r"}), 0));
  BOOST_TEST(exits(system("cd r && sha256sum --strict -c manifest.sha256"), 0));
  const std::string own = "evidence/virtual/0001-s_xor/";
  std::ofstream(path("r/" + own + "job.bin"), std::ios::app) << ' ';
  std::filesystem::remove(path("r/junit.xml"));
  write_file(path("r/evidence/new\nline"), "");
  std::filesystem::rename(path("r/report.html"), path("moved.html"));
  create_symlink(path("moved.html"), path("r/report.html"));
  BOOST_TEST(exits(run({"verify", "r"}), 1));
  BOOST_TEST(
      text("stdout") ==
      "changed: " + own +
          "job.bin\nchanged: report.html\nmissing: junit.xml\nadded: evidence/new\\x0aline\nr: does not verify\n");
  // None of these may seal the change in.
  for (const std::string command : {"report r", "report r --out c", "judge r --again --out c", "merge r --out c",
                                    "run s.yaml --model bixolon-xt5-40 --fault xor-as-or --out r --resume"}) {
    BOOST_TEST(exits(system(DOTPROOF_PROGRAM " " + command), 2));
    CHECK_CONTAINS(text("stderr"), "job.bin has changed");
  }
  BOOST_TEST(exits(run({"verify", "sane"}), 2));
}

BOOST_FIXTURE_TEST_CASE(a_signature_holds_for_openssl_and_for_one_key_only, Archive) {
  BOOST_TEST(exits(faulty_run("r", {"--case", "s/idle"}), 0));
  BOOST_REQUIRE(system("for k in a b; do openssl genpkey -algorithm ed25519 -out $k.pem && openssl pkey -in $k.pem "
                       "-pubout -out $k.pub; done") == 0);
  BOOST_TEST(exits(run({"verify", "r", "--key", "a.pub"}), 1));
  BOOST_TEST(exits(run({"sign", "r", "--key", "a.pub"}), 2));
  BOOST_TEST(exits(run({"sign", "r", "--key", "a.pem"}), 0));
  BOOST_TEST(exits(run({"verify", "r", "--key", "a.pub"}), 0));
  BOOST_TEST(exits(run({"verify", "r", "--key", "b.pub"}), 1));
  BOOST_TEST(exits(
      system("openssl pkeyutl -verify -pubin -inkey a.pub -rawin -in r/manifest.sha256 -sigfile r/manifest.sig"), 0));
  BOOST_TEST(exits(run({"report", "r"}), 2));
  BOOST_TEST(exits(run({"prune", ".", "--keep", "0"}), 0));
  BOOST_TEST(exits(run({"verify", "r", "--key", "a.pub"}), 0));
  BOOST_REQUIRE(system("cd r && echo > junit.xml && cut -c67- manifest.sha256 | xargs sha256sum > ../new && mv ../new "
                       "manifest.sha256") == 0);
  BOOST_TEST(exits(run({"verify", "r"}), 1));
  CHECK_CONTAINS(text("stdout"), "has changed since it was signed");
}

BOOST_FIXTURE_TEST_CASE(a_stored_run_is_judged_again_from_its_captures_alone, Archive) {
  BOOST_TEST(exits(faulty_run("r"), 1));
  std::filesystem::remove(path("s.yaml"));
  BOOST_TEST(exits(run({"judge", "r", "--again", "--out", "same"}), 1));
  BOOST_TEST(json("same/results.json")["cases"] == json("r/results.json")["cases"]);
  BOOST_TEST(exits(run({"verify", "same"}), 0));
  // The virtual printer's blocks leave out their end points, so a model that settles them as included fails them.
  write_file(path("m.yaml"),
             "format: 1\nname: bixolon-xt5-40\nextends: bixolon-xt5-40\nsettled: {block-end: inclusive}\n");
  BOOST_TEST(exits(run({"judge", "r", "--again", "--model", "m.yaml", "--out", "other"}), 1));
  BOOST_TEST(json("other/results.json")["cases"][0]["sheets"][0]["observations"].empty());
  BOOST_TEST(!json("r/results.json")["cases"][0]["sheets"][0]["observations"].empty());
  BOOST_TEST(exits(run({"verify", "r"}), 0));
}

BOOST_FIXTURE_TEST_CASE(waivers_apply_to_a_run_or_later_and_stale_ones_are_flagged, Archive) {
  write_waiver("s/x*", "2999-12-31");
  BOOST_TEST(exits(faulty_run("r", {"--waivers", "w.yaml"}), 0));
  BOOST_TEST(verdicts("r") == "waived pass pass ");
  CHECK_CONTAINS(text("r/junit.xml"), "<skipped message=\"waived: Known (until 2999-12-31)");
  write_waiver("s/x*", "2001-2-3");
  BOOST_TEST(exits(run({"report", "r", "--waivers", "w.yaml"}), 1));
  CHECK_CONTAINS(text("stderr"), "w.yaml:3:5: the waiver of s/x* expired on 2001-02-03");
  write_waiver("s/bars", "2999-12-31");
  BOOST_TEST(exits(run({"report", "r", "--waivers", "w.yaml"}), 1));
  CHECK_CONTAINS(text("r/statement.html"), "is no longer needed");
  BOOST_TEST(exits(run({"verify", "r"}), 0));
  for (const auto& [fields, cause] : {std::pair{"firmware: any, expires: 2027-02-29", "is not a day"},
                                      {"expires: 2027-01-01", "firmware"},
                                      {"firmware: '>=1.2', expires: 2027-01-01", "a range is written"},
                                      {"firmware: {from: 1.10, to: 1.9}, expires: 2027-01-01", "comes after"}}) {
    const std::string text = "format: 1\nwaivers:\n  - {cases: a, reason: b, model: c, " + std::string(fields) + "}\n";
    CHECK_CONTAINS(error_of([&] { run::parse_waivers(text, "w.yaml", "2026-01-01"); }), cause);
  }
}

BOOST_FIXTURE_TEST_CASE(shards_merge_into_the_run_that_they_divide, Archive) {
  BOOST_TEST(exits(faulty_run("one", {"--shard", "1/2"}), 1));
  BOOST_TEST(exits(faulty_run("two", {"--shard", "2/2"}), 0));
  CHECK_CONTAINS(text("two/statement.html"), "It is shard 2 of 2");
  BOOST_TEST(exits(run({"merge", "two", "one", "--out", "whole"}), 1));
  BOOST_TEST(verdicts("whole") == "fail pass pass ");
  BOOST_TEST(json("whole/results.json")["complete"] == true);
  BOOST_TEST(exits(run({"judge", "whole", "--again", "--out", "again"}), 1));
  BOOST_TEST(json("again/results.json")["cases"] == json("whole/results.json")["cases"]);
  BOOST_TEST(exits(run({"merge", "two", "--out", "half"}), 3));
  CHECK_CONTAINS(text("stdout"), "shard 1 of 2 is missing");
  BOOST_TEST(exits(run({"merge", "two", "two", "--out", "twice"}), 2));
  BOOST_TEST(exits(run({"merge", "whole", "again", "--out", "twice"}), 2));
  BOOST_TEST(exits(faulty_run("none", {"--shard", "3/2"}), 2));
}

BOOST_FIXTURE_TEST_CASE(pruning_spares_new_runs_failures_and_all_results, Archive) {
  BOOST_TEST(exits(faulty_run("runs/1"), 1));
  BOOST_TEST(exits(faulty_run("runs/2"), 1));
  BOOST_TEST(exits(run({"prune", "runs", "--older-than", "1"}), 0));
  BOOST_TEST(exits(run({"prune", "runs", "--keep", "0", "--dry-run"}), 0));
  BOOST_TEST(exists(path("runs/1/evidence/virtual/0002-s_bars")));
  BOOST_TEST(exits(run({"prune", "runs", "--keep", "1"}), 0));
  BOOST_TEST(!exists(path("runs/1/evidence/virtual/0002-s_bars")));
  BOOST_TEST(exists(path("runs/1/evidence/virtual/0001-s_xor/capture-0001.png")));
  BOOST_TEST(exists(path("runs/2/evidence/virtual/0002-s_bars")));
  BOOST_TEST(verdicts("runs/1") == "fail pass pass ");
  BOOST_TEST(exits(run({"verify", "runs/1"}), 0));
}

BOOST_FIXTURE_TEST_CASE(the_schema_has_every_field_of_the_results_and_no_other, Archive) {
  write_waiver("s/x*", "2999-12-31");
  BOOST_TEST(exits(faulty_run("r", {"--waivers", "w.yaml", "--retry-failures", "1"}), 0));
  nlohmann::json schema = nlohmann::json::parse(read_file(DOTPROOF_SOURCE "/docs/results.schema.json"));
  // The published schema lets later versions add fields, and earlier ones lack some.
  const auto tighten = [](nlohmann::json& object) {
    if (!object.contains("properties")) return;
    object["additionalProperties"] = false;
    object["required"] = nlohmann::json::array();
    for (const auto& field : object["properties"].items()) object["required"].push_back(field.key());
  };
  tighten(schema);
  for (nlohmann::json& part : schema["$defs"]) tighten(part);
  write_file(path("schema.json"), schema.dump());
  const std::string validate = "/usr/bin/python3 -m jsonschema -i r/results.json schema.json";
  BOOST_TEST(exits(system(validate), 0));
  BOOST_TEST(system("sed -i 's/\"waived\"/\"fine\"/' r/results.json && " + validate) == 1);
}

BOOST_AUTO_TEST_SUITE_END()
