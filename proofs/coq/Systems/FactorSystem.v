(******************************************************************************)
(* The identities (4.4), (4.7) and (4.8) are equivalent to the paper's        *)
(* systems of equations.                                                      *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify ring.
From CircDiag Require Import ShiftStatement LinearFactorStatement.
From CircDiag Require Import CyclicIndex CirculantFactor CyclicBand.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Theorem linear_factor_holds : linear_factor.
Proof.
move=> K n [|j] // d0 d1 e f /= jN; split=> [|unitD].
  apply: iff_trans (linear_factorP _ _ _ _ jN) _; rewrite diag_conj !diag_mul.
  split=> [[/diagP eq0 /diagP eqj eqk] | [/diagP eq0 /diagP eqj eqk]];
      split=> // k /eqk.
    by rewrite diag_conj !diag_mul diag_add => /diagP.
  by rewrite diag_conj !diag_mul diag_add => /diagP.
set G := _ *m diag d1 *m _;
  have [unitS unitSt] := mulmx1_unit (shift_mul_tr K n).
have unitG : G \in unitmx by rewrite !unitmx_mul unitS unitSt unitD.
split=> //; first by rewrite /G diag_conj_tr diag_mx_is_diag.
by rewrite mulmxDl mulmxKV // !mulmxA shift_mul_tr mul1mx addrC.
Qed.

Section FactorSystem.
Variables (K : fieldType) (n j : nat) (x : 'I_n.+2 -> K) (f : nat ->
    'I_n.+2 -> K).
Hypothesis jN : (j.+1 < n.+2)%N.

Lemma monic_factorP e : (shift n.+2 - diag x) *m band j e = band j.+1 f <->
  [/\ forall i, f 0%N i + x i * e 0%N i = 0, forall i, e j i = f j.+1 (i + 1)
    & forall k, (k < j)%N -> forall i,
    e k i = f k.+1 (i + 1) + x (i + 1) * e k.+1 (i + 1)].
Proof.
have -> : shift n.+2 - diag x =
    diag (fun i => - x i) + diag (fun=> 1) *m shift n.+2.
  by rewrite diag_one mul1mx addrC; congr (_ + _); apply/matrixP => i c;
    rewrite !mxE mulNrn.
apply: iff_trans (linear_factorP _ _ _ _ jN) _; split=> -[eq0 eqj eqk].
  by split=> [i | i | k kj i]; rewrite -?eq0 -?eqj -?eqk // ?(addrK 1); ring.
split=> [i | i | k kj i]; last by rewrite (eqk k) // subrK; ring.
  by rewrite mulNr; apply/eqP; rewrite eq_sym -addr_eq0 eq0.
by rewrite eqj subrK mul1r.
Qed.

(* The last m terms of the equation for a column, by Horner's rule. *)
Let tail m k c :=
  \sum_(l < m) f (k + l)%N (c + l%:R) * \prod_(t < l) x (c + t%:R).

Lemma tailS m k c : tail m.+1 k c = f k c + x c * tail m k.+1 (c + 1).
Proof.
rewrite /tail big_ord_recl big_ord0 addn0 addr0 mulr1 mulr_sumr; congr (_ + _).
apply: eq_bigr => l _;
  rewrite lift0 big_ord_recl addr0 mulrCA addSnnS mulrS addrA.
by under eq_bigr do rewrite lift0 mulrS addrA.
Qed.

Lemma tail1 k c : tail 1 k c = f k c.
Proof. by rewrite tailS /tail big_ord0 mulr0 addr0. Qed.

Lemma factor_systemP :
  (exists e, (shift n.+2 - diag x) *m band j e = band j.+1 f) <->
  solves_factor_system j.+1 (band j.+1 f) x.
Proof.
have eqn c : \sum_(k < j.+2) band j.+1 f (c + k%:R) c
    * \prod_(l < k) x (c + l%:R) = tail j.+2 0 c.
  by apply: eq_bigr => k _;
    rewrite band_entry -1?[(k <= _)%N]ltnS ?ltn_ord // (leq_trans _ jN).
split=> [[e /monic_factorP[eq0 eqj eqk]] c | sol].
  suff e_tail m k i : (k + m)%N = j -> e k i = tail m.+1 k.+1 (i + 1).
    by rewrite eqn tailS -e_tail.
  elim: m k i => [|m IH] k i km; first by rewrite tail1 -[k]addn0 km.
  by rewrite tailS -IH ?(eqk k) //; lia.
exists (fun k i => tail (j - k).+1 k.+1 (i + 1)); apply/monic_factorP.
split=> [i | i | k kj i]; first by rewrite subn0 -tailS -eqn.
  by rewrite subnn tail1.
by rewrite tailS subnSK.
Qed.

End FactorSystem.

Theorem factor_system_holds : factor_system.
Proof.
move=> K n [|j] // x f /= jN; split=> [|e]; first exact: factor_systemP.
case/(monic_factorP _ _ jN) => _ eqj eqk; split=> [|k /eqk eq_k].
  by rewrite diag_conj_tr; apply/diagP.
by rewrite diag_mul diag_add diag_conj_tr; apply/diagP.
Qed.

Section DirectRoute.
Variables (K : fieldType) (n : nat).
Local Notation N := n.+2.
Local Notation S := (shift N : 'M[K]_N).
Implicit Types (A R : 'M[K]_N) (d : 'I_N -> K).

Lemma last_diagonalP R :
  (forall i c, (S ^+ n.+1) i c = 1 -> R i c = 0) <->
  forall c, R (c + n.+1%:R) c = 0.
Proof.
have entry i c : (S ^+ n.+1) i c = (i == c + n.+1%:R)%:R.
  by rewrite -mxpowE shiftX_entry -Zp_nat subr_eq addrC.
split=> [R0 c | R0 i c]; first by rewrite R0 // entry eqxx.
by rewrite entry; case: eqP => [-> // | _ /esym/eqP]; rewrite oner_eq0.
Qed.

Lemma lower_bandP R : (forall c, R (c + n.+1%:R) c = 0) <->
  exists e, band n e = R.
Proof.
split=> [R0 | [e <-] c]; last by rewrite band_entry // ltnn.
exists (fun k i => R i (i - k%:R)); apply: cyclic_matrixP => c k kN.
rewrite band_entry // addrK; case: leqP => // nk.
by have -> : k = n.+1 by lia.
Qed.

Definition direct_equation A alpha d c :=
  \sum_(k < N) (- alpha) ^+ (n.+1 - k) * d (c + k%:R) * A (c + k%:R) c.

Lemma direct_equationP A alpha d : 1%:M + alpha *: S \in unitmx ->
  (forall i c, (S ^+ n.+1) i c = 1 ->
    (invmx (1%:M + alpha *: S) *m diag d *m A) i c = 0) <->
  forall c, direct_equation A alpha d c = 0.
Proof.
move=> /linear_unitP nz; apply: iff_trans (last_diagonalP _) _; set R := _ *m A.
suff entry c : R (c + n.+1%:R) c =
    direct_equation A alpha d c / (1 + (-1) ^+ n.+1 * alpha ^+ N).
  split=> eqs c; last by rewrite entry eqs mul0r.
  by rewrite -[LHS](divfK nz) -entry eqs mul0r.
rewrite /R linear_invE // -mulmxA mxE mulr_suml (reindex_inj (addrI c));
  apply: eq_bigr => k _.
rewrite circulant_entry diag_mul_entry natr_Zp [c + _]addrC addrKA
  -[k in _ - k]natr_Zp.
by rewrite -natrB ?leq_ord // val_natr ?ltnS ?leq_subr // mulrAC mulrA.
Qed.

(* The products of consecutive x_i telescope. *)
Lemma direct_factor_system A alpha d : alpha != 0 -> (forall i, d i != 0) ->
  (forall c, direct_equation A alpha d c = 0) <->
  solves_factor_system n.+1 A (fun i => - d (i + 1) / (alpha * d i)).
Proof.
move=> alpha0 d0; set x := fun i => _ / _.
have step i : d (i + 1) = - alpha * d i * x i.
  by rewrite /x !mulNr mulrN opprK mulrC divfK // mulf_neq0.
have telescope c k :
    d (c + k%:R) = (- alpha) ^+ k * d c * \prod_(l < k) x (c + l%:R).
  elim: k => [|k IH]; first by rewrite big_ord0 addr0 mulr1 mul1r.
  by rewrite big_ord_recr exprS mulrSr addrA step IH /= !mulrA.
have scaled c : direct_equation A alpha d c = (- alpha) ^+ n.+1 * d c
    * \sum_(k < N) A (c + k%:R) c * \prod_(l < k) x (c + l%:R).
  rewrite mulr_sumr; apply: eq_bigr => k _.
  by rewrite telescope !mulrA -exprD subnK ?leq_ord // mulrAC.
split=> eqs c; last by rewrite scaled eqs mulr0.
have /eqP := eqs c;
  rewrite scaled !mulf_eq0 expf_eq0 oppr_eq0 (negPf alpha0) (negPf (d0 c)).
by move/eqP.
Qed.

End DirectRoute.

Theorem direct_route_holds : direct_route.
Proof.
move=> K n A alpha d N S unitB R vanishes;
  have eqs := direct_equationP A d unitB.
split=> // [|alpha0 d0].
  exact: iff_trans (last_diagonalP _) (lower_bandP _).
exact: iff_trans eqs (direct_factor_system _ alpha0 d0).
Qed.
