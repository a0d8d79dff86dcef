#include "reference/tests/support.hpp"

using namespace dotproof;
using namespace std::string_literals;

namespace {

std::string label(const std::string& commands) {
  return picture(label_job(commands + "P1\r\n").sheets.at(0)->bitmap);
}

Element drawn(const std::string& command, std::size_t index = 0) {
  return label_job(command + "\r\nP1\r\n").sheets.at(0)->elements.at(index);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(slcs_test)

BOOST_AUTO_TEST_CASE(blocks_overwrite_invert_and_delete) {
  BOOST_TEST(label("SW7\r\nSL3,0,C\r\nBD0,1,7,2,O\r\nBD1,0,3,3,E\r\nBD5,0,6,3,D\r\n") == ".##....\n#..##.#\n.##....\n");
}

BOOST_AUTO_TEST_CASE(a_box_grows_inward_and_only_its_far_edges_are_open) {
  BOOST_TEST(label("SW6\r\nSL5,0\r\nBD5,4,1,0,B,1\r\n") == ".####.\n.#..#.\n.#..#.\n.####.\n......\n");
  const Element block = drawn("BD10,20,30,50,O");
  BOOST_TEST(block.open_areas.at(0).box == (Box{30, 20, 1, 31}));
  BOOST_TEST(block.open_areas.at(1).box == (Box{10, 50, 20, 1}));
}

BOOST_AUTO_TEST_CASE(an_image_prints_at_any_x_and_may_hold_line_ends) {
  BOOST_TEST(label("SW10\r\nSL3,0\r\nLD\x01\0\x01\0\x01\0\x02\0\x0d\x0a"s) == "..........\n.....##.#.\n.....#.#..\n");
}

BOOST_AUTO_TEST_CASE(the_margin_moves_and_the_orientation_turns) {
  BOOST_TEST(label("SW4\r\nSL3,0\r\nSM1,1\r\nBD0,0,2,1,O\r\n") == "....\n.##.\n....\n");
  BOOST_TEST(label("SW4\r\nSL2,0\r\nBD0,0,3,1,O\r\nSOB\r\n") == "....\n.###\n");
}

BOOST_AUTO_TEST_CASE(text_has_the_manuals_cells) {
  BOOST_TEST(drawn("T50,100,3,1,1,0,0,N,N,'ABC'").box == (Box{50, 100, 3 * 19, 30}));
  BOOST_TEST(drawn("T50,100,1,2,3,+5,0,N,N,'ABC'").box == (Box{50, 100, 3 * 24 + 2 * 5, 60}));
  BOOST_TEST(drawn("T50,100,0,0,0,0,0,N,N,'AB'").box == (Box{50, 100, 18, 15}));
  BOOST_TEST(drawn("T200,100,1,1,1,0,0,N,N,L,'ABC'").box == (Box{200 - 36, 100, 36, 20}));
  BOOST_TEST(drawn("T0,0,1,1,1,0,0,N,N,R,'BIXOLON'").text.value().text() == "NOLOXIB");
}

BOOST_AUTO_TEST_CASE(text_turns_clockwise_about_its_position) {
  BOOST_TEST(drawn("T300,500,4,1,1,0,1,N,N,'AB'").box == (Box{300 - 38, 500, 38, 48}));
  BOOST_TEST(drawn("T300,500,4,1,1,0,2,N,N,'AB'").box == (Box{300 - 48, 500 - 38, 48, 38}));
  BOOST_TEST(drawn("T300,500,4,1,1,0,3,N,N,'AB'").box == (Box{300, 500 - 48, 38, 48}));
  BOOST_TEST(drawn("T300,500,4,1,1,0,3,N,N,'AB'").text.value().cells.at(0).box == (Box{0, 24, 38, 24}));
}

BOOST_AUTO_TEST_CASE(every_glyph_has_ink_and_reverse_is_its_negative) {
  for (char font = '0'; font <= '9'; ++font) {
    for (char code = '('; code <= '~'; ++code) {
      const std::string rest = ",N,'"s + code + (code == '\\' ? "\\'" : "'");
      const Bitmap plain = drawn("T0,0,"s + font + ",1,1,0,0,N" + rest).ink;
      const Bitmap reverse = drawn("T0,0,"s + font + ",1,1,0,0,R" + rest).ink;
      BOOST_REQUIRE(plain.black_dots() > 0);
      BOOST_REQUIRE(plain.black_dots() + reverse.black_dots() == 1LL * plain.width() * plain.height());
    }
  }
}

BOOST_AUTO_TEST_CASE(data_may_hold_escapes_commas_and_bare_apostrophes) {
  BOOST_TEST(drawn(R"(T0,0,1,1,1,0,0,N,N,'a\'b\\c,d')").text.value().text() == R"(a'b\c,d)");
  BOOST_TEST(drawn("T0,0,1,1,1,0,0,N,N,'Joe's'").text.value().text() == "Joe's");
  BOOST_TEST(drawn("B20,0,Q,2,M,2,0,'a\r\nb'").symbol.value().data == "a\r\nb");
}

BOOST_AUTO_TEST_CASE(jobs_as_real_programs_write_them_print_as_clean_ones) {
  const std::string clean = label("SW200\r\nSL60,0\r\nB18,6,0,2,6,40,0,0,'12'\r\n");
  BOOST_TEST(label("  SW 200\n\nSL060\rB1 8, 006,0,2,6,40,0,0'12' \r\n") == clean);
}

BOOST_AUTO_TEST_CASE(a_barcode_starts_after_its_quiet_zone) {
  // "B178" is B1 at x = 78.
  BOOST_TEST(drawn("B178,196,7,2,6,100,0,0,'400638133393'").box == (Box{78, 196, 95 * 2, 100}));
  BOOST_TEST(drawn("B178,196,7,3,6,100,0,0,10,'400638133393'").box == (Box{78 + 30, 196, 95 * 3, 100}));
  BOOST_TEST(drawn("B1200,10,8,2,6,100,1,0,'9638507'").box == (Box{100, 10, 100, 67 * 2}));
}

BOOST_AUTO_TEST_CASE(code_128_is_exact_only_in_forced_sets) {
  const Element forced = drawn("B10,0,1,2,6,100,0,0,'>C1234567890>A5'");
  BOOST_TEST(forced.symbol.value().data == "12345678905");
  BOOST_TEST(forced.box.width == 2 * (9 * 11 + 13));
  BOOST_TEST(name_of(forced.certainty) == "exact");
  BOOST_TEST(name_of(drawn("B10,0,1,2,6,100,0,0,'1234567890'").certainty) == "symbol");
}

BOOST_AUTO_TEST_CASE(a_maxicode_joins_a_zip_code_with_its_extension) {
  const Symbol symbol = drawn("B20,0,M,2,'999,840,06810,7317,TEXT'").symbol.value();
  BOOST_TEST(symbol.data == "068107317\035840\035999\035TEXT");
  BOOST_TEST(symbol.other_data.at(0) == "06810\035840\035999\0357317,TEXT");
}

BOOST_AUTO_TEST_CASE(print_gives_sets_times_copies_and_clears_the_buffer) {
  const Printout printout = label_job("BD0,0,9,9,O\r\nCB\r\nBD0,0,2,2,O\r\nP3,2\r\nP1\r\n");
  BOOST_TEST(printout.sheets.size() == 7U);
  BOOST_TEST(printout.sheets.at(5)->bitmap.size() == (Size{832, 1216}));
  BOOST_TEST(printout.sheets.at(5)->bitmap.black_dots() == 4);
  BOOST_TEST(printout.sheets.at(6)->bitmap.black_dots() == 0);
}

BOOST_AUTO_TEST_CASE(the_status_is_answered_with_or_without_a_line_end) {
  BOOST_TEST(label_job("^cp\r\n^cp^cu").replies == std::string(5, '\0'));
}

BOOST_AUTO_TEST_CASE(a_bad_command_is_reported_and_the_job_goes_on) {
  const Printout printout = label_job("RWDy\r\nT0,0,1,7,1,0,0,N,N,'A'\r\nBD1,x\r\nP1\r\n");
  BOOST_TEST(codes(printout) == "unknown-command@0 out-of-range@6 bad-parameter@30 ");
  BOOST_TEST(printout.diagnostics.at(1).message == "T horizontal multiplier 7 is outside 1-4 on bixolon-xt5-40");
  BOOST_TEST(printout.sheets.at(0)->elements.size() == 1U);
  BOOST_TEST(codes(label_job("T0,0,1,7,1,0,0,N,N,'A'\r\nP1\r\n", "sato-pv4")) == "");
  BOOST_TEST(codes(label_job("CUTy\r\n", "sato-pv4")) == "not-on-model@0 ");
}

BOOST_AUTO_TEST_CASE(a_job_that_is_cut_short_says_where) {
  BOOST_TEST(codes(label_job("CB\r\nLD\0\0\0\0\x10\0\x10\0abc"s)) == "truncated-command@4 ");
  BOOST_TEST(codes(label_job("BD0,0,5,5,O\r\n")) == "never-printed@0 ");
  BOOST_TEST(codes(label_job("P1")) == "no-line-end@0 ");
  BOOST_TEST(codes(label_job("P65535,65535\r\n")) == "limit@0 ");
}

BOOST_AUTO_TEST_SUITE_END()
