#include "harness/run/bench.hpp"

#include <fmt/core.h>

#include "harness/run/script.hpp"
#include "reference/input/strings.hpp"
#include "rig/links/tcp_link.hpp"

namespace dotproof::run {
namespace {

// A printer sends the bytes of one answer without a pause as long as this.
constexpr std::chrono::milliseconds quiet{20};
constexpr std::size_t max_reply_bytes = 1U << 20U;

}  // namespace

Bench::Bench(const Station& station, std::chrono::milliseconds patience)
    : language_(station.model.language), captures_(station.captures), patience_(patience) {
  if (station.address) {
    address_ = *station.address;
    return;
  }
  device_ = std::make_unique<rig::VirtualPrinter>(station.virtual_model.value_or(station.model), station.faults);
  address_ = device_->address();
}

std::string Bench::print(std::string_view job, std::size_t expected_reply_bytes) {
  try {
    if (!link_) link_ = rig::connect_tcp(address_, patience_);
    read(0);  // Bytes left over from before would be taken for a status.
    exchange("", 0);
    return exchange(job, expected_reply_bytes);
  } catch (const rig::LinkError&) {
    link_.reset();
    throw;
  }
}

void Bench::clear_tray() {
  while (device_ && device_->next()) {
  }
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

std::string Bench::exchange(std::string_view job, std::size_t expected_reply_bytes) {
  link_->write(std::string(job) + status_query(language_), patience_);
  std::string reply = read(expected_reply_bytes + 1);
  const std::string_view when = job.empty() ? "before" : "after";
  if (reply.empty()) throw rig::LinkError(fmt::format("the printer did not answer the status query {} the case", when));
  // Of ESC/POS's paper status, the two low bits only warn that the roll is running out.
  const auto ends_in_trouble = [&] {
    return (static_cast<unsigned char>(reply.back()) & (language_ == Language::slcs ? 0xffU : 0xfcU)) != 0;
  };
  // A reply of open length may have been taken for the status, which is then still to come.
  for (std::size_t before = 0;
       !job.empty() && ends_in_trouble() && before < reply.size() && before < max_reply_bytes;) {
    before = reply.size();
    reply += read(1);
  }
  if (ends_in_trouble()) {
    throw rig::LinkError(fmt::format("the printer reports trouble {} the case (status {}): check its paper and cover",
                                     when, to_hex(reply.substr(reply.size() - 1))));
  }
  reply.pop_back();
  return reply;
}

}  // namespace dotproof::run
