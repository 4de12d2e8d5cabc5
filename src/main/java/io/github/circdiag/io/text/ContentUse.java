package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.FileVariable;
import java.io.IOException;
import java.util.List;

/** Makes something of an input's content, which is valid only until it returns. */
public interface ContentUse<T> {
    T ofArrays(List<FileVariable> variables) throws IOException;

    T ofTable(DelimitedText table) throws IOException;
}
