(* The main theorems, in any real closed field R, such as the real numbers. Main.v proves each.

   From Mathematical Components: p`_i is a coefficient and p^`() the derivative, `size p` is the
   degree plus 1, `root p x` says that p(x) = 0, and `\mu_x p` is the exponent of the highest power
   of X - x that divides p. R[i] is the complex numbers, and n%:R and x%:C are inclusions. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssrZ.
From Vincent Require Import Prelude Certificate Answer.
From mathcomp Require Import rat complex.
Local Open Scope ring_scope.
Local Open Scope complex_scope.

Section InARealClosedField.
Context {R : rcfType}.
Implicit Types (p : {poly R}) (z w : R[i]).

(* ---- Vincent's theorem ---- *)

Definition square_free p : bool := coprimep p p^`().

(* Among the nonzero coefficients, the neighbours of opposite sign. *)
Definition sign_variations p : nat :=
  let s := [seq c <- p | c != 0] in count (fun c => c.1 * c.2 < 0) (zip s (behead s)).

(* (c x + d)^n p((a x + b)/(c x + d)), where n is the degree of p. *)
Definition transform p (a b c d : R) : {poly R} :=
  \sum_(i < size p) p`_i *: ((a *: 'X + b%:P) ^+ i * (c *: 'X + d%:P) ^+ ((size p).-1 - i)).

(* Vincent's test: the variations of (1 + x)^n p((a + b x)/(1 + x)). *)
Definition test p (a b : R) : nat := sign_variations (transform p b a 1 1).

Definition decides p (a b : R) : Prop :=
  (test p a b <= 1)%N /\ (test p a b = 1%N <-> exists2 x, Num.min a b < x < Num.max a b & root p x).

Definition vincent_by_bisection : Prop :=
  forall p, square_free p ->
  exists2 delta, 0 < delta & forall a b, `|b - a| < delta -> decides p a b.

(* p after the first k of the substitutions x <- a_0 + 1/x, x <- a_1 + 1/x, ..., and the continued
   fraction a_0 + 1/(a_1 + ... + 1/x) that they make. *)
Fixpoint after p (a : nat -> nat) (k : nat) : {poly R} :=
  if k is j.+1 then transform (after p a j) (a j)%:R 1 1 0 else p.
Fixpoint continued_fraction (a : nat -> nat) (k : nat) (x : R) : R :=
  if k is j.+1 then continued_fraction a j ((a j)%:R + 1 / x) else x.

Definition has_rational_coefficients p : Prop := exists q : {poly rat}, p = map_poly ratr q.

(* From some k on there is no variation and no root of that form, or one of each. *)
Definition vincent_by_continued_fractions : Prop :=
  forall p, has_rational_coefficients p -> square_free p ->
  exists steps, forall a k, (forall i, 0 < i -> 0 < a i)%N -> (steps <= k)%N ->
    let gives_root x := 0 < x /\ root p (continued_fraction a k x) in
    sign_variations (after p a k) = 0%N /\ (forall x, ~ gives_root x) \/
    sign_variations (after p a k) = 1%N /\ (exists! x, gives_root x).

(* ---- Obreschkoff's theorems ---- *)

Definition complex_root p z : bool := root (map_poly (real_complex R) p) z.

(* At most 60 degrees from the negative real axis. *)
Definition in_sector z : bool := `|Im z| <= Num.sqrt 3%:R * - Re z.

Definition sector_theorem : Prop :=
  forall p x, 0 < x -> \mu_x p = 1%N -> (forall z, complex_root p z -> z != x%:C -> in_sector z) ->
  sign_variations p = 1%N.

(* Inside one of the circles around the two equilateral triangles that stand on a and b. *)
Definition in_two_circles (a b : R) z : bool :=
  let middle := (a + b) / 2%:R in
  let radius := `|b - a| / Num.sqrt 3%:R in
  (`|z - (middle +i* (radius / 2%:R))| < radius%:C) ||
  (`|z - (middle -i* (radius / 2%:R))| < radius%:C).

Definition two_circle_theorem : Prop :=
  forall p a b x, a < x < b -> \mu_x p = 1%N ->
  (forall z, complex_root p z -> in_two_circles a b z -> z = x%:C) -> test p a b = 1%N.

Definition roots_apart p (distance : R) : Prop :=
  forall z w, complex_root p z -> complex_root p w -> z != w -> distance%:C <= `|z - w|.

Definition delta_from_distance : Prop :=
  forall p distance, square_free p -> roots_apart p distance ->
  forall a b, `|b - a| <= distance / Num.sqrt 3%:R -> decides p a b.

(* ---- The methods ----
   A method answers with `ranges`: points, open intervals and half lines, with rational ends. *)

(* Integers, fractions and lists of coefficients (from the constant up), read in R. *)
Definition integer (n : Z) : R := (int_of_Z n)%:~R.
Definition fraction (x : Q) : R := integer (Qnum x) / integer (Zpos (Qden x)).
Definition poly_of (coefficients : seq Z) : {poly R} := Poly (map integer coefficients).

Definition within (x : R) (I : range) : bool :=
  match I with
  | Point a => x == fraction a
  | Between a b => fraction a < x < fraction b
  | Beyond a => fraction a < x
  end.

(* Each range holds exactly one root. They are disjoint and positive, and miss no positive root. *)
Definition isolates_positive_roots p (found : seq range) : Prop :=
  [/\ forall I, I \in found -> exists! x, within x I /\ root p x,
      forall x, (count (within x) found <= 1)%N,
      forall x, has (within x) found -> 0 < x
    & forall x, 0 < x -> root p x -> has (within x) found].

(* A run takes a limit on its depth of recursion, and gives None if it meets the limit. This says
   that it ends: from some depth on it has one result, and that is a good one. *)
Definition ends_with {A} (good : A -> Prop) (run : nat -> option A) : Prop :=
  exists depth result, good result /\ forall limit, (depth <= limit)%N -> run limit = Some result.

Definition correct (method : seq Z -> nat -> option answer) : Prop :=
  forall f, square_free (poly_of f) ->
  ends_with (fun result => isolates_positive_roots (poly_of f) (ranges result)) (method f).

(* A root may equal a bound. *)
Definition is_upper_bound (bound : seq Z -> Z) : Prop :=
  forall f, poly_of f != 0 ->
  0 < integer (bound f) /\ forall x, root (poly_of f) x -> x <= integer (bound f).
Definition is_lower_bound (bound : seq Z -> Z) : Prop :=
  forall f, poly_of f != 0 -> forall x, 0 < x -> root (poly_of f) x -> integer (bound f) <= x.

(* The last step leaves no range unbounded, and no open one that ends at a root. *)
Definition is_finished p (I : range) : bool :=
  match I with
  | Point _ => true
  | Between a b => ~~ root p (fraction a) && ~~ root p (fraction b)
  | Beyond _ => false
  end.

Definition finishes (finish : seq Z -> seq range -> nat -> option (seq range)) : Prop :=
  forall f found (p := poly_of f), square_free p -> isolates_positive_roots p found ->
  ends_with (fun result => isolates_positive_roots p result /\ all (is_finished p) result)
            (finish f found).

(* ---- The checker ----
   A certificate has a `polynomial`, which is a list of integers. An enclosure has two fractions,
   `lower` and `upper`, and a `multiplicity`. *)

(* An enclosure is a point if its ends are equal, and otherwise an open interval. *)
Definition inside (x : R) (I : enclosure) : bool :=
  let a := fraction (lower I) in
  let b := fraction (upper I) in
  if a == b then x == a else a < x < b.

Definition isolates (p : {poly R}) (enclosures : seq enclosure) : Prop :=
  [/\ p != 0,

      (* If I is listed before J, it lies wholly to the left of J. *)
      forall I J, subseq [:: I; J] enclosures ->
        forall x y, inside x I -> inside y J -> x < y,

      (* Each holds a root of the stated multiplicity, and no other root, not even at an end. *)
      forall I, I \in enclosures ->
        exists x, [/\ inside x I, root p x, \mu_x p = multiplicity I
                    & forall y, fraction (lower I) <= y <= fraction (upper I) -> root p y -> y = x]

      (* There are no other roots. *)
    & forall x, root p x -> exists2 I, I \in enclosures & inside x I].

End InARealClosedField.

(* Whatever the checker accepts is true, in every real closed field. *)
Definition sound (checker : certificate -> outcome (seq enclosure)) : Prop :=
  forall (R : rcfType) (c : certificate) (enclosures : seq enclosure),
    checker c = Proved enclosures -> isolates (poly_of (polynomial c) : {poly R}) enclosures.
