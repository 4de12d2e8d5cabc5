(******************************************************************************)
(* A form of the Nullstellensatz, proved by pseudo-division, one variable at  *)
(* a time.                                                                    *)
(*   prime_ideal p <-> the set p is a prime ideal, and is stable under double *)
(*                     negation.                                              *)
(*    has_points e <-> what lies outside a prime ideal does not vanish at all *)
(*                     the points e x that are zeros of a given finite part   *)
(*                     of that ideal.                                         *)
(*        tower F N == the polynomials in N variables, as iterated univariate *)
(*                     polynomials.                                           *)
(*         tcon N a == the constant a, in tower F N.                          *)
(*       tvar F N i == the variable i.                                        *)
(*      teval c N x == evaluation at x, with c applied to the coefficients.   *)
(* The main result is tower_points.                                           *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Record prime_ideal (R : comRingType) (p : R -> Prop) : Prop := PrimeIdeal {
  ideal_stable : forall f, ~ ~ p f -> p f;
  ideal0 : p 0;
  ideal_proper : ~ p 1;
  idealD : forall f g, p f -> p g -> p (f + g);
  idealMl : forall f g, p g -> p (f * g);
  ideal_prime : forall f g, ~ p f -> ~ p g -> ~ p (f * g) }.

Lemma idealB R p f g : @prime_ideal R p -> p f -> p g -> p (f - g).
Proof. by move=> P pf pg; rewrite -mulN1r; apply/(idealD P)/(idealMl P). Qed.

Lemma ideal_primeX R p f k : @prime_ideal R p -> ~ p f -> ~ p (f ^+ k).
Proof.
by move=> P pf; elim: k => [|k IH]; [apply: (ideal_proper P) | rewrite exprS;
  apply: (ideal_prime P)].
Qed.

Section Points.
Variable F : closedFieldType.

Lemma dvdp_roots (g v : {poly F}) : g != 0 ->
  (forall y, root g y -> root v y) -> g %| v ^+ size g.
Proof.
rewrite -lead_coef_eq0 => l0; have [s ->] := closed_field_poly_normal g.
rewrite dvdpZl // size_scale // size_prod_XsubC exprS => H; apply: dvdp_mull.
have : {subset s <= root v}.
  by move=> y ys; apply: H; rewrite rootZ // root_prod_XsubC.
elim: s {H} => [|y s IH] H; first by rewrite big_nil dvd1p.
rewrite big_cons exprS dvdp_mul ?dvdp_XsubCl //; first exact/H/mem_head.
by apply: IH => z zs; apply: H; rewrite inE zs orbT.
Qed.

(* What lies outside a prime ideal does not vanish on the zeros of a finite part
   of it. *)
Definition has_points (R : comRingType) T (e : T -> {rmorphism R -> F}) :=
  forall p (s : seq R) v, prime_ideal p ->
  (forall f, f \in s -> p f) -> ~ p v ->
  ~ (forall x, (forall f, f \in s -> e x f = 0) -> e x v = 0).

Section OneMore.
Variables (R : comRingType) (T : Type) (e : T -> {rmorphism R -> F}).
Hypothesis IH : has_points e.
Variable p : {poly R} -> Prop.
Hypothesis P : prime_ideal p.
Let coefs (f : {poly R}) := forall i, p (f`_i)%:P.

(* Equations whose coefficients all lie in the ideal are left to the other
   variables. *)
Lemma points_of_coefs (s : seq {poly R}) l w :
  (forall f, f \in s -> coefs f) -> ~ p l%:P -> ~ p w ->
  ~ (forall x, (forall f, f \in s -> map_poly (e x) f = 0) -> e x l != 0 ->
       map_poly (e x) w = 0).
Proof.
move=> sp pl pw H; apply: pw; rewrite -[w]coefK poly_def.
apply: big_ind => [||i _]; [exact: (ideal0 P) | exact: (idealD P) |].
rewrite -mul_polyC mulrC; apply/(idealMl P)/(ideal_stable P) => pw.
apply: (@IH (fun a => p a%:P) (flatten (map val s)) (l * w`_i)).
- split=> [f|||f g|f g|f g]; rewrite ?polyCD ?polyCM;
    by [apply: (ideal_stable P) | apply: (ideal0 P) | apply: (ideal_proper P)
      | apply: (idealD P) | apply: (idealMl P) | apply: (ideal_prime P)].
- by move=> a /flatten_mapP[f /sp fs /(nthP 0)[j _ <-]]; apply: fs.
- by rewrite polyCM; apply: (ideal_prime P).
move=> x van; rewrite rmorphM; have [->|l0] := eqVneq (e x l) 0.
  exact: mul0r.
rewrite -coef_map H ?coef0 ?mulr0 // => f fs; apply/polyP => j;
  rewrite coef_map coef0.
have [jf|jf] := ltnP j (size f); last by rewrite nth_default ?raddf0.
by apply/van/flatten_mapP; exists f => //; apply: mem_nth.
Qed.

(* By induction on the degree, all coefficients of a member g of the ideal may
   be taken to lie in it. For if the leading one does not, dividing by g lowers
   the degree of every equation. *)
Lemma has_points_poly (s : seq {poly R}) v :
  (forall f, f \in s -> p f) -> ~ p v ->
  ~ (forall x y, (forall f, f \in s -> root (map_poly (e x) f) y) ->
       root (map_poly (e x) v) y).
