(* Standard subspaces: their dimension, and when they hold an invertible matrix.
   Nonzero entries stay nonzero under a small change. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement Scaled.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.
Import Order.Theory Num.Theory.

Lemma mulrb_neq0 (V : zmodType) (x : V) (b : bool) :
  (x *+ b != 0) = b && (x != 0).
Proof. by case: b; rewrite ?eqxx. Qed.

Lemma natrb_neq0 (R : ringType) (b : bool) : (b%:R != 0 :> R) = b.
Proof. by rewrite mulrb_neq0 oner_neq0 andbT. Qed.

Section Field.
Variables (F : fieldType) (n : nat).
Implicit Types (E : rel 'I_n) (V W : 'M[F]_n -> Prop).

(* The matrix with ones on the pattern. *)
Definition indicator E : 'M[F]_n := \matrix_(i, j) (E i j)%:R.

Lemma indicator_neq0 E i j : (indicator E i j != 0) = E i j.
Proof. by rewrite mxE natrb_neq0. Qed.

Lemma within_indicator E E' : within E' (indicator E) <-> subrel E E'.
Proof. by split=> sub i j; have := sub i j; rewrite indicator_neq0. Qed.

Lemma eq_has_dim V W d : (forall A, V A <-> W A) -> has_dim V d -> has_dim W d.
Proof. by move=> VW [U UV dU]; exists U => // A; apply: iff_trans (VW A). Qed.

Lemma has_dim_uniq V d e : has_dim V d -> has_dim V e -> d = e.
Proof.
case=> U UV <- [U' UV' <-]; congr (\dim _); apply/vspaceP => A.
by apply/idP/idP => [/UV/UV'|/UV'/UV].
Qed.

Lemma has_dim_within E : has_dim (@within F n E) #|[set x | E x.1 x.2]|.
Proof.
set X := [set x | _]; pose e (k : 'I_#|X|) := enum_val k.
pose B := [tuple delta_mx (e k).1 (e k).2 : 'M[F]_n | k < #|X|].
have sumE c i j :
    (\sum_(k < #|X|) c k *: B`_k) i j = \sum_(k | (i, j) == e k) c k.
  rewrite summxE [RHS]big_mkcond; apply: eq_bigr => k _.
  by rewrite nth_mktuple !mxE mulr_natr mulrb.
exists <<B>>%VS => [A|]; last first.
  suff /eqP -> : free B by rewrite size_tuple.
  apply/freeP => c /matrixP/(_ (e _).1 (e _).2) c0 k; have := c0 k k.
  by rewrite sumE mxE -surjective_pairing (big_pred1 k) // => l;
    rewrite (inj_eq enum_val_inj) eq_sym.
split=> [/coord_span -> i j|wA].
  by rewrite sumE => /sum_neq0_term[k /eqP ij _];
    have := enum_valP k; rewrite -/(e k) -ij inE.
rewrite (matrix_sum_delta A); apply: memv_suml => i _; apply: memv_suml => j _.
have [->|/wA ij] := eqVneq (A i j) 0; first by rewrite scale0r mem0v.
have ijX : (i, j) \in X by rewrite inE.
apply/memvZ/memv_span/mapP; exists (enum_rank_in ijX (i, j));
  rewrite ?mem_enum //.
by rewrite /e enum_rankK_in.
Qed.

Lemma eq_within E E' (A : 'M[F]_n) : E =2 E' -> within E A <-> within E' A.
Proof. by move=> e; split=> wA i j /wA; rewrite e. Qed.

(* A permutation equivalence permutes the pattern. *)
Lemma within_equiv E (g h : 'S_n) (A : 'M[F]_n) :
  (exists2 B, within E B & A = perm_mx g *m B *m perm_mx h) <->
  within (fun i j => E (g i) ((h^-1)%g j)) A.
Proof.
split=> [[B wB -> i j]|wA]; first by rewrite mul_mx_permE mul_permE => /wB.
exists (\matrix_(i, j) A ((g^-1)%g i) (h j)) => [i j|].
  by rewrite mxE => /wA; rewrite permK permKV.
by apply/matrixP => i j; rewrite mul_mx_permE mul_permE mxE permK permKV.
Qed.

End Field.

Theorem nonsingular_pattern_holds : nonsingular_pattern.
Proof.
move=> F n E; split=> [[A wA /unitmx_transversal[p nz]]|[p /bij_inj ip Ep]].
  by exists p => [|i]; [apply/injF_bij/perm_inj|apply: wA].
exists (perm_mx (perm ip)); last exact: unitmx_perm.
by move=> i j; rewrite perm_mxE natrb_neq0 permE => /eqP <-.
Qed.

(* There is a positive number below all the nonzero moduli of a finite
   family. *)
Lemma below_moduli (C : numFieldType) (I : finType) (f : I -> C) :
  exists2 eps, 0 < eps & forall i, f i != 0 -> eps < `|f i|.
Proof.
have ge0 (P : pred I) : 0 <= \sum_(i | P i) `|f i|^-1
  by apply: sumr_ge0 => i _; rewrite invr_ge0.
have gt0 : 0 < \sum_i `|f i|^-1 + 1 by rewrite ltr_paddl ?ge0 ?ltr01.
exists (\sum_i `|f i|^-1 + 1)^-1 => [|i fi]; first by rewrite invr_gt0.
rewrite -[`|f i|]invrK ltf_pinv ?posrE ?invr_gt0 ?normr_gt0 //.
by rewrite (bigD1 i) //= -addrA ltr_addl ltr_paddl ?ge0 ?ltr01.
Qed.

Lemma near_support (C : numFieldType) n (A : 'M[C]_n) :
  exists2 eps, 0 < eps & forall B, near eps A B -> forall i j,
    A i j != 0 -> B i j != 0.
Proof.
have [eps e0 lt] := below_moduli (fun x : 'I_n * 'I_n => A x.1 x.2).
exists eps => // B AB i j /(lt (i, j)) /= /(lt_trans (AB i j)).
by apply: contraTneq => ->; rewrite subr0 ltxx.
Qed.
