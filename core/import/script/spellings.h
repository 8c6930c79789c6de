// Gives each of a script's names a spelling of its own that `.eqs` accepts.
#pragma once

#include <map>
#include <set>
#include <string>

namespace switchplane::script {

class Spellings {
public:
    /// No name may hide one of the built-in `functions`.
    explicit Spellings(std::set<std::string> functions);

    /// The name itself, or nothing if it is taken or unusable.
    [[nodiscard]] std::string claim(const std::string& name);
    /// `t_` for a reserved `t`; `rate_2` for a second `rate`.
    [[nodiscard]] std::string nearest(const std::string& name);

private:
    std::set<std::string> reserved_;
    std::set<std::string> taken_;
    std::map<std::string, int> counts_;
};

} // namespace switchplane::script
