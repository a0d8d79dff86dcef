#include "harness/inspect/symbols/judge_symbols.hpp"

#include <fmt/core.h>

#include "harness/inspect/symbols/judge_geometry.hpp"
#include "harness/inspect/symbols/modules/modules.hpp"
#include "harness/inspect/symbols/partial.hpp"
#include "harness/inspect/symbols/reading.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::inspect {
namespace {

constexpr double least_pixels_per_module = 2.5;  // With fewer, a sound symbol may fail to decode.

class SymbolJudge {
 public:
  SymbolJudge(const Sheet& sheet, std::size_t index, const Rectified& view, Judgement& judgement)
      : sheet_(sheet),
        element_(sheet.elements[index]),
        index_(index),
        symbol_(*element_.symbol),
        name_(name_of(symbol_.symbology)),
        is_exact_(element_.certainty == Certainty::exact),
        view_(view),
        judgement_(judgement),
        earlier_differences_(judgement.differences.size()) {}

  void judge_whole(const Sensitivity& sensitivity) {
    Box claimed = element_.box;
    if (const std::optional<SeenSymbol> seen = measure_symbol(sheet_, index_, symbol_, view_)) {
      const Readout readout = read_symbol(*seen, element_);
      const bool is_read = judge_data(*seen, readout);
      if (!has_failed()) judge_print(*seen, readout, is_read, sensitivity);
      const Box found = box_on_sheet(*seen, symbol_);
      claimed = has_failed() || is_exact_ ? claimed | found : found;
      // What another encoding leaves free of the box is blank paper.
      if (!is_exact_) judgement_.vacated.push_back(element_.box);
    } else {
      differ(Kind::missing, fmt::format("the {} is not there", name_));
    }
    if (!is_exact_) judgement_.claimed.fill(claimed.grown(2), 255);
    // The dots of an exact symbol that cannot be read may show why.
    if (has_failed() && !(is_exact_ && judgement_.differences.back().kind == Kind::unreadable))
      judgement_.condemned.push_back(claimed.grown(2));
  }

  /// Only its data can be held against the printer, and only if it can be read.
  void judge_part() {
    // A receipt that lacks its symbol is shorter for it, so the rest of the symbol's place lies beyond the paper.
    if (!is_exact_ && is_blank_where_seen()) return differ(Kind::missing, fmt::format("the {} is not there", name_));
    if (!is_exact_) judgement_.claimed.fill(element_.box.grown(2), 255);
    const std::string what = fmt::format("the data of the {} that is cut off or drawn over", name_);
    if (is_exact_ || shows_the_reference(sheet_, index_, view_))
      return judgement_.not_verified(what + "; the dots that show were compared");
    const std::optional<SeenSymbol> seen = measure_symbol(sheet_, index_, symbol_, view_);
    const Readout readout = seen ? read_symbol(*seen, element_) : Readout{};
    if (!seen || !is_sure(readout) || !judge_data(*seen, readout))
      judgement_.cannot_tell = what + " cannot be read, and its dots are not the reference's";
  }

  /// Its dots are open, but what it says is not. Unless it `must_be_read`, a printer may also leave it unreadable.
  void judge_open(bool must_be_read) {
    const std::optional<SeenSymbol> seen =
        is_whole(sheet_, element_, view_) ? measure_symbol(sheet_, index_, symbol_, view_) : std::nullopt;
    const Readout readout = seen ? read_symbol(*seen, element_) : Readout{};
    if (seen && (must_be_read || is_sure(readout)) && judge_data(*seen, readout)) return;
    if (shows_the_reference(sheet_, index_, view_)) {
      judgement_.not_verified(fmt::format("the data of the {}; its dots were compared", name_));
    } else if (must_be_read) {
      judgement_.cannot_tell = fmt::format("the {} cannot be read, and its dots are not the reference's", name_);
    } else {
      judgement_.not_verified(fmt::format("the data of the {}, whose dots the manuals leave open", name_));
    }
  }

 private:
  [[nodiscard]] bool has_failed() const { return judgement_.differences.size() > earlier_differences_; }

  /// Part of a symbol may look like bars of another kind, or be unlike the whole, through no fault of the printer.
  [[nodiscard]] bool is_sure(const Readout& readout) const {
    return readout.decoded ? readout.decoded->symbology == name_ : readout.modules == Readout::Modules::same;
  }

  void differ(Kind kind, std::string message, std::vector<Setting::Aspect> aspects = {}) {
    judgement_.add({kind, element_.box, index_, std::move(message), std::move(aspects)});
  }

  /// Whether its data is now known to be right or wrong.
  bool judge_data(const SeenSymbol& seen, const Readout& readout) {
    if (readout.decoded || readout.modules == Readout::Modules::same)
      judgement_.symbols.push_back(reading_of(seen, readout, symbol_, view_));
    if (readout.decoded) {
      judge_decoded(*readout.decoded);
      if (readout.doubt && !has_failed())
        judgement_.cannot_tell = fmt::format("the {} has the right characters, but {}", name_, *readout.doubt);
      return true;
    }
    if (readout.modules == Readout::Modules::other && !is_too_coarse()) {
      differ(Kind::wrong_data, fmt::format("the {} does not say \"{}\"", name_, printable(symbol_.data)));
      return true;
    }
    return readout.modules == Readout::Modules::same;
  }

