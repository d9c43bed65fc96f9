(* The last step ends. It puts in place of each range a part of it that has the same root. *)
From Coq Require Import ZArith QArith.
From Vincent Require Import Prelude Arithmetic Answer Steps Finish Statement RootCount.
From Vincent Require Import Moebius Circles Separation Numbers Isolation StepValues.
Local Open Scope ring_scope.

Section Finishing.
Variable R : rcfType.
Local Notation fraction := (@fraction R).
Local Notation poly_of := (@poly_of R).

Lemma short_midpoint_central a b (m := fraction (short_midpoint a b))
    (quarter := (fraction b - fraction a) / 4%:R) :
  fraction a < fraction b -> fraction a + quarter <= m <= fraction b - quarter.
Proof.
move=> /midpoint_inside /andP[am mb].
have -> : fraction a + quarter = fraction (midpoint a (midpoint a b)).
  by rewrite !midpointE /quarter; field.
have -> : fraction b - quarter = fraction (midpoint (midpoint a b) b).
  by rewrite !midpointE /quarter; field.
rewrite /m /short_midpoint; case: ifP => [_|/norP[]]; last by rewrite !(lessE R) -!leNgt => ->.
by case/andP: (midpoint_inside am) => _ /ltW ->; case/andP: (midpoint_inside mb) => /ltW ->.
Qed.

Section Input.
Variable f : seq Z.
Let p := poly_of f.
Hypothesis simple : square_free p.

Definition is_only_root (x : R) (I : range) : Prop :=
  [/\ within x I, root p x & forall y, within y I -> root p y -> y = x].

Definition is_finished_part (x : R) (I J : range) : Prop :=
  [/\ within x J, is_finished p J & forall y : R, within y J -> within y I].

Lemma part_of_part x I J run :
  (forall y : R, within y J -> within y I) ->
  ends_with (is_finished_part x J) run -> ends_with (is_finished_part x I) run.
Proof. by move=> JI; apply: ends_weaker => K [xK done KJ]; split=> // y /KJ /JI. Qed.

Lemma root_of_part x I J :
  (forall y : R, within y J -> within y I) -> within x J -> is_only_root x I -> is_only_root x J.
Proof. by move=> JI xJ [_ px only]; split=> // y /JI; apply: only. Qed.

Lemma point_is_part x I m :
  is_only_root x I -> within (fraction m) I -> root p (fraction m) ->
  is_finished_part x I (Point m).
Proof. by case=> _ _ only mI pm; split=> //= [|y /eqP -> //]; rewrite (only _ mI pm). Qed.

Lemma odd_test x a m b :
  fraction a < fraction m < fraction b -> is_only_root x (Between a b) ->
  odd (sign_changes (vincent_transform f a m)) = (x < fraction m).
Proof.
case/andP=> am mb [/andP[ax xb] px only]; have p0 := square_free_neq0 simple.
have [k ->] := test_count (negbT (lt_eqF am)) (follows_vincent p0 am).
have {}only y : between (fraction a) (fraction m) y -> root p y -> y = x.
  by case/andP=> ay ym; apply: only; rewrite /= ay (lt_trans ym).
rewrite oddD odd_double addbF amid_ordered //; have [xm|not_below] := boolP (x < fraction m).
  rewrite (@nroots_single _ _ _ x) /between ?ax //.
  by move: px (square_free_mu x simple); rewrite -mu_gt0 // -/p; case: (\mu_x p) => [|[]].
rewrite nroots_eq0 // => y y_in; apply: contra not_below => /(only _ y_in) <-.
by case/andP: y_in.
Qed.

Lemma narrowed_ends x a b :
  is_only_root x (Between a b) -> ends_with (is_finished_part x (Between a b)) (narrowed f a b).
Proof.
have [n apart] := rational_roots_apart (poly_of_rational R f) (square_free_neq0 simple).
move=> /[dup] -[/andP[ax /(lt_trans ax) ab] _ _]; move: a b ab {ax}.
apply: (@shrinking_ind R n) => a b ab IH /[dup] only [x_in px _]; have /andP[ax xb] := x_in.
apply: (ends_deeper (fun=> erefl)); cbn [narrowed]; rewrite !(is_rootE R) -/p.
case: (boolP (_ || _)) => [at_end|]; last first.
  by rewrite negb_or => clear_ends; apply: ends_at_once.
