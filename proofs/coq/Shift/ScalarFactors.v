(******************************************************************************)
(* With scalar D_l, the product (4.6) is a polynomial in the shift, and so a  *)
(* circulant: scalar_factors_holds.                                           *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement LinearStatement CyclicIndex.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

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
