#include "harness/inspect/symbols/modules/grid.hpp"

#include <complex>
#include <numbers>

#include "harness/inspect/symbols/readout.hpp"

// Each edge is taken as an arrow that turns once in a module. If the spacing is right, they all point the same way.
namespace dotproof::inspect {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;
// The length of the mean arrow. Modules of two dots give over 0.7, and edges at random give under 0.3.
constexpr double least_agreement = 0.45;
// Whole fractions of the true spacing agree nearly as well as it does.
constexpr double share_of_best_agreement = 0.8;
constexpr double tile_modules = 8;  // Enough for some thirty edges each way.
constexpr int bins_per_dot = 8;

double along(cv::Point2d point, ModuleEdges::Direction direction) {
  return direction == ModuleEdges::across ? point.x : point.y;
}

/// Between the middles of the tiles; `share` is from 0 to 1 across all of them.
double interpolated(const cv::Mat1d& tiles, cv::Point2d share) {
  const double x = std::clamp<double>(share.x * tiles.cols - 0.5, 0, tiles.cols - 1);
  const double y = std::clamp<double>(share.y * tiles.rows - 0.5, 0, tiles.rows - 1);
  const auto in_row = [&](int row) { return std::lerp(tiles(row, cvFloor(x)), tiles(row, cvCeil(x)), x - cvFloor(x)); };
  return std::lerp(in_row(cvFloor(y)), in_row(cvCeil(y)), y - cvFloor(y));
}

}  // namespace

std::vector<Row> rows_of(const Axis& axis) {
  std::vector<Row> rows(axis.count);
  for (int i = 0; i < axis.count; ++i) rows[i] = {axis.start + i * axis.pitch, axis.pitch};
  return rows;
}

bool Grid::is_fine() const {
  return module < resolved_module_dots ||
         std::ranges::any_of(rows, [](const Row& row) { return row.height < resolved_module_dots; });
}

ModuleEdges::ModuleEdges(const Sampler& darkness, cv::Rect2d extent) : extent_(extent) {
  const cv::Mat1b& pixels = darkness.pixels();
  const cv::Point2d corner = (extent.tl() - darkness.corner()) * view_scale;
  const cv::Rect area = cv::Rect(cv::Point(corner) - cv::Point(2, 2) * view_scale,
                                 cv::Size(extent.size() * double{view_scale}) + cv::Size(4, 4) * view_scale) &
                        cv::Rect(1, 1, pixels.cols - 3, pixels.rows - 3);
  const double level = percentile(pixels(area), {}, 0.9) / 2.0;
  for (const Direction direction : {across, down}) {
    const cv::Point step = direction == across ? cv::Point(1, 0) : cv::Point(0, 1);
    for (int y = area.y; y < area.br().y; y += direction == across ? view_scale : 1) {
      for (int x = area.x; x < area.br().x; x += direction == across ? 1 : view_scale) {
        const cv::Point at(x, y);
        if ((pixels(at) < level) == (pixels(at + step) < level)) continue;
        const double beyond = (level - pixels(at)) / (pixels(at + step) - pixels(at));
        // A line that runs along an edge crosses the level often, but never steeply.
        const double slope = pixels(at + 2 * step) - pixels(at - step);
        const cv::Point2d place = cv::Point2d(x + 0.5, y + 0.5) + cv::Point2d(step) * beyond;
        edges_.at(direction).push_back({darkness.corner() + place / view_scale, slope * slope});
      }
    }
  }
}

