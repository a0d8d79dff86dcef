// The program itself on runaway jobs, under a cap on memory and CPU time. Beyond a cap it would die of a signal.

#include "harness/run/printout_folder.hpp"
#include "harness/tests/shell.hpp"
#include "rig/links/tcp_link.hpp"
#include "rig/links/tcp_server.hpp"

using namespace dotproof;
using namespace std::chrono_literals;
using namespace std::string_literals;

namespace {

std::string so_often(int count, const std::string& bytes) {
  std::string all;
  for (; count > 0; --count) all += bytes;
  return all;
}

class CappedShell : public Shell {
 public:
  /// With 600 MB of address space, libraries included, and 20 seconds.
  [[nodiscard]] pid_t start_capped(const std::string& arguments) const {
    return start_any({"sh", "-c", "ulimit -v 614400 && ulimit -t 20 && exec \"$0\" " + arguments, DOTPROOF_PROGRAM});
  }

  [[nodiscard]] int render_capped(const std::string& model, const std::string& job) const {
    write_file(path("job"), job);
    return wait_for(start_capped("render job --strict --out o --model " + model));
  }
};

/// Sends `more` over and over and reads nothing. True if the server hangs up before 256 MB have gone.
bool is_hung_up_on(const rig::TcpAddress& address, const std::string& first, const std::string& more) {
  const std::unique_ptr<rig::Link> link = rig::connect_tcp(address, 5s);
  const std::string block = so_often(static_cast<int>(65536 / more.size()), more);
  try {
    link->write(first, 60s);
    for (int i = 0; i < 4096; ++i) link->write(block, 60s);
  } catch (const rig::Silence&) {
    return false;
  } catch (const rig::LinkError&) {
    return true;
  }
  return false;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(capped_test, CappedShell)

BOOST_AUTO_TEST_CASE(render_refuses_runaway_jobs_and_names_the_limit) {
  const std::string labels = "bixolon-xt5-40";
  const std::string receipts = "epson-tm-t88v";
  const std::vector<std::array<std::string, 3>> runaways{
      {labels, "P65535,65535\r\n", "limit of 10000 sheets"},
      {labels, "LD\0\0\0\0\xff\xff\xff\xff"s, "limit of 32 MB"},
      {labels, "LCR\0\0\0\0\0\xff\xff\xff\xff"s + so_often(100'000, "\xff\xff"), "limit of 32 MB"},
      {labels, "TS'a'\r\nTR'a'\r\nTE\r\nTR'a'\r\n", "cannot be part of a template"},
      {labels, "TS'a'\r\n" + so_often(2000, "PV1\r\n") + "SV00,1,N,''\r\nTE\r\n" + so_often(9999, "TR'a'\r\n"),
       "limit of 2000000 commands repeated"},
      {labels, so_often(9999, "BD0,0,832,32000,O\r\n"), "limit of 256 MB"},
      {labels, so_often(9999, "LD\0\0\0\0\1\0\1\0\xff"s), "limit of 256 MB"},
      {labels, "SL8,0\r\n" + so_often(1000, "BD0,0,1,1,O\r\n") + "P10000\r\n", "files of the job"},
      {receipts, "\035v0\0\xff\xff\xff\xff"s, "limit of 32 MB"},
      {receipts, so_often(1'000'000, "a\n"), "limit of 100000 dots"},
      {receipts, "\035:" + so_often(2048, "\r") + "\035:" + so_often(9999, "\035^\377\0\0"s),
       "limit of 2000000 commands repeated"},
      {receipts, so_often(200'000, "\0334"), "limit of 100000 errors"}};
  for (const auto& [model, job, cause] : runaways) {
    BOOST_TEST_CONTEXT(cause) {
      BOOST_TEST(exits(render_capped(model, job), 1));
      CHECK_CONTAINS(text("stderr"), cause);
      BOOST_TEST(!json("o/printout.json")["diagnostics"].empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(a_picture_in_a_band_for_each_row_is_within_the_limits) {
  std::string job = "SL32000,0\r\n";
  for (int y = 0; y < 32000; ++y)
    job += "LD\0\0"s + static_cast<char>(y % 256) + static_cast<char>(y / 256) + "\1\0\1\0\x80"s;
  BOOST_TEST(exits(render_capped("bixolon-xt5-40", job + "P1\r\n"), 0));
  BOOST_TEST(sheet("o/sheet-0001.png").black_dots() == 32000);
}

BOOST_AUTO_TEST_CASE(clearing_the_buffer_gives_its_memory_back) {
  // 90 blocks of 104 bytes by 32000 rows are more than the 256 MB of one sheet.
  BOOST_TEST(exits(render_capped("bixolon-xt5-40", so_often(90, "BD0,0,832,32000,O\r\nCB\r\n")), 0));
}

BOOST_AUTO_TEST_CASE(lines_far_below_a_page_never_come_round_to_it) {
  // Each feed is 40 inches, or 7200 dots. 596523 of them and 57 lines of 30 dots are just over 2 to the 32nd.
  BOOST_TEST(exits(render_capped("epson-tm-t88v", "\033L" + so_often(596523, "\033d\377") + "\033d\071a\014"), 0));
  BOOST_TEST(json("o/printout.json")["sheets"].empty());
}

BOOST_AUTO_TEST_CASE(render_reads_a_job_as_an_editor_saves_it) {
  BOOST_TEST(exits(render_capped("bixolon-xt5-40", "\xef\xbb\xbfSW99// wide\nSL40,0\nT0,0,1,1,1,0,0,N,N,‘a’\nP1"), 0));
  BOOST_TEST(json("o/printout.json")["sheets"][0]["elements"][0]["text"] == "a");
  BOOST_TEST(sheet("o/sheet-0001.png").size() == (Size{99, 40}));
  BOOST_TEST(exits(run({"check", "job", "o/sheet-0001.png", "--model", "bixolon-xt5-40"}), 0));
}

BOOST_AUTO_TEST_CASE(emulate_hangs_up_on_floods_and_serves_the_next_client) {
  const pid_t process = start_capped("emulate --model bixolon-xt5-40 --listen tcp://:0 --out o");
  BOOST_CHECK_NO_THROW({
    const rig::TcpAddress address = rig::TcpAddress::parse(await("tcp://"));
    BOOST_TEST_REQUIRE(address.host == "127.0.0.1");
    BOOST_TEST(is_hung_up_on(address, "LD\0\0\0\0\xff\xff\xff\xff"s, "x"));
    BOOST_TEST(is_hung_up_on(address, "LCR\0\0\0\0\0\1\0\1\0"s, "\0\0"s));
    BOOST_TEST(is_hung_up_on(address, "T0,0,1,1,1,0,0,N,N,'", "x"));
    BOOST_TEST(is_hung_up_on(address, "SM9,9\r\n", "BD0,0,832,32000,O\r\n"));
    BOOST_TEST(is_hung_up_on(address, "TS'a'\r\n", "CB\r\n"));
    BOOST_TEST(is_hung_up_on(address, "", "ZZ\r\n"));
    BOOST_TEST(is_hung_up_on(address, "", "P65535,65535\r\n"));
    const std::unique_ptr<rig::Link> link = rig::connect_tcp(address, 5s);
    link->write("BD1,1,3,3,O\r\nP1\r\n^cu", 5s);
    BOOST_TEST(link->read(60s) == "\0"s);
  });
  kill(process, SIGTERM);
  BOOST_TEST(exits(wait_for(process), 0));
  BOOST_TEST(sheet("o/sheet-0001.png").ink_bounds() == (Box{1, 1, 2, 2}));
  // Of 100000 errors, 1000 are listed.
  BOOST_TEST(json("o/printout.json")["diagnostics"].size() < 1100U);
  BOOST_TEST(std::distance(std::filesystem::directory_iterator(path("o")), {}) == 2);
}

BOOST_AUTO_TEST_CASE(emulate_listens_on_loopback_unless_told_otherwise) {
  // The default is read from the help, as its port may be in use here.
  BOOST_TEST(run({"emulate", "--help"}) == 0);
  CHECK_CONTAINS(text("stdout"), "tcp://127.0.0.1:9100");
  BOOST_TEST(rig::TcpAddress::parse("tcp://:9100").host == "127.0.0.1");
}

BOOST_AUTO_TEST_CASE(a_client_that_never_reads_its_replies_does_not_hold_the_server) {
  rig::TcpServer::Handlers handlers{[](std::string_view) { return std::string(1 << 20, 'r'); }, [] {}};
  handlers.patience = 200ms;
  rig::TcpServer server({"127.0.0.1", 0}, handlers);
  const std::jthread thread([&server] { server.run(); });
  BOOST_CHECK_NO_THROW({
    BOOST_TEST(is_hung_up_on(server.address(), "", "?"));
    const std::unique_ptr<rig::Link> link = rig::connect_tcp(server.address(), 5s);
    link->write("?", 5s);
    BOOST_TEST(link->read(60s).starts_with('r'));
  });
  server.stop();
}

BOOST_AUTO_TEST_CASE(the_disk_is_bounded_for_each_job_and_for_all) {
  // A small sheet takes one block of 4096 bytes, and under 100 in printout.json: 200 of them are 0.8 MB.
  const Printout labels = label_job("SL8,0\r\nP200\r\n");
  run::PrintoutFolder folder(path("o"), "m", run::PrintoutFolder::Origin::virtual_printer, {1, 1});
  BOOST_TEST(folder.add(labels).size() == 200U);
  BOOST_TEST(folder.add(labels).empty());
  BOOST_TEST(folder.refusal().value().code == "limit");
  folder.end_job();
  BOOST_TEST(folder.add(labels).size() == 200U);
  folder.save();
  BOOST_TEST(json("o/printout.json")["sheets"][399]["file"] == "sheet-0400.png");
  CHECK_CONTAINS(error_of([&folder] { folder.end_job(); }), "has reached the limit of 1 MB");
}

BOOST_AUTO_TEST_SUITE_END()
