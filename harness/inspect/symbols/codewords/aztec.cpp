#include "harness/inspect/symbols/codewords/codewords.hpp"

// ISO/IEC 24778.
namespace dotproof::inspect {
namespace {

/// Bits that make no whole word come first.
std::vector<Codeword> aztec_words(const Bitmap& modules, const std::vector<Point>& places, std::size_t bits) {
  std::vector<Codeword> words(places.size() / bits);
  const std::size_t spare = places.size() % bits;
  for (std::size_t i = spare; i < places.size(); ++i)
    words[(i - spare) / bits].add(places[i], modules.at(places[i].x, places[i].y));
  return words;
}

/// The ring around the finder: the layers less 1, and then the data words less 1.
std::optional<int> mode_message(const Bitmap& modules, bool compact) {
  const Point centre{modules.width() / 2, modules.height() / 2};
  const int reach = compact ? 3 : 5;
  std::vector<Point> places;
  for (const Rotation side : {Rotation::none, Rotation::quarter, Rotation::half, Rotation::three_quarters}) {
    for (int x = -reach; x <= reach; ++x) {
      if (compact || x != 0) places.push_back(centre + rotated(Point{x, -reach - 2}, side));
    }
  }
  CodeBlock block{aztec_words(modules, places, 4), compact ? 5 : 6};
  if (!ReedSolomon::binary(0x13, 1).correct(block)) return std::nullopt;
  int message = 0;
  for (int i = 0; i < (compact ? 2 : 4); ++i) message = 16 * message + block.words[i].value;
  return message;
}

/// Layers of two modules, from the outermost inwards and each against the clock, around the reference grid.
std::vector<Point> layer_places(int side, int layers, bool compact) {
  const int centre = side / 2;
  std::vector<int> lines;
  for (int i = 0; i < side; ++i) {
    if (compact || (i - centre) % 16 != 0) lines.push_back(i - centre);
  }
  std::vector<Point> places;
  if (std::ssize(lines) != (compact ? 11 : 14) + 4 * layers) return places;
  for (int outer = 0; outer < 2 * layers; outer += 2) {
    for (const Rotation turn : {Rotation::none, Rotation::three_quarters, Rotation::half, Rotation::quarter}) {
      for (int along = outer; along < std::ssize(lines) - outer - 2; ++along) {
        for (const int across : {outer, outer + 1})
          places.push_back(Point{centre, centre} + rotated(Point{lines[across], lines[along]}, turn));
      }
    }
  }
  return places;
}

std::optional<Codewords> aztec_of_form(const Bitmap& modules, bool compact) {
  const std::optional<int> message = mode_message(modules, compact);
  if (!message) return std::nullopt;
  const int counts = compact ? 64 : 2048;
  const int layers = *message / counts + 1;
  const auto [bits, polynomial] = layers <= 2    ? std::pair(6, 0x43)
                                  : layers <= 8  ? std::pair(8, 0x12d)
                                  : layers <= 22 ? std::pair(10, 0x409)
                                                 : std::pair(12, 0x1069);
  CodeBlock block{aztec_words(modules, layer_places(modules.width(), layers, compact), bits), 0, 2};
  const int words = static_cast<int>(block.words.size());
  int data_words = *message % counts + 1;
  if (data_words > words) data_words -= counts / 2;  // The top bit marks a symbol that sets up the reader.
  block.check_words = words - data_words;
  if (data_words <= 0 || block.check_words <= 0 || !ReedSolomon::binary(polynomial, 1).correct(block))
    return std::nullopt;
  return Codewords{std::move(block)};
}

}  // namespace

std::optional<Codewords> aztec_codewords(const Bitmap& modules) {
  if (modules.width() != modules.height() || modules.width() % 2 == 0) return std::nullopt;
  if (std::optional<Codewords> codewords = aztec_of_form(modules, true)) return codewords;
  return aztec_of_form(modules, false);
}

}  // namespace dotproof::inspect
