#include <numbers>

#include "harness/inspect/symbols/grades/module_grade.hpp"
#include "harness/inspect/symbols/modules/modules.hpp"
#include "harness/inspect/symbols/readout.hpp"

namespace dotproof::inspect {
namespace {

std::optional<Codewords> matrix_codewords(Symbology symbology, const Bitmap& modules) {
  if (symbology == Symbology::qr) return qr_codewords(modules);
  if (symbology == Symbology::data_matrix) return data_matrix_codewords(modules);
  if (symbology == Symbology::aztec) return aztec_codewords(modules);
  return std::nullopt;
}

/// That holds for a QR Code under another mask too.
bool same_codewords(const std::optional<Codewords>& a, const std::optional<Codewords>& b) {
  return a && b && std::ranges::equal(*a, *b, [](const CodeBlock& one, const CodeBlock& other) {
           return one.check_words == other.check_words &&
                  std::ranges::equal(one.words, other.words, {}, &Codeword::value, &Codeword::value);
         });
}

/// A rune is the mode message of a compact Aztec Code, with every second bit inverted.
std::optional<Decoded> decode_rune(const Bitmap& modules) {
  constexpr int side = 11;
  constexpr int reach = 3;
  if (modules.size() != Size{side, side}) return std::nullopt;
  CodeBlock block{std::vector<Codeword>(7), 5, 1};
  for (int i = 0; i < 28; ++i) {
    const Point at = Point{side / 2, side / 2} + rotated(Point{i % 7 - reach, -side / 2}, static_cast<Rotation>(i / 7));
    block.words[i / 4].add(at, modules.at(at.x, at.y) != (i % 2 == 0));
  }
  if (!ReedSolomon::binary(0x13, 1).correct(block)) return std::nullopt;
  return Decoded{std::string(name_of(Symbology::aztec_rune)),
                 std::to_string(16 * block.words[0].value + block.words[1].value), ""};
}

Bitmap modules_of(const WantedSymbol& wanted) {
  const int module = wanted.symbol.module;
  Bitmap modules({wanted.ink.width() / module, wanted.ink.height() / module});
  for (int y = 0; y < modules.height(); ++y) {
    for (int x = 0; x < modules.width(); ++x) modules.set(x, y, wanted.ink.at(x * module, y * module));
  }
  return modules;
}

}  // namespace

Readout read_matrix(const SeenSymbol& seen, const WantedSymbol& wanted) {
  const Symbology symbology = wanted.symbol.symbology;
  const std::string_view name = name_of(symbology);
  const Bitmap expected = modules_of(wanted);
  const std::optional<Codewords> expected_words = matrix_codewords(symbology, expected);
  const ModuleEdges edges(seen.darkness, seen.extent);
  const Axis across = edges.axis(ModuleEdges::across, wanted.symbol.module, expected.width());
  const Axis down = edges.axis(ModuleEdges::down, wanted.symbol.module, expected.height());
  const Grid grid = edges.grid(across, rows_of(down), down);

  Readout readout;
  readout.module = (across.pitch + down.pitch) / 2;
  ModuleSurvey survey{grid.centres, *readout.module, {}, cv::Size2d(across.pitch, down.pitch), grid.deviation};
  const bool is_read = read_modules(seen.darkness, grid, [&](const Bitmap& modules) {
    survey.codewords = matrix_codewords(symbology, modules);
    if (expected_words && !survey.codewords) return false;
    if (nearly_same(modules, expected) || same_codewords(survey.codewords, expected_words))
      readout.modules = Readout::Modules::same;
    readout.decoded = symbology == Symbology::aztec_rune ? decode_rune(modules) : decode_modules(modules);
    if (readout.decoded && readout.decoded->symbology != name) readout.decoded.reset();
    // A rune's check is too weak to be tried on many readings.
    if (symbology == Symbology::aztec_rune && grid.is_fine()) readout.decoded.reset();
    return readout.decoded || readout.modules == Readout::Modules::same;
  });
  if (!is_read) {
    readout.decoded = decode_crop(seen.image);
    return readout;
  }
  survey.not_measured = {"fixed pattern damage", "reflectance margin"};
  if (!grid.deviation) {
    survey.pitch.reset();
    survey.not_measured.insert(survey.not_measured.end(), {"axial non-uniformity", "grid non-uniformity"});
  }
  readout.grade = grade_modules(seen.darkness, seen.contrast, survey);
  return readout;
}

// ISO/IEC 16023: 33 rows of 30 hexagons that stand on a point, every second row half a module to the right.
Readout read_maxicode(const SeenSymbol& seen) {
  constexpr int columns = 30;
  constexpr int rows = 33;
  constexpr double row_pitch = std::numbers::sqrt3 / 2;
  constexpr double hexagon_height = 1 / row_pitch;
  constexpr double finder_reach = 5.2;  // In modules. Nearer to the centre there are rings in place of modules.
  Readout readout;
  readout.decoded = decode_crop(seen.image);
  const cv::Size2d pitch{seen.extent.width / columns, seen.extent.height / ((rows - 1) * row_pitch + hexagon_height)};
  readout.module = pitch.width;
  if (!readout.decoded) return readout;
  std::vector<cv::Point2d> centres;
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns - row % 2; ++column) {
      const cv::Point2d at{column + 0.5 + 0.5 * (row % 2), row * row_pitch};
      if (cv::norm(at - cv::Point2d(14.5, (rows - 1) * row_pitch / 2)) < finder_reach) continue;
      centres.push_back(seen.extent.tl() + cv::Point2d(at.x * pitch.width, (at.y + hexagon_height / 2) * pitch.height));
    }
  }
  const ModuleSurvey survey{cv::Mat_<cv::Point2d>(centres, true),
                            pitch.width,
                            {},
                            pitch,
                            {},
                            {"fixed pattern damage", "reflectance margin", "grid non-uniformity"}};
  readout.grade = grade_modules(seen.darkness, seen.contrast, survey);
  return readout;
}

}  // namespace dotproof::inspect
