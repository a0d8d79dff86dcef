#include "harness/tests/support.hpp"
#include "rig/virtual/firmware.hpp"
#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(moves_test)

constexpr const char* ruled =
    "SW480\r\nSL330,0\r\nBD20,20,460,310,B,3\r\nBD60,50,140,100,O\r\nBD60,130,400,131,O\r\nBD300,170,380,230,B,8\r\n"
    "B150,200,1,2,2,60,0,0,'20261220'\r\nP1\r\n";

inspect::Inspection seen(const std::string& printed, const inspect::Expectation& expected, const rig::Optics& optics,
                         const std::string& model_name = "bixolon-xt5-40", const std::string& block_end = "exclusive") {
  Model firmware = load_model(model_name);
  firmware.settled["block-end"] = block_end;
  const Bitmap dots = render(printed, firmware, rig::virtual_choices()).sheets.at(0)->bitmap;
  return inspect::inspect_capture(expected, rig::capture_paper(rig::burn_paper(dots, {}, 3), optics, 3));
}

std::string said_of(std::string_view from, std::string_view to,
                    const rig::Optics& optics = rig::Optics::scanner(3, 3)) {
  const inspect::Inspection inspection =
      seen(changed(ruled, from, to), expectation_of(ruled, "bixolon-xt5-40"), optics);
  return inspection.findings.size() == 1 ? inspection.findings[0].message : outcome(inspection);
}

BOOST_AUTO_TEST_CASE(a_fine_scan_shows_one_dot_across_and_two_along) {
  BOOST_TEST(said_of("BD60,50,140", "BD61,50,141") == "the element lies 1 dot right from its place");
  BOOST_TEST(said_of("BD60,50,140,100", "BD60,48,140,98") == "the element lies 2 dots up from its place");
  BOOST_TEST(said_of("BD60,130,400", "BD59,130,399") == "the element lies 1 dot left from its place");
  BOOST_TEST(said_of("B150,", "B151,") == "the Code 128 lies 1 dot right from its place");
  // One dot along is within what a feed does.
  BOOST_TEST(said_of("BD300,170,380,230", "BD300,171,380,231") == "pass");
}

BOOST_AUTO_TEST_CASE(a_line_that_has_moved_along_itself_shows_on_a_coarse_scan) {
  rig::Optics optics = rig::Optics::scanner(1.5, 3);
  optics.blur_pixels = 0.45;
  CHECK_CONTAINS(said_of("BD60,130,400", "BD68,130,408", optics), "8 dots right");
}

BOOST_AUTO_TEST_CASE(a_grating_that_has_moved_by_one_line_fails) {
  const auto from = [](int first) {
    std::string lines;
    for (int x = first; x < first + 160; x += 8)
      lines += "BD" + std::to_string(x) + ",50," + std::to_string(x + 2) + ",100,O\r\n";
    return changed(ruled, "BD60,50,140,100,O\r\n", lines);
  };
  const inspect::Expectation expected = expectation_of(from(60), "bixolon-xt5-40");
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    BOOST_TEST(outcome(seen(from(60), expected, rig::Optics::scanner(3, seed))) == "pass");
    BOOST_TEST(outcome(seen(from(68), expected, rig::Optics::scanner(3, seed))).starts_with("fail"));
  }
}

BOOST_AUTO_TEST_CASE(blocks_that_include_their_end_points_have_not_moved) {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    BOOST_TEST(outcome(seen(ruled, expectation_of(ruled, "bixolon-xt5-40"), rig::Optics::scanner(3, seed),
                            "bixolon-xt5-40", "inclusive")) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(a_box_whose_sides_just_meet_may_have_a_gap_of_one_dot) {
  const std::string job = changed(ruled, "BD300,170,380,230,B,8", "BD300,170,380,210,B,20");
  BOOST_TEST(outcome(seen(job, expectation_of(job, "bixolon-xt5-40"), rig::Optics::scanner(3, 1), "bixolon-xt5-40",
                          "inclusive")) == "pass");
}

BOOST_AUTO_TEST_CASE(a_border_in_the_quiet_zone_is_not_taken_for_the_first_bar) {
  for (const int x : {29, 32, 35}) {
    const auto at = [](int place) { return changed(ruled, "B150,", "B1" + std::to_string(place) + ","); };
    const inspect::Expectation expected = expectation_of(at(x), "bixolon-xt5-40");
    BOOST_TEST(outcome(seen(at(x), expected, rig::Optics::scanner(3, 3))) == "pass", x);
    BOOST_TEST(outcome(seen(at(x + 3), expected, rig::Optics::scanner(3, 3))) == "fail shifted", x);
  }
}

BOOST_AUTO_TEST_CASE(a_border_with_little_in_it_passes_either_way_up) {
  const std::string job = "SW432\r\nSL901,0\r\nBD14,14,418,887,B,4\r\nBD32,54,102,104,B,3\r\nP1\r\n";
  const inspect::Expectation expected = expectation_of(job, "bixolon-xt5-40");
  for (int degrees = 2; degrees < 360; degrees += 45) {
    rig::Optics optics = rig::Optics::scanner(1.5, degrees);
    optics.blur_pixels = 0.45;
    optics.rotation_degrees = degrees;
    BOOST_TEST(outcome(seen(job, expected, optics)) == "pass", degrees);
    BOOST_TEST(outcome(seen(changed(job, "BD32,54,102", "BD52,54,122"), expected, optics)) != "pass", degrees);
  }
}

BOOST_AUTO_TEST_CASE(a_part_of_a_bare_bitmap_is_found_to_have_moved) {
  const std::string blocks = changed(ruled, "B150,200,1,2,2,60,0,0,'20261220'", "BD50,200,120,260,O");
  const auto expected = inspect::Expectation::of_bitmap(expectation_of(blocks, "bixolon-xt5-40").sheet.bitmap);
  const inspect::Inspection inspection =
      seen(changed(blocks, "BD60,50,140", "BD61,50,141"), expected, rig::Optics::scanner(3, 3));
  BOOST_TEST(outcome(inspection) == "fail shifted");
  BOOST_TEST(box_of(inspection.findings.at(0)) == (Box{60, 50, 80, 50}));
}

BOOST_AUTO_TEST_CASE(a_rule_of_dashes_half_a_cell_off_is_shifted) {
  const auto receipt = [](const std::string& indent) {
    return "Two coffees      7.00\nOne bagel        3.25\n" + indent + "---------------------\nTotal           10.25\n";
  };
  const auto judged = [&](const std::string& indent) {
    return outcome(seen(receipt(indent), expectation_of(receipt(""), "epson-tm-t88v"), rig::Optics::scanner(3, 3),
                        "epson-tm-t88v"));
  };
  BOOST_TEST(judged("") == "pass");
  BOOST_TEST(judged(std::string("\x1b$\x06\0", 4)) == "fail shifted");
}

BOOST_AUTO_TEST_SUITE_END()
