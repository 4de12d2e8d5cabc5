(******************************************************************************)
(* The system (4.2) of the paper, and the periodic tridiagonal matrices that  *)
(* lead to it. Definitions only. Indices start at 0.                          *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From SsrMultinomials Require Import mpoly.
From CircDiag Require Import ShiftStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Recursion.
Variables (K : fieldType) (a b : nat -> K).

(* (4.2), where a i and b i stand for the paper's a_(i+1) and b_(i+1). *)
Definition solves_recursion n (x : nat -> K) : Prop :=
  x 0%N = x n /\ forall i, (i < n)%N -> x i != 0 /\ x i.+1 + a i / x i = b i.

(* The x_i that substitution gives, from x_0 = z. *)
Fixpoint substitute (z : K) i : K :=
  if i is k.+1 then b k - a k / substitute z k else z.

(* The numerator and the denominator of that x_i, as polynomials in z. *)
Fixpoint quotient i : {poly K} * {poly K} :=
  if i is k.+1 then let: (u, v) := quotient k in (b k *: u - a k *: v, u)
  else ('X, 1).

(* The equation x_n = z, cleared of its denominator. *)
Definition eliminant n : {poly K} := 'X * (quotient n).2 - (quotient n).1.

Definition two_solutions n : Prop :=
  exists c z1 z2,
  [/\ c != 0, z1 != z2, eliminant n = c *: (('X - z1%:P) * ('X - z2%:P)),
      solves_recursion n (substitute z1) & solves_recursion n (substitute z2)].

End Recursion.

(* Eliminating all other unknowns from (4.2) leaves a polynomial in x_n of
   degree at most 2. Every solution comes from a root by substitution, and a
   root gives a solution unless it makes some x_i zero. *)
Definition recursion : Prop :=
  forall (K : fieldType) n (a b : nat -> K), let p := eliminant a b n in
  [/\ (size p <= 3)%N,
      forall x, solves_recursion a b n x ->
        root p (x n) /\ forall i, (i <= n)%N -> x i = substitute a b (x n) i
    & forall z, root p z -> (forall i, (i < n)%N -> substitute a b z i != 0) ->
        solves_recursion a b n (substitute a b z)].

(* Wherever some nonzero polynomial f in the 2n coefficients of (4.2) does not
   vanish, there are two simple roots, and both give solutions. *)
Definition recursion_generic : Prop :=
  forall (K : closedFieldType) n, [char K] =i pred0 -> (0 < n)%N ->
  exists2 f : {mpoly K[n + n]}, f != 0 & forall a b : nat -> K,
  f.@[fun k => if (k < n)%N then a k else b (k - n)%N] != 0 ->
  two_solutions a b n.

Section Tridiagonal.
Variables (K : fieldType) (n : nat).

Definition periodic (p b q : 'I_n -> K) : 'M[K]_n :=
  diag p *m shift n + diag b + diag q *m (shift n)^T.

(* T is a product of a matrix of D + D S and one of D + D S^T. *)
Definition bidiagonal_product (T : 'M[K]_n) : Prop :=
  exists d l x y,
  T = (diag d + diag l *m shift n) *m (diag x + diag y *m (shift n)^T).

End Tridiagonal.

(* For any size from 3 on, with indices modulo the size: the products lie in
   the space of the periodic tridiagonal matrices, which has the coordinates p,
   b and q. If the first factor has a unit diagonal, then the diagonal x of the
   second solves (4.2) and determines both. It has no zero if p has none. *)
Definition tridiagonal_product : Prop :=
  forall (K : fieldType) n, let S := shift n.+3 : 'M[K]_n.+3 in
  (forall T : 'M[K]_n.+3,
     bidiagonal_product T -> exists p b q, T = periodic p b q) /\
  forall p b q, let T := periodic p b q in
  (forall i, [/\ T i (i - 1) = p i, T i i = b i & T i (i + 1) = q i]) /\
  forall l x y,
  let factors := (1%:M + diag l *m S) *m (diag x + diag y *m S^T) = T in
  (factors -> forall i, p i != 0 -> x (i - 1) != 0) /\
  ((forall i, x i != 0) ->
   factors <-> forall i, [/\ x i + p i * q (i - 1) / x (i - 1) = b i,
                             l i = p i / x (i - 1) & y i = q i]).

(* For any size from 3 on, the products are dense: every complex periodic
   tridiagonal matrix lies within any eps of one, entry by entry. *)
Definition tridiagonal_dense : Prop :=
  forall (C : numClosedFieldType) n (p b q : 'I_n.+3 -> C) eps, 0 < eps ->
  exists2 T, bidiagonal_product T &
    forall i j, `|T i j - periodic p b q i j| < eps.
