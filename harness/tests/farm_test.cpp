#include <fmt/core.h>

#include <random>

#include "harness/farm/bus.hpp"
#include "harness/farm/gathering.hpp"
#include "harness/run/case_run.hpp"
#include "harness/tests/shell.hpp"
#include "harness/tests/support.hpp"
#include "reports/record/json_value.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(farm_test)

/// A server of its own on loopback, and agents. It ends all that it has started.
struct Farm : Shell {
  Farm() = default;
  Farm(const Farm&) = delete;
  Farm& operator=(const Farm&) = delete;
  Farm(Farm&&) = delete;
  Farm& operator=(Farm&&) = delete;
  ~Farm() {
    while (!processes.empty()) end(processes.begin()->first);
  }

  void start_server(std::vector<std::string> more = {}) {
    more.insert(more.begin(), {"nats-server", "-a", "127.0.0.1", "-p", port, "-js", "-sd", "store"});
    processes["server"] = start_any(more, "server.");
    const std::string line = await("client connections on 127.0.0.1:", "server.stderr");
    port = line.substr(line.rfind(':') + 1);
    BOOST_REQUIRE(!await("Server is ready", "server.stderr").empty());
  }

  void start_agent(const std::string& name, const std::string& printer, std::vector<std::string> more = {}) {
    write_file(path(name + ".yaml"),
               "format: 1\nstations:\n  - {name: bench, model: sato-pv4, printer: '" + printer + "'}\n");
    more.insert(more.begin(), {DOTPROOF_PROGRAM, "farm", "agent", "--rig", name + ".yaml", "--name", name, "--spool",
                               "spool", "--server", url()});
    processes[name] = start_any(more, name + ".");
    BOOST_REQUIRE_MESSAGE(!await("offers 1 station", name + ".stderr").empty(), text(name + ".stderr"));
  }

  /// It kills the process, unless another signal, or 0 for none, is given.
  int end(const std::string& name, int signal = SIGKILL) {
    const pid_t process = processes.extract(name).mapped();
    kill(process, signal);
    return wait_for(process);
  }

  void start_run(std::vector<std::string> more) {
    more.insert(more.begin(), {"farm", "run", "s.yaml", "--server", url(), "--out", "o", "--lease", "2"});
    processes["run"] = start(more);
  }

  void write_labels(int count) const {
    std::string text;
    for (int i = 0; i < count; ++i)
      text += fmt::format("  - {{id: c{}, job: [SW240, 'SL120,0', 'BD50,40,190,70,O', 'BD100,30,130,85,{}', P1]}}\n", i,
                          i % 3 == 0 ? 'E' : 'O');
    write_suite(text);
  }

  [[nodiscard]] std::string url() const { return "nats://127.0.0.1:" + port; }

  std::string port = "-1";
  std::map<std::string, pid_t> processes;
};

BOOST_FIXTURE_TEST_CASE(a_dead_agent_and_a_restarted_server_lose_and_double_no_result, Farm) {
  constexpr int count = 30;
  write_labels(count);
  start_server();
  for (const std::string name : {"a", "b", "c"}) start_agent(name, "virtual://?speed=1&fault=xor-as-or");
  start_run({});
  BOOST_TEST(await("bench@b") != "");
  end("b");
  BOOST_TEST(await("[12/30]") != "");
  end("server");
  BOOST_TEST(await("waiting for it", "stderr") != "");
  start_server();
  BOOST_TEST(exits(end("run", 0), 1));
  const reports::RunRecord run = run::read_run(path("o"));
  BOOST_REQUIRE(run.cases.size() == std::size_t{count});
  for (int i = 0; i < count; ++i) {
    const std::string line = fmt::format(": s/c{}\n", i);
    BOOST_TEST(run.cases[i].id == fmt::format("s/c{}", i));
    BOOST_TEST(name_of(run.cases[i].verdict) == (i % 3 == 0 ? "fail" : "pass"), run.cases[i].reason);
    BOOST_TEST(
        (text("stdout").find(line) != std::string::npos && text("stdout").find(line) == text("stdout").rfind(line)),
        line);
  }
  BOOST_TEST(run.stations.size() == 3U);
  BOOST_TEST(exits(this->run({"verify", "o"}), 0));
  // That proves that every capture has come whole.
  BOOST_TEST(exits(this->run({"judge", "o", "--again", "--out", "again"}), 1));
  BOOST_TEST(verdicts("again") == verdicts("o"));
  BOOST_TEST(text("stdout").find("lack the evidence") == std::string::npos);
}

