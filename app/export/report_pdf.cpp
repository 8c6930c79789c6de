#include "app/export/report_pdf.h"

#include "app/export/figure.h"
#include "app/export/pagination.h"
#include "app/paint/latex_text.h"
#include "app/paint/reading_text.h"
#include "app/paint/typeset.h"
#include "core/expr/unicode.h"

#include <QFontMetricsF>
#include <QPainter>
#include <fmt/format.h>

namespace switchplane {
namespace {

/// Turns a report into blocks. Its lengths are shares of the size of the words.
class ReportSetter {
public:
    ReportSetter(const Report& report, const Page& portrait) : report_(report) {
        addTitle();
        addPassages(report.model);
        addParameters();
        addPassages(report.results);
        addFigure(portrait);
    }

    [[nodiscard]] const std::vector<PageBlock>& blocks() const { return blocks_; }

private:
    static constexpr double points = 10.5;
    static constexpr double em = points * unitsPerInch / 72;
    static constexpr double gap = 0.4 * em;

    static Measure measure(double size = em) { return {size, textAreaOfPage().width(), {"serif"}}; }

    void addSpace(double height) {
        blocks_.push_back({height, nullptr, !blocks_.empty() && blocks_.back().staysWithNext});
    }

    void addLine(const MathBox& line, double left) {
        blocks_.push_back({line.ascent + line.descent, [=](QPainter& painter) {
                               line.paint(painter, {left, line.ascent}, Qt::black);
                           }});
    }

    void addCentred(const RichText& text, double size) {
        for (const MathBox& line : setParagraph(text, measure(size)))
            addLine(line, (measure().width - line.width) / 2);
    }

    void addTitle() {
        addCentred(report_.title, 1.65 * em);
        addSpace(gap);
        addCentred(report_.byline, 0.9 * em);
        addSpace(em);
    }

    static void paintMark(QPainter& painter, std::optional<Rigour> rigour, double baseline) {
        if (rigour)
            setLine(prose(markOf(*rigour)), 0.75 * em, {"serif"}).paint(painter, {-1.5 * em, baseline}, Qt::darkGray);
    }

    /// Line by line, so that a page may end within it, though not after its first line or before its last.
    void addProse(const Passage& passage) {
        RichText text = passage.text;
        for (TextRun& run : text) {
            // Slanted Chinese characters are hard to read.
            if (passage.kind == Passage::Kind::Caveat && std::ranges::none_of(toCodePoints(run.text), isChinese))
                run.emphasis = TextRun::Emphasis::Italic;
        }
        const std::vector<MathBox> lines = setParagraph(text, measure());
        addSpace(gap / 2);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const auto paint = [line = lines[i], rigour = i == 0 ? passage.rigour : std::nullopt](QPainter& painter) {
                line.paint(painter, {0, line.ascent}, Qt::black);
                paintMark(painter, rigour, line.ascent);
            };
            blocks_.push_back(
                {lines[i].ascent + lines[i].descent, paint, i + 1 < lines.size() && (i == 0 || i + 2 == lines.size())});
        }
        addSpace(gap / 2);
    }

    static PageBlock blockOf(const Passage& passage, const QString& reading, bool opensGroup) {
        const QFont font = measure().typeface.prose(0.92 * em);
        const SetPassage set =
            setPassage(passage, measure(), opensGroup, QFontMetricsF(font).horizontalAdvance(reading));
        return {set.height, [=, rigour = passage.rigour](QPainter& painter) {
                    set.paint(painter, {}, Qt::black, Qt::darkGray);
                    paintMark(painter, rigour, set.firstBaseline);
                    painter.setPen(Qt::black);
                    paintReading(painter, set, {}, reading, font);
                }};
    }

    void addDisplayed(Passage passage, bool opensGroup) {
        const std::string reading = report_.readingOf(passage);
        const bool isLong = setLine(prose(reading), em, {"serif"}).width > measure().width - em;
        if (isLong || reading.empty())
            passage.reading.reset();
        const QString beside = isLong ? "" : QString::fromStdString(reading);
        if (opensGroup && passage.kind == Passage::Kind::Regime)
            addSpace(gap);
        blocks_.push_back(blockOf(passage, beside, opensGroup));
        if (passage.kind == Passage::Kind::Regime)
            blocks_.back().atTopOfPage = std::make_shared<PageBlock>(blockOf(passage, beside, true));
        if (isLong)
            addProse({Passage::Kind::Prose, prose(reading)});
    }

