package io.github.circdiag;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "io.github.circdiag";

    /** From the top down, with the subpackages. The empty name is the root package. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("cli"),
            Set.of(""),
            Set.of("run"),
            Set.of("report"),
            Set.of("chart"),
            Set.of("claims", "language"),
            Set.of("language.search"),
            Set.of("language.evaluation"),
            Set.of("language.syntax"),
            Set.of("claims.proof"),
            Set.of("claims.sparse"),
            Set.of("claims.factoring", "claims.notes"),
            Set.of("claims.kit"),
            Set.of("factor.minimal", "factor.phase", "factor.budget"),
            Set.of("factor.linear", "factor.descent"),
            Set.of("factor", "accurate", "io", "solve", "inspect"),
            Set.of("io.hdf5", "io.workbook"),
            Set.of(
                    "factor.rows",
                    "factor.band",
                    "factor.residual",
                    "accurate.fitting",
                    "certify",
                    "io.text",
                    "io.binary"),
            Set.of("factor.spectrum", "conjecture", "formal", "symbolic", "accurate.ball", "accurate.exact", "io.json"),
            Set.of("structure.shift", "classic", "io.arrays"),
            Set.of("structure.sparse", "io.files"),
            Set.of("arithmetic"),
            Set.of("model", "lapack", "checker", "wording"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void aPackageUsesOnlyLowerLayers() {
        assertThat(CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filteredOn(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
                .isNotEmpty()
                .filteredOn(use -> layer(use.getOriginClass()) >= layer(use.getTargetClass()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "org.matheclipse, symbolic",
        "edu.jas, symbolic",
        "org.bytedeco, lapack",
        "com.fasterxml, io.json",
        "io.jhdf, io.hdf5",
        "org.dhatim, io.workbook",
        "picocli, cli"
    })
    void aLibraryStaysInItsPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "." + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theCheckerUsesOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(ROOT + ".checker")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + ".checker", "java..", "org.jspecify.annotations")
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    private static String part(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.", "");
    }

    private static int layer(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(k -> LAYERS.get(k).contains(part(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no layer"));
    }
}
