#include "harness/bench/jobs.hpp"

#include <fmt/core.h>

#include <array>
#include <cctype>

#include "harness/run/frame.hpp"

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

/// `command` gives the bytes for a module and for data.
void add_barcode(Job& job, int module, std::string data, Dice& dice, const auto& command) {
  const std::string sound = command(module, data);
  job.bytes += sound;
  job.other_modules.push_back({sound, command(module + (module > 2 && dice.one_in(2) ? -1 : 1), data)});
  char& digit = data.at(data.size() - dice.roll(1, 4));
  digit = static_cast<char>('0' + (digit - '0' + dice.roll(1, 9)) % 10);
  job.other_data.push_back({sound, command(module, data)});
}

/// Returns its height, as do the next two.
int add_matrix_code(Job& job, Dice& dice, Point at) {
  const int kind = dice.roll(0, 3);
  const int module = kind == 0 ? 2 : dice.roll(3, 4);
  add_barcode(job, module, "lot " + digits(dice, dice.roll(4, 16)), dice, [=](int size, const std::string& data) {
    const std::string options = kind == 0   ? fmt::format("P,30,2,1,0,0,1,{},8,0", size)
                                : kind == 1 ? fmt::format("D,{},N,0", size)
                                            : fmt::format("Q,2,M,{},0", size);
    return fmt::format("B2{},{},{},'{}'\r\n", at.x, at.y + 6, options, data);
  });
  // The manuals leave open what the size of a Data Matrix means.
  if (kind == 1) job.other_modules.pop_back();
  return kind == 0 ? 130 : 25 * module + 12;
}

int add_bars(Job& job, Dice& dice, Point at, int room) {
  // Code 128 twice, Code 39, EAN-13 and ITF, each with its number of digits.
  static constexpr std::array<std::pair<int, int>, 5> types{{{1, 8}, {1, 11}, {0, 5}, {7, 12}, {2, 10}}};
  const std::pair<int, int> type = types.at(dice.roll(0, types.size() - 1));
  const int caption = dice.one_in(3) ? 1 : 0;
  const int height = dice.roll(40, 100);
  const int module = room > 560 && dice.one_in(3) ? 3 : 2;
  add_barcode(job, module, digits(dice, type.second), dice, [=](int narrow, const std::string& data) {
    return fmt::format("B1{},{},{},{},{},{},0,{},'{}'\r\n", at.x, at.y, type.first, narrow, 3 * module - 1, height,
                       caption, data);
  });
  return height + 40 * caption;
}

int add_label_part(Job& job, Dice& dice, Point at, int room) {
  const int kind = dice.roll(0, 14);
  int height = dice.roll(40, 100);
  if (kind <= 1) {
    height = dice.one_in(3) ? dice.roll(3, 8) : dice.roll(1, 2);
    job.bytes += fmt::format("BD{},{},{},{},O\r\n", at.x, at.y, at.x + dice.roll(room / 2, room), at.y + height);
  } else if (kind == 2) {
    const int width = dice.roll(50, room);
    job.bytes += fmt::format("BD{},{},{},{},B,{}\r\n", at.x, at.y, at.x + width, at.y + height, dice.roll(1, 24));
  } else if (kind == 3) {
    const Bitmap picture = logo(dice);
    height = picture.height();
    job.bytes += "LD" + word(at.x) + word(at.y) + word(picture.width() / 8) + word(height) + picture.rows();
  } else if (kind == 4 && room > 230) {
    height = add_matrix_code(job, dice, at);
  } else if (kind <= 6 && room > 320) {
    height = add_bars(job, dice, at, room);
  } else {
    job.bytes += label_text(dice, at, room, height);
  }
  return height;
}

/// One part, or two with an upright line between them.
int add_label_row(Job& job, Dice& dice, Point at, int room) {
  if (room < 500 || !dice.one_in(4)) return add_label_part(job, dice, at, room);
  const int divide = dice.roll(180, room - 180);
  const int left = add_label_part(job, dice, at, divide - 24);
  const int height = std::max(left, add_label_part(job, dice, at + Point{divide + 24, 0}, room - divide - 24));
  const int x = at.x + divide;
  if (height >= 20) job.bytes += fmt::format("BD{},{},{},{},O\r\n", x, at.y, x + dice.roll(1, 3), at.y + height);
  return height;
}

