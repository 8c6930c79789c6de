#include "core/import/ode.h"

#include "core/import/ode_writer.h"

namespace switchplane {
namespace {

/// Moves a complaint of `readModel` from a line of the translation to the statement from which that line came.
TextError atOrigin(const InputError& error, const std::string& fileName, const ode::Listing& listing) {
    const std::string afterFile = std::string(error.what()).substr(fileName.size() + 1);
    return {listing.originOf(std::stoul(afterFile)), afterFile.substr(afterFile.find(' ') + 1)};
}

} // namespace

std::string translateOde(std::string_view utf8) {
    return ode::writeModel(ode::parseStatements(utf8)).text();
}

ModelPtr readOde(std::string_view utf8, const std::string& fileName) {
    try {
        const ode::Listing listing = ode::writeModel(ode::parseStatements(utf8));
        try {
            return readModel(listing.text(), fileName);
        } catch (const InputError& error) {
            throw atOrigin(error, fileName, listing);
        }
    } catch (const TextError& error) {
        throw error.inFile(fileName);
    }
}

} // namespace switchplane
