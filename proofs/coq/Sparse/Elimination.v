(* One step of Gaussian elimination, over a ring that need not be commutative.
        minor A == A without its first row and column.
        schur A == what is left of A after eliminating with the pivot A 0 0.
   lu_exists repeats the step on any class of matrices that always has a pivot
   and that the step preserves. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import LuStatement Scaled.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Local Notation up := (lift ord0).

Lemma first_or_lift n (P : 'I_n.+1 -> Prop) :
  P ord0 -> (forall i, P (up i)) -> forall i, P i.
Proof. by move=> P0 Pup i; case: (unliftP ord0 i) => [j|] ->. Qed.

Section Inverses.
Variables (R : unitRingType) (n : nat) (A : 'M[R]_n).
Hypothesis invA : has_inverse A.

Lemma has_inverse_perm p : has_inverse (perm_mx p *m A).
Proof.
have [B [AB BA]] := invA; exists (B *m perm_mx p^-1); split.
  by rewrite mulmxA -(mulmxA _ A) AB mulmx1 -perm_mxM mulgV perm_mx1.
by rewrite mulmxA -(mulmxA B) -perm_mxM mulVg perm_mx1 mulmx1.
Qed.

Lemma has_inverse_col j : exists i, A i j != 0.
Proof.
have [B [_ BA]] := invA.
have : (B *m A) j j != 0 by rewrite BA mxE eqxx oner_neq0.
rewrite mxE => /sum_neq0_term[i _ nz]; exists i.
by apply: contraNneq nz => ->; rewrite mulr0.
Qed.

(* An entry that is alone in its row and its column is invertible. *)
Lemma lone_entry_unit i j :
  (forall k, k != j -> A i k = 0) -> (forall k, k != i -> A k j = 0) ->
  A i j \is a GRing.unit.
Proof.
have [B [/matrixP/(_ i i) AB /matrixP/(_ j j) BA]] := invA => row0 col0.
apply/unitrP; exists (B j i); split.
  move: BA; rewrite !mxE eqxx (bigD1 i) //= big1 ?addr0 // => k /col0 ->.
  exact: mulr0.
move: AB; rewrite !mxE eqxx (bigD1 j) //= big1 ?addr0 // => k /row0 ->.
exact: mul0r.
Qed.

End Inverses.

Section Step.
Variables (R : unitRingType) (n : nat).
Implicit Types A B L U : 'M[R]_n.+1.

Definition minor A : 'M[R]_n := \matrix_(i, j) A (up i) (up j).

Definition schur A : 'M[R]_n := \matrix_(i, j)
  (A (up i) (up j) - A (up i) ord0 / A ord0 ord0 * A ord0 (up j)).

Lemma sum_lifted A B i j :
  \sum_k A i (up k) * B (up k) j = (A *m B) i j - A i ord0 * B ord0 j.
Proof. by rewrite mxE big_ord_recl addrC addKr. Qed.

Lemma has_inverse_schur A :
  A ord0 ord0 \is a GRing.unit -> has_inverse A -> has_inverse (schur A).
Proof.
move=> uA [B [AB BA]]; exists (minor B); split; apply/matrixP => i j.
  rewrite mxE; under eq_bigr do rewrite !mxE mulrBl -(mulrA (_ / _)).
  rewrite sumrB -mulr_sumr !sum_lifted AB !mxE (inj_eq lift_inj) sub0r.
  by rewrite mulrN opprK mulrA divrK // subrK.
rewrite mxE; under eq_bigr do rewrite !mxE mulrBr -mulrA (mulrA (B _ _)).
rewrite sumrB -mulr_suml !sum_lifted BA !mxE (inj_eq lift_inj) sub0r.
by rewrite mulNr opprK mulrA mulrK // subrK.
Qed.

(* Factors of A begin with its first step, and go on with those of the rest. *)
Lemma factors_step L U (A := L *m U) : triangular_factors L U ->
  [/\ forall j, A ord0 j = U ord0 j,
      forall i, A i ord0 = L i ord0 * U ord0 ord0,
      triangular_factors (minor L) (minor U) & schur A = minor L *m minor U].
Proof.
case=> L0 L1 U0 U1; have top j : A ord0 j = U ord0 j.
  rewrite mxE big_ord_recl L1 mul1r big1 ?addr0 // => k _.
  by rewrite L0 ?mul0r.
have side i : A i ord0 = L i ord0 * U ord0 ord0.
  by rewrite mxE big_ord_recl big1 ?addr0 // => k _; rewrite U0 ?mulr0.
split=> //.
  by split=> [i j ij|i|i j ij|i]; rewrite mxE //; [apply: L0|apply: U0].
apply/matrixP => i j; rewrite mxE !top side mulrK // -sum_lifted mxE.
by apply: eq_bigr => k _; rewrite !mxE.
Qed.

(* M, with the first row r and the rest c of the first column put round it. *)
Definition bordered r c (M : 'M[R]_n) : 'M[R]_n.+1 := \matrix_(i, j)
  if unlift ord0 i is Some k then oapp (M k) (c k) (unlift ord0 j) else r j.

Lemma bordered_top r c M j : bordered r c M ord0 j = r j.
Proof. by rewrite mxE unlift_none. Qed.

Lemma bordered_side r c M i : bordered r c M (up i) ord0 = c i.
Proof. by rewrite mxE liftK unlift_none. Qed.

Lemma bordered_rest r c M i j : bordered r c M (up i) (up j) = M i j.
Proof. by rewrite mxE !liftK. Qed.

Definition borderedE := (bordered_top, bordered_side, bordered_rest).

Lemma lu_step A p (L U : 'M[R]_n) :
  A ord0 ord0 \is a GRing.unit -> pivoted_lu (schur A) (perm_mx p) L U ->
  pivoted_lu A (perm_mx (lift0_perm p))
    (bordered (fun j => (j == ord0)%:R)
              (fun i => A (up (p i)) ord0 / A ord0 ord0) L)
    (bordered (A ord0) (fun _ => 0) U).
Proof.
move=> uA [_ [L0 L1 U0 U1] /matrixP e]; split; first exact: perm_mx_is_perm.
  split; elim/first_or_lift => [|i]; rewrite ?borderedE //;
    elim/first_or_lift => [|j]; rewrite ?borderedE //.
    exact: L0.
  exact: U0.
apply/matrixP; elim/first_or_lift => [|i] j;
  rewrite mul_permE mxE big_ord_recl !borderedE.
  rewrite lift0_perm0 mul1r big1 ?addr0 // => k _.
  by rewrite bordered_top mul0r.
rewrite lift0_perm_lift; elim/first_or_lift: j => [|j].
  by rewrite divrK // big1 ?addr0 // => k _; rewrite !borderedE mulr0.
under eq_bigr do rewrite !borderedE.
by have := e i j; rewrite mul_permE !mxE => <-; rewrite addrC subrK.
Qed.

End Step.

Section Existence.
Variable R : unitRingType.
Variables (class : forall n, 'M[R]_n -> Prop) (multiplier : R -> Prop).
Hypothesis multiplier_bool : forall b : bool, multiplier b%:R.
Hypothesis pivot : forall n (A : 'M_n.+1), class A -> exists k,
  [/\ A k ord0 \is a GRing.unit, forall i, multiplier (A i ord0 / A k ord0)
    & class (schur (perm_mx (tperm ord0 k) *m A))].

Lemma lu_exists n (A : 'M_n) : class A ->
  exists P L U, pivoted_lu A P L U /\ forall i j, multiplier (L i j).
Proof.
elim: n A => [|n IH] A.
  exists 1%:M, 1%:M, A; split=> [|[]//].
  by split; rewrite ?is_perm_mx1 //; split=> -[].
case/pivot => k [uA mA /IH[P [L [U [lu mL]]]]].
have [/is_perm_mxP[p eP] _ _] := lu; move: lu; rewrite {P}eP.
case/lu_step => [|_]; first by rewrite mul_permE tpermL.
rewrite mulmxA -perm_mxM => tri e; do 3!eexists; split.
  by split; [|exact: tri|exact: e]; apply: perm_mx_is_perm.
do 2!elim/first_or_lift => [|?]; rewrite borderedE //.
by rewrite !mul_permE tpermL.
Qed.

End Existence.