std::optional<Axis> ModuleEdges::common_spacing(Direction direction) const {
  constexpr int oversampling = 8;
  constexpr double fewest_modules = 6;
  constexpr double least_pitch_dots = 1.75;
  constexpr double margin = 3;
  const double start = along(extent_.tl(), direction);
  const double length = along(extent_.br(), direction) - start;
  const int bins = cv::getOptimalDFTSize(cvCeil((length + 2 * margin) * bins_per_dot * oversampling));
  cv::Mat1f weights(1, bins, 0.F);
  for (const Edge& edge : edges_.at(direction)) {
    const int bin = std::clamp(cvRound((along(edge.at, direction) - start + margin) * bins_per_dot), 0, bins - 1);
    weights(bin) += static_cast<float>(edge.weight);
  }
  cv::Mat2f spectrum;
  cv::dft(weights, spectrum, cv::DFT_COMPLEX_OUTPUT);
  const auto agreement = [&spectrum](int turns) { return cv::norm(spectrum(turns)) / std::max(spectrum(0)[0], 1.F); };
  const double span = 1.0 * bins / bins_per_dot;
  const int first = cvCeil(fewest_modules * span / length);
  const int last = cvFloor(span / least_pitch_dots);
  double best = 0;
  for (int turns = first; turns <= last; ++turns) best = std::max(best, agreement(turns));
  if (best < least_agreement) return std::nullopt;
  int turns = first;
  while (turns < last && (agreement(turns) < share_of_best_agreement * best || agreement(turns + 1) > agreement(turns)))
    ++turns;
  const double before = agreement(turns - 1) - agreement(turns);
  const double after = agreement(turns + 1) - agreement(turns);
  const double nudge = before <= 0 && after < 0 ? (before - after) / (2 * (before + after)) : 0;
  const double pitch = span / (turns + nudge);

  std::complex<double> arrow;
  for (const Edge& edge : edges_.at(direction))
    arrow += std::polar(edge.weight, full_turn * (along(edge.at, direction) - start) / pitch);
  const double offset = pitch * std::arg(arrow) / full_turn;
  return Axis{start + offset, pitch, std::max(cvRound((length - offset) / pitch), 1)};
}

Axis ModuleEdges::axis(Direction direction, int expected_module, int expected_count) const {
  const double start = along(extent_.tl(), direction);
  const double length = along(extent_.br(), direction) - start;
  // The edges of one-dot modules are too blurred to agree, and in a small symbol they may on a false spacing.
  constexpr double length_error = 0.01;
  if (expected_module == 1 && std::abs(length - expected_count) < resolved_module_dots + length_error * length)
    return {start + (length - expected_count) / 2, 1, expected_count};
  if (const std::optional<Axis> found = common_spacing(direction)) return *found;
  // On curled paper the edges of a large symbol agree only tile by tile.
  const int count = std::max(cvRound(length / expected_module), 1);
  const Axis expected{start, length / count, count};
  double agreement = 0;
  std::ignore = offsets(direction, expected, tiles_for(expected_module), agreement);
  if (expected_module > 1 && agreement >= least_agreement) return expected;
  const int dots = std::max(cvRound(length), 1);
  return {start + (length - dots) / 2, 1, dots};
}

cv::Size ModuleEdges::tiles_for(double module) const {
  return {std::max(cvRound(extent_.width / module / tile_modules), 1),
          std::max(cvRound(extent_.height / module / tile_modules), 1)};
}

/// How far the edges in each tile lie from the axis, in dots.
cv::Mat1d ModuleEdges::offsets(Direction direction, const Axis& axis, cv::Size tiles, double& agreement) const {
  std::vector<std::complex<double>> arrows(tiles.area());
  std::vector<double> weights(tiles.area());
  double total = 1;
  for (const Edge& edge : edges_.at(direction)) {
    const int x = std::clamp(cvFloor((edge.at.x - extent_.x) / extent_.width * tiles.width), 0, tiles.width - 1);
    const int y = std::clamp(cvFloor((edge.at.y - extent_.y) / extent_.height * tiles.height), 0, tiles.height - 1);
    arrows[y * tiles.width + x] +=
        std::polar(edge.weight, full_turn * (along(edge.at, direction) - axis.start) / axis.pitch);
    weights[y * tiles.width + x] += edge.weight;
    total += edge.weight;
  }
  cv::Mat1d dots(tiles, 0.0);
  agreement = 0;
  for (int i = 0; i < tiles.area(); ++i) {
    // An arrow does not count its turns, so a tile is put nearest to its neighbour. One with few edges stays there.
    const double neighbour = i == 0 ? 0 : dots(i % tiles.width == 0 ? i - tiles.width : i - 1);
    const bool tells = std::abs(arrows[i]) > least_agreement * weights[i] && weights[i] > total / tiles.area() / 4;
    const double offset = axis.pitch * std::arg(arrows[i]) / full_turn;
    dots(i) = neighbour + (tells ? std::remainder(offset - neighbour, axis.pitch) : 0);
    agreement += std::abs(arrows[i]) / total;
  }
  return cv::Mat1d(dots - axis.pitch * std::round(cv::mean(dots)[0] / axis.pitch));
}

