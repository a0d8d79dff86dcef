#include "reference/interpreter/job_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <set>

#include "reference/input/error.hpp"
#include "reference/slcs/edited_line.hpp"
#include "reference/text/charset.hpp"

namespace dotproof {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xef\xbb\xbf";

bool is_beyond_ascii(char byte) {
  return static_cast<unsigned char>(byte) >= 0x80;
}

bool continues_character(char byte) {
  return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80;
}

/// Text in a code page is hardly ever valid UTF-8 as well.
bool seems_utf8(std::string_view text) {
  int awaited = 0;
  for (const char byte : text) {
    if (continues_character(byte) != (awaited > 0)) return false;
    awaited = awaited > 0 ? awaited - 1 : std::max(std::countl_one(static_cast<unsigned char>(byte)) - 1, 0);
  }
  return awaited == 0 && std::ranges::any_of(text, is_beyond_ascii);
}

/// Which byte of each pair is the high one, if the file is UTF-16. No SLCS job starts with a NUL in every other byte.
std::optional<std::size_t> utf16_high_byte(std::string_view file) {
  if (file.starts_with("\xff\xfe")) return 1;
  if (file.starts_with("\xfe\xff")) return 0;
  for (std::size_t high = 0; high < 2 && file.size() >= 4; ++high) {
    if (file[high] == 0 && file[high + 2] == 0 && file[1 - high] != 0 && file[3 - high] != 0) return high;
  }
  return std::nullopt;
}

/// Each pair of bytes becomes one character, even half of a surrogate pair, so that offsets can be counted back.
std::string from_utf16(std::string_view file, std::size_t high) {
  std::string text;
  for (std::size_t at = 0; at + 1 < file.size(); at += 2)
    text +=
        to_utf8(256U * static_cast<unsigned char>(file[at + high]) + static_cast<unsigned char>(file[at + 1 - high]));
  return text;
}

/// Gives an interpreter the commands of a file one by one, since only it knows whether a line is a command or a value.
class SavedJob {
 public:
  SavedJob(std::string_view text, bool was_utf16, const std::string& name, Interpreter& interpreter)
      : rest_(text), was_utf16_(was_utf16), name_(name), interpreter_(interpreter) {}

  void send() {
    if (was_utf16_) warn("encoding", "the file is UTF-16, which is read here; a real printer would print none of it");
    while (!rest_.empty() && !interpreter_.has_stopped()) {
      if (interpreter_.awaits_value()) {
        pass(std::min(rest_.find_first_of("\r\n"), rest_.size()));
        pass_line_end();
      } else if (rest_.starts_with('\r') || rest_.starts_with('\n')) {
        pass_line_end();
      } else if (rest_.starts_with(utf8_mark)) {
        if (!was_utf16_)
          warn("encoding", "a byte-order mark is ignored here; a real printer would lose the command after it");
        drop(utf8_mark.size());
      } else if (rest_ == "\x1a") {
        warn("encoding", "Ctrl-Z ends the file, and is ignored here; a real printer would put it before the next job");
        drop(1);
      } else {
        send_command();
      }
    }
  }

 private:
  void warn(const std::string& code, const std::string& message) {
    interpreter_.report({offset_, Severity::warning, code, message});
  }

  /// For what is true of a whole file if it is of one line.
  void warn_once(const std::string& code, const std::string& message) {
    if (said_.insert(message).second) warn(code, message);
  }

  void drop(std::size_t count) {
    const std::string_view gone = rest_.substr(0, count);
    offset_ += was_utf16_ ? 2 * (gone.size() - std::ranges::count_if(gone, continues_character)) : gone.size();
    rest_.remove_prefix(gone.size());
  }

  void feed(std::string_view bytes) {
    interpreter_.feed(bytes);
    fed_ += bytes.size();
  }

  /// Sends `bytes` in place of the next `count`.
  void replace(std::size_t count, std::string_view bytes) {
    if (was_utf16_ && std::ranges::any_of(bytes, is_beyond_ascii)) {
      throw InputError(
          fmt::format("{}, byte {}: the file is UTF-16, so the bytes that this line should have beyond ASCII are not "
                      "known; save it in the printer's code page",
                      name_, offset_));
    }
    feed(bytes);
    drop(count);
  }

  void pass(std::size_t count) { replace(count, rest_.substr(0, count)); }

  void pass_line_end() {
    const bool has_cr = rest_.starts_with('\r');
    pass(1);
    // A file that has been converted twice would give each value an empty one after it.
    if (has_cr && rest_.starts_with("\r\n") && interpreter_.awaits_value()) {
      warn_once("line-end", "CR CR LF is read as one line end here; a real printer would see an empty value in it");
      drop(1);
    }
    if (has_cr && rest_.starts_with('\n')) pass(1);
  }

  void send_command() {
    // Indentation makes up for the bytes that were dropped.
    if (offset_ > fed_) feed(std::string(offset_ - fed_, ' '));
    const slcs::CommandEntry* entry = slcs::find_command(rest_);
    if (entry == nullptr || (entry->framing != slcs::Framing::line && entry->framing != slcs::Framing::open_quote))
      return pass(slcs::measure(rest_).length);
    if (entry->name != slcs::remark) return send_line(*entry);
    const std::size_t length = std::min(rest_.find_first_of("\r\n"), rest_.size());
    replace(length, was_utf16_ ? slcs::remark : rest_.substr(0, length));
  }

  void send_line(const slcs::CommandEntry& entry) {
    const slcs::EditedLine line = slcs::read_edited_line(rest_, entry.framing);
    if (line.length > slcs::max_line_bytes) return pass(line.length);
    const std::string name(entry.name);
    if (line.had_curly_quotes)
      warn("quotes", name + " has curly quotes, which are read as ' here; a real printer would not find its data");
    if (line.has_double_quotes) warn("quotes", name + " has double quotes, but SLCS takes data only in single ones");
    if (line.had_remark)
      warn("comment", name + " is followed by a remark, which is ignored here; a real printer has no remarks");
    if ((name == "T" || name == "V") && seems_utf8(line.bytes))
      warn_once("encoding", "the text seems to be UTF-8, but prints by the code page, here as on a real printer");
    if (name == "P" && rest_.substr(line.length).starts_with('\n'))
      warn_once("line-end", "P ends in LF alone, which is enough here; by the manual a real printer waits for CR");
    replace(line.length, line.bytes);
  }

  std::string_view rest_;
  bool was_utf16_;
  const std::string& name_;
  Interpreter& interpreter_;
  std::size_t offset_ = 0;  // Of `rest_` in the file.
  std::size_t fed_ = 0;
  std::set<std::string> said_;
};

}  // namespace

Printout render_file(std::string_view file, const std::string& name, const Model& model, Choices choices) {
  if (model.language != Language::slcs) return render(file, model, std::move(choices));
  if (file.starts_with("\xff\xfe\0\0"sv) || file.starts_with("\0\0\xfe\xff"sv))
    throw InputError(name + ": is UTF-32, which no printer reads; save it in the printer's code page");
  const std::optional<std::size_t> high = utf16_high_byte(file);
  if (high && file.size() % 2 != 0)
    throw InputError(name + ": starts as UTF-16, but has an odd number of bytes; save it in the printer's code page");
  const std::string converted = high ? from_utf16(file, *high) : "";
  Interpreter interpreter(model, std::move(choices));
  SavedJob(high ? std::string_view(converted) : file, high.has_value(), name, interpreter).send();
  interpreter.finish();
  return interpreter.take();
}

}  // namespace dotproof
