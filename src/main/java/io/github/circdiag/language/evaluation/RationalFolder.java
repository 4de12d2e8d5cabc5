package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.language.syntax.ClaimLimits;
import io.github.circdiag.language.syntax.FormulaNode;
import io.github.circdiag.language.syntax.Operator;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.WrittenClaim;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigInteger;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Holds the counters of one case, and computes in ℚ what they and n fix. Indices, exponents and ranges come from here
 * whatever field the matrices are in.
 */
final class RationalFolder {
    /** The effort of visiting one node. */
    static final int STEP = 10;

    /** The ends of a range, which is empty if {@code high < low}. */
    record Ends(int low, int high) {}

    private final WrittenClaim claim;
    private final int n;
    private final Effort effort;
    private final Field<GaussianRational> field;
    private final ToIntFunction<FormulaNode> rank;

    /** The value of each counter, and of each definition that has been needed. */
    private final @Nullable GaussianRational[] slots;

    RationalFolder(WrittenClaim claim, int n, int[] counters, Effort effort, ToIntFunction<FormulaNode> rank) {
        this.claim = claim;
        this.n = n;
        this.effort = effort;
        this.rank = rank;
        field = new MeteredGaussians(effort);
        slots = new GaussianRational[claim.slots()];
        effort.spend(slots.length);
        for (int k = 0; k < counters.length; k++) {
            set(claim.counters().get(k).name(), counters[k]);
        }
    }

    /** Returns a folder for expressions without ranks. */
    static RationalFolder ofConstants(WrittenClaim claim, int n, int[] counters, Effort effort) {
        return new RationalFolder(claim, n, counters, effort, matrix -> {
            throw new IllegalStateException("a rank is no constant");
        });
    }

    void set(FormulaNode counter, int value) {
        slots[counter.slot()] = field.of(value);
    }

    /** Drops the value of a definition, after a change to a counter that it may use. */
    void forget(FormulaNode definition) {
        slots[definition.slot()] = null;
    }

    /** Returns the value of a {@linkplain FormulaNode#isRational rational} expression. */
    GaussianRational value(FormulaNode node) {
        effort.spend(STEP);
        return switch (node.operator()) {
            case NUMBER -> node.number();
            case SIZE -> field.of(n);
            case COUNTER, DEFINED -> named(node);
            case RANK -> field.of(rank.applyAsInt(node.operand(0)));
            case NEGATE -> field.negate(value(node.operand(0)));
            case ADD -> field.add(value(node.operand(0)), value(node.operand(1)));
            case SUBTRACT -> field.subtract(value(node.operand(0)), value(node.operand(1)));
            case MULTIPLY -> field.multiply(value(node.operand(0)), value(node.operand(1)));
            case DIVIDE -> field.divide(value(node.operand(0)), nonzero(value(node.operand(1))));
            case POWER -> {
                GaussianRational base = value(node.operand(0));
                int exponent = exponent(node.operand(1));
                yield field.power(exponent < 0 ? nonzero(base) : base, exponent);
            }
            case RANGE_SUM, RANGE_PROD -> ranged(node);
            default -> throw new IllegalStateException(node.operator() + " is not rational");
        };
    }

    boolean holds(Predication.Comparison sides) {
        return sides.relation()
                .holdsFor(field.subtract(value(sides.left()), value(sides.right()))
                        .re()
                        .signum());
    }

    int exponent(FormulaNode node) {
        return bounded(node, "exponent", ClaimLimits.EXPONENT);
    }

    /** Returns an integer that n and the counters fix. The role names it in an error. */
    int integer(FormulaNode node, String role) {
        requireInteger(node, role, node.isConstant());
        return bounded(node, role, ClaimLimits.INTEGER);
    }

    Ends ends(FormulaNode low, FormulaNode high) {
        Ends ends = new Ends(integer(low, "start of the range"), integer(high, "end of the range"));
        long count = (long) ends.high() - ends.low() + 1;
        if (count > ClaimLimits.RANGE) {
            throw mistake(
                    high,
                    "this range has " + count + " integers, and the limit is " + ClaimLimits.RANGE + ". Shorten it");
        }
        return ends;
    }

    void requireInteger(FormulaNode node, String role, boolean fixed) {
        if (!fixed) {
            throw claim.source()
                    .mistake(
                            node.span(),
                            "the " + role + " must be an integer, made of numbers, n and the names of ranges."
                                    + " Declare such a name as in 'let k in 1..n'");
        }
    }

    InvalidInputException mistake(FormulaNode node, String message) {
        return claim.source().mistake(node.span(), "at n = " + n + ", " + message);
    }

    private int bounded(FormulaNode node, String role, int limit) {
        GaussianRational value = value(node);
        if (!MeteredGaussians.isWhole(value)) {
            throw mistake(
                    node,
                    "the " + role + " is " + Messages.printable(value.toString())
                            + ", which is no integer. Leave this case out with 'sizes' or 'assume'");
        }
        if (value.re().abs().compareTo(BigInteger.valueOf(limit)) > 0) {
            throw mistake(
                    node,
                    "the " + role + " is " + Messages.printable(value.toString()) + ", beyond the limit of " + limit
                            + ". Make it smaller");
        }
        return value.re().intValue();
    }

    private GaussianRational named(FormulaNode name) {
        GaussianRational value = slots[name.slot()];
        if (value == null) {
            value = value(name.operand(0));
            slots[name.slot()] = value;
        }
        return value;
    }

    private GaussianRational ranged(FormulaNode node) {
        boolean sum = node.operator() == Operator.RANGE_SUM;
        Ends ends = ends(node.operand(1), node.operand(2));
        GaussianRational result = field.of(sum ? 0 : 1);
        for (int k = ends.low(); k <= ends.high(); k++) {
            set(node.operand(0), k);
            GaussianRational term = value(node.operand(3));
            result = sum ? field.add(result, term) : field.multiply(result, term);
        }
        return result;
    }

    private GaussianRational nonzero(GaussianRational divisor) {
        if (field.isZero(divisor)) {
            throw new UndefinedValue();
        }
        return divisor;
    }
}
