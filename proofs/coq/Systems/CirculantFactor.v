(******************************************************************************)
(* Polynomials in the shift with scalar coefficients: the inverse (4.9) of    *)
(* I + alpha S, and doubly stochastic factors.                                *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement CirculantFactorStatement.
From CircDiag Require Import CyclicIndex.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Circulants.
Variables (F : fieldType) (n : nat).
Local Notation N := n.+1.
Local Notation S := (shift N : 'M[F]_N).

Lemma shift_order : S ^+ N = 1.
Proof.
apply/matrixP => i j; rewrite -mxpowE shiftX_entry mxE -[i == j]subr_eq0.
by congr (_ == _)%:R; apply: val_inj; rewrite /= modnn.
Qed.

Variable alpha : F.
Local Notation B := (1%:M + alpha *: S).
Local Notation sigma := (1 + (-1) ^+ n * alpha ^+ N).

(* The geometric series in - alpha S stops, since S has the order N. *)
Lemma linear_mul_geometric :
  B *m circulant_of N (fun k => (- alpha) ^+ k) = sigma%:M.
Proof.
rewrite circulant_powers; under eq_bigr do rewrite -exprZn.
have -> : B = - (- alpha *: S - 1) by rewrite opprB scaleNr opprK.
rewrite mulNmx mulmxE -subrX1 exprZn shift_order opprB scalemx1 -raddfB /=.
by rewrite (exprNn alpha) [(-1) ^+ N]exprS mulN1r mulNr opprK.
Qed.

Lemma linear_mul_inverse : sigma != 0 ->
  B *m circulant_of N (fun k => (- alpha) ^+ k / sigma) = 1%:M.
Proof.
move=> nz;
  rewrite -[in RHS](mulVf nz) -scale_scalar_mx -linear_mul_geometric scalemxAr.
by congr (_ *m _); apply/matrixP => i j; rewrite !mxE mulrC.
Qed.

Lemma linear_unitP : B \in unitmx <-> sigma != 0.
Proof.
split=> [unitB | /linear_mul_inverse/mulmx1_unit[] //]; apply/eqP => sigma0.
have /(canRL (mulKmx unitB)) := linear_mul_geometric;
  rewrite sigma0 raddf0 mulmx0.
by move=> /matrixP/(_ 0 0)/eqP; rewrite circulant_entry subrr mxE oner_eq0.
Qed.

Lemma linear_invE :
  sigma != 0 -> invmx B = circulant_of N (fun k => (- alpha) ^+ k / sigma).
Proof.
by move=> nz;
  rewrite -[RHS](mulKmx (linear_unitP.2 nz)) linear_mul_inverse // mulmx1.
Qed.

End Circulants.

Theorem circulant_inverse_holds : circulant_inverse.
Proof.
move=> F n alpha /=; split=> [|nz]; first exact: linear_unitP.
rewrite linear_invE //; split=> // j; rewrite mxE -val_eqE /= add0n.
by case: (nat_of_ord j) => [|k];
  rewrite ?modnn // modn_small // subSS ltnS leq_subr.
Qed.

Lemma shift_mean_stochastic (R : realFieldType) n m (f : nat -> R) :
  (forall k, 0 <= f k) -> \sum_(k < m) f k = 1 ->
  doubly_stochastic_mx (\sum_(k < m) f k *: shift n.+1 ^+ k).
Proof.
move=> f_ge0 sum1; set A := \sum_(k < m) _.
have entry i j : A i j = \sum_(k < m) if i - j == inZp k then f k else 0.
  by rewrite summxE; apply: eq_bigr => k _;
    rewrite mxE -mxpowE shiftX_entry mulr_natr mulrb.
split=> [i j | i | j]; first by rewrite entry sumr_ge0 // => k _; case: ifP.
  under eq_bigr do rewrite entry; rewrite exchange_big -sum1;
    apply: eq_bigr => k _.
  by rewrite -big_mkcond (big_pred1 (i - inZp k)) // => j;
    rewrite /= (can2_eq (subKr i) (subKr i)).
under eq_bigr do rewrite entry; rewrite exchange_big -sum1;
  apply: eq_bigr => k _.
by rewrite -big_mkcond (big_pred1 (inZp k + j)) // => i; rewrite subr_eq.
Qed.

Theorem doubly_stochastic_holds : doubly_stochastic.
Proof.
move=> R n p p_ge0 sum1 S pS factor; split=> [|rs /allP rs_ge0 def_p].
  exact: shift_mean_stochastic.
split=> [|r /rs_ge0 r_ge0].
  have : p.[1] = 1.
    by rewrite horner_coef; under eq_bigr do rewrite expr1n mulr1.
  rewrite {1}def_p hornerZ horner_prod mulrC => /mulr1_eq lead.
  rewrite /pS -horner_mx_wide // def_p linearZ rmorph_prod /= scaler_prod
    -lead -prodfV.
  congr (_ *: _); apply: eq_bigr => r _; first by rewrite !hornerE.
  by rewrite rmorphD /= horner_mx_X horner_mx_C addrC.
have pos : 0 < 1 + r by rewrite ltr_paddr ?ltr01.
pose f k := (1 + r)^-1 * (if k is 0%N then r else 1).
have -> : factor r = \sum_(k < 2) f k *: S ^+ k.
  by rewrite big_ord_recl big_ord1 -!scalerA -scalerDr scalemx1 scale1r.
apply: shift_mean_stochastic => [[|k]|];
  rewrite ?mulr_ge0 ?invr_ge0 ?(ltW pos) ?ler01 //.
by rewrite big_ord_recl big_ord1 -mulrDr /= (addrC r) mulVf ?gt_eqF.
Qed.
