#pragma once

#include <map>
#include <string>
#include <vector>

namespace dotproof::slcs {

/// Names a variable, V00 to V99, or a counter, C0 to C9. Variables sort first, as `?` asks for them.
struct FieldName {
  bool is_counter = false;
  int number = 0;

  [[nodiscard]] std::string text() const;
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the generated comparison with 0 for a pointer.
  friend auto operator<=>(const FieldName&, const FieldName&) = default;
};

/// A variable or a counter.
struct Field {
  std::size_t size = 1;
  char justification = 'N';
  int step = 0;
  std::string prompt{};
  bool is_asked_for = true;  ///< An automatic counter brings its own value.
  std::string value{};
};

class Variables {
 public:
  void declare(FieldName name, Field field) { fields_[name] = std::move(field); }
  /// Forgets those that a template declared.
  void forget_asked_for();
  [[nodiscard]] std::vector<FieldName> asked_for() const;

  // These throw Rejection if there is no such field.
  [[nodiscard]] const Field& at(FieldName name) const;
  /// Keeps as much of the value as fits. A counter's must be digits.
  void assign(FieldName name, std::string value);
  /// The value, justified in its field. In a barcode a variable always fills its field (BIXOLON SLCS 2.02, 2-4-3).
  [[nodiscard]] std::string shown(FieldName name, bool in_barcode) const;

  /// Moves every counter on to the next set of labels.
  void count();

 private:
  std::map<FieldName, Field> fields_;
};

}  // namespace dotproof::slcs
