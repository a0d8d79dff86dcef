#include "harness/inspect/align/search.hpp"

#include <numbers>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

constexpr double overview_side = 80;
constexpr double longest_overview = 320;
constexpr double finest_pitch = 2;  // Finer than this, the shapes of glyphs would count, and they are unknown.
constexpr int overview_margin = 4;
constexpr int most_scales = 28;
constexpr std::size_t kept_guesses = 6;
constexpr double max_size_ratio = 4;
constexpr double oblong = 1.25;
constexpr double sure_likeness = 0.85;
constexpr double same_place_pixels = 3;

/// The density of points, with what varies only slowly taken out, and of unit length. Its square root is used, so
/// that a line of text counts beside a solid block.
cv::Mat1f overview(const Cloud& cloud, cv::Rect2d bounds, cv::Point2d pitch) {
  cv::Mat1f density(cvCeil(bounds.height / pitch.y) + 2 * overview_margin,
                    cvCeil(bounds.width / pitch.x) + 2 * overview_margin, 0.F);
  for (const cv::Point2f& point : cloud.points) {
    const auto x = static_cast<float>((point.x - bounds.x) / pitch.x + overview_margin - 0.5);
    const auto y = static_cast<float>((point.y - bounds.y) / pitch.y + overview_margin - 0.5);
    const cv::Point cell{cvFloor(x), cvFloor(y)};
    if (!cv::Rect(0, 0, density.cols - 1, density.rows - 1).contains(cell)) continue;
    const float right = x - static_cast<float>(cell.x);
    const float down = y - static_cast<float>(cell.y);
    density(cell.y, cell.x) += (1 - right) * (1 - down);
    density(cell.y, cell.x + 1) += right * (1 - down);
    density(cell.y + 1, cell.x) += (1 - right) * down;
    density(cell.y + 1, cell.x + 1) += right * down;
  }
  cv::GaussianBlur(density, density, {}, 0.8, 0.8, cv::BORDER_CONSTANT);
  cv::sqrt(density, density);
  cv::Mat1f background;
  cv::blur(density, background, {11, 11}, {-1, -1}, cv::BORDER_CONSTANT);
  density -= 0.8 * background;
  density /= cv::norm(density);
  return density;
}

cv::Mat1f spectrum(const cv::Mat1f& image, cv::Size size) {
  cv::Mat1f padded(size, 0.F);
  image.copyTo(padded(cv::Rect({}, image.size())));
  cv::dft(padded, padded, 0, image.rows);
  return padded;
}

/// Takes dot `from` to point `to` of the unturned capture.
Warp placed(cv::Rect2d domain, double degrees, cv::Point2d scale, cv::Point2d from, cv::Point2d to) {
  const double cosine = std::cos(degrees * std::numbers::pi / 180);
  const double sine = std::sin(degrees * std::numbers::pi / 180);
  const cv::Matx33d turn{cosine, -sine, 0, sine, cosine, 0, 0, 0, 1};
  return {turn * cv::Matx33d{scale.x, 0, to.x - scale.x * from.x, 0, scale.y, to.y - scale.y * from.y, 0, 0, 1},
          domain};
}

cv::Point2d ratio(cv::Point2d a, cv::Point2d b) {
  return {a.x / b.x, a.y / b.y};
}

cv::Point2d extent(cv::Rect2d bounds) {
  return {bounds.width, bounds.height};
}

class Searcher {
 public:
  Searcher(const Cloud& expected, cv::Rect2d domain)
      : domain_(domain),
        bounds_(expected.bounds()),
        deviation_(expected.deviation()),
        pitch_(coarsest_pitch(domain.size())),
        pattern_(overview(expected, domain, {pitch_, pitch_})) {}

  void try_angle(const Cloud& seen, double degrees, double spread, std::vector<Guess>& guesses) {
    const Cloud upright = seen.unturned(degrees);
    const cv::Rect2d bounds = upright.bounds();
    for (const cv::Point2d& scale : scales(upright, bounds, spread)) {
      const cv::Point2d size_ratio = ratio(ratio(extent(bounds), scale), extent(domain_) + cv::Point2d(8, 8) * pitch_);
      if (!(std::max(size_ratio.x, size_ratio.y) < max_size_ratio * spread)) continue;
      const auto [offset, likeness] = best_offset(overview(upright, bounds, scale * pitch_));
      const cv::Point2d to = bounds.tl() + cv::Point2d(offset.x * scale.x, offset.y * scale.y) * pitch_;
      guesses.push_back({placed(domain_, degrees, scale, domain_.tl(), to), likeness});
    }
  }

