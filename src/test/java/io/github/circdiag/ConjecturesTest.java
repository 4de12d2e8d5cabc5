package io.github.circdiag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.RankResult;
import io.github.circdiag.model.RankResult.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConjecturesTest {
    @Test
    void provesAndChecksAWord() {
        RankResult result = Conjectures.standard().withWord("T", "n/2+1").decide(9);
        assertThat(result.verdict()).isEqualTo(Verdict.PROVED);
        assertThat(result.certificate().word()).isEqualTo("TTTTT");
        assertThat(Conjectures.check(result.certificate())).isTrue();
    }

    @Test
    void aTrueButDeficientCertificateIsNoProof() {
        RankResult result = Conjectures.standard().withWord("L", "3").decide(4);
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(result.missChance().orElseThrow()).isCloseTo(Math.pow(22 / 1048572.0, 3), within(1e-20));
        assertThat(Conjectures.check(result.certificate())).isFalse();
        assertThat(Conjectures.check(new Certificate(4, "LLL", RankMethod.JACOBIAN, 1048573, 1, 16)))
                .isFalse();
    }

    @Test
    void sweepsWithProgress(@TempDir Path folder) {
        List<Double> shares = Collections.synchronizedList(new ArrayList<>());
        List<RankResult> results = Conjectures.standard()
                .withMethod(RankMethod.BLOCKS)
                .withSeed(9)
                .withProgress((stage, done, total) -> shares.add((double) done / total))
                .sweep(List.of(30, 2, 30, 11), folder);
        assertThat(results).extracting(result -> result.certificate().n()).containsExactly(2, 11, 30);
        assertThat(results.get(0).certificate()).isEqualTo(new Certificate(2, "CDC", RankMethod.BLOCKS, 1048573, 9, 4));
        assertThat(shares).isSorted().endsWith(1.0).hasSizeGreaterThan(10);
        assertThat(folder.resolve("n0030.json")).exists();
    }

    @Test
    void refusesBadRequests() {
        assertThatThrownBy(() -> Conjectures.standard().decide(-1)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Conjectures.check(new Certificate(2, "CDC", RankMethod.AUTO, 101, 1, 4)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(
                        () -> Conjectures.check(new Certificate(2, "CDC\",\"a\":\"", RankMethod.JACOBIAN, 101, 1, 4)))
                .isInstanceOf(InvalidInputException.class);
    }
}
