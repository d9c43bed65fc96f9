(* Isolating the roots in a set, and how the answers of recursive calls join up. *)
From Coq Require Import ZArith QArith.
From Vincent Require Import Prelude Answer Statement RootCount.
Local Open Scope ring_scope.

Section Ending.
Variable T : Type.
Implicit Types (good : T -> Prop) (run : nat -> option T).

Lemma ends_at_once good result : good result -> ends_with good (fun=> Some result).
Proof. by exists 0%N, result. Qed.

Lemma ends_deeper good run run' :
  (forall depth, run depth.+1 = run' depth) -> ends_with good run' -> ends_with good run.
Proof.
move=> unfolds [depth [result [is_good ends]]]; exists depth.+1, result.
by split=> // -[|limit] //; rewrite unfolds; apply: ends.
Qed.

Lemma ends_weaker good good' run :
  (forall result, good result -> good' result) -> ends_with good run -> ends_with good' run.
Proof. by move=> weaker [depth [result [/weaker]]]; exists depth, result. Qed.

End Ending.

Section Isolation.
Variables (R : rcfType) (p : {poly R}).
Implicit Types (S T : R -> Prop) (A : pred R) (found : seq range) (f : R -> R) (x : R).
Local Notation fraction := (@fraction R).

Definition isolates_in S found : Prop :=
  [/\ forall I, I \in found -> exists! x, within x I /\ root p x,
      forall x, (count (within x) found <= 1)%N,
      forall x, has (within x) found -> S x
    & forall x, S x -> root p x -> has (within x) found].

Lemma isolates_wider S T found :
  (forall x, S x -> T x) -> (forall x, T x -> root p x -> S x) ->
  isolates_in S found -> isolates_in T found.
Proof.
move=> ST TS [one disjoint inside complete]; split=> // [x /inside /ST //|x Tx px].
exact/complete/px/TS.
Qed.

Lemma isolates_same S T found :
  (forall x, S x <-> T x) -> isolates_in S found -> isolates_in T found.
Proof. by move=> same; apply: isolates_wider => x /same. Qed.

Lemma isolates_nothing S : (forall x, S x -> ~~ root p x) -> isolates_in S [::].
Proof. by move=> none; split=> // x /none /negbTE ->. Qed.

Lemma isolates_single I : (exists! x, within x I /\ root p x) -> isolates_in (within^~ I) [:: I].
Proof.
move=> one; split=> [J|x|x|x] /=; rewrite ?orbF ?addn0 ?leq_b1 //.
by rewrite inE => /eqP ->.
Qed.

Lemma isolates_point r : isolates_in (eq^~ (fraction r)) (point_if (root p (fraction r)) r).
Proof.
have [pr|none] := boolP (root p _); last by apply: isolates_nothing => x ->.
apply: (@isolates_same (within^~ (Point r))) => [x|]; first by split=> /eqP.
by apply: isolates_single; exists (fraction r); split=> /= [|x [/eqP]].
Qed.

Lemma isolates_both S T first second :
  (forall x, S x -> ~ T x) -> isolates_in S first -> isolates_in T second ->
  isolates_in (fun x => S x \/ T x) (first ++ second).
Proof.
move=> apart [one1 disjoint1 inside1 complete1] [one2 disjoint2 inside2 complete2]; split.
- by move=> I; rewrite mem_cat => /orP[/one1|/one2].
- move=> x; rewrite count_cat.
  have [->|in1] := posnP (count (within x) first); first exact: disjoint2.
  have [->|in2] := posnP (count (within x) second); first by rewrite addn0.
  by case: (apart x); [apply: inside1 | apply: inside2]; rewrite has_count.
- by move=> x; rewrite has_cat => /orP[/inside1|/inside2]; [left|right].
by move=> x + px; rewrite has_cat => -[/complete1|/complete2] ->; rewrite ?orbT.
Qed.

Definition image_by f A x : Prop := exists2 y, A y & x = f y.

Lemma image_by_id A x : image_by id A x <-> A x.
Proof. by split=> [[y Ay ->]|Ax] //; exists x. Qed.

(* Cutting A at its point c, all seen through f. *)
Lemma isolates_cut f A A1 A2 c r first second :
  {in A &, injective f} -> A c -> fraction r = f c ->
  (forall y, A1 y = A y && (y < c)) -> (forall y, A2 y = A y && (c < y)) ->
  isolates_in (image_by f A1) first -> isolates_in (image_by f A2) second ->
  isolates_in (image_by f A) (first ++ point_if (root p (f c)) r ++ second).
Proof.
move=> injective Ac rE A1E A2E below beyond; have := isolates_point r; rewrite rE => point.
apply: isolates_same (isolates_both _ below (isolates_both _ point beyond)) => x.
- split=> [[[y + ->]|[->|[y + ->]]]|[y Ay ->]]; rewrite ?A1E ?A2E.
  + by case/andP; exists y.
  + by exists c.
  + by case/andP; exists y.
  case: (ltgtP y c) => [yc|cy|->]; [left|right; right|by right; left];
    by exists y; rewrite // ?A1E ?A2E Ay.
- case=> y + ->; rewrite A1E => /andP[Ay yc] [/(injective _ _ Ay Ac) same|[t]].
    by rewrite same ltxx in yc.
  by rewrite A2E => /andP[At ct] /(injective _ _ Ay At) same; rewrite same (lt_gtF ct) in yc.
by move=> -> [t]; rewrite A2E => /andP[At ct] /(injective _ _ Ac At) same; rewrite same ltxx in ct.
Qed.

(* The run ends, and isolates the roots in S. *)
Definition solves S (run : nat -> option answer) : Prop :=
  ends_with (fun result => isolates_in S (ranges result)) run.

Lemma solves_same S T run : (forall x, S x <-> T x) -> solves S run -> solves T run.
Proof. by move=> same; apply: ends_weaker => result; apply: isolates_same. Qed.

Lemma solves_union S S1 S2 run1 points run2 :
  solves S1 run1 -> solves S2 run2 ->
  (forall first second,
     isolates_in S1 first -> isolates_in S2 second -> isolates_in S (first ++ points ++ second)) ->
  solves S (fun depth => union (run1 depth) points (run2 depth)).
Proof.
move=> [depth1 [a [good1 ends1]]] [depth2 [b [good2 ends2]]] joined.
exists (maxn depth1 depth2); eexists; split=> [|limit]; last first.
  by rewrite geq_max => /andP[/ends1 -> /ends2 ->] /=.
exact: joined.
Qed.

Lemma solves_besides S T points run :
  solves T run -> (forall found, isolates_in T found -> isolates_in S (points ++ found)) ->
  solves S (fun depth => besides points (run depth)).
Proof.
move=> [depth [a [good ends]]] joined; exists depth; eexists; split=> [|limit /ends -> /= //].
exact: joined.
Qed.

(* Lines 1 to 3 of each method. *)
Lemma solves_by_test I (var : nat) rest :
  p != 0 -> (exists k, var = nroots p (within^~ I) + k.*2)%N ->
  ((1 < var)%N -> solves (within^~ I) rest) ->
  solves (within^~ I)
         (fun depth => match var with O => just [::] | 1%N => just [:: I] | _ => rest depth end).
Proof.
move=> p0 [k]; case: var => [|[|var]] count recurse; last exact: recurse.
  apply/ends_at_once/isolates_nothing => x; apply: (@nroots_none _ _ (within^~ I)) p0 _.
  by move: (nroots _ _) count; clear; lia.
apply/ends_at_once/isolates_single/(@nroots_one _ _ (within^~ I) p0).
by move: (nroots _ _) count; clear; lia.
Qed.

End Isolation.
