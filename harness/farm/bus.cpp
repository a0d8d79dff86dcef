#include "harness/farm/bus.hpp"

#include <fmt/core.h>
#include <nats/nats.h>

#include <algorithm>
#include <csignal>
#include <functional>
#include <map>
#include <mutex>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::farm {
namespace {

constexpr rig::Millis request_wait{3000};
constexpr rig::Millis reconnect_wait{500};
constexpr rig::Millis ping_interval{5000};
// A run that nobody resumes must not fill the server.
constexpr std::chrono::hours stream_memory{7 * 24};
constexpr std::size_t largest_chunk = 256U << 10U;

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

std::int64_t nanoseconds(std::chrono::nanoseconds time) {
  return time.count();
}

void require(natsStatus status, std::string_view what) {
  if (status == NATS_OK) return;
  natsStatus last = NATS_OK;
  const char* const details = nats_GetLastError(&last);
  std::string_view cause = last == status && details != nullptr ? details : natsStatus_GetText(status);
  // The library begins with its own file and line.
  if (const std::size_t end = cause.find("): "); cause.starts_with('(') && end != std::string_view::npos)
    cause.remove_prefix(end + 3);
  throw BusError(fmt::format("{}: {}", what, cause));
}

/// The URLs without what they have before an @, which goes to `secret`.
std::vector<std::string> plain_urls(std::string url, std::string& secret) {
  std::vector<std::string> urls;
  // A password may hold any character, so all up to the last @ is taken for secret.
  if (const std::size_t at = url.rfind('@'); at != std::string::npos) {
    const std::size_t scheme = url.find("://");
    const std::size_t start = scheme < at ? scheme + 3 : 0;
    secret = url.substr(start, at - start);
    url.erase(start, at + 1 - start);
  }
  for (const std::string_view part : split(url, ',')) urls.emplace_back(trimmed(part));
  return urls;
}

void set_identity(natsOptions* options, const Server& server, std::string secret) {
  if (!server.secret_file.empty()) secret = trimmed(read_file(server.secret_file));
  const std::size_t colon = secret.find(':');
  if (colon != std::string::npos) {
    require(natsOptions_SetUserInfo(options, secret.substr(0, colon).c_str(), secret.substr(colon + 1).c_str()),
            "the password");
  } else if (!secret.empty()) {
    require(natsOptions_SetToken(options, secret.c_str()), "the token");
  }
  for (const std::filesystem::path& file : {server.credentials, server.authority, server.certificate, server.key}) {
    if (!file.empty()) read_file(file);
  }
  if (!server.credentials.empty())
    require(natsOptions_SetUserCredentialsFromFiles(options, server.credentials.c_str(), nullptr),
            server.credentials.string());
  if (server.url.starts_with("tls://") || !server.authority.empty() || !server.certificate.empty())
    require(natsOptions_SetSecure(options, true), "TLS");
  if (!server.authority.empty())
    require(natsOptions_LoadCATrustedCertificates(options, server.authority.c_str()), server.authority.string());
  if (!server.certificate.empty())
    require(natsOptions_LoadCertificatesChain(options, server.certificate.c_str(), server.key.c_str()),
            server.certificate.string());
}

Owned<natsOptions> options_for(const Server& server) {
  std::string secret;
  const std::vector<std::string> urls = plain_urls(server.url, secret);
  std::vector<const char*> pointers;
  for (const std::string& url : urls) {
    if ((!url.starts_with("nats://") && !url.starts_with("tls://")) || url.ends_with("://"))
      throw InputError(fmt::format("--server: \"{}\" is not nats://HOST:PORT or tls://HOST:PORT", url));
    pointers.push_back(url.c_str());
  }
  natsOptions* made = nullptr;
  require(natsOptions_Create(&made), "NATS");
  Owned<natsOptions> options(made, natsOptions_Destroy);
  try {
    require(natsOptions_SetServers(made, pointers.data(), static_cast<int>(pointers.size())), "--server");
    set_identity(made, server, secret);
  } catch (const BusError& error) {
    throw InputError(error.what());
  }
  natsOptions_SetName(made, "dotproof");
  natsOptions_SetMaxReconnect(made, -1);
  natsOptions_SetReconnectWait(made, reconnect_wait.count());
  natsOptions_SetPingInterval(made, ping_interval.count());
  natsOptions_SetSendAsap(made, true);
  // Without a handler the library prints; every call of ours reports its own failure.
  natsOptions_SetErrorHandler(
      made, [](natsConnection*, natsSubscription*, natsStatus, void*) {}, nullptr);
  return options;
}

}  // namespace

