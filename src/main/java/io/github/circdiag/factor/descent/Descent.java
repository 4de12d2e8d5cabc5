package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.model.Progress;

/**
 * Moves the factors of a {@link LogSpectrumProduct} until their product is a given matrix A, of Frobenius norm about √n.
 *
 * <p>It minimizes ‖A − product‖² + μ‖ρ − ρ₀‖² by Levenberg–Marquardt steps, where ρ holds the logarithms of the moduli,
 * less their mean in each factor, and ρ₀ is where they started. μ falls to zero along the way. Without that penalty the
 * moduli spread, the Jacobian loses its conditioning, and the descent stalls.
 *
 * <p>Each Cholesky factor serves several corrections of one step, with {@link Anderson} acceleration. These bend the
 * step along the narrow valley that a plain step would leave, at O(n⁴) each.
 */
public final class Descent {
    /** Rounding keeps the relative residual from falling much below this. */
    private static final double ROUNDING = 4e-15;

    /** Below this relative residual, a step that does not halve it has met rounding error. */
    private static final double NEAR_ROUNDING = 1e-12;

    /** An ill-conditioned problem may take its damping down to this, once it has stalled at the usual least. */
    private static final double FINEST_DAMPING = 1e-26;

    /** The corrections of one step. There may be three times as many while they shrink but have not yet paid off. */
    private static final int CORRECTIONS = 10;

    /** What is left of μ after an ordinary step. */
    private static final double RELAXATION = 0.75;

    /**
     * Where a descent ended.
     *
     * @param point the point with the smallest residual
     * @param residual its ‖A − product‖ / ‖A‖
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written after it is made.
    public record Result(double[] point, double residual) {
        /** Returns whether only rounding errors are left. */
        public boolean converged() {
            return residual < NEAR_ROUNDING;
        }
    }

    /**
     * How much work a descent may do.
     *
     * @param steps the most steps in all, each with one Cholesky factorization
     * @param patience the most steps in a row that fail to halve the residual
     * @param usual how many steps to expect, for showing progress
     */
    public record Budget(int steps, int patience, int usual) {}

    private final LogSpectrumProduct chain;
    private final double[] target;
    private final double[] start;
    private double[] point;
    private double[] residual;
    private double damping;
    private double leastDamping = GaussNewtonSystem.LEAST_DAMPING;
    private double penalty;

    private Descent(LogSpectrumProduct chain, double[] target, double[] start) {
        this.chain = chain;
        this.target = chain.padded(target);
        this.start = start;
        this.point = start;
        this.residual = RealArrays.plus(this.target, -1, chain.product(start));
        this.damping = Math.max(leastDamping, 0.25 * Math.min(1, relativeResidual()));
        this.penalty = start.length > chain.size() ? Math.min(1, relativeResidual()) : 0;
    }

    /** Descends from a point until rounding or the budget stops it. The factors stay unitary if it has only phases. */
    public static Result run(
            LogSpectrumProduct chain, double[] target, double[] start, Budget budget, Progress progress, String stage) {
        Descent descent = new Descent(chain, target, start);
        Result best = new Result(start, descent.relativeResidual());
        double milestone = best.residual();
        int idle = 0;
        try (GaussNewtonSystem equations = new GaussNewtonSystem(chain, start.length)) {
            for (int step = 0; step < budget.steps() && best.residual() > ROUNDING; step++) {
                progress.update(stage, step, Math.max(budget.usual(), step + budget.usual() / 8), best.residual());
                descent.step(equations);
                if (descent.relativeResidual() < best.residual()) {
                    best = new Result(descent.point, descent.relativeResidual());
                }
                if (best.residual() < milestone / 2) {
                    milestone = best.residual();
                    idle = 0;
                } else if (++idle >= budget.patience() || best.converged()) {
                    break;
                } else if (idle >= 4 && descent.damping <= descent.leastDamping) {
                    descent.leastDamping = FINEST_DAMPING;
                }
            }
        }
        return best;
    }

    private double relativeResidual() {
        return RealArrays.norm(residual) / RealArrays.norm(target);
    }

    private void step(GaussNewtonSystem equations) {
        if (!equations.factor(point, damping, penalty)) {
            damping *= 16;
            return;
        }
        double[] origin = point;
        double[] move = new double[origin.length];
        double[] trialResidual = residual;
        double[] spread = spread(origin);
        double lowest = objective(residual, spread);
        boolean improved = false;
        Anderson anderson = new Anderson();
        double firstLength = 0;
        double contraction = 1;
        int corrections = 0;
        for (; corrections < (contraction < 0.1 && !improved ? 3 * CORRECTIONS : CORRECTIONS); corrections++) {
            double[] gradient = RealArrays.plus(equations.project(trialResidual), -penalty, spread);
            double[] correction = equations.solve(RealArrays.plus(gradient, -damping, move));
            firstLength = corrections == 0 ? RealArrays.norm(correction) : firstLength;
            double ratio = RealArrays.norm(correction) / firstLength;
            contraction = ratio < contraction ? ratio : contraction;
            if (!(ratio > (improved ? 0.01 : 1e-7) && ratio < 3)) {
                break;
            }
            move = anderson.next(move, correction);
            double[] trial = RealArrays.plus(origin, 1, move);
            trialResidual = RealArrays.plus(target, -1, chain.product(trial));
            spread = spread(trial);
            double value = objective(trialResidual, spread);
            if (value < lowest) {
                lowest = value;
                point = trial;
                residual = trialResidual;
                improved = true;
            }
        }
        adapt(improved, contraction, corrections);
    }

    /** Takes longer steps, and relaxes the penalty faster, the more quickly the last step's corrections shrank. */
    private void adapt(boolean improved, double contraction, int corrections) {
        if (!improved) {
            damping *= 4;
            return;
        }
        if (corrections <= 2) {
            damping /= 20;
            penalty /= corrections == 2 ? 10 : 1000;
        } else {
            damping *= contraction < 0.03 ? 1 / 3.0 : contraction < 0.2 ? 0.6 : contraction < 0.5 ? 1 : 1.5;
            penalty *= corrections > 4 ? RELAXATION : RELAXATION * RELAXATION;
        }
        damping = Math.max(damping, leastDamping);
    }

    private double objective(double[] difference, double[] spread) {
        return RealArrays.dot(difference, difference) + penalty * RealArrays.dot(spread, spread);
    }

    /** Returns ρ − ρ₀ at a point, with zeros in the places of the phases. */
    private double[] spread(double[] at) {
        int n = chain.n();
        double[] result = new double[at.length];
        for (int first = chain.size(); first < at.length; first += n) {
            double mean = 0;
            for (int p = first; p < first + n; p++) {
                mean += (at[p] - start[p]) / n;
            }
            for (int p = first; p < first + n; p++) {
                result[p] = at[p] - start[p] - mean;
            }
        }
        return result;
    }
}
