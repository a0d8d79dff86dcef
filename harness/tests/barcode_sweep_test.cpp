// Prints every symbology on simulated paper, sound and faulty. By itself it tries a share of one round.
// With DOTPROOF_BARCODE_ROUNDS=N it tries N whole rounds and prints a table, from DOTPROOF_BARCODE_SEED if that is set.
// DOTPROOF_BARCODE_MODULE fixes the module, and DOTPROOF_BARCODE_ONLY takes the specimens whose names contain it.
// DOTPROOF_BARCODE_TRIAL takes one kind of print, such as "sound".

#include <map>

#include "harness/inspect/symbols/decode.hpp"
#include "harness/tests/barcode_specimens.hpp"
#include "reference/input/strings.hpp"
#include "reference/symbols/linear.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(barcode_sweep_test)

std::string from_environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

/// One bar or space gets a dot wider or narrower, and either moves the rest or takes the dot from its neighbour.
Bitmap with_a_wrong_bar(const Bitmap& ink, cv::RNG& random) {
  std::vector<int> widths = bar_widths(ink);
  const int index = random.uniform(0, static_cast<int>(widths.size()));
  const int change = widths[index] > 1 && random.uniform(0, 2) == 0 ? -1 : 1;
  widths[index] += change;
  if (index + 1 < std::ssize(widths) && random.uniform(0, 2) == 0) widths[index + 1] -= change;
  return draw_bars(widths, ink.height());
}

class BarcodeSweep {
 public:
  /// Of the prints other than those with wrong data, only one in `thinning` is tried.
  explicit BarcodeSweep(int thinning) : thinning_(thinning) {}

  /// `capture` is 0 for a scan at 600 dpi, 1 for a camera and 2 for a scan at 300 dpi.
  void try_specimen(const specimens::Specimen& specimen, int capture, std::uint64_t seed,
                    std::optional<int> fixed_module) {
    cv::RNG random(hashed(specimen.name + std::to_string(seed)));
    const int module = fixed_module.value_or(random.uniform(2, 4));
    if (module < specimen.least_module) return;
    const int wide = random.uniform(2 * module + (module == 1 ? 0 : 1), 3 * module + 1);
    std::string digits;
    for (int i = 0; i < specimen.digits; ++i) digits += static_cast<char>('0' + random.uniform(0, 10));
    const std::string command = specimens::command_of(specimen, module, wide, digits);
    const Element expected = specimens::drawn_by(command);
    const auto rotation = static_cast<Rotation>(random.uniform(0, 4));
    const auto printed = [&](int other_module, int other_wide, const std::string& data) {
      return specimens::drawn_by(specimens::command_of(specimen, other_module, other_wide, data),
                                 rig::virtual_choices())
          .ink;
    };
    const auto judge = [&](const std::string& trial, const Bitmap& ink) {
      const std::uint64_t noise = random.next();
      if (!trial.starts_with(from_environment("DOTPROOF_BARCODE_TRIAL"))) return;
      if (trial != "wrong data" && offered_++ % thinning_ != 0) return;
      const rig::Optics optics = capture == 1 ? rig::Optics::camera(3, noise)
                                              : rig::Optics::scanner((capture == 0 ? 600 : 300) / 203.2, noise);
      score(trial, capture, fmt::format("seed {}, {}", seed, command), expected,
            specimens::inspected(expected, ink, optics, noise, rotation));
    };

    const Bitmap sound = printed(module, wide, digits);
    judge("sound", sound);
    std::string other = digits;
    char& digit = other[random.uniform(0, specimen.digits)];
    digit = static_cast<char>('0' + (digit - '0' + random.uniform(1, 10)) % 10);
    judge("wrong data", printed(module, wide, other));
    if (capture == 2) return;
    const int change = module > specimen.least_module && random.uniform(0, 2) == 0 ? -1 : 1;
    const Symbology symbology = expected.symbol.value().symbology;
    if (specimen.has_fixed_module) judge("module off", printed(module + change, wide, digits));
    if (has_two_widths(symbology)) judge("wide off", printed(module, wide + change, digits));
    if (is_linear(symbology)) judge("one bar off", with_a_wrong_bar(sound, random));
  }

