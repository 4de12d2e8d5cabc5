package io.github.circdiag.io;

import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.factor.residual.Residual;
import io.github.circdiag.factor.spectrum.Spectrum;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.io.json.JsonReader;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Seeds;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The JSON form of a factorization. */
public final class FactorJson {
    public static final String FORMAT = "circdiag-factors";
    static final int VERSION = 1;

    private FactorJson() {}

    /** Returns every field but the factors. */
    public static Map<String, Object> header(Factorization factorization) {
        Map<String, Object> document = Json.document(FORMAT, VERSION);
        document.put("n", factorization.n());
        document.put("method", factorization.method().label());
        document.put("seed", factorization.seed());
        document.put("residual", factorization.residual());
        document.put("magnification", factorization.magnification());
        document.put("explanation", factorization.explanation());
        FactorFields.write(factorization, document);
        return document;
    }

    /** Returns the value of the field "factors". It is made as it is written. */
    public static Iterable<Object> factors(Factorization factorization) {
        List<Factor> factors = factorization.factors();
        List<Spectrum> spectra = factorization.method() == FactorMethod.PHASE ? Spectrum.of(factors) : List.of();
        return () -> IntStream.range(0, factors.size())
                .<Object>mapToObj(k -> {
                    Map<String, Object> tree = tree(factors.get(k));
                    if (!spectra.isEmpty()) {
                        tree.put("phases", phases(factors.get(k), spectra.get(k)));
                    }
                    return tree;
                })
                .iterator();
    }

    public static void write(Path file, Factorization factorization) {
        Map<String, Object> document = header(factorization);
        document.put("factors", factors(factorization));
        AtomicFiles.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            Json.write(document, text, true);
            text.write('\n');
            text.flush();
        });
    }

    public static Factorization read(Path file) {
        return JsonReader.read(file, FORMAT, VERSION, json -> {
            Long n = null;
            FactorMethod method = FactorMethod.LINEAR;
            long seed = Seeds.DEFAULT;
            BigDecimal residual = null;
            BigDecimal magnification = BigDecimal.ZERO;
            String explanation = "";
            FactorFields rest = new FactorFields();
            List<Factor> factors = new ArrayList<>();
            for (String field = json.nextField(); field != null; field = json.nextField()) {
                switch (field) {
                    case "n" -> n = json.integer();
                    case "method" -> method = named(FactorMethod.values(), "method", json.string());
                    case "seed" -> seed = json.integer();
                    case "residual" -> residual = json.decimal();
                    case "magnification" -> magnification = json.decimal();
                    case "explanation" -> explanation = json.string();
                    case "factors" -> {
                        json.beginArray();
                        while (json.nextItem()) {
                            factors.add(factor(json));
                        }
                    }
                    case FactorFields.APPROXIMATION -> rest.put(field, json.flag() ? BigDecimal.ONE : BigDecimal.ZERO);
                    default -> {
                        if (FactorFields.NAMES.contains(field)) {
                            rest.put(field, json.decimal());
                        } else {
                            json.skip();
                        }
                    }
                }
            }
            if (n == null || residual == null) {
                throw json.error("the field \"" + (n == null ? "n" : "residual") + "\" is missing");
            }
            return ofSize(
                    n, rest.addTo(new Factorization(method, seed, factors, residual, magnification, explanation)));
        });
    }

    static Factorization ofSize(long n, Factorization factorization) {
        if (n != factorization.n()) {
            throw new InvalidInputException(
                    "n is " + n + ", but the factors have " + factorization.n() + " values each");
        }
        return factorization;
    }

    static <E extends Enum<E>> E named(E[] choices, String field, String name) {
        List<String> names = Lists.map(List.of(choices), choice -> choice.name().toLowerCase(Locale.ROOT));
        if (!names.contains(name)) {
            throw new InvalidInputException(
                    "the " + field + " must be one of " + names + ", but is " + Messages.quote(name));
        }
        return choices[names.indexOf(name)];
    }

    private static Factor factor(JsonReader json) {
        Factor.Type type = null;
        ComplexVector values = null;
        json.beginObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "type" -> type = named(Factor.Type.values(), "type", json.string());
                case "values" -> values = json.vector();
                default -> json.skip();
            }
        }
        if (type == null || values == null) {
            throw json.error("a factor needs the fields \"type\" and \"values\"");
        }
        return new Factor(type, values);
    }

    private static Map<String, Object> tree(Factor factor) {
        ComplexVector values = factor.values();
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("type", factor.type().label());
        tree.put("values", Lists.tabulate(values.size(), k -> {
            Complex value = values.printed(k);
            return List.of(value.re(), value.im());
        }));
        return tree;
    }

    /** The phases are as precise as the factor. */
    private static List<? extends Number> phases(Factor factor, Spectrum spectrum) {
        return factor.values().isDoublePrecision()
                ? Arrays.stream(spectrum.phases()).boxed().toList()
                : Spectrum.phases(factor, Math.max(DoubleField.DOUBLE.digits(), Residual.longest(List.of(factor))));
    }
}
