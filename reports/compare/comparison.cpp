#include "reports/compare/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "reports/record/markup.hpp"

namespace dotproof::reports {
namespace {

// Heat and blur decide a measured edge's last dot, and blacken part of a row of open dots beside solid ink.
constexpr double error_dots = 1;
constexpr double error_percent = 30;

bool is_decided(const CaseRecord* record) {
  return record != nullptr && record->verdict != Verdict::inconclusive && record->verdict != Verdict::skipped;
}

bool fails(const CaseRecord* record) {
  return record != nullptr && (record->verdict == Verdict::fail || record->verdict == Verdict::waived);
}

/// Takes the number at the start of `text`, if there is one.
std::optional<double> take_number(std::string_view& text) {
  const std::size_t sign = text.starts_with('+') || text.starts_with('-') ? 1 : 0;
  if (text.size() <= sign || std::isdigit(static_cast<unsigned char>(text[sign])) == 0) return std::nullopt;
  double value = 0;
  const char* const end =
      std::from_chars(text.data() + sign, text.data() + text.size(), value, std::chars_format::fixed).ptr;
  if (text.starts_with('-')) value = -value;
  text.remove_prefix(end - text.data());
  return value;
}

void add_measure(Comparison::Row& row, std::size_t column, const std::string& topic, const std::string& value) {
  const auto is_free = [&](const Comparison::Measure& measure) {
    return measure.topic == topic && measure.values[column].empty();
  };
  auto found = std::ranges::find_if(row.measures, is_free);
  if (found == row.measures.end())
    found = row.measures.insert(found, {topic, std::vector<std::string>(row.cells.size())});
  found->values[column] = value;
}

void gather_measures(Comparison::Row& row) {
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (!is_decided(row.cells[column])) continue;
    const CaseRecord& record = *row.cells[column];
    const auto add = [&](const std::string& lead, const std::string& observation) {
      const std::size_t colon = observation.rfind(": ");
      if (colon == std::string::npos) return add_measure(row, column, lead + "observed", observation);
      add_measure(row, column, lead + observation.substr(0, colon), observation.substr(colon + 2));
    };
    for (const std::string& observation : record.observations) add("", observation);
    for (const SheetRecord& sheet : record.sheets) {
      for (const std::string& observation : sheet.observations)
        add(record.sheets.size() > 1 ? fmt::format("sheet {}: ", sheet.number) : "", observation);
    }
  }
  for (Comparison::Measure& measure : row.measures) {
    for (std::size_t a = 0; a < row.cells.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        // A faulty print says nothing of how its printer settles a point.
        if (measure.values[a].empty() || measure.values[b].empty() || fails(row.cells[a]) || fails(row.cells[b]))
          continue;
        measure.differs = measure.differs || measures_differ(measure.values[a], measure.values[b]);
      }
    }
  }
  // Printers tell their names and versions in replies, so these are shown and never held to differ.
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (is_decided(row.cells[column]) && !row.cells[column]->reply.empty() && !row.cells[column]->observations.empty())
      add_measure(row, column, "the reply, in hex", row.cells[column]->reply);
  }
}

void weigh_row(const std::vector<Comparison::Column>& columns, Comparison::Row& row) {
  const auto failing = std::ranges::count_if(row.cells, fails);
  row.disagrees = failing > 0 && failing < std::ranges::count_if(row.cells, is_decided);
  for (std::size_t column = 0; column < columns.size(); ++column) {
    const CaseRecord* const now = row.cells[column];
    const std::optional<std::size_t> earlier = columns[column].earlier;
    const CaseRecord* const before = earlier ? row.cells[*earlier] : nullptr;
    const bool has_changed = is_decided(now) && is_decided(before) && fails(now) != fails(before);
    row.changes.emplace_back(!has_changed ? "" : fails(now) ? "regression" : "fix");
    if (now != nullptr && (row.commands.empty() || fails(now))) row.commands = commands_of(*now);
  }
  gather_measures(row);
}

std::vector<Comparison::Column> columns_of(const std::vector<NamedRun>& runs) {
  std::vector<Comparison::Column> columns;
  for (std::size_t run = 0; run < runs.size(); ++run) {
    const Printers printers(runs[run].record);
    for (const Printer& printer : printers.all()) {
      Comparison::Column column{runs[run].name + (printers.all().size() > 1 ? ": " + printer.name : ""), run, printer};
      // A station is held against itself in an earlier run, if it was in one.
      for (const bool by_name : {false, true}) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
          const Printer& other = columns[i].printer;
          if (columns[i].run < run && other.model() == printer.model() && (!by_name || other.name == printer.name))
            column.earlier = i;
        }
      }
      columns.push_back(std::move(column));
    }
  }
  return columns;
}

}  // namespace

