#include "reference/input/yaml.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "reference/input/error.hpp"
#include "reference/input/saved_text.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/values.hpp"

namespace dotproof {

struct Yaml::Content {
  std::string bytes{};
  bool is_legacy = false;
  std::string decoded{};  ///< Of legacy bytes; empty if their code page cannot be told.
  std::vector<Yaml> children{};
};

void Yaml::set_bytes(std::string bytes) {
  Content content{std::move(bytes)};
  content.is_legacy = !is_utf8(content.bytes);
  if (content.is_legacy && looks_western(content.bytes)) content.decoded = from_windows_1252(content.bytes);
  size_ = {1, content.bytes.size(), 0};
  content_ = std::make_shared<const Content>(std::move(content));
}

void Yaml::set_children(std::vector<Yaml> children) {
  size_ = {};
  for (const Yaml& child : children) {
    size_.values += child.size_.values + (is_map() ? 1 : 0);
    size_.bytes += child.size_.bytes + child.key_.size();
    size_.depth = std::max(size_.depth, child.size_.depth + 1);
  }
  content_ = std::make_shared<const Content>(Content{.children = std::move(children)});
}

const std::string& Yaml::text() const {
  require(Kind::text, "a single value");
  if (!content_->is_legacy) return content_->bytes;
  if (content_->decoded.empty())
    fail("this text is not UTF-8, and its code page cannot be told; save the file as UTF-8");
  return content_->decoded;
}

const std::string& Yaml::bytes() const {
  require(Kind::text, "a single value");
  return content_->bytes;
}

std::string Yaml::name() const {
  std::string word(stripped(text()));
  if (word.empty()) fail(key_.empty() ? "this must not be empty" : fmt::format("\"{}\" is empty", shown(key_)));
  return word;
}

int Yaml::integer(int min, int max) const {
  const std::optional<int> value = parse_whole_number(text());
  if (!value || *value < min || *value > max) {
    fail(fmt::format("expected a whole number from {} to {}, found \"{}\"{}", min, max, shown(text()),
                     number_advice(text())));
  }
  return *value;
}

bool Yaml::boolean() const {
  const std::optional<bool> value = parse_yes_or_no(text());
  if (!value) fail(fmt::format("expected true or false, found \"{}\"", shown(text())));
  return *value;
}

std::string Yaml::hex() const {
  std::optional<std::string> value = parse_hex_bytes(text());
  if (!value) fail("expected pairs of hex digits, such as \"00 1b ff\"");
  return std::move(*value);
}

std::string Yaml::one_of(std::string_view what, const std::vector<std::string>& known) const {
  const std::string& word = text();
  try {
    return known_name(what, word, known);
  } catch (const InputError& error) {
    fail(error.what());
  }
}

std::vector<std::string> Yaml::texts() const {
  if (kind_ == Kind::text) return {text()};
  std::vector<std::string> result;
  for (const Yaml& item : items()) result.push_back(item.text());
  return result;
}

std::vector<std::string> Yaml::names() const {
  std::vector<std::string> result = texts();
  for (std::string& word : result) word = std::string(stripped(word));
  return result;
}

const std::vector<Yaml>& Yaml::items() const {
  require(Kind::list, "a list");
  return content_->children;
}

const std::vector<Yaml>& Yaml::entries() const {
  require(Kind::map, "keys and values");
  return content_->children;
}

std::string Yaml::key_of(std::string_view what, const std::vector<std::string>& known) const {
  try {
    return known_name(what, key_, known);
  } catch (const InputError& error) {
    if (plain_typed(key_).find(':') == std::string::npos) fail_at_key(error.what());
    fail_at_key(fmt::format("unknown {} \"{}\"; a key ends with a plain colon and a plain space", what, shown(key_)));
  }
}

const Yaml* Yaml::find(std::string_view key) const {
  const std::vector<Yaml>& all = entries();
  auto found = std::ranges::find(all, key, &Yaml::key_);
  if (found == all.end())
    found = std::ranges::find_if(all, [key](const Yaml& entry) { return same_keyword(entry.key_, key); });
  return found == all.end() ? nullptr : &*found;
}

const Yaml& Yaml::at(std::string_view key) const {
  const Yaml* value = find(key);
  if (value == nullptr) fail(fmt::format("key \"{}\" is missing", key));
  return *value;
}

std::string Yaml::text_or(std::string_view key, const std::string& fallback) const {
  const Yaml* value = find(key);
  return value == nullptr || value->kind_ == Kind::nothing ? fallback : value->text();
}

void Yaml::allow_keys(const std::vector<std::string>& keys) const {
  require_distinct([&keys](const Yaml& entry) { return entry.key_of("key", keys); });
}

void Yaml::require_distinct(const std::function<std::string(const Yaml&)>& meaning) const {
  std::map<std::string, int> lines;
  for (const Yaml& entry : entries()) {
    const auto [first, is_new] = lines.emplace(meaning(entry), entry.key_position_.line);
    if (is_new) continue;
    entry.fail_at_key(
        fmt::format("key \"{}\" appears twice; remove this one or that on line {}", shown(entry.key_), first->second));
  }
}

Yaml Yaml::with_texts(const std::function<std::string(const Yaml&)>& change) const {
  Yaml copy = *this;
  if (kind_ == Kind::text) {
    if (std::string changed = change(*this); changed != bytes()) copy.set_bytes(std::move(changed));
  } else if (kind_ != Kind::nothing) {
    std::vector<Yaml> children;
    children.reserve(content_->children.size());
    for (const Yaml& child : content_->children) children.push_back(child.with_texts(change));
    copy.set_children(std::move(children));
  }
  return copy;
}

Yaml Yaml::without(std::string_view key) const {
  std::vector<Yaml> children = entries();
  std::erase_if(children, [key](const Yaml& entry) { return same_keyword(entry.key_, key); });
  Yaml copy = *this;
  copy.set_children(std::move(children));
  return copy;
}

std::string Yaml::place() const {
  return fmt::format("{}:{}:{}", *file_, position_.line, position_.column);
}

void Yaml::fail(std::string_view cause) const {
  fail_at(position_, cause);
}

void Yaml::fail_at_key(std::string_view cause) const {
  fail_at(key_position_, cause);
}

void Yaml::fail_at(Position position, std::string_view cause) const {
  throw InputError(fmt::format("{}:{}:{}: {}", *file_, position.line, position.column, cause));
}

void Yaml::require(Kind kind, std::string_view wanted) const {
  if (kind_ == kind) return;
  fail(key_.empty() ? fmt::format("expected {} here", wanted) : fmt::format("\"{}\" needs {}", shown(key_), wanted));
}

}  // namespace dotproof
