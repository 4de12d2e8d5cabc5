package io.github.circdiag.chart;

import io.github.circdiag.factor.Spectrum;
import io.github.circdiag.model.Factorization;
import java.util.List;

/** Draws the moduli and phases of the factors' eigenvalues, one row for each factor. */
public final class FactorPlot {
    private FactorPlot() {}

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
