(* The theorems. Statement.v says what they mean. *)
From Coq Require Import ZArith.
From Vincent Require Import Prelude Certificate Checker Statement Factors Lines.
From Vincent Require Import Vca Vag Vas MinFlLm Finish.
From Vincent Require VincentTheorem Bisection ContinuedFractions IntegerBounds Finishing.

Section InEveryRealClosedField.
Variable R : rcfType.

Theorem vincent_theorem_by_bisection : @vincent_by_bisection R.
Proof. exact: VincentTheorem.by_bisection. Qed.

Theorem vincent_theorem_by_continued_fractions : @vincent_by_continued_fractions R.
Proof. exact: VincentTheorem.by_continued_fractions. Qed.

Theorem obreschkoff_sector : @sector_theorem R.
Proof. exact: VincentTheorem.sector. Qed.

Theorem obreschkoff_two_circles : @two_circle_theorem R.
Proof. exact: VincentTheorem.two_circles. Qed.

Theorem delta_from_the_roots : @delta_from_distance R.
Proof. exact: VincentTheorem.delta. Qed.

Theorem vca_is_correct bound : @is_upper_bound R bound -> @correct R (vca bound).
Proof. exact: Bisection.vca_correct. Qed.

Theorem vag_is_correct bound : @is_upper_bound R bound -> @correct R (vag bound).
Proof. exact: Bisection.vag_correct. Qed.

Theorem vas_recursive_is_correct bound :
  @is_lower_bound R bound -> @correct R (vas_recursive bound).
Proof. exact: ContinuedFractions.vas_correct. Qed.

Theorem finish_is_correct bound : @is_upper_bound R bound -> @finishes R (finish bound).
Proof. exact: Finishing.finish_correct. Qed.

Theorem min_fl_lm_is_valid : @is_upper_bound R upper_bound /\ @is_lower_bound R lower_bound.
Proof. exact: conj (@IntegerBounds.upper_bound_valid R) (@IntegerBounds.lower_bound_valid R). Qed.

End InEveryRealClosedField.
Lemma check_rules c found :
  check c = Proved found ->
  [/\ found = map (enclosure_of (factors c)) (root_lines c),
      is_factorisation (polynomial c) (factors c), are_clear (root_lines c),
      all (shows_root (factors c)) (root_lines c)
    & all_listed (map factor_number (root_lines c)) (Zpos 1) (factors c) = Proved tt].
Proof.
case: c => p fs lines /=; case: ifP => // _; case: andP => // -[clear shown].
by case: all_listed => // -[] [<-].
Qed.

Theorem checker_is_sound : sound check.
Proof.
move=> R c enclosures /check_rules[-> factorised clear shown listed]; split.
- by have [] := is_factorisation_sound R factorised.
- move=> I J /subseqP[m _]; rewrite -map_mask; have := mask_subseq m (root_lines c).
  case: (mask _ _) => [|a [|b []]] //= + [-> ->] x y.
  exact: (lines_increase factorised clear shown).
- by move=> I /mapP[l line ->]; apply: (line_has_one_root R factorised clear shown listed line).
move=> x /(root_has_line factorised clear shown listed)[l line in_l].
by exists (enclosure_of (factors c) l); first exact: map_f.
Qed.
