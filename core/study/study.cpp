#include "core/study/study.h"

#include "core/study/branch_plots.h"
#include "core/study/spectrum.h"

namespace switchplane {

BranchOptions branchOptionsFor(const Settings& settings, std::size_t parameter) {
    return {settings.parameters, parameter, settings.ranges[parameter], settings.searchBox()};
}

Settings studyKey(Settings settings) {
    Settings key;
    key.study = settings.study;
    key.home = settings.searchBox();
    if (settings.study.kind != Study::Kind::Spectrum && !settings.parameters.empty()) {
        const std::size_t varied = settings.study.parameters[0];
        settings.parameters[varied] = 0;
        key.ranges.push_back(settings.ranges[varied]);
    }
    key.parameters = std::move(settings.parameters);
    return key;
}

StudyResult computeStudy(const ModelPtr& model, const Settings& settings, const std::stop_token& stop,
                         Progress* progress) {
    const Study& study = settings.study;
    if (study.kind == Study::Kind::Spectrum)
        return spectrumStudy(*model, settings, stop);
    if (model->parameters.empty())
        return {{}, "", "This model has no parameter to vary."};
    BranchOptions options = branchOptionsFor(settings, study.parameters[0]);
    options.stop = stop;
    options.progress = progress;
    const Branches branches = followBranches(*model, options);
    Scene scene = study.kind == Study::Kind::Branch ? bifurcationDiagram(*model, settings, branches)
                                                    : stabilityPlots(*model, settings, branches);
    return {std::move(scene), branchesCsv(*model, options.varied, branches), branches.caveat};
}

} // namespace switchplane
