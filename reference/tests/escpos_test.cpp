#include "reference/tests/receipt_support.hpp"

using namespace dotproof;
using namespace std::string_literals;

BOOST_AUTO_TEST_SUITE(escpos_test)

BOOST_AUTO_TEST_CASE(a_receipt_is_the_printable_width_by_the_paper_fed) {
  BOOST_TEST(receipt("A\nB\n").bitmap.size() == (Size{512, 60}));
  BOOST_TEST(receipt("A\033d\003").bitmap.height() == 90);
  BOOST_TEST(receipt("A\033J\144").bitmap.height() == 50);
  BOOST_TEST(receipt("A\033J\001").bitmap.height() == 24);
}

BOOST_AUTO_TEST_CASE(lines_wrap_after_42_and_56_columns) {
  BOOST_TEST(box(std::string(43, 'x') + "\n", 1) == (Box{0, 30, 12, 24}));
  BOOST_TEST(box("\033M\001" + std::string(57, 'x') + "\n", 1) == (Box{0, 30, 9, 17}));
  BOOST_TEST(receipt(std::string(42, 'x') + "\n").bitmap.height() == 30);
}

BOOST_AUTO_TEST_CASE(line_spacing_counts_in_half_dots_that_add_up) {
  BOOST_TEST(box("\0333\170A\nB\n", 1).y == 60);
  BOOST_TEST(box("\0333\075A\nB\nC\n", 2).y == 61);
  BOOST_TEST(box("\0333\170\0332A\nB\n", 1).y == 30);
}

BOOST_AUTO_TEST_CASE(characters_of_any_size_share_a_baseline) {
  const std::string job = "a\035!\021B\035!\000\033M\001c\n"s;
  BOOST_TEST(box(job, 0) == (Box{0, 42 - 21, 12, 24}));
  BOOST_TEST(box(job, 1) == (Box{12, 0, 24, 48}));
  BOOST_TEST(box(job, 2) == (Box{36, 42 - 16, 9, 17}));
  BOOST_TEST(receipt(job).bitmap.height() == 48);
}

BOOST_AUTO_TEST_CASE(print_mode_sets_font_bold_size_and_underline_at_once) {
  const TextStyle style = receipt("\033!\251A\n").elements.at(0).text.value().style;
  BOOST_TEST(style.cell() == (Size{18, 17}));
  BOOST_TEST(style.bold);
  BOOST_TEST(style.underline == 1);
}

BOOST_AUTO_TEST_CASE(an_underline_spans_spaces_and_spacing_but_not_tabs) {
  const Bitmap dots = receipt("\033-\002\033 \003 \t \n").bitmap;
  BOOST_TEST(dots.black_dots() == 2 * 15 * 2);
  BOOST_TEST(dots.ink_bounds() == (Box{0, 22, 96 + 15, 2}));
}

BOOST_AUTO_TEST_CASE(turned_characters_lie_on_the_baseline) {
  BOOST_TEST(box("a\033V\001b\n", 1) == (Box{12, 21 - 12, 24, 12}));
  BOOST_TEST(box("\033V\001\035!\020b\n") == (Box{0, 0, 24, 24}));
}

BOOST_AUTO_TEST_CASE(an_upside_down_line_is_the_line_turned) {
  const Box line{0, 0, 512, 24};
  BOOST_TEST(picture(receipt("\033{\001Abc\n").bitmap.cropped(line)) ==
             picture(receipt("Abc\n").bitmap.cropped(line).rotated(Rotation::half)));
}

BOOST_AUTO_TEST_CASE(alignment_works_within_the_print_area_and_only_at_the_start_of_a_line) {
  BOOST_TEST(box("\033a\001AB\n").x == (512 - 24) / 2);
  BOOST_TEST(box("\035L\050\000\035W\144\000\033a2AB\n"s).x == 40 + 100 - 24);
  BOOST_TEST(box("A\033a\002B\n").x == 0);
  BOOST_TEST(codes(receipt_job("A\033a\002B\n")) == "misplaced-command@1 ");
}

BOOST_AUTO_TEST_CASE(positions_and_tabs) {
  BOOST_TEST(box("\033$\054\001A\n").x == 300);
  BOOST_TEST(box("AB\033\\\373\377C\n", 1).x == 19);
  BOOST_TEST(box("\033D\003\012\000\t\tA\n"s).x == 120);
}

BOOST_AUTO_TEST_CASE(a_raster_image_is_magnified_and_aligned) {
  const Sheet sheet = receipt("\033a\002\035v0\001\001\000\002\000\201\100"s);
  BOOST_TEST(sheet.bitmap.height() == 2);
  BOOST_TEST(picture(sheet.bitmap.cropped({496, 0, 16, 2})) == "##............##\n..##............\n");
}

BOOST_AUTO_TEST_CASE(barcodes_have_the_widths_of_the_table) {
  BOOST_TEST(box("\035k\002400638133393\000"s) == (Box{0, 0, 95 * 3, 162}));
  // Code 39 "*A*" with thin elements of 2 dots and thick ones of 5.
  BOOST_TEST(box("\035w\002\035h\050\035kE\001A") == (Box{0, 0, 3 * (6 * 2 + 3 * 5) + 2 * 2, 40}));
  BOOST_TEST(receipt("\035kI\012{BNo.{C\014\042\070").elements.at(0).symbol.value().data == "No.123456");
  BOOST_TEST(codes(receipt_job("\035kI\002AB")) == "bad-barcode-data@0 ");
}

BOOST_AUTO_TEST_CASE(what_follows_a_caption_has_play) {
  const Sheet sheet = receipt("A\n\035H\002\035k\0039638507\000B\n"s);
  BOOST_TEST(!sheet.elements.at(1).play);
  BOOST_TEST(sheet.elements.at(3).box.y == 30 + 162 + 24);
  BOOST_TEST(sheet.elements.at(3).play.value().range.height > 0);
}

BOOST_AUTO_TEST_CASE(each_cut_ends_a_sheet) {
  const Printout printout = receipt_job("A\n\035V\000B\n\035VB\024\n"s);
  BOOST_TEST(printout.sheets.size() == 2U);
  BOOST_TEST(printout.sheets.at(1)->bitmap.height() == 40);
  BOOST_TEST(printout.events.at(0).details.at("type") == "full");
  BOOST_TEST(printout.events.at(1).details.at("type") == "partial");
}

BOOST_AUTO_TEST_CASE(initialising_drops_the_line_and_the_modes) {
  const Element element = receipt("\033!\070lost\033@kept\n").elements.at(0);
  BOOST_TEST(element.text.value().text() == "kept");
  BOOST_TEST(element.box.size() == (Size{48, 24}));
}

BOOST_AUTO_TEST_CASE(code_pages_give_their_characters) {
  BOOST_TEST(receipt("\233\033t\020\200\n").elements.at(0).text.value().text() == "¢€");
}

BOOST_AUTO_TEST_CASE(bad_commands_are_reported_and_the_job_goes_on) {
  const Printout printout = receipt_job("\0334A\033a\011\n\035v0\000\377\000\377\000x"s);
  BOOST_TEST(codes(printout) == "unknown-command@0 out-of-range@3 truncated-command@7 ");
  BOOST_TEST(printout.sheets.at(0)->elements.at(0).text.value().text() == "A");
  BOOST_TEST(codes(receipt_job("no feed")) == "never-printed@0 ");
}

BOOST_AUTO_TEST_SUITE_END()
