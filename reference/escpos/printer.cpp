#include "reference/escpos/printer.hpp"

#include <fmt/core.h>

#include <utility>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/parameters.hpp"

namespace dotproof::escpos {

void Printer::execute(const Command& command) {
  if (command.source.command == text_command) {
    print_character(*this, static_cast<unsigned char>(command.bytes.front()));
    return;
  }
  const Match match = find_command(command.bytes);
  if (match.entry->handler == nullptr) throw Rejection::unsupported();
  context_.use("", "sent");
  Parameters parameters(command.bytes.substr(match.prefix_length), context_);
  match.entry->handler(*this, parameters);
}

void Printer::finish() {
  if (const Source* waiting = line_.first_source()) {
    context_.report({waiting->offset, Severity::warning, "never-printed",
                     "text stays in the line buffer: the job ends without a line feed"});
  }
  if (!elements_.empty()) emit_sheet();
}

void Printer::note(const std::string& mode, Setting::Aspect aspect) {
  modes_.set_by.insert_or_assign(mode, Setting{aspect, context_.source()});
}

bool Printer::at_line_start() {
  if (!line_.at_start()) context_.warn("misplaced-command", "works only at the start of a line; ignored");
  return line_.at_start();
}

Feed Printer::feed_of(int units) const {
  return {Feed::per_dot * units * model().dpi / modes_.motion_units.height};
}

int Printer::area_width() const {
  return std::min(modes_.area_width, model().width - modes_.left_margin);
}

void Printer::print_line(Feed distance) {
  const Line line = std::exchange(line_, {});
  place(line.elements(context_.typeface()), {line.width(), line.height()}, modes_.upside_down);
  const std::string& command = context_.source().command;
  if (command != text_command && command != "LF") last_feeds_.push_back({Setting::Aspect::along, context_.source()});
  const auto spacing = modes_.set_by.find("line spacing");
  if (spacing != modes_.set_by.end() && command != "ESC J" && last_feeds_.empty())
    last_feeds_.push_back(spacing->second);
  advance({std::max(distance.steps, Feed::of_dots(line.height()).steps)});
}

void Printer::print_block(std::vector<Element> elements, Size size, bool may_turn) {
  for (Element& element : elements) {
    element.source = context_.source();
    for (const Setting& setting : modes_.settings(false)) element.settings.push_back(setting);
  }
  place(std::move(elements), size, may_turn && modes_.upside_down);
  last_feeds_ = {{Setting::Aspect::along, context_.source()}};
  advance(Feed::of_dots(size.height));
}

void Printer::open_feed(int dots, std::string reason) {
  const Play before = play_.value_or(Play{});
  play_ = {before.group + 1, {0, before.range.height + dots}, std::move(reason)};
}

void Printer::place(std::vector<Element> elements, Size size, bool turn) {
  if (elements.empty()) return;
  const int spare = std::max(area_width() - size.width, 0);
  // A character wider than the print area is printed all the same, as far left as it must be.
  const int margin = std::max(std::min(modes_.left_margin, model().width - size.width), 0);
  const int left = margin + spare * static_cast<int>(modes_.alignment) / 2;
  for (Element& element : elements) {
    context_.reserve(element.box.size());
    element.move({left, 0});
    if (turn) {
      element.rotate(Rotation::half);
      element.move({model().width, size.height});
    }
    element.move({0, fed_.dots()});
    element.play = play_;
    element.settings.insert(element.settings.end(), last_feeds_.begin(), last_feeds_.end());
    elements_.push_back(std::move(element));
  }
  last_feeds_.clear();
}

void Printer::advance(Feed distance) {
  constexpr std::size_t remembered_feeds = 4;
  if (last_feeds_.size() > remembered_feeds) last_feeds_.erase(last_feeds_.begin());
  const Feed limit = Feed::of_dots(model().max_length);
  fed_.steps += distance.steps;
  if (fed_.steps <= limit.steps) return;
  fed_ = limit;
  throw Rejection::over_limit(fmt::format("feeds the receipt beyond the limit of {} dots", model().max_length));
}

void Printer::cut(const std::string& kind) {
  if (fed_.dots() > 0) emit_sheet();
  context_.event("cut", {{"type", kind}});
}

void Printer::reset() {
  modes_ = Modes(model());
  line_ = {};
  buffered_graphics_.reset();
}

void Printer::emit_sheet() {
  Sheet sheet = Sheet::of({model().width, fed_.dots()}, std::exchange(elements_, {}));
  sheet.ended_by = context_.source();
  sheet.margin = {modes_.left_margin, 0};
  fed_ = {};
  last_feeds_.clear();
  play_.reset();
  context_.emit(std::move(sheet));
}

}  // namespace dotproof::escpos
