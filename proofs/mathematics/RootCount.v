(* The number of roots of a polynomial in a set, with multiplicity. The zero polynomial has none,
   as its multiplicities \mu are all 0. *)
From Vincent Require Import Prelude.
Local Open Scope ring_scope.

Section RootCount.
Variable R : rcfType.
Implicit Types (p q : {poly R}) (A B : pred R) (a b x : R).

Definition nroots p A : nat := \sum_(x <- rootsR p | A x) \mu_x p.

Definition above a : pred R := fun x => a < x.
Definition below a : pred R := fun x => x < a.
Definition between a b : pred R := fun x => a < x < b.

Lemma mem_rootsR p x : (x \in rootsR p) = (0 < \mu_x p)%N.
Proof.
have [->|p0] := eqVneq p 0; first by rewrite rootsR0 mu0.
by rewrite -(roots_on_rootsR p0) mu_gt0.
Qed.

Lemma uniq_rootsR p : uniq (rootsR p).
Proof. exact: uniq_roots. Qed.

Lemma mu_root p x : (0 < \mu_x p)%N -> root p x.
Proof. by apply: contraTT => /muNroot ->. Qed.

(* Any list that has the roots will do for the sum. *)
Lemma nrootsE p A s :
  uniq s -> (forall x, A x -> (0 < \mu_x p)%N -> x \in s) ->
  nroots p A = (\sum_(x <- s | A x) \mu_x p)%N.
Proof.
move=> uniq_s has_roots; apply: perm_big_supp_cond; apply: uniq_perm.
- by rewrite filter_uniq ?uniq_rootsR.
- by rewrite filter_uniq.
move=> x; rewrite !mem_filter -lt0n mem_rootsR.
by apply/andP/andP => -[/andP[Ax pos] _]; rewrite Ax pos ?has_roots.
Qed.

Lemma eq_nroots p q A B :
  A =1 B -> (forall x, A x -> \mu_x p = \mu_x q) -> nroots p A = nroots q B.
Proof.
move=> AB same_mu; rewrite (@nrootsE p A (rootsR q)) ?uniq_rootsR //; first exact: eq_big.
by move=> x Ax; rewrite mem_rootsR same_mu.
Qed.

Lemma nroots0 A : nroots 0 A = 0%N.
Proof. by rewrite /nroots rootsR0 big_nil. Qed.

Lemma nroots_eq0 p A : (forall x, A x -> ~~ root p x) -> nroots p A = 0%N.
Proof. by move=> none; apply: big1 => x /none /muNroot. Qed.

Lemma nroots_single p A x :
  A x -> (forall y, A y -> root p y -> y = x) -> nroots p A = \mu_x p.
Proof.
move=> Ax only; rewrite (@nrootsE p A [:: x]) ?big_cons ?big_nil ?Ax ?addn0 //.
by move=> y Ay /mu_root /(only y Ay) ->; rewrite inE.
Qed.

