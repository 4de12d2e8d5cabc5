package io.github.circdiag.model;

/**
 * The statement that a matrix has a certain rank modulo a prime. If the rank is n², the products of the word's factors
 * contain a dense open set of complex n × n matrices. docs/certificates.md defines the matrix.
 *
 * @param n the size of the factors
 * @param word the kinds of the factors, one letter for each, from left to right
 * @param method which matrix: {@link RankMethod#JACOBIAN} or {@link RankMethod#BLOCKS}
 * @param prime the modulus
 * @param seed generates the point at which the matrix is taken
 * @param rank the rank there
 */
public record Certificate(int n, String word, RankMethod method, int prime, long seed, int rank) {
    /** Returns the certificate as one line of JSON, with no line end. */
    public String toJson() {
        return "{\"format\":\"circdiag-certificate\",\"version\":1,\"n\":" + n + ",\"method\":\"" + method.label()
                + "\",\"prime\":" + prime + ",\"seed\":" + seed + ",\"rank\":" + rank + ",\"word\":\"" + word + "\"}";
    }
}
