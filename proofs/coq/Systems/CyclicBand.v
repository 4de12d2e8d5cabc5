(******************************************************************************)
(* Polynomials in the shift over the diagonal matrices, entry by entry: band  *)
(* j f has the cyclic diagonals f 0 to f j, which it determines, and          *)
(* multiplies by a linear factor as expected.                                 *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement CyclicIndex.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Band.
Variables (K : fieldType) (n : nat).
Local Notation N := n.+2.
Local Notation S := (shift N : 'M[K]_N).
Implicit Types (d e : 'I_N -> K) (f g : nat -> 'I_N -> K) (i c : 'I_N).

Lemma val_natr k : (k < N)%N -> (k%:R : 'I_N) = k :> nat.
Proof. by move=> lt; rewrite Zp_nat /= modn_small. Qed.

Lemma natr_size : N%:R = 0 :> 'I_N.
Proof. by apply: val_inj; rewrite Zp_nat /= modnn. Qed.

Lemma natr_last : n.+1%:R = -1 :> 'I_N.
Proof. by apply/eqP; rewrite -addr_eq0 -mulrSr natr_size. Qed.

Lemma cyclic_matrixP (A B : 'M[K]_N) :
  (forall c k, (k < N)%N -> A (c + k%:R) c = B (c + k%:R) c) -> A = B.
Proof.
move=> eqAB; apply/matrixP => i c.
by have := eqAB c (i - c); rewrite natr_Zp (addrC c) subrK; apply.
Qed.

Lemma diag_mul_entry d (A : 'M_N) i c : (diag d *m A) i c = d i * A i c.
Proof. by rewrite mul_diag_mx !mxE. Qed.

Lemma diagP d e : diag d = diag e <-> d =1 e.
Proof.
split=> [/matrixP eq_de i | eq_de].
  by have := eq_de i i; rewrite !mxE eqxx.
by apply/matrixP => i c; rewrite !mxE eq_de.
Qed.

Lemma diag_mul d e : diag d *m diag e = diag (fun i => d i * e i).
Proof. by apply/matrixP => i c; rewrite diag_mul_entry !mxE mulrnAr. Qed.

Lemma diag_add d e : diag d + diag e = diag (fun i => d i + e i).
Proof. by apply/matrixP => i c; rewrite !mxE mulrnDl. Qed.

Lemma diag_one : diag (fun _ : 'I_N => 1 : K) = 1%:M.
Proof. by apply/matrixP => i c; rewrite !mxE. Qed.

Lemma shift_mul_tr : S *m S^T = 1%:M.
Proof.
by apply/matrixP => i c;
  rewrite shift_mul_entry mxE shift_entry subrK mxE eq_sym.
Qed.

Lemma shift_diag d : S *m diag d = diag (fun i => d (i - 1)) *m S.
Proof.
by apply/matrixP => i c;
  rewrite shift_mul_entry diag_mul_entry shift_entry !mxE subr_eq mulr_natr.
Qed.

Lemma diag_conj d : S *m diag d *m S^T = diag (fun i => d (i - 1)).
Proof. by rewrite shift_diag -mulmxA shift_mul_tr mulmx1. Qed.

Lemma diag_conj_tr d : S^T *m diag d *m S = diag (fun i => d (i + 1)).
Proof.
rewrite -[RHS]mul1mx -(mulmx1C shift_mul_tr) -!mulmxA shift_diag.
by congr (_ *m (_ *m _)); apply/diagP => i; rewrite subrK.
Qed.

Definition band j f := poly_in S j (fun k => diag (f k)).

Lemma band_entry j f c k : (j < N)%N -> (k < N)%N ->
  band j f (c + k%:R) c = if (k <= j)%N then f k (c + k%:R) else 0.
Proof.
move=> jN kN; rewrite summxE.
transitivity (\sum_(l < j.+1 | k == l) f l (c + k%:R)).
  rewrite [RHS]big_mkcond; apply: eq_bigr => l _.
  rewrite diag_mul_entry shiftX_entry [_ - c]addrC addKr -val_eqE
    [val _]val_natr //.
  by rewrite [val _]modn_small ?mulr_natr ?mulrb // (leq_trans _ jN).
case: (leqP k j) => [kj | jk].
  by rewrite (big_pred1 (@Ordinal j.+1 k kj)) // => l; rewrite eq_sym.
by rewrite big_pred0 // => l; rewrite gtn_eqF // (leq_trans _ jk).
Qed.

Lemma bandP j f g : (j < N)%N -> band j f = band j g <->
  forall k, (k <= j)%N -> f k =1 g k.
Proof.
move=> jN; split=> [/matrixP eq_fg k kj i | eq_fg].
  have := eq_fg (i - k%:R + k%:R) (i - k%:R).
  by rewrite !band_entry ?(leq_ltn_trans kj) // kj subrK.
by apply: eq_bigr => k _; congr (_ *m _); apply/diagP/eq_fg; rewrite -ltnS.
Qed.

Lemma linear_mul_band d0 d1 j f :
  (diag d0 + diag d1 *m S) *m band j f =
  band j.+1 (fun k i => (if (k <= j)%N then d0 i * f k i else 0) +
                        (if k is l.+1 then d1 i * f l (i - 1) else 0)).
Proof.
have diag0 : diag (fun _ : 'I_N => 0 : K) = 0.
  by apply/matrixP => i c; rewrite !mxE mul0rn.
rewrite /band /poly_in mulmxDl !mulmx_sumr;
  under [RHS]eq_bigr do rewrite -diag_add mulmxDl.
rewrite big_split; congr (_ + _).
  rewrite [RHS]big_ord_recr /= ltnn diag0 mul0mx addr0; apply: eq_bigr => k _.
  by rewrite -ltnS ltn_ord mulmxA diag_mul.
rewrite [RHS]big_ord_recl /= diag0 mul0mx add0r; apply: eq_bigr => k _.
by rewrite !mulmxA -(mulmxA _ S) shift_diag mulmxA diag_mul.
Qed.

Lemma linear_factorP d0 d1 j f g : (j.+1 < N)%N ->
  (diag d0 + diag d1 *m S) *m band j f = band j.+1 g <->
  [/\ forall i, d0 i * f 0%N i = g 0%N i, forall i,
    d1 i * f j (i - 1) = g j.+1 i & forall k, (k < j)%N ->
    forall i, d0 i * f k.+1 i + d1 i * f k (i - 1) = g k.+1 i].
Proof.
move=> jN; rewrite linear_mul_band; apply: iff_trans (bandP _ _ jN) _.
split=> [eqs | [first_eq last_eq mid_eq] [|k] kj i /=]; last 2 first.
- by rewrite addr0.
- case: ltnP => [/mid_eq // | jk];
    have -> : k = j by apply/eqP; rewrite eqn_leq jk andbT.
  by rewrite add0r.
by split=> [i | i | k kj i]; rewrite -eqs /= ?addr0 ?ltnn ?add0r ?kj // ltnW.
Qed.

End Band.
