package io.github.circdiag.factor.descent;

import io.github.circdiag.model.Progress;

/**
 * Moves the factors of a {@link LogSpectrumProduct} towards a matrix without a Jacobian: {@link Lbfgs} on a
 * {@link Misfit}. It converges linearly, the faster the more factors there are to spare.
 *
 * <p>Where moduli may change, a penalty on the change of their logarithms starts high and is relaxed in stages. It makes the phases do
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

    /** A long descent only creeps if its second half left this much. One that converges linearly leaves far less. */
    private static final double CREEPING = 0.6;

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

    /**
     * Descends from a point until it reaches the goal or stalls. The factors stay unitary if the point has only phases.
     *
     * @param target the chain's block, whose norm is the root of its shorter side
     */
    public static Descent.Result run(
            LogSpectrumProduct chain, double[] target, double[] start, Goal goal, Progress progress, String stage) {
        if (chain.rows() >= chain.columns()) {
            return new GradientDescent(chain, target, start.length == chain.size())
                    .descend(start, goal, progress, stage);
        }
        // A wide block has fewer rows than columns to send through the factors, so its adjoint is fitted.
        int shorter = chain.rows();
        LogSpectrumProduct adjoint =
                new LogSpectrumProduct(chain.n(), shorter, chain.count(), chain.type(chain.count() - 1));
        Descent.Result end =
                run(adjoint, ComplexArrays.adjoint(target, shorter), adjoint(chain, start), goal, progress, stage);
        return new Descent.Result(adjoint(chain, end.point()), end.residual());
    }

    /** Returns the point of the product's adjoint: the factors in reverse, with their phases negated. */
    private static double[] adjoint(LogSpectrumProduct chain, double[] point) {
        double[] result = new double[point.length];
        for (int p = 0; p < point.length; p++) {
            int k = p % chain.size() / chain.n();
            double mirrored = point[p + (chain.count() - 1 - 2 * k) * chain.n()];
            result[p] = p < chain.size() ? -mirrored : mirrored;
        }
        return result;
    }

    private Descent.Result descend(double[] start, Goal goal, Progress progress, String stage) {
        double enough = Math.max(goal.residual(), ROUNDING);
        long total = Math.round(-TICKS * Math.log10(enough)) + 1;
        int stages = unitary ? 0 : STAGES;
        int stageLength = stageLength();
        misfit.setPenalty(penalty(stages), start);
        Lbfgs search = new Lbfgs(this::evaluate, start, unitary ? 4 : 8);
        double[] history = new double[goal.steps()];
        int free = 0;
        for (int step = 1; step <= goal.steps() && residual > enough; step++) {
            progress.update(stage, Math.max(0, Math.round(-TICKS * Math.log10(residual))), total, residual);
            boolean moved = search.step();
            if (stages == 0) {
                history[free] = residual;
                if (!moved || hasStalled(history, free++)) {
                    break;
                }
            } else if (!moved || step % stageLength == 0) {
                misfit.setPenalty(penalty(--stages), start);
                search.refresh();
            }
        }
        return new Descent.Result(best, residual);
    }

    /** Takes the residual after each step since the penalty ended. */
    private boolean hasStalled(double[] history, int last) {
        int earlier = last - Math.max(PATIENCE, last / 5);
        return (earlier >= 0 && residual > STALLED * history[earlier])
                || (last > 1000 + 10 * chain.n() && residual > CREEPING * history[last / 2]);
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
