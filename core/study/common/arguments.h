// A study's own options, and the values that a command line gives them.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace CLI {
class App;
} // namespace CLI

namespace switchplane {

struct StudyOption {
    std::string flag;
    /// Stands for the value in `--help`. Empty for a flag that takes none.
    std::string valueName;
    std::string help;
    /// The value if the option is not given.
    std::string fallback{};
    bool isRequired = false;
    bool repeats = false;
};

class StudyArguments {
public:
    /// Adds the options to the command, which fills this object when it parses. Until then the object must stay put.
    void bindTo(CLI::App& command, const std::vector<StudyOption>& options);

    /// False if no command line was read.
    [[nodiscard]] bool isBound() const { return isBound_; }
    /// Empty if no command line was read.
    [[nodiscard]] std::string value(const std::string& flag) const;
    /// Of an option that repeats.
    [[nodiscard]] std::vector<std::string> values(const std::string& flag) const;
    /// Of a flag that takes no value.
    [[nodiscard]] bool isGiven(const std::string& flag) const;

private:
    bool isBound_ = false;
    std::map<std::string, std::string> single_;
    std::map<std::string, std::vector<std::string>> repeated_;
    std::map<std::string, bool> given_;
};

} // namespace switchplane
