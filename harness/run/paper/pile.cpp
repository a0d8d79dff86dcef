#include "harness/run/paper/pile.hpp"

#include <fmt/core.h>

#include "harness/run/paper/cut_out.hpp"
#include "harness/run/paper/ledger.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

void take_back(inspect::Inspection& inspection, std::string reason) {
  inspection.findings.clear();
  inspection.record.verdict = Verdict::inconclusive;
  inspection.record.reason = std::move(reason);
}

}  // namespace

bool Pile::add(const rig::Capture& page, const std::string& page_name, const FoundTag& found, bool only_tag) {
  const auto sheet = std::ranges::find_if(
      script_.sheets, [&found](const ExpectedSheet& each) { return each.tag_box && each.tag == found.tag; });
  if (sheet == script_.sheets.end()) return false;
  const std::optional<CutOut> part = cut_out(page.image, found, *sheet, only_tag);
  pieces_.push_back({evidence_.keep_numbered("capture", rig::encode_png(part ? part->image : page.image)), page_name,
                     found.tag.sheet, page.leading_edge_up, part.has_value(), part ? part->paper_end : std::nullopt});
  return true;
}

void Pile::add_untagged(const rig::Capture& page, const std::string& page_name, bool may_be_anothers) {
  pieces_.push_back({evidence_.keep_numbered("capture", rig::encode_png(page.image)), page_name, std::nullopt,
                     page.leading_edge_up, false, std::nullopt, may_be_anothers});
}

inspect::Inspection Pile::inspect(std::size_t piece, std::size_t sheet) {
  if (const auto last = last_inspections_.find(piece); last != last_inspections_.end() && last->second.first == sheet)
    return last->second.second;
  const Piece& own = pieces_[piece];
  const ExpectedSheet& expected = script_.sheets[sheet];
  inspect::Inspection inspection =
      inspect::inspect_capture(expected.expectation, rig::read_image(evidence_.path_of(own.image)));
  if (own.is_cut_out) inspection.paper_end = own.paper_end;
  const std::optional<Tag> tag = tag_on(expected, inspection);
  if (tag && *tag != expected.tag) {
    take_back(inspection, own.image + " shows another sheet: a stale frame, or paper left from before");
    inspection.view.reset();
  } else if (!tag && own.may_be_anothers && inspection.record.verdict == Verdict::fail) {
    take_back(inspection, own.image + " differs, but it has no tag, and may be the paper that an earlier case lacks");
  }
  const auto measures_it = [sheet](const Pairing& pair) {
    return pair.relation == suite::Relation::longer_than && (pair.first == sheet || pair.second == sheet);
  };
  if (inspection.record.verdict == Verdict::pass && !inspection.paper_end &&
      std::ranges::any_of(script_.pairings, measures_it))
    take_back(inspection, "the capture does not show where the paper ends; lay a grey card behind it");
  last_inspections_[piece] = {sheet, inspection};
  return inspection;
}

const Pile::Outcome& Pile::outcome(std::size_t piece, std::size_t sheet) {
  if (!outcomes_.contains({piece, sheet})) {
    const inspect::Inspection inspection = inspect(piece, sheet);
    const bool is_open = is_all_open(script_.sheets[sheet].expectation.sheet);
    outcomes_[{piece, sheet}] = {is_open ? Verdict::observed : inspection.record.verdict, inspection.findings.size(),
                                 inspection.record.reason, inspection.view.has_value()};
  }
  return outcomes_.at({piece, sheet});
}

bool Pile::passes(std::size_t piece, std::size_t sheet) {
  const Verdict verdict = outcome(piece, sheet).verdict;
  return verdict == Verdict::pass || verdict == Verdict::observed;
}

std::vector<std::size_t> Pile::sheets_for(std::size_t piece) const {
  std::vector<std::size_t> sheets;
  for (std::size_t i = 0; i < script_.sheets.size(); ++i) {
    if (script_.sheets[i].tag_box && pieces_[piece].tag == script_.sheets[i].tag.sheet) sheets.push_back(i);
  }
  return sheets;
}

/// The labels of one P share their tag, and may differ in a counter. As many as can pass are matched, by Kuhn's method.
bool Pile::place_passing(std::size_t piece, Owners& owners, std::vector<bool>& tried) {
  for (const bool taken : {false, true}) {
    for (const std::size_t sheet : sheets_for(piece)) {
      const std::optional<std::size_t> owner = owners[sheet];
      if (owner.has_value() != taken || tried[sheet] || !passes(piece, sheet)) continue;
      tried[sheet] = true;
      if (owner && !place_passing(*owner, owners, tried)) continue;
      owners[sheet] = piece;
      return true;
    }
  }
  return false;
}

void Pile::place_other(std::size_t piece, Verdict verdict, Owners& owners) {
  std::optional<std::size_t> best;
  for (const std::size_t sheet : sheets_for(piece)) {
    const std::optional<std::size_t> owner = owners[sheet];
    // One label that was scanned twice must not stand in for the next, and fail on its counter.
    if (owner && pieces_[*owner].page != pieces_[piece].page && passes(piece, sheet)) return;
    if (owner || outcome(piece, sheet).verdict != verdict) continue;
    if (!best || outcome(piece, sheet).findings < outcome(piece, *best).findings) best = sheet;
  }
  if (best) owners[*best] = piece;
}

