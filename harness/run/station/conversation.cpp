#include "harness/run/station/conversation.hpp"

#include <fmt/core.h>

#include <thread>

#include "harness/run/rehearsal.hpp"
#include "harness/run/reply_check.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::run {
namespace {

using rig::Clock;
using rig::LinkError;
using rig::Millis;
using rig::Silence;

constexpr std::size_t max_reply_bytes = 1U << 20U;
constexpr Millis longest_brief_answer{2000};
constexpr Millis retry_pause{100};
// Far below any rated speed, as dense print and a hot head slow a printer down.
constexpr double slowest_inches_a_second = 0.5;

/// As many harmless bytes as the command that was broken off can still be waiting for.
std::string filler_for(std::string_view job, const Model& model) {
  if (model.language != Language::slcs) return std::string(job.size(), '\0');
  std::string filler;
  while (filler.size() < job.size() + 2) filler += "\r\n";
  return job.find("\nTS") == std::string_view::npos ? filler : filler + "TE\r\n";
}

Millis time_for(const Exchange& exchange, Millis patience) {
  constexpr int patiences_for_flash = 6;
  const bool uses_flash = std::ranges::any_of(
      exchange.events, [](const Event& event) { return event.kind == "store" || event.kind == "delete"; });
  return (uses_flash ? patiences_for_flash : 1) * patience +
         Millis{std::lround(1000 * exchange.paper_inches / slowest_inches_a_second)};
}

}  // namespace

Conversation::Conversation(const Model& model, Line line, TrafficLog& log)
    : model_(model),
      line_(std::move(line)),
      log_(log),
      in_turn_(StatusQuery::in_turn(model)),
      at_once_(StatusQuery::at_once(model)),
      brief_(std::min(line_.patience, longest_brief_answer)) {}

rig::Link& Conversation::link() {
  if (link_) return *link_;
  link_ = log_.watch(line_.open());
  log_.note("the link is open");
  if (line_.port && other_port_) link_->change_port(*line_.port);  // It opens as the rig file says.
  return *link_;
}

void Conversation::write(std::string_view bytes) {
  link().write(bytes, line_.patience);
  sent_ += bytes.size();
}

std::string Conversation::read(std::size_t bytes, Millis timeout) {
  // Else a printer that sends a byte now and then could hold us for ever.
  const Clock::time_point last_moment = Clock::now() + timeout + 6 * line_.patience;
  std::string received;
  while (received.size() < max_reply_bytes && Clock::now() < last_moment) {
    const std::string more = line_.replies ? link().read(received.size() < bytes ? timeout : line_.quiet) : "";
    if (more.empty()) return received;
    received += more;
  }
  throw LinkError("the printer does not stop sending");
}

std::string Conversation::query(const StatusQuery& status, Millis timeout) {
  link().write(status.bytes, timeout);
  sent_ += status.bytes.size();
  return read(status.answer_length, timeout);
}

/// Asks in the ways that need no turn. A printer need not have either.
void Conversation::require_no_trouble(std::string_view when) {
  std::optional<std::string> trouble = link().trouble();
  if (at_once_ && line_.replies) {
    const std::string answer = query(*at_once_, brief_);
    if (!answer.empty() && at_once_->trouble(answer)) trouble = at_once_->trouble(answer);
  }
  if (trouble) throw Trouble(fmt::format("the printer reports trouble {} the case: {}", when, *trouble));
}

void Conversation::check_status(Millis timeout) {
  read(0, {});  // Bytes left over from before would be taken for a status.
  const std::string answer = line_.replies ? query(in_turn_, timeout) : "";
  if (const auto trouble = answer.empty() ? std::nullopt : in_turn_.trouble(answer))
    throw Trouble("the printer reports trouble before the case: " + *trouble);
  require_no_trouble("before");
  if (line_.replies && answer.size() < in_turn_.answer_length)
    throw Silence("the printer did not answer the status query before the case");
}

