(* Theorem 4.3 of the paper, and its factorization (1.2) into 2n - 1 factors.
   Definitions only. The factors are counted from 0. *)
From mathcomp Require Import all_ssreflect all_algebra.
From SsrMultinomials Require Import mpoly.
From CircDiag Require Import Statement ShiftStatement PatternStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Products.
Variables (F : fieldType) (n : nat).

(* (S - D_0) ... (S - D_(k-1)) D_k, where D_l has the entries d l. *)
Definition linear_product (k : nat) (d : nat -> 'I_n -> F) : 'M[F]_n :=
  \big[mulmx/1%:M]_(l < k) (shift n - diag (d l)) *m diag (d k).

(* D_0 (I + alpha_0 S) D_1 ... (I + alpha_(k-1) S) D_k, which has 2k + 1
   factors. *)
Fixpoint alpha_product (k : nat) (alpha : nat -> F) (d : nat -> 'I_n -> F) :
    'M[F]_n :=
  if k is l.+1 then
    alpha_product l alpha d *m (1%:M + alpha l *: shift n) *m diag (d k)
  else diag (d 0%N).

End Products.

(* Outside some hypersurface, every matrix is a product of n - 1 factors S - D
   and one diagonal matrix.  With fewer factors S - D, the products lie in a
   hypersurface. *)
Definition shift_factorization : Prop :=
  forall (F : closedFieldType) n, (0 < n)%N ->
  (exists q : {mpoly F[n * n]}, q <> 0 /\
     forall A, value q A <> 0 -> exists d, A = linear_product (n - 1) d) /\
  (forall k, (k < n - 1)%N -> exists q : {mpoly F[n * n]}, q <> 0 /\
     forall d, value q (linear_product k d) = 0).

(* Let 2 <= j <= n, and let E range over the matrices of degree at most j - 2
   in S.  The derivative of (D, E) |-> (S - D) E at (0, I) is the term of order
   t along a line.  Its image has the dimension n j. *)
Definition linear_factor_derivative : Prop :=
  forall (F : fieldType) n j, (2 <= j <= n)%N ->
  let S : 'M[F]_n := shift n in
  let E e := poly_in S (j - 2) (fun k => diag (e k)) in
  let derivative d e := S *m E e - diag d in
  (forall d e t, (S - t *: diag d) *m (1%:M + t *: E e) =
     S + t *: derivative d e - t ^+ 2 *: (diag d *m E e)) /\
  has_dim (fun A => exists d e, A = derivative d e) (n * j).

(* Outside some hypersurface, every matrix is a product of 2n - 1 factors: n
   diagonal matrices, with circulants I + alpha S between them. *)
Definition main_theorem : Prop :=
  forall (F : closedFieldType) n, (0 < n)%N ->
  exists q : {mpoly F[n * n]}, q <> 0 /\ forall A, value q A <> 0 ->
    exists alpha d, A = alpha_product (n - 1) alpha d.

(* If each D_l is the scalar alpha_l, the product is the circulant whose first
   column holds the coefficients of alpha_(n-1) (z - alpha_0) ...
   (z - alpha_(n-2)). *)
Definition scalar_factors : Prop :=
  forall (F : fieldType) n (alpha : nat -> F), (0 < n)%N ->
  let p := alpha (n - 1)%N *: \prod_(l < n - 1) ('X - (alpha l)%:P) in
  linear_product (n - 1) (fun l _ => alpha l) = circulant_of n (fun i => p`_i).
