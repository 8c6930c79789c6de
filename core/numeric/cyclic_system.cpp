#include "core/numeric/cyclic_system.h"

#include "core/numeric/small_elimination.h"

#include <utility>

namespace switchplane {

CyclicSystem::CyclicSystem(std::size_t blockCount, std::size_t blockRows, std::size_t overlap, std::size_t borderCount)
    : blockRows_(blockRows), overlap_(overlap), blocks_(blockCount * blockRows, blockRows + overlap + borderCount),
      border_(borderCount, blockCount * blockRows + borderCount) {}

void CyclicSystem::add(std::size_t row, std::size_t column, double value) {
    if (row >= blocks_.rows)
        border_(row - blocks_.rows, column) += value;
    else if (column >= blocks_.rows)
        blocks_(row, blockRows_ + overlap_ + column - blocks_.rows) += value;
    else
        scattered_.push_back({row, column, value});
}

std::vector<SparseEntry> CyclicSystem::allEntries() const {
    const std::size_t band = blockRows_ + overlap_;
    std::vector<SparseEntry> entries = scattered_;
    for (std::size_t row = 0; row < blocks_.rows; ++row) {
        const std::size_t first = row - row % blockRows_;
        for (std::size_t k = 0; k < blocks_.columns; ++k) {
            if (blocks_(row, k) != 0)
                entries.push_back(
                    {row, k < band ? (first + k) % blocks_.rows : blocks_.rows + k - band, blocks_(row, k)});
        }
    }
    for (std::size_t row = 0; row < border_.rows; ++row) {
        for (std::size_t column = 0; column < border_.columns; ++column) {
            if (border_(row, column) != 0)
                entries.push_back({blocks_.rows + row, column, border_(row, column)});
        }
    }
    return entries;
}

// A front's columns are the block's inner unknowns, its first overlap, the next block's, a copy of the very first
// overlap, the border's unknowns and the right sides. Its rows are the block's, those left over from the blocks before,
// and the border's.
void CyclicSystem::loadBlock(std::size_t block, const std::vector<Vector>& rights, Matrix& front) const {
    const std::size_t band = blockRows_ + overlap_;
    const std::size_t first = block * blockRows_;
    for (std::size_t row = 0; row < blockRows_; ++row) {
        for (std::size_t k = 0; k < blocks_.columns; ++k)
            front(row, k < blockRows_ ? frontColumn(k) : k < band ? k : k + overlap_) = blocks_(first + row, k);
        for (std::size_t k = 0; k < rights.size(); ++k)
            front(row, blocks_.columns + overlap_ + k) = rights[k][first + row];
    }
    for (std::size_t row = 0; row < border_.rows; ++row) {
        for (std::size_t k = 0; k < blockRows_; ++k)
            front(band + row, frontColumn(k)) += border_(row, first + k);
    }
}

std::vector<Matrix> CyclicSystem::fronts(const std::vector<Vector>& rights) const {
    const std::size_t band = blockRows_ + overlap_;
    const std::size_t restSize = overlap_ + border_.rows;
    Matrix next(band + border_.rows, band + restSize + rights.size());
    for (std::size_t i = 0; i < overlap_; ++i) {
        next(blockRows_ + i, frontColumn(i)) = 1;
        next(blockRows_ + i, band + i) = -1;
    }
    for (std::size_t row = 0; row < border_.rows; ++row) {
        for (std::size_t k = 0; k < border_.rows; ++k)
            next(band + row, band + overlap_ + k) = border_(row, blocks_.rows + k);
        for (std::size_t k = 0; k < rights.size(); ++k)
            next(band + row, band + restSize + k) = rights[k][blocks_.rows + row];
    }
    std::vector<Matrix> eliminated;
    eliminated.reserve(blocks_.rows / blockRows_ + 1);
    for (std::size_t block = 0; block * blockRows_ < blocks_.rows; ++block) {
        Matrix& front = eliminated.emplace_back(std::exchange(next, Matrix(next.rows, next.columns)));
        loadBlock(block, rights, front);
        triangulate(front, blockRows_ - overlap_, overlap_, band);
        for (std::size_t row = blockRows_; row < front.rows; ++row) {
            for (std::size_t k = blockRows_; k < front.columns; ++k)
                next(row, k < band ? frontColumn(k - blockRows_) : k) = front(row, k);
        }
    }
    // The ring closes: the last overlap is the first.
    Matrix rest(restSize, restSize + rights.size());
    for (std::size_t row = 0; row < restSize; ++row) {
        for (std::size_t k = 0; k < rest.columns; ++k)
            rest(row, k) =
                next(blockRows_ + row, band + k) + (k < overlap_ ? next(blockRows_ + row, frontColumn(k)) : 0);
    }
    solveInPlace(rest);
    eliminated.push_back(std::move(rest));
    return eliminated;
}

Vector CyclicSystem::substituted(const std::vector<Matrix>& eliminated, std::size_t right) const {
    const std::size_t band = blockRows_ + overlap_;
    const Matrix& rest = eliminated.back();
    // In the order of a front's columns.
    Vector known(band + rest.rows);
    for (std::size_t i = 0; i < rest.rows; ++i)
        known[band + i] = rest(i, rest.rows + right);
    Vector solution(size());
    for (std::size_t k = 0; k < border_.rows; ++k)
        solution[blocks_.rows + k] = known[band + overlap_ + k];
    std::copy_n(&known[band], overlap_, &known[frontColumn(0)]);
    for (std::size_t block = eliminated.size() - 1; block-- > 0;) {
        const Matrix& front = eliminated[block];
        std::copy_n(&known[frontColumn(0)], overlap_, &known[blockRows_]);
        for (std::size_t row = blockRows_; row-- > 0;) {
            double sum = front(row, known.size() + right);
            for (std::size_t k = row + 1; k < known.size(); ++k)
                sum -= front(row, k) * known[k];
            known[row] = sum / front(row, row);
        }
        for (std::size_t k = 0; k < blockRows_; ++k)
            solution[block * blockRows_ + k] = known[frontColumn(k)];
    }
    return solution;
}

std::optional<std::vector<Vector>> CyclicSystem::solve(const std::vector<Vector>& rights) const {
    if (!allFinite(blocks_.values) || !allFinite(border_.values))
        return std::nullopt;
    std::vector<Vector> solutions;
    if (scattered_.empty()) {
        const std::vector<Matrix> eliminated = fronts(rights);
        for (std::size_t k = 0; k < rights.size(); ++k)
            solutions.push_back(substituted(eliminated, k));
    } else {
        solutions = solveSparse(allEntries(), rights).value_or(solutions);
    }
    if (solutions.empty() || !std::ranges::all_of(solutions, allFinite))
        return std::nullopt;
    return solutions;
}

} // namespace switchplane
