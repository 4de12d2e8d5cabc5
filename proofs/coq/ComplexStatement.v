(* The two main theorems, and Lemma 4.2, over the complex numbers R[i] of a real
   closed field R, such as the real numbers, and with the usual topology.
   Definitions only.  In R[i], 0 < e says that e is real and positive. *)
From mathcomp Require Import all_ssreflect all_algebra.
From SsrMultinomials Require Import mpoly.
From mathcomp Require Import complex.
From CircDiag Require Import Statement RankStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Topology.
Variables (R : rcfType) (m n : nat).

(* Each entry of B is closer than e to that of A. *)
Definition close (e : R[i]) (A B : 'M[R[i]]_(m, n)) : Prop :=
  forall i j, `|B i j - A i j| < e.

(* The set G is open, and it is dense. *)
Definition open_dense (G : 'M[R[i]]_(m, n) -> Prop) : Prop :=
  (forall A, G A -> exists2 e, 0 < e & forall B, close e A B -> G B) /\
  (forall A e, 0 < e -> exists2 B, close e A B & G B).

End Topology.

(* Conjecture 1: the products of n + 1 factors contain a dense open set of
   complex matrices. *)
Definition conjecture_complex : Prop :=
  forall (R : rcfType) n, (2 <= n)%N ->
  exists2 G : 'M[R[i]]_n -> Prop, open_dense G &
    forall A, G A -> product_of (n + 1) A.

(* Every complex n x n matrix is a product of n + 13 factors. *)
Definition every_matrix_complex : Prop :=
  forall (R : rcfType) n (A : 'M[R[i]]_n), (0 < n)%N -> product_of (n + 13) A.

(* The complex matrices, or vectors, at which a nonzero polynomial does not
   vanish form a dense open set in the usual topology. *)
Definition zariski_open_dense : Prop :=
  forall (R : rcfType) m n (q : {mpoly (R[i])[m * n]}), q <> 0 ->
  open_dense (fun A : 'M[R[i]]_(m, n) => q.@[mxvec A 0] <> 0).

(* If the derivative of a polynomial map to C^k has rank k at one point, then
   its image contains a dense open set. *)
Definition rank_criterion_complex : Prop :=
  forall (R : rcfType) m k (f : 'I_k -> {mpoly (R[i])[m]}) x,
  \rank (jacobian f x) = k -> exists2 G : 'rV[R[i]]_k -> Prop, open_dense G &
    forall y, G y -> exists z, forall i, y 0 i = (f i).@[z].
