#include "rig/capture/scanner.hpp"

#include "reference/input/strings.hpp"
#include "rig/capture/change.hpp"
#include "rig/capture/driver.hpp"

namespace dotproof::rig {
namespace {

std::vector<std::string> arguments_for(const CaptureAddress& address) {
  std::vector<std::string> arguments{"scanner", address.device};
  arguments.insert(arguments.end(), address.arguments.begin(), address.arguments.end());
  return arguments;
}

class Scanner final : public CaptureDevice {
 public:
  explicit Scanner(const CaptureAddress& address)
      : driver_(address.uri.substr(0, address.uri.find('?')), arguments_for(address), address.wait),
        feeder_(address.feeder) {}

  [[nodiscard]] Supply supply() const override { return Supply::by_hand; }
  void get_ready() override { driver_.start(); }

  std::optional<Capture> next() override {
    const cv::Mat1b image = driver_.next_image();
    if (image.empty()) return std::nullopt;
    // A feeder cannot take one sheet twice.
    return Capture{image, false, !feeder_ && shows_the_same(std::exchange(last_, image), image)};
  }

  std::optional<Capture> left_over() override { return feeder_ ? next() : std::nullopt; }

 private:
  Driver driver_;
  bool feeder_;
  cv::Mat1b last_;
};

}  // namespace

std::unique_ptr<CaptureDevice> open_scanner(const CaptureAddress& address) {
  return std::make_unique<Scanner>(address);
}

std::vector<Imager> list_scanners(bool also_on_network) {
  const auto lines = [](const char* where) { return Driver("SANE", {"scanners", where}, {}).start(); };
  const std::vector<std::string> local = lines("network=no");
  std::vector<Imager> scanners;
  for (const std::string& line : also_on_network ? lines("network=yes") : local) {
    const std::size_t tab = std::min(line.find('\t'), line.size());
    scanners.push_back(
        {"sane://" + Uri::escaped(line.substr(0, tab)) + (std::ranges::count(local, line) > 0 ? "" : "?network=yes"),
         std::string(trimmed(std::string_view(line).substr(tab)))});
  }
  return scanners;
}

}  // namespace dotproof::rig
