#include "harness/bench/jobs.hpp"

#include <fmt/core.h>

#include <array>
#include <cctype>

#include "reference/raster/bitmap.hpp"

namespace dotproof::bench {
namespace {

std::string digits(Dice& dice, int count) {
  std::string text;
  while (std::ssize(text) < count) text += static_cast<char>('0' + dice.roll(0, 9));
  return text;
}

std::string words(Dice& dice, int columns) {
  static constexpr std::array stock{"Total",   "parcel",   "Weight:", "quantity", "box",     "Express",
                                    "invoice", "Main St.", "of",      "(net)",    "Tax 8%",  "coffee",
                                    "Thank",   "you!",     "#",       "batch",    "fragile", "Zone",
                                    "July",    "a/c",      "@",       "vendor",   "Ship-to", "mixed"};
  std::string text;
  const int wanted = dice.roll(std::min(4, columns), columns);
  while (std::ssize(text) < wanted) {
    std::string word = dice.one_in(4) ? digits(dice, dice.roll(1, 5)) + (dice.one_in(3) ? ".50" : "")
                                      : stock.at(dice.roll(0, stock.size() - 1));
    if (dice.one_in(3)) {
      for (char& letter : word) letter = static_cast<char>(std::toupper(letter));
    }
    text += (text.empty() ? "" : std::string(dice.one_in(8) ? 4 : 1, ' ')) + word;
  }
  return text.substr(0, columns);
}

/// A few overlapping blocks, and now and then a patch of dither.
Bitmap logo(Dice& dice) {
  Bitmap picture({8 * dice.roll(5, 16), dice.roll(24, 80)});
  const auto part = [&] {
    return Box{dice.roll(0, picture.width() / 2), dice.roll(0, picture.height() / 2), dice.roll(8, 60),
               dice.roll(6, 40)};
  };
  for (int i = 0; i < 6; ++i) picture.fill(part(), Paint::toggle);
  const Box dither = dice.one_in(2) ? part() : Box{};
  const int percent = dice.roll(15, 80);
  for (int y = dither.y; y < dither.bottom(); ++y) {
    for (int x = dither.x; x < dither.right(); ++x) picture.set(x, y, dice.roll(1, 100) <= percent);
  }
  return picture;
}

std::string word(int value) {
  return {static_cast<char>(value % 256), static_cast<char>(value / 256)};
}

std::string label_text(Dice& dice, Point at, int room, int& height) {
  static constexpr std::array<Size, 7> cells{{{9, 15}, {12, 20}, {16, 25}, {19, 30}, {24, 38}, {32, 50}, {48, 76}}};
  const int font = dice.one_in(4) ? dice.roll(0, 6) : dice.roll(1, 3);
  const Size times = font < 3 && dice.one_in(5) ? Size{dice.roll(1, 2), dice.roll(1, 3)} : Size{1, 1};
  const int spacing = dice.one_in(6) ? dice.roll(1, 4) : 0;
  const int pitch = cells.at(font).width * times.width + spacing;
  const std::string text = words(dice, std::max(room / pitch, 1));
  height = cells.at(font).height * times.height;
  const int rotation = dice.one_in(12) ? 2 : 0;
  if (rotation == 2) at = at + Point{pitch * static_cast<int>(text.size()), height};
  const char reverse = dice.one_in(10) ? 'R' : 'N';
  return fmt::format("T{},{},{},{},{},{},{},{},{},'{}'\r\n", at.x, at.y, font, times.width, times.height, spacing,
                     rotation, reverse, dice.one_in(6) ? 'B' : 'N', text);
}

std::string label_row(Dice& dice, Point at, int room, int& height) {
  const int kind = dice.roll(0, 13);
  if (kind > 5) return label_text(dice, at, room, height);
  if (kind == 0) {
    height = dice.roll(1, 8);
    return fmt::format("BD{},{},{},{},O\r\n", at.x, at.y, at.x + dice.roll(room / 2, room), at.y + height);
  }
  height = dice.roll(40, 100);
  if (kind == 1) {
    const int width = dice.roll(50, room);
    return fmt::format("BD{},{},{},{},B,{}\r\n", at.x, at.y, at.x + width, at.y + height, dice.roll(1, 24));
  }
  if (kind == 2) {
    const Bitmap picture = logo(dice);
    height = picture.height();
    return "LD" + word(at.x) + word(at.y) + word(picture.width() / 8) + word(height) + picture.rows();
  }
  if (kind == 3) {
    const int module = dice.roll(3, 4);
    height = 25 * module + 12;
    return fmt::format("B2{},{},Q,2,M,{},0,'lot {}'\r\n", at.x, at.y + 6, module, digits(dice, dice.roll(4, 16)));
  }
  static constexpr std::array<std::pair<int, int>, 5> types{{{1, 8}, {1, 11}, {0, 5}, {7, 12}, {2, 10}}};
  const auto [type, length] = types.at(dice.roll(0, types.size() - 1));
  const int caption = dice.one_in(3) ? 1 : 0;
  const int bars = height;
  height += 40 * caption;
  return fmt::format("B1{},{},{},2,5,{},0,{},'{}'\r\n", at.x, at.y, type, bars, caption, digits(dice, length));
}

std::string receipt_line(Dice& dice) {
  const int mode = dice.one_in(3) ? dice.roll(0, 255) & dice.roll(0, 255) & 0xb9 : 0;
  const int columns = ((mode & 1) != 0 ? 56 : 42) / ((mode & 0x20) != 0 ? 2 : 1);
  std::string bytes = {'\x1b', '!', static_cast<char>(mode), '\x1d', 'B', static_cast<char>(dice.one_in(20))};
  if (dice.one_in(14)) return bytes + std::string(columns, "-=*"[dice.roll(0, 2)]) + "\n";
  return bytes + words(dice, columns) + "\n";
}

}  // namespace

std::string random_label(Dice& dice) {
  const int width = dice.roll(50, 104) * 8;
  const int length = dice.one_in(4) ? dice.roll(500, 1200) : dice.roll(200, 500);
  std::string job = fmt::format("SW{}\r\nSL{},16,C\r\n", width, length);
  const int most_rows = dice.one_in(6) ? dice.roll(1, 2) : length;
  for (int y = dice.roll(14, 30), rows = 0;; ++rows) {
    const int x = dice.roll(14, 60);
    int height = 0;
    const std::string row = label_row(dice, {x, y}, width - x - 20, height);
    if (rows == most_rows || (y + height > length - 14 && rows > 0)) return job + "P1\r\n";
    job += row;
    y += height + dice.roll(10, 30);
  }
}

std::string random_receipt(Dice& dice) {
  std::string job = "\x1b@";
  for (int rows = dice.one_in(5) ? dice.roll(20, 60) : dice.roll(2, 16); rows > 0; --rows) {
    job += std::string{'\x1b', 'a', static_cast<char>(dice.one_in(3) ? dice.roll(1, 2) : 0)};
    const int kind = dice.roll(0, 24);
    if (kind == 0) {
      const Bitmap picture = logo(dice);
      job += std::string{'\x1d', 'v', '0', '\0'} + word(picture.width() / 8) + word(picture.height()) + picture.rows() +
             "\x1bJ\x14";
    } else if (kind == 1) {
      job += std::string{'\x1d', 'h', static_cast<char>(dice.roll(40, 90)),
                         '\x1d', 'H', static_cast<char>(2 * dice.roll(0, 1)),
                         '\x1d', 'k', 67,
                         12};
      job += digits(dice, 12) + "\x1bJ\x14";
    } else {
      job += kind == 2 ? "\n" : receipt_line(dice);
    }
  }
  return job + "\x1b\x64\x02";
}

}  // namespace dotproof::bench
