#include <array>
#include <map>

#include "harness/inspect/symbols/codewords/codewords.hpp"
#include "reference/symbols/micro_pdf417.hpp"

// ISO/IEC 15438 and 24728, and the components of 24723. A pattern that is no codeword counts as a wrong one.
namespace dotproof::inspect {
namespace {

constexpr int pdf417_word_modules = 17;

/// Row by row, the words that begin at `columns`.
std::optional<Codewords> words_in_columns(const Bitmap& modules, const std::vector<int>& columns, int check_words) {
  constexpr int pdf417_reserve = 2;
  CodeBlock block{{}, check_words, pdf417_reserve};
  int unknown = 0;
  for (int y = 0; y < modules.height(); ++y) {
    for (const int x : columns) {
      const std::optional<int> value = pdf417_word_at(modules, {x, y});
      unknown += value ? 0 : 1;
      Codeword& word = block.words.emplace_back(Codeword{value.value_or(0)});
      for (int i = 0; i < pdf417_word_modules; ++i) word.modules.push_back({x + i, y});
    }
  }
  // Words that are all unknown would be zeros, which pass any check.
  static const ReedSolomon code = ReedSolomon::of_pdf417();
  if (2 * unknown > check_words || !code.correct(block)) return std::nullopt;
  // A code is still a code with zeros after it, so a row that is no part of the symbol would be mended to zeros.
  const auto last_row = block.words.end() - std::ssize(columns);
  if (columns.size() > 1 &&
      std::all_of(last_row, block.words.end(), [](const Codeword& word) { return word.value == 0; }))
    return std::nullopt;
  return Codewords{std::move(block)};
}

/// By the width of the symbol. Row addresses of ten modules lie before, after and between the words.
const std::map<int, std::vector<int>>& micro_columns() {
  static const std::map<int, std::vector<int>> columns{
      {38, {10}}, {55, {10, 27}}, {82, {10, 37, 54}}, {99, {10, 27, 54, 71}}};
  return columns;
}

}  // namespace

std::optional<Codewords> pdf417_codewords(const Bitmap& modules) {
  constexpr int most_level = 8;
  if (modules.width() % pdf417_word_modules != 1) return std::nullopt;
  // The left indicator of every third row has the level. A truncated symbol ends with a word, and not with a stop.
  std::array<int, most_level + 2> votes{};
  int ending_in_words = 0;
  for (int y = 0; y < modules.height(); ++y) {
    const std::optional<int> indicator = pdf417_word_at(modules, {pdf417_word_modules, y});
    if (y % 3 == 1 && indicator) ++votes.at(*indicator % 30 / 3);
    ending_in_words += pdf417_word_at(modules, {modules.width() - pdf417_word_modules - 1, y}) ? 1 : 0;
  }
  const int end = modules.width() - 1 - (2 * ending_in_words > modules.height() ? 0 : 2 * pdf417_word_modules);
  std::vector<int> columns;
  for (int x = 2 * pdf417_word_modules; x < end; x += pdf417_word_modules) columns.push_back(x);
  return words_in_columns(modules, columns, 2 << (std::ranges::max_element(votes) - votes.begin()));
}

std::optional<Codewords> micro_pdf417_codewords(const Bitmap& modules) {
  const auto columns = micro_columns().find(modules.width());
  if (columns == micro_columns().end()) return std::nullopt;
  const std::optional<int> check_words =
      micro_pdf417_check_words(static_cast<int>(columns->second.size()), modules.height());
  return check_words ? words_in_columns(modules, columns->second, *check_words) : std::nullopt;
}

std::optional<Codewords> small_component_codewords(const Bitmap& modules) {
  // By width and rows. With three columns there is no row address on the left.
  static const std::map<std::pair<int, int>, int> check_words{
      {{55, 5}, 4},  {{55, 6}, 4}, {{55, 7}, 5}, {{55, 8}, 5}, {{55, 9}, 6}, {{55, 10}, 6},
      {{55, 12}, 7}, {{72, 4}, 4}, {{72, 5}, 5}, {{72, 6}, 6}, {{72, 7}, 7}, {{72, 8}, 7},
      {{99, 3}, 4},  {{99, 4}, 5}, {{99, 5}, 6}, {{99, 6}, 7}, {{99, 7}, 8}};
  const auto found = check_words.find({modules.width(), modules.height()});
  if (found == check_words.end()) return std::nullopt;
  return words_in_columns(modules, modules.width() == 72 ? std::vector{0, 27, 44} : micro_columns().at(modules.width()),
                          found->second);
}

}  // namespace dotproof::inspect
