#include "harness/inspect/symbols/sampler.hpp"

#include <array>
#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {

Sampler::Sampler(const cv::Mat1b& darkness, cv::Point2d corner) : pixels_(darkness), corner_(corner) {
  cv::integral(darkness, sums_, CV_64F);
}

double Sampler::sum_before(double x, double y) const {
  x = std::clamp<double>((x - corner_.x) * view_scale, 0, pixels_.cols);
  y = std::clamp<double>((y - corner_.y) * view_scale, 0, pixels_.rows);
  const int column = std::min(static_cast<int>(x), pixels_.cols - 1);
  const int row = std::min(static_cast<int>(y), pixels_.rows - 1);
  const auto along = [&](const double* sums) {
    return sums[column] + (x - column) * (sums[column + 1] - sums[column]);
  };
  const double above = along(sums_[row]);
  return above + (y - row) * (along(sums_[row + 1]) - above);
}

double Sampler::mean(cv::Rect2d area) const {
  const cv::Point2d end = area.br();
  const double sum =
      sum_before(end.x, end.y) - sum_before(area.x, end.y) - sum_before(end.x, area.y) + sum_before(area.x, area.y);
  return sum / (area.area() * view_scale * view_scale);
}

double Sampler::through_aperture(cv::Point2d centre, double diameter) const {
  // A circle is cut into five strips of equal height, and each is replaced by a rectangle of its area.
  constexpr std::array strip_widths{0.559, 0.908, 0.993, 0.908, 0.559};
  const double height = diameter / strip_widths.size();
  double sum = 0;
  double weights = 0;
  double top = centre.y - diameter / 2;
  for (const double width : strip_widths) {
    sum += width * mean({centre.x - width * diameter / 2, top, width * diameter, height});
    weights += width;
    top += height;
  }
  return sum / weights;
}

std::vector<double> Sampler::profile(cv::Rect2d area) const {
  constexpr double step = 1.0 / view_scale;
  std::vector<double> values(std::max(cvRound(area.width * view_scale), 0));
  for (int i = 0; i < std::ssize(values); ++i) values[i] = mean({area.x + i * step, area.y, step, area.height});
  return values;
}

Sampler Sampler::sharpened(double optics, double heat) const {
  constexpr double optics_reach_dots = 0.4;
  constexpr double heat_reach_dots = 0.7;
  cv::Mat1f sharp;
  pixels_.convertTo(sharp, CV_32F);
  for (const auto& [amount, reach] : {std::pair(optics, optics_reach_dots), std::pair(heat, heat_reach_dots)}) {
    cv::Mat1f soft;
    cv::GaussianBlur(sharp, soft, {}, reach * view_scale);
    cv::addWeighted(sharp, 1 + amount, soft, -amount, 0, sharp);
  }
  cv::Mat1b tones;
  cv::normalize(sharp, tones, 0, 255, cv::NORM_MINMAX, CV_8U);
  return {tones, corner_};
}

}  // namespace dotproof::inspect