// A server that is killed may have deleted an acknowledged message, and not yet have saved that in the queue's state.
BOOST_FIXTURE_TEST_CASE(a_queue_does_not_wait_for_ever_for_a_message_that_is_gone, Farm) {
  const std::filesystem::path state = path("store/jetstream/$G/streams/s/obs/q/o.dat");
  const auto while_serving = [this](const std::function<void(const farm::Bus&)>& work) {
    start_server();
    work(farm::Bus({url()}));
    end("server", SIGINT);
  };
  const auto next = [](const farm::Bus& bus) {
    const farm::Queue queue = bus.queue("s", "q");
    for (int attempt = 0; attempt < 200; ++attempt) {
      if (const std::optional<farm::Delivery> delivery = queue.fetch(rig::Millis{100})) return *delivery;
    }
    throw std::runtime_error("no message comes");
  };
  const auto becomes_empty = [](const farm::Bus& bus) {
    for (int attempt = 0; attempt < 1000 && bus.backlog("s", "q") > 0; ++attempt)
      std::this_thread::sleep_for(rig::Millis{10});
    return bus.backlog("s", "q") == 0;
  };
  while_serving([&](const farm::Bus& bus) {
    bus.make_stream("s");
    bus.make_queue("s", "q", rig::Millis{100}, true);
    // The server does forget what is older than all that its stream holds.
    bus.publish("s.other", "oldest");
    bus.publish("s.q", "first");
    BOOST_TEST(next(bus).bytes() == "first");
  });
  const std::string before_the_ack = read_file(state);
  while_serving([&](const farm::Bus& bus) {
    next(bus).ack();
    BOOST_REQUIRE(becomes_empty(bus));
    bus.publish("s.q", "second");
  });
  write_file(state, before_the_ack);
  while_serving([&](const farm::Bus& bus) {
    const farm::Delivery delivery = next(bus);
    BOOST_TEST(delivery.bytes() == "second");
    delivery.ack();
    BOOST_TEST(becomes_empty(bus));
  });
}

BOOST_FIXTURE_TEST_CASE(a_killed_run_resumes_and_a_model_that_nobody_offers_is_reported, Farm) {
  write_labels(6);
  // Small messages, so that the job of this case travels in parts too.
  write_file(
      path("s.yaml"), text("s.yaml") + "  - {id: big, job: [" + [] {
        std::string lines;
        for (int i = 0; i < 4000; ++i) lines += "SD9, ";
        return lines;
      }() + "^cp]}\n");
  write_file(path("small.conf"), "max_payload: 32KB\n");
  start_server({"-c", "small.conf"});
  BOOST_TEST(exits(run({"farm", "status", "--server", url()}), 3));
  start_agent("a", "virtual://?speed=1");
  const std::vector<std::string> options{"--model", "sato-pv4", "--model", "sato-pv3", "--wait", "2", "--resume"};
  start_run(options);
  BOOST_TEST(await("pass") != "");
  end("run");
  start_run(options);
  BOOST_TEST(exits(end("run", 0), 3));
  CHECK_CONTAINS(text("stdout"), "7 inconclusive, 7 pass");
  CHECK_CONTAINS(text("o/junit.xml"), "no sound station offers sato-pv3");
  start_agent("b", "virtual://");
  end("b", SIGTERM);
  BOOST_TEST(exits(run({"farm", "status", "--server", url(), "--json"}), 0));
  BOOST_TEST(json("stdout")["stations"].size() == 1U);
  BOOST_TEST(json("stdout")["stations"][0]["firmware"] == "1.00");
}

