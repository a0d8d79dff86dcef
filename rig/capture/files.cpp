#include "rig/capture/files.hpp"

#include <fmt/core.h>

#include <map>
#include <thread>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "rig/capture/change.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/system/interruption.hpp"
#include "rig/system/process.hpp"

namespace dotproof::rig {
namespace {

namespace fs = std::filesystem;

// The folder is polled because a network share tells nobody of its changes.
constexpr Millis look_interval{100};

std::optional<Capture> next_page(std::optional<ImagePages>& pages) {
  if (!pages) return std::nullopt;
  try {
    if (std::optional<cv::Mat1b> page = pages->next()) return Capture{*page};
  } catch (const InputError& error) {
    pages.reset();
    throw CaptureError(error.what());
  }
  pages.reset();
  return std::nullopt;
}

class Folder final : public CaptureDevice {
 public:
  Folder(fs::path folder, Millis wait) : folder_(std::move(folder)), wait_(wait) {}

  void get_ready() override {
    std::error_code ignored;
    fs::create_directories(folder_, ignored);
    pages_.reset();
    taken_ = look();
  }

  std::optional<Capture> next() override { return await(wait_); }
  std::optional<Capture> left_over() override { return await({}); }

 private:
  using Version = std::pair<fs::file_time_type, std::uintmax_t>;
  using Listing = std::map<fs::path, Version>;

  [[nodiscard]] Listing look() const {
    std::error_code error;
    Listing listing;
    for (fs::directory_iterator entry(folder_, error); !error && entry != end(entry); entry.increment(error)) {
      std::error_code gone;
      if (has_image_name(entry->path()) && entry->is_regular_file(gone))
        listing[entry->path()] = {entry->last_write_time(gone), entry->file_size(gone)};
    }
    if (error) throw CaptureError(fmt::format("the folder {} cannot be read: {}", folder_.string(), error.message()));
    return listing;
  }

  [[nodiscard]] Listing new_files() const {
    Listing listing = look();
    std::erase_if(listing, [this](const auto& file) {
      return taken_.contains(file.first) && taken_.at(file.first) == file.second;
    });
    return listing;
  }

  std::optional<Capture> await(Millis wait) {
    if (std::optional<Capture> page = next_page(pages_)) return page;
    const Clock::time_point deadline = Clock::now() + wait;
    std::string damage;
    Listing before = new_files();
    if (before.empty() && wait == Millis{}) return std::nullopt;
    do {
      std::this_thread::sleep_for(look_interval);
      const Listing now = new_files();
      std::multimap<Version, fs::path> at_rest;
      for (const auto& [path, version] : now) {
        if (before.contains(path) && before.at(path) == version)
          at_rest.emplace(Version{version.first, 0}, path);  // Files of one age stay in the order of their names.
      }
      for (const auto& [age, path] : at_rest) {
        // A file that does not decode may be one whose writer pauses. It is tried again when it has changed.
        taken_[path] = now.at(path);
        try {
          pages_.emplace(read_file(path), path.string());
          return next_page(pages_);
        } catch (const std::runtime_error& error) {
          damage = error.what();
        }
      }
      before = now;
    } while (Clock::now() < deadline && !interrupted());
    if (!damage.empty() && wait > Millis{}) throw CaptureError(damage);
    return std::nullopt;
  }

  fs::path folder_;
  Millis wait_;
  Listing taken_;
  std::optional<ImagePages> pages_;
};

class Command final : public CaptureDevice {
 public:
  Command(std::vector<std::string> arguments, Millis wait) : arguments_(std::move(arguments)), wait_(wait) {}

  void get_ready() override { pages_.reset(); }

  std::optional<Capture> next() override {
    if (std::optional<Capture> page = left_over()) return page;
    try {
      Outcome outcome = run_program(arguments_, {}, wait_);
      if (outcome.status != 0)
        throw CaptureError(fmt::format("{} ended with status {}", arguments_[0], outcome.status));
      if (outcome.output.empty()) return std::nullopt;
      pages_.emplace(std::move(outcome.output), "the output of " + arguments_[0]);
    } catch (const std::runtime_error& error) {
      throw CaptureError(error.what());
    }
    std::optional<Capture> page = next_page(pages_);
    if (page) page->stale = shows_the_same(std::exchange(last_, page->image), page->image);
    if (page && page->stale) pages_.reset();
    return page;
  }

  std::optional<Capture> left_over() override { return next_page(pages_); }

 private:
  std::vector<std::string> arguments_;
  Millis wait_;
  std::optional<ImagePages> pages_;
  cv::Mat1b last_;
};

}  // namespace

std::unique_ptr<CaptureDevice> watch_folder(const fs::path& folder, Millis wait) {
  return std::make_unique<Folder>(folder, wait);
}

std::unique_ptr<CaptureDevice> capture_by_command(std::vector<std::string> arguments, Millis wait) {
  return std::make_unique<Command>(std::move(arguments), wait);
}

}  // namespace dotproof::rig
