(* Moebius maps, and what it means that the roots of one polynomial follow those of another under
   such a map. Every test and every step of a method is of this kind. *)
From Vincent Require Import Prelude Statement RootCount Substitution ComplexRoots.
From mathcomp Require Import complex.
Local Open Scope ring_scope.
Local Open Scope complex_scope.

Lemma moebius_of_moebius (F : fieldType) (a b c d a' b' c' d' y : F) :
  c' * y + d' != 0 ->
  ((a * a' + b * c') * y + (a * b' + b * d')) / ((c * a' + d * c') * y + (c * b' + d * d'))
  = (a * ((a' * y + b') / (c' * y + d')) + b) / (c * ((a' * y + b') / (c' * y + d')) + d).
Proof.
move=> finite; have row u v : (u * a' + v * c') * y + (u * b' + v * d')
                            = (u * ((a' * y + b') / (c' * y + d')) + v) * (c' * y + d') by field.
by rewrite !row invfM mulrACA divff // mulr1.
Qed.

Section Moebius.
Variable R : rcfType.

(* (a y + b)/(c y + d) *)
Record moebius := Moebius { ma : R; mb : R; mc : R; md : R }.
Implicit Types (p q r : {poly R}) (M N : moebius) (a b c d k x y : R) (z : R[i]).

Definition at_real M y : R := (ma M * y + mb M) / (mc M * y + md M).
Definition at_complex M z : R[i] := ((ma M)%:C * z + (mb M)%:C) / ((mc M)%:C * z + (md M)%:C).
Definition determinant M : R := ma M * md M - mb M * mc M.

Definition composed M N : moebius :=
  Moebius (ma M * ma N + mb M * mc N) (ma M * mb N + mb M * md N)
          (mc M * ma N + md M * mc N) (mc M * mb N + md M * md N).

Lemma determinant_composed M N : determinant (composed M N) = determinant M * determinant N.
Proof. by case: M N => [a b c d] [a' b' c' d']; rewrite /determinant /=; ring. Qed.

(* It is not constant, and has no pole at a positive number. *)
Definition regular M : Prop := [/\ 0 <= mc M, 0 <= md M & determinant M != 0].

Lemma denominator_gt0 M y : regular M -> 0 < y -> 0 < mc M * y + md M.
Proof.
case=> + d0 + y0; rewrite le0r /determinant => /predU1P[->|c0 _]; last first.
  by rewrite ltr_paddr // mulr_gt0.
by rewrite mulr0 subr0 mul0r add0r mulf_eq0 lt0r d0 => /norP[_ ->].
Qed.

Lemma at_real_injective M : regular M -> {in above 0 &, injective (at_real M)}.
Proof.
move=> reg x y /(denominator_gt0 reg)/lt0r_neq0 x0 /(denominator_gt0 reg)/lt0r_neq0 y0 /eqP.
rewrite eqr_div // -subr_eq0; case: reg => _ _ /negbTE det0.
have -> : (ma M * x + mb M) * (mc M * y + md M) - (ma M * y + mb M) * (mc M * x + md M)
          = determinant M * (x - y) by rewrite /determinant; ring.
by rewrite mulf_eq0 det0 subr_eq0 => /eqP.
Qed.

Lemma at_real_composed M N y :
  regular N -> 0 < y -> at_real (composed M N) y = at_real M (at_real N y).
Proof. by move=> reg y0; apply/moebius_of_moebius/lt0r_neq0/denominator_gt0. Qed.

(* The squared modulus of the denominator. *)
Definition weight M x y : R := (mc M * x + md M) ^+ 2 + (mc M * y) ^+ 2.

Lemma weight_gt0 M x y : regular M -> y != 0 -> 0 < weight M x y.
Proof.
case=> _ _ + y0; rewrite /determinant /weight; have [->|c0 _] := eqVneq (mc M) 0.
  rewrite mulr0 subr0 !mul0r add0r mulf_eq0 => /norP[_ d0].
  by rewrite ltr_paddr ?sqr_ge0 // exprn_even_gt0.
by rewrite ltr_paddl ?sqr_ge0 // exprn_even_gt0 //= mulf_neq0.
Qed.

Lemma at_complexE M x y :
  at_complex M (x +i* y)
  = (((ma M * x + mb M) * (mc M * x + md M) + ma M * mc M * y ^+ 2) / weight M x y)
    +i* (determinant M * y / weight M x y).
Proof.
case: M => a b c d; rewrite /at_complex /weight /determinant /=.
have affine u v : u%:C * (x +i* y) + v%:C = (u * x + v) +i* (u * y).
  by apply/eqP; rewrite eq_complex /= !mul0r subr0 !addr0 !eqxx.
rewrite !affine; apply/eqP; rewrite eq_complex /=; move: (_ ^+ 2 + _)^-1 => w.
by apply/andP; split; apply/eqP; ring.
Qed.

