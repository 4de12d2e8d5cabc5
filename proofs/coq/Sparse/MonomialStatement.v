(* Scaled permutations and the monomial group: the start of the paper's
   section 2.  Definitions only.  A numClosedFieldType is an algebraically
   closed field with a conjugation and a modulus, as C is. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import ShiftStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Import Num.Theory.
Local Open Scope ring_scope.

(* A PD matrix is a permutation matrix times a diagonal matrix. *)
Definition pd (F : fieldType) n (A : 'M[F]_n) : Prop :=
  exists P D, [/\ is_perm_mx P, is_diag_mx D & A = P *m D].

(* A monomial matrix is a permutation matrix times an invertible diagonal
   matrix. *)
Definition monomial (F : fieldType) n (A : 'M[F]_n) : Prop :=
  exists P D, [/\ is_perm_mx P, is_diag_mx D, D \in unitmx & A = P *m D].

(* The conjugate transpose. *)
Definition adjoint (C : numClosedFieldType) n (A : 'M[C]_n) : 'M[C]_n :=
  \matrix_(i, j) (A j i)^*.

Definition unitary (C : numClosedFieldType) n (U : 'M[C]_n) : Prop :=
  U *m adjoint U = 1%:M.

(* For a permutation P and a diagonal D, the matrix P^T D P is diagonal, and
   D P = P (P^T D P). *)
Definition commutation : Prop :=
  forall (R : ringType) n (P D : 'M[R]_n), is_perm_mx P -> is_diag_mx D ->
  is_diag_mx (P^T *m D *m P) /\ D *m P = P *m (P^T *m D *m P).

(* Monomial matrices are invertible, and their products, inverses and adjoints
   are monomial. *)
Definition monomial_group : Prop :=
  forall (C : numClosedFieldType) n (A B : 'M[C]_n), monomial A -> monomial B ->
  [/\ monomial (A *m B), A \in unitmx, monomial (invmx A)
    & monomial (adjoint A)].

(* Let A = U Sigma V^* with distinct singular values.  Then A is W (D P) W^* for
   some unitary W, diagonal D and permutation P if and only if V^* U is
   monomial, and then W = V serves. *)
Definition unitary_orbit : Prop :=
  forall (C : numClosedFieldType) n (U V : 'M[C]_n) (sigma : 'I_n -> C),
  unitary U -> unitary V -> (forall i, 0 <= sigma i) -> injective sigma ->
  let A := U *m diag sigma *m adjoint V in
  let serves W := exists D P,
    [/\ is_diag_mx D, is_perm_mx P & A = W *m (D *m P) *m adjoint W] in
  ((exists2 W, unitary W & serves W) <-> monomial (adjoint V *m U)) /\
  (monomial (adjoint V *m U) -> serves V).
