(* Lemma 4.2 of the paper, in its Zariski form.  Definitions only. *)
From mathcomp Require Import all_ssreflect all_algebra.
From SsrMultinomials Require Import mpoly.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Maps.
Variables (R : comRingType) (m k : nat) (f : 'I_k -> {mpoly R[m]}).

(* The derivative at x of the map from R^m to R^k with the components f i. *)
Definition jacobian (x : 'I_m -> R) : 'M[R]_(k, m) :=
  \matrix_(i, a) (mderiv a (f i)).@[x].

(* The image of the map holds every point at which some nonzero polynomial q
   does not vanish. *)
Definition image_contains_open : Prop :=
  exists q : {mpoly R[k]}, q <> 0 /\
    forall y, q.@[y] <> 0 -> exists x, forall i, y i = (f i).@[x].

End Maps.

(* Over an algebraically closed field, a polynomial map to F^k whose derivative
   has rank k at one point has an image that contains a nonempty Zariski-open
   set. *)
Definition rank_criterion : Prop :=
  forall (F : closedFieldType) m k (f : 'I_k -> {mpoly F[m]}) (x : 'I_m -> F),
  \rank (jacobian f x) = k -> image_contains_open f.

(* For a map with integer coefficients, it is enough that the rank is k modulo a
   prime, at an integer point. The conclusion is over any algebraically closed
   field of characteristic 0. *)
Definition rank_criterion_mod_p : Prop :=
  forall m k (f : 'I_k -> {mpoly int[m]}) (x : 'I_m -> int) p, prime p ->
  \rank (map_mx intr (jacobian f x) : 'M['F_p]_(k, m)) = k ->
  forall F : closedFieldType, [char F] =i pred0 ->
  image_contains_open (fun i => map_mpoly intr (f i) : {mpoly F[m]}).
