(* The matrices X (I + alpha S) Y: Corollary 2.11 of the paper, and the inverse
   of a sum of two monomial matrices.  Definitions only. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement.
From CircDiag.Sparse Require Import CycleFormStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Dcd.
Variables (F : fieldType) (n : nat).

(* A lies in the subspace D + D S. *)
Definition two_diagonals (A : 'M[F]_n) : Prop :=
  exists a b, A = diag a + diag b *m shift n.

(* A is X (I + alpha S) Y for some diagonal X and Y. *)
Definition is_dcd (A : 'M[F]_n) : Prop :=
  exists x alpha y, A = dcd (diag x) alpha (diag y).

(* The derivative of X (I + alpha S) Y in the direction (dX, dalpha, dY). *)
Definition dcd_derivative X alpha Y dX dalpha dY : 'M[F]_n :=
  dcd dX alpha Y + X *m (dalpha *: shift n) *m Y + dcd X alpha dY.

(* A lies in the image of that derivative, on diagonal directions. *)
Definition dcd_tangent X alpha Y (A : 'M[F]_n) : Prop :=
  exists dx dalpha dy, A = dcd_derivative X alpha Y (diag dx) dalpha (diag dy).

End Dcd.

(* Some set G of matrices X (I + alpha S) Y, with X and Y diagonal, is open and
   dense in D + D S. *)
Definition dcd_dense : Prop :=
  forall (C : numClosedFieldType) n, exists G : 'M[C]_n -> Prop,
  [/\ forall A, G A -> two_diagonals A /\ is_dcd A,
      forall A, G A -> exists2 eps, 0 < eps &
        forall B, two_diagonals B -> near eps A B -> G B
    & forall A, two_diagonals A -> limit_point G A].

(* The product rule gives the derivative: it is the coefficient of t when X,
   alpha and Y move along a line. *)
Definition dcd_product_rule : Prop :=
  forall (F : fieldType) n (X Y dX dY : 'M[F]_n) alpha dalpha,
  exists B C, forall t,
  dcd (X + t *: dX) (alpha + t * dalpha) (Y + t *: dY) =
  dcd X alpha Y +
    t *: (dcd_derivative X alpha Y dX dalpha dY + t *: (B + t *: C)).

(* For n >= 2, D + D S has dimension 2n, and so has the image of the derivative
   wherever X, Y and alpha are invertible.  If a has no zero and b has one
   without being 0, then diag a + diag b S is not X C Y for any diagonal X and Y
   and circulant C. *)
Definition dcd_rank : Prop :=
  forall (C : numFieldType) n, (2 <= n)%N ->
  [/\ has_dim (@two_diagonals C n) (2 * n),
      forall (x y : 'I_n -> C) alpha,
        diag x \in unitmx -> diag y \in unitmx -> alpha != 0 ->
        has_dim (dcd_tangent (diag x) alpha (diag y)) (2 * n)
    & forall (a b : 'I_n -> C) i j,
        (forall k, a k != 0) -> b i = 0 -> b j != 0 -> forall x c y,
        diag a + diag b *m shift n <> diag x *m circulant_of n c *m diag y].

(* In each of its canonical forms, a nonsingular sum of two monomial matrices
   has blocks of the form X (I + alpha S) Y, with X and Y diagonal. *)
Definition dcd_blocks : Prop :=
  forall (C : numClosedFieldType) n d1 d2 (P1 P2 Q1 Q2 : 'M[C]_n) s,
  let A := diag d1 *m P1 + diag d2 *m P2 in
  (forall i, d1 i != 0) -> (forall i, d2 i != 0) ->
  is_perm_mx P1 -> is_perm_mx P2 -> A \in unitmx ->
  canonical_form P1 P2 Q1 Q2 s ->
  exists a b, block_form A Q1 Q2 s a b /\ forall t, is_dcd (cyclic_block a b t).

(* A nonsingular matrix in block form is inverted block by block.  A block
   X (I + alpha S) Y of size m has the inverse Y^-1 C X^-1, where the circulant
   C has the first column (-alpha)^j / (1 - (-alpha)^m). *)
Definition dcd_inverse : Prop :=
  forall (F : fieldType) n (A Q1 Q2 : 'M[F]_n) s a b,
  A \in unitmx -> block_form A Q1 Q2 s a b ->
  let B := cyclic_block a b in
  invmx A = Q2^T *m direct_sum n s (fun t => invmx (B t)) *m Q1^T /\
  forall t X alpha Y, (t < size s)%N -> B t = dcd X alpha Y ->
    let m := block_size s t in
    let C := circulant_of m (fun j => (- alpha) ^+ j / (1 - (- alpha) ^+ m)) in
    [/\ B t \in unitmx, X \in unitmx, Y \in unitmx, 1 - (- alpha) ^+ m != 0
      & invmx (B t) = invmx Y *m C *m invmx X].
