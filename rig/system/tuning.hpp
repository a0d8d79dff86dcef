#pragma once

namespace dotproof::rig {

/// Sets up the whole process for work on large images. A program calls it once, before it starts any thread.
void tune_for_images();

}  // namespace dotproof::rig
