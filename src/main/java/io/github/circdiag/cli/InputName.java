package io.github.circdiag.cli;

import io.github.circdiag.model.InvalidInputException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** An argument that names an input: a file, or {@code FILE:NAME} for one of its arrays. A file's own name comes first. */
record InputName(String file, Optional<String> variable) {
    static InputName of(String argument) {
        if (!new File(argument).exists()) {
            for (int colon = argument.lastIndexOf(':'); colon > 0; colon = argument.lastIndexOf(':', colon - 1)) {
                if (colon + 1 < argument.length() && new File(argument.substring(0, colon)).isFile()) {
                    return new InputName(argument.substring(0, colon), Optional.of(argument.substring(colon + 1)));
                }
            }
        }
        return new InputName(argument, Optional.empty());
    }

    Path path() {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new InvalidInputException("cannot read " + file + ": " + e.getReason(), e);
        }
    }
}
