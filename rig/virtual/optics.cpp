#include "rig/virtual/optics.hpp"

#include <cmath>
#include <numbers>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "rig/capture/image_file.hpp"
#include "rig/capture/resample.hpp"
#include "rig/virtual/paper.hpp"

namespace dotproof::rig {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr int paper_border = 20;  // Unprintable paper around the sheet.
constexpr int tooth_samples = 4 * paper_samples_per_dot;
constexpr double desk_border = 24;
constexpr double wander_dots = 1000 / std::numbers::pi;
constexpr double camera_distance = 2;  // In diagonals of the paper.

/// cv::RNG starts alike for small seeds that are alike.
cv::RNG scrambled(std::uint64_t seed) {
  return {(seed + 1) * 0x9e3779b97f4a7c15U};
}

/// Follows a ray from the image to the paper, which lies in waves along the feed.
class Scene {
 public:
  Scene(cv::Size2d paper, const Optics& optics, cv::RNG& random)
      : paper_(paper),
        optics_(optics),
        distance_(camera_distance * std::hypot(paper.width, paper.height)),
        wavelength_(random.uniform(900.0, 1600.0)),
        phase_(random.uniform(0.0, turn)),
        tilt_towards_(random.uniform(0.0, turn)),
        cosine_(std::cos(optics.rotation_degrees * turn / 360)),
        sine_(std::sin(optics.rotation_degrees * turn / 360)) {
    const double spread =
        (1 + std::abs(optics.tilt_degrees) / 150) * (1 + optics.curl / distance_) * (1 + std::abs(optics.feed_stretch));
    const double border = desk_border + optics.curl * std::abs(std::tan(optics.tilt_degrees * turn / 360));
    const auto side = [&](double along, double across) {
      return cvRound((spread * (std::abs(cosine_) * along + std::abs(sine_) * across) + 2 * border) *
                     optics.pixels_per_dot);
    };
    image_ = {side(paper.width, paper.height), side(paper.height, paper.width)};
  }

  [[nodiscard]] cv::Size image() const { return image_; }

  [[nodiscard]] cv::Point2d to_paper(cv::Point2d pixel) const {
    const cv::Point2d seen = (pixel - cv::Point2d(image_.width, image_.height) / 2) / optics_.pixels_per_dot;
    const cv::Point2d upright{cosine_ * seen.x + sine_ * seen.y, cosine_ * seen.y - sine_ * seen.x};
    const cv::Point2d towards{std::cos(tilt_towards_), std::sin(tilt_towards_)};
    const double tilt = optics_.tilt_degrees * turn / 360;
    const double depth = 1 / (1 - upright.dot(towards) * std::tan(tilt) / distance_);
    cv::Point2d at = (upright + towards * upright.dot(towards) * (1 / std::cos(tilt) - 1)) * depth;
    const double height = optics_.curl * std::sin(turn * at.y / wavelength_ + phase_);
    at = at * (1 - height / distance_) - towards * height * std::tan(tilt);
    at += cv::Point2d(std::sin(at.y / wander_dots + 3 * phase_), std::sin(at.y / wander_dots + 5 * phase_)) *
          optics_.wander;
    at.y = at.y / (1 + optics_.feed_stretch) +
           optics_.feed_jitter * (std::sin(at.y / 9 + phase_) + std::sin(at.y / 23 + 2 * phase_));
    return at + cv::Point2d(paper_.width, paper_.height) / 2;
  }

