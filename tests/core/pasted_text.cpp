#include "core/model/text_file.h"
#include "tests/core/support.h"

#include <iconv.h>

namespace switchplane {
namespace {

using namespace std::string_literals;

double rateAtThree(const std::string& text) {
    const Case model(text);
    return model.system.law(model.system.sidesAt({3, 0})).field.value(Vector{3, 0});
}

TEST(PastedText, MeansWhatCleanTextMeans) {
    const std::vector<std::pair<std::string, double>> cases{{"x’ ＝ （x－1）＊（x＋2）；\nk = 1", 10},
                                                            {"x′ = −x × 2 · x", -18},
                                                            {"x' = x² + 2x³ - 9x⁻²", 62},
                                                            {"x' = x**2**0.5;  # note", std::pow(3, std::sqrt(2))},
                                                            {"x' = 2x^2 + 3(x + 1)(x - 1)", 42},
                                                            {"x' = -2x/4", -1.5},
                                                            {"x' = x²x", 27},
                                                            {"x' = 2[x - (1 - x)],", 10},
                                                            {"dx(t)/dt = x(t) ÷ 2", 1.5},
                                                            {"𝑥′ = 𝛽𝑥\nβx = 2*x", 6},
                                                            {"x' = if（x≥3。5，1，2）", 2},
                                                            {"x' = x……2\u200B", 9},
                                                            {"x' = 2e\ne = 4 in 【0、9】 “说明”", 8},
                                                            {"x' = 2e-1x", 0.6}};
    for (const auto& [text, rate] : cases)
        EXPECT_NEAR(rateAtThree(text), rate, 1e-13) << text;
}

TEST(PastedText, WhatIsAmbiguousIsNamedWithItsSpelling) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"x' = 1/2x", "1:9: '/2x' is ambiguous; write '/(2*x)' or '/2*x'"},
        {"x' = 3^2x", "write '^(2*x)' or '^2*x'"},
        {"x' = 0,5*x", "1:7: unexpected ','; write decimals with a point, as in 0.5"},
        {"x' = (1 - 0,25*x)", "as in 0.25"},
        {"x' = 1\nstart x = 1,5", "as in 1.5"},
        {"x' = 1\nview x in [0,5, 2]", "as in 0.5"},
        {"x' = exp(0,5*x)", "write decimals with a point"},
        {"S' = -betaSI\nI' = 0\nbeta = 1", "1:7: unknown name 'betaSI'; for a product, write beta*S*I"},
        {"S' = -βSI\nI' = 0", "write β*S*I"},
        {"x' = 2E1\nE1 = 3", "write '2*E1' or '2e+1'"},
        {"x' = k——1", "'——' is ambiguous"},
        {"x″ = -x", "second-order"}};
    for (const auto& [text, message] : cases)
        EXPECT_THAT(refusalOf(text), HasSubstr(message));
}

TEST(PastedText, EveryEncodingGivesTheSameText) {
    const std::string wanted = "title 病\r\nx' = β";
    const std::string little = "t\0i\0t\0l\0e\0 \0\xC5\x75\r\0\n\0x\0'\0 \0=\0 \0\xB2\x03"s;
    std::string big = little;
    for (std::size_t i = 0; i < big.size(); i += 2)
        std::swap(big[i], big[i + 1]);
    for (const std::string& bytes : {wanted, "\xEF\xBB\xBF" + wanted, "\xFF\xFE" + little, "\xFE\xFF" + big, little,
                                     big, "title \xB2\xA1\r\nx' = \xA6\xC2"s})
        EXPECT_EQ(decodeText(bytes), wanted);
    EXPECT_EQ(decodeText("# caf\xE9\n"), "# café\n");
    EXPECT_THAT(refusalOf(decodeText("title 植物病害模型\nx' = \xFF")), HasSubstr("2:6: this is not text"));
}

std::string encodedAs(const char* encoding, std::string text) {
    std::string bytes(2 * text.size(), '\0');
    char* from = text.data();
    char* to = bytes.data();
    std::size_t unread = text.size();
    std::size_t room = bytes.size();
    iconv_t converter = iconv_open(encoding, "UTF-8");
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    EXPECT_EQ(unread, 0) << text;
    return bytes.substr(0, bytes.size() - room);
}

TEST(PastedText, OneWordIsEnoughToTellItsEncoding) {
    const auto expectRead = [](const char* encoding, const std::string& words) {
        const std::string text = "title " + words + "\nx' = -x\n";
        EXPECT_EQ(decodeText(encodedAs(encoding, text)), text) << encoding;
        EXPECT_EQ(decodeText(text), text);
    };
    for (const char* words :
         {"Räuber",   "Größe", "Übertragung", "prédateur", "créée",          "l’équilibre", "«proie»x", "población",
          "¿Cuántos", "año",   "população",   "AÇÃO",      "Lemmingår",      "Sjøørret",    "Jääkarhu", "Þórður",
          "µmol",     "20 °C", "m³·s",        "“prey”s",   "Lotka–Volterra", "Œuf"})
        expectRead("CP1252", words);
    for (const char* words : {"病", "螨", "模型", "模式", "目录", "系统", "状态", "时间", "捕食者", "易感者S", "S和I",
                              "x与y", "SIR模型", "β", "βSI", "（1）", "傳染病"})
        expectRead("GBK", words);
    for (const std::string text : {"é", "αβ", "ϵ", "xʰ", "суть", "ș", "ưa"})
        EXPECT_EQ(decodeText(text), text);
}

TEST(PastedText, TextPastALimitIsRefused) {
    const auto repeated = [](int count, const std::function<std::string(const std::string&)>& piece) {
        std::string text;
        for (int i = 0; i < count; ++i)
            text += piece(std::to_string(i));
        return text;
    };
    EXPECT_THAT(refusalOf(std::string(largestModel + 1, ' ')), HasSubstr("1 MiB"));
    EXPECT_THAT(refusalOf("x' = " + std::string(101, '(')), HasSubstr("more than 100 deep"));
    EXPECT_THAT(refusalOf(repeated(501, [](const auto& i) { return "x" + i + "' = 1\n"; })),
                HasSubstr("at most 500 variables"));
    EXPECT_THAT(refusalOf("x' = 0" + repeated(257, [](const auto& i) { return " + step(x - " + i + ")"; })),
                HasSubstr("more than 256 switching"));
}

} // namespace
} // namespace switchplane
