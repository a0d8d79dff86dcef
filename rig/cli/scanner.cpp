#include <fmt/core.h>

#include <array>
#include <bit>
#include <memory>
#include <opencv2/imgproc.hpp>

#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/cli/channel.hpp"
#include "rig/cli/offline.hpp"
#include "rig/cli/sane_options.hpp"

namespace dotproof::rig::cli {
namespace {

std::string setting(const Settings& settings, std::string_view name) {
  const auto found = std::ranges::find(settings, name, &Settings::value_type::first);
  return found == settings.end() ? "" : found->second;
}

void check(SANE_Status status) {
  if (status == SANE_STATUS_GOOD) return;
  if (status == SANE_STATUS_JAMMED) throw std::runtime_error("the scanner is jammed");
  if (status == SANE_STATUS_COVER_OPEN) throw std::runtime_error("the scanner's cover is open");
  if (status == SANE_STATUS_ACCESS_DENIED)
    throw std::runtime_error("no permission to use the scanner; its users belong to the group \"scanner\"");
  throw std::runtime_error(fmt::format("the scanner says: {}", sane_strstatus(status)));
}

/// The library, and the scanners that it finds.
class Sane {
 public:
  explicit Sane(const Settings& settings) {
    const bool local = setting(settings, "network") != "yes";
    if (local) stay_offline();
    check(sane_init(nullptr, nullptr));
    const SANE_Device** list = nullptr;
    check(sane_get_devices(&list, local ? SANE_TRUE : SANE_FALSE));
    for (; *list != nullptr; ++list) scanners_.push_back(*list);
  }
  Sane(const Sane&) = delete;
  Sane& operator=(const Sane&) = delete;
  Sane(Sane&&) = delete;
  Sane& operator=(Sane&&) = delete;
  ~Sane() { sane_exit(); }

  [[nodiscard]] const std::vector<const SANE_Device*>& scanners() const { return scanners_; }

  /// Only a name from the list is opened: sane_open() would load any backend that a name begins with. The start of
  /// a name will do, as the rest often holds a USB address, which changes with each replug.
  [[nodiscard]] std::string full_name(const std::string& wanted) const {
    std::vector<std::string> all;
    std::vector<std::string> fitting;
    for (const SANE_Device* scanner : scanners_) {
      if (all.emplace_back(scanner->name) == wanted) return wanted;
      if (all.back().starts_with(wanted)) fitting.push_back(all.back());
    }
    if (fitting.size() == 1) return fitting.front();
    if (!fitting.empty()) throw std::runtime_error("several scanners fit; name one of " + join(fitting));
    throw std::runtime_error(all.empty() ? "no scanner is attached" : "no such scanner is attached, only " + join(all));
  }

