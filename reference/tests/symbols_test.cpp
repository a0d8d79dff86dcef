#include <zint.h>

#include "reference/symbols/code128.hpp"
#include "reference/symbols/maxicode.hpp"
#include "reference/symbols/qr.hpp"
#include "reference/symbols/zint_modules.hpp"
#include "reference/tests/support.hpp"

using namespace dotproof;

namespace {

constexpr BarSizes modules{1, 3, 1};

DrawnSymbol in_any_set(std::string_view text, Encoding encoding = Encoding::usual) {
  Code128 code;
  code.add_in_any_set(text, encoding);
  return code.draw(modules);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(symbols_test)

// The values 0 to 99 as data, and the rest as check characters, starts and changes of set.
BOOST_AUTO_TEST_CASE(code_128_agrees_with_zint_on_every_pattern) {
  for (int pair = 0; pair < 100; ++pair) {
    for (const std::string tail : {"00", "01", "02"}) {
      const std::string digits = std::to_string(100 + pair).substr(1) + tail;
      BOOST_TEST(picture(in_any_set(digits).ink) == picture(zint_modules({BARCODE_CODE128}, digits).modules));
    }
  }
  for (const std::string_view text : {"abc", "\t\r\n", "ab123456", "123456ab"}) {
    BOOST_TEST(picture(in_any_set(text).ink) == picture(zint_modules({BARCODE_CODE128}, text).modules));
  }
}

BOOST_AUTO_TEST_CASE(code_128_is_exact_only_when_the_job_picks_the_sets) {
  Code128 code;
  code.select(Code128::Set::b);
  code.add("1234");
  // Start, four characters and the check, of 11 modules each, and a stop of 13.
  BOOST_TEST(code.draw(modules).ink.width() == 6 * 11 + 13);
  BOOST_TEST(code.draw(modules).only_encoding);
  BOOST_TEST(in_any_set("1234").ink.width() == 4 * 11 + 13);
  BOOST_TEST(!in_any_set("1234").only_encoding);
  BOOST_TEST(in_any_set("123456", Encoding::alternative).ink.width() > in_any_set("123456").ink.width());
}

BOOST_AUTO_TEST_CASE(ean_8_has_the_patterns_of_the_standard) {
  // 9638507 weighs 3*9 + 6 + 3*3 + 8 + 3*5 + 0 + 3*7 = 86, so its check digit is 4.
  const DrawnSymbol drawn = draw_linear(Symbology::ean8, "9638507", modules);
  BOOST_TEST(drawn.symbol.data == "96385074");
  BOOST_TEST(picture(drawn.ink) ==
             "#.#"
             "...#.##"
             ".#.####"
             ".####.#"
             ".##.###"
             ".#.#."
             "#..###."
             "###..#."
             "#...#.."
             "#.###.."
             "#.#\n");
}

BOOST_AUTO_TEST_CASE(code_39_has_the_two_widths_asked_for) {
  // "*A*": three characters of six narrow and three wide elements, and two narrow gaps.
  BOOST_TEST(draw_linear(Symbology::code39, "A", {2, 7, 1}).ink.width() == 3 * (6 * 2 + 3 * 7) + 2 * 2);
  BOOST_TEST(draw_linear(Symbology::code39, "*A*", modules).symbol.data == "A");
}

BOOST_AUTO_TEST_CASE(upc_e_is_a_upc_a_with_its_zeros_suppressed) {
  BOOST_TEST(draw_linear(Symbology::upc_e, "04210000526", modules).symbol.data == "04252614");
  BOOST_TEST(draw_linear(Symbology::upc_e, "01234500007", modules).symbol.data == "01234572");
  BOOST_CHECK_THROW(draw_linear(Symbology::upc_e, "01234567890", modules), SymbolError);
}

BOOST_AUTO_TEST_CASE(data_that_does_not_fit_a_symbology_is_refused_not_mended) {
  BOOST_CHECK_THROW(draw_linear(Symbology::ean13, "12345", modules), SymbolError);
  BOOST_CHECK_THROW(draw_linear(Symbology::ean13, "4006381333930", modules), SymbolError);
  BOOST_CHECK_THROW(draw_linear(Symbology::code39, "lower", modules), SymbolError);
  BOOST_CHECK_THROW(draw_linear(Symbology::itf, "123", modules), SymbolError);
}

BOOST_AUTO_TEST_CASE(a_qr_code_takes_the_smallest_version_under_any_mask) {
  // Version 1 at level M holds 20 alphanumeric characters.
  BOOST_TEST(draw_qr(std::string(20, 'A'), 'M', 3, Encoding::usual).ink.size() == (Size{63, 63}));
  BOOST_TEST(draw_qr(std::string(21, 'A'), 'M', 3, Encoding::alternative).ink.size() == (Size{75, 75}));
  BOOST_TEST(picture(draw_qr("A", 'M', 1, Encoding::usual).ink) !=
             picture(draw_qr("A", 'M', 1, Encoding::alternative).ink));
}

BOOST_AUTO_TEST_CASE(a_maxicode_is_about_an_inch_square) {
  const DrawnSymbol drawn = draw_maxicode({2, "152382802", "840", "001", "HELLO"}, 203, Encoding::usual);
  BOOST_TEST(drawn.ink.width() == 211);  // 30 modules of 0.88 mm.
  BOOST_TEST(drawn.symbol.data == "152382802\035840\035001\035HELLO");
}

BOOST_AUTO_TEST_SUITE_END()
