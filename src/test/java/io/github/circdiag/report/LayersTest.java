package io.github.circdiag.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.FakeClaim;
import io.github.circdiag.claims.Judge;
import io.github.circdiag.claims.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    @Test
    void edgesRunRightwardAndNodesNeverOverlap() {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, List<String>> graph = new LinkedHashMap<>();
        for (int k = 0; k < 40; k++) {
            graph.put(
                    "n" + k,
                    k == 0
                            ? List.of()
                            : random.ints(2, 0, k)
                                    .distinct()
                                    .mapToObj(j -> "n" + j)
                                    .toList());
        }
        Layers layers = new Layers(graph);
        assertThat(layers.routes())
                .hasSize(graph.values().stream().mapToInt(List::size).sum())
                .allSatisfy(route -> assertThat(route.get(route.size() - 1).column - route.get(0).column)
                        .isPositive()
                        .isEqualTo(route.size() - 1));
        for (Layers.Node node : layers.nodes()) {
            assertThat(layers.nodes())
                    .filteredOn(other ->
                            other.column == node.column && Math.abs(other.y - node.y) < Layers.NODE_HEIGHT - 1e-6)
                    .containsExactly(node);
        }
    }

    @Test
    void aPremiseThatAChainImpliesIsLeftOutAndUnrelatedClaimsStayApart() {
        Settings settings = new Settings(1, OptionalInt.empty());
        List<ClaimResult> results = Stream.of(
                        FakeClaim.statement("c").restingOn("a", "b", "absent"),
                        FakeClaim.statement("alone"),
                        FakeClaim.statement("b").restingOn("a"),
                        FakeClaim.statement("a"))
                .map(statement -> Judge.decide(new FakeClaim(statement, List.of(), List.of()), settings))
                .toList();
        assertThat(new Premises(new Report(settings, true, results), results).parts())
                .hasToString("[{a=[], b=[a], c=[b]}, {alone=[]}]");
    }
}
