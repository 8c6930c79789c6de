#include "core/import/reader_table.h"

#include "core/import/latex/latex.h"
#include "core/import/script/script.h"
#include "core/import/xppaut/ode.h"

#include <boost/algorithm/string/predicate.hpp>

#include <filesystem>

namespace switchplane {

std::span<const ModelReader> modelReaders() {
    static constexpr std::array table{
        ModelReader{".ode", "XPPAUT", translateOde},
        ModelReader{".tex", "LaTeX", translateLatex},
        ModelReader{".m", "MATLAB", translateMatlab},
        ModelReader{".py", "Python", translatePython},
    };
    return table;
}

ModelPtr ModelReader::read(std::string_view utf8, const std::string& fileName) const {
    try {
        const TranslatedModel translation = translate(utf8);
        try {
            Model model = *parseModel(translation.text, std::filesystem::path(fileName).stem().string());
            for (const Remark& remark : translation.remarks)
                model.remarks.emplace_back(TextError(remark.place, remark.text).inFile(fileName).what());
            return std::make_shared<const Model>(std::move(model));
        } catch (const TextError& error) {
            const auto line = static_cast<std::size_t>(error.place.line);
            throw TextError(translation.origins.at(line - 1), error.what());
        }
    } catch (const TextError& error) {
        throw error.inFile(fileName);
    }
}

const ModelReader* readerFor(const std::string& path) {
    for (const ModelReader& reader : modelReaders()) {
        if (boost::iends_with(path, reader.suffix, std::locale::classic()))
            return &reader;
    }
    return nullptr;
}

std::vector<std::string> modelSuffixes() {
    std::vector<std::string> suffixes{".eqs"};
    for (const ModelReader& reader : modelReaders())
        suffixes.emplace_back(reader.suffix);
    return suffixes;
}

} // namespace switchplane