Lemma at_complex_nonreal M z : regular M -> Im z != 0 -> Im (at_complex M z) != 0.
Proof.
case: z => x y reg; rewrite at_complexE /= => y0; have [_ _ det0] := reg.
by rewrite !mulf_neq0 // invr_eq0 lt0r_neq0 // weight_gt0.
Qed.

Lemma denominator_neq0 M z : regular M -> Im z != 0 -> (mc M)%:C * z + (md M)%:C != 0.
Proof.
move=> reg /(at_complex_nonreal reg); apply: contra_neq.
by rewrite /at_complex => ->; rewrite invr0 mulr0.
Qed.

(* M takes the positive roots of q to roots of p, with their multiplicities and leaving none out,
   and it takes the roots of q that are not real to roots of p. *)
Definition follows p q M : Prop :=
  [/\ p != 0, q != 0, forall y, 0 < y -> \mu_y q = \mu_(at_real M y) p
    & forall z, Im z != 0 -> complex_root q z -> complex_root p (at_complex M z)].

Lemma follows_root p q M y : follows p q M -> 0 < y -> root q y = root p (at_real M y).
Proof. by case=> p0 q0 same _ y0; rewrite -!mu_gt0 // same. Qed.

Lemma follows_by_values p q M k n :
  p != 0 -> regular M -> k != 0 ->
  (forall y, 0 < y -> q.[y] = k * (mc M * y + md M) ^+ n * p.[at_real M y]) -> follows p q M.
Proof.
move=> p0 reg k0 qE; pose u := ma M *: 'X + (mb M)%:P; pose v := mc M *: 'X + (md M)%:P.
have values := (hornerZ, horner_exp, hornerD, hornerC, hornerX).
have finite y (y0 : 0 < y) := lt0r_neq0 (denominator_gt0 reg y0).
have by_polys y : 0 < y -> v.[y] != 0 /\ q.[y] = (k *: v ^+ n).[y] * p.[u.[y] / v.[y]].
  by move=> y0; rewrite !values finite // qE.
have same y : 0 < y -> \mu_y q = \mu_(at_real M y) p.
  move=> y0; rewrite (mu_substitution by_polys) // ?values ?mulf_neq0 ?expf_neq0 ?finite //.
  rewrite !derivD !derivZ !derivC derivX !values -subr_eq0; case: reg => _ _.
  by congr (_ != 0); rewrite /determinant; ring.
split=> // [|z nonreal qz].
  apply/eqP => q0; have /esym/eqP := qE 1 ltr01; rewrite q0 horner0 2!mulf_eq0 (negbTE k0).
  rewrite (negbTE (expf_neq0 n (finite 1 ltr01))) /= -rootE -mu_gt0 // -same ?ltr01 //.
  by rewrite q0 mu0.
