package io.github.circdiag.factor.descent;

import io.github.circdiag.model.Progress;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Moves the factors of a {@link LogSpectrumProduct} towards a matrix without a Jacobian: {@link Lbfgs} on a
 * {@link Misfit}, from random unitary factors. It converges linearly, the faster the more factors there are to spare.
 *
 * <p>Where moduli may change, a penalty on their logarithms starts high and is relaxed in stages. It makes the phases do
 * all the work that they can, which keeps both the moduli and the conditioning of the problem gentle.
 */
public final class GradientDescent {
    /** Rounding keeps the relative residual from falling much below this. */
    private static final double ROUNDING = 2e-15;

    private static final int STAGES = 10;

    /** What is left of the penalty after a stage. */
    private static final double RELAXATION = 0.3;

    /** A descent has stalled when the last fifth of its steps, and at least {@link #PATIENCE}, left this much. */
    private static final double STALLED = 0.995;

    private static final int PATIENCE = 50;

    /** The progress bar counts hundredths of a digit. */
    private static final int TICKS = 100;

    private final LogSpectrumProduct chain;
    private final boolean unitary;
    private final Misfit misfit;
    private final double[] best;
    private double residual = Double.POSITIVE_INFINITY;

    private GradientDescent(LogSpectrumProduct chain, double[] target, boolean unitary) {
        this.chain = chain;
        this.unitary = unitary;
        misfit = new Misfit(chain, target, unitary);
        best = new double[(unitary ? 1 : 2) * chain.size()];
    }

    /**
     * When a descent may end.
     *
     * @param residual the relative residual that is enough
     * @param steps the most steps
     */
    public record Goal(double residual, int steps) {}

    /** Descends until it reaches the goal or stalls. The target is the chain's block, with a norm of √(its shorter side). */
    public static Descent.Result run(
            LogSpectrumProduct chain,
            double[] target,
            boolean unitary,
            Goal goal,
            RandomGenerator random,
            Progress progress,
            String stage) {
        if (chain.rows() >= chain.columns()) {
            return new GradientDescent(chain, target, unitary).descend(goal, random, progress, stage);
        }
        // A wide block has fewer rows than columns to send through the factors, so its adjoint is fitted.
        int shorter = chain.rows();
        LogSpectrumProduct adjoint =
                new LogSpectrumProduct(chain.n(), shorter, chain.count(), chain.type(chain.count() - 1));
        Descent.Result end =
                run(adjoint, ComplexArrays.adjoint(target, chain.rows()), unitary, goal, random, progress, stage);
        double[] point = new double[end.point().length];
        for (int p = 0; p < point.length; p++) {
            int k = p % chain.size() / chain.n();
            double mirrored = end.point()[p + (chain.count() - 1 - 2 * k) * chain.n()];
            point[p] = p < chain.size() ? -mirrored : mirrored;
        }
        return new Descent.Result(point, end.residual());
    }

    private Descent.Result descend(Goal goal, RandomGenerator random, Progress progress, String stage) {
        double enough = Math.max(goal.residual(), ROUNDING);
        long total = Math.round(-TICKS * Math.log10(enough)) + 1;
        int stages = unitary ? 0 : STAGES;
        int stageLength = stageLength();
        misfit.setPenalty(penalty(stages));
        Lbfgs search =
                new Lbfgs(this::evaluate, Arrays.copyOf(chain.randomPhases(random), best.length), unitary ? 4 : 8);
        double[] history = new double[goal.steps()];
        int free = 0;
        for (int step = 1; step <= goal.steps() && residual > enough; step++) {
            progress.update(stage, Math.max(0, Math.round(-TICKS * Math.log10(residual))), total, residual);
            boolean moved = search.step();
            if (stages == 0) {
                history[free] = residual;
                int earlier = free - Math.max(PATIENCE, free / 5);
                free++;
                if (!moved || (earlier >= 0 && residual > STALLED * history[earlier])) {
                    break;
                }
            } else if (!moved || step % stageLength == 0) {
                misfit.setPenalty(penalty(--stages));
                search.refresh();
            }
        }
        return new Descent.Result(best, residual);
    }

    /** Returns μ with so many stages to go. It starts at the curvature that the misfit has along one unknown. */
    private double penalty(int stages) {
        return stages == 0 ? 0 : StrictMath.pow(RELAXATION, STAGES - stages) * chain.columns() / chain.n();
    }

    /** The fewer factors there are to spare, the more steps it takes to follow the penalty. */
    private int stageLength() {
        double spare = (double) chain.count() / Words.fewest(chain.rows(), chain.columns(), false) - 1;
        return spare <= 0 ? 100 : (int) Math.max(25, Math.min(100, 8 / spare));
    }

    private double evaluate(double[] point, double[] gradient) {
        double value = misfit.evaluate(point, gradient);
        if (misfit.residual() < residual) {
            residual = misfit.residual();
            misfit.scaled(point, best);
        }
        return value;
    }
}
