package io.github.circdiag.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Slip;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.model.InvalidInputException;
import java.lang.reflect.AnnotatedElement;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** What must be true of the catalogue as a whole. No check runs here. */
class CatalogShapeTest {
    private static final String AS_PRINTED = ".as-printed";

    private final List<Statement> statements =
            Catalog.all().stream().map(Claim::statement).toList();
    private final List<String> ids = statements.stream().map(Statement::id).toList();

    @Test
    void idsAreUniqueAndFitForAnAnchorOrAShell() {
        assertThat(ids)
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-z][a-z0-9-]*(\\.as-printed)?"));
    }

    @Test
    void premisesExistAndFormNoCycle() {
        Set<String> grounded = new HashSet<>();
        for (int round = 0; round < statements.size(); round++) {
            statements.stream().filter(s -> grounded.containsAll(s.premises())).forEach(s -> grounded.add(s.id()));
        }
        assertThat(statements.stream().flatMap(s -> s.premises().stream())).isSubsetOf(ids);
        assertThat(ids).as("claims that do not lead into a cycle").isSubsetOf(grounded);
    }

    @Test
    void aClaimThatIsFalseAsPrintedFollowsItsCorrection() {
        for (int k = 0; k < ids.size(); k++) {
            String id = ids.get(k);
            assertThat(statements.get(k).expected() == Status.REFUTED).as(id).isEqualTo(id.endsWith(AS_PRINTED));
            if (id.endsWith(AS_PRINTED)) {
                assertThat(ids.get(k - 1) + AS_PRINTED).isEqualTo(id);
            }
        }
    }

    @Test
    void eachFalseStatementHasOneSlipAndOnlyThoseAreWrongAsWritten() {
        assertThat(statements).allSatisfy(statement -> {
            if (statement.expected() == Status.REFUTED) {
                assertThat(statement.slips()).as(statement.id()).hasSize(1);
            } else {
                assertThat(statement.slipsOf(Slip.Group.WRONG_AS_WRITTEN))
                        .as(statement.id())
                        .isEmpty();
            }
        });
    }

    @Test
    void theLinkToEachChecksCodeIsLive() {
        assertThat(checkable())
                .allSatisfy(claim -> assertThat(Path.of(Catalog.sourceFile(claim)))
                        .content(StandardCharsets.UTF_8)
                        .contains(claim.statement().id().replace(AS_PRINTED, "")));
    }

    @Test
    void thePropertiesTagsAreExactlyTheCheckableClaims() {
        Set<String> tags = ReflectionSupport.streamAllClassesInPackage(
                        "io.github.circdiag", type -> true, name -> name.endsWith("Properties"))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Property.class))
                .flatMap(method -> Stream.<AnnotatedElement>of(method, method.getDeclaringClass()))
                .flatMap(element -> Arrays.stream(element.getAnnotationsByType(Tag.class)))
                .map(Tag::value)
                .collect(Collectors.toSet());
        assertThat(tags)
                .containsExactlyInAnyOrderElementsOf(
                        checkable().map(claim -> claim.statement().id()).toList());
    }

    @Test
    void anUnknownIdGetsASuggestion() {
        assertThatThrownBy(() -> Catalog.select(List.of("circulant-colums")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Did you mean 'circulant-columns'?");
        assertThatThrownBy(() -> Catalog.select(List.of("zzz"))).hasMessageNotContaining("Did you mean");
    }

    private static Stream<Claim> checkable() {
        return Catalog.all().stream().filter(claim -> claim.statement().expected() != Status.CITED);
    }
}
