#pragma once

#include <string>
#include <vector>

#include "reference/printout/printout.hpp"
#include "reports/record/record.hpp"

namespace dotproof::run {

/// How many bytes any sound printer answers to a job with these events.
std::size_t sure_reply_bytes(const std::vector<Event>& events);

/// Compares what the printer answered with the replies among `events`. Where a reply is open, any bytes may stand
/// for it; the others must still be there, in order. `after_hands` allows more unasked bytes: to take the paper out,
/// a person must also open the cover.
void judge_reply(const std::vector<Event>& events, const std::string& reply, reports::CaseRecord& record,
                 bool after_hands = false);

}  // namespace dotproof::run
