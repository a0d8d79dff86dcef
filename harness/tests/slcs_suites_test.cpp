#include <set>

#include "harness/tests/support.hpp"
#include "reference/input/strings.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(slcs_suites_test)

BOOST_AUTO_TEST_CASE(all_cases_pass_on_a_sound_virtual_printer) {
  require_conformant("bixolon-xt5-40");
}

BOOST_AUTO_TEST_CASE(so_do_those_for_other_families_heads_and_resolutions) {
  const Model usual = load_model("bixolon-xt5-40");
  for (const std::string model : {"sato-pv3", "bixolon-slp-dx220", "bixolon-xt5-43", "bixolon-xt5-46"})
    require_sound(model, [&usual](const suite::Case& each) { return unmet_requirement(each, usual).has_value(); });
}

// The manuals also differ in SB, SS and the ranges of SA and SL, which leave the same dots.
BOOST_AUTO_TEST_CASE(a_bixolon_fails_the_sato_cases_where_the_manuals_differ) {
  run::Station station = run::virtual_station("sato-pv4", {});
  station.virtual_model = load_model("bixolon-srp-770iii");
  const TemporaryFolder folder;
  std::vector<std::string> failed;
  const auto is_satos = [](const suite::Case& each) { return each.id.starts_with("slcs/sato/"); };
  for (const reports::CaseRecord& record : run_on(station, built_in_cases(is_satos), folder / "run").cases) {
    BOOST_TEST(name_of(record.verdict) != "inconclusive");
    if (record.verdict == reports::Verdict::fail) failed.push_back(record.id.substr(10, record.id.find('[') - 10));
  }
  BOOST_TEST(join(failed) == "multipliers, model-name, density-read-back, tear-off-read-back");
}

BOOST_AUTO_TEST_SUITE_END()
