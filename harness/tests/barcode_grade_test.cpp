#include <fmt/core.h>

#include <numbers>

#include "harness/inspect/symbols/readout.hpp"
#include "harness/run/printed_case.hpp"
#include "harness/run/script.hpp"
#include "harness/tests/support.hpp"
#include "reference/symbols/linear.hpp"
#include "reference/symbols/qr.hpp"

using namespace dotproof;

// The pictures are sharp and their modules 10 dots wide, so that each parameter follows from arithmetic.
BOOST_AUTO_TEST_SUITE(barcode_grade_test)

constexpr int synthetic_margin = 120;

inspect::Layer synthetic(const Bitmap& ink) {
  const Box area = ink.bounds().grown(synthetic_margin);
  return {inspect::Layer::of(ink.cropped(area).magnified({3, 3})).pixels, area, 3};
}

reports::Grade grade_of_picture(const DrawnSymbol& drawn, const cv::Mat1b& darkness, double contrast = 0.8) {
  const inspect::SeenSymbol seen = inspect::seen_in(darkness, {}, contrast);
  const inspect::WantedSymbol wanted{drawn.symbol, drawn.ink};
  return (is_linear(drawn.symbol.symbology) ? read_linear(seen, wanted) : read_matrix(seen, wanted)).grade.value();
}

/// "B 0.60"
std::string parameter(const reports::Grade& grade, const std::string& name) {
  const auto found = std::ranges::find(grade.parameters, name, &reports::GradeParameter::name);
  return found == grade.parameters.end() ? "absent" : fmt::format("{} {:.2f}", found->grade, found->value.value_or(1));
}

// Its first digit, 6, is a space, a bar and a space of one module from dot 30, and then a bar of four. The second, 3,
// is a space of one module, a bar of four, a space and a bar. The third, 0, begins with a space of three at dot 170.
DrawnSymbol synthetic_ean() {
  return draw_linear(Symbology::ean8, "6301234", {10, 10, 200});
}

// Version 1-M has 10 check words, 2 of them reserved. Its first codewords are 2 by 4 modules, up the right side.
DrawnSymbol synthetic_qr() {
  return draw_qr("GRADE", 'M', 10, Encoding::usual);
}

BOOST_AUTO_TEST_CASE(the_aperture_is_round) {
  const inspect::Layer picture = synthetic(Bitmap({4, 4}, true));
  const inspect::Sampler darkness(picture.pixels, {-synthetic_margin, -synthetic_margin});
  BOOST_TEST(darkness.through_aperture({2, 2}, 8) == 255 * 16 / (std::numbers::pi * 16),
             boost::test_tools::tolerance(0.01));
}

BOOST_AUTO_TEST_CASE(perfect_bars_are_as_good_as_their_contrast) {
  const cv::Mat1b picture = synthetic(synthetic_ean().ink).pixels;
  const reports::Grade grade = grade_of_picture(synthetic_ean(), picture, 0.6);
  BOOST_TEST(grade.standard == "ISO/IEC 15416");
  BOOST_TEST(grade.aperture_dots == 8);
  BOOST_TEST(parameter(grade, "decode") == "A 1.00");
  BOOST_TEST(parameter(grade, "symbol contrast") == "B 0.60");
  BOOST_TEST(parameter(grade, "minimum reflectance") == "A 0.40");
  BOOST_TEST(parameter(grade, "minimum edge contrast") == "A 0.60");
  BOOST_TEST(parameter(grade, "modulation") == "A 1.00");
  BOOST_TEST(parameter(grade, "defects") == "A 0.00");
  BOOST_TEST(parameter(grade, "decodability") == "A 1.00");
  BOOST_TEST(grade.letter == "B");
  BOOST_TEST(grade_of_picture(synthetic_ean(), picture, 0.7).letter == "A");
  // Contrast of 45% would be a C, but bars must be at most half as light as spaces.
  BOOST_TEST(grade_of_picture(synthetic_ean(), picture, 0.45).letter == "F");
}

