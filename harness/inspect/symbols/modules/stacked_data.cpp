#include "harness/inspect/symbols/modules/stacked_data.hpp"

#include "harness/inspect/symbols/bars/decoders.hpp"
#include "harness/inspect/symbols/codewords/compaction.hpp"
#include "harness/inspect/symbols/decode.hpp"
#include "reference/symbols/linear.hpp"

namespace dotproof::inspect {
namespace {

// The upper row of DataBar Stacked is five sevenths of the lower; a separator or a component's row is far less.
constexpr double least_share_of_tallest = 0.6;
constexpr std::size_t fewest_row_elements = 9;

Bitmap row_at(const Bitmap& modules, int y) {
  return modules.cropped({0, y, modules.width(), 1});
}

/// PDF417 begins with its length, and in text compaction.
std::vector<int> after_length(std::vector<int> words, bool latch_to_text) {
  constexpr int to_text = 900;
  if (words.empty() || words.front() < 1 || words.front() > std::ssize(words)) return {};
  words.resize(words.front());
  words.front() = to_text;
  return {words.begin() + (latch_to_text ? 0 : 1), words.end()};
}

/// The component is the rows at the top that begin and end alike; a separator row does not.
void decode_component(const Bitmap& modules, int bars_from, StackedData& data) {
  const Box first = row_at(modules, 0).ink_bounds();
  for (int rows = bars_from; rows >= 3 && !data.codewords; --rows) {
    data.word_modules = {first.x, 0, first.width, rows};
    const Bitmap part = modules.cropped(data.word_modules);
    // CC-B goes first: where the two have the same shape, its words pass the fewer checks of CC-A too.
    if ((data.codewords = micro_pdf417_codewords(part))) {
      data.words = expand_large_component(data_words_of(data.codewords->front()));
    } else if ((data.codewords = small_component_codewords(part))) {
      data.words = expand_small_component(data_words_of(data.codewords->front()));
    } else if ((data.codewords = pdf417_codewords(part))) {
      data.words = expand_large_component(after_length(data_words_of(data.codewords->front()), false));
    }
  }
}

/// ISO/IEC 24724, 7.2.8: each row of DataBar Expanded Stacked has guards of two modules. Where a row holds an even
/// number of pairs every second row is mirrored, except a last one with an odd number of finders, which is moved right.
Bitmap expanded_in_one_row(const Bitmap& modules, const std::vector<int>& rows) {
  constexpr int pair_modules = 49;
  constexpr std::size_t pair_elements = 21;
  const bool has_even_pairs = modules.width() / pair_modules % 2 == 0;
  std::vector<int> widths{1};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::vector<int> row = bar_widths(modules, rows[i]);
    // A guard's outer element is lost in the paper if it is a space. Data and finders come in 21 or 13 elements.
    const int lead = row_at(modules, rows[i]).ink_bounds().x + (i % 2 == 0 ? 1 : 0) -
                     row_at(modules, rows[0]).ink_bounds().x + (i % 2 == 0 ? 0 : 1);
    row.erase(row.begin(), row.begin() + (lead > 0 ? 1 : 2));
    const std::size_t spare = row.size() % pair_elements;
    row.resize(row.size() - (spare > 13 ? spare - 13 : spare));
    if (has_even_pairs && i % 2 == 1 && lead == 0) std::reverse(row.begin(), row.end());
    widths.insert(widths.end(), row.begin(), row.end());
  }
  widths.insert(widths.end(), {1, 1});
  return draw_bars(widths, 1);
}

/// Readers take the rows of a stacked DataBar for what they are once they stand side by side.
std::optional<std::string> decode_bar_rows(const Bitmap& modules, const std::vector<int>& rows) {
  constexpr int databar_row_modules = 50;
  std::vector<int> widths = bar_widths(modules, rows.front());
  if (rows.size() == 1) {
    if (std::optional<std::string> limited = decode_databar_limited(widths)) return limited;
  }
  const bool has_two_halves = rows.size() == 2 && row_at(modules, rows[1]).ink_bounds().width == databar_row_modules;
  if (has_two_halves) {
    // Where the halves were parted, the upper has gained a bar, and the lower a bar and a space.
    const std::vector<int> lower = bar_widths(modules, rows[1]);
    widths.pop_back();
    widths.insert(widths.end(), lower.begin() + 2, lower.end());
  }
  const std::optional<Decoded> decoded =
      decode_modules(rows.size() == 1 || has_two_halves ? draw_bars(widths, 1) : expanded_in_one_row(modules, rows));
  return decoded ? std::optional(decoded->data) : std::nullopt;
}

}  // namespace

std::optional<std::string> StackedData::text(Symbology symbology) const {
  if (symbology != Symbology::composite) return bars ? bars : words;
  return bars && words ? std::optional(*bars + "|" + *words) : std::nullopt;
}

std::vector<int> rows_of_bars(const Bitmap& modules, const std::vector<double>& heights) {
  std::vector<int> rows;
  double tallest = 0;
  for (int y = 0; y < modules.height(); ++y) {
    if (bar_widths(modules, y).size() < fewest_row_elements) continue;
    rows.push_back(y);
    tallest = std::max(tallest, heights[y]);
  }
  std::erase_if(rows, [&](int y) { return heights[y] < least_share_of_tallest * tallest; });
  return rows;
}

StackedData decode_stacked(Symbology symbology, const Bitmap& modules, const std::vector<double>& heights) {
  StackedData data;
  if (symbology == Symbology::pdf417 || symbology == Symbology::micro_pdf417) {
    const bool is_micro = symbology == Symbology::micro_pdf417;
    data.codewords = is_micro ? micro_pdf417_codewords(modules) : pdf417_codewords(modules);
    if (!data.codewords) return data;
    const std::vector<int> words = data_words_of(data.codewords->front());
    data.words = expand_pdf417(is_micro ? words : after_length(words, true));
    data.word_modules = modules.bounds();
    return data;
  }
  const std::vector<int> rows = rows_of_bars(modules, heights);
  if (rows.empty() || symbology == Symbology::code49) return data;
  if (symbology == Symbology::codablock_f) {
    std::vector<std::vector<int>> widths(rows.size());
    std::ranges::transform(rows, widths.begin(), [&modules](int y) { return bar_widths(modules, y); });
    data.bars = decode_codablock_f(widths);
    return data;
  }
  if (symbology == Symbology::composite) decode_component(modules, rows.front(), data);
  data.bars = decode_bar_rows(modules, rows);
  return data;
}

}  // namespace dotproof::inspect
