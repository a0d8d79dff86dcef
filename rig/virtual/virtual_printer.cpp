#include "rig/virtual/virtual_printer.hpp"

#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

namespace dotproof::rig {
namespace {

constexpr double scanner_dpi = 600;
constexpr double min_pixels_per_dot = 2;  // A lab would scan finer for a finer head.

}  // namespace

VirtualPrinter::VirtualPrinter(const Model& model, std::vector<Fault> faults)
    : pixels_per_dot_(std::max(scanner_dpi / model.dpi, min_pixels_per_dot)),
      firmware_(model, std::move(faults)),
      server_({"127.0.0.1", 0}, {[this](std::string_view bytes) { return collect(firmware_.feed(bytes)); },
                                 [this] { collect(firmware_.finish()); }}),
      thread_([this] { serve(); }) {}

VirtualPrinter::~VirtualPrinter() {
  server_.stop();
}

std::optional<Capture> VirtualPrinter::next() {
  std::unique_lock lock(mutex_);
  if (failure_) std::rethrow_exception(failure_);
  if (tray_.empty()) return std::nullopt;
  const std::shared_ptr<const Sheet> sheet = tray_.front();
  tray_.pop_front();
  const std::uint64_t seed = ++scans_;
  lock.unlock();
  return Capture{capture_paper(burn_paper(sheet->bitmap, {}, seed), Optics::scanner(pixels_per_dot_, seed), seed),
                 true};
}

std::string VirtualPrinter::collect(const Printout& printout) {
  const std::scoped_lock lock(mutex_);
  tray_.insert(tray_.end(), printout.sheets.begin(), printout.sheets.end());
  return printout.replies;
}

void VirtualPrinter::serve() {
  try {
    server_.run();
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    failure_ = std::current_exception();
  }
}

}  // namespace dotproof::rig
