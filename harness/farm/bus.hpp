#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "rig/system/descriptor.hpp"
#include "rig/system/error.hpp"

// What the farm needs of NATS JetStream. Any call may throw BusError, and may work again later.
namespace dotproof::farm {

class BusError : public rig::RigError {
 public:
  using RigError::RigError;
};

struct Server {
  std::string url;  ///< Or several, with commas. It may have a token, or a user and a password, before an @.
  std::filesystem::path credentials{};
  std::filesystem::path secret_file{};  ///< Holds a token, or USER:PASSWORD.
  std::filesystem::path authority{};
  std::filesystem::path certificate{};
  std::filesystem::path key{};

  /// The URL without its secrets.
  [[nodiscard]] std::string shown() const;
};

/// Then a queue drops the message. Without a limit, a server that was killed may wait for ever for the acknowledgement
/// of one that it has already deleted.
inline constexpr int most_deliveries = 10;

/// One that is given up without ack() comes again when its lease has run out.
class Delivery {
 public:
  [[nodiscard]] std::string_view bytes() const;
  /// 1 the first time.
  [[nodiscard]] int count() const;
  void ack() const;
  /// Somebody else may have it at once.
  void give_back() const;
  /// Renews the lease.
  void keep() const;

 private:
  friend class Queue;
  struct Handles;
  std::shared_ptr<Handles> handles_;
};

/// Messages of one subject, each of which goes to one of those who fetch.
class Queue {
 public:
  [[nodiscard]] std::optional<Delivery> fetch(rig::Millis wait) const;

 private:
  friend class Bus;
  friend class Delivery;
  struct Handles;
  std::shared_ptr<Handles> handles_;
};

/// Thread-safe. It reconnects by itself.
class Bus {
 public:
  /// Values by key, which the server forgets if they are not put again for so long.
  struct Table {
    const char* name;
    std::chrono::seconds memory;
  };
  struct Entry {
    std::string value;
    std::uint64_t revision;
    std::chrono::system_clock::time_point written;  ///< By the server's clock.
  };

  /// Throws InputError if the address or a file is wrong.
  explicit Bus(const Server& server);

  /// It takes the subjects that begin with its name and a dot, and keeps each message until that is acknowledged.
  void make_stream(const std::string& stream) const;
  void delete_stream(const std::string& stream) const;
  /// For the subject STREAM.NAME. With `in_order`, no message comes before the last has been acknowledged.
  void make_queue(const std::string& stream, const std::string& name, rig::Millis lease, bool in_order) const;
  [[nodiscard]] Queue queue(const std::string& stream, const std::string& name) const;
  /// The messages that wait, or that somebody has.
  [[nodiscard]] std::uint64_t backlog(const std::string& stream, const std::string& name) const;

  /// Returns when the server has stored it. One with an `id` that the server has lately seen is not stored again.
  void publish(const std::string& subject, std::string_view bytes, const std::string& id = "") const;
  [[nodiscard]] std::string last_of(const std::string& stream, const std::string& subject) const;
  /// How many bytes of ours surely fit in one message.
  [[nodiscard]] std::size_t chunk_size() const;

  void put(const Table& table, const std::string& key, const std::string& value) const;
  void erase(const Table& table, const std::string& key) const;
  [[nodiscard]] std::vector<Entry> entries(const Table& table) const;

 private:
  friend class Queue;
  struct Handles;
  std::shared_ptr<Handles> handles_;
};

}  // namespace dotproof::farm
