package io.github.circdiag.run;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.conjecture.Prover;
import io.github.circdiag.conjecture.RankProblem;
import io.github.circdiag.conjecture.Shard;
import io.github.circdiag.conjecture.Workers;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.RankResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides many dimensions on several threads. Jacobians run side by side, one to a thread. The method {@code blocks}
 * takes one dimension at a time and shares its blocks out, so a kill loses little.
 *
 * @param prover what to decide
 * @param shard the part of the dimensions that this sweep takes
 * @param folder where to write a certificate for each dimension, and to find those that are done
 * @param threads how many threads to use, if memory allows
 * @param progress hears how far the sweep has come
 */
public record Sweep(Prover prover, Shard shard, @Nullable Path folder, int threads, Progress progress) {
    public Sweep {
        if (threads < 1) {
            throw new InvalidInputException("the number of threads must be at least 1, not " + threads);
        }
    }

    /**
     * Returns the results by increasing n, and tells the listener of each in that order as soon as it can.
     *
     * @throws InvalidInputException before any work, if a dimension is too large or the folder cannot be written
     */
    public List<RankResult> run(Collection<Integer> dimensions, Consumer<RankResult> listener) {
        List<RankProblem> problems = shard.select(new TreeSet<>(dimensions)
                .descendingSet().stream().map(prover::problem).toList());
        Optional<CertificateFolder> files =
                Optional.ofNullable(folder).map(path -> new CertificateFolder(path, prover));
        List<Optional<RankResult>> earlier =
                Lists.map(problems, problem -> files.flatMap(kept -> kept.resume(problem)));

        IntStream.range(0, problems.size())
                .filter(k -> earlier.get(k).isEmpty())
                .findFirst()
                .ifPresent(k -> files.ifPresent(kept -> kept.requireWritable(problems.get(k))));

        InOrder<RankResult> results = new InOrder<>(listener);
        List<Integer> jacobians = new ArrayList<>();
        List<Integer> blocks = new ArrayList<>();
        long cost = 0;
        for (int k = 0; k < problems.size(); k++) {
            if (earlier.get(k).isPresent()) {
                results.put(k, earlier.get(k).orElseThrow());
            } else {
                (problems.get(k).method() == RankMethod.JACOBIAN ? jacobians : blocks).add(k);
                cost += problems.get(k).cost();
            }
        }

        CostMeter meter = new CostMeter(progress, "ranks", cost);
        IntConsumer decide = k -> {
            RankProblem problem = problems.get(k);
            RankResult result =
                    meter.measure(problem.cost(), problem.steps(), step -> prover.decide(problem, threads, step));
            files.ifPresent(kept -> kept.save(problem, result.certificate()));
            results.put(k, result);
        };
        sideBySide(Lists.map(jacobians, problems::get), k -> decide.accept(jacobians.get(k)));
        blocks.forEach(decide::accept);
        return results.results();
    }

    private void sideBySide(List<RankProblem> problems, IntConsumer decide) {
        long bytes =
                problems.stream().mapToLong(problem -> problem.bytes(1)).max().orElse(0);
        Workers.forEach(
                problems.size(),
                RankProblem.threadsThatFit(threads, bytes),
                problems.stream().anyMatch(RankProblem::usesBlas),
                decide);
    }
}