void Conversation::keep_trying(Millis limit, const std::function<void()>& step) {
  const Clock::time_point deadline = Clock::now() + limit;
  for (;; std::this_thread::sleep_for(retry_pause)) {
    try {
      return step();
    } catch (const LinkError& error) {
      log_.note(error.what());
      link_.reset();
      if (Clock::now() >= deadline || rig::interrupted()) throw;
    }
  }
}

void Conversation::clear_remains() {
  log_.note("clearing what is left of a job that broke off");
  link().reset();
  try {
    write(filler_);
  } catch (const Silence&) {
    if (const auto trouble = link().trouble())
      throw Trouble("the printer reports trouble before the case: " + *trouble);
    throw;
  }
  filler_.clear();
  check_status(brief_);
  // Half a receipt would otherwise become the top of the next.
  if (model_.language != Language::slcs) with_status(closing_cut(model_), 0, line_.patience);
  in_step_ = true;
}

void Conversation::get_ready(Millis grace) {
  bool is_first = true;
  const auto step = [&] {
    if (!in_step_) return clear_remains();
    check_status(std::exchange(is_first, false) && grace > Millis{} ? line_.patience : brief_);
  };
  try {
    // A link that has gone stale since the last case is worth one more try, however little grace there is.
    if (link_) return keep_trying({}, step);
  } catch (const LinkError&) {
    log_.note("opening the link anew");
  }
  try {
    keep_trying(grace, step);
  } catch (const Silence&) {
    if (!other_port_) throw;
    std::swap(line_.port, other_port_);
    keep_trying({}, step);
  }
}

void Conversation::await_start(Millis limit) {
  keep_trying(limit, [this] { check_status(brief_); });
}

bool Conversation::can_follow(const rig::PortSettings& settings) {
  if (!line_.port || settings == *line_.port) return true;
  return link().change_port(settings) && link().change_port(*line_.port);
}

std::string Conversation::ask(const std::string& query) {
  return perform({query, {}, {}});
}

std::string Conversation::perform(const Exchange& exchange) {
  const bool was_in_step = std::exchange(in_step_, false);
  try {
    std::string reply = send_whole(exchange);
    in_step_ = was_in_step;
    return reply;
  } catch (const LinkError&) {
    link_.reset();
    throw;
  }
}

std::string Conversation::send_whole(const Exchange& exchange) {
  const std::string_view bytes = exchange.bytes;
  const Millis limit = time_for(exchange, line_.patience);
  std::string reply;
  std::size_t done = 0;
  const auto send_up_to = [&](std::size_t end) {
    const std::string earlier = std::exchange(filler_, filler_for(bytes, model_));
    try {
      // A printer takes bytes no faster than it prints them.
      link().write(bytes.substr(done, end - done), limit);
    } catch (const Silence& silence) {
      log_.note(silence.what());
      after_silence();
      throw LinkError(fmt::format("{}, and then came back", silence.what()));
    }
    filler_ = earlier;
    sent_ += end - std::exchange(done, end);
  };
  const auto still_due = [&reply](std::size_t all) { return all - std::min(all, reply.size()); };
  for (const Pause& pause : exchange.pauses) {
    send_up_to(pause.after);
    reply += read(still_due(pause.reply_bytes), limit);
    follow(pause);
  }
  send_up_to(bytes.size());
  const std::size_t due = still_due(sure_reply_bytes(exchange.events));
  if (!exchange.ends_ready || !line_.replies) {
    if (line_.settle) line_.settle(sent_);
    return reply + read(due, limit);
  }
  reply += with_status("", due, limit);
  if (exchange.paper_inches == 0) return reply;
  if (model_.language == Language::slcs) await_last_label(limit);
  require_no_trouble("after");
  return reply;
}

