(* The monomial group is a maximal subgroup of the general linear group.  The
   paper quotes this from Friedland.  Definitions only. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import MonomialStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* G is a group of invertible matrices that holds all the monomial ones. *)
Definition over_monomials (F : fieldType) n (G : 'M[F]_n -> Prop) : Prop :=
  [/\ forall A, G A -> A \in unitmx, forall A, G A -> G (invmx A),
      forall A B, G A -> G B -> G (A *m B) & forall A, monomial A -> G A].

(* A group that holds the monomial matrices and one matrix more holds every
   invertible matrix. *)
Definition monomial_maximal : Prop :=
  forall (C : numClosedFieldType) n (G : 'M[C]_n -> Prop) (B : 'M[C]_n),
  over_monomials G -> G B -> ~ monomial B -> forall A, A \in unitmx -> G A.
