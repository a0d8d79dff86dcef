#pragma once

#include <map>
#include <memory>
#include <set>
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

/// How the paper of one sheet is heated, fed and parted. It changes no dot.
struct Handling {
  int density = 0;      ///< In percent above or below the usual heat.
  int feed_before = 0;  ///< In dots, beyond the sheet itself.
  int feed_after = 0;
  bool cut = true;

  friend bool operator==(const Handling&, const Handling&) = default;
};

/// Something that a command does other than leaving ink: "cut", "pulse", "buzzer", "reply", "setting", "store"
/// or "delete".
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

/// A command whose effect no manual states, such as one with a value out of range.
struct Unspecified {
  Source source;
  bool carried_out = false;  ///< The reference took the obvious reading, and did not skip it.
};

/// What a job may leave changed in a printer after it is switched off.
enum class Lasting {
  settings,
  flash,       ///< It writes to the flash memory.
  user_items,  ///< It deletes or overwrites things that the printer's owner may have stored.
};

/// A parameter as one command had it. The command itself is the parameter without a name.
struct Use {
  std::string command;
  std::string parameter;
  std::string value;                ///< Empty where only `wanted` is told.
  std::vector<std::string> wanted;  ///< The values that the manual lists, or its limits.
};

/// All that a job does.
struct Printout {
  std::vector<std::shared_ptr<const Sheet>> sheets;  ///< Copies of a label share one sheet.
  std::vector<Handling> handling;                    ///< One for each sheet.
  std::vector<Event> events;
  std::string replies;
  std::vector<Diagnostic> diagnostics;
  std::vector<Unspecified> unspecified;
  std::set<Lasting> lasting;
  std::vector<Use> uses;  ///< Of the commands that were carried out, if the interpreter was asked to note them.

  void append(Printout later);
};

}  // namespace dotproof
