#pragma once

#include <map>

#include "harness/run/evidence.hpp"
#include "harness/run/paper/tag_search.hpp"
#include "harness/run/script.hpp"
#include "rig/capture/capture_device.hpp"

namespace dotproof::run {

/// One sheet of paper, as one page showed it.
struct Piece {
  std::string image;            ///< Its path in the run's folder.
  std::string page;             ///< Two pieces of one page are two pieces of paper; of two pages, perhaps not.
  std::optional<unsigned> tag;  ///< The sheet's number in it. Nothing if no tag could be read.
  bool leading_edge_up = false;
  bool is_cut_out = false;
  std::optional<int> paper_end{};  ///< If it is cut out.
  bool may_be_anothers = false;    ///< It has no tag, and came while another case's paper was astray.
};

/// The paper of one case, as it turns up: in any order, some of it twice and some never. Such a device cannot show
/// that a sheet was not printed, so a missing sheet is never a failure.
class Pile {
 public:
  Pile(const Script& script, const Evidence& evidence, std::vector<Piece> earlier = {})
      : script_(script), evidence_(evidence), pieces_(std::move(earlier)) {}

  /// Keeps the sheet that bears this tag on the page. False if the tag is not of this case.
  bool add(const rig::Capture& page, const std::string& page_name, const FoundTag& found, bool only_tag);
  /// For a page on which no tag was found. Such pages are paired in order with the sheets that are left.
  void add_untagged(const rig::Capture& page, const std::string& page_name, bool may_be_anothers);

  struct Wanted {
    std::size_t index;
    std::string reason;  ///< Why the capture that there is will not do.
    bool was_seen;
  };
  /// Whether each sheet has a tag of its own, and has been seen with it. This needs no inspection.
  [[nodiscard]] bool has_each_tag() const;
  /// The sheets that have no verdict yet.
  std::vector<Wanted> wanted();
  /// `cause` says why no more paper has come.
  void enter(const std::string& cause, reports::CaseRecord& record);

  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }

 private:
  struct Outcome {
    reports::Verdict verdict;
    std::size_t findings;
    std::string reason;
    bool is_aligned;
  };
  /// For each sheet, the index of its piece.
  using Owners = std::vector<std::optional<std::size_t>>;

  inspect::Inspection inspect(std::size_t piece, std::size_t sheet);
  const Outcome& outcome(std::size_t piece, std::size_t sheet);
  bool passes(std::size_t piece, std::size_t sheet);
  [[nodiscard]] std::vector<std::size_t> sheets_for(std::size_t piece) const;
  bool place_passing(std::size_t piece, Owners& owners, std::vector<bool>& tried);
  void place_other(std::size_t piece, reports::Verdict verdict, Owners& owners);
  bool place_untagged(Owners& owners);
  Owners pair_up(bool& order_is_sure);
  std::size_t weigh_spare_pieces(const Owners& owners, reports::CaseRecord& record);

  const Script& script_;
  const Evidence& evidence_;
  std::vector<Piece> pieces_;
  std::map<std::pair<std::size_t, std::size_t>, Outcome> outcomes_;
  std::map<std::size_t, std::pair<std::size_t, inspect::Inspection>> last_inspections_;  // By piece.
};

}  // namespace dotproof::run
