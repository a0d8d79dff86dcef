#include "harness/run/late_paper.hpp"

#include <fmt/core.h>

#include <set>

#include "harness/run/archive/journal.hpp"
#include "harness/run/archive/manifest.hpp"
#include "harness/run/conclusion.hpp"
#include "harness/run/printed_case.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> readable_images(const std::vector<fs::path>& paths) {
  std::vector<fs::path> files;
  for (const fs::path& path : paths) {
    std::error_code no_folder;
    std::set<fs::path> inside;
    for (const fs::directory_entry& entry : fs::directory_iterator(path, no_folder)) {
      if (rig::has_image_name(entry.path())) inside.insert(entry.path());
    }
    if (no_folder) inside.insert(path);
    if (inside.empty()) throw InputError(fmt::format("{}: holds no image", path.string()));
    files.insert(files.end(), inside.begin(), inside.end());
  }
  for (const fs::path& file : files) {
    for (rig::ImagePages pages(read_file(file), file.string()); pages.next();) {
    }
  }
  return files;
}

/// The same for a scan that is given twice, under any name. Copies of a label that `emulate` has drawn are alike in
/// every pixel, so where there are no greys, the name counts too.
std::string fingerprint_of(const cv::Mat1b& page, const std::string& name) {
  const bool has_greys = cv::countNonZero((page != 0) & (page != 255)) > 0;
  return fmt::format("{:016x}", hashed({page.ptr<char>(), page.total()}, hashed(has_greys ? "" : name)));
}

/// A case that waits for paper, with what it has been given.
struct Waiting {
  Waiting(const fs::path& folder, const reports::CaseRecord& record)
      : evidence(Evidence::of(folder, record)),
        printed(PrintedCase::load(evidence)),
        script(printed.script(evidence)),
        pile(script, evidence, printed.pieces) {}

  Evidence evidence;
  PrintedCase printed;
  Script script;
  Pile pile;
};

class Sorter {
 public:
  Sorter(const JudgeRequest& request, JudgeResult& result) : request_(request), result_(result) {
    if (!request.case_id.empty()) named_case_ = find_case(request.case_id);
  }

  void take_file(const fs::path& file) {
    const std::string bytes = read_file(file);
    rig::ImagePages pages(bytes, file.string());
    std::vector<std::string> used;
    for (int number = 1; const std::optional<cv::Mat1b> image = pages.next(); ++number) {
      const std::string page = fingerprint_of(*image, fmt::format("{} {}", file.filename().string(), number));
      if (take_page({*image, request_.leading_edge_up}, page, pages.page_name())) used.push_back(page);
    }
    if (used.empty()) return;
    write_file(request_.folder / "evidence" / "scans" / fmt::format("{}.{}", used.front(), ending_for(file)), bytes);
  }

  void judge(const std::function<void(const reports::CaseRecord&)>& progress) {
    for (auto& [index, slot] : waiting_) {
      const std::unique_ptr<Waiting> each = std::move(slot);
      if (each->pile.pieces().size() == each->printed.pieces.size()) continue;
      reports::CaseRecord record = each->printed.record;
      each->pile.enter("it was on none of the pages", record);
      conclude(each->script, record);
      replace_verdict(result_.run, result_.run.cases[index], std::move(record));
      progress(result_.run.cases[index]);
      each->printed.pieces = each->pile.pieces();
      judged_.emplace_back(each->evidence, std::move(each->printed));
    }
    // In this order, a call that is killed leaves no page noted as taken whose verdict is not in the results.
    fs::remove(request_.folder / manifest_name);
    result_.run.waivers = write_reports(request_.folder, result_.run.source());
    fs::remove(request_.folder / Journal::file_name);
    for (const auto& [evidence, printed] : judged_) printed.save(evidence);
    seal(request_.folder);
  }

