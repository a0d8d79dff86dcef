#include "harness/cli/console.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <iostream>
#include <map>
#include <mutex>
#include <utility>

#include "harness/cli/commands.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::cli {
namespace {

std::string harmless(std::string_view line) {
  std::string shown;
  for (const char byte : line)
    shown += static_cast<unsigned char>(byte) < 0x80 ? printable({&byte, 1}) : std::string(1, byte);
  return shown;
}

/// The lines about the stations.
class Footer {
 public:
  struct Station {
    std::string activity;
    reports::Tally tally;
  };

  static Footer& shared() {
    static Footer footer;
    return footer;
  }

  /// Takes the lines away while `change` is made.
  void around(const std::function<void()>& change) {
    const std::scoped_lock lock(mutex_);
    if (rows_ > 0) std::cout << fmt::format("\r\033[{}A\033[J", std::exchange(rows_, 0)) << std::flush;
    change();
    winsize size{};
    if (is_hidden || stations.empty() || !is_live_ || ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0) return;
    const int most_rows = size.ws_row > 0 ? std::max(size.ws_row / 2, 1) : 12;
    std::size_t width = 0;
    for (const auto& station : stations) width = std::max(width, station.first.size());
    std::string lines;
    for (auto each = stations.begin(); each != stations.end() && rows_ < most_rows; ++each, ++rows_) {
      const reports::Tally& tally = each->second.tally;
      const auto rest = std::distance(each, stations.end());
      const std::string line = rows_ + 1 == most_rows && rest > 1
                                   ? fmt::format("and {} more stations", rest)
                                   : fmt::format("{:<{}}  {}{}", each->first, width,
                                                 tally.cases() > 0 ? tally.text() + "; " : "", each->second.activity);
      // A line that wrapped would not be taken away whole, so the terminal is told to cut it.
      lines += "\033[?7l  " + harmless(line) + "\033[?7h\n";
    }
    std::cout << lines << std::flush;
  }

  std::map<std::string, Station> stations;
  bool is_hidden = false;

 private:
  static bool is_capable() {
    const char* const kind = std::getenv("TERM");
    return isatty(STDOUT_FILENO) != 0 && kind != nullptr && std::string_view(kind) != "dumb";
  }

  std::mutex mutex_;
  bool is_live_ = is_capable();
  int rows_ = 0;
};

void write_line(std::ostream& stream, std::string_view line) {
  Footer::shared().around([&] { stream << harmless(line) << '\n' << std::flush; });
}

}  // namespace

void show_activity(const std::string& station, const std::string& activity) {
  Footer::shared().around([&] { Footer::shared().stations[station].activity = activity; });
}

void count_for_station(const std::string& station, reports::Verdict verdict) {
  Footer::shared().around(
      [&] { ++Footer::shared().stations[station].tally.counts.at(static_cast<std::size_t>(verdict)); });
}

void hide_activities(bool is_hidden) {
  Footer::shared().around([is_hidden] { Footer::shared().is_hidden = is_hidden; });
}

void end_activities() {
  Footer::shared().around([] { Footer::shared().stations.clear(); });
}

void say(std::string_view line) {
  write_line(std::cout, line);
}

void complain(std::string_view line) {
  write_line(std::cerr, line);
}

void show_diagnostics(std::string_view source, const std::vector<Diagnostic>& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) {
    complain(fmt::format("{}, byte {}: {}: {} [{}]", source, diagnostic.offset,
                         diagnostic.severity == Severity::error ? "error" : "warning", diagnostic.message,
                         diagnostic.code));
  }
}

void show_findings(const std::vector<reports::Finding>& findings, std::size_t most) {
  for (std::size_t i = 0; i < std::min(findings.size(), most); ++i) say("    " + reports::summary(findings[i]));
  if (findings.size() > most) say(fmt::format("    and {} more", findings.size() - most));
}

int exit_status(reports::Verdict verdict) {
  if (verdict == reports::Verdict::fail) return failed;
  return verdict == reports::Verdict::inconclusive ? inconclusive : all_well;
}

}  // namespace dotproof::cli
