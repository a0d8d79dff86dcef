#include "rig/cli/sane_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <stdexcept>

#include "reference/input/strings.hpp"

namespace dotproof::rig::cli {
namespace {

std::vector<std::string> listed_values(const SANE_Option_Descriptor& option) {
  std::vector<std::string> values;
  if (option.constraint_type != SANE_CONSTRAINT_STRING_LIST) return values;
  for (const SANE_String_Const* value = option.constraint.string_list; *value != nullptr; ++value)
    values.emplace_back(*value);
  return values;
}

SANE_Word word_for(const SANE_Option_Descriptor& option, const std::string& value) {
  constexpr double largest_fixed = 32767;
  if (option.type == SANE_TYPE_BOOL && (value == "yes" || value == "no"))
    return value == "yes" ? SANE_TRUE : SANE_FALSE;
  double number = 0;
  const auto [stop, error] = std::from_chars(value.data(), value.data() + value.size(), number);
  const bool is_number = error == std::errc() && stop == value.data() + value.size();
  if (option.type == SANE_TYPE_FIXED && is_number && std::abs(number) <= largest_fixed) return SANE_FIX(number);
  if (const std::optional<int> whole = parse_integer(value); option.type == SANE_TYPE_INT && whole) return *whole;
  throw std::runtime_error(fmt::format("its option {} takes {}, not \"{}\"", option.name,
                                       option.type == SANE_TYPE_BOOL ? "yes or no" : "a number", value));
}

}  // namespace

std::map<std::string, int> SaneOptions::settable() const {
  std::map<std::string, int> indices;
  SANE_Int count = 0;
  sane_get_option_descriptor(handle_, 0);
  sane_control_option(handle_, 0, SANE_ACTION_GET_VALUE, &count, nullptr);
  for (int index = 1; index < count; ++index) {
    const SANE_Option_Descriptor* option = sane_get_option_descriptor(handle_, index);
    if (option != nullptr && option->type <= SANE_TYPE_STRING && option->name != nullptr &&
        SANE_OPTION_IS_ACTIVE(option->cap) && SANE_OPTION_IS_SETTABLE(option->cap))
      indices[option->name] = index;
  }
  return indices;
}

const SANE_Option_Descriptor& SaneOptions::describe(const std::string& name) const {
  const std::map<std::string, int> indices = settable();
  if (indices.contains(name)) return *sane_get_option_descriptor(handle_, indices.at(name));
  std::vector<std::string> names{"dpi", "feeder", "wait", "lead", "network"};
  for (const auto& [known, index] : indices) names.push_back(known);
  throw std::runtime_error(fmt::format("it has no option \"{}\"{}", name, suggestion(name, names)));
}

void SaneOptions::send(const std::string& name, void* value, const std::string& shown) const {
  const SANE_Status status = sane_control_option(handle_, settable().at(name), SANE_ACTION_SET_VALUE, value, nullptr);
  if (status != SANE_STATUS_GOOD)
    throw std::runtime_error(fmt::format("it refuses {}={}: {}", name, shown, sane_strstatus(status)));
}

void SaneOptions::set(const std::string& name, const std::string& value) const {
  const SANE_Option_Descriptor& option = describe(name);
  const auto size = static_cast<std::size_t>(option.size);
  if (option.type != SANE_TYPE_STRING) {
    std::vector<SANE_Word> words(std::max<std::size_t>(size / sizeof(SANE_Word), 1), word_for(option, value));
    return send(name, words.data(), value);
  }
  const std::vector<std::string> known = listed_values(option);
  if (!known.empty() && std::ranges::count(known, lower_case(value), lower_case) == 0)
    throw std::runtime_error(fmt::format("it has no {} \"{}\"{}", name, value, suggestion(value, known)));
  if (value.size() >= size) throw std::runtime_error(fmt::format("its option {} takes {} bytes", name, size - 1));
  std::string buffer = value;
  buffer.resize(size);  // The backend may copy all of it.
  send(name, buffer.data(), value);
}

bool SaneOptions::choose(const std::string& name, const std::vector<std::string>& words) const {
  if (!has(name)) return false;
  for (const std::string& value : listed_values(describe(name))) {
    const auto is_in = [&value](const std::string& word) { return lower_case(value).find(word) != std::string::npos; };
    if (std::ranges::none_of(words, is_in)) continue;
    set(name, value);
    return true;
  }
  return false;
}

void SaneOptions::set_to_limit(const std::string& name, bool upper) const {
  if (!has(name)) return;
  const SANE_Option_Descriptor& option = describe(name);
  if (option.constraint_type != SANE_CONSTRAINT_RANGE || option.size != sizeof(SANE_Word)) return;
  SANE_Word limit = upper ? option.constraint.range->max : option.constraint.range->min;
  send(name, &limit, "its limit");
}

}  // namespace dotproof::rig::cli
