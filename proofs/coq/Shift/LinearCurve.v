(******************************************************************************)
(* The products (S - D_0) ... (S - D_(n-2)) D_(n-1), with invertible D_l, are *)
(* Zariski dense: linear_products_dense. Give D_l the order t^(l+1). In the   *)
(* cyclic diagonal that takes k of the D_l, the lowest term then takes the    *)
(* first k, so each diagonal brings in one new factor.                        *)
(*   linear_curve b r == the product of r factors S - D_l, as a matrix of     *)
(*                       polynomials in t. In row i, the diagonal that takes  *)
(*                       k of the D_l has the lowest coefficient b i k.       *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra zify.
From CircDiag Require Import ShiftStatement LinearStatement CyclicIndex.
From CircDiag Require Import Leading Families.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section LinearCurve.
Variables (F : closedFieldType) (m : nat).
Local Notation n := m.+1.

Definition linear_curve (b : 'I_n -> nat -> F) r : 'M[{poly F}]_n :=
  \prod_(l < r) (shift n + diag (fun i => (b i l.+1 / b i l)%:P * 'X^(l.+1))).

Lemma linear_curveS b r i j : linear_curve b r.+1 i j =
  linear_curve b r i (j + Zp1)
  + linear_curve b r i j * ((b j r.+1 / b j r)%:P * 'X^(r.+1)).
Proof.
rewrite /linear_curve big_ord_recr /= mulrDr mxE mul_shift_entry
  -mulmxE mul_mx_diag.
by rewrite mxE [X in _ * X]mxE.
Qed.

Lemma linear_curve_lowest b r i d :
  (forall k, b i k != 0) -> b i 0%N = 1 -> (r < n)%N -> (d < n)%N ->
  if (d <= r)%N then lowest 'C((r - d).+1, 2) (b i (r - d)%N)
  (linear_curve b r i (i - inZp d)) else linear_curve b r i (i - inZp d) = 0.
Proof.
move=> b0 b1; elim: r d => [|r IH] d rn dn.
  rewrite /linear_curve big_ord0 mxE -subr_eq0 opprB addrC subrK
    -val_eqE /= modn_small //.
  by case: d {dn} => //=; rewrite b1; apply: lowestC.
have {}IH := IH _ (ltnW rn); rewrite linear_curveS; case: d dn => [_|d dn].
  have := IH m (leqnn _);
    have := IH 0%N isT; rewrite (leqNgt m) -[(r < m)%N]ltnS rn /= !subn0.
  have -> : - inZp m = Zp1 :> 'I_n.
    by apply/eqP; rewrite eq_sym -addr_eq0 addrC -inZpS -val_eqE /= modnn.
  rewrite inZp0 subr0 => L ->; rewrite add0r binS bin1.
  by have := lowestM L (lowestX r.+1 (b i r.+1 / b i r)); rewrite mulrC divfK.
have -> : i - inZp d.+1 + Zp1 = i - inZp d by rewrite inZpS opprD addrA subrK.
have := IH d (ltnW dn); have := IH d.+1 dn; rewrite ltnS subSS.
case: ltngtP => [dr L' L|_ -> ->|_ ->]; rewrite ?mul0r ?addr0 //.
rewrite -[b i (r - d)%N]addr0;
  apply: lowestD L (lowest_lt (lowestM L' (lowestX _ _)) _).
by rewrite subnSK // binS bin1 ltn_add2l ltnS leq_subr.
Qed.

Theorem linear_products_dense : dense_mx (fun A : 'M[F]_n =>
  exists2 d, forall l i, d l i != 0 & A = linear_product m d).
Proof.
apply: (@dense_mx_of_limits _ _ _ (fun i j : 'I_n => 'C((m - (i - j)%R).+1, 2)))
  => A A0.
pose q j := A (j + inZp m) j;
  pose b i k := A i (i - inZp (m - k)) / q (i - inZp (m - k)).
have b0 i k : b i k != 0 by rewrite mulf_neq0 ?invr_eq0 ?A0.
have b1 i : b i 0%N = 1 by rewrite /b /q subn0 subrK divff.
exists (linear_curve b m *m diag (fun j => (q j)%:P)) => [i j|t t0].
  have := linear_curve_lowest (b0 i) (b1 i) (leqnn n) (ltn_ord (i - j)).
  rewrite leq_ord {1}/b subKn ?leq_ord // valZpK subKr
    => /lowestM/(_ (lowestC (q j))).
  by rewrite addn0 divfK ?A0 // mul_mx_diag !mxE.
exists (fun l i => if l == m then q i else - (b i l.+1 / b i l * t ^+ l.+1))
    => [l i|].
  by case: ifP;
    rewrite ?A0 // oppr_eq0 mulf_neq0 ?expf_neq0 // mulf_neq0 ?invr_eq0.
rewrite map_mxM rmorph_prod; congr (_ *m _); last first.
  by apply/matrixP => i j; rewrite !mxE eqxx rmorphMn /= /horner_eval hornerC.
apply: eq_bigr => l _; apply/matrixP => i j;
  rewrite !mxE (ltn_eqF (ltn_ord l)) mulNrn opprK.
by rewrite rmorphD rmorph_nat rmorphMn /= /horner_eval hornerCM hornerXn.
Qed.

End LinearCurve.
