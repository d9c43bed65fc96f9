(* What each operation of methods/Steps.v on polynomials and fractions computes. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssrZ.
From Vincent Require Import Prelude Arithmetic Answer Steps Statement RootCount Descartes Moebius.
From Vincent Require Import Numbers Polynomials.
From mathcomp Require Import rat.
Local Open Scope ring_scope.

Section StepValues.
Variable R : rcfType.
Local Notation integer := (@integer R).
Local Notation fraction := (@fraction R).
Local Notation poly_of := (@poly_of R).
Implicit Types (p : {poly R}) (f : seq Z) (a b : Q) (x y : R).

Lemma poly_of_rational f : has_rational_coefficients (poly_of f).
Proof.
exists (Poly [seq (int_of_Z c)%:~R | c <- f]); rewrite map_Poly -map_comp.
by congr Poly; apply: eq_map => c /=; rewrite ratr_int.
Qed.

Lemma integer_nat n : integer (Z.of_nat n) = n%:R.
Proof. by rewrite -[RHS]/(n%:Z%:~R); congr intmul; lia. Qed.

Lemma integer_le m n : Z.leb m n = (integer m <= integer n).
Proof. by rewrite Z.leb_antisym (integer_lt R) leNgt. Qed.

Lemma integer_gt0 n : Z.lt Z0 n -> 0 < integer n.
Proof. by rewrite -(integer0 R) -integer_lt; lia. Qed.

Lemma integer_ge0 n : Z.le Z0 n -> 0 <= integer n.
Proof. by rewrite -(integer0 R) -integer_le; lia. Qed.

Lemma is_rootE f a : is_root f a = root (poly_of f) (fraction a).
Proof. exact: sign_at_eq0. Qed.

Lemma fraction_half : fraction (Qmake (Zpos 1) 2) = 2%:R^-1.
Proof. exact: div1r. Qed.

Lemma midpointE a b : fraction (midpoint a b) = (fraction a + fraction b) / 2%:R.
Proof. by rewrite fraction_reduced fractionM fractionD fraction_half. Qed.

Lemma midpoint_inside a b :
  fraction a < fraction b -> fraction a < fraction (midpoint a b) < fraction b.
Proof. by rewrite midpointE => ab; rewrite !midf_lt. Qed.

Lemma horner_uspensky f y :
  0 < y -> (poly_of (uspensky_transform f)).[y] = (1 + y) ^+ (size f).-1 * (poly_of f).[(1 + y)^-1].
Proof. by move=> y0; rewrite horner_shifted horner_rev // lt0r_neq0 // addr_gt0 ?ltr01. Qed.

(* The roots of f in (0, 1) stand for those of p from u to v. *)
Definition stands_for p f (u v : R) : Prop :=
  exists2 k, k != 0 & forall y, (poly_of f).[y] = k * p.[u + (v - u) * y].

Lemma follows_uspensky p f (u v : R) :
  p != 0 -> u != v -> stands_for p f u v ->
  follows p (poly_of (uspensky_transform f)) (from_to v u).
Proof.
rewrite [u == v]eq_sym => p0 /from_to_bounded /bounded_regular reg [k k0 fE].
apply: (@follows_by_values _ _ _ _ k (size f).-1) => // y y0.
rewrite horner_uspensky // fE mulrCA mulrA /at_real /= mul1r [y + 1]addrC; congr (_ * p.[_]).
by field; rewrite lt0r_neq0 // addr_gt0 ?ltr01.
Qed.

Lemma follows_vincent f a b :
  poly_of f != 0 -> fraction a < fraction b ->
  follows (poly_of f) (poly_of (vincent_transform f a b)) (from_to (fraction a) (fraction b)).
Proof.
move=> f0 ab; apply: follows_uspensky; rewrite ?gt_eqF //.
by rewrite /stands_for -fractionB; apply: horner_substituted.
Qed.

Lemma follows_without_root p f M :
  follows p (poly_of f) M -> follows p (poly_of (without_root_at_zero f)) M.
Proof.
case: f => // c f; rewrite /without_root_at_zero [head _ _]/=; case: Z.eqb_spec => // ->.
by rewrite poly_cons addr0; apply: follows_without_X.
Qed.

(* Descartes' rule, for a set that is the image of the positive numbers. *)
Lemma follows_count p f M (A : pred R) :
  regular M -> follows p (poly_of f) M -> (forall x, A x <-> exists2 y, 0 < y & x = at_real M y) ->
  exists k, sign_changes f = (nroots p A + k.*2)%N.
Proof.
move=> reg [_ _ same _] onto; rewrite (sign_changesE R).
rewrite (@nroots_bijection _ p (poly_of f) A (above 0) (at_real M)); first exact: descartes_rule.
- by move=> y y0; split; [apply/onto; exists y | apply: same].
- exact: at_real_injective.
by move=> x /onto.
Qed.

Lemma test_count p f (u v : R) :
  u != v -> follows p (poly_of f) (from_to u v) ->
  exists k, sign_changes f = (nroots p (amid u v) + k.*2)%N.
Proof.
move=> /from_to_bounded bnd pf; apply: (follows_count (bounded_regular bnd) pf) => x.
by have := image_amid x bnd; rewrite !from_to_ends.
Qed.

(* An interval that keeps losing a quarter of its width gets narrower than any 1/(n + 1). *)
Lemma shrinking_ind n (P : Q -> Q -> Prop) (width := fun a b => fraction b - fraction a) :
  (forall a b, fraction a < fraction b ->
     (n.+1%:R^-1 <= width a b -> forall a' b',
        fraction a' < fraction b' -> width a' b' <= width a b - width a b / 4%:R -> P a' b') ->
     P a b) ->
  forall a b, fraction a < fraction b -> P a b.
Proof.
move=> step a b; pose loss : R := n.+1%:R^-1 / 4%:R.
have [k] : exists k, width a b <= k%:R * loss.
  rewrite /width -fractionB; case: (Qminus b a) => top bottom.
  exists (Z.abs_nat top * 4 * n.+1)%N; rewrite /loss !natrM mulrA !mulfK ?pnatr_eq0 //.
  rewrite -integer_nat ler_pdivr_mulr ?positive_gt0 // -integerM -integer_le /=; clear; nia.
elim: k a b => [|k IH] a b + ab; first by rewrite mul0r subr_le0 leNgt ab.
move=> narrow; apply: step => // wide a' b' ab' /le_trans narrower; apply: IH ab'; apply: narrower.
rewrite ler_subl_addl (le_trans narrow) // [k.+1%:R]mulrS mulrDl mul1r ler_add2r.
by rewrite ler_wpmul2r // invr_ge0 ler0n.
Qed.

End StepValues.