BOOST_FIXTURE_TEST_CASE(tls_and_passwords_are_required_and_leave_no_trace, Farm) {
  BOOST_REQUIRE(
      system("for n in own other; do openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=$n "
             "-addext subjectAltName=IP:127.0.0.1 -keyout $n.key -out $n.crt; done") == 0);
  start_server({"--tlsverify", "--tlscert", "own.crt", "--tlskey", "own.key", "--tlscacert", "own.crt", "--user", "lab",
                "--pass", "sesame@42"});
  write_file(path("secret"), "lab:sesame@42\n");
  const std::vector<std::string> tls{"--tls-ca", "own.crt", "--tls-cert", "own.crt", "--tls-key", "own.key"};
  const auto with = [](std::vector<std::string> words, const std::vector<std::string>& more) {
    words.insert(words.end(), more.begin(), more.end());
    return words;
  };
  start_agent("a", "virtual://", with(tls, {"--secret-file", "secret"}));
  const auto status = [&](const std::string& password, const std::vector<std::string>& more) {
    const int result = run(with({"farm", "status", "--server", "tls://lab:" + password + "@127.0.0.1:" + port}, more));
    BOOST_TEST((text("stdout") + text("stderr")).find("sesame") == std::string::npos);
    return result;
  };
  BOOST_TEST(exits(status("sesame@42", tls), 0));
  BOOST_TEST(exits(status("sesame@43", tls), 3));
  BOOST_TEST(exits(status("sesame@42", {"--tls-ca", "own.crt"}), 3));
  BOOST_TEST(exits(status("sesame@42", {"--tls-ca", "other.crt", "--tls-cert", "own.crt", "--tls-key", "own.key"}), 3));
  write_labels(1);
  BOOST_TEST(exits(
      run(with({"farm", "run", "s.yaml", "--out", "o", "--server", "tls://lab:sesame@42@127.0.0.1:" + port}, tls)), 0));
  BOOST_TEST(system("grep -r sesame o spool a.stdout a.stderr") == 1);
}

/// What a run does with parcels, without a server.
struct Depot : Shell {
  Depot()
      : plan{{run::virtual_station("sato-pv4", {})},
             cases("  - {id: a, job: ^cp}\n"),
             true,
             path("o"),
             false,
             {},
             {},
             {},
             true},
        roster(plan),
        recorder(plan.folder, roster.header(plan), false, {}, [this](const auto&, const auto&) { ++decisions; }, {}),
        gathering(plan.folder, roster, recorder) {}

  [[nodiscard]] std::vector<std::string> messages(reports::Verdict verdict, const std::string& name,
                                                  const std::string& bytes) const {
    reports::CaseRecord record = run::untried_record(plan.cases[0], "virtual", 1);
    record.verdict = verdict;
    record.job_file = "../../" + name;
    record.traffic_file = path("s.yaml").string();
    write_file(path("sent"), bytes);
    std::vector<std::string> all;
    farm::pack({"case", reports::dump(reports::json_of(record)), {{name, path("sent")}}}, 100,
               [&all](const std::string& message, const std::string&) { all.push_back(message); });
    return all;
  }

  /// How many were refused.
  int deliver(const std::vector<std::string>& all) {
    int refused = 0;
    for (const std::string& message : all) {
      try {
        farm::Unpacker(path("o/incoming")).add(message, [this](const farm::Parcel& parcel) { gathering.take(parcel); });
      } catch (const std::exception&) {
        ++refused;
      }
    }
    return refused;
  }

  int decisions = 0;
  run::Plan plan;
  run::Roster roster;
  run::Recorder recorder;
  farm::Gathering gathering;
};

BOOST_FIXTURE_TEST_CASE(a_parcel_counts_once_only_when_whole_and_names_no_path, Depot) {
  std::mt19937 chance(3);
  std::string bytes(1000, '\0');
  for (char& byte : bytes) byte = static_cast<char>(chance());
  for (int round = 0; round < 20; ++round) {
    std::vector<std::string> all = messages(reports::Verdict::pass, "job.bin", bytes);
    const std::size_t victim = chance() % (all.size() - 1);
    if (round % 2 == 0) {
      all[victim].back() ^= 1;
    } else {
      all.erase(all.begin() + static_cast<std::ptrdiff_t>(victim));
    }
    BOOST_TEST(deliver(all) > 0);
  }
  for (const std::string name : {"../escape", "/escape", ".."})
    BOOST_TEST(deliver(messages(reports::Verdict::pass, name, bytes)) == 1);
  BOOST_TEST(decisions == 0);
  const std::vector<std::string> whole = messages(reports::Verdict::pass, "job.bin", bytes);
  for (const auto& all : {whole, {whole.back()}, messages(reports::Verdict::fail, "job.bin", "late")})
    BOOST_TEST(deliver(all) == 0);
  BOOST_TEST(decisions == 1);
  const reports::CaseRecord record = recorder.find(1).value_or(reports::CaseRecord{});
  BOOST_TEST(record.is_flaky());
  BOOST_TEST(record.attempts.size() == 1U);
  BOOST_TEST(record.job_file == "evidence/virtual/0001-s_a/job.bin");
  BOOST_TEST(text("o/" + record.job_file) == bytes);
  BOOST_TEST(record.traffic_file == "");
}

BOOST_AUTO_TEST_SUITE_END()