Proof.
move=> sp pv H; suff C d (g : {poly R}) : (size g <= d)%N -> p g -> coefs g.
  apply: (@points_of_coefs s 1 v) => // [f /sp||x van _];
    [exact: C | exact: (ideal_proper P) |].
  apply/eqP/negPn/negP => /closed_nonrootP[y /negP[]].
  by apply: H => f /van->; apply: root0.
elim: d g => [|d C] g; first by move=> /size_poly_leq0P-> p0 i; rewrite coef0.
rewrite leq_eqVlt => /predU1P[sg pg|]; last exact: C.
suff pl : p (lead_coef g)%:P.
  have /C C' : (size (g - 'X^d * (lead_coef g)%:P)%R <= d)%N.
    apply/leq_sizeP => j; rewrite coefB coefMC coefXn lead_coefE sg.
    case: ltngtP => // [dj|<-] _; rewrite ?mul1r ?subrr //.
    by rewrite mul0r subr0 nth_default ?sg.
  move=> i; have := C' (idealB P pg (idealMl P _ pl)) i;
    rewrite coefB coefMC coefXn.
  by case: eqP => [-> _|_];
    [move: pl; rewrite lead_coefE sg | rewrite mul0r subr0].
apply: (ideal_stable P) => pl; have g0 : g != 0 by rewrite -size_poly_gt0 sg.
pose r f := Pdiv.Ring.rmodp f g;
  pose c f := lead_coef g ^+ Pdiv.Ring.rscalp f g.
have rE f : (c f)%:P * f = Pdiv.Ring.rdivp f g * g + r f.
  by rewrite mul_polyC; apply: Pdiv.ComRing.rdivp_eq.
have rF f : r f = (c f)%:P * f - Pdiv.Ring.rdivp f g * g.
  by rewrite rE addrC addKr.
have rs f : (size (r f) <= d)%N by rewrite -ltnS -sg Pdiv.Ring.ltn_rmodp.
apply: (@points_of_coefs (map r s) _ (r (v ^+ size g)) _ pl).
- move=> _ /mapP[f /sp pf ->]; apply: C => //.
  by rewrite rF; apply: (idealB P); apply: (idealMl P).
- move=> pr; apply: (ideal_prime P
    (ideal_primeX (k := Pdiv.Ring.rscalp (v ^+ size g) g) P pl)
    (ideal_primeX (k := size g) P pv)).
  by rewrite -rmorphX rE; apply: (idealD P) pr; apply: (idealMl P).
move=> x van l0;
  have sx : size (map_poly (e x) g) = size g by apply: size_map_poly_id0.
have dv : map_poly (e x) g %| map_poly (e x) (r (v ^+ size g)).
  rewrite rF rmorphB !rmorphM dvdp_sub // dvdp_mull // rmorphX -sx.
  apply: dvdp_roots => [|y gy]; first by rewrite -size_poly_gt0 sx sg.
  apply: H => f /(map_f r)/van r0; have := congr1 (map_poly (e x)) (rE f).
  rewrite rmorphD !rmorphM /= r0 addr0 map_polyC => /(congr1 (root^~ y)).
  by rewrite !rootM gy orbT rootC /= rmorphX expf_eq0 (negbTE l0) andbF.
apply/eqP; apply: contraTT dv => r0;
  rewrite gtNdvdp // sx [X in (_ < X)%N]sg ltnS.
exact: leq_trans (size_poly _ _) (rs _).
Qed.

End OneMore.

(* Polynomials in N variables, built one variable at a time. *)
Fixpoint tower N : comRingType :=
  if N is M.+1 then [comRingType of {poly tower M}] else [comRingType of F].

Fixpoint tcon N (a : F) : tower N := if N is M.+1 then (tcon M a)%:P else a.

Fixpoint tvar N i : tower N :=
  if N is M.+1 return tower N
  then (if i is j.+1 then (tvar M j)%:P else 'X) else 0.

Section Eval.
Variables (S : comRingType) (c : {rmorphism F -> S}).

Fixpoint teval N (x : nat -> S) : {rmorphism tower N -> S} :=
  if N is M.+1 return {rmorphism tower N -> S} then
  [rmorphism of horner_eval (x 0%N) \o map_poly (teval M (fun i => x i.+1))]
  else c.

Lemma tevalS N x f :
  teval N.+1 x f = (map_poly (teval N (fun i => x i.+1)) f).[x 0%N].
Proof. by []. Qed.

Lemma teval_con N x a : teval N x (tcon N a) = c a.
Proof.
by elim: N x => // N IH x; rewrite tevalS /= map_polyC hornerC /= IH.
Qed.

Lemma teval_var N x i : (i < N)%N -> teval N x (tvar N i) = x i.
Proof.
elim: N x i => // N IH x [|i] iN; rewrite tevalS /= ?map_polyX ?hornerX //.
by rewrite map_polyC hornerC /= IH.
Qed.

End Eval.

Theorem tower_points N : has_points (teval [rmorphism of idfun] N).
Proof.
elim: N => [|N IH] p s v P sp pv H.
  apply: pv; rewrite [v](H (fun=> 0)) => [|f /sp pf]; first exact: (ideal0 P).
  apply/eqP/negPn/negP => f0; apply: (ideal_proper P).
  by rewrite -[1](@mulVf F f f0); apply: (idealMl P).
apply: (has_points_poly IH P sp pv) => x y van; apply/eqP.
by apply: (H (fun i => if i is j.+1 then x j else y)) => f /van/eqP.
Qed.

End Points.
