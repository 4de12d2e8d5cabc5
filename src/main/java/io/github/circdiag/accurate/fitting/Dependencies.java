package io.github.circdiag.accurate.fitting;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.wording.Prose;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Which terms of a model are exact linear combinations of earlier ones. */
final class Dependencies {
    private final List<String> terms;

    /** For each dependent term, the earlier terms that it is made of. */
    private final Map<Integer, List<Integer>> relations = new TreeMap<>();

    /** A*A has the kernel of A, and elimination from the left gives each kernel vector its own last entry. */
    Dependencies(List<String> terms, Matrix<BigInteger> gram) {
        this.terms = terms;
        for (List<BigInteger> vector : Elimination.kernel(gram)) {
            List<Integer> support = IntStream.range(0, vector.size())
                    .filter(j -> vector.get(j).signum() != 0)
                    .boxed()
                    .toList();
            relations.put(support.get(support.size() - 1), support.subList(0, support.size() - 1));
        }
    }

    /** Returns the indices of the other terms. */
    List<Integer> basis() {
        return IntStream.range(0, terms.size())
                .filter(j -> !relations.containsKey(j))
                .boxed()
                .toList();
    }

    List<String> names() {
        return relations.keySet().stream().map(terms::get).toList();
    }

    /** Returns a text such as {@code c is a combination of a, b; d is zero}. */
    String describe() {
        return Prose.list(
                relations.entrySet().stream()
                        .map(relation -> terms.get(relation.getKey()) + describe(relation.getValue()))
                        .toList(),
                "; ");
    }

    private String describe(List<Integer> parts) {
        return switch (parts.size()) {
            case 0 -> " is zero";
            case 1 -> " is a multiple of " + terms.get(parts.get(0));
            default -> " is a combination of " + Prose.list(Lists.map(parts, terms::get), ", ");
        };
    }
}
