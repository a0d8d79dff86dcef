#include "harness/inspect/align/tracker.hpp"

#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>
#include <span>
#include <utility>

#include "harness/inspect/match.hpp"

namespace dotproof::inspect {
namespace {

// In pixels.
constexpr int tile_side = 16;
constexpr int widest_reach = 4;
constexpr int margin = tile_side / 2 + widest_reach;
constexpr double smoothing = 0.8;
constexpr double match_error = 0.3;

constexpr int most_tracking_rounds = 5;
constexpr std::size_t most_tiles = 700;
constexpr double least_contrast = 9;  // Standard deviation, in grey levels.
constexpr double least_tracking_score = 0.45;
constexpr double chance_score = 0.3;

cv::Rect grown(cv::Rect rect, int pixels) {
  return rect_of(box_of(rect).grown(pixels));
}

bool has_contrast(const cv::Mat1b& picture, cv::Rect area) {
  int sum = 0;
  int squares = 0;
  for (int y = area.y; y < area.br().y; ++y) {
    for (const int value : std::span(picture[y] + area.x, area.width)) {
      sum += value;
      squares += value * value;
    }
  }
  return 1.0 * squares / area.area() - std::pow(1.0 * sum / area.area(), 2) >= least_contrast * least_contrast;
}

}  // namespace

Tiles::Tiles(const Layer& picture, const Layer& ignored, Box domain, double pitch)
    : area_(domain.grown(cvCeil(margin * pitch))) {
  const cv::Size size{cvRound(area_.width / pitch), cvRound(area_.height / pitch)};
  pitch_ = {static_cast<double>(area_.width) / size.width, static_cast<double>(area_.height) / size.height};
  picture_ = resized(picture.cut(area_), size);
  cv::Mat1b cut(size, 0);
  if (!ignored.pixels.empty()) {
    kept_ = resized(ignored.cut(area_), size) == 0;
    cut = morphed(cv::Mat1b(~kept_), cv::MORPH_DILATE, {3, 3}) & kept_ & (picture_ > 127);
    picture_ &= kept_;
  }
  picture_ = blurred(picture_, smoothing);
  const cv::Mat1b edges = morphed(picture_, cv::MORPH_GRADIENT, {3, 3});
  for (int y = widest_reach; y + tile_side + widest_reach <= size.height; y += tile_side / 2) {
    for (int x = widest_reach; x + tile_side + widest_reach <= size.width; x += tile_side / 2) {
      const cv::Rect tile(x, y, tile_side, tile_side);
      // An edge that only grazes the tile would be half out of it after the least shift.
      if (!has_contrast(picture_, grown(tile, -2))) continue;
      const cv::Moments moments = cv::moments(edges(tile));
      tiles_.push_back({tile,
                        {area_.x + (x + 0.5 + moments.m10 / moments.m00) * pitch_.x,
                         area_.y + (y + 0.5 + moments.m01 / moments.m00) * pitch_.y},
                        cv::countNonZero(cut(grown(tile, 1))) > 0});
    }
  }
  cv::RNG random(1);
  while (tiles_.size() > most_tiles) {
    tiles_[random(static_cast<unsigned>(tiles_.size()))] = tiles_.back();
    tiles_.pop_back();
  }
}

cv::Mat1b Tiles::view(const InkMap& ink, const Warp& warp) const {
  cv::Mat1b seen = ink.view(warp, rect_of(area_), picture_.size());
  if (!kept_.empty()) seen &= kept_;
  return blurred(seen, smoothing);
}

bool Tiles::in_capture(const Tile& tile, const InkMap& ink, const Warp& warp) const {
  const cv::Point2d step = pitch_ * 2;
  const std::array corners{step, -step, cv::Point2d(step.x, -step.y), cv::Point2d(-step.x, step.y)};
  return std::ranges::all_of(corners, [&](cv::Point2d corner) { return ink.shows(warp(tile.dot + corner)); });
}

std::vector<Landmark> Tiles::find(const InkMap& ink, const Warp& warp, int reach, double least_score) const {
  const cv::Mat1b seen = view(ink, warp);
  std::vector<Landmark> landmarks;
  for (const Tile& tile : tiles_) {
    if (!in_capture(tile, ink, warp)) continue;
    const Match match = find_pattern(seen(grown(tile.pixels, reach)), picture_(tile.pixels));
    if (match.score < least_score) continue;
    const cv::Point2d shift{match.shift.x * pitch_.x, match.shift.y * pitch_.y};
    landmarks.push_back(
        {tile.dot, warp(tile.dot + shift), match.certainty, match_error * pitch_.x, std::pow(match.score, 2)});
    const cv::Point2d corner(area_.x + tile.pixels.x * pitch_.x, area_.y + tile.pixels.y * pitch_.y);
    landmarks.back().evidence = tile.has_false_edge ? 0 : 1;
    landmarks.back().area = box_of(cv::Rect(corner, corner + pitch_ * tile_side));
  }
  return landmarks;
}

double Tiles::agreement(const InkMap& ink, const Warp& warp) const {
  const cv::Mat1b seen = view(ink, warp);
  double sum = 0;
  for (const Tile& tile : tiles_) {
    const double score =
        std::max(correlation(seen(tile.pixels), picture_(tile.pixels)) - chance_score, 0.0) / (1 - chance_score);
    sum += in_capture(tile, ink, warp) ? score : std::max(score, 0.25);
  }
  return tiles_.empty() ? 0 : sum / static_cast<double>(tiles_.size());
}

std::optional<Warp> Tracker::follow(const InkMap& ink, Warp warp, double from, double to, Flex flex) {
  for (double pitch = from;; pitch = std::max(pitch / 2, to)) {
    // Each round brings more of a curled print within reach, until the warp comes to rest.
    for (int round = 0; round < most_tracking_rounds; ++round) {
      const std::vector<Landmark> landmarks = tiles(pitch).find(ink, warp, widest_reach, least_tracking_score);
      if (landmarks.empty()) return std::nullopt;
      const Warp before = std::exchange(warp, fit_warp(landmarks, warp, {flex}).warp);
      if (!warp.is_sane()) return std::nullopt;
      const auto moved = [&](const Landmark& landmark) {
        return cv::norm(warp(landmark.dot) - before(landmark.dot)) > pitch * warp.pixels_per_dot();
      };
      if (std::ranges::none_of(landmarks, moved)) break;
    }
    if (pitch <= to) return warp;
  }
}

const Tiles& Tracker::tiles(double pitch) {
  return tiles_.try_emplace(pitch, picture_, ignored_, domain_, pitch).first->second;
}

}  // namespace dotproof::inspect
