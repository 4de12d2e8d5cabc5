(* Patterns, dimension and distance, and the corrected Proposition 2.4 of the
   paper.  Definitions only.  A set of matrices is a predicate, and a pattern is
   a relation on indices. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Sets.
Variables (F : fieldType) (n : nat).

(* A vanishes outside the pattern E. *)
Definition within (E : rel 'I_n) (A : 'M[F]_n) : Prop :=
  forall i j, A i j != 0 -> E i j.

(* V is a linear subspace of dimension d. *)
Definition has_dim (V : 'M[F]_n -> Prop) (d : nat) : Prop :=
  exists2 U : {vspace 'M[F]_n}, (forall A, A \in U <-> V A) & \dim U = d.

(* No row and no column of A has more than k nonzero entries. *)
Definition lines_at_most (k : nat) (A : 'M[F]_n) : Prop :=
  forall i, (#|[set j | A i j != 0%R]| <= k)%N /\
            (#|[set j | A j i != 0%R]| <= k)%N.

End Sets.

(* Each entry of B is closer than eps to that of A.  A numFieldType has a
   modulus, as C has. *)
Definition near (C : numFieldType) n (eps : C) (A B : 'M[C]_n) : Prop :=
  forall i j, `|A i j - B i j| < eps.

(* A lies in the closure of V. *)
Definition limit_point (C : numFieldType) n
    (V : 'M[C]_n -> Prop) (A : 'M[C]_n) : Prop :=
  forall eps, 0 < eps -> exists2 B, V B & near eps A B.

(* Some invertible matrix vanishes outside a pattern if and only if the pattern
   holds a perfect matching of the rows with the columns. *)
Definition nonsingular_pattern : Prop :=
  forall (F : fieldType) n (E : rel 'I_n),
  (exists2 A : 'M[F]_n, within E A & A \in unitmx) <->
  (exists2 p : 'I_n -> 'I_n, bijective p & forall i, E i (p i)).
