(******************************************************************************)
(* The factorization (1.2) of the paper into 2n - 1 factors:                  *)
(* main_theorem_holds. Theorem 2.10 turns each factor S - D of LinearCurve.v, *)
(* whose D is invertible, into X (I + alpha S) Y. So these products are dense *)
(* too, and they form a polynomial family.                                    *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From CircDiag Require Import ShiftStatement Alpha LinearStatement Families.
From CircDiag Require Import LinearCurve LinearFactors.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section AlphaFactors.
Variables (F : closedFieldType) (m : nat).
Local Notation n := m.+1.
Implicit Types (x alpha : nat -> F) (d : nat -> 'I_n -> F).

Lemma eq_alpha_product k alpha alpha' d d' :
  (forall l, (l < k)%N -> alpha l = alpha' l) ->
  (forall l, (l <= k)%N -> diag (d l) = diag (d' l)) ->
  alpha_product k alpha d = alpha_product k alpha' d'.
Proof.
elim: k => [_ E|k IH Ea Ed] /=; first exact: E.
by rewrite Ea // Ed // IH // => l lk; [apply/Ea/ltnW | apply/Ed/leqW].
Qed.

Lemma linear_to_alpha k d (e : 'I_n -> F) : (forall l i, d l i != 0) ->
  exists alpha d', \prod_(l < k) (shift n - diag (d l)) *m diag e =
  alpha_product k alpha d'.
Proof.
move=> d0; elim: k e => [|k IH] e.
  by exists (fun=> 0), (fun=> e); rewrite big_ord0 mul1mx.
have [i|i|u [a [v]]] := @bidiagonal_dcd F n (fun i => - d k i) (fun=> 1);
  rewrite ?oppr_eq0 ?oner_neq0 //.
have -> : diag (fun=> 1) = 1%:M :> 'M[F]_n.
  by apply/matrixP => i j; rewrite !mxE.
have -> : diag (fun i => - d k i) = - diag (d k).
  by apply/matrixP => i j; rewrite !mxE mulNrn.
rewrite mul1mx addrC big_ord_recr /= => ->; have [alpha [d' E]] := IH u.
exists [eta alpha with k |-> a], [eta d' with k.+1 |-> fun i => v i * e i].
rewrite /= !eqxx (@eq_alpha_product k _ alpha _ d') => [|l lk|l lk] /=;
  rewrite ?ltn_eqF //.
rewrite -E -mulmxE -!mulmxA mulmx_diag; do 3 congr (_ *m _).
by congr diag_mx; apply/rowP => i; rewrite !mxE.
Qed.

(* The first n parameters are the alpha, and the rest are the diagonal
   matrices. *)
Theorem alpha_products_generic :
  generic (fun A : 'M[F]_n => exists alpha d, A = alpha_product m alpha d).
Proof.
pose M k x := alpha_product k x (fun l => @rows_of F m x l.+1).
have fam k : (k <= m)%N -> family (n.+1 * n) (M k).
  elim: k => [_|k IH km]; first by apply: rows_family; nia.
  apply: familyM; last by apply: rows_family; nia.
  apply: familyM (IH (ltnW km)) _; apply: familyD (familyC _ _) _.
  by apply: familyZ (familyC _ _); apply: polyn_var; nia.
apply: generic_sub (family_generic (fam m (leqnn m)) _) _ => [q qM|A [x ->]];
  last by do 2 eexists.
apply: linear_products_dense => _ [d d0 ->]; apply: qM.
have [alpha [d' E]] := linear_to_alpha m (d m) d0;
  rewrite [linear_product _ _]E.
have [x xd] :=
  rows_of_onto (fun l i => if l is l'.+1 then d' l' i else alpha i).
exists x; apply: eq_alpha_product => l lm; last by rewrite xd.
by have /matrixP/(_ (inord l) (inord l)) := xd 0%N;
  rewrite !mxE eqxx /rows_of inordK // ltnW.
Qed.

End AlphaFactors.

Theorem main_theorem_holds : main_theorem.
Proof. by move=> F [|m] // _; rewrite subn1; apply: alpha_products_generic. Qed.
