#include "reference/escpos/parameters.hpp"

#include <fmt/core.h>

#include <numeric>

#include "reference/input/bytes.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::escpos {
namespace {

/// A model can take values from a list, but a command would not know what to do with a new one.
Range narrowed(Range values, Range own) {
  return {std::max(values.min, own.min), std::min(values.max, own.max)};
}

std::vector<int> all_of(Range values) {
  std::vector<int> all(values.max - values.min + 1);
  std::iota(all.begin(), all.end(), values.min);
  return all;
}

std::vector<std::string> spelt(const std::vector<int>& values) {
  std::vector<std::string> texts(values.size());
  std::ranges::transform(values, texts.begin(), [](int value) { return std::to_string(value); });
  return texts;
}

}  // namespace

std::string_view Parameters::take(std::size_t count) {
  if (rest_.size() < count)
    throw Rejection("missing-parameter", "announces fewer bytes than its function needs; ignored");
  const std::string_view bytes = rest_.substr(0, count);
  rest_.remove_prefix(count);
  return bytes;
}

int Parameters::byte() {
  return static_cast<unsigned char>(take(1).front());
}

int Parameters::byte(std::string_view name, Range stated) {
  const int value = byte();
  stated = on_model(name, stated);
  require_within(name, value, stated);
  note(name, value, {stated.min, stated.max});
  return context_.as_read(name, value, stated);
}

int Parameters::listed(std::string_view name, Range values) {
  const int value = byte();
  values = narrowed(values, on_model(name, values));
  require_within(name, value, values);
  note(name, value, all_of(values));
  return context_.as_read(name, value, all_of(values));
}

int Parameters::one_of(std::string_view name, const std::vector<int>& values) {
  const int value = byte();
  if (std::ranges::count(values, value) == 0)
    throw Rejection("out-of-range", fmt::format("{} {} is not one of {}; ignored", name, value, join(spelt(values))));
  note(name, value, values);
  return context_.as_read(name, value, values);
}

int Parameters::choice(std::string_view name, int last, int first) {
  const int sent = byte();
  const int value = sent >= '0' ? sent - '0' : sent;
  const Range values = narrowed({first, last}, on_model(name, {first, last}));
  if (!values.contains(value)) {
    throw Rejection("out-of-range",
                    fmt::format("{} {} is outside {}-{} and {}-{} on {}; ignored", name, sent, values.min, values.max,
                                '0' + values.min, '0' + values.max, context_.model().name));
  }
  note(name, value, all_of(values));
  const std::string form = fmt::format("{} as", name);
  context_.use(form, sent == value ? "number" : "digit", {"number", "digit"});
  // A printer that misreads the form knows the numbers, and goes wrong only on the digits.
  return context_.as_read(sent != value && context_.misreads(form) ? form : name, value, all_of(values));
}

bool Parameters::flag(std::string_view name) {
  return bit(name, byte(), 0x01);
}

bool Parameters::bit(std::string_view name, int bits, int mask) {
  const bool is_set = (bits & mask) != 0;
  note(name, is_set ? 1 : 0, {0, 1});
  return is_set != context_.misreads(name);
}

int Parameters::word() {
  return word_at(take(2), 0);
}

int Parameters::word(std::string_view name, Range stated) {
  const int value = word();
  stated = on_model(name, stated);
  require_within(name, value, stated);
  note(name, value, {});
  return context_.as_read(name, value, stated);
}

void Parameters::require(std::string_view bytes) {
  const std::string_view sent = take(bytes.size());
  if (sent != bytes)
    throw Rejection("out-of-range",
                    fmt::format("has {} where {} is due; ignored", to_hex(sent, " "), to_hex(bytes, " ")));
}

Range Parameters::on_model(std::string_view name, Range stated) const {
  const std::map<std::string, Range>& ranges = context_.model().ranges;
  const auto own = ranges.find(fmt::format("{} {}", context_.source().full_name(), name));
  return own == ranges.end() ? stated : own->second;
}

void Parameters::require_within(std::string_view name, int value, Range range) const {
  if (range.contains(value)) return;
  throw Rejection("out-of-range", fmt::format("{} {} is outside {}-{} on {}; ignored", name, value, range.min,
                                              range.max, context_.model().name));
}

void Parameters::note(std::string_view name, int value, const std::vector<int>& wanted) {
  if (context_.notes_uses()) context_.use(name, std::to_string(value), spelt(wanted));
}

}  // namespace dotproof::escpos
