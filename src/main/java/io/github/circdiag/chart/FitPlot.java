package io.github.circdiag.chart;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Exhibit.Axis;
import io.github.circdiag.claims.kit.Exhibit.Mark;
import io.github.circdiag.claims.kit.Exhibit.Plot;
import io.github.circdiag.claims.kit.Exhibit.Point;
import io.github.circdiag.claims.kit.Exhibit.Series;
import io.github.circdiag.classic.Vandermonde;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Fit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the data with its fit, and the residuals below. Complex data is drawn as real and imaginary parts. */
public final class FitPlot {
    private static final int CURVE_STEPS = 400;

    private final String responseName;
    private final List<DoubleComplex> data;
    private final List<DoubleComplex> residuals;
    private final List<DoubleComplex> fitted;
    private final List<DoubleComplex> coefficients;
    private final boolean real;

    /** The fit must hold its residuals. */
    public FitPlot(String responseName, ComplexVector response, Fit fit) {
        ComplexVector misses = fit.residuals().orElseThrow();
        this.responseName = responseName;
        this.data = doubles(response);
        this.residuals = doubles(misses);
        this.fitted = Lists.tabulate(data.size(), i -> DOUBLE.subtract(data.get(i), residuals.get(i)));
        this.coefficients = doubles(fit.coefficients());
        this.real = response.isReal() && misses.isReal();
    }

    /** Returns the SVG of any model, against the row number. */
    public String byRow(String title) {
        List<Double> rows = Lists.tabulate(data.size(), i -> i + 1.0);
        return svg(title, "row", rows, series("fit", rows, fitted, Mark.POINTS));
    }

    /** Returns the SVG of a polynomial in one real predictor, whose lowest power is 0 or 1. */
    public String byPredictor(String title, String name, ComplexVector predictor, int lowestPower) {
        List<Double> t = Lists.tabulate(predictor.size(), predictor::real);
        Function<Double, DoubleComplex> polynomial = at -> DOUBLE.multiply(
                DOUBLE.of(Math.pow(at, lowestPower), 0), Vandermonde.evaluate(DOUBLE, coefficients, DOUBLE.of(at, 0)));
        double tolerance = 1e-3
                * data.stream()
                        .mapToDouble(y -> DOUBLE.subtract(y, data.get(0)).abs())
                        .max()
                        .orElseThrow();
        if (IntStream.range(0, t.size())
                .allMatch(i -> DOUBLE.subtract(polynomial.apply(t.get(i)), fitted.get(i))
                                .abs()
                        <= tolerance)) {
            double low = Collections.min(t);
            double high = Collections.max(t);
            List<Double> grid = Lists.tabulate(CURVE_STEPS + 1, k -> low + (high - low) * k / CURVE_STEPS);
            return svg(title, name, t, series("fit", grid, Lists.map(grid, polynomial), Mark.LINE));
        }
        // The terms cancel too much for doubles, so the curve joins the fitted values, which are right.
        List<Integer> order = IntStream.range(0, t.size())
                .boxed()
                .sorted(Comparator.comparing(t::get))
                .toList();
        return svg(title, name, t, series("fit", Lists.map(order, t::get), Lists.map(order, fitted::get), Mark.LINE));
    }

    private String svg(String title, String name, List<Double> x, List<Series> fit) {
        Axis across = new Axis(name, false);
        List<Series> upper = Stream.concat(series("data", x, data, Mark.POINTS).stream(), fit.stream())
                .toList();
        List<Series> lower = series("residual", x, residuals, Mark.POINTS);
        return new Charts(title)
                .add(new Plot("fit", title, across, new Axis(responseName, false), upper))
                .add(new Plot("residuals", "", across, new Axis("data - fit", false), lower))
                .svg();
    }

    private List<Series> series(String label, List<Double> x, List<DoubleComplex> y, Mark mark) {
        List<Point> re =
                Lists.tabulate(x.size(), i -> new Point(x.get(i), y.get(i).re()));
        if (real) {
            return List.of(new Series(label, re, mark));
        }
        List<Point> im =
                Lists.tabulate(x.size(), i -> new Point(x.get(i), y.get(i).im()));
        return List.of(new Series(label + ", real", re, mark), new Series(label + ", imaginary", im, mark));
    }

    private static List<DoubleComplex> doubles(ComplexVector vector) {
        return Lists.tabulate(vector.size(), k -> DOUBLE.of(vector.real(k), vector.imaginary(k)));
    }
}
