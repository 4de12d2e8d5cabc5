(******************************************************************************)
(* Section 4 of the paper: splitting off one linear factor. Definitions only. *)
(* Matrices have the size n.+2, which is any size from 2 on. Their indices    *)
(* start at 0, and form the ring of integers modulo that size, in which k%:R  *)
(* is the natural number k.                                                   *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* The polynomial equations that the paper derives from (4.7), one for each
   column c. *)
Definition solves_factor_system (K : fieldType) n j
    (A : 'M[K]_n.+2) (x : 'I_n.+2 -> K) : Prop :=
  forall c, \sum_(k < j.+1) A (c + k%:R) c * \prod_(l < k) x (c + l%:R) = 0.

(* For any size from 2 on, the identity (4.4) separates into the equations
   (4.5). An invertible D1 is redundant. *)
Definition linear_factor : Prop :=
  forall (K : fieldType) n j (d0 d1 : 'I_n.+2 -> K) (e f : nat -> 'I_n.+2 -> K),
  (1 <= j < n.+2)%N ->
  let S := shift n.+2 in let D0 := diag d0 in let D1 := diag d1 in
  let E k := diag (e k) in let F k := diag (f k) in
  ((D0 + D1 *m S) *m poly_in S j.-1 E = poly_in S j F <->
   [/\ D0 *m E 0%N = F 0%N,
       D1 *m (S *m E j.-1 *m S^T) = F j
     & forall k, (k < j.-1)%N ->
       D0 *m E k.+1 + D1 *m (S *m E k *m S^T) = F k.+1]) /\
  (D1 \in unitmx -> let G := S^T *m D1 *m S in
   [/\ is_diag_mx G, G \in unitmx & D0 + D1 *m S = (S + D0 *m invmx G) *m G]).

(* For any size from 2 on, the identity (4.7) can be solved for diagonal E_k
   exactly if x solves the polynomial equations. The E_k are then given by
   substitution. *)
Definition factor_system : Prop :=
  forall (K : fieldType) n j (x : 'I_n.+2 -> K) (f : nat -> 'I_n.+2 -> K),
  (1 <= j < n.+2)%N ->
  let S := shift n.+2 in let D := diag x in
  let F k := diag (f k) in let A := poly_in S j F in
  let identity e := (S - D) *m poly_in S j.-1 (fun k => diag (e k)) = A in
  ((exists e, identity e) <-> solves_factor_system j A x) /\
  forall e, identity e -> let E k := diag (e k) in
    E j.-1 = S^T *m F j *m S /\
    forall k, (k < j.-1)%N -> E k = S^T *m (F k.+1 + D *m E k.+1) *m S.

(* Let R be the right side of (4.8). It has the form of the left side exactly if
   it vanishes where S^(N-1) has its ones. These are N equations, linear in d
   and of degree N - 1 in alpha. If alpha and the d_i are not zero, they are
   those of (4.7) for x_i = - d_(i+1) / (alpha d_i). *)
Definition direct_route : Prop :=
  forall (K : fieldType) n (A : 'M[K]_n.+2) (alpha : K) (d : 'I_n.+2 -> K),
  let N := n.+2 in let S := shift N in 1%:M + alpha *: S \in unitmx ->
  let R := invmx (1%:M + alpha *: S) *m diag d *m A in
  let vanishes := forall i c, (S ^+ N.-1) i c = 1 -> R i c = 0 in
  [/\ vanishes <-> exists e, poly_in S N.-2 (fun k => diag (e k)) = R,
      vanishes <-> forall c,
        \sum_(k < N) (- alpha) ^+ (N.-1 - k) * d (c + k%:R) * A (c + k%:R) c = 0
    & alpha != 0 -> (forall i, d i != 0) ->
      vanishes <->
        solves_factor_system N.-1 A (fun i => - d (i + 1) / (alpha * d i))].
