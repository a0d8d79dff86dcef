#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What a run sent, saw and decided. docs/results.md describes each field as results.json holds it.
namespace dotproof::reports {

enum class Verdict { pass, fail, inconclusive, skipped, waived, observed };

/// From the one that most needs a reader to the one that least does.
inline constexpr std::array verdicts_by_urgency{Verdict::fail,     Verdict::inconclusive, Verdict::waived,
                                                Verdict::observed, Verdict::pass,         Verdict::skipped};

std::string_view name_of(Verdict verdict);

/// The verdict of a whole with these two parts. An observed part does not spoil a pass: open points never count.
Verdict combined(Verdict a, Verdict b);

/// One difference between what was expected and what was measured.
struct Finding {
  std::string kind;
  std::array<int, 4> box{};  ///< x, y, width and height in dots; all 0 where it is not on the paper.
  std::string command{};
  std::optional<std::size_t> offset{};  ///< Of the command, in the job as sent.
  std::vector<std::string> settings{};  ///< Earlier commands that bear on what differs.
  std::string message{};
  int sheet = 0;  ///< Counted from 1; 0 where it concerns no one sheet.
};

struct GradeParameter {
  std::string name;
  std::optional<double> value;  ///< Nothing where it only passes or fails.
  std::string grade;
};

/// A barcode's print quality. It is only indicative, as a capture has no calibrated reflectance.
struct Grade {
  std::string standard;  ///< "ISO/IEC 15416" or "ISO/IEC 15415"
  std::string letter;    ///< A, B, C, D or F.
  double value = 0;      ///< From 4 for A to 0 for F.
  double aperture_dots = 0;
  std::vector<GradeParameter> parameters{};
  std::vector<std::string> not_measured{};  ///< The standard's parameters that had no part in it.
};

/// A barcode as it was read from the capture. Its sides are named as if it stood upright.
struct Reading {
  std::string symbology;
  std::string data;  ///< With \xNN for bytes that are not printable ASCII.
  std::array<int, 4> box{};
  std::string read_by{};  ///< "decoder", or "modules" where they were found to be those of the expected data.
  std::optional<double> module_dots{};
  std::optional<double> ratio{};  ///< Of wide to narrow, where there are two widths.
  std::optional<double> height_dots{};
  std::optional<std::array<int, 4>> quiet_zone_dots{};  ///< Left, above, right and below.
  std::optional<double> quiet_zone_modules{};           ///< The least on any side that needs one.
  std::optional<Grade> indicative_grade{};
};

/// The judgement of one capture.
struct SheetRecord {
  int number = 1;
  Verdict verdict = Verdict::inconclusive;
  std::string reason;  ///< Why it is inconclusive.
  double pixels_per_dot = 0;
  double blur_dots = 0;
  std::string sensitivity;  ///< The smallest defects that this capture could have shown.
  std::vector<std::string> unverified;
  std::vector<std::string> observations;
  std::vector<Reading> symbols;
  // Paths from the run's folder; empty where there is no such picture.
  std::string expected_image;
  std::string capture_image;
  std::string aligned_image;
  std::string diff_image;
  std::array<int, 4> area{};  ///< What the expected, aligned and diff pictures show, in dots.
};

struct CaseRecord {
  std::string id;
  std::string station;
  std::string title;
  std::string source;
  std::vector<std::string> covers;
  Verdict verdict = Verdict::inconclusive;
  std::string reason;  ///< Why it is inconclusive or skipped.
  std::vector<Finding> findings;
  std::vector<SheetRecord> sheets;
  std::vector<std::string> unverified;      ///< Apart from those of its sheets.
  std::vector<std::string> observations;    ///< Likewise.
  std::vector<std::string> operator_steps;  ///< "cover-open: done", "confirm-cut: yes"
  bool awaits_paper = false;                ///< A scan of its sheets could still decide it.
  std::string job_file;
  std::string traffic_file;
  std::string expected_reply;  ///< In hex.
  std::string reply;
  double seconds = 0;
  std::string listing_file;
  double paper_metres = 0;
  std::size_t number = 0;                      ///< Its place in the plan, from 1. A health check has none.
  std::optional<std::array<unsigned, 2>> tag;  ///< The run's number and the case's, as its sheets bear them.
  bool is_provisional = false;                 ///< A resumed run takes it again.
  std::vector<CaseRecord> attempts;            ///< The others, oldest first.

  /// It came out well, but another attempt did not.
  [[nodiscard]] bool is_flaky() const;
  /// Whether any attempt, even one that a later pass has followed, held something against the printer.
  [[nodiscard]] bool has_ever_failed() const;
  /// Of this attempt; the empty ones too.
  std::vector<std::string*> paths();
};

/// What a printer says that it is. Each may be empty.
struct Identity {
  std::string model;
  std::string firmware;
  std::string serial_number;
  std::string device_id;  ///< IEEE 1284.

