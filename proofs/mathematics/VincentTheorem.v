(* Vincent's and Obreschkoff's theorems, in the words of Statement.v. *)
From Vincent Require Import Prelude Statement RootCount Descartes.
From Vincent Require Import ComplexRoots Sector Moebius Circles Separation.
From mathcomp Require Import complex.
Local Open Scope ring_scope.
Local Open Scope complex_scope.

Section VincentTheorem.
Variable R : rcfType.
Implicit Types (p q : {poly R}) (x y : R).

Lemma sign_variationsE p : sign_variations p = variations p.
Proof.
rewrite /sign_variations; elim: (polyseq p) => //= c s IH; have [//|/=] := eqVneq c 0.
elim: s c {IH} => //= d s IH c c0; have [_|d0 /=] := eqVneq d 0; first exact: IH.
by rewrite IH // mulr_lt0 c0 d0.
Qed.

Lemma descartes_exact p : (variations p <= 1)%N -> nroots p (above 0) = variations p.
Proof. by have [k ->] := descartes_rule p; move: (nroots _ _); clear; lia. Qed.

Lemma mu_gt0_neq0 p x : (0 < \mu_x p)%N -> p != 0.
Proof. by apply: contraTneq => ->; rewrite mu0. Qed.

Lemma real_neq_nonreal x (z : R[i]) : Im z != 0 -> z != x%:C.
Proof. by apply: contra_neq => ->. Qed.

Theorem sector : @sector_theorem R.
Proof.
move=> p x x0 simple others; have p0 : p != 0 by apply: (@mu_gt0_neq0 _ x); rewrite simple.
have one : nroots p (above 0) = 1%N.
  rewrite (@nroots_single _ _ _ x) // => y y0 py; apply: contraTeq y0 => yx.
  by rewrite -leNgt -in_sector_real others ?complex_root_real // (inj_eq (@complexI _)).
rewrite sign_variationsE sector_variations ?one // => z nonreal pz.
by rewrite others // real_neq_nonreal.
Qed.

Lemma follows_test p a b : p != 0 -> a != b -> follows p (transform p b a 1 1) (from_to a b).
Proof. by move=> p0 /from_to_bounded /bounded_regular; apply: follows_transform. Qed.

Theorem two_circles : @two_circle_theorem R.
Proof.
move=> p a b x x_in simple only; have p0 : p != 0 by apply: (@mu_gt0_neq0 _ x); rewrite simple.
have ab : a < b by case/andP: x_in; apply: lt_trans.
have one : nroots p (amid a b) = 1%N.
  rewrite (@nroots_single _ _ _ x) // => [|y y_in py]; first by rewrite amid_ordered.
  by apply/complexI/only; rewrite ?complex_root_real ?amid_in_two_circles.
have distinct : a != b by rewrite lt_eqF.
rewrite /test sign_variationsE.
rewrite (circles_variations (from_to_bounded distinct) (follows_test p0 distinct));
  rewrite !from_to_ends ?one // => z nonreal pz.
by apply: contraTN (real_neq_nonreal x nonreal) => /(only z pz) ->; rewrite eqxx.
Qed.

