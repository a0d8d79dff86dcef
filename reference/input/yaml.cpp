#include "reference/input/yaml.hpp"

#include <fmt/core.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"

namespace dotproof {

/// Copies yaml-cpp's graph into a tree. Aliases are expanded, so size and depth need a bound.
class YamlBuilder {
 public:
  explicit YamlBuilder(std::string file) : file_(std::move(file)) {}

  Yaml build(const YAML::Node& node, int depth) {
    Yaml value;
    value.file_ = file_;
    value.position_ = position(node.Mark());
    if (++values_ > max_values || text_bytes_ > max_text_bytes || depth > max_depth) {
      value.fail("the file is too large or too deeply nested once its aliases are expanded");
    }
    if (node.IsScalar()) {
      value.kind_ = Yaml::Kind::text;
      value.text_ = node.Scalar();
      text_bytes_ += value.text_.size();
    } else if (node.IsSequence()) {
      value.kind_ = Yaml::Kind::list;
      for (const YAML::Node& item : node) value.children_.push_back(build(item, depth + 1));
    } else if (node.IsMap()) {
      value.kind_ = Yaml::Kind::map;
      for (const auto& pair : node) add_entry(value, build(pair.first, depth + 1), build(pair.second, depth + 1));
    }
    return value;
  }

  static Yaml::Position position(const YAML::Mark& mark) {
    return {std::max(mark.line, 0) + 1, std::max(mark.column, 0) + 1};
  }

 private:
  static constexpr int max_values = 500'000;
  static constexpr int max_depth = 32;
  static constexpr std::size_t max_text_bytes = std::size_t{256} << 20U;

  static void add_entry(Yaml& map, const Yaml& key, Yaml value) {
    if (map.find(key.text()) != nullptr) key.fail(fmt::format("key \"{}\" appears twice", key.text()));
    value.key_ = key.text();
    value.key_position_ = key.position_;
    if (value.kind_ == Yaml::Kind::nothing) value.position_ = key.position_;
    map.children_.push_back(std::move(value));
  }

  std::string file_;
  int values_ = 0;
  std::size_t text_bytes_ = 0;
};

Yaml Yaml::parse(std::string_view text, const std::string& file) {
  Yaml root;
  root.file_ = file;
  try {
    const std::vector<YAML::Node> documents = YAML::LoadAll(std::string(text));
    if (documents.size() > 1 && !documents[1].IsNull()) {
      root.fail_at(YamlBuilder::position(documents[1].Mark()), "a second YAML document; put it in a file of its own");
    }
    if (!documents.empty()) root = YamlBuilder(file).build(documents.front(), 0);
  } catch (const YAML::Exception& error) {
    root.fail_at(YamlBuilder::position(error.mark), "not valid YAML: " + printable(error.msg));
  }
  if (!root.is_map()) root.fail("expected keys and values, starting with \"format: 1\"");
  const Yaml& format = root.at("format");
  if (format.text() != "1")
    format.fail(fmt::format("format {} is unknown; this version reads format 1", format.text()));
  return root;
}

const std::string& Yaml::text() const {
  require(Kind::text, "a single value");
  return text_;
}

int Yaml::integer(int min, int max) const {
  const std::optional<int> value = parse_integer(trimmed(text()));
  if (!value || *value < min || *value > max) {
    fail(fmt::format("expected a whole number from {} to {}, found \"{}\"", min, max, text_));
  }
  return *value;
}

bool Yaml::boolean() const {
  const std::string word = lower_case(text());
  if (word == "true" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "no" || word == "off") return false;
  fail(fmt::format("expected true or false, found \"{}\"", text_));
}

const std::string& Yaml::one_of(std::string_view what, const std::vector<std::string>& known) const {
  if (std::ranges::find(known, text()) == known.end()) {
    fail(fmt::format("unknown {} \"{}\"{}", what, text_, suggestion(text_, known)));
  }
  return text_;
}

std::vector<std::string> Yaml::texts() const {
  if (kind_ == Kind::text) return {text_};
  std::vector<std::string> result;
  for (const Yaml& item : items()) result.push_back(item.text());
  return result;
}

const std::vector<Yaml>& Yaml::items() const {
  require(Kind::list, "a list");
  return children_;
}

const std::vector<Yaml>& Yaml::entries() const {
  require(Kind::map, "keys and values");
  return children_;
}

const Yaml* Yaml::find(std::string_view key) const {
  const auto found = std::ranges::find(entries(), key, &Yaml::key_);
  return found == children_.end() ? nullptr : &*found;
}

const Yaml& Yaml::at(std::string_view key) const {
  const Yaml* value = find(key);
  if (value == nullptr) fail(fmt::format("key \"{}\" is missing", key));
  return *value;
}

std::string Yaml::text_or(std::string_view key, const std::string& fallback) const {
  const Yaml* value = find(key);
  return value == nullptr ? fallback : value->text();
}

void Yaml::allow_keys(const std::vector<std::string>& keys) const {
  for (const Yaml& entry : entries()) {
    if (std::ranges::find(keys, entry.key_) == keys.end()) {
      fail_at(entry.key_position_, fmt::format("unknown key \"{}\"{}", entry.key_, suggestion(entry.key_, keys)));
    }
  }
}

Yaml Yaml::with_texts(const std::function<std::string(const Yaml&)>& change) const {
  Yaml copy = *this;
  if (kind_ == Kind::text) copy.text_ = change(*this);
  for (Yaml& child : copy.children_) child = child.with_texts(change);
  return copy;
}

std::string Yaml::place() const {
  return fmt::format("{}:{}:{}", file_, position_.line, position_.column);
}

void Yaml::fail(std::string_view cause) const {
  fail_at(position_, cause);
}

void Yaml::fail_at(Position position, std::string_view cause) const {
  throw InputError(fmt::format("{}:{}:{}: {}", file_, position.line, position.column, cause));
}

void Yaml::require(Kind kind, std::string_view wanted) const {
  if (kind_ == kind) return;
  fail(key_.empty() ? fmt::format("expected {} here", wanted) : fmt::format("\"{}\" needs {}", key_, wanted));
}

std::string yaml_quoted(std::string_view text) {
  YAML::Emitter emitter;
  emitter << YAML::EscapeNonAscii << YAML::DoubleQuoted << std::string(text);
  return emitter.c_str();
}

}  // namespace dotproof
