(******************************************************************************)
(* The gradient of a sum of squared residuals. Definitions only.              *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Gradient.
Variables (R : realFieldType) (n : nat).

Definition norm1 (h : 'rV[R]_n) : R := \sum_j `|h 0 j|.

(* f is differentiable at x, in the sense of Frechet, and g is its gradient
   there. *)
Definition has_gradient (f : 'rV[R]_n -> R) (x g : 'rV[R]_n) : Prop :=
  forall eps, 0 < eps -> exists2 delta, 0 < delta & forall h, norm1 h < delta ->
  `|f (x + h) - f x - \sum_j g 0 j * h 0 j| <= eps * norm1 h.

Definition local_minimiser (f : 'rV[R]_n -> R) (x : 'rV[R]_n) : Prop :=
  exists2 delta, 0 < delta & forall h, norm1 h < delta -> f x <= f (x + h).

End Gradient.

(* Let f i, which stands for f(t_i, .), have the gradient g i at x. Then the sum
   of the squared residuals has the gradient -2 s, and so s vanishes at a
   minimiser, even at a local one. *)
Definition gradient : Prop :=
  forall (R : realFieldType) m n (y : 'I_m -> R)
         (f : 'I_m -> 'rV[R]_n -> R) x g,
  (forall i, has_gradient (f i) x (g i)) ->
  let cost z := \sum_i (y i - f i z) ^+ 2 in
  let s := \sum_i (y i - f i x) *: g i in
  has_gradient cost x (- 2%:R *: s) /\ (local_minimiser cost x -> s = 0).
