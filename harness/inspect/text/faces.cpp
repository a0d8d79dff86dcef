#include <mutex>

#include "harness/inspect/layer.hpp"
#include "harness/inspect/text/gallery.hpp"
#include "harness/inspect/text/specimens.hpp"
#include "reference/text/face.hpp"

namespace dotproof::inspect {
namespace {

constexpr Box canvas{0, 0, 40, 64};
constexpr double most_widening = 1.3;

/// Outline and bitmap faces, with and without serifs, with plain, dotted and slashed zeros.
const std::vector<FaceFile>& face_files() {
  static const std::vector<FaceFile> files{{"DejaVuSansMono.ttf", "fonts-dejavu-core"},
                                           {"LiberationMono-Regular.ttf", "fonts-liberation2"},
                                           {"NotoMono-Regular.ttf", "fonts-noto-mono"},
                                           {"Inconsolata.otf", "fonts-inconsolata"},
                                           {"JetBrainsMono-Regular.ttf", "fonts-jetbrains-mono"},
                                           {"terminus-normal.otb", "fonts-terminus-otb"},
                                           {"unifont.otf", "fonts-unifont"},
                                           {"10x20.pcf.gz", "xfonts-base"},
                                           {"12x24.pcf.gz", "xfonts-base"},
                                           {"7x14.pcf.gz", "xfonts-base"},
                                           {"DejaVuSans.ttf", "fonts-dejavu-core"},
                                           {"LiberationSans-Regular.ttf", "fonts-liberation2"}};
  return files;
}

cv::Mat1b draw(const Face& face, char32_t code) {
  const auto draw_at = [&](double advance) {
    return face.glyph(code, advance, specimen_frame.cap_height, Face::Style::smooth);
  };
  std::optional<FaceGlyph> glyph = draw_at(specimen_frame.advance);
  // A proportional face has its wide letters narrowed and the others widened a little, as a printer's font would.
  if (glyph && glyph->advance > 0 && std::abs(glyph->advance - specimen_frame.advance) > 0.5) {
    glyph = draw_at(specimen_frame.advance * std::min(specimen_frame.advance / glyph->advance, most_widening));
  }
  if (!glyph || glyph->box.empty()) return {};
  const double left = specimen_frame.left + (specimen_frame.advance - glyph->advance) / 2;
  const Box box = glyph->box.moved({cvRound(left), cvRound(specimen_frame.baseline)});
  return Layer{cv::Mat1b(box.height, box.width, glyph->coverage.data()), box}.cut(canvas);
}

}  // namespace

int specimen_faces() {
  return static_cast<int>(face_files().size());
}

cv::Mat1b draw_glyph(int face, char32_t code) {
  static std::mutex mutex;
  static const std::vector<Face> faces(face_files().begin(), face_files().end());
  const std::scoped_lock lock(mutex);
  return draw(faces.at(face), code);
}

}  // namespace dotproof::inspect
