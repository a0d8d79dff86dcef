#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace dotproof::reports {

/// A file of the folder assets that the build compiled into the program.
struct EmbeddedFile {
  std::string_view path;
  std::string_view bytes;
};

/// Markup that is safe to put into a page. Plain text becomes it only by being escaped.
class Html {
 public:
  using Slot = std::pair<std::string_view, Html>;

  Html() = default;
  static Html text(std::string_view text);
  /// The part of parts.html between `<!-- name -->` and the next such comment, with each `{{slot}}` filled.
  static Html part(std::string_view name, std::initializer_list<Slot> slots);
  /// Style sheets or scripts of ours, one after another.
  static Html assets(std::initializer_list<std::string_view> names);
  /// JSON, as the text of a script element, which nothing in it can end.
  static Html data(std::string_view json);

  Html& operator+=(const Html& more);
  [[nodiscard]] const std::string& markup() const { return markup_; }

 private:
  explicit Html(std::string markup) : markup_(std::move(markup)) {}

  std::string markup_;
};

}  // namespace dotproof::reports
