(* The two functions of methods/MinFlLm.v are bounds. Beyond each radical a share outweighs its
   negative term, and the shares never add up to more than the positive terms. *)
From Coq Require Import ZArith QArith.
From Vincent Require Import Prelude Arithmetic MinFlLm Statement Numbers Polynomials StepValues.

Local Open Scope nat_scope.

Section Search.
Local Open Scope Z_scope.
Variable test : Z -> bool.

Lemma last_passing_passes limit step (n := last_passing test limit step) :
  0 < step -> n = 0 \/ 0 < n /\ test n.
Proof.
have refined (s m : Z) (l := if test (m + s) then m + s else m) :
    0 < s -> m = 0 \/ 0 < m /\ test m -> l = 0 \/ 0 < l /\ test l.
  by rewrite /l; case: ifP => // passes s0 coarse; right; split=> //; lia.
rewrite {}/n; elim: limit step => [l IH|l IH|] step step0; cbn [last_passing];
  (case: ifP => _; last by left); apply: refined => //; try by left.
all: by apply: IH; lia.
Qed.

Lemma last_passing_is_last limit step most :
  0 < step -> most <= Zpos limit * step -> (forall n, most <= n -> 0 < n -> ~~ test n) ->
  ~~ test (last_passing test limit step + step).
Proof.
move=> + + fails.
have refined s m : ~~ test (m + 2 * s) -> ~~ test ((if test (m + s) then m + s else m) + s).
  by case: ifP => [_|-> //]; have -> : m + s + s = m + 2 * s by lia.
(* Halving the limit rounds it down, so it is the next multiple that stays beyond the most. *)
move=> step0 enough; have {enough} : most <= (Zpos limit + 1) * step by lia.
elim: limit step step0 => [l IH|l IH|] step step0 enough; cbn [last_passing];
  (case: ifP => [_|-> //]); apply: refined; [apply: IH | apply: IH | apply: fails]; lia.
Qed.

End Search.

(* A share that is positive, and of degree n or more. *)
Definition is_offer (n : nat) (s : share) : bool :=
  [&& Z.ltb Z0 (coefficient s), Z.ltb Z0 (divisor s) & n <= degree s].

Definition is_proper (r : radical) : bool := Z.ltb Z0 (bottom r) && (0 < order r).

Lemma offer_lower n s : is_offer n.+1 s -> is_offer n s.
Proof. by rewrite /is_offer; lia. Qed.

Lemma offer_proper i s a : is_offer i.+1 s -> is_proper (radical_of s a i).
Proof. by rewrite /is_offer /is_proper /=; lia. Qed.

Lemma lm_proper s terms : is_offer (size terms) s -> all is_proper (lm_after s terms).
Proof.
elim: terms s => // a lower IH s offer; cbn [lm_after]; case: ifP => _.
  set half := Share _ _ _; have {}offer : is_offer (size lower).+1 half.
    by move: offer; rewrite /is_offer /half; cbn [coefficient divisor degree size]; lia.
  by rewrite [all _ _]/= offer_proper // IH // offer_lower.
by apply: IH; move: offer; case: ifP; rewrite /is_offer /=; lia.
Qed.

Lemma fl_proper unused run terms :
  all (is_offer (size terms)) unused -> all is_proper (fl_after unused run terms).
Proof.
elim: terms unused run => // a lower IH unused run offers; cbn [fl_after].
have still := sub_all (@offer_lower _) offers; case: ifP => [a0|_].
  by apply: IH; rewrite all_cat still all_nseq /is_offer /= a0 leqnn.
case: ifP => _; last exact: IH.
by case: unused offers still => //= s unused /andP[/offer_proper -> _] /andP[_ /IH ->].
Qed.

Lemma at_most_large n r : is_proper r -> Z.le (top r) n -> Z.lt Z0 n -> at_most n (Zpos 1) r.
Proof.
case: r => t b [|k] /andP[b0 //] _; rewrite /at_most; cbn [top bottom order] in * => tn n0.
have -> : iter k.+1 (Z.mul (Zpos 1)) t = t by elim: k.+1 => // j IH; rewrite iterS IH; lia.
have : Z.lt Z0 (iter k (Z.mul n) b) by elim: k => [|j IH]; rewrite ?iterS; [rewrite /=|]; lia.
by rewrite iterS; move: (iter _ _ _); nia.
Qed.

Lemma all_at_most_total n radicals :
  all is_proper radicals -> Z.le (total (map top radicals)) n -> Z.lt Z0 n ->
  all (at_most n (Zpos 1)) radicals.
Proof.
have total0 s : Z.le Z0 (total s) by elim: s => //= a s; lia.
move=> + + n0; elim: radicals => //= r rest IH /andP[proper /IH {}IH] large.
by have some := total0 (map top rest); rewrite at_most_large ?IH //; lia.
Qed.

Local Open Scope ring_scope.

Section IntegerBounds.
Variable R : rcfType.
Local Notation integer := (@integer R).
Local Notation poly_of := (@poly_of R).

Section AtAPoint.
Variable x : R.
Hypothesis x0 : 0 < x.

Definition value (terms : seq Z) : R := (poly_of (rev terms)).[x].
Definition worth (s : share) : R := integer (coefficient s) / integer (divisor s) * x ^+ degree s.
Definition exceeds (r : radical) : bool := integer (top r) < integer (bottom r) * x ^+ order r.

Lemma value_nil : value [::] = 0.
Proof. exact: horner0. Qed.

Lemma value_cons a lower : value (a :: lower) = integer a * x ^+ size lower + value lower.
Proof. by rewrite /value rev_cons horner_rcons size_rev addrC. Qed.

Lemma worth_gt0 n s : is_offer n s -> 0 < worth s.
Proof.
by case/and3P; rewrite !(integer_lt R) => c0 d0 _; rewrite mulr_gt0 ?exprn_gt0 ?divr_gt0.
Qed.

Lemma outweighs s a i :
  is_offer i.+1 s -> exceeds (radical_of s a i) -> 0 < worth s + integer a * x ^+ i.
Proof.
case/and3P=> _; rewrite (integer_lt R) /exceeds /worth /= integerM integerN => d0 /ltnW higher.
rewrite -{2}(subnK higher) exprD mulrA -mulrDl pmulr_lgt0 ?exprn_gt0 //.
by rewrite -ltr_subl_addr sub0r [in X in _ -> X]mulrAC ltr_pdivl_mulr.
Qed.

Lemma lm_positive s terms :
  is_offer (size terms) s -> all exceeds (lm_after s terms) -> 0 < worth s + value terms.
Proof.
elim: terms s => [|a lower IH] s offer; first by rewrite value_nil addr0 (worth_gt0 offer).
cbn [lm_after]; rewrite value_cons (integer_lt R) integer0; case: ltP => [_|a0].
  set half := Share _ _ _; have {}offer : is_offer (size lower).+1 half.
    by move: offer; rewrite /is_offer /half; cbn [coefficient divisor degree size]; clear; lia.
  have -> : worth s = worth half + worth half.
    rewrite /worth /half; cbn [coefficient divisor degree].
    rewrite integerM invfM -[integer (Zpos 2)]/(2%:R).
    by move: (integer _) (integer _)^-1 (x ^+ _) => c d power; field.
  case/andP=> /(outweighs offer) pair /(IH _ (offer_lower offer)) rest.
  by rewrite addrACA addr_gt0.
case: ifP => larger.
  have whole : is_offer (size lower) (Share a (Zpos 1) (size lower)).
    by move: offer larger; rewrite /is_offer /=; clear; lia.
  by move/(IH _ whole); rewrite {1}/worth /= divr1; apply/addr_gt0/(worth_gt0 offer).
move/(IH _ (offer_lower offer)) => rest.
by rewrite addrCA ltr_paddl // mulr_ge0 // exprn_ge0 // ltW.
Qed.

(* There are parts enough for the present run, and what is left over makes the sum positive. *)
Lemma fl_positive unused run terms (sum := \sum_(s <- unused) worth s + value terms) :
  all (is_offer (size terms)) unused -> (run <= size unused)%N ->
  (negative_run terms <= size unused)%N -> all exceeds (fl_after unused run terms) ->
  0 <= sum /\ ((0 < size unused)%N || Z.ltb Z0 (head Z0 terms) -> 0 < sum).
Proof.
have strict (t : R) (b : bool) : 0 < t -> 0 <= t /\ (b -> 0 < t) by split; rewrite ?ltW.
rewrite {}/sum; elim: terms unused run => [|a lower IH] unused run offers.
  move=> _ _ _; rewrite value_nil addr0; elim: unused offers => [|s unused IH].
    by rewrite big_nil.
  by case/andP=> /worth_gt0 s0 /IH[rest _]; rewrite big_cons; apply/strict/ltr_paddr.
have still := sub_all (@offer_lower _) offers.
cbn [fl_after negative_run head]; rewrite value_cons; case: ifP => [a0|not_positive] counted.
  set parts := (_ - _).+1 => _ /IH[].
  - by rewrite all_cat still all_nseq /is_offer /= a0 leqnn.
  - by rewrite size_cat size_nseq /parts; move: counted; clear; lia.
  - by rewrite size_cat size_nseq /parts; move: counted; clear; lia.
  rewrite size_cat size_nseq addnS => _ /(_ isT) positive; apply: strict; move: positive.
  rewrite big_cat big_nseq iter_addr_0 {2}/worth; cbn [coefficient divisor degree].
  by rewrite integer_nat -mulrnAl -mulr_natr divfK ?pnatr_eq0 // addrA.
case: ifP => not_negative.
  case: unused offers still {counted} => // s unused /andP[offer _] /andP[_ still] enough.
  case/andP=> /(outweighs offer) pair /(IH unused 0%N still isT enough)[rest _].
  by rewrite big_cons addrACA; apply/strict/ltr_paddr.
have -> : a = Z0 by move: not_positive not_negative; clear; lia.
rewrite mul0r add0r orbF => enough /(IH _ _ still counted enough)[rest positive].
by split=> // some; rewrite positive ?some.
Qed.

Lemma at_most_exceeded n d radicals :
  Z.le Z0 n -> Z.lt Z0 d -> integer n / integer d < x ->
  all is_proper radicals -> all (at_most n d) radicals -> all exceeds radicals.
Proof.
move=> /(integer_ge0 R) n0 /(integer_gt0 R) d0 beyond.
have power c k b : integer (iter k (Z.mul c) b) = integer b * integer c ^+ k.
  by elim: k => [|k IH]; rewrite ?mulr1 // iterS integerM IH exprS mulrCA.
elim: radicals => //= r rest IH /andP[/andP[b0 k0] /IH {}IH] /andP[+ /IH ->].
rewrite andbT /at_most (integer_le R) !power -ler_pdivl_mulr ?exprn_gt0 // -mulrA -expr_div_n.
move/le_lt_trans; apply; rewrite ltr_pmul2l -?(integer0 R) -?integer_lt //.
by rewrite ltr_expn2r -?lt0n // divr_ge0 // ltW.
Qed.

Lemma leading_positive_root terms : (value (leading_positive terms) == 0) = (value terms == 0).
Proof.
have opposite s : value (map Z.opp s) = - value s.
  elim: s => [|a s IH]; first by rewrite value_nil oppr0.
  by rewrite [map _ _]/= !value_cons IH size_map integerN mulNr opprD.
elim: terms => // a lower IH; cbn [leading_positive].
case: ifP => // not_positive; case: ifP => not_negative; first by rewrite opposite oppr_eq0.
have -> : a = Z0 by move: not_positive not_negative; clear; lia.
by rewrite value_cons mul0r add0r.
Qed.

End AtAPoint.

Lemma leading_is_positive terms :
  has (fun a => ~~ Z.eqb a Z0) terms ->
  exists a lower, leading_positive terms = a :: lower /\ Z.ltb Z0 a.
Proof.
elim: terms => //= a lower IH; case: ifP => [a0 _|not_positive]; first by exists a, lower.
case: ifP => [a0 _|not_negative /orP[|//]]; last by move: not_positive not_negative; clear; lia.
by exists (Z.opp a), (map Z.opp lower); split=> //; move: a0; clear; lia.
Qed.

Lemma has_a_term f : poly_of f != 0 -> has (fun a => ~~ Z.eqb a Z0) f.
Proof.
elim: f => [|a f IH]; first by rewrite eqxx.
rewrite poly_cons /=; case: Z.eqb_spec => //= ->; rewrite addr0 mulf_eq0 => /norP[+ _].
exact: IH.
Qed.

Lemma whole_offer a lower : Z.ltb Z0 a -> is_offer (size lower) (Share a (Zpos 1) (@size Z lower)).
Proof. by move=> a0; rewrite /is_offer /= a0 leqnn. Qed.

Lemma no_root_beyond terms n d x (t := leading_positive terms) :
  has (fun a => ~~ Z.eqb a Z0) terms -> Z.le Z0 n -> Z.lt Z0 d ->
  either_at_most (fl t) (lm t) n d -> integer n / integer d < x -> value x terms != 0.
Proof.
move=> /leading_is_positive[a [lower [tE a0]]] n0 d0 + beyond.
have x0 : 0 < x by rewrite (le_lt_trans _ beyond) // divr_ge0 ?integer_ge0 //; apply: Z.lt_le_incl.
rewrite -leading_positive_root /t tE => bounded; apply: lt0r_neq0.
case/orP: bounded => /(at_most_exceeded n0 d0 beyond) exceeded.
  have {}exceeded := exceeded (@fl_proper [::] 0 _ isT).
  have [|_] := @fl_positive x x0 [::] 0 (a :: lower) isT isT _ exceeded; first by rewrite /= a0.
  by rewrite big_nil add0r; apply.
have := lm_positive x0 (whole_offer lower a0) (exceeded (lm_proper (whole_offer lower a0))).
by rewrite value_cons /worth /= divr1.
Qed.

Theorem upper_bound_valid : @is_upper_bound R upper_bound.
Proof.
move=> f /has_a_term; rewrite -has_rev /upper_bound => nonzero.
set t := leading_positive _; set too_small := fun u => _; set limit := Z.to_pos _.
have positive : Z.lt Z0 (Z.add (last_passing too_small limit (Zpos 1)) (Zpos 1)).
  by case: (@last_passing_passes too_small limit (Zpos 1)) => [//|->|[+ _]] //; clear; lia.
have /negPn enough : ~~ too_small (Z.add (last_passing too_small limit (Zpos 1)) (Zpos 1)).
  apply: (@last_passing_is_last _ _ _ (total (map top (lm t)))) => // [|n large n0].
    by rewrite /limit; move: (total _); clear; lia.
  rewrite negbK /either_at_most orbC all_at_most_total // /t.
  by have [a [lower [-> a0]]] := leading_is_positive nonzero; apply/lm_proper/whole_offer.
split=> [|x]; first exact: integer_gt0.
apply: contraTT; rewrite -ltNge -[integer _]divr1 => beyond.
have := no_root_beyond nonzero (Z.lt_le_incl _ _ positive) Z.lt_0_1 enough beyond.
by rewrite /value revK.
Qed.

Theorem lower_bound_valid : @is_lower_bound R lower_bound.
Proof.
move=> f /has_a_term nonzero x x0; rewrite /lower_bound.
set test := either_at_most _ _ _; set limit := Z.to_pos _.
case: (@last_passing_passes test limit (Zpos 1)) => [//|-> _|[positive passes]]; first exact: ltW.
apply: contraTT; rewrite -ltNge => small.
have := @no_root_beyond f _ _ x^-1 nonzero Z.le_0_1 positive passes.
rewrite div1r ltf_pinv ?posrE ?integer_gt0 // => /(_ small).
by rewrite /value horner_rev ?invr_eq0 ?(lt0r_neq0 x0) // invrK mulf_eq0 => /norP[].
Qed.

End IntegerBounds.
