(* Obreschkoff's sector theorem. A real factor whose roots lie within 60 degrees of the negative
   axis has the form a x^2 + b x + c with b^2 >= a c, and multiplying by it keeps a single change of
   sign single. *)
From Vincent Require Import Prelude Statement RootCount Descartes ComplexRoots.
From mathcomp Require Import complex.
Local Open Scope ring_scope.
Local Open Scope complex_scope.

Section Sector.
Variable R : rcfType.
Implicit Types (p q r : {poly R}) (s : seq R) (a b c x : R) (z : R[i]).

Lemma variationsZ c p : c != 0 -> variations (c *: p) = variations p.
Proof.
move=> c0; have -> : c *: p = Poly (map ( *%R c) p).
  apply/polyP => i; rewrite coefZ coef_Poly.
  by elim: (polyseq p) i => [|a s IH] [|i] //=; rewrite mulr0.
have flips a : a != 0 -> (c * a < 0) = (c < 0) (+) (a < 0) by rewrite mulr_lt0 c0 => ->.
have after s (negative : bool) :
    variations_after ((c < 0) (+) negative) (map ( *%R c) s) = variations_after negative s.
  elim: s negative => //= a s IH negative; rewrite mulf_eq0 (negbTE c0) /=.
  by case: eqVneq => // /flips ->; rewrite IH addbACA addbb.
rewrite variations_Poly; elim: (polyseq p) => //= a s ->; rewrite mulf_eq0 (negbTE c0) /=.
by case: eqVneq => // /flips ->.
Qed.

(* No coefficient below the m-th is positive, and none from there on is negative. *)
Definition rises_at (m : nat) s : Prop := forall i, if (i < m)%N then s`_i <= 0 else 0 <= s`_i.

Lemma variations_rising m s : rises_at m s -> (variations s <= (0 < m))%N.
Proof.
suff both : rises_at m s -> forall negative : bool, (0 < m -> negative)%N ->
    (variations_after negative s <= negative)%N /\ (variations s <= (0 < m))%N.
  by move=> /both /(_ true (fun=> isT)) [].
elim: s m => // a s IH m rising negative below /=.
have /IH {}IH : rises_at m.-1 s by move=> i; have := rising i.+1; case: (m).
have := rising 0%N; case: m {rising} below IH => [|m] below IH /= sign.
  have [_|_] := eqVneq a 0; first exact: IH.
  by rewrite le_gtF // addbF; have [//|] := IH false; rewrite leqn0 => /eqP ->; rewrite addn0.
have [after whole] := IH true (fun=> isT); rewrite below //.
by case: ltgtP sign => // _ _; rewrite (leq_trans whole) ?leq_b1.
Qed.

