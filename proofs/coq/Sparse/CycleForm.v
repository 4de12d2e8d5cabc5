(* Theorem 2.7 and its consequences: the dimension of D P1 + D P2, the number of
   permutations in it, and the determinants of its elements. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement.
From CircDiag.Sparse Require Import PdSumStatement CycleFormStatement Scaled.
From CircDiag.Sparse Require Import CyclicShift Pattern Bidiagonal PdSum.
From CircDiag.Sparse Require Import DirectSum.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma card_two_perms n (p q : 'S_n) :
  #|[set x | two_perms p q x.1 x.2]| = (2 * n)%N <-> forall i, p i != q i.
Proof.
have -> : #|[set x | two_perms p q x.1 x.2]| = (\sum_i (p i != q i).+1)%N.
  rewrite -sum1dep_card
    -(pair_big_dep xpredT (two_perms p q) (fun _ _ => 1%N)) /=.
  by apply: eq_bigr => i _; rewrite -cards2 -sum1_card; apply: eq_bigl => j;
    rewrite !inE !(eq_sym j).
have /leqif_sum[_] i (_ : true) : ((p i != q i).+1 <= 2 ?= iff (p i != q i))%N
  by case: (_ != _).
by rewrite sum_nat_const card_ord mulnC => e; split=> [/eqP|/forallP];
  [rewrite e => /forallP|rewrite -e => /eqP].
Qed.

Section Forms.
Variable F : fieldType.

Lemma has_dim_two_perms n (p q : 'S_n) (V : 'M[F]_n -> Prop) :
  (forall A, V A <-> within (two_perms p q) A) -> has_dim V (2 * n) <->
    forall i, p i != q i.
Proof.
move=> e; apply: iff_trans (card_two_perms p q).
have dV := eq_has_dim (fun A => iff_sym (e A))
  (has_dim_within F (two_perms p q)).
by split=> [|<- //]; apply: has_dim_uniq.
Qed.

Lemma pd_span_block m n (P : 'M[F]_m) (P' : 'M[F]_n) A :
  pd_span 1%:M (block_mx P 0 0 P') A <->
  exists B B', [/\ pd_span 1%:M P B, pd_span 1%:M P' B'
    & A = block_mx B 0 0 B'].
Proof.
split=> [[_ [_ [/diagP[a ->] /diagP[b ->] ->]]]|].
  rewrite scalar_mx_block !diag_split !mul_block_diag add_block_mx !addr0.
  by do 2!eexists; split;
    last by []; do 2!eexists; (split; last by []); apply: diag_is_diag.
case=> _ [_ [[D [E [dD dE ->]]] [D' [E' [dD' dE' ->]]] ->]].
exists (block_mx D 0 0 D'), (block_mx E 0 0 E').
by rewrite !is_diag_block_mx // !eqxx dD dE scalar_mx_block !mul_block_diag
  add_block_mx !addr0.
Qed.

Definition counts_perms n (V : 'M[F]_n -> Prop) k := exists perms : seq 'M[F]_n,
  [/\ forall A, A \in perms <-> is_perm_mx A /\ V A, uniq perms
        & size perms = k].

Lemma counts_perms_shift m :
  counts_perms (pd_span 1%:M (shift m)) (2 ^ (2 <= m)).
Proof.
rewrite shift_perm -perm_mx1; exists (undup [:: perm_mx 1; perm_mx (cprev m)]).
split=> [A||]; rewrite ?undup_uniq //.
  rewrite mem_undup !inE; split=> [|[/is_perm_mxP[p ->] /pd_span_within wp]].
    case/pred2P => ->; rewrite perm_mx_is_perm; split=> //;
      apply/pd_span_within => i j;
    by rewrite perm_mxE natrb_neq0 /two_perms => ->; rewrite ?orbT.
  have [i|->|->] := @perm_in_cycle m p; rewrite ?eqxx ?orbT //.
  by have := wp i (p i);
    rewrite perm_mxE eqxx oner_neq0 /two_perms perm1 !(eq_sym (p i)); apply.
rewrite /= inE (inj_eq (@perm_mx_inj _ _)); case: eqP; case: m => [|[|m]] //.
- by move=> e; have := @cprev_fixed m.+2 0; rewrite -e perm1.
- by case; apply/permP => -[].
by case; apply/permP => i; rewrite !ord1.
Qed.

Lemma counts_perms_shifts s :
  counts_perms (pd_span 1%:M (shifts F s)) (2 ^ count (fun m => 2 <= m)%N s).
Proof.
elim: s => [|m s [l' [lP' ul' sl']]].
  by rewrite [shifts _ _]flatmx0 -(flatmx0 (shift 0));
    apply: counts_perms_shift.
have [l [lP ul sl]] := counts_perms_shift m.
exists [seq block_mx B 0 0 B' | B <- l, B' <- l']; split=> [A||].
- rewrite shifts_cons;
    split=> [/allpairsP[[B B'] /= [/lP[pB sB] /lP'[pB' sB'] ->]]|[pA]].
    by rewrite is_perm_mx_block pB; split=> //; apply/pd_span_block;
      exists B, B'.
  case/pd_span_block => B [B' [sB sB' e]]; move: pA;
    rewrite e is_perm_mx_block => /andP[pB pB'].
  by apply/allpairsP; exists (B, B'); split; [apply/lP|apply/lP'|].
- by apply: allpairs_uniq => // -[B B'] [C C'] _ _ /= /eq_block_mx[-> _ _ ->].
by rewrite size_allpairs sl sl' -expnD.
Qed.

Lemma cyclic_blocks_exist s (a b : 'I_(sumn s) -> F) : exists a' b',
  diag a + diag b *m shifts F s = stack s (cyclic_block a' b') /\
  ((forall i, a i != 0 /\ b i != 0) -> forall t i, a' t i != 0 /\ b' t i != 0).
Proof.
elim: s a b => [|m s IH] a b.
  by exists (fun _ _ => 1), (fun _ _ => 1); rewrite [LHS]flatmx0 oner_neq0.
have [a' [b' [e nz]]] := IH (fun i => a (rshift m i)) (fun i => b (rshift m i)).
pose glue (c : 'I_(m + sumn s) -> F)
  (c' : forall t, 'I_(block_size s t) -> F) t :=
  if t is u.+1 return 'I_(block_size (m :: s) t) -> F
  then c' u else fun i => c (lshift _ i).
exists (glue a a'), (glue b b'); split=> [|ab [|t] i]; [|exact: ab|exact: nz].
by rewrite shifts_cons (diag_split a) (diag_split b) mul_block_diag
  add_block_mx !addr0 e.
Qed.

Lemma block_form_exists n (a b : 'I_n -> F) p q : exists Q1 Q2 s a' b',
  block_form (scaled a p + scaled b q) Q1 Q2 s a' b'.
Proof.
have [s [g [h [r [[s0 sn] er -> ->]]]]] := pair_conj_shifts F p q; subst n.
have [a' [b' [e _]]] :=
  cyclic_blocks_exist (fun i => a ((g^-1)%g i)) (fun i => b ((g^-1)%g i)).
exists (perm_mx g), (perm_mx h), s, a', b'.
split; rewrite ?perm_mx_is_perm // direct_sumE -e /shifts -direct_sumE er.
rewrite mulmxDr mulmxDl mulmxA !perm_mul_diag /scaled mulg1 !perm_mxM !mulmxA.
by rewrite (eq_diag (fun i => congr1 a (permK g i)))
  (eq_diag (fun i => congr1 b (permK g i))).
Qed.

Lemma det_block_form n (A Q1 Q2 : 'M[F]_n) s a b : block_form A Q1 Q2 s a b ->
  \det A = \det (Q1 *m Q2) * \prod_(t < size s) \det (cyclic_block a b t).
Proof.
by case=> _ _ [_ sn] ->; subst n;
  rewrite direct_sumE !det_mulmx det_stack mulrAC.
Qed.

End Forms.

Theorem cycle_form_holds : cycle_form.
Proof.
move=> F n _ _ /is_perm_mxP[p ->] /is_perm_mxP[q ->]; split.
  have [s [g [h [r [sn er -> ->]]]]] := pair_conj_shifts F p q.
  exists (perm_mx g), (perm_mx h), s; split;
    rewrite ?perm_mx_is_perm // er -perm_mx1 => A.
  exact: iff_trans (pd_span_within _ _ _) (iff_sym (pd_span_equiv _ _ _ _ _)).
move=> _ _ s [/is_perm_mxP[g ->] /is_perm_mxP[h ->] [_ sn]]; subst n.
rewrite direct_sumE -/(shifts F s) -perm_mx1 => e;
  apply: iff_trans (shifts_diag0 F s).
case/is_perm_mxP: (shifts_is_perm F s) e => r -> e.
apply: iff_trans
  (has_dim_two_perms (fun A => iff_trans (e A) (pd_span_equiv _ _ _ _ _))) _.
split=> ne i; [move: (ne ((g^-1)%g i))|move/eqP: (ne (g i))];
  rewrite perm_mxE !permM perm1 ?permKV (inj_eq perm_inj).
  by rewrite eq_sym => /negPf ->.
by apply: contraTneq => <-; rewrite eqxx oner_neq0.
Qed.

Theorem permutation_count_holds : permutation_count.
Proof.
move=> F n P1 P2 Q1 Q2 s [p1 p2 [_ sn]]; subst n; rewrite direct_sumE => e.
have [l [lP ul sl]] := counts_perms_shifts F s.
have pE B : is_perm_mx (Q1 *m B *m Q2) = is_perm_mx B
  by rewrite is_perm_mxMr // is_perm_mxMl.
exists [seq Q1 *m B *m Q2 | B <- l]; split=> [A||]; rewrite ?size_map //.
  split=> [/mapP[B /lP[pB sB] ->]|[+ /e[B sB eA]]].
    by rewrite pE; split=> //; apply/e; exists B.
  by rewrite eA pE => pB; apply/mapP; exists B => //; apply/lP.
rewrite map_inj_uniq //;
  apply: (can_inj (g := fun A => Q1^T *m A *m Q2^T)) => B.
by rewrite !mulmxA perm_mx_tr_mul // mul1mx -mulmxA perm_mx_mul_tr // mulmx1.
Qed.

Theorem block_determinant_holds : block_determinant.
Proof. exact: det_bidiagonal. Qed.

Theorem pd_sum_determinant_holds : pd_sum_determinant.
Proof.
move=> F n A; split=> [/pd_sum_scaled[p [q [a [b ->]]]]|Q1 Q2 s a b form].
  exact: block_form_exists.
have [/is_perm_mxP[g eg] /is_perm_mxP[h eh] [/block_size_gt0 s0 _] _] := form.
rewrite unitmxE unitfE negbK (det_block_form form).
rewrite (eq_bigr _
  (fun (t : 'I_(size s)) _ => det_bidiagonal (a t) (b t) (s0 t (ltn_ord t)))).
split=> //; rewrite mulf_eq0 eg eh -perm_mxM det_perm signr_eq0 /=.
have sign k (x y : F) :
    (0 < k)%N -> (x + (-1) ^+ (k - 1) * y == 0) = (x == (-1) ^+ k * y).
  by case: k => // k _; rewrite subn1 exprS mulN1r mulNr addr_eq0.
split=> [/prodf_eq0[t _]|[t ts /eqP e]];
  first by rewrite sign ?s0 // => /eqP; exists t.
by apply/prodf_eq0; exists (Ordinal ts); rewrite // sign ?s0.
Qed.
