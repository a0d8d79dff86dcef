#include "harness/learn/proof.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>

#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::learn {
namespace {

// In pixels.
constexpr int page_width = 1600;
constexpr int heading_height = 44;
constexpr int caption_height = 20;
constexpr int gutter = 14;
constexpr int page_grey = 225;

void write(cv::Mat1b& page, const std::string& text, cv::Point at, double size) {
  cv::putText(page, text, at, cv::FONT_HERSHEY_SIMPLEX, size, 0, 1, cv::LINE_AA);
}

cv::Mat1b section(const std::string& heading, const std::map<char32_t, Recovered>& glyphs) {
  const cv::Size cell = glyphs.begin()->second.picture.size();
  const cv::Size pitch{std::max(2 * cell.width + 2, 64) + gutter, cell.height + caption_height + gutter};
  const int columns = std::max((page_width - gutter) / pitch.width, 1);
  const int rows = (static_cast<int>(glyphs.size()) + columns - 1) / columns;
  cv::Mat1b page(heading_height + rows * pitch.height, page_width, page_grey);
  write(page, heading, {gutter, heading_height - gutter}, 0.7);
  int place = 0;
  for (const auto& [code, glyph] : glyphs) {
    const cv::Point at{gutter + place % columns * pitch.width,
                       heading_height + place / columns * pitch.height + caption_height};
    ++place;
    write(page, fmt::format("{} {:04X}", code < 0x7f ? static_cast<char>(code) : ' ', static_cast<unsigned>(code)),
          at - cv::Point(0, 6), 0.45);
    cv::bitwise_not(glyph.picture, page(cv::Rect(at, cell)));
    cv::bitwise_not(rig::dots_of(glyph.dots.magnified({inspect::view_scale, inspect::view_scale})),
                    page(cv::Rect(at + cv::Point(cell.width + 2, 0), cell)));
  }
  return page;
}

}  // namespace

cv::Mat1b proof_sheet(const std::map<std::string, RecoveredFont>& fonts) {
  cv::Mat1b page(heading_height, page_width, page_grey);
  write(page, "Each glyph as captured (left) and as learned (right). Approve the pack only if all are right.",
        {gutter, heading_height - gutter}, 0.7);
  for (const auto& [name, font] : fonts) {
    const std::string heading = fmt::format("Font {} ({})", printable(name), font.is_exact ? "exact" : "rough");
    if (!font.plain.empty()) page.push_back(section(heading, font.plain));
    if (!font.bold.empty()) page.push_back(section(heading + ", bold", font.bold));
  }
  return page;
}

}  // namespace dotproof::learn
