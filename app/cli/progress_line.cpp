#include "app/cli/progress_line.h"

#include <condition_variable>
#include <fmt/core.h>

namespace switchplane {

ProgressLine::ProgressLine(std::ostream* terminal, std::string label) {
    if (terminal != nullptr)
        thread_ = std::jthread(
            [this, terminal, label = std::move(label)](const std::stop_token& stop) { show(stop, *terminal, label); });
}

void ProgressLine::show(const std::stop_token& stop, std::ostream& terminal, const std::string& label) const {
    using namespace std::chrono_literals;
    const auto start = std::chrono::steady_clock::now();
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any sleeper;
    // Spaces do the erasing, as not every terminal knows escape codes.
    std::size_t width = 0;
    for (auto pause = 500ms; !sleeper.wait_for(lock, stop, pause, [&] { return stop.stop_requested(); });
         pause = 200ms) {
        const std::size_t total = progress_.total;
        const std::size_t done = progress_.done;
        // A stage that counts nothing may follow one that is finished.
        const std::string share = done < total ? fmt::format("{}%, ", 100 * done / total) : "";
        const std::string line =
            fmt::format("{}: {}{} s", label, share, (std::chrono::steady_clock::now() - start) / 1s);
        width = std::max(width, line.size());
        terminal << fmt::format("\r{:{}}", line, width) << std::flush;
    }
    if (width > 0)
        terminal << '\r' << std::string(width, ' ') << '\r' << std::flush;
}

} // namespace switchplane
