#include "harness/tests/barcode_specimens.hpp"
#include "reference/symbols/linear.hpp"
#include "reference/tests/bwipp.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(barcode_test)

inspect::Inspection scanned(const std::string& command, const Bitmap& printed) {
  return specimens::inspected(specimens::drawn_by(command), printed, rig::Optics::scanner(3, 1));
}

/// The outcome when the printer carries out `other` in place of `command`.
std::string printed_as(const std::string& command, const std::string& other) {
  return outcome(scanned(command, specimens::drawn_by(other, rig::virtual_choices()).ink));
}

std::string label_printed_as(const std::string& commands, std::string_view from, std::string_view to) {
  const std::string job =
      "SW320\r\nSL220,0\r\nT20,16,2,1,1,0,0,N,N,'Parcel 7 of nine'\r\nBD20,190,200,200,O\r\n" + commands + "\r\nP1\r\n";
  const Bitmap dots = label_job(changed(job, from, to)).sheets.at(0)->bitmap;
  return outcome(
      inspect::inspect_capture(expectation_of(job, "bixolon-xt5-40"),
                               rig::capture_paper(rig::burn_paper(dots, {}, 1), rig::Optics::scanner(3, 1), 1)));
}

BOOST_AUTO_TEST_CASE(a_reading_has_the_measures_of_the_job) {
  const Element expected = specimens::drawn_by("B10,0,0,3,8,50,0,0,'AB'");
  // A block 15 dots to the right of the bars.
  const int width = expected.box.width;
  for (const Rotation rotation : {Rotation::none, Rotation::quarter}) {
    Sheet sheet = specimens::framed(expected, {width + 40, 50}, rotation);
    const Box bars = rotated(sheet.elements[0].box, inverse(rotation));
    const Box block = rotated(Box{bars.right() + 15, bars.y, 10, 20}, rotation);
    sheet.elements.push_back(Element::picture(Bitmap(block.size(), true), block.corner()));
    sheet = Sheet::of(sheet.bitmap.size(), sheet.elements);
    const inspect::Inspection inspection = inspect::inspect_capture(
        inspect::Expectation::of_sheet(sheet, Language::slcs),
        rig::capture_paper(rig::burn_paper(sheet.bitmap, {}, 1), rig::Optics::scanner(3, 1), 1));
    const reports::Reading& reading = inspection.record.symbols.at(0);
    const auto close = boost::test_tools::tolerance(0.02);
    BOOST_TEST(reading.read_by == "decoder");
    BOOST_TEST(reading.module_dots.value() == 3.0, close);
    BOOST_TEST(reading.ratio.value() == 8 / 3.0, close);
    BOOST_TEST(reading.height_dots.value() == 50.0, close);
    BOOST_TEST(reading.quiet_zone_dots.value()[2] == 15);
    BOOST_TEST(reading.quiet_zone_modules.value() == 5.0, close);
    BOOST_TEST(reading.indicative_grade.value().standard == "ISO/IEC 15416");
  }
}

BOOST_AUTO_TEST_CASE(a_finding_names_what_is_a_dot_off) {
  const std::string command = "B10,0,1,3,3,40,0,0,'20481632'";
  std::vector<int> widths = bar_widths(specimens::drawn_by(command, rig::virtual_choices()).ink);
  ++widths.at(2);  // Each start character has a second bar of one module.
  const std::string wrong_bar = scanned(command, draw_bars(widths, 40)).findings.at(0).message;
  BOOST_TEST((wrong_bar.starts_with("in the Code 128, bar 2 is ") && wrong_bar.ends_with(" instead of 3")), wrong_bar);
  const auto message = [](const std::string& job, const std::string& other) {
    return scanned(job, specimens::drawn_by(other).ink).findings.at(0).message;
  };
  CHECK_CONTAINS(message("B10,0,10,2,5,40,0,0,'12'", "B10,0,10,2,6,40,0,0,'12'"), "wide bars of 6.0 dots instead of 5");
  CHECK_CONTAINS(message("B20,0,A,4,0,0,0,1,1,0,'A'", "B20,0,A,5,0,0,0,1,1,0,'A'"), "modules of 5.0 dots instead of 4");
  CHECK_CONTAINS(message("B20,0,P,30,2,2,0,0,1,2,8,0,'A'", "B20,0,P,30,2,2,0,0,1,2,9,0,'A'"), "dots instead of 8");
}

BOOST_AUTO_TEST_CASE(the_pale_middle_of_a_sharpened_bar_is_no_space) {
  constexpr std::uint64_t seed = 28;
  const std::string command = "B10,0,1,2,2,40,0,0,'40063813'";
  const Element printed = specimens::drawn_by(command, rig::virtual_choices());
  const Bitmap dots = specimens::framed(printed, printed.box.size()).bitmap;
  cv::Mat1b scan = rig::capture_paper(rig::burn_paper(dots, {}, seed), rig::Optics::scanner(1.48, seed), seed);
  cv::addWeighted(scan, 2.2, inspect::blurred(scan, 1.5), -1.1, 0, scan);
  const Sheet sheet = specimens::framed(specimens::drawn_by(command), printed.box.size());
  BOOST_TEST(outcome(inspect::inspect_capture(inspect::Expectation::of_sheet(sheet, Language::slcs), scan)) == "pass");
}

