#include "reference/slcs/arguments.hpp"

#include <fmt/core.h>

#include <cctype>
#include <utility>

#include "reference/input/strings.hpp"

namespace dotproof::slcs {
namespace {

constexpr int max_coordinate = 65535;
constexpr std::size_t shown_bytes = 24;

bool names_variable(std::string_view text) {
  return text.size() >= 2 && (text[0] == 'V' || text[0] == 'C') && all_digits(text.substr(1, 1));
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
  if (stated.contains(*value)) return *value;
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

std::string Arguments::data() {
  const std::string_view text = trimmed(std::exchange(rest_, {}));
  if (names_variable(text)) throw Rejection::unsupported("with a variable or counter");
  if (!text.starts_with('\'')) throw Rejection("missing-parameter", "has no data in single quotes");
  // Programs leave apostrophes in the data unescaped, so the last quote is the one that closes it.
  std::string data;
  std::size_t closed_at = std::string::npos;
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (text[i] == '\'') {
      closed_at = data.size();
      rest_ = text.substr(i + 1);
    } else if (text[i] == '\\' && i + 1 < text.size() && (text[i + 1] == '\'' || text[i + 1] == '\\')) {
      ++i;
    }
    data += text[i];
  }
  if (closed_at == std::string::npos) throw Rejection("bad-parameter", "has no quote at the end of its data");
  if (names_variable(trimmed(rest_))) throw Rejection::unsupported("with a variable or counter");
  data.resize(closed_at);
  return data;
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