    void addHeading(Passage heading) {
        const bool isSection = heading.kind == Passage::Kind::Section;
        section_ += isSection ? 1 : 0;
        subsection_ = isSection ? 0 : subsection_ + 1;
        heading.text =
            prose(isSection ? fmt::format("{}   ", section_) : fmt::format("{}.{}   ", section_, subsection_)) +
            heading.text;
        addDisplayed(heading, false);
        blocks_.back().staysWithNext = true;
    }

    void addPassages(const std::vector<Passage>& passages) {
        using Kind = Passage::Kind;
        for (std::size_t i = 0; i < passages.size(); ++i) {
            const Passage& passage = passages[i];
            const bool isProse = passage.kind == Kind::Prose || passage.kind == Kind::Caveat;
            if (passage.kind == Kind::Section || passage.kind == Kind::Subsection)
                addHeading(passage);
            else if (isProse && !passage.reading)
                addProse(passage);
            else
                addDisplayed(passage, opensGroup(passages, i));
            if (passage.kind == Kind::Regime && i + 1 < passages.size() && passages[i + 1].kind != Kind::Regime)
                addSpace(gap);
            const bool leadsToFormula = isProse && i + 1 < passages.size() && !passages[i + 1].formula.isEmpty();
            if (leadsToFormula)
                blocks_.back().staysWithNext = blocks_.end()[-2].staysWithNext = true;
        }
    }

    static PageBlock parameterRow(const std::array<RichText, 3>& cells, bool hasRuleAbove, bool hasRuleBelow) {
        // In shares of the line: where each column begins, and where the last ends.
        constexpr std::array edges{0.01, 0.22, 0.44, 1.0};
        MathBox row;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const double room = (edges.at(i + 1) - edges.at(i)) * measure().width - gap;
            row.place(stacked(setParagraph(cells.at(i), measure().narrowedTo(room))),
                      {edges.at(i) * measure().width, 0});
        }
        const double height = row.ascent + row.descent + gap / 2;
        return {height, [=](QPainter& painter) {
                    row.paint(painter, {0, row.ascent + gap / 4}, Qt::black);
                    if (hasRuleAbove)
                        painter.fillRect(QRectF(0, 0, measure().width, 1), Qt::darkGray);
                    if (hasRuleBelow)
                        painter.fillRect(QRectF(0, height - 1, measure().width, 1), Qt::darkGray);
                }};
    }

    void addParameters() {
        if (report_.parameters.empty())
            return;
        addSpace(em);
        addCentred(report_.tableCaption, 0.92 * em);
        blocks_.back().staysWithNext = true;
        addSpace(gap);
        blocks_.push_back(parameterRow(report_.tableHeads, true, true));
        blocks_.back().staysWithNext = true;
        for (const Report::Parameter& row : report_.parameters) {
            const RichText name{{plainText(row.name), TextRun::Style::Upright, TextRun::Level::Base, row.name}};
            blocks_.push_back(parameterRow({name, row.value, row.meaning}, false, &row == &report_.parameters.back()));
        }
        addSpace(em);
    }

    void addFigure(const Page& portrait) {
        addSpace(1.5 * em);
        const auto paint = [&portrait](QPainter& painter) {
            painter.translate((measure().width - portrait.size().width()) / 2, 0);
            portrait.paint(painter);
        };
        blocks_.push_back({portrait.size().height() + gap, paint, true});
        addCentred(report_.figureCaption, 0.92 * em);
    }

    const Report& report_;
    std::vector<PageBlock> blocks_;
    int section_ = 0;
    int subsection_ = 0;
};

} // namespace

std::string reportPdf(const Report& report, const Page& portrait) {
    return paginatedPdf(ReportSetter(report, portrait).blocks(), QString::fromStdString(plainText(report.title)));
}

} // namespace switchplane
