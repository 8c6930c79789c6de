// Makes figures as a user would, and renders them with other programs.
#pragma once

#include "app/cli/figure_request.h"
#include "app/export/figure.h"
#include "tests/app/support.h"

#include <fmt/format.h>

namespace switchplane {

/// What `switchplane figure ARGUMENTS` would draw, with its layout.
struct Drawn {
    explicit Drawn(const std::string& arguments) : Drawn(requestOf(arguments)) {}
    Drawn(const Drawn&) = delete;

    static FigureRequest requestOf(const std::string& arguments) {
        FigureRequest request;
        CLI::App options;
        addModelOptions(options, request);
        addFigureOptions(options, request);
        options.parse(arguments);
        request.output = "a.pdf";
        return request;
    }

    explicit Drawn(const FigureRequest& request)
        : workspace(figureWorkspace(request)),
          picture(pictureOf(workspace,
                            request.panels.empty() ? subjectOf(request, workspace.settings) : Subject::Panels,
                            Quality::Print)) {}

    [[nodiscard]] const Plot& plot(std::size_t index = 0) const { return page.plots().at(index); }
    [[nodiscard]] std::string warnings() const { return fmt::format("{}", fmt::join(warningsOf(picture, page), "\n")); }

    Workspace workspace;
    Picture picture;
    Page page = pageFor(picture.scene, workspace.figure);
};

inline Outcome figure(const std::string& arguments, const std::string& path) {
    std::vector<std::string> words{"figure", "-o", path};
    std::ranges::copy(CLI::detail::split_up(arguments), std::back_inserter(words));
    return command(words);
}

/// Typesets `name`.tex on a page of its own size, as paper.pdf. Returns TeX's errors and its missing characters.
inline std::string texErrors(const Folder& folder, const std::string& name, const std::string& preamble = "") {
    static_cast<void>(folder.write(
        "paper.tex",
        R"(\documentclass{article}\usepackage{pgfplots})" + preamble + R"(\begin{document}\setbox1\hbox{\input{)" +
            name +
            R"(.tex}}\pdfpagewidth\wd1 \pdfpageheight\ht1 \hoffset-1in \voffset-1in \shipout\box1 \end{document})"));
    QProcess tex;
    tex.setWorkingDirectory(QString::fromStdString(folder.path("")));
    tex.start("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "paper.tex"});
    std::string errors = tex.waitForFinished(-1) && tex.exitCode() == 0 ? "" : "pdflatex failed\n";
    for (const QString& line : QString::fromStdString(contentsOf(folder.path("paper.log"))).split('\n'))
        errors += line.startsWith('!') || line.startsWith("Missing character") ? line.toStdString() + "\n" : "";
    return errors;
}

/// A PDF or EPS file as Ghostscript renders it.
inline QImage rendered(const std::string& path, int dpi) {
    const std::string png = outputOf("gs", {"-q", "-dSAFER", "-dBATCH", "-dNOPAUSE", "-dEPSCrop", "-sDEVICE=png16m",
                                            "-dGraphicsAlphaBits=4", "-dTextAlphaBits=4", "-r" + QString::number(dpi),
                                            "-sOutputFile=-", QString::fromStdString(path)});
    return QImage::fromData(QByteArray::fromStdString(png)).convertToFormat(QImage::Format_RGB32);
}

/// How many pixels of `one` pass the test, while none within two pixels of the same place in `other` passes `laxer`.
inline int unmatchedPixels(const QImage& one, const QImage& other, bool (*test)(QRgb), bool (*laxer)(QRgb)) {
    int count = 0;
    for (int y = 0; y < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x) {
            bool isMatched = !test(one.pixel(x, y));
            for (int i = 0; i < 25 && !isMatched; ++i) {
                const QPoint near(x + i % 5 - 2, y + i / 5 - 2);
                isMatched = other.valid(near) && laxer(other.pixel(near));
            }
            count += isMatched ? 0 : 1;
        }
    }
    return count;
}

} // namespace switchplane
