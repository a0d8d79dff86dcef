// Measures how often inspection is right, on simulated prints in fonts that neither the reference nor the reader has.
// Usage: dotproof_accuracy [SHEETS [FIRST_SEED [FOLDER]]]. With a folder, it keeps the pictures of every miss.

#include <fmt/core.h>

#include <map>

#include "harness/bench/damage.hpp"
#include "harness/inspect/inspect.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reference/interpreter/interpreter.hpp"
#include "reference/text/typeface.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

namespace dotproof::bench {
namespace {

using reports::Verdict;

struct CaptureClass {
  std::string_view name;
  double dpi;  ///< 0 for a camera at 3 pixels a dot.
  int fault_dots;
};
constexpr std::array<CaptureClass, 3> classes{{{"600 dpi scan", 600, 2}, {"camera", 0, 3}, {"300 dpi scan", 300, 4}}};

std::shared_ptr<const Typeface> random_typeface(Dice& dice) {
  static const std::vector<FaceFile> faces{{"Go-Mono.ttf", "fonts-go"},
                                           {"Anonymous Pro.ttf", "fonts-anonymous-pro"},
                                           {"mononoki-Regular.ttf", "fonts-mononoki"},
                                           {"spleen-8x16.otf", "fonts-spleen"},
                                           {"FreeMonoBold.ttf", "fonts-freefont-ttf"}};
  const FaceFile& face = faces.at(dice.roll(0, static_cast<int>(faces.size()) - 1));
  return std::make_shared<const Typeface>(
      std::vector{face}, Typeface::Proportions{dice.between(0.88, 1), dice.between(0.85, 1.02), dice.between(0, 0.06)});
}

class Benchmark {
 public:
  explicit Benchmark(std::filesystem::path folder) : folder_(std::move(folder)) {}

  void try_seed(unsigned seed) {
    Dice dice(seed);
    const CaptureClass& kind = classes.at(seed % classes.size());
    const Model model = load_model(seed % 2 == 0 ? "bixolon-xt5-40" : "epson-tm-t88v");
    const std::string job = model.language == Language::slcs ? random_label(dice) : random_receipt(dice);
    const Choices choices{random_typeface(dice), Encoding::alternative};
    const auto expected = inspect::Expectation::of_sheet(*render(job, model).sheets.at(0), model.language);
    const Sheet printed = *render(job, model, choices).sheets.at(0);

    const rig::Burn burn{dice.between(0.4, 0.52), dice.between(0.4, 0.52), dice.between(0.02, 0.05)};
    rig::Optics optics = kind.dpi > 0 ? rig::Optics::scanner(kind.dpi / model.dpi, seed) : rig::Optics::camera(3, seed);
    if (dice.one_in(2)) optics.rotation_degrees = dice.between(0, 360);
    if (kind.dpi == 300) optics.blur_pixels = 0.45;
    const auto capture = [&](const Bitmap& dots) {
      return rig::capture_paper(rig::burn_paper(dots, burn, seed), optics, seed);
    };
    const auto judge = [&](std::string_view row, const cv::Mat1b& image, Verdict wanted, std::optional<Box> where) {
      score(fmt::format("{:<13} {}", kind.name, row), seed, expected, image, wanted, where);
    };

    const cv::Mat1b sound = capture(printed.bitmap);
    judge("sound", sound, Verdict::pass, std::nullopt);
    const std::string_view fault = print_faults.at(seed / 6 % print_faults.size());
    if (const std::optional<Damaged> damaged = damage_print(printed, fault, kind.fault_dots, *choices.typeface, dice)) {
      judge(fault, capture(damaged->dots), Verdict::fail, damaged->where);
    }
    if (seed % 5 != 0) return;
    const std::string_view spoilt = capture_faults.at(seed / 30 % capture_faults.size());
    score(fmt::format("{:<13} {}", "bad capture", spoilt), seed, expected,
          damage_capture(sound, spoilt, optics.pixels_per_dot, dice), Verdict::inconclusive, std::nullopt);
  }

  void print_table() const {
    fmt::print("{:<30} {:>6} {:>6} {:>6} {:>13} {:>7}\n", "", "tried", "pass", "fail", "inconclusive", "right");
    for (const auto& [name, row] : rows_) {
      fmt::print("{:<30} {:>6} {:>6} {:>6} {:>13} {:>6.1f}%\n", name, row.tried, row.passed, row.failed,
                 row.tried - row.passed - row.failed, 100.0 * row.right / row.tried);
    }
  }

 private:
  struct Row {
    int tried = 0;
    int passed = 0;
    int failed = 0;
    int right = 0;  // For a fault, that is a failure with a finding on it.
  };

  void score(const std::string& name, unsigned seed, const inspect::Expectation& expected, const cv::Mat1b& image,
             Verdict wanted, std::optional<Box> where) {
    const inspect::Inspection inspection = inspect::inspect_capture(expected, image);
    const Verdict verdict = inspection.record.verdict;
    const auto on_the_fault = [&where](const reports::Finding& finding) {
      return !(Box{finding.box[0], finding.box[1], finding.box[2], finding.box[3]} & where.value_or(Box{}).grown(2))
                  .empty();
    };
    const bool right = verdict == wanted && (!where || std::ranges::any_of(inspection.findings, on_the_fault));
    Row& row = rows_[name];
    ++row.tried;
    row.passed += verdict == Verdict::pass ? 1 : 0;
    row.failed += verdict == Verdict::fail ? 1 : 0;
    row.right += right ? 1 : 0;
    if (right || folder_.empty()) return;
    const Box box = where.value_or(Box{});
    fmt::print("{} {} [{} {} {} {}]: {} {} {}\n", seed, name, box.x, box.y, box.width, box.height, name_of(verdict),
               inspection.record.reason,
               inspection.findings.empty()
                   ? ""
                   : fmt::format("({}) {}", inspection.findings.size(), summary(inspection.findings.front())));
    const std::string stem = fmt::format("{}-{}", seed, name.substr(name.rfind(' ') + 1));
    write_file(folder_ / (stem + "-capture.png"), rig::encode_png(image));
    if (!inspection.diff.empty()) write_file(folder_ / (stem + "-diff.png"), rig::encode_png(inspection.diff));
  }

  std::filesystem::path folder_;
  std::map<std::string, Row> rows_;
};

}  // namespace
}  // namespace dotproof::bench

int main(int count, char** arguments) try {
  const auto number = [&](int index, int fallback) {
    return index < count ? dotproof::parse_integer(arguments[index]).value() : fallback;
  };
  // Thresholds were tuned on seeds below 10000.
  const int first = number(2, 10'000);
  dotproof::bench::Benchmark benchmark(count > 3 ? arguments[3] : "");
  for (int seed = first; seed < first + number(1, 600); ++seed) benchmark.try_seed(seed);
  benchmark.print_table();
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 2;
}