 private:
  cv::Size2d paper_;
  Optics optics_;
  double distance_;
  double wavelength_;
  double phase_;
  double tilt_towards_;
  double cosine_;
  double sine_;
  cv::Size image_;
};

/// A maker's name, repeated aslant on the backing.
void show_backing(cv::Mat1b& darkness, double strength, cv::RNG& random) {
  constexpr int pitch = 70 * paper_samples_per_dot;
  cv::Mat1b backing(darkness.size() / 4, 0);
  for (int y = random.uniform(0, pitch), row = 0; y < darkness.rows; y += pitch, ++row) {
    for (int x = -row % 3 * pitch; x < darkness.cols; x += 3 * pitch)
      cv::putText(backing, "LINER", cv::Point(x, y) / 4, cv::FONT_HERSHEY_SIMPLEX, 1.2, 255 * strength, 3);
  }
  cv::GaussianBlur(backing, backing, {}, 1);
  cv::resize(backing, backing, darkness.size());
  darkness = cv::max(darkness, backing);
}

cv::Mat1b reflectance(const cv::Mat1b& darkness, const Optics& optics, cv::RNG& random) {
  const int border = paper_border * paper_samples_per_dot;
  cv::Mat1b paper;
  cv::copyMakeBorder(darkness, paper, border + optics.paper_before * paper_samples_per_dot,
                     border + optics.paper_after * paper_samples_per_dot, border, border, cv::BORDER_CONSTANT, 0);
  const double specks = optics.dust_per_million_dots * static_cast<double>(paper.total()) / 1e6 /
                        (paper_samples_per_dot * paper_samples_per_dot);
  for (int i = 0; i < specks; ++i) {
    const cv::Point at{random.uniform(0, paper.cols), random.uniform(0, paper.rows)};
    cv::circle(paper, at, random.uniform(1, 3), random.uniform(60, 200), cv::FILLED);
  }
  if (optics.show_through > 0) show_backing(paper, optics.show_through, random);
  paper.convertTo(paper, CV_8U, (optics.ink_grey - optics.paper_grey) / 255.0, optics.paper_grey);
  for (int x = 0; optics.torn && x < paper.cols; ++x)
    paper.col(x).rowRange(paper.rows - 1 - std::abs(x % (2 * tooth_samples) - tooth_samples), paper.rows) =
        optics.desk_grey;
  // A sensor sums the light over each pixel, which sampling alone would not do.
  const double pixel = paper_samples_per_dot / optics.pixels_per_dot;
  if (pixel > 1.2) cv::GaussianBlur(paper, paper, {}, 0.3 * pixel);
  return paper;
}

cv::Mat1b desk(cv::Size size, const Optics& optics, cv::RNG& random) {
  cv::Mat1b grain(size.height / 6 + 2, size.width / 40 + 2);
  random.fill(grain, cv::RNG::NORMAL, optics.desk_grey, optics.desk_texture);
  cv::resize(grain, grain, size, 0, 0, cv::INTER_LINEAR);
  const double per_dot = optics.pixels_per_dot;
  const int pitch = cvRound(optics.mat_grid * per_dot);
  for (int at = pitch / 2; pitch > 0 && at < std::max(size.width, size.height); at += pitch) {
    constexpr int line_grey = 200;
    cv::line(grain, {at, 0}, {at, size.height}, line_grey, cvRound(2 * per_dot));
    cv::line(grain, {0, at}, {size.width, at}, line_grey, cvRound(2 * per_dot));
  }
  for (int i = 0; i < optics.clutter; ++i) {
    const cv::Point from{random.uniform(0, size.width), random.uniform(0, size.height)};
    const cv::Point2d reach{random.uniform(-300.0, 300.0), random.uniform(-300.0, 300.0)};
    const int grey = random.uniform(10, 230);
    cv::line(grain, from, from + cv::Point(reach * per_dot), grey, cvRound(random.uniform(8.0, 60.0) * per_dot));
  }
  return grain;
}

void light(cv::Mat1b& image, const Optics& optics, cv::RNG& random) {
  constexpr int grid = 48;
  const double drift_angle = random.uniform(0.0, turn);
  const cv::Point2d shadow_at{random.uniform(0.2, 0.8), random.uniform(0.2, 0.8)};
  cv::Mat1b strength(grid, grid);
  for (int row = 0; row < grid; ++row) {
    for (int column = 0; column < grid; ++column) {
      const cv::Point2d at = cv::Point2d(column, row) / grid;
      const double drift = 0.5 + (at.x - 0.5) * std::cos(drift_angle) + (at.y - 0.5) * std::sin(drift_angle);
      const double shade = 1 / (1 + std::exp((cv::norm(at - shadow_at) - 0.25) / 0.03));
      strength(row, column) =
          cv::saturate_cast<std::uint8_t>(255 * (1 - optics.light_drift * drift) * (1 - optics.shadow * shade));
    }
  }
  cv::resize(strength, strength, image.size(), 0, 0, cv::INTER_LINEAR);
  cv::multiply(image, strength, image, 1.0 / 255);
}

/// Adds a small pattern, whose mean is `zero`, over and over.
void add_tiled(cv::Mat1b& image, const cv::Mat1b& pattern, int zero) {
  for (int y = 0; y < image.rows; y += pattern.rows) {
    for (int x = 0; x < image.cols; x += pattern.cols) {
      const cv::Mat1b part = image(cv::Rect({x, y}, pattern.size()) & cv::Rect({}, image.size()));
      cv::addWeighted(part, 1, pattern(cv::Rect({}, part.size())), 1, -zero, part);
    }
  }
}

void add_noise(cv::Mat1b& image, cv::RNG& random) {
  constexpr int zero = 8;
  cv::Mat1b noise(251, 509);
  random.fill(noise, cv::RNG::NORMAL, zero, 1);
  add_tiled(image, noise, zero);
}

/// What an office scanner does to make a page look crisp.
void enhance(cv::Mat1b& image, const Optics& optics) {
  if (optics.sharpening > 0) {
    cv::Mat1b soft;
    cv::GaussianBlur(image, soft, {7, 7}, 1.3);
    cv::addWeighted(image, 1 + optics.sharpening, soft, -optics.sharpening, 0, image);
  }
  if (optics.halftone > 0) {
    constexpr int zero = 128;
    cv::Mat1b screen(256, 256);
    for (int y = 0; y < screen.rows; ++y) {
      for (int x = 0; x < screen.cols; ++x)
        screen(y, x) = cv::saturate_cast<std::uint8_t>(zero + optics.halftone * std::cos((x + y) * turn / 4));
    }
    cv::Mat1b screened = image.clone();
    add_tiled(screened, screen, zero);
    screened.copyTo(image, image < (optics.paper_grey + optics.ink_grey) / 2.0);
  }
  if (optics.exposure != 1) image *= optics.exposure;
}

}  // namespace

