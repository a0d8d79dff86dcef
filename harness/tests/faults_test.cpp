#include "harness/tests/support.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(faults_test)

BOOST_AUTO_TEST_CASE(each_firmware_fault_fails_a_case_that_covers_its_command_and_is_blamed_on_it) {
  int tried = 0;
  for (const rig::Fault& fault : rig::all_faults()) {
    if (!fault.language) continue;
    ++tried;
    const run::Station station =
        run::virtual_station(fault.language == Language::slcs ? "bixolon-xt5-40" : "epson-tm-t88v", {fault.name});
    std::vector<suite::Case> covering = built_in_cases([&](const suite::Case& each) {
      return std::ranges::any_of(each.covers, [&](const std::string& name) {
        return name == fault.command || name.starts_with(fault.command + " ");
      });
    });
    std::ranges::stable_sort(covering, {}, [](const suite::Case& each) { return each.tags.empty(); });
    const bool blamed = std::ranges::any_of(covering, [&](const suite::Case& each) {
      const TemporaryFolder folder;
      return std::ranges::any_of(run_on(station, {each}, folder / "run").cases, [&](const reports::CaseRecord& record) {
        if (record.verdict != reports::Verdict::fail) return false;
        const reports::Finding& first = record.findings.at(0);
        return first.command == fault.command || std::ranges::count(first.settings, fault.command) > 0;
      });
    });
    BOOST_TEST(blamed, fault.name);
  }
  BOOST_TEST(tried >= 8);
}

BOOST_AUTO_TEST_SUITE_END()