have at_z a b : (complexified (a *: 'X + b%:P)).[z] = a%:C * z + b%:C.
  by rewrite rmorphD /= map_polyZ map_polyX map_polyC !values.
have := complex_substitution by_polys _ _ qz; rewrite !at_z; apply.
  by rewrite /complex_root /root at_z denominator_neq0.
rewrite /complex_root map_polyZ rmorphX /root hornerZ horner_exp at_z.
by rewrite mulf_neq0 ?fmorph_eq0 // expf_neq0 // denominator_neq0.
Qed.

Lemma follows_itself p : p != 0 -> follows p p (Moebius 1 0 0 1).
Proof.
move=> p0; split=> // [y _|z _]; rewrite /at_real /at_complex /= mul1r mul0r addr0 add0r divr1 //.
Qed.

Lemma follows_composed p q r M N :
  regular N -> (forall y, 0 < y -> 0 < at_real N y) ->
  follows p q M -> follows q r N -> follows p r (composed M N).
Proof.
move=> reg positive [p0 _ real_pq complex_pq] [_ r0 real_qr complex_qr].
split=> // [y y0|z nonreal rz]; first by rewrite real_qr // real_pq ?positive // at_real_composed.
rewrite /at_complex /= !rmorphD !rmorphM moebius_of_moebius ?denominator_neq0 //.
exact: complex_pq (at_complex_nonreal reg nonreal) (complex_qr _ nonreal rz).
Qed.

Lemma follows_without_X p q M : follows p (q * 'X) M -> follows p q M.
Proof.
case=> p0 + same roots; rewrite mulf_eq0 => /norP[q0 _]; split=> // [y y0|z nonreal qz].
  by rewrite -same // mulrC mu_cofactor // hornerX lt0r_neq0.
by rewrite roots // complex_rootM qz.
Qed.

Lemma follows_transform p M :
  p != 0 -> regular M -> follows p (transform p (ma M) (mb M) (mc M) (md M)) M.
Proof.
move=> p0 reg; apply: (@follows_by_values _ _ _ 1 (size p).-1); rewrite ?oner_neq0 // => y y0.
rewrite mul1r horner_sum [p.[_]]horner_coef mulr_sumr; apply: eq_bigr => -[i /= small] _.
rewrite hornerZ hornerM !horner_exp !hornerD !hornerZ !hornerC hornerX expr_div_n.
have {2}-> : (size p).-1 = ((size p).-1 - i + i)%N by rewrite subnK // -ltnS (ltn_predK small).
rewrite exprD [RHS]mulrCA -mulrA [X in _ = _ * (_ * X)]mulrC divfK.
  by rewrite [_ * _ ^+ i]mulrC.
by rewrite expf_neq0 // lt0r_neq0 // denominator_gt0.
Qed.

(* ---- Maps that take the positive numbers to a bounded interval ---- *)

Definition amid a b : pred R := between (Num.min a b) (Num.max a b).

Lemma amidE a b x : amid a b x = ((x - a) * (x - b) < 0).
Proof.
rewrite /amid /between mulr_lt0 !subr_eq0 !subr_lt0 lt_minl lt_maxr.
by case: (ltgtP x a); case: (ltgtP x b).
Qed.

Lemma amidC a b : amid a b = amid b a.
Proof. by rewrite /amid minC maxC. Qed.

Lemma amid_ordered a b : a < b -> amid a b = between a b.
Proof. by rewrite /amid; case: ltP. Qed.

Definition bounded M : Prop := [/\ 0 < mc M, 0 < md M & determinant M != 0].
Definition at_zero M : R := mb M / md M.
Definition at_infinity M : R := ma M / mc M.

Lemma bounded_regular M : bounded M -> regular M.
Proof. by case=> /ltW c0 /ltW d0. Qed.

Lemma widthE M : bounded M -> at_infinity M - at_zero M = determinant M / (mc M * md M).
Proof.
case=> /lt0r_neq0 c0 /lt0r_neq0 d0 _; rewrite /at_infinity /at_zero /determinant.
by field; rewrite c0 d0.
Qed.

Lemma image_amid M x :
  bounded M -> amid (at_zero M) (at_infinity M) x <-> exists2 y, 0 < y & x = at_real M y.
Proof.
move=> bnd; have finite := denominator_gt0 (bounded_regular bnd).
case: M bnd finite => a b c d [/= c0 d0 det0]; rewrite amidE /at_zero /at_infinity /at_real /=.
rewrite /determinant /= in det0; have [c_neq0 d_neq0] := (lt0r_neq0 c0, lt0r_neq0 d0).
move=> finite; split=> [inside|[y y0 ->]]; last first.
  have /lt0r_neq0 finite_y := finite y y0.
  have -> : ((a * y + b) / (c * y + d) - b / d) * ((a * y + b) / (c * y + d) - a / c)
            = - (((a * d - b * c) / (c * y + d)) ^+ 2 * (y / (c * d))).
    by field; rewrite c_neq0 d_neq0 finite_y.
  by rewrite oppr_lt0 mulr_gt0 ?divr_gt0 ?(mulr_gt0 c0) // exprn_even_gt0 //= mulf_neq0 ?invr_eq0.
have {}inside : 0 < (d * x - b) * (a - c * x).
  have -> : (d * x - b) * (a - c * x) = - ((x - b / d) * (x - a / c)) * (c * d).
    by field; rewrite c_neq0 d_neq0.
  by rewrite mulr_gt0 ?oppr_gt0 ?mulr_gt0.
have /lt0r_neq0 := inside; rewrite mulf_eq0 => /norP[_ pole].
have y0 : 0 < (d * x - b) / (a - c * x) by rewrite -sgr_gt0 sgrM sgrV -sgrM sgr_gt0.
exists ((d * x - b) / (a - c * x)) => //.
by apply: (canRL (mulfK (lt0r_neq0 (finite _ y0)))); field.
Qed.

Lemma follows_nroots p q M :
  bounded M -> follows p q M -> nroots p (amid (at_zero M) (at_infinity M)) = nroots q (above 0).
Proof.
move=> bnd [_ _ same _]; apply: (@nroots_bijection _ _ _ _ _ (at_real M)).
- by move=> y y0; split; [apply/(image_amid _ bnd); exists y | apply: same].
- exact/at_real_injective/bounded_regular.
by move=> x /(image_amid _ bnd).
Qed.

(* (a + b y)/(1 + y), the map of Vincent's test. *)
Definition from_to a b : moebius := Moebius b a 1 1.

Lemma from_to_bounded a b : a != b -> bounded (from_to a b).
Proof. by split; rewrite ?ltr01 // /determinant /= !mulr1 subr_eq0 eq_sym. Qed.

Lemma from_to_ends a b : (at_zero (from_to a b) = a) * (at_infinity (from_to a b) = b).
Proof. by split; apply: divr1. Qed.

End Moebius.
