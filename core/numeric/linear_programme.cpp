#include "core/numeric/linear_programme.h"

#include <glpk.h>

#include <csetjmp>
#include <mutex>

namespace switchplane {
namespace {

/// The entries as GLPK takes them, counted from 1.
struct GlpkEntries {
    std::vector<int> rows{0};
    std::vector<int> columns{0};
    Vector values{0};
};

GlpkEntries glpkEntriesOf(const LinearProgramme& programme) {
    GlpkEntries entries;
    for (std::size_t row = 0; row < programme.rows.size(); ++row) {
        for (std::size_t column = 0; column < programme.costs.size(); ++column) {
            const double value = programme.rows[row].coefficients[column];
            if (value == 0)
                continue;
            entries.rows.push_back(static_cast<int>(row + 1));
            entries.columns.push_back(static_cast<int>(column + 1));
            entries.values.push_back(value);
        }
    }
    return entries;
}

int glpkKindOf(Interval range) {
    if (range.bounded())
        return range.lo == range.hi ? GLP_FX : GLP_DB;
    return std::isfinite(range.lo) ? GLP_LO : std::isfinite(range.hi) ? GLP_UP : GLP_FR;
}

/// It owns nothing with a destructor, because an error in GLPK leaves it by a long jump.
bool runSimplex(const LinearProgramme& programme, const GlpkEntries& entries, Vector& vertex) {
    // Far more than a programme of this size needs, unless rounding makes the method cycle.
    constexpr int mostPivots = 5000;
    constexpr double rowTolerance = 1e-9;
    glp_prob* const problem = glp_create_prob();
    for (std::size_t i = 0; i < vertex.size(); ++i) {
        const int column = glp_add_cols(problem, 1);
        const Interval bounds = programme.bounds[i];
        glp_set_col_bnds(problem, column, glpkKindOf(bounds), bounds.lo, bounds.hi);
        glp_set_obj_coef(problem, column, programme.costs[i]);
    }
    for (const LinearProgramme::Row& row : programme.rows)
        glp_set_row_bnds(problem, glp_add_rows(problem, 1), glpkKindOf(row.range), row.range.lo, row.range.hi);
    glp_load_matrix(problem, static_cast<int>(entries.values.size() - 1), entries.rows.data(), entries.columns.data(),
                    entries.values.data());
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.it_lim = mostPivots;
    options.tol_bnd = rowTolerance;
    bool isSolved = false;
    // On a feasible set as thin as a ray, one method often succeeds where the other gives up.
    for (const int method : {GLP_DUALP, GLP_PRIMAL}) {
        if (isSolved)
            break;
        options.meth = method;
        glp_std_basis(problem);
        isSolved = glp_simplex(problem, &options) == 0 && glp_get_status(problem) == GLP_OPT;
    }
    for (std::size_t i = 0; i < vertex.size(); ++i)
        vertex[i] = glp_get_col_prim(problem, static_cast<int>(i + 1));
    glp_delete_prob(problem);
    return isSolved;
}

/// GLPK aborts the program when one of its assertions fails, unless a hook jumps out. Its state must then be freed.
bool runSimplexGuarded(const LinearProgramme& programme, const GlpkEntries& entries, Vector& vertex) {
    std::jmp_buf escape;
    const bool ownsState = glp_init_env() == 0;
    if (setjmp(escape) != 0) {
        glp_free_env();
        return false;
    }
    glp_term_hook([](void*, const char*) { return 1; }, nullptr);
    glp_error_hook([](void* target) { std::longjmp(*static_cast<std::jmp_buf*>(target), 1); }, &escape);
    const bool isSolved = runSimplex(programme, entries, vertex);
    glp_error_hook(nullptr, nullptr);
    glp_term_hook(nullptr, nullptr);
    if (ownsState)
        glp_free_env();
    return isSolved;
}

} // namespace

std::optional<Vector> cheapestVertex(const LinearProgramme& programme) {
    const GlpkEntries entries = glpkEntriesOf(programme);
    if (programme.costs.empty() || !allFinite(entries.values) || !allFinite(programme.costs))
        return std::nullopt;
    // Only some builds of GLPK keep their state for each thread.
    static std::mutex glpkInUse;
    const std::scoped_lock lock(glpkInUse);
    Vector vertex(programme.costs.size());
    return runSimplexGuarded(programme, entries, vertex) ? std::optional(vertex) : std::nullopt;
}

} // namespace switchplane
