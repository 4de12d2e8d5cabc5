(******************************************************************************)
(* Algorithms 1 and 2 of the lecture notes are correct. Each inner loop       *)
(* overwrites an entry only after its last use, so it acts as one             *)
(* simultaneous assignment.                                                   *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify ring.
From CircDiag Require Import InterpolationStatement Vandermonde.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Loops.
Variable F : fieldType.
Implicit Types (a : nat -> F) (body : nat -> (nat -> F) -> nat -> F).

Lemma index_iotaSr lo hi :
  index_iota lo hi.+1 = if (lo <= hi)%N
  then rcons (index_iota lo hi) hi else [::].
Proof.
rewrite /index_iota; case: leqP => [le | /eqP-> //].
by rewrite subSn // -addn1 iotaD subnKC // cats1.
Qed.

Lemma for_upS lo hi body a :
  for_up lo hi.+1 body a = if (lo <= hi)%N
  then body hi (for_up lo hi body a) else a.
Proof.
by rewrite /for_up index_iotaSr; case: ifP; rewrite // -cats1 foldl_cat.
Qed.

Lemma for_downS lo hi body a :
  for_down lo hi.+1 body a = if (lo <= hi)%N
  then for_down lo hi body (body hi a) else a.
Proof. by rewrite /for_down index_iotaSr; case: ifP; rewrite // rev_rcons. Qed.

Lemma for_up_assign (f : F -> F -> F) lo hi a j :
  for_up lo hi (fun i a => assign a i (f (a i) (a i.+1))) a j =
  if (lo <= j < hi)%N then f (a j) (a j.+1) else a j.
Proof.
elim: hi j => [|hi IH] j; first by rewrite andbF.
rewrite for_upS; case: (leqP lo hi) => le; last by rewrite [RHS]ifN //; lia.
rewrite {1}/assign !IH; case: eqP => [-> | ne].
  by rewrite ltnn ltnSn le andbF ifN //; lia.
by congr (if _ then _ else _); lia.
Qed.

Lemma for_down_assign (f : nat -> F -> F -> F) lo hi a j :
  for_down lo hi (fun i a => assign a i (f i (a i) (a i.-1))) a j =
  if (lo <= j < hi)%N then f j (a j) (a j.-1) else a j.
Proof.
elim: hi a => [|hi IH] a; first by rewrite andbF.
rewrite for_downS; case: (leqP lo hi) => le; last by rewrite [RHS]ifN //; lia.
rewrite IH /assign ltnS; case: (ltngtP j hi) => [lt | _ | ->];
  rewrite ?andbF ?le //.
by have -> : (j.-1 == hi) = false by lia.
Qed.

End Loops.

Section Algorithms.
Variables (F : fieldType) (n : nat) (x : nat -> F).

Lemma newton_form_node C j : (j < n)%N ->
  newton_form n x C (x j) = newton_form j.+1 x C (x j).
Proof.
move=> lt_jn; rewrite /newton_form.
rewrite (big_ord_widen _ (fun k => C k * \prod_(i < k) (x j - x i)) lt_jn)
  [RHS]big_mkcond.
apply: eq_bigr => k _; case: ltnP => // lt_jk.
by rewrite (bigD1 (Ordinal lt_jk)) //= subrr mul0r mulr0.
Qed.

(* Pass k of Algorithm 2 replaces the factor t - x_k by t in every basis
   polynomial. *)
Lemma algorithm2_newton C t :
  \sum_(i < n) algorithm2 n x C i * t ^+ i = newton_form n x C t.
Proof.
case: n => [|m]; first by rewrite /newton_form !big_ord0.
pose B k i := \prod_(l < i) (if (l < k)%N then t - x l else t).
have BS k i : B k i.+1 = B k i * (if (i < k)%N then t - x i else t).
  by rewrite /B big_ord_recr.
have B0 k : B k 0%N = 1 by rewrite /B big_ord0.
have Blow k i : (i <= k)%N -> B k i = \prod_(l < i) (t - x l).
  by move=> le; apply: eq_bigr => l _; rewrite (leq_trans _ le).
have Bstep k i : B k.+1 i.+1 =
    B k i.+1 - (if (k <= i)%N then x k * B k i else 0).
  case: leqP => [/subnK<- | lt]; last by rewrite subr0 !Blow // ltnW.
  elim: (i - k)%N => [|d IH].
    by rewrite add0n !BS ltnSn ltnn !Blow //; ring.
  rewrite addSn BS IH !BS !ifN; [ring | lia..].
have -> : newton_form m.+1 x C t = \sum_(i < m.+1) C i * B m i.
  by apply: eq_bigr => i _; rewrite Blow // -ltnS.
rewrite /algorithm2 /=; set pass := fun k => for_up k m _.
suff /(_ m C) : forall k a, \sum_(i < m.+1) for_down 0 k pass a i * t ^+ i =
                            \sum_(i < m.+1) a i * B k i by [].
elim=> [|k IH] a.
  by apply: eq_bigr => i _; rewrite /B /= prodr_const card_ord.
rewrite for_downS /= IH.
transitivity (\sum_(i < m.+1) a i * B k i - \sum_(i < m.+1) if (k <= i < m)%N
    then a i.+1 * (x k * B k i) else 0).
  rewrite -sumrB; apply: eq_bigr => i _.
  by rewrite /pass (for_up_assign (fun u v => u - x k * v));
    case: ifP => _; ring.
rewrite [X in _ - X]big_ord_recr /= ltnn andbF addr0 !big_ord_recl !B0
  -addrA -sumrB.
congr (_ + _); apply: eq_bigr => i _; rewrite lift0 Bstep ltn_ord andbT.
by case: ifP => _; ring.
Qed.

Variable y : nat -> F.

(* The divided difference of y on the nodes x_s to x_(s+k). *)
Fixpoint divdiff k s : F :=
  if k is k'.+1 then (divdiff k' s.+1 - divdiff k' s) / (x (s + k)%N - x s)
  else y s.

Lemma algorithm1_divdiff i : (i < n)%N -> algorithm1 n x y i = divdiff i 0.
Proof.
rewrite /algorithm1; set pass := fun k => for_down k.+1 n _.
suff inv k j : (j < n)%N -> for_up 0 k pass y j = divdiff (minn k j) (j - k).
  by move=> lt_in; rewrite inv //; congr divdiff; lia.
elim: k j => [|k IH] j lt_jn; first by rewrite min0n subn0.
rewrite for_upS /= {1}/pass.
rewrite (for_down_assign (fun i u v =>
    (u - v) / (x i - x (i - k.+1)%N))) lt_jn andbT.
case: ifP => kj; rewrite !IH //; try lia; last by congr divdiff; lia.
by rewrite (minn_idPl kj) /=;
  congr ((divdiff _ _ - divdiff _ _) / (x _ - _)); lia.
Qed.

Hypothesis dist : distinct_nodes n x.

Lemma divdiff_step k s : (s + k.+1 < n)%N ->
  divdiff k s.+1 = divdiff k s + divdiff k.+1 s * (x (s + k.+1)%N - x s).
Proof.
move=> lt; rewrite /= divfK; first by rewrite addrC subrK.
by rewrite subr_eq0 eq_sym dist //; lia.
Qed.

Let form m s t := \sum_(k < m.+1) divdiff k s * \prod_(i < k) (t - x (s + i)%N).

(* Moving the window of nodes by one changes the Newton form by a multiple of
   the shared factors. *)
Lemma form_shift m s t : (s + m.+1 < n)%N ->
  form m s.+1 t = form m s t + divdiff m.+1 s * (x (s + m.+1)%N - x s)
  * \prod_(i < m) (t - x (s.+1 + i)%N).
Proof.
elim: m => [|m IH] lt.
  by rewrite /form !big_ord1 !big_ord0 !mulr1 divdiff_step.
rewrite /form !(big_ord_recr m.+1) -/(form m s t) -/(form m s.+1 t) IH;
  last lia.
rewrite (divdiff_step lt).
have -> : \prod_(i < m.+1) (t - x (s + i)%N) =
    (t - x s) * \prod_(i < m) (t - x (s.+1 + i)%N).
  by rewrite big_ord_recl addn0; under eq_bigr do rewrite lift0 -addSnnS.
rewrite big_ord_recr; move: (divdiff m.+2 s) => d2 /=.
by rewrite !addSnnS; ring.
Qed.

Lemma form_last m s : (s + m < n)%N -> form m s (x (s + m)%N) = y (s + m)%N.
Proof.
elim: m s => [|m IH] s lt; first by rewrite /form big_ord1 big_ord0 mulr1 addn0.
rewrite -[in RHS]addSnnS -IH addSnnS // form_shift //
  {1}/form big_ord_recr -mulrA.
congr (_ + _ * _); rewrite big_ord_recl addn0.
by under eq_bigr do rewrite lift0 -(addSnnS s (nat_of_ord _)).
Qed.

Lemma algorithm1_interpolates j :
  (j < n)%N -> newton_form n x (algorithm1 n x y) (x j) = y j.
Proof.
move=> lt_jn; rewrite newton_form_node // -[RHS](@form_last j 0) //.
by apply: eq_bigr => k _; rewrite algorithm1_divdiff // (leq_trans _ lt_jn).
Qed.

End Algorithms.

Theorem divided_differences_holds : divided_differences.
Proof.
move=> F n x y dist; split=> [|C]; first exact: algorithm1_interpolates.
have nz k : (k < n)%N -> \prod_(i < k) (x k - x i) != 0.
  by move=> lt; apply/prodf_neq0 => i _;
    rewrite subr_eq0 eq_sym dist // ltn_ord.
have split_last k : (k < n)%N -> newton_form n x C (x k) =
    C k * \prod_(i < k) (x k - x i) + newton_form k x C (x k).
  by move=> lt; rewrite newton_form_node // /newton_form big_ord_recr addrC.
split=> eqC k lt; first by rewrite -eqC // split_last // addrK mulfK ?nz.
by rewrite split_last // eqC // divfK ?nz // subrK.
Qed.

Theorem bjorck_pereyra_holds : bjorck_pereyra.
Proof.
move=> F n x y dist a; have /vandermonde_unitP unitV := dist.
have <- : vandermonde n x *m \col_i algorithm2 n x (algorithm1 n x y) i =
    \col_i y i.
  apply/colP => i;
    rewrite !mxE -(algorithm1_interpolates y dist) // -algorithm2_newton.
  by apply: eq_bigr => j _; rewrite !mxE mulrC.
by split=> [/(can_inj (mulKmx unitV)) | ->].
Qed.
