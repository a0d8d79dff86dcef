#pragma once

#include <optional>
#include <vector>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/memory.hpp"
#include "reference/escpos/page.hpp"
#include "reference/escpos/paper.hpp"
#include "reference/interpreter/machine.hpp"

namespace dotproof::escpos {

/// A receipt printer of any dialect: its modes and memories, its line buffer, its page and its paper.
class Printer final : public Machine {
 public:
  explicit Printer(Context& context) : context_(context), modes_(context.model()), paper_(context) {}

  void execute(const Command& command) override;
  bool interrupt(const Command& command) override;
  void finish() override;
  void power_on() override;
  void notice_troubles(const std::set<Action>& before) override;
  [[nodiscard]] Readiness readiness() const override;
  [[nodiscard]] bool answers_queries() const override {
    return ram_.state == Ram::State::printing && !ram_.is_recording;
  }

  [[nodiscard]] Context& context() const { return context_; }
  [[nodiscard]] const Model& model() const { return context_.model(); }
  [[nodiscard]] bool is_epson() const { return model().dialect == Dialect::epson; }
  Modes& modes() { return modes_; }
  Ram& ram() { return ram_; }
  Flash& flash() { return flash_; }
  Line& line() { return line_; }
  Paper& paper() { return paper_; }
  /// Nothing in standard mode.
  std::optional<Page>& page() { return page_; }
  /// The first byte of a double-byte character, while the second is awaited.
  std::optional<int>& lead_byte() { return lead_byte_; }
  /// The number of the function that is being carried out.
  [[nodiscard]] int function() const { return std::stoi(context_.source().function); }

  /// Records that the current command set `mode`.
  void note(const std::string& mode, Setting::Aspect aspect);
  /// Warns and gives false if the line buffer of standard mode is not empty: a printer then ignores the command.
  bool at_line_start();
  /// Likewise, and also in page mode.
  bool at_standard_line_start();
  // Motion units as dots, along a line and from line to line. On a page that lies sideways the units change places.
  [[nodiscard]] int dots_across(int units) const;
  [[nodiscard]] Feed feed_of(int units) const;
  /// The dots across the paper that is set up.
  [[nodiscard]] int width() const;
  /// The room for a line.
  [[nodiscard]] int area_width() const;

  /// Prints the line buffer, and feeds `distance`. In standard mode that is at least the height of the line.
  void print_line(Feed distance);
  /// Likewise by so many line spacings.
  void print_lines(int count);
  /// Prints the line buffer and stays where it is.
  void print_without_feed();
  /// Prints blocks one below the other, aligned, and feeds past them. On a page they go into the line.
  void print_blocks(std::vector<Block> blocks, bool may_turn, const Play& gap = {});
  void print_block(Block block, bool may_turn) { print_blocks({std::move(block)}, may_turn); }
  void cut(const std::string& kind);
  void reset();
  /// Carries out a command that has been framed.
  void run(const Source& source, std::string_view bytes);

 private:
  [[nodiscard]] Size motion_units() const;
  [[nodiscard]] bool takes(const Command& command);
  void sign(Block& block) const;
  void place(Block block, bool turn, const std::string& doubt = "");
  void emit_sheet(bool is_cut);

  Context& context_;
  Modes modes_;
  Ram ram_;
  Flash flash_;
  Line line_;
  std::optional<int> lead_byte_;
  int unfed_rows_ = 0;  // Of a line that was printed without a feed.
  std::optional<Page> page_;
  Paper paper_;
};

}  // namespace dotproof::escpos
