#include "reference/slcs/printer.hpp"

#include <span>
#include <utility>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"

namespace dotproof::slcs {

Printer::Printer(Context& context) : context_(context), size_{model().width, model().label_length} {}

void Printer::execute(const Command& command) {
  const CommandEntry& entry = *find_command(command.bytes);
  if (entry.handler == nullptr) throw Rejection::unsupported();
  Arguments arguments(command.bytes.substr(entry.name.size()), context_);
  try {
    entry.handler(*this, arguments);
  } catch (const SymbolError& error) {
    throw Rejection("bad-barcode-data", std::string("cannot be encoded: ") + error.what());
  }
  arguments.finish();
}

void Printer::finish() {
  if (elements_.empty()) return;
  const Source& first = elements_.front().source;
  context_.report({first.offset, Severity::warning, "never-printed",
                   first.command + " and what follows are drawn, but the job ends without P"});
}

void Printer::add(Element element, Point origin, Rotation rotation) {
  context_.reserve(element.box.size());
  element.rotate(rotation);
  element.move(origin + margin_);
  element.source = context_.source();
  if (margin_.x != 0) element.settings.push_back({Setting::Aspect::across, margin_set_by_});
  if (margin_.y != 0) element.settings.push_back({Setting::Aspect::along, margin_set_by_});
  elements_.push_back(std::move(element));
}

void Printer::open_overlaps(const std::string& reason) {
  Element& last = elements_.back();
  for (const Element& earlier : std::span(elements_).first(elements_.size() - 1)) {
    const Box shared = earlier.box & last.box;
    if (shared.empty() || earlier.paint == Paint::erase) continue;
    const Box ink = earlier.ink.cropped(shared.moved(Point{} - earlier.box.corner())).ink_bounds();
    if (!ink.empty()) last.open_areas.push_back({ink.moved(shared.corner()), reason});
  }
}

void Printer::set_margin(Point margin) {
  margin_ = margin;
  margin_set_by_ = context_.source();
}

void Printer::set_turned(bool turned) {
  turned_by_ = turned ? std::optional(context_.source()) : std::nullopt;
}

void Printer::print(long long copies) {
  std::vector<Element> elements = std::exchange(elements_, {});
  if (turned_by_) {
    for (Element& element : elements) {
      element.rotate(Rotation::half);
      element.move({size_.width, size_.height});
      element.settings.push_back({Setting::Aspect::rotation, *turned_by_});
    }
  }
  Sheet sheet = Sheet::of(size_, std::move(elements));
  sheet.ended_by = context_.source();
  sheet.margin = margin_;
  sheet.turned = turned_by_.has_value();
  context_.emit(std::move(sheet), copies);
}

}  // namespace dotproof::slcs
