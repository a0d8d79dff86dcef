#include "harness/run/schedule/judges.hpp"

#include <opencv2/core/utility.hpp>

namespace dotproof::run {

Judges::Judges() {
  // OpenCV's count keeps to a container's share of the cores.
  for (int i = 0; i < std::max(cv::getNumberOfCPUs(), 1); ++i) threads_.emplace_back([this] { serve(); });
}

Judges::~Judges() {
  const std::scoped_lock lock(mutex_);
  is_ending_ = true;
  changed_.notify_all();
}

void Judges::add(std::function<void()> work) {
  const std::scoped_lock lock(mutex_);
  waiting_.push_back(std::move(work));
  changed_.notify_one();
}

void Judges::serve() {
  while (true) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return is_ending_ || !waiting_.empty(); });
    if (waiting_.empty()) return;
    const std::function<void()> work = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    work();
  }
}

}  // namespace dotproof::run
