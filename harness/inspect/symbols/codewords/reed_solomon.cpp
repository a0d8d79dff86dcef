#include <algorithm>
#include <bit>

#include "harness/inspect/symbols/codewords/codewords.hpp"

// Polynomials are held with their constant term first.
namespace dotproof::inspect {

void Codeword::add(Point at, bool is_one) {
  value = 2 * value + (is_one ? 1 : 0);
  modules.push_back(at);
}

ReedSolomon ReedSolomon::binary(int polynomial, int first_root) {
  const auto size = static_cast<int>(std::bit_floor(static_cast<unsigned>(polynomial)));
  ReedSolomon code;
  code.first_root_ = first_root;
  for (int value = 1; code.order() < size - 1; value = 2 * value < size ? 2 * value : (2 * value) ^ polynomial)
    code.powers_.push_back(value);
  code.index_powers();
  return code;
}

ReedSolomon ReedSolomon::of_pdf417() {
  constexpr int prime = 929;
  ReedSolomon code;
  code.is_binary_ = false;
  for (int value = 1; code.order() < prime - 1; value = 3 * value % prime) code.powers_.push_back(value);
  code.index_powers();
  return code;
}

void ReedSolomon::index_powers() {
  logs_.resize(powers_.size() + 1);
  for (int i = 0; i < order(); ++i) logs_[powers_[i]] = i;
}

int ReedSolomon::value_at(const std::vector<int>& polynomial, int x) const {
  int value = 0;
  for (auto term = polynomial.rbegin(); term != polynomial.rend(); ++term) value = plus(times(value, x), *term);
  return value;
}

std::vector<int> ReedSolomon::syndromes_of(const CodeBlock& block) const {
  std::vector<int> received(block.words.size());
  std::ranges::transform(block.words, received.rbegin(), &Codeword::value);
  std::vector<int> syndromes(block.check_words);
  for (int i = 0; i < block.check_words; ++i) syndromes[i] = value_at(received, power(first_root_ + i));
  return syndromes;
}

// Berlekamp and Massey's method.
std::vector<int> ReedSolomon::error_locator(const std::vector<int>& syndromes) const {
  std::vector<int> locator{1};
  std::vector<int> earlier{1};  // Scaled so that its discrepancy was 1, and moved on a term in each round.
  int errors = 0;
  for (int round = 0; round < std::ssize(syndromes); ++round) {
    int discrepancy = 0;
    for (int i = 0; i <= round && i < std::ssize(locator); ++i)
      discrepancy = plus(discrepancy, times(locator[i], syndromes[round - i]));
    earlier.insert(earlier.begin(), 0);
    if (discrepancy == 0) continue;
    std::vector<int> before = locator;
    locator.resize(std::max(locator.size(), earlier.size()));
    for (std::size_t i = 0; i < earlier.size(); ++i) locator[i] = minus(locator[i], times(discrepancy, earlier[i]));
    if (2 * errors > round) continue;
    errors = round + 1 - errors;
    for (int& term : before) term = over(term, discrepancy);
    earlier = std::move(before);
  }
  locator.resize(errors + 1);
  return locator;
}

bool ReedSolomon::correct(CodeBlock& block) const {
  const int length = static_cast<int>(block.words.size());
  if (length > order() || block.check_words >= length) return false;
  const std::vector<int> syndromes = syndromes_of(block);
  const std::vector<int> locator = error_locator(syndromes);
  const int errors = static_cast<int>(locator.size()) - 1;
  if (errors == 0) return true;
  if (2 * errors > block.check_words - block.reserved) return false;

  // Forney's formula.
  std::vector<int> evaluator(errors);
  std::vector<int> derivative(errors);
  for (int i = 0; i < errors; ++i) {
    for (int j = 0; j <= i; ++j) evaluator[i] = plus(evaluator[i], times(locator[j], syndromes[i - j]));
    derivative[i] = times(is_binary_ ? (i + 1) % 2 : i + 1, locator[i + 1]);
  }
  for (int place = 0; place < length; ++place) {
    const int x = power(-place);
    if (value_at(locator, x) != 0 || value_at(derivative, x) == 0) continue;
    Codeword& word = block.words[length - 1 - place];
    const int change = over(value_at(evaluator, x), value_at(derivative, x));
    word.value = plus(word.value, times(change, power(place * (1 - first_root_))));
    word.was_wrong = true;
  }
  return std::ranges::all_of(syndromes_of(block), [](int syndrome) { return syndrome == 0; });
}

}  // namespace dotproof::inspect
