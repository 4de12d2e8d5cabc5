package io.github.circdiag.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.MatrixFiles;
import io.github.circdiag.io.Inputs;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    /** Starts to write the file that its argument names, says so, and waits. */
    static final class Stalled {
        private Stalled() {}

        public static void main(String[] args) {
            AtomicFiles.write(Path.of(args[0]), out -> {
                System.out.println("writing");
                while (true) {
                    LockSupport.park();
                }
            });
        }
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse(@TempDir Path folder) {
        Path file = folder.resolve("new/a.txt");
        AtomicFiles.write(file, "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new UncheckedIOException(new IOException("No space left on device"));
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.resolve("new").toFile().list()).containsExactly("a.txt");
    }

    @Test
    void namesWhatIsInTheWay(@TempDir Path folder) throws IOException {
        Path below = Files.createFile(folder.resolve("file")).resolve("a.txt");
        assertThatThrownBy(() -> AtomicFiles.write(folder, "")).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> AtomicFiles.requireWritable(folder)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> AtomicFiles.write(below, "")).hasMessageEndingWith("file is not a folder");
        assertThatThrownBy(() -> AtomicFiles.requireWritable(below)).hasMessageEndingWith("file is not a folder");
    }

    @Test
    void threadsThatShareATargetNeverMix(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.txt");
        IntStream.range(0, 10)
                .parallel()
                .forEach(k -> AtomicFiles.write(file, String.valueOf(k).repeat(100_000)));
        assertThat(Files.readString(file).chars().distinct()).hasSize(1);
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions(@TempDir Path folder) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a.txt"));
        AtomicFiles.write(link, "old");
        Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-------"));
        AtomicFiles.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("a.txt")).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
                .isEqualTo("rw-------");
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> AtomicFiles.write(loop, "")).hasMessageEndingWith("form a loop");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesIntoAPipeWithoutReplacingIt(@TempDir Path folder) throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        AtomicFiles.requireWritable(pipe);
        CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> AtomicFiles.write(pipe, "1,2\n3,4\n"));
        assertThat(Inputs.spell(MatrixFiles.read(pipe))).isEqualTo("1 2; 3 4");
        writing.join();
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesNoTemporaryFile(@TempDir Path folder) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Stalled.class.getName(),
                        folder.resolve("a.txt").toString())
                .start();
        try {
            assertThat(process.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("writing");
            assertThat(folder).isNotEmptyDirectory();
        } finally {
            process.destroy();
            process.waitFor();
        }
        assertThat(folder).isEmptyDirectory();
    }
}
