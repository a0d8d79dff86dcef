#include <array>

#include "harness/inspect/symbols/codewords/codewords.hpp"

// ISO/IEC 18004, model 2.
namespace dotproof::inspect {
namespace {

constexpr int qr_versions = 40;
using QrTable = std::array<std::array<int, qr_versions>, 4>;

// Table 9, for the levels L, M, Q and H.
// clang-format off
constexpr QrTable qr_check_words{{
    { 7, 10, 15, 20, 26, 18, 20, 24, 30, 18, 20, 24, 26, 30, 22, 24, 28, 30, 28, 28,
     28, 28, 30, 30, 26, 28, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30},
    {10, 16, 26, 18, 24, 16, 18, 22, 22, 26, 30, 22, 22, 24, 24, 28, 28, 26, 26, 26,
     26, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28},
    {13, 22, 18, 26, 18, 24, 18, 22, 20, 24, 28, 26, 24, 20, 30, 24, 28, 28, 26, 30,
     28, 30, 30, 30, 30, 28, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30},
    {17, 28, 22, 16, 22, 28, 26, 26, 24, 28, 24, 28, 22, 24, 24, 30, 28, 28, 26, 28,
     30, 24, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30}}};
constexpr QrTable qr_blocks{{
    { 1,  1,  1,  1,  1,  2,  2,  2,  2,  4,  4,  4,  4,  4,  6,  6,  6,  6,  7,  8,
      8,  9,  9, 10, 12, 12, 12, 13, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 24, 25},
    { 1,  1,  1,  2,  2,  4,  4,  4,  5,  5,  5,  8,  9,  9, 10, 10, 11, 13, 14, 16,
     17, 17, 18, 20, 21, 23, 25, 26, 28, 29, 31, 33, 35, 37, 38, 40, 43, 45, 47, 49},
    { 1,  1,  2,  2,  4,  4,  6,  6,  8,  8,  8, 10, 12, 16, 12, 17, 16, 18, 21, 20,
     23, 23, 25, 27, 29, 34, 34, 35, 38, 40, 43, 45, 48, 51, 53, 56, 59, 62, 65, 68},
    { 1,  1,  2,  4,  4,  4,  5,  6,  8,  8, 11, 11, 16, 16, 18, 16, 19, 21, 25, 25,
     25, 34, 30, 32, 35, 37, 40, 42, 45, 48, 51, 54, 57, 60, 63, 66, 70, 74, 77, 81}}};
// clang-format on
constexpr std::array<std::array<int, 3>, 4> qr_reserved{{{3, 2, 1}, {2, 0, 0}, {1, 0, 0}, {1, 0, 0}}};

/// The two bits of the level and the three of the mask whose code is nearest to both copies in the symbol.
int qr_format(const Bitmap& modules) {
  constexpr int generator = 0x537;
  constexpr int format_mask = 0x5412;
  const int side = modules.width();
  std::array<int, 32> distances{};
  for (int format = 0; format < std::ssize(distances); ++format) {
    int rest = format;
    for (int i = 0; i < 10; ++i) rest = (2 * rest) ^ (rest >= 512 ? generator : 0);
    const int code = (format * 1024 + rest) ^ format_mask;
    for (int i = 0; i < 15; ++i) {
      const bool is_one = (code >> i) % 2 == 1;
      const bool first = i < 8 ? modules.at(8, i < 6 ? i : i + 1) : modules.at(i == 8 ? 7 : 14 - i, 8);
      const bool second = i < 8 ? modules.at(side - 1 - i, 8) : modules.at(8, side - 15 + i);
      distances.at(format) += (first != is_one ? 1 : 0) + (second != is_one ? 1 : 0);
    }
  }
  return static_cast<int>(std::ranges::min_element(distances) - distances.begin());
}

bool is_masked(int mask, int x, int y) {
  const std::array remainders{(x + y) % 2,
                              y % 2,
                              x % 3,
                              (x + y) % 3,
                              (x / 3 + y / 2) % 2,
                              x * y % 2 + x * y % 3,
                              (x * y % 2 + x * y % 3) % 2,
                              ((x + y) % 2 + x * y % 3) % 2};
  return remainders.at(mask) == 0;
}

/// The modules that hold no codeword.
Bitmap qr_function_patterns(int version) {
  const int side = 17 + 4 * version;
  Bitmap taken({side, side});
  for (const Box box : {Box{0, 0, 9, 9}, {side - 8, 0, 8, 9}, {0, side - 8, 9, 8}, {6, 0, 1, side}, {0, 6, side, 1}})
    taken.fill(box);
  if (version >= 7) {
    taken.fill({side - 11, 0, 3, 6});
    taken.fill({0, side - 11, 6, 3});
  }
  if (version == 1) return taken;
  // Annex E: alignment patterns are an even step apart, counted back from the last; the first takes up the rest.
  const int last = version / 7 + 1;
  const int step = version == 32 ? 26 : 2 * ((side - 13 + 2 * last - 1) / (2 * last));
  const auto centre = [&](int index) { return index == 0 ? 6 : side - 7 - (last - index) * step; };
  for (int i = 0; i <= last; ++i) {
    for (int j = 0; j <= last; ++j) {
      if (i * j > 0 || (i + j) % last != 0) taken.fill({centre(i) - 2, centre(j) - 2, 5, 5});
    }
  }
  return taken;
}

/// Up and down in columns of two, from the right.
std::vector<Codeword> qr_stream(const Bitmap& modules, int version, int mask) {
  const Bitmap taken = qr_function_patterns(version);
  const int side = modules.width();
  std::vector<Codeword> words(1);
  bool upwards = true;
  for (int right = side - 1; right > 0; right -= right == 8 ? 3 : 2, upwards = !upwards) {
    for (int i = 0; i < 2 * side; ++i) {
      const Point at{right - i % 2, upwards ? side - 1 - i / 2 : i / 2};
      if (taken.at(at.x, at.y)) continue;
      words.back().add(at, modules.at(at.x, at.y) != is_masked(mask, at.x, at.y));
      if (words.back().modules.size() == 8) words.emplace_back();
    }
  }
  words.pop_back();
  return words;
}

}  // namespace

std::optional<Codewords> qr_codewords(const Bitmap& modules) {
  const int version = (modules.width() - 17) / 4;
  if (version < 1 || version > qr_versions || modules.size() != Size{17 + 4 * version, 17 + 4 * version})
    return std::nullopt;
  const int format = qr_format(modules);
  const int level = (format / 8) ^ 1;
  std::vector<Codeword> stream = qr_stream(modules, version, format % 8);
  const int count = qr_blocks.at(level).at(version - 1);
  const int check_words = qr_check_words.at(level).at(version - 1);
  Codewords blocks(count, {{}, check_words, version <= 3 ? qr_reserved.at(level).at(version - 1) : 0});
  // The words are dealt to the blocks in turn. Data that is left over goes to the last blocks.
  const int data = static_cast<int>(stream.size()) - count * check_words;
  for (int i = 0; i < std::ssize(stream); ++i) {
    const int block = i < data / count * count ? i % count : (i - data + count) % count;
    blocks[block].words.push_back(std::move(stream[i]));
  }
  static const ReedSolomon code = ReedSolomon::binary(0x11d, 0);
  if (!std::ranges::all_of(blocks, [](CodeBlock& block) { return code.correct(block); })) return std::nullopt;
  return blocks;
}

}  // namespace dotproof::inspect