BOOST_AUTO_TEST_CASE(a_grey_space_lowers_the_modulation) {
  const inspect::Layer picture = synthetic(synthetic_ean().ink);
  picture.fill({30, 0, 10, 200}, 115);
  BOOST_TEST(parameter(grade_of_picture(synthetic_ean(), picture.pixels), "modulation") == "C 0.55");
}

BOOST_AUTO_TEST_CASE(a_spot_is_a_defect_of_the_lines_that_cross_it) {
  const auto with_spot = [](int height) {
    const inspect::Layer picture = synthetic(synthetic_ean().ink);
    picture.fill({-35, 0, 10, height}, 56);
    return grade_of_picture(synthetic_ean(), picture.pixels);
  };
  BOOST_TEST(parameter(with_spot(200), "defects") == "C 0.22");
  BOOST_TEST(with_spot(200).value == 2);
  BOOST_TEST(with_spot(100).value == (5 * 2 + 5 * 4) / 10.0);
}

BOOST_AUTO_TEST_CASE(a_bar_out_of_place_uses_up_decodability) {
  const inspect::Layer picture = synthetic(synthetic_ean().ink);
  picture.fill({110, 0, 2, 200}, 0);
  picture.fill({150, 0, 2, 200}, 255);
  // The narrow space beside it is then just as wide as the aperture.
  BOOST_TEST(parameter(grade_of_picture(synthetic_ean(), picture.pixels), "decodability") == "B 0.60");
}

BOOST_AUTO_TEST_CASE(a_narrow_bar_that_is_too_wide_uses_up_that_of_two_widths) {
  const DrawnSymbol drawn = draw_linear(Symbology::code39, "1234567890", {10, 30, 200});
  const inspect::Layer picture = synthetic(drawn.ink);
  picture.fill({10, 0, 4, 200}, 255);
  // It is 14 dots wide, 6 short of a threshold that is 10 from narrow.
  BOOST_TEST(parameter(grade_of_picture(drawn, picture.pixels), "decodability").starts_with("B 0.6"));
}

BOOST_AUTO_TEST_CASE(a_perfect_matrix_is_as_good_as_its_contrast_and_says_what_was_not_measured) {
  const reports::Grade grade = grade_of_picture(synthetic_qr(), synthetic(synthetic_qr().ink).pixels, 0.45);
  BOOST_TEST(grade.standard == "ISO/IEC 15415");
  BOOST_TEST(parameter(grade, "symbol contrast") == "C 0.45");
  BOOST_TEST(parameter(grade, "modulation") == "A 1.00");
  BOOST_TEST(parameter(grade, "unused error correction") == "A 1.00");
  BOOST_TEST(parameter(grade, "axial non-uniformity") == "A 0.00");
  BOOST_TEST(parameter(grade, "grid non-uniformity") == "A 0.00");
  BOOST_TEST(parameter(grade, "fixed pattern damage") == "absent");
  BOOST_TEST(grade.not_measured.at(0) == "fixed pattern damage");
  BOOST_TEST(grade.letter == "C");
}

BOOST_AUTO_TEST_CASE(a_wrong_codeword_uses_two_check_words) {
  const auto with_wrong = [](int words) {
    Bitmap ink = synthetic_qr().ink;
    for (int i = 0; i < words; ++i) ink.fill({190, 190 - 40 * i, 10, 10}, Paint::toggle);
    return parameter(grade_of_picture(synthetic_qr(), synthetic(ink).pixels), "unused error correction");
  };
  BOOST_TEST(with_wrong(1) == "A 0.75");
  BOOST_TEST(with_wrong(2) == "B 0.50");
  BOOST_TEST(with_wrong(3) == "D 0.25");
}

BOOST_AUTO_TEST_CASE(error_correction_makes_up_for_a_few_faint_modules) {
  const auto faint_in = [](Box box) {
    const inspect::Layer picture = synthetic(synthetic_qr().ink);
    cv::Mat1b part = picture.part(box);
    part.setTo(172, part == 255);  // 2 * (172 / 255 - 0.5) is 0.35.
    return parameter(grade_of_picture(synthetic_qr(), picture.pixels), "modulation");
  };
  BOOST_TEST(faint_in({190, 130, 20, 80}) == "A 0.35");
  BOOST_TEST(faint_in({90, 90, 120, 120}) == "C 0.35");
}

