(* The matrices X (I + alpha S) Y: Corollary 2.11 of the paper, and the inverse of a sum of two
   monomial matrices.  Definitions only. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement MonomialStatement.
From CircDiag.Sparse Require Import CycleFormStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Dcd.
Variables (F : fieldType) (n : nat).

(* A lies in the subspace D + D S. *)
Definition two_diagonals (A : 'M[F]_n) : Prop := exists a b, A = diag a + diag b *m shift n.

(* A lies in the image of the derivative of X (I + alpha S) Y, which the product rule gives. *)
Definition dcd_tangent (X : 'M[F]_n) (alpha : F) (Y A : 'M[F]_n) : Prop :=
  exists dx dalpha dy,
  A = dcd (diag dx) alpha Y + X *m (dalpha *: shift n) *m Y + dcd X alpha (diag dy).

End Dcd.

(* Some set G of matrices X (I + alpha S) Y, with X and Y diagonal, is open and dense in D + D S. *)
Definition dcd_dense : Prop :=
  forall (C : numClosedFieldType) n, exists G : 'M[C]_n -> Prop,
  [/\ forall A, G A -> two_diagonals A /\ exists x alpha y, A = dcd (diag x) alpha (diag y),
      forall A, G A -> exists2 eps, 0 < eps & forall B, two_diagonals B -> near eps A B -> G B
    & forall A, two_diagonals A -> limit_point G A].

(* For n >= 2, D + D S has dimension 2n, and so has the image of the derivative wherever X, Y and
   alpha are invertible.  If a has no zero and b has one without being 0, then diag a + diag b S
   is not X C Y for any diagonal X and Y and circulant C. *)
Definition dcd_rank : Prop :=
  forall (C : numFieldType) n, (2 <= n)%N ->
  [/\ has_dim (@two_diagonals C n) (2 * n),
      forall (x y : 'I_n -> C) alpha, diag x \in unitmx -> diag y \in unitmx -> alpha != 0 ->
        has_dim (dcd_tangent (diag x) alpha (diag y)) (2 * n)
    & forall (a b : 'I_n -> C) i j, (forall k, a k != 0) -> b i = 0 -> b j != 0 ->
        forall x c y, diag a + diag b *m shift n <> diag x *m circulant_of n c *m diag y].

(* A nonsingular sum of two monomial matrices has a block form whose blocks are X (I + alpha S) Y.
   In any block form, the inverse is taken block by block.  That of such a block, of size m, is
   Y^-1 C X^-1, where the circulant C has the first column (-alpha)^j / (1 - (-alpha)^m). *)
Definition dcd_inverse : Prop :=
  forall (F : closedFieldType) n (M N : 'M[F]_n),
  monomial M -> monomial N -> M + N \in unitmx ->
  (exists Q1 Q2 s a b, block_form (M + N) Q1 Q2 s a b /\
     forall t, exists x alpha y, cyclic_block a b t = dcd (diag x) alpha (diag y)) /\
  forall Q1 Q2 s a b, block_form (M + N) Q1 Q2 s a b ->
  invmx (M + N) = Q2^T *m direct_sum n s (fun t => invmx (cyclic_block a b t)) *m Q1^T /\
  forall t X alpha Y, (t < size s)%N -> cyclic_block a b t = dcd X alpha Y ->
    let m := block_size s t in
    let C := circulant_of m (fun j => (- alpha) ^+ j / (1 - (- alpha) ^+ m)) in
    [/\ cyclic_block a b t \in unitmx, X \in unitmx, Y \in unitmx, 1 - (- alpha) ^+ m != 0
      & invmx (cyclic_block a b t) = invmx Y *m C *m invmx X].
