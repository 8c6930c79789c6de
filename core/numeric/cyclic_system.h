// The linear system of a periodic boundary-value problem: a ring of blocks, each of which shares its last unknowns with
// the next, and a border of dense rows and columns.
//
//     │ A A A         G │
//     │     B B B     G │
//     │ C       C C   G │
//     │ R R R R R R   R │
//
// It is solved block by block. The unknowns that blocks share are eliminated orthogonally (Wright, SIAM J. Sci. Stat.
// Comput. 13, 1992), since partial pivoting on them would lose every digit on an orbit that lingers near a saddle.
// Delays put entries anywhere, and then a general sparse solver takes over.
#pragma once

#include "core/numeric/linear.h"
#include "core/numeric/sparse.h"

#include <span>

namespace switchplane {

class CyclicSystem {
public:
    /// A block has `blockRows` equations, in as many unknowns of its own and the first `overlap` of the next block.
    CyclicSystem(std::size_t blockCount, std::size_t blockRows, std::size_t overlap, std::size_t borderCount);

    [[nodiscard]] std::size_t size() const { return blocks_.rows + border_.rows; }
    /// An equation of a block: its entries for the block's unknowns, for the overlap, and for the border's columns.
    [[nodiscard]] std::span<double> blockRow(std::size_t row) {
        return std::span(blocks_.values).subspan(row * blocks_.columns, blocks_.columns);
    }
    /// To any entry.
    void add(std::size_t row, std::size_t column, double value);

    /// One solution for each right side. Nothing if the system is singular.
    [[nodiscard]] std::optional<std::vector<Vector>> solve(const std::vector<Vector>& rights) const;

private:
    /// Of one of a block's own unknowns. Those of the overlap come last.
    [[nodiscard]] std::size_t frontColumn(std::size_t unknown) const {
        return unknown < overlap_ ? unknown + blockRows_ - overlap_ : unknown - overlap_;
    }
    [[nodiscard]] std::vector<SparseEntry> allEntries() const;
    /// Of each block, the triangle that gives its unknowns from the later ones; and last the border's own system.
    [[nodiscard]] std::vector<Matrix> fronts(const std::vector<Vector>& rights) const;
    /// Adds a block's equations, and the border's entries for its unknowns, to what the blocks before it left over.
    void loadBlock(std::size_t block, const std::vector<Vector>& rights, Matrix& front) const;
    [[nodiscard]] Vector substituted(const std::vector<Matrix>& eliminated, std::size_t right) const;

    std::size_t blockRows_;
    std::size_t overlap_;
    Matrix blocks_;
    Matrix border_;
    std::vector<SparseEntry> scattered_;
};

} // namespace switchplane
