#pragma once

#include <random>
#include <string>
#include <vector>

namespace dotproof::bench {

class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}

  /// From `min` to `max`, both included. The same on every standard library, which the distributions are not.
  int roll(int min, int max) { return min + static_cast<int>(engine_() % static_cast<unsigned>(max - min + 1)); }
  bool one_in(int count) { return roll(1, count) == 1; }
  double between(double min, double max) { return min + (max - min) * roll(0, 1000) / 1000; }

 private:
  std::mt19937 engine_;
};

/// Bytes of a job, and what a faulty printer makes of them.
struct Misreading {
  std::string from;
  std::string to;
};

struct Job {
  std::string bytes;
  // Of its barcodes.
  std::vector<Misreading> other_modules{};
  std::vector<Misreading> other_data{};
};

/// Rows of text, rules, boxes, images and barcodes that do not overlap.
Job random_label(Dice& dice);
Job random_receipt(Dice& dice);

}  // namespace dotproof::bench
