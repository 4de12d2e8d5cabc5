(* The theorems of Statement.v. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From SsrMultinomials Require Import mpoly.
From CircDiag Require Import Statement Factors Curve Invertible Optimal.
From CircDiag Require Import EveryStatement Every.
Import GRing.Theory.
Local Open Scope ring_scope.

(* The characteristic plays no part. *)
Theorem generic_products (F : closedFieldType) n : (0 < n)%N ->
  exists q : {mpoly F[n * n]}, q <> 0 /\ forall A, value q A <> 0 -> product_of (n + 1) A.
Proof. by move=> n0; apply/open_of_dense/products_dense. Qed.

Theorem conjecture_holds : conjecture.
Proof. by move=> n /ltnW n0 F _; apply: generic_products. Qed.

Theorem conjecture_odd_holds : conjecture_odd.
Proof. by move=> n n2 _; apply: conjecture_holds. Qed.

Theorem invertible_products_holds : invertible_products.
Proof.
move=> F _ [|n] // _ A /eqP dA; have [q [/eqP qn0]] := generic_products F n.+1 isT.
by rewrite !addn1 mul2n -addnn => gen; apply: invertible_of_generic qn0 gen _ dA.
Qed.

Theorem optimality_holds : optimality.
Proof.
move=> F _ [|n] // k n2 kn; have [q /eqP qn0 van] := products_thin F n2.
by exists q; split=> // A /(product_le kn)/van.
Qed.

Theorem every_matrix_holds : every_matrix.
Proof.
move=> F /charf0P F0 [|m] // A _; apply: product_le (every_product A _); first by lia.
by rewrite F0.
Qed.
