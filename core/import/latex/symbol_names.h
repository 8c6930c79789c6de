// What the symbols of a text are called in `.eqs`.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace switchplane::latex {

/// The symbol for a variable's derivative, where that is a variable too.
[[nodiscard]] std::string rateOf(const std::string& variable, int order);

/// The natural name: `\eta_1` is eta1, `S_x` is S_x, `S^*` is Sstar, `\bar x` is xbar and `\varphi` is phi.
[[nodiscard]] std::string spelled(const std::string& symbol);

/// A different name for each symbol, and none that is reserved or among the built-in functions in use.
[[nodiscard]] std::map<std::string, std::string> distinctNames(const std::vector<std::string>& symbols,
                                                               std::set<std::string> builtinsInUse);

} // namespace switchplane::latex
