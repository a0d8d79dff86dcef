#include <atomic>
#include <future>
#include <random>

#include "harness/tests/support.hpp"
#include "reference/input/strings.hpp"

using namespace dotproof;
using namespace std::chrono_literals;
using reports::Verdict;

namespace {

enum class Way {
  error,    ///< The operation throws, and does nothing.
  silence,  ///< Nothing moves, or no paper comes.
  half,     ///< Half of the bytes go and then it throws, half of those read are lost, or the last image comes again.
};

/// Fails one operation, or all from that one on.
struct Saboteur {
  int target = -1;
  Way way = Way::error;
  bool lasting = false;
  int count = 0;

  bool strikes() {
    const int number = count++;
    return target >= 0 && (lasting ? number >= target : number == target);
  }
};

class BadLink final : public rig::Link {
 public:
  BadLink(std::unique_ptr<rig::Link> link, Saboteur& saboteur) : link_(std::move(link)), saboteur_(saboteur) {}

  std::size_t write_some(std::string_view bytes, rig::Millis timeout) override {
    if (!saboteur_.strikes()) return link_->write_some(bytes, timeout);
    if (saboteur_.way == Way::silence) return 0;
    if (saboteur_.way == Way::half) link_->write(bytes.substr(0, bytes.size() / 2), timeout);
    throw rig::LinkError("cut");
  }

  std::string read(rig::Millis timeout) override {
    if (!saboteur_.strikes()) return link_->read(timeout);
    if (saboteur_.way == Way::error) throw rig::LinkError("cut");
    const std::string bytes = saboteur_.way == Way::half ? link_->read(timeout) : "";
    return bytes.substr(0, bytes.size() / 2);
  }

  rig::Nameplate nameplate() override { return throws() ? throw rig::LinkError("cut") : link_->nameplate(); }
  std::optional<std::string> trouble() override { return throws() ? throw rig::LinkError("cut") : link_->trouble(); }

 private:
  bool throws() { return saboteur_.strikes() && saboteur_.way == Way::error; }

  std::unique_ptr<rig::Link> link_;
  Saboteur& saboteur_;
};

class BadScanner final : public rig::CaptureDevice {
 public:
  BadScanner(CaptureDevice& scanner, Saboteur& saboteur, Supply supply)
      : scanner_(scanner), saboteur_(saboteur), supply_(supply) {}

  [[nodiscard]] Supply supply() const override { return supply_; }
  void get_ready() override {
    if (saboteur_.strikes() && saboteur_.way == Way::error) throw rig::CaptureError("jammed");
  }

  std::optional<rig::Capture> next() override {
    if (!saboteur_.strikes()) {
      std::optional<rig::Capture> capture = scanner_.next();
      if (capture) last_ = *capture;
      return capture;
    }
    if (saboteur_.way == Way::error) throw rig::CaptureError("jammed");
    // It is not marked as stale, so that only the tag can tell.
    return saboteur_.way == Way::half ? std::optional(last_) : std::nullopt;
  }

