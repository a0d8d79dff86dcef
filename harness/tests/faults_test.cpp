#include "harness/tests/support.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(faults_test)

BOOST_AUTO_TEST_CASE(each_firmware_fault_fails_a_case_that_covers_its_command_and_is_blamed_on_it) {
  int tried = 0;
  for (const rig::Fault& fault : rig::all_faults()) {
    if (!fault.language) continue;
    ++tried;
    std::vector<suite::Case> cases = suite::built_in_suites();
    std::erase_if(cases, [&](const suite::Case& each) { return std::ranges::count(each.covers, fault.command) == 0; });
    const TemporaryFolder folder;
    const run::Station station =
        run::virtual_station(fault.language == Language::slcs ? "bixolon-xt5-40" : "epson-tm-t88v", {fault.name});
    bool blamed = false;
    for (const reports::CaseRecord& record : run_on(station, cases, folder / "run").cases) {
      if (record.verdict != reports::Verdict::fail) continue;
      const reports::Finding& first = record.findings.at(0);
      blamed = blamed || first.command == fault.command || std::ranges::count(first.settings, fault.command) > 0;
    }
    BOOST_TEST(blamed, fault.name);
  }
  BOOST_TEST(tried >= 8);
}

BOOST_AUTO_TEST_SUITE_END()
