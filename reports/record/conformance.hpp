#pragma once

#include <map>

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// One printer of a run: a station, or a pool of them.
struct Printer {
  std::string name;
  std::vector<const StationRecord*> stations;

  [[nodiscard]] const std::string& model() const { return stations.front()->model; }
  /// One for each version that its stations have told.
  [[nodiscard]] std::vector<std::string> firmwares() const;
  [[nodiscard]] std::string firmware() const;
  [[nodiscard]] bool is_virtual() const;
};

/// They point into the header.
class Printers {
 public:
  explicit Printers(const RunHeader& run);

  [[nodiscard]] const std::vector<Printer>& all() const { return printers_; }
  /// Throws std::runtime_error if the run has no station of the case's.
  [[nodiscard]] std::size_t index_of(const CaseRecord& record) const;

 private:
  std::vector<Printer> printers_;
  std::map<std::string, std::size_t> by_station_;
};

/// The rows of a table by command in which a case counts: those that it covers, or else the one that it blames.
std::vector<std::string> commands_of(const CaseRecord& record);

/// What a run shows of one printer.
struct Conformance {
  enum class Outcome { conformant, not_conformant, incomplete };
  /// The ids of the cases, by what is said of them.
  using Notes = std::map<std::string, std::vector<std::string>>;

  Printer printer;
  Tally tally{};
  std::vector<std::pair<std::string, Tally>> commands{};  ///< Those of the model first, in its manual's order.
  std::map<std::string, Tally> suites{};
  std::vector<std::string> gaps{};  ///< Why the run cannot show conformance.
  Notes failed{};
  Notes undecided{};
  Notes waived{};
  Notes flaky{};
  Notes skipped{};
  Notes open{};
  Notes unverified{};

  /// A failure stands, whatever else is lacking.
  [[nodiscard]] Outcome outcome() const;
};

std::string_view name_of(Conformance::Outcome outcome);

/// One for each printer.
std::vector<Conformance> assess(const RunSource& run);

}  // namespace dotproof::reports
