package io.github.circdiag.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Times one of the {@link Kernels} in a JVM of its own.
 *
 * @param log where JMH's output for the latest kernel goes
 * @param quick whether to take one short sample, with no warming up
 */
record Jmh(Path log, boolean quick) {
    /** Returns the median, over three seconds, of the mean time of a call. */
    double repeated(Class<? extends Kernels.Sized> kernel, int n) {
        return seconds(kernel, n, Mode.AverageTime, 3);
    }

    /** Returns the median time of three calls, after one more. */
    double single(Class<? extends Kernels.Sized> kernel, int n) {
        return seconds(kernel, n, Mode.SingleShotTime, 1);
    }

    private double seconds(Class<? extends Kernels.Sized> kernel, int n, Mode mode, int warmups) {
        TimeValue iteration = TimeValue.milliseconds(quick ? 50 : 1000);
        try {
            return new Runner(new OptionsBuilder()
                            .include(Pattern.quote(kernel.getCanonicalName() + ".run"))
                            .param("n", Integer.toString(n))
                            .mode(mode)
                            .timeUnit(TimeUnit.SECONDS)
                            .warmupIterations(quick ? 0 : warmups)
                            .warmupTime(iteration)
                            .measurementIterations(quick ? 1 : 3)
                            .measurementTime(iteration)
                            .forks(1)
                            .jvmArgs("-XX:+UseSerialGC", "-Xms3g", "-Xmx3g")
                            .shouldFailOnError(true)
                            .output(log.toString())
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH failed; see " + log, e);
        }
    }
}
