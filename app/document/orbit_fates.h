// Keeps the fates of the document's orbits up to date, in the background and once the picture has come to rest.
#pragma once

#include "app/document/document.h"
#include "core/analysis/basins/fate.h"

namespace switchplane {

class OrbitFates : public QObject {
    Q_OBJECT
public:
    explicit OrbitFates(Document& document);

    /// Nothing while it is being sought, and for the orbits beyond the first few hundred.
    [[nodiscard]] std::optional<Fate> of(std::size_t seed, bool backward) const;
    [[nodiscard]] bool isSettled() const { return !worker_.isBusy(); }

signals:
    void changed();

private:
    /// By the start, whether it runs backward, and whether its past is the model's.
    using Fates = std::map<std::tuple<Vector, bool, bool>, Fate>;

    void follow();
    [[nodiscard]] static Fates completed(Fates fates, const Portrait& portrait, const std::stop_token& stop);

    Document& document_;
    /// The portrait for whose model, parameters and span the fates hold.
    PortraitPtr known_;
    Fates fates_;
    Worker worker_;
};

} // namespace switchplane
