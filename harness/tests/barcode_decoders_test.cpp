#include <zint.h>

#include "harness/inspect/symbols/bars/decoders.hpp"
#include "harness/inspect/symbols/codewords/compaction.hpp"
#include "harness/inspect/symbols/modules/modules.hpp"
#include "harness/inspect/symbols/modules/stacked_data.hpp"
#include "harness/tests/support.hpp"
#include "reference/symbols/databar.hpp"
#include "reference/symbols/linear.hpp"
#include "reference/symbols/matrix.hpp"
#include "reference/symbols/stacked.hpp"
#include "reference/symbols/zint_modules.hpp"
#include "reference/tests/bwipp.hpp"

using namespace dotproof;

// Our own decoders, on symbols from BWIPP, which shares no code with them or with the reference's encoder.
BOOST_AUTO_TEST_SUITE(barcode_decoders_test)

std::string stacked_text(Symbology symbology, const Bitmap& ink) {
  std::vector<int> heights;
  const Bitmap modules = inspect::distinct_rows(ink.cropped(ink.ink_bounds()), 1, &heights);
  return inspect::decode_stacked(symbology, modules, {heights.begin(), heights.end()}).text(symbology).value_or("-");
}

BOOST_AUTO_TEST_CASE(rows_of_bars) {
  struct Row {
    Symbology symbology;
    std::string encoder, data, options, check;
    double narrow = 1;  // Elements up to this width are narrow; 0 where they are modules.
  };
  const std::vector<Row> rows{{Symbology::code11, "code11", "0123456789-", "", ""},
                              {Symbology::industrial_2of5, "industrial2of5", "0123456789", "", ""},
                              {Symbology::standard_2of5, "matrix2of5", "0123456789", "", ""},
                              {Symbology::standard_2of5, "iata2of5", "0123456789", "", ""},
                              {Symbology::msi, "msi", "1234567", "includecheck checktype=mod10", "4"},
                              {Symbology::plessey, "plessey", "0189ABEF", "", "", 2},
                              {Symbology::add_on, "ean5", "52495", "", "", 0},
                              {Symbology::add_on, "ean2", "07", "", "", 0},
                              {Symbology::databar_limited, "databarlimited", "(01)15012345678907", "", "", 0}};
  for (const Row& row : rows) {
    std::vector<int> units;
    for (const double width : bwipp(row.encoder, row.data, row.options, "sbs"))
      units.push_back(row.narrow == 0 ? static_cast<int>(width) : width > row.narrow ? 2 : 1);
    units.resize(units.size() - (units.size() + 1) % 2);
    const std::string data = row.data.substr(row.data.starts_with('(') ? 4 : 0) + row.check;
    BOOST_TEST(inspect::decode_widths(row.symbology, units).value_or("-") == data, row.encoder);
    // One element of the other width is never another valid symbol.
    units[units.size() / 2] = units[units.size() / 2] == 1 ? 2 : 1;
    BOOST_TEST(inspect::decode_widths(row.symbology, units).value_or("-") != data, row.encoder);
  }
}

BOOST_AUTO_TEST_CASE(databar_limited_in_every_group_of_characters) {
  cv::RNG random(1);
  for (int i = 0; i < 300; ++i) {
    const std::string digits = std::to_string(i % 2) + std::to_string(random.uniform(1'000'000, 2'000'000)).substr(1) +
                               std::to_string(random.uniform(1'000'000, 2'000'000)).substr(1);
    const Bitmap ink = draw_databar(Carrier::limited, digits, "", {1}).ink;
    BOOST_TEST(inspect::decode_databar_limited(bar_widths(ink)).value_or("").substr(0, 13) == digits);
  }
}

BOOST_AUTO_TEST_CASE(stacked_symbols) {
  const std::string text = "Mixed case, 12345678901234567890 & [punctuation]!";
  BOOST_TEST(stacked_text(Symbology::pdf417, bwipp_modules("pdf417", text, "columns=3", 120)) == text);
  BOOST_TEST(stacked_text(Symbology::pdf417, bwipp_modules("pdf417compact", text, "columns=3", 86)) == text);
  BOOST_TEST(stacked_text(Symbology::micro_pdf417, bwipp_modules("micropdf417", text, "columns=3 rows=26", 82)) ==
             text);
  BOOST_TEST(stacked_text(Symbology::codablock_f, bwipp_modules("codablockf", text, "columns=10", 167)) == text);
  for (const std::string encoder : {"databarstacked", "databarstackedomni"}) {
    CHECK_CONTAINS(stacked_text(Symbology::databar_stacked, bwipp_modules(encoder, "(01)01234567890128", "", 50)),
                   "01234567890128");
  }
}

BOOST_AUTO_TEST_CASE(databar_expanded_in_rows_of_every_length) {
  for (const int segments : {2, 4, 6, 8}) {
    for (std::string lot = "AB1"; lot.size() < 20; lot += "X") {
      const Bitmap ink = draw_databar(Carrier::expanded, "(10)" + lot, "", {1, 1, 1, segments}).ink;
      BOOST_TEST(stacked_text(Symbology::databar_stacked, ink).ends_with(lot), segments << " " << lot);
    }
  }
  const Bitmap theirs =
      bwipp_modules("databarexpandedstacked", "(01)98898765432106(3202)012345(15)991231", "segments=4", 102);
  BOOST_TEST(stacked_text(Symbology::databar_stacked, theirs) == "(01)98898765432106(3202)012345(15)991231");
}

