(******************************************************************************)
(* The system (4.2): elimination leaves a quadratic, and generically both of  *)
(* its roots give solutions. Each step of the substitution is fractional      *)
(* linear, so x_i is a quotient of two linear polynomials in x_0.             *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra ring.
From SsrMultinomials Require Import mpoly.
From CircDiag Require Import RecursionStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(* Over a ring, so that a and b may themselves be polynomials. *)
Section Coefficients.
Variables (R : comRingType) (a b : nat -> R).

Fixpoint terms (u0 u1 : R) i : R * R :=
  if i is k.+1 then
    let u := terms u0 u1 k in (u.2, b k * u.2 - a k * u.1)
  else (u0, u1).

(* x_i is the quotient of the values of linear i.+1 and linear i at x_0. *)
Definition slope i := (terms 0 1 i).1.
Definition offset i := (terms 1 0 i).1.
Definition linear z i := slope i * z + offset i.

Lemma linearSS z i :
  linear z i.+2 = b i * linear z i.+1 - a i * linear z i.
Proof. by rewrite /linear /slope /offset /=; ring. Qed.

Lemma linear_at0 z : linear z 0 = 1.
Proof. by rewrite /linear mul0r add0r. Qed.

Lemma linear_at1 z : linear z 1 = z.
Proof. by rewrite /linear mul1r addr0. Qed.

(* The eliminant is slope n z^2 + middle n z - offset n.+1. *)
Definition middle n := offset n - slope n.+1.

Definition discriminant n := middle n ^+ 2 + 4%:R * slope n * offset n.+1.

Definition resultant n i :=
  slope n * offset i ^+ 2 - middle n * slope i * offset i
  - offset n.+1 * slope i ^+ 2.

(* Nonzero if there are two simple roots, and neither makes an x_i zero. *)
Definition genericity n :=
  slope n * discriminant n * \prod_(i < n) resultant n i.+1.

End Coefficients.

Lemma rmorph_genericity (R Q : comRingType) (f : {rmorphism R -> Q})
    a b a' b' n :
  (forall i, (i < n)%N -> f (a i) = a' i /\ f (b i) = b' i) ->
  f (genericity a b n) = genericity a' b' n.
Proof.
move=> fab; have fterms u v i : (i <= n)%N -> terms a' b' (f u) (f v) i =
    (f (terms a b u v i).1, f (terms a b u v i).2).
  elim: i => //= i IH lt; rewrite (IH (ltnW lt)) rmorphB !rmorphM.
  by have [-> ->] := fab i lt.
have [fs fo] : (forall i, (i <= n.+1)%N -> f (slope a b i) = slope a' b' i) /\
               (forall i, (i <= n.+1)%N -> f (offset a b i) = offset a' b' i).
  rewrite /slope /offset -(rmorph0 f) -(rmorph1 f).
  by split=> -[|i] //= /fterms->.
have fm : f (middle a b n) = middle a' b' n by rewrite rmorphB fs ?fo.
rewrite 2!rmorphM rmorph_prod rmorphD rmorphX 2!rmorphM rmorph_nat fm fs ?fo //.
congr (_ * _); apply: eq_bigr => i _; have le : (i < n.+1)%N by apply: leqW.
rewrite /resultant; move: (middle a b n) fm => m fm.
by rewrite !rmorphB !rmorphM fm !fs ?fo.
Qed.

Section Elimination.
Variables (K : fieldType) (a b : nat -> K) (n : nat).
Local Notation u := (linear a b).
Local Notation x := (substitute a b).

Let line i : {poly K} := (slope a b i)%:P * 'X + (offset a b i)%:P.

Lemma quotientE i : quotient a b i = (line i.+1, line i).
Proof.
elim: i => [|i /= ->]; rewrite /line /slope /offset /=.
  by rewrite mul1r mul0r addr0 add0r.
by congr (_, _); rewrite -!mul_polyC !polyCB !polyCM; ring.
Qed.

Lemma eliminantE : eliminant a b n =
  ((slope a b n)%:P * 'X + (middle a b n)%:P) * 'X - (offset a b n.+1)%:P.
Proof.
rewrite /eliminant quotientE /= mulrC polyCB addrA [in RHS]mulrBl.
by rewrite opprD addrA.
Qed.

Lemma size_eliminant : (size (eliminant a b n) <= 3)%N.
Proof.
rewrite eliminantE -polyCN !size_MXaddC size_polyC.
by do 2?case: ifP => // _; case: eqP.
Qed.

Lemma root_eliminant z : root (eliminant a b n) z = (z * u z n == u z n.+1).
Proof.
rewrite /root /eliminant quotientE hornerD hornerN hornerM hornerX /=.
by rewrite !hornerMXaddC !hornerC subr_eq0.
Qed.

Lemma substitute_linear z i : (forall k, (k < i)%N -> x z k != 0) ->
  u z i != 0 /\ u z i.+1 = x z i * u z i.
Proof.
elim: i => [_|i IH nz]; first by rewrite linear_at0 linear_at1 mulr1 oner_neq0.
have [|u0 step] := IH; first by move=> k /ltnW/nz.
rewrite linearSS step mulf_neq0 ?nz //=; split=> //.
by rewrite mulrBl [_ / _ * _]mulrA divfK ?nz.
Qed.

Lemma root_closes z : (forall i, (i < n)%N -> x z i != 0) ->
  root (eliminant a b n) z = (z == x z n).
Proof.
by case/substitute_linear=> u0; rewrite root_eliminant => ->;
  rewrite (inj_eq (mulIf u0)).
Qed.

Lemma root_solves z :
  root (eliminant a b n) z -> (forall i, (i < n)%N -> x z i != 0) ->
  solves_recursion a b n (x z).
Proof.
move=> + nz; rewrite root_closes // => /eqP closes.
by split=> // i /nz; rewrite /= subrK.
Qed.

Lemma substitute_neq0 z : (forall i, (i < n)%N -> u z i.+1 != 0) ->
  forall i, (i < n)%N -> x z i != 0.
Proof.
move=> nz; elim/ltn_ind=> i IH lt; have := nz i lt.
have [k ki | _ ->] := @substitute_linear z i.
  by rewrite IH // (ltn_trans ki).
by rewrite mulf_eq0 => /norP[].
Qed.

End Elimination.

Theorem recursion_holds : recursion.
Proof.
move=> K n a b p; split; [exact: size_eliminant | | exact: root_solves].
move=> x [x0 eqs]; have sub i : (i <= n)%N -> x i = substitute a b (x n) i.
  elim: i => //= i IH lt; rewrite -(IH (ltnW lt)).
  by have [_ <-] := eqs i lt; rewrite addrK.
split=> //; rewrite root_closes -?sub // => i lt.
by rewrite -(sub i (ltnW lt)); case: (eqs i lt).
Qed.

Lemma generic_two_solutions (K : closedFieldType) (a b : nat -> K) n :
  genericity a b n != 0 -> two_solutions a b n.
Proof.
rewrite !mulf_eq0 => /norP[/norP[c0 disc] /prodf_neq0 res].
set c := slope a b n in c0.
have [z1] := @solve_monicpoly K 2%N
  (nth 0 [:: offset a b n.+1 / c; - middle a b n / c]) isT.
rewrite big_ord_recl big_ord1 /= expr0 expr1 mulr1 => z1E.
pose z2 := - middle a b n / c - z1.
have sum : middle a b n = - (c * (z1 + z2)).
  by rewrite addrC subrK mulrC divfK ?opprK.
have prod : offset a b n.+1 = - (c * (z1 * z2)).
  rewrite mulrBr -expr2 z1E (mulrC z1) opprD addrCA subrr addr0.
  by rewrite mulrN opprK mulrC divfK.
have split_p : eliminant a b n = c *: (('X - z1%:P) * ('X - z2%:P)).
  rewrite eliminantE sum prod -/c -mul_polyC; clearbody z2.
  rewrite !polyCN !polyCM polyCD.
  by move: c%:P z1%:P z2%:P ('X : {poly K}) => p q r X; ring.
have nz i : (i < n)%N -> linear a b z1 i.+1 != 0 /\ linear a b z2 i.+1 != 0.
  move=> lt; have /= := res (Ordinal lt) isT.
  have -> : resultant a b n i.+1 =
      c * (linear a b z1 i.+1 * linear a b z2 i.+1).
    by rewrite /resultant sum prod /linear -/c; clearbody z2; ring.
  by rewrite !mulf_eq0 => /norP[_ /norP].
exists c, z1, z2; split=> //.
  apply: contra disc => /eqP same; apply/eqP.
  by rewrite /discriminant sum prod -same -/c; ring.
all: apply: root_solves; last by apply: substitute_neq0 => i /nz[].
all: by rewrite split_p rootZ // rootM !root_XsubC eqxx ?orbT.
Qed.

(* For a_i = 2 and b_i = 3 the roots are 1 and 2, with constant solutions. *)
Lemma genericity_example (K : fieldType) n : [char K] =i pred0 -> (0 < n)%N ->
  genericity (fun=> 2%:R) (fun=> 3%:R) n != 0 :> K.
Proof.
move=> /charf0P char0 n_gt0; set a := fun=> _; set b := fun=> _.
have termsE u v i : terms a b u v i =
    (u + (v - u) * (2%:R ^+ i - 1), u + (v - u) * (2%:R ^+ i.+1 - 1)).
  by elim: i => [|i /= ->] /=; rewrite /a /b ?exprS ?expr0; congr (_, _); ring.
have [sE oE] : (forall i, slope a b i = 2%:R ^+ i - 1) /\
               (forall i, offset a b i = 2%:R - 2%:R ^+ i).
  by split=> i; rewrite /slope /offset termsE /=; ring.
have c0 : 2%:R ^+ n - 1 != 0 :> K.
  rewrite -natrX -(@natrB _ _ 1) ?expn_gt0 // char0 -lt0n subn_gt0.
  by rewrite (ltn_exp2l 0).
have disc : discriminant a b n = (2%:R ^+ n - 1) ^+ 2.
  by rewrite /discriminant /middle !sE !oE (exprS _ n);
    move: (_ ^+ n) => t; ring.
have res i : resultant a b n i = (2%:R ^+ n - 1) * 2%:R ^+ i.
  rewrite /resultant /middle !sE !oE (exprS _ n).
  by move: (_ ^+ n) (_ ^+ i) => s t; ring.
rewrite /genericity disc sE !mulf_neq0 //; apply/prodf_neq0 => i _.
by rewrite res mulf_neq0 // expf_neq0 // char0.
Qed.

Theorem recursion_generic_holds : recursion_generic.
Proof.
move=> K n char0 n_gt0.
pose X k : {mpoly K[n + n]} :=
  oapp (fun i => 'X_i) 0 (insub k : option 'I_(n + n)).
pose f := genericity X (fun k => X (n + k)%N) n.
have fE (a b : nat -> K) :
    f.@[fun k => if (k < n)%N then a k else b (k - n)%N] = genericity a b n.
  apply: rmorph_genericity => i lt;
    rewrite /X !insubT ?ltn_add2l ?ltn_addr // => ? ? /=.
  by rewrite !mevalXU /= lt ltnNge leq_addr addKn.
exists f => [|a b]; last by rewrite fE; apply: generic_two_solutions.
by apply: contraNneq (genericity_example char0 n_gt0) => f0;
  rewrite -fE f0 meval0.
Qed.