bool measures_differ(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty()) {
    const std::optional<double> one = take_number(a);
    const std::optional<double> other = take_number(b);
    if (one && other) {
      // What follows a share is the number of open dots, which changes with the tag on the sheet.
      if (a.starts_with('%')) return std::abs(*one - *other) > error_percent;
      if (std::abs(*one - *other) > error_dots) return true;
      continue;
    }
    if (one || other || a.front() != b.front()) return true;
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  return a != b;
}

bool Comparison::Row::differs_on_open_points() const {
  return std::ranges::any_of(measures, &Measure::differs);
}

bool Comparison::Row::is_undecided() const {
  const auto is_unclear = [](const CaseRecord* cell) {
    return cell != nullptr && cell->verdict == Verdict::inconclusive;
  };
  return std::ranges::count_if(cells, is_decided) < 2 || std::ranges::any_of(cells, is_unclear);
}

Verdict Comparison::verdict() const {
  Verdict whole =
      all_runs_complete && !std::ranges::all_of(rows, &Row::is_undecided) ? Verdict::pass : Verdict::inconclusive;
  for (const Row& row : rows) {
    if (row.disagrees || row.differs_on_open_points()) return Verdict::fail;
    for (const CaseRecord* cell : row.cells) {
      if (cell != nullptr && cell->verdict == Verdict::inconclusive) whole = Verdict::inconclusive;
    }
  }
  return whole;
}

int Comparison::count_changes(std::string_view change) const {
  return static_cast<int>(
      std::ranges::count_if(rows, [change](const Row& row) { return std::ranges::count(row.changes, change) > 0; }));
}

Comparison compare(const std::vector<NamedRun>& runs) {
  Comparison comparison{columns_of(runs), {}};
  std::map<std::string_view, std::size_t> rows;
  std::size_t first_column = 0;
  for (const NamedRun& run : runs) {
    const Printers printers(run.record);
    for (const CaseRecord& record : run.record.cases) {
      const auto [row, is_new] = rows.try_emplace(record.id, comparison.rows.size());
      if (is_new) comparison.rows.push_back({record.id, std::vector<const CaseRecord*>(comparison.columns.size())});
      comparison.rows[row->second].cells[first_column + printers.index_of(record)] = &record;
    }
    first_column += printers.all().size();
    comparison.all_runs_complete = comparison.all_runs_complete && run.record.complete();
  }
  for (Comparison::Row& row : comparison.rows) weigh_row(comparison.columns, row);
  return comparison;
}

std::string to_csv(const Comparison& comparison) {
  // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
  std::string csv = "\xef\xbb\xbf\"case\",\"commands\",\"difference\"";
  for (const Comparison::Column& column : comparison.columns)
    csv += fmt::format(",{},{}", csv_field(column.label), csv_field(column.label + " details"));
  for (const Comparison::Row& row : comparison.rows) {
    std::vector<std::string> differences;
    for (const std::string change : {"regression", "fix"}) {
      if (std::ranges::count(row.changes, change) > 0) differences.push_back(change);
    }
    if (row.disagrees && differences.empty()) differences.emplace_back("verdict");
    if (row.differs_on_open_points()) differences.emplace_back("open point");
    csv += fmt::format("\r\n{},{},{}", csv_field(row.id), csv_field(fmt::format("{}", fmt::join(row.commands, ", "))),
                       csv_field(fmt::format("{}", fmt::join(differences, ", "))));
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      const CaseRecord* const cell = row.cells[column];
      std::vector<std::string> details;
      if (cell != nullptr && !cell->findings.empty()) details.push_back(summary(cell->findings.front()));
      if (cell != nullptr && !cell->reason.empty()) details.push_back(cell->reason);
      for (const Comparison::Measure& measure : row.measures) {
        if (!measure.values[column].empty()) details.push_back(measure.topic + ": " + measure.values[column]);
      }
      csv += fmt::format(",{},{}", csv_field(cell == nullptr ? "" : name_of(cell->verdict)),
                         csv_field(fmt::format("{}", fmt::join(details, "; "))));
    }
  }
  return csv + "\r\n";
}

}  // namespace dotproof::reports
