(******************************************************************************)
(* The lecture notes on interpolation: the Vandermonde matrix, and Algorithms *)
(* 1 and 2. Definitions only. An array is a function on nat, of which the     *)
(* entries 0 to n - 1 are used.                                               *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Interpolation.
Variable F : fieldType.

Definition distinct_nodes n (x : nat -> F) : Prop :=
  forall i j, (i < j < n)%N -> x i != x j.

Definition vandermonde n (x : nat -> F) : 'M[F]_n := \matrix_(i, j) x i ^+ j.

(* The array a after the assignment a[i] := v. *)
Definition assign (a : nat -> F) i v : nat -> F :=
  fun j => if j == i then v else a j.

(* Loops that change an array in place: i runs from lo up to hi - 1, or from
   hi - 1 down to lo. *)
Definition for_up lo hi (body : nat -> (nat -> F) -> nat -> F) (a : nat -> F) :=
  foldl (fun a i => body i a) a (index_iota lo hi).

Definition for_down lo hi (body : nat -> (nat -> F) -> nat -> F)
    (a : nat -> F) :=
  foldl (fun a i => body i a) a (rev (index_iota lo hi)).

(* For k = 0 to n - 2, for i = n - 1 down to k + 1:
   C_i := (C_i - C_(i-1)) / (x_i - x_(i-k-1)). *)
Definition algorithm1 n (x y : nat -> F) : nat -> F :=
  for_up 0 n.-1 (fun k =>
    for_down k.+1 n (fun i C =>
      assign C i ((C i - C i.-1) / (x i - x (i - k.+1)%N)))) y.

(* For k = n - 2 down to 0, for i = k to n - 2: a_i := a_i - x_k a_(i+1). *)
Definition algorithm2 n (x C : nat -> F) : nat -> F :=
  for_down 0 n.-1 (fun k =>
    for_up k n.-1 (fun i a => assign a i (a i - x k * a i.+1))) C.

(* The value at t of the Newton form with the coefficients C_0 to C_(n-1). *)
Definition newton_form n (x C : nat -> F) (t : F) : F :=
  \sum_(k < n) C k * \prod_(i < k) (t - x i).

End Interpolation.

(* The determinant is the product of the differences of the nodes, so the matrix
   is nonsingular exactly for distinct nodes. Then just one polynomial of degree
   below n interpolates. *)
Definition vandermonde_determinant : Prop :=
  forall (F : fieldType) n (t : nat -> F),
  [/\ \det (vandermonde n t) = \prod_(j < n) \prod_(i < j) (t j - t i),
      vandermonde n t \in unitmx <-> distinct_nodes n t
    & distinct_nodes n t -> forall y : nat -> F,
      exists! p : {poly F},
        (size p <= n)%N /\ forall i, (i < n)%N -> p.[t i] = y i].

(* For distinct nodes, Algorithm 1 gives the coefficients of the Newton form
   that interpolates. Coefficients interpolate exactly if they obey the explicit
   recursion. *)
Definition divided_differences : Prop :=
  forall (F : fieldType) n (x y : nat -> F), distinct_nodes n x ->
  let interpolates C := forall j, (j < n)%N -> newton_form n x C (x j) = y j in
  interpolates (algorithm1 n x y) /\
  forall C, interpolates C <->
    forall k, (k < n)%N ->
    C k = (y k - newton_form k x C (x k)) / \prod_(i < k) (x k - x i).

(* For distinct nodes, Algorithm 1 followed by Algorithm 2 gives the one
   solution of the Vandermonde system. *)
Definition bjorck_pereyra : Prop :=
  forall (F : fieldType) n (x y : nat -> F), distinct_nodes n x ->
  forall a : 'cV[F]_n,
  vandermonde n x *m a = \col_i y i <->
  a = \col_i algorithm2 n x (algorithm1 n x y) i.
