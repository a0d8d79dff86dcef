#pragma once

namespace dotproof::rig::cli {

/// Keeps this process and its children off the network for good. Some SANE backends broadcast as they start, or ask
/// Avahi to, even when they are told to look only for local scanners.
void stay_offline();

}  // namespace dotproof::rig::cli
