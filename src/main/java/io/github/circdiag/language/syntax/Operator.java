package io.github.circdiag.language.syntax;

/** What a node of a formula does with its operands. */
public enum Operator {
    NUMBER,
    /** n. */
    SIZE,
    IMAGINARY_UNIT,
    OMEGA,
    IDENTITY,
    SHIFT,
    REVERSAL,
    FOURIER,
    /** A quantified scalar, vector or matrix. */
    VARIABLE,
    /** An integer of a range. */
    COUNTER,
    /** A defined name, whose one operand is its definition. */
    DEFINED,
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    ENTRYWISE_MULTIPLY,
    ENTRYWISE_DIVIDE,
    ENTRYWISE_POWER,
    ADJOINT,
    TRANSPOSE,
    /** The operands are the matrix and one or two indices. */
    ENTRY,
    /** Blocks side by side. */
    BESIDE,
    /** Rows of blocks, one above the other. */
    ABOVE,
    INV,
    DET,
    TRACE,
    RANK,
    CONJ,
    KRON,
    DIAG,
    CIRCULANT,
    VANDERMONDE,
    ONES,
    ZEROS,
    SUM,
    PROD,
    /** The operands are the counter, its two ends and the term. */
    RANGE_SUM,
    RANGE_PROD,
    /** The operands are the counters of the rows and the columns, and the entry. */
    TABULATE
}
