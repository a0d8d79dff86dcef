#pragma once

#include <functional>

#include "harness/run/script.hpp"
#include "harness/run/station/status_query.hpp"
#include "harness/run/station/traffic_log.hpp"
#include "rig/links/address.hpp"

namespace dotproof::run {

/// The printer says that it cannot print: its paper is out, its cover open.
class Trouble : public rig::RigError {
 public:
  using rig::RigError::RigError;
};

/// The printer was ready, has been sent a job, reports no trouble, and answers no longer.
class Hang : public rig::RigError {
 public:
  using rig::RigError::RigError;
};

/// Talks to one printer, and knows whether the two are in step. Every call may throw RigError.
class Conversation {
 public:
  struct Line {
    std::function<std::unique_ptr<rig::Link>()> open;
    bool replies = true;
    std::optional<rig::PortSettings> port;  ///< If it is a serial one.
    rig::Millis patience{};                 ///< For a printer to take bytes or to answer, beyond its time to print.
    rig::Millis quiet{};                    ///< No answer has a pause as long as this in it.
    /// Waits until the printer has worked through so many bytes in all. Only a virtual one can tell that unasked.
    std::function<void(std::size_t)> settle{};
  };

  Conversation(const Model& model, Line line, TrafficLog& log);

  /// Drains old replies and checks the status. After a job that broke off, it first clears what is left of that.
  /// A printer that cannot be reached is tried again for as long as `grace`.
  void get_ready(rig::Millis grace);
  /// For a printer that has been switched off and on. It is sent nothing but the status query.
  void await_start(rig::Millis limit);

  /// Sends the bytes, waits until the printer has worked through them, and returns what it answered.
  std::string perform(const Exchange& exchange);
  /// For a short query, whose answer may have any length.
  std::string ask(const std::string& query);

  rig::Nameplate nameplate() { return link().nameplate(); }
  /// Whether our own port can work that way.
  bool can_follow(const rig::PortSettings& settings);
  [[nodiscard]] rig::Millis patience() const { return line_.patience; }
  [[nodiscard]] bool has_replies() const { return line_.replies; }
  /// What could not be made sure of since the last call.
  std::vector<std::string> take_doubts() { return std::exchange(doubts_, {}); }

 private:
  rig::Link& link();
  void write(std::string_view bytes);
  std::string read(std::size_t bytes, rig::Millis timeout);
  std::string query(const StatusQuery& status, rig::Millis timeout);
  void require_no_trouble(std::string_view when);
  void check_status(rig::Millis timeout);
  void keep_trying(rig::Millis limit, const std::function<void()>& step);
  void clear_remains();

  std::string send_whole(const Exchange& exchange);
  std::string with_status(std::string_view job, std::size_t reply_bytes, rig::Millis timeout);
  std::string after_silence();
  void follow(const Pause& pause);
  void await_last_label(rig::Millis limit);

  Model model_;
  Line line_;
  TrafficLog& log_;
  StatusQuery in_turn_;
  std::optional<StatusQuery> at_once_;
  rig::Millis brief_;  // For an answer that should come at once.
  std::unique_ptr<rig::Link> link_;
  std::size_t sent_ = 0;
  bool in_step_ = true;
  std::string filler_;                           // Ends whatever command the last write may have broken off in.
  std::optional<rig::PortSettings> other_port_;  // Where the printer may be, if it is not at line_.port.
  std::vector<std::string> doubts_;
};

}  // namespace dotproof::run
