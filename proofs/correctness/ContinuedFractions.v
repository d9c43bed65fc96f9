(* vas-recursive ends, and isolates the positive roots, with any lower bound. Each call either moves
   an unbounded interval to the right, or raises the product of the denominators of the ends. *)
From Coq Require Import ZArith QArith.
From Vincent Require Import Prelude Arithmetic Answer Steps Vas Statement RootCount Descartes.
From Vincent Require Import Moebius Circles Separation Numbers Polynomials Isolation StepValues.
Local Open Scope ring_scope.

Section Maps.
Local Open Scope Z_scope.

(* The maps that the method can reach. *)
Definition reachable (M : mobius) : Prop :=
  let: Mobius a b c d := M in
  [/\ 0 <= c, 0 < d, Z.abs (a * d - b * c) = 1 & c = 0 -> a = 1 /\ d = 1].

(* The way that is left until the shift is `far`, and then until c d is `large`. *)
Definition way_left (far large : nat) (M : mobius) : Z :=
  let: Mobius a b c d := M in
  if c =? 0 then Z.of_nat large + Z.max 0 (Z.of_nat far - b) else Z.of_nat large - c * d.

Definition is_unsettled (far large : nat) (M : mobius) : Prop :=
  let: Mobius a b c d := M in if c =? 0 then b < Z.of_nat far else c * d < Z.of_nat large.

Lemma reachable_shift k M : 0 <= k -> reachable M -> reachable (after_shift k M).
Proof. by case: M => a b c d k0 [c0 d0 unit whole]; split; nia. Qed.

Lemma reachable_uspensky M : reachable M -> reachable (after_uspensky M).
Proof. by case: M => a b c d [c0 d0 unit whole]; split; lia. Qed.

Lemma after_shift0 M : after_shift 0 M = M.
Proof. by case: M => a b c d; congr Mobius; lia. Qed.

Lemma way_shortens far large k M :
  0 <= k -> reachable M -> is_unsettled far large M ->
  [/\ 0 < way_left far large M,
      way_left far large (after_uspensky (after_shift k M)) < way_left far large M
    & way_left far large (after_shift 1 (after_shift k M)) < way_left far large M].
Proof.
case: M => a b c d k0 [c0 d0 _ whole]; rewrite /way_left /is_unsettled /after_shift /after_uspensky.
have ck : 0 <= c * k by nia.
have -> : (c * k + d =? 0) = false by lia.
case: Z.eqb_spec => [/[dup] /whole[-> ->] ->|]; clear whole; split; nia.
Qed.

End Maps.

Section ContinuedFractions.
Variable R : rcfType.
Local Notation integer := (@integer R).
Local Notation fraction := (@fraction R).
Local Notation poly_of := (@poly_of R).
Implicit Types (M : mobius) (f : seq Z) (x y : R).

Definition real_map M : moebius R :=
  let: Mobius a b c d := M in Moebius (integer a) (integer b) (integer c) (integer d).

