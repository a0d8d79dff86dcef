#include "harness/inspect/pictures.hpp"
#include "harness/suite/notation.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/virtual/firmware.hpp"
#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

using namespace dotproof;

namespace {

constexpr const char* model = "bixolon-xt5-40";

std::string parcel() {
  return "SW480\r\nSL330,0\r\nBD20,20,460,310,B,3\r\nT40,36,2,1,1,0,0,N,N,'Parcel 7 of "
         "nine'\r\nT40,70,2,1,1,0,0,N,N,'Weight 12.5 kg'\r\n"
         "BD40,110,300,111,O\r\nBD340,40,420,90,O\r\nBD60,130,120,170,O\r\nB150,220,1,2,2,60,0,0,'20261220'\r\nB2340,"
         "200,Q,2,M,4,0,'lot 42'\r\nP1\r\n";
}

Bitmap printed(const std::string& job) {
  return render(job, load_model(model), rig::virtual_choices()).sheets.at(0)->bitmap;
}

cv::Mat1b scan(const Bitmap& dots, const rig::Optics& optics = rig::Optics::scanner(3, 1)) {
  return rig::capture_paper(rig::burn_paper(dots, {}, 1), optics, 1);
}

inspect::Inspection judge(const cv::Mat1b& capture, const std::string& job = parcel()) {
  return inspect::inspect_capture(expectation_of(job, model), capture);
}

/// What is found when the printer prints `to` where the label says `from`.
std::string misprinted(std::string_view from, std::string_view to) {
  return outcome(judge(scan(printed(changed(parcel(), from, to)))));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(inspect_test)

BOOST_AUTO_TEST_CASE(a_sound_print_passes_at_any_angle_and_scale) {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    BOOST_TEST(outcome(judge(scan(printed(parcel()), rig::Optics::camera(3, seed)))) == "pass");
    rig::Optics optics = rig::Optics::scanner(1.5 * static_cast<double>(seed), seed);
    optics.rotation_degrees = 97.0 * static_cast<double>(seed);
    optics.blur_pixels = 0.5;
    BOOST_TEST(outcome(judge(scan(printed(parcel()), optics))) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(a_lone_symbol_passes_either_way_up_in_another_encoding) {
  for (const std::string symbol :
       {"B130,30,1,2,2,70,0,0,'2026122001'", "B230,30,Q,2,M,4,0,'lot 42'", "B220,20,M,4,'LOT 42'"}) {
    const std::string job = "SW320\r\nSL250,0\r\n" + symbol + "\r\nP1\r\n";
    for (const Rotation rotation : {Rotation::none, Rotation::half}) {
      BOOST_TEST(outcome(judge(inspect::turned(scan(printed(job)), rotation), job)) == "pass", symbol);
    }
  }
}

BOOST_AUTO_TEST_CASE(symbols_of_open_size_alone_fail_only_by_their_data) {
  const std::string job =
      "SW400\r\nSL250,0\r\nB360,40,R,0,2,1,20,10,0,'0123456789012'\r\nB360,140,R,5,2,1,20,22,0,'(10)AB12'\r\nP1\r\n";
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    BOOST_TEST(!outcome(judge(scan(printed(job), rig::Optics::scanner(3, seed)), job)).starts_with("fail"));
  }
  CHECK_CONTAINS(outcome(judge(scan(printed(changed(job, "AB12", "AB13"))), job)), "wrong-data");
}

BOOST_AUTO_TEST_CASE(a_pass_says_what_was_decoded_and_what_it_could_have_shown) {
  const reports::SheetRecord record = judge(scan(printed(parcel()))).record;
  BOOST_TEST(record.symbols.at(0).data == "20261220");
  BOOST_TEST(record.symbols.at(1).data == "lot 42");
  BOOST_TEST(record.pixels_per_dot == 3, boost::test_tools::tolerance(0.01));
  CHECK_CONTAINS(record.sensitivity, "a mark or gap of 6 dots");
  CHECK_CONTAINS(record.unverified.at(0), "the shapes of glyphs");
}

BOOST_AUTO_TEST_CASE(each_kind_of_difference_has_its_name) {
  BOOST_TEST(misprinted("BD40,110,300,111,O\r\n", "") == "fail missing");
  BOOST_TEST(misprinted("P1", "BD200,150,203,153,O\r\nP1") == "fail extra");
  BOOST_TEST(misprinted("BD340,40,420,90", "BD343,40,423,90") == "fail shifted");
  BOOST_TEST(misprinted("T40,70,", "T52,70,") == "fail shifted");
  BOOST_TEST(misprinted("12.5", "17.5") == "fail wrong-text");
  BOOST_TEST(misprinted("0,N,N,'Weight", "0,R,N,'Weight") == "fail inverted");
  BOOST_TEST(misprinted("T40,70,2,1,1,0,0", "T264,95,2,1,1,0,2") == "fail rotated");
  BOOST_TEST(misprinted("lot 42", "lot 43") == "fail wrong-data");
  BOOST_TEST(misprinted("20261220", "20261221") == "fail wrong-data");
  BOOST_TEST(misprinted("Q,2,M,4", "Q,2,M,3") == "fail resized");
  BOOST_TEST(misprinted("2,2,60", "2,2,50") == "fail resized");
}

BOOST_AUTO_TEST_CASE(a_finding_has_its_box_and_its_command_and_is_what_the_diff_shows) {
  const inspect::Inspection inspection = judge(scan(printed(changed(parcel(), "BD40,110,300,111,O\r\n", ""))));
  const reports::Finding& finding = inspection.findings.at(0);
  BOOST_TEST(box_of(finding) == (Box{40, 110, 260, 1}));
  BOOST_TEST(finding.command == "BD");
  BOOST_TEST(finding.offset.value_or(0) == parcel().find("BD40,110"));
  BOOST_TEST((inspect::pictures_of(inspection).diff(2 * 110, 2 * 100) == cv::Vec3b(215, 25, 28)));
}

BOOST_AUTO_TEST_CASE(an_open_point_is_observed_and_never_failed) {
  BOOST_TEST(misprinted("BD340,40,420,90", "BD340,40,421,91") == "pass");
  BOOST_TEST(misprinted("BD340,40,420,90", "BD340,40,424,90") == "fail extra");
}

BOOST_AUTO_TEST_CASE(a_dead_heater_is_named) {
  Bitmap dots = printed(parcel());
  dots.fill({90, 0, 1, 200}, Paint::erase);
  BOOST_TEST(outcome(judge(scan(dots))) == "fail head");
}

BOOST_AUTO_TEST_CASE(text_is_read_through_an_exclusive_or_block) {
  const std::string job = changed(parcel(), "P1", "BD130,30,230,66,E\r\nP1");
  BOOST_TEST(outcome(judge(scan(printed(job)), job)) == "pass");
  BOOST_TEST(outcome(judge(scan(printed(changed(job, "7 of", "4 ax"))), job)) == "fail wrong-text");
}

BOOST_AUTO_TEST_CASE(a_bad_capture_neither_passes_nor_fails) {
  const cv::Mat1b sound = scan(printed(parcel()));
  const auto reason = [](const cv::Mat1b& capture) {
    const inspect::Inspection inspection = judge(capture);
    BOOST_TEST(outcome(inspection) == "inconclusive");
    return inspection.record.reason;
  };
  CHECK_CONTAINS(reason(inspect::blurred(sound, 4)), "blurred");
  CHECK_CONTAINS(reason(inspect::resized(sound, sound.size() / 4)), "too coarse");
  CHECK_CONTAINS(reason(sound.colRange(0, sound.cols * 2 / 3).clone()), "cropped");
  CHECK_CONTAINS(reason(cv::Mat1b(sound.size(), 240)), "cannot be found");
  CHECK_CONTAINS(reason(cv::Mat1b(1, 1, 240)), "too small");
}

BOOST_AUTO_TEST_CASE(glare_is_not_taken_for_lost_ink_and_is_named_on_blank_paper) {
  const std::string job =
      "SW400\r\nSL400,0\r\nBD20,20,60,80,B,6\r\nBD70,30,100,50,O\r\nBD110,20,130,80,O\r\nBD150,40,160,60,O\r\nP1\r\n";
  const auto under_glare = [&](Box dots) {
    cv::Mat1b capture(inspect::resized(cv::Mat1b(~rig::dots_of(printed(job))), {1200, 1200}) * 0.7 + 20);
    capture(cv::Rect(3 * dots.x, 3 * dots.y, 3 * dots.width, 3 * dots.height)) = 255;
    return judge(inspect::blurred(capture, 0.8), job).record;
  };
  CHECK_CONTAINS(under_glare({140, 0, 60, 100}).reason, "glare hides the print");
  CHECK_CONTAINS(under_glare({66, 0, 40, 100}).reason, "glare hides the print");
  CHECK_CONTAINS(under_glare({62, 0, 86, 100}).reason, "glare hides the print");
  CHECK_CONTAINS(under_glare({200, 200, 100, 100}).unverified.at(0), "under glare");
  CHECK_CONTAINS(under_glare({66, 56, 38, 100}).reason, "glare may hide ink");
}

BOOST_AUTO_TEST_CASE(a_difference_that_a_skipped_command_may_explain_is_no_failure) {
  const inspect::Inspection inspection =
      judge(scan(printed(parcel())), changed(parcel(), "BD60,130,120,170,O", "XY60"));
  BOOST_TEST(outcome(inspection) == "inconclusive");
  CHECK_CONTAINS(inspection.record.reason, "XY60");
}

BOOST_AUTO_TEST_CASE(a_sheet_of_one_pixel_a_dot_is_not_too_coarse) {
  BOOST_TEST(outcome(judge(cv::Mat1b(~rig::dots_of(printed(parcel()))))) == "pass");
}

BOOST_AUTO_TEST_CASE(feed_stretch_is_forgiven_but_another_line_spacing_is_not) {
  std::string lines;
  for (const std::string line : {"Two coffees      7.00", "One bagel        3.25", "Orange juice     4.10",
                                 "Total           14.35", "Thank you"})
    lines += line + "\n";
  const auto verdict = [&](const std::string& job, double stretch) {
    rig::Optics optics = rig::Optics::scanner(3, 1);
    optics.feed_stretch = stretch;
    const Bitmap dots = render(job, load_model("epson-tm-t88v"), rig::virtual_choices()).sheets.at(0)->bitmap;
    return name_of(inspect::inspect_capture(expectation_of(lines, "epson-tm-t88v"), scan(dots, optics)).record.verdict);
  };
  BOOST_TEST(verdict(lines, 0.02) == "pass");
  BOOST_TEST(verdict("\0333\102" + lines, 0) == "fail");
  BOOST_TEST(verdict(changed(lines, "Total", "\033J\020Total"), 0) == "fail");
}

BOOST_AUTO_TEST_CASE(the_lines_of_a_long_list_are_not_taken_for_each_other) {
  std::string job = "\035!\021Corner Grocer\n\035!\001Till 3\n\033@\n";
  for (int i = 1; i <= 220; ++i)
    job += "Article number " + std::to_string(100 + i) + "     1." + std::to_string(10 + i % 90) + "\n";
  job += "\n\035!\021TOTAL 231.50\n";
  const auto judged = [&](const std::string& printed) {
    const Bitmap dots = render(printed, load_model("epson-tm-t88v"), rig::virtual_choices()).sheets.at(0)->bitmap;
    return outcome(
        inspect::inspect_capture(expectation_of(job, "epson-tm-t88v"), scan(dots, rig::Optics::scanner(2.5, 1))));
  };
  BOOST_TEST(judged(job) == "pass");
  BOOST_TEST(judged(changed(job, "number 217", "number 2X7")) == "fail wrong-text");
}

BOOST_AUTO_TEST_CASE(a_receipt_may_be_longer_by_what_is_left_open_and_no_more) {
  // A PDF417 with no columns set may be twice its 81 dots high. ESC J feeds half dots. The last bar ends the receipt.
  const auto receipt = [](int more_feed) {
    const std::string bar = " GS v 0 0 40 0 12 0 " + join(std::vector<std::string>(480, "255"), " ");
    return suite::escpos_bytes(
        R"("Two coffees      7.00" LF "One bagel        3.25" LF)" + bar +
        R"( ESC J 60 GS ( k p16[48 80 48 "Order 42, two coffees"] GS ( k p16[48 81 48] ESC J 60 ESC J )" +
        std::to_string(more_feed) + R"( "Thank you" LF)" + bar);
  };
  const auto verdict = [&](int more_feed) {
    const Bitmap dots = render(receipt(more_feed), load_model("epson-tm-t88v")).sheets.at(0)->bitmap;
    return outcome(inspect::inspect_capture(expectation_of(receipt(0), "epson-tm-t88v"), scan(dots)));
  };
  BOOST_TEST(verdict(16) == "pass");
  CHECK_CONTAINS(verdict(240), "fail");
}

BOOST_AUTO_TEST_SUITE_END()
