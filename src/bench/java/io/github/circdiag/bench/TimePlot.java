package io.github.circdiag.bench;

import io.github.circdiag.chart.Charts;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.FactorMethod;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * The plot of time against n. It is drawn again after each measurement.
 *
 * @param store keeps the latest time for each method and size, so that rows can be run one at a time
 * @param picture the SVG file
 */
record TimePlot(Path store, Path picture) {
    void add(FactorMethod method, int n, double seconds) {
        Properties times = new Properties();
        try {
            if (Files.exists(store)) {
                times.load(new StringReader(Files.readString(store)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        times.setProperty(method.label() + "." + n, Double.toString(seconds));
        AtomicFiles.write(store, out -> times.store(out, "Seconds for each method and size"));
        List<Exhibit.Series> lines = Stream.of(FactorMethod.values())
                .map(each -> series(each, times))
                .filter(series -> !series.points().isEmpty())
                .toList();
        String caption = "Time of circdiag factor, whole process";
        Exhibit.Plot plot = new Exhibit.Plot(
                "time-against-n", caption, new Exhibit.Axis("n", true), new Exhibit.Axis("seconds", true), lines);
        AtomicFiles.write(picture, new Charts(caption).add(plot).svg());
    }

    private static Exhibit.Series series(FactorMethod method, Properties times) {
        String prefix = method.label() + ".";
        return new Exhibit.Series(
                method.label(),
                times.stringPropertyNames().stream()
                        .filter(key -> key.startsWith(prefix))
                        .map(key -> new Exhibit.Point(
                                Math.log10(Integer.parseInt(key.substring(prefix.length()))),
                                Math.log10(Double.parseDouble(times.getProperty(key)))))
                        .sorted(Comparator.comparingDouble(Exhibit.Point::x))
                        .toList());
    }
}
