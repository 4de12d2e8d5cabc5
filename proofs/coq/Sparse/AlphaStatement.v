(* Theorem 2.10 of the paper: two cyclic diagonals as a product of two diagonal
   matrices and a circulant.  Definitions only. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import ShiftStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* For n >= 2 and a, b without zeros, diag a + diag b S is X (I + alpha S) Y for
   some diagonal X and Y if and only if alpha^n = prod b / prod a. *)
Definition alpha_condition : Prop :=
  forall (F : fieldType) n (a b : 'I_n -> F) (alpha : F),
  (2 <= n)%N -> (forall i, a i != 0) -> (forall i, b i != 0) ->
  (exists x y,
     diag a + diag b *m shift n = diag x *m (1%:M + alpha *: shift n) *m diag y)
  <-> alpha ^+ n = (\prod_i b i) / \prod_i a i.

(* In an algebraically closed field in which n is not 0, exactly n values of
   alpha give such a factorization X (I + alpha S) Y. *)
Definition alpha_count : Prop :=
  forall (F : closedFieldType) n (a b : 'I_n -> F),
  (2 <= n)%N -> n%:R != 0 :> F ->
  (forall i, a i != 0) -> (forall i, b i != 0) ->
  exists roots : seq F,
  [/\ uniq roots, size roots = n
    & forall alpha, alpha \in roots <->
        exists x y, diag a + diag b *m shift n = dcd (diag x) alpha (diag y)].
