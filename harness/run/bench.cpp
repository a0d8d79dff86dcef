#include "harness/run/bench.hpp"

#include <fmt/core.h>

#include "reference/input/strings.hpp"
#include "rig/links/tcp_link.hpp"

namespace dotproof::run {
namespace {

// A printer sends the bytes of one answer without a pause as long as this.
constexpr std::chrono::milliseconds quiet{20};
constexpr std::size_t max_reply_bytes = 1U << 20U;

}  // namespace

Bench::Bench(const Station& station, std::chrono::milliseconds patience)
    : query_(StatusQuery::of(station.model)), captures_(station.captures), patience_(patience) {
  if (station.address) {
    address_ = *station.address;
    return;
  }
  device_ = std::make_unique<rig::VirtualPrinter>(station.virtual_model.value_or(station.model), station.faults);
  address_ = device_->address();
}

std::string Bench::print(const Exchange& exchange, std::size_t expected_reply_bytes) {
  try {
    if (!link_) link_ = rig::connect_tcp(address_, patience_);
    if (exchange.starts_ready) {
      read(0);  // Bytes left over from before would be taken for a status.
      with_status("", 0);
    }
    for (const Action action : exchange.actions) device_->undergo(action);
    if (exchange.ends_ready) return with_status(exchange.bytes, expected_reply_bytes);
    write(exchange.bytes);
    if (device_) device_->await(sent_, patience_);
    return read(expected_reply_bytes);
  } catch (const rig::LinkError&) {
    link_.reset();
    throw;
  }
}

void Bench::tidy_up() {
  if (!device_) return;
  device_->undergo(Action::all_clear);
  while (device_->next()) {
  }
}

void Bench::write(const std::string& bytes) {
  link_->write(bytes, patience_);
  sent_ += bytes.size();
}

std::string Bench::read(std::size_t bytes) {
  std::string received;
  while (received.size() < max_reply_bytes) {
    const std::string more = link_->read(received.size() < bytes ? patience_ : quiet);
    if (more.empty()) return received;
    received += more;
  }
  throw rig::LinkError("the printer does not stop sending");
}

std::string Bench::with_status(const std::string& job, std::size_t expected_reply_bytes) {
  write(job + query_.bytes);
  std::string reply = read(expected_reply_bytes + query_.answer_length);
  const std::string_view when = job.empty() ? "before" : "after";
  if (reply.size() < query_.answer_length)
    throw rig::LinkError(fmt::format("the printer did not answer the status query {} the case", when));
  // A reply of open length may have been taken for the status, which is then still to come.
  for (std::size_t before = 0;
       !job.empty() && query_.tells_of_trouble(reply) && before < reply.size() && before < max_reply_bytes;) {
    before = reply.size();
    reply += read(1);
  }
  if (query_.tells_of_trouble(reply)) {
    throw rig::LinkError(fmt::format("the printer reports trouble {} the case (status {}): check its paper and cover",
                                     when, to_hex(reply.substr(reply.size() - 1))));
  }
  reply.resize(reply.size() - query_.answer_length);
  return reply;
}

}  // namespace dotproof::run
