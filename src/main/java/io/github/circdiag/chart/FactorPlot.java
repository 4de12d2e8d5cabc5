package io.github.circdiag.chart;

import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.factor.spectrum.Spectrum;
import io.github.circdiag.model.Factorization;
import java.util.List;

/** The pictures of {@code factor --plot}. */
public final class FactorPlot {
    private FactorPlot() {}

    /** Draws the residual against the number of factors, given points of that number and log₁₀ of the residual. */
    public static String curve(String name, List<Exhibit.Point> points) {
        String caption = "Residual against the number of factors: " + name;
        return new Charts(caption)
                .add(new Exhibit.Plot(
                        "factor-curve",
                        caption,
                        new Exhibit.Axis("factors", false),
                        new Exhibit.Axis("relative residual", true),
                        List.of(new Exhibit.Series("", points))))
                .svg();
    }

    /** Draws the moduli and phases of the factors' eigenvalues, one row for each factor. */
    public static String svg(String name, Factorization factorization) {
        List<Spectrum> spectra = Spectrum.of(factorization.factors());
        String x = "entry of a diagonal, or frequency of a circulant";
        String y = "factor, from the left";
        int n = factorization.n();
        return new Charts("Factors of " + name)
                .add(new HeatMap(
                        "Moduli: " + name,
                        x,
                        y,
                        "modulus",
                        HeatMap.Colours.LOGARITHMIC,
                        spectra.size(),
                        n,
                        (k, i) -> spectra.get(k).log10Modulus(i)))
                .add(new HeatMap(
                        "Phases",
                        x,
                        y,
                        "radians",
                        HeatMap.Colours.CYCLIC,
                        spectra.size(),
                        n,
                        (k, i) -> spectra.get(k).phase(i)))
                .svg();
    }
}
