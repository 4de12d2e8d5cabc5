(******************************************************************************)
(* The lecture notes on the Fourier matrix and on circulants. Definitions     *)
(* only. The notes take w = exp(-2 pi i / N). Here w is any primitive N-th    *)
(* root of unity.                                                             *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra.
From CircDiag Require Import ShiftStatement LeastSquaresStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Fourier.
Variable F : fieldType.

Definition fourier N (w : F) : 'M[F]_N := \matrix_(j, k) w ^+ (j * k).

(* The column with the entries x 0 to x (N - 1). *)
Definition column N (x : nat -> F) : 'cV[F]_N := \col_i x i.

(* The fast transform of length 2^l. *)
Fixpoint fft l (w : F) (x : nat -> F) : nat -> F :=
  if l is l'.+1 then
    let even := fft l' (w ^+ 2) (fun k => x k.*2) in
    let odd := fft l' (w ^+ 2) (fun k => x k.*2.+1) in
    fun j => if (j < 2 ^ l')%N then even j + w ^+ j * odd j
             else let i := (j - 2 ^ l')%N in even i - w ^+ i * odd i
  else x.

End Fourier.

(* For any primitive N-th root of unity w, such as exp(-2 pi i / N), the Fourier
   matrix is unitary up to the factor N, and so is nonsingular. *)
Definition dft_unitary : Prop :=
  forall (C : numClosedFieldType) N (w : C), N.-primitive_root w ->
  let Phi := fourier N w in adjoint Phi *m Phi = N%:R%:M /\ Phi \in unitmx.

(* The one solution of Phi x = y is the adjoint of Phi times y / N. That is
   Phi y / N with the indices negated modulo N. *)
Definition dft_inverse : Prop :=
  forall (C : numClosedFieldType) N (w : C), N.-primitive_root w ->
  forall y : 'cV_N,
  let Phi := fourier N w in let z := N%:R^-1 *: (adjoint Phi *m y) in
  (forall x, Phi *m x = y <-> x = z) /\
  forall j k : 'I_N, (N %| j + k)%N -> z j 0 = (Phi *m y) k 0 / N%:R.

(* A transform of length m + m splits into two of length m. For a power of 2,
   repeating this down to length 1 computes the transform. *)
Definition fft_splitting : Prop :=
  forall (F : fieldType) (w : F) (x : nat -> F),
  (forall m, (m + m).-primitive_root w ->
   let H := fourier m (w ^+ 2) in let Omega := diag (fun k : 'I_m => w ^+ k) in
   let xe := column m (fun k => x k.*2) in
   let xo := column m (fun k => x k.*2.+1) in
   fourier (m + m) w *m column (m + m) x =
   col_mx (H *m xe + Omega *m H *m xo) (H *m xe - Omega *m H *m xo)) /\
  (forall l, (2 ^ l).-primitive_root w ->
   fourier (2 ^ l) w *m column (2 ^ l) x = column (2 ^ l) (fft l w x)).

(* Column k of the circulant with first column v is S^k v. *)
Definition circulant_columns : Prop :=
  forall (F : fieldType) n (v : nat -> F) (k : 'I_n),
  col k (circulant_of n v) = mxpow (shift n) k *m column n v.

(* The powers of an n-th root of unity form an eigenvector of every circulant,
   and the Fourier matrix diagonalises every circulant. *)
Definition circulant_eigenvalues : Prop :=
  forall (F : fieldType) n (v : nat -> F), (0 < n)%N ->
  (forall r, r ^+ n = 1 -> let u := column n (fun k => r ^+ k) in
   u != 0 /\ circulant_of n v *m u = (\sum_(k < n) v k * r ^+ (n - k)) *: u) /\
  (forall w, n.-primitive_root w -> let Phi := fourier n w in
   Phi \in unitmx /\
   circulant_of n v =
     invmx Phi *m diag (fun k => (Phi *m column n v) k 0) *m Phi).

(* A circulant multiplies the transform entry by entry. It is invertible exactly
   if the transform of v has no zero, and its inverse then divides entry by
   entry. *)
Definition convolution : Prop :=
  forall (F : fieldType) n (w : F) (v : nat -> F), n.-primitive_root w ->
  let Phi := fourier n w in let Cv := circulant_of n v in
  let lambda k := (Phi *m column n v) k 0 in
  [/\ forall x : 'cV_n,
        Cv *m x = invmx Phi *m \col_k (lambda k * (Phi *m x) k 0),
      Cv \in unitmx <-> forall k, lambda k != 0
    & Cv \in unitmx -> forall y : 'cV_n,
        invmx Cv *m y = invmx Phi *m \col_k ((Phi *m y) k 0 / lambda k)].
