(* proofs/run fails unless this prints "Closed under the global context". *)
From Vincent Require Main Examples Descartes VincentTest Taylor Pairing Bounds.

Definition theorems := (
  Main.vincent_theorem_by_bisection, Main.vincent_theorem_by_continued_fractions,
  Main.obreschkoff_sector, Main.obreschkoff_two_circles, Main.delta_from_the_roots,
  Main.vca_is_correct, Main.vag_is_correct, Main.vas_recursive_is_correct, Main.finish_is_correct,
  Main.min_fl_lm_is_valid, Main.checker_is_sound, Examples.cubic_has_three_roots,
  @Descartes.descartes_rule,
  @VincentTest.vincent_test, @VincentTest.vincent_test_none, @VincentTest.vincent_test_one,
  @Taylor.taylor_lagrange, @Pairing.pairing_theorem,
  @Bounds.cauchy, @Bounds.kioustelidis, @Bounds.stefanescu, @Bounds.fl_and_flq, @Bounds.lm_and_lmq,
  @Bounds.min_fl_lm, @Bounds.kq, @Bounds.lmq_every).
Print Assumptions theorems.