Optics Optics::scanner(double pixels_per_dot, std::uint64_t seed) {
  cv::RNG random = scrambled(seed);
  Optics optics;
  optics.pixels_per_dot = pixels_per_dot;
  optics.rotation_degrees = random.uniform(-3.0, 3.0);
  optics.feed_stretch = random.uniform(-0.008, 0.008);
  optics.paper_grey = random.uniform(225, 251);
  optics.ink_grey = random.uniform(27, 61);
  return optics;
}

Optics Optics::camera(double pixels_per_dot, std::uint64_t seed) {
  cv::RNG random = scrambled(seed);
  Optics optics = scanner(pixels_per_dot, seed);
  optics.rotation_degrees = random.uniform(0.0, 360.0);
  optics.tilt_degrees = random.uniform(0.0, 12.0);
  optics.curl = random.uniform(0.0, 25.0);
  optics.blur_pixels = random.uniform(0.7, 1.2);
  optics.paper_grey = random.uniform(175, 236);
  optics.desk_grey = random.uniform(40, 120);
  optics.desk_texture = random.uniform(4.0, 22.0);
  optics.light_drift = random.uniform(0.04, 0.14);
  optics.shadow = random.uniform(0.0, 0.3);
  optics.jpeg_quality = random.uniform(75, 96);
  return optics;
}

cv::Mat1b capture_paper(const cv::Mat1b& darkness, const Optics& optics, std::uint64_t seed) {
  cv::RNG random = scrambled(~seed);
  const cv::Mat1b paper = reflectance(darkness, optics, random);
  const Scene scene(cv::Size2d(paper.size()) / static_cast<double>(paper_samples_per_dot), optics, random);
  const PointMap to_sample = [&scene](cv::Point2d pixel) { return scene.to_paper(pixel) * paper_samples_per_dot; };
  cv::Mat1b image = resample(paper, scene.image(), to_sample, optics.desk_texture > 0 ? 0 : optics.desk_grey);
  if (optics.desk_texture > 0) {
    // No paper is quite black, so black marks where the desk shows.
    const cv::Mat1b off_paper(image == 0);
    desk(image.size(), optics, random).copyTo(image, off_paper);
  }
  light(image, optics, random);
  cv::GaussianBlur(image, image, {}, optics.blur_pixels);
  add_noise(image, random);
  enhance(image, optics);
  return optics.jpeg_quality > 0 ? decode_image(encode_jpeg(image, optics.jpeg_quality), "simulated capture") : image;
}

}  // namespace dotproof::rig
