#include "core/study/common/arguments.h"

#include <CLI/CLI.hpp>

namespace switchplane {

void StudyArguments::bindTo(CLI::App& command, const std::vector<StudyOption>& options) {
    isBound_ = true;
    for (const StudyOption& option : options) {
        if (option.valueName.empty()) {
            command.add_flag(option.flag, given_[option.flag], option.help);
            continue;
        }
        CLI::Option* added = nullptr;
        if (option.repeats) {
            added = command.add_option(option.flag, repeated_[option.flag], option.help);
            added->allow_extra_args(false);
        } else {
            single_[option.flag] = option.fallback;
            added = command.add_option(option.flag, single_[option.flag], option.help);
        }
        added->type_name(option.valueName);
        added->required(option.isRequired);
    }
}

std::string StudyArguments::value(const std::string& flag) const {
    return isBound_ ? single_.at(flag) : "";
}

std::vector<std::string> StudyArguments::values(const std::string& flag) const {
    return isBound_ ? repeated_.at(flag) : std::vector<std::string>{};
}

bool StudyArguments::isGiven(const std::string& flag) const {
    return isBound_ && given_.at(flag);
}

} // namespace switchplane
