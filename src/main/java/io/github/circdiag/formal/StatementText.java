package io.github.circdiag.formal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a definition out of a Coq file, for a reader. */
final class StatementText {
    private static final Pattern DEFINITION = Pattern.compile("(?:Definition|Fixpoint|Inductive|Record)\\s+([\\w']+)");

    private StatementText() {}

    /**
     * A command of Coq's, up to its full stop.
     *
     * @param text as written, with the comments before it
     * @param code without any comment
     */
    private record Sentence(String text, String code) {
        String defines() {
            Matcher head = DEFINITION.matcher(code);
            return head.lookingAt() ? head.group(1) : "";
        }
    }

    /** Returns the definition of a name, after the file's other definitions that it uses, each with its comment. */
    static Optional<String> of(String source, String name) {
        List<Sentence> sentences = sentences(source);
        Set<String> wanted = new HashSet<>(Set.of(name));
        Deque<String> shown = new ArrayDeque<>();
        for (int k = sentences.size() - 1; k >= 0; k--) {
            Sentence sentence = sentences.get(k);
            if (wanted.contains(sentence.defines())) {
                shown.addFirst(sentence.text());
                wanted.addAll(List.of(sentence.code().split("[^\\w']+")));
            }
        }
        return shown.isEmpty() ? Optional.empty() : Optional.of(String.join("\n\n", shown));
    }

    private static List<Sentence> sentences(String source) {
        List<Sentence> sentences = new ArrayList<>();
        StringBuilder code = new StringBuilder();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        int k = 0;
        while (k < source.length()) {
            char c = source.charAt(k);
            if (!quoted && (source.startsWith("(*", k) || (depth > 0 && source.startsWith("*)", k)))) {
                depth += c == '(' ? 1 : -1;
                k += 2;
                continue;
            }
            k++;
            quoted ^= c == '"';
            if (depth > 0) {
                continue;
            }
            if (code.isEmpty() && Character.isWhitespace(c)) {
                // A blank line parts a comment from the command below it.
                start = source.startsWith("\n\n", k - 1) ? k : start;
                continue;
            }
            code.append(c);
            if (c == '.' && !quoted && (k == source.length() || Character.isWhitespace(source.charAt(k)))) {
                sentences.add(new Sentence(source.substring(start, k).strip(), code.toString()));
                code.setLength(0);
                start = k;
            }
        }
        return sentences;
    }
}
