(* Diagonal matrices and scaled permutations.
     scaled a p == the matrix with a i at (i, p i) and zeros elsewhere.
   Products, powers and conjugates of these matrices are again of this form. *)
From mathcomp Require Import all_ssreflect fingroup perm all_algebra.
From CircDiag.Sparse Require Import ShiftStatement.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma sum_neq0_term (V : zmodType) (I : finType) (P : pred I) (f : I -> V) :
  \sum_(i | P i) f i != 0 -> exists2 i, P i & f i != 0.
Proof.
move=> nz; apply/exists_inP; apply: contraNT nz => /exists_inPn f0.
by rewrite big1 // => i /f0 /negPn /eqP.
Qed.

Section Ring.
Variables (R : ringType) (n : nat).
Implicit Types (a b : 'I_n -> R) (p q : 'S_n) (A D P : 'M[R]_n).

Lemma diagE a i j : diag a i j = a i *+ (i == j).
Proof. by rewrite !mxE. Qed.

Lemma eq_diag a b : a =1 b -> diag a = diag b.
Proof. by move=> ab; apply/matrixP => i j; rewrite !diagE ab. Qed.

Lemma diag_is_diag a : is_diag_mx (diag a).
Proof. exact: diag_mx_is_diag. Qed.

Lemma diag_entries D : is_diag_mx D -> D = diag (fun i => D i i).
Proof. by case/diag_mxP => d ->; apply/matrixP => i j; rewrite !mxE eqxx. Qed.

Lemma diagP D : reflect (exists a, D = diag a) (is_diag_mx D).
Proof.
by apply: (iffP idP) => [/diag_entries|[a ->]];
  [exists (fun i => D i i)|apply: diag_is_diag].
Qed.

Lemma diag_const (c : R) : diag (fun _ : 'I_n => c) = c%:M.
Proof. by apply/matrixP => i j; rewrite !mxE. Qed.

Lemma mul_diagE a A i j : (diag a *m A) i j = a i * A i j.
Proof. by rewrite mul_diag_mx !mxE. Qed.

Lemma mul_mx_diagE a A i j : (A *m diag a) i j = A i j * a j.
Proof. by rewrite mul_mx_diag !mxE. Qed.

Lemma mul_diag a b : diag a *m diag b = diag (fun i => a i * b i).
Proof. by apply/matrixP => i j; rewrite mul_diagE !diagE mulrnAr. Qed.

Lemma is_diag_mul D A : is_diag_mx D -> is_diag_mx A -> is_diag_mx (D *m A).
Proof. by move=> /diagP[a ->] /diagP[b ->]; rewrite mul_diag diag_is_diag. Qed.

Lemma is_diag_sum (I : finType) (J : pred I) (D : I -> 'M[R]_n) :
  (forall k, is_diag_mx (D k)) -> is_diag_mx (\sum_(k | J k) D k).
Proof.
move=> dD; apply/is_diag_mxP => i j ij.
by rewrite summxE big1 // => k _; apply: (is_diag_mxP (dD k)).
Qed.

Lemma addmxE A D i j : (A + D) i j = A i j + D i j.
Proof. by rewrite mxE. Qed.

Lemma perm_mxE p i j : perm_mx p i j = (p i == j)%:R :> R.
Proof. by rewrite !mxE. Qed.

Lemma mul_permE p A i j : (perm_mx p *m A) i j = A (p i) j.
Proof. by rewrite -row_permE mxE. Qed.

Lemma mul_mx_permE p A i j : (A *m perm_mx p) i j = A i ((p^-1)%g j).
Proof. by rewrite -{1}[p]invgK -col_permE mxE. Qed.

Lemma perm_mx_inj : injective (@perm_mx R n).
Proof.
move=> p q /matrixP pq; apply/permP => i; have /eqP := pq i (q i).
by rewrite !perm_mxE eqxx; case: (p i =P q i) => // _; rewrite eq_sym oner_eq0.
Qed.

Lemma perm_mx_mul_tr P : is_perm_mx P -> P *m P^T = 1%:M.
Proof.
by case/is_perm_mxP => p ->; rewrite tr_perm_mx -perm_mxM mulgV perm_mx1.
Qed.

Lemma perm_mx_tr_mul P : is_perm_mx P -> P^T *m P = 1%:M.
Proof.
by case/is_perm_mxP => p ->; rewrite tr_perm_mx -perm_mxM mulVg perm_mx1.
Qed.

Lemma mxpow_perm p k : mxpow (perm_mx p) k = perm_mx (p ^+ k) :> 'M[R]_n.
Proof. by elim: k => [|k /= ->]; rewrite ?perm_mx1 // expgS perm_mxM. Qed.

Definition scaled a p : 'M[R]_n := diag a *m perm_mx p.

Lemma scaledE a p i j : scaled a p i j = a i *+ (p i == j).
Proof. by rewrite mul_diagE perm_mxE mulr_natr. Qed.

Lemma eq_scaled a b p : a =1 b -> scaled a p = scaled b p.
Proof. by rewrite /scaled => /eq_diag ->. Qed.

Lemma scaled1 a : scaled a 1 = diag a.
Proof. by rewrite /scaled perm_mx1 mulmx1. Qed.

(* A permutation passes a diagonal matrix, and permutes its entries. *)
Lemma perm_mul_diag p a : perm_mx p *m diag a = scaled (fun i => a (p i)) p.
Proof. by apply/matrixP => i j; rewrite mul_permE scaledE diagE. Qed.

Lemma conj_diag p a :
  perm_mx p *m diag a *m (perm_mx p)^T = diag (fun i => a (p i)).
Proof.
by rewrite perm_mul_diag -mulmxA perm_mx_mul_tr ?mulmx1 ?perm_mx_is_perm.
Qed.

Lemma mul_scaled a b p q :
  scaled a p *m scaled b q = scaled (fun i => a i * b (p i)) (p * q).
Proof.
apply/matrixP => i j.
by rewrite -mulmxA mul_diagE mul_permE !scaledE permM mulrnAr.
Qed.

Lemma tr_scaled a p : (scaled a p)^T = scaled (fun i => a ((p^-1)%g i)) p^-1.
Proof.
apply/matrixP => i j; rewrite mxE !scaledE (canF_eq (permK p)) eq_sym.
by case: eqP => // ->.
Qed.

Lemma scaled_support A p :
  (forall i j, A i j != 0 -> j = p i) -> A = scaled (fun i => A i (p i)) p.
Proof.
move=> Ap; apply/matrixP => i j; rewrite scaledE; case: eqP => [-> //|ne].
by apply/eqP; apply: contra_notT ne => /Ap.
Qed.

End Ring.
Arguments diagP {R n D}.

Lemma det_diagE (R : comRingType) n (a : 'I_n -> R) :
  \det (diag a) = \prod_i a i.
Proof. by rewrite det_diag; apply: eq_bigr => i; rewrite mxE. Qed.

Lemma invmx_eq (R : comUnitRingType) n (A B : 'M[R]_n) :
  A *m B = 1%:M -> invmx A = B.
Proof.
by move=> AB; have [uA _] := mulmx1_unit AB; rewrite -(mulKmx uA B) AB mulmx1.
Qed.

Lemma invmx_mul (R : comUnitRingType) n (A B : 'M[R]_n) :
  A \in unitmx -> B \in unitmx -> invmx (A *m B) = invmx B *m invmx A.
Proof. by move=> uA uB; apply: invmx_eq; rewrite mulmxA mulmxK // mulmxV. Qed.

Section Field.
Variables (F : fieldType) (n : nat).

Lemma diag_unitP (a : 'I_n -> F) :
  reflect (forall i, a i != 0) (diag a \in unitmx).
Proof.
by rewrite unitmxE unitfE det_diagE;
  apply: (iffP (prodf_neq0 _ _)) => nz i //; apply: nz.
Qed.

(* Some term of Leibniz's formula is nonzero. *)
Lemma unitmx_transversal (A : 'M[F]_n) :
  A \in unitmx -> exists p : 'S_n, forall i, A i (p i) != 0.
Proof.
rewrite unitmxE unitfE => /sum_neq0_term[p _];
  rewrite mulf_eq0 => /norP[_ /prodf_neq0 nz].
by exists p => i; apply: nz.
Qed.

End Field.
Arguments diag_unitP {F n a}.
