(* Vincent's test: Descartes' rule for the interval between a and b. *)
From Vincent Require Import Prelude RootCount Substitution Descartes.
Local Open Scope ring_scope.

Section VincentTest.
Variables (R : rcfType) (p : {poly R}) (a b : R).
Hypotheses (p0 : p != 0) (ab : a < b).

Let n := (size p).-1.

Definition vincent_transform : {poly R} :=
  \sum_(i < size p) p`_i *: ((b%:P + a *: 'X) ^+ i * (1 + 'X) ^+ (n - i)).

Lemma horner_vincent_transform x :
  0 < x -> vincent_transform.[x] = (1 + x) ^+ n * p.[(b + a * x) / (1 + x)].
Proof.
move=> x0; have x1 : 1 + x != 0 by rewrite lt0r_neq0 // addr_gt0.
rewrite horner_sum [p.[_]]horner_coef mulr_sumr; apply: eq_bigr => -[i /= small] _.
rewrite hornerZ hornerM !horner_exp !hornerD hornerZ !hornerC hornerX expr_div_n.
have {2}-> : n = (n - i + i)%N by rewrite subnK // -ltnS (ltn_predK small).
rewrite exprD [RHS]mulrCA -mulrA [X in _ = _ * (_ * X)]mulrC divfK ?expf_neq0 //.
by rewrite [_ * _ ^+ i]mulrC.
Qed.

Theorem vincent_test :
  exists k, variations vincent_transform = (nroots p (between a b) + k.*2)%N.
Proof.
rewrite (@nroots_moebius _ p vincent_transform n a b 1) ?oner_neq0 //.
  exact: descartes_rule.
by move=> x x0; rewrite mul1r horner_vincent_transform.
Qed.

Theorem vincent_test_none :
  variations vincent_transform = 0%N -> forall x, a < x < b -> ~~ root p x.
Proof.
have [k ->] := vincent_test => none x inside.
by rewrite -mu_gt0 // -leqNgt -none (leq_trans _ (leq_addr _ _)) ?mu_le_nroots.
Qed.

Theorem vincent_test_one :
  variations vincent_transform = 1%N ->
  exists x, [/\ a < x < b, root p x, \mu_x p = 1%N & forall y, a < y < b -> root p y -> y = x].
Proof.
have [k ->] := vincent_test => total.
have one : nroots p (between a b) = 1%N by move: (nroots _ _) total; lia.
have [x [[inside px] only]] := nroots_one p0 one.
exists x; split=> // [|y y_inside py]; last by rewrite (only y).
by apply/eqP; rewrite eqn_leq mu_gt0 // px -one mu_le_nroots.
Qed.

End VincentTest.
