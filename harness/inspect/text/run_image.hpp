#pragma once

#include <vector>

#include "harness/inspect/layer.hpp"
#include "reference/printout/printout.hpp"

namespace dotproof::inspect {

// Text is measured upright and at one size, whatever its font and magnification: a cell of so many pixels.
inline constexpr int cell_width = 24;
inline constexpr int cell_height = 48;

/// What the capture shows of one run of text: upright, at the standard size, and with its glyphs as 255 even where
/// they are printed in reverse or under an exclusive-OR block.
class RunImage {
 public:
  struct Cell {
    char32_t code;
    Box box;             ///< On the sheet.
    cv::Point2d corner;  ///< In the image.
    /// On the sheet whole, and not covered by or mixed with anything else.
    bool legible;
    bool foot_is_hidden;   ///< Solid print adjoins it where an underline would be.
    bool foot_is_crowded;  ///< Any other element does.
    bool stands_alone;     ///< No other element has ink in it.
  };

  RunImage(const Sheet& sheet, std::size_t index, const Layer& darkness);

  /// Gives up the cells that are not mostly where `seen` is 255.
  void hide_cells_outside(const Layer& seen);

  [[nodiscard]] std::size_t index() const { return index_; }
  [[nodiscard]] const Element& element() const { return *element_; }
  [[nodiscard]] const TextRun& text() const { return *text_; }
  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  /// Without the underline.
  [[nodiscard]] const cv::Mat1b& glyphs() const { return glyphs_; }
  [[nodiscard]] const cv::Mat1b& ink() const { return ink_; }

  /// Turns a direction in the image into one on the sheet.
  [[nodiscard]] cv::Matx22d turn() const;
  /// Turns a distance in the image into dots on the sheet.
  [[nodiscard]] cv::Matx22d to_sheet() const { return turn() * cv::Matx22d::diag({1 / scale_.x, 1 / scale_.y}); }
  [[nodiscard]] cv::Point2d dot_at(cv::Point2d pixel) const;
  [[nodiscard]] cv::Point2d pixels_per_dot() const { return scale_; }
  /// Where the run's own box lies in the image.
  [[nodiscard]] cv::Rect2d bounds() const { return in_image(element_->box); }

 private:
  [[nodiscard]] cv::Rect2d in_image(Box box) const;

  std::size_t index_;
  const Element* element_;
  const TextRun* text_;
  Box upright_;  // The image's area, in the sheet's coordinates turned until the glyphs stand upright.
  cv::Point2d scale_;
  cv::Mat1b ink_;
  cv::Mat1b glyphs_;
  std::vector<Cell> cells_;
};

/// One for each element of the sheet that is judged by its cells. They refer to the sheet.
std::vector<RunImage> run_images(const Sheet& sheet, const Layer& darkness);

/// For each row of a band that is so many cells wide, its darkness where the cells are lightest. Glyphs leave a
/// gap in every cell, and an underline leaves none.
cv::Mat1d unbroken_darkness(const cv::Mat1b& band, int cells);

/// A copy of part of an image, from a corner that need not be on a pixel.
cv::Mat1b window(const cv::Mat1b& image, cv::Point2d corner, cv::Size size);

}  // namespace dotproof::inspect
