#include "core/study/table.h"

#include "core/expr/error.h"
#include "core/expr/words.h"
#include "core/study/common/option_values.h"

namespace switchplane {

// Each is defined in the file NAME_study.cpp.
StudyFunction runAnalyze;
StudyFunction runSpectrum;
StudyFunction runStability;
StudyFunction runBranch;
StudyFunction runCycles;
StudyFunction runSeparatrices;
StudyFunction runBasins;
StudyFunction runMap;
StudyFunction runLyapunov;
StudyFunction runDerive;

// NOLINTNEXTLINE(readability-function-size): it is a table, and grows by a row for each study.
const std::vector<Study>& studies() {
    using Display = Study::Display;
    static const StudyOption varyOne{
        .flag = "--vary", .valueName = "p=LO:HI", .help = "The parameter and its range", .isRequired = true};
    static const std::vector<Study> table{
        {.name = "analyze",
         .run = runAnalyze,
         .summary = "Find equilibria, tangencies and sliding segments",
         .outputHelp = "Write the points as CSV or JSON",
         .display = Display::SidePanel},
        {.name = "spectrum",
         .run = runSpectrum,
         .summary = "List each equilibrium's eigenvalues or characteristic roots",
         .title = phrase("Spectrum"),
         .key = "F5"},
        {.name = "stability",
         .run = runStability,
         .summary = "Follow each equilibrium's rightmost root along a parameter",
         .options = {varyOne},
         .title = phrase("Stability against a parameter"),
         .key = "F6",
         .variedCount = 1},
        {.name = "branch",
         .run = runBranch,
         .summary = "Follow the equilibria and cycles along a parameter, and locate bifurcations",
         .outputHelp = "Write the curves as CSV or JSON, or the diagram as a figure",
         .options = {varyOne, {"--plot", "x|period", "What the figure shows: a variable, or the cycles' period"}},
         .title = phrase("Bifurcation diagram"),
         .key = "F7",
         .variedCount = 1,
         .showsVariable = true},
        {.name = "cycles",
         .run = runCycles,
         .summary = "Search the view for limit cycles",
         .display = Display::Layer,
         .layers = {Layer::Cycles}},
        {.name = "separatrices",
         .run = runSeparatrices,
         .summary = "Follow the manifolds of saddles, and the orbits through visible tangencies",
         .display = Display::Layer,
         .layers = {Layer::Separatrices}},
        {.name = "basins",
         .run = runBasins,
         .summary = "Find which attractor each cell of the view leads to",
         .options = {{"--grid", "NxM", "The cells (default: 256x256)", "256x256"},
                     {"--axes", "x,y", "The two variables that the grid spans"},
                     {"--slice", "z=1,...", "The start values of the others"}},
         .display = Display::Layer,
         .layers = {Layer::Basins}},
        {.name = "map",
         .run = runMap,
         .summary = "Map the attractors over two parameters",
         .options = {{.flag = "--vary",
                      .valueName = "p=LO:HI:N",
                      .help = "A parameter, with N values that include both ends; give two",
                      .isRequired = true,
                      .repeats = true},
                     {"--shard", "i/n", "Compute only the i-th of n shares; the CSV files concatenate in order", "1/1"},
                     {"--colour,--color", "attractors|equilibria",
                      "Tell regimes apart by their attractors, or by which equilibria are real and which virtual"}},
         .title = phrase("Regime map"),
         .key = "F8",
         .variedCount = 2},
        {.name = "lyapunov",
         .run = runLyapunov,
         .summary = "Check a Lyapunov or Dulac function with interval arithmetic, or find one",
         .options = {{"--function", "EXPR", "A candidate V, in place of the model's"},
                     {"--dulac", "EXPR", "A candidate Dulac function"},
                     {"--find", "", "Search for both, in place of the model's"}},
         .display = Display::Verdicts,
         .layers = {Layer::Levels, Layer::Rising},
         .title = phrase("Lyapunov check"),
         .key = "F9"},
        {.name = "derive",
         .run = runDerive,
         .summary = "Derive equilibria, their conditions, the sliding motion and R0 as formulas",
         .outputHelp = "Write the formulas as CSV or JSON, or a report as .tex or .pdf",
         .options = {{"--infected", "E,I", "The infected variables, in place of the guess"},
                     {"--new-infections", "1,3", "Which of their numbered gains are new infections"},
                     {"--time-limit", "SECONDS", "Give what is finished by then (default: 20)"}},
         .display = Display::Article,
         .title = phrase("Formulas"),
         .key = "F10"},
    };
    return table;
}

const Study& studyNamed(const std::string& name) {
    std::vector<std::string> names;
    for (const Study& study : studies())
        names.push_back(study.name);
    return studies()[choiceOf("study", name, names)];
}

StudyResult runStudy(const Study& study, StudyJob& job) {
    study.open(job.settings);
    StudyResult result = study.run(job);
    if (!result.refusal.empty())
        throw InputError(result.refusal);
    return result;
}

} // namespace switchplane
