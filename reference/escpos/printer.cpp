#include "reference/escpos/printer.hpp"

#include <fmt/core.h>

#include <utility>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/lengths.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/real_time.hpp"

namespace dotproof::escpos {
namespace {

Handler* handler_of(const Match& match, const Source& source, Dialect dialect) {
  if (match.is_foreign) return nullptr;
  if (match.entry->function == nullptr) return match.entry->handler;
  const std::span<const FunctionEntry> functions = function_table(dialect);
  const std::string name = source.command == "GS 8 L" ? "GS ( L " + source.function : source.full_name();
  const auto found = std::ranges::find(functions, name, &FunctionEntry::name);
  return found == functions.end() ? nullptr : found->handler;
}

}  // namespace

void Printer::execute(const Command& command) {
  // The interpreter has had it carried out as it arrived.
  if (is_epson() && is_real_time(command.bytes)) return;
  if (!takes(command)) return;
  const std::string& name = command.source.command;
  if (ram_.is_recording && name != "GS :" && name != "GS ^") record_in_macro(*this, command);
  run(command.source, command.bytes);
}

bool Printer::takes(const Command& command) {
  const std::string& name = command.source.command;
  switch (ram_.state) {
    case Ram::State::printing:
      return true;
    case Ram::State::deselected:
      return name == "ESC =";
    case Ram::State::setup:
      return name == "GS ( E" || name == "GS I";
    case Ram::State::dumping:
      dump_in_hex(*this, command.bytes);
      break;
    case Ram::State::off:
      break;
  }
  return false;
}

void Printer::run(const Source& source, std::string_view bytes) {
  if (source.command == text_command) return print_character(*this, static_cast<unsigned char>(bytes.front()));
  lead_byte_.reset();
  const Match match = find_command(bytes, model().dialect);
  Handler* const handler = handler_of(match, source, model().dialect);
  if (handler == nullptr) {
    // A printer skips a function that it lacks, but may print the parameters of a command that it does not know.
    if (match.entry->length != counted_16 && match.entry->length != counted_32) context_.doubt();
    throw Rejection::not_on(model());
  }
  context_.use("", "sent");
  if (context_.ignores_command()) return;
  Parameters parameters(bytes.substr(match.prefix_length), context_);
  if (match.entry->function != nullptr) parameters.take(match.entry->function(parameters.rest()).header);
  handler(*this, parameters);
}

bool Printer::interrupt(const Command& command) {
  if (ram_.state == Ram::State::off) return false;
  const std::optional<int> lead_byte = lead_byte_;
  run(command.source, command.bytes);
  lead_byte_ = lead_byte;
  return command.source.full_name() == "DLE DC4 8" && !context_.ignores_command();
}

void Printer::finish() {
  if (ram_.state == Ram::State::dumping && !line_.at_start()) print_lines(1);
  const Source* waiting =
      page_ && !page_->elements().empty() ? &page_->elements().front().source : line_.first_source();
  if (waiting != nullptr) {
    context_.report({waiting->offset, Severity::warning, "never-printed",
                     page_ ? "a page stays in the buffer: the job ends without FF"
                           : "text stays in the line buffer: the job ends without a line feed"});
  }
  if (paper_.has_print()) emit_sheet(false);
}

void Printer::power_on() {
  ram_ = {};
  reset();
}

void Printer::notice_troubles(const std::set<Action>& before) {
  if (before == context_.troubles()) return;
  if (is_epson()) return send_automatic_status(*this, before);
  send_yj_event(*this, before);
}

Readiness Printer::readiness() const {
  const auto font = model().fonts.find(modes_.wide.font);
  if (font == model().fonts.end() || font->second.wide.width == 0) return {};
  return {false, static_cast<std::size_t>(font->second.wide.width * ((font->second.wide.height + 7) / 8))};
}

void Printer::reset() {
  modes_ = Modes(model());
  apply_custom_values(*this);
  line_ = {};
  lead_byte_.reset();
  page_.reset();
  if (!paper_.has_print()) context_.release();
}

void Printer::note(const std::string& mode, Setting::Aspect aspect) {
  modes_.set_by.insert_or_assign(mode, Setting{aspect, context_.source()});
}

bool Printer::at_line_start() {
  if (page_ || line_.at_start()) return true;
  context_.warn("misplaced-command", "works only at the start of a line; ignored");
  return false;
}

bool Printer::at_standard_line_start() {
  if (page_) context_.warn("misplaced-command", "does not work in page mode; ignored");
  return !page_ && at_line_start();
}

Size Printer::motion_units() const {
  return rotated(modes_.motion_units, page_ && page_->is_sideways() ? Rotation::quarter : Rotation::none);
}

int Printer::dots_across(int units) const {
  return units * model().dpi / motion_units().width;
}

Feed Printer::feed_of(int units) const {
  return {Feed::per_dot * units * model().dpi / motion_units().height};
}

int Printer::width() const {
  constexpr int paper_width = 3;
  constexpr int narrow = 2;
  const auto set = flash_.custom_values.find(paper_width);
  const bool is_narrow = set != flash_.custom_values.end() && set->second == narrow && model().narrow_width > 0;
  return is_narrow ? std::min(model().narrow_width, model().width) : model().width;
}

int Printer::area_width() const {
  return page_ ? page_->room().width : std::max(std::min(modes_.area_width, width() - modes_.left_margin), 0);
}

}  // namespace dotproof::escpos
