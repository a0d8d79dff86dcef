#pragma once

#include <functional>
#include <opencv2/core/mat.hpp>
#include <string>
#include <vector>

// dotproof-capture talks to dotproof in lines on its standard output: any lines of a listing, then "ready"; for each
// byte on its standard input, "empty" or "image WIDTH HEIGHT" and the grey pixels; at any time "error CAUSE", its last.
namespace dotproof::rig::cli {

using Settings = std::vector<std::pair<std::string, std::string>>;

/// Keeps standard output for the conversation. What a library prints goes to standard error from here on.
void open_channel();
void say(std::string line);

/// Says "ready", and answers each request until the input ends. `after` runs once an answer is out, so that an image
/// is not lost if it hangs.
void serve(const std::function<cv::Mat1b()>& image, const std::function<void()>& after);

// Each throws std::runtime_error with the cause.
void list_scanners(const Settings& settings);
void serve_scanner(const std::string& device, const Settings& settings);
void serve_camera(const std::string& device, const Settings& settings);

}  // namespace dotproof::rig::cli
