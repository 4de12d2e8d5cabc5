package io.github.circdiag.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.language.syntax.ClaimLimits;
import io.github.circdiag.language.syntax.ClaimSource;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimMistakesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            check A*B == A                  | 9  | let B: matrix
            check AA == A                   | 7  | A*A
            check ivn(A) == A               | 7  | Did you mean 'inv'?
            check tr(A) == 0                | 7  | trace(A)
            let C: circulent                | 8  | Did you mean 'circulant'?
            let Q: orthogonal               | 8  | real unitary
            chek A == A                     | 1  | Did you mean 'check'?
            check (A == A                   | 10 | ')' to close the '(' of column 7
            check A = A                     | 9  | '=='
            check 2A == A                   | 8  | Write *
            check A^T == A                  | 9  | A.'
            check [A -A] == 0               | 10 | comma
            check A == A == A               | 14 | a statement of its own
            let n: scalar                   | 5  | cannot be redefined
            check A + 1 == A                | 11 | 1*I
            check A == 1                    | 12 | 1*I
            check x*x == 0                  | 9  | x is 2 x 1
            check A/A == I                  | 9  | inv(...)
            check A < A                     | 7  | only real scalars
            check det(x) == 0               | 11 | square
            check [A, x'] == 0              | 11 | as many rows
            check A(1,2) == 0               | 11 | 'sizes 2..8'
            check x(0) == 0                 | 9  | count from 1
            check sum(k = 1..n, x(k+1)) == 0 | 23 | at n = 1, the index 2
            check S^(n/2) == I              | 9  | 1/2, which is no integer
            check S^x(1) == I               | 9  | must be an integer
            check A^100001 == A             | 9  | limit of 100000
            let k in 0..100000; check k == k | 13 | limit is 100000
            check 1e99999999999 == 1        | 7  | 40000 digits
            check (9^9999)^9999 == 1        | 7  | 40000 digits
            check ones(2000, 2000) == 0     | 7  | 1000000 entries
            sizes 1..501                    | 7  | limit of 500
            """)
    void aMistakeIsShownWithItsPlaceAndAdvice(String line, int column, String advice) {
        assertThatThrownBy(() -> read("claim mine\nlet A: matrix; let x: vector\n" + line))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("line 3, column " + column + ": ")
                .hasMessageContaining(advice)
                .hasMessageEndingWith("\n  " + line + "\n  " + " ".repeat(column - 1) + "^");
    }

    @Test
    void whatIsTooLongOrTooDeepIsRefused() {
        assertThatThrownBy(() -> read("check " + "(".repeat(9999) + "1")).hasMessageContaining("limit of 50");
        assertThatThrownBy(() -> read("check " + "-".repeat(9999) + "1")).hasMessageContaining("limit of 50");
        assertThatThrownBy(() -> read("check 1" + "+1".repeat(9999))).hasMessageContaining("limit of 400");
        assertThatThrownBy(() -> read("\n".repeat(ClaimLimits.TEXT + 1))).hasMessageContaining("limit of 200000");
        assertThatThrownBy(() -> read("check I == I\n".repeat(201))).hasMessageContaining("limit of 200");
    }

    @Test
    void anIdIsUniqueAndMustExist() {
        assertThatThrownBy(() -> read("claim a; check I == I\nclaim a; check I == I"))
                .hasMessageContaining("line 2, column 7: the claim on line 1");
        List<ClaimSource> text = List.of(ClaimSource.inline("claim lemma; check I == I"));
        assertThatThrownBy(() -> UserClaims.of(text, List.of("lema"), Optional.empty()))
                .hasMessageContaining("Did you mean 'lemma'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileFromAWordProcessorReadsTheSame(String encoding) throws IOException {
        String pasted = "\uFEFFclaim a “It’s #1; so”\r\n\tlet x: vector # any\r\ncheck −2 × x’·x\u00A0≤ 1e−3\r\n";
        Path file = Files.write(folder.resolve("a.claims"), pasted.getBytes(Charset.forName(encoding)));
        var statement = UserClaims.of(List.of(ClaimSource.read(file)), List.of(), Optional.empty())
                .get(0)
                .statement();
        assertThat(statement.title()).isEqualTo("It’s #1; so");
        assertThat(statement.text()).isEqualTo(read("let x: vector; check -2*x'*x <= 1e-3"));
    }

    @Test
    void aStatementIsTypesetWithTheBracketsThatItNeeds() {
        assertThat(
                        read(
                                "let A, B_2: real skew; let alpha in 1..n; assume A != 0; check (A - (B_2 + I))'*A^alpha is upper"))
                .isEqualTo("Let $A, B_{2}$ be any real skew-symmetric matrices. Let ${\\alpha}$ be any integer from $1$"
                        + " to $n$. Assume that $A \\ne 0$. Then $(A - (B_{2} + I))^{*} \\, A^{{\\alpha}}$ is an upper"
                        + " triangular matrix.");
    }

    private static String read(String text) {
        return UserClaims.of(List.of(ClaimSource.inline(text)), List.of(), Optional.empty())
                .get(0)
                .statement()
                .text();
    }
}
