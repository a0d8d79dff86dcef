#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace dotproof {

/// A YAML value that knows where it was written. Every accessor throws InputError with that place.
class Yaml {
 public:
  /// Parses a file of ours: a mapping with `format: 1`. `file` is the name shown in messages.
  static Yaml parse(std::string_view text, const std::string& file);

  [[nodiscard]] bool is_list() const { return kind_ == Kind::list; }
  [[nodiscard]] bool is_map() const { return kind_ == Kind::map; }

  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] int integer(int min, int max) const;
  [[nodiscard]] bool boolean() const;
  /// The text, which must be one of `known`; `what` names it in the message.
  [[nodiscard]] const std::string& one_of(std::string_view what, const std::vector<std::string>& known) const;
  /// The texts of a list, or a lone text as a list of one.
  [[nodiscard]] std::vector<std::string> texts() const;

  [[nodiscard]] const std::vector<Yaml>& items() const;
  /// The items of a list, or anything else as a list of one.
  [[nodiscard]] std::span<const Yaml> as_list() const { return is_list() ? std::span(children_) : std::span(this, 1); }
  /// The values of a mapping in file order; each knows its key().
  [[nodiscard]] const std::vector<Yaml>& entries() const;
  [[nodiscard]] const std::string& key() const { return key_; }
  [[nodiscard]] const Yaml* find(std::string_view key) const;
  [[nodiscard]] const Yaml& at(std::string_view key) const;
  [[nodiscard]] std::string text_or(std::string_view key, const std::string& fallback) const;
  void allow_keys(const std::vector<std::string>& keys) const;

  /// A copy in which each text, at any depth, is what `change` makes of it. Keys and places stay.
  [[nodiscard]] Yaml with_texts(const std::function<std::string(const Yaml&)>& change) const;

  /// "file:line:column"
  [[nodiscard]] std::string place() const;
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  friend class YamlBuilder;
  enum class Kind { nothing, text, list, map };
  struct Position {
    int line = 1;
    int column = 1;
  };

  [[noreturn]] void fail_at(Position position, std::string_view cause) const;
  void require(Kind kind, std::string_view wanted) const;

  Kind kind_ = Kind::nothing;
  std::string file_;
  Position position_;
  Position key_position_;
  std::string key_;
  std::string text_;
  std::vector<Yaml> children_;
};

/// Any bytes as one YAML text on one line. All but printable ASCII is escaped.
std::string yaml_quoted(std::string_view text);

}  // namespace dotproof