  [[nodiscard]] bool same(const Warp& a, const Warp& b) const {
    const double near = same_place_pixels * pitch_ * a.pixels_per_dot();
    return cv::norm(a(domain_.tl()) - b(domain_.tl())) < near && cv::norm(a(domain_.br()) - b(domain_.br())) < near;
  }

 private:
  /// Even scales, for a print that lacks a part or has one too many, and the two uneven ones that make the clouds
  /// equally large, for an oblique view or a wrong feed.
  [[nodiscard]] std::vector<cv::Point2d> scales(const Cloud& upright, cv::Rect2d bounds, double spread) const {
    const cv::Point2d by_bounds = ratio(extent(bounds), extent(bounds_));
    const cv::Point2d by_deviation = ratio(upright.deviation(), deviation_);
    std::vector<cv::Point2d> result{by_bounds, by_deviation, {by_bounds.x, by_bounds.x}, {by_bounds.y, by_bounds.y}};
    const auto [low, high] = std::minmax({by_bounds.x, by_bounds.y, by_deviation.x, by_deviation.y});
    const double range = std::log(high / low * spread * spread);
    const double step = 4.0 / std::max(pattern_.cols, pattern_.rows);
    const int count = cvRound(std::clamp(range / step, 2.0, most_scales * spread));
    for (int i = 0; i <= count; ++i) result.push_back(cv::Point2d(1, 1) * (low / spread * std::exp(range * i / count)));
    return result;
  }

  std::pair<cv::Point, double> best_offset(const cv::Mat1f& image) {
    // The two must overlap by half, so half the usual padding keeps the circular correlation unambiguous.
    const auto side = [](int a, int b) {
      return cv::getOptimalDFTSize((std::max(a, b) + std::min(a, b) / 2 + 15) / 16 * 16);
    };
    const cv::Size size{side(image.cols, pattern_.cols), side(image.rows, pattern_.rows)};
    if (pattern_spectrum_.size() != size) pattern_spectrum_ = spectrum(pattern_, size);
    cv::Mat1f scores;
    cv::mulSpectrums(spectrum(image, size), pattern_spectrum_, scores, 0, true);
    cv::idft(scores, scores, cv::DFT_SCALE);
    double best = 0;
    cv::Point at;
    cv::minMaxLoc(scores, nullptr, &best, nullptr, &at);
    if (at.x > (image.cols - pattern_.cols + size.width) / 2) at.x -= size.width;
    if (at.y > (image.rows - pattern_.rows + size.height) / 2) at.y -= size.height;
    return {at, best};
  }

  cv::Rect2d domain_;
  cv::Rect2d bounds_;
  cv::Point2d deviation_;
  double pitch_;
  cv::Mat1f pattern_;
  cv::Mat1f pattern_spectrum_;
};

}  // namespace

double coarsest_pitch(cv::Size2d extent) {
  return std::max({std::sqrt(extent.area()) / overview_side, std::max(extent.width, extent.height) / longest_overview,
                   finest_pitch});
}

std::vector<Guess> search_placements(const Cloud& expected, const Cloud& seen, cv::Rect2d domain, double spread) {
  Searcher searcher(expected, domain);
  std::vector<Guess> guesses;
  const std::vector<double> angles = likely_angles(expected, seen);
  const bool is_oblong = std::max(domain.width, domain.height) > oblong * std::min(domain.width, domain.height);
  for (std::size_t i = 0; i < angles.size(); ++i) {
    // The first two are half a turn apart, and only they leave an oblong print its outline.
    if (i == 2 && is_oblong && !guesses.empty() &&
        std::ranges::max(guesses, {}, &Guess::likeness).likeness > sure_likeness)
      break;
    searcher.try_angle(seen, angles[i], spread, guesses);
  }
  std::ranges::stable_sort(guesses, std::greater<>(), &Guess::likeness);
  std::vector<Guess> distinct;
  for (const Guess& guess : guesses) {
    const auto same = [&](const Guess& kept) { return searcher.same(kept.warp, guess.warp); };
    if (distinct.size() < kept_guesses && std::ranges::none_of(distinct, same)) distinct.push_back(guess);
  }
  return distinct;
}

std::vector<Warp> placements_by_bounds(const Cloud& expected, const Cloud& seen, cv::Rect2d domain) {
  const cv::Rect2d wanted = expected.bounds();
  std::vector<Warp> warps;
  for (const double degrees : likely_angles(expected, seen)) {
    const cv::Rect2d found = seen.unturned(degrees).bounds();
    const cv::Point2d scale = ratio(extent(found), extent(wanted));
    warps.push_back(placed(domain, degrees, scale, wanted.tl(), found.tl()));
    warps.push_back(placed(domain, degrees, {scale.x, scale.x}, wanted.tl(), found.tl()));
  }
  return warps;
}

}  // namespace dotproof::inspect
