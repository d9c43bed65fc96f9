(* Roots keep a distance from each other. A real closed field may have infinitely small and large
   numbers, but the roots of a rational polynomial are bounded by an integer and lie a fraction
   apart. That is why repeated steps come to an end. *)
From Vincent Require Import Prelude Statement RootCount Descartes.
From Vincent Require Import ComplexRoots Sector Moebius Circles.
From mathcomp Require Import rat mxpoly complex.
Local Open Scope ring_scope.
Local Open Scope complex_scope.

Section Separation.
Variable R : rcfType.
Implicit Types (p q : {poly R}) (M : moebius R) (x : R) (z w : R[i]) (s : seq R[i]).

Lemma term_le_sum s (f : R[i] -> R) z : (forall w, 0 <= f w) -> z \in s -> f z <= \sum_(w <- s) f w.
Proof. by move=> f0 zs; rewrite (big_rem z) //= ler_addl sumr_ge0. Qed.

(* It is large when two of the numbers are close. *)
Definition crowding s : R := \sum_(z <- s) \sum_(w <- s) (modulus (z - w))^-1.

Lemma apart_by_crowding p s x : complex_root p =1 mem s -> crowding s <= x -> roots_apart p x^-1.
Proof.
move=> listed + z w; rewrite !listed => crowded zs ws zw; rewrite modulusE lecR.
have inverse0 t : 0 <= (modulus t)^-1 :> R by rewrite invr_ge0 modulus_ge0.
have gap : 0 < modulus (z - w) by rewrite -ltcR -modulusE normr_gt0 subr_eq0.
have : (modulus (z - w))^-1 <= x.
  apply: le_trans crowded; apply: le_trans (term_le_sum _ zs) => [|t]; last exact: sumr_ge0.
  exact: (@term_le_sum _ (fun w => (modulus (z - w))^-1)).
move=> small; rewrite -[leRHS]invrK lef_pinv // posrE ?(lt_le_trans _ small) ?invr_gt0 //.
Qed.

Lemma roots_keep_apart p : p != 0 -> exists2 distance, 0 < distance & roots_apart p distance.
Proof.
case/complex_roots_listed => s listed; exists (Num.max 1 (crowding s))^-1.
  by rewrite invr_gt0 lt_maxr ltr01.
by apply: apart_by_crowding listed _; rewrite le_maxr lexx orbT.
Qed.

Definition finite x : Prop := exists n, x <= n%:R.

Lemma finite_sum s (f : R[i] -> R) :
  (forall z, z \in s -> finite (f z)) -> finite (\sum_(z <- s) f z).
Proof.
rewrite big_seq; apply: big_ind; first by exists 0%N.
by move=> x y [m xm] [n yn]; exists (m + n)%N; rewrite natrD ler_add.
Qed.

Local Notation algebraic := (algebraicOver (@ratr [unitRingType of R[i]])).

(* Cauchy's bound. *)
Lemma algebraic_finite z : algebraic z -> finite (modulus z).
Proof.
case/(integral_algebraic (ratr_rmorphism _)) => f monic zero.
suff [n large] : exists n, n%:R <= `|z| -> 1 <= `|(map_poly ratr f).[z]|.
  exists n; rewrite leNgt; apply/negP => /ltW; rewrite -lecR -modulusE rmorph_nat => /large.
  by rewrite (rootP zero) normr0 ler10.
elim/poly_ind: f monic {zero} => [/monic_neq0|f c IH]; first by rewrite eqxx.
have [->|f0] := eqVneq f 0.
  by rewrite mul0r add0r monicE lead_coefC => /eqP ->; exists 0%N; rewrite rmorph1 hornerC normr1.
rewrite monicE lead_coefDl ?lead_coefMX => [/IH[n large]|]; last first.
  by rewrite size_mulX // ltnS (leq_trans (size_polyC_leq1 _)) // size_poly_gt0.
have [m cm] : exists m, `|ratr c| <= m%:R :> R[i].
  exists (Num.bound `|c|); rewrite -ratr_norm -ratr_nat ler_rat.
  exact/ltW/archi_boundP.
