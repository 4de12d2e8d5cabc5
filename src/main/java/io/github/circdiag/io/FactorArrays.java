package io.github.circdiag.io;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.factor.spectrum.Spectrum;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The {@code .npz} and {@code .mat} forms of a factorization: one row of "values" for each factor. */
public final class FactorArrays {
    private FactorArrays() {}

    public static void write(Path file, Factorization factorization) {
        List<Factor> factors = factorization.factors();
        int n = factorization.n();
        if (!factors.stream().allMatch(factor -> factor.values().isDoublePrecision())) {
            throw new InvalidInputException("cannot write " + file
                    + ": it holds only doubles, which would change these factors. Write .json instead");
        }
        Map<String, Object> arrays = FactorJson.header(factorization);
        boolean[] circulant = new boolean[factors.size()];
        for (int k = 0; k < circulant.length; k++) {
            circulant[k] = factors.get(k).type() == Factor.Type.CIRCULANT;
        }
        arrays.put("is_circulant", circulant);
        arrays.put(
                "values",
                new ComplexMatrix(
                        factors.size(),
                        n,
                        ComplexVector.ofParts(
                                factors.size() * n,
                                k -> factors.get(k / n).values().real(k % n),
                                k -> factors.get(k / n).values().imaginary(k % n))));
        if (factorization.method() == FactorMethod.PHASE) {
            arrays.put(
                    "phases",
                    ComplexMatrix.ofReal(
                            Spectrum.of(factors).stream().map(Spectrum::phases).toArray(double[][]::new)));
        }
        ArrayFiles.write(file, arrays);
    }

    public static Factorization read(Path file) {
        return NamedArrays.read(file, arrays -> {
            arrays.requireFormat(FactorJson.FORMAT, FactorJson.VERSION);
            ComplexVector circulant = arrays.vector("is_circulant");
            ComplexMatrix values = arrays.matrix("values");
            if (circulant.size() != values.rows()) {
                throw new InvalidInputException(
                        "is_circulant has " + circulant.size() + " entries, but values has " + values.rows() + " rows");
            }
            List<Factor> factors = Lists.tabulate(
                    values.rows(),
                    k -> new Factor(
                            circulant.get(k).isZero() ? Factor.Type.DIAGONAL : Factor.Type.CIRCULANT, values.row(k)));
            FactorFields rest = new FactorFields();
            FactorFields.NAMES.stream()
                    .filter(arrays::has)
                    .forEach(name -> rest.put(name, BigDecimal.valueOf(arrays.real(name))));
            return FactorJson.ofSize(
                    arrays.integer("n"),
                    rest.addTo(new Factorization(
                            FactorJson.named(FactorMethod.values(), "method", arrays.text("method")),
                            arrays.integer("seed"),
                            factors,
                            BigDecimal.valueOf(arrays.real("residual")),
                            BigDecimal.valueOf(arrays.real("magnification")),
                            arrays.text("explanation"))));
        });
    }
}
