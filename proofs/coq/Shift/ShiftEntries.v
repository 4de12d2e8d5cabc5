(******************************************************************************)
(* The cyclic shift with indices in Z/n, and the two identities of            *)
(* LinearStatement.v: linear_factor_derivative and scalar_factors.            *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement LinearStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Shift.
Variables (R : comRingType) (m : nat).
Local Notation n := m.+1.
Implicit Types (M : 'M[R]_n) (i j : 'I_n).

Lemma inZpS k : inZp k.+1 = inZp k + Zp1 :> 'I_n.
Proof. by apply: val_inj; rewrite /= modnDm addn1. Qed.

Lemma inZp0 : inZp 0 = 0 :> 'I_n.
Proof. exact: val_inj. Qed.

Lemma shift_ZpE i j : shift n i j = (i == j + Zp1)%:R :> R.
Proof. by rewrite mxE -val_eqE /= modnDmr addn1. Qed.

Lemma mulmx_shiftE M i j : (M *m shift n) i j = M i (j + Zp1).
Proof.
rewrite mxE (bigD1 (j + Zp1)) //= shift_ZpE eqxx mulr1 big1 ?addr0 //
  => l /negbTE ne.
by rewrite shift_ZpE ne mulr0.
Qed.

Lemma shift_expE k i j : (shift n ^+ k) i j = (i - j == inZp k)%:R :> R.
Proof.
elim: k j => [|k IH] j; first by rewrite mxE inZp0 subr_eq0.
by rewrite exprSr mulmx_shiftE IH inZpS opprD addrA subr_eq.
Qed.

Lemma shift_mul_diag (d : 'I_n -> R) :
  shift n *m diag (fun j => d (j + Zp1)) = diag d *m shift n.
Proof.
apply/matrixP => i j;
  rewrite mul_mx_diag mxE mul_diag_mx [RHS]mxE shift_ZpE !mxE mulrC.
by case: eqP => [->|_]; rewrite ?mulr0.
Qed.

Lemma horner_shift (p : {poly R}) : (size p <= n)%N ->
  horner_mx (shift n) p = circulant_of n (nth 0 p).
Proof.
move=> pn; have {1}-> : p = \poly_(k < n) p`_k.
  by apply/polyP => k; rewrite coef_poly;
    case: ltnP => // /(leq_trans pn)/(nth_default 0).
rewrite poly_def linear_sum; apply/matrixP => i j; rewrite summxE mxE.
under eq_bigr do rewrite linearZ rmorphX /= horner_mx_X mxE shift_expE valZpK.
rewrite (bigD1 (i - j)) //= eqxx mulr1 big1 ?addr0 => [|k /negbTE]; last first.
  by rewrite eq_sym => ->; rewrite mulr0.
by rewrite modnDmr addnBA // ltnW.
Qed.

End Shift.

Theorem linear_factor_derivative_holds : linear_factor_derivative.
Proof.
move=> F [|m] // j f _;
  exists (fun i => - f 0%N i), (fun k i => f k.+1 (i + Zp1)) => S E t.
set D := diag _; have -> : poly_in S j.+1 (fun k => diag (f k)) = S *m E - D.
  rewrite /poly_in big_ord_recl addrC mulmx_sumr mulmx1; congr (_ + _).
    by apply: eq_bigr => k _; rewrite [RHS]mulmxA shift_mul_diag -mulmxA.
  by apply/matrixP => a b; rewrite !mxE mulNrn opprK.
rewrite mulmxBl !mulmxDr !mulmx1 -!scalemxAr -scalemxAl scalerA scalerBr.
by rewrite opprD !addrA.
Qed.

Theorem scalar_factors_holds : scalar_factors.
Proof.
move=> F [|m] // alpha _; rewrite subn1 /= -horner_shift; last first.
  by rewrite (leq_trans (size_scale_leq _ _)) // size_prod_XsubC /index_enum
    unlock -enumT size_enum_ord.
have const (c : F) : diag (fun _ : 'I_m.+1 => c) = c%:M.
  by apply/matrixP => i j; rewrite !mxE.
rewrite /linear_product const mul_mx_scalar linearZ rmorph_prod; congr (_ *: _).
by apply: eq_bigr => l _; rewrite const rmorphB /= horner_mx_X horner_mx_C.
Qed.
