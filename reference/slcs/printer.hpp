#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "reference/interpreter/context.hpp"
#include "reference/interpreter/machine.hpp"
#include "reference/slcs/memory.hpp"
#include "reference/slcs/variables.hpp"

namespace dotproof::slcs {

/// The settings that act when a command draws.
struct Pen {
  Point margin;
  int national_set = 0;
  int code_page = 0;
  Source margin_set_by;
  std::optional<Source> characters_set_by;
  std::optional<Source> recalled_by;
};

inline constexpr int usual_density = 14;

/// The settings that act when a label prints.
struct Media {
  Size size;
  std::optional<Source> turned_by{};
  int cut_period = 0;            ///< 0 while the cutter is off.
  std::optional<int> density{};  ///< Until a job sets it, it is whatever the owner chose.
  int speed = 3;
  int gap = 0;
  std::optional<int> offset{};  ///< That of SL, which takes the place of the stored one.
  bool back_feed = true;
};

/// A label printer: its image buffer, its settings and its memory.
class Printer final : public Machine {
 public:
  explicit Printer(Context& context) : context_(context) { reset(); }

  void execute(const Command& command) override;
  void finish() override;
  void power_on() override;
  [[nodiscard]] Readiness readiness() const override { return {awaits_value()}; }

  [[nodiscard]] Context& context() const { return context_; }
  [[nodiscard]] const Model& model() const { return context_.model(); }
  [[nodiscard]] const Pen& pen() const { return pen_; }
  Pen& pen() { return pen_; }
  Media& media() { return media_; }
  Memory& memory() { return memory_; }
  Variables& variables() { return variables_; }
  [[nodiscard]] Wear wear(bool since_power_on) const;

  /// Notes that the flash memory is about to change under this name, or under all for "*".
  void will_write(const std::string& name) const;
  template <typename Thing>
  void store(Shelf<Thing>& shelf, const std::string& name, Thing thing, std::size_t bytes) {
    shelf.store(name, std::move(thing), bytes);
    context_.event("store", {{shelf.kind(), printable(name)}});
  }
  template <typename Thing>
  void remove(Shelf<Thing>& shelf, const std::string& name) {
    will_write(name);
    shelf.remove(name);
    context_.event("delete", {{shelf.kind(), printable(name)}});
  }

  /// Draws an element whose coordinates are relative to `origin`, turned clockwise about that point.
  void add(Element element, Point origin, Rotation rotation = Rotation::none);
  /// Leaves open the dots where the element drawn last covers earlier ink.
  void open_overlaps(const std::string& reason);
  /// A number for elements whose positions are open in the same way.
  int new_play_group() { return ++play_groups_; }
  /// All that any label on this model could show, relative to the margin.
  [[nodiscard]] Box reach() const { return {0, 0, model().width, model().max_length}; }

  void clear();
  void print(long long sets, long long copies);
  /// Prints a label of the printer's own making, and leaves the image buffer alone.
  void print_own(Element element);
  void reset();

  void begin_template(std::string name);
  void end_template();
  void recall(const std::string& name);
  [[nodiscard]] bool is_recalling() const { return pen_.recalled_by.has_value(); }
  /// Starts asking the host for the values of the variables and counters.
  void ask_for_values();

 private:
  /// A command whose data has a variable, and so can be drawn only when a set of labels prints.
  struct Deferred {
    StoredCommand command;
    Pen pen;
    std::size_t before;  // Its place among the elements.
  };
  struct Recording {
    std::string name;
    Template commands;
    std::size_t bytes = 0;
  };

  [[nodiscard]] bool awaits_value() const { return !unanswered_.empty(); }
  void append(Element element);
  void run(std::string_view bytes);
  void replay(const StoredCommand& command, bool values_known);
  void record(const Command& command);
  void take_value(std::string_view line);
  void prompt_or_print();
  void run_recalled();
  void emit(Sheet sheet, long long copies);
  [[nodiscard]] Sheet compose_set(const std::vector<Element>& fixed, const std::vector<Deferred>& deferred);

  Context& context_;
  Pen pen_;
  Media media_;
  Memory memory_;
  Wear wear_at_power_on_;
  Variables variables_;
  std::vector<Element> elements_;
  Box covered_;  // By all the elements but the last.
  std::vector<Deferred> deferred_;
  bool values_known_ = false;
  int play_groups_ = 0;

  std::optional<Recording> recording_;
  Template recalled_;
  bool recalled_is_drawn_ = false;
  std::optional<StoredCommand> print_when_answered_;  // The recalled template's PV.
  std::deque<FieldName> unanswered_;
};

}  // namespace dotproof::slcs
