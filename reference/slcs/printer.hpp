#pragma once

#include <optional>
#include <vector>

#include "reference/interpreter/context.hpp"
#include "reference/interpreter/machine.hpp"

namespace dotproof::slcs {

/// The image buffer of a label printer, and the settings that shape it.
class Printer final : public Machine {
 public:
  explicit Printer(Context& context);

  void execute(const Command& command) override;
  void finish() override;

  [[nodiscard]] Context& context() const { return context_; }
  [[nodiscard]] const Model& model() const { return context_.model(); }

  /// Draws an element whose coordinates are relative to `origin`, turned clockwise about that point.
  void add(Element element, Point origin, Rotation rotation = Rotation::none);
  /// Leaves open the dots where the element drawn last covers earlier ink.
  void open_overlaps(const std::string& reason);
  /// A number for elements whose positions are open in the same way.
  int new_play_group() { return ++play_groups_; }
  /// All that any label on this model could show, relative to the margin.
  [[nodiscard]] Box reach() const { return {0, 0, model().width, model().max_length}; }

  void set_width(int dots) { size_.width = dots; }
  void set_length(int dots) { size_.height = dots; }
  void set_margin(Point margin);
  void set_turned(bool turned);
  void clear() { elements_.clear(); }
  void print(long long copies);

 private:
  Context& context_;
  Size size_;
  Point margin_;
  Source margin_set_by_;
  std::optional<Source> turned_by_;
  std::vector<Element> elements_;
  int play_groups_ = 0;
};

}  // namespace dotproof::slcs
