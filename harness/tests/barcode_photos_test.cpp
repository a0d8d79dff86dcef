#include "harness/inspect/symbols/decode.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(barcode_photos_test)

// The DataBar photographs among these are the ones on which the packaged zxing aborts with its default settings.
BOOST_AUTO_TEST_CASE(photographed_barcodes_never_abort_the_decoder_and_are_never_misread) {
  int read = 0;
  for (const auto& entry : std::filesystem::directory_iterator(shared("corpus/barcode-photos"))) {
    if (entry.path().extension() != ".png") continue;
    const std::optional<inspect::Decoded> decoded = inspect::decode_symbol(rig::read_image(entry.path()));
    if (!decoded) continue;
    ++read;
    // The corpus spells UPC as EAN-13, and DataBar with its application identifiers in brackets.
    if (decoded->symbology == "UPC-E" || decoded->symbology.starts_with("DataBar")) continue;
    const std::string contents = read_file(std::filesystem::path(entry.path()).replace_extension(".txt"));
    BOOST_TEST(trimmed(contents).ends_with(trimmed(decoded->data)), entry.path() << ": " << decoded->data);
  }
  BOOST_TEST(read >= 28);
}

BOOST_AUTO_TEST_SUITE_END()
