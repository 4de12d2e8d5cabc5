package io.github.circdiag.claims;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.DimensionClaim;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.model.Progress;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Judges claims side by side. A claim that throws or overruns is undecided, and the others still run. Each claim
 * draws from generators of its own, so the results do not depend on the number of threads.
 *
 * @param threads how many claims run at once
 * @param timeLimit the longest that one claim may take
 */
public record Runner(int threads, Duration timeLimit) {
    public static final int USUAL_SECONDS = 300;

    /** Symbolic algebra recurses deeply. Only the part of a stack that is used takes memory. */
    private static final long STACK_BYTES = 64L << 20;

    /** Returns one thread for each core, but at most 4. */
    public static int usualThreads() {
        return Math.min(4, Runtime.getRuntime().availableProcessors());
    }

    /**
     * Returns the results in the order of the claims. Premises that are not among them are judged too, at their usual
     * sizes, since a claim holds only if none of its premises fails.
     */
    public List<ClaimResult> run(List<Claim> claims, Settings settings, Progress progress) {
        List<Claim> all = Stream.concat(claims.stream(), Footing.missingPremises(claims).stream())
                .toList();
        Settings usual = new Settings(settings.seed(), OptionalInt.empty());
        AtomicInteger done = new AtomicInteger();
        String unit = all.stream().anyMatch(DimensionClaim.class::isInstance) ? "sizes" : "claims";
        int total = all.stream().mapToInt(Runner::units).sum();
        List<Callable<ClaimResult>> tasks = Lists.tabulate(all.size(), k -> () -> {
            AtomicInteger left = new AtomicInteger(units(all.get(k)));
            ClaimResult result = decideInTime(all.get(k), k < claims.size() ? settings : usual, () -> {
                if (left.getAndDecrement() > 0) {
                    progress.update(unit, done.incrementAndGet(), total);
                }
            });
            int rest = left.getAndSet(0);
            if (rest > 0) {
                progress.update(unit, done.addAndGet(rest), total);
            }
            return result;
        });
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            progress.update(unit, 0, total);
            List<ClaimResult> results = new ArrayList<>();
            for (Future<ClaimResult> result : pool.invokeAll(tasks)) {
                results.add(result.get());
            }
            return Footing.weigh(results).subList(0, claims.size());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private static int units(Claim claim) {
        return claim instanceof DimensionClaim sized ? sized.sizes().size() : 1;
    }

    /** A check may ignore an interrupt, so each claim gets a daemon thread that can be left behind. */
    private ClaimResult decideInTime(Claim claim, Settings settings, Runnable sizeDone) throws InterruptedException {
        List<SizeFinding> decided = new CopyOnWriteArrayList<>();
        FutureTask<ClaimResult> task = new FutureTask<>(() -> Judge.decide(claim, settings, finding -> {
            decided.add(finding);
            sizeDone.run();
        }));
        Thread thread = new Thread(null, task, "claim " + claim.statement().id(), STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            String seconds = BigDecimal.valueOf(timeLimit.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            String reason = "it passed the time limit of " + seconds + " s";
            return claim instanceof DimensionClaim sized
                    ? SizeTally.conclude(sized, List.copyOf(decided), reason)
                    : ClaimResult.undecided(claim, reason);
        } catch (ExecutionException e) {
            return ClaimResult.undecided(claim, ClaimResult.reasonFor(Objects.requireNonNullElse(e.getCause(), e)));
        } finally {
            task.cancel(true);
        }
    }
}
