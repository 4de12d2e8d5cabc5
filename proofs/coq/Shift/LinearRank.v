(******************************************************************************)
(* The rank in the paper's proof of Theorem 4.3:                              *)
(* linear_factor_derivative_holds. The matrices S E - D are just those of one *)
(* degree more than E, and these fill a known number of cyclic diagonals.     *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag Require Import ShiftStatement PatternStatement LinearStatement.
From CircDiag Require Import Scaled CyclicShift Pattern PatternDegree.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Rank.
Variables (F : fieldType) (n : nat).
Local Notation S := (shift n : 'M[F]_n).
Local Notation poly_of j f := (poly_in S j (fun k => diag (f k))).

Lemma has_dim_degree j : (j < n)%N ->
  has_dim (fun A => exists f, A = poly_of j f) (n * j.+1).
Proof.
move=> jn; pose E i k := [exists t : 'I_j.+1, (cprev n ^+ t)%g i == k].
pose entry (x : 'I_n * 'I_j.+1) := (x.1, (cprev n ^+ x.2)%g x.1).
have <- : #|[set x | E x.1 x.2]| = (n * j.+1)%N.
  rewrite -[in RHS](card_ord n) -[j.+1 in RHS]card_ord -card_prod.
  rewrite -(@card_codom _ _ entry) => [|[i s] [k t] [/= <- /eqP]]; last first.
    by rewrite cprevX_inj ?(leq_trans (ltn_ord _)) // => /eqP/val_inj->.
  apply: eq_card => -[i k]; rewrite inE /=.
  apply/existsP/codomP => [[t /eqP <-]|[[l t] [-> ->]]]; last by exists t.
  by exists (i, t).
apply: eq_has_dim (has_dim_within F E) => A; rewrite shift_perm.
apply: iff_trans (poly_in_within _ _ _) _; split=> [[D dD ->]|[f ->]].
  exists (fun k i => D k i i).
  by apply: eq_bigr => k _; rewrite {1}(diag_entries (dD k)).
by exists (fun k => diag (f k)) => // k; apply: diag_is_diag.
Qed.

Lemma shift_mul_diag d : S *m diag d = diag (d \o cprev n) *m S.
Proof.
apply/matrixP => i k; rewrite mul_mx_diag mul_diag_mx !mxE -cprev_eq mulrC /=.
by case: eqP => [->|_]; rewrite ?mulr0.
Qed.

Lemma poly_in_succ j f d e :
  (forall i, f 0%N i = - d i) -> (forall k, f k.+1 =1 e k \o cprev n) ->
  poly_of j.+1 f = S *m poly_of j e - diag d.
Proof.
move=> fd fe; rewrite /poly_in big_ord_recl addrC mulmx_sumr mulmx1.
congr (_ + _); last by apply/matrixP => i k; rewrite !mxE fd mulNrn.
apply: eq_bigr => k _.
by rewrite [RHS]mulmxA shift_mul_diag -mulmxA (eq_diag (fe k)).
Qed.

End Rank.

Theorem linear_factor_derivative_holds : linear_factor_derivative.
Proof.
move=> F n [|[|j]] // jn; rewrite subn2 /=; split=> [d e t|].
  rewrite mulmxBl !mulmxDr !mulmx1 -!scalemxAr -scalemxAl scalerA scalerBr.
  by rewrite opprD !addrA.
apply: eq_has_dim (has_dim_degree F jn) => A; split=> [[f ->]|[d [e ->]]].
  exists (fun i => - f 0%N i), (fun k i => f k.+1 (cnext n i)).
  by apply: poly_in_succ => [i|k i]; rewrite /= ?opprK ?permKV.
exists (fun k i => if k is l.+1 then e l (cprev n i) else - d i).
exact/esym/poly_in_succ.
Qed.
