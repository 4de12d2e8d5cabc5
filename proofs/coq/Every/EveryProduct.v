(******************************************************************************)
(* Every n x n matrix is a product of 2 floor(n/2) + 13 factors, if the       *)
(* characteristic does not divide n: every_product.                           *)
(*     cost c M <-> M can be appended to a product, at the price of c         *)
(*                  circulants.                                               *)
(*     scale m t == the diagonal matrix T with the entries t^(5 i).           *)
(*   unscale L t == the inverse of the diagonal of T L.                       *)
(*   rescale L t == T L, with its columns scaled to have ones on the          *)
(*                  diagonal.                                                 *)
(*    rate r t q == the factor of step q: t^10, or 0 once the rank r is used  *)
(*                  up.                                                       *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra ring zify.
From CircDiag Require Import Statement Factors Kinds.
From CircDiag Require Import Slot Vanishing Chain Design Pivot.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Every.
Variables (F : closedFieldType) (m : nat).
Local Notation n := m.+1.
Implicit Types (A C L M : 'M[F]_n) (t : F).

(* M can be appended to a product, at the price of c circulants. *)
Definition cost c M := forall k A, product_of (2 * k).+2 A ->
  product_of (2 * (k + c)).+2 (A * M).

Lemma costM c d M M' : cost c M -> cost d M' -> cost (c + d) (M * M').
Proof. by move=> H H' k A /H/H'; rewrite addnA mulrA. Qed.

Lemma cost_diag d : cost 0 (diag_mx d).
Proof.
move=> k _ [A [D [pA kD ->]]]; rewrite addn0; exists A, (D * diag_mx d).
split=> //; last by rewrite !mulmxE mulrA.
apply: (@kindM _ _ (2 * k).+2) => //; rewrite /kind !oddS oddM /=.
by move=> i j /eqP/negbTE ij; rewrite mxE ij.
Qed.

Lemma append_circ k A C : circulant C -> product_of (2 * k) A ->
  product_of (2 * k).+1 (A * C).
Proof. by move=> cC pA; exists A, C; split=> //; rewrite oddS oddM. Qed.

Lemma cost_circ C : circulant C -> cost 1 C.
Proof.
move=> cC k A pA; rewrite addn1; apply: (product_of_le (leqnSn _));
  apply: append_circ => //.
by rewrite mulnS.
Qed.

Lemma cost_twist p c : (forall i, p i != 0) -> cost 1 (twist m p c).
Proof.
move=> p0; pose c' d := (d == 0%N)%:R + c d.
have -> : twist m p c = diag_mx (\row_i p i)
    * \matrix_(i, j) c' ((i + n - j) %% n)%N * diag_mx (\row_i (p i)^-1).
  apply/matrixP => i j; rewrite -!mulmxE mul_mx_diag mul_diag_mx !mxE /c'.
  have -> : ((i + n - j) %% n == 0)%N = (i == j).
    by rewrite cyclic_subE // -[i == j]val_eqE /=;
      have := ltn_ord j; case: ifP; lia.
  rewrite [p i * _]mulrC 2!mulrDl; congr (_ + _).
  by case: eqP => [->|_]; rewrite ?mulfK // !mul0r.
apply: costM (costM (cost_diag _) (cost_circ _)) (cost_diag _).
by exists c' => i j; rewrite mxE.
Qed.

Lemma cost_only_if (c : bool) d M : cost d M -> cost (c * d) (only_if c M).
Proof. by case: c => [|_ k A]; rewrite ?mul1n // addn0 mulr1. Qed.
Arguments cost_only_if c [d M].

(* Two circulants at each end, and one at each even position. *)
Lemma cost_factors e t b k : t != 0 -> (forall i j, b i j != 0) ->
  cost (2 * (0 < k) + k.+1 %/ 2 + 2 * (n < k))
       (\prod_(0 <= q < k) (factors m t b q * step m e t q)).
Proof.
move=> t0 b0; elim: k => [k A|k IH]; first by rewrite big_geq // mulr1 addn0.
have c0 : cost 0 (main_diag m t b).
  by rewrite /main_diag -[1]diag_const_mx -raddfD; apply: cost_diag.
have c1 : cost 1 (minus_ones m t) by apply: cost_twist => _; apply: oner_neq0.
have c2 : cost 1 (sub_diag m t b).
  by apply: cost_twist => i; rewrite prodf_seq_neq0; apply/allP => l _;
    apply: b0.
have c3 : cost 1 (super_diag m t b).
  by apply: cost_twist => i; rewrite invr_eq0 prodf_seq_neq0; apply/allP => l _;
    apply: b0.
have c4 : cost 1 (slot m t b k).
  by apply: cost_twist => i; rewrite !mulf_neq0 ?expf_neq0 // prodf_seq_neq0;
    apply/allP => l _; rewrite /= mulf_neq0 ?invr_eq0.
have := costM IH (costM (costM (costM
  (cost_only_if (k == 0%N) (costM (costM c0 c2) c1))
  (cost_only_if (~~ odd k) c4))
  (cost_only_if (k == n) (costM c3 c1)))
  (cost_diag (\row_i if (k < i)%N then e t k else 1))).
rewrite big_nat_recr; last exact: leq0n.
set c := (_ + _)%N; set c' := (_ + _)%N; suff -> : c = c' by apply.
by rewrite /c /c'; clear; lia.
Qed.

Definition scale t : 'M[F]_n := diag_mx (\row_i t ^+ (5 * i)).
Definition unscale L t : 'M[F]_n := diag_mx (\row_i (L i i * t ^+ (5 * i))^-1).
Definition rescale L t := scale t * L * unscale L t.

Lemma rescale_near1 N L i j : lower L -> L \in unitmx ->
  bigO N 5 (fun x => (rescale L (x 0%N) - 1) i j).
Proof.
move=> lL /(lower_unit lL) L0.
have E t : (rescale L t - 1) i j =
    t ^+ (5 * i) / t ^+ (5 * j) * (L i j / L j j) - (i == j)%:R.
  by rewrite /rescale -!mulmxE mul_mx_diag mul_diag_mx !mxE invfM
    [_^-1 * _]mulrC mulrACA.
case: (ltngtP i j) => [ij|ij|/val_inj ij].
- apply: bigO_ext (bigO0 _ _ _) => x _.
  by rewrite E lL // -val_eqE /= ltn_eqF // mul0r mulr0 subr0.
- apply: bigO_ext
    (bigOM (bigOX F N (5 * i - 5 * j)) (bigOC N (L i j / L j j)) _) => [x t0|];
    last by lia.
  by rewrite E -val_eqE /= gtn_eqF // subr0 expfB //; lia.
apply: bigO_ext (bigO0 _ _ _) => x t0.
by rewrite E ij eqxx !divff ?expf_neq0 // mulr1 subrr.
Qed.

Definition rate r t q := t ^+ 10 * (q.+1 < r)%N%:R.

(* The steps multiply to T E_r T. *)
Lemma all_steps r t : (0 < r)%N -> \prod_(0 <= q < n.+1) step m (rate r) t q =
  scale t * rank_diag F m r * scale t.
Proof.
move=> r0; suff -> k : \prod_(0 <= q < k) step m (rate r) t q
    = diag_mx (\row_i (t ^+ (10 * minn i k) * (minn i k < r)%N%:R)).
  rewrite -!mulmxE !mulmx_diag; congr diag_mx; apply/rowP => i; rewrite !mxE.
  by rewrite (minn_idPl (leqW (ltnW (ltn_ord i)))) mulrAC -exprD -mulnDl.
elim: k => [|k IH].
  by rewrite big_geq //; apply/matrixP => i j; rewrite !mxE minn0 r0 mulr1.
rewrite big_nat_recr //= IH -mulmxE mulmx_diag; congr diag_mx; apply/rowP => i;
  rewrite !mxE.
case: ifP => ki; last by rewrite mulr1 (_ : minn i k = minn i k.+1) //; lia.
rewrite (minn_idPr ki) (minn_idPr (ltnW ki)) mulrACA -exprD -mulnSr -natrM.
by congr (_ * _%:R); lia.
Qed.

(* Stated for variables, since congr on the real factors takes minutes. *)
Lemma prod_ends (X Y : 'M[F]_n) (f s : nat -> 'M[F]_n) : s n = 1 ->
  \prod_(0 <= q < n.+1) (only_if (q == 0%N) X * f q * only_if (q == n) Y * s q)
  = X * \prod_(0 <= q < n.+1) (f q * s q) * Y.
Proof.
move=> s1; rewrite !(big_nat_recr n) // !(big_ltn (ltn0Sn m)) s1
  /only_if !eqxx /= !mulr1 mul1r !mulrA.
rewrite (@eq_big_nat _ _ _ _ _ _ (fun q => f q * s q)) // => q /andP[q0 qn].
by rewrite (gtn_eqF q0) (ltn_eqF qn) mulr1 mul1r.
Qed.

(* With L C A C' U = E_r, the chain gives a short product M between the rescaled
   L and U that equals T L C A C' U T. Cancelling T L and U T leaves C A C' = M,
   up to diagonal factors. *)
Theorem every_product A : n%:R != 0 :> F -> product_of (2 * (n %/ 2) + 13) A.
Proof.
move=> n0; have start C : circulant C -> product_of (2 * 0).+2 C.
  by move=> cC; apply: (product_of_le (leqnSn _)); rewrite -[C]mul1r;
    apply: append_circ.
have [/eqP|r0] := posnP (\rank A).
  rewrite mxrank_eq0 => /eqP->; apply: product_of_le (start _ _); first by lia.
  by exists (fun=> 0) => i j; rewrite mxE.
have [C [C' [L [U [[cC cC'] lL lU [uC uC' uL uU] E]]]]] := no_pivoting n0 A.
pose U' t := (rescale U^T t)^T; pose G := all_factors (rescale L) U'.
apply: product_stable => no;
  apply: (@chain_cancels F m (rate (\rank A)) _ G) => [N l|N b B i j|].
- exact: bigOM (bigOX _ _ 10) (bigOC _ _) _.
- apply: visible_sum => // k l; first exact: rescale_near1.
  apply: bigO_ext (rescale_near1 N l k lU _) => [x _|];
    last by rewrite unitmx_tr.
  by rewrite /U'; move: (rescale _ _) => M; rewrite !mxE eq_sym.
case=> t [b [t0 b0]]; rewrite all_steps // -E.
have := @cost_factors (rate (\rank A)) t b n.+1 t0 b0;
  set M := \prod_(_ <= _ < _) _ => cM.
have -> : \prod_(0 <= q < n.+1) (G t b q * step m (rate (\rank A)) t q) =
    rescale L t * M * U' t.
  apply: prod_ends.
  by apply/matrixP => i j; rewrite !mxE ltnNge ltnW.
have uT : scale t \in unitmx.
  by rewrite unitmxE det_diag unitfE; apply/prodf_neq0 => i _;
    rewrite mxE expf_neq0.
rewrite /U' /rescale -!mulmxE !trmx_mul trmxK !tr_diag_mx -/(scale t)
  -/(unscale U^T t) !mulmxE.
rewrite !mulrA => /(mulIr uT)/(mulIr uU);
  rewrite -!mulrA => /(mulrI uT)/(mulrI uL) AE.
apply: no; have -> : A = C^-1 * (unscale L t * (M * unscale U^T t)) * C'^-1.
  by rewrite AE mulKr // mulrK.
rewrite (_ : _ + 13 = (2 * (n %/ 2 + 6)).+1)%N; last by lia.
apply: append_circ; first exact: (@kindV _ _ 1%N).
have := costM (cost_diag _) (costM cM (cost_diag _))
  (start _ (@kindV _ _ 1%N _ uC cC)).
by move=> H; apply: product_of_le (H _ _); lia.
Qed.

End Every.
