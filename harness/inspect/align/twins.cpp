#include "harness/inspect/align/twins.hpp"

#include <map>

#include "harness/inspect/match.hpp"
#include "harness/inspect/text/twin_sets.hpp"

namespace dotproof::inspect {
namespace {

constexpr int twin_reach = 3;  // Dots.
constexpr double least_twin_score = 0.88;
constexpr std::size_t cells_per_word = 5;
constexpr int relaxations = 60;
constexpr double glyph_error_dots = 0.3;  // A neighbour's ink at the rim of the cell pulls by about this much.
constexpr double word_error_dots = 0.25;
constexpr double glyph_offset_dots = 3;
constexpr std::size_t most_clans = 16;  // Each adds two unknowns to every fit.

struct Word {
  const RunImage* run;
  cv::Point2d centre{};
  int glyphs = 0;
  cv::Vec2d shift{};
  std::size_t leader = 0;  // A word that it hangs together with, or itself.
};

/// How far one glyph lies from one of its twins.
struct Link {
  std::size_t word;
  std::size_t character;
  cv::Vec2d shift;
  cv::Vec2d certainty;
};

/// Each link is the shift of its word plus an offset of its character. Takes turns to fit the one and the other.
void relax(const std::vector<Link>& links, std::size_t characters, std::vector<Word>& words) {
  std::vector<cv::Vec2d> offsets(characters);
  for (int round = 0; round < 2 * relaxations; ++round) {
    const bool of_words = round % 2 == 1;
    std::vector<cv::Vec2d> sums(of_words ? words.size() : characters);
    std::vector<cv::Vec2d> weights(sums.size(), {1e-3, 1e-3});
    for (const Link& link : links) {
      const cv::Vec2d miss = link.shift - words[link.word].shift - offsets[link.character];
      const std::size_t at = of_words ? link.word : link.character;
      for (int axis = 0; axis < 2; ++axis) {
        const double weight = link.certainty[axis] / (1 + std::pow(miss[axis] / glyph_error_dots, 2));
        sums[at][axis] += weight * miss[axis];
        weights[at][axis] += weight;
      }
    }
    for (std::size_t i = 0; i < sums.size(); ++i)
      (of_words ? words[i].shift : offsets[i]) += cv::Vec2d(sums[i][0] / weights[i][0], sums[i][1] / weights[i][1]);
  }
}

std::size_t leader_of(std::vector<Word>& words, std::size_t word) {
  while (words[word].leader != word) word = words[word].leader = words[words[word].leader].leader;
  return word;
}

/// The sets of words that hang together, the largest first.
std::vector<std::vector<const Word*>> clans_of(const std::vector<Link>& links, std::vector<Word>& words) {
  for (std::size_t i = 1; i < links.size(); ++i) {
    if (links[i].character == links[i - 1].character)
      words[leader_of(words, links[i].word)].leader = leader_of(words, links[i - 1].word);
  }
  std::vector<std::vector<const Word*>> clans(words.size());
  for (std::size_t i = 0; i < words.size(); ++i) clans[leader_of(words, i)].push_back(&words[i]);
  std::erase_if(clans, [](const auto& clan) { return clan.size() < 2; });
  std::ranges::stable_sort(clans, std::greater<>(), [](const auto& clan) { return clan.size(); });
  clans.resize(std::min(clans.size(), most_clans));
  return clans;
}

}  // namespace

std::vector<Landmark> twin_landmarks(const std::vector<RunImage>& runs, const Layer& seen, const Warp& warp,
                                     int first_group) {
  const Layer smooth{blurred(seen.pixels, 0.7), seen.extent};
  const std::vector<std::vector<Twin>> sets = twin_sets(runs);
  std::vector<Word> words;
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> numbers;
  std::vector<Link> links;
  for (std::size_t character = 0; character < sets.size(); ++character) {
    const std::vector<Twin>& twins = sets[character];
    const cv::Mat1b pattern = smooth.cut(twins[twins.size() / 2].box);
    std::vector<std::pair<Twin, Match>> found;
    for (const Twin& twin : twins) {
      const Match match = find_pattern(smooth.cut(twin.box.grown(twin_reach)), pattern);
      if (match.score >= least_twin_score) found.emplace_back(twin, match);
    }
    for (std::size_t i = 0; found.size() > 1 && i < found.size(); ++i) {
      const auto& [twin, match] = found[i];
      const auto [number, is_new] = numbers.try_emplace({twin.run, twin.cell / cells_per_word}, words.size());
      if (is_new) words.push_back({.run = &runs[twin.run], .leader = words.size()});
      Word& word = words[number->second];
      word.centre += cv::Point2d(twin.box.x + twin.box.width / 2.0, twin.box.y + twin.box.height / 2.0);
      ++word.glyphs;
      links.push_back({number->second, character, match.shift, {match.certainty(0, 0), match.certainty(1, 1)}});
    }
  }
  relax(links, sets.size(), words);

  std::vector<Landmark> landmarks;
  for (const std::vector<const Word*>& clan : clans_of(links, words)) {
    for (const Word* word : clan) {
      const cv::Point2d dot = word->centre / word->glyphs;
      Landmark& landmark =
          landmarks.emplace_back(Landmark{dot, warp(dot + cv::Point2d(word->shift)), cv::Matx22d::eye()});
      landmark.error_dots = std::max(word_error_dots, 1.5 * glyph_error_dots / std::sqrt(word->glyphs));
      landmark.levers[1] = {first_group, cv::Matx22d::eye() * glyph_offset_dots};
      landmark.part = static_cast<int>(word->run->index());
    }
    ++first_group;
  }
  return landmarks;
}

}  // namespace dotproof::inspect
