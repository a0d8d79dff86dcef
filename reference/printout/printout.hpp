#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "reference/printout/element.hpp"

namespace dotproof {

/// One label, or one receipt up to its cut, with its leading edge at the top.
struct Sheet {
  Bitmap bitmap;
  std::vector<Element> elements;  ///< In the order of drawing.
  /// The command that printed the label or cut the receipt. Without a command the job just ended.
  Source ended_by;
  /// The origin of drawing commands at that moment, from the corner of the image buffer.
  Point margin;
  /// The image buffer was printed from its last row to its first.
  bool turned = false;
  /// Commands that may have changed this sheet on a real printer, but that the reference did not carry out.
  std::vector<Source> doubts;

  /// Draws the elements into a new bitmap.
  static Sheet of(Size size, std::vector<Element> elements);
};

/// Something that a command does other than leaving ink: "cut", "pulse", "reply" or "setting".
struct Event {
  std::string kind;
  Source source;
  std::map<std::string, std::string> details;

  friend bool operator==(const Event&, const Event&) = default;
};

/// An error means that the command was skipped; after a warning it was carried out.
enum class Severity { warning, error };

struct Diagnostic {
  std::size_t offset = 0;
  Severity severity = Severity::error;
  std::string code;
  std::string message;

  friend bool operator==(const Diagnostic&, const Diagnostic&) = default;
};

/// All that a job does.
struct Printout {
  std::vector<std::shared_ptr<const Sheet>> sheets;  ///< Copies of a label share one sheet.
  std::vector<Event> events;
  std::string replies;
  std::vector<Diagnostic> diagnostics;

  void append(Printout later);
};

}  // namespace dotproof
