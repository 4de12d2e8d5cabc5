package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.proof.LemmaA.Span;
import io.github.circdiag.testing.Generators;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Instances for the claims about the proof. */
final class ProofGenerators {
    private ProofGenerators() {}

    static Arbitrary<SeededSize> seeded(Arbitrary<Integer> sizes) {
        return Combinators.combine(sizes, Arbitraries.longs()).as(SeededSize::new);
    }

    static Arbitrary<Integer> evenSizes(int min, int max) {
        return Generators.sizes(min / 2, max / 2).map(m -> 2 * m);
    }

    /** Graphs that meet (*), half of them with a step that splits into several cycles. */
    static Arbitrary<PairGraph> graphs(int min, int max) {
        List<PairGraph> all = IntStream.rangeClosed(min, max)
                .boxed()
                .flatMap(PairGraph::connected)
                .filter(PairGraph::isAdmissible)
                .toList();
        return Arbitraries.oneOf(
                Arbitraries.of(all),
                Arbitraries.of(all.stream()
                        .filter(graph -> graph.a() > 1 && graph.n() % graph.a() == 0)
                        .toList()));
    }

    /** Spans of so many flows, each a cycle or a square plus a multiple, often zero, of another. */
    static Arbitrary<Span> spans(PairGraph graph, int count) {
        List<List<Long>> simple = graph.simpleFlows();
        Arbitrary<List<Long>> multiples = Combinators.combine(
                        Arbitraries.of(simple), Arbitraries.of(0L, 0L, 1L, -1L, 5L))
                .as((flow, factor) -> Lists.map(flow, value -> value * factor));
        return Combinators.combine(Arbitraries.shuffle(simple), multiples.list().ofSize(count), Arbitraries.longs())
                .as((firsts, added, seed) -> new Span(
                        graph,
                        Lists.tabulate(
                                count,
                                k -> Lists.tabulate(
                                        2 * graph.n(),
                                        edge -> Samples.RESIDUES.add(
                                                firsts.get(k).get(edge),
                                                added.get(k).get(edge)))),
                        seed));
    }
}
