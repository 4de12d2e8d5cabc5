package io.github.circdiag.formal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StatementTextTest {
    private static final String SOURCE = """
            (* A header. (* Nested. *) Definition claim : Prop := True. "*)" *)

            (* Twice n. *)
            Definition double n := Nat.add n n.
            Definition unused := 0.

            (* Not unused. *)
            Definition claim : Prop :=
              forall n, (* even. *) double n <> 1.
            Definition claim' : Prop := claim.
            """;

    @Test
    void aStatementComesWithWhatItUses() {
        assertThat(StatementText.of(SOURCE, "claim").orElseThrow()).isEqualTo("""
                        (* Twice n. *)
                        Definition double n := Nat.add n n.

                        (* Not unused. *)
                        Definition claim : Prop :=
                          forall n, (* even. *) double n <> 1.""");
    }

    @Test
    void aDefinitionInACommentIsNone() {
        assertThat(StatementText.of("(* Definition claim : Prop := True. *)\n", "claim"))
                .isEmpty();
    }
}
