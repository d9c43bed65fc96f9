(* The two-circle theorem. The map of an interval takes what lies outside the sector into the two
   circles. So an interval that is short beside the distance between the roots is decided. *)
From Vincent Require Import Prelude Statement RootCount Descartes ComplexRoots Sector Moebius.
From mathcomp Require Import complex.
Local Open Scope ring_scope.
Local Open Scope complex_scope.

Section Circles.
Variable R : rcfType.
Implicit Types (p q : {poly R}) (M : moebius R) (a b r x y u v : R) (z : R[i]).
Local Notation sqrt3 := (Num.sqrt 3%:R : R).

Lemma in_discE x y r u v :
  0 <= r -> (`|(u +i* v) - (x +i* y)| < r%:C) = ((u - x) ^+ 2 + (v - y) ^+ 2 < r ^+ 2).
Proof.
move=> r0; rewrite normc_def ltcR /= -[LHS]ltr_sqr ?nnegrE ?sqrtr_ge0 //.
by rewrite sqr_sqrtr // addr_ge0 ?sqr_ge0.
Qed.

Lemma in_two_circlesE a b u v :
  in_two_circles a b (u +i* v) = (sqrt3 * ((u - a) * (u - b) + v ^+ 2) < `|v * (b - a)|).
Proof.
rewrite /in_two_circles; set r := _ / sqrt3; set power := _ + v ^+ 2.
have r0 : 0 <= r by rewrite divr_ge0 ?sqrtr_ge0.
have rE : r ^+ 2 = (b - a) ^+ 2 / 3%:R by rewrite expr_div_n sqr_sqrt3 real_normK ?num_real.
have disc h : h ^+ 2 = r ^+ 2 ->
    ((u - (a + b) / 2%:R) ^+ 2 + (v - h / 2%:R) ^+ 2 < r ^+ 2) = (power < v * h).
  move=> hE; rewrite -subr_lt0 -[RHS]subr_lt0; congr (_ < 0).
  by rewrite [(v - _) ^+ 2]sqrrB [(h / _) ^+ 2]expr_div_n hE rE /power; field.
rewrite !in_discE // (disc r) // -[- (r / _)]mulNr (disc (- r)) ?sqrrN //.
rewrite [v * - r]mulrN -ltr_normr normrM (ger0_norm r0).
by rewrite /r mulrA ltr_pdivl_mulr ?sqrt3_gt0 // mulrC normrM.
Qed.

Lemma amid_in_two_circles a b x : in_two_circles a b x%:C = amid a b x.
Proof. by rewrite in_two_circlesE mul0r normr0 expr0n addr0 pmulr_rlt0 ?sqrt3_gt0 // amidE. Qed.

Lemma outside_sector M z :
  bounded M -> Im z != 0 ->
  in_two_circles (at_zero M) (at_infinity M) (at_complex M z) = ~~ in_sector z.
Proof.
case: z => x y bnd /= y0; have w0 := weight_gt0 x (bounded_regular bnd) y0.
have [c0 d0 det0] := bnd; pose k := determinant M ^+ 2 / (weight M x y * (mc M * md M)).
have k0 : 0 < k by rewrite divr_gt0 ?exprn_even_gt0 // !mulr_gt0.
rewrite at_complexE in_two_circlesE widthE // /in_sector /= -ltNge -[RHS](ltr_pmul2l k0).
move: (lt0r_neq0 w0) (lt0r_neq0 c0) (lt0r_neq0 d0) => {}w0 {}c0 {}d0; congr (_ < _).
  rewrite [RHS]mulrCA; congr (_ * _); move: w0 c0 d0.
  rewrite /k /at_zero /at_infinity /determinant /weight; case: (M) => a b c d /= w0 c0 d0.
  by field; rewrite c0 d0 w0.
