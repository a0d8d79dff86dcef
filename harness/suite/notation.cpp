#include "harness/suite/notation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "reference/escpos/commands.hpp"
#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/text/charset.hpp"

namespace dotproof::suite {
namespace {

constexpr int max_repeat = 65535;

// A word processor puts these in place of straight ones.
constexpr std::string_view opening_quote = "“";
constexpr std::string_view closing_quote = "”";

/// Whether the words are the name of a command, or the start of one.
bool begins_command(const std::string& words) {
  static const std::set<std::string> beginnings = [] {
    std::set<std::string> all;
    for (const escpos::CommandEntry& entry : escpos::command_table(Dialect::epson)) {
      for (std::size_t end = entry.name.size(); end != std::string_view::npos; end = entry.name.rfind(' ', end - 1))
        all.emplace(entry.name.substr(0, end));
    }
    return all;
  }();
  return beginnings.contains(words);
}

/// A `p16[` or `p32[` whose `]` is still to come.
struct OpenLength {
  std::size_t at;
  std::size_t bytes;
  int line;
};

struct Spelling {
  std::string bytes;
  std::vector<OpenLength> open;
};

class EscposLine {
 public:
  EscposLine(std::string_view text, int number, const std::string& encoding, Spelling& spelling)
      : rest_(text), number_(number), encoding_(encoding), bytes_(spelling.bytes), open_(spelling.open) {}

  void read() {
    for (rest_ = stripped(rest_); !rest_.empty() && !rest_.starts_with("//"); rest_ = stripped(rest_)) {
      if (take_bracket()) continue;
      const std::string piece = rest_.front() == '"'               ? quoted("\"", "\"")
                                : rest_.starts_with(opening_quote) ? quoted(opening_quote, closing_quote)
                                                                   : word();
      append(piece, repeats());
    }
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(fmt::format("line {} of the job: {}", number_, cause));
  }

  void append(const std::string& piece, int times) {
    const std::size_t start = bytes_.size();
    const std::size_t end = start + piece.size() * times;
    if (end > max_job_megabytes << 20U) fail(fmt::format("the job is larger than {} MB", max_job_megabytes));
    bytes_ += piece;
    while (bytes_.size() < end) bytes_.append(bytes_, start, end - bytes_.size());
  }

  bool take_bracket() {
    constexpr std::size_t opening = 4;
    if (const std::string front = lower_case(rest_.substr(0, opening)); front == "p16[" || front == "p32[") {
      open_.push_back({bytes_.size(), rest_[1] == '1' ? 2U : 4U, number_});
      bytes_.append(open_.back().bytes, '\0');
      rest_.remove_prefix(opening);
    } else if (rest_.starts_with(']') && !open_.empty()) {
      const OpenLength length = open_.back();
      open_.pop_back();
      std::size_t count = bytes_.size() - length.at - length.bytes;
      for (std::size_t i = 0; i < length.bytes; ++i, count /= 256)
        bytes_[length.at + i] = static_cast<char>(count % 256);
      if (count > 0) fail("there are more bytes in the brackets than their length can count");
      rest_.remove_prefix(1);
    } else {
      return false;
    }
    spelled_.clear();
    return true;
  }

  /// Up to white space, a closing bracket, or the `*` of a repeat.
  std::string_view take_word() {
    std::size_t end = 1;
    while (end < rest_.size() && rest_[end] != '*' && rest_[end] != ']' && space_length(rest_.substr(end)) == 0) ++end;
    const std::string_view word = rest_.substr(0, end);
    rest_.remove_prefix(word.size());
    return word;
  }

  int repeats() {
    if (!rest_.starts_with('*')) return 1;
    const std::optional<int> count = parse_integer(take_word().substr(1));
    if (!count || *count < 1 || *count > max_repeat)
      fail(fmt::format("* must be followed by a count from 1 to {}", max_repeat));
    return *count;
  }

