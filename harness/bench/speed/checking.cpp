#include <fmt/core.h>
#include <png.h>

#include <opencv2/core.hpp>

#include "harness/bench/speed/cost.hpp"
#include "harness/bench/speed/parts.hpp"
#include "harness/bench/speed/workloads.hpp"
#include "harness/suite/notation.hpp"
#include "reference/input/file.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::bench {
namespace {

constexpr int check_rounds = 5;
constexpr double most_times_odiff = 2;
constexpr double most_megabytes = 250;
constexpr int odiff_found_differences = 22;

/// With libpng's usual filters and compression, as a scanner's program saves it.
void save_scan(const cv::Mat& image, const std::filesystem::path& path) {
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  png.width = image.cols;
  png.height = image.rows;
  png.format = image.channels() == 1 ? PNG_FORMAT_GRAY : PNG_FORMAT_RGB;
  if (png_image_write_to_file(&png, path.c_str(), 0, image.data, static_cast<int>(image.step), nullptr) == 0)
    throw std::runtime_error(fmt::format("{}: {}", path.string(), png.message));
}

/// Slightly yellow paper, and noise of its own in each colour.
cv::Mat in_colour(const cv::Mat1b& grey) {
  cv::Mat noise(grey.size(), CV_8SC3);
  cv::RNG(1).fill(noise, cv::RNG::NORMAL, cv::Scalar(2, 0, -5), cv::Scalar::all(1));
  cv::Mat colour;
  cv::merge(std::vector<cv::Mat>(3, grey), colour);
  cv::add(colour, noise, colour, cv::noArray(), CV_8U);
  return colour;
}

/// Two prints of the job, cut to one size, as odiff needs them.
void scan_twice(const std::string& job, const std::string& model, const std::filesystem::path& folder) {
  const std::array scans{scan_of(job, model, 1), scan_of(job, model, 2)};
  const cv::Size size{std::min(scans[0].cols, scans[1].cols), std::min(scans[0].rows, scans[1].rows)};
  for (std::size_t i = 0; i < scans.size(); ++i) {
    const cv::Mat1b grey = scans.at(i)({cv::Point(scans.at(i).size() - size) / 2, size});
    save_scan(grey, folder / fmt::format("{}-grey.png", i));
    save_scan(in_colour(grey), folder / fmt::format("{}-colour.png", i));
    write_file(folder / fmt::format("{}-grey.jpg", i), rig::encode_jpeg(grey, 90));
  }
}

bool compare_with_odiff(const std::string& name, const std::string& text, const std::string& model,
                        const std::filesystem::path& folder) {
  const std::string job = suite::slcs_bytes(text);
  write_file(folder / "label.slcs", job);
  apart([&] { scan_twice(job, model, folder); });
  bool is_met = true;
  for (const std::string kind : {"grey.png", "colour.png", "grey.jpg"}) {
    std::vector<Cost> ours;
    std::vector<Cost> theirs;
    for (int round = 0; round < check_rounds; ++round) {
      ours.push_back(cost_of({dotproof_program(), "check", "label.slcs", "0-" + kind, "--model", model}, folder));
      theirs.push_back(cost_of({"odiff", "0-" + kind, "1-" + kind}, folder, odiff_found_differences));
    }
    const Cost check = typical(ours);
    const double odiff = typical(theirs).cpu_seconds;
    is_met &= report(fmt::format("{}, {}: {:.0f} ms, odiff {:.0f} ms, ratio {:.2f}; {:.0f} MB", name, kind,
                                 1000 * check.cpu_seconds, 1000 * odiff, check.cpu_seconds / odiff, check.megabytes),
                     fmt::format("at most {} and {} MB", most_times_odiff, most_megabytes),
                     check.cpu_seconds <= most_times_odiff * odiff && check.megabytes <= most_megabytes);
  }
  return is_met;
}

}  // namespace

bool measure_check(const std::filesystem::path& folder) {
  fmt::print("check: CPU time of the whole process, on simulated scans of 4 by 6 inches at 600 dpi; median of {}\n",
             check_rounds);
  bool is_met = compare_with_odiff("shipping label", shipping_label(), label_model, folder);
  if (const std::optional<std::string> sample = manual_label())
    is_met &= compare_with_odiff("the manual's label", *sample, manual_label_model, folder);
  return is_met;
}

}  // namespace dotproof::bench
