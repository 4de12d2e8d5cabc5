(* Sums of two PD matrices: Proposition 2.6 of the paper and the remarks round
   it.  Definitions only. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import MonomialStatement PatternStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Sums.
Variables (F : fieldType) (n : nat).

(* A is a sum of two PD matrices. *)
Definition pd_sum (A : 'M[F]_n) : Prop :=
  exists B C, [/\ pd B, pd C & A = B + C].

(* A is D1 P1 + D2 P2 for some diagonal D1 and D2: the subspace (2.3). *)
Definition pd_span (P1 P2 A : 'M[F]_n) : Prop :=
  exists D1 D2, [/\ is_diag_mx D1, is_diag_mx D2 & A = D1 *m P1 + D2 *m P2].

(* A vanishes outside the diagonal and the line above it, as every Jordan matrix
   does. *)
Definition upper_bidiagonal (A : 'M[F]_n) : Prop :=
  within (fun i j => (j == i :> nat) || (j == i.+1 :> nat)) A.

End Sums.

(* Permuting the rows and the columns of a sum of two PD matrices gives such a
   sum.  For n >= 3, a product of two invertible sums need not be a sum, and
   neither need the inverse of one. *)
Definition pd_sum_invariant : Prop :=
  forall (F : fieldType) n,
  let invertible_sum (A : 'M[F]_n) := pd_sum A /\ A \in unitmx in
  [/\ forall A Q1 Q2 : 'M[F]_n,
        pd_sum A -> is_perm_mx Q1 -> is_perm_mx Q2 -> pd_sum (Q1 *m A *m Q2),
      (3 <= n)%N -> exists A B,
        [/\ invertible_sum A, invertible_sum B & ~ pd_sum (A *m B)]
    & (3 <= n)%N -> exists2 A, invertible_sum A & ~ pd_sum (invmx A)].

(* Every limit of sums of two PD matrices is such a sum.  A matrix is a sum if
   and only if no row or column has more than two nonzero entries.  A matrix
   that vanishes wherever some sum does is a sum. *)
Definition pd_sum_closed : Prop :=
  forall (C : numFieldType) n (A : 'M[C]_n),
  [/\ limit_point (@pd_sum C n) A -> pd_sum A,
      pd_sum A <-> lines_at_most 2 A
    & forall B : 'M[C]_n,
        pd_sum B -> within (fun i j => B i j != 0) A -> pd_sum A].

(* Every upper bidiagonal matrix, and so every Jordan matrix, is a sum of two PD
   matrices.  Over an algebraically closed field, every matrix is similar to
   such a sum. *)
Definition pd_sum_similar : Prop :=
  forall (F : closedFieldType) n (A : 'M[F]_n),
  (upper_bidiagonal A -> pd_sum A) /\
  exists2 T, T \in unitmx & pd_sum (T *m A *m invmx T).
