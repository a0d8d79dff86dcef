#include "harness/run/coverage.hpp"

#include "harness/run/rehearsal.hpp"
#include "harness/run/script.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/strings.hpp"

using namespace dotproof;

namespace {

/// "command" for one that no case sends, and "command parameter=value" for each value that none has.
std::string gaps(const std::vector<run::CommandCoverage>& commands, const std::string& only = "") {
  std::vector<std::string> missing;
  for (const run::CommandCoverage& command : commands) {
    if (!only.empty() && command.name != only) continue;
    if (command.cases.empty()) missing.push_back(command.name);
    for (const run::ParameterCoverage& parameter : command.parameters) {
      for (const std::string& value : parameter.missing())
        missing.push_back(command.name + " " + parameter.name + "=" + value);
    }
  }
  return join(missing);
}

std::vector<suite::Case> cases_for(const Model& model) {
  return built_in_cases([&model](const suite::Case& each) { return run::applies_to(each, model); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(coverage_test)

BOOST_AUTO_TEST_CASE(the_built_in_suites_cover_every_model) {
  for (const std::string& name : built_in_models()) {
    const Model model = load_model(name);
    BOOST_TEST(gaps(run::measure_coverage(cases_for(model), {}, model)) == "", name);
  }
}

BOOST_AUTO_TEST_CASE(only_the_bytes_of_a_case_count) {
  const auto coverage = run::measure_coverage(
      cases("  - {id: a, covers: [CS], job: [SOB, 'CD0,0,1,1', 'CD0,0,2,9', P1], finally: SOT}\n"), {},
      load_model("sato-pv4"));
  BOOST_TEST(gaps(coverage, "CS") == "CS");
  BOOST_TEST(gaps(coverage, "BD") == "BD");
  BOOST_TEST(gaps(coverage, "SO") == "SO direction=T");
  CHECK_CONTAINS(gaps(coverage, "CD"), "CD size=2, CD size=3");
}

BOOST_AUTO_TEST_CASE(a_lost_case_leaves_a_gap) {
  const Model model = load_model("sato-pv4");
  std::vector<suite::Case> fewer = cases_for(model);
  std::erase_if(fewer, [](const suite::Case& each) { return each.id == "slcs/linear-barcodes/postal"; });
  BOOST_TEST(gaps(run::measure_coverage(fewer, {}, model)) == "B1 type=11, B1 type=16");
}

BOOST_AUTO_TEST_CASE(a_smoke_set_takes_at_most_25_sheets_and_needs_no_permission) {
  for (const std::string name : {"bixolon-xt5-40", "sato-pv4", "epson-tm-t88v", "yj-360t", "yj-360t-citizen"}) {
    const Model model = load_model(name);
    std::size_t sheets = 0;
    for (const suite::Case& each : cases_for(model)) {
      if (std::ranges::count(each.tags, "smoke") == 0) continue;
      const run::Script script = run::write_script(each, model, {});
      sheets += script.sheets.size();
      BOOST_TEST(script.permissions.empty(), each.id);
    }
    BOOST_TEST((sheets > 0 && sheets <= 25), name << " " << sheets);
  }
}

BOOST_AUTO_TEST_CASE(each_case_cites_its_source_and_deletes_what_it_stores) {
  const Model model = load_model("bixolon-xt5-40");
  for (const suite::Case& each : cases_for(model)) {
    BOOST_TEST(!each.source.empty(), each.id);
    std::set<std::pair<std::string, std::string>> held;
    for (const Event& event : run::joined(run::rehearse(run::passages_of(each, model), model)).events) {
      if (event.kind == "store") held.insert(*event.details.begin());
      if (event.kind != "delete") continue;
      const std::pair<std::string, std::string> gone = *event.details.begin();
      std::erase_if(held,
                    [&](const auto& item) { return item == gone || (item.first == gone.first && gone.second == "*"); });
    }
    BOOST_TEST(held.empty(), each.id);
  }
}

BOOST_AUTO_TEST_CASE(a_frame_changes_nothing_that_a_case_draws) {
  for (const std::string name : {"bixolon-xt5-40", "epson-tm-t88v", "yj-360t"}) {
    const Model model = load_model(name);
    for (const suite::Case& each : cases_for(model)) {
      suite::Case bare = each;
      bare.framed = false;
      const run::Script framed = run::write_script(each, model, {});
      const run::Script plain = run::write_script(bare, model, {});
      BOOST_TEST(!framed.doubt, each.id);
      BOOST_REQUIRE_MESSAGE(framed.sheets.size() == plain.sheets.size(), each.id);
      for (std::size_t i = 0; i < plain.sheets.size(); ++i) {
        const Sheet& with = framed.sheets[i].expectation.sheet;
        const Sheet& without = plain.sheets[i].expectation.sheet;
        const bool has_band = model.language != Language::slcs && !framed.sheets[i].frame.empty();
        const Point band{0, has_band ? with.elements.front().box.height : 0};
        for (const Element& element : without.elements)
          BOOST_TEST((with.bitmap.cropped(element.box.moved(band)) == without.bitmap.cropped(element.box)), each.id);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
