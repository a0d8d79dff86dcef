#include "harness/suite/notation.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/file.hpp"

using namespace dotproof;

namespace {

/// The job between the fences that follow the heading, with the line that the page breaks joined again.
suite::Case sample_label() {
  const std::string manual = read_file(shared("manuals/slcs-bixolon-2.00-en.txt"));
  const std::size_t start = manual.find("```\n", manual.rfind("SAMPLE LABEL")) + 4;
  suite::Case sample;
  sample.id = "manual/sample-label";
  sample.steps = {
      {suite::slcs_bytes(changed(manual.substr(start, manual.find("```", start) - start), "MODE 2\n", "MODE 2 "))}};
  return sample;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sample_label_test)

BOOST_AUTO_TEST_CASE(it_renders_without_an_error) {
  const Printout printout = label_job(sample_label().steps.at(0).job);
  BOOST_TEST(std::ranges::count(printout.diagnostics, Severity::error, &Diagnostic::severity) == 0);
  BOOST_TEST(printout.sheets.at(0)->bitmap.size() == (Size{832, 1216}));
  BOOST_TEST(printout.sheets.at(0)->elements.size() == 24U + 2 + 5 + 1);
}

BOOST_AUTO_TEST_CASE(it_passes_on_the_virtual_printer_with_all_three_symbols_decoded) {
  const suite::Case sample = sample_label();
  const TemporaryFolder folder;
  const reports::CaseRecord record =
      run_on(run::virtual_station("bixolon-srp-770iii", {}), {sample}, folder / "run").cases.at(0);
  BOOST_TEST(name_of(record.verdict) == "pass");
  const std::vector<reports::Reading>& symbols = record.sheets.at(0).symbols;
  BOOST_REQUIRE(symbols.size() == 3U);
  for (std::size_t i = 0; i < 2; ++i) BOOST_TEST(symbols[i].symbology + " " + symbols[i].data == "Code 128 1234567890");
  BOOST_TEST(symbols[2].symbology == "MaxiCode");
  CHECK_CONTAINS(symbols[2].data, R"(068107317\x1d840\x1d999\x1d THIS IS A TEST)");
}

BOOST_AUTO_TEST_SUITE_END()
