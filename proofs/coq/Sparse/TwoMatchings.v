(* Koenig's theorem for degree two: a pattern with at most two entries in each
   row and column is covered by two permutations. *)
From mathcomp Require Import all_ssreflect fingroup perm.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

(* Two involutions without fixed points generate even cycles, which take two
   colours. *)
Lemma involutions_colour (T : finType) (r c : T -> T) :
  involutive r -> involutive c -> (forall x, r x != x) ->
    (forall x, c x != x) ->
  exists colour : T -> bool, forall x, colour (r x) = ~~ colour x /\
    colour (c x) = ~~ colour x.
Proof.
move=> rK cK rN cN; pose s := r \o c.
have sym := fconnect_sym (inj_comp (inv_inj rK) (inv_inj cK)).
have apart k x : iter k s x != r x.
  elim/ltn_ind: k x => -[|[|k]] IH x; rewrite 1?eq_sym ?rN //= (inv_eq rK) rK.
    by rewrite eq_sym cN.
  by rewrite -(inj_eq (inv_inj cK)) cK -[s (iter _ _ _)]iterS iterSr
    -[c x]rK eq_sym IH.
(* So x and r x lie in different orbits of s, and the order of the two gives the
   colour. *)
pose key x : nat := enum_rank (froot s x).
have keyS x : key (s x) = key x
  by congr (nat_of_ord (enum_rank _)); apply/esym/rootP/fconnect1.
have flip x : (key (r x) < key x) = ~~ (key x < key (r x)).
  rewrite -leqNgt ltn_neqAle andb_idl // => _;
    apply/eqP => /val_inj/enum_rank_inj/esym.
  by move/(rootP sym)/iter_findex/eqP; apply/negP/apart.
exists (fun x => key x < key (r x)) => x; rewrite rK -flip; split=> //.
by rewrite -(keyS (c x)) (keyS x) /s /= cK.
Qed.

(* A bijection between two sets of indices extends to a permutation. *)
Lemma matching_extends (T : eqType) (K : finType) (f g : T -> K) (X : seq T) :
  {in X &, forall x y, (f x == f y) = (g x == g y)} ->
  exists p : {perm K}, {in X, forall x, p (f x) = g x}.
Proof.
elim: X => [|x X IH] fg; first by exists 1%g.
have [|p pX] := IH;
  first by apply: sub_in2 fg => y; apply: mem_behead (x :: X) y.
exists (p * tperm (p (f x)) (g x))%g => y yxX; rewrite permM.
have := fg x y (mem_head _ _) yxX;
  case: eqP => [<- /esym/eqP <-|ne /esym/negbT gN].
  exact: tpermL.
case/predU1P: yxX => [e|/pX py]; first by rewrite e in ne.
by rewrite tpermD // ?py // -py (inj_eq perm_inj); apply/eqP.
Qed.

Section Fibres.
Variables (T : finType) (K : eqType).

Definition two_to_one (f : T -> K) :=
  forall x y z, y != x -> z != x -> f y = f x -> f z = f x -> y = z.

(* On two copies of T, pair each point with the other of its fibre, or else with
   its own copy. *)
Lemma fibre_involution f : two_to_one f -> exists r : T * bool -> T * bool,
  [/\ involutive r, forall u, r u != u
        & forall x y b, y != x -> f y = f x -> r (x, b) = (y, b)].
Proof.
move=> f2; pose mate x y := (y != x) && (f y == f x).
pose r u := if pick (mate u.1) is Some y then (y, u.2) else (u.1, ~~ u.2).
have rE x y b : y != x -> f y = f x -> r (x, b) = (y, b).
  move=> yx e; rewrite /r /=; case: pickP => [z /andP[zx /eqP ez]|/(_ y)].
    by rewrite (f2 x y z).
  by rewrite /mate yx e eqxx.
exists r; split=> // -[x b]; rewrite [r (x, b)]/r /=;
  case: pickP => [y /andP[yx /eqP e]|no].
- by apply: rE; rewrite 1?eq_sym.
- by rewrite /r /= negbK; case: pickP => // y; rewrite no.
- by rewrite xpair_eqE (negPf yx).
by rewrite xpair_eqE eqxx; case: b.
Qed.

Lemma fibres_colour f g :
  two_to_one f -> two_to_one g -> exists colour : T -> bool,
  forall x y, colour x = colour y -> (f x == f y) = (g x == g y).
Proof.
move=> /fibre_involution[r [rK rN rE]] /fibre_involution[c [cK cN cE]].
have [k flip] := involutions_colour rK cK rN cN;
  exists (fun x => k (x, true)) => x y.
have [->|xy] := eqVneq x y; first by rewrite !eqxx.
have [kr kc] := flip (y, true).
case: eqP => [/(rE _ _ true xy) <-|_]; first by rewrite kr; case: (k _).
by case: eqP => // /(cE _ _ true xy) <-; rewrite kc; case: (k _).
Qed.

End Fibres.

Lemma card_le2_eq (T : finType) (X : {set T}) x y z :
  #|X| <= 2 -> x \in X -> y \in X -> z \in X -> y != x -> z != x -> y = z.
Proof.
rewrite (cardsD1 x) => + xX yX zX yx zx; rewrite xX ltnS => /card_le1_eqP.
by apply; apply/setD1P.
Qed.

Theorem two_matchings (K : finType) (E : rel K) :
  (forall i, #|[set j | E i j]| <= 2) -> (forall j, #|[set i | E i j]| <= 2) ->
  exists p q : {perm K}, forall i j, E i j -> (p i == j) || (q i == j).
Proof.
move=> rows cols; pose T := [finType of {x : K * K | E x.1 x.2}].
have [||k kP] := @fibres_colour T K (fun x => (val x).1) (fun x => (val x).2).
- move=> [[i a] Ea] [[? b] Eb] [[? c] Ec] /= + + e1 e2; subst;
    rewrite -!val_eqE /= => ba ca.
  apply/val_inj; congr (_, _); apply: (@card_le2_eq _ _ a _ _ (rows i));
    rewrite ?inE //.
    by apply: contraNneq ba => ->.
  by apply: contraNneq ca => ->.
- move=> [[a j] Ea] [[b ?] Eb] [[c ?] Ec] /= + + e1 e2; subst;
    rewrite -!val_eqE /= => ba ca.
  apply/val_inj; congr (_, _); apply: (@card_le2_eq _ _ a _ _ (cols j));
    rewrite ?inE //.
    by apply: contraNneq ba => ->.
  by apply: contraNneq ca => ->.
have class b : exists p :
    {perm K}, {in enum [pred x | k x == b], forall x, p (val x).1 = (val x).2}.
  by apply: matching_extends => x y; rewrite !mem_enum => /eqP <- /eqP/esym/kP.
have [[p pP] [q qP]] := (class true, class false); exists p, q => i j ij.
pose x : T := exist _ (i, j) ij; have := pP x;
  have := qP x; rewrite !mem_enum !inE.
by case: (k x) => [_ ->|-> // _]; rewrite ?eqxx ?orbT.
Qed.
