(* Proposition 2.5: elimination keeps a matrix with at most two nonzero entries
   in each line so, and its factors are made of such lines.
           nnz f == the number of nonzero values of f.
     two_lines A == no row or column of A has over two nonzero entries. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement LuStatement.
From CircDiag.Sparse Require Import Scaled PdSum Elimination.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Local Notation up := (lift ord0).

Section Sparse.
Variable R : unitRingType.

Definition nnz n (f : 'I_n -> R) : nat := \sum_i (f i != 0%R).

Definition two_lines n (A : 'M[R]_n) : Prop :=
  forall i, (nnz (A i) <= 2)%N /\ (nnz (A^~ i) <= 2)%N.

Lemma nnz_card n (f : 'I_n -> R) : #|[set i | f i != 0]| = nnz f.
Proof. by rewrite -sum1dep_card big_mkcond. Qed.

Lemma eq_nnz n (f g : 'I_n -> R) :
  (forall i, (f i == 0) = (g i == 0)) -> nnz f = nnz g.
Proof. by move=> fg; apply: eq_bigr => i _; rewrite fg. Qed.

Lemma nnzS n (f : 'I_n.+1 -> R) : nnz f = ((f ord0 != 0%R) + nnz (f \o up))%N.
Proof. exact: big_ord_recl. Qed.

Lemma nnz_third n (f : 'I_n.+1 -> R) j k :
  (nnz f <= 2)%N -> f ord0 != 0 -> f (up j) != 0 -> k != j -> f (up k) = 0.
Proof.
move=> + f0 fj kj; rewrite nnzS /nnz (bigD1 j) // (bigD1 k) //= f0 fj.
by case: eqP.
Qed.

Lemma unit_neq0 (x : R) : x \is a GRing.unit -> x != 0.
Proof. by apply: contraTneq => ->; rewrite unitr0. Qed.

Lemma two_lines_perm n p (A : 'M_n) : two_lines A -> two_lines (perm_mx p *m A).
Proof.
move=> lA i; split.
  by rewrite (@eq_nnz _ _ (A (p i))) ?(lA _).1 // => j; rewrite mul_permE.
apply: leq_trans (lA i).2; rewrite [X in (_ <= X)%N](reindex_perm p).
by apply: leq_sum => j _; rewrite mul_permE.
Qed.

Lemma two_lines_scaled n (a b : 'I_n -> R) p q :
  two_lines (scaled a p + scaled b q).
Proof.
have le2 (f : 'I_n -> R) x y :
    (forall j, x != j -> y != j -> f j = 0) -> (nnz f <= 2)%N.
  move=> f0; rewrite -nnz_card (@leq_trans #|[set x; y]|) //; last first.
    by rewrite cards2 ltnS leq_b1.
  apply/subset_leq_card/subsetP => j; rewrite !inE ![j == _]eq_sym.
  by apply: contraR => /norP[xj yj]; rewrite f0.
move=> i; split.
  apply: (le2 _ (p i) (q i)) => j.
  by rewrite addmxE !scaledE => /negPf -> /negPf ->; rewrite addr0.
apply: (le2 _ ((p^-1)%g i) ((q^-1)%g i)) => j.
rewrite ![_ == j]eq_sym -!(canF_eq (permK _)) addmxE !scaledE.
by move=> /negPf -> /negPf ->; rewrite addr0.
Qed.

(* A line f that loses its first entry gains at most one, from the pivot's
   line g.  The result is h. *)
Lemma nnz_eliminated n (f g : 'I_n.+1 -> R) (h : 'I_n -> R) :
  (nnz f <= 2)%N -> (nnz g <= 2)%N -> g ord0 != 0 ->
  (forall j, f ord0 = 0 \/ g (up j) = 0 -> h j = f (up j)) -> (nnz h <= 2)%N.
Proof.
rewrite !nnzS => + + g0 hE; rewrite g0 add1n ltnS => f2 g1.
apply: leq_trans f2; have [f0|_] := eqVneq (f ord0) 0.
  by apply: leq_sum => j _; rewrite hE //; left.
apply: leq_trans (leq_add g1 (leqnn _)); rewrite -big_split.
apply: leq_sum => j _ /=; have [gj|_] := eqVneq (g (up j)) 0.
  by rewrite hE //; right.
exact: leq_trans (leq_b1 _) (leq_addr _ _).
Qed.

Lemma schur_untouched n (A : 'M[R]_n.+1) i j :
  A (up i) ord0 = 0 \/ A ord0 (up j) = 0 -> schur A i j = A (up i) (up j).
Proof. by rewrite mxE => -[] ->; rewrite ?mul0r ?mulr0 subr0. Qed.

Lemma two_lines_schur n (A : 'M_n.+1) :
  A ord0 ord0 != 0 -> two_lines A -> two_lines (schur A).
Proof.
move=> A0 lA i; split.
  exact: nnz_eliminated (lA (up i)).1 (lA ord0).1 A0 (@schur_untouched _ A i).
apply: nnz_eliminated (lA (up i)).2 (lA ord0).2 A0 _ => j /or_comm.
exact: schur_untouched.
Qed.

Lemma two_lines_factors n (L U : 'M[R]_n) :
  triangular_factors L U -> two_lines (L *m U) -> sparse_factors L U.
Proof.
elim: n L U => [|n IH] L U tri lA; first by case.
have [[top side tri' e] [L0 _ U0 U1]] := (factors_step tri, tri).
elim/first_or_lift => [|i]; rewrite !nnz_card.
  have [r2 c2] := lA ord0; split; [move: r2|move: c2]; congr (_ <= _)%N.
    by apply: eq_nnz => j; rewrite top.
  by apply: eq_nnz => j; rewrite side (mulIr_eq0 _ (mulIr (U1 _))).
have /(IH _ _ tri')/(_ i) : two_lines (minor L *m minor U).
  by rewrite -e; apply: two_lines_schur; rewrite // top unit_neq0.
rewrite !nnz_card !nnzS U0 // L0 // eqxx !add0n => -[r2 c2].
split; [move: r2|move: c2]; congr (_ <= _)%N;
  by apply: eq_nnz => j; rewrite mxE.
Qed.

Lemma two_lines_lu n (A P L U : 'M[R]_n) :
  two_lines A -> pivoted_lu A P L U -> sparse_factors L U.
Proof.
move=> lA [/is_perm_mxP[p ->] tri e]; apply: two_lines_factors => //.
by rewrite -e; apply: two_lines_perm.
Qed.

(* Any nonzero entry of such a matrix can serve as a pivot. *)
Definition eliminable n (A : 'M[R]_n) : Prop :=
  [/\ two_lines A, has_inverse A
    & forall i j, A i j != 0 -> A i j \is a GRing.unit].

Lemma eliminable_perm n p (A : 'M_n) :
  eliminable A -> eliminable (perm_mx p *m A).
Proof.
case=> lA iA uA; split; [exact: two_lines_perm|exact: has_inverse_perm|].
by move=> i j; rewrite mul_permE; apply: uA.
Qed.

Lemma eliminable_schur n (A : 'M_n.+1) :
  A ord0 ord0 != 0 -> eliminable A -> eliminable (schur A).
Proof.
move=> A0 [lA iA uA]; have iS := has_inverse_schur (uA _ _ A0) iA.
split=> // [|i j]; first exact: two_lines_schur.
have [z|Ai] := eqVneq (A (up i) ord0) 0.
  by rewrite schur_untouched; [apply: uA|left].
have [z|Aj] := eqVneq (A ord0 (up j)) 0.
  by rewrite schur_untouched; [apply: uA|right].
have [z _|Aij _] := eqVneq (A (up i) (up j)) 0.
  by rewrite mxE z sub0r unitrN !unitrMl ?unitrV ?uA.
(* Four nonzero entries fill their lines, and leave one entry on its own. *)
apply: (lone_entry_unit iS) => k ne; rewrite schur_untouched.
- exact: nnz_third (lA _).1 Ai Aij ne.
- by right; apply: nnz_third (lA _).1 A0 Aj ne.
- exact: nnz_third (lA _).2 Aj Aij ne.
by left; apply: nnz_third (lA _).2 A0 Ai ne.
Qed.

Lemma eliminable_step n (A : 'M_n.+1) k : eliminable A -> A k ord0 != 0 ->
  eliminable (schur (perm_mx (tperm ord0 k) *m A)).
Proof.
move=> eA Ak; apply: eliminable_schur (eliminable_perm _ eA).
by rewrite mul_permE tpermL.
Qed.

Lemma eliminable_sum n (M N : 'M[R]_n) :
  block_monomial M -> block_monomial N -> has_inverse (M + N) ->
  eliminable (M + N).
Proof.
case=> _ [a [/is_perm_mxP[p ->] ua ->]] [_ [b [/is_perm_mxP[q ->] ub ->]]] iA.
split=> // [|i j]; first exact: two_lines_scaled.
have [/andP[/eqP pj /eqP qj] _|] := boolP ((p i == j) && (q i == j)).
  apply: (lone_entry_unit iA) => k /negPf ne; rewrite addmxE !scaledE.
    by rewrite pj qj eq_sym ne addr0.
  by rewrite -{1}pj -qj !(inj_eq perm_inj) ne addr0.
rewrite addmxE !scaledE.
by case: (p i == j); case: (q i == j); rewrite ?addr0 ?add0r ?eqxx ?ua ?ub.
Qed.

End Sparse.

Import Order.Theory Num.Theory.

Lemma largest_modulus (C : numFieldType) n (f : 'I_n.+1 -> C) :
  exists k, forall i, `|f i| <= `|f k|.
Proof.
have [|k _ le] := @real_arg_maxP _ _ ord0 xpredT (fun i => `|f i|) isT.
  by move=> i _; apply: normr_real.
by exists k => i; apply: le.
Qed.

Theorem sparse_lu_holds : sparse_lu.
Proof.
move=> C n A /pd_sum_scaled[p [q [a [b e]]]] uA.
have lA : two_lines A by rewrite e; apply: two_lines_scaled.
split=> [|P L U]; last exact: two_lines_lu.
apply: (@lu_exists _ (@eliminable C) (fun x => `|x| <= 1)) => [[]|m B eB|].
- by rewrite normr1.
- by rewrite normr0 ler01.
- have [k le] := largest_modulus (B^~ ord0).
  have [_ /has_inverse_col/(_ ord0)[l Bl] _] := eB.
  have Bk : 0 < `|B k ord0| by apply: lt_le_trans (le l); rewrite normr_gt0.
  exists k; split=> [|i|]; first by rewrite unitfE -normr_gt0.
    by rewrite normf_div ler_pdivr_mulr // mul1r.
  by apply: eliminable_step; rewrite // -normr_gt0.
split=> // [|i j]; last by rewrite unitfE.
by exists (invmx A); rewrite mulmxV ?mulVmx.
Qed.

Theorem block_sparse_lu_holds : block_sparse_lu.
Proof.
move=> F m n M N mM mN /(eliminable_sum mM mN) eA.
split=> [|P L U]; last by case: eA => lA _ _; apply: two_lines_lu.
have [//|k B eB|P [L [U []]]] := @lu_exists _ _ (fun _ => True) _ _ _ _ eA.
  have [_ /has_inverse_col/(_ ord0)[l Bl] uB] := eB.
  by exists l; split; [apply: uB| |apply: eliminable_step].
by exists P, L, U.
Qed.
