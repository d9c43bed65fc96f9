(* What the printed methods leave undone: a range may be unbounded, or end at another root. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect ssrfun ssrbool ssrnat seq.
From Vincent Require Import Arithmetic Answer Steps.
Local Open Scope Z_scope.

Definition power_of_two (k : Z) : Q :=
  if k <? 0 then 1 # Z.to_pos (2 ^ (- k)) else 2 ^ k # 1.

(* The largest power of two that is at most x, for x > 0. *)
Definition binary_floor (x : Q) : Q :=
  let k := Z.log2 (Qnum x) - Z.log2 (QDen x) in
  power_of_two (if less x (power_of_two k) then k - 1 else k).

(* A short number near the midpoint, as the C++ picks it. It is always in the middle half, but
   testing that spares the proof from knowing how it is found. *)
Definition short_midpoint (a b : Q) : Q :=
  let m := midpoint a b in
  let unit := (binary_floor (b - a) * (1 # 2))%Q in
  let units := (m / unit + (1 # 2))%Q in
  let short := reduced ((Qnum units / QDen units # 1) * unit) in
  if less short (midpoint a m) || less (midpoint m b) short then m else short.

(* Bisects until no end is a root. The half with the root has an odd number of variations. *)
Fixpoint narrowed (p : seq Z) (a b : Q) (depth : nat) : option range :=
  if depth is S depth then
    if is_root p a || is_root p b then
      let m := short_midpoint a b in
      if is_root p m then Some (Point m)
      else if odd (sign_changes (vincent_transform p a m)) then narrowed p a m depth
      else narrowed p m b depth
    else Some (Between a b)
  else None.

Definition finished (p : seq Z) (ub : Q) (I : range) (depth : nat) : option range :=
  match I with
  | Point _ => Some I
  | Between a b => narrowed p a b depth
  | Beyond a => if is_root p ub then Some (Point ub) else narrowed p a ub depth
  end.

Definition finish (upper_bound : seq Z -> Z) (p : seq Z) (found : seq range) (depth : nat) :=
  let ub := upper_bound p # 1 in
  let add I rest :=
    if (finished p ub I depth, rest) is (Some J, Some s) then Some (J :: s) else None in
  foldr add (Some [::]) found.
