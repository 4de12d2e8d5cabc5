(******************************************************************************)
(* Sets of matrices that depend polynomially on parameters x 0, x 1, ...      *)
(*     generic S <-> S contains a nonempty Zariski-open set of n x n          *)
(*                   matrices.                                                *)
(*        thin S <-> S lies in a hypersurface.                                *)
(*    dense_mx S <-> S is Zariski dense.                                      *)
(*     polyn K f <-> the number f x is a polynomial in the first K            *)
(*                   parameters.                                              *)
(*    family K M <-> so is each entry of the matrix M x.                      *)
(*   members M A <-> A = M x for some x.                                      *)
(* A dense family is generic (family_generic), and one with K < n^2 is thin   *)
(* (family_thin).                                                             *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From SsrMultinomials Require Import mpoly.
From CircDiag Require Import Statement Leading Chevalley Dependence.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Families.
Variables (F : closedFieldType) (n : nat).
Implicit Types (A L R : 'M[F]_n) (S T : 'M[F]_n -> Prop) (q : {mpoly F[n * n]}).
Implicit Types (f g : (nat -> F) -> F) (M N : (nat -> F) -> 'M[F]_n).

Definition generic S := exists q, q <> 0 /\ forall A, value q A <> 0 -> S A.
Definition thin S := exists q, q <> 0 /\ forall A, S A -> value q A = 0.
Definition dense_mx S := forall q, (forall A, S A -> value q A = 0) -> q = 0.

Lemma valueM q q' A : value (q * q') A = value q A * value q' A.
Proof. exact: mevalM. Qed.

Lemma value_neq0 q A : value q A != 0 -> q != 0.
Proof. by apply: contraNneq => ->; rewrite /value meval0. Qed.

Lemma value_nonroot q : q != 0 -> exists A, value q A != 0.
Proof.
case/mpoly_nonroot=> v qv; exists (vec_mx (\row_i v i)).
by rewrite /value vec_mxK (@meval_eq _ _ _ v) // => i; rewrite mxE.
Qed.

Lemma generic_sub S T : generic S -> (forall A, S A -> T A) -> generic T.
Proof. by move=> [q [q0 qS]] ST; exists q; split=> // A /qS/ST. Qed.

Lemma generic_nonempty S : generic S -> exists A, S A.
Proof. by case=> q [/eqP/value_nonroot[A /eqP qA] qS]; exists A; apply: qS. Qed.

Lemma genericI S T : generic S -> generic T -> generic (fun A => S A /\ T A).
Proof.
move=> [p [/eqP p0 pS]] [q [/eqP q0 qT]]; exists (p * q); split.
  exact/eqP/mulf_neq0.
by move=> A /eqP; rewrite valueM mulf_eq0 => /norP[/eqP/pS ? /eqP/qT].
Qed.

Lemma thin_sub S T : thin T -> (forall A, S A -> T A) -> thin S.
Proof. by move=> [q [q0 qT]] ST; exists q; split=> // A /ST/qT. Qed.

Lemma thinU S T : thin S -> thin T -> thin (fun A => S A \/ T A).
Proof.
move=> [p [/eqP p0 pS]] [q [/eqP q0 qT]]; exists (p * q); split.
  exact/eqP/mulf_neq0.
by move=> A; rewrite valueM => -[/pS|/qT] ->; rewrite ?mul0r ?mulr0.
Qed.

Lemma thin_generic_not S : thin S -> generic (fun A => ~ S A).
Proof. by case=> q [q0 qS]; exists q; split=> // A qA /qS. Qed.

Let X : 'M[{mpoly F[n * n]}]_n := vec_mx (\row_i 'X_i).

Let meval_X A : map_mx (meval (mxvec A 0)) X = A.
Proof. by apply/matrixP => i j; rewrite !mxE mevalXU mxvecE. Qed.

Lemma generic_unit : generic (fun A => A \in unitmx).
Proof.
have detE A : value (\det X) A = \det A by rewrite /value -det_map_mx meval_X.
exists (\det X); split=> [|A /eqP]; last by rewrite detE unitmxE unitfE.
by apply/eqP/(@value_neq0 _ 1%:M); rewrite detE det1 oner_neq0.
Qed.

Lemma value_translate q L R : L \in unitmx -> R \in unitmx -> q <> 0 ->
  exists2 q', q' <> 0 & forall A, value q' A = value q (L *m A *m R).
Proof.
move=> uL uR /eqP/value_nonroot[B qB]; pose c A := map_mx (@mpolyC (n * n) _) A.
have cK A v : map_mx (meval v) (c A) = A.
  by apply/matrixP => i j; rewrite !mxE mevalC.
pose q' := q \mPo [tuple mxvec (c L *m X *m c R) 0 i | i < n * n].
have E A : value q' A = value q (L *m A *m R).
  rewrite /value comp_mpoly_meval; apply: meval_eq => ij; rewrite tnth_mktuple.
  have -> : L *m A *m R = map_mx (meval (mxvec A 0)) (c L *m X *m c R).
    by rewrite !map_mxM !cK meval_X.
  by rewrite -map_mxvec [RHS]mxE.
exists q' => //; apply/eqP/(@value_neq0 _ (invmx L *m B *m invmx R)).
by rewrite E mulmxA mulKVmx // mulmxKV.
Qed.

Lemma generic_translate S L R : L \in unitmx -> R \in unitmx ->
  generic S -> generic (fun A => S (L *m A *m R)).
