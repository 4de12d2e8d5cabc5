(* The monomial group is maximal.
     transvection c i k == I + c E_ik.  For i = k it is a diagonal matrix.
   A matrix that is not monomial gives the group one with a single entry in
   some column and a second entry in that entry's row.  Its commutators with
   diagonal matrices give a transvection, conjugation gives all of them, and
   Gaussian elimination gives every invertible matrix. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement MonomialStatement.
From CircDiag.Sparse Require Import MaximalStatement Scaled Monomial.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Group.
Variables (F : fieldType) (n : nat) (G : 'M[F]_n -> Prop).
Hypothesis groupG : over_monomials G.
Implicit Types (A B : 'M[F]_n) (i j k l : 'I_n) (c : F).

Definition transvection c i k : 'M[F]_n := 1%:M + c *: delta_mx i k.

Lemma mul_transvectionE c i k A j l :
  (transvection c i k *m A) j l = A j l + c * A k l *+ (j == i).
Proof.
rewrite mulmxDl mul1mx -scalemxAl !mxE (bigD1 k) //= big1 => [|m /negPf mk].
  by rewrite mxE eqxx andbT addr0 mulr_natl mulrnAr.
by rewrite mxE mk andbF mul0r.
Qed.

Lemma mul_mx_transvectionE c i k A j l :
  (A *m transvection c i k) j l = A j l + c * A j i *+ (l == k).
Proof.
rewrite mulmxDr mulmx1 -scalemxAr !mxE (bigD1 i) //= big1 => [|m /negPf mi].
  by rewrite mxE eqxx addr0 mulr_natr mulrnAr.
by rewrite mxE mi mulr0.
Qed.

Lemma group_mul A B : G A -> G B -> G (A *m B).
Proof. by case: groupG => _ _ + _; apply. Qed.

Lemma group_inv A : G A -> G (invmx A).
Proof. by case: groupG => _ + _ _; apply. Qed.

Lemma group_unit A : G A -> A \in unitmx.
Proof. by case: groupG => + _ _ _; apply. Qed.

Lemma group_cancel A B : G A -> G (A *m B) -> G B.
Proof.
by move=> GA /(group_mul (group_inv GA)); rewrite mulKmx ?group_unit.
Qed.

Lemma group_scaled a p : (forall i, a i != 0) -> G (scaled a p).
Proof. by case: groupG => _ _ _ + a0; apply; apply: monomial_scaled. Qed.

Lemma group_perm p : G (perm_mx p).
Proof.
rewrite -[perm_mx p]mul1mx -diag_const; apply: group_scaled => _.
exact: oner_neq0.
Qed.

Lemma group_dilation c i : 1 + c != 0 -> G (transvection c i i).
Proof.
move=> c1; suff -> : transvection c i i = scaled (fun j => 1 + c *+ (j == i)) 1.
  by apply: group_scaled => j; case: (j == i); rewrite ?addr0 ?oner_neq0.
apply/matrixP => j l; rewrite scaled1 !mxE mulr_natr.
have [<-|jl] := eqVneq j l; first by rewrite andbb.
by case: (j =P i) => [<-|_]; rewrite 1?eq_sym ?(negPf jl) addr0.
Qed.

(* One transvection gives them all. *)
Lemma group_transvections c i k : i != k -> c != 0 -> G (transvection c i k) ->
  forall d j l, j != l -> G (transvection d j l).
Proof.
move=> ik c0 Gc d j l jl; have [->|d0] := eqVneq d 0.
  by rewrite /transvection scale0r addr0 -perm_mx1; apply: group_perm.
have [p [pi pk]] : exists p : 'S_n, p i = j /\ p k = l.
  exists (tperm i j * tperm (tperm i j k) l)%g; rewrite !permM !tpermL.
  by rewrite tpermD // 1?eq_sym // -{1}(tpermL i j) (inj_eq perm_inj).
pose a m := if m == i then c else d.
have Ga : G (scaled a p) by apply: group_scaled => m; rewrite /a; case: ifP.
apply: (group_cancel Ga); congr G: (group_mul Gc Ga); apply/matrixP => r s.
rewrite mul_transvectionE mul_mx_transvectionE !scaledE pk -pi.
rewrite (inj_eq perm_inj) (eq_sym l) /a (eq_sym k) (negPf ik); congr (_ + _).
by case: (r == i); rewrite ?mulr0 ?mul0rn // mulrnAr mulrC.
Qed.

(* Let column i of A have its only entry in row j.  Scaling row j and scaling
   column k then differ from changing the entry (j, k) by diagonal factors. *)
Lemma transvection_of_column A i j k : 2%:R != 0 :> F -> G A ->
  (forall r, r != j -> A r i = 0) -> A j i != 0 -> k != i -> A j k != 0 ->
  exists2 c, c != 0 & G (transvection c i k).
Proof.
move=> two GA col0 Aji /negPf ki Ajk; have Gd l := @group_dilation 1 l two.
pose w l := A j l / A j i;
  pose Z := \matrix_(r, l) ((r == l)%:R + w l *+ (r == i)).
have GZ : G Z.
  apply: (group_cancel GA); congr G: (group_mul (Gd j) GA).
  apply/matrixP => r l; rewrite mul_transvectionE mul1r mxE.
  under eq_bigr do rewrite mxE mulrDr mulr_natr mulrnAr !mulrb.
  rewrite big_split -!big_mkcond /= !big_pred1_eq; congr (_ + _).
  by have [->|/col0 ->] := eqVneq r j; rewrite ?mul0r // mulrC divfK.
exists (w k / 2%:R); first by rewrite !mulf_neq0 ?invr_eq0.
apply: (group_cancel GZ); apply: (group_cancel (Gd k)).
congr G: (group_mul GZ (Gd k)); apply/matrixP => r l.
have Zi m : Z m i = 2%:R *+ (m == i).
  by rewrite mxE /w divff // -mulrnDl.
rewrite mul_transvectionE !mul_mx_transvectionE !Zi ki !mul1r -addrA.
congr (_ + _); rewrite !mxE ki mulr0 mul0rn !addr0 mulrnAr divfK //.
by rewrite mulrnDl addrC (eq_sym k) [X in _ + X = _]mulrnAC.
Qed.

Section Generation.
Hypothesis Gt : forall c i k, i != k -> G (transvection c i k).

(* The identity, with u added to column k. *)
Lemma group_column (u : 'I_n -> F) k :
  1 + u k != 0 -> G (1%:M + \sum_i u i *: delta_mx i k).
Proof.
move=> uk; rewrite (bigD1 k) //= addrA -/(transvection _ _ _).
pose P (X : 'M_n) := (forall l, X k l = 0) /\ G (transvection (u k) k k + X).
suff [] : P (\sum_(i | i != k) u i *: delta_mx i k) by [].
apply: big_rec => [|i X ik [X0 GX]]; split=> [l|].
- by rewrite mxE.
- by rewrite addr0; apply: group_dilation.
- by rewrite !mxE eq_sym (negPf ik) mulr0 X0 addr0.
congr G: (group_mul (Gt (u i / (1 + u k)) ik) GX); apply/matrixP => r l.
rewrite mul_transvectionE [RHS]addmxE [X in _ = _ + X]addmxE addrCA addrC.
congr (_ + _); last by rewrite addmxE.
rewrite !mxE X0 eqxx (eq_sym k) addr0.
by case: (r == i); case: (l == k);
  rewrite /= ?mulr1 ?divfK ?mulr0 ?addr0 ?mulr0.
Qed.

(* Clear one column after another. *)
Lemma group_all A : A \in unitmx -> G A.
Proof.
pose done_to m A := forall i j, (j < m)%N -> A i j = (i == j)%:R.
suff all d m B : (m + d = n)%N -> B \in unitmx -> done_to m B -> G B.
  by move/(all n 0%N); apply.
elim: d m B => [|d IH] m B md uB dB.
  congr G: (group_perm 1); apply/matrixP => i j.
  by rewrite perm_mxE perm1 dB // -[m]addn0 md.
have mn : (m < n)%N by rewrite -md addnS ltnS leq_addr.
pose k := Ordinal mn.
have keep X i j :
    done_to m X -> (j < m)%N -> forall Y, (Y *m X) i j = Y i j :> F.
  move=> dX jm Y; rewrite -[in RHS](mulmx1 Y) !mxE; apply: eq_bigr => r _.
  by rewrite dX // mxE.
have [r mr Br] : exists2 r : 'I_n, (m <= r)%N & B r k != 0.
  have : (invmx B *m B) k k != 0 by rewrite mulVmx // mxE eqxx oner_neq0.
  rewrite mxE => /sum_neq0_term[r _]; rewrite mulf_eq0 => /norP[nz Br].
  exists r => //; apply: contraNleq nz => rm.
  by rewrite -(keep B) // mulVmx // mxE -val_eqE /= gtn_eqF.
(* B agrees in the columns up to k with a matrix X of the group. *)
pose p := tperm k r; pose u i := B (p i) k - (i == k)%:R.
pose X := perm_mx p *m (1%:M + \sum_i u i *: delta_mx i k).
have GX : G X.
  apply: group_mul (group_perm _) (group_column _).
  by rewrite /u tpermL eqxx addrC subrK.
have XE i j : X i j = (p i == j)%:R + u (p i) *+ (j == k).
  rewrite mul_permE !mxE summxE (bigD1 (p i)) //= big1 => [|l /negPf ne].
    by rewrite !mxE eqxx addr0 mulr_natr.
  by rewrite !mxE eq_sym ne mulr0.
have XB i j : (j <= m)%N -> B i j = X i j.
  rewrite XE leq_eqVlt => /predU1P[jm|jm].
    have -> : j = k by apply: val_inj.
    by rewrite eqxx /u tpermK addrC subrK.
  rewrite dB // -[j == k]val_eqE /= (ltn_eqF jm) addr0 (canF_eq (tpermK _ _)).
  by rewrite tpermD // -val_eqE /= gtn_eqF // (leq_trans jm).
have uX := group_unit GX; rewrite -(mulKVmx uX B); apply: group_mul GX _.
apply: (IH m.+1) => [||i j jm]; first by rewrite addSnnS.
  by rewrite unitmx_mul unitmx_inv uX.
transitivity ((invmx X *m X) i j); last by rewrite mulVmx // mxE.
by rewrite !mxE; apply: eq_bigr => l _; rewrite XB.
Qed.

End Generation.
End Group.

Lemma good_parameter (F : closedFieldType) (s : F) : exists t,
  [/\ t != 0, 1 + t != 0, 1 + t * s != 0 & 1 + t * (1 + t * s) != 0].
Proof.
pose q : {poly F} := (1 + 'X) * ((1 + 'X * s%:P) * (1 + 'X * (1 + 'X * s%:P))).
have qE t : q.[t] = (1 + t) * ((1 + t * s) * (1 + t * (1 + t * s))).
  by rewrite !(hornerM, hornerD, hornerX, hornerC).
have /closed_nonrootP[t] : 'X * q != 0.
  rewrite mulf_neq0 ?polyX_eq0 //; apply/eqP => /(congr1 (horner^~ 0))/eqP.
  by rewrite qE horner0 !mul0r !addr0 !mulr1 oner_eq0.
by rewrite rootE hornerM hornerX qE !mulf_eq0 !negb_or => /and4P; exists t.
Qed.

(* With u column j of the inverse and v row j of B, the group holds I + t u v.
   A change of scale takes its column i to a multiple of u, and B takes u to the
   j-th unit vector. *)
Lemma lone_column (F : closedFieldType) n (G : 'M[F]_n -> Prop) B i j k :
  over_monomials G -> G B -> B j i * invmx B i j != 0 -> k != i -> B j k != 0 ->
  exists A,
  [/\ G A, forall r, r != j -> A r i = 0, A j i != 0 & A j k != 0].
Proof.
move=> gG GB; set s := _ * _ => s0 /negPf ki Bk; have uB := group_unit gG GB.
have Bi : B j i != 0 by apply: contraNneq s0 => z; rewrite /s z mul0r.
have [t [t0 t1 ts tts]] := good_parameter s; pose x := - (1 + t * s)^-1.
have xE : x * (1 + t * s) = -1 by rewrite mulNr mulVf.
have x1 : 1 + x != 0.
  by rewrite subr_eq0 eq_sym invr_eq1 -subr_eq0 addrC addKr mulf_neq0.
pose T := invmx B *m (transvection t j j *m B).
have TE l : T i l = (i == l)%:R + t * invmx B i j * B j l.
  rewrite /T mulmxA mxE.
  under eq_bigr do rewrite mul_mx_transvectionE mulrDl mulrnAl mulrb.
  rewrite big_split -big_mkcond big_pred1_eq /=; congr (_ + _).
  by have /matrixP/(_ i l) := mulVmx uB; rewrite !mxE.
pose A := B *m (transvection x i i *m T).
have AE r l : A r l = B r l + t * B j l *+ (r == j) + x * B r i * T i l.
  rewrite /A mulmxA mxE.
  under eq_bigr do rewrite mul_mx_transvectionE mulrDl mulrnAl mulrb.
  rewrite big_split -big_mkcond big_pred1_eq /=; congr (_ + _).
  by rewrite -mul_transvectionE -[in RHS](mulKVmx uB (_ *m B)) [RHS]mxE.
have Ai r : A r i = t * B j i *+ (r == j).
  rewrite AE TE eqxx mulr1n -(mulrA t) (mulrC (invmx B i j)) (mulrAC x) xE.
  by rewrite mulN1r addrC addKr.
exists A; split=> [|r /negPf rj||]; rewrite ?Ai ?rj ?eqxx ?mulf_neq0 //.
  apply: (group_mul gG GB (group_mul gG (group_dilation gG i x1) _)).
  exact: (group_mul gG (group_inv gG GB)
    (group_mul gG (group_dilation gG j t1) GB)).
rewrite AE TE eqxx (eq_sym i) ki add0r mulr1n mulrA -{1}[B j k]mul1r -!mulrDl.
rewrite mulf_neq0 // -mulrA (mulrCA (B j i)) -/s addrAC.
have -> : 1 + x * (t * s) = - x.
  by apply/eqP;
    rewrite -addr_eq0 -addrA -{2}[x]mulr1 -mulrDr (addrC _ 1) xE subrr.
by rewrite opprK -(mulIr_eq0 _ (mulIf ts)) mulrDl mulVf.
Qed.

Theorem monomial_maximal_holds : monomial_maximal.
Proof.
move=> C n G B gG GB notB; have uB := group_unit gG GB.
pose two j k l := [&& B j k != 0, B j l != 0 & k != l].
have /'exists_'exists_existsP[j [k [l /and3P[Bk Bl kl]]]] :
    [exists j, exists k, exists l, two j k l].
  apply: contra_notT notB => none; apply: monomial_of_rows => // j k l Bk Bl.
  apply: contraNeq none => kl; apply/'exists_'exists_existsP.
  by exists j, k, l; apply/and3P.
have : (B *m invmx B) j j != 0 by rewrite mulmxV // mxE eqxx oner_neq0.
rewrite mxE => /sum_neq0_term[i _ s0].
wlog ki : k Bk {Bl kl} / k != i.
  by have [<-|ki] := eqVneq k i;
    [move/(_ l); rewrite (eq_sym l)|move/(_ k)]; apply.
have [A [GA col0 Ai Ak]] := lone_column gG GB s0 ki Bk.
have [|c c0 Gc] := transvection_of_column gG _ GA col0 Ai ki Ak.
  by rewrite Num.Theory.pnatr_eq0.
by apply: (group_all gG); apply: (group_transvections gG _ c0 Gc);
  rewrite eq_sym.
Qed.