Lemma reachable_determinant M : reachable M -> `|determinant (real_map M)| = 1.
Proof.
case: M => a b c d [_ _ unit _].
by rewrite /determinant /= -!integerM -integerN -integerD -integer_abs [Z.abs _]unit.
Qed.

Lemma reachable_regular M : reachable M -> regular (real_map M).
Proof.
move=> /[dup] /reachable_determinant; case: M => a b c d unit [c0 d0 _ _].
by split; [apply: integer_ge0 | apply/ltW/integer_gt0 | rewrite -normr_eq0 unit oner_neq0].
Qed.

Lemma fraction_of n d : Z.lt Z0 d -> fraction (Qmake n (Z.to_pos d)) = integer n / integer d.
Proof. by move=> d0; rewrite fractionE Z2Pos.id. Qed.

Lemma imageE M k :
  reachable M -> Z.le Z0 k -> fraction (Steps.image M k) = at_real (real_map M) (integer k).
Proof.
by case: M => a b c d [c0 d0 _ _] k0; rewrite fraction_of ?integerD ?integerM //; nia.
Qed.

Local Notation seen_by M := (image_by (at_real (real_map M))).

Lemma image_of_positivesE M x :
  reachable M -> within x (image_of_positives M) <-> seen_by M (above 0) x.
Proof.
move=> /[dup] /reachable_regular; case: M => a b c d [_ _ det0] [c0 d0 _ whole].
rewrite /image_of_positives; case: Z.eqb_spec => [/[dup] /whole[-> ->] ->|c_neq0].
  rewrite /= fractionZ /image_by /at_real /= integer1 integer0; split=> [bx|[y y0 ->]].
    by exists (x - integer b); rewrite /above ?subr_gt0 // mul1r mul0r add0r divr1 subrK.
  by rewrite mul1r mul0r add0r divr1 ltr_addr.
have {c_neq0}c0 : Z.lt Z0 c by lia.
have bnd : bounded (real_map (Mobius a b c d)) by split=> //; apply: integer_gt0.
apply: iff_trans (image_amid x bnd).
rewrite (lessE R) /amid /at_zero /at_infinity /= -!fraction_of //.
by case: ltP.
Qed.

Let shift k : moebius R := Moebius 1 (integer k) 0 1.
Let uspensky : moebius R := from_to 1 0.

Lemma shiftE k y : at_real (shift k) y = integer k + y.
Proof. by rewrite /at_real /= mul1r mul0r add0r divr1 addrC. Qed.

Lemma shift_regular k : regular (shift k).
Proof. by split; rewrite ?ler01 // /determinant /= mulr1 mulr0 subr0 oner_neq0. Qed.

Lemma uspensky_bounded : bounded uspensky.
Proof. exact/from_to_bounded/oner_neq0. Qed.

Lemma uspensky_image x : between 0 1 x <-> exists2 y, 0 < y & x = at_real uspensky y.
Proof.
by have := image_amid x uspensky_bounded; rewrite !from_to_ends amidC amid_ordered ?ltr01.
Qed.

Lemma after_shiftE k M : real_map (after_shift k M) = composed (real_map M) (shift k).
Proof.
by case: M => a b c d; rewrite /composed /= !integerD !integerM !mulr1 !mulr0 !addr0.
Qed.

Lemma after_uspenskyE M : real_map (after_uspensky M) = composed (real_map M) uspensky.
Proof. by case: M => a b c d; rewrite /composed /= !integerD !mulr1 !mulr0 !add0r. Qed.

Lemma seen_composed (M N : moebius R) (A : pred R) x :
  regular N -> (forall t, A t <-> exists2 y, 0 < y & t = at_real N y) ->
  image_by (at_real (composed M N)) (above 0) x <-> image_by (at_real M) A x.
Proof.
move=> reg onto; split=> [[y y0 ->]|[_ /onto[y y0 ->] ->]]; last first.
  by exists y; rewrite ?at_real_composed.
by exists (at_real N y); [apply/onto; exists y | rewrite at_real_composed].
Qed.

Lemma seen_after_shift k M x :
  seen_by (after_shift k M) (above 0) x <-> seen_by M (above (integer k)) x.
Proof.
rewrite after_shiftE; apply: seen_composed (shift_regular k) _ => t; split=> [kt|[y y0 ->]].
  by exists (t - integer k); rewrite ?subr_gt0 // shiftE addrC subrK.
by rewrite shiftE /above ltr_addl.
Qed.

Lemma seen_after_uspensky M x :
  seen_by (after_uspensky M) (above 0) x <-> seen_by M (between 0 1) x.
Proof.
by rewrite after_uspenskyE; apply: seen_composed (bounded_regular uspensky_bounded) uspensky_image.
Qed.

Section Input.
Variable input : seq Z.
Let p := poly_of input.
Hypothesis simple : square_free p.

(* What holds of the arguments of every call. *)
Definition is_call f M : Prop := reachable M /\ follows p (poly_of f) (real_map M).

Lemma call_shifted k f M :
  Z.le Z0 k -> is_call f M -> is_call (without_root_at_zero (shifted k f)) (after_shift k M).
Proof.
move=> k0 [reach pf]; split; first exact: reachable_shift.
rewrite after_shiftE; apply/follows_without_root/(follows_composed (shift_regular k) _ pf).
  by move=> y y0; rewrite shiftE ltr_paddl // integer_ge0.
case: pf => _ f0 _ _; apply: (@follows_by_values _ _ _ _ 1 0 f0 (shift_regular k) (oner_neq0 _)).
by move=> y _; rewrite horner_shifted shiftE !mul1r.
Qed.

Lemma call_uspensky f M :
  is_call f M -> is_call (without_root_at_zero (uspensky_transform f)) (after_uspensky M).
Proof.
move=> [reach pf]; split; first exact: reachable_uspensky.
rewrite after_uspenskyE; apply: follows_without_root.
apply: (follows_composed (bounded_regular uspensky_bounded) _ pf) => [y y0|].
  by have /andP[] : between 0 1 (at_real uspensky y) by apply/uspensky_image; exists y.
case: pf => _ f0 _ _; apply: follows_uspensky; rewrite // 1?eq_sym ?oner_neq0 //.
by exists 1 => [|y]; rewrite ?oner_neq0 // subr0 add0r !mul1r.
Qed.

(* The roots on either side of M(k), and M(k) itself if it is one. *)
Lemma call_cut k f M first second :
  Z.lt Z0 k -> is_call f M ->
  isolates_in p (seen_by M (between 0 (integer k))) first ->
  isolates_in p (seen_by (after_shift k M) (above 0)) second ->
  isolates_in p (seen_by M (above 0))
              (first ++ point_if (is_root f (Qmake k 1)) (Steps.image M k) ++ second).
Proof.
move=> /[dup] /(integer_gt0 R) k0 /Z.lt_le_incl k_ge0 [reach pf] below.
move/(isolates_same (seen_after_shift k M)) => beyond.
rewrite (is_rootE R) fractionZ (follows_root pf k0).
apply: isolates_cut below beyond; rewrite ?imageE //.
  exact/at_real_injective/reachable_regular.
by move=> y; rewrite andb_idl //; apply: lt_trans.
Qed.

Lemma calls_settle :
  exists far large, forall f M, is_call f M -> (1 < sign_changes f)%N -> is_unsettled far large M.
Proof.
have [far by_shift] := long_shifts_settle (poly_of_rational R input) simple.
have [large by_width] := large_denominators_settle (poly_of_rational R input) simple.
exists far, large => f [a b c d] [/[dup] /reachable_determinant unit [c0 d0 _ whole] pf].
rewrite (sign_changesE R) ltnNge /is_unsettled; case: Z.eqb_spec => [c_eq0|c_neq0] unsettled;
  apply/Z.ltb_lt; rewrite (integer_lt R) integer_nat ltNge; apply: contra unsettled.
  by move: pf; have [-> ->] := whole c_eq0; rewrite c_eq0; apply: by_shift.
by rewrite integerM; apply: by_width unit pf; apply: integer_gt0; move: c0 d0 c_neq0; clear; lia.
Qed.

Variable bound : seq Z -> Z.
Hypothesis valid : @is_lower_bound R bound.

Lemma calls_solve f M : is_call f M -> solves p (seen_by M (above 0)) (VAS bound f M).
Proof.
have [far [large settle]] := calls_settle; have [n] := ubnP (Z.to_nat (way_left far large M)).
elim: n f M => // n IH f M near call; have [reach pf] := call.
have whole x := image_of_positivesE x reach.
apply/(solves_same whole)/(ends_deeper (fun=> erefl)).
apply: solves_by_test (square_free_neq0 simple) _ _ => [|/(settle _ _ call) unsettled].
  exact: follows_count (reachable_regular reach) pf whole.
apply: solves_same (fun x => iff_sym (whole x)) _.
(* Lines 6 to 12, after a shift by any k. *)
have halves k g (N := after_shift k M) : Z.le Z0 k -> is_call g N ->
    solves p (seen_by N (above 0)) (fun depth =>
      union (VAS bound (without_root_at_zero (uspensky_transform g)) (after_uspensky N) depth)
            (point_if (is_root g (Qmake (Zpos 1) 1)) (Steps.image N (Zpos 1)))
            (VAS bound (without_root_at_zero (shifted (Zpos 1) g)) (after_shift (Zpos 1) N) depth)).
  move=> k0 call_g; have [some shorter1 shorter2] := way_shortens k0 reach unsettled.
  apply: (solves_union (IH _ _ _ (call_uspensky call_g)) (IH _ _ _ (call_shifted _ call_g))) => //.
  - by move: (way_left _ _ _) (way_left _ _ M) some shorter1 near; clear; lia.
  - by move: (way_left _ _ _) (way_left _ _ M) some shorter2 near; clear; lia.
  by move=> first second /(isolates_same (seen_after_uspensky N)); apply: (@call_cut (Zpos 1)).
rewrite -/VAS; cbv zeta; case: Z.leb_spec => [lb1|_]; last first.
  by have := halves Z0 f; rewrite after_shift0 => /(_ (Z.le_refl _) call) /solves_besides; apply.
have [lb0 lb_positive] : Z.le Z0 (bound f) /\ Z.lt Z0 (bound f) by move: lb1; clear; lia.
apply: (solves_besides (halves _ _ lb0 (call_shifted lb0 call))) => found.
apply: (@call_cut _ _ _ [::] _ lb_positive call).
apply: isolates_nothing => _ [y /andP[y0 small] ->].
rewrite -(follows_root pf y0); apply: contraTN small; rewrite -leNgt.
by case: pf => _ f0 _ _; apply: valid.
Qed.

End Input.

Theorem vas_correct bound : @is_lower_bound R bound -> @correct R (vas_recursive bound).
Proof.
move=> valid input simple; apply: solves_same (calls_solve simple valid _) => [x|].
  by rewrite -image_of_positivesE //= fractionZ.
by split=> //; apply/follows_itself/square_free_neq0.
Qed.

End ContinuedFractions.
