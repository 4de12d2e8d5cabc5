package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.io.json.JsonReader;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the tensors of a safetensors file: the length of a header, that header in JSON, and then each tensor's bytes, by
 * rows and little-endian. Only the tensor that is asked for is read, so the file may be a whole model.
 */
final class Safetensors {
    private static final int MAX_HEADER = 100_000_000;

    private final Path file;
    private final long origin;
    private final ReadOptions options;

    private Safetensors(Path file, long origin, ReadOptions options) {
        this.file = file;
        this.origin = origin;
        this.options = options;
    }

    static boolean matches(InputBytes source) {
        return source.holds(Long.BYTES, "{") && headerLength(source) >= 2 && headerLength(source) <= MAX_HEADER;
    }

    static List<FileVariable> variables(InputBytes source, ReadOptions options) throws IOException {
        Safetensors tensors = new Safetensors(source.asFile(), Long.BYTES + headerLength(source), options);
        return JsonReader.readObject(tensors.bytes(Long.BYTES, headerLength(source)), json -> {
            List<FileVariable> variables = new ArrayList<>();
            for (String name = json.nextField(); name != null; name = json.nextField()) {
                if (name.equals("__metadata__")) {
                    json.skip();
                } else {
                    VariableChoice.add(variables, tensors.tensor(name, json));
                }
            }
            return variables;
        });
    }

    private static long headerLength(InputBytes source) {
        return ByteBuffer.wrap(source.start()).order(ByteOrder.LITTLE_ENDIAN).getLong();
    }

    private FileVariable tensor(String name, JsonReader json) {
        String code = "";
        List<Long> axes = null;
        List<Long> offsets = List.of();
        json.beginObject();
        for (String field = json.nextField(); field != null; field = json.nextField()) {
            switch (field) {
                case "dtype" -> code = json.string();
                case "shape" -> axes = sizes(json);
                case "data_offsets" -> offsets = sizes(json);
                default -> json.skip();
            }
        }
        if (axes == null || offsets.size() != 2) {
            throw json.error("the tensor " + Messages.quote(name) + " needs a shape and two data_offsets");
        }
        NumberType type = partType(code);
        if (type == null) {
            return new FileVariable.Other(name, "the dtype " + Messages.quote(code));
        }
        return numeric(name, new Shape(axes), type, code.startsWith("C"), offsets);
    }

    private FileVariable numeric(String name, Shape shape, NumberType type, boolean complex, List<Long> offsets) {
        return new FileVariable.Numeric(name, shape, (part, gaps) -> {
            Shape matrix = part.shape().asMatrix();
            ReadLimits.entries(matrix.axis(0), matrix.axis(1), options);
            ReadLimits.requireBytes(shape.size());
            int size = (int) shape.size();
            long length = (long) size * type.bytes * (complex ? 2 : 1);
            if (offsets.get(1) - offsets.get(0) != length) {
                throw new InvalidInputException("the file is damaged: the tensor's bytes do not fill " + shape);
            }
            NumberBuffer parts = NumberBuffer.of(
                    ByteBuffer.wrap(bytes(origin + offsets.get(0), length)).order(ByteOrder.LITTLE_ENDIAN), type);
            BinaryValues values = complex
                    ? new BinaryValues(parts.slice(0, 2, size), parts.slice(1, 2, size))
                    : new BinaryValues(parts, null);
            return values.dense(part, false, gaps, options);
        });
    }

    private byte[] bytes(long position, long length) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return DeclaredBytes.read(
                    Channels.newInputStream(channel.position(Math.min(position, channel.size()))), length);
        }
    }

    private static List<Long> sizes(JsonReader json) {
        List<Long> sizes = new ArrayList<>();
        json.beginArray();
        while (json.nextItem()) {
            long size = json.integer();
            if (size < 0 || size > Long.MAX_VALUE / 2 || sizes.size() == Shape.MAX_AXES) {
                throw json.error("a size or an offset is out of range");
            }
            sizes.add(size);
        }
        return sizes;
    }

    private static @Nullable NumberType partType(String code) {
        return switch (code) {
            case "BOOL" -> NumberType.BOOLEAN;
            case "I8" -> NumberType.INT8;
            case "U8" -> NumberType.UINT8;
            case "I16" -> NumberType.INT16;
            case "U16" -> NumberType.UINT16;
            case "I32" -> NumberType.INT32;
            case "U32" -> NumberType.UINT32;
            case "I64" -> NumberType.INT64;
            case "U64" -> NumberType.UINT64;
            case "F8_E4M3" -> NumberType.FLOAT8_E4M3;
            case "F8_E5M2" -> NumberType.FLOAT8_E5M2;
            case "BF16" -> NumberType.BFLOAT16;
            case "F16" -> NumberType.FLOAT16;
            case "F32", "C64" -> NumberType.FLOAT32;
            case "F64" -> NumberType.FLOAT64;
            default -> null;
        };
    }
}
