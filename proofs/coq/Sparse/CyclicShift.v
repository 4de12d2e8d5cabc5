(* The cyclic shift as a permutation matrix.
     cnext n, cprev n == the permutations i |-> i + 1 and i |-> i - 1 of 'I_n,
                         modulo n.
   Row i of the shift has its one in column cprev n i.  This file computes the
   powers of cprev, and solves first-order recurrences round the cycle. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement Scaled.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Cycle.
Variable n : nat.
Implicit Types i j : 'I_n.

Definition next_ord i : 'I_n :=
  Ordinal (ltn_pmod i.+1 (leq_ltn_trans (leq0n i) (ltn_ord i))).

Lemma next_ord_inj : injective next_ord.
Proof.
move=> i j [] /eqP; rewrite -[i.+1]addn1 -[j.+1]addn1 eqn_modDr !modn_small //.
by move/eqP/val_inj.
Qed.

Definition cnext : 'S_n := perm next_ord_inj.
Definition cprev : 'S_n := cnext^-1.

Lemma cnextE i : cnext i = (i.+1 %% n)%N :> nat.
Proof. by rewrite permE. Qed.

Lemma cnextXE k i : (cnext ^+ k)%g i = ((i + k) %% n)%N :> nat.
Proof.
elim: k => [|k IH]; first by rewrite perm1 addn0 modn_small.
by rewrite expgSr permM cnextE IH -addn1 modnDml addn1 addnS.
Qed.

Lemma cprevX_eq k i j : ((cprev ^+ k)%g i == j) = (j + k == i %[mod n]).
Proof.
by rewrite expgVn (canF_eq (permKV _)) -val_eqE /= cnextXE eq_sym
  (modn_small (ltn_ord i)).
Qed.

Lemma cprev_eq i j : (cprev i == j) = (i == j.+1 %% n :> nat)%N.
Proof. by rewrite (canF_eq (permKV _)) -val_eqE /= cnextE. Qed.

Lemma cprevXn : (cprev ^+ n = 1)%g.
Proof. by apply/permP => i; apply/eqP; rewrite perm1 cprevX_eq modnDr. Qed.

(* Entry (i, j) lies on the cyclic diagonal with this number. *)
Definition cdist i j : 'I_n :=
  Ordinal (ltn_pmod (i + n - j) (leq_ltn_trans (leq0n i) (ltn_ord i))).

Lemma cprevX_cdist k i j :
  (k < n)%N -> ((cprev ^+ k)%g i == j) = (k == cdist i j).
Proof.
move=> kn; rewrite cprevX_eq -[in RHS](modn_small kn) -[RHS](eqn_modDl j)
  subnKC ?modnDr //.
by rewrite ltnW // ltn_addl.
Qed.

Lemma cdistK i j : (cprev ^+ cdist i j)%g i = j.
Proof. by apply/eqP; rewrite cprevX_cdist. Qed.

Lemma cprevX_inj i k l : (k < n)%N -> (l < n)%N ->
  ((cprev ^+ k)%g i == (cprev ^+ l)%g i) = (k == l).
Proof.
move=> kn ln; rewrite cprevX_cdist //; congr (_ == _).
by apply/esym/eqP; rewrite -cprevX_cdist.
Qed.

Lemma cprev_fixed i : (cprev i == i) = (n == 1%N).
Proof.
have [n1|n1] := ltnP 1 n.
  by rewrite (gtn_eqF n1); have := cprevX_inj i n1 (ltnW n1); rewrite perm1.
have -> : n == 1%N by rewrite eqn_leq n1 (leq_ltn_trans _ (ltn_ord i)).
have i0 j : j = 0%N :> nat by apply/eqP; rewrite -leqn0 -ltnS (leq_trans _ n1).
by rewrite -val_eqE /= !i0.
Qed.

(* A property that passes from each index to the one before holds everywhere or
   nowhere. *)
Lemma cprev_ind (P : 'I_n -> Prop) i j :
  (forall k, P k -> P (cprev k)) -> P i -> P j.
Proof.
move=> step Pi; rewrite -(cdistK i j).
by elim: (cdist i j : nat) => [|k IH]; rewrite ?perm1 // expgSr permM;
  apply: step.
Qed.

Lemma big_cprevX (T : Type) (idx : T) (op : Monoid.com_law idx)
  (f : 'I_n -> T) i :
  \big[op/idx]_(k < n) f ((cprev ^+ k)%g i) = \big[op/idx]_j f j.
Proof.
rewrite [RHS](reindex_inj (h := fun k : 'I_n => (cprev ^+ k)%g i)) //
  => k l /eqP.
by rewrite cprevX_inj // => /eqP/val_inj.
Qed.

(* The partial products of r close up round the cycle if the whole product is
   neutral. *)
Lemma big_prefix_cprev (T : Type) (idx : T) (op : Monoid.com_law idx)
  (r : 'I_n -> T) i :
  \big[op/idx]_j r j = idx ->
  \big[op/idx]_(j < n | (j <= i)%N) r j =
    op (r i) (\big[op/idx]_(j < n | (j <= cprev i)%N) r j).
Proof.
move=> r1; rewrite (bigD1 i) //=; congr (op _ _).
have /eqP : i == ((cprev i).+1 %% n)%N :> nat by rewrite -cprev_eq.
have := ltn_ord (cprev i); rewrite leq_eqVlt => /predU1P[e|lt].
  rewrite e modnn => i0; rewrite big_pred0 => [|j];
    last by rewrite -val_eqE /= i0 leqn0 andbN.
  by rewrite -[LHS]r1; apply: eq_bigl => j; rewrite -ltnS e ltn_ord.
rewrite modn_small // => e; apply: eq_bigl => j.
by rewrite -val_eqE /= andbC -ltn_neqAle e.
Qed.

Lemma shift_perm (R : ringType) : shift n = perm_mx cprev :> 'M[R]_n.
Proof. by apply/matrixP => i j; rewrite !mxE cprev_eq. Qed.

Lemma shift_is_perm (R : ringType) : is_perm_mx (shift n : 'M[R]_n).
Proof. by rewrite shift_perm perm_mx_is_perm. Qed.

Lemma bidiagonalE (R : ringType) (a b : 'I_n -> R) i j :
  (diag a + diag b *m shift n) i j = a i *+ (i == j) + b i *+ (cprev i == j).
Proof. by rewrite addmxE diagE shift_perm scaledE. Qed.

(* For n > 1 the two diagonals do not meet. *)
Lemma bidiagonal_inj (R : ringType) (a b c d : 'I_n -> R) : (1 < n)%N ->
  diag a + diag b *m shift n = diag c + diag d *m shift n -> a =1 c /\ b =1 d.
Proof.
move=> n1 /matrixP e; split=> i; [move: (e i i)|move: (e i (cprev i))].
  by rewrite !bidiagonalE eqxx cprev_fixed gtn_eqF // !addr0.
by rewrite !bidiagonalE eqxx eq_sym cprev_fixed gtn_eqF // !add0r.
Qed.

Lemma eq_bidiagonal (R : ringType) (a b c d : 'I_n -> R) : a =1 c -> b =1 d ->
  diag a + diag b *m shift n = diag c + diag d *m shift n.
Proof. by move=> /eq_diag -> /eq_diag ->. Qed.

(* Only the identity and the shift fit into the two diagonals. *)
Lemma perm_in_cycle (p : 'S_n) :
  (forall i, (p i == i) || (p i == cprev i)) -> p = 1%g \/ p = cprev.
Proof.
move=> fit; have [/forallP p1|/forallPn[i pi]] := boolP [forall i, p i == i].
  by left; apply/permP => i; rewrite perm1; apply/eqP.
right; apply/permP => j;
  apply: (@cprev_ind (fun j => p j = cprev j) i) => [k pk|].
  by case/pred2P: (fit (cprev k)) => //; rewrite -{2}pk => /perm_inj e;
    rewrite !e pk.
by apply/eqP; move: (fit i); rewrite (negPf pi).
Qed.

End Cycle.

Lemma odd_cprev n : odd_perm (cprev n.+1) = odd n.
Proof.
rewrite odd_permV; have -> : cnext n.+1 = lift_perm ord_max ord0 1.
  apply/permP => i; apply: ord_inj; rewrite cnextE;
    case: (unliftP ord_max i) => [j|] ->.
    by rewrite lift_perm_lift perm1 lift_max lift0 modn_small // ltnS.
  by rewrite lift_perm_id modnn.
by rewrite odd_lift_perm odd_perm1 /= !addbF.
Qed.
