package io.github.circdiag.language.syntax;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Reads an expression, with the precedence of MATLAB: powers and transposes from left to right, then signs, then
 * products, then sums.
 */
final class FormulaParser {
    private static final Map<String, Operator> SUMS = Map.of("+", Operator.ADD, "-", Operator.SUBTRACT);
    private static final Map<String, Operator> PRODUCTS = Map.of(
            "*", Operator.MULTIPLY,
            "/", Operator.DIVIDE,
            ".*", Operator.ENTRYWISE_MULTIPLY,
            "./", Operator.ENTRYWISE_DIVIDE);
    private static final Map<String, Operator> POWERS = Map.of("^", Operator.POWER, ".^", Operator.ENTRYWISE_POWER);
    private static final Map<String, Operator> MARKS = Map.of("'", Operator.ADJOINT, ".'", Operator.TRANSPOSE);

    private final ClaimSource source;
    private final LineScanner in;
    private final NameScope scope;
    private int nesting;

    FormulaParser(ClaimSource source, LineScanner in, NameScope scope) {
        this.source = source;
        this.in = in;
        this.scope = scope;
    }

    FormulaNode expression() {
        return sum(false);
    }

    /** Reads {@code low..high}. */
    List<FormulaNode> range() {
        FormulaNode low = expression();
        in.expect("..", "between the ends of the range, as in 1..n");
        return List.of(low, expression());
    }

    private FormulaNode sum(boolean inBlock) {
        FormulaNode left = product();
        for (Operator operator; (operator = SUMS.get(in.peek().text())) != null; ) {
            TextSpan sign = in.next().span();
            if (inBlock && in.isBlankAt(sign.from() - 1) && !in.isBlankAt(sign.to())) {
                throw source.mistake(
                        sign, "this sign could start a new block. Put a comma before it, or a space after it");
            }
            left = node(operator, left.span(), List.of(left, product()));
        }
        Lexeme next = in.peek();
        if (next.type() == Lexeme.Type.NUMBER
                || next.is("(")
                || next.is("[")
                || (next.type() == Lexeme.Type.WORD && isValue(next))) {
            throw source.mistake(
                    next.span(),
                    "an operator is missing before " + next.described() + ". Write * for a product"
                            + (inBlock ? ", or a comma between blocks" : "")
                            + (next.is("(") ? ". Only a name takes indices" : ""));
        }
        return left;
    }

    private boolean isValue(Lexeme word) {
        return !word.is("is")
                && (scope.find(word).isPresent()
                        || BuiltInFunction.named(word.text()).isPresent());
    }

    private FormulaNode product() {
        FormulaNode left = signed(this::power);
        for (Operator operator; (operator = PRODUCTS.get(in.peek().text())) != null; ) {
            in.next();
            if (in.peek().is("*")) {
                throw source.mistake(in.peek().span(), "a power is written with ^, as in A^2");
            }
            left = node(operator, left.span(), List.of(left, signed(this::power)));
        }
        return left;
    }

    private FormulaNode signed(Supplier<FormulaNode> operand) {
        if (!SUMS.containsKey(in.peek().text())) {
            return operand.get();
        }
        Lexeme sign = in.next();
        FormulaNode inner = nested(() -> signed(operand));
        return sign.is("-") ? node(Operator.NEGATE, sign.span(), List.of(inner)) : inner;
    }

    private FormulaNode power() {
        FormulaNode value = atom();
        while (true) {
            Operator mark = MARKS.get(in.peek().text());
            Operator power = POWERS.get(in.peek().text());
            if (mark != null) {
                in.next();
                value = node(mark, value.span(), List.of(value));
            } else if (power != null) {
                in.next();
                refuseTransposeAsPower();
                value = node(power, value.span(), List.of(value, signed(this::atom)));
            } else {
                return value;
            }
        }
    }

    private void refuseTransposeAsPower() {
        Lexeme next = in.peek();
        if (List.of("T", "H", "*").contains(next.text()) && scope.find(next).isEmpty()) {
            throw source.mistake(next.span(), "the transpose is written A.' and the conjugate transpose A', with no ^");
        }
    }

    private FormulaNode atom() {
        Lexeme first = in.peek();
        if (first.type() == Lexeme.Type.NUMBER) {
            return number(in.next());
        }
        if (first.type() == Lexeme.Type.WORD) {
            return nested(() -> named(in.next()));
        }
        if (in.take("(")) {
            FormulaNode inner = nested(this::expression);
            close(first);
            return inner.at(in.since(first.span()));
        }
        if (in.take("[")) {
            return nested(() -> blocks(first));
        }
        throw in.unexpected("a name, a number or a bracket");
    }

    private FormulaNode blocks(Lexeme open) {
        List<FormulaNode> rows = new ArrayList<>();
        do {
            List<FormulaNode> row = list(true);
            rows.add(node(Operator.BESIDE, row.get(0).span(), row));
        } while (in.take(";"));
        close(open);
        return node(Operator.ABOVE, open.span(), rows);
    }

    private List<FormulaNode> list(boolean inBlock) {
        List<FormulaNode> items = new ArrayList<>();
        do {
            if (in.peek().is(":")) {
                throw source.mistake(in.peek().span(), "there are no slices. Multiply by a vector to pick a column");
            }
            items.add(sum(inBlock));
        } while (in.take(","));
        return items;
    }

