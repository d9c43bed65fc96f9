(* What the methods return. A polynomial is the list of its coefficients, from the constant up.

   Coq admits no function that might not end, and a method does not end on every input. So each
   takes a limit on the depth of its recursion, and gives None if that is too small. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect eqtype seq.

(* [x, x], (a, b) and (a, infinity) *)
Inductive range := Point (x : Q) | Between (a b : Q) | Beyond (a : Q).

Record answer := Answer { ranges : seq range; examined : Z }.

(* RETURN found, from a call that makes no other. *)
Definition just (found : seq range) : option answer := Some (Answer found 1).

(* RETURN first U points U second. The call that does so counts as one more. *)
Definition union (first : option answer) (points : seq range) (second : option answer) :=
  match first, second with
  | Some a, Some b => Some (Answer (ranges a ++ points ++ ranges b) (1 + examined a + examined b))
  | _, _ => None
  end.

(* Roots that were met outside the recursion. *)
Definition besides (points : seq range) (rest : option answer) : option answer :=
  if rest is Some a then Some (Answer (points ++ ranges a) (examined a)) else None.

Definition point_if (is_root : bool) (x : Q) : seq range := if is_root then [:: Point x] else [::].

(* Equality can be decided, which gives `\in` a meaning for lists of ranges. *)
Definition compare_ranges (a b : range) : {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.
Canonical range_eqType := EqType range (comparableMixin compare_ranges).
