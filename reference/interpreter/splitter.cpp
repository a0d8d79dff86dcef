#include "reference/interpreter/splitter.hpp"

#include "reference/escpos/commands.hpp"
#include "reference/slcs/commands.hpp"

namespace dotproof {

void Splitter::push(std::string_view bytes) {
  pending_.erase(0, taken_);
  taken_ = 0;
  pending_ += bytes;
}

std::optional<Command> Splitter::next(bool at_end, bool as_value) {
  const std::string_view rest = std::string_view(pending_).substr(taken_);
  if (rest.empty()) return std::nullopt;
  const auto measure = language_ == Language::slcs ? slcs::measure : escpos::measure;
  const Extent extent = as_value ? slcs::measure_value(rest) : measure(rest);
  const bool incomplete = extent.kind == Extent::Kind::truncated || extent.kind == Extent::Kind::unterminated;
  if (incomplete && !at_end) return std::nullopt;
  Command command{extent.kind, {extent.name, offset_, extent.length}, rest.substr(0, extent.length)};
  taken_ += extent.length;
  offset_ += extent.length;
  return command;
}

}  // namespace dotproof
