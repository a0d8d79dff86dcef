#pragma once

#include <optional>

#include "harness/inspect/layer.hpp"

namespace dotproof::run {

/// Says which sheet a piece of paper is. Each number is kept modulo its field: 12, 14 and 6 bits.
struct Tag {
  unsigned run = 0;
  unsigned case_index = 0;
  unsigned sheet = 0;

  /// The 48 bits that are printed: the three fields and their CRC-16.
  [[nodiscard]] std::uint64_t bits() const;
  friend bool operator==(const Tag& a, const Tag& b) { return a.bits() == b.bits(); }
};

inline constexpr unsigned run_numbers = 4096;
inline constexpr Size tag_size{100, 20};

/// Three rows of 16 square cells, on a bar and beside a post that give it a fixed outline.
Bitmap draw_tag(const Tag& tag);

/// Reads a tag whose corner is at `corner` of an aligned capture. Nothing if its check fails.
std::optional<Tag> read_tag(const inspect::Layer& darkness, Point corner, Rotation rotation);

}  // namespace dotproof::run
