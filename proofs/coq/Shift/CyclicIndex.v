(******************************************************************************)
(* The entries of circulants and of the powers of the shift. For a size n.+1  *)
(* the indices form the cyclic group, and the definitions read more simply.   *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Cyclic.
Variables (R : ringType) (n : nat).
Implicit Types i j : 'I_n.+1.

Lemma circulant_entry (v : nat -> R) i j : circulant_of n.+1 v i j = v (i - j).
Proof. by rewrite mxE /= modnDmr addnBA // ltnW. Qed.

Lemma shift_entry i j : shift n.+1 i j = (i == j + Zp1)%:R :> R.
Proof. by rewrite mxE -val_eqE /= modnDmr addn1. Qed.

Lemma shift_mul_entry m (A : 'M[R]_(n.+1, m)) i c :
  (shift n.+1 *m A) i c = A (i - Zp1) c.
Proof.
rewrite mxE (bigD1 (i - Zp1)) //= shift_entry subrK eqxx mul1r big1 ?addr0 //
  => j ne.
by rewrite shift_entry -subr_eq eq_sym (negPf ne) mul0r.
Qed.

Lemma mul_shift_entry m (A : 'M[R]_(m, n.+1)) r j :
  (A *m shift n.+1) r j = A r (j + Zp1).
Proof.
rewrite mxE (bigD1 (j + Zp1)) //= shift_entry eqxx mulr1 big1 ?addr0 //
  => l /negPf ne.
by rewrite shift_entry ne mulr0.
Qed.

Lemma inZpS k : inZp k.+1 = inZp k + Zp1 :> 'I_n.+1.
Proof. by apply: val_inj; rewrite /= modnDm addn1. Qed.

Lemma inZp0 : inZp 0 = 0 :> 'I_n.+1.
Proof. exact: val_inj. Qed.

Lemma shiftX_mul_entry m k (A : 'M[R]_(n.+1, m)) i c :
  (mxpow (shift n.+1) k *m A) i c = A (i - inZp k) c.
Proof.
elim: k i => [|k IH] i; first by rewrite mul1mx inZp0 subr0.
by rewrite /= -mulmxA shift_mul_entry IH (inZpS k) opprD addrA addrAC.
Qed.

Lemma shiftX_entry k i j : mxpow (shift n.+1) k i j = (i - j == inZp k)%:R :> R.
Proof. by rewrite -[mxpow _ _]mulmx1 shiftX_mul_entry mxE !subr_eq addrC. Qed.

Lemma mxpowE (A : 'M[R]_n.+1) k : mxpow A k = A ^+ k.
Proof. by elim: k => //= k ->; rewrite exprS. Qed.

Lemma expr_ordD (r : R) i j : r ^+ n.+1 = 1 -> r ^+ (i + j)%R = r ^+ i * r ^+ j.
Proof. by move=> rn; rewrite /= expr_mod // exprD. Qed.

Lemma circulant_powers (c : nat -> R) :
  circulant_of n.+1 c = \sum_(k < n.+1) c k *: shift n.+1 ^+ k.
Proof.
apply/matrixP => i j; rewrite circulant_entry summxE.
under eq_bigr do rewrite mxE -mxpowE shiftX_entry valZpK eq_sym mulr_natr mulrb.
by rewrite -big_mkcond big_pred1_eq.
Qed.

End Cyclic.

Lemma horner_mx_wide (R : comRingType) n (A : 'M[R]_n.+1) (p : {poly R}) m :
  (size p <= m)%N -> horner_mx A p = \sum_(k < m) p`_k *: A ^+ k.
Proof.
move=> le; have {1}-> : p = \poly_(k < m) p`_k.
  by apply/polyP => k; rewrite coef_poly;
    case: ltnP => // /(leq_trans le)/leq_sizeP->.
rewrite poly_def linear_sum; apply: eq_bigr => k _.
by rewrite linearZ rmorphX /= horner_mx_X.
Qed.

Lemma horner_shift (R : comRingType) n (p : {poly R}) :
  (size p <= n.+1)%N -> horner_mx (shift n.+1) p = circulant_of n.+1 (nth 0 p).
Proof. by move/horner_mx_wide->; rewrite circulant_powers. Qed.
