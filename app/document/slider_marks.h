// Finds, while nothing else is going on, where along each slider the equilibria and cycles bifurcate.
#pragma once

#include "app/document/document.h"
#include "core/analysis/bifurcations/branches.h"

namespace switchplane {

struct Marks {
    std::vector<Bifurcation> ticks;
    /// Where some equilibrium is stable.
    std::vector<Interval> stable;
    /// True for a delay, if the search was whole.
    bool showsStability = false;
    /// Whether the bifurcations of cycles have been sought too.
    bool includesCycles = false;
};

class SliderMarks : public QObject {
    Q_OBJECT
public:
    explicit SliderMarks(Document& document);

    /// Null until they are known for the present values of the other parameters.
    [[nodiscard]] const Marks* of(std::size_t parameter) const;

signals:
    void changed();

private:
    struct Entry {
        ModelPtr model;
        Settings key;
        Marks marks;
    };

    [[nodiscard]] Settings keyFor(std::size_t parameter) const;
    void findNext();
    void find(std::size_t parameter, bool withCycles);

    Document& document_;
    std::map<std::size_t, Entry> entries_;
    QTimer calm_;
    Worker worker_;
};

} // namespace switchplane
