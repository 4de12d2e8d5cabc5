(* Diagonal matrices commute with permutations up to order, monomial matrices
   form a group, and the singular value decomposition recognizes the unitary
   orbit of the PD matrices. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement MonomialStatement Scaled.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.
Import Num.Theory.

Theorem commutation_holds : commutation.
Proof.
move=> R n P D pP /diagP[a ->]; split;
  last by rewrite !mulmxA perm_mx_mul_tr // mul1mx.
case/is_perm_mxP: pP => p ->.
by rewrite -[X in _ *m X]trmxK tr_perm_mx conj_diag diag_is_diag.
Qed.

Section Field.
Variables (F : fieldType) (n : nat).
Implicit Types (A B : 'M[F]_n) (a : 'I_n -> F) (p : 'S_n).

Lemma scaled_perm_diag a p :
  scaled a p = perm_mx p *m diag (fun i => a ((p^-1)%g i)).
Proof. by rewrite perm_mul_diag; apply: eq_scaled => i; rewrite permK. Qed.

Lemma pdP A : pd A <-> exists a p, A = scaled a p.
Proof.
split=> [[_ [_ [/is_perm_mxP[p ->] /diagP[a ->] ->]]]|[a [p ->]]].
  by rewrite perm_mul_diag; do 2!eexists.
by rewrite scaled_perm_diag; do 2!eexists; split;
  last by []; rewrite ?perm_mx_is_perm ?diag_is_diag.
Qed.

Lemma scaled_unitP a p : reflect (forall i, a i != 0) (scaled a p \in unitmx).
Proof. by rewrite unitmx_mul unitmx_perm andbT; apply: diag_unitP. Qed.

Lemma monomial_pd A : monomial A <-> pd A /\ A \in unitmx.
Proof.
split=> [[P [D [pP dD uD ->]]]|[[P [D [pP dD ->]]]]].
  by split; [exists P, D|case/is_perm_mxP: pP => p ->;
    rewrite unitmx_mul unitmx_perm].
by rewrite unitmx_mul => /andP[_ uD]; exists P, D.
Qed.

Lemma monomialP A :
  monomial A <-> exists a p, (forall i, a i != 0) /\ A = scaled a p.
Proof.
split=> [/monomial_pd[/pdP[a [p ->]] /scaled_unitP]|[a [p [a0 ->]]]];
  first by exists a, p.
by apply/monomial_pd; split; [apply/pdP; exists a, p|apply/scaled_unitP].
Qed.

Lemma monomial_scaled a p : (forall i, a i != 0) -> monomial (scaled a p).
Proof. by move=> a0; apply/monomialP; exists a, p. Qed.

Lemma monomial_mul A B : monomial A -> monomial B -> monomial (A *m B).
Proof.
move=> /monomialP[a [p [a0 ->]]] /monomialP[b [q [b0 ->]]].
by rewrite mul_scaled; apply: monomial_scaled => i; rewrite mulf_neq0.
Qed.

Lemma monomial_inv A : monomial A -> monomial (invmx A).
Proof.
case/monomialP => a [p [a0 ->]].
rewrite (@invmx_eq _ _ _ (scaled (fun i => (a ((p^-1)%g i))^-1) p^-1)).
  by apply: monomial_scaled => i; rewrite invr_eq0.
by rewrite mul_scaled mulgV scaled1 -diag_const; apply: eq_diag => i;
  rewrite permK divff.
Qed.

Lemma monomial_of_rows A : A \in unitmx ->
  (forall i j k, A i j != 0 -> A i k != 0 -> j = k) -> monomial A.
Proof.
case/unitmx_transversal => p nz one;
  rewrite (@scaled_support _ _ A p) => [|i j /one].
  exact: monomial_scaled.
exact.
Qed.

(* A matrix that takes a diagonal matrix with distinct entries to a diagonal one
   is monomial. *)
Lemma monomial_intertwiner A a b :
  A \in unitmx -> injective b -> diag a *m A = A *m diag b -> monomial A.
Proof.
move=> uA ib /matrixP e; apply: monomial_of_rows => // i.
have ab j : A i j != 0 -> a i = b j.
  by move/mulIf; apply;
    have := e i j; rewrite mul_diagE mul_mx_diagE [RHS]mulrC.
by move=> j k /ab ej /ab ek; apply: ib; rewrite -ej.
Qed.

End Field.

Section Adjoint.
Variables (C : numClosedFieldType) (n : nat).
Implicit Types (A B U V W : 'M[C]_n) (a : 'I_n -> C).

Lemma adjointK : involutive (@adjoint C n).
Proof. by move=> A; apply/matrixP => i j; rewrite !mxE conjCK. Qed.

Lemma adjoint_mul A B : adjoint (A *m B) = adjoint B *m adjoint A.
Proof.
apply/matrixP => i j; rewrite !mxE rmorph_sum; apply: eq_bigr => k _.
by rewrite !mxE rmorphM mulrC.
Qed.

Lemma adjoint_scaled a p :
  adjoint (scaled a p) = scaled (fun i => (a ((p^-1)%g i))^*) p^-1.
Proof.
by rewrite -(tr_scaled (fun i => (a i)^*)); apply/matrixP => i j;
  rewrite mxE [RHS]mxE !scaledE rmorphMn.
Qed.

Lemma adjoint_diag a : (forall i, 0 <= a i) -> adjoint (diag a) = diag a.
Proof.
move=> a0; apply/matrixP => i j; rewrite !mxE rmorphMn geC0_conj // eq_sym.
by case: eqP => // ->.
Qed.

Lemma monomial_adjoint A : monomial A -> monomial (adjoint A).
Proof.
case/monomialP => a [p [a0 ->]]; rewrite adjoint_scaled.
by apply: monomial_scaled => i; rewrite conjC_eq0.
Qed.

Lemma unitaryK U A : unitary U -> A *m adjoint U *m U = A.
Proof. by move/mulmx1C => UU; rewrite -mulmxA UU mulmx1. Qed.

(* Both sides diagonalize A A^*, whose eigenvalues are distinct. *)
Lemma monomial_singular_vectors U V W sigma a p :
  unitary U -> unitary V -> unitary W -> (forall i, 0 <= sigma i) ->
    injective sigma ->
  U *m diag sigma *m adjoint V = W *m scaled a p *m adjoint W ->
    monomial (adjoint W *m U).
Proof.
move=> uU uV uW s0 si /(congr1 (fun A => adjoint W *m A *m adjoint A *m U)).
move eB: (scaled a p) => B;
  rewrite !adjoint_mul !adjointK adjoint_diag // !mulmxA.
rewrite (unitaryK _ uV) (unitaryK _ uU) (unitaryK _ uW) (mulmx1C uW) mul1mx -eB.
rewrite -(mulmxA _ (diag _)) mul_diag adjoint_scaled mul_scaled mulgV scaled1
  -(mulmxA (diag _)).
move/esym; apply: monomial_intertwiner => [|i j /eqP].
  by rewrite unitmx_mul (mulmx1_unit uU).1 (mulmx1_unit uW).2.
by rewrite -!expr2 eqr_expn2 // => /eqP/si.
Qed.

End Adjoint.

Theorem monomial_group_holds : monomial_group.
Proof.
move=> C n A B mA mB; split;
  [exact: monomial_mul| |exact: monomial_inv|exact: monomial_adjoint].
by case/monomial_pd: mA.
Qed.

Theorem unitary_orbit_holds : unitary_orbit.
Proof.
move=> C n U V sigma uU uV s0 si A serves.
have sV : monomial (adjoint V *m U) -> serves V.
  case/monomialP => a [p [_ e]];
    exists (diag (fun i => a i * sigma (p i))), (perm_mx p).
  split; rewrite ?diag_is_diag ?perm_mx_is_perm //.
  by rewrite -/(scaled _ _) -[X in scaled _ X]mulg1 -mul_scaled scaled1 -e
    !mulmxA uV mul1mx.
split=> //; split=> [|/sV]; last by exists V.
case=> W uW [_ [_ [/diagP[a ->] /is_perm_mxP[p ->] e]]].
have mU := monomial_singular_vectors uU uV uW s0 si e.
have := congr1 (@adjoint _ _) e;
  rewrite -/(scaled a p) !(adjoint_mul _ (adjoint _)) (adjoint_mul U)
  (adjoint_mul W).
rewrite !adjointK adjoint_diag // adjoint_scaled (mulmxA V) (mulmxA W).
move/(monomial_singular_vectors uV uU uW s0 si)/monomial_adjoint.
move/monomial_mul/(_ mU).
by rewrite adjoint_mul adjointK mulmxA -(mulmxA _ W) uW mulmx1.
Qed.
