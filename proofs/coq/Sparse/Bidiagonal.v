(* The expansion of a matrix in powers of the shift, and the determinant and the
   inverse of a matrix with two cyclic diagonals. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement BidiagonalStatement Scaled.
From CircDiag.Sparse Require Import CyclicShift.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Expansion.
Variables (R : ringType) (n : nat).

Lemma shift_sumE (D : 'I_n -> 'M[R]_n) i k : (forall j, is_diag_mx (D j)) ->
  (\sum_(j < n) D j *m mxpow (shift n) j) i k = D (cdist i k) i i.
Proof.
move=> dD; have e j : (D j *m mxpow (shift n) j) i k =
  D j i i *+ (j == cdist i k).
  by rewrite {1}(diag_entries (dD j)) shift_perm mxpow_perm scaledE
    cprevX_cdist.
by rewrite summxE (bigD1 (cdist i k)) //= e eqxx big1 ?addr0 // => j /negPf ne;
  rewrite e ne.
Qed.

Lemma circulant_sum (c : nat -> R) :
  circulant_of n c = \sum_(j < n) (c j)%:M *m mxpow (shift n) j.
Proof.
by apply/matrixP => i k; rewrite shift_sumE => [|j];
  rewrite ?scalar_mx_is_diag // !mxE eqxx.
Qed.

End Expansion.

Theorem shift_expansion_holds : shift_expansion.
Proof.
move=> R n A expands.
have entry D :
    expands D -> forall i (j : 'I_n), D j i i = A i ((cprev n ^+ j)%g i).
  case=> dD -> i j; rewrite shift_sumE //; congr (D _ i i).
  by apply/ord_inj/eqP; rewrite -cprevX_cdist.
split.
- exists (fun j : 'I_n => diag (fun i => A i ((cprev n ^+ j)%g i))).
  split=> [j|]; first exact: diag_is_diag.
  by apply/matrixP => i k; rewrite shift_sumE => [|j];
    rewrite ?diag_is_diag // diagE eqxx cdistK.
- move=> D E eD eE j; rewrite (diag_entries (eD.1 j)) (diag_entries (eE.1 j)).
  by apply: eq_diag => i; rewrite (entry D) // (entry E).
by move=> D eD i j k /eqP; rewrite -cprevX_eq => /eqP <-; apply: entry.
Qed.

Lemma det_bidiagonal (R : comRingType) n (a b : 'I_n -> R) : (0 < n)%N ->
  \det (diag a + diag b *m shift n) =
    \prod_i a i + (-1) ^+ (n - 1) * \prod_i b i.
Proof.
case: n => [|[|n]] // in a b * => _.
  by rewrite det_mx11 bidiagonalE cprev_fixed !big_ord1 mul1r.
(* Only two terms of Leibniz's formula survive. *)
have ne : cprev n.+2 != 1%g
  by apply/eqP => e; have := @cprev_fixed n.+2 0; rewrite e perm1.
rewrite /determinant (bigD1 1%g) // (bigD1 (cprev _)) //= [X in _ + (_ + X)]big1
  => [|p].
  rewrite addr0 odd_perm1 mul1r odd_cprev signr_odd subn1; congr (_ + _ * _).
    by apply: eq_bigr => i _; rewrite bidiagonalE perm1 eqxx cprev_fixed addr0.
  by apply: eq_bigr => i _; rewrite bidiagonalE eqxx eq_sym cprev_fixed add0r.
have [/forallP|/forallPn[i]] :=
  boolP [forall i, (p i == i) || (p i == cprev _ i)].
  by case/perm_in_cycle => ->; rewrite eqxx ?andbF.
rewrite ![p i == _]eq_sym => /norP[/negPf e1 /negPf e2] _.
by rewrite (bigD1 i) //= bidiagonalE e1 e2 addr0 mul0r mulr0.
Qed.

Section Inverse.
Variables (F : fieldType) (n : nat) (d : 'I_n -> F).
Hypothesis n_gt0 : (0 < n)%N.
Let delta := 1 + (-1) ^+ (n - 1) * \prod_i d i.

(* Entry i of the j-th coefficient of the inverse. *)
Definition inverse_coef j i :=
  (-1) ^+ j / delta * \prod_(k < j) d ((cprev n ^+ k)%g i).

Lemma inverse_coefS j i :
  inverse_coef j.+1 i = - (d i * inverse_coef j (cprev n i)).
Proof.
rewrite /inverse_coef big_ord_recl perm1 exprS mulN1r !mulNr mulrCA;
  congr (- (_ * (_ * _))).
by apply: eq_bigr => k _; rewrite lift0 expgS permM.
Qed.

Lemma unit_bidiagonal : (1%:M + diag d *m shift n \in unitmx) = (delta != 0).
Proof. by rewrite unitmxE unitfE -diag_const det_bidiagonal // big1. Qed.

Lemma invmx_bidiagonal : delta != 0 ->
  invmx (1%:M + diag d *m shift n) =
    \sum_(j < n) diag (inverse_coef j) *m mxpow (shift n) j.
Proof.
move=> d0; apply: invmx_eq; pose T j := scaled (inverse_coef j) (cprev n ^+ j).
transitivity (- \sum_(0 <= j < n) (T j.+1 - T j)).
  rewrite big_mkord -sumrN mulmx_sumr; apply: eq_bigr => j _.
  rewrite opprB shift_perm mxpow_perm mulmxDl mul1mx mul_scaled -expgS;
    congr (_ + _).
  by apply/matrixP => i k; rewrite [RHS]mxE !scaledE inverse_coefS mulNrn opprK.
rewrite telescope_sumr // opprB /T cprevXn !scaled1; apply/matrixP => i k.
rewrite !mxE -mulrnBl /inverse_coef big_ord0 big_cprevX mulr1 mulrAC -mulrBl.
by rewrite -[X in 1 - _ ^+ X * _](prednK n_gt0) exprS mulN1r mulNr opprK
  -subn1 divff.
Qed.

End Inverse.

Theorem bidiagonal_inverse_holds : bidiagonal_inverse.
Proof.
move=> F n d n0 S D delta E.
have prodE j (f : nat -> 'I_n -> F) :
    \big[mulmx/1%:M]_(k < j) diag (f k) = diag (fun i => \prod_(k < j) f k i).
  apply/matrixP; elim: j f => [|j IH] f i l;
    first by rewrite diagE !big_ord0 mxE.
  by rewrite diagE !big_ord_recl mul_diagE (IH (fun k => f k.+1)) diagE mulrnAr.
have EE j : E j = diag (inverse_coef d j).
  rewrite /E (eq_bigr (fun k : 'I_j => diag (fun i => d ((cprev n ^+ k)%g i))))
    => [|k _].
    rewrite (prodE j (fun k i => d ((cprev n ^+ k)%g i))).
    by apply/matrixP => i l; rewrite !mxE mulrnAr.
  by rewrite /S shift_perm tr_perm_mx !mxpow_perm expgVn -tr_perm_mx conj_diag.
split=> [|d0||j|j]; first by rewrite unit_bidiagonal.
- by rewrite invmx_bidiagonal //; apply: eq_bigr => j _; rewrite EE.
- by rewrite /E big_ord0 mul1r scalemx1.
- by rewrite EE diag_is_diag.
rewrite !EE -!mulmxA (mulmxA S) /S shift_perm conj_diag mul_diag.
by apply/matrixP => i k; rewrite !mxE inverse_coefS mulNrn addNr.
Qed.

Lemma invmx_shift_binomial (F : fieldType) n (alpha : F) : (0 < n)%N ->
  1%:M + alpha *: shift n \in unitmx ->
  1 - (- alpha) ^+ n != 0 /\
  invmx (1%:M + alpha *: shift n) =
    circulant_of n (fun j => (- alpha) ^+ j / (1 - (- alpha) ^+ n)).
Proof.
move=> n0; have e : 1 + (-1) ^+ (n - 1) * \prod_(i < n) alpha =
  1 - (- alpha) ^+ n.
  rewrite prodr_const card_ord (exprNn alpha); case: n n0 => // n _.
  by rewrite subn1 (exprS (-1)) mulN1r mulNr opprK.
rewrite -mul_scalar_mx -(diag_const _ alpha) unit_bidiagonal // => d0; split;
  first by rewrite -e.
rewrite invmx_bidiagonal // circulant_sum; apply: eq_bigr => j _;
  congr (_ *m _).
rewrite -diag_const; apply: eq_diag => i.
by rewrite /inverse_coef e prodr_const card_ord mulrAC -exprNn.
Qed.
