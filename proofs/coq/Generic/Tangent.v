(******************************************************************************)
(* The derivative of a product of k factors has rank at most k (n - 1) + 1.   *)
(* Each factor varies in a space of dimension n, but varying it along itself  *)
(* only rescales the product.                                                 *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From CircDiag Require Import Statement WordsStatement Kinds.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Tangent.
Variables (F : fieldType) (m : nat) (w : nat -> bool).
Local Notation n := m.+1.
Implicit Types (A : 'M[F]_n) (B d : nat -> 'M[F]_n).

Lemma letter_space i :
  exists2 K : {vspace 'M[F]_n}, (\dim K <= n)%N &
  forall A, letter w i A -> A \in K.
Proof.
pose E a : 'M[F]_n :=
  if w i then circ_mx (fun l => (l == a)%:R) else delta_mx a a.
exists <<map E (enum 'I_n)>>%VS => [|A kA].
  by rewrite (leq_trans (dim_span _)) // size_map size_enum_ord.
suff [c ->] : exists c, A = \sum_a c a *: E a.
  by apply: rpred_sum => a _; rewrite rpredZ // memv_span // map_f ?mem_enum.
move: kA; rewrite /letter /E; case: (w i) => [/circulantP <-|/diagonalE->];
    last first.
  by rewrite diag_mx_sum_delta; eexists.
exists (A^~ 0); apply/matrixP => a b;
  rewrite summxE (bigD1 (a - b)) //= !mxE eqxx mulr1.
by rewrite big1 ?addr0 // => l /negbTE ne; rewrite !mxE eq_sym ne mulr0.
Qed.

Lemma product_derivativeS k B d :
  product_derivative k.+1 B d =
  product_derivative k B d * B k + \prod_(i < k) B i * d k.
Proof.
rewrite /product_derivative big_ord_recr mulr_suml /=; congr (_ + _).
  apply: eq_bigr => l _; rewrite -[LHS]/(\prod_(i < _) _) big_ord_recr /=.
  by rewrite -val_eqE /= gtn_eqF.
rewrite -[LHS]/(\prod_(i < _) _) big_ord_recr /= eqxx; congr (_ * _).
by apply: eq_bigr => i _; rewrite -val_eqE /= ltn_eqF.
Qed.

(* The space also holds the product itself. A zero factor is replaced by 1. *)
Lemma tangent_space k B : (forall i, letter w i (B i)) ->
  exists V : {vspace 'M[F]_n},
  [/\ (\dim V <= k * m + 1)%N, \prod_(i < k) B i \in V &
    forall d, (forall i, letter w i (d i)) -> product_derivative k B d \in V].
Proof.
move=> kB; elim: k => [|k [V [dimV PV dV]]].
  exists <[1 : 'M[F]_n]>%VS; rewrite dim_vline leq_b1 big_ord0 memv_line;
    split=> // d _.
  by rewrite /product_derivative big_ord0 mem0v.
set P := \prod_(i < k) B i in PV; have [K dimK inK] := letter_space k.
pose C := if B k == 0 then 1 else B k.
have C0 : C != 0 by rewrite /C; case: ifPn; rewrite ?oner_neq0.
have CK : C \in K.
  apply: inK; rewrite /C; case: ifP => // _; rewrite /letter.
  by case: (w k); [apply: (kind1 _ _ 1) | apply: (kind1 _ _ 0)].
pose U := (linfun (mulmxr C) @: V)%VS;
  pose U' := (linfun (mulmx P) @: (K :\: <[C]>))%VS.
have inU A : A \in V -> A * C \in U.
  by move/(memv_img (linfun (mulmxr C))); rewrite lfunE.
have inUB A : A \in V -> A * B k \in (U + U')%VS.
  move/inU/(subvP (addvSl U U')); rewrite /C; case: eqP => // -> _.
  by rewrite mulr0 mem0v.
exists (U + U')%VS; split=> [||d kd]; last 2 first.
- by rewrite big_ord_recr; apply: inUB.
- rewrite product_derivativeS rpredD ?inUB ?dV // -/P.
  have /memv_addP[A AK [_ /vlineP[c ->] ->]] : d k \in (K :\: <[C]> + <[C]>)%VS.
    by rewrite addv_diff (subvP (addvSl _ _)) ?inK.
  rewrite mulrDr addrC -scalerAr memv_add ?rpredZ ?inU //.
  by have := memv_img (linfun (mulmx P)) AK; rewrite lfunE.
have img (f : 'End([vectType F of 'M[F]_n])) X : (\dim (f @: X) <= \dim X)%N.
  by rewrite -(limg_ker_dim f X) leq_addl.
rewrite (leq_trans (dimv_add_leqif _ _)) // mulSnr addnAC leq_add
  ?(leq_trans (img _ _)) //.
by move: dimK;
  rewrite -(dimv_cap_compl K <[C]>) (capv_idPr _) -?memvE // dim_vline C0.
Qed.

End Tangent.

Theorem derivative_rank_bound_holds : derivative_rank_bound.
Proof.
move=> F [|m] // w k B _ /(tangent_space k)[V [dimV _ dV]].
exists V; rewrite subn1; split=> // kn m0.
by apply: leq_ltn_trans dimV _; clear dV; nia.
Qed.
