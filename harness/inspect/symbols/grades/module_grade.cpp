#include "harness/inspect/symbols/grades/module_grade.hpp"

#include "harness/inspect/symbols/grades/scale.hpp"

namespace dotproof::inspect {
namespace {

constexpr GradeLimits module_modulation_limits{0.50, 0.40, 0.30, 0.20};
constexpr GradeLimits unused_correction_limits{0.62, 0.50, 0.37, 0.25};
constexpr GradeLimits axial_limits{0.06, 0.08, 0.10, 0.12};
constexpr GradeLimits grid_limits{0.38, 0.50, 0.63, 0.75};

/// Of the block that has least left, if each codeword with a module below `least` were lost too. A wrong codeword
/// costs two check words, and a lost one costs one.
double unused_correction(const Codewords& codewords, const cv::Mat1d& modulation, double least) {
  double unused = 1;
  for (const CodeBlock& block : codewords) {
    int spent = 0;
    for (const Codeword& word : block.words) {
      const bool is_faint =
          std::ranges::any_of(word.modules, [&](Point at) { return to_hundredths(modulation(at.y, at.x)) < least; });
      spent += word.was_wrong ? 2 : is_faint ? 1 : 0;
    }
    if (spent > 0) unused = std::min(unused, 1 - 1.0 * spent / std::max(block.check_words - block.reserved, 1));
  }
  return std::max(unused, 0.0);
}

/// The best grade that holds once the error correction has made up for the codewords that fall short of it.
int modulation_after_correction(const Codewords& codewords, const cv::Mat1d& modulation) {
  int best = 0;
  for (int level = best_grade; level > 0; --level) {
    const double unused = unused_correction(codewords, modulation, module_modulation_limits.at(best_grade - level));
    best = std::max(best, std::min(level, grade_of(unused, unused_correction_limits)));
  }
  return best;
}

}  // namespace

reports::Grade grade_modules(const Sampler& darkness, double contrast, const ModuleSurvey& survey) {
  const double aperture = aperture_modules * survey.module;
  cv::Mat1d reflectance(survey.centres.size());
  std::transform(survey.centres.begin(), survey.centres.end(), reflectance.begin(), [&](cv::Point2d centre) {
    return reflectance_of(darkness.through_aperture(centre, aperture), contrast);
  });
  double darkest = 0;
  double lightest = 0;
  cv::minMaxLoc(reflectance, &darkest, &lightest);
  const double symbol_contrast = std::max(lightest - darkest, 1e-6);
  const cv::Mat1d modulation(2 * cv::abs(reflectance - (darkest + lightest) / 2) / symbol_contrast);
  double least_modulation = 0;
  cv::minMaxLoc(modulation, &least_modulation);

  reports::Grade grade{"ISO/IEC 15415", "", best_grade, to_hundredths(aperture), {}, survey.not_measured};
  const auto add = [&grade](const char* name, std::optional<double> value, int level) {
    grade.parameters.push_back(graded(name, value, level));
    grade.value = std::min<double>(grade.value, level);
  };
  const auto measure = [&](const char* name, double value, const GradeLimits& limits) {
    add(name, value, grade_of(value, limits));
  };
  add("decode", std::nullopt, best_grade);
  measure("symbol contrast", symbol_contrast, contrast_limits);
  if (survey.codewords) {
    add("modulation", least_modulation, modulation_after_correction(*survey.codewords, modulation));
    measure("unused error correction", unused_correction(*survey.codewords, modulation, 0), unused_correction_limits);
  } else {
    measure("modulation", least_modulation, module_modulation_limits);
    grade.not_measured.emplace_back("unused error correction");
  }
  if (const std::optional<cv::Size2d> pitch = survey.pitch) {
    measure("axial non-uniformity", 2 * std::abs(pitch->width - pitch->height) / (pitch->width + pitch->height),
            axial_limits);
  }
  if (survey.grid_deviation) measure("grid non-uniformity", *survey.grid_deviation, grid_limits);
  grade.letter = letter_of(grade.value);
  return grade;
}

}  // namespace dotproof::inspect
