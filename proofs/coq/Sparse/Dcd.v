(* The matrices X (I + alpha S) Y fill an open dense part of D + D S, but not
   all of it. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement.
From CircDiag.Sparse Require Import DcdStatement Scaled CyclicShift Pattern.
From CircDiag.Sparse Require Import Alpha PdSum CycleForm.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.
Import Order.Theory Num.Theory.

Theorem dcd_dense_holds : dcd_dense.
Proof.
move=> C n; have [n1|n1] := eqVneq n 1%N.
  subst n; exists (@two_diagonals C 1);
    split=> [A vA|A _|A vA eps e0]; first last.
  - by exists A => // i j; rewrite subrr normr0.
  - by exists 1.
  split=> //; exists (fun _ => A 0 0), 0, (fun _ => 1).
  by rewrite /dcd scale0r addr0 !diag_const !mulmx1 -mx11_scalar.
have E0 (a b : 'I_n -> C) i : (diag a + diag b *m shift n) i i = a i.
  by rewrite bidiagonalE eqxx cprev_fixed (negPf n1) addr0.
have E1 (a b : 'I_n -> C) i : (diag a + diag b *m shift n) i (cprev n i) = b i.
  by rewrite bidiagonalE eqxx eq_sym cprev_fixed (negPf n1) add0r.
(* G is where neither diagonal has a zero. *)
exists (fun A => two_diagonals A /\ forall i,
  A i i != 0 /\ A i (cprev n i) != 0); split.
- move=> A [vA nz]; split=> //; case: vA nz => a [b ->] nz.
  by apply: bidiagonal_dcd => i; have [] := nz i; rewrite E0 E1.
- move=> A [_ nz];
    have [eps e0 keep] := near_support A; exists eps => // B vB /keep AB.
  by split=> // i; have [/AB ? /AB] := nz i.
move=> _ [a [b ->]] eps e0;
  have [/= h0 he] := midf_lt e0; move: (_ / _) h0 he => h h0 he.
pose lift_off (x : C) := if x == 0 then h else x.
have nz x : lift_off x != 0
  by rewrite /lift_off; case: ifPn => // _; rewrite gt_eqF.
have close x : `|x - lift_off x| < eps.
  by rewrite /lift_off; case: eqP => [->|_];
    rewrite ?subrr ?normr0 // sub0r normrN gtr0_norm.
exists (diag (lift_off \o a) + diag (lift_off \o b) *m shift n) => [|i j].
  by split=> [|i]; [do 2!eexists|rewrite E0 E1 !nz].
have [<-|ij] := eqVneq i j; first by rewrite !E0 close.
have [<-|pij] := eqVneq (cprev n i) j; first by rewrite !E1 close.
by rewrite !bidiagonalE (negPf ij) (negPf pij) !mulr0n subrr normr0.
Qed.

Theorem dcd_product_rule_holds : dcd_product_rule.
Proof.
move=> F n X Y dX dY alpha da; pose M := 1%:M + alpha *: shift n : 'M[F]_n.
pose dM := da *: shift n : 'M[F]_n.
exists (dX *m dM *m Y + (dX *m M + X *m dM) *m dY), (dX *m dM *m dY) => t.
have rule (A dA B dB : 'M[F]_n) : (A + t *: dA) *m (B + t *: dB) =
    A *m B + t *: (dA *m B + A *m dB + t *: (dA *m dB)).
  by rewrite mulmxDr !mulmxDl -!scalemxAr -!scalemxAl !scalerDr !addrA.
rewrite /dcd_derivative /dcd scalerDl addrA -scalerA -/M -/dM.
move: M dM => M dM; rewrite !rule; congr (_ + t *: _).
rewrite !(mulmxDl (_ + _) (t *: _)) -!scalemxAl (mulmxDl _ _ Y).
by rewrite (addrAC _ (t *: _)) -[LHS]addrA -scalerDr addrA.
Qed.

Section Rank.
Variables (F : fieldType) (n : nat).
Implicit Types a b x y : 'I_n -> F.

Lemma has_dim_two_diagonals :
  (2 <= n)%N -> has_dim (@two_diagonals F n) (2 * n).
Proof.
move=> n2; apply/(@has_dim_two_perms _ _ 1 (cprev n)) => [A|i]; last first.
  by rewrite perm1 eq_sym cprev_fixed gtn_eqF.
apply: iff_trans (pd_span_within _ _ _);
  apply: iff_trans (iff_sym (pd_span_scaled _ _ _)).
by split=> -[a [b ->]]; exists a, b; rewrite scaled1 shift_perm.
Qed.

Lemma dcd_derivativeE x y dx dy alpha da :
  dcd_derivative (diag x) alpha (diag y) (diag dx) da (diag dy) =
  diag (fun i => dx i * y i + x i * dy i) +
  diag (fun i => dx i * alpha * y (cprev n i) + x i * da * y (cprev n i) +
                 x i * alpha * dy (cprev n i)) *m shift n.
Proof.
apply/matrixP => i j; rewrite /dcd_derivative !dcd_diag 2![in LHS]addmxE.
rewrite !bidiagonalE mul_mx_diagE mul_diagE mxE.
rewrite shift_perm perm_mxE !mulrnDl -(addrA _ (_ *+ _)) addrACA;
  congr (_ + (_ + _ + _)).
by case: eqP => [->|_]; rewrite ?mulr1 ?mulr0 ?mul0r.
Qed.

Lemma dcd_tangent_onto x y alpha A :
  n%:R != 0 :> F -> (forall i, x i != 0) -> (forall i, y i != 0) ->
    alpha != 0 ->
  two_diagonals A <-> dcd_tangent (diag x) alpha (diag y) A.
Proof.
move=> n0 x0 y0 a0; split=> [[a [b ->]]|[dx [da [dy ->]]]]; last first.
  by rewrite dcd_derivativeE; do 2!eexists.
(* Relative changes u, w, v of x, alpha, y must have u i + v i = r i and
   u i + w + v (i - 1) = s i.  The sum round the cycle fixes w. *)
pose r i := a i / (x i * y i); pose s i := b i / (x i * alpha * y (cprev n i)).
pose w := (\sum_i (s i - r i)) / n%:R.
pose v (i : 'I_n) := \sum_(j < n | (j <= i)%N) (w - (s j - r j)).
have vE i : v i = w - (s i - r i) + v (cprev n i).
  by apply: big_prefix_cprev;
    rewrite /= sumrB sumr_const card_ord -mulr_natr divfK ?subrr.
exists (fun i => (r i - v i) * x i), (w * alpha), (fun i => v i * y i).
rewrite dcd_derivativeE; apply: eq_bidiagonal => i.
  by rewrite mulrCA -mulrA -mulrDl subrK divfK ?mulf_neq0.
rewrite (mulrCA _ w) (mulrCA _ (v _)) -!(mulrA (_ - _)) -(mulrA w) -!mulrDl vE.
by rewrite opprD addrA addrAC subrK opprB addrA subrK addrC subrK
  divfK ?mulf_neq0.
Qed.

Lemma not_dcd a b i j x c y :
  (2 <= n)%N -> (forall k, a k != 0) -> b i = 0 -> b j != 0 ->
  diag a + diag b *m shift n <> diag x *m circulant_of n c *m diag y.
Proof.
move=> n2 a0 bi bj /matrixP e.
have xy k : x k != 0 /\ y k != 0.
  move: (a0 k) (e k k);
    rewrite bidiagonalE eqxx cprev_fixed gtn_eqF // addr0 mulr1n => + ak.
  by rewrite ak mul_mx_diagE mul_diagE !mulf_eq0 !negb_or => /andP[/andP[]].
have bE k : (b k == 0) = (c 1%N == 0).
  have /eqP d1 : 1%N == cdist k (cprev n k) by rewrite -cprevX_cdist.
  have := e k (cprev n k);
    rewrite bidiagonalE eqxx eq_sym cprev_fixed gtn_eqF // add0r mulr1n => ->.
  by rewrite mul_mx_diagE mul_diagE mxE d1 !mulf_eq0 (negPf (xy _).1)
    (negPf (xy _).2) orbF.
by rewrite bE -(bE i) bi eqxx in bj.
Qed.

End Rank.

Theorem dcd_rank_holds : dcd_rank.
Proof.
move=> C n n2; have dV := has_dim_two_diagonals C n2.
split=> [//|x y alpha /diag_unitP x0 /diag_unitP y0 a0|a b i j a0 bi bj x c y].
  by apply: eq_has_dim dV => A; apply: dcd_tangent_onto;
    rewrite // pnatr_eq0 -lt0n ltnW.
exact: not_dcd bi bj.
Qed.
