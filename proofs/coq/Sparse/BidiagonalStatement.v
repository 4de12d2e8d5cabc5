(* Expansions in the cyclic shift: (2.8) and Theorem 2.9 of the paper.
   Definitions only. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import ShiftStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* Every A is the sum of D j S^j over j < n with diagonal D j.  The D j are
   unique, since entry i of D j must be entry (i, k) of A, where k = i - j
   modulo n. *)
Definition shift_expansion : Prop :=
  forall (R : ringType) n (A : 'M[R]_n),
  let expands (D : 'I_n -> 'M[R]_n) :=
    (forall j, is_diag_mx (D j)) /\ A = \sum_(j < n) D j *m mxpow (shift n) j in
  [/\ exists D, expands D,
      forall D E, expands D -> expands E -> forall j, D j = E j
    & forall D, expands D -> forall i j k : 'I_n,
        (k + j = i %[mod n])%N -> D j i i = A i k].

(* I + D S is invertible if and only if delta = 1 + (-1)^(n-1) prod d is not 0.
   Its inverse is the sum of E j S^j over j < n, where E j is (-1)^j / delta
   times the product of S^k D S^-k over k < j.  These are diagonal, start at
   I / delta, and satisfy the recursion (2.9). *)
Definition bidiagonal_inverse : Prop :=
  forall (F : fieldType) n (d : 'I_n -> F), (0 < n)%N ->
  let S := shift n in
  let D := diag d in
  let delta := 1 + (-1) ^+ (n - 1) * \prod_i d i in
  let E j := ((-1) ^+ j / delta) *:
    \big[mulmx/1%:M]_(k < j) (mxpow S k *m D *m mxpow S^T k) in
  [/\ 1%:M + D *m S \in unitmx <-> delta != 0,
      delta != 0 -> invmx (1%:M + D *m S) = \sum_(j < n) E j *m mxpow S j,
      E 0%N = delta^-1%:M, forall j, is_diag_mx (E j)
    & forall j, E j.+1 + D *m S *m E j *m S^T = 0].
