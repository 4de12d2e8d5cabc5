package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.language.evaluation.RationalFolder.Ends;
import io.github.circdiag.language.syntax.ClaimLimits;
import io.github.circdiag.language.syntax.ClaimStep;
import io.github.circdiag.language.syntax.FormulaNode;
import io.github.circdiag.language.syntax.Operator;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.language.syntax.WrittenClaim;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Outline} of expressions for one n and one choice of the counters, and refuses what does not fit. */
final class ShapeChecker {
    private final WrittenClaim claim;
    private final int n;
    private final RationalFolder folder;
    private final Effort effort;
    private final @Nullable Outline[] definitions;

    /** Inside an empty range only the shape counts, and indices and exponents are never used. */
    private boolean unused;

    private double weight;

    ShapeChecker(WrittenClaim claim, int n, RationalFolder folder, Effort effort) {
        this.claim = claim;
        this.n = n;
        this.folder = folder;
        this.effort = effort;
        definitions = new Outline[claim.slots()];
    }

    /** Returns the weights of all the divisors and all the conditions met so far, added up. */
    double weight() {
        return weight;
    }

    void check(Predication condition) {
        if (condition instanceof Predication.Membership member) {
            Outline subject = of(member.subject());
            if (member.kind().needsSquare()) {
                requireSquare(member.subject(), subject, "'is " + member.kind().label() + "'");
            }
            weight += 2 * (subject.above() + subject.below() + 1) + Outline.log2(subject.rows());
        } else if (condition instanceof Predication.Comparison sides) {
            Outline left = of(sides.left());
            Outline right = of(sides.right());
            if (sides.relation().isOrder()) {
                requireScalar(sides.left(), left, "only real scalars have an order", "Use ==, or compare entries");
                requireScalar(sides.right(), right, "only real scalars have an order", "Use ==, or compare entries");
            } else if (!sides.left().isZeroLiteral() && !sides.right().isZeroLiteral()) {
                requireAlike(sides.left(), left, sides.right(), right, "compared");
            }
            weight += left.plus(right).above();
        }
    }

    Outline of(FormulaNode node) {
        effort.spend(RationalFolder.STEP);
        if (node.isConstant()) {
            return unused ? Outline.plain(1, 1) : constant(folder.value(node));
        }
        return switch (node.operator()) {
            case NUMBER, SIZE, COUNTER, IMAGINARY_UNIT, OMEGA -> Outline.plain(1, 1);
            case IDENTITY, SHIFT, REVERSAL, FOURIER -> Outline.plain(n, n);
            case VARIABLE -> variable(claim.variables().get(node.slot()));
            case DEFINED -> defined(node);
            case NEGATE, CONJ -> of(node.operand(0));
            case ADD, SUBTRACT -> sum(node.operand(0), of(node.operand(0)), node.operand(1), of(node.operand(1)));
            case MULTIPLY -> product(node.operand(0), of(node.operand(0)), node.operand(1), of(node.operand(1)));
            case DIVIDE, ENTRYWISE_DIVIDE, ENTRYWISE_MULTIPLY -> entrywise(node);
            case POWER, ENTRYWISE_POWER -> power(node);
            case ENTRY -> entry(node);
            case BESIDE, ABOVE -> blocks(node);
            case KRON -> {
                Outline left = of(node.operand(0));
                Outline right = of(node.operand(1));
                yield sized(
                        node,
                        left.times(right, 1),
                        (long) left.rows() * right.rows(),
                        (long) left.columns() * right.columns());
            }
            case ONES, ZEROS -> sized(node, Outline.plain(0, 0), count(node.operand(0)), count(node.operand(1)));
            case RANGE_SUM, RANGE_PROD -> ranged(node);
            case TABULATE -> tabulated(node);
            case ADJOINT, TRANSPOSE, INV, DET, TRACE, RANK, DIAG, CIRCULANT, VANDERMONDE, SUM, PROD ->
                function(node, of(node.operand(0)));
        };
    }

    /** Returns the outline of a range's term, for a range that is empty. */
    Outline ofUnusedTerm(FormulaNode range) {
        boolean outer = unused;
        unused = true;
        folder.set(range.operand(0), folder.integer(range.operand(1), "start of the range"));
        Outline term = of(range.operand(3));
        unused = outer;
        return Outline.plain(term.rows(), term.columns());
    }

    private static Outline constant(GaussianRational value) {
        return new Outline(
                1,
                1,
                value.re().bitLength(),
                value.denominator().subtract(BigInteger.ONE).bitLength());
    }

    /** A unitary matrix is drawn through an inverse. */
    private Outline variable(ClaimStep.Variable variable) {
        Outline free = new Outline(variable.kind().rows(n), variable.kind().columns(n), 1, 0);
        return variable.kind() == ValueKind.UNITARY
                ? free.plus(free).times(divisor(free.plus(free).inverse()), n)
                : free;
    }