BOOST_AUTO_TEST_CASE(composite_components) {
  const auto component = [](const std::string& data, const std::string& options, int width) {
    const Bitmap rows = bwipp_modules("gs1-cc", data, options, width);
    Bitmap symbol({std::max(width, 100), rows.height() + 20});
    symbol.draw(rows, {});
    symbol.draw(draw_linear(Symbology::ean8, "9638507", {1, 1, 20}).ink, {0, rows.height()});
    return stacked_text(Symbology::composite, symbol);
  };
  BOOST_TEST(component("(21)B34", "ccversion=a cccolumns=2", 55) == "96385074|21B34");
  BOOST_TEST(component("(21)a-b(10)77", "ccversion=a cccolumns=3", 72) == "96385074|21a-b\0351077");
  BOOST_TEST(component("(17)261231(10)LOT7", "ccversion=a cccolumns=4", 99) == "96385074|1726123110LOT7");
  BOOST_TEST(component("(11)260102(21)5", "ccversion=b cccolumns=4", 99) == "96385074|11260102215");
  BOOST_TEST(component("(10)ABC123(21)xyz_9", "ccversion=b cccolumns=3", 82) == "96385074|10ABC123\03521xyz_9");
  BOOST_TEST(component("(90)1A2", "ccversion=a cccolumns=4", 99) == "-");
}

BOOST_AUTO_TEST_CASE(a_separator_is_not_taken_for_a_row_of_the_component) {
  const Bitmap ink = draw_databar(Carrier::stacked, "8463816171067", "(21)A12", {1}).ink;
  BOOST_TEST(stacked_text(Symbology::composite, ink) == "84638161710678|21A12");
}

/// With one module inverted, exactly one codeword must be found wrong.
template <typename Reader>
void require_one_wrong_word(Reader codewords_of, Bitmap modules) {
  const std::optional<inspect::Codewords> sound = codewords_of(modules);
  BOOST_REQUIRE_MESSAGE(sound, modules.size());
  const inspect::Codeword& last = sound->back().words.back();
  modules.fill(Box::at(last.modules.at(3), {1, 1}), Paint::toggle);
  const inspect::Codewords mended = codewords_of(modules).value();
  std::ptrdiff_t wrong = 0;
  for (const inspect::CodeBlock& block : mended)
    wrong += std::ranges::count(block.words, true, &inspect::Codeword::was_wrong);
  BOOST_TEST((wrong == 1 && mended.back().words.back().value == last.value), modules.size());
}

BOOST_AUTO_TEST_CASE(the_codewords_of_every_size_of_matrix_code_are_found) {
  for (int level = 1; level <= 4; ++level) {
    for (int version = 1; version <= 40; ++version) {
      const int mask = (1 + version % 8) << 8;
      require_one_wrong_word(inspect::qr_codewords, zint_modules({BARCODE_QRCODE, level, version, mask}, "a").modules);
    }
  }
  for (const int side :
       {10, 12, 14, 16, 18, 20, 22, 24, 26, 32, 36, 40, 44, 48, 52, 64, 72, 80, 88, 96, 104, 120, 132, 144})
    require_one_wrong_word(inspect::data_matrix_codewords, draw_data_matrix("42", 1, {side, side}).ink);
  for (const Size size : {Size{18, 8}, {32, 8}, {26, 12}, {36, 12}, {36, 16}, {48, 16}})
    require_one_wrong_word(inspect::data_matrix_codewords, draw_data_matrix("42", 1, size).ink);
  for (int layers = -4; layers <= 32; ++layers)
    require_one_wrong_word(inspect::aztec_codewords, draw_aztec("42", {0, std::abs(layers), layers < 0}, 1).ink);
  for (int level = 1; level <= 8; ++level)
    require_one_wrong_word(inspect::pdf417_codewords, draw_pdf417("42", {8, level, 0, level % 2 == 0}, {1, 1}).ink);
}

BOOST_AUTO_TEST_CASE(random_modules_are_no_symbol) {
  cv::RNG random(1);
  for (int i = 0; i < 300; ++i) {
    const std::array sizes{Size{21, 21}, Size{10, 10}, Size{15, 15}, Size{86, 6}, Size{55, 8}, Size{99, 12}};
    Bitmap modules(sizes.at(i % sizes.size()));
    for (int j = 0; j < modules.width() * modules.height(); ++j)
      modules.set(j % modules.width(), j / modules.width(), random.uniform(0, 2) == 0);
    BOOST_TEST((!inspect::qr_codewords(modules) && !inspect::data_matrix_codewords(modules) &&
                !inspect::aztec_codewords(modules)));
    for (const Symbology symbology :
         {Symbology::pdf417, Symbology::micro_pdf417, Symbology::codablock_f, Symbology::composite})
      BOOST_TEST(stacked_text(symbology, modules) == "-");
  }
}

BOOST_AUTO_TEST_SUITE_END()
