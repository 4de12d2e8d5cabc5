(* An invertible 2 x 2 matrix that is not a product of three factors. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From CircDiag Require Import Statement EveryStatement.
Import GRing.Theory.
Local Open Scope ring_scope.

(* The entries of H A H, where H is the 2 x 2 Fourier matrix. *)
Definition fourier {F : fieldType} (A : 'M[F]_2) (r s : F) :=
  A ord0 ord0 + s * A ord0 ord_max + r * A ord_max ord0 + r * s * A ord_max ord_max.

Theorem three_is_not_enough_holds : three_is_not_enough.
Proof.
move=> F /charf0P F0.
have l1 : lift ord0 ord0 = ord_max :> 'I_2 by apply: val_inj.
pose A : 'M[F]_2 := \matrix_(i, j) if i == ord0 then (if j == ord0 then 3%:R else -1) else 1.
have dA : \det A = 4%:R.
  rewrite (expand_det_row _ ord0) !big_ord_recl big_ord0 /cofactor !det_mx11 !mxE /=.
  by rewrite /bump /= expr0 expr1; ring.
exists A; split; first by apply/eqP; rewrite dA F0.
case=> _ [C' [[_ [D [[_ [C [-> [c cC] ->]]] dD ->]]] [c' cC']]]; rewrite mul1mx => E.
pose x := D ord0 ord0; pose y := D ord_max ord_max.
have H r s : r * r = 1 -> s * s = 1 ->
    fourier A r s = (c 0%N + r * c 1%N) * (x + r * s * y) * (c' 0%N + s * c' 1%N).
  move=> r1 s1; rewrite /fourier E !(mxE, big_ord_recl, big_ord0) !l1 !cC !cC' /=.
  rewrite (dD ord0 ord_max) // (dD ord_max ord0) // -/x -/y.
  rewrite (_ : (0 + 2 - 0) %% 2 = 0)%N // (_ : (0 + 2 - 1) %% 2 = 1)%N //.
  rewrite (_ : (1 + 2 - 0) %% 2 = 1)%N //.
  have sq (z : F) : z * z = 1 -> z = 1 \/ z = -1.
    by move/eqP; rewrite -expr2 sqrf_eq1 => /orP[] /eqP; [left | right].
  by case: (sq r r1) => ->; case: (sq s s1) => ->; ring.
have [p1 m1] : 1 * 1 = 1 :> F /\ -1 * -1 = 1 :> F by rewrite mulrNN mulr1.
have nz r s : fourier A r s = 4%:R -> fourier A r s != 0 by move->; rewrite F0.
have : fourier A 1 1 != 0 by apply: nz; rewrite /fourier !mxE /=; ring.
have : fourier A 1 (-1) != 0 by apply: nz; rewrite /fourier !mxE /=; ring.
have : fourier A (-1) (-1) != 0 by apply: nz; rewrite /fourier !mxE /=; ring.
have : fourier A (-1) 1 == 0 by apply/eqP; rewrite /fourier !mxE /=; ring.
rewrite !H // !mulf_eq0 mulr1 !mul1r.
by case/orP=> [/orP[]|] ->; rewrite ?orbT.
Qed.

