#include "harness/inspect/text/font_fit.hpp"

#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>
#include <optional>
#include <set>
#include <span>

#include "harness/inspect/text/reader.hpp"
#include "reference/text/typeface.hpp"
#include "rig/system/wide.hpp"

namespace dotproof::inspect {
namespace {

const cv::Size patch_size{cell_width, cell_height + 2 * patch_margin};

// What a sound font may be, in shares of its cell. Beyond this, text has the wrong size or place.
constexpr double least_cap_height = 0.55;
constexpr double most_cap_height = 0.95;
constexpr double least_advance = 0.6;
constexpr double most_advance = 1.2;
constexpr double most_overhang = 0.06;
constexpr double most_baseline_drop = 0.1;  // Descenders need their room.

constexpr std::size_t most_samples = 60;
constexpr std::size_t most_face_letters = 10;
constexpr int paper_noise = 40;
constexpr std::size_t word_cells = 5;
constexpr int sliver_pixels = 3;
// How far a word is sought, in pixels. Less than half a cell, or it might match one character further on.
constexpr int reach_across = 10;
constexpr int reach_along = 12;

/// Letters whose extent is the same in all fonts: no descender, and no serifs that only some have.
bool is_steady(char32_t code) {
  return is_letter_or_digit(code) && std::u32string_view(U"fgijlpqrtyIJQ1").find(code) == std::u32string_view::npos;
}

struct Spread {
  cv::Point2d centre;
  cv::Point2d deviation;
};

/// Those that a spread needs, of what the patch has above `floor`.
DOTPROOF_WIDE cv::Moments moments_above(const cv::Mat1b& patch, int floor) {
  cv::Moments all;
  for (int y = 0; y < patch.rows; ++y) {
    const std::uint8_t* const row = patch[y];
    int mass = 0;
    int first = 0;
    int second = 0;
    for (int x = 0; x < patch.cols; ++x) {
      const int value = std::max(row[x] - floor, 0);
      mass += value;
      first += value * x;
      second += value * x * x;
    }
    all.m00 += mass;
    all.m10 += first;
    all.m20 += second;
    all.m01 += 1.0 * mass * y;
    all.m02 += 1.0 * mass * y * y;
  }
  return {all.m00, all.m10, all.m01, all.m20, 0, all.m02, 0, 0, 0, 0};
}

std::optional<Spread> spread_of(const cv::Mat1b& patch) {
  const cv::Moments moments = moments_above(patch, paper_noise);
  if (moments.m00 < 255 * 4) return std::nullopt;
  return Spread{{moments.m10 / moments.m00 + 0.5, moments.m01 / moments.m00 + 0.5},
                {std::sqrt(moments.mu20 / moments.m00), std::sqrt(moments.mu02 / moments.m00)}};
}

struct Sample {
  const RunImage* run;
  const RunImage::Cell* cell;
  cv::Point2d shift{};
};

std::vector<Sample> choose_samples(std::vector<Sample> samples) {
  for (const auto preferred : {is_steady, is_letter_or_digit}) {
    const auto unwanted = [preferred](const Sample& sample) { return !preferred(sample.cell->code); };
    if (std::ssize(samples) - std::ranges::count_if(samples, unwanted) >= (preferred == is_steady ? 3 : 1))
      std::erase_if(samples, unwanted);
  }
  std::vector<Sample> chosen;
  const std::size_t count = std::min(samples.size(), most_samples);
  for (std::size_t i = 0; i < count; ++i) chosen.push_back(samples[i * samples.size() / count]);
  return chosen;
}

/// The frame in which the specimens' ink would be spread as the capture's is.
std::optional<GlyphFrame> measure_frame(const std::vector<Sample>& samples, const FontFit& font) {
  std::vector<std::pair<Spread, Spread>> pairs;
  for (const Sample& sample : samples) {
    const cv::Mat1b& glyph = specimen(font.face, sample.cell->code);
    const std::optional<Spread> seen = spread_of(font.patch(*sample.run, sample.cell->corner + sample.shift));
    const std::optional<Spread> known = glyph.empty() ? std::nullopt : spread_of(glyph);
    if (seen && known) pairs.emplace_back(*seen, *known);
  }
  if (pairs.empty()) return std::nullopt;
  const auto typical = [&pairs](const auto& measure) {
    std::vector<double> values;
    values.reserve(pairs.size());
    for (const auto& [seen, known] : pairs) values.push_back(measure(seen, known));
    return median(values);
  };
  const GlyphFrame& from = specimen_frame;
  const double across = typical([](Spread a, Spread b) { return a.deviation.x / b.deviation.x; });
  const double along = typical([](Spread a, Spread b) { return a.deviation.y / b.deviation.y; });
  const double left = typical([&](Spread a, Spread b) { return a.centre.x - (b.centre.x - from.left) * across; });
  const double baseline =
      typical([&](Spread a, Spread b) { return a.centre.y - (b.centre.y - from.baseline) * along; });
  return GlyphFrame{left + font.frame.left - font.patch_frame().left, from.advance * across, baseline - patch_margin,
                    from.cap_height * along};
}

/// The nearest frame that a sound font could have.
GlyphFrame within_cell(const GlyphFrame& measured, const GlyphFrame& nominal) {
  GlyphFrame frame;
  frame.advance = std::clamp(measured.advance, least_advance * cell_width, most_advance * cell_width);
  frame.cap_height = std::clamp(measured.cap_height, least_cap_height * cell_height, most_cap_height * cell_height);
  // A specimen's capitals leave an eighth of its advance free on either side.
  const double free = frame.advance / 8 + most_overhang * cell_width;
  frame.left =
      std::clamp(measured.left + (measured.advance - frame.advance) / 2, -free, cell_width - frame.advance + free);
  const double highest = frame.cap_height - most_overhang * cell_height;
  const double lowest =
      std::min(nominal.baseline + most_baseline_drop * cell_height, (1 + most_overhang) * cell_height);
  frame.baseline =
      std::clamp(measured.baseline + (frame.cap_height - measured.cap_height) / 2, highest, std::max(highest, lowest));
  return frame;
}

void choose_face(const std::vector<Sample>& samples, FontFit& font) {
  std::vector<double> likeness(specimen_faces());
  std::set<char32_t> tried;
  for (const Sample& sample : samples) {
    if (tried.size() == most_face_letters || !tried.insert(sample.cell->code).second) continue;
    const cv::Mat1b seen = blurred(font.patch(*sample.run, sample.cell->corner + sample.shift), 1);
    for (int face = 0; face < specimen_faces(); ++face) {
      const cv::Mat1b& glyph = specimen(face, sample.cell->code);
      if (!glyph.empty())
        likeness[face] += correlation(seen, blurred(draw_specimen(glyph, font.patch_frame(), patch_size), 1.5));
    }
  }
  font.face = static_cast<int>(std::ranges::max_element(likeness) - likeness.begin());
}

/// A sliver has ink in the outer pixels of a side, and none that touches it in the next ones in. Most patches have no
/// such place, and labelling them would take longer than all else.
bool may_have_sliver(const cv::Mat1b& patch, int top, int bottom) {
  const auto is_ink = [&patch](cv::Point at) {
    return cv::Rect({}, patch.size()).contains(at) && patch(at) > 2 * paper_noise;
  };
  const auto stops_short = [&](cv::Point corner, cv::Point along, cv::Point inward, int length) {
    for (int i = 0; i < length * sliver_pixels; ++i) {
      const cv::Point at = corner + along * (i % length) + inward * (i / length);
      if (is_ink(at) && !is_ink(at + inward) && !is_ink(at + inward + along) && !is_ink(at + inward - along))
        return true;
    }
    return false;
  };
  return stops_short({0, 0}, {0, 1}, {1, 0}, patch.rows) ||
         stops_short({patch.cols - 1, 0}, {0, 1}, {-1, 0}, patch.rows) ||
         stops_short({0, top}, {1, 0}, {0, 1}, patch.cols) || stops_short({0, bottom - 1}, {1, 0}, {0, -1}, patch.cols);
}

/// Removes what only reaches in from beyond the rim: it belongs to the next cell or the next line.
void remove_slivers(cv::Mat1b& patch, int top, int bottom) {
  if (!may_have_sliver(patch, top, bottom)) return;
  cv::Mat1i labels;
  cv::Mat1i stats;
  cv::Mat centres;
  const int count = cv::connectedComponentsWithStats(patch > 2 * paper_noise, labels, stats, centres);
  for (int label = 1; count > 2 && label < count; ++label) {
    const Box box{stats(label, 0), stats(label, 1), stats(label, 2), stats(label, 3)};
    const bool at_side = box.right() <= sliver_pixels || box.x >= patch.cols - sliver_pixels;
    const bool at_end = (box.y <= top && box.bottom() <= top + sliver_pixels) ||
                        (box.bottom() >= bottom && box.y >= bottom - sliver_pixels);
    if (at_side || at_end) patch.setTo(0, morphed(cv::Mat1b(labels == label), cv::MORPH_DILATE, {3, 3}));
  }
}

WordMatch match_word(const RunImage& run, const FontFit& font, std::size_t first, std::size_t count) {
  WordMatch word{first, count, {}, {}};
  const auto patch_at = [&](std::size_t i) {
    const cv::Point2d corner =
        run.cells()[i].corner + cv::Point2d(font.frame.left - font.patch_frame().left, -patch_margin);
    return cv::Rect2d(corner, cv::Size2d(patch_size));
  };
  const cv::Rect2d span = patch_at(first) | patch_at(first + count - 1);
  const cv::Size half{cvCeil(span.width / 2) + 1, cvCeil(span.height / 2) + 1};
  cv::Mat1b pattern(half * 2, 0);
  double letters = 0;
  int glyphs = 0;
  for (std::size_t i = first; i < first + count; ++i) {
    const RunImage::Cell& cell = run.cells()[i];
    if (!has_known_glyph(cell)) continue;
    font.likeness(cell.code).copyTo(pattern(cv::Rect(cv::Point(patch_at(i).tl() - span.tl()), patch_size)));
    letters += is_letter_or_digit(cell.code) ? (is_steady(cell.code) ? 1 : 0.6) : 0.1;
    word.centre += cell.corner + cv::Point2d(cell_width, cell_height) / 2;
    word.has_letters = word.has_letters || is_letter_or_digit(cell.code);
    ++glyphs;
  }
  if (glyphs == 0) return word;
  word.centre /= glyphs;
  word.vagueness =
      std::clamp(std::pow(3.5 / letters, word.has_letters ? 0.3 : 0.5), run.text().style.reverse ? 2.0 : 1.0, 4.0);
  const cv::Size reach{reach_across, reach_along};
  const cv::Mat1b seen =
      window(run.glyphs(), span.tl() - cv::Point2d(reach.width, reach.height), pattern.size() + reach * 2);
  word.match = find_pattern(blurred(resized(seen, half + reach), 1), blurred(resized(pattern, half), 1));
  word.match.shift *= 2;
  // Fonts put stars, dashes and quotes at any height.
  if (!word.has_letters) {
    word.match.shift.y = 0;
    word.match.certainty = cv::Matx22d::diag({word.match.certainty(0, 0), 0});
  }
  return word;
}

}  // namespace

cv::Point2d FontFit::offset() const {
  return {frame.left + frame.advance / 2 - nominal.left - nominal.advance / 2,
          frame.baseline - frame.cap_height / 2 - nominal.baseline + nominal.cap_height / 2};
}

GlyphFrame FontFit::patch_frame() const {
  return {(cell_width - frame.advance) / 2, frame.advance, frame.baseline + patch_margin, frame.cap_height};
}

cv::Mat1b FontFit::patch(const RunImage& run, cv::Point2d corner) const {
  cv::Mat1b patch =
      window(run.glyphs(), corner + cv::Point2d(frame.left - patch_frame().left, -patch_margin), patch_size);
  const int top = std::max(patch_margin + cvFloor(std::min(0.0, frame.baseline - 1.03 * frame.cap_height)), 0);
  const int bottom = std::min(
      patch_margin + cvCeil(std::max(1.0 * cell_height, frame.baseline + 0.18 * frame.cap_height)), patch.rows);
  patch.rowRange(0, top).setTo(0);
  patch.rowRange(bottom, patch.rows).setTo(0);
  remove_slivers(patch, top, bottom);
  return patch;
}

const cv::Mat1b& FontFit::likeness(char32_t code) const {
  const auto [drawn, is_new] = likenesses.try_emplace(code);
  for (int i = 0; is_new && drawn->second.empty() && i < specimen_faces(); ++i) {
    const cv::Mat1b& glyph = specimen((face + i) % specimen_faces(), code);
    if (!glyph.empty()) drawn->second = draw_specimen(glyph, patch_frame(), patch_size);
  }
  return drawn->second;
}

bool has_known_glyph(const RunImage::Cell& cell) {
  // One face is too few to tell thousands of ideographs or syllables apart by.
  constexpr char32_t first_east_asian = U'\u2e80';
  if (cell.code >= first_east_asian) return false;
  if (!cell.legible || is_blank(cell.code) || cell.code == unknown_character || fills_cell(cell.code)) return false;
  for (int face = 0; face < specimen_faces(); ++face) {
    if (!specimen(face, cell.code).empty()) return true;
  }
  return false;
}

std::map<std::string, FontFit> fit_fonts(const std::vector<RunImage>& runs) {
  std::map<std::string, FontFit> fonts;
  std::map<std::string, std::vector<Sample>> samples;
  for (const RunImage& run : runs) {
    const Font& font = run.text().style.font;
    const double per_row = 1.0 * cell_height / font.cell.height;
    const GlyphFrame nominal{0, cell_width, font.baseline * per_row, font.cap_height * per_row};
    fonts.try_emplace(font.name, FontFit{0, nominal, nominal});
    for (const RunImage::Cell& cell : run.cells()) {
      if (has_known_glyph(cell)) samples[font.name].push_back({&run, &cell});
    }
  }
  for (const auto& [name, all] : samples) {
    const std::vector<Sample> chosen = choose_samples(all);
    FontFit& font = fonts.at(name);
    // Punctuation says nothing of a font's proportions.
    if (std::ranges::none_of(chosen, [](const Sample& sample) { return is_letter_or_digit(sample.cell->code); }))
      continue;
    font.frame = within_cell(measure_frame(chosen, font).value_or(font.frame), font.nominal);
    choose_face(chosen, font);
    font.frame = within_cell(measure_frame(chosen, font).value_or(font.frame), font.nominal);
  }
  return fonts;
}

std::optional<double> relative_height(const RunImage& run, const FontFit& font, cv::Point2d shift) {
  std::vector<Sample> samples;
  for (const RunImage::Cell& cell : run.cells()) {
    if (has_known_glyph(cell) && is_letter_or_digit(cell.code)) samples.push_back({&run, &cell, shift});
  }
  if (samples.size() < 2) return std::nullopt;
  const std::optional<GlyphFrame> frame = measure_frame(choose_samples(samples), font);
  return frame ? std::optional(frame->cap_height / font.frame.cap_height) : std::nullopt;
}

std::vector<WordMatch> match_words(const RunImage& run, const FontFit& font) {
  std::vector<WordMatch> words;
  const std::vector<RunImage::Cell>& cells = run.cells();
  for (std::size_t first = 0; first < cells.size();) {
    // A stretch of legible cells is divided evenly, so that no word is left with a lone letter.
    std::size_t end = first;
    while (end < cells.size() && cells[end].legible) ++end;
    const std::size_t parts = (end - first + word_cells - 1) / word_cells;
    for (std::size_t part = 0; part < parts; ++part) {
      const std::size_t from = first + (end - first) * part / parts;
      const std::size_t count = first + (end - first) * (part + 1) / parts - from;
      if (std::ranges::any_of(std::span(cells).subspan(from, count), has_known_glyph))
        words.push_back(match_word(run, font, from, count));
    }
    first = end + 1;
  }
  return words;
}

}  // namespace dotproof::inspect
