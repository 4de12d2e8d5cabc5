(******************************************************************************)
(* The adjoint and the Euclidean norm, and the normal equations of least      *)
(* squares.                                                                   *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import LeastSquaresStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Adjoint.
Variable C : numClosedFieldType.

Lemma adjointE m n (A : 'M[C]_(m, n)) : adjoint A = (map_mx conjC A)^T.
Proof. by apply/matrixP => i j; rewrite !mxE. Qed.

Lemma adjointK m n (A : 'M[C]_(m, n)) : adjoint (adjoint A) = A.
Proof. by apply/matrixP => i j; rewrite !mxE conjCK. Qed.

Lemma adjointM m n p (A : 'M[C]_(m, n)) (B : 'M_(n, p)) :
  adjoint (A *m B) = adjoint B *m adjoint A.
Proof. by rewrite !adjointE map_mxM trmx_mul. Qed.

Lemma adjointD m n (A B : 'M[C]_(m, n)) :
  adjoint (A + B) = adjoint A + adjoint B.
Proof. by rewrite !adjointE map_mxD linearD. Qed.

Lemma adjoint0 m n : adjoint (0 : 'M[C]_(m, n)) = 0.
Proof. by rewrite adjointE map_mx0 trmx0. Qed.

Lemma adjoint1 m : adjoint (1%:M : 'M[C]_m) = 1%:M.
Proof. by rewrite adjointE map_mx1 trmx1. Qed.

Lemma rank_adjoint m n (A : 'M[C]_(m, n)) : \rank (adjoint A) = \rank A.
Proof. by rewrite adjointE mxrank_tr mxrank_map. Qed.

Lemma sqnormE m (v : 'cV[C]_m) : sqnorm v = (adjoint v *m v) 0 0.
Proof. by rewrite mxE; apply: eq_bigr => i _; rewrite mxE normCKC. Qed.

Lemma sqnorm_ge0 m (v : 'cV[C]_m) : 0 <= sqnorm v.
Proof. by apply: sumr_ge0 => i _; rewrite exprn_ge0. Qed.

Lemma sqnorm_eq0 m (v : 'cV[C]_m) : (sqnorm v == 0) = (v == 0).
Proof.
apply/eqP/eqP => [v0 | ->]; last by rewrite sqnormE mulmx0 mxE.
apply/colP => i; apply/eqP; rewrite mxE -normr_eq0 -sqrf_eq0; apply/eqP.
by apply: (psumr_eq0P _ v0) => // j _; rewrite exprn_ge0.
Qed.

Lemma gram_eq0 m n (A : 'M[C]_(m, n)) : adjoint A *m A = 0 -> A = 0.
Proof.
move=> /matrixP A0; apply/matrixP => i j.
suff /eqP/colP/(_ i) : col j A == 0 by rewrite !mxE.
rewrite -sqnorm_eq0 sqnormE; apply/eqP; have := A0 j j; rewrite !mxE => {2}<-.
by apply: eq_bigr => k _; rewrite !mxE.
Qed.

Variables (m n : nat) (Phi : 'M[C]_(m, n)) (y : 'cV[C]_m).

(* The Gram matrix has the kernel of Phi, so it has the row space of Phi. *)
Lemma normal_solvable : exists x, solves_normal Phi y x.
Proof.
pose G := adjoint Phi *m Phi; have /submxP[X eqPhi] : (Phi <= G)%MS.
  rewrite submxE; apply/eqP/gram_eq0.
  by rewrite adjointM -mulmxA (mulmxA _ Phi) mulmx_coker mulmx0.
exists (adjoint X *m y); rewrite /solves_normal [in RHS]eqPhi.
by rewrite !adjointM adjointK !mulmxA.
Qed.

Lemma normal_pythagoras x d : solves_normal Phi y x ->
  sqnorm (Phi *m (x + d) - y) = sqnorm (Phi *m x - y) + sqnorm (Phi *m d).
Proof.
move=> sol; rewrite mulmxDr addrAC.
have : adjoint (Phi *m d) *m (Phi *m x - y) = 0.
  by rewrite adjointM -mulmxA mulmxBr (mulmxA _ Phi) sol subrr mulmx0.
move: (Phi *m d) (_ - y) => u r ur.
have ru : adjoint r *m u = 0 by rewrite -[u]adjointK -adjointM ur adjoint0.
by rewrite !sqnormE adjointD mulmxDl !mulmxDr ur ru addr0 add0r mxE.
Qed.

End Adjoint.

Theorem normal_equations_holds : normal_equations.
Proof.
move=> C m n Phi y; split;
    [exact: normal_solvable | | exact: normal_pythagoras |]; last first.
  by move=> real; apply/matrixP => i j; rewrite !mxE conj_Creal.
move=> x; split=> [sol z | min].
  by rewrite -(subrK x z) [_ + x]addrC normal_pythagoras // ler_addl sqnorm_ge0.
have [z sol] := normal_solvable Phi y; have := min z.
rewrite -{1}(subrK z x) [_ + z]addrC normal_pythagoras // ger_addl => le0.
have : sqnorm (Phi *m (x - z)) == 0 by rewrite eq_le le0 sqnorm_ge0.
by rewrite sqnorm_eq0 mulmxBr subr_eq0 /solves_normal -mulmxA => /eqP->;
  rewrite mulmxA.
Qed.