  void print() const {
    fmt::print("{:<12} {:<13} {:>6} {:>6} {:>13} {:>6}\n", "", "", "pass", "fail", "inconclusive", "right");
    for (const auto& [key, row] : rows_) {
      fmt::print("{:<12} {:<13} {:>6} {:>6} {:>13} {:>6}\n", key.first, captures.at(key.second), row.passed, row.failed,
                 row.doubted, row.right);
    }
    for (const std::string& miss : misses) fmt::print("{}\n", miss);
  }

  std::vector<std::string> misses;
  int wrong_data_passed = 0;

 private:
  struct Row {
    int passed = 0;
    int failed = 0;
    int doubted = 0;
    int right = 0;
  };

  static constexpr std::array captures{"600 dpi scan", "camera", "300 dpi scan"};

  /// A sound print must pass with its data, its measures and a grade. A faulty one must fail, except that other data
  /// in a symbology with no decoder is inconclusive.
  void score(const std::string& trial, int capture, const std::string& what, const Element& expected,
             const inspect::Inspection& inspection) {
    using reports::Verdict;
    const Verdict verdict = inspection.record.verdict;
    const Symbol& symbol = expected.symbol.value();
    const std::vector<reports::Reading>& read = inspection.record.symbols;
    const bool is_reported = read.size() == 1 && read[0].data == printable(symbol.data) && read[0].module_dots &&
                             (read[0].indicative_grade || inspect::is_postal(symbol.symbology));
    const bool may_doubt = trial == "wrong data" && symbol.symbology == Symbology::code49;
    const bool right = trial == "sound" ? verdict == Verdict::pass && is_reported
                                        : verdict == Verdict::fail || (may_doubt && verdict == Verdict::inconclusive);
    Row& row = rows_[{trial, capture}];
    ++(verdict == Verdict::pass ? row.passed : verdict == Verdict::fail ? row.failed : row.doubted);
    row.right += right ? 1 : 0;
    wrong_data_passed += trial == "wrong data" && verdict == Verdict::pass ? 1 : 0;
    if (right) return;
    misses.push_back(fmt::format("{}, {}, {}: {} {}{}", trial, captures.at(capture), what, name_of(verdict),
                                 inspection.record.reason,
                                 inspection.findings.empty() ? "" : summary(inspection.findings.front())));
  }

  std::map<std::pair<std::string, int>, Row> rows_;
  int thinning_;
  int offered_ = 0;
};

BOOST_AUTO_TEST_CASE(every_symbology_is_read_back_and_no_fault_passes) {
  const std::optional<int> rounds = parse_integer(from_environment("DOTPROOF_BARCODE_ROUNDS"));
  // Thresholds were tuned on seeds below 1000.
  const int first = parse_integer(from_environment("DOTPROOF_BARCODE_SEED")).value_or(rounds ? 1000 : 1);
  BarcodeSweep sweep(rounds ? 1 : 10);
  for (int seed = first; seed < first + rounds.value_or(1); ++seed) {
    for (int i = 0; i < std::ssize(specimens::all()); ++i) {
      const specimens::Specimen& specimen = specimens::all()[i];
      if (specimen.name.find(from_environment("DOTPROOF_BARCODE_ONLY")) == std::string::npos) continue;
      for (int capture = 0; capture < 3; ++capture) {
        if (rounds || capture == i % 3)
          sweep.try_specimen(specimen, capture, seed, parse_integer(from_environment("DOTPROOF_BARCODE_MODULE")));
      }
    }
  }
  BOOST_TEST(sweep.wrong_data_passed == 0);
  if (rounds) return sweep.print();
  BOOST_TEST(join(sweep.misses, "\n") == "");
}

BOOST_AUTO_TEST_SUITE_END()
