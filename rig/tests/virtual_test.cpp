#include <opencv2/core.hpp>

#include "reference/tests/support.hpp"
#include "rig/virtual/firmware.hpp"
#include "rig/virtual/paper.hpp"

using namespace dotproof;
using namespace dotproof::rig;

namespace {

/// The darkness of an ordered dither with so many dots in 16, in percent.
double tone_of(int sixteenths) {
  constexpr std::array<int, 16> bayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
  Bitmap dots({128, 128});
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) dots.set(x, y, bayer.at(y % 4 * 4 + x % 4) < sixteenths);
  }
  return cv::mean(burn_paper(dots, {}, 1))[0] / 2.55;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(virtual_test)

// Real prints: 6% of the dots print up to 3% dark, 25% print 18-33%, 50% print 63-73% and 75% print 85-91%.
BOOST_AUTO_TEST_CASE(tone_is_s_shaped_as_on_real_paper) {
  BOOST_TEST(tone_of(1) < 3);
  BOOST_TEST(tone_of(4) < 33);
  BOOST_TEST(tone_of(8) > 63);
  BOOST_TEST(tone_of(8) < 73);
  BOOST_TEST(tone_of(12) > 85);
}

BOOST_AUTO_TEST_CASE(the_virtual_printer_has_the_references_layout_but_not_its_dots) {
  const std::string job = "T10,10,3,1,1,0,0,N,N,'Glyphs'\r\nB210,50,Q,2,M,3,0,'mask'\r\nBD0,0,9,9,O\r\nP1\r\n";
  const Sheet own = *Firmware(load_model("sato-pv4"), {}).feed(job).sheets.at(0);
  const Sheet reference = *label_job(job).sheets.at(0);
  for (std::size_t i = 0; i < 3; ++i) {
    BOOST_TEST(own.elements.at(i).box == reference.elements.at(i).box);
    BOOST_TEST((own.elements.at(i).ink == reference.elements.at(i).ink) == (i == 2));
  }
}

BOOST_AUTO_TEST_CASE(a_fault_misreads_its_command_however_the_bytes_arrive) {
  const Model model = load_model("epson-tm-t88v");
  Firmware firmware(model, {find_fault("spacing-in-whole-dots", model)});
  for (const char byte : std::string("\0333\050A\nB\n")) firmware.feed({&byte, 1});
  BOOST_TEST(firmware.finish().sheets.at(0)->elements.at(1).box.y == 40);
}

BOOST_AUTO_TEST_CASE(a_fault_must_exist_and_fit_the_model) {
  const Model model = load_model("epson-tm-t88v");
  CHECK_CONTAINS(error_of([&] { find_fault("bold-ignord", model); }), "did you mean \"bold-ignored\"?");
  CHECK_CONTAINS(error_of([&] { find_fault("xor-as-or", model); }), "is not one of escpos");
}

BOOST_AUTO_TEST_SUITE_END()