std::string Server::shown() const {
  std::string secret;
  return join(plain_urls(url, secret), ",");
}

struct Bus::Handles {
  Owned<natsConnection> connection{nullptr, natsConnection_Destroy};
  Owned<jsCtx> stream{nullptr, jsCtx_Destroy};
  std::mutex mutex;
  std::map<std::string, std::shared_ptr<kvStore>> tables;

  /// A request that waited in the client's buffer would reach the server long after its time.
  [[nodiscard]] jsCtx* online() const {
    if (natsConnection_Status(connection.get()) != NATS_CONN_STATUS_CONNECTED)
      throw BusError("the server cannot be reached");
    return stream.get();
  }

  /// A table is opened anew after a failure, as the server may have come back without it.
  void with(const Table& table, const std::function<natsStatus(kvStore*)>& work) {
    jsCtx* const context = online();
    const std::scoped_lock lock(mutex);
    std::shared_ptr<kvStore> store = std::exchange(tables[table.name], nullptr);
    if (!store) {
      kvConfig config;
      kvConfig_Init(&config);
      config.Bucket = table.name;
      config.TTL = nanoseconds(table.memory);
      kvStore* made = nullptr;
      if (js_KeyValue(&made, context, table.name) != NATS_OK)
        require(js_CreateKeyValue(&made, context, &config), "JetStream (is the server started with -js?)");
      store.reset(made, kvStore_Destroy);
    }
    require(work(store.get()), table.name);
    tables[table.name] = store;
  }
};

struct Queue::Handles {
  std::shared_ptr<Bus::Handles> bus;
  Owned<natsSubscription> subscription;
};

struct Delivery::Handles {
  std::shared_ptr<Queue::Handles> queue;
  Owned<natsMsg> message;
};

std::string_view Delivery::bytes() const {
  return {natsMsg_GetData(handles_->message.get()),
          static_cast<std::size_t>(natsMsg_GetDataLength(handles_->message.get()))};
}

int Delivery::count() const {
  jsMsgMetaData* data = nullptr;
  if (natsMsg_GetMetaData(&data, handles_->message.get()) != NATS_OK) return 1;
  return static_cast<int>(Owned<jsMsgMetaData>(data, jsMsgMetaData_Destroy)->NumDelivered);
}

// If one of these three is lost, the message only comes again.
void Delivery::ack() const {
  natsMsg_Ack(handles_->message.get(), nullptr);
}

void Delivery::give_back() const {
  natsMsg_Nak(handles_->message.get(), nullptr);
}

void Delivery::keep() const {
  natsMsg_InProgress(handles_->message.get(), nullptr);
}

std::optional<Delivery> Queue::fetch(rig::Millis wait) const {
  std::ignore = handles_->bus->online();
  natsMsgList list{};
  const natsStatus status = natsSubscription_Fetch(&list, handles_->subscription.get(), 1, wait.count(), nullptr);
  const Owned<natsMsgList> owner(&list, natsMsgList_Destroy);
  if (status != NATS_TIMEOUT && status != NATS_NOT_FOUND) require(status, "fetching");
  if (list.Count == 0) return std::nullopt;
  Delivery delivery;
  delivery.handles_ = std::make_shared<Delivery::Handles>(
      Delivery::Handles{handles_, {std::exchange(list.Msgs[0], nullptr), natsMsg_Destroy}});
  return delivery;
}

Bus::Bus(const Server& server) : handles_(std::make_shared<Handles>()) {
  // OpenSSL writes to a closed socket without MSG_NOSIGNAL. A handler, unlike SIG_IGN, is not passed on to hooks.
  std::signal(SIGPIPE, [](int) {});
  natsConnection* connection = nullptr;
  require(natsConnection_Connect(&connection, options_for(server).get()), server.shown());
  handles_->connection.reset(connection);
  jsOptions options;
  jsOptions_Init(&options);
  options.Wait = request_wait.count();
  jsCtx* stream = nullptr;
  require(natsConnection_JetStream(&stream, connection, &options), server.shown());
  handles_->stream.reset(stream);
}

void Bus::make_stream(const std::string& stream) const {
  const std::string pattern = stream + ".>";
  const char* subject = pattern.c_str();
  jsStreamConfig config;
  jsStreamConfig_Init(&config);
  config.Name = stream.c_str();
  config.Subjects = &subject;
  config.SubjectsLen = 1;
  config.Retention = js_WorkQueuePolicy;
  config.MaxAge = nanoseconds(stream_memory);
  require(js_AddStream(nullptr, handles_->online(), &config, nullptr, nullptr), stream);
}