    private FormulaNode named(Lexeme name) {
        Optional<FormulaNode> value = scope.find(name);
        if (value.isEmpty()) {
            return call(name, BuiltInFunction.named(name.text()).orElseThrow(() -> unknown(name)));
        }
        Lexeme open = in.peek();
        if (!in.take("(")) {
            return value.get();
        }
        List<FormulaNode> operands = new ArrayList<>(List.of(value.get()));
        operands.addAll(list(false));
        close(open);
        if (operands.size() > 3) {
            throw source.mistake(operands.get(3).span(), "an entry has one or two indices, as in x(j) or A(j,k)");
        }
        return node(Operator.ENTRY, name.span(), operands);
    }

    private FormulaNode call(Lexeme name, BuiltInFunction function) {
        Lexeme open = in.expect("(", "after the function, as in " + function.example);
        if (function == BuiltInFunction.MATRIX) {
            FormulaNode row = scope.counter(in.name("a name for the row, as in " + function.example));
            in.expect(",", "after the name of the row");
            Lexeme column = in.name("a name for the column, as in " + function.example);
            if (column.is(row.text())) {
                throw source.mistake(column.span(), "the row has this name already. Choose another");
            }
            in.expect(",", "after the name of the column");
            List<FormulaNode> operands = List.of(row, scope.counter(column), expression());
            scope.drop();
            scope.drop();
            close(open);
            return node(Operator.TABULATE, name.span(), operands);
        }
        boolean sum = function == BuiltInFunction.SUM;
        if ((sum || function == BuiltInFunction.PROD)
                && (in.peekSecond().is("=") || in.peekSecond().is("in"))) {
            Lexeme counter = in.name("a name for the counter");
            in.next();
            List<FormulaNode> ends = range();
            in.expect(",", "between the range and the term");
            List<FormulaNode> operands = List.of(scope.counter(counter), ends.get(0), ends.get(1), expression());
            scope.drop();
            close(open);
            return node(sum ? Operator.RANGE_SUM : Operator.RANGE_PROD, name.span(), operands);
        }
        List<FormulaNode> arguments = list(false);
        close(open);
        if (arguments.size() != function.arity) {
            throw source.mistake(
                    name.span(),
                    name.text() + " takes " + (function.arity == 1 ? "one argument" : "two arguments") + ", as in "
                            + function.example);
        }
        return node(function.operator, name.span(), arguments);
    }

    private InvalidInputException unknown(Lexeme name) {
        String word = name.text();
        List<String> known = new ArrayList<>(scope.spellings());
        known.addAll(BuiltInFunction.labels());
        boolean product =
                word.length() > 1 && word.chars().allMatch(letter -> known.contains(Character.toString(letter)));
        String declare = "Declare it first, as in 'let " + word + ": "
                + (Character.isUpperCase(word.charAt(0)) ? "matrix" : in.peek().is("(") ? "vector" : "scalar") + "'";
        String advice = BuiltInFunction.substitute(word)
                .map(other -> "Write " + other)
                .or(() -> product ? Optional.of("A product is " + String.join("*", word.split(""))) : Optional.empty())
                .or(() -> Spelling.nearest(word, known).map(near -> "Did you mean '" + near + "'? If not: " + declare))
                .orElse(
                        word.length() > 2 && in.peek().is("(")
                                ? "The functions are " + String.join(", ", BuiltInFunction.labels())
                                : declare);
        return source.mistake(name.span(), "unknown name '" + word + "'. " + advice.replace(": Declare", ", declare"));
    }

    private FormulaNode number(Lexeme digits) {
        String[] parts = digits.text().split("[eE]", -1);
        BigInteger exponent = parts.length == 1 || parts[1].length() > ClaimLimits.NAME
                ? BigInteger.valueOf(parts.length == 1 ? 0 : ClaimLimits.DIGITS)
                : new BigInteger(parts[1]).abs();
        if (exponent.compareTo(BigInteger.valueOf(ClaimLimits.DIGITS - (long) parts[0].length())) > 0) {
            throw source.mistake(
                    digits.span(), "written out, this number passes the limit of " + ClaimLimits.DIGITS + " digits");
        }
        BigDecimal value = new BigDecimal(digits.text());
        int scale = Math.max(0, value.scale());
        return FormulaNode.number(
                new GaussianRational(value.setScale(scale).unscaledValue(), BigInteger.ZERO, BigInteger.TEN.pow(scale)),
                digits.text(),
                digits.span());
    }

    private void close(Lexeme open) {
        in.expect(
                open.is("(") ? ")" : "]",
                "to close the '" + open.text() + "' of column " + (open.span().from() + 1));
    }

    private FormulaNode nested(Supplier<FormulaNode> inner) {
        if (nesting++ > ClaimLimits.NESTING) {
            throw source.mistake(
                    in.peek().span(),
                    "this is nested deeper than the limit of " + ClaimLimits.NESTING + ". Name a part with 'let'");
        }
        FormulaNode node = inner.get();
        nesting--;
        return node;
    }

    private FormulaNode node(Operator operator, TextSpan start, List<FormulaNode> operands) {
        FormulaNode node = FormulaNode.of(operator, in.since(start), operands);
        if (node.depth() > ClaimLimits.DEPTH) {
            throw source.mistake(
                    operands.get(operands.size() - 1).span(),
                    "this chain of operations is longer than the limit of " + ClaimLimits.DEPTH
                            + ". Write it with sum or prod");
        }
        return node;
    }
}
