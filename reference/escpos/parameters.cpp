#include "reference/escpos/parameters.hpp"

#include <fmt/core.h>

namespace dotproof::escpos {

int Parameters::byte() {
  if (rest_.empty()) throw Rejection("missing-parameter", "announces fewer bytes than its function needs; ignored");
  const int value = static_cast<unsigned char>(rest_.front());
  rest_.remove_prefix(1);
  return value;
}

int Parameters::byte(std::string_view name, Range stated) {
  const int value = byte();
  const Model& model = context_.model();
  const auto own = model.ranges.find(fmt::format("{} {}", context_.source().command, name));
  if (own != model.ranges.end()) stated = own->second;
  if (stated.contains(value)) return value;
  throw Rejection("out-of-range", fmt::format("{} {} is outside {}-{} on {}; ignored", name, value, stated.min,
                                              stated.max, model.name));
}

int Parameters::word() {
  const int low = byte();
  return low + 256 * byte();
}

int Parameters::choice(std::string_view name, int max) {
  const int value = byte();
  if (value <= max) return value;
  if (value >= '0' && value <= '0' + max) return value - '0';
  throw Rejection("out-of-range", fmt::format("{} {} is outside 0-{} and 48-{}; ignored", name, value, max, '0' + max));
}

}  // namespace dotproof::escpos
