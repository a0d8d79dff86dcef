#include <opencv2/imgproc.hpp>

#include "harness/inspect/symbols/decode.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(barcode_photos_test)

/// GS1 General Specifications 5.2.2.4.2: the sixth digit says where the zeros were taken out.
std::string upc_e_in_full(const std::string& eight) {
  const std::string six = eight.substr(1, 6);
  const std::size_t kept = six[5] <= '2' ? 2 : std::min(six[5] - '0', 5);
  const std::string middle = six[5] <= '2' ? six.substr(5) + "0000" : six[5] <= '4' ? "00000" : "0000" + six.substr(5);
  return eight[0] + six.substr(0, kept) + middle + six.substr(kept, 5 - kept) + eight[7];
}

/// The corpus spells UPC as EAN-13, and DataBar with its application identifiers but no brackets.
std::string as_the_corpus_spells(const inspect::Decoded& decoded) {
  std::string data = decoded.data;
  if (decoded.symbology == "UPC-A") return "0" + data;
  if (decoded.symbology == "UPC-E") return "0" + upc_e_in_full(data);
  if (!decoded.symbology.starts_with("DataBar")) return data;
  std::erase_if(data, [](char byte) { return byte == '(' || byte == ')'; });
  return decoded.symbology != "DataBar Expanded" && data.size() == 14 ? "01" + data : data;
}

/// How many photographs decode once they are changed. Each that does must say what its text file says.
template <typename Change>
int photographs_read(Change change) {
  int read = 0;
  for (const auto& entry : std::filesystem::directory_iterator(shared("corpus/barcode-photos"))) {
    if (entry.path().extension() != ".png") continue;
    const std::optional<inspect::Decoded> decoded = inspect::decode_symbol(change(rig::read_image(entry.path())));
    BOOST_WARN_MESSAGE(decoded, entry.path() << " is not read");
    if (!decoded) continue;
    ++read;
    const std::string contents = read_file(std::filesystem::path(entry.path()).replace_extension(".txt"));
    BOOST_TEST(trimmed(as_the_corpus_spells(*decoded)) == trimmed(contents), entry.path() << ": " << decoded->data);
  }
  BOOST_TEST_MESSAGE(read << " photographs are read");
  return read;
}

// The DataBar photographs among these are the ones on which the packaged zxing aborts with its default settings.
BOOST_AUTO_TEST_CASE(at_least_30_of_the_33_photographs_decode_and_none_is_misread) {
  BOOST_TEST(photographs_read([](const cv::Mat1b& image) { return image; }) >= 30);
}

BOOST_AUTO_TEST_CASE(so_it_is_when_they_are_enlarged_and_askew) {
  const auto askew = [](const cv::Mat1b& image) {
    const int side = 3 * std::max(image.cols, image.rows) / 2;
    cv::Mat1d map = cv::getRotationMatrix2D(cv::Point2d(image.cols, image.rows) / 2, 110, 1.3);
    map(0, 2) += (side - image.cols) / 2.0;
    map(1, 2) += (side - image.rows) / 2.0;
    cv::Mat1b turned;
    cv::warpAffine(image, turned, map, {side, side}, cv::INTER_CUBIC, cv::BORDER_CONSTANT,
                   inspect::percentile(image, {}, 0.8));
    return turned;
  };
  BOOST_TEST(photographs_read(askew) >= 30);
}

BOOST_AUTO_TEST_CASE(noise_and_blank_paper_say_nothing) {
  cv::Mat1b noise(60, 100);
  cv::RNG(1).fill(noise, cv::RNG::UNIFORM, 0, 256);
  for (const cv::Mat1b& image :
       {noise, inspect::blurred(noise, 1.5), cv::Mat1b(40, 40, 255), cv::Mat1b(1, 1, std::uint8_t{0})})
    BOOST_TEST(!inspect::decode_symbol(image));
}

BOOST_AUTO_TEST_SUITE_END()
