#include "harness/inspect/text/gallery.hpp"

#include <numeric>
#include <opencv2/imgproc.hpp>

#include "harness/inspect/filters.hpp"
#include "harness/inspect/text/shape.hpp"

namespace dotproof::inspect {
namespace {

// The specimens show only some of the ways in which fonts differ, so every direction is given this much of their
// average variance besides.
constexpr double unseen_variance = 3;

/// Printer fonts make the most of a small cell: tall lower case, and short descenders.
cv::Mat1b as_printer_font(const cv::Mat1b& glyph) {
  const int baseline = cvRound(specimen_frame.baseline);
  const int cap_line = cvRound(specimen_frame.baseline - specimen_frame.cap_height);
  const int x_line = cvRound(specimen_frame.baseline - 0.75 * specimen_frame.cap_height);
  constexpr int rise = 2;
  cv::Mat1b result(glyph.size(), 0);
  const auto move = [&](cv::Range from, cv::Range to) {
    resized(glyph.rowRange(from), {glyph.cols, to.size()}).copyTo(result.rowRange(to));
  };
  move({0, cap_line}, {0, cap_line});
  move({cap_line, x_line}, {cap_line, x_line - rise});
  move({x_line, baseline}, {x_line - rise, baseline});
  move({baseline, glyph.rows}, {baseline, (baseline + 2 * glyph.rows) / 3 - 1});
  return result;
}

/// Many printer fonts give i and l a serif at the head, but none at the foot.
cv::Mat1b without_foot(const cv::Mat1b& glyph) {
  const int baseline = cvRound(specimen_frame.baseline);
  constexpr int foot = 9;
  cv::Mat1b result = glyph.clone();
  for (int y = baseline - foot; y < baseline; ++y) glyph.row(baseline - foot - 1).copyTo(result.row(y));
  return result;
}

cv::Mat1f shapes_of(char32_t code) {
  cv::Mat1f shapes;
  for (int face = 0; face < specimen_faces(); ++face) {
    const cv::Mat1b glyph = draw_glyph(face, code);
    if (glyph.empty()) continue;
    const cv::Mat1b squat = as_printer_font(glyph);
    const cv::Mat1b heavy = blurred(morphed(squat, cv::MORPH_DILATE, {3, 3}), 1.2);
    std::vector<cv::Mat1b> variants{glyph, squat, heavy};
    if (code == U'i' || code == U'l' || code == U'1')
      variants.insert(variants.end(), {without_foot(squat), without_foot(heavy)});
    for (const cv::Mat1b& variant : variants) shapes.push_back(shape_of(variant, specimen_frame));
  }
  return shapes;
}

cv::Mat1f mean_row(const cv::Mat1f& rows) {
  cv::Mat1f mean;
  cv::reduce(rows, mean, 0, cv::REDUCE_AVG);
  return mean;
}

/// The Cholesky factor. OpenCV's own leaves it in a layout that depends on how the library was built.
cv::Mat1f lower_root(const cv::Mat1f& matrix) {
  cv::Mat1f root(matrix.size(), 0.F);
  for (int i = 0; i < matrix.rows; ++i) {
    for (int j = 0; j <= i; ++j) {
      const float rest = matrix(i, j) - std::inner_product(root[i], root[i] + j, root[j], 0.F);
      root(i, j) = i == j ? std::sqrt(rest) : rest / root(j, j);
    }
  }
  return root;
}

/// In the order in which they are packed.
void for_each_matrix(auto& gallery, const auto& visit) {
  visit(gallery.whitening);
  for (auto& matrix : gallery.descriptions) visit(matrix);
  for (auto& faces : gallery.glyphs) std::ranges::for_each(faces, visit);
}

}  // namespace

cv::Mat1f describe_specimens(char32_t code, const cv::Mat1f& whitening) {
  cv::Mat1f rows(shapes_of(code) * whitening);
  rows.push_back(mean_row(rows));
  return rows;
}

Gallery Gallery::studied() {
  cv::Mat1f deviations;
  for (char32_t code = first_ascii; code <= last_ascii; ++code) {
    const cv::Mat1f shapes = shapes_of(code);
    deviations.push_back(cv::Mat1f(shapes - cv::repeat(mean_row(shapes), shapes.rows, 1)));
  }
  cv::Mat1f covariance;
  cv::mulTransposed(deviations, covariance, true, cv::noArray(), 1.0 / deviations.rows);
  covariance += cv::Mat1f::eye(covariance.size()) * (unseen_variance * cv::trace(covariance)[0] / covariance.rows);
  Gallery gallery;
  gallery.whitening = lower_root(covariance).inv().t();
  for (char32_t code = first_ascii; code <= last_ascii; ++code) {
    gallery.descriptions.at(code - first_ascii) = describe_specimens(code, gallery.whitening);
    for (int face = 0; face < specimen_faces(); ++face)
      gallery.glyphs.at(code - first_ascii).push_back(draw_glyph(face, code));
  }
  return gallery;
}

// Each matrix is its size and then its values. A glyph's bytes are a multiple of four, which keeps all aligned.
std::string Gallery::packed() const {
  std::string bytes;
  for_each_matrix(*this, [&bytes](const cv::Mat& matrix) {
    const cv::Size size = matrix.size();
    bytes.append(reinterpret_cast<const char*>(&size), sizeof size);
    for (int y = 0; y < size.height; ++y) bytes.append(matrix.ptr<char>(y), size.width * matrix.elemSize());
  });
  return bytes;
}

Gallery Gallery::unpacked(std::string_view bytes) {
  Gallery gallery;
  for (std::vector<cv::Mat1b>& faces : gallery.glyphs) faces.resize(specimen_faces());
  for_each_matrix(gallery, [&bytes]<typename Value>(cv::Mat_<Value>& matrix) {
    cv::Size size;
    bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&size), sizeof size));
    if (!size.empty())
      matrix = cv::Mat_<Value>(size.height, size.width, reinterpret_cast<Value*>(const_cast<char*>(bytes.data())));
    bytes.remove_prefix(size.area() * sizeof(Value));
  });
  return gallery;
}

}  // namespace dotproof::inspect