    private Outline defined(FormulaNode name) {
        Outline outline = definitions[name.slot()];
        if (outline == null) {
            outline = of(name.operand(0));
            definitions[name.slot()] = outline;
        }
        return outline;
    }

    private Outline function(FormulaNode node, Outline a) {
        FormulaNode argument = node.operand(0);
        int least = Math.min(a.rows(), a.columns());
        return switch (node.operator()) {
            case INV -> divisor(requireSquare(argument, a, "inv").inverse());
            case DET -> requireSquare(argument, a, "det").repeated(least, least).shaped(1, 1);
            case TRACE -> requireSquare(argument, a, "trace").repeated(1, least).shaped(1, 1);
            case RANK -> new Outline(1, 1, Outline.log2(least), 0);
            case SUM -> a.repeated(1, a.size()).shaped(1, 1);
            case PROD -> a.repeated(a.size(), 1).shaped(1, 1);
            case DIAG -> a.isVector() ? sized(node, a, a.size(), a.size()) : a.shaped(least, 1);
            case CIRCULANT, VANDERMONDE -> {
                if (!a.isVector()) {
                    throw folder.mistake(argument, "this needs a vector, but " + is(argument, a) + ". Pass a column");
                }
                Outline powers = a.plus(Outline.plain(1, 1)).repeated(a.size(), 1);
                yield sized(node, node.operator() == Operator.CIRCULANT ? a : powers, a.size(), a.size());
            }
            default -> a.shaped(a.columns(), a.rows());
        };
    }

    private Outline sum(FormulaNode left, Outline a, FormulaNode right, Outline b) {
        requireAlike(left, a, right, b, "added or subtracted");
        return a.plus(b);
    }

    private Outline product(FormulaNode left, Outline a, FormulaNode right, Outline b) {
        if (a.isScalar() || b.isScalar()) {
            return a.isScalar() ? b.times(a, 1) : a.times(b, 1);
        }
        if (a.columns() != b.rows()) {
            throw folder.mistake(
                    right,
                    is(left, a) + " and " + is(right, b) + ", so they cannot be multiplied. "
                            + (a.fits(b)
                                    ? "Transpose one with ' or .', or write .* for the entrywise product"
                                    : "The first needs as many columns as the second has rows: transpose one, or swap them"));
        }
        return sized(right, a.times(b, a.columns()), a.rows(), b.columns());
    }

    private Outline entrywise(FormulaNode node) {
        Outline a = of(node.operand(0));
        Outline b = of(node.operand(1));
        if (node.operator() == Operator.DIVIDE) {
            requireScalar(node.operand(1), b, "/ divides by a scalar", "Multiply by inv(...), or write ./");
        } else if (!a.isScalar() && !b.isScalar()) {
            requireAlike(node.operand(0), a, node.operand(1), b, "combined entry by entry");
        }
        Outline factor = node.operator() == Operator.ENTRYWISE_MULTIPLY ? b : divisor(b.reciprocals());
        return a.isScalar() ? factor.times(a, 1) : a.times(factor, 1);
    }

    private Outline power(FormulaNode node) {
        Outline base = of(node.operand(0));
        FormulaNode power = node.operand(1);
        boolean entrywise = node.operator() == Operator.ENTRYWISE_POWER;
        if (!entrywise) {
            requireSquare(node.operand(0), base, "^");
        }
        folder.requireInteger(power, "exponent", power.isRational());
        if (unused || !power.isConstant()) {
            of(power);
            return base;
        }
        int exponent = folder.exponent(power);
        Outline factor = exponent >= 0 ? base : divisor(entrywise ? base.reciprocals() : base.inverse());
        return factor.repeated(Math.abs(exponent), entrywise ? 1 : base.rows());
    }

    private Outline entry(FormulaNode node) {
        FormulaNode name = node.operand(0);
        Outline a = of(name);
        boolean single = node.operands().size() == 2;
        if (single && !a.isVector()) {
            throw folder.mistake(
                    node.operand(1),
                    is(name, a) + ", so it takes two indices, as in " + name.text() + "(j,k). For a product write *");
        }
        for (int k = 1; k < node.operands().size(); k++) {
            FormulaNode index = node.operand(k);
            if (!index.isConstant()) {
                throw claim.source()
                        .mistake(
                                index.span(),
                                "an index must be an integer, made of numbers, n and the"
                                        + " names of ranges, as in 'let k in 1..n'. For a product write " + name.text()
                                        + "*(...)");
            }
            int value = unused ? 1 : folder.integer(index, "index");
            if (!unused && (value < 1 || value > (single ? a.size() : k == 1 ? a.rows() : a.columns()))) {
                throw folder.mistake(
                        index,
                        "the index " + value + " is out of range, since " + name.text() + " is " + a.rows() + " x "
                                + a.columns() + ". "
                                + (value < 1
                                        ? "Indices count from 1"
                                        : index.operator() == Operator.NUMBER
                                                ? "Leave the smaller sizes out, as in 'sizes " + value + ".."
                                                        + Math.max(8, value) + "'"
                                                : "Shorten the range, or leave this case out with 'sizes' or 'assume'"));
            }
        }
        return a.shaped(1, 1);
    }