 private:
  CaptureDevice& scanner_;
  Saboteur& saboteur_;
  Supply supply_;
  rig::Capture last_{cv::Mat1b(200, 200, 230)};
};

struct Scenario {
  std::string model;
  std::vector<std::string> faults;
  std::vector<suite::Case> cases;
  std::string undisturbed;
};

Scenario labels() {
  return {"sato-pv4",
          {"xor-as-or", "short-status"},
          cases("  - {id: wrong-print, job: [SW200, 'SL96,0', 'BD50,14,150,50,O', 'BD80,24,120,40,E', P1]}\n"
                "  - {id: wrong-reply, job: ^cp}\n"
                "  - {id: trouble, steps: [{operator: cover-open}, {job: ^cu}, {operator: all-clear}, {job: ^cu}]}\n"
                "  - {id: sound, job: [SW200, 'SL96,0', 'BD50,14,150,50,O', ^PI0, P1], finally: CB}\n"),
          "fail fail pass pass"};
}

Scenario receipts() {
  return {"epson-tm-t88v",
          {"image-stays-left"},
          cases("  - {id: sound, job: 'GS v 0 0 8 0 12 0 0xff*96 GS I 66'}\n"
                "  - {id: wrong, job: 'ESC a 2 GS v 0 0 8 0 12 0 0xff*96'}\n",
                "escpos"),
          "pass fail"};
}

using Tap = std::function<void(run::Surroundings&, Saboteur&)>;

void tap_link(run::Surroundings& around, Saboteur& saboteur) {
  around.tap_link = [&saboteur](const auto& open) {
    if (saboteur.strikes()) throw rig::LinkError("cut");
    return std::make_unique<BadLink>(open(), saboteur);
  };
}

Tap tap_scanner(rig::CaptureDevice::Supply supply) {
  return [supply](run::Surroundings& around, Saboteur& saboteur) {
    around.tap_capture = [&saboteur, supply](const auto&, auto& own) {
      return std::make_unique<BadScanner>(own, saboteur, supply);
    };
  };
}

std::vector<std::string> verdicts(const Scenario& scenario, const Tap& tap, Saboteur& saboteur,
                                  const std::filesystem::path& folder) {
  run::Plan plan{{run::virtual_station(scenario.model, scenario.faults)}, scenario.cases, true, folder};
  plan.run_number = 1;
  // On a busy machine this can only make more cases inconclusive, which the sweep allows.
  if (saboteur.target >= 0) plan.surroundings.patience = 150ms;
  tap(plan.surroundings, saboteur);
  std::vector<std::string> names;
  for (const reports::CaseRecord& record : run::execute(plan, [](const auto&, const auto&) {}).cases)
    names.emplace_back(record.verdict == Verdict::inconclusive && record.reason.empty() ? "unexplained"
                                                                                        : name_of(record.verdict));
  std::filesystem::remove_all(folder);
  return names;
}

void sweep(const Scenario& scenario, const Tap& tap, const std::vector<Way>& ways) {
  const TemporaryFolder folder;
  Saboteur idle;
  const std::vector<std::string> undisturbed = verdicts(scenario, tap, idle, folder / "undisturbed");
  BOOST_TEST_REQUIRE(join(undisturbed, " ") == scenario.undisturbed);
  // A link has many operations, so each fails in only one way unless the test is given the argument "-- all".
  const bool is_full = boost::unit_test::framework::master_test_suite().argc > 1;
  std::mt19937 random(1);
  std::vector<Saboteur> trials;
  for (int target = 0; target < idle.count; ++target) {
    for (const bool lasting : {false, true}) {
      const std::size_t drawn = random() % ways.size();
      for (std::size_t way = 0; way < ways.size(); ++way) {
        if (is_full || idle.count < 20 || way == drawn) trials.push_back({target, ways[way], lasting});
      }
    }
  }
  // The runs mostly wait, so several go at once.
  std::vector<std::vector<std::string>> results(trials.size());
  std::atomic<std::size_t> next = 0;
  std::array<std::future<void>, 4> workers;
  for (std::future<void>& worker : workers) {
    worker = std::async(std::launch::async, [&] {
      for (std::size_t i = next++; i < trials.size(); i = next++)
        results[i] = verdicts(scenario, tap, trials[i], folder / std::to_string(i));
    });
  }
  for (std::future<void>& worker : workers) worker.get();
  int disturbed = 0;
  int recovered = 0;
  for (std::size_t i = 0; i < trials.size(); ++i) {
    for (std::size_t each = 0; each < undisturbed.size(); ++each) {
      BOOST_TEST((results[i].at(each) == undisturbed[each] || results[i][each] == "inconclusive"),
                 "operation " << trials[i].target << ", way " << static_cast<int>(trials[i].way)
                              << (trials[i].lasting ? ", lasting: " : ", once: ") << join(results[i], " "));
    }
    disturbed += results[i] != undisturbed ? 1 : 0;
    recovered += results[i] != undisturbed && results[i].back() == undisturbed.back() ? 1 : 0;
  }
  BOOST_TEST_MESSAGE(idle.count << " operations, " << trials.size() << " runs, " << disturbed << " disturbed");
  BOOST_TEST(disturbed >= idle.count / 2);
  BOOST_TEST(recovered > 0);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sweep_test)

BOOST_AUTO_TEST_CASE(no_fault_of_a_link_makes_a_verdict_on_labels) {
  sweep(labels(), tap_link, {Way::error, Way::silence, Way::half});
}

BOOST_AUTO_TEST_CASE(nor_on_receipts) {
  sweep(receipts(), tap_link, {Way::error, Way::silence, Way::half});
}

BOOST_AUTO_TEST_CASE(no_fault_of_a_capture_device_makes_a_verdict) {
  for (const Scenario& scenario : {labels(), receipts()}) {
    sweep(scenario, tap_scanner(rig::CaptureDevice::Supply::by_itself), {Way::error, Way::silence, Way::half});
    sweep(scenario, tap_scanner(rig::CaptureDevice::Supply::every_sheet), {Way::error});
  }
}

BOOST_AUTO_TEST_SUITE_END()
