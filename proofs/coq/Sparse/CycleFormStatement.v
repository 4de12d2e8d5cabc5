(* The canonical form of a sum of two PD matrices: Theorem 2.7, Corollary 2.8
   and (2.6) of the paper.  Definitions only.  A list s holds the sizes of the
   blocks, and t numbers them. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement.
From CircDiag.Sparse Require Import PdSumStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(* The size of block t. *)
Definition block_size (s : seq nat) (t : nat) : nat := nth 0%N s t.

(* The blocks B 0, B 1, ... down the diagonal. *)
Fixpoint stack (R : ringType) (s : seq nat) :
    (forall t, 'M[R]_(block_size s t)) -> 'M_(sumn s) :=
  if s is m :: r
  then fun B => block_mx (B 0%N) 0 0 (@stack R r (fun t => B t.+1))
  else fun _ => 0.
Arguments stack {R} s B.

(* The sizes are positive, and add up to n. *)
Definition block_sizes (n : nat) (s : seq nat) : Prop :=
  0%N \notin s /\ sumn s = n.

(* The same matrix, given the type of the n x n matrices when the sizes add up
   to n. *)
Definition direct_sum (R : ringType) n s
    (B : forall t, 'M[R]_(block_size s t)) : 'M[R]_n :=
  conform_mx 0 (stack s B).
Arguments direct_sum {R} n s B.

Section Forms.
Variables (F : fieldType) (n : nat).

(* With D the diagonal matrices and P the direct sum of the cyclic shifts of
   sizes s, the subspace D P1 + D P2 is Q1 (D + D P) Q2, for the permutations Q1
   and Q2. *)
Definition canonical_form (P1 P2 Q1 Q2 : 'M[F]_n) (s : seq nat) : Prop :=
  let P := direct_sum n s (fun t => shift (block_size s t)) in
  [/\ is_perm_mx Q1, is_perm_mx Q2, block_sizes n s
    & forall A, pd_span P1 P2 A <->
        exists2 B, pd_span 1%:M P B & A = Q1 *m B *m Q2].

(* Block t is diag (a t) + diag (b t) S. *)
Definition cyclic_block s (a b : forall t, 'I_(block_size s t) -> F) t :
    'M[F]_(block_size s t) :=
  diag (a t) + diag (b t) *m shift (block_size s t).

(* A is Q1 times the direct sum of these blocks times Q2, for the permutations
   Q1 and Q2. *)
Definition block_form (A Q1 Q2 : 'M[F]_n) s
    (a b : forall t, 'I_(block_size s t) -> F) : Prop :=
  [/\ is_perm_mx Q1, is_perm_mx Q2, block_sizes n s
    & A = Q1 *m direct_sum n s (cyclic_block a b) *m Q2].

End Forms.
Arguments block_form {F n} A Q1 Q2 s a b.

(* D P1 + D P2 has a canonical form.  Its dimension is 2n if and only if no
   shift has size 1. *)
Definition cycle_form : Prop :=
  forall (F : fieldType) n (P1 P2 : 'M[F]_n), is_perm_mx P1 -> is_perm_mx P2 ->
  (exists Q1 Q2 s, canonical_form P1 P2 Q1 Q2 s) /\
  forall Q1 Q2 s, canonical_form P1 P2 Q1 Q2 s ->
    has_dim (pd_span P1 P2) (2 * n) <-> 1%N \notin s.

(* D P1 + D P2 holds exactly 2^l permutation matrices, where l counts the shifts
   of size at least 2 in a canonical form. *)
Definition permutation_count : Prop :=
  forall (F : fieldType) n (P1 P2 Q1 Q2 : 'M[F]_n) s,
  canonical_form P1 P2 Q1 Q2 s ->
  exists perms : seq 'M[F]_n,
  [/\ forall A, A \in perms <-> is_perm_mx A /\ pd_span P1 P2 A, uniq perms
    & size perms = (2 ^ count (fun m => 2 <= m) s)%N].

(* det (diag a + diag b S) = prod a + (-1)^(n-1) prod b. *)
Definition block_determinant : Prop :=
  forall (R : comRingType) n (a b : 'I_n -> R), (0 < n)%N ->
  \det (diag a + diag b *m shift n) =
    \prod_i a i + (-1) ^+ (n - 1) * \prod_i b i.

(* Every sum of two PD matrices has a block form.  In any such form, its
   determinant is det Q1 Q2 times those of the blocks.  It is singular if and
   only if some block, of size k, has prod a = (-1)^k prod b. *)
Definition pd_sum_determinant : Prop :=
  forall (F : fieldType) n (A : 'M[F]_n),
  (pd_sum A -> exists Q1 Q2 s a b, block_form A Q1 Q2 s a b) /\
  forall Q1 Q2 s a b, block_form A Q1 Q2 s a b ->
    \det A = \det (Q1 *m Q2) *
      \prod_(t < size s)
        (\prod_i a t i + (-1) ^+ (block_size s t - 1) * \prod_i b t i) /\
    (A \notin unitmx <->
     exists2 t, (t < size s)%N &
       \prod_i a t i = (-1) ^+ block_size s t * \prod_i b t i).