have /IH {}IH : n.+1%:R^-1 <= fraction b - fraction a.
  rewrite leNgt; apply/negP => short; case/orP: at_end => [pa|pb].
    move: (ax); rewrite (real_roots_apart apart px pa) ?ltxx // (lt_trans _ short) //.
    by rewrite gtr0_norm ?subr_gt0 // ltr_add2r.
  move: (xb); rewrite (real_roots_apart apart pb px) ?ltxx // (lt_trans _ short) //.
  by rewrite gtr0_norm ?subr_gt0 // ltr_add2l ltr_opp2.
have /andP[] := short_midpoint_central ab; move: (short_midpoint a b) => m low high.
have quarter0 : 0 < (fraction b - fraction a) / 4%:R by rewrite divr_gt0 ?subr_gt0 ?ltr0n.
have am : fraction a < fraction m by rewrite (lt_le_trans _ low) // ltr_addl.
have mb : fraction m < fraction b by rewrite (le_lt_trans high) // gtr_addl oppr_lt0.
have m_in : fraction a < fraction m < fraction b by rewrite am.
have [pm|not_root] := boolP (root p (fraction m)); first exact/ends_at_once/point_is_part.
rewrite (odd_test m_in only); case: ltgtP => [xm|mx|same]; last by rewrite -same px in not_root.
  have part (y : R) : within y (Between a m) -> within y (Between a b).
    by case/andP=> ay ym; rewrite /= ay (lt_trans ym).
  apply: (part_of_part part (IH _ _ am _ (root_of_part part _ only))); last by rewrite /= ax.
  by rewrite addrAC ler_add2r.
have part (y : R) : within y (Between m b) -> within y (Between a b).
  by case/andP=> my yb; rewrite /= (lt_trans am).
apply: (part_of_part part (IH _ _ mb _ (root_of_part part _ only))); last by rewrite /= mx.
by rewrite -addrA -opprD ler_add2l ler_opp2.
Qed.

Lemma finished_ends x ub I :
  x <= fraction ub -> is_only_root x I -> ends_with (is_finished_part x I) (finished f ub I).
Proof.
move=> bounded /[dup] only [x_in px _]; case: I only x_in => [a|a b|a] only x_in.
- exact: ends_at_once.
- exact: narrowed_ends.
rewrite /finished (is_rootE R) -/p; have [pu|not_root] := boolP (root p _).
  exact/ends_at_once/(point_is_part only _ pu)/(lt_le_trans x_in).
have part (y : R) : within y (Between a ub) -> within y (Beyond a) by case/andP.
apply/(part_of_part part)/narrowed_ends/(root_of_part part _ only); apply/andP; split=> //.
by rewrite lt_neqAle bounded andbT; apply: contraNneq not_root => <-.
Qed.

End Input.

Theorem finish_correct bound : @is_upper_bound R bound -> @finishes R (finish bound).
Proof.
move=> valid f found p simple [one disjoint positive complete].
have [_] := valid f (square_free_neq0 simple); rewrite -fractionZ => bounds.
pose refines result := [/\ all (is_finished p) result,
  forall J, J \in result -> exists! x, within x J /\ root p x,
  forall x : R, (count (within x) result <= count (within x) found)%N
  & forall x, root p x -> has (within x) found -> has (within x) result].
apply: (@ends_weaker _ refines) => [result [done one' fewer same]|].
  split=> //; split=> // [x|x|x x0 px]; first exact: leq_trans (fewer x) _.
    by rewrite has_count => /leq_trans /(_ (fewer x)); rewrite -has_count; apply: positive.
  exact/same/complete.
rewrite {disjoint positive complete}/refines; elim: found one => [_|I found IH one].
  exact: ends_at_once.
have [J J_in|depth [result [[done one' fewer same] ends]]] := IH.
  by apply: one; rewrite inE J_in orbT.
have [x [[xI px] unique]] := one I (mem_head _ _).
have only : is_only_root f x I by split=> // y yI py; rewrite (unique y).
have [depth' [J [[xJ J_done part] J_ends]]] := finished_ends simple (bounds _ px) only.
exists (maxn depth depth'), (J :: result); split=> [|limit]; last first.
  by rewrite geq_max /finish /= => /andP[/ends + /J_ends ->]; rewrite /finish => ->.
split=> /= [|K|y|y py]; first by rewrite J_done.
- rewrite inE => /predU1P[->|/one' //]; exists x; split=> // y [/part yI py].
  exact: unique.
- by rewrite leq_add //; case: (within y J) (part y) => // ->.
by case/orP=> [yI|/(same _ py) ->]; rewrite ?orbT // -(unique y) ?xJ.
Qed.

End Finishing.