 private:
  std::vector<const SANE_Device*> scanners_;
};

/// The source comes first, as it changes the limits of the others.
void set_up(const SaneOptions& options, const Settings& settings) {
  if (const std::string source = setting(settings, "source"); !source.empty()) {
    options.set("source", source);
  } else if (setting(settings, "feeder") == "yes" && !options.choose("source", {"feeder", "adf"})) {
    throw std::runtime_error("the scanner has no feeder");
  }
  // A scanner without a grey mode stays in its own.
  std::ignore = options.choose("mode", {"gray", "grey"});
  if (options.has("resolution")) options.set("resolution", setting(settings, "dpi"));
  for (const char* edge : {"tl-x", "tl-y", "br-x", "br-y"}) options.set_to_limit(edge, edge[0] == 'b');
  for (const auto& [name, value] : settings) {
    if (name != "dpi" && name != "feeder" && name != "network" && name != "source") options.set(name, value);
  }
}

cv::Mat1b to_grey(const std::string& bytes, const SANE_Parameters& frame) {
  const int rows = static_cast<int>(bytes.size() / frame.bytes_per_line);
  const int channels = frame.format == SANE_FRAME_RGB ? 3 : 1;
  cv::Mat samples(rows, frame.pixels_per_line, CV_8UC(channels));
  for (int y = 0; y < rows; ++y) {
    const char* const line = &bytes[1UL * y * frame.bytes_per_line];
    for (int i = 0; i < frame.pixels_per_line * channels; ++i) {
      std::uint8_t& sample = samples.ptr(y)[i];
      if (frame.depth == 1) sample = (line[i / 8] & (0x80 >> (i % 8))) != 0 ? 0 : 255;
      if (frame.depth == 8) sample = line[i];
      if (frame.depth == 16) sample = line[2 * i + (std::endian::native == std::endian::little ? 1 : 0)];
    }
  }
  if (channels == 3) cv::cvtColor(samples, samples, cv::COLOR_RGB2GRAY);
  return samples;
}

/// Empty if there is no paper. A feeder may end a page early, when the paper is shorter than the area.
cv::Mat1b scan_frame(SANE_Handle scanner, bool feeder, SANE_Parameters& frame) {
  const SANE_Status started = sane_start(scanner);
  if (started == SANE_STATUS_NO_DOCS) return {};
  check(started);
  check(sane_get_parameters(scanner, &frame));
  const long long bits = 1LL * frame.pixels_per_line * frame.depth * (frame.format == SANE_FRAME_RGB ? 3 : 1);
  const bool known_depth =
      frame.depth == 8 || frame.depth == 16 || (frame.depth == 1 && frame.format == SANE_FRAME_GRAY);
  if (bits <= 0 || bits > 8LL * frame.bytes_per_line || !known_depth || frame.format > SANE_FRAME_BLUE)
    throw std::runtime_error("the scanner describes its image in a way that makes no sense");
  std::string bytes;
  std::array<SANE_Byte, 65536> block{};
  for (SANE_Int count = 0;; bytes.append(block.begin(), block.begin() + count)) {
    const SANE_Status status = sane_read(scanner, block.data(), block.size(), &count);
    if (status == SANE_STATUS_NO_DOCS && bytes.empty()) return {};
    if (status == SANE_STATUS_EOF) break;
    check(status);
    if (std::ssize(bytes) / frame.bytes_per_line * frame.pixels_per_line > max_megapixels * 1'000'000)
      throw std::runtime_error(fmt::format("the scan is beyond {} megapixels; lower its dpi", max_megapixels));
  }
  const long long rows = std::ssize(bytes) / frame.bytes_per_line;
  if (rows == 0 || (frame.lines > 0 && (rows > frame.lines || (rows < frame.lines && !feeder))))
    throw std::runtime_error(fmt::format("the scan has {} lines where {} were announced", rows, frame.lines));
  return to_grey(bytes, frame);
}

}  // namespace

void list_scanners(const Settings& settings) {
  const Sane sane(settings);
  for (const SANE_Device* scanner : sane.scanners())
    say(fmt::format("{}\t{} {} ({})", scanner->name, scanner->vendor, scanner->model, scanner->type));
  say("ready");
}

void serve_scanner(const std::string& device, const Settings& settings) {
  const Sane sane(settings);
  SANE_Handle scanner = nullptr;
  check(sane_open(sane.full_name(device).c_str(), &scanner));
  const std::unique_ptr<void, decltype(&sane_close)> guard(scanner, &sane_close);
  set_up(SaneOptions(scanner), settings);
  const bool feeder = setting(settings, "feeder") == "yes";
  bool batch_goes_on = false;
  const auto scan = [&] {
    SANE_Parameters frame{};
    // Of a scan in three passes, any one colour shows black print.
    cv::Mat1b image = scan_frame(scanner, feeder, frame);
    while (!image.empty() && frame.last_frame == SANE_FALSE) image = scan_frame(scanner, feeder, frame);
    batch_goes_on = feeder && !image.empty();
    return image;
  };
  try {
    serve(scan, [&] {
      if (!batch_goes_on) sane_cancel(scanner);
    });
  } catch (const std::runtime_error& error) {
    // The cause goes out first: after a jam, a backend can hang as it is cancelled or closed.
    say(std::string("error ") + error.what());
  }
  sane_cancel(scanner);
}

}  // namespace dotproof::rig::cli