    private Outline blocks(FormulaNode node) {
        boolean beside = node.operator() == Operator.BESIDE;
        List<Outline> parts = new ArrayList<>();
        long length = 0;
        for (FormulaNode block : node.operands()) {
            Outline part = of(block);
            parts.add(part);
            Outline first = parts.get(0);
            if (beside ? part.rows() != first.rows() : part.columns() != first.columns()) {
                throw folder.mistake(
                        block,
                        is(node.operand(0), first) + " and " + is(block, part) + ", but blocks "
                                + (beside ? "side by side need as many rows" : "above each other need as many columns")
                                + ". Write a zero block as zeros(r,c)");
            }
            length += beside ? part.columns() : part.rows();
        }
        Outline all = Outline.assembled(parts.get(0).rows(), parts.get(0).columns(), parts);
        return beside ? sized(node, all, all.rows(), length) : sized(node, all, length, all.columns());
    }

    private Outline ranged(FormulaNode node) {
        boolean sum = node.operator() == Operator.RANGE_SUM;
        FormulaNode term = node.operand(3);
        Ends ends = folder.ends(node.operand(1), node.operand(2));
        if (ends.high() < ends.low()) {
            Outline shape = ofUnusedTerm(node);
            return sum ? shape : requireSquare(term, shape, "an empty product");
        }
        folder.set(node.operand(0), ends.low());
        Outline result = of(term);
        for (int k = ends.low() + 1; k <= ends.high(); k++) {
            folder.set(node.operand(0), k);
            result = sum ? sum(term, result, term, of(term)) : product(term, result, term, of(term));
        }
        return result;
    }

    private Outline tabulated(FormulaNode node) {
        List<Outline> entries = new ArrayList<>();
        for (int place = 0; place < n * n; place++) {
            folder.set(node.operand(0), place / n + 1);
            folder.set(node.operand(1), place % n + 1);
            Outline entry = of(node.operand(2));
            requireScalar(node.operand(2), entry, "an entry is a scalar", "Take an entry, as in A(j,k)");
            entries.add(entry);
        }
        return Outline.assembled(n, n, entries);
    }

    private int count(FormulaNode node) {
        int count = folder.integer(node, "number of rows or columns");
        if (count < 0) {
            throw folder.mistake(node, "this asks for " + count + " rows or columns. Leave the size out with 'sizes'");
        }
        return count;
    }

    private Outline divisor(Outline inverse) {
        weight += inverse.below();
        return inverse;
    }

    private Outline sized(FormulaNode node, Outline outline, long rows, long columns) {
        if (Math.max(1.0, (double) rows) * Math.max(1.0, (double) columns) > ClaimLimits.ENTRIES) {
            throw folder.mistake(
                    node,
                    "this matrix is " + rows + " x " + columns + ", and the limit is " + ClaimLimits.ENTRIES
                            + " entries. Take smaller sizes");
        }
        return outline.shaped((int) rows, (int) columns);
    }

    private void requireAlike(FormulaNode left, Outline a, FormulaNode right, Outline b, String verb) {
        if (!a.fits(b)) {
            throw unlike(left, a, right, b, verb);
        }
    }

    private InvalidInputException unlike(FormulaNode left, Outline a, FormulaNode right, Outline b, String verb) {
        String advice = a.rows() == b.columns() && a.columns() == b.rows()
                ? "Transpose one with .'"
                : "They need the same shape";
        if (a.isScalar() || b.isScalar()) {
            FormulaNode scalar = a.isScalar() ? left : right;
            Outline other = a.isScalar() ? b : a;
            String times = scalar.operands().isEmpty() ? "Write " + quote(scalar) + "*" : "Multiply the scalar by ";
            advice = other.rows() == other.columns()
                    ? times + "I for the diagonal, or use ones(r,c) for every entry"
                    : times + "ones(r,c) for every entry";
        }
        return folder.mistake(
                a.isScalar() ? left : right,
                is(left, a) + " and " + is(right, b) + ", so they cannot be " + verb + ". " + advice);
    }

    private Outline requireSquare(FormulaNode node, Outline a, String user) {
        if (a.rows() != a.columns()) {
            throw folder.mistake(
                    node,
                    user + " needs a square matrix, but " + is(node, a) + ". "
                            + (user.equals("^")
                                    ? "Write .^ for powers of the entries"
                                    : "diag(x) makes one from a vector"));
        }
        return a;
    }

    private void requireScalar(FormulaNode node, Outline a, String rule, String advice) {
        if (!a.isScalar()) {
            throw folder.mistake(node, rule + ", but " + is(node, a) + ". " + advice);
        }
    }

    private String is(FormulaNode node, Outline outline) {
        return quote(node) + " is " + outline.described();
    }

    private String quote(FormulaNode node) {
        String text = claim.source().quote(node.span());
        return text.length() <= 40 ? text : text.substring(0, 37) + "...";
    }
}
