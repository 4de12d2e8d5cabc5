(* The pivoted LU factorization of a sum of two PD matrices: Proposition 2.5 of
   the paper, and its analogue for blocks.  Definitions only.  A matrix of
   blocks is a matrix whose entries lie in a ring of square matrices. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PdSumStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Factors.
Variables (R : unitRingType) (n : nat).

(* L is lower triangular, with ones on its diagonal.  U is upper triangular,
   with invertible pivots on its diagonal. *)
Definition triangular_factors (L U : 'M[R]_n) : Prop :=
  [/\ forall i j : 'I_n, (i < j)%N -> L i j = 0, forall i, L i i = 1,
      forall i j : 'I_n, (j < i)%N -> U i j = 0
    & forall i, U i i \is a GRing.unit].

(* P A = L U, for a permutation P and such triangular factors. *)
Definition pivoted_lu (A P L U : 'M[R]_n) : Prop :=
  [/\ is_perm_mx P, triangular_factors L U & P *m A = L *m U].

(* No row of U and no column of L has more than two nonzero entries. *)
Definition sparse_factors (L U : 'M[R]_n) : Prop :=
  forall i, (#|[set j | U i j != 0%R]| <= 2)%N /\
            (#|[set j | L j i != 0%R]| <= 2)%N.

Definition has_inverse (A : 'M[R]_n) : Prop :=
  exists B, A *m B = 1%:M /\ B *m A = 1%:M.

(* A is a permutation matrix with an invertible entry in place of each one. *)
Definition block_monomial (A : 'M[R]_n) : Prop :=
  exists P d,
  [/\ is_perm_mx P, forall i, d i \is a GRing.unit & A = diag d *m P].

End Factors.

(* A nonsingular sum of two PD matrices has a factorization P A = L U in which
   no multiplier exceeds 1 in modulus, as partial pivoting makes it.  Whatever
   the pivots, no row of U and no column of L has over two nonzero entries. *)
Definition sparse_lu : Prop :=
  forall (C : numFieldType) n (A : 'M[C]_n), pd_sum A -> A \in unitmx ->
  (exists P L U, pivoted_lu A P L U /\ forall i j, `|L i j| <= 1) /\
  (forall P L U, pivoted_lu A P L U -> sparse_factors L U).

(* A nonsingular sum of two block monomial matrices, with blocks of size m + 1,
   has a factorization P A = L U by blocks.  Whatever the pivots, no block row
   of U and no block column of L has over two nonzero blocks. *)
Definition block_sparse_lu : Prop :=
  forall (F : fieldType) m n (M N : 'M['M[F]_m.+1]_n),
  block_monomial M -> block_monomial N -> has_inverse (M + N) ->
  (exists P L U, pivoted_lu (M + N) P L U) /\
  (forall P L U, pivoted_lu (M + N) P L U -> sparse_factors L U).
