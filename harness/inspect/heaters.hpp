#pragma once

#include "harness/inspect/judgement.hpp"

namespace dotproof::inspect {

/// Finds columns that are light wherever solid print crosses them. Their neighbours' heat half fills such a line,
/// so it takes the whole column to show it. Takes their dots out of `missing`, which has the extent of `black`.
void judge_heaters(const Layer& black, const cv::Mat1b& measured, const Layer& missing, Judgement& judgement);

}  // namespace dotproof::inspect