 private:
  [[nodiscard]] std::size_t find_case(const std::string& id) const {
    std::vector<std::size_t> found;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < result_.run.cases.size(); ++i) {
      const reports::CaseRecord& record = result_.run.cases[i];
      if (!record.awaits_paper) continue;
      names.push_back(record.id);
      if (id == record.id || id == record.station + ":" + record.id) found.push_back(i);
    }
    if (found.size() == 1) return found.front();
    if (const std::optional<std::size_t> index = find_name(id, names); index && found.empty())
      return find_case(names[*index]);
    if (!found.empty()) throw InputError(fmt::format("--case: several stations wait for {}; write STATION:{}", id, id));
    throw InputError(
        fmt::format("--case: no case \"{}\" waits for paper{}", id, names.empty() ? "" : suggestion(id, names)));
  }

  Waiting& waiting(std::size_t index) {
    std::unique_ptr<Waiting>& slot = waiting_[index];
    if (!slot) slot = std::make_unique<Waiting>(request_.folder, result_.run.cases[index]);
    return *slot;
  }

  /// A tag counts only so far, so in a very long run it fits several cases: the first that waits is taken.
  [[nodiscard]] std::optional<std::size_t> case_of(const Tag& tag) const {
    std::optional<std::size_t> found;
    for (std::size_t i = result_.run.cases.size(); i-- > 0;) {
      const auto own = result_.run.cases[i].tag.value_or(
          std::array{result_.run.run_number, static_cast<unsigned>(result_.run.cases[i].number - 1)});
      const bool fits = tag == Tag{own[0], own[1], tag.sheet};
      if (fits && (!found || result_.run.cases[i].awaits_paper)) found = i;
    }
    return found;
  }

  bool take_page(const rig::Capture& capture, const std::string& page, const std::string& name) {
    const auto note = [&](const std::string& what) { note_once(result_.notes, fmt::format("{}: {}", name, what)); };
    const auto has_page = [&](std::size_t index) {
      return std::ranges::count(waiting(index).printed.pieces, page, &Piece::page) > 0;
    };
    if (!pages_.insert(page).second) {
      note("was given twice");
      return false;
    }
    const std::vector<FoundTag> tags = find_tags(capture.image);
    if (tags.empty() && named_case_ && !has_page(*named_case_)) {
      waiting(*named_case_).pile.add_untagged(capture, page, false);
      return true;
    }
    if (tags.empty()) note(named_case_ ? "was given before" : "no tag can be read on it; if it has none, use --case");
    bool is_used = false;
    for (const FoundTag& found : tags) {
      const std::optional<std::size_t> index = case_of(found.tag);
      if (index && !result_.run.cases[*index].awaits_paper) {
        note(fmt::format("a sheet of {}, which waits for none, was left out", result_.run.cases[*index].id));
      } else if (index && has_page(*index)) {
        note("was given before");
      } else if (index && waiting(*index).pile.add(capture, page, found, tags.size() == 1)) {
        is_used = true;
      } else {
        note(fmt::format("a sheet of another run (number {}, case {}) was left out", found.tag.run,
                         found.tag.case_index + 1));
      }
    }
    return is_used;
  }

  const JudgeRequest& request_;
  JudgeResult& result_;
  std::optional<std::size_t> named_case_;
  std::set<std::string> pages_;
  std::map<std::size_t, std::unique_ptr<Waiting>> waiting_;
  std::vector<std::pair<Evidence, PrintedCase>> judged_;
};

}  // namespace

JudgeResult judge_late_paper(const JudgeRequest& request,
                             const std::function<void(const reports::CaseRecord&)>& progress) {
  const rig::Lock lock = lock_folder(request.folder);
  JudgeResult result{read_run(request.folder), {}};
  if (request.images.empty() && request.case_id.empty()) return result;
  require_changeable(request.folder);
  Sorter sorter(request, result);
  for (const fs::path& file : readable_images(request.images)) sorter.take_file(file);
  sorter.judge(progress);
  return result;
}

}  // namespace dotproof::run
