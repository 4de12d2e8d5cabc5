package io.github.circdiag.inspect;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Inspection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The canonical form of Theorem 2.7 for a pattern with at most two positions in a line. Its graph falls into cycles and
 * paths. Zeros close a path into a cycle, after joining it to another if it has more rows than columns.
 */
final class CycleArrangement {
    private CycleArrangement() {}

    static Inspection.Arrangement of(PatternGraph graph) {
        List<PatternGraph.Part> cycles = new ArrayList<>();
        List<PatternGraph.Part> components = graph.components();
        Deque<PatternGraph.Part> wide = new ArrayDeque<>(
                components.stream().filter(part -> part.surplus() < 0).toList());
        for (PatternGraph.Part part : components) {
            if (part.surplus() == 0) {
                cycles.add(walk(graph, part.rows()));
            } else if (part.surplus() > 0) {
                PatternGraph.Part back = walk(graph.transpose(), wide.remove().columns());
                cycles.add(PatternGraph.Part.joined(List.of(
                        walk(graph, part.rows()),
                        new PatternGraph.Part(/* rows= */ back.columns(), /* columns= */ back.rows()))));
            }
        }
        PatternGraph.Part all = PatternGraph.Part.joined(cycles);
        return new Inspection.Arrangement(
                all.rows(),
                all.columns(),
                Lists.map(cycles, cycle -> cycle.rows().size()),
                Math.max(0, graph.longestLine() - 1));
    }

    /** Walks from a row at the end of a path, or round a cycle, taking rows and columns in turn. */
    private static PatternGraph.Part walk(PatternGraph graph, List<Integer> rows) {
        int start = Collections.min(
                rows,
                Comparator.<Integer>comparingInt(i -> graph.rows().get(i).cardinality())
                        .thenComparing(i -> i));
        PatternGraph.Part path = new PatternGraph.Part(new ArrayList<>(), new ArrayList<>());
        int row = start;
        int column = PatternGraph.NONE;
        do {
            path.rows().add(row);
            column = other(graph.rows().get(row), column);
            if (column == PatternGraph.NONE) {
                break;
            }
            path.columns().add(column);
            row = other(graph.columns().get(column), row);
        } while (row != PatternGraph.NONE && row != start);
        return path;
    }

    private static int other(BitSet line, int known) {
        return line.stream().filter(k -> k != known).findFirst().orElse(PatternGraph.NONE);
    }

    /** Reads the blocks off the matrix. */
    static List<Inspection.Block> blocks(ComplexMatrix matrix, Inspection.Arrangement arrangement) {
        List<Inspection.Block> blocks = new ArrayList<>();
        int start = 0;
        for (int size : arrangement.cycles()) {
            List<Integer> rows = arrangement.rows().subList(start, start + size);
            List<Integer> columns = arrangement.columns().subList(start, start + size);
            IntFunction<ComplexVector> diagonal = shift -> entries(
                    matrix.entries(),
                    Lists.tabulate(size, i -> rows.get(i) * matrix.columns() + Lists.cyclic(columns, i - shift)));
            blocks.add(
                    new Inspection.Block(diagonal.apply(0), size == 1 ? ComplexVector.ofReal(0) : diagonal.apply(1)));
            start += size;
        }
        return blocks;
    }

    private static ComplexVector entries(ComplexVector all, List<Integer> places) {
        return all.isDoublePrecision()
                ? ComplexVector.ofParts(places.size(), k -> all.real(places.get(k)), k -> all.imaginary(places.get(k)))
                : ComplexVector.of(Lists.map(places, all::get));
    }
}
