(******************************************************************************)
(* The theorems of ComplexStatement.v. R[i] is algebraically closed and has   *)
(* characteristic 0. A polynomial is continuous, and has finitely many roots  *)
(* on a line through one of its non-roots.                                    *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From SsrMultinomials Require Import mpoly.
From mathcomp Require Import complex.
From CircDiag Require Import Statement ComplexStatement Chevalley.
From CircDiag Require Import RankCriterion Main.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Nonroots.
Variables (C : numClosedFieldType) (N : nat).
Implicit Types (p q : {mpoly C[N]}) (v w : 'I_N -> C).

Lemma mpoly_lipschitz q v : exists2 L, 0 <= L & forall e w, 0 <= e -> e <= 1 ->
  (forall a, `|w a - v a| <= e) -> `|q.@[w] - q.@[v]| <= L * e.
Proof.
elim/mpoly_ring_ind: q => [c|a|p q [L L0 pL] [M M0 qM]|p q [L L0 pL] [M M0 qM]].
- by exists 0 => // e w _ _ _; rewrite !mevalC subrr normr0 mul0r.
- by exists 1 => // e w _ _ wv; rewrite !mevalXU mul1r.
- exists (L + M) => [|e w e0 e1 wv]; first exact: addr_ge0.
  by rewrite !mevalD opprD addrACA mulrDl
    (le_trans (ler_norm_add _ _)) // ler_add ?pL ?qM.
exists ((M + `|q.@[v]|) * L + `|p.@[v]| * M) => [|e w e0 e1 wv].
  by rewrite !(addr_ge0, mulr_ge0).
rewrite !mevalM -[p.@[w] * _](subrK (p.@[v] * q.@[w])) -addrA -mulrBl
  -mulrBr mulrC.
rewrite (le_trans (ler_norm_add _ _)) // !normrM mulrDl -!mulrA ler_add
  ?ler_pmul ?pL ?qM //.
rewrite -[q.@[w]](subrK q.@[v]) (le_trans (ler_norm_add _ _)) // ler_add2r.
by rewrite (le_trans (qM e w _ _ _)) // ler_pimulr.
Qed.

Lemma small_multiple (L c : C) :
  0 <= L -> 0 < c -> exists e, [/\ 0 < e, e <= 1 & L * e < c].
Proof.
move=> L0 c0; have s0 : 0 < L + c by rewrite ltr_paddl.
exists (c / (L + c));
  rewrite divr_gt0 // mulrA ler_pdivr_mulr // ltr_pdivr_mulr //.
by rewrite mul1r ler_addr mulrC ltr_pmul2l // ltr_addl.
Qed.

Lemma nonroots_open q v : q.@[v] != 0 ->
  exists2 e, 0 < e & forall w, (forall a, `|w a - v a| < e) -> q.@[w] != 0.
Proof.
rewrite -normr_gt0 => qv; have [L L0 qL] := mpoly_lipschitz q v.
have [e [e0 e1 Le]] := small_multiple L0 qv; exists e => // w wv.
have := le_lt_trans (qL e w (ltW e0) e1 (fun a => ltW (wv a))) Le.
by apply: contraTneq => ->; rewrite sub0r normrN ltxx.
Qed.

Lemma small_nonroot (y : {poly C}) e : y != 0 -> 0 < e -> exists2 t, `|t| <= e &
  ~~ root y t.
Proof.
move=> y0 e0; pose s := mkseq (fun k => e / k.+1%:R) (size y).
have /allPn[_ /mapP[k _ ->] yk] : ~~ all (root y) s.
  apply: contra y0 => ys; apply/eqP/(roots_geq_poly_eq0 ys);
    last by rewrite size_mkseq.
  by apply: mkseq_uniq => k l /(mulfI (lt0r_neq0 e0))/invr_inj/eqP;
    rewrite eqr_nat => /eqP[].
exists (e / k.+1%:R) => //.
by rewrite gtr0_norm ?divr_gt0 ?ler_pdivr_mulr ?ler_pmulr ?ltr0n ?ler1n.
Qed.

Lemma nonroots_dense q v e : q != 0 -> 0 < e ->
  exists2 w, forall a, `|w a - v a| < e & q.@[w] != 0.
Proof.
move=> /mpoly_nonroot[u qu] e0; pose d a := u a - v a;
  have [y _ yE] := mpoly_on_line v d q.
have [r [r0 _ re]] := small_multiple
  (sumr_ge0 (index_enum _) (fun a (_ : true) => normr_ge0 (d a))) e0.
have [|t tr] := @small_nonroot ((q.@[v])%:P + y) r _ r0.
  apply: contraNneq qu => /(congr1 (horner^~ 1));
    rewrite hornerD !hornerC -yE => <-.
  by apply/eqP/meval_eq => a; rewrite mul1r addrC subrK.
rewrite rootE hornerD hornerC -yE => qt; eexists; last exact: qt.
move=> a /=; rewrite addrC addKr normrM mulrC (le_lt_trans _ re) // ler_pmul //.
by rewrite (bigD1 a) //= ler_addl sumr_ge0.
Qed.

End Nonroots.

Theorem zariski_open_dense_holds : zariski_open_dense.
Proof.
move=> R m n q /eqP q0; split=> [A /eqP/nonroots_open[e e0 qe]|A e e0].
  by exists e => // B AB; apply/eqP/qe => ij; case/mxvec_indexP: ij => i j;
    rewrite !mxvecE.
have [w wA /eqP qw] := nonroots_dense (mxvec A 0) q0 e0.
exists (vec_mx (\row_a w a)) => [i j|]; first by rewrite !mxE -[A i j]mxvecE.
by rewrite vec_mxK (@meval_eq _ _ _ w) // => a; rewrite mxE.
Qed.

Theorem conjecture_complex_holds : conjecture_complex.
Proof.
move=> R n n2; have [q [q0 qP]] :=
  conjecture_holds n n2 [closedFieldType of R[i]] (@char_num _).
by eexists; [apply: zariski_open_dense_holds q0 | apply: qP].
Qed.

Theorem every_matrix_complex_holds : every_matrix_complex.
Proof.
by move=> R;
  apply: (every_matrix_holds [closedFieldType of R[i]] (@char_num _)).
Qed.

Theorem rank_criterion_complex_holds : rank_criterion_complex.
Proof.
move=> R m k f x
  /(@rank_criterion_holds [closedFieldType of R[i]])[q [/eqP q0 qf]].
exists (fun y : 'rV_k => q.@[y 0] != 0) => [|y /eqP/qf //].
split=> [y /nonroots_open[e e0 qe]|y e e0].
  by exists e => // z yz; apply/qe/yz.
have [w wy qw] := nonroots_dense (y 0) q0 e0; exists (\row_a w a) => [i j|].
  by rewrite ord1 mxE.
by rewrite (@meval_eq _ _ _ w) // => a; rewrite mxE.
Qed.
