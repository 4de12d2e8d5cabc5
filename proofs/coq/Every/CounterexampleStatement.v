(* The matrix for which n + 1 factors fail.  Definitions only. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import Statement.
Local Open Scope ring_scope.

Definition counterexample (F : fieldType) : 'M[F]_2 :=
  \matrix_(i, j) (nth [::] [:: [:: 3%:R; -1]; [:: 1; 1]] i)`_j.

(* The matrix with the rows (3, -1) and (1, 1) is invertible, and is no product
   C D C' of a circulant, a diagonal matrix and a circulant. *)
Definition counterexample_fails : Prop :=
  forall F : fieldType, [char F] =i pred0 ->
  \det (counterexample F) <> 0 /\ ~ product_of 3 (counterexample F).
