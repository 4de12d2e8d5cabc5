(******************************************************************************)
(* Circulants: their columns, their eigenvalues, and convolution by the       *)
(* Fourier matrix.                                                            *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement FourierStatement CyclicIndex.
From CircDiag Require Import FourierMatrix.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Theorem circulant_columns_holds : circulant_columns.
Proof.
move=> F [|n] v k; first by case: k.
by apply/colP => i; rewrite shiftX_mul_entry mxE circulant_entry valZpK mxE.
Qed.

Section Diagonalise.
Variables (F : fieldType) (n : nat) (w : F) (v : nat -> F).
Hypothesis prim : n.-primitive_root w.

Lemma fourier_circulant :
  fourier n w *m circulant_of n v =
  diag (fun k => (fourier n w *m column n v) k 0) *m fourier n w.
Proof.
case: n prim => // m pr; apply/matrixP => j k;
  rewrite mul_diag_mx !mxE mulr_suml.
rewrite (reindex_inj (addIr k)); apply: eq_bigr => i _.
rewrite circulant_entry addrK !mxE !exprM expr_ordD 1?mulrAC //.
by rewrite exprAC (prim_expr_order pr) expr1n.
Qed.

End Diagonalise.

Theorem circulant_eigenvalues_holds : circulant_eigenvalues.
Proof.
move=> F [|n] // v _; split=> [r rn | w prim]; split.
- by apply/cV0Pn; exists 0; rewrite mxE oner_neq0.
- apply/colP => i; rewrite !mxE mulr_suml (reindex_inj (subrI i));
    apply: eq_bigr => k _.
  by rewrite circulant_entry subKr mxE addrC expr_ordD // /= expr_mod // mulrA.
- exact: fourier_unit.
by rewrite -mulmxA -fourier_circulant // mulKmx // fourier_unit.
Qed.

Theorem convolution_holds : convolution.
Proof.
move=> F n w v prim Phi Cv lambda;
  have unitPhi : Phi \in unitmx := fourier_unit prim.
have PhiC : Phi *m Cv = diag lambda *m Phi := fourier_circulant v prim.
have conv (x : 'cV_n) : Cv *m x =
    invmx Phi *m \col_k (lambda k * (Phi *m x) k 0).
  apply: (canRL (mulKmx unitPhi)); rewrite mulmxA PhiC -mulmxA mul_diag_mx.
  by apply/colP => k; rewrite [LHS]mxE [RHS]mxE mxE.
have unitC : Cv \in unitmx <-> forall k, lambda k != 0.
  have /(congr1 (fun A => A \in unitmx)) := PhiC;
    rewrite !unitmx_mul unitPhi andbT /= => ->.
  rewrite unitmxE unitfE det_diag; under eq_bigr do rewrite mxE.
  by split=> [/prodf_neq0 nz k | nz]; [apply: nz | apply/prodf_neq0].
split=> // inv y; apply: (canLR (mulKmx inv)); rewrite conv mulKVmx //.
apply: (canRL (mulKmx unitPhi)); apply/colP => k.
by rewrite [RHS]mxE [X in _ * X]mxE mulrC divfK // (unitC.1 inv).
Qed.