  /// "XT5-40, firmware 1.00, serial number 123"
  [[nodiscard]] std::string text() const;
  friend bool operator==(const Identity&, const Identity&) = default;
};

struct StationRecord {
  std::string name;
  std::string model;
  std::string printer;
  std::string capture;
  bool is_virtual = false;
  std::vector<std::string> faults;
  Identity identity{};
  std::vector<Finding> defects{};  ///< Of its hardware, as health sheets have shown them.
  std::vector<CaseRecord> health_checks{};
  std::string pool{};                   ///< Stations of one pool share their cases, and count as one printer.
  std::string set_aside{};              ///< Why it took no more cases.
  std::vector<std::string> commands{};  ///< Of its model.

  /// Its pool, or else its own name.
  [[nodiscard]] const std::string& printer_name() const { return pool.empty() ? name : pool; }
};

/// A failure that a lab has accepted for a time.
struct Waiver {
  std::vector<std::string> cases;  ///< Ids, in which * stands for any text.
  std::string reason;
  std::string model;
  std::string firmware_from;  ///< Both ends are included. An empty one is open.
  std::string firmware_to;
  std::string expires;    ///< The last day on which it holds: 2027-03-31.
  std::string command{};  ///< Unless empty, it holds only for findings that blame this.
  std::string kind{};     ///< Likewise.
  std::string place{};    ///< In its file.
  std::string state{};    ///< "applied", "expired", "unneeded" or "not-applicable".
  int waived_cases = 0;
};

/// Which cases a run was asked for.
struct Selection {
  std::vector<std::string> suites{};   ///< Files; none for the built-in suites.
  std::string digest{};                ///< Of their cases, before any filter.
  std::vector<std::string> filters{};  ///< As the options that made them: "--tag smoke".
  int shard = 0;                       ///< From 1; 0 for none.
  int shards = 0;
  std::size_t cases_in_all_shards = 0;
};

/// All of a run but its cases.
struct RunHeader {
  std::string tool_version;
  std::string started;      ///< ISO 8601, in UTC.
  std::string fingerprint;  ///< Of the cases and stations, so that a resumed run can be sure that it is the same.
  unsigned run_number = 0;  ///< In the tag of each sheet.
  std::size_t planned_cases = 0;
  std::vector<StationRecord> stations;
  Selection selection;
  std::vector<std::string> rerun;  ///< The words of a command that takes --case and --out after them.
  std::vector<Waiver> waivers;
  std::vector<std::string> notes;  ///< What has been done to the record since it was run.

  /// Nothing if there is none of this name.
  [[nodiscard]] const StationRecord* station(std::string_view name) const;
};

/// How many cases have each verdict.
struct Tally {
  std::size_t planned = 0;
  std::array<int, verdicts_by_urgency.size()> counts{};
  int flaky = 0;
  int awaiting_paper = 0;

  void add(const CaseRecord& record, int times = 1);
  [[nodiscard]] int count(Verdict verdict) const { return counts.at(static_cast<std::size_t>(verdict)); }
  [[nodiscard]] std::size_t cases() const;
  [[nodiscard]] bool complete() const { return cases() == planned; }
  /// A run that is not complete is at best inconclusive.
  [[nodiscard]] Verdict verdict() const;
  /// "12 pass, 1 fail"
  [[nodiscard]] std::string text() const;
};

using CaseVisitor = std::function<void(const CaseRecord&)>;

/// A run whose cases come one at a time and in order, so that no report needs all of them in memory.
struct RunSource {
  const RunHeader& header;
  Tally tally;
  std::function<void(const CaseVisitor&)> for_each_case;
};

struct RunRecord : RunHeader {
  std::vector<CaseRecord> cases;

  /// It must not outlive the record.
  [[nodiscard]] RunSource source() const;
  [[nodiscard]] bool complete() const { return cases.size() == planned_cases; }
  [[nodiscard]] int count(Verdict verdict) const { return source().tally.count(verdict); }
  [[nodiscard]] Verdict verdict() const { return source().tally.verdict(); }
  [[nodiscard]] std::string tally() const { return source().tally.text(); }
};

/// The command that a failed case is listed under. Later findings are often consequences of the first.
std::string blame(const CaseRecord& record);

/// "BD", or "text under ESC 3" where settings bear on the finding.
std::string blame(const Finding& finding);

/// The finding in one line, for a terminal or a CI system.
std::string summary(const Finding& finding);

}  // namespace dotproof::reports
