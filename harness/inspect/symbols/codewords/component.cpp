#include <fmt/core.h>

#include "harness/inspect/symbols/codewords/compaction.hpp"

// ISO/IEC 24723, clause 5: the bits of a composite component.
namespace dotproof::inspect {
namespace {

constexpr char group_separator = '\x1d';

class ComponentBits {
 public:
  explicit ComponentBits(std::vector<int> bits) : bits_(std::move(bits)) {}

  /// The method that begins with 11, for application identifier 90, is not known.
  std::optional<std::string> data() && {
    if (take(1) == 1) {
      if (take(1) == 1) return std::nullopt;
      take_date_and_lot();
    }
    while (is_valid_ && left() >= (mode_ == Mode::numeric ? 4 : 5)) {
      mode_ == Mode::numeric ? take_digits() : take_character();
    }
    // The lot number that the method implies may be absent.
    if (lot_at_ && (*lot_at_ == data_.size() || data_[*lot_at_] == group_separator)) data_.erase(*lot_at_ - 2, 3);
    while (data_.ends_with(group_separator)) data_.pop_back();
    return is_valid_ ? std::optional(data_) : std::nullopt;
  }

 private:
  enum class Mode { numeric, alphanumeric, iso646 };

  [[nodiscard]] int left() const { return static_cast<int>(bits_.size()) - next_; }

  [[nodiscard]] int peek(int count) const {
    int value = 0;
    for (int i = 0; i < count; ++i) value = 2 * value + (i < left() ? bits_[next_ + i] : 0);
    return value;
  }

  int take(int count) {
    const int value = peek(count);
    is_valid_ = is_valid_ && count <= left();
    next_ += count;
    return value;
  }

  void take_date_and_lot() {
    if (peek(2) == 3) {
      take(2);
    } else {
      const int date = take(16);
      data_ = fmt::format("{}{:02}{:02}{:02}", take(1) == 0 ? 11 : 17, date / 384, date % 384 / 32 + 1, date % 32);
    }
    data_ += "10";
    lot_at_ = data_.size();
  }

  /// Two at a time, with 10 for the separator. A last one may have only four bits.
  void take_digits() {
    const auto add = [this](int digit) { data_ += digit == 10 ? group_separator : static_cast<char>('0' + digit); };
    if (peek(4) == 0) {
      take(4);
      mode_ = Mode::alphanumeric;
    } else if (left() < 7) {
      add(take(4) - 1);
      next_ = static_cast<int>(bits_.size());
    } else {
      const int pair = take(7) - 8;
      add(pair / 11);
      add(pair % 11);
    }
  }

  void take_from(std::string_view characters, int bits, int first) {
    const auto index = static_cast<std::size_t>(take(bits) - first);
    is_valid_ = is_valid_ && index < characters.size();
    if (is_valid_) data_ += characters[index];
  }

  void take_character() {
    if (peek(3) == 0) {
      take(3);
      mode_ = Mode::numeric;
    } else if (peek(5) == 4) {
      take(5);
      mode_ = mode_ == Mode::iso646 ? Mode::alphanumeric : Mode::iso646;
    } else if (peek(1) == 0) {
      take_from("0123456789\x1d", 5, 5);
      if (data_.ends_with(group_separator)) mode_ = Mode::numeric;
    } else if (mode_ == Mode::alphanumeric) {
      take_from("ABCDEFGHIJKLMNOPQRSTUVWXYZ*,-./", 6, 32);
    } else if (peek(7) < 116) {
      take_from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", 7, 64);
    } else {
      take_from("!\"%&'()*+,-./:;<=>?_ ", 8, 232);
    }
  }

  std::vector<int> bits_;
  int next_ = 0;
  Mode mode_ = Mode::numeric;
  bool is_valid_ = true;
  std::string data_;
  std::optional<std::size_t> lot_at_;
};

}  // namespace

// Up to seven words are a number in base 928, of ten bits a word less one.
std::optional<std::string> expand_small_component(const std::vector<int>& words) {
  constexpr std::size_t group = 7;
  constexpr int base = 928;
  std::vector<int> bits;
  for (std::size_t from = 0; from < words.size(); from += group) {
    const std::size_t count = std::min(group, words.size() - from);
    std::vector<int> number(10 * count - 1);
    for (std::size_t i = from; i < from + count; ++i) {
      int carry = words[i];
      for (auto bit = number.rbegin(); bit != number.rend(); ++bit, carry /= 2) {
        carry += *bit * base;
        *bit = carry % 2;
      }
      if (carry > 0) return std::nullopt;
    }
    bits.insert(bits.end(), number.begin(), number.end());
  }
  return ComponentBits(std::move(bits)).data();
}

std::optional<std::string> expand_large_component(const std::vector<int>& words) {
  constexpr int linkage_flag = 920;
  if (words.empty() || words.front() != linkage_flag) return std::nullopt;
  const std::optional<std::string> bytes = expand_pdf417({words.begin() + 1, words.end()});
  if (!bytes) return std::nullopt;
  std::vector<int> bits;
  for (const char byte : *bytes) {
    for (int i = 7; i >= 0; --i) bits.push_back((static_cast<unsigned char>(byte) >> i) % 2);
  }
  return ComponentBits(std::move(bits)).data();
}

}  // namespace dotproof::inspect
