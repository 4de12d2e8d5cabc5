(* The blocks of a nonsingular sum of two monomial matrices have the form
   X (I + alpha S) Y, which gives the inverse of the sum. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement.
From CircDiag.Sparse Require Import PdSumStatement CycleFormStatement.
From CircDiag.Sparse Require Import DcdStatement Scaled Pattern Alpha.
From CircDiag.Sparse Require Import Bidiagonal PdSum DirectSum CycleForm.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Filled.
Variables (C : numFieldType) (n : nat) (p q : 'S_n).

(* The nonzero entries of A are exactly those of the two permutations. *)
Definition filled (A : 'M[C]_n) : Prop :=
  forall i j, (A i j != 0) = two_perms p q i j.

(* Where p and q meet, the entry is alone in its row, so it cannot cancel. *)
Lemma monomial_sum_filled a b (A := scaled a p + scaled b q) :
  (forall i, a i != 0) -> (forall i, b i != 0) -> A \in unitmx -> filled A.
Proof.
move=> a0 b0 /unitmx_transversal[g nz] i j.
have wA : within (two_perms p q) A.
  by apply/pd_span_within/pd_span_scaled; exists a, b.
apply/idP/idP => [/wA //|]; have [pq|/negPf pq] := eqVneq (p i) (q i).
  have := wA _ _ (nz i); rewrite /two_perms pq !orbb => /eqP -> /eqP <-.
  exact: nz.
rewrite addmxE !scaledE => /orP[] /eqP <-; rewrite eqxx ?(eq_sym (q i)) pq.
  by rewrite addr0 a0.
by rewrite add0r b0.
Qed.

(* Where p and q meet, each takes half of the entry. *)
Lemma filled_monomial_sum A : filled A ->
  exists a b, A = scaled a p + scaled b q /\ forall i, a i != 0 /\ b i != 0.
Proof.
move=> fA; pose share i j := A i j / (p i == q i).+1%:R.
exists (fun i => share i (p i)), (fun i => share i (q i)); split=> [|i].
  apply/matrixP => i j; rewrite addmxE !scaledE /share; move: (fA i j).
  rewrite /two_perms; have [->|/negPf pj] := eqVneq (p i) j.
    rewrite (eq_sym j); case: (q i =P j) => [->|_] _.
      exact: Num.Theory.splitr.
    by rewrite addr0 divr1.
  have [-> _|_ /negbFE/eqP ->] := eqVneq (q i) j; rewrite add0r //.
  by rewrite pj divr1.
by split; rewrite mulf_neq0 ?invr_eq0 ?Num.Theory.pnatr_eq0 // fA /two_perms
  eqxx ?orbT.
Qed.

End Filled.

Theorem dcd_blocks_holds : dcd_blocks.
Proof.
move=> C n d1 d2 P1 P2 Q1 Q2 s /= d10 d20 /is_perm_mxP[p ->] /is_perm_mxP[q ->].
move=> /(monomial_sum_filled d10 d20); set A := _ + _ => fA.
case=> /is_perm_mxP[g ->] /is_perm_mxP[h ->] [s0 sn]; subst n.
have /is_perm_mxP[r er] := shifts_is_perm C s.
rewrite direct_sumE -/(shifts C s) er -perm_mx1 => span.
have /span[B /pd_span_within wB eA] : pd_span (perm_mx p) (perm_mx q) A.
  by apply/pd_span_scaled; exists d1, d2.
have /filled_monomial_sum[a [b [eB nz]]] : filled 1 r B.
  move=> i j; apply/idP/idP => [/wB //|ij].
  pose E := indicator C (two_perms 1 r).
  have /pd_span_within/(_ ((g^-1)%g i) (h j)) :
      pd_span (perm_mx p) (perm_mx q) (perm_mx g *m E *m perm_mx h).
    by apply/span; exists E => //; apply/pd_span_within/within_indicator.
  rewrite -fA eA !mul_mx_permE !mul_permE permK permKV indicator_neq0.
  exact.
have [a' [b' [e /(_ nz) nz']]] := cyclic_blocks_exist a b.
exists a', b'; split=> [|t];
  last by apply: bidiagonal_dcd => i; case: (nz' t i).
by split; rewrite ?perm_mx_is_perm // direct_sumE -e er -scaled1 -eB.
Qed.

Theorem dcd_inverse_holds : dcd_inverse.
Proof.
move=> F n A Q1 Q2 s a b + [p1 p2 [s0 sn] e] /=; subst n.
rewrite e !direct_sumE !unitmx_mul => /andP[/andP[u1 uB] u2]; split.
  rewrite !invmx_mul ?unitmx_mul ?u1 // invmx_stack // mulmxA.
  by rewrite (invmx_eq (perm_mx_mul_tr p1)) (invmx_eq (perm_mx_mul_tr p2)).
move=> t X alpha Y ts eB /=; have ut : cyclic_block a b t \in unitmx.
  move: uB; rewrite !unitmxE !unitfE det_stack.
  by move/prodf_neq0/(_ (Ordinal ts)); apply.
have := ut; rewrite {1}eB 2!unitmx_mul => /andP[/andP[uX uC] uY].
have [d0 <-] := invmx_shift_binomial (block_size_gt0 s0 ts) uC.
by split; rewrite // eB !invmx_mul ?unitmx_mul ?uX // mulmxA.
Qed.
