(* Over an algebraically closed field, every matrix is similar to an upper
   bidiagonal one.  The library has no Jordan form, so this file splits off one
   Jordan chain at a time. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import PatternStatement PdSumStatement Pattern.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Chain.
Variables (F : fieldType) (n : nat) (N : 'M[F]_n.+1).

(* A null vector lies in the row space of only finitely many powers, since each
   time that it does the rank falls. *)
Lemma chain_height (u : 'rV_n.+1) : u != 0 -> u *m N = 0 ->
  exists2 k, (u <= N ^+ k)%MS & ~~ (u <= N ^+ k.+1)%MS.
Proof.
move=> u0 /sub_kermxP uN; have : (u <= N ^+ 0)%MS by apply: submx1.
move: (X in N ^+ X) => k;
  have [m] := ubnP (\rank (N ^+ k)); elim: m k => // m IH k rk uk.
have [uk1|] := boolP (u <= N ^+ k.+1)%MS; last by exists k.
apply: IH uk1; rewrite ltnS in rk; apply: leq_trans rk.
rewrite exprSr -(mxrank_mul_ker (N ^+ k) N) -[X in (X <= _)%N]addn1 leq_add2l
  lt0n mxrank_eq0.
by apply: contraNneq u0 => e; rewrite -submx0 -e sub_capmx uk.
Qed.

(* The rows of V are a Jordan chain, and the kernel of W is an invariant
   complement. *)
Lemma chain_splits (u : 'rV_n.+1) : u != 0 -> u *m N = 0 ->
  exists k (V : 'M_(k.+1, n.+1)) (W : 'M_(n.+1, k.+1)),
  [/\ V *m W \in unitmx, V *m N = \matrix_(i, j) (j == i.+1 :> nat)%:R *m V
    & kermx W *m N *m W = 0].
Proof.
move=> u0 uN; have [k /submxP[v uv]] := chain_height u0 uN.
rewrite submxE => /rV0Pn[l];
  have := mulmx_coker (N ^+ k.+1); move: (cokermx _) => Z NZ uZ.
have vN : v *m N ^+ k.+1 = 0 by rewrite exprSr mulmxA -uv.
pose V := \matrix_(i < k.+1) (v *m N ^+ i).
pose W := \matrix_(i < n.+1, j < k.+1) (N ^+ (k - j) *m Z) i l.
have WE m (X : 'M_(m, _)) i j : (X *m W) i j = (X *m N ^+ (k - j) *m Z) i l.
  by rewrite -mulmxA !mxE; apply: eq_bigr => t _; rewrite [W _ _]mxE.
have VW i j : (V *m W) i j = (v *m N ^+ (i + (k - j)) *m Z) 0 l.
  by rewrite WE exprD (mulmxA v) -(rowK (fun i : 'I_k.+1 => v *m N ^+ i))
    -!row_mul [RHS]mxE.
exists k, V, W; split.
- rewrite unitmxE unitfE -det_tr det_trig.
    by apply/prodf_neq0 => i _; rewrite mxE VW subnKC -?uv // -ltnS.
  apply/is_trig_mxP => i j ij;
    rewrite mxE VW -(subnKC ij) addnAC addSn subnKC -1?ltnS //.
  by rewrite exprD (mulmxA v) vN !mul0mx mxE.
- apply/row_matrixP => i;
    rewrite !row_mul rowK -mulmxA mulmxE -exprSr [RHS]mulmx_sum_row.
  under eq_bigr do rewrite rowK !mxE scaler_nat mulrb.
  rewrite -big_mkcond /=; have [ik|ki] := ltnP i.+1 k.+1.
    by rewrite (big_pred1 (Ordinal ik)).
  have -> : i.+1 = k.+1 by apply/eqP; rewrite eqn_leq ki ltn_ord.
  by rewrite vN big_pred0 // => j; apply: ltn_eqF.
apply/matrixP => i j; rewrite WE -(mulmxA _ N) mulmxE -exprS [RHS]mxE.
case: j => -[|j] /= jk; first by rewrite subn0 -mulmxE -mulmxA NZ mulmx0 mxE.
by rewrite subnSK // -mulmxE -(WE _ _ i (Ordinal (ltnW jk))) mulmx_ker mxE.
Qed.

End Chain.

Lemma upper_bidiagonal_block (F : fieldType) m n (A : 'M[F]_m) (B : 'M[F]_n) :
  upper_bidiagonal A -> upper_bidiagonal B ->
    upper_bidiagonal (block_mx A 0 0 B).
Proof.
move=> bA bB i j; case: (split_ordP i) => i' ->; case: (split_ordP j) => j' ->.
- by rewrite block_mxEul => /bA.
- by rewrite block_mxEur mxE eqxx.
- by rewrite block_mxEdl mxE eqxx.
by rewrite block_mxEdr /= -addnS !eqn_add2l => /bB.
Qed.

Theorem similar_upper_bidiagonal (F : closedFieldType) n (A : 'M[F]_n) :
  exists2 T, T \in unitmx & upper_bidiagonal (T *m A *m invmx T).
Proof.
suff [m [T [J [e fT bJ TA]]]] : exists m (T : 'M_(m, n)) J,
    [/\ m = n, row_full T, upper_bidiagonal J & T *m A = J *m T].
  by subst m; rewrite row_full_unit in fT; exists T; rewrite // TA mulmxK.
elim/ltn_ind: n A => -[|n] IH A.
  by exists 0%N, 1%:M, A; split=> [||[]|];
    rewrite ?row_full_unit ?unitmx1 ?mulmx1 ?mul1mx.
have /closed_rootP[c] : size (char_poly A) != 1%N by rewrite size_char_poly.
rewrite -eigenvalue_root_char => /eigenvalueP[u uA u0].
have [|k [V [W [uVW VN KN]]]] := @chain_splits _ _ (A - c%:M) u u0.
  by rewrite mulmxBr uA mul_mx_scalar subrr.
have rW : \rank W = k.+1.
  by apply/eqP; rewrite eqn_leq rank_leq_col -{1}(mxrank_unit uVW) mxrankM_maxr.
pose K := row_base (kermx W); have /submxP[B KA] : (K *m A <= K)%MS.
  rewrite (eqmxMr _ (eq_row_base _)) eq_row_base; apply/sub_kermxP.
  by rewrite -[A](subrK c%:M) mulmxDr mulmxDl KN mul_mx_scalar -scalemxAl
    mulmx_ker scaler0 addr0.
have [|m [T [J [e fT bJ TB]]]] := IH _ _ B;
  first by rewrite mxrank_ker rW subSS ltnS leq_subr.
exists (k.+1 + m)%N, (col_mx V (T *m K)).
exists (block_mx (\matrix_(i, j) (j == i.+1 :> nat)%:R + c%:M) 0 0 J); split.
- by rewrite e mxrank_ker -{1}rW subnKC // rank_leq_row.
- rewrite -sub1mx -addsmxE -[1%:M](addrNK (W *m invmx (V *m W) *m V)) addrC.
  rewrite addmx_sub_adds ?submxMl // (eqmxMfull _ fT) eq_row_base;
    apply/sub_kermxP.
  by rewrite mulmxBl mul1mx -(mulmxA _ V) mulmxKV // subrr.
- apply: upper_bidiagonal_block => // i j; rewrite !mxE;
    apply: contraR => /norP[ji /negPf ->].
  by rewrite -val_eqE /= (eq_sym (i : nat)) (negPf ji) addr0.
rewrite mul_col_mx mul_block_col !mul0mx addr0 add0r -mulmxA KA !mulmxA TB
  mulmxDl -VN.
by rewrite mulmxBr scalar_mxC subrK.
Qed.
