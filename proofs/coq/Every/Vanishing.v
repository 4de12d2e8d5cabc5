(******************************************************************************)
(* Orders of vanishing in t, for rational functions of x 0, ..., x N, where t *)
(* is x 0.                                                                    *)
(*   polyfun N f <-> f is a polynomial.                                       *)
(*    bigO N k f <-> f = O(t^k): it is t^k a / (1 + t b), for polynomials a   *)
(*                   and b.                                                   *)
(*     near1 N f <-> f = 1 + O(t).                                            *)
(******************************************************************************)
From mathcomp Require Import all_ssreflect all_algebra ring.
From CircDiag Require Import Nullstellensatz.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Vanishing.
Variables (F : closedFieldType) (N : nat).
Implicit Types (f g h : (nat -> F) -> F) (x : nat -> F).
Local Notation t x := (x 0%N).

Definition polyfun f :=
  exists a, forall x, f x = teval [rmorphism of idfun] N.+1 x a.

Lemma polyfunC c : polyfun (fun=> c).
Proof. by exists (tcon N.+1 c) => x; rewrite teval_con. Qed.

Lemma polyfun_var i : (i <= N)%N -> polyfun (fun x => x i).
Proof. by exists (tvar F N.+1 i) => x; rewrite teval_var. Qed.

Lemma polyfunD f g : polyfun f -> polyfun g -> polyfun (fun x => f x + g x).
Proof. by move=> [a A] [b B]; exists (a + b) => x; rewrite rmorphD A B. Qed.

Lemma polyfunM f g : polyfun f -> polyfun g -> polyfun (fun x => f x * g x).
Proof. by move=> [a A] [b B]; exists (a * b) => x; rewrite rmorphM A B. Qed.

Lemma polyfunX f k : polyfun f -> polyfun (fun x => f x ^+ k).
Proof. by move=> [a A]; exists (a ^+ k) => x; rewrite rmorphX A. Qed.

Ltac polyfun :=
  repeat first [ assumption | apply polyfunC | apply polyfunD | apply polyfunM
  | apply polyfunX | exact: (polyfun_var (leq0n N)) ].

(* f = t^k a / (1 + t b) with polynomials a and b, wherever t and 1 + t b are
   nonzero. *)
Definition bigO k f := exists a b, [/\ polyfun a, polyfun b & forall x,
    t x != 0 -> 1 + t x * b x != 0 -> f x = t x ^+ k * a x / (1 + t x * b x)].

Lemma bigO_poly k f : polyfun f -> bigO k (fun x => t x ^+ k * f x).
Proof.
by exists f, (fun=> 0); split; polyfun => x _ _; rewrite mulr0 addr0 divr1.
Qed.

Lemma bigO_ext k g f : (forall x, t x != 0 -> f x = g x) ->
  bigO k g -> bigO k f.
Proof.
by move=> E [a [b [? ? H]]]; exists a, b; split=> // x t0;
  rewrite E //; apply: H.
Qed.

Lemma bigOC c : bigO 0 (fun=> c).
Proof. by apply: bigO_ext (bigO_poly 0 (polyfunC c)) => x; rewrite mul1r. Qed.

Lemma bigO0 k : bigO k (fun=> 0).
Proof. by apply: bigO_ext (bigO_poly k (polyfunC 0)) => x; rewrite mulr0. Qed.

Lemma bigOX k : bigO k (fun x => t x ^+ k).
Proof. by apply: bigO_ext (bigO_poly k (polyfunC 1)) => x; rewrite mulr1. Qed.

Let denM (s b d : F) : 1 + s * (b + d + s * b * d) = (1 + s * b) * (1 + s * d).
Proof. by ring. Qed.

Lemma bigOD k f g : bigO k f -> bigO k g -> bigO k (fun x => f x + g x).
Proof.
move=> [a [b [? ? A]]] [c [d [? ? B]]].
exists (fun x => a x * (1 + t x * d x) + c x * (1 + t x * b x)).
exists (fun x => b x + d x + t x * b x * d x); split; polyfun => x t0.
rewrite denM mulf_eq0 => /norP[b0 d0]; rewrite A // B //.
by move: (_ ^+ k) => s; field; rewrite b0 d0.
Qed.

Lemma bigOM k l m f g : bigO k f -> bigO l g -> (m <= k + l)%N ->
  bigO m (fun x => f x * g x).
Proof.
move=> [a [b [? ? A]]] [c [d [? ? B]]] le.
exists (fun x => t x ^+ (k + l - m) * (a x * c x)).
exists (fun x => b x + d x + t x * b x * d x); split; polyfun => x t0.
rewrite denM mulf_eq0 => /norP[b0 d0];
  rewrite [_ ^+ m * _]mulrA -exprD subnKC // exprD.
