#pragma once

#include <array>
#include <string_view>

#include "harness/bench/jobs.hpp"
#include "harness/inspect/expectation.hpp"
#include "reference/interpreter/context.hpp"
#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

namespace dotproof::bench {

/// Thresholds are tuned on the seeds below this one, which also have typefaces of their own.
inline constexpr unsigned first_scoring_seed = 20'000;

/// A kind of capture, and the smallest faults that it must show, in dots.
struct CaptureClass {
  std::string_view name;
  double dpi;  ///< 0 for a camera at 3 pixels a dot.
  Size move;
  int line;
  int blot;
  bool shows_heaters;
  bool shows_modules;
};

inline constexpr std::array<CaptureClass, 3> capture_classes{{{"600 dpi scan", 600, {1, 2}, 1, 3, true, true},
                                                              {"camera", 0, {2, 2}, 1, 4, false, true},
                                                              {"300 dpi scan", 300, {3, 3}, 2, 5, false, false}}};

/// A sound printer with a typeface and barcode encodings of its own.
struct Printer {
  Model model;     ///< What inspection takes it for.
  Model firmware;  ///< The same, with its own answers to open points.
  Choices choices;
  rig::Burn burn;

  static Printer random(bool for_scoring, Dice& dice);
  /// Paper of these dots, as a device of this class shows it.
  [[nodiscard]] rig::Optics optics_for(Size sheet, const CaptureClass& kind, Dice& dice) const;
  [[nodiscard]] cv::Mat1b capture(const Bitmap& dots, const rig::Optics& optics, Dice& dice) const;
};

/// A random job: half of them with the frame that `run` adds, and half bare, as `check` gets them.
struct Print {
  Job job;
  inspect::Expectation expected;
  Sheet printed;

  static Print random(const Printer& printer, Dice& dice);
  [[nodiscard]] bool is_framed() const { return !expected.anchors.empty(); }
};

}  // namespace dotproof::bench
