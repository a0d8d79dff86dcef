#include "reference/tests/bwipp.hpp"

using namespace dotproof;

// The symbologies that no packaged reader decodes are compared with BWIPP, an encoder that shares no code with zint.
namespace {

Bitmap ink_of(const std::string& command) {
  return label_job(command + "\r\nP1\r\n").sheets.at(0)->elements.at(0).ink;
}

/// The widths from the first bar to the last, a digit each; with `two_widths`, 1 for narrow and 2 for wide.
std::string digits_of(const std::vector<double>& widths, bool two_widths) {
  std::string text;
  for (const double width : widths) text += static_cast<char>('0' + (two_widths ? std::min(width, 2.0) : width));
  return text.substr(0, text.size() - (text.size() + 1) % 2);
}

std::vector<double> widths_of(const Bitmap& ink) {
  std::vector<double> widths;
  for (int x = 0; x < ink.width(); ++x) {
    if (x == 0 || ink.at(x, 0) != ink.at(x - 1, 0)) widths.push_back(0);
    ++widths.back();
  }
  return widths;
}

/// For each bar, whether it is as tall as the tallest.
std::string tall_bars(const std::vector<double>& heights) {
  std::string text;
  for (const double height : heights) text += height > 0.9 * std::ranges::max(heights) ? '1' : '0';
  return text;
}

std::vector<double> heights_of(const Bitmap& ink) {
  std::vector<double> heights;
  const auto height = [&ink](int x) { return static_cast<double>(ink.cropped({x, 0, 1, ink.height()}).black_dots()); };
  for (int x = 0; x < ink.width(); ++x) {
    if (height(x) > 0 && height(x - 1) == 0) heights.push_back(height(x));
  }
  return heights;
}

/// Without blank columns at the sides, and with each run of like rows as one.
std::string distinct_rows(const Bitmap& modules) {
  const Bitmap ink = modules.cropped(modules.ink_bounds());
  std::string rows;
  for (int y = 0; y < ink.height(); ++y) {
    const std::string row = picture(ink.cropped({0, y, ink.width(), 1}));
    if (!rows.ends_with(row)) rows += row;
  }
  return rows;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bwipp_test)

BOOST_AUTO_TEST_CASE(bars_have_the_same_widths) {
  struct Row {
    std::string command, encoder, data, options;
    bool two_widths;
  };
  const std::vector<Row> rows{{"B10,0,10,1,2,1,0,0,", "code11", "123-45", "includecheck", true},
                              {"B10,0,12,1,2,1,0,0,", "industrial2of5", "0123456789", "", true},
                              {"B10,0,13,1,2,1,0,0,", "matrix2of5", "0123456789", "", true},
                              {"B10,0,15,1,2,1,0,0,", "ean5", "52495", "", false},
                              {"B10,0,15,1,2,1,0,0,", "ean2", "07", "", false},
                              {"B30,0,M,1,2,1,0,0,0,0,", "msi", "0123456789", "", true},
                              {"B30,0,M,1,2,1,1,0,0,0,", "msi", "123456", "includecheck checktype=mod10", true},
                              {"B30,0,M,1,2,1,2,0,0,0,", "msi", "123456", "includecheck checktype=mod1010", true},
                              {"B30,0,M,1,2,1,3,0,0,0,", "msi", "123456", "includecheck checktype=mod1110", true},
                              {"B30,0,R,4,1,1,1,0,0,", "databarlimited", "0123456789012", "", false}};
  for (const Row& row : rows) {
    const bool limited = row.encoder == "databarlimited";
    std::vector<double> theirs = bwipp(row.encoder, limited ? "(01)" + row.data : row.data, row.options, "sbs");
    BOOST_TEST(digits_of(widths_of(ink_of(row.command + "'" + row.data + "'")), row.two_widths) ==
                   digits_of(theirs, row.two_widths),
               row.encoder);
  }
}

BOOST_AUTO_TEST_CASE(postal_bars_have_the_same_heights) {
  BOOST_TEST(tall_bars(heights_of(ink_of("B10,0,16,1,1,10,0,0,'12345'"))) ==
             tall_bars(bwipp("postnet", "12345", "", "bhs")));
  BOOST_TEST(tall_bars(heights_of(ink_of("B10,0,11,1,1,10,0,0,'40123456789'"))) ==
             tall_bars(bwipp("planet", "40123456789", "", "bhs")));
  const std::string mail = "0123456709498765432101234567891";
  BOOST_TEST(tall_bars(heights_of(ink_of("B30,0,I,0,0,'" + mail + "'"))) ==
             tall_bars(bwipp("onecode", mail, "", "bhs")));
}

BOOST_AUTO_TEST_CASE(an_aztec_rune_has_the_same_modules) {
  std::string theirs;
  for (const double module : bwipp("aztecrune", "25", "", "pixs"))
    theirs += std::string(module > 0 ? "#" : ".") + (theirs.size() % 12 == 10 ? "\n" : "");
  BOOST_TEST(picture(ink_of("B20,0,A,1,0,300,0,1,1,0,'25'")) == theirs);
}

// Makers differ in the stop pattern, which is left out.
BOOST_AUTO_TEST_CASE(plessey_has_the_same_start_data_and_check_bits) {
  constexpr std::size_t elements = 2 * (4 + 4 * 4 + 8);
  std::vector<double> theirs = bwipp("plessey", "12AB", "", "sbs");
  for (double& width : theirs) width = width > 2 ? 2 : 1;
  BOOST_TEST(digits_of(widths_of(ink_of("B30,0,P,1,2,1,0,0,0,'12AB'")), true).substr(0, elements) ==
             digits_of(theirs, true).substr(0, elements));
}

// The columns and rows are those of the manual's table. Codeword 900 is the latch to text, and 1 is "AB".
BOOST_AUTO_TEST_CASE(micro_pdf417_has_the_same_modules_in_all_34_modes) {
  const std::vector<std::vector<int>> rows{{11, 14, 17, 20, 24, 28},
                                           {8, 11, 14, 17, 20, 23, 26},
                                           {6, 8, 10, 12, 15, 20, 26, 32, 38, 44},
                                           {6, 8, 10, 12, 15, 20, 26, 32, 38, 44, 4}};
  const std::vector<int> widths{38, 55, 82, 99};
  int mode = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const int count : rows[i]) {
      const std::string options = "raw columns=" + std::to_string(i + 1) + " rows=" + std::to_string(count);
      BOOST_TEST(picture(ink_of("B20,0,B,2,1," + std::to_string(mode++) + ",0,'AB'")) ==
                     picture(bwipp_modules("micropdf417", "^900^001", options, widths[i]).magnified({2, 1})),
                 options);
    }
  }
  BOOST_TEST(mode == 34);
}

