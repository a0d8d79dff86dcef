#pragma once

#include <string>

namespace dotproof::rig {

enum class Parity { none, odd, even };
enum class Flow { none, rts_cts, dtr_dsr, xon_xoff };

/// Of a serial port.
struct PortSettings {
  int baud = 115200;
  int data_bits = 8;
  Parity parity = Parity::none;
  int stop_bits = 1;
  Flow flow = Flow::none;

  [[nodiscard]] char parity_letter() const { return "NOE"[static_cast<int>(parity)]; }
  /// "9600 7O1"
  [[nodiscard]] std::string text() const {
    return std::to_string(baud) + ' ' + std::to_string(data_bits) + parity_letter() + std::to_string(stop_bits);
  }
  [[nodiscard]] double bytes_per_second() const {
    return 1.0 * baud / (1 + data_bits + (parity == Parity::none ? 0 : 1) + stop_bits);
  }
  friend bool operator==(const PortSettings&, const PortSettings&) = default;
};

}  // namespace dotproof::rig
