(******************************************************************************)
(* The theorems of Statement.v and EveryStatement.v. The folder Generic       *)
(* proves Conjecture 1, and the folder Every the bound n + 13; they share     *)
(* tools, but neither theorem uses the other.                                 *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From CircDiag Require Import Statement EveryStatement Kinds Families Factors.
From CircDiag Require Import Curve Invertible Optimal EveryProduct.
Import GRing.Theory.
Local Open Scope ring_scope.

(* The characteristic plays no part. *)
Theorem generic_products (F : closedFieldType) n :
  (0 < n)%N -> generic (@product_of F n (n + 1)).
Proof. by move=> n0; apply/products_generic/products_dense. Qed.

Theorem conjecture_holds : conjecture.
Proof. by move=> n /ltnW n0 F _; apply: generic_products. Qed.

Theorem conjecture_odd_holds : conjecture_odd.
Proof. by move=> n n2 _; apply: conjecture_holds. Qed.

Theorem invertible_products_holds : invertible_products.
Proof.
move=> F _ [|n] // _ A /eqP; rewrite -unitfE -unitmxE.
case/(quotient_of_generic (generic_products F n.+1 isT))=> X [Y []].
by rewrite !addn1 mul2n -addnn => pX pY _ uY ->; apply: product_div.
Qed.

Theorem optimality_holds : optimality.
Proof.
move=> F _ [|n] // k n2 kn; apply: thin_sub (products_thin F n2) _ => A.
exact: product_of_le.
Qed.

Theorem every_matrix_holds : every_matrix.
Proof.
move=> F /charf0P F0 [|m] // A _; apply: product_of_le (every_product A _).
  by lia.
by rewrite F0.
Qed.
