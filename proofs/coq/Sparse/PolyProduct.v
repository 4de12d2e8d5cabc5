(* Sums and products of polynomials in a permutation over the diagonal matrices,
   and the degree of a product of polynomials in the shift. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement DegreeStatement Scaled.
From CircDiag.Sparse Require Import CyclicShift Pattern.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Polynomials.
Variables (F : fieldType) (n : nat).
Implicit Types (D E : nat -> 'M[F]_n) (p : 'S_n).

Lemma poly_inE p j D i k : all_diagonal D ->
  poly_in (perm_mx p) j D i k = \sum_(t < j.+1) D t i i *+ ((p ^+ t)%g i == k).
Proof.
move=> dD; rewrite summxE; apply: eq_bigr => t _.
by rewrite {1}(diag_entries (dD t)) mxpow_perm scaledE.
Qed.

Lemma poly_in_widen P i j D : (i <= j)%N ->
  poly_in P i D = \sum_(k < j.+1) (if (k <= i)%N then D k else 0) *m mxpow P k.
Proof.
move=> ij; rewrite /poly_in (big_ord_widen j.+1 (fun k => D k *m mxpow P k))
  // big_mkcond.
by apply: eq_bigr => k _; rewrite ltnS; case: ifP; rewrite ?mul0mx.
Qed.

Definition product_coef (P : 'M[F]_n) i j D E k :=
  \sum_(a < i.+1) \sum_(b < j.+1 | (a + b)%N == k) D a *m
    (mxpow P a *m E b *m mxpow P^T a).

Lemma mxpow_conj_diag p k (e : 'I_n -> F) :
  mxpow (perm_mx p) k *m diag e *m mxpow (perm_mx p)^T k =
    diag (fun i => e ((p ^+ k)%g i)).
Proof. by rewrite tr_perm_mx !mxpow_perm expgVn -tr_perm_mx conj_diag. Qed.

Lemma product_coef_diagonal p i j D E :
  all_diagonal D -> all_diagonal E ->
    all_diagonal (product_coef (perm_mx p) i j D E).
Proof.
move=> dD dE k; apply: is_diag_sum => a; apply: is_diag_sum => b;
  apply: is_diag_mul => //.
by case/diagP: (dE b) => e ->; rewrite mxpow_conj_diag diag_is_diag.
Qed.

Lemma mul_poly_in p i j D E (P := perm_mx p) :
  poly_in P i D *m poly_in P j E = poly_in P (i + j) (product_coef P i j D E).
Proof.
rewrite /poly_in mulmx_suml; under [RHS]eq_bigr do rewrite mulmx_suml.
rewrite exchange_big; apply: eq_bigr => a _ /=;
  under [RHS]eq_bigr do rewrite mulmx_suml.
rewrite mulmx_sumr (exchange_big_dep xpredT) //; apply: eq_bigr => b _ /=.
have ab : (a + b < (i + j).+1)%N by rewrite ltnS leq_add // -ltnS.
rewrite (big_pred1 (Ordinal ab)) => [|k]; last exact: eq_sym.
by rewrite tr_perm_mx !mxpow_perm -!mulmxA -perm_mxM expgVn expgD mulKg.
Qed.

(* A nonzero coefficient shows in the matrix, which a polynomial of lower degree
   cannot match. *)
Lemma shift_degree_le (A : 'M[F]_n) j k :
  shift_degree A j -> shift_degree A k -> (j <= k)%N.
Proof.
case=> D [dD jn Dj ->] [E [dE kn _ /matrixP e]]; apply: contraNleq Dj => kj.
rewrite (diag_entries (dD j)); apply/eqP/matrixP => i l; rewrite !mxE.
have := e i ((cprev n ^+ j)%g i);
  rewrite shift_perm !poly_inE // big_ord_recr /= eqxx.
have off m (G : nat -> 'M[F]_n) : (m <= j)%N ->
    \sum_(t < m) G t i i *+ ((cprev n ^+ t)%g i == (cprev n ^+ j)%g i) = 0.
  move=> mj; apply: big1 => t _; have tj := leq_trans (ltn_ord t) mj.
  by rewrite cprevX_inj ?(ltn_eqF tj) ?(ltn_trans tj).
by rewrite !off // add0r mulr1n => ->; rewrite mul0rn.
Qed.

End Polynomials.

Theorem polynomial_algebra_holds : polynomial_algebra.
Proof.
move=> F n _ D E i j /is_perm_mxP[p ->] dD dE /=; split=> [|k||].
- rewrite (poly_in_widen _ _ (leq_maxl i j))
    (poly_in_widen _ _ (leq_maxr i j)) -big_split.
  by apply: eq_bigr => k _; rewrite mulmxDl.
- apply/is_diag_mxP => a b ab; rewrite mxE.
  by do 2!case: ifP => _;
    rewrite ?(is_diag_mxP (dD k)) ?(is_diag_mxP (dE k)) // ?mxE addr0.
- exact: mul_poly_in.
exact: product_coef_diagonal.
Qed.

Theorem degree_product_holds : degree_product.
Proof.
move=> F n D E i j dD dE Di Ej ijn unit k; set A := _ *m _.
suff dA : shift_degree A (i + j).
  by split=> [dk|-> //]; apply/eqP;
    rewrite eqn_leq (shift_degree_le dA dk) (shift_degree_le dk dA).
rewrite /A /shift_degree shift_perm mul_poly_in; eexists; split; last by [].
- exact: product_coef_diagonal.
- by [].
(* Only the two leading terms reach the top. *)
rewrite /product_coef big_ord_recr big1 /= => [|a _]; last first.
  by apply: big_pred0 => b; apply: ltn_eqF; rewrite -addSn leq_add // -ltnS.
rewrite add0r (big_pred1 ord_max) => [/=|b]; last exact: eqn_add2l.
rewrite tr_perm_mx !mxpow_perm !mulmxA (can2_eq (mulmxK _) (mulmxKV _))
  ?unitmx_perm // mul0mx.
case: unit => u.
  by rewrite (can2_eq (mulKmx _) (mulKVmx _)) ?mulmx0 // unitmx_mul u
    unitmx_perm.
by rewrite 2?(can2_eq (mulmxK _) (mulmxKV _)) ?mul0mx ?unitmx_perm.
Qed.