Lemma nroots_gt0 p A : (0 < nroots p A)%N -> exists2 x, A x & root p x.
Proof.
rewrite /nroots; elim/big_rec: _ => // x n Ax IH.
by rewrite addn_gt0 => /orP[/mu_root|//]; exists x.
Qed.

Lemma nroots_ge p A s : uniq s -> all A s -> (\sum_(x <- s) \mu_x p <= nroots p A)%N.
Proof.
move=> uniq_s /all_filterP s_in_A.
rewrite (@nrootsE p A (s ++ [seq x <- rootsR p | x \notin s])).
- by rewrite big_cat /= -[X in (_ <= X + _)%N]big_filter s_in_A leq_addr.
- rewrite cat_uniq uniq_s filter_uniq ?uniq_rootsR // andbT.
  by apply/hasPn => x; rewrite mem_filter => /andP[].
by move=> x _ pos; rewrite mem_cat mem_filter mem_rootsR pos andbT orbN.
Qed.

Lemma mu_le_nroots p A x : A x -> (\mu_x p <= nroots p A)%N.
Proof. by move=> Ax; have := @nroots_ge p A [:: x]; rewrite big_seq1 /= Ax; apply. Qed.

Lemma nroots_none p A x : p != 0 -> nroots p A = 0%N -> A x -> ~~ root p x.
Proof. by move=> p0 none Ax; rewrite -mu_gt0 // -leqNgt -none mu_le_nroots. Qed.

Lemma nroots_one p A : p != 0 -> nroots p A = 1%N -> exists! x, A x /\ root p x.
Proof.
move=> p0 one; have [|x Ax px] := @nroots_gt0 p A; first by rewrite one.
exists x; split=> // y [Ay py]; have [//|xy] := eqVneq x y; have := @nroots_ge p A [:: x; y].
rewrite one big_cons big_seq1 /= inE xy Ax Ay => /(_ isT isT).
by move: px py; rewrite -!mu_gt0 //; move: (\mu_x p) (\mu_y p); clear; lia.
Qed.

Lemma nrootsM p q A : p * q != 0 -> nroots (p * q) A = (nroots p A + nroots q A)%N.
Proof.
move=> pq0; rewrite (@nrootsE p A (rootsR (p * q))) 1?(@nrootsE q A (rootsR (p * q)));
  rewrite ?uniq_rootsR //.
- by rewrite -big_split; apply: eq_bigr => x _; rewrite mu_mul.
- by move=> x _; rewrite mem_rootsR mu_mul // addn_gt0 orbC => ->.
by move=> x _; rewrite mem_rootsR mu_mul // addn_gt0 => ->.
Qed.

(* Cutting a set at one of its points. *)
Lemma nroots_cut p A c :
  A c -> nroots p A = (nroots p (predI A (below c)) + \mu_c p + nroots p (predI A (above c)))%N.
Proof.
move=> Ac; rewrite -(@nroots_single p (predI A (pred1 c)) c) /= ?Ac ?eqxx //; last first.
  by move=> y /andP[_ /eqP].
rewrite /nroots !big_mkcondr -!big_split; apply: eq_bigr => x _ /=.
by rewrite /below /above; case: ltgtP; rewrite ?addn0.
Qed.

Lemma nroots_above p a b :
  a < b -> nroots p (above a) = (nroots p (between a b) + \mu_b p + nroots p (above b))%N.
Proof.
move=> ab; rewrite (@nroots_cut p _ b) //; congr addn; apply: eq_nroots => // x /=.
by apply: andb_idl; apply: lt_trans.
Qed.

Lemma nroots_line p c : nroots p predT = (nroots p (below c) + \mu_c p + nroots p (above c))%N.
Proof. exact: nroots_cut. Qed.

(* A bijection that keeps multiplicities keeps the count. *)
Lemma nroots_bijection p q A B (f : R -> R) :
  (forall y, B y -> A (f y) /\ \mu_y q = \mu_(f y) p) ->
  (forall y z, B y -> B z -> f y = f z -> y = z) ->
  (forall x, A x -> exists2 y, B y & x = f y) ->
  nroots p A = nroots q B.
Proof.
move=> into injective onto; rewrite (@nrootsE p A (map f (filter B (rootsR q)))).
- rewrite big_map big_filter_cond; symmetry; apply: eq_big => [y|y /into[] //].
  by case By: (B y); first by have [->] := into y By.
- rewrite map_inj_in_uniq ?filter_uniq ?uniq_rootsR // => y z.
  by rewrite !mem_filter => /andP[By _] /andP[Bz _]; apply: injective.
move=> x /onto[y By ->] pos; apply: map_f.
by rewrite mem_filter By mem_rootsR; have [_ ->] := into y By.
Qed.

(* As many distinct roots as there can be are all the roots, and simple. *)
Lemma roots_exhausted p s x :
  p != 0 -> uniq s -> all (root p) s -> (nroots p predT <= size s)%N -> \mu_x p = (x \in s).
Proof.
move=> p0 uniq_s /allP are_roots most.
have others : (size (rem x s) <= \sum_(y <- rem x s) \mu_y p)%N.
  rewrite -sum1_size !big_seq; apply: leq_sum => y /mem_rem /are_roots.
  by rewrite mu_gt0.
have : (\sum_(y <- x :: rem x s) \mu_y p <= size s)%N.
  apply: leq_trans most; apply: nroots_ge; last exact: all_predT.
  by rewrite /= mem_rem_uniqF // rem_uniq.
rewrite big_cons => /(leq_trans (leq_add (leqnn _) others)).
have [xs|/rem_id ->] := boolP (x \in s); last by rewrite -[leqRHS]add0n leq_add2r leqn0 => /eqP.
rewrite (perm_size (perm_to_rem xs)) /= -[leqRHS]add1n leq_add2r => at_most_one.
by apply/eqP; rewrite eqn_leq at_most_one mu_gt0 // are_roots.
Qed.

Lemma mu_simple p x : root p x -> ~~ root p^`() x -> \mu_x p = 1%N.
Proof.
move=> px dx; rewrite mu_deriv_root // ?(muNroot dx) //.
by apply: contraNneq dx => ->; rewrite deriv0 root0.
Qed.

End RootCount.