  void judge_decoded(const Decoded& decoded) {
    if (decoded.symbology != name_) {
      differ(Kind::wrong_data,
             fmt::format("expected a {}, read a {} with \"{}\"", name_, decoded.symbology, printable(decoded.data)));
    } else if (decoded.data != symbol_.data && std::ranges::count(symbol_.other_data, decoded.data) == 0) {
      differ(Kind::wrong_data, fmt::format("the {} should say \"{}\", but says \"{}\"", name_, printable(symbol_.data),
                                           printable(decoded.data)));
    } else if (decoded.rotation != Rotation::none) {
      differ(Kind::rotated, fmt::format("the {} is turned {} degrees clockwise", name_, degrees(decoded.rotation)),
             {Setting::Aspect::rotation});
    } else if (decoded.error_correction.empty() && !symbol_.error_correction.empty()) {
      judgement_.not_verified(fmt::format("the error correction of the {}", name_));
    } else if (!symbol_.error_correction.empty() && decoded.error_correction != symbol_.error_correction) {
      differ(Kind::wrong_data, fmt::format("the {} has {} {} instead of {}", name_,
                                           symbol_.symbology == Symbology::maxicode ? "mode" : "error correction level",
                                           decoded.error_correction, symbol_.error_correction));
    }
  }

  [[nodiscard]] bool is_blank_where_seen() const {
    constexpr double least_seen_share = 0.2;
    constexpr double dust_share = 0.02;
    const cv::Mat1b seen = view_.on_paper.cut(element_.box);
    const int wanted = cv::countNonZero(Layer::of(sheet_.bitmap).cut(element_.box) & seen);
    // Another encoding may be shorter than the reference's, but it starts in the same corner.
    const bool shows_corner = symbol_.rotation == Rotation::none && !element_.play && seen(0, 0) != 0;
    return shows_corner && !symbol_.size_is_open &&
           wanted > least_seen_share * static_cast<double>(element_.ink.black_dots()) &&
           cv::countNonZero((view_.centres.cut(element_.box) > 127) & seen) < dust_share * wanted;
  }

  [[nodiscard]] bool is_too_coarse() const {
    return symbol_.module > 0 && symbol_.module * view_.pixels_per_dot < least_pixels_per_module;
  }

  void judge_print(const SeenSymbol& seen, const Readout& readout, bool is_read, const Sensitivity& sensitivity) {
    if (!is_read && is_too_coarse()) {
      judgement_.cannot_tell = fmt::format("the capture is too coarse to decode the {}, whose module is {} dot{}",
                                           name_, symbol_.module, symbol_.module == 1 ? "" : "s");
      return;
    }
    std::optional<Difference> wrong = wrong_size(element_, seen, readout, sensitivity);
    if (!wrong && readout.wrong_bar && (is_read || readout.is_nearly_same)) {
      if (is_too_coarse()) {
        judgement_.not_verified(fmt::format("the single bars of the {}, for which the capture is too coarse", name_));
      } else {
        wrong = {
            Kind::resized, {}, {}, fmt::format("in the {}, {}", name_, *readout.wrong_bar), {Setting::Aspect::size}};
      }
    }
    if (!wrong && !is_read) judge_unread();
    if (!wrong && !has_failed()) wrong = wrong_place(element_, seen, sensitivity);
    if (wrong) return differ(wrong->kind, wrong->message, wrong->aspects);
    if (symbol_.size_is_open || symbol_.symbology == Symbology::maxicode) {
      judgement_.observe(
          fmt::format("the size of a {}: {:.0f} by {:.0f} dots", name_, seen.extent.width, seen.extent.height));
    }
  }

  void judge_unread() {
    const bool has_thin_rows = distinct_rows(upright_ink(element_), 1).height() * 2 > upright_ink(element_).height();
    if (!is_linear(symbol_.symbology) && (symbol_.module == 1 || has_thin_rows) &&
        symbol_.symbology != Symbology::maxicode) {
      judgement_.cannot_tell =
          fmt::format("the {} cannot be read: heat and blur run modules of one dot together", name_);
    } else if (!has_reader(symbol_.symbology) || symbol_.symbology == Symbology::composite) {
      judgement_.cannot_tell =
          fmt::format("the {} has other modules than the reference's, in an encoding that cannot be decoded", name_);
    } else {
      differ(Kind::unreadable, fmt::format("the {} cannot be decoded", name_));
    }
  }

  const Sheet& sheet_;
  const Element& element_;
  std::size_t index_;
  const Symbol& symbol_;
  std::string_view name_;
  bool is_exact_;
  const Rectified& view_;
  Judgement& judgement_;
  std::size_t earlier_differences_;
};

}  // namespace

void judge_symbols(const Sheet& sheet, const Rectified& view, const Sensitivity& sensitivity, Judgement& judgement) {
  for (std::size_t i = 0; i < sheet.elements.size(); ++i) {
    const Element& element = sheet.elements[i];
    if (!element.symbol) continue;
    SymbolJudge judge(sheet, i, view, judgement);
    if (element.certainty != Certainty::open) {
      is_whole(sheet, element, view) ? judge.judge_whole(sensitivity) : judge.judge_part();
    } else if (element.symbol->symbology == Symbology::aztec) {
      // It is open where no manual says how its data spells channel codes.
      judgement.not_verified("the data of the Aztec Code, which the manuals leave open");
    } else {
      judge.judge_open(element.symbol->symbology == Symbology::tlc39 || is_negative(element));
    }
  }
}

}  // namespace dotproof::inspect