Lemma rises_times_X m r : rises_at m r -> rises_at m.+1 (r * 'X).
Proof. by move=> rising [|i]; rewrite coefMX //=; apply: rising. Qed.

Lemma coef_times_trinomial r a b c i :
  (r * Poly [:: c; b; a])`_i = c * r`_i + b * (r * 'X)`_i + a * (r * 'X * 'X)`_i.
Proof.
rewrite -!coefZ -!coefD -!mul_polyC /= !cons_poly_def; congr (polyseq _)`_i.
by move: (a%:P) (b%:P) (c%:P) ('X : {poly R}) => *; ring.
Qed.

Lemma rises_times_trinomial m r a b c :
  0 <= a -> 0 < b -> 0 <= c -> a * c <= b ^+ 2 ->
  rises_at m r -> exists k, rises_at k (r * Poly [:: c; b; a]).
Proof.
move=> a0 b_positive c0 concave r0; have b0 := ltW b_positive.
have r1 := rises_times_X r0; have r2 := rises_times_X r1; set f := r * _.
have low i : (i < m)%N -> f`_i <= 0.
  move=> im; move: (r0 i) (r1 i) (r2 i); rewrite im (leqW im) (leqW (leqW im)) => ? ? ?.
  by rewrite coef_times_trinomial !ler_naddl // mulr_ge0_le0.
have high i : (m.+1 < i)%N -> 0 <= f`_i.
  move=> mi; move: (r0 i) (r1 i) (r2 i).
  rewrite (leq_gtF mi) (leq_gtF (ltnW mi)) (leq_gtF (ltnW (ltnW mi))) => ? ? ?.
  by rewrite coef_times_trinomial !addr_ge0 // mulr_ge0.
have middle : 0 < f`_m -> 0 <= f`_m.+1.
  move: (r0 m) (r0 m.+1) (r2 m); rewrite ltnn (leqW (leqnn _)) ltnNge leqnSn /= => now next old.
  rewrite !coef_times_trinomial !(coefMX _ m.+1) /=.
  move=> /ltW positive; have {}positive : 0 <= c * r`_m + b * (r * 'X)`_m.
    by rewrite (le_trans positive) // ger_addl mulr_ge0_le0.
  rewrite -addrA addr_ge0 ?(mulr_ge0 c0) // -(pmulr_rge0 _ b_positive).
  rewrite (le_trans (mulr_ge0 a0 positive)) // !mulrDr [a * (b * _)]mulrCA ler_add2r !mulrA.
  by rewrite ler_wpmul2r.
have rises k : (forall i, (m <= i <= m.+1)%N -> if (i < k)%N then f`_i <= 0 else 0 <= f`_i) ->
    (m <= k <= m.+2)%N -> exists k, rises_at k f.
  move=> near /andP[mk km]; exists k => i; have [im|mi] := ltnP i m.
    by rewrite (leq_trans im) ?low.
  have [im|later] := leqP i m.+1; first by apply: near; rewrite mi.
  by rewrite ltnNge (leq_trans km) //= high.
have two i : (m <= i <= m.+1)%N -> i = m \/ i = m.+1 by clear; lia.
have [first|first] := ltP 0 f`_m.
  apply: (rises m) => [i /two[]->|]; last by rewrite leqnn !leqW.
    by rewrite ltnn ltW.
  by rewrite ltnNge leqnSn middle.
have [/ltW second|second] := ltP 0 f`_m.+1.
  by apply: (rises m.+1) => [i /two[]->|]; rewrite ?ltnn ?leqnn ?leqnSn.
by apply: (rises m.+2) => [i /two[]->|]; rewrite ?leqnn ?(leqW (leqnn _)) ?(leqW (leqnSn _)).
Qed.

Lemma sqrt3_gt0 : 0 < Num.sqrt 3%:R :> R.
Proof. by rewrite sqrtr_gt0 ltr0n. Qed.

Lemma sqr_sqrt3 : Num.sqrt 3%:R ^+ 2 = 3%:R :> R.
Proof. by rewrite sqr_sqrtr ?ler0n. Qed.

Lemma in_sector_real x : in_sector x%:C = (x <= 0).
Proof. by rewrite /in_sector /= normr0 pmulr_rge0 ?sqrt3_gt0 // oppr_ge0. Qed.

Lemma XsubC_trinomial x : 'X - x%:P = Poly [:: - x; 1; 0].
Proof. by rewrite /= !cons_poly_def !(mul0r, add0r) mul1r polyCN. Qed.

(* If the roots of q are in the sector, then multiplying by it keeps a single change single. *)
Lemma rises_times_sector m r q :
  rises_at m r -> q != 0 -> (forall z, complex_root q z -> in_sector z) ->
  exists2 c, c != 0 & exists k, rises_at k (c *: (r * q)).
Proof.
move=> rising; move: q; apply: real_factor_ind => [c c0 _|q x IH inside|q z nonreal IH inside].
- exists c^-1; first by rewrite invr_eq0.
  by exists m; rewrite mulrC mul_polyC scalerK.
- have [t qt|c c0 [k rises]] := IH; first by rewrite inside // complex_rootM qt.
  exists c; rewrite // mulrA scalerAl XsubC_trinomial.
  apply: rises_times_trinomial rises; rewrite ?ltr01 ?mul0r ?sqr_ge0 //.
  by rewrite oppr_ge0 -in_sector_real inside // complex_root_real rootM root_XsubC eqxx orbT.
have [t qt|c c0 [k rises]] := IH; first by rewrite inside // complex_rootM qt.
have sector : in_sector z by rewrite inside // complex_rootM root_quadratic orbT.
have on_left : 0 < - Re z by rewrite -(pmulr_rgt0 _ sqrt3_gt0) (lt_le_trans _ sector) ?normr_gt0.
exists c; rewrite // mulrA scalerAl.
apply: rises_times_trinomial rises; rewrite ?ler01 ?pmulrn_lgt0 ?(addr_ge0, sqr_ge0) //.
have -> : (- Re z *+ 2) ^+ 2 = Re z ^+ 2 + (Num.sqrt 3%:R * - Re z) ^+ 2.
  by rewrite exprMn sqr_sqrt3; ring.
by rewrite mul1r ler_add2l -(real_normK (num_real (Im z))) ler_pmul.
Qed.

(* With at most one positive root, counted with multiplicity, the variations count it. *)
Theorem sector_variations p :
  p != 0 -> (nroots p (above 0) <= 1)%N ->
  (forall z, Im z != 0 -> complex_root p z -> in_sector z) -> variations p = nroots p (above 0).
Proof.
move=> p0 few sector; suff : (variations p <= 1)%N.
  by have [k ->] := descartes_rule p; move: (nroots _ _); clear; lia.
have [r [q [pE [m rising] none]]] :
    exists r q, [/\ p = r * q, exists m, rises_at m r & nroots q (above 0) = 0%N].
  have [none|/nroots_gt0[x x0 /factor_theorem[q pE]]] := posnP (nroots p (above 0)).
    by exists 1, p; split; rewrite ?mul1r //; exists 0%N => i; rewrite coef1 ler0n.
  exists ('X - x%:P), q; split; first by rewrite mulrC.
    exists 1%N => -[|i]; rewrite coefB coefX coefC /= ?subr0 ?ler0n //.
    by rewrite sub0r oppr_le0 ltW.
  move: few (mu_le_nroots ('X - x%:P) x0); rewrite pE nrootsM -?pE // mu_XsubC.
  by set m := nroots q _; set n := nroots _ _; clearbody m n; clear; lia.
have q0 : q != 0 by apply: contra_neq p0 => q0; rewrite pE q0 mulr0.
have [[x y]|c c0 [k]] := rises_times_sector rising q0.
  have [->|y0 qz] := eqVneq y 0; last by rewrite sector // pE complex_rootM qz orbT.
  rewrite -/(x%:C) complex_root_real in_sector_real -mu_gt0 // leNgt.
  by apply: contraTN => x0; rewrite -leqNgt -none mu_le_nroots.
by move/variations_rising; rewrite -pE variationsZ // => /leq_trans; apply; apply: leq_b1.
Qed.

End Sector.
