package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.syntax.ClaimStep.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Every case whose free entries come from the first two numbers of a list, then from the first three, and so on, for as
 * long as those are few. Variables of other kinds are drawn at random.
 */
final class SmallCases {
    private static final int MOST = 20_000;

    private final Workbench bench;
    private final List<Polynomial<GaussianRational>> numbers;
    private final Supplier<Specimen> others;
    private final List<Variable> variables;
    private final int entries;
    private int radix = 1;
    private long index;
    private long count;

    SmallCases(Workbench bench, List<Polynomial<GaussianRational>> all, Supplier<Specimen> others) {
        this.bench = bench;
        this.others = others;
        variables = bench.linearVariables();
        boolean real = variables.stream().allMatch(Variable::real);
        numbers = all.stream()
                .filter(number -> !real || number.coefficient(0).im().signum() == 0)
                .toList();
        entries = variables.stream()
                .mapToInt(variable -> bench.freePlaces(variable).length)
                .sum();
    }

    Optional<Specimen> next() {
        int choices = bench.sized.choices().size();
        if (index == count) {
            // Each round at least doubles the cases, so that few are repeats.
            int wider = Math.min(numbers.size(), radix < 3 ? radix + 1 : 2 * radix - 1);
            double cases = Math.pow(wider, entries) * choices;
            if (wider == radix || entries == 0 || cases > MOST) {
                return Optional.empty();
            }
            radix = wider;
            count = (long) cases;
            index = 0;
        }
        long rest = index++;
        List<Matrix<Polynomial<GaussianRational>>> values =
                variables.size() == bench.claim.variables().size()
                        ? new ArrayList<>(Collections.nCopies(variables.size(), Matrix.identity(bench.field, 0)))
                        : new ArrayList<>(others.get().values());
        int choice = (int) (rest % choices);
        rest /= choices;
        for (Variable variable : variables) {
            List<Polynomial<GaussianRational>> free =
                    new ArrayList<>(Collections.nCopies(bench.n * bench.n, bench.field.zero()));
            for (int place : bench.freePlaces(variable)) {
                free.set(place, numbers.get((int) (rest % radix)));
                rest /= radix;
            }
            values.set(variable.index(), bench.project(variable, free));
        }
        return Optional.of(new Specimen(choice, values));
    }
}