BOOST_AUTO_TEST_CASE(stacked_symbols_have_the_same_rows) {
  struct Row {
    std::string command, encoder, data, options;
    int width;
  };
  const std::vector<Row> rows{
      {"B20,0,F,1,2,4,0,7,0,'CODE 49'", "code49", "CODE 49", "", 81},
      {"B20,0,C,1,2,4,0,6,E,2,0,'Hello'", "codablockf", "Hello", "columns=6 rows=2", 123},
      {"B30,0,R,2,1,1,1,0,0,'0123456789012'", "databarstacked", "(01)01234567890128", "", 50},
      {"B30,0,R,3,1,1,1,0,0,'0123456789012'", "databarstackedomni", "(01)01234567890128", "", 50},
      {"B30,0,R,5,1,1,1,4,0,'(10)AB123456'", "databarexpandedstacked", "(10)AB123456", "segments=4", 102}};
  for (const Row& row : rows) {
    Bitmap theirs = bwipp_modules(row.encoder, row.data, row.options, row.width);
    // BWIPP draws Code 49's outer bars across the quiet zones too.
    if (row.encoder == "code49") theirs = theirs.cropped({10, 0, 70, theirs.height()});
    BOOST_TEST(distinct_rows(ink_of(row.command)) == distinct_rows(theirs));
  }
}

BOOST_AUTO_TEST_CASE(a_composite_component_has_the_same_rows) {
  const Bitmap theirs = bwipp_modules("gs1-cc", "(21)B34", "ccversion=a cccolumns=4", 99);
  const Bitmap ours = ink_of("B30,0,R,8,1,1,20,0,0,'400638133393|(21)B34'");
  BOOST_TEST(distinct_rows(ours.cropped({0, 0, ours.width(), 2 * theirs.height()})) == distinct_rows(theirs));
}

BOOST_AUTO_TEST_SUITE_END()
