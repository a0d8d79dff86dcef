#include "harness/inspect/text/dot_model.hpp"

#include "harness/inspect/tone.hpp"

namespace dotproof::inspect {
namespace {

constexpr double usual_heat_spread = 0.3;
// A neighbourhood's own mean counts half against the curve through all of them when it has been seen this often.
constexpr double half_trusted = 8;
constexpr double least_gain = 0.8;  // The head's blocks differ by up to 9%, and the light by a little more.
constexpr double most_gain = 1.15;
// A change that shows less than this, as a lone dot's may, is not read back: paper's grain does as much.
constexpr double faintest_change = 0.04;
constexpr int most_passes = 6;

}  // namespace

DotModel::DotModel(double blur_dots) {
  // Tone is S-shaped: thin ink prints lighter than its share, and dense ink darker.
  for (int code = 0; code < neighbourhoods; ++code) {
    const double share = black_share(code, std::hypot(blur_dots, usual_heat_spread));
    darkness_.at(code) = static_cast<float>(std::clamp(1.25 * share - 0.08, 0.0, 1.0));
  }
}

DotModel DotModel::fitted(const std::vector<const DotPatch*>& patches, double blur_dots) {
  std::array<double, neighbourhoods> counts{};
  std::array<double, neighbourhoods> means{};
  for (const DotPatch* patch : patches) {
    const cv::Mat1b codes = neighbourhood_of(patch->dots);
    for (int y = 0; y < codes.rows; ++y) {
      const std::uint8_t* const code = codes[y];
      const float* const darkness = patch->darkness[y];
      for_each_set(patch->judged[y], codes.cols, [&](int x) {
        ++counts[code[x]];
        means[code[x]] += darkness[x];
      });
    }
  }
  for (int code = 0; code < neighbourhoods; ++code) means.at(code) /= std::max(counts.at(code), 1.0);
  // The line through the neighbourhoods' means, for the spread that suits them best.
  DotModel model(blur_dots);
  double least_error = std::numeric_limits<double>::max();
  for (int step = 0; step < 12; ++step) {
    const double spread = 0.35 + 0.05 * step;
    cv::Matx22d normal = cv::Matx22d::eye() * 1e-3;
    cv::Vec2d products;
    double squares = 0;
    for (int code = 1; code + 1 < neighbourhoods; ++code) {
      const double weight = counts.at(code) / (counts.at(code) + half_trusted);
      const cv::Vec2d row{1, black_share(code, spread)};
      normal += row * row.t() * weight;
      products += row * (weight * means.at(code));
      squares += weight * means.at(code) * means.at(code);
    }
    const cv::Vec2d line = normal.solve(products, cv::DECOMP_LU);
    if (squares - line.dot(products) >= least_error || normal(0, 0) < half_trusted) continue;
    least_error = squares - line.dot(products);
    for (int code = 0; code < neighbourhoods; ++code)
      model.darkness_.at(code) =
          static_cast<float>(std::clamp(line[0] + line[1] * black_share(code, spread), 0.0, 1.0));
  }
  for (int code = 0; code < neighbourhoods; ++code) {
    float& darkness = model.darkness_.at(code);
    darkness += static_cast<float>((means.at(code) - darkness) * counts.at(code) / (counts.at(code) + half_trusted));
  }
  return model;
}

cv::Mat1f DotModel::predict(const cv::Mat1b& dots) const {
  const cv::Mat1b codes = neighbourhood_of(dots);
  cv::Mat1f darkness(dots.size());
  std::transform(codes[0], codes[0] + codes.total(), darkness[0], [this](int code) { return darkness_[code]; });
  return darkness;
}

double DotModel::misfit(const DotPatch& patch) const {
  constexpr int in_a_line = neighbourhood_weights[1][1] + 2 * neighbourhood_weights[0][1];
  return cv::norm(patch.darkness, predict(patch.dots), cv::NORM_L2SQR, patch.judged) /
         std::pow(std::max(darkness_[in_a_line], 0.2F), 2);
}

int DotModel::read_back(DotPatch& patch, double margin, double smoothness) const {
  const cv::Mat1b before = patch.dots.clone();
  cv::Mat1b codes = neighbourhood_of(patch.dots);
  const auto around = [](int x, int y, const auto& visit) {
    for (int dy = -1; dy <= 1; ++dy) {
      for (int dx = -1; dx <= 1; ++dx) visit(x + dx, y + dy, neighbourhood_weights[dy + 1][dx + 1]);
    }
  };
  // The surest changes go first, so that a dot is not turned to make up for its neighbour.
  for (int pass = 0; pass < most_passes; ++pass) {
    const double wanted = margin + std::max(2 - pass, 0) * 0.5;
    bool has_changed = false;
    for (int y = 1; y + 1 < codes.rows; ++y) {
      for (int x = 1; x + 1 < codes.cols; ++x) {
        if (patch.judged(y, x) == 0) continue;
        const int sign = patch.dots(y, x) != 0 ? -1 : 1;
        double along = 0;
        double energy = 0;
        around(x, y, [&](int column, int row, int weight) {
          const float now = darkness_[codes(row, column)];
          const double change =
              patch.judged(row, column) == 0 ? 0 : darkness_[codes(row, column) + sign * weight] - now;
          along += change * (patch.darkness(row, column) - now);
          energy += change * change;
        });
        const int black_beside = codes(y, x) % 45 / 15 + codes(y, x) % 15 / 5;
        if (2 * along - energy - smoothness * sign * (4 - 2 * black_beside) <=
            std::max(wanted * energy, faintest_change * (margin + 0.1)))
          continue;
        has_changed = true;
        patch.dots(y, x) = sign > 0 ? 255 : 0;
        around(x, y, [&](int column, int row, int weight) {
          codes(row, column) = static_cast<std::uint8_t>(codes(row, column) + sign * weight);
        });
      }
    }
    if (!has_changed && pass >= 2) break;
  }
  return cv::countNonZero(before != patch.dots);
}

cv::Point2d DotModel::lay_on(DotPatch& patch, const Layer& view, Box box, cv::Point2d shift, double play) const {
  constexpr int steps = 3;
  const cv::Mat1f wanted = predict(patch.dots);
  const cv::Point2d start = shift;
  for (int step = 0;; ++step) {
    patch.darkness = sample_dots(view, box, shift);
    cv::Matx22d normal = cv::Matx22d::eye() * 0.1;
    cv::Vec2d gradient;
    double product = 1e-6;
    double square = 1e-6;
    for (int y = 1; y + 1 < wanted.rows; ++y) {
      for (int x = 1; x + 1 < wanted.cols; ++x) {
        if (patch.judged(y, x) == 0) continue;
        const cv::Vec2d slope{(wanted(y, x + 1) - wanted(y, x - 1)) / 2, (wanted(y + 1, x) - wanted(y - 1, x)) / 2};
        normal += slope * slope.t();
        gradient += slope * static_cast<double>(wanted(y, x) - patch.darkness(y, x));
        product += wanted(y, x) * patch.darkness(y, x);
        square += wanted(y, x) * wanted(y, x);
      }
    }
    if (step == steps || play == 0) {
      patch.darkness /= std::clamp(product / square, least_gain, most_gain);
      return shift;
    }
    const cv::Point2d moved = shift + cv::Point2d(normal.solve(gradient, cv::DECOMP_LU)) - start;
    shift = start + cv::Point2d(std::clamp(moved.x, -play, play), std::clamp(moved.y, -play, play));
  }
}

cv::Mat1f sample_dots(const Layer& view, Box box, cv::Point2d shift) {
  const cv::Point2d first =
      (shift + cv::Point2d(box.x - view.extent.x + 0.5, box.y - view.extent.y + 0.5)) * view.scale -
      cv::Point2d(0.5, 0.5);
  const cv::Point corner{cvFloor(first.x), cvFloor(first.y)};
  const auto right = static_cast<float>(first.x - corner.x);
  const auto down = static_cast<float>(first.y - corner.y);
  cv::Mat1f samples(box.height, box.width, 0.F);
  for (int y = 0; y < box.height; ++y) {
    const int row = corner.y + y * view.scale;
    for (int x = 0; row >= 0 && row + 1 < view.pixels.rows && x < box.width; ++x) {
      const int column = corner.x + x * view.scale;
      if (column < 0 || column + 1 >= view.pixels.cols) continue;
      const auto between = [&](const std::uint8_t* pixels) {
        return (1 - right) * static_cast<float>(pixels[column]) + right * static_cast<float>(pixels[column + 1]);
      };
      samples(y, x) = ((1 - down) * between(view.pixels[row]) + down * between(view.pixels[row + 1])) / 255;
    }
  }
  return samples;
}

}  // namespace dotproof::inspect
