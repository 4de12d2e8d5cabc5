(******************************************************************************)
(* The hypotheses of the statements about section 4 can be met, at every      *)
(* size, and the systems of equations can both hold and fail.                 *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra ring.
From CircDiag Require Import ShiftStatement LinearFactorStatement.
From CircDiag Require Import RecursionStatement CirculantFactor CyclicBand.
From CircDiag Require Import FactorSystem Recursion Tridiagonal.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Examples.
Variables (K : numFieldType) (n : nat).
Local Notation N := n.+2.
Local Notation S := (shift N : 'M[K]_N).

(* Any factors have a right side in (4.4), and D1 may be invertible. *)
Lemma linear_factor_example d0 j e : let D1 := diag (fun=> 1) in
  D1 \in unitmx /\ exists f, (diag d0 + D1 *m S) *m band j e = band j.+1 f.
Proof.
by split; [rewrite diag_one unitmx1 | rewrite linear_mul_band; eexists].
Qed.

(* For x = 0, the system asks for a zero diagonal. *)
Lemma factor_system_example j (A : 'M[K]_N) :
  solves_factor_system j A (fun=> 0) <-> forall c, A c c = 0.
Proof.
suff eqn c : \sum_(k < j.+1) A (c + k%:R) c * \prod_(l < k) 0 = A c c.
  by split=> eqs c; [rewrite -eqn; apply: eqs | rewrite eqn].
rewrite big_ord_recl big_ord0 mulr1 addr0 big1 ?addr0 // => k _.
by rewrite lift0 big_ord_recl mul0r mulr0.
Qed.

Lemma circulant_inverse_example :
  1%:M + 2%:R *: S \in unitmx /\ 1%:M + (-1) *: S \notin unitmx.
Proof.
split; last first.
  apply/negP => /linear_unitP.
  by rewrite (exprS _ n.+1) mulN1r mulrN -expr2 sqrr_sign subrr eqxx.
apply/linear_unitP; rewrite addr_eq0; apply/eqP => /(congr1 Num.norm)/esym/eqP.
by rewrite normrN normrMsign normrX normr1 normr_nat pexpr_eq1 // pnatr_eq1.
Qed.

(* With alpha = 2, d = 1 and A = I + 2 S, the right side of (4.8) is I. *)
Lemma direct_route_example : let B := 1%:M + 2%:R *: S in
  forall i c, (S ^+ n.+1) i c = 1 -> (invmx B *m diag (fun=> 1) *m B) i c = 0.
Proof.
apply/last_diagonalP => c; rewrite diag_one mulmx1 mulVmx.
  by rewrite mxE natr_last -subr_eq0 addrC addKr oppr_eq0 oner_eq0.
by case: circulant_inverse_example.
Qed.

Lemma doubly_stochastic_example (r : K) : 0 <= r ->
  let p := (r + 1)^-1 *: ('X + r%:P) in
  [/\ forall k, 0 <= p`_k, \sum_(k < size p) p`_k = 1
    & p = lead_coef p *: \prod_(s <- [:: r]) ('X + s%:P)].
Proof.
move=> r0 p; have pos : 0 < r + 1 by rewrite ltr_paddl ?ltr01.
have lead1 : lead_coef ('X + r%:P) = 1.
  by rewrite lead_coefDl ?lead_coefX // size_polyX size_polyC; case: eqP.
split=> [k||];
    last by rewrite big_seq1 lead_coefZ lead1 mulr1.
  rewrite coefZ coefD coefX coefC mulr_ge0 ?invr_ge0 ?(ltW pos) //.
  by rewrite addr_ge0 ?ler0n //; case: ifP.
transitivity p.[1].
  by rewrite horner_coef; apply: eq_bigr => k _; rewrite expr1n mulr1.
by rewrite hornerZ hornerD hornerX hornerC (addrC 1) mulVf ?gt_eqF.
Qed.

(* For a = (1, 1, 1) and b = (1, 1, 2), the system (4.2) has no solution. *)
Lemma no_solution_example (x : nat -> K) :
  ~ solves_recursion (fun=> 1) (nth 0 [:: 1; 1; 2%:R]) 3 x.
Proof.
set a := fun=> _; set b := nth _ _; have [_ roots _] := recursion_holds 3%N a b.
case/roots; rewrite root_eliminant -subr_eq0 (_ : _ - _ = 1) ?oner_eq0 //.
by rewrite /linear /slope /offset /a /b /=; ring.
Qed.

(* Factors whose x and p have no zero. *)
Lemma tridiagonal_example : let one (i : 'I_n.+3) : K := 1 in
  (1%:M + diag one *m shift _) *m (diag one + diag one *m (shift _)^T) =
  periodic one (fun=> 2%:R) one.
Proof. by apply/unit_factorsP => i; rewrite mulr1. Qed.

End Examples.

Lemma two_solutions_example (C : numClosedFieldType) n :
  two_solutions (fun=> 2%:R : C) (fun=> 3%:R) n.+1.
Proof. exact/generic_two_solutions/(genericity_example (@char_num C)). Qed.
