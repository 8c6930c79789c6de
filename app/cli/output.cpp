// What `-o` may name, and how it is written.
#include "app/cli/command.h"
#include "app/document/files.h"
#include "app/export/figure.h"
#include "core/expr/error.h"
#include "core/import/reader_table.h"

#include <filesystem>
#include <fmt/core.h>

namespace switchplane {
namespace {

/// Suffixes that promise what no command writes, as the readers' do. Any other, such as .dat or .3, is taken for CSV.
constexpr std::array foreignSuffixes{"eqs",  "plane", "m",   "py",   "r",       "xml", "sbml", "html", "md",
                                     "yml",  "yaml",  "tsv", "xls",  "xlsx",    "ods", "doc",  "docx", "mat",
                                     "npy",  "npz",   "h5",  "hdf5", "parquet", "jpg", "jpeg", "gif",  "bmp",
                                     "webp", "ps",    "emf", "mp4",  "gz",      "bz2", "xz",   "zst",  "zip"};

} // namespace

bool isJsonPath(const std::string& path) {
    return suffixOf(path) == "json";
}

void Request::checkSparesInput(const std::string& option, const std::string& path) const {
    std::error_code error;
    if (!path.empty() && std::filesystem::is_regular_file(file, error) && isSameFile(file, path))
        throw InputError(
            fmt::format("{}: '{}' is the input, and would be overwritten; give another path", option, path));
}

void Request::checkOutput(Writes writes, const std::string& option, const std::string& path) const {
    checkSparesInput(option, path);
    const bool isFigure = isFigurePath(path);
    const bool isForeign = readerFor(path) != nullptr || std::ranges::count(foreignSuffixes, suffixOf(path)) > 0;
    if (isFigure ? writes == Writes::DataOrFigure : !isForeign)
        return;
    throw InputError(fmt::format("{}: cannot write '{}' as .{}; end the name in {}{}", option, path, suffixOf(path),
                                 writes == Writes::Data ? ".csv or .json" : "one of .csv, .json, " + figureSuffixes(),
                                 isFigure ? ", or use the command 'figure'" : ""));
}

void checkApart(const std::string& option, const std::string& path, const std::string& other) {
    if (!path.empty() && !other.empty() && isSameFile(path, other) && !(isStream(path) && isStream(other)))
        throw InputError(fmt::format("{}: '{}' and '{}' are one file, and one output would overwrite the other", option,
                                     path, other));
}

void writeData(const std::string& path, const std::function<std::string()>& json, const TableWriter& table) {
    if (path.empty())
        return;
    OutputFile file(path);
    if (isJsonPath(path))
        file.write(json());
    else
        table([&](std::string_view rows) { file.write(rows); });
    file.commit();
}

} // namespace switchplane
