#include <bit>
#include <utility>

#include "harness/inspect/symbols/grades/module_grade.hpp"
#include "harness/inspect/symbols/grades/scan_grade.hpp"
#include "harness/inspect/symbols/modules/modules.hpp"
#include "harness/inspect/symbols/modules/stacked_data.hpp"
#include "harness/inspect/symbols/readout.hpp"

namespace dotproof::inspect {
namespace {

/// A reading with its like rows joined, and without blank columns at the sides.
struct Stack {
  Bitmap modules;
  std::vector<Row> rows;
  std::vector<int> grid_rows;  // The first row of the grid that each was read in.
  int first_column = 0;

  [[nodiscard]] std::vector<double> heights() const {
    std::vector<double> all(rows.size());
    std::ranges::transform(rows, all.begin(), &Row::height);
    return all;
  }
};

Stack stack_of(const Bitmap& modules, const std::vector<Row>& rows) {
  const Box ink = modules.ink_bounds();
  std::vector<int> runs;
  Stack stack{distinct_rows(modules.cropped(ink), 1, &runs), {}, {}, ink.x};
  int y = ink.y;
  for (const int run : runs) {
    const Row& last = rows[y + run - 1];
    stack.rows.push_back({rows[y].top, last.top + last.height - rows[y].top});
    stack.grid_rows.push_back(y);
    y += run;
  }
  return stack;
}

std::vector<Row> rows_in(const std::vector<int>& heights, double top, double scale) {
  std::vector<Row> rows;
  rows.reserve(heights.size());
  for (const int height : heights) rows.push_back({std::exchange(top, top + scale * height), scale * height});
  return rows;
}

/// Makers differ in how far the bearer bars and the separators of Code 49 reach.
Bitmap comparable(Symbology symbology, const Stack& stack) {
  if (symbology != Symbology::code49) return stack.modules;
  const std::vector<int> rows = rows_of_bars(stack.modules, stack.heights());
  Bitmap bars({stack.modules.width(), static_cast<int>(rows.size())});
  for (int y = 0; y < bars.height(); ++y) bars.draw(stack.modules.cropped({0, rows[y], bars.width(), 1}), {0, y});
  return bars.cropped(bars.ink_bounds());
}

/// The worst of its rows of bars, each graded as a linear symbol, and of its rows of codewords as a whole.
std::optional<reports::Grade> grade_stack(const SeenSymbol& seen, Symbology symbology, const Grid& grid,
                                          const Stack& stack, const StackedData& data) {
  std::vector<reports::Grade> grades;
  if (data.codewords) {
    ModuleSurvey survey{cv::Mat_<cv::Point2d>(data.word_modules.height, data.word_modules.width),
                        std::min(grid.module, stack.rows.front().height), data.codewords};
    for (int y = 0; y < survey.centres.rows; ++y) {
      for (int x = 0; x < survey.centres.cols; ++x)
        survey.centres(y, x) = grid.centres(stack.grid_rows[y], stack.first_column + data.word_modules.x + x);
    }
    survey.not_measured = {"the scans of start, stop and row address patterns", "codeword yield"};
    grades.push_back(grade_modules(seen.darkness, seen.contrast, survey));
  }
  if (symbology != Symbology::pdf417 && symbology != Symbology::micro_pdf417) {
    for (const int y : rows_of_bars(stack.modules, stack.heights())) {
      const cv::Rect2d row{seen.extent.x, stack.rows[y].top, seen.extent.width, stack.rows[y].height};
      const std::optional<Bars> bars =
          Bars::between(find_bar_edges(seen.darkness, inspection_band(row), grid.module < resolved_module_dots), false);
      if (!bars) return std::nullopt;
      grades.push_back(grade_scans(seen.darkness, seen.contrast, row, *bars));
    }
    if (symbology == Symbology::composite && !data.codewords) {
      for (reports::Grade& grade : grades) grade.not_measured.emplace_back("the composite component");
    }
  }
  if (grades.empty()) return std::nullopt;
  return std::ranges::min(grades, {}, &reports::Grade::value);
}

bool differ(const std::optional<std::string>& a, const std::optional<std::string>& b) {
  return a && b && *a != *b;
}

/// `due` is what the reference's own symbol decodes to.
Readout readout_of(const StackedData& data, const StackedData& due, const Symbol& symbol) {
  const Symbology symbology = symbol.symbology;
  Readout readout;
  const std::optional<std::string> text = data.text(symbology);
  // A job spells GS1 data in its own way, so what counts is that the reference's symbol reads the same.
  const bool is_gs1 = symbology == Symbology::composite || symbology == Symbology::databar_stacked;
  if (!text || (is_gs1 && !due.text(symbology))) {
    if (differ(data.bars, due.bars) || differ(data.words, due.words)) readout.modules = Readout::Modules::other;
    return readout;
  }
  std::string level;
  if (symbology == Symbology::pdf417 && data.codewords)
    level = std::to_string(std::countr_zero(static_cast<unsigned>(data.codewords->front().check_words)) - 1);
  readout.decoded =
      Decoded{std::string(name_of(symbology)), is_gs1 && text == due.text(symbology) ? symbol.data : *text, level};
  return readout;
}

}  // namespace

Readout read_stacked(const SeenSymbol& seen, const WantedSymbol& wanted) {
  const Symbology symbology = wanted.symbol.symbology;
  std::vector<int> heights;
  const Bitmap drawn = distinct_rows(wanted.ink, wanted.symbol.module, &heights);
  const Stack expected = stack_of(drawn, rows_in(heights, 0, 1));
  const StackedData due = decode_stacked(symbology, expected.modules, expected.heights());
  const Bitmap due_modules = comparable(symbology, expected);
  const ModuleEdges edges(seen.darkness, seen.extent);
  const Axis columns = edges.axis(ModuleEdges::across, wanted.symbol.module, drawn.width());

  Readout readout;
  readout.module = columns.pitch;
  Grid grid;
  const auto accept = [&](const Bitmap& modules) {
    if (modules.black_dots() == 0) return false;
    const Stack stack = stack_of(modules, grid.rows);
    const StackedData data = decode_stacked(symbology, stack.modules, stack.heights());
    Readout found = readout_of(data, due, wanted.symbol);
    if (nearly_same(comparable(symbology, stack), due_modules)) found.modules = Readout::Modules::same;
    if (!found.decoded && found.modules == Readout::Modules::unknown) return false;
    // Among the many readings of a fine grid one may pass a weak check by chance, so a wrong one is only kept in hand.
    const bool is_right =
        found.decoded ? found.decoded->data == wanted.symbol.data : found.modules == Readout::Modules::same;
    if (!is_right && (readout.decoded || (!found.decoded && readout.modules == Readout::Modules::other))) return false;
    readout = std::move(found);
    readout.module = columns.pitch;
    if (data.word_modules == stack.modules.bounds()) readout.row_height = seen.extent.height / stack.modules.height();
    readout.grade = grade_stack(seen, symbology, grid, stack, data);
    return is_right || !grid.is_fine();
  };
  // Thin rows can be read only where they are expected. Heat may add a dot to the height.
  const double slack = seen.extent.height - wanted.ink.height();
  const bool is_as_high = std::abs(slack) < resolved_module_dots;
  grid = edges.grid(columns,
                    is_as_high ? rows_in(heights, seen.extent.y + slack / 2, 1)
                               : rows_in(heights, seen.extent.y, seen.extent.height / wanted.ink.height()),
                    {});
  if (read_modules(seen.darkness, grid, accept)) return readout;
  grid = edges.grid(columns, find_rows(seen.darkness, columns, seen.extent), {});
  if (read_modules(seen.darkness, grid, accept)) return readout;
  if (!readout.decoded && has_library_reader(symbology)) readout.decoded = decode_crop(seen.image);
  return readout;
}

}  // namespace dotproof::inspect
