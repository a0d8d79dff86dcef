#include "reference/tests/receipt_support.hpp"

using namespace dotproof;
using namespace std::string_literals;

namespace {

std::string symbol(const std::string& rest) {
  return counted("\035(k", rest);
}

std::string graphics(const std::string& rest) {
  return counted("\035(L", "0" + rest);
}

std::string setup(const std::string& rest) {
  return counted("\035(E", "\001IN") + counted("\035(E", rest) + counted("\035(E", "\002OUT");
}

/// Page mode with an area of 200 by 100 dots at (40, 10). The vertical unit is half a dot.
std::string page(const std::string& contents) {
  return "\033L\033W\050\000\024\000\310\000\310\000"s + contents + "\014";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(epson_test)

BOOST_AUTO_TEST_CASE(a_page_is_as_long_as_its_area_and_text_stands_on_its_baseline) {
  const std::string job = page("\035$\144\000\033$\012\000AB"s);
  BOOST_TEST(receipt(job).bitmap.height() == 110);
  BOOST_TEST(box(job) == (Box{40 + 10, 10 + 50 - 21, 24, 24}));
}

// Sideways, GS $ counts in the horizontal unit and ESC $ in the vertical one.
BOOST_AUTO_TEST_CASE(each_direction_starts_in_its_own_corner) {
  BOOST_TEST(box(page("\033T\001\035$\025\000A"s)) == (Box{40, 110 - 12, 24, 12}));
  BOOST_TEST(box(page("\033T\002\035$\052\000A"s)) == (Box{240 - 12, 110 - 24, 12, 24}));
  BOOST_TEST(box(page("\033T\003\035$\025\000\033$\024\000A"s)) == (Box{240 - 24, 10 + 10, 24, 12}));
}

BOOST_AUTO_TEST_CASE(a_page_is_kept_cleared_or_dropped) {
  BOOST_TEST(texts(receipt(page("A\033\014B"))) == "A|A|B");
  BOOST_TEST(texts(receipt(page("A\030B"))) == "B");
  BOOST_TEST(texts(receipt("\033LA\n\033SB\n")) == "B");
}

BOOST_AUTO_TEST_CASE(column_images_have_their_top_dot_in_the_highest_bit) {
  BOOST_TEST(receipt("\033*\041\002\000\200\000\000\000\000\001\n"s).bitmap.ink_bounds() == (Box{0, 0, 2, 24}));
  BOOST_TEST(receipt("\033*\000\001\000\100\n"s).bitmap.ink_bounds() == (Box{0, 3, 2, 3}));
  BOOST_TEST(receipt("\035*\001\001\000\040\000\000\000\000\000\000\035/\002"s).bitmap.ink_bounds() ==
             (Box{1, 4, 1, 2}));
}

BOOST_AUTO_TEST_CASE(a_user_defined_character_fills_its_cell_until_it_is_forgotten) {
  const std::string defined = "\033&\003AA\001\377\377\377\033%\001";
  BOOST_TEST(receipt(defined + "AA\n").bitmap.ink_bounds() == (Box{0, 0, 13, 24}));
  BOOST_TEST(texts(receipt(defined + "\033?AA\n")) == "A");
  BOOST_TEST(texts(receipt(defined + "\033M\001A\n")) == "A");
}

BOOST_AUTO_TEST_CASE(kanji_take_two_bytes_and_24_dots) {
  BOOST_TEST(texts(receipt("a\034&F|\034.b\n")) == "a|日|b");
  BOOST_TEST(box("\034C\001\223\372b\n", 1).x == 24);
  BOOST_TEST(box("\034S\002\003\034W\001\034&F|\n") == (Box{4, 0, 48 + 6, 48}));
  // In the font of 16 dots, a glyph has 32 bytes.
  BOOST_TEST(receipt(counted("\034(A", "01") + "\0342w!" + std::string(32, '\xff') + "\034&w!\n").bitmap.black_dots() ==
             16 * 16);
}

BOOST_AUTO_TEST_CASE(graphics_are_kept_by_key_in_the_memory_that_is_named) {
  const std::string rest = "0AB\001\010\000\001\0001\360"s;
  Interpreter interpreter(load_model("epson-tm-t88v"));
  interpreter.feed(graphics("C" + rest) + graphics("S" + rest));
  interpreter.undergo(Action::power_cycle);
  interpreter.feed(graphics("EAB\002\001") + graphics("UAB\001\001") + graphics("PKC"));
  interpreter.finish();
  const Printout printout = interpreter.take();
  BOOST_TEST(printout.sheets.at(0)->bitmap.ink_bounds() == (Box{0, 0, 8, 1}));
  BOOST_TEST(to_hex(printout.replies) == "37734000");
}

BOOST_AUTO_TEST_CASE(a_top_logo_heads_the_receipt_after_a_cut) {
  const std::string logo = graphics("C0AB\001\010\000\001\0001\377"s) + counted("\034(E", ">\002AB2\000"s);
  BOOST_TEST(receipt_job(logo + "A\n\035V\000"s).sheets.size() == 1U);
  BOOST_TEST(receipt_job(logo + "A\n\035V\000B\n"s).sheets.at(1)->elements.at(0).box == (Box{504, 0, 8, 1}));
}

// ISO/IEC 18004: version 1 has 21 modules and holds 17 bytes at level L, but 7 at level H.
BOOST_AUTO_TEST_CASE(a_qr_code_is_its_modules_times_their_size) {
  const std::string stored = symbol("1C\005") + symbol("1P0abcdefgh");
  BOOST_TEST(box(stored + symbol("1Q0")) == (Box{0, 0, 105, 105}));
  BOOST_TEST(box(stored + symbol("1E3") + symbol("1Q0")).width == 125);
  BOOST_TEST(receipt_job(stored + symbol("1R0")).replies == "76105\037105\0371\0370\0"s);
  BOOST_TEST(codes(receipt_job(stored + symbol("0Q0"))) == "deleted@24 ");
}

BOOST_AUTO_TEST_CASE(pdf417_and_data_matrix_have_the_shape_that_is_set) {
  const std::string shape = symbol("0A\002") + symbol("0B\012") + symbol("0P0abc");
  BOOST_TEST(box(shape + symbol("0Q0")).size() == (Size{3 * (17 * 6 + 1), 10 * 9}));
  BOOST_TEST(box(shape + symbol("0F\001") + symbol("0Q0")).width == 3 * (17 * 4 + 1));
  BOOST_TEST(box(symbol("6B1\014\044") + symbol("6P0abc") + symbol("6Q0"), 0, "epson-tm-t20iii").size() ==
             (Size{108, 36}));
  BOOST_TEST(codes(receipt_job(symbol("6Q0"))) == "not-on-model@0 ");
}

BOOST_AUTO_TEST_CASE(a_wrong_check_digit_is_printed_as_it_is) {
  const Bitmap right = receipt("\035kC\0154006381333931").bitmap;
  const Bitmap wrong = receipt("\035kC\0154006381333930").bitmap;
  BOOST_TEST((right.cropped({0, 0, 3 * 85, 1}) == wrong.cropped({0, 0, 3 * 85, 1})));
  BOOST_TEST(picture(wrong.cropped({3 * 85, 0, 21, 1})) == "#########......###...\n");
}

BOOST_AUTO_TEST_CASE(a_macro_prints_as_it_is_recorded_and_outlasts_a_reset) {
  BOOST_TEST(texts(receipt("\035:A\n\035:\033@\035^\002\000\000"s)) == "A|A|A");
  BOOST_TEST(texts(receipt("\035:A\n\035^\001\000\000\035^\001\000\000"s)) == "A");
}

BOOST_AUTO_TEST_CASE(a_real_time_command_acts_within_other_data_and_stays_part_of_it) {
  const Printout printout = receipt_job("\035v0\000\003\000\001\000\020\004\002"s);
  BOOST_TEST(printout.replies == "\x12");
  BOOST_TEST(printout.sheets.at(0)->bitmap.black_dots() == 3);
  BOOST_TEST(answer("\033=\000\020\004\001\035r\001"s) == "12");
  // It also rescues a printer that waits for the rest of an image.
  BOOST_TEST(texts(receipt("\035v0\000\377\000\377\000\020\024\010\001\003\024\001\006\002\010A\n"s)) == "A");
}

BOOST_AUTO_TEST_CASE(the_automatic_status_follows_only_what_is_watched) {
  Interpreter interpreter(load_model("epson-tm-t88v"));
  interpreter.feed("\035a\010");
  interpreter.undergo(Action::cover_open);
  interpreter.undergo(Action::paper_low);
  BOOST_TEST(to_hex(interpreter.take().replies) == "1000000038000300");
}

BOOST_AUTO_TEST_CASE(set_up_works_only_in_its_mode_and_lasts) {
  BOOST_TEST(receipt(setup("\005\003\002\000"s) + "A\n").bitmap.width() == 360);
  BOOST_TEST(receipt(counted("\035(E", "\005\003\002\000"s) + "A\n").bitmap.width() == 512);
  BOOST_TEST(texts(receipt(setup("\005\011\003\000"s) + "\033@#\n")) == "£");
  BOOST_TEST(receipt_job("\034g1\000\005\000\000\000\002\000ab\034g2\000\006\000\000\000\001\000"s).replies == "_b\0"s);
}

BOOST_AUTO_TEST_CASE(an_unknown_family_is_skipped_by_its_length) {
  const Printout printout = receipt_job(counted("\035(z", "abc") + "A\n");
  BOOST_TEST(codes(printout) == "unknown-command@0 ");
  BOOST_TEST(texts(*printout.sheets.at(0)) == "A");
}

BOOST_AUTO_TEST_SUITE_END()
