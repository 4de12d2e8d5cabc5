package io.github.circdiag.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.conjecture.Dimensions;
import io.github.circdiag.model.ClaimStatus;
import io.github.circdiag.model.ClaimVerdict;
import io.github.circdiag.model.Refutation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserVerdictsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # The meaning of the operators
            2    | P   | check 2^-1 == .5; check -2^2 == -4; check 2^3^2 == 64; check 1./[2, 4] == [0.5, 25e-2]
            3    | P   | check S*[1; 2; 3] == [3; 1; 2]; check J*[1; 2; 3] == [3; 2; 1]; check (i*I)^2' == -I
            4    | P   | check F*[0; 1; 0; 0] == [1; -i; -1; i]; check vandermonde([2; 3]) == [1, 2; 1, 3]
            2    | P   | check kron([1, 2], [1; 10]) == [1, 2; 10, 20]; check matrix(j, k, j/k) == [1, 0.5; 2, 1]
            2    | P   | check prod(k = 1..2, [1, k; 0, 2]) == [1, 4; 0, 4]; check [1, 2; 3, 4] .^ 2 == [1, 4; 9, 16]
            1..3 | PPP | let x: vector; check circulant(x)*[1; zeros(n-1, 1)] == x; check diag(diag(x)) == x
            1..2 | PP  | let A: matrix; check sum(k = 2..1, A(k, 9)*A) == zeros(n, n); check prod(k = 1..0, A) == I
            1..2 | PP  | let i in 1..n; let I: vector; let sum = 2*I; let I = sum - I; check sum(i) == 2*I(i)
            1..2 | -P  | let x: vector; let j in 1..n; let y = S*x; check y(j+1) == x(j); assume j < n
            # Conjugation
            1..2 | XX  | let A: matrix; check A' == A.'
            1..2 | PP  | let A: real matrix; check A' == A.'
            1..2 | PX  | let A: hermitian; check A is symmetric
            1..2 | PP  | let A, B: hermitian; check i*(A*B - B*A) is hermitian; check det(A) is real
            1..2 | XX  | let U: unitary; check det(U)^4 == 1
            1..2 | PP  | let U, V: unitary; check U*V is unitary
            # Both components of the orthogonal group, and what the Cayley transform leaves out
            1..3 | XXX | let Q: real unitary; check det(Q) == 1
            2..3 | PX  | let Q, R: real unitary; assume det(Q) == 1; assume det(R) == 1; check Q*R == R*Q
            2    | X   | let Q: real unitary; assume det(Q) == 1; check Q(1,1) != -1
            # Primes, tiny numbers and roots of unity
            1,30 | XX  | let A: matrix; check 2147483647*1073741827*1048573*A == 0
            1    | X   | let a: scalar; check a + 1e-400 == a
            4,12 | PP  | let a: scalar; check omega^(n/4)*a == -i*a; check omega^(n/4) == -i
            4..6 | PXP | check omega^12 == 1
            5    | P   | check omega + conj(omega) > 0.618033988749894848204586834365638117720309179805762862135448
            5    | X   | check omega + conj(omega) > 0.618033988749894848204586834365638117720309179805762862135449
            # True generically, and false at special values
            2    | X   | let A: symmetric; check rank(A^2) == rank(A)
            1..3 | XXX | let A: matrix; check rank(A - 37*I) == n
            1..2 | XX  | let P: permutation; let D: diagonal; check P*D is monomial
            1..3 | PPP | let A, B: monomial; check inv(A)*B is monomial
            1    | X   | let a, b: scalar; check 17*a + 5*b^2 != 1234.5
            2    | X   | let A: monomial; check det(A) != 1234567/89 + 17^2
            4    | X   | let x: real vector; check x'*matrix(j, k, 1/(j+k-1))*x >= 0.001*x'*x
            4..5 | PX  | let P: permutation; check P^12 == I
            1    | X   | let k in 0..1000; check k^2 + k + 41 != 41^2
            1    | X   | let a: real scalar; check 169*a^2 - 442*a + 289 > 0
            1    | X   | let a: real scalar; check (a - 1/7)^2 > 1e-40
            1    | X   | let a: scalar; check a^2 - (120 - 38*i)*a + 3854 - 1552*i != 0
            1    | X   | let a, b, c: real scalar; check (a-3)^2 + (b+5)^2 + (c-4)^2 > 0
            1    | X   | let a, b: real scalar; check (3*a-1)^2 + (7*b+5)^2 > 0
            2    | X   | let A: real matrix; let B = matrix(j, k, j+k); check trace((A-B)'*(A-B)) != 0
            # Assumptions that only special values meet
            3..5 | XXX | let A, B: unitary; assume A*B == omega*B*A; check A^2*B == B*A^2
            3    | X   | let A: circulant; assume A is unitary; check A is monomial
            4    | X   | let A: matrix; assume A^4 == 0; check A^3 == 0
            3    | X   | let A, B: matrix; assume A*B - B*A == A; check A^2 == 0
            2,4  | XX  | let A: real matrix; assume A^2 == -I; check A == 0
            2    | X   | let x: vector; assume x'*x == 1; let p = x(1)*conj(x(1)); check p^2 == p
            3    | X   | let a: scalar; assume a^n == 1; check a^4 == 1
            2    | h   | let A, B: matrix; assume A*B == I; check B*A == I
            2    | -   | let A, B: matrix; assume A*B - B*A == I; check A == A
            # Undefined cases
            1..4 | -P-P | let A: skew; check inv(A) is skew
            1    | -   | let a: scalar; let b = 1/(a - a); check a == a
            1    | -   | let a: scalar; check 1 == 2; check 1/(a - a) == 1
            1    | h   | let z: scalar; check z + 1 > z
            """)
    void eachSizeGetsItsVerdict(String sizes, String wanted, String text) {
        assertThat(Verdicts.letters(Verdicts.of(text, Dimensions.parse(sizes).toArray(Integer[]::new))))
                .isEqualTo(wanted);
    }

    @Test
    void aCounterexampleIsShrunkAndExplained() {
        Refutation found = Verdicts.of("let k in 1..9; let x: vector; check (k - 1)*x(2)*[0; 1] == 0", 2, 3)
                .counterexample()
                .orElseThrow();
        assertThat(found.n()).isEqualTo(2);
        assertThat(found.values())
                .containsExactly(
                        Map.entry("k", List.of(List.of("2"))), Map.entry("x", List.of(List.of("0"), List.of("1"))));
        assertThat(found.sides()).containsOnlyKeys("(k - 1)*x(2)*[0; 1]", "0");
        assertThat(found.explanation()).endsWith("entry (2,1) is 1 on the left and 0 on the right.");
    }

    @Test
    void anIdentityBeyondTheBudgetHasABoundOnTheChanceOfAMiss() {
        ClaimVerdict verdict = Verdicts.of("let A, B: matrix; check inv(A*B) == inv(B)*inv(A)", 40);
        assertThat(Verdicts.letters(verdict)).isEqualTo("h");
        assertThat(verdict.evidence()).singleElement().asString().startsWith("exact: sizes 40");
    }

    @Test
    void aClaimWithNoCaseAtAnySizeIsUndecided() {
        ClaimVerdict verdict = Verdicts.of("let A: skew; check inv(A) == A", 1, 3);
        assertThat(verdict.status()).isEqualTo(ClaimStatus.UNDECIDED);
        assertThat(verdict.reason().orElseThrow()).startsWith("at n = 1, 3, no case");
    }

    @Test
    void aFailureThatCannotBeConfirmedIsUndecided() {
        String tooLarge = "let x = (I + I)^100000; check (x*x*x)^100000 == I";
        assertThat(Verdicts.letters(Verdicts.of(tooLarge, 2))).isEqualTo("?");
    }
}