by rewrite A // B //; move: (_ ^+ k) (_ ^+ l) => s s'; field; rewrite b0 d0.
Qed.

Lemma bigO_le k m f : bigO k f -> (m <= k)%N -> bigO m f.
Proof.
by move=> H le; apply: bigO_ext (bigOM (bigOC 1) H le) => x; rewrite mul1r.
Qed.

Lemma bigON k f : bigO k f -> bigO k (fun x => - f x).
Proof.
by move=> H; apply: bigO_ext (bigOM (bigOC (-1)) H (leqnn k)) => x;
  rewrite mulN1r.
Qed.

Lemma bigOB k f g : bigO k f -> bigO k g -> bigO k (fun x => f x - g x).
Proof. by move=> A /bigON; apply: bigOD. Qed.

Lemma bigO_div k l f : bigO (k + l) f -> bigO k (fun x => f x / t x ^+ l).
Proof.
move=> [a [b [? ? A]]]; exists a, b; split=> // x t0 b0.
by rewrite A // exprD mulrAC [_ * a x]mulrAC mulfK // expf_neq0.
Qed.

Lemma bigO_sum k (I : eqType) (s : seq I) (f : (nat -> F) -> I -> F) :
  (forall i, i \in s -> bigO k (f^~ i)) ->
  bigO k (fun x => \sum_(i <- s) f x i).
Proof.
elim: s => [|i s IH] H.
  by apply: bigO_ext (bigO0 k) => x; rewrite big_nil.
apply: bigO_ext (bigOD (H i (mem_head _ _)) (IH _)) => [x|j js].
  by rewrite big_cons.
by apply: H; rewrite inE js orbT.
Qed.

Lemma bigO_prod I (s : seq I) (f : (nat -> F) -> I -> F) :
  (forall i, bigO 0 (f^~ i)) -> bigO 0 (fun x => \prod_(i <- s) f x i).
Proof.
move=> H; elim: s => [|i s IH].
  by apply: bigO_ext (bigOC 1) => x; rewrite big_nil.
by apply: bigO_ext (bigOM (H i) IH (leqnn _)) => x; rewrite big_cons.
Qed.

Definition near1 f := bigO 1 (fun x => f x - 1).

Lemma near1_bigO f : near1 f -> bigO 0 f.
Proof.
by move=> H; apply: bigO_ext (bigOD (bigO_le H (leq0n _)) (bigOC 1)) => x;
  rewrite subrK.
Qed.

Lemma near1M f g : near1 f -> near1 g -> near1 (fun x => f x * g x).
Proof.
move=> A B; apply: bigO_ext (bigOD (bigOM (near1_bigO A) B (leqnn 1)) A) => x _.
by rewrite mulrBr mulr1 addrA subrK.
Qed.

Lemma near1V f : near1 f -> near1 (fun x => (f x)^-1).
Proof.
move=> [a [b [? ? A]]]; exists (fun x => -1 * a x * (1 + t x * b x)).
exists (fun x => b x + (a x + b x) + t x * b x * (a x + b x)); split;
  polyfun => x t0.
rewrite denM mulf_eq0 => /norP[b0 d0].
have -> : f x = (1 + t x * (a x + b x)) / (1 + t x * b x).
  by rewrite -[f x](subrK 1) A // expr1; field.
by rewrite expr1; field; rewrite b0 d0.
Qed.

Lemma near1_prod I (s : seq I) (f : (nat -> F) -> I -> F) :
  (forall i, near1 (f^~ i)) -> near1 (fun x => \prod_(i <- s) f x i).
Proof.
move=> H; elim: s => [|i s IH].
  by apply: bigO_ext (bigO0 1) => x; rewrite big_nil subrr.
by apply: bigO_ext (near1M (H i) IH) => x; rewrite big_cons.
Qed.

(* An identity may be used if it holds wherever a function near 1 is nonzero. *)
Lemma bigO_eq0 k h f :
  near1 h -> (forall x, t x != 0 -> h x != 0 -> f x = 0) -> bigO k f.
Proof.
move=> [a [b [? ? A]]] H; exists (fun=> 0).
exists (fun x => b x + (a x + b x) + t x * b x * (a x + b x)); split;
  polyfun => x t0.
rewrite denM mulf_eq0 => /norP[b0 d0]; rewrite mulr0 mul0r H //.
have -> : h x = (1 + t x * (a x + b x)) / (1 + t x * b x).
  by rewrite -[h x](subrK 1) A // expr1; field.
by rewrite mulf_neq0 ?invr_eq0.
Qed.

End Vanishing.
