#include "harness/inspect/symbols/codewords/compaction.hpp"

#include <array>
#include <span>

// ISO/IEC 15438, 5.4.
namespace dotproof::inspect {
namespace {

constexpr int text_latch = 900;  // It is also the base of the numbers that words stand for.
constexpr int byte_latch = 901;
constexpr int numeric_latch = 902;
constexpr int byte_shift = 913;
constexpr int linked_to_bars = 918;  // As in TLC39.
constexpr int six_byte_latch = 924;

/// The digits in `base` of a number in base 900, the highest first and at least `count` of them.
std::vector<int> rebased(std::span<const int> words, int base, std::size_t count) {
  std::vector<int> digits(count);
  for (int carry : words) {
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
      carry += *digit * text_latch;
      *digit = carry % base;
      carry /= base;
    }
    for (; carry > 0; carry /= base) digits.insert(digits.begin(), carry % base);
  }
  return digits;
}

/// Five words hold six bytes. Under the plain latch, the last one to five words are a byte each.
bool expand_bytes(std::span<const int> words, bool all_in_sixes, std::string& data) {
  std::vector<int> bytes;
  for (; words.size() > 5 || (all_in_sixes && words.size() == 5); words = words.subspan(5)) {
    const std::vector<int> six = rebased(words.first(5), 256, 6);
    if (six.size() > 6) return false;
    bytes.insert(bytes.end(), six.begin(), six.end());
  }
  bytes.insert(bytes.end(), words.begin(), words.end());
  for (const int byte : bytes) data += static_cast<char>(byte);
  return std::ranges::all_of(bytes, [](int byte) { return byte < 256; });
}

/// Up to 15 words are a number with a 1 before its digits.
bool expand_digits(std::span<const int> words, std::string& data) {
  while (!words.empty()) {
    const std::size_t count = std::min<std::size_t>(words.size(), 15);
    const std::vector<int> digits = rebased(words.first(count), 10, 1);
    if (digits.front() != 1) return false;
    for (std::size_t i = 1; i < digits.size(); ++i) data += static_cast<char>('0' + digits[i]);
    words = words.subspan(count);
  }
  return true;
}

/// Each word has two values, in one of four alphabets.
class TextCompaction {
 public:
  void expand(std::span<const int> words, std::string& data) {
    for (const int word : words) {
      take(word / 30, data);
      take(word % 30, data);
    }
    current_ = latched_;  // A shift at the end only fills the word.
  }

 private:
  enum Alphabet { upper, lower, mixed, punctuation };

  void take(int value, std::string& data) {
    // Table 5. \1 to \4 latch to the alphabets in order, \5 shifts to upper case and \6 to punctuation.
    constexpr std::array<std::string_view, 4> alphabets{
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ \2\3\6", "abcdefghijklmnopqrstuvwxyz \5\3\6",
        "0123456789&\r\t,:#-.$/+%*=^\4 \2\1\6", ";<>@[\\]_`~!\r\t,:\n-.$/\"|*()?{}'\1"};
    const char character = alphabets.at(current_).at(value);
    if (character > '\6') data += character;
    if (character <= '\4') latched_ = static_cast<Alphabet>(character - 1);
    current_ = character == '\5' ? upper : character == '\6' ? punctuation : latched_;
  }

  Alphabet latched_ = upper;
  Alphabet current_ = upper;
};

}  // namespace

std::vector<int> data_words_of(const CodeBlock& block) {
  std::vector<int> values(block.words.size());
  std::ranges::transform(block.words, values.begin(), &Codeword::value);
  values.resize(values.size() - block.check_words);
  return values;
}

std::optional<std::string> expand_pdf417(const std::vector<int>& words) {
  std::string data;
  TextCompaction text;
  int mode = byte_latch;
  for (auto from = words.begin() + (!words.empty() && words.front() == linked_to_bars ? 1 : 0); from != words.end();) {
    if (*from == byte_shift && mode == text_latch && from + 1 != words.end()) {
      data += static_cast<char>(from[1]);
      from += 2;
    } else if (*from >= text_latch) {
      mode = *from++;
      text = {};
    }
    const auto to = std::find_if(from, words.end(), [](int word) { return word >= text_latch; });
    const std::span<const int> run(from, to);
    from = to;
    if (mode == text_latch) {
      text.expand(run, data);
    } else if (mode == numeric_latch) {
      if (!expand_digits(run, data)) return std::nullopt;
    } else if ((mode != byte_latch && mode != six_byte_latch) || !expand_bytes(run, mode == six_byte_latch, data)) {
      return std::nullopt;
    }
  }
  return data;
}

}  // namespace dotproof::inspect
