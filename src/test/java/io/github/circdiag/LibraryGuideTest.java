package io.github.circdiag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.Interpolation;
import io.github.circdiag.model.RankResult;
import io.github.circdiag.model.ResidualCheck;
import io.github.circdiag.model.Signal;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/library.md. */
class LibraryGuideTest {
    @TempDir
    Path folder;

    @Test
    void factorAndApply() {
        ComplexMatrix a =
                ComplexMatrix.ofReal(new double[] {4, 1, -2}, new double[] {1, 2, 5}, new double[] {-2, 3, 3});
        Factorization result = Factorizer.factor(a);
        ComplexVector y = Factorizer.apply(result, ComplexVector.ofReal(1, 1, 1));

        assertThat(result.factors()).hasSize(5);
        assertThat(y.toInterleaved()).containsExactly(new double[] {3, 0, 8, 0, 4, 0}, within(1e-12));
    }

    @Test
    void readFactorSaveAndCheck() {
        ComplexMatrix a = MatrixFiles.read(Path.of("examples/gain.csv")).matrix();
        FactorOptions options =
                FactorOptions.defaults().withMethod(FactorMethod.MINIMAL).withDigits(50);
        Path file = folder.resolve("factors.json");
        FactorFiles.write(file, Factorizer.factor(a, options));
        ResidualCheck check = Factorizer.check(FactorFiles.read(file), a);

        assertThat(check.met()).isTrue();
        assertThat(check.residual()).isLessThan(new BigDecimal("1e-50"));
        Complex entry = Factorizer.apply(FactorFiles.read(file), ComplexVector.ofReal(0, 0, 1, 0))
                .get(1);
        assertThat(entry.re()).isCloseTo(BigDecimal.valueOf(5), within(new BigDecimal("1e-48")));
    }

    @Test
    void decideADimension() {
        RankResult toeplitz = Conjectures.standard().withWord("T", "n/2+1").decide(6);

        assertThat(toeplitz.certificate().rank()).isEqualTo(36);
    }

    @Test
    void fitInterpolateAndConvolve() {
        ComplexVector t = ComplexVector.ofReal(0, 1, 2);
        ComplexVector y = ComplexVector.ofReal(1, 3, 7);
        Fit line = new Fitter().polynomial("t", t, y, 1);
        Interpolation parabola = new Interpolator().through(t, y);
        Signal blurred = new Convolver().convolve(ComplexVector.ofReal(1, 1), y);

        assertThat(line.coefficients().real(1)).isEqualTo(3);
        assertThat(parabola.coefficients().toInterleaved()).containsExactly(1, 0, 1, 0, 1, 0);
        assertThat(blurred.values().toInterleaved()).containsExactly(new double[] {8, 0, 4, 0, 10, 0}, within(1e-12));
    }

    @Test
    void aFullCirculantIsAppliedLikeItsMatrix() {
        ComplexMatrix a = new ComplexMatrix(
                20, 20, ComplexVector.ofParts(400, k -> Math.floorMod(k / 20 - k % 20, 20) + 1, k -> 0));
        ComplexVector second = ComplexVector.ofParts(20, k -> k == 1 ? 1 : 0, k -> 0);
        assertThat(Factorizer.apply(Factorizer.factor(a), second).toInterleaved())
                .containsExactly(a.column(1).toInterleaved(), within(1e-12));
    }

    @Test
    void theGuideShowsOnlyCodeThatRunsHere() throws IOException {
        String tests = Files.readString(Path.of("src/test/java/io/github/circdiag/LibraryGuideTest.java"))
                .replaceAll("\\s", "");
        List<String> examples = java.util.regex.Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(Path.of("docs/library.md")))
                .results()
                .map(match -> match.group(1).replaceAll("//.*|\\s", ""))
                .toList();
        assertThat(examples).isNotEmpty().allMatch(tests::contains);
    }
}