exists (n + m.+1)%N => far.
have beyond k : (k <= n + m.+1)%N -> k%:R <= `|z|.
  by rewrite -(ler_nat [numDomainType of R[i]]) => /le_trans; apply.
rewrite rmorphD rmorphM /= map_polyX map_polyC hornerMXaddC.
apply: le_trans (ler_sub_norm_add _ _).
rewrite ler_subr_addr [`|_ * z|]normrM; apply: (@le_trans _ _ `|z|); last first.
  by rewrite ler_pemull // large // beyond // leq_addr.
by rewrite (le_trans _ (beyond _ (leq_addl _ _))) // mulrS ler_add2l.
Qed.

Lemma rational_root_algebraic p z :
  has_rational_coefficients p -> p != 0 -> complex_root p z -> algebraic z.
Proof.
case=> f ->; rewrite map_poly_eq0 /complex_root -map_poly_comp => f0 zero; exists f => //.
by rewrite -(eq_map_poly (fmorph_eq_rat [rmorphism of real_complex R \o ratr])).
Qed.

Lemma rational_roots_apart p :
  has_rational_coefficients p -> p != 0 -> exists n, roots_apart p n.+1%:R^-1.
Proof.
move=> rational p0; have [s listed] := complex_roots_listed p0.
have [n crowded] : finite (crowding s).
  apply: finite_sum => z zs; apply: finite_sum => w ws.
  have -> : (modulus (z - w))^-1 = modulus (z - w)^-1.
    by apply: complexI; rewrite fmorphV /= -!modulusE normfV.
  apply/algebraic_finite/algebraic_inv/algebraic_sub;
    by apply: rational_root_algebraic rational p0 _; rewrite listed.
by exists n; apply: apart_by_crowding listed _; rewrite (le_trans crowded) ?ler_nat.
Qed.

Lemma rational_roots_bounded p :
  has_rational_coefficients p -> p != 0 ->
  exists n, forall z, complex_root p z -> modulus z <= n%:R.
Proof.
move=> rational p0; have [s listed] := complex_roots_listed p0.
have [n total] : finite (\sum_(z <- s) modulus z).
  apply: finite_sum => z zs; apply/algebraic_finite/(rational_root_algebraic rational p0).
  by rewrite listed.
by exists n => z; rewrite listed => /(term_le_sum (@modulus_ge0 R)) /le_trans; apply.
Qed.

Section RationalAndSquareFree.
Variable p : {poly R}.
Hypotheses (rational : has_rational_coefficients p) (simple : square_free p).

Lemma short_intervals_settle :
  exists n, forall q M, bounded M -> follows p q M ->
    `|at_infinity M - at_zero M| <= n.+1%:R^-1 -> (variations q <= 1)%N.
Proof.
have [n apart] := rational_roots_apart rational (square_free_neq0 simple).
exists (n.+1 * 2).-1 => q M bnd pq short; apply: short_variations simple apart bnd pq _.
rewrite (le_trans short) // prednK // natrM invfM ler_wpmul2l ?invr_ge0 ?ler0n //.
rewrite lef_pinv ?posrE ?sqrt3_gt0 ?ltr0n // -ler_sqr ?nnegrE ?sqrtr_ge0 ?ler0n //.
by rewrite sqr_sqrt3 -natrX ler_nat.
Qed.

(* The maps of continued fractions have determinant 1 or -1, and so the width 1/(c d). *)
Lemma large_denominators_settle :
  exists n, forall q M, 0 < mc M -> 0 < md M -> `|determinant M| = 1 -> follows p q M ->
    n%:R <= mc M * md M -> (variations q <= 1)%N.
Proof.
have [n settles] := short_intervals_settle; exists n.+1 => q M c0 d0 unit pq large.
have bnd : bounded M by split; rewrite // -normr_eq0 unit oner_neq0.
apply: (settles _ _ bnd pq); rewrite widthE // normrM unit mul1r normfV gtr0_norm ?mulr_gt0 //.
by rewrite lef_pinv ?posrE ?ltr0n ?mulr_gt0.
Qed.

(* A long shift moves every root into the sector. *)
Lemma long_shifts_settle :
  exists n, forall q b, follows p q (Moebius 1 b 0 1) -> n%:R <= b -> (variations q <= 1)%N.
Proof.
have [n small] := rational_roots_bounded rational (square_free_neq0 simple).
exists (n + n)%N => q b pq; rewrite natrD => far; have [_ q0 _ roots] := pq.
have to_left x y : complex_root p ((x + b) +i* y) -> n%:R <= - x.
  move=> /small /(le_trans (modulus_Re _)) /= /(le_trans (ler_norm _)) near.
  by rewrite -(ler_add2r n%:R) (le_trans far) // addrC ler_subr_addl.
have none : nroots q (above 0) = 0%N.
  apply: nroots_eq0 => y y0; rewrite (follows_root pq y0) /at_real /= mul1r mul0r add0r divr1.
  rewrite -complex_root_real; apply: contraTN y0 => /to_left /(le_trans (ler0n _ _)).
  by rewrite oppr_ge0 leNgt.
rewrite sector_variations ?none // => -[x y] nonreal /(roots _ nonreal).
rewrite /at_complex /= mul1r mul0r add0r divr1 -[_ + _]/((x + b) +i* (y + 0)) addr0 => pz.
rewrite /in_sector /= (le_trans _ (ler_pemull _ (sqrt3_ge1 R))) ?(le_trans _ (to_left _ _ pz)) //.
by rewrite (le_trans _ (small _ pz)) // (le_trans _ (modulus_Im _)).
Qed.

End RationalAndSquareFree.
End Separation.