/// True if there are just as many pages as sheets, so that their order can be relied on.
bool Pile::place_untagged(Owners& owners) {
  std::vector<std::size_t> pages;
  std::vector<std::size_t> sheets;
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    if (!pieces_[i].tag) pages.push_back(i);
  }
  for (std::size_t i = 0; i < owners.size(); ++i) {
    if (!owners[i]) sheets.push_back(i);
  }
  // Where there are too many, those that will do for no sheet were tried again.
  for (std::size_t i = 0; i < pages.size() && pages.size() > sheets.size();) {
    const auto is_useless = [&](std::size_t sheet) {
      return outcome(pages[i], sheet).verdict == Verdict::inconclusive;
    };
    if (std::ranges::all_of(sheets, is_useless)) {
      pages.erase(pages.begin() + static_cast<std::ptrdiff_t>(i));
    } else {
      ++i;
    }
  }
  const std::size_t count = std::min(pages.size(), sheets.size());
  for (std::size_t i = 0; i < count; ++i) owners[sheets[i]] = pages[pages.size() - count + i];
  return pages.size() == sheets.size();
}

Pile::Owners Pile::pair_up(bool& order_is_sure) {
  Owners owners(script_.sheets.size());
  for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
    std::vector<bool> tried(owners.size());
    place_passing(piece, owners, tried);
  }
  for (const Verdict verdict : {Verdict::fail, Verdict::inconclusive}) {
    // Of two captures that will not do, the later has the reason that is still of use.
    for (std::size_t piece = pieces_.size(); piece-- > 0;) {
      if (std::ranges::count(owners, piece) == 0) place_other(piece, verdict, owners);
    }
  }
  order_is_sure = place_untagged(owners);
  return owners;
}

bool Pile::has_each_tag() const {
  return std::ranges::all_of(script_.sheets, [this](const ExpectedSheet& sheet) {
    return sheet.tag_box && std::ranges::count(script_.sheets, sheet.tag, &ExpectedSheet::tag) == 1 &&
           std::ranges::count(pieces_, sheet.tag.sheet, &Piece::tag) > 0;
  });
}

std::vector<Pile::Wanted> Pile::wanted() {
  bool order_is_sure = false;
  const Owners owners = pair_up(order_is_sure);
  std::vector<Wanted> sheets;
  for (std::size_t sheet = 0; sheet < owners.size(); ++sheet) {
    const std::optional<std::size_t> piece = owners[sheet];
    if (!piece) {
      sheets.push_back({sheet, "", false});
    } else if (const Outcome& own = outcome(*piece, sheet); own.verdict == Verdict::inconclusive) {
      sheets.push_back({sheet, own.reason, own.is_aligned || pieces_[*piece].tag});
    }
  }
  return sheets;
}

/// Returns how many sheets are known to be too many.
std::size_t Pile::weigh_spare_pieces(const Owners& owners, reports::CaseRecord& record) {
  std::map<unsigned, std::size_t> surplus_by_tag;
  for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
    const Piece& own = pieces_[piece];
    const std::vector<std::size_t> sheets = sheets_for(piece);
    if (!own.tag || sheets.empty()) continue;
    const auto beside = static_cast<std::size_t>(std::ranges::count_if(
        pieces_, [&own](const Piece& other) { return other.tag == own.tag && other.page == own.page; }));
    if (sheets.size() > 1) note_once(record.unverified, "in which order the labels of one command came");
    if (beside < sheets.size())
      note_once(record.unverified, "that the labels of one command are all different paper: they were not on one page");
    if (beside > sheets.size()) surplus_by_tag[*own.tag] = std::max(surplus_by_tag[*own.tag], beside - sheets.size());
    if (beside > sheets.size() || std::ranges::count(owners, piece) > 0) continue;
    const auto has = [&](Verdict verdict) {
      return std::ranges::all_of(sheets, [&](std::size_t sheet) { return outcome(piece, sheet).verdict == verdict; });
    };
    if (has(Verdict::fail)) {
      give_up(record, fmt::format("two captures of sheet {} disagree, and {} fails; print the case again",
                                  sheets.front() + 1, own.image));
    } else if (!has(Verdict::inconclusive)) {
      record.unverified.push_back(
          fmt::format("whether {} shows sheet {} again, or a copy too many", own.image, sheets.front() + 1));
    }
  }
  std::size_t surplus = 0;
  for (const auto& [tag, count] : surplus_by_tag) surplus += count;
  return surplus;
}

void Pile::enter(const std::string& cause, reports::CaseRecord& record) {
  bool order_is_sure = false;
  const Owners owners = pair_up(order_is_sure);
  Ledger ledger(script_, evidence_, record);
  for (std::size_t sheet = 0; sheet < owners.size(); ++sheet) {
    const std::optional<std::size_t> piece = owners[sheet];
    if (!piece) {
      ledger.enter_unseen(fmt::format(
          "sheet {} of {} has not been seen: {}; scan it {}", sheet + 1, owners.size(), cause,
          script_.sheets[sheet].tag_box ? "for \"dotproof judge\"" : "alone, for \"dotproof judge --case\""));
      continue;
    }
    const Piece& own = pieces_[*piece];
    inspect::Inspection inspection = inspect(*piece, sheet);
    if (!own.tag && !order_is_sure && inspection.record.verdict == Verdict::fail)
      take_back(inspection, own.image + " differs, but it has no tag, and the pages are not as many as the sheets");
    if (own.is_cut_out) inspection.record.unverified.emplace_back("ink beyond the sheet that does not join its edge");
    ledger.enter(std::move(inspection), own.image, own.leading_edge_up);
  }
  ledger.close(weigh_spare_pieces(owners, record));
  record.unverified.emplace_back("that no further sheet was printed");
  record.awaits_paper = std::ranges::count(record.sheets, Verdict::inconclusive, &reports::SheetRecord::verdict) > 0;
}

}  // namespace dotproof::run
