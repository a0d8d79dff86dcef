#include <thread>

#include "reference/tests/support.hpp"
#include "rig/links/tcp_link.hpp"
#include "rig/links/tcp_server.hpp"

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

BOOST_AUTO_TEST_SUITE_END()
