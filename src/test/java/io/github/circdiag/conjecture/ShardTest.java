package io.github.circdiag.conjecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.RankMethod;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
    @Test
    void splitsASweepEvenlyByCost() {
        List<RankProblem> all =
                Lists.map(Dimensions.parse("2..1000"), Prover.ofConjecture(RankMethod.AUTO, 1)::problem);
        List<List<RankProblem>> shards = Lists.tabulate(7, k -> new Shard(k + 1, 7).select(all));
        assertThat(shards.stream()
                        .flatMap(List::stream)
                        .map(RankProblem::n)
                        .sorted()
                        .toList())
                .isEqualTo(Dimensions.parse("2..1000"));
        List<Long> costs = Lists.map(
                shards, shard -> shard.stream().mapToLong(RankProblem::cost).sum());
        assertThat(Collections.max(costs)).isLessThan(Collections.min(costs) / 100 * 101);
        assertThat(new Shard(5000, 999_999_999).select(all)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/2", "3/2", "1/0", "1", "a/b", "1/99999999999"})
    void refuses(String text) {
        assertThatThrownBy(() -> Shard.parse(text)).isInstanceOf(InvalidInputException.class);
    }
}
