#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace dotproof::run {

/// A thread for each core, on which all stations have their paper judged. They finish their work before they end.
class Judges {
 public:
  Judges();
  Judges(const Judges&) = delete;
  Judges& operator=(const Judges&) = delete;
  Judges(Judges&&) = delete;
  Judges& operator=(Judges&&) = delete;
  ~Judges();

  /// `work` must not throw.
  void add(std::function<void()> work);

 private:
  void serve();

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::function<void()>> waiting_;
  bool is_ending_ = false;
  std::vector<std::jthread> threads_;
};

}  // namespace dotproof::run
