#pragma once

#include <cstdio>
#include <iterator>
#include <sstream>

#include "reference/tests/support.hpp"

namespace dotproof {

/// One array of what a BWIPP encoder returns: "sbs" for the widths of bars and spaces, "bhs" for heights, "pixs" for
/// modules.
inline std::vector<double> bwipp(const std::string& encoder, const std::string& data, const std::string& options,
                                 const std::string& array) {
  const std::string command = "gs -q -dNODISPLAY -dBATCH /usr/share/libpostscriptbarcode/barcode.ps -c '(" + data +
                              ") (dontdraw " + options + ") /" + encoder +
                              " /uk.co.terryburton.bwipp findresource exec /" + array + " get {=} forall'";
  const std::unique_ptr<FILE, decltype(&pclose)> pipe(popen(command.c_str(), "r"), &pclose);
  std::string output;
  for (int byte = std::fgetc(pipe.get()); byte != EOF; byte = std::fgetc(pipe.get())) output += static_cast<char>(byte);
  std::istringstream stream(output);
  std::vector<double> values{std::istream_iterator<double>(stream), {}};
  BOOST_REQUIRE_MESSAGE(!values.empty(), encoder << ": " << output);
  return values;
}

inline Bitmap bwipp_modules(const std::string& encoder, const std::string& data, const std::string& options,
                            int width) {
  const std::vector<double> values = bwipp(encoder, data, options, "pixs");
  Bitmap modules({width, static_cast<int>(values.size()) / width});
  for (int i = 0; i < std::ssize(values); ++i) modules.set(i % width, i / width, values[i] > 0);
  return modules;
}

}  // namespace dotproof
