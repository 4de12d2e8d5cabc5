package io.github.circdiag.io.hdf5;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.binary.BinaryValues;
import io.github.circdiag.io.binary.NumberBuffer;
import io.github.circdiag.io.binary.NumberType;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Lists the arrays of an HDF5 file under their paths, as h5py shows them. Those of MATLAB and Octave are shown as these
 * programs do: with their axes in reverse, and with fields and cells named as in an older MAT-file.
 */
public final class Hdf5File {
    private static final Pattern NUMERIC_CLASS = Pattern.compile("double|single|logical|u?int\\d+");

    /** Makes something of a file's variables, which are valid only until it returns. */
    @FunctionalInterface
    public interface Use<T> {
        T apply(List<FileVariable> variables) throws IOException;
    }

    private final HdfFile file;
    private final boolean matlab;
    private final ReadOptions options;
    private final List<FileVariable> variables = new ArrayList<>();

    /** The addresses of the groups so far, since links may form a cycle. */
    private final Set<Long> visited = new HashSet<>();

    private Hdf5File(HdfFile file, boolean matlab, ReadOptions options) {
        this.file = file;
        this.matlab = matlab;
        this.options = options;
    }

    public static <T> T read(InputBytes source, ReadOptions options, Use<T> use) throws IOException {
        Path path = source.asFile();
        try (HdfFile file = guarded(() -> new HdfFile(path))) {
            Hdf5File reader = new Hdf5File(file, source.startsWith("MATLAB"), options);
            return use.apply(guarded(() -> {
                reader.visitChildren(file, "", 0);
                return reader.variables;
            }));
        }
    }

    /** The library meets a damaged file with unchecked exceptions of any class. */
    private static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException | InternalError | StackOverflowError e) {
            String cause = Messages.rootCause(e);
            throw new InvalidInputException(
                    cause.contains("datatype version '5'") || cause.contains("data layout message version")
                            ? "the file uses a format of HDF5 2, which is not read; write it without libver='latest',"
                                    + " and with complex numbers as pairs r and i, as h5py does by default"
                            : "the HDF5 file is truncated or damaged, or uses a feature that is not read: " + cause,
                    e);
        }
    }

    private void visitChildren(Group group, String prefix, int depth) {
        for (Node child : group.getChildren().values()) {
            // MATLAB keeps the content of cells in #refs#, and that of objects in #subsystem#.
            if (!(matlab && child.getName().startsWith("#"))) {
                visit(child, prefix + child.getName(), depth + 1);
            }
        }
    }

    private void visit(Node node, String name, int depth) {
        ReadLimits.requireNesting(depth);
        if (node.isLink()) {
            add(new FileVariable.Other(name, "a link, which is not followed"));
        } else if (node instanceof Dataset dataset) {
            visitDataset(dataset, name, depth);
        } else if (node instanceof Group group && visited.add(group.getAddress())) {
            visitGroup(group, name, depth);
        }
    }

    private void visitGroup(Group group, String name, int depth) {
        if (has(group, "MATLAB_sparse")) {
            add(sparse(group, name));
        } else if (has(group, "OCTAVE_NEW_FORMAT")) {
            visitOctave(group, name, depth);
        } else if (!matlab || matlabClass(group).matches("struct|")) {
            visitChildren(group, name + (matlab ? "." : "/"), depth);
        } else {
            add(object(name));
        }
    }

    /** Octave makes a group of each variable, with its type and its value. */
    private void visitOctave(Group group, String name, int depth) {
        String type =
                group.getChild("type") instanceof Dataset text && text.isScalar() ? String.valueOf(text.getData()) : "";
        Node value = group.getChild("value");
        if (value instanceof Dataset dataset
                && type.matches(".*(matrix|scalar|bool)")
                && !type.contains("sparse")
                && !has(dataset, "OCTAVE_EMPTY_MATRIX")) {
            add(dense(dataset, name, true));
        } else if (value instanceof Group fields && type.equals("scalar struct")) {
            visitChildren(fields, name + ".", depth);
        } else {
            add(new FileVariable.Other(name, "Octave's type " + Messages.quote(type) + "; save it with -v7"));
        }
    }

    private void visitDataset(Dataset dataset, String name, int depth) {
        String kind = matlabClass(dataset);
        if (has(dataset, "MATLAB_empty")) {
            add(new FileVariable.Other(name, "an empty array"));
        } else if (matlab && dataset.getDataType() instanceof Reference) {
            visitReferences(dataset, name, depth);
        } else if (kind.isEmpty() || NUMERIC_CLASS.matcher(kind).matches()) {
            add(dense(dataset, name, matlab || !kind.isEmpty()));
        } else {
            add(kind.equals("char") ? new FileVariable.Other(name, "text") : object(name));
        }
    }

    /** A cell array refers to its cells, and each field of an array of structs to its values. */
    private void visitReferences(Dataset dataset, String name, int depth) {
        if (dataset.getSize() > ReadLimits.VARIABLES) {
            add(new FileVariable.Other(name, "more cells than the limit of " + ReadLimits.VARIABLES));
        } else if (dataset.getDataFlat() instanceof long[] addresses) {
            int dot = matlabClass(dataset).equals("cell") ? -1 : name.lastIndexOf('.');
            for (int k = 1; k <= addresses.length; k++) {
                visit(
                        file.getNodeByAddress(addresses[k - 1]),
                        dot < 0 ? name + "{" + k + "}" : name.substring(0, dot) + "(" + k + ")" + name.substring(dot),
                        depth + 1);
            }
        }
    }

    private FileVariable dense(Dataset dataset, String name, boolean byColumns) {
        return Hdf5Numbers.of(dataset)
                .<FileVariable>map(numbers -> new FileVariable.Numeric(
                        name,
                        numbers.shape(byColumns),
                        (part, gaps) -> guarded(() -> numbers.read(part, byColumns, gaps, options))))
                .orElseGet(() -> new FileVariable.Other(
                        name, dataset.isCompound() ? "records with named fields" : "text or a type that is not read"));
    }

    /** The attribute is the number of rows. A matrix of zeros has only the starts of its columns. */
    private FileVariable sparse(Group group, String name) {
        long rows = ((Number) group.getAttribute("MATLAB_sparse").getData()).longValue();
        Shape shape = Shape.of(rows, ((Dataset) group.getChild("jc")).getSize() - 1);
        if (rows < 0 || shape.axis(1) < 0) {
            throw new InvalidInputException("the file is damaged: a sparse matrix is " + shape);
        }
        return new FileVariable.Numeric(
                name,
                shape,
                () -> guarded(() -> member(group, "data")
                        .compressedColumns(
                                shape,
                                member(group, "jc").re(),
                                member(group, "ir").re(),
                                options)));
    }

    private static BinaryValues member(Group group, String name) {
        return group.getChildren().get(name) instanceof Dataset dataset && dataset.getSize() > 0
                ? Hdf5Numbers.of(dataset).orElseThrow().all()
                : new BinaryValues(NumberBuffer.of(ByteBuffer.allocate(0), NumberType.FLOAT64), null);
    }

    private void add(FileVariable variable) {
        VariableChoice.add(variables, variable);
    }

    private static FileVariable object(String name) {
        return new FileVariable.Other(name, "a MATLAB object; convert it with double() or table2array()");
    }

    private static boolean has(Node node, String attribute) {
        return node.getAttribute(attribute) != null;
    }

    private static String matlabClass(Node node) {
        Attribute kind = node.getAttribute("MATLAB_class");
        return kind != null && kind.getData() instanceof String name ? name : "";
    }
}
