(* Sums of two PD matrices are recognized by their patterns.  So they are
   invariant under permutation equivalence and closed under limits, and they
   include the Jordan matrices.
     two_perms p q == the pattern of the two permutations p and q. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement MonomialStatement.
From CircDiag.Sparse Require Import PatternStatement PdSumStatement Scaled.
From CircDiag.Sparse Require Import CyclicShift Pattern Monomial TwoMatchings.
From CircDiag.Sparse Require Import BidiagonalForm.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition two_perms n (p q : 'S_n) : rel 'I_n :=
  fun i j => (p i == j) || (q i == j).

Lemma two_perms_equiv n (p q g h : 'S_n) :
  (fun i j => two_perms p q (g i) ((h^-1)%g j)) =2 two_perms (g * p * h)
    (g * q * h).
Proof. by move=> i j; rewrite /two_perms !permM !(canF_eq (permK h)). Qed.

Section Sums.
Variables (F : fieldType) (n : nat).
Implicit Types (A B : 'M[F]_n) (p q : 'S_n).

Lemma pd_span_scaled p q A :
  pd_span (perm_mx p) (perm_mx q) A <-> exists a b, A = scaled a p + scaled b q.
Proof.
split=> [[_ [_ [/diagP[a ->] /diagP[b ->] ->]]]|[a [b ->]]];
  first by exists a, b.
by exists (diag a), (diag b); rewrite !diag_is_diag.
Qed.

Lemma pd_span_within p q A :
  pd_span (perm_mx p) (perm_mx q) A <-> within (two_perms p q) A.
Proof.
apply: iff_trans (pd_span_scaled _ _ _) _; split=> [[a [b ->]] i j|wA].
  by rewrite addmxE !scaledE; apply: contraR => /norP[/negPf -> /negPf ->];
    rewrite addr0.
exists (fun i => A i (p i)), (fun i => A i (q i) *+ (p i != q i));
  apply/matrixP => i j.
rewrite addmxE !scaledE; have := wA i j; rewrite /two_perms.
case: (q i =P j) => [->|_]; case: (p i =P j) => [->|_];
  rewrite ?addr0 ?add0r //.
by case: eqP => // _ /(_ isT).
Qed.

Lemma pd_sum_scaled A :
  pd_sum A <-> exists p q a b, A = scaled a p + scaled b q.
Proof.
split=> [[_ [_ [/pdP[a [p ->]] /pdP[b [q ->]] ->]]]|[p [q [a [b ->]]]]];
  first by exists p, q, a, b.
by exists (scaled a p), (scaled b q); split=> //; apply/pdP; do 2!eexists.
Qed.

Lemma pd_sumP A : pd_sum A <-> exists p q, within (two_perms p q) A.
Proof.
split=> [/pd_sum_scaled[p [q /pd_span_scaled/pd_span_within]]|];
  first by exists p, q.
by case=> p [q /pd_span_within/pd_span_scaled e]; apply/pd_sum_scaled;
  exists p, q.
Qed.

Lemma pd_span_equiv p q g h A :
  (exists2 B, pd_span (perm_mx p) (perm_mx q) B &
    A = perm_mx g *m B *m perm_mx h) <->
  within (two_perms (g * p * h) (g * q * h)) A.
Proof.
apply: iff_trans (eq_within _ (two_perms_equiv _ _ _ _));
  apply: iff_trans (within_equiv _ _ _ _).
by split=> -[B /pd_span_within]; exists B.
Qed.

Lemma pd_sum_equiv A g h : pd_sum A -> pd_sum (perm_mx g *m A *m perm_mx h).
Proof.
case/pd_sumP => p [q /pd_span_within wA]; apply/pd_sumP;
  exists (g * p * h)%g, (g * q * h)%g.
by apply/pd_span_equiv; exists A.
Qed.

Lemma pd_sum_sub A B : pd_sum B -> within (fun i j => B i j != 0) A -> pd_sum A.
Proof.
by case/pd_sumP => p [q wB] wA; apply/pd_sumP; exists p, q => i j /wA/wB.
Qed.

Lemma pd_sum_lines A : pd_sum A <-> lines_at_most 2 A.
Proof.
split=> [/pd_sumP[p [q wA]] i|l2]; last first.
  exact/pd_sumP/(two_matchings (fun i => (l2 i).1) (fun i => (l2 i).2)).
have le2 (x y : 'I_n) (X : {set 'I_n}) : {subset X <= [set x; y]} ->
    (#|X| <= 2)%N.
  by move/subsetP/subset_leq_card/leq_trans; apply; rewrite cards2 ltnS leq_b1.
split; [apply: (le2 (p i) (q i))|apply: (le2 ((p^-1)%g i) ((q^-1)%g i))] => j.
  by rewrite !inE ![j == _]eq_sym => /wA.
by rewrite !inE -!(canF_eq (permK _)) => /wA.
Qed.

Lemma three_not_pd_sum A i (j k l : 'I_n) :
  A i j != 0 -> A i k != 0 -> A i l != 0 -> k != j -> l != j ->
    k != l -> ~ pd_sum A.
Proof.
move=> Aj Ak Al kj lj /eqP kl /pd_sum_lines/(_ i)[le2 _]; apply: kl.
by apply: (card_le2_eq le2 _ _ _ kj lj); rewrite inE.
Qed.

Lemma upper_bidiagonal_pd_sum A : upper_bidiagonal A -> pd_sum A.
Proof.
move=> bA; apply/pd_sumP; exists 1%g, (cnext n) => i j /bA.
rewrite /two_perms perm1 -!val_eqE /= cnextE.
by case/pred2P => <-; rewrite ?(modn_small (ltn_ord j)) eqxx ?orbT.
Qed.

End Sums.

(* With U and V the unit matrices at (0, 1) and (1, 2), the first row of
   (I + U) (I + V) has three nonzero entries, and its inverse is I - U - V. *)
Lemma pd_sum_not_group (F : fieldType) n : exists A B C : 'M[F]_n.+3,
  [/\ pd_sum A, pd_sum B, pd_sum C, C *m (A *m B) = 1%:M & ~ pd_sum (A *m B)].
Proof.
pose i1 := @Ordinal n.+3 1 isT; pose i2 := @Ordinal n.+3 2 isT.
pose U : 'M[F]_n.+3 := delta_mx 0 i1; pose V : 'M[F]_n.+3 := delta_mx i1 i2.
have sum a b : pd_sum (1%:M + a *: U + b *: V).
  apply: upper_bidiagonal_pd_sum => i j; rewrite !mxE.
  case: (i =P j) => [->|_]; first by rewrite !eqxx.
  case: andP => [[/eqP -> /eqP ->] //|_];
    case: andP => [[/eqP -> /eqP ->] //|_].
  by rewrite !mulr0 !addr0 eqxx.
exists (1%:M + U), (1%:M + V), (1%:M - U - V); split.
- by have := sum 1 0; rewrite scale1r scale0r addr0.
- by have := sum 0 1; rewrite scale1r scale0r addr0.
- by have := sum (-1) (-1); rewrite !scaleN1r.
- rewrite mulmxA [_ *m (1%:M + U)]mulmxDr mulmx1 !mulmxBl mul1mx
    !mul_delta_mx_0 // !subr0.
  by rewrite (addrAC _ (- V)) subrK mulmxDr mulmx1 mulmxBl mul1mx mul_delta_mx_0
    // subr0 subrK.
rewrite mulmxDr !mulmxDl !mul1mx mulmx1 mul_delta_mx.
by apply: (@three_not_pd_sum _ _ _ 0 0 i1 i2);
  rewrite // !mxE /= ?addr0 ?add0r oner_neq0.
Qed.

Theorem pd_sum_invariant_holds : pd_sum_invariant.
Proof.
move=> F n /=; split=> [A _ _ sA /is_perm_mxP[g ->] /is_perm_mxP[h ->]||].
- exact: pd_sum_equiv.
- case: n => [|[|[|n]]] // _;
    have [A [B [C [sA sB _ e no]]]] := pd_sum_not_group F n.
  by have [_] := mulmx1_unit e; rewrite unitmx_mul => /andP[uA uB]; exists A, B.
case: n => [|[|[|n]]] // _;
  have [A [B [C [_ _ sC e no]]]] := pd_sum_not_group F n.
by have [uC _] := mulmx1_unit e; exists C; rewrite ?(invmx_eq e).
Qed.

Theorem pd_sum_closed_holds : pd_sum_closed.
Proof.
move=> C n A; split=> [lim||]; [|exact: pd_sum_lines|exact: pd_sum_sub].
by have [eps /lim[B sB AB] /(_ B AB)] := near_support A; apply: pd_sum_sub.
Qed.

Theorem pd_sum_similar_holds : pd_sum_similar.
Proof.
move=> F n A; split; first exact: upper_bidiagonal_pd_sum.
by have [T uT /upper_bidiagonal_pd_sum] := similar_upper_bidiagonal A; exists T.
Qed.
