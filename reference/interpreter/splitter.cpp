#include "reference/interpreter/splitter.hpp"

#include "reference/escpos/commands.hpp"
#include "reference/slcs/commands.hpp"

namespace dotproof {

void Splitter::push(std::string_view bytes) {
  pending_.erase(0, taken_);
  taken_ = 0;
  pending_ += bytes;
}

void Splitter::drop_held_bytes() {
  offset_ += pending_.size() - taken_;
  taken_ = pending_.size();
  unpacked_ = {};
}

void Splitter::skip(std::size_t count) {
  drop_held_bytes();
  offset_ += count;
}

std::optional<Command> Splitter::next(bool at_end, Readiness readiness) {
  const std::string_view rest = std::string_view(pending_).substr(taken_);
  if (rest.empty()) return std::nullopt;
  const auto measure_line = [&] {
    return readiness.awaits_value ? slcs::measure_value(rest) : slcs::measure_on(rest, unpacked_);
  };
  const Extent extent = dialect_ == Dialect::slcs
                            ? measure_line()
                            : escpos::measure(rest, {dialect_, bel_is_pulse_, readiness.wide_glyph_bytes});
  const bool incomplete = extent.kind == Extent::Kind::truncated || extent.kind == Extent::Kind::unterminated;
  if (incomplete && !at_end) return std::nullopt;
  Command command{extent.kind, {extent.name, offset_, extent.length, extent.function}, rest.substr(0, extent.length)};
  unpacked_ = {};
  taken_ += extent.length;
  offset_ += extent.length;
  return command;
}

}  // namespace dotproof
