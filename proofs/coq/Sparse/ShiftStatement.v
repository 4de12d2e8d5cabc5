(* The cyclic shift, diagonal and circulant matrices, and polynomials over the
   diagonal matrices, for any size and over any ring.  Definitions only.
   Indices run from 0 to n - 1. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* The cyclic shift S has ones just below the diagonal and in the top right
   corner. *)
Definition shift {R : ringType} (n : nat) : 'M[R]_n :=
  \matrix_(i, j) (i == j.+1 %% n :> nat)%N%:R.

Section Matrices.
Variables (R : ringType) (n : nat).

(* The diagonal matrix with the entries d 0, ..., d (n - 1). *)
Definition diag (d : 'I_n -> R) : 'M[R]_n := diag_mx (\row_i d i).

(* The circulant with the first column c 0, ..., c (n - 1). *)
Definition circulant_of (c : nat -> R) : 'M[R]_n :=
  \matrix_(i, j) c ((i + n - j) %% n)%N.

(* The k-th power of A.  The library has A ^+ k only for sizes of the form
   n.+1. *)
Definition mxpow (A : 'M[R]_n) (k : nat) : 'M[R]_n := iter k (mulmx A) 1%:M.

(* D 0 + D 1 P + ... + D j P^j. *)
Definition poly_in (P : 'M[R]_n) (j : nat) (D : nat -> 'M[R]_n) : 'M[R]_n :=
  \sum_(k < j.+1) D k *m mxpow P k.

(* X (I + alpha S) Y. *)
Definition dcd (X : 'M[R]_n) (alpha : R) (Y : 'M[R]_n) : 'M[R]_n :=
  X *m (1%:M + alpha *: shift n) *m Y.

End Matrices.
