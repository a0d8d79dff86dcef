#pragma once

#include <opencv2/core/mat.hpp>
#include <optional>
#include <string>

namespace dotproof::bench {

inline constexpr const char* label_model = "bixolon-xt5-40";
inline constexpr const char* receipt_model = "epson-tm-t88v";

/// 4 by 6 inches, in the job notation: an address, a border, rules, a QR code and a Code 128.
std::string shipping_label();

/// The label at the end of BIXOLON's manual, in the job notation, if `../shared` has that. It is of the same size, with
/// 24 texts in six fonts, two Code 128 and a MaxiCode.
std::optional<std::string> manual_label();
inline constexpr const char* manual_label_model = "bixolon-srp-770iii";

/// The bytes of a till receipt: a logo, a heading, the items, a total, a Code 128, a QR code and a cut.
std::string receipt(int items);

/// The job's first sheet, printed in the virtual printer's own font and scanned at 600 dpi.
cv::Mat1b scan_of(const std::string& job, const std::string& model, unsigned seed);

/// A suite in which one case in fifty prints a label. The others ask for the status, or 10,000 would take an hour.
std::string long_suite(int cases);

}  // namespace dotproof::bench
