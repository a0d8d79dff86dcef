#pragma once

#include <optional>
#include <vector>

#include "reference/escpos/line.hpp"
#include "reference/escpos/modes.hpp"
#include "reference/interpreter/context.hpp"
#include "reference/interpreter/machine.hpp"

namespace dotproof::escpos {

/// A receipt printer in standard mode: its modes, its line buffer and the paper fed since the last cut.
class Printer final : public Machine {
 public:
  explicit Printer(Context& context) : context_(context), modes_(context.model()) {}

  void execute(const Command& command) override;
  void finish() override;
  void power_on() override { reset(); }

  [[nodiscard]] Context& context() const { return context_; }
  [[nodiscard]] const Model& model() const { return context_.model(); }
  Modes& modes() { return modes_; }
  Line& line() { return line_; }
  std::optional<Bitmap>& buffered_graphics() { return buffered_graphics_; }

  /// Records that the current command set `mode`.
  void note(const std::string& mode, Setting::Aspect aspect);
  /// Warns and gives false unless the line buffer is empty: Epson's printers then ignore the command.
  bool at_line_start();
  [[nodiscard]] int dots_across(int units) const { return units * model().dpi / modes_.motion_units.width; }
  [[nodiscard]] Feed feed_of(int units) const;
  /// The width between the margins.
  [[nodiscard]] int area_width() const;

  /// Prints the line buffer and feeds `distance`, or the height of the line if that is more.
  void print_line(Feed distance);
  /// Prints elements that make up a line of `size`, aligned, and feeds past them.
  void print_block(std::vector<Element> elements, Size size, bool may_turn);
  /// From here to the cut, the paper may have been fed up to `dots` more or less than the reference feeds.
  void open_feed(int dots, std::string reason);
  void cut(const std::string& kind);
  void reset();

 private:
  void place(std::vector<Element> elements, Size size, bool turn);
  void advance(Feed distance);
  void emit_sheet();

  Context& context_;
  Modes modes_;
  Line line_;
  std::optional<Bitmap> buffered_graphics_;
  std::vector<Element> elements_;
  Feed fed_;
  std::vector<Setting> last_feeds_;
  std::optional<Play> play_;
};

}  // namespace dotproof::escpos
