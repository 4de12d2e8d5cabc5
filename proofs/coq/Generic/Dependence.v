(******************************************************************************)
(* More polynomials than variables are algebraically dependent:               *)
(* algebraic_dependence.                                                      *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From SsrMultinomials Require Import mpoly.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Dependence.
Variable F : fieldType.

Lemma linear_dependence (I J : finType) (M : I -> J -> F) : (#|J| < #|I|)%N ->
  exists2 u : I -> F, exists i, u i != 0 & forall j, \sum_i u i * M i j = 0.
Proof.
move=> JI;
  pose A : 'M_(#|I|, #|J|) := \matrix_(i, j) M (enum_val i) (enum_val j).
have /rowV0Pn[u /sub_kermxP uA /rV0Pn[i ui]] : kermx A != 0.
  by rewrite -mxrank_eq0 mxrank_ker subn_eq0 -ltnNge
    (leq_ltn_trans (rank_leq_col A)).
exists (fun i => u 0 (enum_rank i)) => [|j].
  by exists (enum_val i); rewrite enum_valK.
move/rowP/(_ (enum_rank j)): uA; rewrite !mxE => E; rewrite -[RHS]E.
rewrite [RHS](reindex _ (onW_bij _ (@enum_rank_bij I))) /=.
by apply: eq_bigr => a _; rewrite mxE !enum_rankK.
Qed.

(* For large D, the D^N products of powers below D outnumber the (c D)^K
   monomials that can occur in them. *)
Lemma algebraic_dependence N K (Phi : 'I_N -> {mpoly F[K]}) : (K < N)%N ->
  exists2 q : {mpoly F[N]}, q != 0 & forall x, q.@[fun i => (Phi i).@[x]] = 0.
Proof.
move=> KN; pose s (p : {mpoly F[K]}) := (msize p).+1.
have s1 : s 1 = 2%N by rewrite /s msize1.
have sM p q : (s (p * q)%R <= s p + s q)%N.
  by rewrite /s addnS addSn ltnS msizeM_le.
pose c := (2 + \sum_i (2 + s (Phi i)))%N; pose D := (c ^ K).+1.
pose P (a : {ffun 'I_N -> 'I_D}) := \prod_i Phi i ^+ a i.
have sP a : (s (P a) <= c * D)%N.
  rewrite /P /c; elim/big_rec2: _ => [|i w p _ IH]; first by rewrite s1 /D; lia.
  have sX e : (s (Phi i ^+ e) <= 2 + e * s (Phi i))%N.
    elim: e => [|e le]; rewrite ?s1 // exprS (leq_trans (sM _ _)) //; lia.
  rewrite addnCA mulnDl (leq_trans (sM _ _)) // leq_add //
    (leq_trans (sX _)) //.
  by rewrite mulnDl leq_add ?leq_pmulr // mulnC leq_mul // ltnW.
pose mon L B (a : {ffun 'I_L -> 'I_B}) := [multinom (a i : nat) | i < L].
have [|u [a ua] uP] := linear_dependence
    (fun a (e : {ffun 'I_K -> 'I_(c * D)}) => (P a)@_(mon _ _ e)).
  rewrite !card_ffun !card_ord (leq_trans _ (leq_pexp2l _ KN)) //.
  by rewrite expnMn expnS ltn_pmul2r ?expn_gt0.
exists (\sum_a u a *: 'X_[mon _ _ a]) => [|x].
  apply: contraNneq ua => /(congr1 (mcoeff (mon _ _ a))); rewrite mcoeff0 => <-.
  rewrite raddf_sum (bigD1 a) //= mcoeffZ mcoeffX eqxx mulr1 big1 ?addr0 //
    => e ea.
  rewrite mcoeffZ mcoeffX; case: eqP; rewrite ?mulr0 // => /mnmP E;
    case/eqP: ea.
  by apply/ffunP => i; apply: val_inj; have := E i; rewrite !mnmE.
have Z : \sum_a u a *: P a = 0.
  apply/mpolyP => m; rewrite mcoeff0 raddf_sum /=;
    under eq_bigr do rewrite mcoeffZ.
  have [lt|ge] := ltnP (mdeg m) (c * D); last first.
    apply: big1 => e _; rewrite memN_msupp_eq0 ?mulr0 // msize_mdeg_ge //.
    exact: leq_trans (ltnW (sP e)) ge.
  have mi i : (m i < c * D)%N.
    by apply: leq_ltn_trans lt; rewrite mdegE (bigD1 i) ?leq_addr.
  have -> : m = mon _ _ [ffun i => Ordinal (mi i)].
    by apply/mnmP => i; rewrite mnmE ffunE.
  exact: uP.
rewrite -[RHS](meval0 x) -Z !raddf_sum /=; apply: eq_bigr => e _.
rewrite !mevalZ mevalX rmorph_prod; congr (_ * _); apply: eq_bigr => i _.
by rewrite mnmE rmorphX.
Qed.

End Dependence.
