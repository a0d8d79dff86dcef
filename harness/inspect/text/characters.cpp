#include "harness/inspect/text/characters.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>
#include <set>

#include "reference/text/charset.hpp"
#include "reference/text/typeface.hpp"

namespace dotproof::inspect {
namespace {

using State = Glyph::State;

constexpr int faintest_glyph = 60;
// A full stop may be a dot or two, and those print faint or not at all.
constexpr int faintest_mark = 25;
constexpr int faintest_readable_mark = 110;
constexpr int smallest_cell_with_sure_marks = 20;

// Limits on a reading's doubt. docs/accuracy.md gives the rates of error that they lead to.
constexpr double wrong_alone = 1.45;
constexpr double wrong_beside_another = 1.27;
constexpr double wrong_though_vouched_for = 1.9;
// White strokes fill in, and run into the paper where they touch the rim. An underline takes the feet of letters.
constexpr double style_allowance = 1.22;
constexpr double suspect = 1.1;
// A suspect is a copy of one of the printer's own glyphs if it is so many times nearer to it than to another.
constexpr double clearly_nearer = 1.8;
// Distances, in those that the sheet's glyphs usually have from their specimens.
constexpr double same_dots = 0.45;
constexpr double same_design = 0.6;
constexpr double far = 1.7;
constexpr double shapeless = 3;
constexpr std::size_t least_suspect_codes = 3;
constexpr std::size_t most_peers = 12;

double darkest(const cv::Mat1b& patch) {
  double value = 0;
  cv::minMaxLoc(blurred(patch, 1), nullptr, &value);
  return value;
}

/// The usual width, as summed darkness, of the strokes that the rows of a glyph cross.
double stem_width(const cv::Mat1b& patch) {
  constexpr int paper = 50;
  constexpr double widest_stem = 0.38 * cell_width;
  std::vector<double> widths;
  for (int y = 0; y < patch.rows; ++y) {
    double width = 0;
    for (int x = 0; x <= patch.cols; ++x) {
      if (x < patch.cols && patch(y, x) > paper) {
        width += patch(y, x) / 255.0;
        continue;
      }
      if (width > 1 && width < widest_stem) widths.push_back(width);
      width = 0;
    }
  }
  return median(widths);
}

/// The glyphs of one font on the sheet, by the character that each should be.
struct Peers {
  std::map<char32_t, std::vector<const Glyph*>> by_code;
  std::vector<double> distances;  ///< From their specimens.
  std::set<char32_t> suspect_codes;

  /// A font has a few odd letters. Where many different ones are suspect, it is not the font.
  [[nodiscard]] bool has_many_suspects() const {
    return suspect_codes.size() >= least_suspect_codes && 4 * suspect_codes.size() >= distances.size();
  }
};

/// How far a glyph is from the nearest of the printer's own, where the sheet has any.
struct Kinship {
  static constexpr double none = std::numeric_limits<double>::infinity();
  double own = none;    ///< Of the character that it should be.
  double rival = none;  ///< Of the one that it reads as.
  double other = none;  ///< Of any that cannot pass for it.

  Kinship(const Glyph& glyph, char32_t code, const Peers& peers) {
    for (const auto& [their_code, glyphs] : peers.by_code) {
      double nearest = none;
      for (const Glyph* peer : glyphs) {
        if (peer != &glyph) nearest = std::min(nearest, cv::norm(glyph.description, peer->description));
      }
      if (their_code == glyph.reading.rival) rival = nearest;
      if (their_code == code) own = nearest;
      // An accent may be a dot or two, so only plain characters are sure to differ.
      const bool must_differ = their_code == glyph.reading.rival || std::max(code, their_code) <= U'~';
      if (their_code != code && must_differ && !look_alike(their_code, code)) other = std::min(other, nearest);
    }
  }

  [[nodiscard]] bool is_copy_of_another(double usual) const {
    return own > clearly_nearer * other && (own < none ? rival == other : other < same_dots * usual);
  }

  /// An odd letter of the font is the same each time, and is not how the printer draws its rival.
  [[nodiscard]] bool vouches(double usual) const {
    const bool has_twin = own < same_design * usual && other > clearly_nearer * own;
    return has_twin || (own == none && rival < none && other > usual);
  }
};

bool is_wrong(const ReadRun& read, std::size_t i, const Peers& peers, double usual_distance) {
  const std::vector<RunImage::Cell>& cells = read.run->cells();
  const Reader::Reading& reading = read.glyphs[i].reading;
  if (reading.doubt < suspect) return false;
  const Kinship kinship(read.glyphs[i], cells[i].code, peers);
  if (peers.has_many_suspects() || kinship.is_copy_of_another(usual_distance)) return true;
  if (reading.distance > shapeless * usual_distance) return true;
  // A wrong code page changes a character each time that it comes, but leaves ASCII alone.
  if (cells[i].code <= U'~' && kinship.vouches(usual_distance)) return reading.doubt > wrong_though_vouched_for;
  // A doubled letter of an odd shape is one piece of evidence, not two.
  const auto doubt_beside = [&](std::size_t at) {
    return at < cells.size() && cells[at].code != cells[i].code ? read.glyphs[at].reading.doubt : 0;
  };
  const bool has_company = std::max(doubt_beside(i - 1), doubt_beside(i + 1)) > wrong_beside_another;
  return reading.doubt > (has_company ? wrong_beside_another : wrong_alone);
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
    Glyph& glyph = read.glyphs[i];
    if (run.text().style.learned_glyph(cell.code) != nullptr) {
      glyph.state = State::learned;
      continue;
    }
    const cv::Mat1b patch = font.patch(run, cell.corner + shifts[i]);
    const bool is_mark = std::u32string_view(U".,:;'`").find(cell.code) != std::u32string_view::npos;
    if (darkest(patch) < (is_mark ? faintest_mark : faintest_glyph)) {
      // An underscore may lie on the very edge of its cell, where reverse printing hides it.
      const TextStyle& style = run.text().style;
      const bool may_vanish = (cell.code == U'_' && style.reverse) ||
                              (is_mark && (style.reverse || style.cell().height < smallest_cell_with_sure_marks));
      glyph.state = may_vanish ? State::unread : State::missing;
    } else if (has_known_glyph(cell) &&
               (!is_mark || (!run.text().style.reverse && darkest(patch) > faintest_readable_mark))) {
      glyph.state = State::right;
      glyph.description = Reader::shared().describe(patch, font.patch_frame());
      glyph.reading = Reader::shared().read(glyph.description, cell.code);
      if (run.text().style.reverse || run.text().style.underline > 0) glyph.reading.doubt /= style_allowance;
      glyph.stem_dots = stem_width(patch) / run.pixels_per_dot().x / run.text().style.magnification.width;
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
      peers.distances.push_back(glyph.reading.distance);
      const bool is_far = glyph.reading.distance > far * Reader::usual_distance;
      if (glyph.reading.doubt >= suspect && is_far) peers.suspect_codes.insert(read.run->cells()[i].code);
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
      judgement.not_verified(
          fmt::format("some characters of \"{}\", which overlap, are cut off, are tiny or have no known shape",
                      read.run->text().text()));
    }
  }
  if (box.empty()) return;
  judgement.differences.push_back({all_missing ? Kind::missing : Kind::wrong_text,
                                   box,
                                   read.run->index(),
                                   fmt::format("expected \"{}\", read \"{}\"", read.run->text().text(), seen),
                                   {Setting::Aspect::content}});
}

}  // namespace dotproof::inspect
