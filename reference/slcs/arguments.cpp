#include "reference/slcs/arguments.hpp"

#include <fmt/core.h>

#include <cctype>
#include <utility>

#include "reference/input/strings.hpp"

namespace dotproof::slcs {
namespace {

constexpr int max_coordinate = 65535;
constexpr std::size_t shown_bytes = 24;

constexpr std::size_t max_name_length = 10;
constexpr Range label_counts{1, 65535};

/// Takes "V00" or "C0" off the front of `text`, if it is there.
std::optional<FieldName> take_field_name(std::string_view& text) {
  const std::string_view rest = trimmed(text);
  const std::size_t digits = rest.starts_with('V') ? 2 : 1;
  if ((!rest.starts_with('V') && !rest.starts_with('C')) || rest.size() <= digits ||
      !all_digits(rest.substr(1, digits)))
    return std::nullopt;
  text = rest.substr(1 + digits);
  return FieldName{rest.starts_with('C'), parse_integer(rest.substr(1, digits)).value_or(0)};
}

bool names_variable(std::string_view text) {
  return take_field_name(text).has_value();
}

/// Whether a quote that is followed by `rest` closes its text. Programs leave apostrophes in the data unescaped.
bool closes_text(std::string_view rest) {
  bool after_variable = false;
  while (take_field_name(rest)) after_variable = true;
  return trimmed(rest).empty() || (after_variable && trimmed(rest).starts_with('\''));
}

}  // namespace

bool Arguments::more() const {
  const std::string_view rest = trimmed(rest_);
  return !rest.empty() && rest.front() != '\'' && !names_variable(rest);
}

std::string_view Arguments::field(std::string_view name) {
  if (!more()) throw Rejection("missing-parameter", fmt::format("has no {}", name));
  const std::size_t end = std::min(rest_.find_first_of(",'"), rest_.size());
  const std::string_view text = trimmed(rest_.substr(0, end));
  rest_.remove_prefix(end);
  if (rest_.starts_with(',')) rest_.remove_prefix(1);
  return text;
}

int Arguments::integer(std::string_view name, Range stated) {
  return integer(name, stated, {1, 0});
}

int Arguments::integer(std::string_view name, Range stated, Range tolerated) {
  const std::string_view text = field(name);
  const std::optional<int> value = parse_integer(text);
  if (!value) {
    throw Rejection("bad-parameter", fmt::format("{} \"{}\" is not a number", name, printable(text, shown_bytes)));
  }
  const Model& model = context_.model();
  const auto own = model.ranges.find(fmt::format("{} {}", context_.source().command, name));
  if (own != model.ranges.end()) stated = own->second;
  if (stated.contains(*value)) {
    require_on_model(name, std::to_string(*value));
    return *value;
  }
  const std::string cause =
      fmt::format("{} {} is outside {}-{} on {}", name, *value, stated.min, stated.max, model.name);
  if (!tolerated.contains(*value)) throw Rejection("out-of-range", cause);
  context_.warn("out-of-range", cause);
  return *value;
}

char Arguments::letter(std::string_view name, std::string_view letters) {
  const std::string_view text = field(name);
  const std::string cause = fmt::format("{} \"{}\" is not one of {}", name, printable(text, shown_bytes), letters);
  if (text.size() != 1) throw Rejection("bad-parameter", cause);
  require_on_model(name, text);
  if (letters.find(text[0]) != std::string_view::npos) return text[0];
  const auto capital = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
  if (letters.find(capital) == std::string_view::npos) throw Rejection("bad-parameter", cause);
  context_.warn("bad-parameter", fmt::format("{}; read as {}", cause, capital));
  return capital;
}

Point Arguments::point() {
  const int x = integer("x", {0, max_coordinate});
  return {x, integer("y", {0, max_coordinate})};
}

Rotation Arguments::rotation() {
  return static_cast<Rotation>(integer("rotation", {0, 3}));
}

BarSizes Arguments::bar_sizes() {
  BarSizes sizes;
  sizes.narrow = integer("narrow bar width", {1, 99});
  sizes.wide = integer("wide bar width", {0, 99});
  sizes.height = integer("height", {1, 8000});
  return sizes;
}

std::string Arguments::text() {
  const std::string_view quoted = trimmed(std::exchange(rest_, {}));
  if (!quoted.starts_with('\'')) throw Rejection("missing-parameter", "has no data in single quotes");
  std::string text;
  std::size_t closed_at = std::string::npos;
  for (std::size_t i = 1; i < quoted.size(); ++i) {
    if (quoted[i] == '\'') {
      closed_at = text.size();
      rest_ = quoted.substr(i + 1);
      if (closes_text(rest_)) break;
    } else if (quoted[i] == '\\' && i + 1 < quoted.size() && (quoted[i + 1] == '\'' || quoted[i + 1] == '\\')) {
      ++i;
    }
    text += quoted[i];
  }
  if (closed_at == std::string::npos) throw Rejection("bad-parameter", "has no quote at the end of its data");
  text.resize(closed_at);
  return text;
}

std::string Arguments::joined_data(bool in_barcode) {
  std::string data;
  do {
    const std::optional<FieldName> name = take_field_name(rest_);
    if (name && values_ == nullptr) throw ValueNotYetKnown();
    data += name ? values_->shown(*name, in_barcode) : text();
  } while (names_variable(rest_) || trimmed(rest_).starts_with('\''));
  return data;
}

std::string Arguments::name() {
  std::string name = text();
  if (name.empty()) throw Rejection("bad-parameter", "has an empty name");
  if (name.size() > max_name_length)
    context_.warn("out-of-range", fmt::format("has a name of more than {} characters", max_name_length));
  return name;
}

std::string Arguments::name_or_all() {
  return trimmed(rest_) == "*" ? std::string(trimmed(bytes())) : name();
}

int Arguments::count(std::string_view name) {
  const std::optional<FieldName> variable = take_field_name(rest_);
  if (!variable) return integer(name, label_counts);
  if (values_ == nullptr) throw ValueNotYetKnown();
  if (trimmed(rest_).starts_with(',')) rest_ = trimmed(rest_).substr(1);
  return Arguments(values_->at(*variable).value, context_, nullptr).integer(name, label_counts);
}

bool Arguments::at_end() const {
  return trimmed(rest_).empty();
}

bool Arguments::next_is_letter() const {
  return more() && trimmed(rest_).front() >= 'A';
}

void Arguments::drop_comment() {
  bool in_quotes = false;
  for (std::size_t i = 0; i + 2 < rest_.size(); ++i) {
    if (rest_[i] == '\'') in_quotes = !in_quotes;
    if (rest_[i] == '\\') ++i;
    if (in_quotes || (rest_[i] != ' ' && rest_[i] != '\t') || rest_.substr(i + 1, 2) != "//") continue;
    rest_ = rest_.substr(0, rest_.find_last_not_of(" \t", i) + 1);
    context_.warn("comment", "is followed by a remark, which is ignored here; a real printer has no remarks");
  }
}

void Arguments::require_on_model(std::string_view name, std::string_view value) const {
  if (context_.model().has(fmt::format("{} {} {}", context_.source().command, name, value))) return;
  throw Rejection("not-on-model", fmt::format("{} {} is not on {}; skipped", name, value, context_.model().name));
}

std::string_view Arguments::bytes() {
  return std::exchange(rest_, {});
}

void Arguments::finish() {
  if (trimmed(rest_).empty()) return;
  context_.warn("extra-parameter",
                fmt::format("is followed by \"{}\", which is ignored", printable(trimmed(rest_), shown_bytes)));
}

}  // namespace dotproof::slcs
