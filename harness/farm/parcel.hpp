#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>

// A result travels as a parcel: its files in chunks, each with its SHA-256, and then a list of them with theirs.
namespace dotproof::farm {

struct Parcel {
  std::string kind;                                      ///< "case", "health" or "station"
  std::string record;                                    ///< As JSON.
  std::map<std::string, std::filesystem::path> files{};  ///< By name.
};

/// `send` gets each message, and an id for it.
void pack(const Parcel& parcel, std::size_t chunk_size,
          const std::function<void(const std::string&, const std::string&)>& send);

/// Puts parcels together from their messages, in a folder. It keeps nothing in memory, so another can carry on.
class Unpacker {
 public:
  explicit Unpacker(std::filesystem::path folder) : folder_(std::move(folder)) {}

  /// Calls `take` if the message completes a parcel, whose files last until that returns. Their names are harmless.
  /// Throws InputError if the folder cannot be written, and another std::exception if the message or its parcel is
  /// damaged.
  void add(std::string_view message, const std::function<void(const Parcel&)>& take) const;
  void clear() const;

 private:
  std::filesystem::path folder_;
};

}  // namespace dotproof::farm