BOOST_AUTO_TEST_CASE(another_encoders_symbol_passes) {
  const auto theirs = [](const std::string& encoder, const std::string& data, const std::string& options, int width,
                         Size dots) {
    const Bitmap modules = bwipp_modules(encoder, data, options, width);
    return modules.cropped(modules.ink_bounds()).magnified(dots);
  };
  const std::string micro = "B20,0,B,2,6,7,0,'Lot 4711'";
  const Bitmap in_bytes = theirs("micropdf417", "Lot 4711", "columns=2 rows=11", 55, {2, 6});
  BOOST_TEST((in_bytes != specimens::drawn_by(micro).ink));
  BOOST_TEST(outcome(scanned(micro, in_bytes)) == "pass");
  BOOST_TEST(outcome(scanned("B20,0,B,2,6,7,0,'Lot 4712'", in_bytes)) == "fail wrong-data");
  // These have other heights of rows, and the second another number of them.
  BOOST_TEST(outcome(scanned("B20,0,F,2,5,20,0,7,0,'CODE 49'", theirs("code49", "CODE 49", "", 81, {2, 2}))) == "pass");
  BOOST_TEST(outcome(scanned("B20,0,C,2,5,16,0,6,F,2,0,'Lot 4711'",
                             theirs("codablockf", "Lot 4711", "columns=5 rows=3", 112, {2, 2}))) == "pass");
  BOOST_TEST(printed_as("B20,0,P,30,3,2,0,0,1,2,8,0,'Lot 4711'", "B20,0,P,30,2,2,0,0,1,2,8,0,'Lot 4711'") == "pass");
  BOOST_TEST(printed_as("B30,0,R,5,2,1,40,4,0,'(10)AB123456'", "B30,0,R,5,3,2,40,4,0,'(10)AB123456'") == "pass");
}

BOOST_AUTO_TEST_CASE(what_cannot_be_decoded_and_is_not_the_references_is_no_pass) {
  BOOST_TEST(printed_as("B20,0,F,2,5,16,0,7,0,'CODE 49'", "B20,0,F,2,5,16,0,7,0,'CODE 48'") == "inconclusive");
  const std::string unknown_method = "B30,0,R,1,2,1,40,0,0,'0123456789012|(90)1A2'";
  BOOST_TEST(printed_as(unknown_method, unknown_method) == "pass");
  BOOST_TEST(printed_as(unknown_method, changed(unknown_method, "1A2", "1A3")) == "inconclusive");
  BOOST_TEST(printed_as(unknown_method, changed(unknown_method, "012|", "013|")) == "fail wrong-data");
  BOOST_TEST(printed_as("B30,0,T,2,5,40,6,2,0,'123456,AB'", "B30,0,T,2,5,40,6,2,0,'123456,AC'") == "inconclusive");
  BOOST_TEST(printed_as("B30,0,R,5,2,1,40,22,0,'(10)AB(21)7'", "B30,0,R,5,2,1,40,22,0,'(10)AB217'") == "inconclusive");
}

BOOST_AUTO_TEST_CASE(modules_of_one_dot_are_read_too) {
  for (const std::string command : {"B20,0,Q,2,M,1,0,'71'", "B20,0,D,1,N,0,'71'", "B20,0,A,1,0,0,0,1,1,0,'71'",
                                    "B20,0,B,2,1,5,0,'71'", "B10,0,1,1,1,40,0,0,'Lot 71'"}) {
    BOOST_TEST(printed_as(command, command) == "pass", command);
    BOOST_TEST(printed_as(command, changed(command, "71'", "72'")) == "fail wrong-data", command);
  }
}

BOOST_AUTO_TEST_CASE(wrong_data_does_not_pass_in_a_symbol_that_is_cut_off_or_drawn_over) {
  for (const std::string commands : {"B2150,60,P,30,4,1,0,0,1,2,8,0,'Lot 71'", "B1200,60,1,2,2,60,0,0,'71 is cut off'",
                                     "B260,60,Q,2,H,4,0,'Lot 71'\r\nBD92,92,116,116,O"}) {
    BOOST_TEST(label_printed_as(commands, "71", "71") == "pass", commands);
    BOOST_TEST(label_printed_as(commands, "71", "72") != "pass", commands);
  }
}

BOOST_AUTO_TEST_CASE(the_bars_under_an_open_component_must_still_have_their_data) {
  const std::string command = "B30,0,R,1,2,1,40,0,0,'0123456789012|not GS1 data'";
  BOOST_TEST(printed_as(command, changed(command, "not GS1 data", "(21)A")) == "pass");
  BOOST_TEST(printed_as(command, changed(command, "012|", "013|")) == "fail wrong-data");
}

BOOST_AUTO_TEST_CASE(a_symbol_that_is_upside_down_is_rotated) {
  for (const std::string command : {"B20,0,B,2,6,7,0,'Lot 71'", "B10,0,10,2,5,40,0,0,'71'", "B20,0,Q,2,M,3,0,'Lot 71'",
                                    "B30,0,I,0,0,'01234567094987654321'"}) {
    BOOST_TEST(outcome(scanned(command, specimens::drawn_by(command).ink.rotated(Rotation::half))) == "fail rotated",
               command);
  }
}

BOOST_AUTO_TEST_SUITE_END()
