(******************************************************************************)
(* The hypotheses of the statements about the lecture notes can be met, at    *)
(* every size. A small run shows that the loops compute what they should.     *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra algC cyclotomic.
From CircDiag Require Import ShiftStatement InterpolationStatement.
From CircDiag Require Import LeastSquaresStatement GradientStatement.
From CircDiag Require Import CyclicIndex Gradient.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma distinct_nodes_example (F : numFieldType) n :
  distinct_nodes n (fun i => i%:R : F).
Proof. by move=> i j /andP[ij _]; rewrite eqr_nat ltn_eqF. Qed.

(* At the nodes 1, 2, 3: t^2 = 1 + 3 (t - 1) + (t - 1) (t - 2). *)
Lemma algorithms_example :
  let x i : rat := i.+1%:R in let C := algorithm1 3 x (fun i => x i ^+ 2) in
  (mkseq C 3 == [:: 1; 3%:R; 1])
  && (mkseq (algorithm2 3 x C) 3 == [:: 0; 0; 1]).
Proof. by vm_compute. Qed.

(* For all the statements about the Fourier matrix. *)
Lemma primitive_root_example N : exists w : algC, N.+1.-primitive_root w.
Proof. by have [w] := C_prim_root_exists (ltn0Sn N); exists w. Qed.

Lemma deconvolution_example (F : fieldType) n :
  circulant_of n.+1 (fun k => (k == 0%N)%:R : F) \in unitmx.
Proof.
rewrite (_ : circulant_of _ _ = 1%:M) ?unitmx1 //.
by apply/matrixP => i j; rewrite circulant_entry mxE -[i == j]subr_eq0.
Qed.

(* A linear model has its gradient, and data that it fits have a minimiser. *)
Lemma gradient_example (R : realFieldType) m n (g : 'I_m -> 'rV[R]_n) x :
  let f i (z : 'rV_n) := \sum_j g i 0 j * z 0 j in
  (forall i, has_gradient (f i) x (g i)) /\
  local_minimiser (fun z => \sum_i (f i x - f i z) ^+ 2) x.
Proof.
move=> f; split=> [i eps eps0|]; exists 1 => // h _.
  rewrite /f -!sumrB big1 ?normr0 ?mulr_ge0 ?norm1_ge0 ?ltW // => j _.
  by rewrite mxE mulrDr addrAC addrK subrr.
by apply: ler_sum => i _; rewrite subrr expr0n sqr_ge0.
Qed.

(* For any x other than 0, one of the two signs gives a nonzero v. *)
Lemma householder_example (R : rcfType) m (x : 'cV[R]_m.+1) : x != 0 ->
  exists2 alpha, `|alpha| = Num.sqrt (dot x x) & x + alpha *: delta_mx 0 0 != 0.
Proof.
move=> x0; set s := Num.sqrt _;
  have ns : `|s| = s by rewrite ger0_norm ?sqrtr_ge0.
have [/eqP | ] := eqVneq (x + s *: delta_mx 0 0) 0; last by exists s.
rewrite addr_eq0 -scaleNr => /eqP xE; exists (- s); first by rewrite normrN.
by rewrite -xE -mulr2n -scaler_nat scaler_eq0 pnatr_eq0.
Qed.

Lemma full_rank_example (F : fieldType) n k :
  \rank (col_mx 1%:M 0 : 'M[F]_(n + k, n)) = n.
Proof. by rewrite rank_col_mx0 mxrank1. Qed.
