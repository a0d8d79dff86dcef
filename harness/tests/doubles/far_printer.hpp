#pragma once

#include <deque>
#include <filesystem>
#include <functional>
#include <mutex>

#include "rig/virtual/firmware.hpp"
#include "rig/virtual/optics.hpp"

namespace dotproof {

/// As the virtual paper and a scanner that sees no edge of it show a sheet.
cv::Mat1b scan_of(const Bitmap& dots, rig::Optics optics, std::uint64_t seed);
rig::Optics flatbed(double pixels_per_dot, std::uint64_t seed);

/// The images in rows of so many, on a lid of that grey.
cv::Mat1b page_of(const std::vector<cv::Mat1b>& images, int columns, int grey);

/// With the header on three lines, as SANE's pnm backend needs it.
std::string encode_pgm(const cv::Mat1b& image);

/// The virtual firmware at the far end of any link, whose last few sheets lie on a scanner.
class FarPrinter {
 public:
  FarPrinter(const std::string& model, const std::vector<std::string>& faults);

  /// Gets a new page whenever a sheet has been printed.
  void on_page(std::size_t sheets, std::function<void(const cv::Mat1b&)> show);
  /// Returns the reply.
  std::string feed(std::string_view bytes);
  std::string undergo(Action action);

  [[nodiscard]] std::string received() const;
  /// As the last SP has set it.
  [[nodiscard]] std::string port() const;

 private:
  std::string deliver(const Printout& printout);

  mutable std::mutex mutex_;
  Model model_;
  rig::Firmware firmware_;
  std::string received_;
  std::string port_;
  std::size_t sheets_on_page_ = 0;
  std::function<void(const cv::Mat1b&)> show_;
  std::deque<cv::Mat1b> scans_;
  std::uint64_t seed_ = 0;
};

}  // namespace dotproof
