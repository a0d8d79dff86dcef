#include "reference/slcs/variables.hpp"

#include <fmt/core.h>

#include "reference/input/strings.hpp"
#include "reference/interpreter/context.hpp"

namespace dotproof::slcs {
namespace {

/// Decimal arithmetic on up to 27 digits, which wraps at the size of the field and keeps leading zeros.
std::string stepped(const std::string& value, int step, std::size_t size) {
  std::string digits = std::string(size - value.size(), '0') + value;
  int carry = step;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    const int sum = *digit - '0' + carry + 10;
    *digit = static_cast<char>('0' + sum % 10);
    carry = sum / 10 - 1;
  }
  return digits.substr(std::min(digits.find_first_not_of('0'), size - value.size()));
}

}  // namespace

std::string FieldName::text() const {
  return is_counter ? fmt::format("C{}", number) : fmt::format("V{:02}", number);
}

void Variables::forget_asked_for() {
  std::erase_if(fields_, [](const auto& entry) { return entry.second.is_asked_for; });
}

std::vector<FieldName> Variables::asked_for() const {
  std::vector<FieldName> names;
  for (const auto& [name, field] : fields_) {
    if (field.is_asked_for) names.push_back(name);
  }
  return names;
}

const Field& Variables::at(FieldName name) const {
  const auto found = fields_.find(name);
  if (found == fields_.end()) throw Rejection("not-stored", fmt::format("uses {}, which is not declared", name.text()));
  return found->second;
}

void Variables::assign(FieldName name, std::string value) {
  value.resize(std::min(value.size(), at(name).size));
  if (name.is_counter && !all_digits(value)) {
    throw Rejection("bad-parameter",
                    fmt::format("gives \"{}\" for {}, which takes digits", printable(value), name.text()));
  }
  fields_[name].value = std::move(value);
}

std::string Variables::shown(FieldName name, bool in_barcode) const {
  const Field& field = at(name);
  if (field.justification == 'N' && (name.is_counter || !in_barcode)) return field.value;
  const std::size_t spare = field.size - field.value.size();
  std::size_t before = field.justification == 'R' ? spare : 0;
  if (field.justification == 'C') before = spare / 2;
  return std::string(before, ' ') + field.value + std::string(spare - before, ' ');
}

void Variables::count() {
  for (auto& [name, field] : fields_) {
    if (name.is_counter && !field.value.empty()) field.value = stepped(field.value, field.step, field.size);
  }
}

}  // namespace dotproof::slcs
