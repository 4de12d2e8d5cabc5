package io.github.circdiag.language.search;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.syntax.FormulaNode;
import io.github.circdiag.language.syntax.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The sets of numbers from which a search takes its entries. Small sets give zeros and repeats. */
final class Alphabets {
    /** A source of random entries. */
    interface Alphabet extends Supplier<Polynomial<GaussianRational>> {}

    private static final int MOST_CONSTANTS = 12;
    private static final int WIDE = 1000;

    private final Workbench bench;
    private final List<Alphabet> smallest = new ArrayList<>();
    private final List<Alphabet> others = new ArrayList<>();
    private final List<Polynomial<GaussianRational>> ordered;

    Alphabets(Workbench bench) {
        this.bench = bench;
        smallest.add(among(fractions(1, 0, 1)));
        smallest.add(among(fractions(1, 0, 1, -1)));
        smallest.add(among(gaussians(1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1)));
        smallest.add(among(fractions(1, 0, 1, -1, 2, -2)));
        List<GaussianRational> constants = constants();
        List<GaussianRational> parts = fractions(60, 0, 60, 30, -30, 20, 40, 15, 45, 6, 54, 90, 120, -60, -90);
        List<GaussianRational> circle = gaussians(5, 0, 0, 5, 0, -5, 0, 3, 0, 4, 0, -3, 0, -4, 0, 3, 4, 3, -4, 0, 4);
        others.addAll(List.of(
                among(fractions(1, 1, -1)),
                among(gaussians(1, 1, 0, -1, 0, 0, 1, 0, -1)),
                among(fractions(1, 1, 2, 3, 4, 5)),
                among(parts),
                among(circle),
                among(constants),
                () -> bench.random.nextInt(3) > 0 ? smallest.get(1).get() : bench.field.embed(bench.any(constants)),
                () -> bench.number(between(2), between(2), 1),
                () -> bench.number(between(10), 0, 1),
                () -> bench.number(bench.random.nextInt(1, 100), 0, 100),
                () -> scaled(bench.random.nextInt(1, 10)),
                () -> scaled(between(9)),
                wide()));
        Set<GaussianRational> all = new LinkedHashSet<>(gaussians(1, 0, 0, 1, 0, -1, 0, 0, 1, 0, -1, 2, 0, -2, 0));
        all.addAll(gaussians(2, 1, 0, -1, 0, 6, 0, -6, 0, 2, 2, 2, -2));
        all.addAll(constants);
        all.addAll(parts);
        all.addAll(circle);
        for (int height = 1; height <= 120; height++) {
            all.addAll(fractions(1, height, -height));
            for (int other = 1; height <= 12 && other <= height; other++) {
                all.addAll(fractions(height, other, -other));
                all.addAll(fractions(other, height, -height));
                all.addAll(height > 5 ? List.of() : around(height, other));
            }
        }
        ordered = Lists.map(List.copyOf(all), bench.field::embed);
    }

    /** Returns one of the sets that lie within 0, ±1, ±i and ±2. */
    Alphabet small() {
        return bench.any(smallest);
    }

    Alphabet any() {
        return bench.random.nextBoolean() ? small() : bench.any(others);
    }

    /** Returns so many Gaussian integers that a matrix of them is almost surely generic. */
    Alphabet wide() {
        return () -> bench.number(between(WIDE), between(WIDE), 1);
    }

    /** Returns hundredths near the unit square, which seldom repeat. */
    Alphabet rough() {
        return () -> bench.number(between(150), between(150), 100);
    }

    /** Returns 0, ±1 and the n-th roots of unity. */
    Alphabet roots() {
        return () ->
                bench.random.nextBoolean() ? smallest.get(1).get() : bench.exact.omega(bench.random.nextInt(bench.n));
    }

    /** Returns some hundreds of numbers, the simplest first. */
    List<Polynomial<GaussianRational>> ordered() {
        return ordered;
    }

    /** The claim's own numbers are where it is likely to change: so are their neighbours, roots and quotients. */
    private List<GaussianRational> constants() {
        List<GaussianRational> written = new ArrayList<>(bench.claim.nodes().stream()
                .filter(node -> node.operator() == Operator.NUMBER && !node.isZeroLiteral())
                .map(FormulaNode::number)
                .filter(c -> c.re().bitLength() + c.denominator().bitLength() < WIDE)
                .distinct()
                .limit(MOST_CONSTANTS)
                .toList());
        written.add(QI.of(bench.n));
        Set<GaussianRational> near = new LinkedHashSet<>(written);
        for (GaussianRational c : written) {
            GaussianRational root = new GaussianRational(
                    c.re().sqrt(), BigInteger.ZERO, c.denominator().sqrt());
            near.addAll(List.of(QI.inverse(c), root, QI.multiply(root, GaussianRational.of(0, 1))));
            near.addAll(List.of(QI.add(c, QI.one()), QI.subtract(c, QI.one()), QI.divide(c, QI.of(2))));
            for (GaussianRational d : written) {
                near.addAll(List.of(QI.divide(c, d), QI.divide(QI.add(c, d), QI.of(2))));
            }
        }
        List.copyOf(near).forEach(c -> near.add(QI.negate(c)));
        return List.copyOf(near);
    }

    private Polynomial<GaussianRational> scaled(int digit) {
        long power = BigInteger.TEN
                .pow(bench.random.nextInt(bench.random.nextBoolean() ? 4 : 13))
                .longValue();
        return bench.random.nextBoolean() ? bench.number(digit * power, 0, 1) : bench.number(digit, 0, power);
    }

    private int between(int bound) {
        return bench.random.nextInt(-bound, bound + 1);
    }

    private Alphabet among(List<GaussianRational> numbers) {
        List<Polynomial<GaussianRational>> entries = Lists.map(numbers, bench.field::embed);
        return () -> bench.any(entries);
    }

    private static List<GaussianRational> around(int a, int b) {
        return gaussians(1, a, b, a, -b, -a, b, -a, -b, b, a, b, -a, -b, a, -b, -a, 0, a, 0, -a);
    }

    private static List<GaussianRational> fractions(int denominator, int... numerators) {
        return Lists.tabulate(numerators.length, k -> GaussianRational.of(numerators[k], 0, denominator));
    }

    /** Takes real and imaginary parts in turn. */
    private static List<GaussianRational> gaussians(int denominator, int... parts) {
        return Lists.tabulate(parts.length / 2, k -> GaussianRational.of(parts[2 * k], parts[2 * k + 1], denominator));
    }
}
