(******************************************************************************)
(* The Vandermonde determinant, and the existence and uniqueness of the       *)
(* interpolant.                                                               *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import InterpolationStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Vandermonde.
Variables (F : fieldType) (n : nat) (t : nat -> F).

Lemma vandermonde_horner (p : {poly F}) (i : 'I_n) :
  (size p <= n)%N -> \sum_j vandermonde n t i j * p`_j = p.[t i].
Proof.
by move=> /horner_coef_wide->; apply: eq_bigr => j _; rewrite mxE mulrC.
Qed.

(* The change to the Newton basis is unitriangular, and makes the matrix
   triangular. *)
Lemma det_vandermonde :
  \det (vandermonde n t) = \prod_(j < n) \prod_(i < j) (t j - t i).
Proof.
pose N k := \prod_(i < k) ('X - (t i)%:P);
  pose U := \matrix_(j < n, k < n) (N k)`_j.
have sizeN k : size (N k) = k.+1.
  by rewrite size_prod_XsubC [index_enum _]unlock -enumT size_enum_ord.
have detU : \det U = 1.
  rewrite -det_tr det_trig.
    apply: big1 => k _; have /monicP : N k \is monic by apply: monic_prod_XsubC.
    by rewrite !mxE lead_coefE sizeN.
  by apply/is_trig_mxP => k j lt_kj; rewrite !mxE nth_default ?sizeN.
have VU j k : (vandermonde n t *m U) j k = \prod_(i < k) (t j - t i).
  rewrite mxE; under eq_bigr do rewrite [U _ _]mxE.
  rewrite vandermonde_horner ?sizeN // horner_prod.
  by apply: eq_bigr => i _; rewrite hornerXsubC.
rewrite -[LHS]mulr1 -[X in _ * X]detU -det_mulmx det_trig.
  by apply: eq_bigr => j _; apply: VU.
by apply/is_trig_mxP => j k lt_jk;
  rewrite VU (bigD1 (Ordinal lt_jk)) //= subrr mul0r.
Qed.

Lemma vandermonde_unitP : vandermonde n t \in unitmx <-> distinct_nodes n t.
Proof.
rewrite unitmxE unitfE det_vandermonde;
    split=> [/prodf_neq0 nz i j /andP[ij jn] | dist].
  have /prodf_neq0/(_ (Ordinal ij) isT) := nz (Ordinal jn) isT.
  by rewrite subr_eq0 eq_sym.
apply/prodf_neq0 => j _; apply/prodf_neq0 => i _.
by rewrite subr_eq0 eq_sym dist // !ltn_ord.
Qed.

Lemma interpolant_unique (y : nat -> F) : distinct_nodes n t ->
  exists! p : {poly F}, (size p <= n)%N /\ forall i, (i < n)%N -> p.[t i] = y i.
Proof.
move=> /vandermonde_unitP unitV;
  pose coefs (p : {poly F}) := (@poly_rV _ n p)^T.
have values p : (size (p : {poly F}) <= n)%N ->
    vandermonde n t *m coefs p = \col_i p.[t i].
  move=> le_pn; apply/colP => i; rewrite !mxE -vandermonde_horner //.
  by apply: eq_bigr => j _; rewrite !mxE.
pose p := rVpoly (invmx (vandermonde n t) *m \col_i y i)^T.
have le_pn : (size p <= n)%N by apply: size_poly.
exists p; split=> [|q [le_qn qy]].
  split=> // i lt_in; have /colP/(_ (Ordinal lt_in)) := values p le_pn.
  by rewrite /coefs rVpolyK trmxK mulKVmx // !mxE.
rewrite /p (_ : \col_i y i =
    \col_i q.[t i]) -?values ?mulKmx ?trmxK ?poly_rV_K //.
by rewrite values //; apply/colP => i; rewrite !mxE qy.
Qed.

End Vandermonde.

Theorem vandermonde_determinant_holds : vandermonde_determinant.
Proof.
move=> F n t; split; [exact: det_vandermonde | exact: vandermonde_unitP |].
by move=> dist y; apply: interpolant_unique.
Qed.
