#include "reference/symbols/micro_pdf417.hpp"

#include <zint.h>

#include <algorithm>
#include <array>
#include <random>
#include <unordered_map>

#include "reference/symbols/zint_modules.hpp"

// The packaged zint always takes the fewest rows. To get more, the codewords are read back from its symbol, padded,
// and written over those of a symbol of the wanted size, which brings the row address patterns.
namespace dotproof {
namespace {

struct Shape {
  int columns;
  int rows;
  int check_words;

  [[nodiscard]] int data_words() const { return columns * rows - check_words; }
  [[nodiscard]] int width() const { return 10 + 17 * columns + (columns > 2 ? 10 : 0) + 11; }
  /// Of a codeword. Symbols of three and four columns have a row address before the last two.
  [[nodiscard]] Point place(int index) const {
    const int column = index % columns;
    return {10 + 17 * column + (columns > 2 && column >= columns - 2 ? 10 : 0), index / columns};
  }
};

// ISO/IEC 24728, table 1.
constexpr std::array<Shape, 34> shapes{{{1, 11, 7},  {1, 14, 7},  {1, 17, 7},  {1, 20, 8},  {1, 24, 8},  {1, 28, 8},
                                        {2, 8, 8},   {2, 11, 9},  {2, 14, 9},  {2, 17, 10}, {2, 20, 11}, {2, 23, 13},
                                        {2, 26, 15}, {3, 6, 12},  {3, 8, 14},  {3, 10, 16}, {3, 12, 18}, {3, 15, 21},
                                        {3, 20, 26}, {3, 26, 32}, {3, 32, 38}, {3, 38, 44}, {3, 44, 50}, {4, 4, 8},
                                        {4, 6, 12},  {4, 8, 14},  {4, 10, 16}, {4, 12, 18}, {4, 15, 21}, {4, 20, 26},
                                        {4, 26, 32}, {4, 32, 38}, {4, 38, 44}, {4, 44, 50}}};

constexpr int modulus = 929;
constexpr int pad = 900;
constexpr int word_modules = 17;

/// The bars of each codeword, in each of the three clusters.
using Patterns = std::array<std::array<unsigned, modulus>, 3>;

/// ISO/IEC 15438, annex A: the remainder by a generator whose roots are the powers of 3, negated.
void append_check_words(std::vector<int>& words, int count) {
  std::vector<int> generator{1};
  for (int i = 0, root = 3; i < count; ++i, root = root * 3 % modulus) {
    generator.push_back(0);
    for (std::size_t j = generator.size() - 1; j > 0; --j)
      generator[j] = (generator[j] + generator[j - 1] * (modulus - root)) % modulus;
  }
  std::vector<int> rest = words;
  rest.insert(rest.end(), generator.size() - 1, 0);
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (int j = 1; j <= count; ++j) rest[i + j] = (rest[i + j] + generator[j] * (modulus - rest[i])) % modulus;
  }
  for (std::size_t i = words.size(); i < rest.size(); ++i) words.push_back((modulus - rest[i]) % modulus);
}

unsigned pattern_at(const Bitmap& modules, Point at) {
  unsigned pattern = 0;
  for (int i = 0; i < word_modules; ++i) pattern = (pattern << 1U) | (modules.at(at.x + i, at.y) ? 1U : 0U);
  return pattern;
}

/// The patterns follow no formula, and zint keeps its table to itself. They are collected from PDF417 symbols whose
/// codewords are known: a length, a latch to bytes, five words for six bytes, and 512 check words.
Patterns collect_patterns() {
  constexpr int columns = 10;
  constexpr int level = 8;
  constexpr int latch_to_bytes = 924;
  constexpr int most_symbols = 400;
  Patterns patterns{};
  std::minstd_rand random(1);
  for (int missing = 3 * modulus, symbols = 0; missing > 0; ++symbols) {
    if (symbols == most_symbols) throw std::logic_error("zint's PDF417 does not show every codeword");
    std::string bytes;
    long long number = 0;
    for (int i = 0; i < 6; ++i) {
      bytes += static_cast<char>(0x80 + random() % 0x80);
      number = number * 256 + static_cast<unsigned char>(bytes.back());
    }
    std::vector<int> words{8, latch_to_bytes, 0, 0, 0, 0, 0, pad};
    for (int i = 6; i >= 2; --i, number /= pad) words[i] = static_cast<int>(number % pad);
    append_check_words(words, 2 << level);
    const Bitmap modules = zint_modules({BARCODE_PDF417, level, columns}, bytes).modules;
    for (int i = 0; i < std::ssize(words); ++i) {
      const unsigned seen = pattern_at(modules, {word_modules * (2 + i % columns), i / columns});
      unsigned& known = patterns.at(i / columns % 3).at(words[i]);
      if (known != 0 && known != seen) throw std::logic_error("zint's PDF417 has other codewords than expected");
      missing -= known == 0 ? 1 : 0;
      known = seen;
    }
  }
  return patterns;
}

const Patterns& patterns() {
  static const Patterns all = collect_patterns();
  return all;
}

struct Word {
  int cluster;
  int value;
};

const std::unordered_map<unsigned, Word>& words_by_pattern() {
  static const auto all = [] {
    std::unordered_map<unsigned, Word> words;
    for (int cluster = 0; cluster < 3; ++cluster) {
      for (int value = 0; value < modulus; ++value) words[patterns().at(cluster).at(value)] = {cluster, value};
    }
    return words;
  }();
  return all;
}

Word word_at(const Bitmap& modules, Point at) {
  const auto found = words_by_pattern().find(pattern_at(modules, at));
  if (found == words_by_pattern().end()) throw std::logic_error("zint's MicroPDF417 has a pattern that is no codeword");
  return found->second;
}

Bitmap fewest_rows(std::string_view data, int columns) {
  return zint_modules({BARCODE_MICROPDF417, -1, columns}, data).modules;
}

Bitmap padded(const Bitmap& small, const Shape& shape) {
  const Shape& from = *std::ranges::find_if(
      shapes, [&](const Shape& each) { return each.columns == shape.columns && each.rows == small.height(); });
  std::vector<int> words(shape.data_words(), pad);
  for (int i = 0; i < from.data_words(); ++i) words[i] = word_at(small, from.place(i)).value;
  append_check_words(words, shape.check_words);
  // After the latch to text, two capitals take one word.
  Bitmap modules = fewest_rows(std::string(2 * static_cast<std::size_t>(shape.data_words() - 1), 'A'), shape.columns);
  for (int i = 0; i < std::ssize(words); ++i) {
    const Point at = shape.place(i);
    const unsigned pattern = patterns().at(word_at(modules, at).cluster).at(words[i]);
    for (int x = 0; x < word_modules; ++x) modules.set(at.x + x, at.y, ((pattern >> (word_modules - 1 - x)) & 1U) != 0);
  }
  return modules;
}

DrawnSymbol drawn_from(const Bitmap& modules, std::string_view data, RowSizes sizes) {
  DrawnSymbol drawn = DrawnSymbol::with_choice(Symbology::micro_pdf417, data, sizes.module,
                                               modules.magnified({sizes.module, sizes.row_height}));
  drawn.symbol.has_fixed_outline = true;
  return drawn;
}

}  // namespace

DrawnSymbol draw_micro_pdf417(std::string_view data, int columns, RowSizes sizes) {
  return drawn_from(fewest_rows(data, columns), data, sizes);
}

DrawnSymbol draw_micro_pdf417_of_size(std::string_view data, int size, RowSizes sizes) {
  const Shape& shape = shapes.at(size);
  const Bitmap small = fewest_rows(data, shape.columns);
  if (small.width() != shape.width() || small.height() > shape.rows)
    throw SymbolError("the data does not fit this mode");
  return drawn_from(small.height() == shape.rows ? small : padded(small, shape), data, sizes);
}

std::optional<int> micro_pdf417_check_words(int columns, int rows) {
  for (const Shape& shape : shapes) {
    if (shape.columns == columns && shape.rows == rows) return shape.check_words;
  }
  return std::nullopt;
}

std::optional<int> pdf417_word_at(const Bitmap& modules, Point at) {
  const auto found = words_by_pattern().find(pattern_at(modules, at));
  return found == words_by_pattern().end() ? std::nullopt : std::optional(found->second.value);
}

}  // namespace dotproof