void Bus::delete_stream(const std::string& stream) const {
  require(js_DeleteStream(handles_->online(), stream.c_str(), nullptr, nullptr), stream);
}

void Bus::make_queue(const std::string& stream, const std::string& name, rig::Millis lease, bool in_order) const {
  const std::string subject = stream + "." + name;
  jsConsumerConfig config;
  jsConsumerConfig_Init(&config);
  config.Durable = name.c_str();
  config.FilterSubject = subject.c_str();
  config.AckPolicy = js_AckExplicit;
  config.AckWait = nanoseconds(lease);
  config.MaxDeliver = most_deliveries;
  // Far above the three that each of thousands of stations may hold.
  constexpr int any_number = 100'000;
  config.MaxAckPending = in_order ? 1 : any_number;
  config.MaxWaiting = any_number;
  require(js_AddConsumer(nullptr, handles_->online(), stream.c_str(), &config, nullptr, nullptr), subject);
}

Queue Bus::queue(const std::string& stream, const std::string& name) const {
  const std::string subject = stream + "." + name;
  jsSubOptions options;
  jsSubOptions_Init(&options);
  options.Stream = stream.c_str();
  options.Consumer = name.c_str();
  natsSubscription* subscription = nullptr;
  require(
      js_PullSubscribe(&subscription, handles_->online(), subject.c_str(), name.c_str(), nullptr, &options, nullptr),
      subject);
  Queue made;
  made.handles_ = std::make_shared<Queue::Handles>(Queue::Handles{handles_, {subscription, natsSubscription_Destroy}});
  return made;
}

std::uint64_t Bus::backlog(const std::string& stream, const std::string& name) const {
  jsConsumerInfo* found = nullptr;
  require(js_GetConsumerInfo(&found, handles_->online(), stream.c_str(), name.c_str(), nullptr, nullptr),
          stream + "." + name);
  const Owned<jsConsumerInfo> info(found, jsConsumerInfo_Destroy);
  return info->NumPending + static_cast<std::uint64_t>(info->NumAckPending);
}

void Bus::publish(const std::string& subject, std::string_view bytes, const std::string& id) const {
  jsPubOptions options;
  jsPubOptions_Init(&options);
  if (!id.empty()) options.MsgId = id.c_str();
  require(js_Publish(nullptr, handles_->online(), subject.c_str(), bytes.data(), static_cast<int>(bytes.size()),
                     &options, nullptr),
          subject);
}

std::string Bus::last_of(const std::string& stream, const std::string& subject) const {
  natsMsg* found = nullptr;
  require(js_GetLastMsg(&found, handles_->online(), stream.c_str(), subject.c_str(), nullptr, nullptr), subject);
  const Owned<natsMsg> message(found, natsMsg_Destroy);
  return {natsMsg_GetData(found), static_cast<std::size_t>(natsMsg_GetDataLength(found))};
}

std::size_t Bus::chunk_size() const {
  constexpr std::int64_t least = 2048;
  // A stored message is read back in base64, and has a header of ours before it.
  return std::min(
      largest_chunk,
      static_cast<std::size_t>(std::max(natsConnection_GetMaxPayload(handles_->connection.get()), least)) / 2);
}

void Bus::put(const Table& table, const std::string& key, const std::string& value) const {
  handles_->with(table, [&](kvStore* store) { return kvStore_PutString(nullptr, store, key.c_str(), value.c_str()); });
}

void Bus::erase(const Table& table, const std::string& key) const {
  handles_->with(table, [&](kvStore* store) { return kvStore_Delete(store, key.c_str()); });
}

std::vector<Bus::Entry> Bus::entries(const Table& table) const {
  std::vector<Entry> all;
  handles_->with(table, [&](kvStore* store) {
    kvWatchOptions options;
    kvWatchOptions_Init(&options);
    options.IgnoreDeletes = true;
    kvWatcher* made = nullptr;
    natsStatus status = kvStore_WatchAll(&made, store, &options);
    const Owned<kvWatcher> watcher(made, kvWatcher_Destroy);
    // No entry marks the end of those that there are now.
    for (kvEntry* next = nullptr; status == NATS_OK &&
                                  (status = kvWatcher_Next(&next, made, request_wait.count())) == NATS_OK &&
                                  next != nullptr;) {
      const Owned<kvEntry> entry(next, kvEntry_Destroy);
      const char* const value = kvEntry_ValueString(next);
      all.push_back({value == nullptr ? "" : value, kvEntry_Revision(next),
                     std::chrono::system_clock::time_point(std::chrono::nanoseconds(kvEntry_Created(next)))});
    }
    return status;
  });
  return all;
}

}  // namespace dotproof::farm
