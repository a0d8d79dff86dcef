#include <iostream>

#include "rig/cli/channel.hpp"

int main(int count, char** words) {
  using namespace dotproof::rig::cli;
  const std::vector<std::string> arguments(words + 1, words + count);
  if (arguments.size() < 2) {
    std::cerr << "dotproof-capture holds a scanner or a camera for dotproof, and is not run by hand.\n";
    return 2;
  }
  open_channel();
  const bool is_listing = arguments[0] == "scanners";
  Settings settings;
  for (std::size_t i = is_listing ? 1 : 2; i < arguments.size(); ++i) {
    const std::size_t equals = arguments[i].find('=');
    settings.emplace_back(arguments[i].substr(0, equals), arguments[i].substr(equals + 1));
  }
  try {
    if (is_listing) list_scanners(settings);
    if (arguments[0] == "scanner") serve_scanner(arguments[1], settings);
    if (arguments[0] == "camera") serve_camera(arguments[1], settings);
  } catch (const std::exception& error) {
    say(std::string("error ") + error.what());
    return 1;
  }
  return 0;
}
