package io.github.circdiag.io.hdf5;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.ArrayPart;
import io.github.circdiag.io.arrays.Gaps;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.Span;
import io.github.circdiag.io.binary.BinaryValues;
import io.github.circdiag.io.binary.NumberBuffer;
import io.github.circdiag.io.binary.NumberType;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.message.FillValueMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dataset of real or complex numbers. The library finds and decompresses the bytes, and they are decoded as those of NumPy are. */
final class Hdf5Numbers {
    /** The names of a complex number's parts in h5py, MATLAB and Julia. */
    private static final List<List<String>> PART_NAMES =
            List.of(List.of("r", "i"), List.of("real", "imag"), List.of("re", "im"));

    /** HDF5's numbers for its filters. */
    private static final int DEFLATE = 1;

    private static final int SHUFFLE = 2;
    private static final int FLETCHER32 = 3;

    /**
     * A real number within an element.
     *
     * @param offset its first byte
     */
    private record Encoding(NumberType type, ByteOrder order, int offset) {}

    private final DatasetBase dataset;
    private final List<Encoding> parts;

    private Hdf5Numbers(DatasetBase dataset, List<Encoding> parts) {
        this.dataset = dataset;
        this.parts = parts;
    }

    /** Returns nothing for a dataset of another type. */
    static Optional<Hdf5Numbers> of(Dataset dataset) {
        return parts(dataset.getDataType()).map(parts -> new Hdf5Numbers((DatasetBase) dataset, parts));
    }

    /** Returns the axes, in reverse for a program that stores its arrays by columns. */
    Shape shape(boolean byColumns) {
        return Shape.of(inOrder(dataset.getDimensionsAsLong(), byColumns));
    }

    /** Reads no more than the smallest box around the part. */
    ComplexMatrix read(ArrayPart part, boolean byColumns, Gaps gaps, ReadOptions options) {
        Shape matrix = part.shape().asMatrix();
        if (ReadLimits.entries(matrix.axis(0), matrix.axis(1), options) == 0) {
            return new ComplexMatrix(0, 0, ComplexVector.ofReal());
        }
        if (part.isAll() || dataset instanceof CompactDataset) {
            return all().dense(part, byColumns, gaps, options);
        }
        long[] corner = inOrder(part.spans().stream().mapToLong(Span::lowest).toArray(), byColumns);
        long[] extents = inOrder(part.spans().stream().mapToLong(Span::extent).toArray(), byColumns);
        requireReadable(corner, extents);
        ByteBuffer box = dataset.getSliceDataBuffer(
                corner, Arrays.stream(extents).mapToInt(Math::toIntExact).toArray());
        return values(box).dense(part.withinBox(), byColumns, gaps, options);
    }

    BinaryValues all() {
        long[] axes = dataset.getDimensionsAsLong();
        requireReadable(new long[axes.length], axes);
        return values(dataset.getDataBuffer());
    }

    private BinaryValues values(ByteBuffer data) {
        int stride = dataset.getDataType().getSize();
        List<NumberBuffer> numbers = Lists.map(
                parts,
                part -> new NumberBuffer(
                        data.slice().order(part.order()),
                        part.type(),
                        part.offset(),
                        stride,
                        data.remaining() / stride));
        return new BinaryValues(numbers.get(0), numbers.size() == 2 ? numbers.get(1) : null);
    }

    private void requireReadable(long[] corner, long[] extents) {
        requireBytes(extents);
        if (dataset.isEmpty()) {
            throw new InvalidInputException(
                    "the dataset holds no data: it was never written, or is kept in another file");
        }
        if (dataset instanceof ChunkedDataset chunked) {
            requireBytes(
                    Arrays.stream(chunked.getChunkDimensions()).asLongStream().toArray());
            requireKnownFilters();
            requireKnownIndex(chunked);
            if (hasFill()) {
                requireChunks(chunked, corner, extents, new int[corner.length], 0);
            }
        }
    }

    /** The library leaves a checksum's four bytes on the data. Only some filters are not misled by them. */
    private void requireKnownFilters() {
        List<Integer> filters = Lists.map(dataset.getFilters(), filter -> filter.getId());
        int checksum = filters.indexOf(FLETCHER32);
        int before = checksum > 0 ? filters.get(checksum - 1) : DEFLATE;
        if (before != DEFLATE && !(before == SHUFFLE && dataset.getDataType().getSize() > Integer.BYTES)) {
            throw new InvalidInputException(
                    "the dataset has a checksum after a filter other than gzip, which is not read;"
                            + " convert the file with h5repack -f GZIP=1");
        }
    }