Grid ModuleEdges::grid(const Axis& columns, std::vector<Row> rows, const std::optional<Axis>& down_axis) const {
  Grid grid{cv::Mat_<cv::Point2d>(static_cast<int>(rows.size()), columns.count), columns.pitch, std::move(rows), {}};
  const cv::Size tiles = tiles_for(columns.pitch);
  const bool follows = columns.pitch >= resolved_module_dots;
  double agreement = 0;
  const cv::Mat1d right = follows ? offsets(across, columns, tiles, agreement) : cv::Mat1d(tiles, 0.0);
  const cv::Mat1d lower = follows && down_axis ? offsets(down, *down_axis, tiles, agreement) : cv::Mat1d(tiles, 0.0);
  if (follows && down_axis) {
    cv::Mat1d distances;
    cv::magnitude(right, lower, distances);
    grid.deviation = cv::norm(distances, cv::NORM_INF) / columns.pitch;
  }
  for (int y = 0; y < grid.centres.rows; ++y) {
    for (int x = 0; x < columns.count; ++x) {
      const cv::Point2d even{columns.start + (x + 0.5) * columns.pitch, grid.rows[y].top + grid.rows[y].height / 2};
      const cv::Point2d share{(even.x - extent_.x) / extent_.width, (even.y - extent_.y) / extent_.height};
      grid.centres(y, x) = even + cv::Point2d(interpolated(right, share), interpolated(lower, share));
    }
  }
  return grid;
}

std::vector<Row> find_rows(const Sampler& darkness, const Axis& columns, cv::Rect2d extent) {
  constexpr double step = 1.0 / view_scale;
  constexpr double least_change = 90;  // Of one column. Ragged edges and voids change it by less.
  constexpr double least_columns = 2;  // Two rows that differ at all differ in a bar and a space.
  const double reach = std::clamp(columns.pitch / 2, 1.0, 2.0);
  std::vector<double> changes(cvRound(extent.height / step));
  for (int i = 0; i < std::ssize(changes); ++i) {
    for (int column = 0; column < columns.count; ++column) {
      const cv::Rect2d below{columns.start + (column + 0.25) * columns.pitch, extent.y + i * step, columns.pitch / 2,
                             reach};
      const double change = std::abs(darkness.mean(below) - darkness.mean(below - cv::Point2d(0, reach)));
      if (change >= least_change) changes[i] += change;
    }
  }
  const int apart = cvCeil(std::max(0.6 * columns.pitch, 1.0) / step);
  std::vector<Row> rows{{extent.y, 0}};
  for (int i = apart; i + apart < std::ssize(changes); ++i) {
    const auto peak = std::max_element(changes.begin() + i - apart, changes.begin() + i + apart + 1);
    if (peak == changes.begin() + i && *peak > least_columns * least_change) rows.push_back({extent.y + i * step, 0});
  }
  for (std::size_t i = 0; i < rows.size(); ++i)
    rows[i].height = (i + 1 < rows.size() ? rows[i + 1].top : extent.br().y) - rows[i].top;
  return rows;
}

}  // namespace dotproof::inspect
