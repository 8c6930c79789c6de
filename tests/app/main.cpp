#include <QApplication>
#include <QTemporaryDir>

#include <gtest/gtest.h>
#include <iostream>

int main(int argc, char** argv) {
    // Neither a display nor the user's own settings are touched.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("This plugin does not support"))
            std::cerr << message.toStdString() << '\n';
    });
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Switchplane");
    testing::InitGoogleTest(&argc, argv);
    return RUN_ALL_TESTS();
}
