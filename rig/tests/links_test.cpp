#include <fcntl.h>
#include <unistd.h>

#include <thread>

#include "reference/tests/support.hpp"
#include "rig/links/network_search.hpp"
#include "rig/links/tcp_link.hpp"
#include "rig/links/tcp_server.hpp"
#include "rig/links/usb_bus.hpp"

using namespace dotproof;
using namespace dotproof::rig;
using namespace std::chrono_literals;

BOOST_AUTO_TEST_SUITE(links_test)

BOOST_AUTO_TEST_CASE(addresses_default_to_loopback_and_the_printer_port) {
  BOOST_TEST(TcpAddress::parse("tcp://:9101").uri() == "tcp://127.0.0.1:9101");
  BOOST_TEST(TcpAddress::parse("TCP://localhost").uri() == "tcp://localhost:9100");
  BOOST_TEST(TcpAddress::parse("tcp://[::1]:5").host == "::1");
  CHECK_CONTAINS(error_of([] { TcpAddress::parse("tcp://localhost:99999"); }), "the port must be a number");
  CHECK_CONTAINS(error_of([] { TcpAddress::parse("9100"); }), "is not a device address");
}

BOOST_AUTO_TEST_CASE(bytes_and_replies_pass_and_clients_take_turns) {
  std::string received;
  const auto receive = [&received](std::string_view bytes) {
    received += bytes;
    return std::string(bytes.ends_with('?') ? "!" : "");
  };
  TcpServer server({"127.0.0.1", 0}, {receive, [&received] { received += '|'; }});
  std::jthread thread([&server] { server.run(); });
  const std::string large(300'000, 'x');
  connect_tcp(server.address(), 5s)->write(large, 5s);
  const std::unique_ptr<Link> link = connect_tcp(server.address(), 5s);
  BOOST_TEST(link->read(10ms) == "");
  link->write("?", 5s);
  BOOST_TEST(link->read(5s) == "!");
  server.stop();
  thread.join();
  BOOST_TEST((received == large + "|?|"));
}

BOOST_AUTO_TEST_CASE(a_printer_that_stops_taking_bytes_is_an_error_that_says_how_many_went) {
  const TcpServer never_run({"127.0.0.1", 0}, {});
  const std::unique_ptr<Link> link = connect_tcp(never_run.address(), 5s);
  const auto says_how_many = [](const LinkError& error) {
    return std::string(error.what()).ends_with("of 67108864 bytes: timed out");
  };
  BOOST_CHECK_EXCEPTION(link->write(std::string(std::size_t{64} << 20U, 'x'), 50ms), LinkError, says_how_many);
}

BOOST_AUTO_TEST_CASE(a_port_in_use_and_a_printer_that_hangs_up_are_errors) {
  std::optional<TcpServer> server(std::in_place, TcpAddress{"127.0.0.1", 0}, TcpServer::Handlers{});
  const TcpAddress address = server->address();
  CHECK_CONTAINS(error_of([&address] { const TcpServer second(address, {}); }), "cannot listen on tcp://127.0.0.1:");
  const std::unique_ptr<Link> link = connect_tcp(address, 5s);
  server.reset();
  BOOST_CHECK_THROW(link->read(5s), LinkError);
}

BOOST_AUTO_TEST_CASE(a_device_file_carries_every_byte_both_ways_and_says_when_it_is_gone) {
  Descriptor printer(posix_openpt(O_RDWR | O_NOCTTY));
  BOOST_TEST_REQUIRE(unlockpt(printer.get()) == 0);
  const std::unique_ptr<Link> link = LinkAddress::parse(std::string("file://") + ptsname(printer.get())).open(1s);
  std::string all;
  for (int byte = 0; byte < 256; ++byte) all += static_cast<char>(byte);
  link->write(all, 5s);
  std::string echoed;
  for (char byte = 0; echoed.size() < all.size() && read(printer.get(), &byte, 1) == 1; echoed += link->read(5s))
    BOOST_TEST_REQUIRE(write(printer.get(), &byte, 1) == 1);
  BOOST_TEST((echoed == all));
  BOOST_TEST(link->read(10ms) == "");
  BOOST_CHECK_THROW(link->write(std::string(1U << 20U, 'x'), 50ms), Silence);
  printer = Descriptor();
  BOOST_CHECK_THROW(link->read(5s), LinkError);
}

BOOST_AUTO_TEST_CASE(any_text_survives_in_an_address) {
  const std::string text = "a b&c=d?%20\"\xc3\xa9";
  const Uri uri = Uri::parse("file://" + Uri::escaped(text) + "?name=" + Uri::escaped(text));
  BOOST_TEST(uri.location == text);
  BOOST_TEST(uri.text("name") == text);
}

BOOST_AUTO_TEST_CASE(a_device_id_is_read_with_its_long_keys_and_stray_spaces) {
  const std::string id = "MFG:BIXOLON ;CMD:BXL_2;MODEL:XD5-43d;";
  BOOST_TEST(device_id_field(id, {"MFG"}) == "BIXOLON");
  BOOST_TEST(device_id_field(id, {"MDL", "MODEL"}) == "XD5-43d");
  BOOST_TEST(device_id_field(id, {"SN"}) == "");
}

BOOST_AUTO_TEST_CASE(a_range_has_its_hosts_and_is_never_large) {
  const std::vector<TcpAddress> hosts = hosts_in("127.0.1.77/24:9101");
  BOOST_TEST(hosts.size() == 254U);
  BOOST_TEST(hosts.front().uri() + " " + hosts.back().uri() == "tcp://127.0.1.1:9101 tcp://127.0.1.254:9101");
  CHECK_CONTAINS(error_of([] { hosts_in("127.0.0.0/8"); }), "is not a range");
}

BOOST_AUTO_TEST_SUITE_END()
