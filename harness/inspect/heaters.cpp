#include "harness/inspect/heaters.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

constexpr int flank = 3;           // Columns to either side that a column is compared with.
constexpr int least_rows = 12;     // Of solid print, for a column to be judged.
constexpr int least_deficit = 56;  // Of 255. The head's blocks differ by less than half of this.
constexpr double least_share = 0.85;

}  // namespace

void judge_heaters(const Layer& black, const cv::Mat1b& measured, const Layer& missing, Judgement& judgement) {
  const cv::Mat1b solid = morphed(black.pixels, cv::MORPH_ERODE, {2 * flank + 3, 3});
  std::vector<int> rows(solid.cols);
  std::vector<int> light_rows(solid.cols);
  std::vector<int> deficits(solid.cols);
  for (int y = 0; y < solid.rows; ++y) {
    for (int x = flank; x + flank < solid.cols; ++x) {
      if (solid(y, x) == 0) continue;
      const int deficit = std::min(measured(y, x - flank), measured(y, x + flank)) - measured(y, x);
      ++rows[x];
      light_rows[x] += deficit >= least_deficit ? 1 : 0;
      deficits[x] += deficit;
    }
  }
  for (int x = flank; x + flank < solid.cols; ++x) {
    const bool lightest = deficits[x] > deficits[x - 1] && deficits[x] >= deficits[x + 1];
    if (rows[x] < least_rows || light_rows[x] < least_share * rows[x] || !lightest) continue;
    const Box column{black.extent.x + x, black.extent.y, 1, black.extent.height};
    const Box box = box_of(cv::boundingRect(black.cut(column))).moved(column.corner());
    judgement.marks.part(column).setTo(static_cast<int>(Mark::missing), black.part(column));
    missing.fill(column.grown(1), 0);
    judgement.differences.push_back(
        {Kind::head, box, std::nullopt,
         fmt::format("column {} is {}% lighter than its neighbours in all solid print: a dead or dirty heater",
                     column.x, 100 * deficits[x] / (255 * rows[x]))});
  }
}

}  // namespace dotproof::inspect
