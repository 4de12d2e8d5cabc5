(******************************************************************************)
(* The invertible matrix A with the rows (3, -1) and (1, 1) is no product     *)
(* C D C'.                                                                    *)
(*   hadamard_entry A r s == the entry of H A H at the signs r and s, for the *)
(*                           2 x 2 Fourier matrix H.                          *)
(* H A H has exactly one zero. But H C D C' H has the form D C D', whose      *)
(* zeros come in pairs.                                                       *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra ring.
From CircDiag Require Import Statement EveryStatement CounterexampleStatement.
Import GRing.Theory.
Local Open Scope ring_scope.

(* The entries of H A H, where H is the 2 x 2 Fourier matrix. *)
Definition hadamard_entry {F : fieldType} (A : 'M[F]_2) (r s : F) :=
  A ord0 ord0 + s * A ord0 ord_max + r * A ord_max ord0
  + r * s * A ord_max ord_max.

Theorem counterexample_fails_holds : counterexample_fails.
Proof.
move=> F /charf0P F0.
have l1 : lift ord0 ord0 = ord_max :> 'I_2 by apply: val_inj.
set A := counterexample F.
have dA : \det A = 4%:R.
  rewrite (expand_det_row _ ord0) !big_ord_recl big_ord0 /cofactor
    !det_mx11 !mxE /=.
  by rewrite /bump /= expr0 expr1; ring.
split; first by apply/eqP; rewrite dA F0.
case=> _ [C' [[_ [D [[_ [C [-> [c cC] ->]]] dD ->]]] [c' cC']]];
  rewrite mul1mx => E.
pose x := D ord0 ord0; pose y := D ord_max ord_max.
have H r s : r * r = 1 -> s * s = 1 -> hadamard_entry A r s =
    (c 0%N + r * c 1%N) * (x + r * s * y) * (c' 0%N + s * c' 1%N).
  move=> r1 s1;
    rewrite /hadamard_entry E !(mxE, big_ord_recl, big_ord0) !l1 !cC !cC' /=.
  rewrite (dD ord0 ord_max) // (dD ord_max ord0) // -/x -/y.
  rewrite (_ : (0 + 2 - 0) %% 2 = 0)%N // (_ : (0 + 2 - 1) %% 2 = 1)%N //.
  rewrite (_ : (1 + 2 - 0) %% 2 = 1)%N //.
  have sq (z : F) : z * z = 1 -> z = 1 \/ z = -1.
    by move/eqP; rewrite -expr2 sqrf_eq1 => /orP[] /eqP; [left | right].
  by case: (sq r r1) => ->; case: (sq s s1) => ->; ring.
have [p1 m1] : 1 * 1 = 1 :> F /\ -1 * -1 = 1 :> F by rewrite mulrNN mulr1.
have nz r s : hadamard_entry A r s = 4%:R -> hadamard_entry A r s != 0.
  by move->; rewrite F0.
have : hadamard_entry A 1 1 != 0.
  by apply: nz; rewrite /hadamard_entry !mxE /=; ring.
have : hadamard_entry A 1 (-1) != 0.
  by apply: nz; rewrite /hadamard_entry !mxE /=; ring.
have : hadamard_entry A (-1) (-1) != 0.
  by apply: nz; rewrite /hadamard_entry !mxE /=; ring.
have : hadamard_entry A (-1) 1 == 0.
  by apply/eqP; rewrite /hadamard_entry !mxE /=; ring.
rewrite !H // !mulf_eq0 mulr1 !mul1r.
by case/orP=> [/orP[]|] ->; rewrite ?orbT.
Qed.

Theorem three_is_not_enough_holds : three_is_not_enough.
Proof. by move=> F /counterexample_fails_holds; exists (counterexample F). Qed.
