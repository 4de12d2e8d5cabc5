(* The hypotheses of this folder's statements can be met.  The examples are over
   the complex algebraic numbers, and have every size n >= 2.  Most rest on
     sample n == the matrix I + 2 S.
   Each lemma's name starts with the statement that it serves. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra algC.
From CircDiag.Sparse Require Import ShiftStatement MonomialStatement.
From CircDiag.Sparse Require Import PatternStatement PdSumStatement LuStatement.
From CircDiag.Sparse Require Import CycleFormStatement DcdStatement.
From CircDiag.Sparse Require Import DegreeStatement MaximalStatement Scaled.
From CircDiag.Sparse Require Import CyclicShift Monomial Pattern Bidiagonal.
From CircDiag.Sparse Require Import PdSum DirectSum CycleForm DcdInverse.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* The shift of size 3 is the matrix (2.4) of the paper. *)
Lemma shift_example :
  [seq [seq shift 3 (inord i) (inord j) | j <- iota 0 3] | i <- iota 0 3] =
  [:: [:: 0; 0; 1]; [:: 1; 0; 0]; [:: 0; 1; 0 : algC]].
Proof. by rewrite /= !mxE !inordK. Qed.

(* A direct sum has the blocks that it should. *)
Lemma direct_sum_example (B : forall t, 'M[algC]_(block_size [:: 2; 3]%N t)) :
  direct_sum 5 [:: 2; 3]%N B = block_mx (B 0%N) 0 0 (block_mx (B 1%N) 0 0 0).
Proof. exact: (@direct_sumE _ [:: 2; 3]%N). Qed.

(* Every list of positive sizes is that of some canonical form. *)
Lemma permutation_count_example s : 0%N \notin s ->
  canonical_form 1%:M (shifts _ s : 'M[algC]__) 1%:M 1%:M s.
Proof.
move=> s0; split; rewrite ?is_perm_mx1 // direct_sumE => A.
by split=> [sA|[B sB ->]]; first exists A; rewrite ?mul1mx ?mulmx1.
Qed.

Section Sizes.
Variable m : nat.
Local Notation n := m.+2.
Local Notation S := (shift n : 'M[algC]_n).
Local Notation I := (1%:M : 'M[algC]_n).
Let one (_ : 'I_n) : algC := 1.
Let two (_ : 'I_n) : algC := 2%:R.

Let one_neq0 i : one i != 0. Proof. exact: oner_neq0. Qed.
Let two_neq0 i : two i != 0. Proof. by rewrite pnatr_eq0. Qed.

Definition sample : 'M[algC]_n := diag one *m I + diag two *m S.

Lemma sample_scaled : sample = scaled one 1 + scaled two (cprev n).
Proof. by rewrite /sample shift_perm -perm_mx1. Qed.

Lemma bidiagonal_inverse_example : 1 + (-1) ^+ (n - 1) * \prod_i two i != 0.
Proof.
rewrite addr_eq0; apply/eqP => /(congr1 Num.norm)/esym/eqP.
rewrite normrN normrMsign prodr_const card_ord -natrX normr_nat normr1.
by rewrite pnatr_eq1 -[X in _ == X](expn0 2) eqn_exp2l.
Qed.

Lemma sample_unit : sample \in unitmx.
Proof.
rewrite /sample mulmx1 (diag_const _ 1) unit_bidiagonal //.
exact: bidiagonal_inverse_example.
Qed.

Lemma sample_filled : filled 1 (cprev n) sample.
Proof.
by move: sample_unit; rewrite sample_scaled; apply: monomial_sum_filled.
Qed.

Lemma sample_pd_sum : pd_sum sample.
Proof. by apply/pd_sum_scaled; rewrite sample_scaled; do 4!eexists. Qed.

(* Also for polynomial_cycle_form, band_pattern and cycle_form. *)
Lemma commutation_example : [/\ is_perm_mx I, is_perm_mx S & is_diag_mx I].
Proof. by rewrite is_perm_mx1 shift_is_perm scalar_mx_is_diag. Qed.

Lemma monomial_group_example : monomial (diag two *m S).
Proof. by rewrite shift_perm; apply: monomial_scaled. Qed.

Lemma monomial_maximal_example :
  [/\ over_monomials (fun A : 'M[algC]_n => A \in unitmx), sample \in unitmx
    & ~ monomial sample].
Proof.
split; [split=> // [A|A B|A]|exact: sample_unit|].
- by rewrite unitmx_inv.
- by rewrite unitmx_mul => ->.
- by case/monomial_pd.
case/monomialP => a [p [_ e]].
have p0 j : two_perms 1 (cprev n) 0 j -> p 0 = j.
  by rewrite -sample_filled e scaledE mulrb_neq0 => /andP[/eqP].
have := @cprev_fixed n 0; rewrite -(p0 (cprev n 0)) ?(p0 0) //.
  by rewrite /two_perms perm1.
by rewrite /two_perms eqxx orbT.
Qed.

Lemma unitary_orbit_example (sigma := fun i : 'I_n => i%:R : algC) :
  [/\ unitary I, forall i, 0 <= sigma i, injective sigma
    & monomial (adjoint I *m I)].
Proof.
have adjI : adjoint I = I by rewrite -diag_const adjoint_diag // ler01.
rewrite /unitary adjI mulmx1; split=> // [i|i j /eqP|]; first exact: ler0n.
  by rewrite eqr_nat => /eqP/val_inj.
by rewrite -diag_const -scaled1; apply: monomial_scaled.
Qed.

(* Also for pd_sum_invariant and pd_sum_determinant. *)
Lemma sparse_lu_example : pd_sum sample /\ sample \in unitmx.
Proof. exact: conj sample_pd_sum sample_unit. Qed.

Lemma block_sparse_lu_example k : exists M N : 'M['M[algC]_k.+1]_n,
  [/\ block_monomial M, block_monomial N & has_inverse (M + N)].
Proof.
pose f := [rmorphism of @scalar_mx _ k.+1 : algC -> _].
have blocks a (p : 'S_n) :
    (forall i, a i != 0) -> block_monomial (map_mx f (scaled a p)).
  move=> a0; exists (perm_mx p), (f \o a); split=> [|i|].
  - exact: perm_mx_is_perm.
  - by rewrite rmorph_unit // unitfE.
  by apply/matrixP => i j; rewrite mxE !scaledE rmorphMn.
do 2!eexists; split;
  [exact: blocks 1%g one_neq0|exact: (blocks two (cprev n))|].
exists (map_mx f (invmx sample)); rewrite -map_mxD -sample_scaled -!map_mxM.
by rewrite mulmxV ?mulVmx ?sample_unit ?map_mx1.
Qed.

Lemma pd_sum_closed_example : limit_point (@pd_sum _ n) sample.
Proof.
move=> eps e0; exists sample => [|i j]; first exact: sample_pd_sum.
by rewrite subrr normr0.
Qed.

(* A Jordan block. *)
Lemma pd_sum_similar_example (c : algC) :
  upper_bidiagonal
    (\matrix_(i < n, j < n) (c *+ (j == i) + (j == i.+1 :> nat)%:R)).
Proof.
move=> i j; rewrite mxE -val_eqE /=.
by apply: contraR => /norP[/negPf -> /negPf ->]; rewrite addr0.
Qed.

(* Also for alpha_count. *)
Lemma alpha_condition_example :
  [/\ n%:R != 0 :> algC, forall i, one i != 0, forall i, two i != 0
    & 2%:R ^+ n = (\prod_i two i) / \prod_i one i].
Proof. by rewrite pnatr_eq0 !prodr_const card_ord expr1n divr1. Qed.

Lemma dcd_rank_example (b := fun i : 'I_n => i%:R : algC) :
  [/\ diag one \in unitmx, forall i, one i != 0, b ord0 = 0 & b ord_max != 0].
Proof. by split; rewrite ?pnatr_eq0 //; apply/diag_unitP. Qed.

(* Also for dcd_blocks, whose conclusion meets the hypotheses here. *)
Lemma dcd_inverse_example : exists Q1 Q2 s a b,
  [/\ canonical_form I S Q1 Q2 s, sample \in unitmx,
        block_form sample Q1 Q2 s a b
    & forall t, is_dcd (cyclic_block a b t)].
Proof.
have [pI pS _] := commutation_example.
have [[Q1 [Q2 [s form]]] _] := cycle_form_holds pI pS.
have [a [b []]] := dcd_blocks_holds one_neq0 two_neq0 pI pS sample_unit form.
by exists Q1, Q2, s, a, b; split=> //; apply: sample_unit.
Qed.

(* Also for polynomial_algebra.  The degrees are 1 and n - 2. *)
Lemma degree_product_example (D := fun _ : nat => I) :
  [/\ all_diagonal D, D 1%N != 0, D m != 0, (1 + m < n)%N & D 1%N \in unitmx].
Proof.
by split; rewrite ?unitmx1 ?oner_neq0 // => k; apply: scalar_mx_is_diag.
Qed.

Lemma band_pattern_example h :
  within (band h) (indicator _ (band h) : 'M[algC]_n).
Proof. exact/within_indicator. Qed.

Lemma tridiagonal_degree_example : bijective (cnext n.+1).
Proof. exact/injF_bij/perm_inj. Qed.

End Sizes.
