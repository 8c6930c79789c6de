#include "app/window/language.h"

#include "core/expr/words.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>

namespace switchplane {

Language::Language(const QString& code) {
    if (code != "zh" || !own_.load(":/i18n/switchplane_zh_CN.qm"))
        return;
    QCoreApplication::installTranslator(&own_);
    if (qt_.load("qtbase_zh_CN", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&qt_);
    setLanguage("zh", [](const char* text) { return QCoreApplication::translate("core", text).toStdString(); });
}

Language::~Language() {
    setLanguage("", nullptr);
}

QString Language::preferred() {
    return QSettings()
        .value("language", QLocale::system().uiLanguages().value(0).startsWith("zh") ? "zh" : "en")
        .toString();
}

void Language::prefer(const QString& code) {
    QSettings().setValue("language", code);
}

} // namespace switchplane
