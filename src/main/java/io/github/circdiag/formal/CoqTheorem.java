package io.github.circdiag.formal;

/**
 * A theorem, and the definition that is its type.
 *
 * @param name the theorem's fully qualified name
 * @param statement the definition's fully qualified name
 * @param file the file of that definition, within the development
 * @param text that definition as it stands there, after those of the same file that it uses
 */
public record CoqTheorem(String name, String statement, String file, String text) {}
