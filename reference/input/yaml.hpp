#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace dotproof {

/// A YAML value that knows where it was written. Every accessor throws InputError with that place.
/// Keys and keywords are found in any letter case, and with any marks between their words.
class Yaml {
 public:
  // The limits of one file, with its aliases expanded.
  static constexpr std::size_t max_values = 500'000;
  static constexpr std::size_t max_depth = 32;
  static constexpr std::size_t max_megabytes = 256;

  struct Size {
    std::size_t values = 1;
    std::size_t bytes = 0;
    std::size_t depth = 0;
  };

  /// Parses a file of ours, however it was saved: a mapping with `format: 1`. `file` is the name shown in messages.
  static Yaml parse(std::string_view text, const std::string& file);
  static Yaml load(const std::filesystem::path& file);

  [[nodiscard]] bool is_list() const { return kind_ == Kind::list; }
  [[nodiscard]] bool is_map() const { return kind_ == Kind::map; }
  /// With all that it holds.
  [[nodiscard]] Size size() const { return size_; }

  /// As UTF-8.
  [[nodiscard]] const std::string& text() const;
  /// The same, unless the file is in a legacy code page: then the bytes that it has.
  [[nodiscard]] const std::string& bytes() const;
  /// The text without spaces around it. It must not be empty.
  [[nodiscard]] std::string name() const;
  [[nodiscard]] int integer(int min, int max) const;
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::string hex() const;
  /// The one of `known` that the text spells; `what` names it in the message.
  [[nodiscard]] std::string one_of(std::string_view what, const std::vector<std::string>& known) const;
  /// The texts of a list, or a lone text as a list of one.
  [[nodiscard]] std::vector<std::string> texts() const;
  /// Likewise, without spaces around each.
  [[nodiscard]] std::vector<std::string> names() const;

  [[nodiscard]] const std::vector<Yaml>& items() const;
  /// The items of a list, or anything else as a list of one.
  [[nodiscard]] std::span<const Yaml> as_list() const { return is_list() ? std::span(items()) : std::span(this, 1); }
  /// The values of a mapping in file order; each knows its key().
  [[nodiscard]] const std::vector<Yaml>& entries() const;
  [[nodiscard]] const std::string& key() const { return key_; }
  /// The one of `known` that the key spells.
  [[nodiscard]] std::string key_of(std::string_view what, const std::vector<std::string>& known) const;
  [[nodiscard]] const Yaml* find(std::string_view key) const;
  [[nodiscard]] const Yaml& at(std::string_view key) const;
  /// `fallback` is also for a key that has no value.
  [[nodiscard]] std::string text_or(std::string_view key, const std::string& fallback) const;
  /// Refuses any other key, and two spellings of one.
  void allow_keys(const std::vector<std::string>& keys) const;
  /// Refuses two entries for which `meaning` gives the same.
  void require_distinct(const std::function<std::string(const Yaml&)>& meaning) const;

  /// A copy in which the bytes() of each text, at any depth, are what `change` makes of it. Keys and places stay.
  [[nodiscard]] Yaml with_texts(const std::function<std::string(const Yaml&)>& change) const;
  /// A copy of a mapping.
  [[nodiscard]] Yaml without(std::string_view key) const;

  /// "file:line:column"
  [[nodiscard]] std::string place() const;
  [[noreturn]] void fail(std::string_view cause) const;
  [[noreturn]] void fail_at_key(std::string_view cause) const;

 private:
  friend class YamlBuilder;
  enum class Kind { nothing, text, list, map };
  struct Position {
    int line = 1;
    int column = 1;
  };
  struct Content;

  void set_bytes(std::string bytes);
  void set_children(std::vector<Yaml> children);
  [[noreturn]] void fail_at(Position position, std::string_view cause) const;
  void require(Kind kind, std::string_view wanted) const;

  Kind kind_ = Kind::nothing;
  Position position_;
  Position key_position_;
  Size size_;
  std::string key_;
  std::shared_ptr<const std::string> file_;
  std::shared_ptr<const Content> content_;  // An alias shares it, and so costs no memory.
};

/// Any bytes as one YAML text on one line. All but printable ASCII is escaped.
std::string yaml_quoted(std::string_view text);

}  // namespace dotproof
