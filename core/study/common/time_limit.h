// A stop token that follows another, and also stops by itself after a while.
#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <stop_token>
#include <thread>

namespace switchplane {

class TimeLimit {
public:
    TimeLimit(const std::stop_token& outer, std::chrono::milliseconds limit)
        : follower_(outer, [this] { source_.request_stop(); }), timer_([this, limit](const std::stop_token& ended) {
              std::mutex mutex;
              std::unique_lock lock(mutex);
              std::condition_variable_any().wait_for(lock, ended, limit, [] { return false; });
              if (!ended.stop_requested())
                  source_.request_stop();
          }) {}

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::stop_callback<std::function<void()>> follower_;
    std::jthread timer_;
};

} // namespace switchplane
