(******************************************************************************)
(* Theorem 4.3 of the paper: shift_factorization_holds. The products          *)
(* (S - D_0) ... (S - D_(k-1)) D_k form a polynomial family. It is dense for  *)
(* k = n - 1, by LinearCurve.v, and has fewer than n^2 parameters for any     *)
(* smaller k.                                                                 *)
(*   rows_of x l == the entries of D_l, which are the parameters x (l n)      *)
(*                  onwards.                                                  *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From CircDiag Require Import ShiftStatement LinearStatement Families.
From CircDiag Require Import LinearCurve.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section LinearFactors.
Variables (F : closedFieldType) (m : nat).
Local Notation n := m.+1.
Implicit Types (x alpha : nat -> F) (d : nat -> 'I_n -> F).

Definition rows_of x l (i : 'I_n) := x (l * n + i)%N.

Lemma rows_of_onto d : exists x, forall l, diag (rows_of x l) = diag (d l).
Proof.
exists (fun a => d (a %/ n)%N (inZp a)) => l; congr diag_mx; apply/rowP => i.
rewrite !mxE /rows_of divnMDl // divn_small // addn0; congr (d l _).
by apply: val_inj; rewrite /= modnMDl modn_small.
Qed.

Lemma rows_family K l :
  (l.+1 * n <= K)%N -> family K (fun x => diag (rows_of x l)).
Proof.
by move=> lK; apply: family_diag => i; apply: polyn_var; have := ltn_ord i; lia.
Qed.

Lemma linear_factors_family K k : (k * n <= K)%N ->
  family K (fun x => \prod_(l < k) (shift n - diag (rows_of x l))).
Proof.
elim: k => [_|k IH kK].
  by apply: family_ext (familyC _ 1) => x; rewrite big_ord0.
have /IH first_k : (k * n <= K)%N by lia.
have lin :=
  familyD (familyC _ (shift n)) (familyZ (polynC _ (-1)) (rows_family kK)).
by apply: family_ext (familyM first_k lin) => x; rewrite big_ord_recr scaleN1r.
Qed.

Lemma linear_family k :
  family (k.+1 * n) (fun x => linear_product k (rows_of x)).
Proof.
exact: familyM (linear_factors_family (leq_addl n _)) (rows_family (leqnn _)).
Qed.

Lemma linear_member k d :
  members (fun x => linear_product k (rows_of x)) (linear_product k d).
Proof.
have [x xd] := rows_of_onto d; exists x; rewrite /linear_product xd;
  congr (_ *m _).
by apply: eq_bigr => l _; rewrite xd.
Qed.

End LinearFactors.

Theorem shift_factorization_holds : shift_factorization.
Proof.
move=> F [|m] // _; rewrite subn1 /=; split=> [|k km].
  apply: generic_sub (family_generic (@linear_family F m m) _) _
    => [q qM|A [x ->]]; last by eexists.
  by apply: linear_products_dense => _ [d _ ->]; apply/qM/linear_member.
have [|q [q0 qM]] := family_thin (@linear_family F m k).
  by rewrite ltn_pmul2r.
by exists q; split=> // d; apply/qM/linear_member.
Qed.
