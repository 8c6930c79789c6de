#include "core/study/common/article_parts.h"

#include <regex>

namespace switchplane {

Formula relation(Formula left, const std::string& sign, Formula right) {
    Formula row;
    row.append(std::move(left));
    row.append({Formula::Kind::Relation, sign});
    row.append(std::move(right));
    return row;
}

Formula tupleOf(const std::vector<Formula>& parts) {
    Formula row;
    for (const Formula& part : parts) {
        if (!row.isEmpty())
            row.append({Formula::Kind::Comma});
        row.append(part);
    }
    return parts.size() == 1 ? row : Formula{Formula::Kind::Brackets, "", {row}};
}

Formula scripted(Formula base, Formula index, Formula exponent) {
    return {Formula::Kind::Scripts, "", {std::move(base), std::move(index), std::move(exponent)}};
}

RichText filledIn(const std::string& sentence, const std::vector<RichText>& parts) {
    RichText text;
    std::size_t from = 0;
    for (const RichText& part : parts) {
        const std::size_t gap = sentence.find("{}", from);
        text = text + prose(sentence.substr(from, gap - from)) + part;
        from = gap == std::string::npos ? sentence.size() : gap + 2;
    }
    text = text + prose(sentence.substr(from));
    std::erase_if(text, [](const TextRun& run) { return run.text.empty(); });
    return text;
}

RichText listOfNames(const std::vector<std::string>& names) {
    RichText text;
    for (const std::string& name : names)
        text = (text.empty() ? text : text + prose(", ")) + typesetName(name);
    return text;
}

RichText withPowersOfTen(const std::string& sentence) {
    static const std::regex number(R"(\b([0-9.]+)e\+?((?:−)?)0*([0-9]+)\b)");
    RichText text;
    std::string rest = sentence;
    for (std::smatch match; std::regex_search(rest, match, number); rest = match.suffix()) {
        const std::string factor = match[1] == "1" ? "" : match[1].str() + "×";
        text = text + prose(match.prefix()) + upright(factor + "10");
        text.push_back({match[2].str() + match[3].str(), TextRun::Style::Upright, TextRun::Level::Superscript});
    }
    return text + prose(rest);
}

} // namespace switchplane
