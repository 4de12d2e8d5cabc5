package io.github.circdiag.bench;

import java.util.List;
import java.util.Optional;

/** The rows that are measured in process, by JMH. */
final class KernelRows {
    private static final int LINEAR_RATIO = 15;

    private final boolean quick;
    private final Jmh jmh;
    private final Peers peers;

    KernelRows(boolean quick, Jmh jmh, Peers peers) {
        this.quick = quick;
        this.jmh = jmh;
        this.peers = peers;
    }

    /** The dense rank, and the block method for the dimension whose Jacobian has that size. */
    List<Figure> rank() {
        int n = quick ? 16 : 64;
        String work = "rank modulo p, " + n * n + " x " + n * n;
        double dense = jmh.single(Kernels.Rank.class, n * n);
        double blocks = jmh.repeated(Kernels.Blocks.class, n);
        Optional<Peers.Time> fflas = peers.fflas(n * n);
        String conjecture = "the conjecture at n = " + n + ", by blocks";
        return List.of(
                Figure.against(work, dense, fflas, 1),
                Figure.against(work, dense, peers.flint(n * n), 1),
                Figure.against(conjecture, blocks, fflas, 100),
                Figure.against(conjecture, blocks, Optional.of(new Peers.Time("our dense rank", dense)), 100));
    }

    List<Figure> system() {
        int n = quick ? 4 : 10;
        return List.of(Figure.against(
                "all solutions of one system (4.7), n = " + n,
                jmh.repeated(Kernels.ShiftRoots.class, n),
                peers.phcpack(n),
                1000));
    }

    List<Figure> sparse() {
        return List.of(growth("PD+PD solve", Kernels.Solve.class), growth("Newton on (4.2)", Kernels.Newton.class));
    }

    private Figure growth(String work, Class<? extends Kernels.Sized> kernel) {
        int n = quick ? 100 : 100_000;
        double small = jmh.repeated(kernel, n);
        double large = jmh.repeated(kernel, 10 * n);
        return new Figure(
                work + ", n = " + n + " and " + 10 * n,
                Timing.format(small) + " and " + Timing.format(large),
                "",
                Timing.digits(large / small) + "x the time",
                "at most " + LINEAR_RATIO + "x",
                Figure.Verdict.of(large <= LINEAR_RATIO * small));
    }
}
