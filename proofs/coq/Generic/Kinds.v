(******************************************************************************)
(* Each kind of factor is closed under products and inverses, so neighbours   *)
(* of one kind merge.                                                         *)
(*   circ_of A == the circulant with the first column of A.                   *)
(*   circ_mx c == the circulant with the first column c.                      *)
(*   kind k A <-> A may stand at place k of a product: it is circulant if k   *)
(*                is odd, and diagonal if k is even.                          *)
(* Products can be padded (product_of_le) and divided (product_div).          *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From CircDiag Require Import Statement.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Kinds.
Variables (F : fieldType) (n : nat).
Implicit Types A B X Y : 'M[F]_n.+1.

(* The circulant with the same first column as A. *)
Definition circ_of A : 'M[F]_n.+1 := \matrix_(i, j) A (i - j) 0.

Lemma circulantP A : circulant A <-> circ_of A = A.
Proof.
have E (i j : 'I_n.+1) : ((i + n.+1 - j) %% n.+1)%N = i - j.
  by rewrite /= modnDmr addnBA // ltnW.
split=> [[c cA]|<-]; first by apply/matrixP => i j; rewrite mxE !cA !E subr0.
by exists (fun d => A (inord d) 0) => i j; rewrite E inord_val mxE.
Qed.

Definition circ_mx (R : ringType) (c : 'I_n.+1 -> R) : 'M[R]_n.+1 :=
  \matrix_(i, j) c (i - j).

Lemma circ_mx_circulant (c : 'I_n.+1 -> F) : circulant (circ_mx c).
Proof. by apply/circulantP/matrixP => i j; rewrite !mxE subr0. Qed.

Lemma circulant_tr A : circulant A -> circulant A^T.
Proof.
by move/circulantP<-; apply/circulantP/matrixP => i j; rewrite !mxE sub0r opprB.
Qed.

Lemma diag_mx_diagonal d : diagonal (diag_mx d : 'M[F]_n.+1).
Proof. by move=> i j /eqP/negbTE ij; rewrite mxE ij. Qed.

Lemma diagonalE A : diagonal A -> A = diag_mx (\row_i A i i).
Proof.
by move=> dA; apply/matrixP => i j; rewrite !mxE; case: eqP => [->|/dA].
Qed.

Lemma circ_of1 : circ_of 1 = 1.
Proof. by apply/matrixP => i j; rewrite !mxE subr_eq0. Qed.

Lemma circ_ofM A B : circ_of A = A -> circ_of (A * B) = A * circ_of B.
Proof.
move=> <-; apply/matrixP => i j; rewrite !mxE [RHS](reindex_inj (addIr j)) /=.
by apply: eq_bigr => l _; rewrite !mxE addrK opprD addrA addrAC.
Qed.

Definition kind k A := if odd k then circulant A else diagonal A.

Lemma kind1 k : kind k 1.
Proof.
rewrite /kind; case: ifP => _; first exact/circulantP/circ_of1.
by move=> i j /eqP/negbTE ij; rewrite mxE ij.
Qed.

Lemma diagonal_mul A B i j : diagonal A -> (A * B) i j = A i i * B i j.
Proof.
move=> dA; rewrite mxE (bigD1 i) //= big1 ?addr0 // => l /eqP/nesym/dA->.
exact: mul0r.
Qed.

Lemma kindM k A B : kind k A -> kind k B -> kind k (A * B).
Proof.
rewrite /kind; case: ifP => _.
  by move=> /circulantP cA /circulantP cB; apply/circulantP;
    rewrite circ_ofM // cB.
by move=> dA dB i j ij; rewrite diagonal_mul // dB // mulr0.
Qed.

Lemma kindV k A : A \is a GRing.unit -> kind k A -> kind k A^-1.
Proof.
rewrite /kind => uA; case: ifP => _.
  move=> /circulantP cA; apply/circulantP/(mulrI uA).
  by rewrite -circ_ofM // mulrV // circ_of1.
move=> dA i j /eqP/negbTE ij; have E l : A i i * A^-1 i l = (i == l)%:R.
  by rewrite -diagonal_mul // mulrV // mxE.
have /eqP := E j; rewrite ij mulf_eq0 => /orP[] /eqP // A0.
by have /eqP := E i; rewrite A0 mul0r eqxx eq_sym oner_eq0.
Qed.

Lemma product_of_le k l A : (k <= l)%N -> product_of k A -> product_of l A.
Proof.
move=> /subnK <- H; elim: (l - k)%N => // d IH; exists A, 1.
by split=> //; [apply: (kind1 (d + k).+1) | rewrite mulmx1].
Qed.

(* The factors of Y are inverted one by one, from the right. The first merges
   with the last factor of X. *)
Lemma product_div k l X Y : odd l = odd k -> Y \is a GRing.unit ->
  product_of l.+1 X -> product_of k.+1 Y -> product_of (l + k).+1 (X / Y).
Proof.
have step l' k' X' Y' : odd l' = odd k' -> Y' \is a GRing.unit ->
    product_of l'.+1 X' -> product_of k'.+1 Y' ->
    exists U V, [/\ product_of l'.+1 U, product_of k' V, V \is a GRing.unit
    & X' / Y' = U / V].
  move=> lk uY [U [A [pU kA ->]]] [V [B [pV kB YE]]].
  have /andP[uV uB] : (V \in unitmx) && (B \in unitmx).
    by rewrite -unitmx_mul -YE.
  exists (U * (A / B)), V; split=> //;
    last by rewrite YE !mulmxE invrM // !mulrA.
  exists U, (A / B); split=> //; apply: (@kindM l'.+1) => //.
  by apply: kindV => //; rewrite /kind oddS lk.
elim: k l X Y => [|k IH] l X Y lk uY pX pY;
  have [U [V [pU pV uV ->]]] := step _ _ _ _ lk uY pX pY.
  by rewrite addn0 pV divr1.
by rewrite -addSnnS; apply: IH => //;
  [rewrite oddS lk oddS negbK | apply: product_of_le pU].
Qed.

End Kinds.
