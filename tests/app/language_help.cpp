#include "app/window/language.h"
#include "app/window/language_page.h"
#include "core/model/builtin.h"
#include "core/model/reader.h"
#include "core/model/statement.h"
#include "tests/app/support.h"

#include <QTextBrowser>
#include <QTextTable>

namespace switchplane {
namespace {

/// The words of the first column, so that the prose beside them cannot stand in for a keyword.
QStringList codeWordsOf(const QTextDocument& page) {
    QStringList words;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        const QTextCursor cursor(block);
        if (cursor.currentTable() != nullptr && cursor.currentTable()->cellAt(cursor).column() == 0)
            words << block.text().split(QRegularExpression(R"(\W+)"));
    }
    return words;
}

TEST_F(Window, TheLanguagePageHasEveryKeywordAndFunction) {
    press(Qt::Key_F2);
    EXPECT_TRUE(find<LanguagePage>().isVisible());
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    const QStringList words = codeWordsOf(*find<QTextBrowser>("languagePage").document());
    std::vector<std::string> wanted = statementKeywords();
    for (const auto& entry : builtins())
        wanted.push_back(entry.first);
    for (const std::string& word : wanted)
        EXPECT_TRUE(words.contains(QString::fromStdString(word))) << word;
}

TEST(LanguagePage, ItsExampleIsAModelInBothLanguages) {
    for (const char* code : {"en", "zh"}) {
        const Language language(code);
        const ModelPtr model = parseModel(LanguagePage::example().toStdString(), "");
        EXPECT_EQ(model->dimension(), 2);
        EXPECT_EQ(model->parameters.size(), 5);
    }
}

} // namespace
} // namespace switchplane
