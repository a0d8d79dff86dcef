#include <complex>
#include <map>
#include <opencv2/imgproc.hpp>

#include "harness/inspect/layer.hpp"
#include "harness/inspect/symbols/bars/decoders.hpp"
#include "harness/inspect/symbols/bars/widths.hpp"
#include "harness/inspect/symbols/decode.hpp"

// What decode_symbol() tries when the readers find nothing in an image as it is.
namespace dotproof::inspect {
namespace {

constexpr int most_side_pixels = 640;  // Before any enlarging. It keeps the time of giving up to a few seconds.

/// In shares of the paper nearby, stretched over all the greys.
cv::Mat1b evenly_lit(const cv::Mat1b& image) {
  const int reach = std::max(std::max(image.cols, image.rows) / 8, 3);
  cv::Mat1b paper;
  cv::blur(morphed(blurred(image, 1), cv::MORPH_CLOSE, {reach, reach}), paper, {reach, reach});
  cv::Mat1b even;
  cv::divide(image, paper, even, 240);
  const int ink = percentile(even, {}, 0.02);
  const double gain = 255.0 / std::max(percentile(even, {}, 0.9) - ink, 1);
  even.convertTo(even, CV_8U, gain, -gain * ink);
  return even;
}

/// Enlarged and turned about its middle, on white with room for a quiet zone.
cv::Mat1b posed(const cv::Mat1b& image, double scale, double degrees) {
  const cv::Point2f middle(cv::Point2d(image.cols, image.rows) / 2);
  const cv::Size2f turned_size =
      cv::RotatedRect(middle, image.size(), static_cast<float>(degrees)).boundingRect2f().size();
  const cv::Size size(cv::Size2d(turned_size) * (1.2 * scale) + cv::Size2d(8, 8));
  cv::Mat1d map = cv::getRotationMatrix2D(middle, degrees, scale);
  map(0, 2) += size.width / 2.0 - middle.x;
  map(1, 2) += size.height / 2.0 - middle.y;
  cv::Mat1b result;
  cv::warpAffine(scale < 1 ? blurred(image, 0.4 / scale) : image, result, map, size, cv::INTER_CUBIC,
                 cv::BORDER_CONSTANT, 255);
  return result;
}

/// How far the strongest edges are turned from the nearest axis, in degrees.
double skew_of(const cv::Mat1b& image) {
  cv::Mat across;
  cv::Mat down;
  cv::spatialGradient(blurred(image, 1), across, down);
  // An edge's direction is taken four times over, so that all four sides of a square agree.
  std::complex<double> sum;
  for (int i = 0; i < static_cast<int>(image.total()); ++i) {
    const std::complex<double> slope(across.at<std::int16_t>(i), down.at<std::int16_t>(i));
    sum += slope * slope * slope * slope / (std::norm(slope) + 1);
  }
  return std::arg(sum) / 4 * 180 / CV_PI;
}

/// The corners at which the four longest sides of a convex outline meet.
std::optional<std::vector<cv::Point2f>> corners_of(const std::vector<cv::Point>& hull) {
  std::vector<cv::Point> outline;
  cv::approxPolyDP(hull, outline, 0.005 * cv::arcLength(hull, true), true);
  std::vector<std::pair<cv::Point2d, cv::Point2d>> sides;  // A start and a direction.
  for (std::size_t i = 0; i < outline.size(); ++i)
    sides.emplace_back(outline[i], outline[(i + 1) % outline.size()] - outline[i]);
  if (sides.size() < 4) return std::nullopt;
  while (sides.size() > 4)
    sides.erase(std::ranges::min_element(sides, {}, [](const auto& side) { return cv::norm(side.second); }));
  std::vector<cv::Point2f> corners;
  for (std::size_t i = 0; i < 4; ++i) {
    const auto& [start, way] = sides[i];
    const auto& [next_start, next_way] = sides[(i + 1) % 4];
    const double turn = way.cross(next_way);
    if (turn < 0.5 * cv::norm(way) * cv::norm(next_way)) return std::nullopt;
    corners.emplace_back(start + way * ((next_start - start).cross(next_way) / turn));
  }
  return corners;
}

/// The largest body of ink alone, as if seen from straight above. zxing seeks Aztec Code and Data Matrix only at the
/// centre, and follows their perspective only roughly.
std::optional<cv::Mat1b> squared_up(const cv::Mat1b& image) {
  const int gap = std::max(std::min(image.cols, image.rows) / 16, 3);
  std::vector<std::vector<cv::Point>> bodies;
  cv::findContours(gaps_closed(cv::Mat1b(image < 128), {gap, gap}), bodies, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
  if (bodies.empty()) return std::nullopt;
  std::vector<cv::Point> hull;
  cv::convexHull(*std::ranges::max_element(bodies, {}, [](const auto& body) { return cv::contourArea(body); }), hull);
  const std::optional<std::vector<cv::Point2f>> corners = corners_of(hull);
  if (!corners) return std::nullopt;
  const auto width = static_cast<float>(cv::norm(corners->at(1) - corners->at(0)));
  const auto height = static_cast<float>(cv::norm(corners->at(2) - corners->at(1)));
  const auto rim = static_cast<float>(gap);
  const std::vector<cv::Point2f> square{
      {rim, rim}, {rim + width, rim}, {rim + width, rim + height}, {rim, rim + height}};
  cv::Mat1b result;
  cv::warpPerspective(image, result, cv::getPerspectiveTransform(*corners, square),
                      {cvRound(width) + 2 * gap, cvRound(height) + 2 * gap}, cv::INTER_CUBIC, cv::BORDER_CONSTANT, 255);
  return result;
}

/// Neither library reads DataBar Limited. It is sought among the bars of some level bands, from both ends.
std::optional<Decoded> as_databar_limited(const cv::Mat1b& image) {
  constexpr int bands = 12;
  constexpr std::ptrdiff_t limited_edges = 46;
  const Sampler darkness(cv::Mat1b(~image), {});
  const cv::Size2d band(1.0 * image.cols / view_scale, 1.0 * image.rows / view_scale / bands);
  for (int i = 0; i < bands; ++i) {
    const std::vector<double> edges = find_bar_edges(darkness, {{0, i * band.height}, band});
    for (auto from = edges.begin(); edges.end() - from >= limited_edges; from += 2) {
      std::vector<int> units = Bars::between({from, from + limited_edges}, false).value().units;
      for (const Rotation rotation : {Rotation::none, Rotation::half}) {
        if (const std::optional<std::string> data = decode_databar_limited(units))
          return Decoded{std::string(name_of(Symbology::databar_limited)), *data, "", rotation};
        std::reverse(units.begin(), units.end());
      }
    }
  }
  return std::nullopt;
}

/// As it is, sharpened, and each of those cut at one threshold and at that of its surroundings.
std::vector<cv::Mat1b> renderings_of(const cv::Mat1b& image, double scale) {
  cv::Mat1b sharp;
  cv::addWeighted(image, 2.5, blurred(image, std::max(1.5 * scale, 1.0)), -1.5, 0, sharp);
  std::vector<cv::Mat1b> all{image, sharp};
  for (const cv::Mat1b& grey : {image, sharp}) {
    cv::threshold(grey, all.emplace_back(), 0, 255, cv::THRESH_BINARY | cv::THRESH_OTSU);
    cv::adaptiveThreshold(grey, all.emplace_back(), 255, cv::ADAPTIVE_THRESH_MEAN_C, cv::THRESH_BINARY,
                          2 * cvRound(10 * scale + 2) + 1, 8);
  }
  return all;
}

bool is_among(const Decoded& decoded, std::initializer_list<Symbology> some) {
  return std::ranges::any_of(some, [&decoded](Symbology each) { return decoded.symbology == name_of(each); });
}

/// A line that leaves an ITF by its top or bottom can show a shorter one, and a few bars of anything can look like a
/// short ITF or Codabar. Neither has a check.
bool is_easily_misread(const Decoded& decoded) {
  return is_among(decoded, {Symbology::itf, Symbology::codabar});
}

/// Among many tries a weak check lets a misreading through, but seldom the same one several times.
class Ballot {
 public:
  /// Whether that settles it.
  bool add(const Decoded& decoded) {
    using enum Symbology;
    constexpr int votes_needed = 3;
    constexpr int votes_for_short = 12;  // As many as two poses give.
    constexpr std::size_t shortest_trusted = 6;
    if (is_among(decoded, {qr, data_matrix, aztec, pdf417, maxicode})) return true;
    const int votes = ++votes_[decoded.symbology + " " + decoded.data];
    return votes >=
           (is_easily_misread(decoded) && decoded.data.size() < shortest_trusted ? votes_for_short : votes_needed);
  }

 private:
  std::map<std::string, int> votes_;
};

/// An ITF is trusted only where it is seen whole and level.
std::optional<Decoded> in_many_ways(const cv::Mat1b& image, double degrees, bool trusts_itf, Ballot& ballot) {
  const double fit = std::min(1.0 * most_side_pixels / std::max(image.cols, image.rows), 1.0);
  for (const double scale : {fit, 2 * fit, 3 * fit, fit / 2}) {
    const cv::Mat1b pose = posed(image, scale, degrees);
    for (const cv::Mat1b& rendering : renderings_of(pose, scale)) {
      std::optional<Decoded> decoded = with_zxing(rendering, false);
      if (!decoded) decoded = with_zbar(rendering);
      if (decoded && (trusts_itf || !is_among(*decoded, {Symbology::itf})) && ballot.add(*decoded)) return decoded;
    }
    if (std::optional<Decoded> decoded = as_databar_limited(pose)) return decoded;
    if (std::optional<Decoded> decoded = as_databar_limited(turned(pose, Rotation::quarter))) return decoded;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Decoded> decode_symbol(const cv::Mat1b& image) {
  if (std::optional<Decoded> decoded = decode_crop(image); decoded && !is_easily_misread(*decoded)) return decoded;
  if (std::min(image.cols, image.rows) < 3) return std::nullopt;
  const cv::Mat1b even = evenly_lit(image);
  const double skew = skew_of(even);
  Ballot ballot;
  if (std::optional<Decoded> decoded = in_many_ways(even, skew, true, ballot)) return decoded;
  if (const std::optional<cv::Mat1b> body = squared_up(even)) {
    if (std::optional<Decoded> decoded = in_many_ways(*body, 0, false, ballot)) return decoded;
  }
  // The skew is misjudged where the background has stronger lines than the symbol.
  return std::abs(skew) < 1 ? std::nullopt : in_many_ways(even, 0, false, ballot);
}

}  // namespace dotproof::inspect
