#include "harness/inspect/text/signs.hpp"

#include <fmt/core.h>

#include <complex>
#include <numbers>

namespace dotproof::inspect {
namespace {

constexpr std::size_t shortest_rule = 6;  // Cells.
constexpr int paper_level = 40;
// In shares of the cell. Stars stand anywhere from the middle to the height of capitals.
constexpr double most_off_across = 0.3;
constexpr double highest_sign = 0.27;
constexpr double highest_star = 0.12;
constexpr double lowest_sign = 0.72;
// Dashes that join up have no place across.
constexpr double least_ripple = 0.08;

}  // namespace

void judge_rule_of_signs(const RunImage& run, Judgement& judgement) {
  const std::vector<RunImage::Cell>& cells = run.cells();
  if (cells.size() < shortest_rule || run.text().style.reverse || run.text().style.underline > 0) return;
  const char32_t sign = cells[0].code;
  const auto is_sign = [sign](const RunImage::Cell& cell) { return cell.code == sign && cell.legible; };
  if (std::u32string_view(U"-=+*#").find(sign) == std::u32string_view::npos || !std::ranges::all_of(cells, is_sign))
    return;
  cv::Mat1f folded(cell_height, cell_width, 0.F);
  for (const RunImage::Cell& cell : cells)
    cv::add(folded, cv::Mat1b(window(run.ink(), cell.corner, folded.size()) - paper_level), folded, cv::noArray(),
            CV_32F);
  // What leaves a cell on one side enters it on the other, so the middle is taken round a circle.
  std::complex<double> across;
  double down = 0;
  const double ink = cv::sum(folded)[0];
  for (int y = 0; y < folded.rows; ++y) {
    for (int x = 0; x < folded.cols; ++x) {
      across += std::polar<double>(folded(y, x), 2 * std::numbers::pi * ((x + 0.5) / cell_width - 0.5));
      down += folded(y, x) * (y + 0.5) / cell_height;
    }
  }
  if (ink == 0) return;
  const bool off_across =
      std::abs(across) > least_ripple * ink && std::abs(std::arg(across)) > 2 * std::numbers::pi * most_off_across;
  const bool off_along = down < (sign == U'*' ? highest_star : highest_sign) * ink || down > lowest_sign * ink;
  if (!off_across && !off_along) return;
  const cv::Point2d direction = run.turn() * cv::Point2d(off_across ? 2 : 0, off_along ? 2 : 0);
  judgement.condemned.push_back(run.element().box.grown(run.text().style.cell().height / 2));
  judgement.add({Kind::shifted, run.element().box, run.index(),
                 fmt::format("the signs of \"{}\" lie at the edge of their cells", run.text().text()),
                 aspects_of_shift(direction)});
}

}  // namespace dotproof::inspect
