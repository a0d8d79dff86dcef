#include "harness/inspect/text/specimens.hpp"

#include <map>
#include <mutex>
#include <opencv2/imgproc.hpp>

#include "harness/inspect/text/gallery.hpp"

namespace dotproof::inspect {

const cv::Mat1b& specimen(int face, char32_t code) {
  if (code >= first_ascii && code <= last_ascii) return Gallery::built_in().glyphs.at(code - first_ascii).at(face);
  static std::mutex mutex;
  static std::map<std::pair<int, char32_t>, cv::Mat1b> glyphs;
  const std::scoped_lock lock(mutex);
  const auto known = glyphs.find({face, code});
  return known != glyphs.end() ? known->second : glyphs[{face, code}] = draw_glyph(face, code);
}

cv::Mat1b draw_specimen(const cv::Mat1b& glyph, const GlyphFrame& frame, cv::Size size) {
  const double scale_x = frame.advance / specimen_frame.advance;
  const double scale_y = frame.cap_height / specimen_frame.cap_height;
  // warpAffine counts from the centre of the first pixel, and frames from its corner.
  const cv::Matx23d to_frame{scale_x, 0,       frame.left - (specimen_frame.left - 0.5) * scale_x - 0.5,
                             0,       scale_y, frame.baseline - (specimen_frame.baseline - 0.5) * scale_y - 0.5};
  cv::Mat1b drawn;
  cv::warpAffine(glyph, drawn, to_frame, size);
  return drawn;
}

}  // namespace dotproof::inspect
