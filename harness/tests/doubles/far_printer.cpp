#include "harness/tests/doubles/far_printer.hpp"

#include <fmt/core.h>

#include "rig/virtual/paper.hpp"

namespace dotproof {
namespace {

constexpr int lid_grey = 240;

std::vector<rig::Fault> faults_named(const std::vector<std::string>& names, const Model& model) {
  std::vector<rig::Fault> faults;
  faults.reserve(names.size());
  for (const std::string& name : names) faults.push_back(rig::find_fault(name, model));
  return faults;
}

}  // namespace

cv::Mat1b scan_of(const Bitmap& dots, rig::Optics optics, std::uint64_t seed) {
  return rig::capture_paper(rig::burn_paper(dots, {}, seed), optics, seed);
}

rig::Optics flatbed(double pixels_per_dot, std::uint64_t seed) {
  rig::Optics optics = rig::Optics::scanner(pixels_per_dot, seed);
  optics.paper_grey = optics.desk_grey = lid_grey;
  optics.light_drift = 0;
  return optics;
}

cv::Mat1b page_of(const std::vector<cv::Mat1b>& images, int columns, int grey) {
  cv::Size cell;
  for (const cv::Mat1b& image : images) cell = {std::max(cell.width, image.cols), std::max(cell.height, image.rows)};
  const int count = static_cast<int>(images.size());
  cv::Mat1b page((count + columns - 1) / columns * cell.height, columns * cell.width, static_cast<std::uint8_t>(grey));
  for (int i = 0; i < count; ++i)
    images[i].copyTo(page(cv::Rect({i % columns * cell.width, i / columns * cell.height}, images[i].size())));
  return page;
}

std::string encode_pgm(const cv::Mat1b& image) {
  return fmt::format("P5\n{} {}\n255\n", image.cols, image.rows) + std::string(image.begin(), image.end());
}

FarPrinter::FarPrinter(const std::string& model, const std::vector<std::string>& faults)
    : model_(load_model(model)), firmware_(model_, faults_named(faults, model_)) {}

void FarPrinter::on_page(std::size_t sheets, std::function<void(const cv::Mat1b&)> show) {
  const std::scoped_lock lock(mutex_);
  sheets_on_page_ = sheets;
  show_ = std::move(show);
}

std::string FarPrinter::feed(std::string_view bytes) {
  const std::scoped_lock lock(mutex_);
  received_ += bytes;
  return deliver(firmware_.feed(bytes));
}

std::string FarPrinter::undergo(Action action) {
  const std::scoped_lock lock(mutex_);
  return deliver(firmware_.undergo(action));
}

std::string FarPrinter::received() const {
  const std::scoped_lock lock(mutex_);
  return received_;
}

std::string FarPrinter::port() const {
  const std::scoped_lock lock(mutex_);
  return port_;
}

std::string FarPrinter::deliver(const Printout& printout) {
  for (const Event& event : printout.events) {
    if (event.details.contains("serial")) port_ = event.details.at("serial");
  }
  if (!show_) return printout.replies;
  for (const std::shared_ptr<const Sheet>& sheet : printout.sheets) {
    ++seed_;
    scans_.push_back(scan_of(sheet->bitmap, flatbed(600.0 / model_.dpi, seed_), seed_));
    if (scans_.size() > sheets_on_page_) scans_.pop_front();
    show_(page_of({scans_.begin(), scans_.end()}, 1, lid_grey));
  }
  return printout.replies;
}

}  // namespace dotproof
