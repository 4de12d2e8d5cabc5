package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.RankMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final int PRIME = Residues.PRIME;
    private static final Certificate TWO = new Certificate(2, "CDC", RankMethod.JACOBIAN, PRIME, 1, 4);
    private static final Certificate THREE = new Certificate(3, "CDCD", RankMethod.BLOCKS, PRIME, 1, 9);
    private static final Certificate OTHER_WORD = new Certificate(4, "LU", RankMethod.JACOBIAN, PRIME, 1, 16);
    private static final Certificate DEFICIENT = new Certificate(4, "LL", RankMethod.JACOBIAN, PRIME, 1, 10);
    private static final Certificate FORGED = new Certificate(5, "CDCDCD", RankMethod.BLOCKS, 2, 1, 25);

    @TempDir
    Path folder;

    private Path file(Certificate... certificates) throws IOException {
        return Files.write(folder.resolve("all.jsonl"), Lists.map(List.of(certificates), Certificate::toJson));
    }

    @Test
    void opensTheFirstVersion() {
        Run run = Run.of("check", "src/test/resources/samples/certificate-v1.json");
        assertThat(run.out()).contains("n = 8: verified");
        assertThat(run.code()).isZero();
    }

    @Test
    void falseOutranksDeficient() throws IOException {
        assertThat(Run.of("check", file(TWO, OTHER_WORD)).code()).isZero();
        assertThat(Run.of("check", file(TWO, DEFICIENT)).code()).isEqualTo(3);
        Run run = Run.of("check", file(TWO, DEFICIENT, FORGED));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("n = 5: FALSE", "3 certificates: 1 verified, 1 deficient, 1 false");
    }

    @Test
    void coverageCountsOnlyTrueProofsOfTheConjecture() throws IOException {
        Run run = Run.of("check", file(TWO, THREE, OTHER_WORD, FORGED), "--covers", "2..6", "--only", "2,4,5");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("NOT covered", "in this run: 2", "not rechecked: 3", "missing: 4..6");
        assertThat(Run.of("check", file(TWO, THREE), "--covers", "2..4", "--only", "3", "--json")
                        .out())
                .contains("\"verdict\":\"unchecked\"", "\"rechecked\":[3],\"onFile\":[2],\"missing\":[4]");
    }

    @Test
    void withoutRecheckingItVerifiesNothingButStillScreens() throws IOException {
        Run run = Run.of("check", file(FORGED), "--covers", "5", "--no-recheck");
        assertThat(run.out())
                .contains("0 verified", "is on file for n = 5", "on file, not rechecked: 5")
                .doesNotContain("covered");
        assertThat(Run.of("check", file(TWO), "--covers", "2").out()).contains("is covered for n = 2");
        Certificate composite = new Certificate(2, "CDC", RankMethod.JACOBIAN, 1048575, 1, 4);
        assertThat(Run.of("check", file(composite), "--covers", "2", "--no-recheck")
                        .code())
                .isEqualTo(1);
    }

    @Test
    void theBuiltInCertificatesCoverTheirRange() {
        Run run = Run.of("check", "--covers", "2..1000", "--only", "2..12,21..30");
        assertThat(run.out()).contains("rechecked in this run: 2..12,21..30");
        assertThat(run.code()).isZero();
    }

    @Test
    void readsAfterAByteOrderMark() throws IOException {
        assertThat(Run.of("check", Files.writeString(folder.resolve("a"), "\uFEFF" + TWO.toJson()))
                        .code())
                .isZero();
    }

    @Test
    void sendsAFactorFileToItsOwnCheck() throws IOException {
        Path matrix = Files.writeString(folder.resolve("a.csv"), "1,2\n3,5\n");
        Path other = Files.writeString(folder.resolve("b.csv"), "1,2\n3,6\n");
        for (String name : List.of("factors.json", "factors.npz", "factors.mat")) {
            Path factors = folder.resolve(name);
            Run.of("factor", matrix, "-o", factors);
            assertThat(Run.of("check", factors, file(TWO), "--matrix", matrix).code())
                    .isZero();
            assertThat(Run.of("check", factors, file(TWO), "--matrix", other).code())
                    .isEqualTo(1);
            assertRefused("--matrix FILE", "check", factors);
        }
        assertRefused("goes with a factor file", "check", file(TWO), "--matrix", matrix);
    }

    @Test
    void refusesWhatCouldPassWithoutALook() throws IOException {
        assertRefused("no .json", "check", folder);
        assertRefused("name a FILE", "check");
        assertRefused("no such file", "check", folder.resolve("absent.json"));
        assertRefused("the text ends", "check", file());
        assertRefused("n = 3, with no certificate", "check", file(TWO), "--only", "2..3");
        assertRefused("goes with --covers", "check", file(TWO), "--no-recheck");
    }

    private static void assertRefused(String cause, Object... arguments) {
        Run run = Run.of(arguments);
        assertThat(run.err()).contains(cause);
        assertThat(run.code()).isEqualTo(2);
    }
}
