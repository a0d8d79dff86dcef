#include "harness/inspect/text/gallery.hpp"

// The assembler takes in these five megabytes at once, where the compiler would take long over them as a literal.
asm(".pushsection .rodata\n"
    ".balign 32\n"
    "dotproof_gallery_start:\n"
    ".incbin \"" DOTPROOF_GALLERY
    "\"\n"
    "dotproof_gallery_end:\n"
    ".popsection");
extern "C" const char dotproof_gallery_start[];
extern "C" const char dotproof_gallery_end[];

namespace dotproof::inspect {

const Gallery& Gallery::built_in() {
  static const Gallery gallery = unpacked({dotproof_gallery_start, dotproof_gallery_end});
  return gallery;
}

}  // namespace dotproof::inspect
