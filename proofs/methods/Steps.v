(* The operations that the printed methods name. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect ssrfun ssrbool ssrnat seq.
From Vincent Require Import Arithmetic Answer.
Local Open Scope Z_scope.

Definition is_root (p : seq Z) (x : Q) : bool := sign_at p x =? 0.

Definition midpoint (a b : Q) : Q := reduced ((a + b) * (1 # 2)).

(* (x + 1)^deg(p) p(1/(x + 1)) *)
Definition uspensky_transform (p : seq Z) : seq Z := shifted 1 (rev p).

(* (1 + x)^deg(p) p((a + b x)/(1 + x)), up to a constant factor *)
Definition vincent_transform (p : seq Z) (a b : Q) : seq Z :=
  uspensky_transform (substituted p b (a - b)).

(* 2^deg(p) p(x/2) *)
Definition halved (p : seq Z) : seq Z := rev (scaled 1 2 (rev p)).

(* p/x if p(0) = 0, and otherwise p *)
Definition without_root_at_zero (p : seq Z) : seq Z := if head 1 p =? 0 then behead p else p.

(* M(x) = (a x + b)/(c x + d) *)
Inductive mobius := Mobius (a b c d : Z).

(* M(x + k) *)
Definition after_shift (k : Z) (M : mobius) : mobius :=
  let: Mobius a b c d := M in Mobius a (a * k + b) c (c * k + d).

(* M(1/(x + 1)) *)
Definition after_uspensky (M : mobius) : mobius :=
  let: Mobius a b c d := M in Mobius b (a + b) d (c + d).

(* M(k) *)
Definition image (M : mobius) (k : Z) : Q :=
  let: Mobius a b c d := M in a * k + b # Z.to_pos (c * k + d).

(* The interval between M(0) and M(infinity). *)
Definition image_of_positives (M : mobius) : range :=
  let: Mobius a b c d := M in
  let at_zero := b # Z.to_pos d in
  let at_infinity := a # Z.to_pos c in
  if c =? 0 then Beyond at_zero
  else if less at_zero at_infinity then Between at_zero at_infinity
  else Between at_infinity at_zero.
