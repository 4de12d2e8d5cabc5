(* The subspaces (3.2) are standard, so the polynomial permutation degree is a
   matter of patterns.
     reach g p j h == the pattern of the permutations g p^t h with t <= j. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement.
From CircDiag.Sparse Require Import MonomialStatement PdSumStatement.
From CircDiag.Sparse Require Import DegreeStatement Scaled CyclicShift Pattern.
From CircDiag.Sparse Require Import Monomial PdSum DirectSum PolyProduct.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Degree.
Variables (F : fieldType) (n : nat).
Implicit Types (g p h : 'S_n) (A : 'M[F]_n) (E : rel 'I_n).

Definition reach g p j h : rel 'I_n :=
  fun i k => [exists t : 'I_j.+1, (g * p ^+ t * h)%g i == k].

Lemma reachP g p j h i k :
  reflect (exists2 t, (t <= j)%N & h ((p ^+ t)%g (g i)) = k)
    (reach g p j h i k).
Proof.
apply: (iffP existsP) => [[t /eqP <-]|[t tj <-]];
  first by exists t; rewrite ?permM // -ltnS.
by exists (@Ordinal j.+1 t tj); rewrite !permM.
Qed.

Lemma poly_in_within p j A :
  within (fun i k => [exists t : 'I_j.+1, (p ^+ t)%g i == k]) A <->
  exists2 D, all_diagonal D & A = poly_in (perm_mx p) j D.
Proof.
split=> [wA|[D dD -> i k]]; last first.
  rewrite poly_inE // => /sum_neq0_term[t _]; rewrite mulrb_neq0 => /andP[e _].
  by apply/existsP; exists t.
(* Several powers may reach an entry.  One of them takes it. *)
pose taker i k := [pick t : 'I_j.+1 | (p ^+ t)%g i == k].
pose D t := diag
  (fun i => let k := (p ^+ t)%g i in A i k *+ (omap val (taker i k) == Some t)).
have dD : all_diagonal D by move=> t; apply: diag_is_diag.
exists D => //; apply/matrixP => i k; rewrite poly_inE //.
under eq_bigr do rewrite diagE eqxx mulr1n mulrb.
rewrite -big_mkcond /=; under eq_bigr => t /eqP -> do [].
rewrite /taker; case: pickP => [t tk|no].
  rewrite (bigD1 t) //= eqxx big1 ?addr0 // => u /andP[_ /negPf ut].
  by rewrite -[_ == _]/(t == u) eq_sym ut.
by rewrite big_pred0 //; apply/eqP;
  apply: contraT => /wA/existsP[t]; rewrite no.
Qed.

Lemma poly_space_within g p j h A :
  poly_space (perm_mx g) (perm_mx p) j (perm_mx h) A <->
    within (reach g p j h) A.
Proof.
pose E i k := [exists t : 'I_j.+1, (p ^+ t)%g i == k].
have e : (fun i k => E (g i) ((h^-1)%g k)) =2 reach g p j h.
  by move=> i k; apply: eq_existsb => t; rewrite !permM (canF_eq (permK h)).
apply: iff_trans (eq_within _ e); apply: iff_trans (within_equiv _ _ _ _).
split=> [[D dD ->]|[B /poly_in_within[D dD ->] ->]]; last by exists D.
by exists (poly_in (perm_mx p) j D) => //; apply/poly_in_within; exists D.
Qed.

Lemma fits_degreeP E j :
  fits_degree F E j <-> exists g p h, subrel E (reach g p j h).
Proof.
split=> [[P1 [P [P2 []]]]|[g [p [h sub]]]].
  move=> /is_perm_mxP[g ->] /is_perm_mxP[p ->] /is_perm_mxP[h ->] sub.
  by exists g, p, h;
    apply/(within_indicator F)/poly_space_within/sub/within_indicator.
exists (perm_mx g), (perm_mx p), (perm_mx h); split;
  rewrite ?perm_mx_is_perm // => A wA.
by apply/poly_space_within => i k /wA/sub.
Qed.

Lemma fits_degree_le E j k :
  (j <= k)%N -> fits_degree F E j -> fits_degree F E k.
Proof.
move=> jk /fits_degreeP[g [p [h sub]]]; apply/fits_degreeP;
  exists g, p, h => i l /sub/reachP[t tj e].
by apply/reachP; exists t; rewrite // (leq_trans tj).
Qed.

Lemma fits_degree_full E : fits_degree F E (n - 1).
Proof.
apply/fits_degreeP; exists 1%g, (cprev n), 1%g => i k _; apply/reachP.
by exists (cdist i k);
  rewrite ?perm1 ?cdistK // -ltnS subn1 (leq_trans _ (leqSpred n)).
Qed.

Lemma pattern_degree_exists E : exists j, pattern_degree F E j.
Proof.
pose fit j :=
  [exists g, exists p, exists h, forall i, forall k,
  E i k ==> reach g p j h i k].
have fitP j : fits_degree F E j <-> fit j.
  apply: iff_trans (fits_degreeP _ _) _; split=> [[g [p [h sub]]]|].
    by apply/'exists_'exists_'exists_'forall_'forall_implyP; exists g, p, h.
  by move/'exists_'exists_'exists_'forall_'forall_implyP.
have /fitP/(ex_intro fit) ex := fits_degree_full E.
by case: (ex_minnP ex) => j /fitP fj least; exists j; split=> // k /fitP/least.
Qed.

Lemma fits_degree0 E : fits_degree F E 0 <-> forall A, within E A -> pd A.
Proof.
apply: iff_trans (fits_degreeP _ _) _;
  split=> [[g [p [h sub]]] A wA|/(_ (indicator F E))].
  apply/pdP; do 2!eexists; apply: (@scaled_support _ _ _ (g * h)%g) => i k.
  by case/wA/sub/reachP => -[|//] _ <-; rewrite perm1 permM.
move=> pdE; have /pdE/pdP[a [p e]] : within E (indicator F E)
  by apply/within_indicator.
exists p, 1%g, 1%g => i k;
  rewrite -(indicator_neq0 F) e scaledE mulrb_neq0 => /andP[/eqP <- _].
by apply/reachP; exists 0%N; rewrite ?perm1.
Qed.

Lemma fits_degree1 E : fits_degree F E 1 <-> forall A, within E A -> pd_sum A.
Proof.
apply: iff_trans (fits_degreeP _ _) _;
  split=> [[g [p [h sub]]] A wA|/(_ (indicator F E))].
  apply/pd_sumP; exists (g * h)%g, (g * p * h)%g => i k;
    rewrite /two_perms !permM.
  by case/wA/sub/reachP => -[|[|//]] _ <-; rewrite ?perm1 eqxx ?orbT.
move=> sE; have /sE/pd_sumP[p [q /within_indicator sub]] : within E
  (indicator F E).
  exact/within_indicator.
exists p, (p^-1 * q)%g, 1%g => i k /sub/orP[] /eqP <-; apply/reachP.
  by exists 0%N; rewrite ?perm1.
by exists 1%N; rewrite // perm1 expg1 permM permK.
Qed.

End Degree.

Theorem polynomial_cycle_form_holds : polynomial_cycle_form.
Proof.
move=> F n _ _ _ /is_perm_mxP[g ->] /is_perm_mxP[p ->] /is_perm_mxP[h ->].
have [s [c [sn e]]] := perm_conj_shifts F p.
exists (perm_mx (g * c)), (perm_mx (c^-1 * h)), s; split;
  rewrite ?perm_mx_is_perm // e => j A.
apply: iff_trans (poly_space_within _ _ _ _ _)
  (iff_trans _ (iff_sym (poly_space_within _ _ _ _ _))).
apply: eq_within => i k; apply: eq_existsb => t.
by rewrite -(mulgA c^-1)%g -conjgE -conjXg conjgE !mulgA !mulgK.
Qed.

Theorem band_pattern_holds : band_pattern.
Proof.
move=> F n h space.
have spaceP p A : space (perm_mx p) A <-> within (reach (p ^- h) p (2 * h) 1) A.
  by rewrite /space tr_perm_mx mxpow_perm expgVn -perm_mx1;
    apply: poly_space_within.
(* Entry (i, k) is reached if p^t i = p^h k for some t <= 2h. *)
have reachE (p : 'S_n) i k :
  reflect (exists2 t, (t <= 2 * h)%N & (p ^+ t)%g i = (p ^+ h)%g k)
    (reach (p ^- h) p (2 * h) 1 i k).
  have c t : ((p ^- h * p ^+ t) = (p ^+ t * p ^- h))%g
    by apply/esym/commuteV/commuteX2.
  apply: (iffP (reachP _ _ _ _ _ _)) => -[t th e]; exists t => //.
    by rewrite -e perm1 -(permM (p ^- h)) c permM permKV.
  by rewrite perm1 -permM c permM e permK.
split=> [_ /is_perm_mxP[p ->]|A wA].
  exists (reach (p ^- h) p (2 * h) 1) => //;
    apply: symmetric_from_pre => i k /reachE[t th e].
  apply/reachE; exists (2 * h - t)%N; rewrite ?leq_subr //;
    apply: (@perm_inj _ (p ^+ t)%g).
  by rewrite -!permM -!expgD subnK // addnC mul2n -addnn !expgD !permM e.
rewrite shift_perm; apply/spaceP => i k /wA/andP[ik ki]; apply/reachE.
exists (i + h - k)%N; first by rewrite leq_subLR mul2n -addnn addnA leq_add2r.
have := eqxx ((cprev n ^+ h)%g k); rewrite cprevX_eq => /eqP e.
by apply/eqP; rewrite cprevX_eq -(eqn_modDr h) addnAC -modnDml e modnDml subnKC.
Qed.

Theorem permutation_degree_holds : permutation_degree.
Proof.
move=> F n E; have [j [fj least]] := pattern_degree_exists F E.
have le k : (j <= k)%N <-> fits_degree F E k
  by split=> [/fits_degree_le|/least]; [apply|].
exists j; split=> //; first exact/le/fits_degree_full.
  by apply: iff_trans (fits_degree0 _ _); apply: iff_trans (le _); case: (j).
exact: iff_trans (le _) (fits_degree1 _ _).
Qed.

Lemma band1_periodic n : subrel (@band n 1) (@periodic_tridiagonal n).
Proof.
move=> i k /andP[]; rewrite /periodic_tridiagonal -val_eqE !addn1 /=.
case: (ltngtP i k) => // lt ik ki.
  by rewrite (@anti_leq i.+1 k) ?lt // (modn_small (ltn_ord k)) eqxx orbT.
by rewrite (@anti_leq k.+1 i) ?lt // (modn_small (ltn_ord i)) eqxx.
Qed.

Theorem tridiagonal_degree_holds : tridiagonal_degree.
Proof.
move=> F n p q n3 bp bq; set T := fun i k => band 1 _ _;
  set U := fun i k => periodic_tridiagonal _ _.
suff between E : subrel T E -> subrel E U -> pattern_degree F E 2.
  by split; apply: between => // i k; apply: band1_periodic.
move=> TE EU; split=> [|j fj].
  apply/fits_degreeP; exists (perm (bij_inj bp) * cnext n)%g, (cprev n),
    (perm (bij_inj bq))^-1%g.
  move=> i k /EU; rewrite /U /periodic_tridiagonal -cprev_eq -cnextE val_eqE
    => near; apply/reachP.
  suff [t t2 e] :
      exists2 t, (t <= 2)%N & (cprev n ^+ t)%g (cnext n (p i)) = q k.
    by exists t => //; apply: (canLR (permK _));
      rewrite permM ![perm (bij_inj _) _]permE.
  case/or3P: near => /eqP e; [exists 1%N|exists 2%N|exists 0%N];
    rewrite ?perm1 //.
    by rewrite expg1 permK.
  by rewrite expgS expg1 permM permK.
(* Row 1 has three entries. *)
rewrite ltnNge;
  apply/negP => /fits_degree_le/(_ fj)/fits_degree1/(_ (indicator F T)) sum.
have {}/sum : within E (indicator F T) by apply/within_indicator.
case: bp bq => p' _ pK [q' _ qK]; have qI := inj_eq (can_inj qK).
pose o t (t3 : (t < 3)%N) := Ordinal (leq_trans t3 n3).
apply: (@three_not_pd_sum _ _ _ (p' (o 1%N isT)) (q' (o 0%N isT))
  (q' (o 1%N isT)) (q' (o 2%N isT)));
  by rewrite ?indicator_neq0 /T ?pK ?qK ?qI.
Qed.
