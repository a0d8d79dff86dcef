#include "rig/system/tuning.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <opencv2/core/utility.hpp>

namespace dotproof::rig {

void tune_for_images() {
  // Sheets are judged side by side. Threads within one filter would only add to the CPU time.
  cv::setNumThreads(0);

  // Images come and go all the time, and fresh pages from the kernel cost more than the work on them. So they come
  // from one heap, which keeps what a few sheets need, and which has huge pages where the kernel gives them.
  constexpr int kept_bytes = 256 << 20;
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, kept_bytes);
  mallopt(M_TOP_PAD, kept_bytes / 2);
  char* const start = static_cast<char*>(sbrk(0));
  // More than the heap has free, so that it grows. Nothing is resident until it is used.
  void* volatile const block = std::malloc(16 << 20);
  madvise(start, static_cast<char*>(sbrk(0)) - start, MADV_HUGEPAGE);
  std::free(block);
  mallopt(M_TOP_PAD, 1 << 20);
}

}  // namespace dotproof::rig
