#include "core/model/assertions.h"
#include "core/model/edit.h"
#include "core/model/signature.h"
#include "core/scene/portrait.h"
#include "tests/core/support.h"

#include <random>

namespace switchplane {
namespace {

std::string shippedWith(const std::string& name, const std::string& from, const std::string& to) {
    std::string text = loadModel(name)->source;
    return text.replace(text.find(from), from.size(), to);
}

PortraitPtr portraitWithCurves(const ModelPtr& model) {
    Settings settings = settingsFor(*model);
    settings.layers.insert(Layer::Curves);
    return computePortrait(model, settings, Quality::Screen);
}

Standings standingsOfText(const std::string& text) {
    return portraitWithCurves(parseModel(text, ""))->standings;
}

/// Empty if every claim stands.
std::string withdrawalsIn(const Portrait& portrait) {
    const Standings& all = portrait.standings;
    return all.regime.reason + all.lyapunov.reason + all.dulac.reason + all.about.reason +
           (all.withdrawnRegions.empty() ? "" : "An invariant region is left.");
}

TEST(Signature, IgnoresHowEquationsAreWritten) {
    const ModelPtr original = parseModel("x' = a*x - x*y/2\ny' = if(x > a, y(t - 1), -y)\na = 2\ndomain x >= 0", "");
    const auto isSame = [&](const std::string& text) { return haveSameEquations(*original, *parseModel(text, "")); };
    EXPECT_TRUE(isSame("y' = if(a < x, y(t - 1), -y) # note\nx' = x*(a - 0.5y)\nb = 1\na = 3\ndomain 0 <= x"));
    EXPECT_TRUE(isSame("x' = g(x, y)\ng(u, v) = a*u - u*v/2\ny' = if(x > a, y(t - 1), -y)\na = 7/3\ndomain x >= 0"));
    for (const std::string rate :
         {"a*x + x*y/2", "a*x - x*y/2 + 1e-300*x^2", "a*x - x*y/2 + step(x - 1e12)", "2*x - x*y/2"})
        EXPECT_FALSE(isSame("x' = " + rate + "\ny' = if(x > a, y(t - 1), -y)\na = 2\ndomain x >= 0")) << rate;
    EXPECT_FALSE(isSame("x' = a*x - x*y/2\ny' = if(x > a, x(t - 1), -y)\na = 2\ndomain x >= 0"));
    EXPECT_FALSE(isSame("x' = a*x - x*y/2\ny' = if(x > a, y(t - 1), -y)\na = 2"));
}

TEST(Claims, AnEditOutdatesOnlyThoseThatWereNotRewritten) {
    const std::string claims = "about It decays.\nregime a > 0 \"It settles.\"\na = 1\n";
    const ModelPtr original = parseModel(claims + "x' = -a*x", "");
    const ModelPtr edited = parseEdit(claims + "x' = -a*x^3", original);
    EXPECT_THAT(edited->outdated, SizeIs(2));
    EXPECT_THAT(parseEdit(claims + "x' = -a*x^3 # again", edited)->outdated, SizeIs(2));
    EXPECT_THAT(reread(*edited)->outdated, SizeIs(2));
    EXPECT_THAT(parseEdit(claims + "x' = -x*a", edited)->outdated, IsEmpty());
    const std::string rewritten = "about It decays.\nregime a > 0 \"It settles slowly.\"\na = 1\n";
    const ModelPtr later = parseEdit(rewritten + "x' = -a*x^5", parseEdit(rewritten + "x' = -a*x^3", edited));
    EXPECT_THAT(later->outdated, ElementsAre(later->aboutSaying.statement));
    EXPECT_THAT(parseEdit(later->source + " ", withClaimsRenewed(*later))->outdated, IsEmpty());
}

TEST(Claims, WordsAreUnderstoodOrLeftAlone) {
    const ModelPtr model =
        parseModel("x' = -x\nequilibrium E01: x = 0\nequilibrium E_p: x = 1\nequilibrium Estar: x = 2", "");
    const auto reading = [&](const std::string& words) {
        const Assertions assertions = assertionsIn(words, *model);
        std::string text = assertions.isGlobal ? "global" : "";
        for (const Landmark& landmark : assertions.stable)
            text += " " + landmark.name;
        return text + (assertions.neverRises ? "falls" : "");
    };
    const std::vector<std::pair<std::string, std::string>> cases{
        {"The disease dies out: E₀₁ is globally stable.", "global E01"},
        {"$E_{01}$ and E* are both locally stable, and the start decides.", " E01 Estar"},
        {"E₀₁ is virtual; the pseudo-equilibrium Eₚ is stable.", " E_p"},
        {"伪焦点 Eₚ 是全局渐近稳定的。", "global E_p"},
        {"V falls along every orbit. It has a kink.", "falls"},
        {"V 沿每条轨线递减。", "falls"},
        {"E* is unstable.", ""},
        {"E* is not stable.", ""},
        {"E* 不稳定。", ""},
        {"The cycle around E* is stable.", ""},
        {"For a short delay: E* is stable.", ""},
        {"At first, E* is stable.", ""},
        {"E₀₁ is real and E* is stable.", ""},
        {"V falls in G₁.", ""},
        {"V never falls.", ""}};
    for (const auto& [words, expected] : cases)
        EXPECT_EQ(reading(words), expected) << words;
}

TEST(Claims, AreWithdrawnWhenTheResultsContradictThem) {
    const PortraitPtr escaping =
        portraitWithCurves(parseModel(shippedWith("threshold", "- eta2*I", "- eta2*I + 0.09*I^2"), ""));
    EXPECT_EQ(escaping->standings.regime.kind, Standing::Kind::Contradicted);
    EXPECT_THAT(escaping->standings.lyapunov.reason, HasSubstr("V rises"));
    EXPECT_THAT(escaping->standings.withdrawnRegions, SizeIs(1));
    for (const LegendEntry& entry : escaping->scene.legend)
        EXPECT_NE(plainText(entry.text), "invariant region");

    const std::string frame =
        "\ny' = -y\nview x in [-3, 3], y in [-1, 1]\nstart x = 2.5, y = 1\nequilibrium E: x = 0, y = 0\n";
    const auto reasonFor = [&](const std::string& rate, const std::string& caption) {
        return standingsOfText("x' = " + rate + frame + "regime 1 > 0 \"" + caption + "\"").regime.reason;
    };
    EXPECT_THAT(reasonFor("x - x^3", "E is stable."), HasSubstr("unstable"));
    EXPECT_THAT(reasonFor("1 - x", "E is stable."), HasSubstr("No equilibrium"));
    EXPECT_THAT(reasonFor("if(x > -1, -x, -2 - x)", "E is globally stable."), HasSubstr("Another"));
    EXPECT_THAT(reasonFor("if(x > 1, -x, 2 - x)", "The real equilibrium E is stable."), HasSubstr("virtual"));
    EXPECT_THAT(reasonFor("x*(abs(x) - 1)/(1 + abs(x))", "Every orbit tends to the origin."), HasSubstr("escapes"));
    EXPECT_EQ(reasonFor("x*(abs(x) - 1)/(1 + abs(x))", "E is locally stable."), "");

    const Standings damped =
        standingsOfText(shippedWith("lotka-volterra", "a*x - b*x*y", "a*x - b*x*y - 1e-4*x*(x - d/c)"));
    EXPECT_THAT(damped.lyapunov.reason, HasSubstr("V falls"));
    EXPECT_TRUE(damped.about.isWithdrawn());
    const std::string dulac = "dulac 1 \"There is no closed orbit.\"\nstart x = 2, y = 0\nx' = y\n";
    EXPECT_TRUE(standingsOfText(dulac + "y' = (1 - x^2)*y - x").dulac.isWithdrawn());
    EXPECT_FALSE(standingsOfText(dulac + "y' = -(1 + x^2)*y - x").dulac.isWithdrawn());
}

TEST(Claims, AnAttractorFarOutsideTheViewContradictsNothing) {
    EXPECT_EQ(standingsOfText("x' = 1e12 - x\nview x in [0, 1]\nstart x = 0.5\nequilibrium E: x = 1e12\n"
                              "regime 1 > 0 \"E is globally stable.\"")
                  .regime.reason,
              "");
}

TEST(Claims, NoneOfAShippedPresetIsWithdrawn) {
    for (const ShippedModel& shipped : shippedModels()) {
        const ModelPtr model = loadModel(shipped.name);
        std::vector<std::string> presets{""};
        std::ranges::transform(model->presets, std::back_inserter(presets), &Preset::name);
        for (const std::string& preset : presets) {
            Settings settings = settingsFor(*model, preset);
            settings.layers = {Layer::Curves};
            for (const Quality quality : {Quality::Draft, Quality::Screen})
                EXPECT_EQ(withdrawalsIn(*computePortrait(model, settings, quality)), "")
                    << shipped.name << " " << preset;
        }
    }
}

TEST(Claims, NoTheoremIsWithdrawnAnywhereOnTheSliders) {
    constexpr int trials = 40;
    std::seed_seq seed{2021};
    std::mt19937 random(seed);
    for (const std::string name : {"threshold", "ratio", "roguing", "roguing-proportional", "eco-epidemic", "hbv",
                                   "lotka-volterra", "twisting"}) {
        const ModelPtr model = loadModel(name);
        Settings settings = settingsFor(*model);
        settings.layers = {Layer::Curves};
        for (int trial = 0; trial < trials; ++trial) {
            for (std::size_t i = 0; i < settings.parameters.size(); ++i)
                settings.parameters[i] = settings.ranges[i].at(static_cast<double>(1 + random() % 1000) / 1000);
            EXPECT_EQ(
                withdrawalsIn(*computePortrait(model, settings, trial % 2 == 0 ? Quality::Draft : Quality::Screen)), "")
                << name << " " << testing::PrintToString(settings.parameters);
        }
    }
}

} // namespace
} // namespace switchplane
