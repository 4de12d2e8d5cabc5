(******************************************************************************)
(* The theorems of RankStatement.v. If the derivative of f at x is onto, then *)
(* the image of f holds, for every b, a curve f(x) + t b + O(t^2). So it is   *)
(* dense by dense_of_limits, with all weights 1, and Chevalley's theorem does *)
(* the rest.                                                                  *)
(* We also prove mpoly_ring_ind, an induction over sums and products, and     *)
(* mpoly_on_line, Taylor's formula to first order.                            *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From SsrMultinomials Require Import mpoly.
From mathcomp Require Import ring.
From CircDiag Require Import RankStatement Leading Chevalley.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma mpoly_ring_ind (R : comRingType) m (P : {mpoly R[m]} -> Prop) :
  (forall c, P c%:MP) -> (forall a, P 'X_a) ->
  (forall p q, P p -> P q -> P (p + q)) ->
  (forall p q, P p -> P q -> P (p * q)) ->
  forall p, P p.
Proof.
move=> PC PX PD PM; elim/mpolyind=> [|c e p _ _ Pp]; first by rewrite -mpolyC0.
rewrite -mul_mpolyC mpolyXE_id; apply/PD/Pp/PM => //.
apply: big_ind => // [|a _]; first exact: (PC 1).
by elim: (e a) => [|k IH]; [apply: (PC 1) | rewrite exprS; apply: PM].
Qed.

Lemma mderiv_var (R : comRingType) m (a b : 'I_m) :
  mderiv a 'X_b = (b == a)%:R :> {mpoly R[m]}.
Proof.
rewrite mderivX mnm1E; case: eqP => [->|_]; rewrite ?scale0r // scale1r.
by rewrite -[X in (X - _)%MM]add0m addmK mpolyX0.
Qed.

Lemma mpoly_on_line (F : fieldType) m (x u : 'I_m -> F) (p : {mpoly F[m]}) :
  exists2 y, lowest 1 (\sum_a (mderiv a p).@[x] * u a) y &
    forall t, p.@[fun a => x a + t * u a] = p.@[x] + y.[t].
Proof.
elim/mpoly_ring_ind: p => [c|b|p q [y Ly Ey] [z Lz Ez]|p q [y Ly Ey] [z Lz Ez]].
- exists 0 => [|t]; last by rewrite !mevalC horner0 addr0.
  by rewrite big1 => [|a _]; [apply: lowest0 | rewrite mderivC meval0 mul0r].
- exists ((u b)%:P * 'X^1) => [|t];
    last by rewrite !mevalXU hornerCM hornerXn mulrC.
  rewrite (bigD1 b) //= big1 => [|a /negbTE ab];
    last by rewrite mderiv_var eq_sym ab meval0 mul0r.
  by rewrite mderiv_var eqxx meval1 mul1r addr0; apply: lowestX.
- exists (y + z) => [|t]; last by rewrite !mevalD Ey Ez hornerD addrACA.
  by under eq_bigr do rewrite mderivD mevalD mulrDl; rewrite big_split;
    apply: lowestD.
exists ((q.@[x])%:P * y + (p.@[x])%:P * z + y * z) => [|t]; last first.
  rewrite !mevalM Ey Ez !hornerD !hornerM !hornerC.
  by move: (p.@[x]) (q.@[x]) (y.[t]) (z.[t]) => a b c d; ring.
have := lowestD (lowestD (lowestM (lowestC q.@[x]) Ly)
    (lowestM (lowestC p.@[x]) Lz)) (lowest_lt (lowestM Ly Lz) (ltnSn 1)).
congr lowest; rewrite addr0 !mulr_sumr -big_split; apply: eq_bigr => a _ /=.
by rewrite mderivM mevalD !mevalM mulrDl !mulrA [q.@[x] * _]mulrC.
Qed.

Theorem rank_criterion_holds : rank_criterion.
Proof.
move=> F m k f x /eqP/row_freeP[B JB].
have [q qf|q /eqP q0 qf] := @chevalley F _ _ f;
  last by exists q; split=> // y /eqP/qf.
pose q' := q \mPo [tuple ((f i).@[x])%:MP + 'X_i | i < k].
have q'E v : q'.@[v] = q.@[fun i => (f i).@[x] + v i].
  by rewrite comp_mpoly_meval; apply: meval_eq => i;
    rewrite tnth_mktuple mevalD mevalC mevalXU.
suff q'0 : q' = 0.
  apply: mpoly_eq0 => v;
    have := q'E (fun i => v i - (f i).@[x]); rewrite q'0 meval0 => ->.
  by apply: meval_eq => i; rewrite addrC subrK.
apply: (@dense_of_limits _ _ (fun v => q'.@[v] = 0) (fun=> 1%N)) => // b _.
pose u := B *m \col_i b i.
have /fin_all_exists2[y Ly Ey] i := mpoly_on_line x (u^~ 0) (f i).
exists y => [i|t _];
  last by rewrite q'E -(qf (fun a => x a + t * u a 0)); apply: meval_eq.
have -> : b i = (jacobian f x *m u) i 0 by rewrite mulmxA JB mul1mx mxE.
by rewrite mxE; under eq_bigr do rewrite mxE.
Qed.

Lemma map_jacobian (R S : comRingType) (h : {rmorphism R -> S}) m k
    (f : 'I_k -> {mpoly R[m]}) x :
  jacobian (fun i => map_mpoly h (f i)) (h \o x) = map_mx h (jacobian f x).
Proof.
apply/matrixP => i a; rewrite !mxE.
have -> : mderiv a (map_mpoly h (f i)) = map_mpoly h (mderiv a (f i)).
  by apply/mpolyP => e; rewrite !(mcoeff_mderiv, mcoeff_map_mpoly) raddfMn.
elim/mpoly_ring_ind: (mderiv a _) => [c|b|p q Ep Eq|p q Ep Eq].
- by rewrite map_mpolyC !mevalC.
- by rewrite map_mpolyX !mevalXU.
- by rewrite !rmorphD /= Ep Eq.
by rewrite !rmorphM /= Ep Eq.
Qed.

(* A minor that is nonzero modulo p is a nonzero integer. *)
Theorem rank_criterion_mod_p_holds : rank_criterion_mod_p.
Proof.
move=> m k f x p _ rk F F0; apply: (@rank_criterion_holds F _ _ _ (intr \o x)).
rewrite map_jacobian; move: (jacobian f x) rk => J;
  rewrite -mxrank_tr map_trmx => /eqP full.
have := fullrowsub_unit full; move: (fullrankfun full) => g.
rewrite -map_mxsub unitmxE det_map_mx unitfE => minor.
have {}minor : \det (rowsub g J^T) != 0 by apply: contraNneq minor => ->.
apply/eqP; rewrite eqn_leq rank_leq_row -mxrank_tr map_trmx /=.
apply: leq_trans (mxrankS (rowsub_sub g _)); rewrite mxrank_unit //.
rewrite -map_mxsub unitmxE det_map_mx unitfE /=.
by case: (\det _) minor => d;
  rewrite ?NegzE ?mulrNz ?oppr_eq0 -pmulrn ((charf0P _).1 F0).
Qed.
