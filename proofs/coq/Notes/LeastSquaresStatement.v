(******************************************************************************)
(* The lecture notes on least squares: the normal equations, reflections and  *)
(* QR. Definitions only. The complex numbers are a numClosedFieldType, and    *)
(* the real numbers are an rcfType.                                           *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Import Num.Theory.
Local Open Scope ring_scope.

Section Complex.
Variable C : numClosedFieldType.

(* The conjugate transpose. *)
Definition adjoint m n (A : 'M[C]_(m, n)) : 'M[C]_(n, m) :=
  \matrix_(i, j) (A j i)^*.

(* The square of the Euclidean norm. *)
Definition sqnorm m (v : 'cV[C]_m) : C := \sum_i `|v i 0| ^+ 2.

Definition solves_normal m n (Phi : 'M[C]_(m, n))
    (y : 'cV_m) (x : 'cV_n) : Prop :=
  adjoint Phi *m Phi *m x = adjoint Phi *m y.

Definition complex_reflection m (v : 'cV[C]_m) : 'M[C]_m :=
  1%:M - (2%:R / sqnorm v) *: (v *m adjoint v).

End Complex.

Section Real.
Variables (R : rcfType) (m : nat).

Definition dot (u v : 'cV[R]_m) : R := (u^T *m v) 0 0.

Definition reflection (v : 'cV[R]_m) : 'M[R]_m :=
  1%:M - (2%:R / dot v v) *: (v *m v^T).

End Real.

(* The normal equations have a solution, and their solutions are the minimisers
   of the residual, by Pythagoras' identity. For real data the adjoint is the
   transpose. *)
Definition normal_equations : Prop :=
  forall (C : numClosedFieldType) m n (Phi : 'M[C]_(m, n)) (y : 'cV_m),
  [/\ exists x, solves_normal Phi y x,
      forall x, solves_normal Phi y x <->
        forall z, sqnorm (Phi *m x - y) <= sqnorm (Phi *m z - y),
      forall x d, solves_normal Phi y x ->
        sqnorm (Phi *m (x + d) - y) = sqnorm (Phi *m x - y) + sqnorm (Phi *m d)
    & (forall i j, Phi i j \is Num.real) -> adjoint Phi = Phi^T].

(* The reflection in a real v <> 0 is orthogonal, negates v, and fixes what is
   orthogonal to v. If v = x + alpha e_1, with alpha plus or minus the norm of
   x, it takes x to - alpha e_1. *)
Definition householder : Prop :=
  forall (R : rcfType) m (v : 'cV[R]_m.+1), v != 0 ->
  let P := reflection v in let e1 := delta_mx 0 0 in
  [/\ P^T *m P = 1%:M, P *m v = - v, forall u, dot v u = 0 -> P *m u = u
    & forall x alpha, `|alpha| = Num.sqrt (dot x x) -> v = x + alpha *: e1 ->
      P *m x = - alpha *: e1].

(* If Phi has n + k rows and full rank n, a product Q of n reflections is
   unitary and takes Phi to a nonsingular upper triangular R above zeros.
   Solving with R solves the normal equations. *)
Definition qr_least_squares : Prop :=
  forall (C : numClosedFieldType) n k (Phi : 'M[C]_(n + k, n)), \rank Phi = n ->
  exists (vs : seq 'cV_(n + k)) (R : 'M_n),
  let Q := foldl (fun Q v => Q *m complex_reflection v) 1%:M vs in
  [/\ size vs = n /\ 0 \notin vs,
      adjoint Q *m Q = 1%:M,
      adjoint Q *m Phi = col_mx R 0,
      R \in unitmx /\ (forall i j : 'I_n, (j < i)%N -> R i j = 0)
    & forall y x, R *m x = usubmx (adjoint Q *m y) <-> solves_normal Phi y x].
