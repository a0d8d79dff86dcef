#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reference/raster/bitmap.hpp"
#include "reference/symbols/symbol.hpp"
#include "reference/text/text_run.hpp"

namespace dotproof {

/// How much of an element the manuals fix, from most to least.
enum class Certainty { exact, cell, symbol, open };

std::string_view name_of(Certainty certainty);

/// A command and its bytes in the job.
struct Source {
  std::string command;
  std::size_t offset = 0;
  std::size_t length = 0;
  std::string function{};  ///< Of a command that is a family, such as "112" of GS ( L.

  /// The command with its function.
  [[nodiscard]] std::string full_name() const { return function.empty() ? command : command + " " + function; }
  friend bool operator==(const Source&, const Source&) = default;
};

/// An earlier command that helped to decide how an element looks, and so may be to blame when it looks wrong.
struct Setting {
  enum class Aspect { across, along, size, rotation, polarity, style, content };
  Aspect aspect;
  Source source;

  friend bool operator==(const Setting&, const Setting&) = default;
};

/// Dots that may be black or white, because the manuals do not say.
struct OpenArea {
  Box box;
  std::string reason;
};

/// The manuals fix the position only to within `range` dots either way. Elements of one group move together.
struct Play {
  int group = 0;
  Size range;
  std::string reason;
};

/// One thing drawn.
struct Element {
  Source source;
  Box box;
  Bitmap ink;  ///< As large as the box.
  Paint paint = Paint::add;
  Certainty certainty = Certainty::exact;
  std::optional<TextRun> text;
  std::optional<Symbol> symbol;
  std::vector<OpenArea> open_areas;
  std::optional<Play> play;
  bool is_centred_between_dots = false;  ///< No manual says which way that is rounded.
  std::vector<Setting> settings;

  static Element picture(Bitmap ink, Point corner = {});
  /// `box` is relative to the run's cells and may be larger than they are, by the spacing after the last.
  static Element of_text(TextRun run, Box box, const Typeface& typeface);
  static Element of_symbol(DrawnSymbol drawn);

  void move(Point by);
  /// Turns the element about the origin of its coordinates.
  void rotate(Rotation rotation);
  /// Gives up all claims about the dots of `area`, which should hold the element.
  void leave_open(Box area, std::string reason);
};

}  // namespace dotproof