Proof.
move=> uL uR [q [/(value_translate uL uR)[q' q0 E] qS]].
by exists q'; split=> // A; rewrite E => /qS.
Qed.

Lemma thin_translate S L R : L \in unitmx -> R \in unitmx ->
  thin S -> thin (fun A => S (L *m A *m R)).
Proof.
move=> uL uR [q [/(value_translate uL uR)[q' q0 E] qS]].
by exists q'; split=> // A; rewrite E => /qS.
Qed.

(* dense_of_limits, for matrices. *)
Lemma dense_mx_of_limits S (W : 'I_n -> 'I_n -> nat) :
  (forall A, (forall i j, A i j != 0) -> exists2 Y : 'M[{poly F}]_n,
     forall i j, lowest (W i j) (A i j) (Y i j) &
     forall t, t != 0 -> S (map_mx (horner_eval t) Y)) -> dense_mx S.
Proof.
move=> curve q qS.
apply: (@dense_of_limits _ _ (fun v => q.@[v] = 0)
  (mxvec (\matrix_(i, j) W i j) 0)) => // v v0.
have [i j|Y YW YS] := curve (\matrix_(i, j) v (mxvec_index i j)).
  by rewrite mxE.
exists (mxvec Y 0) => [ij|t /YS/qS <-].
  by case/mxvec_indexP: ij => i j; have := YW i j; rewrite !mxvecE !mxE.
by apply: meval_eq => ij; rewrite -map_mxvec [RHS]mxE.
Qed.

Variable K : nat.

Definition polyn f :=
  exists p : {mpoly F[K]}, forall x, f x = p.@[fun a => x a].
Definition family M := forall i j, polyn (fun x => M x i j).
Definition members M A := exists x, A = M x.

Lemma polyn_ext g f : f =1 g -> polyn g -> polyn f.
Proof. by move=> fg [p gp]; exists p => x; rewrite fg. Qed.

Lemma polynC c : polyn (fun=> c).
Proof. by exists c%:MP => x; rewrite mevalC. Qed.

Lemma polyn_var a : (a < K)%N -> polyn (fun x => x a).
Proof. by move=> aK; exists 'X_(Ordinal aK) => x; rewrite mevalXU. Qed.

Lemma polynM f g : polyn f -> polyn g -> polyn (fun x => f x * g x).
Proof. by move=> [p P] [r R]; exists (p * r) => x; rewrite mevalM P R. Qed.

Lemma family_mx (f : (nat -> F) -> 'I_n -> 'I_n -> F) :
  (forall i j, polyn (fun x => f x i j)) ->
  family (fun x => \matrix_(i, j) f x i j).
Proof. by move=> H i j; apply: polyn_ext (H i j) => x; rewrite mxE. Qed.

Lemma family_ext N M : M =1 N -> family N -> family M.
Proof. by move=> MN H i j; apply: polyn_ext (H i j) => x; rewrite MN. Qed.

Lemma familyC A : family (fun=> A).
Proof. by move=> i j; apply: polynC. Qed.

Lemma familyD M N : family M -> family N -> family (fun x => M x + N x).
Proof.
move=> HM HN i j; have [[p P] [r R]] := (HM i j, HN i j).
by exists (p + r) => x; rewrite mxE mevalD P R.
Qed.

Lemma familyZ f M : polyn f -> family M -> family (fun x => f x *: M x).
Proof.
by move=> Hf HM i j; apply: polyn_ext (polynM Hf (HM i j)) => x; rewrite mxE.
Qed.

Lemma familyM M N : family M -> family N -> family (fun x => M x *m N x).
Proof.
move=> HM HN i j; have /fin_all_exists[p P] l := polynM (HM i l) (HN l j).
by exists (\sum_l p l) => x; rewrite mxE raddf_sum;
  apply: eq_bigr => l _; apply: P.
Qed.

Lemma family_diag (d : (nat -> F) -> 'I_n -> F) :
  (forall i, polyn (d^~ i)) -> family (fun x => diag_mx (\row_i d x i)).
Proof.
move=> H i j; apply: polyn_ext (polynM (H i) (polynC (i == j)%:R)) => x.
by rewrite !mxE mulr_natr.
Qed.

(* A family is the image of a polynomial map. *)
Lemma family_map M : family M -> exists Phi : 'I_(n * n) -> {mpoly F[K]},
  forall A, members M A <-> exists x, forall i, mxvec A 0 i = (Phi i).@[x].
Proof.
move=> H; have /fin_all_exists[Phi P] ij : polyn (fun x => mxvec (M x) 0 ij).
  by case/mxvec_indexP: ij => i j; apply: polyn_ext (H i j) => x;
    rewrite mxvecE.
exists Phi => A; split=> [[x ->]|[x Ax]].
  by exists (fun a => x a) => i; apply: P.
exists (fun a => oapp x 0 (insub a)); apply/(can_inj mxvecK)/rowP => i.
by rewrite Ax P; apply: meval_eq => a; rewrite valK.
Qed.

Theorem family_generic M : family M -> dense_mx (members M) ->
  generic (members M).
Proof.
case/family_map=> Phi P dM; have [q qP|q /eqP q0 qP] := @chevalley F _ _ Phi.
  by apply: dM => A /P[x Ax]; rewrite -(qP x); apply: meval_eq.
by exists q; split=> // A /eqP/qP/P.
Qed.

Theorem family_thin M : family M -> (K < n * n)%N -> thin (members M).
Proof.
case/family_map=> Phi P /(algebraic_dependence Phi)[q /eqP q0 qP].
by exists q; split=> // A /P[x Ax]; rewrite -(qP x); apply: meval_eq.
Qed.

(* The first-order theory decides membership, so it can be proved by
   contradiction. *)
Lemma family_stable M A : family M -> ~ ~ members M A -> members M A.
Proof.
case/family_map=> Phi P no.
have [b _ /(_ (mxvec A 0)) bP] := formula_settled (n * n) (image_formula Phi).
by apply/P/image_formulaP/bP/negPn/negP => /negP nb;
  apply: no => /P/image_formulaP/bP.
Qed.

End Families.