std::string Conversation::with_status(std::string_view job, std::size_t reply_bytes, Millis timeout) {
  const std::size_t length = in_turn_.answer_length;
  std::string reply;
  try {
    link().write(std::string(job) + in_turn_.bytes, timeout);
    sent_ += job.size() + in_turn_.bytes.size();
    reply = read(reply_bytes + length, timeout);
  } catch (const Silence& silence) {
    log_.note(silence.what());
  }
  if (!line_.replies) return "";
  // A reply of open length may have been taken for the status, which is then still to come.
  for (std::size_t before = 0; before < reply.size() && in_turn_.trouble(reply) && before < max_reply_bytes;) {
    before = reply.size();
    reply += read(1, line_.patience);
  }
  if (const auto trouble = reply.empty() ? std::nullopt : in_turn_.trouble(reply)) {
    // A YJ tells of trouble unasked, in one byte, and may then stop reading.
    if (reply.size() < length) throw Trouble("the printer reports trouble during the case: " + *trouble);
    // Either it is in trouble, and says so again, or those bytes were no status.
    const std::string again = after_silence();
    if (!in_turn_.trouble(again)) throw LinkError("the printer's status after the case was lost, or changed by itself");
    throw Trouble("the printer reports trouble after the case: " + in_turn_.trouble(again).value_or(*trouble));
  }
  if (reply.size() < reply_bytes + length) {
    // The reply is short only if the printer is through with it, which a second answer with nothing before it shows.
    if (after_silence().size() != length || reply.size() < length)
      throw LinkError("the printer's answer after the case came too late, or was lost");
  }
  reply.resize(reply.size() - length);
  return reply;
}

/// Returns what a printer that is neither in trouble nor hung answers to one more query.
std::string Conversation::after_silence() {
  std::string answer;
  try {
    if (line_.replies) answer = query(in_turn_, brief_);
    if (answer.size() >= in_turn_.answer_length) return answer;
    require_no_trouble("during");
    // Once the link has been reset, a printer that was merely slow would look like one that had hung.
    answer = read(in_turn_.answer_length, 2 * line_.patience);
    if (!answer.empty()) throw LinkError("the printer answered too late; give the station more patience");
  } catch (const Silence& silence) {
    log_.note(silence.what());
    if (const auto trouble = link().trouble())
      throw Trouble("the printer reports trouble during the case: " + *trouble);
  }
  link_.reset();
  if (!line_.replies) throw LinkError("the printer takes no more bytes, and cannot say why");
  throw Hang("the printer stopped answering during the case");
}

void Conversation::follow(const Pause& pause) {
  if (!pause.port) return await_start(3 * line_.patience);
  other_port_ = std::exchange(line_.port, pause.port);
  if (!link().change_port(*pause.port)) throw LinkError("our own port cannot be set to " + pause.port->text());
  // A byte that was cut by the change would be the start of the next command.
  const auto step = [this] {
    write(model_.language == Language::slcs ? "\r\n" : "\033@");
    check_status(brief_);
  };
  try {
    keep_trying(line_.patience, step);
  } catch (const Silence&) {
    std::swap(line_.port, other_port_);
    keep_trying(line_.patience, step);
    doubts_.push_back(fmt::format("that the port changes to {}: the printer still answers at {}", pause.port->text(),
                                  line_.port.value().text()));
  }
}

// SLCS 2-8-4. A label printer answers while it is still printing, and says so in the second byte.
void Conversation::await_last_label(Millis limit) {
  constexpr unsigned printing = 0x40;
  constexpr unsigned building = 0x80;
  const Clock::time_point start = Clock::now();
  for (;; std::this_thread::sleep_for(retry_pause)) {
    const std::string answer = query({"^cp\r\n", 2}, brief_);
    if (const auto trouble = answer.empty() ? std::nullopt : in_turn_.trouble(answer.substr(0, 1)))
      throw Trouble("the printer reports trouble after the case: " + *trouble);
    if (answer.size() != 2) {
      // A late answer must not become the start of the next reply.
      with_status("", 0, line_.patience);
      doubts_.emplace_back("that printing had ended: the printer does not answer ^cp with two bytes");
      return;
    }
    // A job may leave its next label half built on purpose, so that alone is waited for only briefly.
    const unsigned busy = Clock::now() - start < brief_ ? printing | building : printing;
    if ((static_cast<unsigned char>(answer[1]) & busy) == 0) return;
    if (Clock::now() - start > limit) throw Trouble("the printer is still printing long after it should have ended");
  }
}

}  // namespace dotproof::run
