(******************************************************************************)
(* Periodic tridiagonal matrices as products of two cyclic bidiagonal ones:   *)
(* the factors solve (4.2), and the products are dense.                       *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra ring.
From CircDiag Require Import ShiftStatement RecursionStatement.
From CircDiag Require Import CyclicIndex CyclicBand Recursion.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Product.
Variables (K : fieldType) (n : nat).
Local Notation N := n.+3.
Local Notation S := (shift N : 'M[K]_N).
Implicit Types (p b q d l x y : 'I_N -> K) (i j : 'I_N).

Lemma periodic_entry p b q i j : periodic p b q i j =
  p i * (i - 1 == j)%:R + b i * (i == j)%:R + q i * (i + 1 == j)%:R.
Proof.
rewrite 2!mxE !diag_mul_entry [S^T _ _]mxE !shift_entry !mxE subr_eq.
by rewrite (mulr_natr (b i)) (eq_sym j).
Qed.

(* The three diagonals differ, since the size is at least 3. *)
Lemma periodic_coordinates p b q i : let T := periodic p b q in
  [/\ T i (i - 1) = p i, T i i = b i & T i (i + 1) = q i].
Proof.
have up : (i + 1 == i) = false by rewrite -subr_eq0 addrC addKr oner_eq0.
have down : (i - 1 == i) = false by rewrite subr_eq eq_sym.
have far : (i + 1 == i - 1) = false.
  by rewrite (inj_eq (addrI i)) -addr_eq0 -val_eqE /= !modn_small.
rewrite /= !periodic_entry !eqxx (eq_sym (i - 1) (i + 1)) !(eq_sym i).
by rewrite up down far !mulr0 !mulr1 !addr0 !add0r.
Qed.

Lemma periodicP p b q p' b' q' : periodic p b q = periodic p' b' q' <->
  forall i, [/\ p i = p' i, b i = b' i & q i = q' i].
Proof.
split=> [eqT i | eqs].
  have [<- <- <-] := periodic_coordinates p b q i.
  by rewrite eqT; apply: periodic_coordinates.
by apply/matrixP => i j; rewrite !periodic_entry; have [-> -> ->] := eqs i.
Qed.

Lemma bidiagonal_mul d l x y :
  (diag d + diag l *m S) *m (diag x + diag y *m S^T) =
  periodic (fun i => l i * x (i - 1)) (fun i => d i * x i + l i * y (i - 1))
           (fun i => d i * y i).
Proof.
rewrite mulmxDl !mulmxDr -!(mulmxA (diag l)) (mulmxA S) diag_conj shift_diag.
rewrite !mulmxA !diag_mul /periodic -diag_add.
by rewrite addrC addrA -(addrA _ _ (diag _)) [diag _ + diag _]addrC.
Qed.

Lemma unit_factorsP p b q l x y :
  (1%:M + diag l *m S) *m (diag x + diag y *m S^T) = periodic p b q <->
  forall i, [/\ l i * x (i - 1) = p i, x i + l i * y (i - 1) = b i & y i = q i].
Proof.
rewrite -diag_one bidiagonal_mul; apply: iff_trans (periodicP _ _ _ _ _ _) _.
by split=> eqs i; have := eqs i; rewrite !mul1r.
Qed.

Lemma product_of_solution p b q (x : nat -> K) :
  solves_recursion (fun k => p k%:R * q (k%:R - 1)) (fun k => b k%:R) N x ->
  bidiagonal_product (periodic p b q).
Proof.
case=> closes eqs; have prev i : x (i - 1)%R.+1 = x i.
  rewrite -[in RHS](subrK 1 i); move: (i - 1) => j; rewrite /= modnDmr addn1.
  have := ltn_ord j; rewrite leq_eqVlt => /predU1P[-> | /modn_small-> //].
  by rewrite modnn.
exists (fun=> 1), (fun i => p i / x i), (fun i : 'I_N => x i.+1), q.
apply/esym; rewrite diag_one; apply/unit_factorsP => i; rewrite prev.
have [nz] := eqs i (ltn_ord i); rewrite natr_Zp => <-.
by rewrite divfK // mulrAC.
Qed.

End Product.

Theorem tridiagonal_product_holds : tridiagonal_product.
Proof.
move=> K n S; split=> [_ [d [l [x [y ->]]]] | p b q T].
  by rewrite bidiagonal_mul; do 3!eexists.
split=> [|l x y]; first exact: periodic_coordinates.
split=> [/unit_factorsP eqs i | nz].
  by have [<- _ _] := eqs i; rewrite mulf_eq0 => /norP[].
apply: iff_trans (unit_factorsP _ _ _ _ _ _) _.
split=> eqs i; have [_ _ yq] := eqs (i - 1); have [e1 e2 ->] := eqs i.
  by rewrite mulrAC -e1 mulfK // -yq.
by rewrite e2 divfK // yq mulrAC.
Qed.

(* The points eps / 2, eps / 3, ... are more than f has roots. *)
Lemma small_nonroot (R : numFieldType) (f : {poly R}) eps :
  f != 0 -> 0 < eps -> exists2 t, ~~ root f t & `|t| < eps.
Proof.
move=> f0 eps0; pose t k := eps / k.+2%:R.
have /allPn[_ /mapP[k _ ->] nonroot] : ~~ all (root f) (mkseq t (size f)).
  apply/negP => /(max_poly_roots f0).
  rewrite size_mkseq ltnn mkseq_uniq => [/(_ isT) //|].
  move=> k l /(mulfI (lt0r_neq0 eps0))/invr_inj/eqP.
  by rewrite eqr_nat => /eqP[].
exists (t k) => //; rewrite gtr0_norm ?divr_gt0 ?ltr0n //.
by rewrite ltr_pdivr_mulr ?ltr0n // ltr_pmulr // ltr1n.
Qed.

(* On the line from the given matrix to the one with p = 2, b = 3 and q = 1,
   all points but finitely many are generic. *)
Theorem tridiagonal_dense_holds : tridiagonal_dense.
Proof.
move=> C n p b q eps eps0.
pose line (v : 'I_n.+3 -> C) k i := (k%:R - v i)%:P * 'X + (v i)%:P.
pose point v k t i := (line v k i).[t].
have pointE v k t i : point v k t i = (k%:R - v i) * t + v i.
  by rewrite /point hornerMXaddC hornerC.
pose A k := line p 2%N k%:R * line q 1%N (k%:R - 1).
pose f := genericity A (fun k => line b 3%N k%:R) n.+3.
have f0 : f != 0.
  apply: contraNneq (genericity_example (@char_num C) (ltn0Sn n.+2)) => f0.
  apply/eqP; transitivity (horner_eval 1 f); last by rewrite f0 rmorph0.
  apply/esym/rmorph_genericity => i _.
  by rewrite /= !horner_evalE hornerM -!/(point _ _ _ _) !pointE !mulr1
    !subrK mulr1.
pose D :=
  periodic (fun i => 2%:R - p i) (fun i => 3%:R - b i) (fun i => 1%:R - q i).
pose M := 1 + \sum_ij `|D ij.1 ij.2|.
have M0 : 0 < M by rewrite ltr_paddr ?ltr01 ?sumr_ge0.
have [t ft small] := small_nonroot f0 (divr_gt0 eps0 M0).
exists (periodic (point p 2%N t) (point b 3%N t) (point q 1%N t)) => [|i j].
  set P := point p _ _; set B := point b _ _; set Q := point q _ _.
  have [|_ [z [_ [_ _ _ /product_of_solution //]]]] := @generic_two_solutions C
    (fun k => P k%:R * Q (k%:R - 1)) (fun k => B k%:R) n.+3.
  move: ft; rewrite /root -horner_evalE; congr (_ != 0).
  by apply: rmorph_genericity => i _; rewrite /= !horner_evalE hornerM.
rewrite (_ : _ - _ = t * D i j); last by rewrite !periodic_entry !pointE; ring.
move: small; rewrite ltr_pdivl_mulr // normrM; apply: le_lt_trans.
rewrite ler_wpmul2l // ler_paddl ?ler01 //.
by rewrite (bigD1 (i, j)) //= ler_addl sumr_ge0.
Qed.
