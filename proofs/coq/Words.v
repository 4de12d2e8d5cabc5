(******************************************************************************)
(* The theorems of WordsStatement.v, but for the bound on the derivative.     *)
(* Neighbours of one kind merge, so every word reduces to an alternating one. *)
(* Conjugation by the Fourier matrix exchanges the two alternating words.     *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import Statement WordsStatement Kinds Exchange Families.
From CircDiag Require Import Invertible Optimal ThreeFactors Main.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Words.
Variables (F : closedFieldType) (m : nat).
Local Notation n := m.+1.
Implicit Types (A B : 'M[F]_n) (v w : nat -> bool).

Lemma product_in_odd k A : product_in odd k A <-> product_of k A.
Proof.
by elim: k A => // k IH A; split=> -[A' [B [/IH pA kB ->]]]; exists A', B.
Qed.

Lemma letter_kind w i B : letter w i B = kind (w i) B.
Proof. by rewrite /letter; case: (w i). Qed.

Lemma product_in_le w k l A :
  (k <= l)%N -> product_in w k A -> product_in w l A.
Proof.
move=> /subnK <- pA; elim: (l - k)%N => // d IH; exists A, 1.
by rewrite letter_kind mulmx1; split=> //; apply: kind1.
Qed.

(* A factor that breaks the alternation merges with the one before it. *)
Lemma product_in_alternate v w k A :
  (forall i, v i.+1 = ~~ v i) -> v 1%N = w 1%N ->
  product_in w k A -> product_in v k A.
Proof.
move=> alt vw; elim: k A => // k IH _ [A [B [/IH pA + ->]]];
  rewrite letter_kind.
have [<- kB|] := eqVneq (v k.+1) (w k.+1).
  by exists A, B; rewrite letter_kind.
case: k {IH} pA => [_|k [A' [B' [pA + ->]]]]; first by rewrite vw eqxx.
rewrite letter_kind [v k.+2]alt negb_eqb addNb negb_add => kB' /eqP <- kB.
apply: (product_in_le (leqnSn _)); exists A', (B' * B).
by rewrite letter_kind -mulmxA; split=> //; apply: kindM.
Qed.

Lemma exchange_words :
  [char F] =i pred0 -> exists2 W : 'M[F]_n, W \is a GRing.unit &
  forall k A, (product_of k A -> product_in diagonal_first k (W * A / W)) /\
              (product_in diagonal_first k A -> product_of k (W * A / W)).
Proof.
move/charf0P=> F0; have [|W uW swap] := @exchange_kinds F m.
  by rewrite F0.
have conj v w k A : (forall i, v i = ~~ w i) -> product_in w k A ->
    product_in v k (W * A / W).
  move=> vw; elim: k A => [A ->|k IH _ [A [B [/IH pA kB ->]]]].
    by rewrite /= mulr1 mulrV.
  exists (W * A / W), (W * B / W); split=> //;
    last by rewrite !mulmxE !mulrA mulrVK.
  by move: kB; rewrite /letter vw; case: (w _); apply swap.
exists W => // k A; split=> [/product_in_odd|pA]; first exact: conj.
by apply/product_in_odd/(conj _ _ _ _ _ pA) => i; rewrite negbK.
Qed.

End Words.

Theorem conjecture_diagonal_first_holds : conjecture_diagonal_first.
Proof.
move=> F [|m] // /(exchange_words m)[W uW swap] n0;
  have uV := uW; rewrite -unitrV in uV.
apply: generic_sub (generic_translate uV uW (generic_products F _ n0)) _
  => A /(swap _ _).1.
by rewrite !mulmxE mulrA mulVKr // mulrK.
Qed.

Theorem every_matrix_diagonal_first_holds : every_matrix_diagonal_first.
Proof.
move=> F [|m] // A F0 n0; have [W uW swap] := exchange_words m F0.
have /(swap _ _).1 := every_matrix_holds F F0 _ (W^-1 * A * W) n0.
by rewrite mulrA mulVKr // mulrK.
Qed.

Theorem three_fail_diagonal_first_holds : three_fail_diagonal_first.
Proof.
move=> F F0; have [W uW swap] := exchange_words 1 F0.
have [A [/eqP dA nA]] := three_is_not_enough_holds F F0;
    exists (W^-1 * A * W); split.
  by apply/eqP; rewrite -unitfE -unitmxE !unitmx_mul unitmx_inv
    [W \in _]uW unitmxE unitfE dA.
by move/(swap _ _).2; rewrite mulrA mulVKr // mulrK.
Qed.

Theorem fewest_factors_holds : fewest_factors.
Proof.
move=> F [|m] // /(exchange_words m)[W uW swap] n2;
  have uV := uW; rewrite -unitrV in uV.
have [q [q0 qP]] :=
  thinU (products_thin F n2) (thin_translate uW uV (products_thin F n2)).
exists q; split=> // w k A kn /(product_in_le kn) pA; apply: qP.
case w1 : (w 1%N); [left; apply/product_in_odd | right; apply: (swap _ _).2];
  by apply: product_in_alternate pA.
Qed.

Theorem invertible_quotients_holds : invertible_quotients.
Proof.
move=> F [|m] // n0; split=> [A|X Y [_ +] [uY]].
  by case/(quotient_of_generic (generic_products F _ n0))=> X [Y []];
    exists X, Y.
by rewrite !addn1 mul2n -addnn; apply: product_div.
Qed.
