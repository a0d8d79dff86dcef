// The half of Printer that takes lines and blocks to the paper or the page.
#include <utility>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

/// On a page an image or a symbol stands on the baseline. No source that was found confirms that for each kind.
Block stacked(std::vector<Block> blocks, const Play& gap) {
  Block stack;
  for (Block& block : blocks) {
    for (Element& element : block.elements)
      stack.elements.emplace_back(std::move(element)).move({0, stack.size.height});
    stack.size = {std::max(stack.size.width, block.size.width), stack.size.height + block.size.height};
  }
  for (Element& element : stack.elements) {
    element.play = {
        0, {0, stack.size.height + gap.range.height}, "which edge of an image or a symbol is on page mode's baseline"};
  }
  return stack;
}

}  // namespace

void Printer::print_line(Feed distance) {
  // Epson's printers feed at most 40 inches for one command.
  distance.steps = std::min(distance.steps, Feed::of_dots(40LL * model().dpi).steps);
  const Line line = std::exchange(line_, {});
  Block block = line.composed(context_.typeface());
  if (page_) {
    for (const Element& element : block.elements) context_.reserve(element);
    page_->put(std::move(block), line.ascent());
    return page_->move_by(distance);
  }
  const int rows = std::max(block.size.height, unfed_rows_);
  place(std::move(block), modes_.upside_down, line.doubt());
  unfed_rows_ = 0;
  std::optional<Source> cause;
  if (const auto spacing = modes_.set_by.find("line spacing"); spacing != modes_.set_by.end())
    cause = spacing->second.source;
  const std::string& command = context_.source().command;
  if (command != text_command && command != "LF" && command != "HT") cause = context_.source();
  paper_.advance({std::max(distance.steps, Feed::of_dots(rows).steps)}, cause);
}

void Printer::print_lines(int count) {
  const Spacing& spacing = modes_.spacing;
  const bool is_fed_by_its_height = count == 1 && (line_.first_source() != nullptr || unfed_rows_ > 0);
  print_line({spacing.line.steps * count});
  if (!is_fed_by_its_height && !page_)
    paper_.open_feed(spacing.line_doubt * count, "the dots in a line spacing of 1/8 inch");
  flash_.counters[line_feeds_counter] += count;
  pass_lines(*this, count);
}

void Printer::print_without_feed() {
  const Line line = std::exchange(line_, {});
  Block block = line.composed(context_.typeface());
  const int rows = std::max(block.size.height, unfed_rows_);
  place(std::move(block), modes_.upside_down, line.doubt());
  unfed_rows_ = rows;
}

void Printer::print_blocks(std::vector<Block> blocks, bool may_turn, const Play& gap) {
  for (Block& block : blocks) sign(block);
  if (page_) {
    Block stack = stacked(std::move(blocks), gap);
    for (const Element& element : stack.elements) context_.reserve(element);
    const int height = stack.size.height;
    return line_.add(std::move(stack), height);
  }
  paper_.advance(Feed::of_dots(std::exchange(unfed_rows_, 0)), std::nullopt);
  const bool turn = may_turn && modes_.upside_down;
  if (turn) std::ranges::reverse(blocks);
  for (Block& block : blocks) {
    if (&block != blocks.data()) paper_.open_feed(gap.range.height, gap.reason);
    const int height = block.size.height;
    place(std::move(block), turn);
    paper_.advance(Feed::of_dots(height), context_.source());
  }
}

void Printer::sign(Block& block) const {
  for (Element& element : block.elements) {
    element.source = context_.source();
    for (const Setting& setting : modes_.settings(false)) element.settings.push_back(setting);
  }
}

void Printer::place(Block block, bool turn, const std::string& doubt) {
  if (block.elements.empty()) return;
  if (unfed_rows_ > 0) paper_.open_feed(unfed_rows_, "whether a line after CR is printed over the one before it");
  const int spare = std::max(area_width() - block.size.width, 0);
  // A character wider than the print area is printed all the same, as far left as it must be.
  const int margin = std::max(std::min(modes_.left_margin, width() - block.size.width), 0);
  const int left = margin + spare * static_cast<int>(modes_.alignment) / 2;
  for (Element& element : block.elements) {
    element.move({left, 0});
    element.is_centred_between_dots = spare * static_cast<int>(modes_.alignment) % 2 != 0;
    if (turn) {
      element.rotate(Rotation::half);
      element.move({width(), block.size.height});
    }
    if (!doubt.empty()) element.leave_open({0, 0, width(), block.size.height}, doubt);
  }
  paper_.place(std::move(block.elements), modes_.density);
}

void Printer::cut(const std::string& kind) {
  print_logo(*this, LogoPlace::bottom);
  if (paper_.is_fed() || unfed_rows_ > 0) emit_sheet(true);
  context_.event("cut", {{"type", kind}});
  ++flash_.counters[cuts_counter];
  print_logo(*this, LogoPlace::top);
  paper_.keep_waiting();
}

void Printer::emit_sheet(bool is_cut) {
  paper_.advance(Feed::of_dots(std::exchange(unfed_rows_, 0)), std::nullopt);
  paper_.emit(width(), modes_.left_margin, is_cut);
}

}  // namespace dotproof::escpos
