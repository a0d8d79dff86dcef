#include "rig/virtual/virtual_printer.hpp"

#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

namespace dotproof::rig {
namespace {

constexpr double scanner_dpi = 600;
constexpr int longest_feed = 2000;        // In dots: blank paper beyond it is left out of the scan.
constexpr int backing_contrast = 25;      // A light grey backing shows where the paper ends.
constexpr int faintest_density = -30;     // In percent: less heat would leave thin strokes out altogether.
constexpr double min_pixels_per_dot = 2;  // A lab would scan finer for a finer head.

}  // namespace

template <typename Work>
std::string VirtualPrinter::collect(Work work) {
  const std::scoped_lock lock(mutex_);
  const Printout printout = work();
  progress_.notify_all();
  for (std::size_t i = 0; i < printout.sheets.size(); ++i) {
    const Handling& handling = printout.handling[i];
    const std::chrono::duration<double> time(
        seconds_a_row_ * (printout.sheets[i]->bitmap.height() + handling.feed_before + handling.feed_after));
    const auto now = std::chrono::steady_clock::now();
    const auto start = tray_.empty() ? now : std::max(now, tray_.back().is_out);
    tray_.push_back({printout.sheets[i], handling, start + std::chrono::duration_cast<std::chrono::nanoseconds>(time)});
  }
  for (const Event& event : printout.events) ++events_[event.kind];
  return printout.replies;
}

VirtualPrinter::VirtualPrinter(const Model& model, std::vector<Fault> faults, std::optional<Mutation> mutation,
                               double inches_a_second)
    : pixels_per_dot_(std::max(scanner_dpi / model.dpi, min_pixels_per_dot)),
      seconds_a_row_(inches_a_second > 0 ? 1 / (inches_a_second * model.dpi) : 0),
      firmware_(model, std::move(faults), strict_choices(std::move(mutation))),
      server_({"127.0.0.1", 0}, {[this](std::string_view bytes) {
                                   return collect([&] {
                                     received_ += bytes.size();
                                     return firmware_.feed(bytes);
                                   });
                                 },
                                 [this] { collect([this] { return firmware_.finish(); }); }}),
      thread_([this] { serve(); }) {}

VirtualPrinter::~VirtualPrinter() {
  server_.stop();
}

void VirtualPrinter::get_ready() {
  const std::scoped_lock lock(mutex_);
  tray_.clear();
  events_.clear();
}

int VirtualPrinter::count(const std::string& event) {
  const std::scoped_lock lock(mutex_);
  return events_[event];
}

void VirtualPrinter::seed_scanner(std::uint64_t seed) {
  const std::scoped_lock lock(mutex_);
  scans_ = seed;
}

std::optional<Capture> VirtualPrinter::next() {
  return take_sheet(true);
}

std::optional<Capture> VirtualPrinter::take_sheet(bool scans) {
  std::unique_lock lock(mutex_);
  if (failure_) std::rethrow_exception(failure_);
  if (tray_.empty()) return std::nullopt;
  const auto [sheet, handling, is_out] = tray_.front();
  tray_.pop_front();
  const std::uint64_t seed = ++scans_;
  lock.unlock();
  std::this_thread::sleep_until(is_out);
  if (!scans) return Capture{};
  Burn burn;
  burn.threshold /= firmware_.heat() * (1 + std::max(handling.density, faintest_density) / 100.0);
  Optics optics = Optics::scanner(pixels_per_dot_, seed);
  optics.paper_before = std::min(handling.feed_before, longest_feed);
  optics.paper_after = std::min(handling.feed_after, longest_feed);
  optics.desk_grey = optics.paper_grey - backing_contrast;
  optics.torn = !handling.cut;
  return Capture{capture_paper(burn_paper(sheet->bitmap, burn, seed), optics, seed), true};
}

void VirtualPrinter::undergo(Action action) {
  std::string unasked = collect([&] { return firmware_.undergo(action); });
  if (!unasked.empty()) server_.send_unasked(std::move(unasked));
}

void VirtualPrinter::await(std::size_t bytes, std::chrono::milliseconds patience) {
  std::unique_lock lock(mutex_);
  progress_.wait_for(lock, patience, [&] { return received_ >= bytes; });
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
