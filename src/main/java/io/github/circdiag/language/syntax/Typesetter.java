package io.github.circdiag.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a claim as prose with LaTeX between dollar signs. No character of a name can become a command. */
public final class Typesetter {
    private static final Set<String> GREEK = Set.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi",
            "pi", "rho", "sigma", "tau", "phi", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Pi",
            "Sigma", "Phi", "Psi", "Omega");
    private static final Pattern NUMBERED = Pattern.compile("([^\\d_]+)_?(\\d+)");

    /** How tightly a form binds, from loose to tight. */
    private enum Binding {
        SUM,
        ENTRYWISE,
        PRODUCT,
        SCRIPT,
        ATOM
    }

    private Typesetter() {}

    public static String prose(WrittenClaim claim) {
        List<String> sentences = new ArrayList<>();
        List<ClaimStep> steps = claim.steps();
        List<String> names = new ArrayList<>();
        for (int k = 0; k < steps.size(); k++) {
            ClaimStep step = steps.get(k);
            if (step instanceof ClaimStep.Variable variable) {
                names.add(latex(variable.name()));
                if (!(k + 1 < steps.size()
                        && steps.get(k + 1) instanceof ClaimStep.Variable next
                        && next.kind() == variable.kind()
                        && next.real() == variable.real())) {
                    sentences.add("Let $" + String.join(", ", names) + "$ be any "
                            + (variable.real() ? "real " : variable.kind() == ValueKind.PERMUTATION ? "" : "complex ")
                            + noun(variable.kind(), names.size() > 1));
                    names.clear();
                }
            } else if (step instanceof ClaimStep.Counter counter) {
                sentences.add("Let $" + latex(counter.name()) + "$ be any integer from $" + latex(counter.low())
                        + "$ to $" + latex(counter.high()) + "$");
            } else if (step instanceof ClaimStep.Definition definition) {
                sentences.add("Put $" + latex(definition.name()) + " = "
                        + latex(definition.name().operand(0)) + "$");
            } else if (step instanceof ClaimStep.Assumption assumption) {
                sentences.add("Assume that " + prose(assumption.condition()));
            }
        }
        sentences.add((sentences.isEmpty() ? "We have that " : "Then ")
                + claim.checks().stream().map(Typesetter::prose).collect(Collectors.joining(", and ")));
        return String.join(". ", sentences) + ".";
    }

    private static String prose(Predication condition) {
        if (condition instanceof Predication.Comparison sides) {
            return "$" + latex(sides.left()) + " " + sides.relation().latex() + " " + latex(sides.right()) + "$";
        }
        Predication.Membership member = (Predication.Membership) condition;
        String noun = (member.real() ? "real " : "") + noun(member.kind(), false);
        return "$" + latex(member.subject()) + "$ is " + (noun.startsWith("upper") ? "an " : "a ") + noun;
    }

    private static String noun(ValueKind kind, boolean plural) {
        String matrix = plural ? "matrices" : "matrix";
        return switch (kind) {
            case SCALAR, VECTOR -> kind.label() + (plural ? "s" : "");
            case MATRIX -> matrix;
            case TOEPLITZ -> "Toeplitz " + matrix;
            case HANKEL -> "Hankel " + matrix;
            case HERMITIAN -> "Hermitian " + matrix;
            case SKEW -> "skew-symmetric " + matrix;
            case UPPER, LOWER -> kind.label() + " triangular " + matrix;
            default -> kind.label() + " " + matrix;
        };
    }

    public static String latex(FormulaNode node) {
        return switch (node.operator()) {
            case NUMBER -> node.text().replaceFirst("[eE]\\+?(-?\\d+)", " \\\\cdot 10^{$1}");
            case SIZE, IMAGINARY_UNIT, OMEGA, IDENTITY, SHIFT, REVERSAL, FOURIER, VARIABLE, COUNTER, DEFINED ->
                name(node.text());
            case NEGATE -> "-" + operand(node, 0, Binding.PRODUCT);
            case ADD -> first(node) + " + " + operand(node, 1, Binding.ENTRYWISE);
            case SUBTRACT -> first(node) + " - " + operand(node, 1, Binding.ENTRYWISE);
            case MULTIPLY -> product(node);
            case DIVIDE -> "\\frac{" + inner(node, 0) + "}{" + inner(node, 1) + "}";
            case POWER -> operand(node, 0, Binding.ATOM) + "^{" + inner(node, 1) + "}";
            case ENTRYWISE_MULTIPLY -> infix(node, "\\odot");
            case ENTRYWISE_DIVIDE -> infix(node, "\\oslash");
            case KRON -> infix(node, "\\otimes");
            case ENTRYWISE_POWER -> operand(node, 0, Binding.ATOM) + "^{\\odot " + operand(node, 1, Binding.ATOM) + "}";
            case ADJOINT -> operand(node, 0, Binding.ATOM) + "^{*}";
            case TRANSPOSE -> operand(node, 0, Binding.ATOM) + "^{\\mathsf{T}}";
            case INV -> operand(node, 0, Binding.ATOM) + "^{-1}";
            case CONJ -> "\\overline{" + inner(node, 0) + "}";
            case ENTRY -> "{" + inner(node, 0) + "}_{" + joined(node, 1, ",") + "}";
            case BESIDE -> joined(node, 0, " & ");
            case ABOVE -> "\\begin{pmatrix} " + joined(node, 0, " \\\\ ") + " \\end{pmatrix}";
            case ONES -> "\\mathbf{1}_{" + infix(node, "\\times") + "}";
            case ZEROS -> "\\mathbf{0}_{" + infix(node, "\\times") + "}";
            case RANGE_SUM -> ranged("\\sum", node);
            case RANGE_PROD -> ranged("\\prod", node);
            case TABULATE ->
                "\\left[" + inner(node, 2) + "\\right]_{" + inner(node, 0) + "," + inner(node, 1) + "=1}^{n}";
            case DET, TRACE, RANK, DIAG, CIRCULANT, VANDERMONDE, SUM, PROD ->
                "\\operatorname{"
                        + BuiltInFunction.valueOf(node.operator().name()).label() + "}" + bracketed(inner(node, 0));
        };
    }

    /** Writes a name, which holds only letters, digits and underscores. */
    public static String name(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches()) {
            return name(numbered.group(1)) + "_{" + numbered.group(2) + "}";
        }
        if (GREEK.contains(name)) {
            return "{\\" + name + "}";
        }
        if (name.matches("[A-Za-zα-ω]")) {
            return name;
        }
        return (name.matches("\\w+") ? "\\mathit{" : "\\text{") + name.replace("_", "\\_") + "}";
    }

    private static Binding binding(FormulaNode node) {
        return switch (node.operator()) {
            case NEGATE, ADD, SUBTRACT -> Binding.SUM;
            case ENTRYWISE_MULTIPLY, ENTRYWISE_DIVIDE, KRON, RANGE_SUM, RANGE_PROD -> Binding.ENTRYWISE;
            case MULTIPLY -> Binding.PRODUCT;
            case NUMBER -> node.text().matches(".*[eE].*") ? Binding.PRODUCT : Binding.ATOM;
            case DIVIDE, POWER, ENTRYWISE_POWER, ADJOINT, TRANSPOSE, INV, TABULATE -> Binding.SCRIPT;
            default -> Binding.ATOM;
        };
    }

    private static String product(FormulaNode node) {
        String right = operand(node, 1, Binding.PRODUCT);
        boolean numeral = right.matches("([\\d.]|\\\\frac).*");
        return operand(node, 0, Binding.PRODUCT) + (numeral ? " \\cdot " : " \\, ") + right;
    }

    /** A sum over a range is bracketed before a sign, which would else seem part of its term. */
    private static String first(FormulaNode node) {
        Operator left = node.operand(0).operator();
        return left == Operator.RANGE_SUM || left == Operator.RANGE_PROD ? bracketed(inner(node, 0)) : inner(node, 0);
    }

    private static String ranged(String symbol, FormulaNode node) {
        Operator term = node.operand(3).operator();
        return symbol + "_{" + inner(node, 0) + "=" + inner(node, 1) + "}^{" + inner(node, 2) + "} "
                + (term == Operator.RANGE_SUM || term == Operator.RANGE_PROD
                        ? inner(node, 3)
                        : operand(node, 3, Binding.PRODUCT));
    }

    private static String infix(FormulaNode node, String symbol) {
        return operand(node, 0, Binding.SCRIPT) + " " + symbol + " " + operand(node, 1, Binding.SCRIPT);
    }

    private static String operand(FormulaNode node, int k, Binding needed) {
        return binding(node.operand(k)).compareTo(needed) >= 0 ? inner(node, k) : bracketed(inner(node, k));
    }

    private static String inner(FormulaNode node, int k) {
        return latex(node.operand(k));
    }

    private static String joined(FormulaNode node, int from, String separator) {
        return node.operands().stream().skip(from).map(Typesetter::latex).collect(Collectors.joining(separator));
    }

    /** Brackets that grow cannot be broken across lines, so only tall content gets them. */
    private static String bracketed(String latex) {
        boolean tall = latex.matches(".*\\\\(frac|sum|prod|begin).*");
        return tall ? "\\left(" + latex + "\\right)" : "(" + latex + ")";
    }
}
