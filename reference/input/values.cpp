#include "reference/input/values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <chrono>
#include <climits>
#include <cmath>
#include <vector>

#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"

namespace dotproof {
namespace {

std::string_view unsigned_part(std::string_view number) {
  return number.substr(number.starts_with('-') || number.starts_with('+') ? 1 : 0);
}

/// Into how many groups `mark` parts the digits, as it would thousands; 0 if it does not.
std::size_t thousands_groups(std::string_view number, char mark) {
  const std::vector<std::string_view> groups = split(unsigned_part(number), mark);
  const auto is_full = [](std::string_view group) { return group.size() == 3 && all_digits(group); };
  const bool is_grouped = groups.size() > 1 && groups[0].size() <= 3 && all_digits(groups[0]) && groups[0][0] != '0' &&
                          std::all_of(groups.begin() + 1, groups.end(), is_full);
  return is_grouped ? groups.size() : 0;
}

/// The numbers of a date, and its month if that is a word.
struct DateParts {
  std::vector<std::string> numbers;
  int month = 0;
  bool has_other_words = false;

  void add_word(std::string_view word) {
    static constexpr std::array<std::string_view, 12> months{"january",   "february", "march",    "april",
                                                             "may",       "june",     "july",     "august",
                                                             "september", "october",  "november", "december"};
    static constexpr std::array<std::string_view, 7> weekdays{"monday", "tuesday",  "wednesday", "thursday",
                                                              "friday", "saturday", "sunday"};
    static constexpr std::array<std::string_view, 11> fillers{"st", "nd", "rd", "th", "of", "年",
                                                              "月", "日", "년", "월", "일"};
    const auto is_begun = [word](std::string_view name) { return word.size() >= 3 && name.starts_with(word); };
    const auto* const named = std::ranges::find_if(months, is_begun);
    if (named != months.end() && month == 0) {
      month = static_cast<int>(named - months.begin()) + 1;
    } else if (std::ranges::none_of(weekdays, is_begun) && std::ranges::count(fillers, word) == 0) {
      has_other_words = true;
    }
  }
};

DateParts date_parts(std::string_view date) {
  // A time of day starts with the hour before its first colon.
  if (const std::size_t colon = date.find(':'); colon != std::string_view::npos)
    date = date.substr(0, date.find_last_of(" t", colon));
  DateParts parts;
  constexpr std::string_view marks = " -/.,";
  while (!date.empty()) {
    const bool is_number = all_digits(date.substr(0, 1));
    const std::string_view part =
        date.substr(0, is_number ? date.find_first_not_of("0123456789") : date.find_first_of("0123456789 -/.,", 1));
    if (marks.find(date.front()) != std::string_view::npos) {
      date.remove_prefix(1);
      continue;
    }
    if (is_number) parts.numbers.emplace_back(part);
    if (!is_number) parts.add_word(part);
    date.remove_prefix(part.size());
  }
  if (parts.numbers.size() == 1 && parts.numbers[0].size() == 8) {
    const std::string all = parts.numbers[0];
    parts.numbers = {all.substr(0, 4), all.substr(4, 2), all.substr(6)};
  }
  return parts;
}

/// Each day that the parts can mean. The year must have four digits, and one that comes first is followed by the month.
std::vector<std::string> readings_of(DateParts parts) {
  std::vector<std::string>& numbers = parts.numbers;
  if (parts.has_other_words || numbers.size() != (parts.month == 0 ? 3U : 2U)) return {};
  const bool year_is_first = numbers.front().size() == 4;
  if (!year_is_first) std::rotate(numbers.begin(), numbers.end() - 1, numbers.end());
  const int year = numbers[0].size() == 4 ? parse_integer(numbers[0]).value_or(0) : 0;
  std::vector<std::string> days;
  const auto add = [&](int month, int day) {
    if (year >= 1000 && month <= 12 && day <= 31 && (std::chrono::year(year) / month / day).ok())
      note_once(days, fmt::format("{}-{:02}-{:02}", year, month, day));
  };
  const int first = parts.month != 0 ? parts.month : parse_integer(numbers[1]).value_or(0);
  const int second = parse_integer(numbers.back()).value_or(0);
  add(first, second);
  if (parts.month == 0 && !year_is_first) add(second, first);
  return days;
}

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  std::string number = folded(text);
  if (thousands_groups(number, ',') == 2) return std::nullopt;
  for (const char mark : {' ', '\'', '_', ',', '.'}) {
    if (thousands_groups(number, mark) > (mark == '.' ? 2 : 0)) std::erase(number, mark);
  }
  std::ranges::replace(number, ',', '.');
  std::string_view digits = unsigned_part(number);
  const bool is_hex = digits.starts_with("0x");
  if (is_hex) digits.remove_prefix(2);
  double value = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, error] =
      std::from_chars(digits.data(), end, value, is_hex ? std::chars_format::hex : std::chars_format::general);
  if (error != std::errc() || stop != end || digits.starts_with('-') || std::isnan(value)) return std::nullopt;
  return number.starts_with('-') ? -value : value;
}

std::optional<int> parse_whole_number(std::string_view text) {
  if (const std::optional<int> plain = parse_integer(text)) return plain;
  const std::optional<double> value = parse_number(text);
  if (!value || !number_advice(text).empty() || *value != std::floor(*value) || std::abs(*value) > INT_MAX)
    return std::nullopt;
  return static_cast<int>(*value);
}

std::string number_advice(std::string_view text) {
  const std::string number = folded(text);
  if (thousands_groups(number, ',') != 2 && thousands_groups(number, '.') != 2) return "";
  return "; it is ambiguous, so write thousands without a mark, and a fraction with a point";
}

std::optional<bool> parse_yes_or_no(std::string_view text) {
  static const std::vector<std::string> words{"true", "false", "yes", "no", "on", "off", "y", "n", "1", "0"};
  const auto word = std::ranges::find(words, folded(text));
  return word == words.end() ? std::nullopt : std::optional((word - words.begin()) % 2 == 0);
}

std::optional<std::string> parse_hex_bytes(std::string_view text) {
  if (std::optional<std::string> plain = from_hex(text)) return plain;
  std::string digits = folded(text);
  for (std::size_t at = 0; at < digits.size(); ++at) {
    const std::string_view rest = std::string_view(digits).substr(at);
    const bool after_digit = at > 0 && std::isxdigit(static_cast<unsigned char>(digits[at - 1])) != 0;
    if (rest.starts_with("\\x") || (rest.starts_with("0x") && !after_digit)) {
      digits[at] = digits[at + 1] = ' ';
    } else if (rest[0] == ',' || (after_digit && (rest[0] == '-' || rest[0] == ':' || rest[0] == 'h'))) {
      digits[at] = ' ';
    }
  }
  return trimmed(digits).empty() ? std::nullopt : from_hex(digits);
}

std::string parse_day(std::string_view text) {
  constexpr std::size_t longest_date = 100;
  const std::vector<std::string> days =
      text.size() > longest_date ? std::vector<std::string>() : readings_of(date_parts(folded(text)));
  if (days.empty()) throw InputError(fmt::format("\"{}\" is not a day; write it as 2027-03-31", shown(text)));
  if (days.size() > 1)
    throw InputError(fmt::format("\"{}\" is ambiguous; write either {} or {}", shown(text), days[0], days[1]));
  return days[0];
}

}  // namespace dotproof
