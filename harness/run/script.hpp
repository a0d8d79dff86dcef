#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/inspect/expectation.hpp"
#include "harness/run/tag.hpp"
#include "harness/suite/case.hpp"
#include "rig/links/port_settings.hpp"

namespace dotproof::run {

/// Follows the command of an element that belongs to the frame.
inline constexpr std::string_view frame_suffix = " (frame)";

inline constexpr std::string_view without_tag = "that this paper belongs to this case: the sheet has no tag";

struct ExpectedSheet {
  inspect::Expectation expectation;
  Tag tag;
  std::optional<Box> tag_box;  ///< Nothing if the sheet has no frame, or no room for a tag.
  std::vector<std::string> unverified;
  std::vector<Box> frame{};
  std::optional<std::string> least_grade{};  ///< Of its barcodes.
};

/// A place in a job where the printer restarts or changes its port, and loses what it is sent meanwhile.
struct Pause {
  std::size_t after = 0;        ///< So many bytes of the exchange.
  std::size_t reply_bytes = 0;  ///< That are due by then.
  std::optional<rig::PortSettings> port;
};

/// Bytes to send, and what they should make the printer do.
struct Exchange {
  std::string bytes;
  std::vector<Event> events;
  std::vector<Action> actions;
  bool ends_ready = true;  ///< The printer can be asked for its status after the bytes.
  bool puts_back = false;  ///< It is the case's `finally`.
  double paper_inches = 0;
  std::vector<Pause> pauses{};
};

/// Two sheets, by index, whose captures are compared with each other.
struct Pairing {
  suite::Relation relation;
  std::size_t first;
  std::size_t second;
};

/// Of a job's bytes.
struct Stretch {
  std::size_t offset = 0;
  std::size_t length = 0;
};

/// All that is sent for one case, and all that should come of it.
struct Script {
  /// A reset, then the case's jobs with a frame on each sheet.
  std::vector<Exchange> exchanges;
  std::vector<ExpectedSheet> sheets;
  std::vector<Pairing> pairings;
  std::vector<Stretch> added;  ///< The resets and the frames.
  std::string replies;
  std::vector<Unspecified> unspecified;
  std::set<Lasting> permissions;  ///< That it needs.
  /// Why the case does not apply to the model, if its bytes show that.
  std::optional<std::string> not_on_model;
  /// Why the reference cannot say what this case should print, if it cannot.
  std::optional<std::string> doubt;

  [[nodiscard]] std::string bytes() const;
};

/// Throws InputError if the case states something that the reference contradicts.
Script write_script(const suite::Case& each, const Model& model, Tag tag);

/// Whether the model meets the case's requirements, and has the commands that it sends. Throws likewise.
bool applies_to(const suite::Case& each, const Model& model);

}  // namespace dotproof::run
