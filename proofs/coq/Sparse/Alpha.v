(* Theorem 2.10: diag a + diag b S = X (I + alpha S) Y if and only if
   alpha^n = prod b / prod a.  Over an algebraically closed field,
   bidiagonal_dcd gives such a factorization for any n. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From mathcomp Require Import separable cyclotomic.
From CircDiag.Sparse Require Import ShiftStatement AlphaStatement Scaled.
From CircDiag.Sparse Require Import CyclicShift.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma dcd_diag (R : comRingType) n (x y : 'I_n -> R) alpha :
  dcd (diag x) alpha (diag y) =
  diag (fun i => x i * y i) + diag
    (fun i => x i * alpha * y (cprev n i)) *m shift n.
Proof.
apply/matrixP => i j;
  rewrite bidiagonalE mul_mx_diagE mul_diagE shift_perm !mxE mulrDr mulrDl.
by congr (_ + _); case: eqP => [->|_]; rewrite ?mulr1 ?mulr0 ?mul0r.
Qed.

Lemma dcd_of_root (F : fieldType) n (a b : 'I_n -> F) alpha :
  (forall i, a i != 0) -> (forall i, b i != 0) ->
    alpha ^+ n = (\prod_i b i) / \prod_i a i ->
  exists x y, diag a + diag b *m shift n = dcd (diag x) alpha (diag y).
Proof.
move=> a0 b0 e; pose r i := alpha * a i / b i.
have pa : \prod_i a i != 0 by apply/prodf_neq0.
have pb : \prod_i b i != 0 by apply/prodf_neq0.
have r1 : \prod_i r i = 1
  by rewrite prodf_div big_split prodr_const card_ord /= e divfK ?divff.
have /prodf_neq0 r0 : \prod_i r i != 0 by rewrite r1 oner_neq0.
(* The equations say that y i / y (i - 1) = r i. *)
pose y (i : 'I_n) := \prod_(j < n | (j <= i)%N) r j.
have y0 i : y i != 0 by apply/prodf_neq0 => j _; apply: r0.
exists (fun i => a i / y i), y; rewrite dcd_diag; apply: eq_bidiagonal => i;
  first by rewrite divfK.
have yE : y i = r i * y (cprev n i) by apply: big_prefix_cprev.
apply: (mulIf (r0 i isT)); rewrite -[RHS]mulrA [_ * r i in RHS]mulrC -yE.
by rewrite [RHS]mulrAC (divfK (y0 i)) [LHS]mulrC /r (divfK (b0 i)) mulrC.
Qed.

Theorem alpha_condition_holds : alpha_condition.
Proof.
move=> F n a b alpha n2 a0 b0; split; last exact: dcd_of_root.
case=> x [y]; rewrite -/(dcd _ _ _) dcd_diag => /(bidiagonal_inj n2)[ea eb].
apply: canRL (mulfK _) _; first exact/prodf_neq0.
rewrite (eq_bigr _ (fun i _ => ea i)) (eq_bigr _ (fun i _ => eb i))
  !big_split /=.
rewrite prodr_const card_ord mulrCA mulrA; congr (_ * _).
exact: (reindex_inj (@perm_inj _ (cprev n))).
Qed.

Lemma nth_root_exists (F : closedFieldType) n (c : F) :
  (0 < n)%N -> exists x, x ^+ n = c.
Proof.
case: n => // n _;
  have [x e] := @solve_monicpoly F n.+1 (fun i => c *+ (i == 0%N)) isT.
by exists x; rewrite e big_ord_recl mulr1 big1 ?addr0 // => i _; rewrite mul0r.
Qed.

Lemma bidiagonal_dcd (F : closedFieldType) n (a b : 'I_n -> F) :
  (forall i, a i != 0) -> (forall i, b i != 0) ->
  exists x alpha y, diag a + diag b *m shift n = dcd (diag x) alpha (diag y).
Proof.
case: n => [|n] in a b * => a0 b0;
  first by exists a, 0, a; apply/matrixP => -[].
have [alpha] := nth_root_exists ((\prod_i b i) / \prod_i a i) (ltn0Sn n).
by case/dcd_of_root => // x [y e]; exists x, alpha, y.
Qed.

Theorem alpha_count_holds : alpha_count.
Proof.
move=> F n a b n2 n0 a0 b0; have n1 := ltnW n2.
have c0 : (\prod_i b i) / \prod_i a i != 0
  by rewrite mulf_neq0 ?invr_eq0 //; apply/prodf_neq0.
set c := _ / _ in c0; have [x xn] := nth_root_exists c n1.
have x0 : x != 0 by apply: contraNneq c0 => x0; rewrite -xn x0 expr0n gtn_eqF.
have [r] := closed_field_poly_normal ('X^n - 1 : {poly F}).
rewrite (monicP (monic_Xn_sub_1 _ n1)) scale1r => e.
exists [seq z * x | z <- r]; split.
- by rewrite (map_inj_uniq (mulIf x0)) -separable_prod_XsubC -e
    separable_Xn_sub_1.
- by apply: succn_inj;
    rewrite size_map -(size_prod_XsubC r id) -e size_Xn_sub_1.
move=> alpha; apply: iff_trans (iff_sym (alpha_condition_holds alpha n2 a0 b0)).
rewrite -{1}(divfK x0 alpha) (mem_map (mulIf x0)) -root_prod_XsubC -e rootE
  !hornerE hornerXn.
rewrite subr_eq0 expr_div_n xn (can2_eq (divfK c0) (mulfK c0)) mul1r.
by split=> /eqP.
Qed.
