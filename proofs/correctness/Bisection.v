(* vca and vag end, and isolate the positive roots. They differ only in how they come by the
   polynomial that they test. *)
From Coq Require Import ZArith QArith.
From Vincent Require Import Prelude Arithmetic Answer Steps Vca Vag Statement RootCount Descartes.
From Vincent Require Import Moebius Circles Separation Numbers Polynomials Isolation StepValues.
Local Open Scope ring_scope.

Section Bisection.
Variable R : rcfType.
Local Notation integer := (@integer R).
Local Notation fraction := (@fraction R).
Local Notation poly_of := (@poly_of R).

Section AnyBisection.
Variable input : seq Z.
Let p := poly_of input.
Hypothesis simple : square_free p.

(* Vincent's test on (a, b), from either end. *)
Definition is_test (tested : seq Z) (a b : R) : Prop :=
  follows p (poly_of tested) (from_to a b) \/ follows p (poly_of tested) (from_to b a).

Variables (run : seq Z -> Q -> Q -> nat -> option answer) (fits : seq Z -> Q -> Q -> Prop).
Hypothesis bisects : forall f a b (m := midpoint a b), fraction a < fraction b -> fits f a b ->
  exists tested f1 f2,
    [/\ is_test tested (fraction a) (fraction b), fits f1 a m, fits f2 m b
      & forall depth, run f a b depth.+1 =
          match sign_changes tested with
          | O => just [::]
          | 1%N => just [:: Between a b]
          | _ => union (run f1 a m depth) (point_if (root p (fraction m)) m) (run f2 m b depth)
          end].

Lemma bisection_solves a b :
  fraction a < fraction b ->
  forall f, fits f a b -> solves p (between (fraction a) (fraction b)) (run f a b).
Proof.
have [n settles] := short_intervals_settle (poly_of_rational R input) simple.
move: a b; apply: (@shrinking_ind R n) => a b ab IH f /(bisects ab)[tested [f1 [f2 []]]].
move=> test fits1 fits2 /ends_deeper; apply; have [a_neq_b b_neq_a] := (lt_eqF ab, gt_eqF ab).
apply: (@solves_by_test _ _ (Between a b)) (square_free_neq0 simple) _ _ => [|unsettled].
  case: test => /test_count; rewrite ?a_neq_b ?b_neq_a ?[amid (fraction b) _]amidC amid_ordered //;
    exact.
have /IH {}IH : n.+1%:R^-1 <= fraction b - fraction a.
  apply: contraTT unsettled; rewrite -ltNge -leqNgt (sign_changesE R) => /ltW short.
  case: test => /settles; apply; try by apply: from_to_bounded; rewrite ?a_neq_b ?b_neq_a.
    by rewrite !from_to_ends gtr0_norm ?subr_gt0.
  by rewrite !from_to_ends distrC gtr0_norm ?subr_gt0.
have inside := midpoint_inside ab; have /andP[am mb] := inside.
have half (w : R) : 0 < w -> w / 2%:R <= w - w / 4%:R.
  move=> /ltW w0; have -> : w - w / 4%:R = w / 2%:R + w / 4%:R by field.
  by rewrite ler_addl divr_ge0 ?ler0n.
have {}half := half (fraction b - fraction a); rewrite subr_gt0 in half.
apply: (solves_union (IH _ _ am _ _ fits1) (IH _ _ mb _ _ fits2)).
- by move: (half ab); congr (_ <= _); rewrite midpointE; field.
- by move: (half ab); congr (_ <= _); rewrite midpointE; field.
have as_image (A : pred R) found : isolates_in p A found -> isolates_in p (image_by id A) found.
  by apply: isolates_same => x; rewrite image_by_id.
move=> first second /as_image lower /as_image upper.
apply: isolates_same (image_by_id (between _ _)) _.
apply: (@isolates_cut _ _ id) lower upper => // y; rewrite /between -andbA.
  by congr (_ && _); rewrite andb_idl // => /lt_trans; apply.
by case: (ltP (fraction (midpoint a b)) y) => [/(lt_trans am) ->|_]; rewrite ?andbT ?andbF.
Qed.

Lemma bisection_from_bound bound f (ub := Qmake (bound input) 1) :
  @is_upper_bound R bound -> fits f (Qmake Z0 1) ub ->
  solves p (above 0)
         (fun depth => besides (point_if (is_root input ub) ub) (run f (Qmake Z0 1) ub depth)).
Proof.
move=> /(_ input (square_free_neq0 simple)); rewrite -fractionZ -/ub => -[ub0 bounds].
move/bisection_solves; rewrite [fraction (Qmake Z0 1)]fractionZ => /(_ ub0) /solves_besides.
apply=> found below; rewrite (is_rootE R).
apply: isolates_wider (isolates_both _ (isolates_point p ub) below) => x.
- by case=> [->|/andP[]].
- by move=> x0 /bounds; rewrite le_eqVlt => /predU1P[]; [left | right; apply/andP].
by move=> -> /andP[_]; rewrite ltxx.
Qed.

End AnyBisection.

Theorem vag_correct bound : @is_upper_bound R bound -> @correct R (vag bound).
Proof.
move=> valid input simple.
apply: (@bisection_from_bound input simple B (fun f _ _ => f = input)) => // f a b m ab ->.
exists (vincent_transform input a b), input, input; split=> //; last by rewrite -is_rootE.
by left; apply: follows_vincent (square_free_neq0 simple) ab.
Qed.

Theorem vca_correct bound : @is_upper_bound R bound -> @correct R (vca bound).
Proof.
move=> valid input simple.
pose fits f a b := stands_for (poly_of input) f (fraction a) (fraction b).
apply: (@bisection_from_bound input simple VCA fits) => // [f a b m ab stands|]; last first.
  by exists 1 => [|y]; rewrite ?oner_neq0 // horner_scaled !fractionZ add0r subr0.
have [k k0 fE] := stands; have two : integer (Zpos 2) = 2%:R by [].
have halvedE y : (poly_of (halved f)).[y]
    = 2%:R ^+ (size f).-1 * k * (poly_of input).[fraction a + (fraction m - fraction a) * y].
  rewrite horner_shrunk two ?pnatr_eq0 // fE mulrA midpointE; congr (_ * _.[_]).
  by field.
have scale0 : 2%:R ^+ (size f).-1 * k != 0 by rewrite mulf_neq0 // expf_neq0 // pnatr_eq0.
exists (uspensky_transform f), (halved f), (shifted (Zpos 1) (halved f)); split.
- by right; apply: follows_uspensky (square_free_neq0 simple) _ stands; rewrite lt_eqF.
- by exists (2%:R ^+ (size f).-1 * k).
- exists (2%:R ^+ (size f).-1 * k) => // y; rewrite horner_shifted halvedE integer1 midpointE.
  by congr (_ * _.[_]); field.
suff -> : root (poly_of input) (fraction m) = is_root f (Qmake (Zpos 1) 2) by [].
rewrite (is_rootE R) !rootE fE mulf_eq0 (negbTE k0) fraction_half midpointE /=.
by congr (_.[_] == 0); field.
Qed.

End Bisection.