  std::string quoted(std::string_view opening, std::string_view closing) {
    spelled_.clear();
    std::string text;
    for (rest_.remove_prefix(opening.size()); !rest_.starts_with(closing); rest_.remove_prefix(1)) {
      if (rest_.empty()) fail("a quote is not closed");
      if (static_cast<unsigned char>(rest_.front()) >= 0x80) {
        text += beyond_ascii(closing);
      } else {
        text += rest_.front() == '\\' ? escape() : rest_.front();
      }
    }
    rest_.remove_prefix(closing.size());
    return text;
  }

  // Both leave the last byte that they read at the front.
  std::string beyond_ascii(std::string_view closing) {
    if (encoding_.empty()) fail("write characters beyond ASCII as \\xNN, or give the lines an encoding");
    std::size_t length = 1;
    while (length < rest_.size() && static_cast<unsigned char>(rest_[length]) >= 0x80 &&
           !rest_.substr(length).starts_with(closing))
      ++length;
    const std::string_view letters = rest_.substr(0, length);
    rest_.remove_prefix(length - 1);
    try {
      return encode_text(letters, encoding_);
    } catch (const InputError&) {
      // It fails again, and the line ends before it make the message name the right line.
      return encode_text(std::string(number_ - 1, '\n').append(letters), encoding_);
    }
  }

  char escape() {
    rest_.remove_prefix(1);
    if (rest_.starts_with('"') || rest_.starts_with('\\')) return rest_.front();
    const std::optional<std::string> byte = rest_.starts_with('x') ? from_hex(rest_.substr(1, 2)) : std::nullopt;
    if (!byte || byte->size() != 1) fail(R"(the escapes are \", \\ and \xNN)");
    rest_.remove_prefix(2);
    return byte->front();
  }

  std::string word() {
    const std::string_view written = take_word();
    const std::string capitals = upper_case(written);
    const std::string_view word = escpos::control_code(capitals) ? std::string_view(capitals) : written;
    // In "ESC 3 3" and "GS v 0 0", the first digit is part of the name and the second is a number.
    const std::string longer = fmt::format("{} {}", spelled_, word);
    const bool in_name = spelled_ == "ESC" || spelled_ == "GS" || spelled_ == "FS" || begins_command(longer);
    spelled_ = in_name ? longer : std::string(word);
    if (const std::optional<char> code = escpos::control_code(word)) return {*code};
    if (word.size() == 1 && (in_name || !all_digits(word))) return std::string(word);
    if (const std::optional<std::string> bytes = capitals.starts_with("0X") ? from_hex(word.substr(2)) : std::nullopt)
      return *bytes;
    const std::optional<int> value = parse_integer(word);
    if (!value)
      fail(fmt::format("\"{}\" is no control code, character or number; text needs double quotes", shown(word)));
    if (*value < 0 || *value > 255) fail(fmt::format("{} does not fit into a byte", *value));
    return {static_cast<char>(*value)};
  }

  std::string_view rest_;
  int number_;
  const std::string& encoding_;
  std::string& bytes_;
  std::vector<OpenLength>& open_;
  std::string spelled_;  // The words so far of what may be a command's name.
};

/// Unlike split(), it takes no memory for each line.
template <typename Visit>
void for_each_line(std::string_view text, Visit visit) {
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    visit(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  visit(text);
}

}  // namespace

std::string slcs_bytes(std::string_view text) {
  if (text.ends_with('\n')) text.remove_suffix(1);
  std::string bytes;
  for_each_line(text, [&bytes](std::string_view line) {
    if (line.ends_with('\r')) line.remove_suffix(1);
    bytes.append(line).append("\r\n");
  });
  return bytes;
}

std::string escpos_bytes(std::string_view text, const std::string& encoding) {
  Spelling spelling;
  int number = 0;
  for_each_line(text, [&](std::string_view line) { EscposLine(line, ++number, encoding, spelling).read(); });
  if (!spelling.open.empty())
    throw InputError(fmt::format("line {} of the job: a bracket is not closed", spelling.open.back().line));
  return std::move(spelling.bytes);
}

}  // namespace dotproof::suite