    /**
     * The newest file format lists the chunks of the largest size that a dataset may grow to. The library counts those of
     * its present size, and would silently mix them up unless the two agree after the first axis.
     */
    private void requireKnownIndex(ChunkedDataset chunked) {
        long[] axes = dataset.getDimensionsAsLong();
        long[] most = dataset.getMaxSize();
        int[] chunk = chunked.getChunkDimensions();
        // With two unlimited axes, the index is a tree that names each chunk's place.
        if (dataset instanceof ChunkedDatasetV4
                && Arrays.stream(most).filter(length -> length < 0).count() < 2
                && IntStream.range(1, most.length)
                        .anyMatch(k -> most[k] < 0 || (most[k] - 1) / chunk[k] != (axes[k] - 1) / chunk[k])) {
            throw new InvalidInputException(
                    "the dataset can grow along a later axis, which is not read in HDF5's newest"
                            + " format; convert the file with h5repack -l CONTI");
        }
    }

    private void requireBytes(long[] axes) {
        ReadLimits.requireBytes(
                (long) ((double) Shape.of(axes).size() * dataset.getDataType().getSize()));
    }

    /** Says whether what was never written stands for something else than the zeros that the library gives for it. */
    private boolean hasFill() {
        return dataset.getHeader().getMessagesOfType(FillValueMessage.class).stream()
                .filter(FillValueMessage::isFillValueDefined)
                .map(FillValueMessage::getFillValue)
                .anyMatch(
                        fill -> fill != null && IntStream.range(0, fill.limit()).anyMatch(k -> fill.get(k) != 0));
    }

    private static void requireChunks(ChunkedDataset chunked, long[] corner, long[] extents, int[] at, int axis) {
        if (axis == at.length) {
            try {
                chunked.getRawChunkBuffer(at);
            } catch (HdfException e) {
                throw new InvalidInputException(
                        "a part of the dataset was never written, and has only its fill value", e);
            }
            return;
        }
        int length = chunked.getChunkDimensions()[axis];
        for (long k = corner[axis] / length * length; k < corner[axis] + extents[axis]; k += length) {
            at[axis] = Math.toIntExact(k);
            requireChunks(chunked, corner, extents, at, axis + 1);
        }
    }

    private static long[] inOrder(long[] axes, boolean reversed) {
        return IntStream.range(0, axes.length)
                .mapToLong(k -> axes[reversed ? axes.length - 1 - k : k])
                .toArray();
    }

    private static Optional<List<Encoding>> parts(DataType type) {
        if (!(type instanceof CompoundDataType compound)) {
            return encoding(type, 0).map(List::of);
        }
        List<CompoundDataMember> members = compound.getMembers();
        return PART_NAMES.stream()
                .map(names -> names.stream()
                        .flatMap(name -> members.stream()
                                .filter(member -> member.getName().equalsIgnoreCase(name)))
                        .flatMap(member -> encoding(member.getDataType(), member.getOffset()).stream())
                        .toList())
                .filter(parts -> parts.size() == 2 && members.size() == 2)
                .findFirst();
    }

    private static Optional<Encoding> encoding(DataType type, int offset) {
        if (type instanceof EnumDataType flags) {
            // This is how h5py stores booleans.
            return flags.getEnumMapping().equals(Map.of(0, "FALSE", 1, "TRUE"))
                    ? encoding(flags.getBaseType(), offset)
                    : Optional.empty();
        }
        if (type instanceof FixedPoint integer && integer.getBitPrecision() == Byte.SIZE * type.getSize()) {
            return Optional.ofNullable(integerType(integer))
                    .map(known -> new Encoding(known, integer.getByteOrder(), offset));
        }
        if (type instanceof FloatingPoint real && real.getBitOffset() == 0) {
            return Optional.ofNullable(realType(real)).map(known -> new Encoding(known, real.getByteOrder(), offset));
        }
        return Optional.empty();
    }

    private static @Nullable NumberType integerType(FixedPoint type) {
        return switch (type.getSize()) {
            case 1 -> type.isSigned() ? NumberType.INT8 : NumberType.UINT8;
            case 2 -> type.isSigned() ? NumberType.INT16 : NumberType.UINT16;
            case 4 -> type.isSigned() ? NumberType.INT32 : NumberType.UINT32;
            case 8 -> type.isSigned() ? NumberType.INT64 : NumberType.UINT64;
            default -> null;
        };
    }

    /** Goes by the bytes, the bits of the fraction and the exponent's bias. */
    private static @Nullable NumberType realType(FloatingPoint type) {
        return switch (type.getSize() + " " + type.getMantissaSize() + " " + type.getExponentBias()) {
            case "2 7 127" -> NumberType.BFLOAT16;
            case "2 10 15" -> NumberType.FLOAT16;
            case "4 23 127" -> NumberType.FLOAT32;
            case "8 52 1023" -> NumberType.FLOAT64;
            case "16 64 16383" -> NumberType.EXTENDED128;
            case "16 112 16383" -> NumberType.FLOAT128;
            default -> null;
        };
    }
}
