#include <fmt/core.h>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/run/archive/run_folder.hpp"
#include "harness/run/archive/upkeep.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reports/html/overviews.hpp"

namespace dotproof::cli {
namespace {

constexpr std::size_t most_listed_cases = 20;

std::filesystem::path whole_path(const std::filesystem::path& path) {
  return std::filesystem::weakly_canonical(std::filesystem::absolute(path) / "x").parent_path();
}

/// A comparison can always be made again, so it replaces an earlier one. But it would break the seal of a run.
void require_no_run(const std::filesystem::path& folder) {
  if (run::holds_evidence(folder))
    throw InputError(fmt::format("{}: holds a run, which is not added to; choose another --out", folder.string()));
}

std::vector<reports::NamedRun> read_named_runs(const std::vector<std::filesystem::path>& folders) {
  std::vector<reports::NamedRun> runs;
  for (const std::filesystem::path& folder : folders) {
    const auto has_its_name = [&folder](const std::filesystem::path& other) {
      return whole_path(other).filename() == whole_path(folder).filename();
    };
    std::string name =
        std::ranges::count_if(folders, has_its_name) > 1 ? folder.string() : whole_path(folder).filename().string();
    if (std::ranges::count(runs, name, &reports::NamedRun::name) > 0) name += fmt::format(" ({})", runs.size() + 1);
    runs.push_back({name, run::read_run(folder)});
  }
  return runs;
}

void show_differences(const reports::Comparison& comparison) {
  std::size_t count = 0;
  for (const reports::Comparison::Row& row : comparison.rows) {
    if ((!row.disagrees && !row.differs_on_open_points()) || ++count > most_listed_cases) continue;
    std::vector<std::string> cells;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      cells.push_back(fmt::format("{}{}", row.cells[i] == nullptr ? "not run" : name_of(row.cells[i]->verdict),
                                  row.changes[i].empty() ? "" : " (" + row.changes[i] + ")"));
    }
    say(fmt::format("{}: {}{}", row.id, join(cells), row.differs_on_open_points() ? "; an open point differs" : ""));
  }
  if (count > most_listed_cases) say(fmt::format("and {} more", count - most_listed_cases));
}

void show_trend(const reports::Trend& trend) {
  const reports::Trend::Run& last = trend.runs.back();
  say(fmt::format("{} ({}{}): {} runs; the last, {}: {}", trend.printer, trend.model,
                  trend.is_virtual ? ", virtual printer" : "", trend.runs.size(), last.name, last.tally.text()));
  std::size_t count = 0;
  for (const auto& [id, course] : trend.cases) {
    const std::optional<std::size_t> since = course.is_flaky ? course.first_failure : course.failing_since;
    if (!since || ++count > most_listed_cases) continue;
    say(fmt::format("    {}: {} {}", id, course.is_flaky ? "flaky, and first failed in" : "fails since",
                    trend.runs[*since].name));
  }
  if (count > most_listed_cases) say(fmt::format("    and {} more", count - most_listed_cases));
}

}  // namespace

int compare(const RunsOptions& options) {
  const std::vector<reports::NamedRun> runs = read_named_runs(options.folders);
  const reports::Comparison comparison = reports::compare(runs);
  if (comparison.columns.size() < 2) throw InputError("compare needs two runs, or one that has two printers");
  require_no_run(options.out);
  std::vector<reports::RunFiles> files;
  int pictures = 0;
  for (const std::filesystem::path& folder : options.folders) {
    const reports::KeptFiles read = run::kept_files(folder);
    const auto publish = [&options, &pictures, read](const std::string& path) -> std::string {
      const std::optional<std::string> png = read(path);
      if (!png) return "";
      std::string name = fmt::format("pictures/{}.png", ++pictures);
      write_file(options.out / name, *png);
      return name;
    };
    files.push_back({read, publish});
  }
  const reports::Overview overview = overview_of(comparison, files);
  write_file(options.out / "compare.html", overview.html);
  write_file(options.out / "compare.json", overview.json);
  write_file(options.out / "compare.csv", to_csv(comparison));
  show_differences(comparison);
  if (!comparison.all_runs_complete) say("One of the runs is not complete.");
  const bool any_virtual =
      std::ranges::any_of(comparison.columns, [](const auto& column) { return column.printer.is_virtual(); });
  say(summary(comparison) + (any_virtual ? " (virtual printer)" : ""));
  say("report: " + (options.out / "compare.html").string());
  return exit_status(comparison.verdict());
}

int show_history(const RunsOptions& options) {
  const std::filesystem::path root = whole_path(options.folders.front());
  const std::filesystem::path out = options.out.empty() ? options.folders.front() : options.out;
  reports::History history;
  for (const std::filesystem::path& folder : run::find_runs(root, complain)) {
    try {
      history.add(folder.lexically_relative(root).generic_string(), run::read_run(folder));
    } catch (const InputError& error) {
      complain(error.what());
    }
  }
  if (history.trends().empty())
    throw InputError(fmt::format("{}: holds no run of a printer", options.folders.front().string()));
  require_no_run(out);
  const reports::Overview overview = overview_of(history, root.lexically_relative(whole_path(out)).generic_string());
  write_file(out / "history.html", overview.html);
  write_file(out / "history.json", overview.json);
  std::ranges::for_each(history.trends(), show_trend);
  say("report: " + (out / "history.html").string());
  return all_well;
}

}  // namespace dotproof::cli
