// Quantities on the axes and thresholds in the time series, against closed forms.
#include "core/scene/quantity_plane.h"
#include "core/scene/series.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

/// Every drawn point of the first orbit, with these two formulas on the axes.
Polyline plotted(Bare& bare, const std::string& across, const std::string& up) {
    setAxisFormula(bare.model, 0, across, bare.settings);
    setAxisFormula(bare.model, 1, up, bare.settings);
    const PortraitPtr portrait = computePortrait(bare.model, bare.settings, Quality::Screen);
    Polyline points;
    for (const Stroke& run : portrait->scene.tracks.front().runs)
        points.insert(points.end(), run.lines.front().begin(), run.lines.front().end());
    EXPECT_GT(points.size(), 10U);
    EXPECT_TRUE(portrait->scene.field.empty());
    return points;
}

TEST(QuantityAxes, ShowAnExpressionAnOutputOrV) {
    Bare bare("x' = -x\ny' = -2*y\noutput N = x + y\nlyapunov x^2 + y\nstart x = 1, y = 3\ntime 4");
    for (const Vec2 point : plotted(bare, "x", "N"))
        EXPECT_NEAR(point.y, point.x + 3 * point.x * point.x, 1e-3);
    EXPECT_TRUE(bare.settings.rect().y.contains(4));
    EXPECT_LE(bare.settings.rect().y.hi, 6);
    for (const Vec2 point : plotted(bare, "max(x, y/100)^2", "V"))
        EXPECT_NEAR(point.y, 4 * point.x, 1e-3);
}

TEST(QuantityAxes, ShowADelayedValueEvenWhereTheStateRunsStraight) {
    Bare bare("x' = 2\nstart x = 1\ntime 5");
    for (const Vec2 point : plotted(bare, "x", "x(t - 1.5)"))
        EXPECT_NEAR(point.y, std::max(1.0, point.x - 3), 1e-6);
    Bare delayed("x' = -x(t - tau)\ntau = 1\nhistory x = 1 + t\ntime 1");
    for (const Vec2 point : plotted(delayed, "t", "x(t - tau)"))
        EXPECT_NEAR(point.y, point.x, 1e-6);
}

TEST(QuantityAxes, ShowTheEquivalentControlWhileSliding) {
    // The orbit reaches x = 1 at t = 1, where u = 1/4 holds it.
    for (const auto& [formula, factor] :
         std::map<std::string, double>{{"control", 1}, {"u", 1}, {"if(x > 1, 8*x, 0)", 8}}) {
        Bare bare("x' = 1 - 4*u\nu = if(x > 1, 1, 0)\nstart x = 0\ntime 3");
        for (const Vec2 point : plotted(bare, "t", formula)) {
            if (std::abs(point.x - 1) > 1e-6) {
                EXPECT_NEAR(point.y, point.x < 1 ? 0 : factor / 4, 1e-6) << formula << " at " << point.x;
            }
        }
    }
}

TEST(QuantityAxes, PutTangenciesAtTheEndsOfTheControlAndLeaveOutNegativePopulations) {
    // The virtual equilibrium of the controlled field is at (14, −0.5), and sliding runs from S = 2 to 14.
    Bare bare("S' = -S*I + 7 - S\nI' = S*I - 2*I - if(I < 1, 0, 12*I)");
    setAxisFormula(bare.model, 1, "control", bare.settings);
    bare.settings.view[0] = {0, 20};
    std::map<std::string, Vec2> places;
    for (const PortraitPtr portrait = computePortrait(bare.model, bare.settings, Quality::Screen);
         const Marker& marker : portrait->scene.markers)
        places[plainText(marker.label)] = marker.at;
    EXPECT_EQ(places.at("T1").y, 1);
    EXPECT_EQ(places.at("T2").y, 0);
    EXPECT_FALSE(places.contains("E2^V"));
    EXPECT_TRUE(places.contains("E1^V"));
}

TEST(QuantityAxes, RefuseWhatMeansNothing) {
    Bare bare("x' = -x\ny' = -y");
    const Settings before = bare.settings;
    for (const char* formula : {"x +", "z", "V", "control", "x\nw' = 1", "x; w' = 1", ""})
        EXPECT_THROW(setAxisFormula(bare.model, 0, formula, bare.settings), InputError) << formula;
    EXPECT_EQ(bare.settings, before);
}

TEST(QuantityAxes, NameAControlAfterTheDefinitionThatIsItsComplement) {
    const Bare bare("x' = 1 - 4*u\nu = if(x < 1, 0, 1)");
    EXPECT_EQ(plainText(quantityChoices(*bare.model, bare.system()).front().name), "1 − u");
}

TEST(Thresholds, StandBesideWhatIsComparedWithThem) {
    const auto seriesIn = [](const std::string& condition) {
        const Bare bare("S' = -S\nI' = if(" + condition + ", 1, 2)\nk = 3\nstart S = 1, I = 0\ntime 2");
        return seriesOf(*computePortrait(bare.model, bare.settings, Quality::Screen), 0);
    };
    for (const char* condition : {"I > k*S", "k*S < I", "I <= k*S"}) {
        const std::vector<Series> series = seriesIn(condition);
        EXPECT_EQ(series.back().kind, Series::Kind::Threshold);
        EXPECT_EQ(plainText(series.back().name), "kS") << condition;
        EXPECT_EQ(series.back().group, series[1].group);
        EXPECT_NEAR(valueAt(series.back(), 2), 3 * std::exp(-2), 1e-6);
    }
    const std::vector<Series> series = seriesIn("S + I < k");
    const Series& signal = series[series.size() - 2];
    EXPECT_EQ(plainText(signal.name), "S + I");
    EXPECT_NEAR(valueAt(signal, 2), std::exp(-2) + 2, 1e-6);
    EXPECT_EQ(series.back().group, signal.group);
    EXPECT_TRUE(shownRange(series, signal.group).contains(3));
}

} // namespace
} // namespace switchplane
