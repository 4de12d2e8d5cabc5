(* Every matrix is a product of n + 13 factors. *)
From mathcomp Require Import all_ssreflect all_algebra ring zify.
From SsrMultinomials Require Import mpoly.
From CircDiag Require Import Statement EveryStatement Chevalley Factors Invertible.
From CircDiag Require Import Slot Hensel Chain Design Pivot.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(* The first-order theory decides whether a matrix is a product. *)
Lemma product_stable (F : closedFieldType) n k (A : 'M[F]_n) :
  ~ ~ product_of k A -> product_of k A.
Proof.
pose X := mxvec (prodx n (var F (k * n)) k) 0.
have [P _ /(_ (mxvec A 0)) PP] := formula_settled (n * n) (image_formula X).
move=> H; have /PP/image_formulaP[x Ax] : P (mxvec A 0).
  apply/negPn/negP => /negP no; apply: H => /product_ofP[x E]; apply/no/PP/image_formulaP.
  exists (fun a => x a) => i; rewrite E (mxvec_map (meval _)) map_prodx.
  by congr (mxvec _ 0 i); apply: eq_prodx => a /(meval_var x).
apply/product_ofP; exists (meval x \o var F (k * n)); rewrite -map_prodx.
by apply/(can_inj mxvecK)/rowP => i; rewrite Ax (mxvec_map (meval _)).
Qed.

Section Every.
Variables (F : closedFieldType) (m : nat).
Local Notation n := m.+1.
Implicit Types (A C L M : 'M[F]_n) (t : F).

(* M can be appended to a product, at the price of c circulants. *)
Definition cost c M := forall k A, product_of (2 * k).+2 A -> product_of (2 * (k + c)).+2 (A * M).

Lemma costM c d M M' : cost c M -> cost d M' -> cost (c + d) (M * M').
Proof. by move=> H H' k A /H/H'; rewrite addnA mulrA. Qed.

Lemma cost_diag d : cost 0 (diag_mx d).
Proof.
move=> k _ [A [D [pA kD ->]]]; rewrite addn0; exists A, (D * diag_mx d).
split=> //; last by rewrite !mulmxE mulrA.
apply: (@kindM _ _ (2 * k).+2) => //; rewrite /kind !oddS oddM /=.
by move=> i j /eqP/negbTE ij; rewrite mxE ij.
Qed.

Lemma append_circ k A C : circulant C -> product_of (2 * k) A -> product_of (2 * k).+1 (A * C).
Proof. by move=> cC pA; exists A, C; split=> //; rewrite oddS oddM. Qed.

Lemma cost_circ C : circulant C -> cost 1 C.
Proof.
move=> cC k A pA; rewrite addn1; apply: (product_le (leqnSn _)); apply: append_circ => //.
by rewrite mulnS.
Qed.

Lemma cost_twist p c : (forall i, p i != 0) -> cost 1 (twist m p c).
Proof.
move=> p0; pose c' d := (d == 0%N)%:R + c d.
have -> : twist m p c = diag_mx (\row_i p i) * \matrix_(i, j) c' ((i + n - j) %% n)%N
    * diag_mx (\row_i (p i)^-1).
  apply/matrixP => i j; rewrite -!mulmxE mul_mx_diag mul_diag_mx !mxE /c'.
  have -> : ((i + n - j) %% n == 0)%N = (i == j).
    by rewrite diffE // -[i == j]val_eqE /=; have := ltn_ord j; case: ifP; lia.
  rewrite [p i * _]mulrC 2!mulrDl; congr (_ + _).
  by case: eqP => [->|_]; rewrite ?mulfK // !mul0r.
apply: costM (costM (cost_diag _) (cost_circ _)) (cost_diag _).
by exists c' => i j; rewrite mxE.
Qed.

Lemma cost_at (c : bool) d M : cost d M -> cost (c * d) (at0 c M).
Proof. by case: c => [|_ k A]; rewrite ?mul1n // addn0 mulr1. Qed.
Arguments cost_at c [d M].

Lemma cost_factors e t b k : t != 0 -> (forall i j, b i j != 0) ->
  cost (2 * (0 < k) + k.+1 %/ 2 + 2 * (n < k))
       (\prod_(0 <= q < k) (factors m t b q * step m e t q)).
Proof.
move=> t0 b0; elim: k => [k A|k IH]; first by rewrite big_geq // mulr1 addn0.
have c0 : cost 0 (maind m t b) by rewrite /maind -[1]diag_const_mx -raddfD; apply: cost_diag.
have c1 : cost 1 (back m t) by apply: cost_twist => _; apply: oner_neq0.
have c2 : cost 1 (subd m t b).
  by apply: cost_twist => i; rewrite prodf_seq_neq0; apply/allP => l _; apply: b0.
have c3 : cost 1 (supd m t b).
  by apply: cost_twist => i; rewrite invr_eq0 prodf_seq_neq0; apply/allP => l _; apply: b0.
have c4 : cost 1 (slot m t b k).
  by apply: cost_twist => i; rewrite !mulf_neq0 ?expf_neq0 // prodf_seq_neq0;
    apply/allP => l _; rewrite /= mulf_neq0 ?invr_eq0.
have := costM IH (costM (costM (costM (cost_at (k == 0%N) (costM (costM c0 c2) c1))
  (cost_at (~~ odd k) c4)) (cost_at (k == n) (costM c3 c1)))
  (cost_diag (\row_i if (k < i)%N then e t k else 1))).
rewrite big_nat_recr; last exact: leq0n.
set c := (_ + _)%N; set c' := (_ + _)%N; suff -> : c = c' by apply.
by rewrite /c /c'; clear; lia.
Qed.

Definition scale t : 'M[F]_n := diag_mx (\row_i t ^+ (5 * i)).
Definition unscale L t : 'M[F]_n := diag_mx (\row_i (L i i * t ^+ (5 * i))^-1).
Definition flat L t := scale t * L * unscale L t.

Lemma flat_small N L i j : lower L -> L \in unitmx ->
  ord N 5 (fun x => (flat L (x 0%N) - 1) i j).
Proof.
move=> lL /(lower_unit lL) L0.
have E t : (flat L t - 1) i j = t ^+ (5 * i) / t ^+ (5 * j) * (L i j / L j j) - (i == j)%:R.
  by rewrite /flat -!mulmxE mul_mx_diag mul_diag_mx !mxE invfM [_^-1 * _]mulrC mulrACA.
case: (ltngtP i j) => [ij|ij|/val_inj ij].
- apply: ord_ext (ord_zero _ _ _) => x _.
  by rewrite E lL // -val_eqE /= ltn_eqF // mul0r mulr0 subr0.
- apply: ord_ext (ordM (ordX F N (5 * i - 5 * j)) (ordC N (L i j / L j j)) _) => [x t0|]; last by lia.
  by rewrite E -val_eqE /= gtn_eqF // subr0 expfB //; lia.
apply: ord_ext (ord_zero _ _ _) => x t0.
by rewrite E ij eqxx !divff ?expf_neq0 // mulr1 subrr.
Qed.

Definition rate r t q := t ^+ 10 * (q.+1 < r)%N%:R.

Lemma all_steps r t : (0 < r)%N ->
  \prod_(0 <= q < n.+1) step m (rate r) t q = scale t * front F m r * scale t.
Proof.
move=> r0; suff -> k : \prod_(0 <= q < k) step m (rate r) t q
    = diag_mx (\row_i (t ^+ (10 * minn i k) * (minn i k < r)%N%:R)).
  rewrite -!mulmxE !mulmx_diag; congr diag_mx; apply/rowP => i; rewrite !mxE.
  by rewrite (minn_idPl (leqW (ltnW (ltn_ord i)))) mulrAC -exprD -mulnDl.
elim: k => [|k IH].
  by rewrite big_geq //; apply/matrixP => i j; rewrite !mxE minn0 r0 mulr1.
rewrite big_nat_recr //= IH -mulmxE mulmx_diag; congr diag_mx; apply/rowP => i; rewrite !mxE.
case: ifP => ki; last by rewrite mulr1 (_ : minn i k = minn i k.+1) //; lia.
rewrite (minn_idPr ki) (minn_idPr (ltnW ki)) mulrACA -exprD -mulnSr -natrM.
by congr (_ * _%:R); lia.
Qed.

Lemma prod_ends (X Y : 'M[F]_n) (f s : nat -> 'M[F]_n) : s n = 1 ->
  \prod_(0 <= q < n.+1) (at0 (q == 0%N) X * f q * at0 (q == n) Y * s q)
  = X * \prod_(0 <= q < n.+1) (f q * s q) * Y.
Proof.
move=> s1; rewrite !(big_nat_recr n) // !(big_ltn (ltn0Sn m)) s1 /at0 !eqxx /= !mulr1 mul1r !mulrA.
rewrite (@eq_big_nat _ _ _ _ _ _ (fun q => f q * s q)) // => q /andP[q0 qn].
by rewrite (gtn_eqF q0) (ltn_eqF qn) mulr1 mul1r.
Qed.

Theorem every_product A : n%:R != 0 :> F -> product_of (2 * (n %/ 2) + 13) A.
Proof.
move=> n0; have start C : circulant C -> product_of (2 * 0).+2 C.
  by move=> cC; apply: (product_le (leqnSn _)); rewrite -[C]mul1r; apply: append_circ.
have [/eqP|r0] := posnP (\rank A).
  rewrite mxrank_eq0 => /eqP->; apply: product_le (start _ _); first by lia.
  by exists (fun=> 0) => i j; rewrite mxE.
have [C [C' [L [U [[cC cC'] lL lU [uC uC' uL uU] E]]]]] := pivot n0 A.
pose U' t := (flat U^T t)^T; pose G := all_factors (flat L) U'.
apply: product_stable => no; apply: (@chain F m (rate (\rank A)) _ G) => [N l|N b B i j|].
- exact: ordM (ordX _ _ 10) (ordC _ _) _.
- apply: design => // k l; first exact: flat_small.
  apply: ord_ext (flat_small N l k lU _) => [x _|]; last by rewrite unitmx_tr.
  by rewrite /U'; move: (flat _ _) => M; rewrite !mxE eq_sym.
case=> t [b [t0 b0]]; rewrite all_steps // -E.
have := @cost_factors (rate (\rank A)) t b n.+1 t0 b0; set M := \prod_(_ <= _ < _) _ => cM.
have -> : \prod_(0 <= q < n.+1) (G t b q * step m (rate (\rank A)) t q) = flat L t * M * U' t.
  apply: prod_ends.
  by apply/matrixP => i j; rewrite !mxE ltnNge ltnW.
have uT : scale t \in unitmx.
  by rewrite unitmxE det_diag unitfE; apply/prodf_neq0 => i _; rewrite mxE expf_neq0.
rewrite /U' /flat -!mulmxE !trmx_mul trmxK !tr_diag_mx -/(scale t) -/(unscale U^T t) !mulmxE.
rewrite !mulrA => /(mulIr uT)/(mulIr uU); rewrite -!mulrA => /(mulrI uT)/(mulrI uL) AE.
apply: no; have -> : A = C^-1 * (unscale L t * (M * unscale U^T t)) * C'^-1.
  by rewrite AE mulKr // mulrK.
rewrite (_ : _ + 13 = (2 * (n %/ 2 + 6)).+1)%N; last by lia.
apply: append_circ; first exact: (@kindV _ _ 1%N).
have := costM (cost_diag _) (costM cM (cost_diag _)) (start _ (@kindV _ _ 1%N _ uC cC)).
by move=> H; apply: product_le (H _ _); lia.
Qed.

End Every.
