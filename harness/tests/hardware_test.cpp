#include "harness/run/station/health_check.hpp"
#include "harness/tests/support.hpp"
#include "reports/record/json.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(hardware_test)

// The virtual faults are at column 150 and row 75.
reports::RunRecord run_with(const std::vector<std::string>& faults, const std::vector<std::string>& blocks) {
  std::string suite;
  for (const std::string& block : blocks)
    suite += "  - {id: c" + std::to_string(suite.size()) + ", job: \"SW400\\nSL240,16,C\\n" + block + "\\nP1\"}\n";
  const TemporaryFolder folder;
  return run_on(run::virtual_station("bixolon-xt5-40", faults), cases(suite), folder / "run");
}

constexpr const char* crossed = R"(BD60,50,200,110,O\nBD220,50,300,110,O\nBD60,140,300,141,O)";
constexpr const char* spared = "BD220,90,300,150,O";

BOOST_AUTO_TEST_CASE(a_confirmed_defect_makes_only_the_cases_that_it_touches_inconclusive) {
  for (const auto& [fault, kind] :
       {std::pair("dead-heater", "head"), {"feed-stall", "feed"}, {"weak-density", "density"}}) {
    const reports::RunRecord run = run_with({fault}, {crossed, spared});
    BOOST_TEST(run.tally() == "1 inconclusive, 1 pass", fault);
    BOOST_TEST(run.cases[0].findings.at(0).kind == kind);
    CHECK_CONTAINS(run.cases[0].reason, "hardware is at fault");
    const reports::StationRecord station = reports::run_from_json(reports::to_json(run)).stations.at(0);
    BOOST_TEST(std::ranges::count(station.defects, kind, &reports::Finding::kind) == std::ssize(station.defects));
    BOOST_TEST(!station.defects.empty());
    BOOST_TEST(station.health_checks.size() == 1U);
  }
}

BOOST_AUTO_TEST_CASE(a_dead_heater_shows_in_reverse_text_that_has_no_letter_twice) {
  const reports::RunRecord run = run_with({"dead-heater"}, {"T60,90,4,1,1,0,0,R,N,'Packed'"});
  BOOST_TEST(std::ranges::count(run.cases.at(0).findings, "head", &reports::Finding::kind) == 1);
}

BOOST_AUTO_TEST_CASE(a_firmware_fault_still_fails_beside_a_dead_heater) {
  const reports::RunRecord run =
      run_with({"dead-heater", "xor-as-or"}, {crossed + std::string(R"(\nBD240,30,280,70,E)")});
  BOOST_TEST(run.stations[0].defects.size() == 1U);
  BOOST_TEST(run.tally() == "1 fail");
}

BOOST_AUTO_TEST_CASE(what_only_looks_like_a_dead_heater_fails) {
  run::Station station = run::virtual_station("bixolon-xt5-40", {});
  station.faults.push_back(rig::command_fault("split", Language::slcs, "BD", "", [](const std::string& bytes) {
    return bytes.starts_with("BD60,50") ? "BD60,50,150,110,O\r\nBD151,50,200,110,O\r\n" : bytes;
  }));
  const TemporaryFolder folder;
  const reports::RunRecord run =
      run_on(station, cases("  - {id: a, job: \"SW400\\nSL240,16,C\\nBD60,50,200,110,O\\nP1\"}\n"), folder / "run");
  BOOST_TEST(run.cases.at(0).findings.at(0).kind == "head");
  BOOST_TEST(name_of(run.stations[0].health_checks.at(0).verdict) == "pass");
  BOOST_TEST(run.tally() == "1 fail");
}

BOOST_AUTO_TEST_CASE(the_health_sheet_of_a_receipt_printer_shows_each_defect_and_the_outermost_heaters) {
  const auto kinds_with = [](const rig::Fault& fault) {
    run::Station station = run::virtual_station("epson-tm-t88v", {});
    station.faults = {fault};
    const TemporaryFolder folder;
    return run_on(station, {run::health_case(station.model)}, folder / "run").stations[0].defects.at(0).kind;
  };
  const Model model = load_model("epson-tm-t88v");
  BOOST_TEST(kinds_with(rig::find_fault("feed-stall", model)) == "feed");
  BOOST_TEST(kinds_with(rig::find_fault("weak-density", model)) == "density");
  const auto kill_second = [](Bitmap& dots) { dots.fill({1, 0, 1, dots.height()}, Paint::erase); };
  BOOST_TEST(kinds_with({"second", std::nullopt, "", "", {}, kill_second}) == "head");
}

BOOST_AUTO_TEST_SUITE_END()
