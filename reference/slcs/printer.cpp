#include "reference/slcs/printer.hpp"

#include <span>
#include <utility>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"

namespace dotproof::slcs {
namespace {

/// The suites keep to names that start so, and the printer's owner is asked not to.
constexpr std::string_view own_name_prefix = "DP_";
constexpr int percent_a_density_step = 2;  // No manual gives it.

}  // namespace

void Printer::execute(const Command& command) {
  if (awaits_value()) return take_value(command.bytes);
  if (recording_ && command.source.command != "TE") return record(command);
  run(command.bytes);
}

void Printer::run(std::string_view bytes) {
  context_.use("", "sent");
  if (context_.ignores_command()) return;
  const CommandEntry& entry = *find_command(bytes);
  Arguments arguments(bytes.substr(entry.name.size()), context_, values_known_ ? &variables_ : nullptr);
  if (entry.framing == Framing::line || entry.framing == Framing::open_quote) arguments.drop_comment();
  try {
    entry.handler(*this, arguments);
    arguments.finish();
  } catch (const SymbolError& error) {
    throw Rejection("bad-barcode-data", std::string("cannot be encoded: ") + error.what());
  } catch (const ValueNotYetKnown&) {
    context_.reserve(Size{8, static_cast<int>(bytes.size())});
    deferred_.push_back({{context_.source(), std::string(bytes)}, pen_, elements_.size()});
  }
}

void Printer::replay(const StoredCommand& command, bool values_known) {
  if (!context_.may_repeat(command.bytes)) return;
  const Source outer = context_.source();
  const bool outer_values_known = std::exchange(values_known_, values_known);
  context_.begin(command.source);
  try {
    run(command.bytes);
  } catch (const Rejection& rejection) {
    context_.reject(rejection);
  }
  values_known_ = outer_values_known;
  context_.begin(outer);
}

void Printer::finish() {
  if (recording_) {
    context_.report(
        {context_.source().offset, Severity::error, "truncated-command", "TS is cut short: the job ends without TE"});
  } else if (awaits_value()) {
    context_.report({context_.source().offset, Severity::error, "truncated-command",
                     "? is cut short: the job ends without a value for " + unanswered_.front().text()});
  } else if (!elements_.empty() || !deferred_.empty()) {
    const Source& first = elements_.empty() ? deferred_.front().command.source : elements_.front().source;
    context_.report({first.offset, Severity::warning, "never-printed",
                     first.command + " and what follows are drawn, but the job ends without P"});
  }
  recording_.reset();
  unanswered_.clear();
}

void Printer::power_on() {
  reset();
  wear_at_power_on_ = memory_.wear;
}

Wear Printer::wear(bool since_power_on) const {
  const Wear start = since_power_on ? wear_at_power_on_ : Wear{};
  return {memory_.wear.fed_dots - start.fed_dots, memory_.wear.printed_dots - start.printed_dots,
          memory_.wear.cuts - start.cuts};
}

void Printer::will_write(const std::string& name) const {
  context_.lasts(Lasting::flash);
  if (!name.starts_with(own_name_prefix)) context_.lasts(Lasting::user_items);
}

void Printer::add(Element element, Point origin, Rotation rotation) {
  context_.reserve(element);
  element.rotate(rotation);
  element.move(origin + pen_.margin);
  element.source = context_.source();
  if (pen_.margin.x != 0) element.settings.push_back({Setting::Aspect::across, pen_.margin_set_by});
  if (pen_.margin.y != 0) element.settings.push_back({Setting::Aspect::along, pen_.margin_set_by});
  if (pen_.characters_set_by && element.text)
    element.settings.push_back({Setting::Aspect::content, *pen_.characters_set_by});
  if (pen_.recalled_by) element.settings.push_back({Setting::Aspect::content, *pen_.recalled_by});
  append(std::move(element));
}

void Printer::append(Element element) {
  covered_ = elements_.empty() ? Box{} : covered_ | elements_.back().box;
  elements_.push_back(std::move(element));
}

void Printer::open_overlaps(const std::string& reason) {
  constexpr int dots_as_costly_as_a_comparison = 128;
  Element& last = elements_.back();
  // Drivers send a picture as thousands of bands, each below the others.
  if ((covered_ & last.box).empty()) return;
  context_.work_on({dots_as_costly_as_a_comparison, static_cast<int>(elements_.size())});
  for (const Element& earlier : std::span(elements_).first(elements_.size() - 1)) {
    const Box shared = earlier.box & last.box;
    if (shared.empty() || earlier.paint == Paint::erase) continue;
    context_.work_on(shared.size());
    const Box ink = earlier.ink.cropped(shared.moved(Point{} - earlier.box.corner())).ink_bounds();
    if (ink.empty()) continue;
    context_.reserve(Size{});
    last.open_areas.push_back({ink.moved(shared.corner()), reason});
  }
}

void Printer::clear() {
  elements_.clear();
  deferred_.clear();
  context_.release();
  if (is_recalling()) return;
  recalled_.clear();
  print_when_answered_.reset();
}

Sheet Printer::compose_set(const std::vector<Element>& fixed, const std::vector<Deferred>& deferred) {
  const Pen pen = pen_;
  auto next = deferred.begin();
  for (std::size_t i = 0; i <= fixed.size(); ++i) {
    for (; next != deferred.end() && next->before == i; ++next) {
      pen_ = next->pen;
      replay(next->command, true);
    }
    if (i < fixed.size()) append(fixed[i]);
  }
  pen_ = pen;
  context_.release();
  std::vector<Element> elements = std::exchange(elements_, {});
  if (media_.turned_by) {
    for (Element& element : elements) {
      element.rotate(Rotation::half);
      element.move({media_.size.width, media_.size.height});
      element.settings.push_back({Setting::Aspect::rotation, *media_.turned_by});
    }
  }
  Sheet sheet = Sheet::of(media_.size, std::move(elements));
  sheet.ended_by = context_.source();
  sheet.margin = pen_.margin;
  sheet.turned = media_.turned_by.has_value();
  return sheet;
}

void Printer::print(long long sets, long long copies) {
  const std::vector<Element> fixed = std::exchange(elements_, {});
  const std::vector<Deferred> deferred = std::exchange(deferred_, {});
  recalled_is_drawn_ = false;
  const long long labels = sets * copies;
  context_.release();
  context_.require_room_for(labels, deferred.empty() ? 0 : sets, media_.size);
  // Without variables all the sets are alike, and share one sheet.
  if (deferred.empty()) emit(compose_set(fixed, deferred), labels);
  for (long long set = 0; set < sets && !deferred.empty(); ++set) {
    Sheet sheet = compose_set(fixed, deferred);
    if (context_.has_stopped()) return;
    emit(std::move(sheet), copies);
    variables_.count();
  }
  for (long long label = 1; media_.cut_period > 0 && label <= labels; ++label) {
    if (label % media_.cut_period != 0 && label != labels) continue;
    context_.event("cut", {{"after_label", std::to_string(label)}});
    context_.cut_behind(labels - label);
    ++memory_.wear.cuts;
  }
}

void Printer::print_own(Element element) {
  element.source = context_.source();
  Sheet sheet = Sheet::of(media_.size, {std::move(element)});
  sheet.ended_by = context_.source();
  emit(std::move(sheet), 1);
}

void Printer::emit(Sheet sheet, long long copies) {
  const int offset = media_.offset.value_or(memory_.offset);
  const Handling handling{(media_.density.value_or(usual_density) - usual_density) * percent_a_density_step,
                          std::max(offset, 0),
                          std::max(media_.gap + memory_.tear_off.value_or(0), 0) + std::max(-offset, 0), false};
  context_.emit(std::move(sheet), copies, handling);
  memory_.wear.printed_dots += copies * media_.size.height;
  memory_.wear.fed_dots += copies * (media_.size.height + media_.gap);
}

void Printer::reset() {
  const std::optional<Source> recalled_by = pen_.recalled_by;
  pen_ = {};
  pen_.recalled_by = recalled_by;
  media_ = {{model().width, model().label_length}};
  variables_ = {};
  clear();
}

}  // namespace dotproof::slcs