(* With a = b the transform is p(a) (1 + x)^n. *)
Lemma test_of_a_point p a : test p a a = 0%N.
Proof.
rewrite /test sign_variationsE.
have -> : transform p a a 1 1 = p.[a] *: ('X + 1) ^+ (size p).-1.
  rewrite horner_coef scaler_suml; apply: eq_bigr => -[i /= small] _.
  rewrite -alg_polyC -scalerDr scale1r exprZn -scalerAl scalerA -exprD subnKC //.
  by rewrite -ltnS (ltn_predK small).
have [->|/variationsZ ->] := eqVneq p.[a] 0; first by rewrite scale0r polyseq0.
apply/eqP; rewrite -leqn0; apply: (@variations_rising _ 0) => /=.
elim: (size p).-1 => [|n IH] i /=; first by rewrite coef1 ler0n.
rewrite exprSr mulrDr mulr1 coefD coefMX; apply: addr_ge0 (IH i).
by case: i => //= i; apply: IH.
Qed.

Theorem delta : @delta_from_distance R.
Proof.
move=> p distance simple apart a b short; have p0 := square_free_neq0 simple.
suff [few count] : (test p a b <= 1)%N /\ test p a b = nroots p (amid a b).
  split=> //; rewrite count in few *; split=> [one|[x x_in px]].
    by apply: (@nroots_gt0 _ _ (amid a b)); rewrite one.
  by apply/eqP; rewrite eqn_leq few (leq_trans _ (@mu_le_nroots _ _ (amid a b) x x_in)) ?mu_gt0.
have [<-|ab] := eqVneq a b.
  by rewrite test_of_a_point nroots_eq0 // => x; rewrite amidE ltNge sqr_ge0.
have [bnd pq] := (from_to_bounded ab, follows_test p0 ab).
have := short_variations simple apart bnd pq; have := follows_nroots bnd pq.
by rewrite !from_to_ends /test sign_variationsE => -> /(_ short) few; rewrite descartes_exact.
Qed.

Theorem by_bisection : @vincent_by_bisection R.
Proof.
move=> p simple; have [distance positive apart] := roots_keep_apart (square_free_neq0 simple).
exists (distance / Num.sqrt 3%:R) => [|a b /ltW]; first by rewrite divr_gt0 ?sqrt3_gt0.
exact: delta.
Qed.

Section ContinuedFraction.
Variable a : nat -> nat.

Let step (k : nat) : moebius R := Moebius (a k)%:R 1 1 0.
Fixpoint convergent (k : nat) : moebius R :=
  if k is j.+1 then composed (convergent j) (step j) else Moebius 1 0 0 1.

Lemma step_determinant k : determinant (step k) = -1.
Proof. by rewrite /determinant /= mulr0 mulr1 sub0r. Qed.

Lemma step_regular k : regular (step k).
Proof. by split; rewrite ?ler01 // step_determinant oppr_eq0 oner_neq0. Qed.

Lemma stepE k y : 0 < y -> at_real (step k) y = (a k)%:R + 1 / y.
Proof. by move=> /lt0r_neq0 y0; rewrite /at_real /= mul1r addr0 mulrDl mulfK. Qed.

Lemma step_positive k y : 0 < y -> 0 < at_real (step k) y.
Proof. by move=> y0; rewrite stepE // ltr_paddl ?ler0n // divr_gt0 ?ltr01. Qed.

Lemma convergentE k y : 0 < y -> continued_fraction a k y = at_real (convergent k) y.
Proof.
elim: k y => [|k IH] y y0 /=; first by rewrite /at_real /= mul1r mul0r addr0 add0r divr1.
by rewrite -stepE // IH ?step_positive // (at_real_composed _ (step_regular k)).
Qed.

Lemma follows_after p k : p != 0 -> follows p (after p a k) (convergent k).
Proof.
move=> p0; elim: k => [|k IH]; first exact: follows_itself.
apply: (follows_composed (step_regular k) (@step_positive k) IH).
by case: IH => _ q0 _ _; apply: follows_transform q0 (step_regular k).
Qed.

Lemma convergent_determinant k : `|determinant (convergent k)| = 1.
Proof.
elim: k => [|k IH] /=; first by rewrite /determinant /= mulr1 mulr0 subr0 normr1.
by rewrite determinant_composed step_determinant mulrN1 normrN.
Qed.

Lemma denominators_grow k :
  (forall i, 0 < i -> 0 < a i)%N ->
  exists c d,
    [/\ mc (convergent k.+1) = c%:R, md (convergent k.+1) = d%:R, (0 < c)%N & (k <= c * d)%N].
Proof.
move=> positive; elim: k => [|k [c [d []]]].
  by exists 1%N, 0%N; rewrite /= !(mul0r, mul1r, add0r).
rewrite -[convergent k.+2]/(composed (convergent k.+1) (step k.+1)).
move: (convergent k.+1) => M cE dE c0 large.
exists (c * a k.+1 + d)%N, c; rewrite /= cE dE !mulr1 mulr0 addr0 natrD natrM.
by split=> //; move: (a _) (positive k.+1 isT) c0 large; clear; nia.
Qed.

End ContinuedFraction.

Theorem by_continued_fractions : @vincent_by_continued_fractions R.
Proof.
move=> p rational simple; have [n settles] := large_denominators_settle rational simple.
exists n.+2 => a [//|k] positive late; have pq := follows_after a k.+1 (square_free_neq0 simple).
have few : (variations (after p a k.+1) <= 1)%N.
  have [c [d [cE dE c0 large]]] := denominators_grow k positive.
  apply: settles (convergent_determinant _ _) pq _; rewrite ?cE ?dE -?natrM ?ltr0n ?ler_nat //;
    by move: late large; clear; nia.
have same x : 0 < x -> root p (continued_fraction a k.+1 x) = root (after p a k.+1) x.
  by move=> x0; rewrite convergentE // (follows_root pq).
case: pq => _ q0 _ _; cbv zeta; rewrite sign_variationsE.
case: (variations _) few (descartes_exact few) => [|[|//]] _ count; [left|right]; split=> //.
  by move=> x [x0]; rewrite same //; apply/negP/(nroots_none q0 count).
have [x [[x0 qx] only]] := nroots_one q0 count; exists x; split; first by rewrite same.
by move=> y [y0]; rewrite same // => qy; apply: only.
Qed.

End VincentTheorem.