rewrite -(gtr0_norm k0) -normrM /k; congr `|_|.
by field; rewrite c0 d0 w0.
Qed.

(* With at most one root in the interval and no other in its circles, the variations count it. *)
Theorem circles_variations p q M (a := at_zero M) (b := at_infinity M) :
  bounded M -> follows p q M -> (nroots p (amid a b) <= 1)%N ->
  (forall z, Im z != 0 -> complex_root p z -> ~~ in_two_circles a b z) ->
  variations q = nroots p (amid a b).
Proof.
move=> bnd pq; rewrite (follows_nroots bnd pq) => few outside; have [_ q0 _ roots] := pq.
apply: sector_variations => // z nonreal qz; rewrite -[_ z]negbK -(outside_sector bnd) //.
exact: outside (at_complex_nonreal (bounded_regular bnd) nonreal) (roots _ nonreal qz).
Qed.

Lemma two_circles_height a b z : in_two_circles a b z -> `|Im z| *+ 2 < `|b - a| * sqrt3.
Proof.
rewrite /in_two_circles; set r := _ / sqrt3; have r0 : 0 <= r by rewrite divr_ge0 ?sqrtr_ge0.
have -> : `|b - a| * sqrt3 = (r + r / 2%:R) *+ 2.
  rewrite -[`|_|](divfK (lt0r_neq0 (sqrt3_gt0 R))) -/r -mulrA -expr2 sqr_sqrt3.
  by move: (r) => t; field.
have disc x h : `|h| = r / 2%:R -> `|z - x +i* h| < r%:C -> `|Im z| < r + r / 2%:R.
  move=> <-; rewrite modulusE ltcR => /(le_lt_trans (modulus_Im _)); case: (z) => u v /= near.
  by rewrite -[v](subrK h) (le_lt_trans (ler_norm_add _ _)) // ltr_add2r.
have half : `|r / 2%:R| = r / 2%:R by rewrite ger0_norm // divr_ge0 ?ler0n.
by rewrite ltr_pmuln2r // => /orP[] /disc; apply; rewrite ?normrN.
Qed.

Lemma square_free_neq0 p : square_free p -> p != 0.
Proof. by apply: contraTneq => ->; rewrite /square_free deriv0 coprimep0 eqp01. Qed.

Lemma square_free_mu p x : square_free p -> (\mu_x p <= 1)%N.
Proof.
move=> simple; have [px|/muNroot -> //] := boolP (root p x).
by rewrite mu_simple //; apply: coprimep_root simple px.
Qed.

Lemma real_roots_apart p distance x y :
  roots_apart p distance -> root p x -> root p y -> `|x - y| < distance -> x = y.
Proof.
move=> apart px py; apply: contraTeq => xy; rewrite -leNgt -lecR -modulus_real -modulusE rmorphB.
by rewrite apart ?complex_root_real // (inj_eq (@complexI _)).
Qed.

Lemma amid_near a b x y : amid a b x -> amid a b y -> `|x - y| < `|b - a|.
Proof.
wlog ab : a b / a <= b => [ordered|].
  by case/orP: (le_total a b) => /ordered //; rewrite amidC [`|a - b|]distrC.
rewrite /amid (min_l ab) (max_r ab) [`|b - a|]ger0_norm ?subr_ge0 // => /andP[ax xb] /andP[ay yb].
by rewrite ltr_norml opprB !ltr_sub.
Qed.

Lemma sqrt3_ge1 : 1 <= sqrt3.
Proof. by rewrite -{1}sqrtr1 ler_wsqrtr // ler1n. Qed.

(* Two real roots cannot share so short an interval, nor a root and its conjugate its circles. *)
Theorem short_variations p q M distance :
  square_free p -> roots_apart p distance -> bounded M -> follows p q M ->
  `|at_infinity M - at_zero M| <= distance / sqrt3 -> (variations q <= 1)%N.
Proof.
move=> simple apart bnd pq; rewrite ler_pdivl_mulr ?sqrt3_gt0 // => short.
have few : (nroots p (amid (at_zero M) (at_infinity M)) <= 1)%N.
  have [-> //|/nroots_gt0[x x_in px]] := posnP (nroots p (amid (at_zero M) (at_infinity M))).
  rewrite (nroots_single x_in) ?square_free_mu // => y y_in py.
  apply: (real_roots_apart apart py px); rewrite (lt_le_trans (amid_near y_in x_in)) //.
  by rewrite (le_trans _ short) // ler_pemulr ?sqrt3_ge1.
rewrite (circles_variations bnd pq) // => -[u v] /= v0 pz.
apply/negP => /two_circles_height /= /lt_le_trans /(_ short); apply/negP; rewrite -leNgt.
rewrite -normrMn -modulus_imaginary -lecR -modulusE.
have -> : 0 +i* (v *+ 2) = u +i* v - conjc (u +i* v).
  by apply/eqP; rewrite eq_complex /= subrr opprK mulr2n !eqxx.
apply: (apart _ _ pz (complex_root_conjugate pz)).
by rewrite eq_complex /= eqxx /= eq_sym eqNr.
Qed.

End Circles.
