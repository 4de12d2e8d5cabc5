(******************************************************************************)
(* The theorems are not vacuous: their hypotheses can be met, and their       *)
(* conclusions can fail. The algebraic numbers algC are an algebraically      *)
(* closed field of characteristic 0, and the real algebraic numbers realalg   *)
(* are a real closed field.                                                   *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra algC.
From SsrMultinomials Require Import mpoly.
From mathcomp Require Import realalg complex.
From CircDiag Require Import Statement WordsStatement ComplexStatement.
From CircDiag Require Import RankStatement Kinds Families Chevalley.
From CircDiag Require Import RankCriterion ThreeFactors Main ComplexField.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Local Notation closedC := [closedFieldType of algC].

(* So product_of is neither always true nor always false. *)
Lemma exactly_n_plus_1 n : (2 <= n)%N ->
  exists A : 'M[algC]_n, product_of (n + 1) A /\ ~ product_of n A.
Proof.
move=> n2; apply/generic_nonempty/genericI.
  exact: conjecture_holds n n2 closedC Cchar.
exact/thin_generic_not/(optimality_holds closedC Cchar n n n2).
Qed.

(* One invertible matrix needs more than n + 1 factors, and meets both of the
   other bounds. *)
Lemma bounds_example : exists A : 'M[algC]_2,
  [/\ ~ product_of 3 A, product_of 5 A & product_of 15 A].
Proof.
have [A [dA nA]] := three_is_not_enough_holds closedC Cchar.
exists A; split; first exact: nA.
  exact: invertible_products_holds closedC Cchar 2%N isT A dA.
exact: every_matrix_holds closedC Cchar 2%N A isT.
Qed.

Lemma real_closed_example n : (2 <= n)%N ->
  exists A : 'M[realalg[i]]_n, product_of (n + 1) A.
Proof.
case/(conjecture_complex_holds [rcfType of realalg])=> G [_ dense] GP.
by have [A _ /GP] := dense 0 1 ltr01; exists A.
Qed.

(* A single point is not a dense open set. *)
Lemma not_open_dense (R : rcfType) : ~ open_dense (fun A : 'M[R[i]]_1 => A = 0).
Proof.
case=> _ /(_ 1 1 ltr01)[B + B0] => /(_ 0 0).
by rewrite B0 !mxE sub0r normrN normr1 Order.POrderTheory.ltxx.
Qed.

Lemma letter_example (F : fieldType) n word i : letter word i (1 : 'M[F]_n.+1).
Proof.
by rewrite /letter; case: (word i);
  [apply: (kind1 _ _ 1) | apply: (kind1 _ _ 0)].
Qed.

(* Squaring each coordinate has the derivative 2 I at (1, ..., 1). *)
Lemma jacobian_squares (R : comRingType) k :
  jacobian (fun i : 'I_k => 'X_i * 'X_i : {mpoly R[k]}) (fun=> 1) = 2%:R%:M.
Proof.
apply/matrixP => i j; rewrite !mxE mderivM mderiv_var mevalD !mevalM mevalXU.
by rewrite rmorph_nat mulr1 mul1r -mulrnDl.
Qed.

(* For algC, and for every R[i]. *)
Lemma rank_criterion_example (C : numClosedFieldType) k :
  \rank (jacobian (fun i : 'I_k => 'X_i * 'X_i : {mpoly C[k]}) (fun=> 1)) = k.
Proof.
by rewrite jacobian_squares -scalemx1 mxrank_scale_nz ?mxrank1 ?pnatr_eq0.
Qed.

Lemma rank_mod_p_example k (f := fun i : 'I_k => 'X_i * 'X_i : {mpoly int[k]}) :
  \rank (map_mx intr (jacobian f (fun=> 1)) : 'M['F_3]_k) = k.
Proof.
by rewrite jacobian_squares map_scalar_mx -scalemx1 mxrank_scale_nz ?mxrank1.
Qed.

(* The image of the zero map contains no open set. *)
Lemma zero_map_not_open (F : closedFieldType) m k :
  ~ image_contains_open (fun _ : 'I_k.+1 => 0 : {mpoly F[m]}).
Proof.
case=> q [/eqP q0 qf]; have X0 : 'X_ord0 != 0 :> {mpoly F[k.+1]}.
  by rewrite -msupp_eq0 msuppX.
have [y] := mpoly_nonroot (mulf_neq0 q0 X0); rewrite mevalM mevalXU mulf_eq0.
by case/norP=> /eqP/qf[x ->]; rewrite meval0 eqxx.
Qed.
