(******************************************************************************)
(* Householder's reflection, real and complex, and least squares by the QR    *)
(* factorization.                                                             *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra ring.
From CircDiag Require Import LeastSquaresStatement NormalEquations.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* What the real and the complex reflection share: w stands for the adjoint of
   v. *)
Section RankOne.
Variables (F : fieldType) (m : nat) (v : 'cV[F]_m) (w : 'rV[F]_m).
Let P := 1%:M - (2%:R / (w *m v) 0 0) *: (v *m w).

Lemma rank_one_apply (u : 'cV_m) :
  P *m u = u - (2%:R / (w *m v) 0 0 * (w *m u) 0 0) *: v.
Proof.
by rewrite mulmxBl mul1mx -scalemxAl -mulmxA
  {1}[w *m u]mx11_scalar mul_mx_scalar scalerA.
Qed.

Hypothesis wv : (w *m v) 0 0 != 0.

Lemma rank_one_opp : P *m v = - v.
Proof. by rewrite rank_one_apply divfK // scaler_nat mulr2n opprD addNKr. Qed.

Lemma rank_one_involutive : P *m P = 1%:M.
Proof.
by rewrite {2}/P mulmxBr mulmx1
  -scalemxAr mulmxA rank_one_opp mulNmx scalerN opprK subrK.
Qed.

End RankOne.

Theorem householder_holds : householder.
Proof.
move=> R m v v0 P e1.
have dotE (a b : 'cV[R]_m.+1) : dot a b = \sum_i a i 0 * b i 0.
  by rewrite /dot mxE; apply: eq_bigr => i _; rewrite mxE.
have vv : dot v v != 0.
  apply: contra v0; rewrite dotE => /eqP v0; apply/eqP/colP => i; apply/eqP.
  by rewrite mxE -sqrf_eq0; apply/eqP/(psumr_eq0P _ v0) => // j _;
    apply: sqr_ge0.
split=> [||u vu|x a norm_a def_v]; last 3 first.
- exact: rank_one_opp.
- by rewrite rank_one_apply -/(dot v u) vu mulr0 scale0r subr0.
- have xx : dot x x = a ^+ 2.
    rewrite -real_normK ?num_real // norm_a sqr_sqrtr // dotE.
    by apply: sumr_ge0 => i _; apply: sqr_ge0.
  have half : 2%:R * dot v x = dot v v.
    have tail (i : 'I_m) : v (lift 0 i) 0 = x (lift 0 i) 0.
      by rewrite def_v !mxE mulr0 addr0.
    move: xx; rewrite !dotE !big_ord_recl => /(canRL (addKr _)) xx.
    under eq_bigr do rewrite tail; under [in RHS]eq_bigr do rewrite tail.
    by rewrite xx def_v !mxE /=; ring.
  rewrite rank_one_apply -/(dot v x) -/(dot v v) mulrAC half divff // scale1r.
  by rewrite def_v opprD addNKr scaleNr.
have -> : P^T = P by rewrite linearB /= trmx1 linearZ /= trmx_mul trmxK.
exact: rank_one_involutive.
Qed.

Section QR.
Variables (C : numClosedFieldType) (m : nat).
Implicit Types v x : 'cV[C]_m.

Lemma adjoint_reflection v :
  adjoint (complex_reflection v) = complex_reflection v.
Proof.
rewrite adjointE map_mxB map_mx1 map_mxZ linearB /= trmx1 linearZ /=
  -adjointE adjointM adjointK.
by rewrite geC0_conj // divr_ge0 ?ler0n ?sqnorm_ge0.
Qed.

Lemma reflection_involutive v :
  v != 0 -> complex_reflection v *m complex_reflection v = 1%:M.
Proof.
by rewrite -sqnorm_eq0 /complex_reflection sqnormE; apply: rank_one_involutive.
Qed.

Lemma reflection_entry n v (B : 'M_(m, n)) i c :
  (complex_reflection v *m B) i c =
  B i c - 2%:R / sqnorm v * (\sum_l (v l 0)^* * B l c) * v i 0.
Proof.
rewrite mulmxBl mul1mx -scalemxAl -mulmxA !mxE big_ord1 mxE
  [v i 0 * _]mulrC mulrA.
by under eq_bigr do rewrite mxE.
Qed.

(* Add to entry j the norm of x, with the phase of that entry, so that nothing
   cancels. *)
Lemma reflection_clears x j : exists v,
  [/\ v != 0, forall i, i != j -> v i 0 = x i 0 & forall i, i != j ->
    2%:R / sqnorm v * (\sum_l (v l 0)^* * x l 0) * v i 0 = x i 0].
Proof.
have [-> | x0] := eqVneq x 0.
  exists (delta_mx j 0); split=> [|i /negPf ij|i /negPf ij];
    rewrite ?mxE ?ij ?mulr0 //.
  by apply/cV0Pn; exists j; rewrite mxE !eqxx oner_neq0.
have [u uu xj] : exists2 u, u^* * u = 1 & x j 0 = `|x j 0| * u.
  have [-> | nz] := eqVneq (x j 0) 0.
    by exists 1; rewrite ?rmorph1 ?normr0 mulr1.
  exists (x j 0 / `|x j 0|); last by rewrite mulrC divfK ?normr_eq0.
  by rewrite -normCKC normf_div normr_id divff ?expr1n ?normr_eq0.
pose s := sqrtC (sqnorm x); pose a := `|x j 0|; rewrite -/a in xj.
have s_gt0 : 0 < s by rewrite sqrtC_gt0 lt_def sqnorm_eq0 x0 sqnorm_ge0.
have as_gt0 : 0 < a + s by rewrite ltr_paddl ?normr_ge0.
pose v := \col_i if i == j then (a + s) * u else x i 0.
have vx i : i != j -> v i 0 = x i 0 by rewrite mxE => /negPf->.
have rest : \sum_(i | i != j) `|x i 0| ^+ 2 = s ^+ 2 - a ^+ 2.
  by rewrite sqrtCK /sqnorm [in RHS](bigD1 j) //= addrC addKr.
have vv : sqnorm v = 2%:R * (s * (a + s)).
  rewrite /sqnorm (bigD1 j) //=; under eq_bigr => i ij do rewrite vx //.
  by rewrite rest mxE eqxx normrM exprMn (normCKC u) uu gtr0_norm //; ring.
have vv0 : sqnorm v != 0 by rewrite vv gt_eqF // !mulr_gt0 ?ltr0n.
exists v; split=> // [|i ij]; first by rewrite -sqnorm_eq0.
suff -> : \sum_l (v l 0)^* * x l 0 =
  s * (a + s) by rewrite (mulrAC 2%:R) -vv divff // mul1r vx.
rewrite (bigD1 j) //=; under eq_bigr => l lj do rewrite vx // -normCKC.
by rewrite rest mxE eqxx xj rmorphM /= mulrACA uu geC0_conj ?ltW //; ring.
Qed.

Lemma reflections_triangularize n (Phi : 'M[C]_(m, n)) j : (j <= n <= m)%N ->
  exists vs : seq 'cV_m, let Q :=
  foldl (fun Q v => Q *m complex_reflection v) 1%:M vs in
  [/\ size vs = j, 0 \notin vs, adjoint Q *m Q = 1%:M
    & forall (i : 'I_m) (c : 'I_n), (c < j)%N -> (c < i)%N ->
    (adjoint Q *m Phi) i c = 0].
Proof.
case/andP=> + le_nm; elim: j => [_|j IH lt_jn].
  by exists [::]; split; rewrite //= adjoint1 mulmx1.
have [vs /= []] := IH (ltnW lt_jn); set Q := foldl _ _ vs;
  set B := _ *m Phi => sz nz QQ B0.
pose jn := Ordinal lt_jn; pose jm := widen_ord le_nm jn.
have [v [v0 vx clears]] :=
  reflection_clears (\col_i if (j <= i)%N then B i jn else 0) jm.
have v_top (l : 'I_m) : (l < j)%N -> v l 0 = 0.
  by move=> lt; rewrite vx -?val_eqE /= ?ltn_eqF // mxE leqNgt lt.
exists (rcons vs v);
  rewrite -cats1 foldl_cat cats1 /= -/Q adjointM adjoint_reflection.
split=> [|||i c]; first by rewrite size_rcons sz.
- by rewrite mem_rcons inE negb_or eq_sym v0.
- by rewrite mulmxA -(mulmxA _ _ Q) QQ mulmx1 reflection_involutive.
rewrite -mulmxA -/B reflection_entry ltnS leq_eqVlt => /predU1P[cj | cj] ci.
  have -> : c = jn by apply: val_inj.
  rewrite cj in ci; have /clears : i != jm by rewrite -val_eqE /= gtn_eqF.
  rewrite [RHS]mxE (ltnW ci) => <-; apply/eqP; rewrite subr_eq0; apply/eqP.
  congr (_ * _ * _); apply: eq_bigr => l _; rewrite [X in _ * X = _]mxE.
  by case: leqP => // /v_top->; rewrite rmorph0 !mul0r.
rewrite B0 // big1 ?mulr0 ?mul0r ?subr0 // => l _.
by case: (ltnP l j) => [/v_top-> | jl];
  rewrite ?rmorph0 ?mul0r // B0 ?mulr0 ?(leq_trans cj).
Qed.

End QR.

Theorem qr_least_squares_holds : qr_least_squares.
Proof.
move=> C n k Phi full;
    have [|vs /= []] := @reflections_triangularize _ _ _ Phi n.
  by rewrite leqnn leq_addr.
set Q := foldl _ _ vs => sz nz QQ B0; pose R := usubmx (adjoint Q *m Phi).
have QPhi : adjoint Q *m Phi = col_mx R 0.
  rewrite -[LHS]vsubmxK; congr col_mx; apply/matrixP => i c.
  by rewrite mxE B0 ?mxE //= ltn_addr.
have eqPhi : Phi = Q *m col_mx R 0 by rewrite -QPhi mulmxA (mulmx1C QQ) mul1mx.
have rankR : \rank R = n.
  apply/eqP; rewrite eqn_leq rank_leq_row -{1}full eqPhi.
  by rewrite (leq_trans (mxrankM_maxr _ _)) // rank_col_mx0.
exists vs, R; rewrite -/Q; split=> // [|y x].
  by split=> [|i j ji];
    [rewrite -row_free_unit /row_free rankR | rewrite mxE B0].
have unitR : adjoint R \in unitmx.
  by rewrite -row_free_unit /row_free rank_adjoint rankR.
have apply_adj (z : 'cV_(n + k)) : adjoint Phi *m z =
    adjoint R *m usubmx (adjoint Q *m z).
  rewrite eqPhi adjointM -mulmxA
    -{1}[adjoint Q *m z]vsubmxK adjointE map_col_mx tr_col_mx.
  by rewrite mul_row_col -!adjointE adjoint0 mul0mx addr0.
rewrite /solves_normal -mulmxA !apply_adj mulmxA QPhi mul_col_mx col_mxKu.
by split=> [-> | /(can_inj (mulKmx unitR))].
Qed.
