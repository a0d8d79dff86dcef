#include "reference/slcs/arguments.hpp"

#include <fmt/core.h>

#include <array>
#include <cctype>
#include <numeric>
#include <utility>

#include "reference/input/strings.hpp"

namespace dotproof::slcs {
namespace {

constexpr int max_coordinate = 65535;
constexpr std::size_t shown_bytes = 24;

constexpr std::size_t max_name_length = 10;
constexpr Range label_counts{1, 65535};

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

std::optional<FieldName> take_field_name(std::string_view& text) {
  const std::string_view rest = trimmed(text);
  const std::size_t digits = rest.starts_with('V') ? 2 : 1;
  if ((!rest.starts_with('V') && !rest.starts_with('C')) || rest.size() <= digits ||
      !all_digits(rest.substr(1, digits)))
    return std::nullopt;
  text = rest.substr(1 + digits);
  return FieldName{rest.starts_with('C'), parse_integer(rest.substr(1, digits)).value_or(0)};
}

bool Arguments::more() const {
  const std::string_view rest = trimmed(rest_);
  return !rest.empty() && rest.front() != '\'' && !names_variable(rest);
}

bool Arguments::has_letter(std::string_view name) {
  return note_presence(name, more() && trimmed(rest_).front() >= 'A');
}

bool Arguments::note_presence(std::string_view name, bool given) {
  context_.use(full_name(name), given ? "given" : "left out", {"given", "left out"});
  return given;
}

std::string_view Arguments::field(std::string_view name) {
  if (!more()) throw Rejection("missing-parameter", fmt::format("has no {}", full_name(name)));
  const std::size_t end = std::min(rest_.find_first_of(",'"), rest_.size());
  const std::string_view text = trimmed(rest_.substr(0, end));
  rest_.remove_prefix(end);
  if (rest_.starts_with(',')) rest_.remove_prefix(1);
  return text;
}

Range Arguments::range_on_model(std::string_view name, Range stated) const {
  const std::map<std::string, Range>& ranges = context_.model().ranges;
  const auto own = ranges.empty() ? ranges.end() : ranges.find(context_.source().command + " " + full_name(name));
  return own == ranges.end() ? stated : own->second;
}

int Arguments::number(std::string_view name, Range range, Range tolerated) {
  const std::string_view text = field(name);
  const std::optional<int> value = parse_integer(text);
  if (!value) {
    throw Rejection("bad-parameter",
                    fmt::format("{} \"{}\" is not a number", full_name(name), printable(text, shown_bytes)));
  }
  if (range.contains(*value)) {
    require_on_model(name, std::to_string(*value));
    return *value;
  }
  const std::string cause =
      fmt::format("{} {} is outside {}-{} on {}", full_name(name), *value, range.min, range.max, context_.model().name);
  if (!tolerated.contains(*value)) throw Rejection("out-of-range", cause);
  context_.warn("out-of-range", cause);
  return *value;
}

void Arguments::note_number(std::string_view name, int value, const std::vector<int>& wanted) {
  if (!context_.notes_uses()) return;
  std::vector<std::string> texts;
  for (const int each : wanted) {
    if (is_on_model(name, std::to_string(each))) texts.push_back(std::to_string(each));
  }
  context_.use(full_name(name), std::to_string(value), std::move(texts));
}

int Arguments::listed(std::string_view name, Range values) {
  // A model can take values from a list, but a command would not know what to do with a new one.
  const Range own = range_on_model(name, values);
  values = {std::max(values.min, own.min), std::min(values.max, own.max)};
  const int value = number(name, values, no_values);
  std::vector<int> wanted(context_.notes_uses() ? values.max - values.min + 1 : 0);
  std::iota(wanted.begin(), wanted.end(), values.min);
  note_number(name, value, wanted);
  return as_listed(name, value, values);
}

int Arguments::as_listed(std::string_view name, int value, Range values) const {
  if (!context_.misreads(full_name(name))) return value;
  std::vector<int> valid;
  for (int each = values.min; each <= values.max; ++each) {
    if (is_on_model(name, std::to_string(each))) valid.push_back(each);
  }
  return context_.as_read(full_name(name), value, valid);
}

int Arguments::integer(std::string_view name, Range stated, Range tolerated) {
  stated = range_on_model(name, stated);
  const int value = number(name, stated, tolerated);
  if (value > stated.max) context_.go_beyond_manual();
  note_number(name, value, {stated.min, stated.max});
  return context_.as_read(full_name(name), value, stated);
}

int Arguments::amount(std::string_view name, Range plausible, const std::vector<int>& wanted, Range tolerated) {
  const Range own = range_on_model(name, no_values);
  if (own.min <= own.max) return integer(name, own, tolerated);
  const int value = number(name, plausible, tolerated);
  note_number(name, value, wanted);
  return context_.as_read(full_name(name), value, plausible);
}

char Arguments::letter(std::string_view name, std::string_view letters, std::string_view wanted) {
  const std::string_view text = field(name);
  const auto cause = [&] {
    return fmt::format("{} \"{}\" is not one of {}", full_name(name), printable(text, shown_bytes), letters);
  };
  if (text.size() != 1) throw Rejection("bad-parameter", cause());
  require_on_model(name, text);
  if (letters.find(text[0]) == std::string_view::npos) {
    const auto capital = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
    if (letters.find(capital) == std::string_view::npos) throw Rejection("bad-parameter", cause());
    context_.warn("bad-parameter", fmt::format("{}; read as {}", cause(), capital));
    return capital;
  }
  if (!context_.notes_uses() && !context_.misreads(full_name(name))) return text[0];
  std::vector<std::string> texts;
  std::vector<int> valid;
  for (const char each : wanted.empty() ? letters : wanted) {
    if (!is_on_model(name, {&each, 1})) continue;
    texts.emplace_back(1, each);
    valid.push_back(each);
  }
  context_.use(full_name(name), text, std::move(texts));
  return context_.as_read(full_name(name), text[0], valid);
}

int Arguments::spacing() {
  const Range valid = range_on_model("spacing", {-999, 999});
  const int dots = number("spacing", valid, no_values);
  const char* const sign = dots < 0 ? "negative" : "positive";
  context_.use("spacing", dots == 0 ? "0" : sign, {"negative", "0", "positive"});
  return context_.as_read("spacing", dots, valid);
}

Point Arguments::point() {
  const int x = amount("x", {0, max_coordinate});
  return {x, amount("y", {0, max_coordinate})};
}

Rotation Arguments::rotation() {
  return static_cast<Rotation>(listed("rotation", {0, 3}));
}

BarSizes Arguments::bar_sizes() {
  BarSizes sizes;
  sizes.narrow = amount("narrow bar width", {1, 99});
  sizes.wide = amount("wide bar width", {0, 99});
  sizes.height = amount("height", {1, 8000});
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

std::string Arguments::data(Data kind) {
  static const std::array<std::vector<std::string>, 4> forms{
      {{"text", "escape", "variable", "counter"}, {"text", "variable", "counter"}, {"text"}, {"text", "variable"}}};
  const auto note = [&](std::string_view form) {
    if (context_.notes_uses()) context_.use(full_name("data"), form, forms.at(static_cast<std::size_t>(kind)));
  };
  std::string data;
  do {
    if (const std::optional<FieldName> name = take_field_name(rest_)) {
      if (values_ == nullptr) throw ValueNotYetKnown();
      data += values_->shown(*name, kind == Data::linear_barcode || kind == Data::other_symbol);
      note(name->is_counter ? "counter" : "variable");
    } else {
      const std::string_view before = rest_;
      data += text();
      note(before.substr(0, before.size() - rest_.size()).find("\\'") == std::string_view::npos ? "text" : "escape");
    }
  } while (names_variable(rest_) || trimmed(rest_).starts_with('\''));
  return context_.as_read(full_name("data"), std::move(data));
}

std::string Arguments::name() {
  std::string name = text();
  if (name.empty()) throw Rejection("bad-parameter", "has an empty name");
  if (name.size() > max_name_length)
    context_.warn("out-of-range", fmt::format("has a name of more than {} characters", max_name_length));
  return name;
}

std::string Arguments::name_or_all() {
  const bool all = trimmed(rest_) == "*";
  context_.use("name", all ? "*" : "one", {"one", "*"});
  std::string sent = all ? std::string(trimmed(bytes())) : name();
  if (!context_.misreads("name")) return sent;
  return all ? "ALL" : "*";
}

int Arguments::count(std::string_view name) {
  const std::optional<FieldName> variable = take_field_name(rest_);
  context_.use(name, variable ? "variable" : "number", {"number", "variable"});
  if (!variable) return amount(name, label_counts, {1});
  if (values_ == nullptr) throw ValueNotYetKnown();
  if (trimmed(rest_).starts_with(',')) rest_ = trimmed(rest_).substr(1);
  return Arguments(values_->at(*variable).value, context_, nullptr).amount(name, label_counts, {1});
}

bool Arguments::at_end() const {
  return trimmed(rest_).empty();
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

bool Arguments::is_on_model(std::string_view name, std::string_view value) const {
  return context_.model().has(fmt::format("{} {} {}", context_.source().command, full_name(name), value));
}

void Arguments::require_on_model(std::string_view name, std::string_view value) const {
  if (is_on_model(name, value)) return;
  throw Rejection("not-on-model",
                  fmt::format("{} {} is not on {}; skipped", full_name(name), value, context_.model().name));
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
