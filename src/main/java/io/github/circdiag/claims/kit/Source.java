package io.github.circdiag.claims.kit;

/** Where a statement comes from. */
public enum Source {
    /** Huhtanen and Perämäki's preprint. */
    PAPER,
    /** The lecture notes on Vandermonde systems, the FFT, circulants and QR. */
    NOTES,
    /** This project's own written proofs, which are model-written and not peer reviewed. */
    PROOFS,
    /** A user's own text. */
    OWN
}
