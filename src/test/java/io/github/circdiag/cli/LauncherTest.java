package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two shell scripts, in a tiny clone, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path clone;

    @BeforeEach
    void makeClone() throws IOException {
        clone = folder.resolve("a clone");
        for (String script : List.of("circdiag", "src/dist/bin/circdiag")) {
            Files.createDirectories(clone.resolve(script).getParent());
            Files.copy(Path.of(script), clone.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createDirectories(clone.resolve("src/main"));
        Files.writeString(clone.resolve("src/main/A.java"), "a");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a clone/circdiag"));
        program("mvn", """
                echo build >>"$JAVA_HOME/builds"
                if [ -e src/main/Broken.java ]; then printf '\\033[0mno such symbol\\n'; exit 1; fi
                if [ -e "$JAVA_HOME/kill" ]; then rm "$JAVA_HOME/kill"; kill -9 "$(readlink ../lock)"; exit 1; fi
                mkdir -p target src/dist/lib && : >target/circdiag-1.jar
                """);
        program("java", """
                [ "$1" != -version ] || { echo "openjdk version \\"${VERSION:-17}.0.1\\"" >&2; exit; }
                case $* in *Main*) eval "${ACTION-}" ;; esac
                printf '[%s]' "$@"
                """);
    }

    @Test
    void buildsOnlyAfterAChangeOrADeletion() throws Exception {
        assertThat(Child.run(launcher("a b", "*")).out()).endsWith("Main][a b][*]");
        assertThat(Child.run(launcher()).err()).isEmpty();
        Files.writeString(clone.resolve("src/main/A.java"), "b");
        Child.run(launcher());
        Files.delete(clone.resolve("src/main/A.java"));
        Child.run(launcher());
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(3);
    }

    @Test
    void twoAtOnceShareOneBuild() throws Exception {
        for (Process process : List.of(launcher("x").start(), launcher("x").start())) {
            assertThat(Child.finish(process).out()).endsWith("[x]");
        }
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
    }

    @Test
    void recoversFromAKilledBuild() throws Exception {
        Files.createFile(folder.resolve("kill"));
        assertThat(Child.run(launcher()).code()).isEqualTo(137);
        assertThat(Child.run(launcher("x")).out()).endsWith("[x]");
    }

    @Test
    void aFailedBuildIsShownWithoutEscapeCodes() throws Exception {
        Files.createFile(clone.resolve("src/main/Broken.java"));
        Run run = Child.run(launcher());
        assertThat(run.code()).isEqualTo(70);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("\nno such symbol\n", "the build failed");
    }

    @Test
    void aUsersHeapAndCollectorReplaceOurs() throws Exception {
        ProcessBuilder launcher = launcher();
        assertThat(Child.run(launcher).out()).contains("-Xms", "SerialGC");
        launcher.environment().put("CIRCDIAG_OPTS", "-Xmx64m -XX:+UseG1GC");
        assertThat(Child.run(launcher).out())
                .contains("[-Xmx64m][-XX:+UseG1GC]")
                .doesNotContain("-Xms", "SerialGC");
    }

    @Test
    void anOldOrMissingJavaIsNamed() throws Exception {
        ProcessBuilder launcher = launcher();
        launcher.environment().put("VERSION", "11");
        assertThat(Child.run(launcher).err()).contains("older than Java 17");
        Files.delete(folder.resolve("bin/java"));
        assertThat(Child.run(launcher).err()).contains("no java in JAVA_HOME");
    }

    @ParameterizedTest
    @CsvSource({"1, 70", "101, 1", "3, 3"})
    void onlyARealNoExitsOne(int fromJava, int code) throws Exception {
        ProcessBuilder launcher = launcher();
        launcher.environment().put("ACTION", "exit " + fromJava);
        assertThat(Child.run(launcher).code()).isEqualTo(code);
    }

    @Test
    void stdinReachesJava() throws Exception {
        ProcessBuilder launcher = launcher()
                .redirectInput(Files.writeString(folder.resolve("in"), "1 2").toFile());
        launcher.environment().put("ACTION", "exec cat");
        assertThat(Child.run(launcher).out()).isEqualTo("1 2");
    }

    @Test
    void aSignalReachesJavaAndOneThatIsIgnoredStillEndsIt() throws Exception {
        ProcessBuilder launcher = launcher();
        launcher.environment().put("ACTION", "trap 'echo heard' TERM; kill $PPID; while :; do sleep 0.05; done");
        assertThat(Child.run(launcher)).extracting(Run::code, Run::out).containsExactly(143, "heard\n");
    }

    @Test
    void theSweepFindsTheLauncherOfAnArchive() throws Exception {
        program("circdiag", "echo \"$@\"\n");
        ProcessBuilder sweep = launcher()
                .command("sh", Path.of("examples/sweep.slurm").toAbsolutePath().toString(), "2..9", "out");
        sweep.environment()
                .putAll(Map.of(
                        "SLURM_ARRAY_TASK_ID", "2", "SLURM_ARRAY_TASK_COUNT", "4", "PATH", System.getenv("PATH")));
        assertThat(Child.run(sweep).out()).startsWith("conjecture 2..9 --out out --shard 2/4");
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + script).toFile().setExecutable(true))
                .isTrue();
    }

    private ProcessBuilder launcher(String... args) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("./link"), Stream.of(args)).toList());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of("JAVA_HOME", folder.toString(), "PATH", folder + "/bin:" + System.getenv("PATH")));
        return builder.directory(folder.toFile());
    }
}
