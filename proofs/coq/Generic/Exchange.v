(******************************************************************************)
(* Conjugation by the Fourier matrix exchanges circulant and diagonal         *)
(* matrices: exchange_kinds. The field is algebraically closed, and its       *)
(* characteristic does not divide n.                                          *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra cyclic separable.
From mathcomp Require Import cyclotomic.
From CircDiag Require Import Statement Kinds.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma vandermonde_unit (F : fieldType) k (z : 'I_k -> F) :
  injective z -> \matrix_(i < k, a < k) z a ^+ i \in unitmx.
Proof.
move=> zi; rewrite unitmxE unitfE;
  apply/det0P => -[v /eqP v0 /rowP H]; apply: v0.
apply: (can_inj (@rVpolyK _ _)); rewrite linear0.
apply: (@roots_geq_poly_eq0 _ _ (map z (enum 'I_k))).
- apply/allP => _ /mapP[a _ ->]; apply/eqP;
    have := H a; rewrite !mxE; apply: etrans.
  by rewrite horner_poly; apply: eq_bigr => i _; rewrite valK mxE.
- by rewrite map_inj_uniq ?enum_uniq.
by rewrite size_map size_enum_ord size_poly.
Qed.

Section Exchange.
Variables (F : closedFieldType) (m : nat).
Local Notation n := m.+1.
Hypothesis n0 : n%:R != 0 :> F.

Lemma exists_primitive_root : exists z : F, n.-primitive_root z.
Proof.
have [s] := closed_field_poly_normal ('X^n - 1 : {poly F}).
rewrite (monicP (monic_Xn_sub_1 _ _)) // scale1r => E.
suff /hasP[z _ ?] : has n.-primitive_root s by exists z.
apply: has_prim_root => //.
- by apply/allP => z; rewrite -root_prod_XsubC -E.
- by rewrite -separable_prod_XsubC -E separable_Xn_sub_1.
by rewrite -ltnS -(size_prod_XsubC s id) -E size_Xn_sub_1.
Qed.

Theorem exchange_kinds : exists2 W : 'M[F]_n, W \is a GRing.unit &
  forall B, (circulant B -> diagonal (W * B / W)) /\
  (diagonal B -> circulant (W * B / W)).
Proof.
have [z zP] := exists_primitive_root;
  pose W := \matrix_(i < n, j < n) (z ^+ j) ^+ i.
have uW : W \is a GRing.unit.
  apply: vandermonde_unit => a b /eqP.
  by rewrite (eq_prim_root_expr zP) !modn_small // => /eqP/val_inj.
have WT : W^T = W by apply/matrixP => i j; rewrite !mxE exprAC.
have eigen (c : 'cV_n) : W * circ_mx (c^~ 0) = diag_mx (W *m c)^T * W.
  apply/matrixP => i j;
    rewrite -!mulmxE mul_diag_mx !mxE mulr_suml (reindex_inj (addIr j)).
  apply: eq_bigr => l _; rewrite !mxE addrK mulrAC -exprMn -exprD.
  by rewrite /= (expr_mod _ (prim_expr_order zP)).
exists W => // B; split=> [/circulantP <-|/diagonalE->].
  have -> : circ_of B = circ_mx ((col 0 B)^~ 0).
    by apply/matrixP => i j; rewrite !mxE.
  by rewrite eigen mulrK //; apply: diag_mx_diagonal.
have /(congr1 trmx) := eigen (invmx W *m (\row_i B i i)^T).
rewrite mulKVmx // trmxK -!mulmxE !trmx_mul WT tr_diag_mx => <-.
by rewrite mulmxK //; apply/circulant_tr/circ_mx_circulant.
Qed.

End Exchange.
