#pragma once

#include "harness/run/station/conversation.hpp"
#include "reports/record/record.hpp"

namespace dotproof::run {

/// Asks a ready printer what it is, and fills the gaps from its link. Throws RigError; `identity` keeps what was
/// learnt.
void identify(Conversation& printer, const Model& model, reports::Identity& identity);

}  // namespace dotproof::run
