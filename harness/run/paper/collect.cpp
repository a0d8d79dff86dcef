#include "harness/run/paper/collect.hpp"

#include <fmt/core.h>

#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::run {
namespace {

// Beyond the number of sheets. Pages that are of no use must not keep a run going for ever.
constexpr std::size_t spare_pages = 20;
constexpr int spare_requests = 3;

std::string list_of(const std::vector<Pile::Wanted>& wanted, const Script& script) {
  std::vector<std::string> numbers;
  std::string reason;
  for (const Pile::Wanted& sheet : wanted) {
    numbers.push_back(std::to_string(sheet.index + 1));
    if (reason.empty() && !sheet.reason.empty()) reason = fmt::format(" again ({})", sheet.reason);
    // Without tags only their order tells sheets apart.
    if (!script.sheets[sheet.index].tag_box) break;
  }
  if (script.sheets.size() == 1) return "the sheet" + reason;
  return fmt::format("sheet{} {} of {}{}", numbers.size() == 1 ? "" : "s", join(numbers), script.sheets.size(), reason);
}

class Collector {
 public:
  Collector(const Script& script, Bench& bench, const Evidence& evidence, Pile& pile)
      : script_(script), bench_(bench), scanner_(*bench.scanner()), evidence_(evidence), pile_(pile) {}

  std::string run() {
    const bool by_hand = scanner_.supply() == rig::CaptureDevice::Supply::by_hand;
    const bool is_tended = bench_.has_operator_for("scan");
    std::size_t requests_left = script_.sheets.size() + spare_requests;
    if (!by_hand || !is_tended) take_pages(false);
    for (; is_tended && requests_left > 0 && !rig::interrupted(); --requests_left) {
      const std::vector<Pile::Wanted> wanted = pile_.wanted();
      if (wanted.empty()) break;
      const std::string trouble = cause_.empty() ? "" : fmt::format("Not done: {}. ", cause_);
      const Request request{"scan",
                            fmt::format("{}Put {} {}", trouble, list_of(wanted, script_),
                                        by_hand ? "in the scanner" : "before the capture device"),
                            static_cast<int>(wanted.size())};
      try {
        if (bench_.ask(request) != Answer::yes) return cause_.empty() ? "nobody put it in the scanner" : cause_;
      } catch (const rig::RigError& error) {
        return error.what();
      }
      take_pages(true);
    }
    return cause_.empty() ? "it was on none of the pages that were captured" : cause_;
  }

  [[nodiscard]] bool has_broken() const { return has_broken_; }

 private:
  bool lacks_paper() { return !pile_.has_each_tag() && !std::ranges::all_of(pile_.wanted(), &Pile::Wanted::was_seen); }

  /// Once somebody has put paper in, one capture is all that there is to get, but for the rest of a stack.
  void take_pages(bool was_loaded) {
    cause_.clear();
    has_broken_ = false;
    if (!was_loaded && bench_.station().capture && bench_.station().capture->kind == rig::CaptureAddress::Kind::folder)
      bench_.notify(
          fmt::format("waiting for {} in {}", list_of(pile_.wanted(), script_), bench_.station().capture->device));
    try {
      for (std::size_t count = 0; count < script_.sheets.size() + spare_pages && !rig::interrupted(); ++count) {
        const bool asks = count == 0 || (!was_loaded && lacks_paper());
        const std::optional<rig::Capture> page = asks ? scanner_.next() : scanner_.left_over();
        if (asks && !page && cause_.empty()) cause_ = "no paper came to the capture device";
        if (page && page->stale && cause_.empty())
          cause_ = "the capture device shows the same as before: a stale frame, or paper that was not changed";
        if (!page || page->stale) return;
        take(*page);
      }
    } catch (const rig::CaptureError& error) {
      cause_ = error.what();
      has_broken_ = true;
      bench_.log().note(cause_);
    }
  }

  void take(const rig::Capture& page) {
    const std::vector<FoundTag> tags = find_tags(page.image);
    const std::size_t before = pile_.pieces().size();
    const std::string name = fmt::format("capture {} of the run's own device", ++pages_);
    for (const FoundTag& found : tags) pile_.add(page, name, found, tags.size() == 1);
    if (tags.empty()) pile_.add_untagged(page, name, bench_.paper_is_astray);
    const bool is_used = pile_.pieces().size() > before;
    if (is_used && !pile_.pieces().back().is_cut_out) return;
    const std::string image = evidence_.keep_numbered("page", rig::encode_png(page.image));
    if (!is_used) cause_ = image + " shows paper of another run or case: a stale frame, or a sheet left from before";
  }

  const Script& script_;
  Bench& bench_;
  rig::CaptureDevice& scanner_;
  const Evidence& evidence_;
  Pile& pile_;
  std::string cause_;
  bool has_broken_ = false;
  int pages_ = 0;
};

}  // namespace

Collection collect_paper(const Script& script, Bench& bench, const Evidence& evidence, Pile& pile) {
  Collector collector(script, bench, evidence, pile);
  const std::string cause = collector.run();
  // Paper comes in order, so once this case's has all been seen, no earlier case's is still on its way.
  const std::vector<Pile::Wanted> wanted = pile.has_each_tag() ? std::vector<Pile::Wanted>() : pile.wanted();
  const bool lacks_some = !std::ranges::all_of(wanted, &Pile::Wanted::was_seen);
  bench.paper_is_astray = lacks_some || (bench.paper_is_astray && !wanted.empty());
  // Where a person can scan the sheet later, a second copy would only confuse.
  return {cause, lacks_some && collector.has_broken() && !bench.has_operator_for("scan")};
}

}  // namespace dotproof::run
