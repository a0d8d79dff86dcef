#include <array>

#include "harness/inspect/symbols/codewords/codewords.hpp"

// ISO/IEC 16022, ECC 200.
namespace dotproof::inspect {
namespace {

struct DataMatrixSize {
  Size modules;
  int check_words;  // In each block.
  int blocks;
};

// Table 7.
constexpr std::array<DataMatrixSize, 30> data_matrix_sizes{
    {{{10, 10}, 5, 1},    {{12, 12}, 7, 1},    {{14, 14}, 10, 1},   {{16, 16}, 12, 1},    {{18, 18}, 14, 1},
     {{20, 20}, 18, 1},   {{22, 22}, 20, 1},   {{24, 24}, 24, 1},   {{26, 26}, 28, 1},    {{32, 32}, 36, 1},
     {{36, 36}, 42, 1},   {{40, 40}, 48, 1},   {{44, 44}, 56, 1},   {{48, 48}, 68, 1},    {{52, 52}, 42, 2},
     {{64, 64}, 56, 2},   {{72, 72}, 36, 4},   {{80, 80}, 48, 4},   {{88, 88}, 56, 4},    {{96, 96}, 68, 4},
     {{104, 104}, 56, 6}, {{120, 120}, 68, 6}, {{132, 132}, 62, 8}, {{144, 144}, 62, 10}, {{18, 8}, 7, 1},
     {{32, 8}, 11, 1},    {{26, 12}, 14, 1},   {{36, 12}, 18, 1},   {{36, 16}, 24, 1},    {{48, 16}, 28, 1}}};

using WordShape = std::array<Point, 8>;

// Annex F. The usual shape is counted from its last module. In those at the corners, -1 is the last column or row.
constexpr WordShape usual_shape{{{-2, -2}, {-1, -2}, {-2, -1}, {-1, -1}, {0, -1}, {-2, 0}, {-1, 0}, {0, 0}}};
constexpr std::array<WordShape, 4> corner_shapes{
    {{{{0, -1}, {1, -1}, {2, -1}, {-2, 0}, {-1, 0}, {-1, 1}, {-1, 2}, {-1, 3}}},
     {{{0, -3}, {0, -2}, {0, -1}, {-4, 0}, {-3, 0}, {-2, 0}, {-1, 0}, {-1, 1}}},
     {{{0, -3}, {0, -2}, {0, -1}, {-2, 0}, {-1, 0}, {-1, 1}, {-1, 2}, {-1, 3}}},
     {{{0, -1}, {-1, -1}, {-3, 0}, {-2, 0}, {-1, 0}, {-3, 1}, {-2, 1}, {-1, 1}}}}};

int regions_along(int modules) {
  return modules <= 26 ? 1 : modules <= 52 ? 2 : modules <= 104 ? 4 : 6;
}

/// Walks the diagonals of the data regions, joined without their borders.
class DiagonalWalk {
 public:
  explicit DiagonalWalk(const Bitmap& modules)
      : modules_(modules),
        region_{modules.width() / regions_along(modules.width()) - 2,
                modules.height() / regions_along(modules.height()) - 2},
        taken_({region_.width * regions_along(modules.width()), region_.height * regions_along(modules.height())}) {}

  std::vector<Codeword> words() && {
    const auto [width, height] = taken_.size();
    for (Point at{0, 4}; at.x < width || at.y < height;) {
      if (at == Point{0, height}) take_corner(0);
      if (at == Point{0, height - 2} && width % 4 != 0) take_corner(1);
      if (at == Point{0, height - 2} && width % 8 == 4) take_corner(2);
      if (at == Point{2, height + 4} && width % 8 == 0) take_corner(3);
      do {
        take_usual(at);
        at = at + Point{2, -2};
      } while (at.y >= 0 && at.x < width);
      at = at + Point{3, 1};
      do {
        take_usual(at);
        at = at + Point{-2, 2};
      } while (at.y < height && at.x >= 0);
      at = at + Point{1, 3};
    }
    return std::move(words_);
  }

 private:
  void take_corner(int which) {
    words_.emplace_back();
    for (const Point at : corner_shapes.at(which))
      take({(at.x + taken_.width()) % taken_.width(), (at.y + taken_.height()) % taken_.height()});
  }

  void take_usual(Point last) {
    const auto [width, height] = taken_.size();
    if (last.x < 0 || last.y < 0 || last.x >= width || last.y >= height || taken_.at(last.x, last.y)) return;
    words_.emplace_back();
    for (const Point offset : usual_shape) {
      Point at = last + offset;
      if (at.y < 0) at = at + Point{4 - (height + 4) % 8, height};
      if (at.x < 0) at = at + Point{width, 4 - (width + 4) % 8};
      take(at);
    }
  }

  void take(Point at) {
    taken_.set(at.x, at.y);
    const Point module = at + Point{1 + 2 * (at.x / region_.width), 1 + 2 * (at.y / region_.height)};
    words_.back().add(module, modules_.at(module.x, module.y));
  }

  const Bitmap& modules_;
  Size region_;
  Bitmap taken_;
  std::vector<Codeword> words_;
};

}  // namespace

std::optional<Codewords> data_matrix_codewords(const Bitmap& modules) {
  const auto* const size = std::ranges::find(data_matrix_sizes, modules.size(), &DataMatrixSize::modules);
  if (size == data_matrix_sizes.end()) return std::nullopt;
  std::vector<Codeword> stream = DiagonalWalk(modules).words();
  Codewords blocks(size->blocks, {{}, size->check_words, size->check_words % 2});
  for (std::size_t i = 0; i < stream.size(); ++i) blocks[i % blocks.size()].words.push_back(std::move(stream[i]));
  static const ReedSolomon code = ReedSolomon::binary(0x12d, 1);
  if (!std::ranges::all_of(blocks, [](CodeBlock& block) { return code.correct(block); })) return std::nullopt;
  return blocks;
}

}  // namespace dotproof::inspect
