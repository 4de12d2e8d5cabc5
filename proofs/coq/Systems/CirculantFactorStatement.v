(******************************************************************************)
(* Section 4 of the paper, where the factors are circulants. Definitions      *)
(* only. Matrices have the size n.+1, which is any size from 1 on. Indices    *)
(* start at 0.                                                                *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Definition doubly_stochastic_mx (R : realFieldType) n (A : 'M[R]_n) : Prop :=
  [/\ forall i j, 0 <= A i j, forall i, \sum_j A i j = 1
    & forall j, \sum_i A i j = 1].

(* (4.9), for the size N = n + 1: I + alpha S is invertible exactly if sigma is
   not zero. Its inverse is then a circulant, with the first row 1,
   (-alpha)^(N-1), ..., -alpha over sigma. *)
Definition circulant_inverse : Prop :=
  forall (F : fieldType) n (alpha : F),
  let N := n.+1 in let B := 1%:M + alpha *: shift N in
  let sigma := 1 + (-1) ^+ n * alpha ^+ N in
  (B \in unitmx <-> sigma != 0) /\
  (sigma != 0 ->
   invmx B = circulant_of N (fun k => (- alpha) ^+ k / sigma) /\
   forall j,
     invmx B 0 j = (if j == 0 then 1 else (- alpha) ^+ (N - j)) / sigma).

(* If the coefficients of p are nonnegative with sum 1, then p(S) is doubly
   stochastic. If its roots -r are real and not positive, p(S) is the product of
   the factors (r I + S) / (1 + r), which are doubly stochastic. *)
Definition doubly_stochastic : Prop :=
  forall (R : realFieldType) n (p : {poly R}),
  (forall k, 0 <= p`_k) -> \sum_(k < size p) p`_k = 1 ->
  let S := shift n.+1 in let pS := \sum_(k < size p) p`_k *: S ^+ k in
  let factor r := (1 + r)^-1 *: (r%:M + S) in
  doubly_stochastic_mx pS /\
  forall rs : seq R, all (fun r => 0 <= r) rs ->
    p = lead_coef p *: \prod_(r <- rs) ('X + r%:P) ->
    pS = \prod_(r <- rs) factor r /\
    forall r, r \in rs -> doubly_stochastic_mx (factor r).
