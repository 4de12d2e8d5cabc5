package io.github.circdiag.symbolic;

import edu.jas.arith.BigRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.UndecidedException;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.parser.client.ParserConfig;

/**
 * The only way into Symja's evaluator. A call that fails comes back unevaluated, so every answer is read back term
 * by term, and anything but a polynomial over ℚ in the arguments' variables is refused. The evaluator takes seconds
 * to start, and does so at the first call.
 */
final class Evaluator {
    /** The evaluator's symbols and caches are shared by all its engines. */
    private static final Object LOCK = new Object();

    static {
        // By default Symja ignores case, so that d1 − D1 is 0, and its threads delay the exit by a minute.
        ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = false;
        Config.JAS_NO_THREADS = true;
        Config.THREAD_FACTORY = task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        };
        F.initSymbols();
    }

    private final List<Indeterminate> variables;
    private final IAST symbols;

    private Evaluator(List<SymjaPolynomial> arguments) {
        variables = arguments.stream()
                .flatMap(argument -> argument.variables().stream())
                .distinct()
                .toList();
        symbols = placeholders(variables.size());
    }

    /**
     * Evaluates a call of Symja on polynomials.
     *
     * @throws UndecidedException if the answer is not a polynomial
     */
    static SymjaPolynomial call(Function<List<IExpr>, IExpr> call, SymjaPolynomial... arguments) {
        synchronized (LOCK) {
            Evaluator evaluator = new Evaluator(List.of(arguments));
            EvalEngine engine = new EvalEngine(false);
            engine.setQuietMode(true);
            EvalEngine.set(engine);
            try {
                return evaluator.read(engine.evaluate(call.apply(Lists.map(List.of(arguments), evaluator::write))));
            } finally {
                EvalEngine.remove();
            }
        }
    }

    /** Returns a list of new symbols, which no name of Symja's own can capture. */
    private static IAST placeholders(int count) {
        IASTAppendable list = F.ListAlloc(count);
        IntStream.range(0, count).forEach(k -> list.append(F.Dummy("v" + k)));
        return list;
    }

    private static BigRational rational(IExpr number) {
        if (number instanceof IRational rational) {
            return BigRational.reduction(rational.toBigNumerator(), rational.toBigDenominator());
        }
        throw new UndecidedException("Symja returned " + number + ", which is unevaluated or not a rational function");
    }

    private IExpr write(SymjaPolynomial polynomial) {
        IASTAppendable sum = F.PlusAlloc(1);
        for (Term term : polynomial.terms()) {
            IASTAppendable product = F.TimesAlloc(1);
            product.append(F.Divide(
                    F.ZZ(term.coefficient().numerator()),
                    F.ZZ(term.coefficient().denominator())));
            term.powers()
                    .forEach((variable, exponent) ->
                            product.append(F.Power(symbols.get(variables.indexOf(variable) + 1), F.ZZ(exponent))));
            sum.append(product);
        }
        return sum;
    }

    private SymjaPolynomial read(IExpr answer) {
        if (answer.isPlus() || answer.isTimes()) {
            return IntStream.rangeClosed(1, answer.argSize())
                    .mapToObj(k -> read(answer.getAt(k)))
                    .reduce((a, b) -> answer.isPlus() ? a.plus(b) : a.times(b))
                    .orElseThrow();
        }
        if (answer.isPower()
                && answer.exponent().isInteger()
                && answer.exponent().isPositive()) {
            return Collections.nCopies(answer.exponent().toIntDefault(), read(answer.base())).stream()
                    .reduce(SymjaPolynomial::times)
                    .orElseThrow();
        }
        int place = symbols.indexOf(answer);
        return place > 0 ? SymjaPolynomial.of(variables.get(place - 1)) : SymjaPolynomial.of(rational(answer));
    }
}
