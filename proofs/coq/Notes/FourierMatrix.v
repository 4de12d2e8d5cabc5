(******************************************************************************)
(* The Fourier matrix: its inverse, and the splitting on which the fast       *)
(* transform rests.                                                           *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From CircDiag Require Import ShiftStatement InterpolationStatement.
From CircDiag Require Import LeastSquaresStatement.
From CircDiag Require Import FourierStatement Vandermonde.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma fourier_unit (F : fieldType) N (w : F) :
  N.-primitive_root w -> fourier N w \in unitmx.
Proof.
move=> prim; have -> : fourier N w = vandermonde N (fun j => w ^+ j).
  by apply/matrixP => j k; rewrite !mxE exprM.
apply/vandermonde_unitP => i j /andP[ij jN].
by rewrite (eq_prim_root_expr prim) !modn_small ?(ltn_eqF ij) // (ltn_trans ij).
Qed.

Section Complex.
Variables (C : numClosedFieldType) (N : nat) (w : C).
Hypothesis prim : N.-primitive_root w.

Lemma conj_root_mul k : (w ^+ k)^* * w ^+ k = 1.
Proof.
suff w1 : `|w| = 1 by rewrite -normCKC normrX w1 !expr1n.
by apply/eqP;
  rewrite -(pexpr_eq1 (prim_order_gt0 prim)) // -normrX prim_expr_order ?normr1.
Qed.

Lemma fourier_gram : adjoint (fourier N w) *m fourier N w = N%:R%:M.
Proof.
apply/matrixP => j k; rewrite !mxE; pose r := (w ^+ j)^* * w ^+ k.
rewrite (eq_bigr (fun i : 'I_N => r ^+ i)) => [|i _]; last first.
  by rewrite !mxE !(mulnC i) !exprM rmorphX exprMn.
have [eq_jk | ne] := eqVneq j k.
  by rewrite /r eq_jk conj_root_mul; under eq_bigr do rewrite expr1n;
    rewrite sumr_const card_ord.
have rN : r ^+ N = 1.
  by rewrite exprMn -rmorphX !(exprAC _ _ N) (prim_expr_order prim)
    !expr1n rmorph1 mulr1.
have /esym/eqP := subrX1 r N;
  rewrite rN subrr mulf_eq0 subr_eq0 => /orP[] /eqP // r1.
suff : w ^+ j == w ^+ k by rewrite (eq_prim_root_expr prim)
  !modn_small // val_eqE (negPf ne).
by rewrite -[w ^+ j]mulr1 -r1 mulrCA mulrA conj_root_mul mul1r.
Qed.

End Complex.

Theorem dft_unitary_holds : dft_unitary.
Proof.
by move=> C N w prim; split; [apply: fourier_gram | apply: fourier_unit].
Qed.

Theorem dft_inverse_holds : dft_inverse.
Proof.
move=> C N w prim y Phi z; split=> [x | j k].
  have inv : N%:R^-1 *: adjoint Phi *m Phi = 1%:M.
    rewrite -scalemxAl fourier_gram // scale_scalar_mx mulVf //.
    by rewrite pnatr_eq0 -lt0n (prim_order_gt0 prim).
  by rewrite /z scalemxAl; split=> [<- | ->];
    rewrite mulmxA ?inv ?(mulmx1C inv) mul1mx.
rewrite (prim_order_dvd prim) exprD => /eqP jk; rewrite !mxE mulrC;
  congr (_ * _).
apply: eq_bigr => i _; rewrite !mxE mulnC !exprM rmorphX; congr (_ ^+ _ * _).
by rewrite -[LHS]mulr1 -jk mulrA (conj_root_mul prim) mul1r.
Qed.

Section Splitting.
Variable F : fieldType.
Implicit Types (w : F) (x : nat -> F).

Let dft N w x j := \sum_(k < N) w ^+ (j * k) * x k.

Lemma fourier_column N w x : fourier N w *m column N x = column N (dft N w x).
Proof.
by apply/colP => j; rewrite !mxE; apply: eq_bigr => k _; rewrite !mxE.
Qed.

Lemma dft_upper m w x j : dft (m + m) w x j = dft m (w ^+ 2) (fun k => x k.*2) j
  + w ^+ j * dft m (w ^+ 2) (fun k => x k.*2.+1) j.
Proof.
rewrite /dft addnn mulr_sumr -big_split /=; elim: m => [|m IH].
  by rewrite !big_ord0.
rewrite doubleS !big_ord_recr /= IH -addrA mulrA -exprM -exprD.
by congr (_ + (_ ^+ _ * _ + _ ^+ _ * _)); lia.
Qed.

Lemma half_prim_root m w :
  (m + m).-primitive_root w -> m.-primitive_root (w ^+ 2).
Proof.
move=> prim; have m_gt0 : (0 < m)%N by have := prim_order_gt0 prim; lia.
by have := @dvdn_prim_root _ _ _ prim m;
  rewrite addnn -mul2n mulnK // dvdn_mull //; apply.
Qed.

Lemma dft_lower m w x j : (m + m).-primitive_root w -> dft (m + m) w x (m + j) =
  dft m (w ^+ 2) (fun k => x k.*2) j - w ^+ j * dft m (w ^+ 2) (fun k =>
    x k.*2.+1) j.
Proof.
move=> prim; have w2m := prim_expr_order (half_prim_root prim).
have periodic y : dft m (w ^+ 2) y (m + j) = dft m (w ^+ 2) y j.
  by apply: eq_bigr => k _; rewrite exprM exprD w2m mul1r -exprM.
suff wm : w ^+ m = -1 by rewrite dft_upper !periodic exprD wm mulN1r mulNr.
move/eqP: w2m;
  rewrite exprAC sqrf_eq1 -(prim_order_dvd prim) => /orP[/dvdn_leq | /eqP //].
by have := prim_order_gt0 prim; lia.
Qed.

Lemma fftE l w x j : (2 ^ l).-primitive_root w -> (j < 2 ^ l)%N ->
  fft l w x j = dft (2 ^ l) w x j.
Proof.
elim: l w x j => [|l IH] w x j.
  by case: j => // _ _; rewrite /dft big_ord1 mul1r.
rewrite expnS mul2n -addnn => prim lt /=; have half := half_prim_root prim.
case: ltnP => [lt_j | le]; first by rewrite dft_upper !IH.
by rewrite -[in RHS](subnKC le) dft_lower // !IH // ltn_subLR.
Qed.

End Splitting.

Theorem fft_splitting_holds : fft_splitting.
Proof.
move=> F w x; split=> [m prim /= | l prim]; last first.
  by rewrite fourier_column; apply/colP => j; rewrite !mxE fftE.
rewrite -!mulmxA !fourier_column !mul_diag_mx; apply/colP => j; rewrite !mxE.
by case: splitP => i ->; rewrite !mxE; [apply: dft_upper | apply: dft_lower].
Qed.
