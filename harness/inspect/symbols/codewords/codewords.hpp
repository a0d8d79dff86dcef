#pragma once

#include <optional>
#include <vector>

#include "reference/raster/bitmap.hpp"

// The codewords of two-dimensional symbols, taken from their modules. Readers do not tell how much they corrected.
namespace dotproof::inspect {

struct Codeword {
  int value = 0;
  std::vector<Point> modules{};
  bool was_wrong = false;

  /// Takes the next module as its lowest bit.
  void add(Point at, bool is_one);
};

struct CodeBlock {
  std::vector<Codeword> words;  ///< The data, and then the check words.
  int check_words = 0;
  int reserved = 0;  ///< Of the check words, those that only guard against a wrong correction.
};

using Codewords = std::vector<CodeBlock>;

/// A Reed-Solomon code, over the field of a prime or of a binary polynomial.
class ReedSolomon {
 public:
  static ReedSolomon binary(int polynomial, int first_root);
  static ReedSolomon of_pdf417();

  /// Mends the wrong words and marks them, if there are few enough.
  [[nodiscard]] bool correct(CodeBlock& block) const;

 private:
  ReedSolomon() = default;
  [[nodiscard]] int plus(int a, int b) const { return is_binary_ ? a ^ b : (a + b) % (order() + 1); }
  [[nodiscard]] int minus(int a, int b) const { return is_binary_ ? a ^ b : plus(a, order() + 1 - b); }
  [[nodiscard]] int times(int a, int b) const { return a == 0 || b == 0 ? 0 : power(logs_[a] + logs_[b]); }
  [[nodiscard]] int over(int a, int b) const { return a == 0 ? 0 : power(logs_[a] - logs_[b]); }
  [[nodiscard]] int power(int exponent) const { return powers_[(exponent % order() + order()) % order()]; }
  [[nodiscard]] int order() const { return static_cast<int>(powers_.size()); }
  [[nodiscard]] int value_at(const std::vector<int>& polynomial, int x) const;
  [[nodiscard]] std::vector<int> syndromes_of(const CodeBlock& block) const;
  [[nodiscard]] std::vector<int> error_locator(const std::vector<int>& syndromes) const;
  void index_powers();

  std::vector<int> powers_;
  std::vector<int> logs_;
  bool is_binary_ = true;
  int first_root_ = 1;
};

// Each takes the upright modules, one to a dot, and gives nothing if they cannot be corrected.
std::optional<Codewords> qr_codewords(const Bitmap& modules);
std::optional<Codewords> data_matrix_codewords(const Bitmap& modules);
std::optional<Codewords> aztec_codewords(const Bitmap& modules);
std::optional<Codewords> pdf417_codewords(const Bitmap& modules);
std::optional<Codewords> micro_pdf417_codewords(const Bitmap& modules);
/// The smallest composite component, CC-A.
std::optional<Codewords> small_component_codewords(const Bitmap& modules);

}  // namespace dotproof::inspect
