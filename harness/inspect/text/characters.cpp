#include "harness/inspect/text/characters.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>

#include "reference/text/charset.hpp"
#include "reference/text/typeface.hpp"

namespace dotproof::inspect {
namespace {

using State = Glyph::State;

constexpr int faintest_glyph = 60;  // The darkest spot of even a full stop is darker than this.
constexpr int paper_noise = 30;

// Doubt is how many times nearer a glyph is to its rival than to the expected character. docs/inspection.md gives
// the rates of error that these limits lead to.
constexpr double wrong_alone = 1.45;
constexpr double wrong_beside_another = 1.25;
constexpr double confirmed = 0.95;
// The printer's own glyphs for the two characters, where the sheet has both, decide a closer case.
constexpr double wrong_by_peers = 1.5;
// Punctuation, and characters beyond ASCII, differ more from font to font than letters do.
constexpr double punctuation_allowance = 1.15;
// So many times further from the expected character than the sheet's glyphs usually are is no character at all.
constexpr double shapeless = 2.6;
constexpr std::size_t most_peers = 12;

double darkest(const cv::Mat1b& patch) {
  double value = 0;
  cv::minMaxLoc(blurred(patch, 1), nullptr, &value);
  return value;
}

/// The glyphs of one font that the specimens confirm, and how far its glyphs usually are from them.
struct Peers {
  std::map<char32_t, std::vector<const Glyph*>> by_code;
  std::vector<double> distances;

  [[nodiscard]] std::optional<double> distance(const Glyph& glyph, char32_t code) const {
    const auto peers = by_code.find(code);
    if (peers == by_code.end()) return std::nullopt;
    double nearest = std::numeric_limits<double>::max();
    for (const Glyph* peer : peers->second) nearest = std::min(nearest, cv::norm(glyph.description, peer->description));
    return nearest;
  }
};

double doubt_of(const Glyph& glyph, char32_t code) {
  if (glyph.state != State::right) return 0;
  return glyph.reading.doubt() / (is_letter_or_digit(code) ? 1 : punctuation_allowance);
}

bool is_wrong(const ReadRun& read, std::size_t i, const Peers& peers, double usual_distance) {
  const auto doubt = [&read](std::size_t at) { return at < read.glyphs.size() ? doubt_of(read.glyphs[at], read.run->cells()[at].code) : 0; };
  const Glyph& glyph = read.glyphs[i];
  if (doubt(i) < 1) return false;
  if (doubt(i) > wrong_alone || glyph.reading.expected_distance > shapeless * usual_distance) return true;
  if (std::min(doubt(i), std::max(doubt(i - 1), doubt(i + 1))) > wrong_beside_another) return true;
  const std::optional<double> to_own = peers.distance(glyph, read.run->cells()[i].code);
  const std::optional<double> to_rival = peers.distance(glyph, glyph.reading.rival);
  return to_own && to_rival && *to_own > wrong_by_peers * *to_rival;
}

}  // namespace

std::string text_of(const RunImage& run, std::size_t first, std::size_t count) {
  std::string text;
  for (std::size_t i = first; i < first + count; ++i) text += to_utf8(run.cells()[i].code);
  return text;
}

ReadRun read_run(const RunImage& run, const FontFit& font, const std::vector<cv::Point2d>& shifts) {
  ReadRun read{&run, &font, std::vector<Glyph>(run.cells().size())};
  for (std::size_t i = 0; i < run.cells().size(); ++i) {
    const RunImage::Cell& cell = run.cells()[i];
    const bool merges_with_underline = cell.code == U'_' && run.text().style.underline > 0;
    if (!cell.legible || is_blank(cell.code) || cell.code == unknown_character || merges_with_underline) continue;
    const cv::Mat1b patch = font.patch(run, cell.corner + shifts[i]);
    Glyph& glyph = read.glyphs[i];
    if (darkest(patch) < faintest_glyph) {
      // An underscore may lie on the very edge of its cell, where reverse printing or a rule hides it.
      glyph.state = cell.code == U'_' && run.text().style.reverse ? State::unread : State::missing;
    } else if (has_known_glyph(cell)) {
      glyph.state = State::right;
      glyph.description = Reader::shared().describe(patch, font.patch_frame());
      glyph.reading = Reader::shared().read(glyph.description, cell.code);
      glyph.weight = cv::sum(patch - paper_noise)[0] / std::max(cv::sum(font.likeness(cell.code))[0], 1.0);
    }
  }
  return read;
}

void decide_characters(std::vector<ReadRun>& runs) {
  std::map<const FontFit*, Peers> fonts;
  for (const ReadRun& read : runs) {
    Peers& peers = fonts[read.font];
    for (std::size_t i = 0; i < read.glyphs.size(); ++i) {
      const Glyph& glyph = read.glyphs[i];
      if (glyph.state != State::right) continue;
      peers.distances.push_back(glyph.reading.expected_distance);
      if (glyph.reading.doubt() > confirmed) continue;
      std::vector<const Glyph*>& same = peers.by_code[read.run->cells()[i].code];
      if (same.size() < most_peers) same.push_back(&glyph);
    }
  }
  std::vector<Glyph*> wrong;
  for (ReadRun& read : runs) {
    const Peers& peers = fonts.at(read.font);
    const double usual_distance = std::max(median(peers.distances), Reader::usual_distance);
    for (std::size_t i = 0; i < read.glyphs.size(); ++i) {
      if (is_wrong(read, i, peers, usual_distance)) wrong.push_back(&read.glyphs[i]);
    }
  }
  for (Glyph* glyph : wrong) glyph->state = State::wrong;
}

void report_characters(const ReadRun& read, Judgement& judgement) {
  const std::vector<RunImage::Cell>& cells = read.run->cells();
  Box box;
  std::string seen;
  bool all_missing = true;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Glyph& glyph = read.glyphs[i];
    if (glyph.is_wrong()) {
      box = box | cells[i].box;
      judgement.marks.fill(cells[i].box, static_cast<int>(Mark::wrong));
      all_missing = all_missing && glyph.state == State::missing;
      seen += glyph.state == State::missing ? " " : to_utf8(glyph.reading.rival);
      continue;
    }
    seen += to_utf8(cells[i].code);
    if (glyph.state == State::unread && !is_blank(cells[i].code)) {
      judgement.not_verified(fmt::format("some characters of \"{}\", which overlap, are cut off or have no known shape", read.run->text().text()));
    }
  }
  if (box.empty()) return;
  judgement.differences.push_back({all_missing ? Kind::missing : Kind::wrong_text, box, read.run->index(),
                                   fmt::format("expected \"{}\", read \"{}\"", read.run->text().text(), seen),
                                   {Setting::Aspect::content}});
}

}  // namespace dotproof::inspect
