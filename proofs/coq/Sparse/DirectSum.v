(* Direct sums of square blocks: determinants, inverses and permutation
   matrices.  Every permutation matrix is conjugate to a direct sum of cyclic
   shifts.
     shifts F s == the direct sum of the cyclic shifts of sizes s. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement CycleFormStatement Scaled.
From CircDiag.Sparse Require Import CyclicShift Pattern.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma block_size_gt0 s t :
  0%N \notin s -> (t < size s)%N -> (0 < block_size s t)%N.
Proof.
by move=> s0 /(mem_nth 0%N) ts; rewrite lt0n; apply: contraNneq s0 => <-.
Qed.

Section Blocks.
Variable F : fieldType.

Definition shifts s : 'M[F]_(sumn s) :=
  stack s (fun t => shift (block_size s t)).

Lemma shifts_cons m s : shifts (m :: s) = block_mx (shift m) 0 0 (shifts s).
Proof. by []. Qed.

Lemma direct_sumE s B : direct_sum (sumn s) s B = stack s B :> 'M[F]__.
Proof. exact: conform_mx_id. Qed.

Lemma mul_block_diag m n (A A' : 'M[F]_m) (B B' : 'M[F]_n) :
  block_mx A 0 0 B *m block_mx A' 0 0 B' = block_mx (A *m A') 0 0 (B *m B').
Proof. by rewrite mulmx_block !mulmx0 !mul0mx !addr0 add0r. Qed.

Lemma diag_split m n (a : 'I_(m + n) -> F) :
  diag a = block_mx (diag (fun i => a (lshift n i))) 0 0
    (diag (fun i => a (rshift m i))).
Proof.
rewrite -diag_mx_row -[LHS]/(diag_mx _) -[\row_i a i]hsubmxK.
by congr (diag_mx (row_mx _ _)); apply/rowP => i; rewrite !mxE.
Qed.

Lemma det_stack s B : \det (stack s B) = \prod_(t < size s) \det (B t) :> F.
Proof.
elim: s B => [|m s IH] B; first by rewrite det_mx00 big_ord0.
by rewrite /= det_ublock IH big_ord_recl.
Qed.

Lemma invmx_stack s (B : forall t, 'M[F]_(block_size s t)) :
  stack s B \in unitmx -> invmx (stack s B) = stack s (fun t => invmx (B t)).
Proof.
elim: s B => [|m s IH] B /= uB; first exact: flatmx0.
by rewrite invmx_block_diag // IH //; move: uB;
  rewrite block_diag_mx_unit => /andP[].
Qed.

Lemma is_perm_mx_rows n (A : 'M[F]_n) :
  is_perm_mx A <->
    A \in unitmx /\ forall i j k, A i j != 0 -> A i k = (j == k)%:R.
Proof.
split=> [/is_perm_mxP[p ->]|[/unitmx_transversal[p nz] e]].
  by split=> [|i j k]; rewrite ?unitmx_perm // !perm_mxE natrb_neq0 => /eqP ->.
by apply/is_perm_mxP; exists p; apply/matrixP => i j;
  rewrite perm_mxE (e _ _ _ (nz i)).
Qed.

Lemma is_perm_mx_block m n (A : 'M[F]_m) (B : 'M[F]_n) :
  is_perm_mx (block_mx A 0 0 B) = is_perm_mx A && is_perm_mx B.
Proof.
apply/idP/andP
  => [/is_perm_mx_rows[]|[/is_perm_mx_rows[uA eA] /is_perm_mx_rows[uB eB]]].
  rewrite block_diag_mx_unit => /andP[uA uB] e; split; apply/is_perm_mx_rows;
    split=> // i j k.
    by have := e (lshift n i) (lshift n j) (lshift n k);
      rewrite !block_mxEul eq_shift.
  by have := e (rshift m i) (rshift m j) (rshift m k);
    rewrite !block_mxEdr eq_shift.
apply/is_perm_mx_rows; split=> [|i j k]; first by rewrite block_diag_mx_unit uA.
case: (split_ordP i) => i' ->; case: (split_ordP j) => j' ->;
  case: (split_ordP k) => k' ->;
  rewrite ?block_mxEul ?block_mxEur ?block_mxEdl ?block_mxEdr ?mxE ?eqxx
    ?eq_shift //.
  exact: eA.
exact: eB.
Qed.

Lemma shifts_is_perm s : is_perm_mx (shifts s).
Proof.
elim: s => [|m s IH];
  last by rewrite shifts_cons is_perm_mx_block shift_is_perm.
by rewrite [shifts _]flatmx0 -(flatmx0 1%:M) is_perm_mx1.
Qed.

Lemma shifts_diag0 s : (forall i, shifts s i i = 0) <-> 1%N \notin s.
Proof.
elim: s => [|m s IH]; first by split=> // _ [].
rewrite shifts_cons inE negb_or; split=> [d0|/andP[m1 /IH d0] i].
  apply/andP; split;
    last by apply/IH => i; have := d0 (rshift m i); rewrite block_mxEdr.
  apply/eqP => m1; subst m; have /eqP := d0 (lshift _ ord0).
  by rewrite block_mxEul mxE oner_eq0.
case: (split_ordP i) => j ->;
  rewrite ?block_mxEdr // block_mxEul shift_perm perm_mxE.
by rewrite cprev_fixed eq_sym (negPf m1).
Qed.

(* List the points of an invariant set orbit by orbit. *)
Lemma orbits_as_shifts (T : finType) (f : T -> T) (X : {set T}) :
  injective f -> fclosed f X ->
  exists s (e : 'I_(sumn s) -> T),
  [/\ block_sizes #|X| s, injective e, forall i, e i \in X
    & forall i j, shifts s i j = (e i == f (e j))%:R].
Proof.
move=> fI; have [k] := ubnP #|X|; elim: k X => // k IH X Xk fX.
have [->|[x xX]] := set_0Vmem X.
  by exists [::], (tnth [tuple]); rewrite cards0; split=> // -[].
pose m := fingraph.order f x; pose O := [set y | fconnect f x y].
have fO y : (f y \in O) = (y \in O) by rewrite !inE -same_fconnect1_r.
have OX : O \subset X
  by apply/subsetP => y; rewrite inE => /(closed_connect fX) <-.
have cX : (m + #|X :\: O|)%N = #|X|
  by rewrite -(cardsID O X) (setIidPr OX) [#|O|]cardsE.
have [|y _ /eqP <-|s [e [[s0 sX] eI eX eE]]] := IH (X :\: O).
- by rewrite -ltnS (leq_trans _ Xk) // ltnS -cX -add1n leq_add2r
    fingraph.order_gt0.
- by rewrite !in_setD fO (fX y (f y)) /=.
have inO i : iter i f x \in O by rewrite inE fconnect_iter.
have out i y : y \in O -> (y == e i) = false.
  by move=> yO; apply: contraTF (eX i) => /eqP <-; rewrite in_setD yO.
have iterI i j : (i < m -> j < m -> (iter i f x == iter j f x) = (i == j))%N.
  by move=> im jm; rewrite -(nth_traject f im) -(nth_traject f jm) nth_uniq
    ?size_traject ?orbit_uniq.
pose e' (i : 'I_(m + sumn s)) :=
  match split i with inl j => iter j f x | inr j => e j end.
have eL i : e' (lshift _ i) = iter i f x by rewrite /e' (unsplitK (inl _ i)).
have eR i : e' (rshift _ i) = e i by rewrite /e' (unsplitK (inr _ i)).
exists (m :: s), e'; split=> [|i j /eqP|i|i j].
- by split; rewrite /= ?sX // inE negb_or eq_sym -lt0n fingraph.order_gt0.
- case: (split_ordP i) => i' ->; case: (split_ordP j) => j' ->; rewrite ?eL ?eR.
  + by rewrite iterI // => /eqP/val_inj ->.
  + by rewrite out.
  + by rewrite eq_sym out.
  by move/eqP/eI ->.
- case: (split_ordP i) => j ->; rewrite ?eL ?eR; first exact: (subsetP OX).
  by case/setDP: (eX j).
rewrite shifts_cons; case: (split_ordP i) => i' ->;
  case: (split_ordP j) => j' ->; rewrite ?eL ?eR.
- rewrite block_mxEul mxE -iterI ?ltn_mod ?fingraph.order_gt0 // -iterS.
  have := ltn_ord j'; rewrite leq_eqVlt => /predU1P[->|/modn_small -> //].
  by rewrite modnn iter_order.
- rewrite block_mxEur mxE; case: eqP => // ij.
  by have := out j' (e j'); rewrite -fO -ij eqxx inO => /(_ isT).
- by rewrite block_mxEdl mxE eq_sym out // fO.
by rewrite block_mxEdr.
Qed.

Theorem perm_conj_shifts n (p : 'S_n) : exists s (g : 'S_n),
  block_sizes n s /\ direct_sum n s (fun t => shift _) =
    perm_mx (g^-1 * p * g) :> 'M[F]_n.
Proof.
have [|s [e [[s0 sn] eI _ eE]]] := @orbits_as_shifts _ (p^-1)%g setT perm_inj.
  by move=> x y _; rewrite !inE.
rewrite cardsT card_ord in sn; subst n; exists s, (perm eI)^-1%g; split=> //.
apply/matrixP => i j;
  rewrite direct_sumE eE perm_mxE !permM invgK (canF_eq (permKV _)).
by rewrite (canF_eq (permK p)) ![perm eI _]permE.
Qed.

Corollary pair_conj_shifts n (p q : 'S_n) : exists s (g h r : 'S_n),
  [/\ block_sizes n s, direct_sum n s (fun t => shift _) = perm_mx r :> 'M[F]_n,
      p = (g * 1 * h)%g & q = (g * r * h)%g].
Proof.
have [s [g [sn e]]] := perm_conj_shifts (q * p^-1).
exists s, g, (g^-1 * p)%g, (g^-1 * (q * p^-1) * g)%g.
by split; rewrite // ?mulg1 !mulgA mulgV mul1g // mulgK mulgKV.
Qed.

End Blocks.