BOOST_AUTO_TEST_CASE(a_stretch_is_axial_non_uniformity) {
  const cv::Mat1b picture = synthetic(synthetic_qr().ink).pixels;
  const cv::Mat1b stretched = inspect::resized(picture, {picture.cols, picture.rows * 110 / 100});
  const reports::Grade grade = grade_of_picture(synthetic_qr(), stretched);
  BOOST_TEST(parameter(grade, "axial non-uniformity") == "C 0.10");  // 0.1 / 1.05
  BOOST_TEST(grade.letter == "C");
}

BOOST_AUTO_TEST_CASE(rows_that_slip_are_grid_non_uniformity) {
  // Of seven rows of tiles the middle one is 0.3 modules to the right, and the even grid follows it by a seventh.
  const DrawnSymbol drawn = draw_qr(std::string(250, 'a'), 'L', 10, Encoding::usual);
  BOOST_REQUIRE(drawn.ink.width() == 570);
  Bitmap ink = drawn.ink.cropped({0, 0, 573, 570});
  ink.draw(drawn.ink.cropped({-3, 240, 573, 90}), {0, 240}, Paint::replace);
  const reports::Grade grade = grade_of_picture(drawn, synthetic(ink).pixels);
  BOOST_TEST(grade.parameters.back().name == "grid non-uniformity");
  BOOST_TEST(grade.parameters.back().value.value() == 0.3 * 6 / 7, boost::test_tools::tolerance(0.2));
}

std::vector<suite::Case> demanding(const std::string& grade, const std::string& command) {
  return cases("  - id: a\n    job: |\n      SW320\n      SL200,16,C\n      " + command +
               "\n      P1\n    expect: {grade: " + grade + "}\n");
}

BOOST_AUTO_TEST_CASE(a_case_fails_below_its_least_grade) {
  const auto run_with = [](const std::string& command) {
    const TemporaryFolder folder;
    return run_on(run::virtual_station("bixolon-xt5-40", {}), demanding("B", command), folder / "run").cases.at(0);
  };
  BOOST_TEST(name_of(run_with("B160,60,0,3,8,60,0,0,'AB'").verdict) == "pass");
  // Heat nearly closes spaces of one dot.
  const reports::CaseRecord fine = run_with("B160,60,0,1,3,60,0,0,'AB'");
  BOOST_TEST(name_of(fine.verdict) == "fail");
  BOOST_REQUIRE(fine.findings.size() == 1U);
  BOOST_TEST(fine.findings[0].kind == "low-grade");
  BOOST_TEST(fine.findings[0].command == "B1");
  CHECK_CONTAINS(fine.findings[0].message, "indicative grade");
  CHECK_CONTAINS(fine.findings[0].message, "the case demands B: modulation is");
}

BOOST_AUTO_TEST_CASE(a_least_grade_must_be_one_and_have_a_barcode) {
  BOOST_TEST(error_of([] { demanding("b", "CB"); }) == "(no error)");
  for (const std::string grade : {"F", "E", "2.5", "AB"}) {
    CHECK_CONTAINS(error_of([&] { demanding(grade, "CB"); }),
                   "s.yaml:11:21: the least grade must be A, B, C or D, not \"" + grade + "\"");
  }
  for (const std::string command : {"BD40,40,80,80,O", "B150,44,16,2,3,25,0,0,'12345'"}) {
    CHECK_CONTAINS(
        error_of([&] { run::write_script(demanding("C", command).at(0), load_model("bixolon-xt5-40"), {}); }),
        "no barcode that can be graded");
  }
}

BOOST_AUTO_TEST_CASE(a_case_that_waits_for_paper_keeps_its_least_grade) {
  const TemporaryFolder folder;
  const run::Evidence evidence(folder / "", "case");
  run::PrintedCase printed;
  printed.model = load_model("bixolon-xt5-40");
  printed.sent = demanding("B", "B160,60,0,3,8,60,0,0,'AB'").at(0);
  printed.save(evidence);
  BOOST_TEST(run::PrintedCase::load(evidence).sent.steps.at(0).stated.grade.value_or("") == "B");
}

BOOST_AUTO_TEST_SUITE_END()