void add_receipt_code(Job& job, Dice& dice) {
  const int kind = dice.roll(0, 2);
  const std::string setting{'\x1d', 'h', static_cast<char>(dice.roll(40, 90)),
                            '\x1d', 'H', static_cast<char>(2 * dice.roll(0, 1))};
  job.bytes += setting + "\x1bJ\x14";
  const auto command = [kind](int module, const std::string& data) {
    const std::string size(1, static_cast<char>(module));
    if (kind == 0) return "\x1dw" + size + "\x1dkC\x0c" + data;
    if (kind == 1) return "\x1dw" + size + "\x1dkI\x08{B" + data;
    const auto function = [](const std::string& body) { return "\x1d(k" + word(static_cast<int>(body.size())) + body; };
    return function("1C" + size) + function("1P0" + data) + function("1Q0");
  };
  add_barcode(job, dice.roll(2, 3) + kind / 2, digits(dice, kind == 1 ? 6 : 12), dice, command);
  job.bytes += "\x1bJ\x28";
}

std::string receipt_line(Dice& dice) {
  const int mode = dice.one_in(3) ? dice.roll(0, 255) & dice.roll(0, 255) & 0xb9 : 0;
  const int columns = ((mode & 1) != 0 ? 56 : 42) / ((mode & 0x20) != 0 ? 2 : 1);
  std::string bytes = {'\x1b', '!', static_cast<char>(mode), '\x1d', 'B', static_cast<char>(dice.one_in(20))};
  if (dice.one_in(14)) return bytes + std::string(columns, "-=*"[dice.roll(0, 2)]) + "\n";
  return bytes + words(dice, columns) + "\n";
}

}  // namespace

Job random_label(Dice& dice) {
  const int width = dice.roll(50, 104) * 8;
  const int length = dice.one_in(4) ? dice.roll(500, 1200) : dice.roll(200, 500);
  Job job{fmt::format("SW{}\r\nSL{},16,C\r\n", width, length)};
  const bool has_border = dice.one_in(5);
  if (has_border) job.bytes += fmt::format("BD14,14,{},{},B,{}\r\n", width - 14, length - 14, dice.roll(2, 4));
  const int margin = has_border ? 30 : 14;
  const int most_rows = dice.one_in(8) ? dice.roll(1, 2) : length;
  for (int y = margin + dice.roll(0, 30), rows = 0; rows < most_rows; ++rows) {
    const int x = margin + dice.roll(0, 36);
    Job longer = job;
    y += add_label_row(longer, dice, {x, y}, width - x - margin - 6);
    if (y <= length - margin) {
      job = std::move(longer);
      y += dice.roll(10, 30);
    } else if (rows > 0) {
      break;
    } else {
      return random_label(dice);
    }
  }
  job.bytes += "P1\r\n";
  return job;
}

Job random_receipt(Dice& dice) {
  Job job;
  for (int rows = dice.one_in(6) ? dice.roll(20, 60) : dice.roll(2, 16); rows > 0; --rows) {
    job.bytes += std::string{'\x1b', 'a', static_cast<char>(dice.one_in(3) ? dice.roll(1, 2) : 0)};
    const int kind = dice.roll(0, 24);
    if (kind <= 1) {
      const Bitmap picture = kind == 0 ? logo(dice) : Bitmap({8 * dice.roll(20, 60), dice.roll(1, 3)}, true);
      job.bytes += "\x1bJ\x0a" + run::raster(picture) + "\x1bJ\x14";
    } else if (kind == 2) {
      add_receipt_code(job, dice);
    } else {
      job.bytes += kind == 3 ? "\n" : receipt_line(dice);
    }
  }
  job.bytes += "\x1b\x64\x02";
  return job;
}

}  // namespace dotproof::bench
