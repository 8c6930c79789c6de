#include "app/document/shared_edits.h"

#include "core/model/edit.h"
#include "core/scene/carry_over.h"
#include "core/scene/first_picture/first_picture.h"
#include "core/scene/quantity_plane.h"
#include "core/study/common/option_values.h"

namespace switchplane {
namespace {

/// One that has lost its meaning keeps its range. The picture says what is wrong with it.
auto refittedQuantities(const ModelPtr& model, Settings settings) {
    for (std::size_t axis = 0; axis < 2 && settings.plotsQuantity(); ++axis) {
        try {
            if (const std::optional<QuantityAxis> quantity = settings.quantities.at(axis))
                setAxisFormula(model, axis, quantity->formula, settings);
        } catch (const InputError&) {
            continue;
        }
    }
    return settings.quantities;
}

} // namespace

void setParameter(Document& document, std::size_t parameter, double value) {
    const QString name = QString::fromStdString(plainText(typesetName(document.model().parameters[parameter].name)));
    document.edit(Document::tr("Change %1").arg(name),
                  [&](Settings& settings) { assignParameter(parameter, value, settings); });
}

void addOrbit(Document& document, const Seed& seed) {
    document.edit(Document::tr("Add orbit"), [&](Settings& settings) { settings.seeds.push_back(seed); });
    document.select(document.settings().seeds.size() - 1);
}

void deleteSelectedOrbit(Document& document) {
    if (const auto selected = document.selected())
        document.edit(Document::tr("Delete orbit"), [&](Settings& settings) {
            settings.seeds.erase(settings.seeds.begin() + static_cast<std::ptrdiff_t>(*selected));
        });
}

void zoomView(Document& document, Vec2 fixed, Vec2 factors) {
    const auto zoomed = [](Interval side, double share, double factor) {
        return factor == 1 ? side : Interval{side.at(share * (1 - factor)), side.at(share + (1 - share) * factor)};
    };
    document.continueBriefGesture();
    document.edit(Document::tr("Zoom"), [&](Settings& settings) {
        const Rect view = settings.rect();
        settings.setRect({zoomed(view.x, fixed.x, factors.x), zoomed(view.y, fixed.y, factors.y)});
        if (settings.layout == Layout::Space && settings.rect() != view)
            settings.view[settings.camera.axis] = zoomed(settings.view[settings.camera.axis], 0.5, factors.y);
    });
}

void panView(Document& document, Vec2 shift) {
    document.continueBriefGesture();
    document.edit(Document::tr("Pan"), [&](Settings& settings) {
        const Vec2 low = settings.rect().at(shift);
        const Vec2 high = settings.rect().at(shift + Vec2{1, 1});
        settings.setRect({{low.x, high.x}, {low.y, high.y}});
    });
}

void setStudyZoom(Document& document, const QString& action, StudyZoom zoom) {
    // `Document::edit` would also note the names of the points, and so have the portrait computed again.
    Workspace workspace = document.workspace();
    workspace.settings.studyZoom = std::move(zoom);
    document.replace(action, std::move(workspace));
}

void showWholeStudy(Document& document) {
    setStudyZoom(document, Document::tr("Home view"), {});
}

void turnCamera(Document& document, Vec2 angles) {
    document.continueBriefGesture();
    document.edit(Document::tr("Rotate"), [&](Settings& settings) {
        settings.camera.azimuth = std::remainder(settings.camera.azimuth + angles.x, 360);
        settings.camera.elevation = std::clamp(settings.camera.elevation + angles.y, -90.0, 90.0);
    });
}

void fitView(Document& document) {
    document.editWhenReady(Document::tr("Fit the view"), [](const Workspace& before) {
        const Settings& settings = before.settings;
        Setup setup{settings.parameters, settings.searchBox(), {}, settings.duration, {}, true};
        for (std::size_t i = 0; i < setup.view.size(); ++i) {
            setup.view[i] = {-setup.view[i].magnitude(), setup.view[i].magnitude()};
            setup.unranged.push_back(i);
        }
        for (const Seed& seed : settings.seeds)
            setup.starts.emplace_back(seed.point.begin(), seed.point.end() - 1);
        return [view = firstPicture(*before.model, setup).view,
                quantities = refittedQuantities(before.model, settings)](Workspace& workspace) {
            std::ranges::copy(view, workspace.settings.view.begin());
            workspace.settings.quantities = quantities;
        };
    });
}

void bringIntoView(Document& document, const std::vector<Vector>& states) {
    constexpr double margin = 0.08;
    document.edit(Document::tr("Show equilibria"), [&](Settings& settings) {
        for (std::size_t i = 0; i + 1 < settings.view.size(); ++i) {
            Interval& side = settings.view[i];
            Interval wanted = side;
            for (const Vector& state : states)
                wanted = wanted.hull({state[i], state[i]});
            const Interval roomy = wanted.widened(margin * wanted.width());
            side = {wanted.lo < side.lo ? roomy.lo : side.lo, wanted.hi > side.hi ? roomy.hi : side.hi};
        }
    });
}

void applyPreset(Document& document, const std::string& preset) {
    document.editWhenReady(Document::tr("Choose preset"), [preset](const Workspace& before) {
        return [present = Opening(before.model, before.settings.preset),
                chosen = Opening(before.model, preset)](Workspace& workspace) {
            workspace.settings = withPreset(present, workspace.settings, chosen);
            workspace.noteGiven(chosen.settings);
        };
    });
}

void renewClaims(Document& document) {
    Workspace workspace = document.workspace();
    workspace.model = withClaimsRenewed(*workspace.model);
    document.replace(Document::tr("Restore the claims"), std::move(workspace));
}

} // namespace switchplane
