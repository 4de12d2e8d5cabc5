(* Products of circulant and diagonal matrices in other orders, and quotients of
   products. Definitions only.  F is a field; [char F] =i pred0 says that its
   characteristic is 0. *)
From mathcomp Require Import all_ssreflect all_algebra.
From SsrMultinomials Require Import mpoly.
From CircDiag Require Import Statement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Words.
Variables (F : fieldType) (n : nat) (word : nat -> bool).

(* B may stand at place i of the word: true asks for a circulant, false for a
   diagonal matrix. *)
Definition letter (i : nat) (B : 'M[F]_n) : Prop :=
  if word i then circulant B else diagonal B.

(* A = B_1 ... B_k, with the kinds that the word asks for. *)
Fixpoint product_in (k : nat) (A : 'M[F]_n) : Prop :=
  if k is k'.+1 then
    exists A' B, [/\ product_in k' A', letter k B & A = A' *m B]
  else A = 1%:M.

(* The derivative of the product B 0 ... B (k - 1), in the direction d. *)
Definition product_derivative (k : nat) (B d : nat -> 'M[F]_n) : 'M[F]_n :=
  \sum_(l < k) \big[mulmx/1%:M]_(i < k) (if i == l then d i else B i).

End Words.

(* The word D C D C ... *)
Definition diagonal_first (i : nat) : bool := ~~ odd i.

(* Conjecture 1 holds with a diagonal factor first, too. *)
Definition conjecture_diagonal_first : Prop :=
  forall (F : closedFieldType) n, [char F] =i pred0 -> (0 < n)%N ->
  exists q : {mpoly F[n * n]},
    q <> 0 /\ forall A, value q A <> 0 -> product_in diagonal_first (n + 1) A.

(* Every matrix is a product of n + 13 factors with a diagonal one first,
   too. *)
Definition every_matrix_diagonal_first : Prop :=
  forall (F : closedFieldType) n (A : 'M[F]_n), [char F] =i pred0 ->
  (0 < n)%N -> product_in diagonal_first (n + 13) A.

(* Some invertible 2 x 2 matrix is no product D C D'. *)
Definition three_fail_diagonal_first : Prop :=
  forall F : closedFieldType, [char F] =i pred0 ->
  exists A : 'M[F]_2, \det A <> 0 /\ ~ product_in diagonal_first 3 A.

(* One hypersurface holds all products of at most n factors, in whatever
   order. *)
Definition fewest_factors : Prop :=
  forall (F : closedFieldType) n, [char F] =i pred0 -> (2 <= n)%N ->
  exists q : {mpoly F[n * n]}, q <> 0 /\
    forall word k A, (k <= n)%N -> product_in word k A -> value q A = 0.

(* At every point, the derivative of a product of k factors, in whatever order,
   takes its values in a space of dimension at most k (n - 1) + 1.  That is less
   than n^2 if k <= n and 2 <= n. *)
Definition derivative_rank_bound : Prop :=
  forall (F : fieldType) n word k (B : nat -> 'M[F]_n),
  (0 < n)%N -> (forall i, letter word i (B i)) ->
  exists V : {vspace 'M[F]_n},
    [/\ forall d, (forall i, letter word i (d i)) ->
          product_derivative k B d \in V,
        (\dim V <= k * (n - 1) + 1)%N
      & (k <= n -> 2 <= n -> \dim V < n * n)%N].

(* Every invertible matrix is X Y^-1, for invertible products X and Y of n + 1
   factors, and every such quotient is a product of 2n + 1 factors. *)
Definition invertible_quotients : Prop :=
  forall (F : closedFieldType) n, (0 < n)%N ->
  let good (X : 'M[F]_n) := X \in unitmx /\ product_of (n + 1) X in
  (forall A, A \in unitmx ->
     exists X Y, [/\ good X, good Y & A = X *m invmx Y]) /\
  (forall X Y, good X -> good Y -> product_of (2 * n + 1) (X *m invmx Y)).
