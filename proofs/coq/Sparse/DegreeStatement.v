(* Polynomials in a permutation over the diagonal matrices: the paper's
   section 3.  Definitions only.  poly_in P j D is D 0 + D 1 P + ... + D j P^j,
   and P^T is the inverse of P. *)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag.Sparse Require Import ShiftStatement PatternStatement.
From CircDiag.Sparse Require Import MonomialStatement PdSumStatement.
From CircDiag.Sparse Require Import CycleFormStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Polynomials.
Variables (F : fieldType) (n : nat).

Definition all_diagonal (D : nat -> 'M[F]_n) : Prop :=
  forall k, is_diag_mx (D k).

(* As a polynomial in the cyclic shift, A has the degree j. *)
Definition shift_degree (A : 'M[F]_n) (j : nat) : Prop :=
  exists D,
  [/\ all_diagonal D, (j < n)%N, D j != 0 & A = poly_in (shift n) j D].

(* A lies in the subspace (3.2), of the P1 p(P) P2 with deg p <= j. *)
Definition poly_space (P1 P : 'M[F]_n) (j : nat) (P2 A : 'M[F]_n) : Prop :=
  exists2 D, all_diagonal D & A = P1 *m poly_in P j D *m P2.

(* Some subspace (3.2) with this j holds all the matrices of the pattern E. *)
Definition fits_degree (E : rel 'I_n) (j : nat) : Prop :=
  exists P1 P P2, [/\ is_perm_mx P1, is_perm_mx P, is_perm_mx P2
                    & forall A, within E A -> poly_space P1 P j P2 A].

(* The polynomial permutation degree of E is j. *)
Definition pattern_degree (E : rel 'I_n) (j : nat) : Prop :=
  fits_degree E j /\ forall k, fits_degree E k -> (j <= k)%N.

End Polynomials.

(* The pattern |i - k| <= h. *)
Definition band n (h : nat) : rel 'I_n :=
  fun i k => (i <= k + h)%N && (k <= i + h)%N.

(* The tridiagonal pattern with its two corners. *)
Definition periodic_tridiagonal n : rel 'I_n :=
  fun i k => [|| i == k, i == k.+1 %% n :> nat | k == i.+1 %% n :> nat]%N.

(* Polynomials in a permutation P are added coefficient by coefficient.  The
   k-th coefficient of a product is diagonal, and is the sum of
   D a (P^a E b P^-a) over a + b = k. *)
Definition polynomial_algebra : Prop :=
  forall (F : fieldType) n (P : 'M[F]_n) (D E : nat -> 'M[F]_n) i j,
  is_perm_mx P -> all_diagonal D -> all_diagonal E ->
  let sum k :=
    (if (k <= i)%N then D k else 0) + (if (k <= j)%N then E k else 0) in
  let product k := \sum_(a < i.+1) \sum_(b < j.+1 | (a + b)%N == k)
    D a *m (mxpow P a *m E b *m mxpow P^T a) in
  [/\ poly_in P i D + poly_in P j E = poly_in P (maxn i j) sum,
      all_diagonal sum,
      poly_in P i D *m poly_in P j E = poly_in P (i + j) product
    & all_diagonal product].

(* Take two polynomials in the cyclic shift.  If their degrees i and j add up to
   less than n, and one of the leading coefficients is invertible, then their
   product has the degree i + j, and no other. *)
Definition degree_product : Prop :=
  forall (F : fieldType) n (D E : nat -> 'M[F]_n) i j,
  all_diagonal D -> all_diagonal E -> D i != 0 -> E j != 0 -> (i + j < n)%N ->
  D i \in unitmx \/ E j \in unitmx ->
  forall k,
  shift_degree (poly_in (shift n) i D *m poly_in (shift n) j E) k <->
  k = (i + j)%N.

(* Every subspace (3.2) is one in which P is a direct sum of cyclic shifts, with
   the same j. *)
Definition polynomial_cycle_form : Prop :=
  forall (F : fieldType) n (P1 P P2 : 'M[F]_n),
  is_perm_mx P1 -> is_perm_mx P -> is_perm_mx P2 ->
  exists Q1 Q2 s,
  [/\ is_perm_mx Q1, is_perm_mx Q2, block_sizes n s
    & forall j A, poly_space P1 P j P2 A <->
      poly_space Q1 (direct_sum n s (fun t => shift (block_size s t))) j Q2 A].

(* For j = 2h, the subspace of the P^-h p(P) with deg p <= j is that of a
   symmetric pattern.  For the cyclic shift, it holds every matrix that vanishes
   where |i - k| > h. *)
Definition band_pattern : Prop :=
  forall (F : fieldType) n h,
  let space (P : 'M[F]_n) := poly_space (mxpow P^T h) P (2 * h) 1%:M in
  (forall P, is_perm_mx P ->
     exists2 E, symmetric E & forall A, space P A <-> within E A) /\
  (forall A, within (@band n h) A -> space (shift n) A).

(* Every pattern has a degree, of at most n - 1.  It is 0 exactly if the
   pattern's matrices are PD matrices, and at most 1 exactly if they are sums of
   two. *)
Definition permutation_degree : Prop :=
  forall (F : fieldType) n (E : rel 'I_n), exists j,
  [/\ pattern_degree F E j, (j <= n - 1)%N,
      j = 0%N <-> (forall A : 'M[F]_n, within E A -> pd A)
    & (j <= 1)%N <-> (forall A : 'M[F]_n, within E A -> pd_sum A)].

(* For n >= 3 the tridiagonal pattern, periodic or not, has the degree 2,
   however its rows and columns are permuted. *)
Definition tridiagonal_degree : Prop :=
  forall (F : fieldType) n (p q : 'I_n -> 'I_n),
  (3 <= n)%N -> bijective p -> bijective q ->
  pattern_degree F (fun i k => band 1 (p i) (q k)) 2 /\
  pattern_degree F (fun i k => periodic_tridiagonal (p i) (q k)) 2.
