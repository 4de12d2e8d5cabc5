(******************************************************************************)
(* The rules of differentiation that a sum of squared residuals needs, and    *)
(* Fermat's rule.                                                             *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra ring.
From CircDiag Require Import GradientStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Rules.
Variables (R : realFieldType) (n : nat).
Implicit Types (x g h : 'rV[R]_n) (f r s : 'rV[R]_n -> R).

Lemma norm1_ge0 h : 0 <= norm1 h.
Proof. exact: sumr_ge0. Qed.

Lemma dot_le_norm1 g h : `|\sum_j g 0 j * h 0 j| <= norm1 g * norm1 h.
Proof.
rewrite (le_trans (ler_norm_sum _ _ _)) // mulr_sumr ler_sum // => j _.
by rewrite normrM ler_wpmul2r // /norm1 (bigD1 j) //= ler_addl sumr_ge0.
Qed.

Definition little_o r := forall eps, 0 < eps ->
  exists2 delta, 0 < delta & forall h, norm1 h < delta ->
  `|r h| <= eps * norm1 h.

Lemma eq_little_o r s : little_o r -> r =1 s -> little_o s.
Proof.
by move=> o eq_rs e /o[d d0 le]; exists d => // h; rewrite -eq_rs; apply: le.
Qed.

Lemma little_oD r s : little_o r -> little_o s -> little_o (fun h => r h + s h).
Proof.
move=> or os e e0; have half : 0 < e / 2%:R by rewrite divr_gt0 ?ltr0n.
have [[c c0 le_r] [d d0 le_s]] := (or _ half, os _ half).
exists (Num.min c d) => [|h];
  rewrite lt_minr ?c0 // => /andP[/le_r hr /le_s hs].
rewrite (le_trans (ler_norm_add _ _)) // (le_trans (ler_add hr hs)) // -mulrDl.
by rewrite -mulr2n -[_ *+ 2]mulr_natr divfK ?pnatr_eq0.
Qed.

Lemma little_oZ a r : little_o r -> little_o (fun h => a * r h).
Proof.
move=> o e e0; have [-> | a0] := eqVneq a 0.
  by exists 1 => // h _; rewrite mul0r normr0 mulr_ge0 ?norm1_ge0 ?ltW.
have [|d d0 le] := o (`|a|^-1 * e).
  by rewrite mulr_gt0 // invr_gt0 normr_gt0.
by exists d => // h /le; rewrite normrM -mulrA ler_pdivl_mull ?normr_gt0.
Qed.

Lemma little_o_sum m (r : 'I_m -> 'rV_n -> R) :
  (forall i, little_o (r i)) -> little_o (fun h => \sum_i r i h).
Proof.
move=> o; elim: (index_enum _) => [e e0 | i l IH].
  by exists 1 => // h _; rewrite big_nil normr0 mulr_ge0 ?norm1_ge0 ?ltW.
by apply: eq_little_o (little_oD (o i) IH) _ => h; rewrite big_cons.
Qed.

(* An increment is O(h), so its square is o(h). *)
Lemma little_o_increment f x g :
  has_gradient f x g -> little_o (fun h => (f (x + h) - f x) ^+ 2).
Proof.
move=> /(_ 1 ltr01)[d d0 le] e e0; pose K := 1 + norm1 g.
have K2 : 0 < K ^+ 2 by rewrite exprn_gt0 // ltr_paddr ?norm1_ge0 ?ltr01.
exists (Num.min d (e / K ^+ 2)) => [|h]; rewrite lt_minr ?d0 ?divr_gt0 //.
case/andP=> /le near; rewrite ltr_pdivl_mulr // => /ltW small.
have lip : `|f (x + h) - f x| <= K * norm1 h.
  rewrite -(subrK (\sum_j g 0 j * h 0 j) (_ - f x))
    (le_trans (ler_norm_add _ _)) //.
  by rewrite mulrDl ler_add ?dot_le_norm1.
rewrite normrM (le_trans (ler_pmul _ _ lip lip)) // mulrACA mulrA.
by rewrite ler_wpmul2r ?norm1_ge0 // mulrC.
Qed.

(* A short step against the gradient would lower f. *)
Lemma gradient_at_minimiser f x g :
  has_gradient f x g -> local_minimiser f x -> g = 0.
Proof.
move=> grad [c c0 min]; apply/rowP => j; rewrite mxE;
  apply/eqP/negPn/negP => g0.
have a0 : 0 < `|g 0 j| by rewrite normr_gt0.
have [|d d0 near] := grad (`|g 0 j| / 2%:R); first by rewrite divr_gt0 ?ltr0n.
have [t t0] : exists2 t, 0 < t & t < Num.min c d.
  have /midf_lt[? ?] : 0 < Num.min c d by rewrite lt_minr c0.
  by exists ((0 + Num.min c d) / 2%:R).
rewrite lt_minr => /andP[tc td];
  pose h := \row_k if k == j then - (Num.sg (g 0 j) * t) else 0.
have nh : norm1 h = t.
  rewrite /norm1 (bigD1 j) //= big1 => [|k /negPf kj];
    rewrite mxE ?kj ?normr0 //.
  by rewrite eqxx addr0 normrN normrM normr_sg g0 mul1r gtr0_norm.
have gh : \sum_k g 0 k * h 0 k = - (`|g 0 j| * t).
  rewrite (bigD1 j) //= big1 => [|k /negPf kj]; rewrite mxE ?kj ?mulr0 //.
  by rewrite eqxx addr0 mulrN mulrCA mulrA -normrEsg.
have := near h; rewrite nh gh opprK => /(_ td) /(le_trans (ler_norm _));
  apply/negP.
rewrite -ltNge ltr_paddl ?subr_ge0 ?min ?nh // ltr_pmul2r //.
by have [_] := midf_lt a0; rewrite add0r.
Qed.

End Rules.

Theorem gradient_holds : gradient.
Proof.
move=> R m n y f x g grad cost s.
suff gc : has_gradient cost x (- 2%:R *: s).
  by split=> // /(gradient_at_minimiser gc)/eqP;
    rewrite scaler_eq0 oppr_eq0 pnatr_eq0 => /eqP.
have term i := little_oD (little_o_increment (grad i))
                         (little_oZ (- 2%:R * (y i - f i x)) (grad i)).
apply: eq_little_o (little_o_sum term) _ => h.
have -> : \sum_j (- 2%:R *: s) 0 j * h 0 j =
          \sum_i - 2%:R * (y i - f i x) * \sum_j g i 0 j * h 0 j.
  under [RHS]eq_bigr do rewrite mulr_sumr; rewrite exchange_big;
    apply: eq_bigr => j _.
  by rewrite mxE summxE mulr_sumr mulr_suml; apply: eq_bigr => i _;
    rewrite mxE !mulrA.
by rewrite /cost -!sumrB; apply: eq_bigr => i _; ring.
Qed.
