#include "harness/run/station/status_query.hpp"

#include <fmt/core.h>

#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

constexpr const char* paper_out = "the paper is out";
constexpr const char* cover_open = "the cover is open";
constexpr const char* head_hot = "the head is too hot";

// SLCS 2-8-5. SATO uses bits 5 and 2 for its motor and its board.
StatusQuery slcs_query(const Model& model) {
  const bool is_sato = model.answer("information") == "sato";
  return {"^cu\r\n",
          1,
          0xff,
          0,
          {{0x80, 0x80, paper_out},
           {0x40, 0x40, cover_open},
           {0x20, 0x20, is_sato ? "the motor is too hot" : "the cutter is jammed"},
           {0x10, 0x10, head_hot},
           {0x08, 0x08, "the gap between labels is not found"},
           {0x04, 0x04, is_sato ? "the board is too hot" : "the ribbon is out"}}};
}

StatusQuery yj_query(const Model& model) {
  StatusQuery query{"\033\007", 2, 0xff, 0x40};
  for (const auto& [name, trouble] : {std::pair{"paper-out", paper_out},
                                      {"cover-open", cover_open},
                                      {"head-hot", head_hot},
                                      {"paper-low", "the roll is running out"},
                                      {"offline", "it is offline"},
                                      {"jam", "the cutter is jammed"}}) {
    const auto code = model.replies.find(std::string("status ") + name);
    if (code != model.replies.end() && !code->second.empty())
      query.meanings.push_back({0xff, static_cast<unsigned char>(code->second.front()), trouble});
  }
  return query;
}

}  // namespace

StatusQuery StatusQuery::in_turn(const Model& model) {
  if (model.dialect == Dialect::slcs) return slcs_query(model);
  // The two low bits only warn that the roll is running out.
  if (model.dialect == Dialect::epson) return {"\035r\001", 1, 0xfc, 0, {{0xfc, 0x0c, paper_out}}};
  // Where ESC BEL opens the drawer, the only query left is for the printer's ID.
  if (model.dialect == Dialect::citizen && model.answer("esc-bel") == "pulse") return {"\035I\003", 1, 0};
  return yj_query(model);
}

std::optional<StatusQuery> StatusQuery::at_once(const Model& model) {
  if (model.dialect != Dialect::epson || !model.has("DLE EOT")) return std::nullopt;
  return StatusQuery{
      "\020\004\002",
      1,
      0x64,
      0,
      {{0x04, 0x04, cover_open}, {0x20, 0x20, paper_out}, {0x40, 0x40, "it has an error, such as a jam"}}};
}

std::optional<std::string> StatusQuery::trouble(const std::string& reply) const {
  const auto status = static_cast<unsigned char>(reply.back());
  if ((status & telling_bits) == good) return std::nullopt;
  std::vector<std::string> causes;
  for (const Meaning& meaning : meanings) {
    if ((status & meaning.mask) == meaning.value) causes.push_back(meaning.trouble);
  }
  return fmt::format("{} (status {:02x})", causes.empty() ? "check its paper and cover" : join(causes, " and "),
                     status);
}

}  // namespace dotproof::run
