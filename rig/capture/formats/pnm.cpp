// Netpbm's P1 to P7: bits, greys and colours, as text and as bytes, and PAM.

#include <cctype>
#include <opencv2/core.hpp>

#include "rig/capture/formats/formats.hpp"

namespace dotproof::rig::formats {
namespace {

constexpr long long largest_sample = 65'535;

class PnmFile {
 public:
  explicit PnmFile(std::string_view bytes) : rest_(bytes.substr(2)), kind_(bytes[1] - '0') {}

  cv::Mat1b decode() {
    read_header();
    const cv::Size size = checked_size(width_, height_);
    if (white_ < 1 || white_ > largest_sample || channels_ < 1 || channels_ > 4)
      throw Damaged("its largest value or its depth is outside what Netpbm allows");
    const auto samples = static_cast<std::size_t>(width_ * channels_);
    const std::size_t row_bytes = kind_ == 4 ? (samples + 7) / 8 : samples * (white_ > 255 && !is_text() ? 2 : 1);
    if (rest_.size() / size.height < row_bytes) throw Damaged("the file is cut short");
    std::vector<std::uint8_t> tones(largest_sample + 1, 255);
    for (int i = 0; i < white_; ++i) tones[i] = static_cast<std::uint8_t>((255LL * i + white_ / 2) / white_);
    if (has_bits()) std::swap(tones[0], tones[1]);

    cv::Mat1b image(size);
    cv::Mat line(1, size.width, CV_8UC(static_cast<int>(channels_)));
    for (int y = 0; y < size.height; ++y) {
      for (std::size_t i = 0; i < samples; ++i) line.data[i] = tones[sample(i)];
      if (!is_text()) rest_.remove_prefix(row_bytes);
      grey_of(line).copyTo(image.row(y));
    }
    return image;
  }

 private:
  [[nodiscard]] bool is_text() const { return kind_ <= 3; }
  [[nodiscard]] bool has_bits() const { return kind_ == 1 || kind_ == 4; }

  void read_header() {
    if (kind_ < 7) {
      width_ = number();
      height_ = number();
      white_ = has_bits() ? 1 : number();
      channels_ = kind_ % 3 == 0 ? 3 : 1;
    }
    for (std::string_view name = kind_ < 7 ? "ENDHDR" : word(); name != "ENDHDR"; name = word()) {
      if (name == "WIDTH") width_ = number();
      if (name == "HEIGHT") height_ = number();
      if (name == "DEPTH") channels_ = number();
      if (name == "MAXVAL") white_ = number();
    }
    if (!rest_.empty()) rest_.remove_prefix(1);
  }

  /// The `i`th of its row.
  std::size_t sample(std::size_t i) {
    if (is_text()) return std::min(number(has_bits() ? 1 : rest_.size()), largest_sample);
    const std::uint8_t* const row = raw(rest_);
    if (has_bits()) return row[i / 8] >> (7 - i % 8) & 1U;
    return white_ > 255 ? row[2 * i] * 256U + row[2 * i + 1] : row[i];
  }

  std::string_view word(std::size_t longest = std::string_view::npos) {
    while (!rest_.empty() && (std::isspace(raw(rest_)[0]) != 0 || rest_[0] == '#'))
      rest_.remove_prefix(rest_[0] == '#' ? std::min(rest_.find_first_of("\r\n"), rest_.size()) : 1);
    if (rest_.empty()) throw Damaged("the file is cut short");
    const std::string_view found =
        rest_.substr(0, rest_.substr(0, longest).find_first_of(" \t\n\v\f\r#")).substr(0, longest);
    rest_.remove_prefix(found.size());
    return found;
  }

  long long number(std::size_t longest = std::string_view::npos) {
    constexpr long long too_large = 1LL << 40U;
    long long value = 0;
    for (const char digit : word(longest)) {
      if (digit < '0' || digit > '9') throw Damaged("it has text where a number is needed");
      value = std::min(10 * value + (digit - '0'), too_large);
    }
    return value;
  }

  std::string_view rest_;
  int kind_;
  long long width_ = 0;
  long long height_ = 0;
  long long channels_ = 0;
  long long white_ = 0;
};

}  // namespace

Stored decode_pnm(std::string_view bytes) {
  return {PnmFile(bytes).decode()};
}

}  // namespace dotproof::rig::formats
