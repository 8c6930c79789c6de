// Tells whether an undefined name is a product with its signs left out, such as `axy` or `betaSI`.
#pragma once

#include <set>
#include <string>
#include <vector>

namespace switchplane {

struct DefinedNames {
    /// All that stand for numbers.
    std::set<std::string> values;
    /// Those of them that are neither parameters nor time.
    std::set<std::string> variables;
};

struct NameSplit {
    /// None for a word, and the name itself for one symbol, such as `r`, `beta`, `eta1` or `xmax`.
    std::vector<std::string> factors;
    /// Whether it is a product as papers write them: at most two coefficients, and then variables.
    bool isSure = false;
};

/// `functions` are the names that may be the last factor, as in `bsin(x)`.
[[nodiscard]] NameSplit splitName(const std::string& name, const DefinedNames& known,
                                  const std::set<std::string>& functions);

} // namespace switchplane
